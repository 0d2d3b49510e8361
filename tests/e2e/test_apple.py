"""Our side of what Safari and an iOS home screen app do differently, against stand-ins in Chromium."""

import json

import pytest
from playwright.sync_api import expect

from tests.e2e.driving import field, started
from tests.e2e.test_storage import FILL_STORE, go

COUNT_PERSISTS = "window.persists = 0; if (navigator.storage) navigator.storage.persist = async () => ++persists > 0;"
APPLE = "Object.defineProperty(navigator, 'vendor', { value: 'Apple Computer, Inc.' });"
# `sheet.refused` are the types that canShare refuses. `sheet.error` names how share fails, if it does.
HOME_SCREEN = """
navigator.standalone = true;
window.sheet = { refused: [], error: "", tried: 0, files: [] };
navigator.canShare = ({ files }) => !sheet.refused.includes(files[0].type);
navigator.share = async ({ files: [file] }) => {
  sheet.tried++;
  if (!navigator.userActivation.isActive) throw new DOMException("", "NotAllowedError");
  if (sheet.error) throw new DOMException("", sheet.error);
  sheet.files.push({ name: file.name, type: file.type, bytes: [...new Uint8Array(await file.arrayBuffer())] });
};
"""
EVERY_BYTE = bytes(range(256)) * 3
# Makes the unit switch hand over bytes from Python, as a page's own button would.
SEND_BYTES = f"""
from pulleycalc.web.app import App
App.do_units = lambda app, _: app.visit.browser.download("book.xlsx", "application/zip", {EVERY_BYTE!r})
"""


def opened(profile, url, script):
    context = profile(service_workers="block", has_touch=True)
    context.add_init_script(COUNT_PERSISTS + script)
    return started(context, url)


@pytest.fixture
def app(profile, server):
    """A home screen app, which must not fall back on a link unasked."""
    page, downloads = opened(profile, server.site + "#/shaft", APPLE + HOME_SCREEN), []
    page.on("download", lambda download: downloads.append(download))
    yield page
    assert downloads == []


def press(page, name):
    page.get_by_role("button", name=name).click()


def download_bytes(page):
    page.evaluate("code => void pulleycalc.python.runPython(code)", SEND_BYTES)
    page.get_by_role("button", name="SI", exact=True).click()


def shared(page):
    file = page.wait_for_function("() => sheet.files.pop()").json_value()
    return file["name"], file["type"], bytes(file["bytes"])


def test_a_home_screen_app_asks_to_persist_and_shares_every_kind_of_file(app):
    assert app.evaluate("persists") == 1
    press(app, "Save to a job")
    expect(app.locator(".saved .state")).to_have_text("✓ Saved on this device")
    go(app, "#/jobs")
    press(app, "Export Job 1")
    name, kind, content = shared(app)
    assert name.endswith(".pulleycalc.json") and kind == "application/json" and json.loads(content)["items"]
    go(app, "#/conveyor")
    app.locator("[data-do=schedule]").click()
    name, kind, content = shared(app)
    assert name.endswith(".csv") and kind == "text/csv" and content.startswith(b"\xef\xbb\xbf")
    go(app, "#/pulley/drawing")
    app.evaluate("sheet.refused = ['image/vnd.dxf']")
    press(app, "SVG")
    assert shared(app)[1] == "image/svg+xml"
    press(app, "DXF")
    name, kind, content = shared(app)
    assert name.endswith(".dxf") and kind == "text/plain" and content.strip().endswith(b"EOF")
    app.evaluate("sheet.refused = ['application/zip']")
    download_bytes(app)
    assert shared(app) == ("book.xlsx", "application/octet-stream", EVERY_BYTE)


def test_a_job_counts_as_exported_only_once_the_sheet_has_taken_it(app):
    app.evaluate(FILL_STORE)
    press(app, "Save to a job")
    at_risk, dialog = app.locator("html[data-unsaved]"), app.locator("#sharing")
    app.evaluate("sheet.error = 'AbortError'")
    press(app, "Export it now")
    assert app.evaluate("sheet.tried") == 1
    expect(dialog).to_be_hidden()
    expect(at_risk).to_be_attached()

    app.evaluate("sheet.refused = ['application/json', 'text/plain', 'application/octet-stream']")
    press(app, "Export it now")
    expect(dialog).to_contain_text("cannot share the file")
    press(app, "Close")

    app.evaluate("Object.assign(sheet, { refused: [], error: 'NotAllowedError' })")
    press(app, "Export it now")
    expect(dialog).to_contain_text("could not be shared")
    text = app.locator("#shared").input_value()
    assert json.loads(text)["items"][0]["inputs"]["load"] == "9458"
    expect(at_risk).to_be_attached()

    app.evaluate("sheet.error = ''")
    dialog.get_by_role("button", name="Try again").click()
    assert shared(app)[1:] == ("text/plain", text.encode())
    expect(app.locator("#unsaved")).to_contain_text("is exported")
    expect(at_risk).not_to_be_attached()
    press(app, "Copy link")
    expect(dialog.get_by_role("button")).to_have_text(["Close"])


def test_a_safari_tab_warns_of_the_seven_days_asks_to_persist_and_downloads_bytes(profile, server):
    page = opened(profile, server.site + "#/shaft", APPLE)
    assert page.evaluate("persists") == 0
    press(page, "Save to a job")
    field(page, "load").fill("5000")
    expect(page.locator(".saved")).to_contain_text("after seven days")
    assert page.evaluate("persists") == 1
    go(page, "#/jobs")
    expect(page.locator("#main")).to_contain_text("after seven days")
    with page.expect_download() as download:
        download_bytes(page)
    assert download.value.path().read_bytes() == EVERY_BYTE


@pytest.mark.parametrize("sandboxed", [False, True], ids=["plain", "sandboxed"])
def test_a_frame_does_not_claim_to_have_saved_and_hands_the_job_over(profile, server, sandboxed):
    sandbox = 'sandbox="allow-scripts"' if sandboxed else ""
    host = f'<iframe {sandbox} width="900" height="800" src="{server.site}#/shaft"></iframe>'
    server.files = {**server.files, "host.html": host.encode()}
    page = profile().new_page()
    page.goto(server.url + "host.html")
    frame = page.frame_locator("iframe")
    expect(frame.locator("html[data-engine=ready]")).to_be_attached(timeout=120_000)
    press(frame, "Save to a job")
    expect(frame.locator(".saved")).to_contain_text("does not allow storage" if sandboxed else "may delete jobs")
    expect(frame.locator(".saved")).not_to_contain_text("Saved on this device")
    if sandboxed:
        press(frame, "Export to a file")
        expect(frame.locator("#sharing")).to_contain_text("If no file arrived")
        expect(frame.locator("html[data-unsaved]")).to_be_attached()
        text = frame.locator("#shared").input_value()
    else:
        with page.expect_download() as download:
            press(frame, "Export to a file")
        text = download.value.path().read_text()
    assert json.loads(text)["items"][0]["kind"] == "shaft"
