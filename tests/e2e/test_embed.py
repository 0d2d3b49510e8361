"""Embedding in another site. The host page comes from a second server, and so from another origin."""

import pytest
from playwright.sync_api import expect

from tests.e2e.driving import field, go, output
from tools.harness import Server

HOST_SCRIPT = b"""window.heard = [];
for (const kind of ["result", "quote"]) {
  addEventListener(`pulleycalc:${kind}`, (event) => heard.push({ kind, from: event.target.id, ...event.detail }));
}"""
LOGO = b'<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20"/></svg>'
DENY_STORAGE = """for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"]) {
  Object.defineProperty(window, name, { get() { throw new DOMException("denied", "SecurityError"); } });
}"""


@pytest.fixture
def host(profile, server):
    """Opens a page with this body, under a policy that allows no inline script or style."""
    with Server({"host.js": HOST_SCRIPT, "logo.svg": LOGO}) as site:

        def open_page(body, script=""):
            policy = f"default-src 'none'; script-src 'self' {server.url}; frame-src {server.url} {site.url}"
            head = (
                f'<!doctype html><meta http-equiv="Content-Security-Policy" content="{policy}">'
                '<script src="host.js"></script>'
            )
            site.files["index.html"] = f'{head}<script src="{server.site}embed.js" defer></script>{body}'.encode()
            page = profile().new_page()
            page.add_init_script(script)
            page.goto(site.url)
            return page

        yield open_page


def last(page, condition):
    return page.wait_for_function(f"() => heard.findLast((each) => {condition})", timeout=90_000).json_value()


def test_the_policy_has_no_eval_and_no_inline_script(files):
    html = files["index.html"].decode()
    assert "script-src 'self' 'wasm-unsafe-eval';" in html and "unsafe-inline" not in html
    assert html.count("<script") == html.count('<script type="module" src=') == 1


@pytest.mark.parametrize(
    "attributes, script",
    [("", ""), ('sandbox="allow-scripts"', ""), ("", DENY_STORAGE)],
    ids=["plain", "sandboxed", "no storage"],
)
def test_a_plain_iframe(host, server, attributes, script):
    frame = host(
        f'<iframe {attributes} width="900" height="900" src="{server.site}#/shaft"></iframe>', script
    ).frame_locator("iframe")
    expect(frame.locator("html[data-engine=ready]")).to_be_attached(timeout=90_000)
    field(frame, "load").fill("1000")
    expect(output(frame, "load")).to_have_text("1,000 lbf")
    frame.get_by_role("button", name="SI", exact=True).click()
    frame.get_by_role("button", name="Save to a job").click()
    expect(frame.locator(".saved")).to_contain_text(
        "does not allow storage" if attributes or script else "Saved on this device"
    )


def test_two_elements_load_when_seen_size_themselves_and_report_apart(host, server):
    first = (
        '<pulley-calc id="a" calculator="shaft" units="si" values="load=42kN&face=965&bearing_centers=1220">'
        "</pulley-calc>"
    )
    second = '<pulley-calc id="b" calculator="crown" calculators="crown,runout" sandbox="allow-scripts"></pulley-calc>'
    page = host(f"{'<br>' * 150}{first}{'<br>' * 150}{second}")
    page.wait_for_function("() => customElements.get('pulley-calc')")
    page.wait_for_timeout(500)
    assert [path.rpartition("/")[2] for path in server.requests] == ["embed.js"]
    page.locator("#a iframe").scroll_into_view_if_needed()
    assert last(page, "each.from === 'a'")["outputs"]["diameter"] == {"value": 100, "unit": "mm"}
    page.locator("#b iframe").scroll_into_view_if_needed()
    assert last(page, "each.from === 'b'")["outputs"]["verdict"]["value"] == "standard crown"
    expect(page.frame_locator("#b iframe").locator("nav a")).to_have_text(["Crown", "Runout"])

    frame, before = page.frame_locator("#a iframe"), page.locator("#a iframe").bounding_box()["height"]
    frame.get_by_text("Working, with sources").click()
    page.wait_for_function("before => a.shadowRoot.firstChild.offsetHeight > before + 300", arg=before)
    assert frame.locator("html").evaluate("root => root.scrollHeight <= innerHeight + 1")
    page.evaluate("a.setAttribute('values', 'load=5kN&face=965&bearing_centers=1220')")
    assert last(page, "each.inputs.load === '5kN'")["from"] == "a"


def test_messages_from_other_windows_are_ignored(host):
    page = host('<pulley-calc id="a" calculator="shaft"></pulley-calc><iframe id="other" src="logo.svg"></iframe>')
    last(page, "each.ok")
    ours = page.locator("#a iframe").element_handle().content_frame()
    other = page.locator("#other").element_handle().content_frame()
    page.evaluate("window.target = a.shadowRoot.firstChild.contentWindow; 0")
    other.evaluate("""() => {
      parent.postMessage({ source: "pulleycalc", type: "result", detail: { forged: true } }, "*");
      parent.target.postMessage({ source: "pulleycalc-host", route: "#/shaft?load=1" }, "*");
    }""")
    page.evaluate("target.postMessage({ source: 'pulleycalc-host', route: 'javascript:void 0' }, '*')")
    field(ours, "face").fill("40")
    assert last(page, "each.inputs?.face === '40'")["inputs"]["load"] == "9458"
    assert not page.evaluate("heard.some((each) => each.forged)")


def test_branding_and_the_request_for_quote(host):
    page = host(
        '<pulley-calc calculator="conveyor" name="Acme &lt;b&gt;" logo="logo.svg" accent="#ffdd00"></pulley-calc>'
    )
    last(page, "each.ok")
    frame = page.frame_locator("iframe")
    expect(frame.locator(".brand")).to_have_text("Acme <b>")
    expect(frame.locator(".logo")).to_have_js_property("naturalWidth", 40)
    expect(frame.locator(".masthead")).to_have_css("background-color", "rgb(255, 221, 0)")
    expect(frame.locator(".masthead")).to_have_css("color", "rgb(0, 0, 0)")
    frame.get_by_role("link", name="Quote").click()
    [conveyor] = last(page, "each.kind === 'quote'")["conveyors"]
    assert conveyor["conveyor"]["capacity"]["value"] == pytest.approx(450) and len(conveyor["pulleys"]) == 6


def test_the_snippet_builder_s_preview_is_live(page):
    go(page, "#/embed")
    field(page, "name").fill("Acme")
    field(page, "calculator").select_option("crown")
    preview = page.frame_locator("#preview")
    expect(preview.locator(".brand")).to_have_text("Acme")
    expect(output(preview, "verdict")).to_have_text("standard crown")
