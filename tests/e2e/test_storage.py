"""Jobs and batches against the browser's real storage, tabs and files."""

import json

import pytest
from playwright.sync_api import expect

from pulleycalc.web.store import CAPACITY
from tests.e2e.driving import field, go, started
from tools.harness import wait_until_ready

FILL_STORE = """() => {
  for (let size = 1 << 20, count = 0; size >= 1; ) {
    try { localStorage.setItem(`filler${count++}`, "x".repeat(size)); } catch { size >>= 1; }
  }
}"""


def test_a_job_survives_a_reload_follows_another_tab_and_reports_a_full_store(profile, server):
    first = started(profile(service_workers="block"), server.site + "#/shaft")
    first.get_by_role("button", name="Save to a job").click()
    field(first, "load").fill("5000")
    first.reload()
    wait_until_ready(first)
    expect(field(first, "load")).to_have_value("5000")
    second = started(first.context, first.url)
    field(second, "load").fill("6000")
    expect(field(first, "load")).to_have_value("6000")
    second.evaluate(FILL_STORE)
    field(second, "item.notes").fill("A long note. " * 50)
    expect(second.locator(".saved")).to_contain_text("storage is full")
    with second.expect_download() as download:
        second.get_by_role("button", name="Export to a file").click()
    assert "A long note" in download.value.path().read_text()


def job_of(size):
    job = {"format": "pulleycalc-project", "version": 2, "name": "Big", "seller": "x" * size, "items": []}
    return {"name": "big.json", "mimeType": "application/json", "buffer": json.dumps(job).encode()}


def test_the_store_holds_what_the_docs_say_and_a_job_past_that_is_flagged_everywhere(profile, server):
    page = started(profile(service_workers="block"), server.site + "#/jobs")
    page.evaluate(FILL_STORE)
    held = page.evaluate("Object.entries(localStorage).flat().join('').length")
    assert held == pytest.approx(CAPACITY, abs=20)
    page.evaluate("localStorage.clear()")
    field(page, "job").set_input_files(job_of(CAPACITY))
    expect(page.locator("#unsaved")).to_contain_text("too large for this site’s storage")
    go(page, "#/crown")
    with page.expect_download() as download:
        page.get_by_role("button", name="Export it now").click()
    assert json.loads(download.value.path().read_text())["quote"]["seller"] == "x" * CAPACITY
    expect(page.locator("#unsaved")).to_contain_text("is exported, but not saved")
    go(page, "#/jobs")
    field(page, "job").set_input_files(job_of(CAPACITY - 1000))
    expect(page.get_by_text("Saved on this device")).to_be_visible()


def test_typing_goes_on_when_the_store_fills_and_the_stored_job_stays_whole(profile, server):
    page = started(profile(service_workers="block"), server.site + "#/shaft")
    page.get_by_role("button", name="Save to a job").click()
    expect(page.locator("#unsaved")).to_be_hidden()
    page.evaluate(FILL_STORE)
    note = "Longer than the few characters that are left"
    field(page, "item.notes").press_sequentially(note)
    expect(field(page, "item.notes")).to_have_value(note)
    expect(field(page, "item.notes")).to_be_focused()
    expect(page.locator("#unsaved")).to_contain_text("you will lose your latest changes")
    other = started(page.context, page.url)
    expect(field(other, "load")).to_have_value("9458")


def test_a_batch_shows_progress_stays_alive_and_downloads(page):
    go(page, "#/batch/shaft?units=us")
    rows = ("load,face,bearing_centers\n" + "9458,38,48\n" * 50_000).encode("utf-16")
    field(page, "csv").set_input_files({"name": "list.csv", "mimeType": "text/csv", "buffer": rows})
    page.wait_for_function("() => document.querySelector('#app progress')?.value > 100")
    page.get_by_role("button", name="Stop").click()
    expect(page.locator(".answer")).to_contain_text("Stopped before the last")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download as CSV").click()
    assert download.value.path().read_bytes().startswith(b"\xef\xbb\xbfinput load,face,bearing_centers,status")
