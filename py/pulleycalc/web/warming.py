"""Opening pages with no browser behind them: to render them ahead of time, and to fill a snapshot of Python."""

import importlib
from collections.abc import Iterator
from typing import cast

from pulleycalc import calculators, catalog

from .app import App
from .browser import Browser

# What most visits open first. Whatever else the site needs is fetched after the first answer.
FIRST_PAGES = ("home", "pulley", "conveyor", "drive-tension", "shaft", "ssp", "v-flat", "overhung", "crown")
_OTHER_PAGES = ("job", "jobs", "catalog", "documents", "drawing")


class NoBrowser:
    """A browser with nothing behind it. It stores nothing, so no user's data can reach what is made with it."""

    html = ""

    def show(self, html: str, title: str, fresh: bool) -> None:
        self.html = html

    def __getattr__(self, name: str) -> object:
        return lambda *arguments: ""


def page_names() -> list[str]:
    return ["home", *calculators.names()]


def whole_page(name: str, units: str, settings: str = "{}") -> str:
    browser = NoBrowser()
    App(cast(Browser, browser), settings).start(f"#/{'' if name == 'home' else name}?units={units}")
    return browser.html


def warm() -> Iterator[str]:
    """Import the usual pages and read every table, a little at each step."""
    catalog.version()
    for name in _OTHER_PAGES:
        yield importlib.import_module(f"{__package__}.pages.{name}").__name__
    for name in [*(name for name in page_names() if name not in FIRST_PAGES), *FIRST_PAGES]:
        whole_page(name, "us")
        yield name
