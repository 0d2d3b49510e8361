"""Real jobs, each on an 820 px tablet with the server stopped: once by touch, and once by keyboard alone."""

import io
import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.e2e.driving import field, output, reveal, started, wait_until_kept
from tools.harness import Server, wait_until_ready

TABLET = {"viewport": {"width": 820, "height": 1180}, "has_touch": True}


class User:
    """Counts what a job takes. Entering a field counts as a field, not as a tap."""

    def __init__(self, page, by):
        self.page, self.by = page, by
        self.fields = self.taps = self.tabs = 0

    def _reach(self, control):
        """By the Tab key alone, in whichever direction the control lies."""
        where = "e => e === document.activeElement ? 0 : e.compareDocumentPosition(document.activeElement) & 4 ? -1 : 1"
        for _ in range(150):
            direction = control.evaluate(where)
            if not direction:
                return
            self.page.keyboard.press("Tab" if direction > 0 else "Shift+Tab")
            self.tabs += 1
        raise AssertionError(f"The keyboard cannot reach {control}")

    def press(self, role, name, within=None):
        self.activate((within or self.page).get_by_role(role, name=name, exact=name in ("SI", "Jobs", "Report")).first)

    def activate(self, control):
        self.taps += 1
        if self.by == "touch":
            return control.tap()
        self._reach(control)
        self.page.keyboard.press("Enter")

    def enter(self, within=None, **texts):
        for name, text in texts.items():
            self.fields += 1
            control = reveal(within or self.page, name.replace("__", "."), self.activate)
            is_list = control.evaluate("e => e.tagName") == "SELECT"
            if self.by == "keyboard":
                self._reach(control)
            elif is_list:
                control.select_option(label=text)
                continue
            else:
                control.tap()
            if not is_list:
                self.page.keyboard.press("Control+a")
                self.page.keyboard.press("Delete")
            self.page.keyboard.type(text)

    def copy_link(self):
        self.press("button", "Copy link")
        expect(self.page.locator("#sharing")).to_be_visible()
        link = self.page.locator("#shared").input_value()
        self.press("button", "Close")
        return link


@pytest.fixture(params=["touch", "keyboard"])
def user(request, profile, server):
    """At the home page of an installed copy. `colleague` is a second browser profile with its own copy."""
    page, colleague = (started(profile(**TABLET), server.site) for _ in range(2))
    for each in (page, colleague):
        wait_until_kept(each)
    server.stop()
    page.reload()
    wait_until_ready(page)
    user = User(page, request.param)
    user.colleague = User(colleague, request.param)
    yield user
    print(f"\n{request.node.name}: {user.fields} fields, {user.taps} taps, {user.tabs} presses of Tab")


def test_quote_a_conveyor_print_it_and_reopen_it_elsewhere(user, tmp_path):
    page = user.page
    user.press("button", "SI")
    user.press("link", "Size a conveyor")
    user.enter(belt_width="1200", belt_speed="2.5", capacity="800", length="150", lift="18", belt_weight="16.4")
    user.enter(idler_spacing="1.2", carrying_idlers="12.9", return_idlers="4.4", min_diameter="500")
    expect(page.locator(".answer")).to_contain_text("There are 6 pulleys")
    expect(output(page, "motor")).to_have_text("75 kW")
    figures = page.locator("[data-output]").all_text_contents()
    user.press("button", "Save to a job")
    user.press("link", "Report")
    user.press("button", "Show the math")
    page.evaluate("window.print = () => (window.printed = true); 0")
    user.press("button", "Print")
    page.wait_for_function("() => window.printed")
    for paper in ("Letter", "A4"):
        text = " ".join(
            " ".join(each.extract_text() for each in PdfReader(io.BytesIO(page.pdf(format=paper))).pages).split()
        )
        for wanted in (
            "Pulley design report",
            "Signature",
            "Pulley schedule",
            "6. Tail",
            "backstop",
            "Main resistance",
            "ISO 5048",
            "pulleycalc 0.",
        ):
            assert wanted in text
    user.press("link", "Back")
    with page.expect_download() as download:
        user.press("button", "Export to a file")
    download.value.save_as(tmp_path / "job.json")

    other = user.colleague
    other.press("link", "Jobs")
    with other.page.expect_file_chooser() as chooser:
        other.activate(field(other.page, "job"))
    chooser.value.set_files(tmp_path / "job.json")
    other.press("link", "Conveyor")
    expect(other.page.locator("[data-output]")).to_have_text(figures)
    user.taps += other.taps
    user.tabs += other.tabs


def test_measure_crown_and_runout_and_send_the_links(user):
    user.activate(user.page.get_by_role("link", name=re.compile("^Crown")))
    user.enter(face="44", gap="1/8")
    crown = user.copy_link()
    user.press("link", "pulleycalc")
    user.activate(user.page.get_by_role("link", name="Runout", exact=True))
    user.enter(station_1="-2 9 thou", station_2="60 77 thou", station_3="0 12 thou")
    runout = user.copy_link()
    other = user.colleague.page
    other.goto(crown)
    expect(output(other, "taper_per_foot")).to_have_text("0.0682 in/ft")  # 1/8 in over 22 in
    expect(output(other, "verdict")).to_have_text("less than a standard crown")
    other.goto(runout)
    expect(output(other, "mcr")).to_have_text("0.0170 in")
    expect(output(other, "tir")).to_have_text("0.0790 in")


def test_put_a_branded_shaft_calculator_on_a_plain_page(user, server):
    page = user.page
    user.press("link", "Embed")
    user.enter(name="Acme Bearings", accent="#0a7a45")
    snippet = page.locator("#snippet").text_content()
    listener = (
        "<output></output><script>addEventListener('pulleycalc:result', (e) => "
        "document.querySelector('output').value = e.detail.summary)</script>"
    )
    # A visitor to the distributor's site is online, so pulleycalc is served again, at a new address.
    with Server(server.files) as again, Server({}) as site:
        site.files["index.html"] = f"<!doctype html>{snippet.replace(server.url, again.url)}{listener}".encode()
        page.goto(site.url)
        expect(page.locator("output")).to_contain_text("Use a 3 15/16 in shaft", timeout=90_000)
        frame = page.frame_locator("iframe")
        expect(frame.locator(".brand")).to_have_text("Acme Bearings")
        expect(frame.locator(".masthead")).to_have_css("background-color", "rgb(10, 122, 69)")
        user.enter(frame, load="3771")
        expect(page.locator("output")).to_contain_text("Use a 2 15/16 in shaft")
