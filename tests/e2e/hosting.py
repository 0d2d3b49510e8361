"""Another firm's page, to embed the calculators in."""

import pytest
from playwright.sync_api import expect

from tools.harness import Server

SCRIPT = b"""window.heard = [];
for (const kind of ["result", "quote"]) {
  addEventListener(`pulleycalc:${kind}`, (event) => heard.push({ kind, from: event.target.id, ...event.detail }));
}"""
STYLE = b""".flex, .grid { width: 900px } .flex { display: flex } .grid { display: grid }
.column { flex-direction: column } .centered { place-items: center } aside { width: 200px }
.narrow { width: 400px }"""
LOGO = b'<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20"/></svg>'


def host_files(server, site, body, loader=None):
    """The files of `site`: a page with this body, under a policy that allows no inline script or style."""
    policy = f"default-src 'none'; style-src 'self'; script-src 'self' {server.url}; frame-src {server.url} {site.url}"
    loader = f'<script src="{server.site}embed.js" defer></script>' if loader is None else loader
    page = (
        f'<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{policy}">'
        f'<link rel="stylesheet" href="host.css"><script src="host.js"></script>{loader}{body}'
    )
    return {"index.html": page.encode(), "host.js": SCRIPT, "host.css": STYLE, "logo.svg": LOGO}


@pytest.fixture
def host(profile, server, files):
    """Opens a page with this body, under a policy that allows no inline script or style."""
    with Server({}) as site:

        def open_page(body, script="", loader=None):
            site.files.update(host_files(server, site, body, loader))
            site.files["cache/all.js"] = files["embed.js"]  # as a caching plug-in would copy it
            page = profile().new_page()
            page.add_init_script(script)
            page.goto(site.url)
            return page

        yield open_page


def last(page, condition):
    return page.wait_for_function(f"() => heard.findLast((each) => {condition})", timeout=90_000).json_value()


def restarted(page, change):
    """Make a change that restarts the frame of #a, and wait for its Python."""
    page.evaluate(f"() => {{ {change} }}")
    frame = page.frame_locator("#a iframe")
    expect(frame.locator("html[data-engine=ready]")).to_be_attached(timeout=90_000)
    return frame
