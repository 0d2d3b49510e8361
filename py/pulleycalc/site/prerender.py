"""Pages rendered ahead of time, so that a form and its worked example show before Python has loaded."""

from typing import cast

from pulleycalc import calculators
from pulleycalc.quantities.units import SYSTEMS
from pulleycalc.web.app import App
from pulleycalc.web.browser import Browser

from .archives import Files


class NoBrowser:
    """A browser with nothing behind it, for rendering pages ahead of time."""

    html = ""

    def show(self, html: str, title: str, fresh: bool) -> None:
        self.html = html

    def __getattr__(self, name: str) -> object:
        return lambda *arguments: ""


def page_names() -> list[str]:
    return ["home", *calculators.names()]


def whole_page(name: str, units: str) -> str:
    browser = NoBrowser()
    App(cast(Browser, browser)).start(f"#/{'' if name == 'home' else name}?units={units}")
    return browser.html


def stand_ins() -> Files:
    """What goes inside <main>, for each page in each system of units."""
    return {
        f"{name}.{units}.html": whole_page(name, units)
        .partition("<main")[2]
        .partition(">")[2]
        .rpartition("</main>")[0]
        .encode()
        for name in page_names()
        for units in SYSTEMS
    }
