"""Workbooks and code pages in the browser, where they need a pack of their own."""

import io

import openpyxl
from playwright.sync_api import expect

from tests.e2e.driving import field, open_parts_list, started, wait_until_kept
from tests.workbooks import plant_workbook

SLOW = 60_000
CYRILLIC = "name;load;face;bearing_centers\nБарабан;9458;38;48".encode("cp1251")


def choose(page, name, content):
    field(page, "csv").set_input_files({"name": name, "mimeType": "application/octet-stream", "buffer": content})


def test_a_workbook_is_read_and_written_with_the_server_stopped(profile, server):
    page = started(profile(), server.site + "#/batch/conveyor?units=us")
    wait_until_kept(page)
    server.stop()
    page.reload()
    page.wait_for_selector("html[data-packs=loaded]", state="attached", timeout=SLOW)
    choose(page, "plant.xlsx", plant_workbook())
    expect(page.locator(".answer")).to_contain_text("Rows: 4.", timeout=SLOW)
    with page.expect_download() as download:
        page.get_by_role("button", name="Download for Excel").click()
    book = openpyxl.load_workbook(io.BytesIO(download.value.path().read_bytes()))
    assert download.value.suggested_filename == "plant-results.xlsx" and book.sheetnames == ["Results", "Pulleys"]
    assert [(cell.value, cell.data_type) for cell in book["Results"][3][:2]] == [("=1+1", "s"), (30, "n")]
    choose(page, "cut.xlsx", plant_workbook()[:3000])
    expect(page.locator(".answer")).to_contain_text("damaged")


def test_the_pack_is_fetched_only_when_needed_and_can_be_tried_again(profile, server):
    page = started(profile(service_workers="block"), server.site + "#/batch/shaft?units=us")
    choose(page, "list.csv", CYRILLIC)
    expect(page.locator(".answer")).to_contain_text("Pass: 1", timeout=SLOW)
    assert not [path for path in server.requests if "sheets-" in path]
    whole = server.files
    server.files = {path: content for path, content in whole.items() if "sheets-" not in path}
    page.get_by_role("button", name="Excel template").click()
    expect(page.locator("#failure")).to_contain_text("The spreadsheet reader did not load", timeout=SLOW)
    with page.expect_download():
        page.get_by_role("button", name="Download as CSV").click()
    server.files = whole
    field(page, "encoding").select_option("cp1251")
    expect(page.locator(".findings")).to_contain_text("Барабан", timeout=SLOW)
    expect(page.locator("#failure")).to_be_hidden()


def test_a_conveyor_s_parts_list_follows_the_typing_and_downloads_as_a_workbook(profile, server):
    page = started(profile(service_workers="block"), server.site + "#/conveyor")
    field(page, "capacity").fill("900")
    open_parts_list(page)
    with page.expect_download() as saved:
        page.get_by_role("button", name="Parts list for Excel").click()
    sheet = openpyxl.load_workbook(io.BytesIO(saved.value.path().read_bytes())).active
    described = [" ".join(row[2].split()) for row in sheet.iter_rows(2, values_only=True)]
    on_the_page = " ".join(page.locator("#parts table").inner_text().split())
    assert described[0].startswith("42 in") and all(each in on_the_page for each in described)
