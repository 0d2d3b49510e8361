"""Helpers for tests. They need only the standard library, because many tests also run in the browser."""

import csv
import json
import re
from pathlib import Path

import pytest

from pulleycalc import InputError, calculate
from pulleycalc.calculators import find
from pulleycalc.web.app import App

TESTS = Path(__file__).parent
MOTOR_CONVEYOR = {"layout": "gravity", "belt_width": "36", "belt_speed": "300", "power": "50", "min_diameter": "16"}
PUBLISHED_PULL = {"capacity": "800 t/h", "belt_speed": "2.5 m/s", "length": "150 m", "lift": "18 m", "wrap": "210"}
PUBLISHED_PULL |= {"belt_weight": "16.44 kg/m", "carrying_idlers": "12.9 kg/m", "return_idlers": "4.4 kg/m"}
PUBLISHED_PULL |= {"idler_spacing": "1.2 m", "surface": "lagged", "takeup": "automatic"}
PUBLISHED_BELT = {"large_diameter": "10.25", "small_diameter": "2.53", "center_distance": "10.29"}
PUBLISHED_SHEAVE = {"power": "10", "rpm": "1750", "small_diameter": "7.6", "belt_length": "3226V723"}
PUBLISHED_SHEAVE |= {"center_distance": "24.2", "pulley_weight": "19", "bearing_span": "12", "offset": "5"}


def published(name):
    def cell(text):
        return float(text) if re.fullmatch(r"[0-9.]+", text) else text

    lines = (TESTS / "validation/published" / f"{name}.csv").read_text().splitlines()
    return [{key: cell(text) for key, text in row.items()} for row in csv.DictReader(lines)]


def values(result):
    return {key: each["value"] for key, each in result.output_values().items()}


def outputs(name, units="us", **inputs):
    return values(calculate(name, inputs, units))


def base_case(name):
    """What a calculator's tests start from: a published case, which for most is their example."""
    cases = {"belt-pull": PUBLISHED_PULL, "belt-length": PUBLISHED_BELT, "overhung": PUBLISHED_SHEAVE}
    return cases.get(name) or find(name).example


def example(name, **changes):
    """The worked example's result, with some inputs changed. None removes one."""
    return calculate(name, base_case(name) | changes)


def loaded_conveyor(**changes):
    """belt-pull's worked example, as a conveyor's inputs."""
    load = {key: text for key, text in PUBLISHED_PULL.items() if key not in ("wrap", "takeup")}
    return load | {"known": "load"} | changes


def problems(name, **changes):
    with pytest.raises(InputError) as caught:
        example(name, **changes)
    return caught.value.problems


class FakeBrowser:
    def __init__(self, storage=None):
        self.storage = {} if storage is None else storage
        self.refusal = self.html = self.route = self.shared = ""
        self.downloads, self.posts, self.receipts = [], [], []
        self.requests = []  # each is the way that it went, its content and its receipt
        self.has_share_sheet = False
        self.capacity = None  # in characters, for all that is stored
        self.cancels = self.persisted = self.is_safari = False
        self.guarded = self.ticking = False
        self.keeps_folds = False  # so that `html` is always the whole page

    def show(self, html, title, fresh):
        self.html = str(html)

    def holds(self, element_id):
        return self.keeps_folds and f'id="{element_id}"' in self.html

    def locate(self, route, push):
        self.route = route

    def address(self):
        return "https://example.org/calc/"

    def focus(self, selector):
        self.focused = selector

    def share(self, text):
        self.shared = text

    def download(self, name, media_type, content, receipt=""):
        self.downloads.append((name, content))
        if receipt and not self.cancels:
            self.receipts.append(receipt)

    def post(self, kind, text):
        self.posts.append((kind, json.loads(text)))

    def post_form(self, address, form, receipt):
        self.requests.append((address, form, receipt))

    def ask_host(self, text, receipt):
        self.requests.append(("host", json.loads(text), receipt))

    def share_with_app(self, title, text, receipt):
        self.requests.append(("app", text, receipt))

    def can_share(self):
        return self.has_share_sheet

    def later(self):
        self.ticking = True

    when_idle = later

    def print(self):
        self.printed = self.html

    def guard(self, unsaved):
        self.guarded = unsaved

    def read(self, key):
        return self.storage.get(key, "")

    def write(self, key, text):
        others = sum(len(each) for name, each in self.storage.items() if name != key)
        if text and self.capacity is not None and others + len(text) > self.capacity:
            return "full"
        if not self.refusal:
            self.storage.pop(key, None)
            self.storage.update({key: text} if text else {})
        return self.refusal

    def stored(self):
        return "\n".join(self.storage)

    def persist(self):
        self.persisted = True

    def forgets(self):
        return self.is_safari


class Tab:
    """The page, driven without a browser. Tabs given the same `storage` share a device."""

    def __init__(self, route="", storage=None, **settings):
        self.browser = FakeBrowser(storage)
        self.browser.route = route
        self.app = App(self.browser, json.dumps(settings))
        self.app.start(route)

    @property
    def text(self):
        return re.sub(r"\s+", " ", re.sub(r"<[^>]*>", " ", self._unbroken()))

    def follow(self, label):
        self.go(re.search(rf'href="([^"]*)">{label}', self.browser.html)[1].replace("&amp;", "&"))

    def reloaded(self, route=None, **settings):
        """A new page on the same device, by default at the same address."""
        return Tab(self.browser.route if route is None else route, self.browser.storage, **settings)

    def _unbroken(self):
        return re.sub(r'<span class="whole">([^<]*)</span>', r"\1", self.browser.html)

    def go(self, route):
        self.browser.route = route
        self.app.handle("route", route)

    def type(self, name, text, pause=True):
        """Types in a field. Without the `pause` that follows, the page is as it is between two keys."""
        if f'name="{name}"' not in self.browser.html and not self.app.visit.is_engineering:
            self.press("engineering")  # as a user would, who did not see the field
        assert f'name="{name}"' in self.browser.html
        self.app.handle("typing", name, text)
        if pause:
            self.app.handle("pause")

    def press(self, action, argument=""):
        assert f'data-do="{action}" data-argument="{argument}"' in self.browser.html
        self.app.handle("do", action, str(argument))
        while self.browser.receipts:
            self.app.handle("delivered", self.browser.receipts.pop())

    def choose_file(self, name, content):
        self.app.handle("file", name, content)
        self.finish()

    def finish(self):
        """Lets work that is done in slices run to its end."""
        while self.browser.ticking:
            self.browser.ticking = False
            self.app.handle("tick")

    def field(self, name):
        return re.search(rf'name="{name}"[^>]* value="([^"]*)"', self.browser.html)[1]

    def note(self, name):
        """The line under a field, with what only a screen reader is told."""
        return re.sub(r"<[^>]*>", "", re.search(rf'<p id="note-{name}">(.*?)</p>', self.browser.html)[1])

    def placeholder(self, name):
        return re.search(rf'name="{name}"[^>]* placeholder="([^"]*)"', self.browser.html)[1]

    @property
    def verdict_words(self):
        """What the bar says above the answer."""
        return re.search(r'<span class="verdict">([^<]*)', self.browser.html)[1]

    def output(self, key):
        found = re.search(rf'data-output="{key}"[^>]*>([^<]*)<', self._unbroken())
        return found and found[1]


def quote_event(link):
    """What an embedding site is told of the quote of a design's link."""
    return Tab(link.replace("?", "/quote?", 1), framed=True).browser.posts[-1][1]


def job_of(*links):
    """A tab at a new job that holds these designs, and the job's route."""
    tab = Tab(links[0])
    tab.press("choose_job")
    job = tab.browser.route.rpartition("/")[0]
    for link in links[1:]:
        tab.go(link)
        tab.press("choose_job")
        tab.press("save", job.rpartition("/")[2])
    tab.go(job)
    return tab, job
