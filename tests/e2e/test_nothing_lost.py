"""What only a real browser can show of keeping work: its Back, its keys, its taps, its other tabs and its paper."""

import io
import re

import pypdf
import pytest
from playwright.sync_api import expect

from tests.e2e.driving import enter, field, started
from tests.workbooks import plant_workbook
from tools.harness import wait_until_ready

TAIL = "#/pulley?role=tail&tension=1800&belt_width=30&belt_speed=300&diameter=14&face=32&units=us"
SECTIONS = "&".join(f"s{number}.length={number}0&s{number}.lift=0" for number in range(1, 5))
PRICE = "item1.p1.pulley.price"


@pytest.fixture
def context(profile):
    return profile(service_workers="block", has_touch=True, viewport={"width": 390, "height": 760})


def press(page, name, role="button"):
    page.get_by_role(role, name=name, exact=True).click()


def reload(page):
    page.reload()
    wait_until_ready(page)


def pages(page):
    return [" ".join(each.extract_text().split()) for each in pypdf.PdfReader(io.BytesIO(page.pdf())).pages]


def test_a_quote_outlasts_a_reload_and_the_browser_s_back(context, server):
    page = started(context, server.site + TAIL)
    press(page, "Quote", "link")
    for name, text in {"company": "Acme Sand", PRICE: "900", "item1.p1.quantity": "3"}.items():
        field(page, name).fill(text)
    reload(page)
    page.go_back()
    expect(field(page, "quantity")).to_have_value("3")
    press(page, "Quote", "link")
    expect(field(page, "company")).to_have_value("Acme Sand")
    expect(page.locator("#total")).to_contain_text("2,700.00")


def test_the_keyboard_undoes_across_boxes_and_the_bar_is_small_and_goes_by_itself(context, server):
    page = started(context, server.site + "#/shaft?load=9458&face=38&bearing_centers=48&units=us")
    page.get_by_role("button", name="Clear").tap()
    assert page.locator("#notice").bounding_box()["height"] < 60
    expect(page.locator("#notice")).to_be_empty()
    field(page, "face").press_sequentially("44")
    page.keyboard.press("Control+z")
    expect(field(page, "face")).to_have_value("")
    page.keyboard.press("Control+z")
    expect(field(page, "load")).to_have_value("9458")
    page.keyboard.press("Control+Shift+Z")
    press(page, "Redo the last change")
    expect(field(page, "face")).to_have_value("44")


def test_a_double_tap_removes_one(context, server):
    page = started(context, server.site + f"#/conveyor?material=sand&capacity=200&{SECTIONS}&units=us")
    page.get_by_role("button", name="Remove section 1").dblclick()
    expect(page.locator("#notice")).to_contain_text("Section 1 is removed")
    expect(field(page, "s1.length")).to_have_value("20")
    press(page, "Save to a job")
    for _ in range(2):
        page.locator(".saved a").click()
        page.locator("[data-do=duplicate]").first.click()
    page.locator(".saved a").click()
    page.locator("[data-do=delete]").first.dblclick()
    expect(page.locator(".entry-row")).to_have_count(2)


@pytest.mark.parametrize("route, name", [("#/shaft", "load"), ("calculators/drive-tension.html", "power")])
def test_a_draft_and_not_the_example_shows_while_python_loads(context, server, route, name):
    page = started(context, server.site + route)
    field(page, name).fill("77")
    page.close()
    server.held = (".bin",)
    page = context.new_page()
    page.goto(server.site + route, wait_until="commit")
    expect(field(page, name)).to_have_value("77")
    expect(page.locator("#app")).to_have_class("stale")
    server.released.set()
    wait_until_ready(page)
    expect(field(page, name)).to_have_value("77")


def test_a_workbook_s_batch_outlasts_back_and_a_restart(context, server):
    page = started(context, server.site + "#/batch/conveyor?units=us")
    field(page, "csv").set_input_files({"name": "plant.xlsx", "mimeType": "text/plain", "buffer": plant_workbook()})
    expect(page.locator(".answer")).to_contain_text("Rows: 4.")
    press(page, "Catalog", "link")
    page.go_back()
    expect(page.locator(".answer")).to_contain_text("Rows: 4.")
    page.close()
    expect(started(context, server.site + "#/batch").locator(".answer")).to_contain_text("Rows: 4.")


def test_a_store_that_another_tab_clears_is_reported_with_the_file(context, server):
    page = started(context, server.site + TAIL)
    press(page, "Save to a job")
    expect(page.locator(".saved")).to_contain_text("Saved on this device")
    other = context.new_page()
    other.goto(server.site + "NOTICES.txt")
    other.evaluate("localStorage.clear()")
    expect(page.locator(".saved")).to_contain_text("Not saved: this site’s storage was cleared")
    with page.expect_download() as saved:
        press(page, "Export it now")
    assert '"tension": "1800"' in saved.value.path().read_text()


def test_the_customer_s_pages_have_the_quote_and_nothing_internal(context, server):
    page = started(context, server.site + TAIL)
    press(page, "Save to a job")
    field(page, "item.notes").fill("Old one was junk")
    page.locator(".saved a").click()
    field(page, "notes").fill("Slow payer")
    page.locator("[data-do=duplicate]").click()
    field(page, "belt_speed").fill("")
    press(page, "← Job 1", "link")
    press(page, "Quote", "link")
    typed = {"company": "Acme Sand", PRICE: "$2,450.50", "item1.p1.shaft.price": "TBD", "terms": "Net 30"}
    for name, text in typed.items():
        field(page, name).fill(text)
    field(page, "item1.p1.bearing.pick").uncheck()
    expect(page.locator("#left-out")).to_contain_text("Belt speed is still needed")
    quote, drawing = pages(page)
    number = field(page, "reference").input_value()
    wanted = [f"Quotation {number}", "Acme Sand", "1. Tail pulley, 14 × 32", "TBD", "$2,450.50", "Net 30", "1 / 2"]
    assert [words for words in wanted if words not in quote] == [] and number in drawing and number in page.title()
    internal = ["Job 1", "Replace a pulley", "copy", "junk", "Slow payer", "still needed", "left out", "Price each"]
    assert [words for words in internal if words in quote + drawing + page.title()] == [] and "bearings" not in quote


@pytest.mark.parametrize("route, name", [("#/shaft", "load"), ("#/conveyor", "capacity")])
def test_a_print_has_no_buttons_and_marks_the_example_s_values(context, server, route, name):
    page = started(context, server.site + route)
    enter(page, name, "500")
    press(page, "Compare")
    if route == "#/conveyor":
        page.locator("[data-do=edit]").first.click()
    text = " ".join(pages(page))
    assert re.findall(r"\b(?:Keep|Remove|Clear|Undo|Pick A|Move down)\b", text) == []
    assert "(example)" in text and not re.search(r"500 [a-z/]+ \(example", text)


def test_an_undo_empties_a_box_of_several_lines(context, server):
    page = started(context, server.site + TAIL.replace("?", "/quote?"))
    field(page, "terms").press_sequentially("Net 45")
    expect(field(page, "terms")).to_have_value("Net 45")
    page.keyboard.press("Tab")
    press(page, "Undo the last change")
    expect(field(page, "terms")).to_have_value("")
