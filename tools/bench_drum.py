"""The drum's solve, and what it costs the keystrokes that arrive meanwhile."""

import statistics

from playwright.sync_api import Browser

from .harness import Server
from .measuring import Line, baseline_loop, open_page

_MOST_LOOPS = 30
_MOST_LOOPS_A_KEY = 2
# For each new value: the keystroke's own time, the time until the answer, and the longest that a key could have waited.
_TYPE_AND_WAIT = """async ([name, first, count]) => {
  const input = document.querySelector(`[name="${name}"]`), runs = [];
  for (let index = 1; index <= count; index++) {
    input.value = (first * (1 + index / 100)).toPrecision(5);
    const start = performance.now();
    input.dispatchEvent(new Event("input", { bubbles: true }));
    document.body.offsetHeight;
    let last = performance.now(), longest = 0;
    const key = last - start;
    while (document.querySelector(".answer[aria-busy]")) {
      await new Promise((done) => setTimeout(done));
      document.body.offsetHeight;
      longest = Math.max(longest, performance.now() - last);
      last = performance.now();
    }
    if (!document.querySelector("[data-output=disc_hub_range]")) throw new Error(`no answer for ${input.value}`);
    runs.push([key, last - start, longest]);
  }
  return runs;
}"""


def drum(browser: Browser, server: Server) -> list[Line]:
    loop = baseline_loop(browser, server)
    with open_page(browser, f"{server.url}#/drum") as page:
        shapes = page.evaluate(_TYPE_AND_WAIT, ["wall", 0.375, 9])
        loads = page.evaluate(_TYPE_AND_WAIT, ["t1", 7590, 9])
    key, whole, pause = (statistics.median(each) for each in zip(*shapes, strict=True))

    def line(what: str, time: float, most: int = 0) -> Line:
        bar, holds = (f"{most} loops", time <= most * loop) if most else ("", True)
        return Line(what, f"{time:.0f} ms", f"{time / loop:.1f} loops of {loop:.0f} ms", bar, holds)

    return [
        line("Drum, new shape to answer", whole, _MOST_LOOPS),
        line("Drum, new load to answer", statistics.median(each[1] for each in loads)),
        line("Drum, the keystroke itself", key, _MOST_LOOPS_A_KEY),
        line("Drum, longest wait for a key", pause),
    ]
