"""A job of 200 conveyors: coming back to it, and typing in it while its designs are still being worked out."""

import statistics
import time

from playwright.sync_api import Browser, Page

from pulleycalc.files import job_file
from pulleycalc.jobs.project import MAX_ITEMS, Item, Project
from pulleycalc.web.links import read_design

from .harness import Server
from .measuring import Line, baseline_loop, open_page

# From the change of address until the page is laid out.
_OPEN = """(route) => {
  history.replaceState(null, "", route);
  const start = performance.now();
  dispatchEvent(new Event("hashchange"));
  document.body.offsetHeight;
  return performance.now() - start;
}"""
# From when a key was due, which counts any wait behind other work, until the page is laid out.
_TYPE = """async (name) => {
  const box = document.querySelector(`[name="${name}"]`), times = [];
  box.focus();
  for (let index = 0; index < 30; index++) {
    const due = performance.now() + 200;
    await new Promise((done) => setTimeout(done, 200));
    box.value += "1";
    box.dispatchEvent(new Event("input", { bubbles: true }));
    document.body.offsetHeight;
    times.push(performance.now() - due);
  }
  box.blur();
  return times;
}"""


def _job() -> bytes:
    items = []
    for index in range(MAX_ITEMS):
        inputs = {"material": "gravel", "capacity": str(200 + 3 * index), "length": str(160 + index), "lift": "20"}
        item = Item(read_design("conveyor", inputs, "us"))
        items.append(item.with_results(item.compute().result))
    return job_file.to_json(Project({"name": "Plant"}, tuple(items))).encode()


def _settle(page: Page) -> None:
    page.wait_for_selector("#working-out progress", state="detached", timeout=600_000)
    page.wait_for_timeout(1000)


def job(browser: Browser, server: Server) -> list[Line]:
    """Coming back may cost ten baseline loops. The slowest key may cost two, as in `drum`."""
    loop, content = baseline_loop(browser, server), _job()

    def line(what: str, taken: float, bar: int) -> Line:
        against = f"{taken / loop:.2f} of stock’s loop, {loop:.0f} ms"
        return Line(what, f"{taken:.0f} ms", against, str(bar or ""), not bar or taken <= bar * loop)

    with open_page(browser, f"{server.url}#/jobs") as page:
        page.set_input_files("[type=file]", {"name": "job.json", "mimeType": "application/json", "buffer": content})
        page.wait_for_selector("#working-out progress")
        route, start = page.evaluate("location.hash"), time.monotonic()
        while_working = page.evaluate(_TYPE, "phone")
        _settle(page)
        first = 1000 * (time.monotonic() - start)
        returns = []
        for _ in range(9):
            page.evaluate(_OPEN, f"{route}/1")
            returns.append(page.evaluate(_OPEN, route))
        page.evaluate(_OPEN, f"{route}/1")
        in_an_item = page.evaluate(_TYPE, "item.notes")
        page.wait_for_timeout(1000)
        page.evaluate(_OPEN, f"{route}/quote")
        in_the_quote = page.evaluate(_TYPE, "phone")
    return [
        line("Coming back to a job of 200 conveyors", statistics.median(returns), 10),
        line("Working them out the first time, with 6 s of typing", first, 0),
        line("The slowest of 30 keys meanwhile", max(while_working), 2),
        line("The same in one item’s notes", max(in_an_item), 2),
        line("The same in its quote", max(in_the_quote), 2),
    ]
