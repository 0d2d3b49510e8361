"""One pulley from the home page with the server stopped, counting every tap, and the papers that are printed."""

import io
import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.e2e.driving import field, go, started, wait_until_kept
from tools.harness import wait_until_ready


class Finger:
    def __init__(self, page):
        self.page, self.taps = page, 0

    def tap(self, role, name):
        self.tap_on(self.page.get_by_role(role, name=name).first)

    def tap_on(self, control):
        self.taps += 1
        control.tap()

    def pick(self, name, label):
        self.taps += 2  # one opens the list
        field(self.page, name).select_option(label=label)

    def open_fold(self, title):
        fold = self.page.locator("form details", has_text=title)
        if fold.get_attribute("open") is None:
            self.tap_on(fold.locator("summary"))

    def type_from(self, name, *texts):
        """One tap into the first box. Next goes on to each of the others."""
        self.tap_on(field(self.page, name))
        for text in texts:
            self.page.keyboard.type(text)
            self.page.keyboard.press("Enter")


@pytest.fixture(params=[(390, 844), (820, 1180)], ids=["390", "820"])
def finger(request, profile, server):
    width, height = request.param
    page = started(profile(viewport={"width": width, "height": height}, has_touch=True), server.site)
    wait_until_kept(page)
    server.stop()
    page.reload()
    wait_until_ready(page)
    return Finger(page)


def printed(page, paper="Letter"):
    pages = PdfReader(io.BytesIO(page.pdf(format=paper, prefer_css_page_size=True))).pages
    return [" ".join(each.extract_text().split()) for each in pages]


def test_a_tail_shaft_broke(finger):
    page = finger.page
    finger.tap("link", "Replace a pulley")
    finger.type_from("shaft", "1 15/16", "48")
    finger.open_fold("Load and belt")
    finger.pick("role", "Tail")
    finger.tap("radio", "Screw")
    finger.type_from("power", "25", "36", "350")
    expect(page.locator(".answer")).to_contain_text(re.compile("The 1 15/16 in shaft bends too much.* fatigue"))
    expect(page.locator(".answer")).to_be_in_viewport()
    finger.tap_on(page.locator("[data-do=copy_order]"))
    expect(page.locator("#shared")).to_have_value(re.compile("× 38 in .*X350307.* 3 7/16 in × .* 22220 .* 48 in"))
    assert finger.taps <= 7


def test_a_customer_wants_a_drive_pulley(finger):
    page = finger.page
    finger.tap("link", "Replace a pulley")
    finger.open_fold("Load and belt")
    finger.tap("radio", "Gravity")
    finger.type_from("power", "20", "30", "300")
    finger.tap("button", "Keep the example’s values")  # its position, which is Drive already
    finger.tap("link", "Quote")
    finger.type_from("company", "Acme Sand")
    page.evaluate("window.print = () => (window.printed = true); 0")
    finger.tap("button", "Print")
    page.wait_for_function("() => window.printed")
    quote, drawing = printed(page)
    assert "Acme Sand" in quote and "× 32 in" in quote and "FOR APPROVAL" in drawing and "Acme Sand" in drawing
    assert finger.taps <= 8

    page.get_by_role("link", name="Back").tap()
    page.get_by_role("link", name="Drawing", exact=True).tap()
    for kind, opening in (("SVG", "<"), ("DXF", "0")):
        with page.expect_download() as download:
            page.get_by_role("button", name=f"Download {kind}").tap()
        assert download.value.path().read_text("utf-8").lstrip().startswith((opening, "999"))
    assert len(printed(page, "A4")) == 1


@pytest.mark.parametrize("paper", ["Letter", "A4"])
def test_six_different_pulleys_take_six_pages_at_most(page, paper):
    profile = "s1.length=300&s1.lift=60&s2.length=200&s2.lift=-30&s3.length=150&s3.lift=20&hold_downs=yes"
    go(page, f"#/conveyor?material=coal&capacity=900&{profile}&layout=gravity&p3.lagging=1/4&p4.diameter=36&units=us")
    page.get_by_role("button", name="Save to a job").click()
    if page.get_by_role("button", name="A new job").count():
        page.get_by_role("button", name="A new job").click()
    page.locator(".saved a").click()
    field(page, "name").fill('Pit "7" \\ north')
    page.get_by_role("link", name="Report").click()
    expect(page.locator(".reported")).to_have_count(6)
    sheets = printed(page, paper)
    assert len(sheets) <= 6
    assert all(words in sheets[0] for words in ("PASSES", "Pulley schedule", "6. Tail", "125 hp motor"))
    for number, sheet in enumerate(sheets, 1):
        assert 'Pit "7" \\ north' in sheet and f"{number} / {len(sheets)}" in sheet


def test_a_check_box_leaves_a_line_off_the_printed_quote(page):
    go(page, "#/conveyor/quote?layout=screw&belt_width=36&belt_speed=300&power=20&units=us")
    page.get_by_role("checkbox", name="Tail").uncheck()
    assert "Tail" not in " ".join(printed(page))
    page.get_by_role("checkbox", name="Tail").check()
    assert "Tail" in printed(page)[0]
