"""A request from an embed, and a stock list that is opened on the page, on a site that is nobody's."""

import openpyxl
from playwright.sync_api import expect

from tests.e2e import hosting
from tests.e2e.driving import field, go, started
from tests.workbooks import saved
from tools.harness import wait_until_ready

host = hosting.host
LISTENER = """window.requests = [];
addEventListener("pulleycalc:request", (event) => {
  requests.push(event.detail);
  if ("answer" in window) event.respondWith(Promise.resolve(answer));
});"""


def test_an_embed_gives_its_host_the_request_and_says_only_what_the_host_says(host):
    page = host(
        '<pulley-calc calculator="shaft" values="load=9458&face=38&bearing_centers=48"></pulley-calc>', LISTENER
    )
    frame = page.frame_locator("iframe")
    expect(frame.locator("html[data-engine=ready]")).to_be_attached(timeout=90_000)
    frame.get_by_role("button", name="Request a quote").click()
    field(frame, "contact").fill("Pat")
    field(frame, "email").fill("pat@example.net")
    assert page.evaluate("requests") == [] and "Pat" not in page.evaluate("JSON.stringify(heard)")
    for answer, said in (("", "Not confirmed"), ("window.answer = false", "Not sent"), ("answer = true", "Sent")):
        page.evaluate(f"() => {{ {answer} }}")
        frame.get_by_role("button", name="Send", exact=True).click()
        expect(frame.locator("#outcome .verdict")).to_have_text(said)
    request = page.evaluate("requests")[-1]
    assert request["name"] == "Pat" and request["designs"][0]["parts"][0]["description"].startswith("3 15/16 in")


def test_a_workbook_that_is_opened_on_the_page_is_offered_from_after_a_restart(profile, server):
    book = openpyxl.Workbook()
    for row in (["Stock"], ["SKU", "Description", "Price", "Qty"], ["<b>A", "14x32 CF drum XT30", 560, 3]):
        book.active.append(row)
    page = started(profile(), f"{server.site}#/stock")
    field(page, "stock").set_input_files({"name": "stock.xlsx", "mimeType": "", "buffer": saved(book)})
    expect(page.locator("#stock-summary")).to_have_text("1 pulley is in stock.")
    go(page, "#/pulley?role=tail&tension=2000&belt_width=30&belt_speed=300")
    page.reload()
    wait_until_ready(page)
    expect(page.locator("#stock")).to_contain_text("In stock: <b>A")
    expect(page.locator("#stock")).to_contain_text("560.00 each · 3 on hand")
    field(page, "tension").fill("9000")
    expect(page.locator("#stock")).to_have_text("No pulley in stock fits and passes.")
