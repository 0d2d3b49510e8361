"""What the share sheet and the clipboard are given, and what the page says when they refuse. Both are stand-ins."""

import io
import json

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.e2e.driving import go, open_parts_list, started

# `sheet.calls` has each call's argument. A call stays open until `sheet.close` is called, with an error's name or none.
SHEET = """
navigator.standalone = true;
window.sheet = { calls: [], close: null };
navigator.canShare = () => true;
navigator.share = (data) => new Promise((resolve, reject) => {
  sheet.calls.push(data);
  if (sheet.close) throw new DOMException("", "InvalidStateError");
  if (!navigator.userActivation.isActive) throw new DOMException("", "NotAllowedError");
  sheet.close = (error) => { sheet.close = null; error ? reject(new DOMException("", error)) : resolve(); };
});
"""
LAST_CALL = """async () => {
  const { files, ...others } = sheet.calls.at(-1);
  const read = async (file) => [file.name, file.type, [...new Uint8Array(await file.arrayBuffer())]];
  return [await Promise.all(files.map(read)), Object.keys(others)];
}"""
SET_ACTIVATION = (
    "isActive => void Object.defineProperty(navigator, 'userActivation', { value: { isActive }, configurable: true })"
)
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
WORKBOOK, CSV = "Parts list for Excel", "Parts list as CSV"


@pytest.fixture
def app(profile, server):
    """A home screen app, with a conveyor's parts list open."""
    context = profile(service_workers="block", has_touch=True)
    context.add_init_script(SHEET)
    page = started(context, server.site + "#/conveyor")
    open_parts_list(page)
    return page


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def offered(page):
    """The one file of the sheet that is open. With a title or a text, iOS would save a second."""
    page.wait_for_function("() => !!sheet.close")
    [(name, kind, content)], others = page.evaluate(LAST_CALL)
    assert others == []
    return name, kind, bytes(content)


def downloaded(page, button):
    with page.expect_download() as download:
        press(page, button)
    return download.value.suggested_filename, download.value.path().read_bytes()


def cells(workbook):
    return list(openpyxl.load_workbook(io.BytesIO(workbook)).active.values)


def test_the_sheet_gets_the_file_that_a_tab_downloads(app):
    press(app, "Save to a job")
    for route, button, ending, kind, read in [
        ("#/jobs", "Export Job 1", "Job-1.pulleycalc.json", "application/json", json.loads),
        ("#/conveyor", CSV, "parts-list.csv", "text/csv", bytes),
        ("#/conveyor", WORKBOOK, "parts-list.xlsx", XLSX, cells),
        ("#/pulley/drawing", "Download DXF", ".dxf", "image/vnd.dxf", bytes),
        ("#/pulley/drawing", "Download SVG", ".svg", "image/svg+xml", bytes),
    ]:
        go(app, route)
        if route == "#/conveyor":
            open_parts_list(app)
        app.evaluate("navigator.standalone = false")
        name, content = downloaded(app, button)
        app.evaluate("navigator.standalone = true")
        press(app, button)
        shared = offered(app)
        assert shared[:2] == (name, kind) and name.endswith(ending)
        assert read(shared[2]) == read(content) and len(content) > 200
        app.evaluate("sheet.close()")
        expect(app.locator("#sharing")).to_be_hidden()


def test_a_canceled_sheet_says_nothing_and_a_refused_workbook_shows_no_text(app):
    dialog = app.locator("#sharing")
    press(app, WORKBOOK)
    first = offered(app)
    app.evaluate("sheet.close('AbortError')")
    expect(dialog).to_be_hidden()
    press(app, WORKBOOK)
    offered(app)
    app.evaluate("sheet.close('NotAllowedError')")
    expect(dialog).to_contain_text("The file could not be shared.")
    expect(dialog.get_by_role("textbox")).to_have_count(0)
    expect(dialog.get_by_role("button")).to_have_text(["Try again", "Close"])
    press(app, "Try again")
    name, kind, content = offered(app)
    assert (name, kind, cells(content)) == (first[0], "application/octet-stream", cells(first[2]))


def test_a_workbook_that_outlasted_its_tap_keeps_its_type_at_the_next(app):
    app.evaluate(SET_ACTIVATION, False)  # as when the part for workbooks is slow to arrive
    press(app, WORKBOOK)
    expect(app.locator("#sharing")).to_contain_text("could not be shared")
    app.evaluate(SET_ACTIVATION, True)
    press(app, "Try again")
    assert offered(app)[1] == XLSX


def test_a_double_tap_does_not_leave_word_that_a_shared_file_was_refused(app):
    app.get_by_role("button", name=CSV).dblclick()
    app.wait_for_function("() => sheet.calls.length === 2")
    app.evaluate("sheet.close()")
    expect(app.locator("#sharing")).to_be_hidden()


@pytest.mark.parametrize("lack", ["navigator.canShare = undefined", "navigator.canShare = () => false"])
def test_with_no_sheet_for_files_it_offers_the_text_and_a_download(app, lack):
    app.evaluate(f"() => {{ {lack} }}")
    press(app, CSV)
    expect(app.locator("#shared-label")).to_contain_text("cannot share the file")
    name, content = downloaded(app, "Try a download")
    expect(app.locator("#shared-label")).to_contain_text(f"“{name}”")
    assert app.locator("#shared").input_value() == content.decode().replace("\r\n", "\n")
    assert app.evaluate("sheet.calls") == []


SELECTED = "box => box === document.activeElement && box.value.slice(box.selectionStart, box.selectionEnd)"
REFUSALS = {
    "denied": "navigator.clipboard.writeText = () => Promise.reject(new DOMException('', 'NotAllowedError'))",
    "no HTTPS": "Object.defineProperty(navigator, 'clipboard', { value: undefined })",
}


@pytest.mark.parametrize("refusal", REFUSALS)
def test_it_says_copied_only_when_the_clipboard_has_the_text(app, refusal):
    app.context.grant_permissions(["clipboard-read", "clipboard-write"])
    dialog, box = app.locator("#sharing"), app.locator("#shared")
    press(app, "Copy link")
    expect(dialog).to_contain_text("Copied.")
    link = app.evaluate("navigator.clipboard.readText()")
    assert "#/conveyor?" in link and box.input_value() == link
    press(app, "Close")

    app.evaluate(f"() => {{ {REFUSALS[refusal]}; navigator.canShare = undefined }}")
    press(app, "Copy link")
    expect(app.locator("#shared-label")).to_have_text("The browser did not allow copying. Copy this yourself:")
    assert box.evaluate(SELECTED) == link
    press(app, "Close")

    press(app, CSV)
    press(app, "Copy")
    expect(dialog).to_contain_text("Select the text, and copy it")
    assert box.evaluate(SELECTED) == box.input_value()
