"""Start-up: the download, a cold start, a later start, and whether xz pays on a slow connection."""

import statistics
import tempfile
from contextlib import ExitStack

from playwright.sync_api import Browser, BrowserContext

from dev import find_chromium
from pulleycalc.site.archives import Files, under
from pulleycalc.site.serve import ALREADY_PACKED, gzipped

from .harness import Server, wait_until_ready
from .measuring import NOTE_READY, Line, open_page
from .release import FIRST_RELEASE, LAST_RELEASE, release_files

RELEASED = "released"  # the folder in which the last release is served
# The home page has no answer. The releases' home pages had this calculator, so like is timed against like.
_FIRST_ANSWER = "calculators/drive-tension.html"
_ASKED_AFTER_READY = """performance.getEntriesByType("resource")
  .filter((each) => each.startTime > readyAt).map((each) => new URL(each.name).pathname)"""


def _sent(files: Files, paths: list[str]) -> int:
    names = {path[1:] + ("index.html" if path.endswith("/") else "") for path in paths} & files.keys()
    return sum(len(files[name] if name.endswith(ALREADY_PACKED) else gzipped(files[name])) for name in names)


def download(browser: Browser, server: Server, files: Files) -> list[Line]:
    asked = []
    for path in ("stock/", _FIRST_ANSWER, f"{RELEASED}/"):
        server.requests.clear()
        with open_page(browser, server.url + path) as page:
            page.wait_for_timeout(500)  # so that what follows the answer has arrived, and can be told apart
            later = page.evaluate(_ASKED_AFTER_READY)
            asked.append([each for each in server.requests if each not in later])
    stock, ours, released = (_sent(files, paths) for paths in asked)
    form = _sent(files, [path for path in asked[1] if not path.endswith(".bin") and "runtime-" not in path])
    against = f"{ours / stock:.2f} of stock’s {stock / 1e6:.2f} MB"
    return [
        Line("Readable form, gzipped", f"{form / 1e3:.0f} KB", "", "100 KB", form < 100e3),
        Line("To the first answer, gzipped", f"{ours / 1e6:.2f} MB", against, "5.3 MB", ours <= 5.3e6),
        Line("The same", f"{ours / 1e3:.0f} KB", f"{ours / released:.3f} of 0.2.0’s", "1", ours <= released),
    ]


def _cold_times(browser: Browser, urls: list[str], runs: int, slowdown: int = 1, megabits: float = 0) -> list[float]:
    """The median for each address, in ms. They take turns."""
    times: list[list[float]] = [[] for _ in urls]
    for _ in range(runs):
        for url, own in zip(urls, times, strict=True):
            with open_page(browser, url, slowdown, megabits) as page:
                own.append(page.evaluate("readyAt"))
    return [statistics.median(each) for each in times]


def _beside_last_release(now: float, then: float) -> Line:
    against = f"{now / then:.2f} of 0.2.0’s {then / 1000:.2f} s"
    return Line("The same", f"{now / 1000:.2f} s", against, "1, + 0.05 for noise", now <= 1.05 * then)


def cold_start(browser: Browser, server: Server, slowdown: int, runs: int) -> list[Line]:
    urls = [f"{server.url}stock/", server.url + _FIRST_ANSWER, f"{server.url}{RELEASED}/"]
    stock, ours, released = _cold_times(browser, urls, runs, slowdown)
    against = f"{ours / stock:.2f} of stock’s {stock / 1000:.2f} s"
    return [
        Line(f"Cold start, CPU ÷ {slowdown}", f"{ours / 1000:.2f} s", against, "0.5", ours <= stock / 2),
        _beside_last_release(ours, released),
    ]


def _with_gzipped_wasm(files: Files) -> Files:
    """The same site, but that a first visit downloads the plain wasm."""
    script = next(name for name in files if name.endswith("/head-start.js"))
    return files | {script: b"export const fromServer = undefined;"}


def xz(browser: Browser, files: Files, runs: int) -> list[Line]:
    lines = []
    with Server(files | under("gzip", _with_gzipped_wasm(files)), caching=True) as server:
        for megabits, slowdown in ((0, 1), (20, 1), (4, 1), (4, 4)):
            urls = [f"{server.url}gzip/{_FIRST_ANSWER}", server.url + _FIRST_ANSWER]
            plain, packed = _cold_times(browser, urls, runs, slowdown, megabits)
            what = f"Cold start with xz, {f'{megabits} Mbit/s' if megabits else 'loopback'}, CPU ÷ {slowdown}"
            against = f"{packed / plain:.2f} of gzip’s {plain / 1000:.2f} s"
            is_slow = megabits == 4
            lines.append(
                Line(what, f"{packed / 1000:.2f} s", against, "1" if is_slow else "", packed < plain or not is_slow)
            )
    return lines


def _start_in(profile: BrowserContext, url: str, settled: str) -> float:
    with profile.new_page() as page:
        page.goto(url)
        wait_until_ready(page)
        page.wait_for_selector(settled, state="attached", timeout=120_000)
        return float(page.evaluate("readyAt"))


def later_start(browser: Browser, files: Files, runs: int) -> list[Line]:
    """Each site is installed in a profile on disk, as an app is, and then opened with its server stopped."""
    kept = "html[data-snapshot=kept]"
    sites = (
        (release_files(), "", "html[data-offline=ready]"),
        (release_files(LAST_RELEASE), "", kept),
        (files, _FIRST_ANSWER, kept),
    )
    times: list[list[float]] = [[] for _ in sites]
    with ExitStack() as stack:
        installed = []
        for site, path, settled in sites:
            folder = stack.enter_context(tempfile.TemporaryDirectory())
            profile = browser.browser_type.launch_persistent_context(folder, executable_path=find_chromium())
            stack.callback(profile.close)
            profile.add_init_script(NOTE_READY)
            with Server(site, caching=True) as server:
                _start_in(profile, server.url + path, settled)
            installed.append((profile, server.url + path, settled))
        for _ in range(3 * runs):
            for each, own in zip(installed, times, strict=True):
                own.append(_start_in(*each))
    before, last, now = map(statistics.median, times)
    against = f"{now / before:.2f} of release {FIRST_RELEASE}’s {before / 1000:.2f} s"
    return [
        Line("A later start, installed", f"{now / 1000:.2f} s", against, "0.65", now <= 0.65 * before),
        _beside_last_release(now, last),
    ]
