"""Remakes the PNG icons from icon.svg."""

import base64

from playwright.sync_api import Browser

from pulleycalc.resources import ROOT

from .harness import chromium

ICONS = ROOT / "static/icons"
# Each file's side in pixels, and how much of it the drawing takes. A launcher may crop a maskable icon to a circle of
# 0.8 of its side, so that one is drawn smaller.
SIZES = {"icon-192.png": (192, 1.0), "icon-512.png": (512, 1.0), "maskable-512.png": (512, 0.875)}
GROUND = "#16222e"


def drawn(browser: Browser, side: int, share: float) -> bytes:
    svg = base64.b64encode((ICONS / "icon.svg").read_bytes()).decode()
    with browser.new_context(viewport={"width": side, "height": side}) as context:
        page = context.new_page()
        page.set_content(
            f'<!doctype html><body style="display: grid; height: 100vh; margin: 0; background: {GROUND}">'
            f'<img style="margin: auto" width="{side * share}" src="data:image/svg+xml;base64,{svg}">'
        )
        return page.screenshot()


if __name__ == "__main__":
    with chromium() as launched:
        for name, size in SIZES.items():
            (ICONS / name).write_bytes(drawn(launched, *size))
