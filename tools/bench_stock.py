"""What a stock list of 20,000 rows adds to a keystroke, and how long it takes to open and to search."""

import itertools
import statistics
import time

from playwright.sync_api import Browser, FilePayload, Page

from pulleycalc.render.route import route

from .harness import Server
from .measuring import TYPE, Line, baseline_loop, open_page

_ROWS = 20_000
_FORMS = {
    "pulley": route(
        "pulley", {"role": "drive", "takeup": "automatic", "belt_width": "36", "belt_speed": "300", "power": "40"}
    ),
    "conveyor": route("conveyor", {"layout": "gravity", "belt_width": "30", "belt_speed": "300", "power": "15"}),
}
# From the last key until the offer is on the page, without the wait for the typing to pause.
_OFFER = """async () => {
  const start = performance.now();
  document.querySelector("[name=power]").dispatchEvent(new Event("toggle"));
  while (document.querySelector("#stock.is-waiting")) await new Promise((done) => setTimeout(done));
  if (!document.querySelector("#stock li")) throw new Error("nothing is offered");
  return performance.now() - start;
}"""


def _stock_list() -> bytes:
    """Every row is a different pulley, and the smallest are the cheapest, so those that fail are tried first."""
    diameters = (8, 10, 12, 14, 16, 18, 20, 24, 30, 36)
    hubs = ("XT15", "XT20", "XT25", "XT30", "XT35", "XT40", "XT45", "XT50", "XT60", "QD E")
    laggings = ("", "1/4 LAGGING", "3/8 HB", "1/2 HB", "1/2 DIAMOND")
    faces = (20, 26, 32, 34, 38, 40, 44, 51, 57, 63)
    pulleys = itertools.product(diameters, hubs, ("HD", "MD"), laggings, faces, ("CF", "FF"))
    rows = (
        f"P{number},DRUM PULLEY {diameter}X{face} {crown} {duty} {hub} {lagging},{100 + number / 4},3"
        for number, (diameter, hub, duty, lagging, face, crown) in enumerate(pulleys)
    )
    return "\n".join(["Part number,Description,Price,Quantity", *itertools.islice(rows, _ROWS)]).encode()


def _keys(page: Page, address: str, done: int) -> list[float]:
    page.evaluate("address => new Promise((done) => { onhashchange = done; location.hash = address; })", address)
    return list(page.evaluate(TYPE, ["power", page.input_value("[name=power]"), 9, True, 9 * done]))


def stock(browser: Browser, server: Server) -> list[Line]:
    """Two pages are typed in by turns: one with the list, and one with none."""
    loop = baseline_loop(browser, server)

    def line(what: str, taken: float, bar: str = "") -> Line:
        against = f"{taken / loop:.2f} of stock’s loop, {loop:.0f} ms"
        return Line(what, f"{taken:.1f} ms", against, bar, not bar or taken <= loop)

    with open_page(browser, server.url + route("stock")) as stocked, open_page(browser, server.url) as plain:
        file = FilePayload(name="stock.csv", mimeType="text/csv", buffer=_stock_list())
        start = time.perf_counter()
        stocked.set_input_files("[name=stock]", file)
        stocked.get_by_text(f"{_ROWS:,} pulleys are in stock.").wait_for(timeout=300_000)
        lines = [line(f"Opening a stock list of {_ROWS:,} pulleys", 1000 * (time.perf_counter() - start))]
        with_list: dict[str, list[float]] = {name: [] for name in _FORMS}
        without: dict[str, list[float]] = {name: [] for name in _FORMS}
        searches: dict[str, list[float]] = {name: [] for name in _FORMS}
        for done, (name, address) in itertools.product(range(5), _FORMS.items()):
            without[name] += _keys(plain, address, done)
            plain.wait_for_timeout(800)  # for its pause, which would slow the other page
            with_list[name] += _keys(stocked, address, done)
            searches[name].append(stocked.evaluate(_OFFER))
    for name in _FORMS:
        added = statistics.median(with_list[name]) - statistics.median(without[name])
        lines.append(line(f"What that list adds to a keystroke in {name}", added, "1"))
        lines.append(line("From the pause to the offer", statistics.median(searches[name])))
    return lines
