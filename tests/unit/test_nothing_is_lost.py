"""Random visits against a simple model of what was typed.

The model knows nothing of the page's own state: it is compared with the HTML, the stored text and the address.
"""

import json
import re
from collections import Counter
from copy import deepcopy
from dataclasses import dataclass, field
from html import unescape
from urllib.parse import parse_qsl

from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule
from pytest import approx

from tests.support import Tab

IN_SI = {"lbf": ("N", 4.4482216152605), "in": ("mm", 25.4), "": ("", 1)}
# By calculator, each field that is typed in: its US unit, and the figures to draw from. No figure starts another.
FIELDS = {
    "shaft": {"face": ("in", [26, 32, 38]), "bearing_centers": ("in", [48, 54]), "diameter": ("in", [1.5, 6])},
    "pulley": {
        "tension": ("lbf", [900, 1800, 4000]),
        "face": ("in", [32, 38]),
        "quantity": ("", [2, 3, 7]),
        "diameter": ("in", [10]),  # so small that the belt's minimum is asked for
        "min_diameter": ("in", [6, 8]),
    },
}
NO_SHAFT = "with_shaft"  # among a design's values while its shaft is unticked
LINKS = {
    "shaft": "#/shaft?load=9000&face=38&bearing_centers=48",
    "pulley": "#/pulley?role=tail&tension=1800&belt_width=30&belt_speed=300",
}


@dataclass
class Design:
    kind: str
    values: dict  # in US units
    units: str = "us"
    other: dict | None = None  # the option that is not picked
    picked: int = 1
    price: int | None = None
    other_price: int | None = None


@dataclass
class Model:
    drafts: dict
    items: list | None = None  # of the one job, once there is one
    customer: str = ""
    where: object = "shaft"  # a calculator's name, an item's index, "job" or "quote"
    units: str = "us"
    screen: dict = field(default_factory=dict)


def in_us(kind, key, text, units):
    """A figure as it is shown, stored or linked. It may have its unit after it."""
    us = FIELDS[kind][key][0]
    si, factor = IN_SI[us]
    found = re.fullmatch(r"([0-9.]+)(?: ([0-9]+)/([0-9]+))? ?([a-zA-Z]*)", text)
    number = float(found[1]) + (int(found[2]) / int(found[3]) if found[2] else 0)
    return number / factor if found[4] == si != "" or (not found[4] and units == "si") else number


def figures(kind, texts, units):
    found = {key: in_us(kind, key, texts[key], units) for key in FIELDS[kind] if texts.get(key)}
    return found | ({NO_SHAFT: 0} if texts.get(NO_SHAFT) == "no" else {})


def boxes(tab):
    found = re.findall(r'<input id="in-([^"]*)"[^>]* value="([^"]*)"', tab.browser.html)
    unticked = {NO_SHAFT: "no"} if 'name="part.shaft" value="yes">' in tab.browser.html else {}
    return {name: unescape(text) for name, text in found if not name.startswith("answer.")} | unticked


def shown(tab, kind):
    return figures(kind, boxes(tab), "si" if 'data-argument="si" aria-pressed="true"' in tab.browser.html else "us")


def answer(tab):
    outputs = re.findall(r'data-output="([^"]*)"[^>]*>(.*?)</(?:dd|b)>', tab.browser.html)
    return outputs, 'class="answer ask"' in tab.browser.html


def has_a_pulley_to_quote(visit):
    return any(item.kind == "pulley" for item in visit.model.items or [])


class Visit(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.tab = Tab(LINKS["pulley"])
        self.tab.go(LINKS["shaft"])
        drafts = {
            kind: Design(kind, figures(kind, dict(parse_qsl(link.partition("?")[2])), "us"))
            for kind, link in LINKS.items()
        }
        self.model = Model(drafts)
        self.job = ""
        self.done, self.undone = [], []  # each step is the model before it and after it, and whether it changed the job

    @initialize(saved=st.sampled_from([2, 1, 0]))
    def begin_a_job(self, saved):
        for _ in range(saved):
            self.go("pulley")
            self.save_this()

    @property
    def design(self):
        where = self.model.where
        return self.model.items[where] if isinstance(where, int) else self.model.drafts.get(where)

    def before(self):
        self.model.screen = boxes(self.tab)
        return deepcopy(self.model)

    def step(self, before, changes_job=None):
        if changes_job is None:
            changes_job = before.where not in LINKS
        self.done.append((before, self.before(), changes_job))
        self.undone = []

    def type_figure(self, tab, design, key, value, box=""):
        factor = IN_SI[FIELDS[design.kind][key][0]][1] if design.units == "si" else 1
        tab.type(box + key, f"{value * factor:.10g}")
        design.values[key] = value

    def another_figure(self, data, design):
        not_these = {"diameter", "min_diameter"} if design.kind == "pulley" else set()  # they are for the question
        key = data.draw(st.sampled_from(sorted(FIELDS[design.kind].keys() - not_these)))
        others = [each for each in FIELDS[design.kind][key][1] if each != approx(design.values.get(key, 0))]
        return key, data.draw(st.sampled_from(others))

    # On a design's page

    def go_to_a_design(self, data):
        """Stay on the one that is open, or go to any."""
        here = [self.model.where] if self.design else []
        where = data.draw(st.sampled_from([*here, *range(len(self.model.items or [])), *LINKS]))
        if [where] != here:
            self.go(where)
        return self.before(), self.design

    @rule(data=st.data())
    def type(self, data):
        before, design = self.go_to_a_design(data)
        self.type_figure(self.tab, design, *self.another_figure(data, design))
        self.step(before)

    def go_to_a_pulley(self, data):
        saved = [index for index, item in enumerate(self.model.items or []) if item.kind == "pulley"]
        self.go(data.draw(st.sampled_from([*saved, "pulley"])))
        return self.before(), self.design

    @rule(data=st.data(), answer=st.sampled_from(FIELDS["pulley"]["min_diameter"][1]))
    def answer_a_question_in_its_own_box(self, data, answer):
        before, design = self.go_to_a_pulley(data)
        if "diameter" not in design.values:
            self.type_figure(self.tab, design, "diameter", 10)
            self.step(before)
        if "min_diameter" not in design.values and design.values["tension"] < 4000:
            before = self.before()
            self.type_figure(self.tab, design, "min_diameter", answer, box="answer.")
            self.step(before)

    @rule(data=st.data())
    def tick_or_untick_the_shaft(self, data):
        before, design = self.go_to_a_pulley(data)
        assert 'name="part.shaft"' in self.tab.browser.html
        was_ticked = design.values.pop(NO_SHAFT, None) is None
        self.tab.type("part.shaft", "" if was_ticked else "yes")
        design.values |= {NO_SHAFT: 0} if was_ticked else {}
        self.step(before)

    @rule()
    def clear(self):
        self.go("shaft")
        before = self.before()
        if self.design.values:
            self.tab.press("clear")
            self.design.values = {}
            self.step(before)

    @rule()
    def take_advice(self):
        self.go("shaft")
        before, design = self.before(), self.design
        if design.values.get("diameter") != approx(1.5):
            self.type_figure(self.tab, design, "diameter", 1.5)
            self.step(before)
        if 'data-do="apply"' in self.tab.browser.html:
            before = self.before()
            self.tab.press("apply")
            design.values["diameter"] = shown(self.tab, "shaft")["diameter"]
            assert design.values["diameter"] > 1.5
            self.step(before)

    @rule(data=st.data())
    def switch_units(self, data):
        before, design = self.go_to_a_design(data)
        self.model.units = design.units = "si" if self.model.units == "us" else "us"
        self.tab.press("units", self.model.units)
        self.step(before)

    @rule(data=st.data(), keeps_both=st.booleans())
    def compare_or_take_the_other_option(self, data, keeps_both):
        before, design = self.go_to_a_design(data)
        if design.other is not None:
            design.picked = 1 - design.picked
            self.tab.press("pick" if keeps_both else "keep_only", design.picked)
            design.values, design.other = design.other, design.values if keeps_both else None
            design.price, design.other_price = design.other_price or design.price, design.price
            self.step(before)
        elif 'data-do="compare"' in self.tab.browser.html:
            self.tab.press("compare")
            design.other, design.other_price, design.picked = dict(design.values), design.price, 1
            self.step(before)

    def save_this(self):
        before, model = self.before(), self.model
        self.tab.press("choose_job")
        if model.items is not None:
            self.tab.press("save", self.job.rpartition("/")[2])
        self.job = self.tab.browser.route.rpartition("/")[0]
        model.items = [*(model.items or []), deepcopy(self.design)]
        model.where = len(model.items) - 1
        self.step(before, changes_job=True)

    @precondition(lambda self: len(self.model.items or []) < 4)
    @rule(kind=st.sampled_from(["pulley", "shaft"]))
    def save(self, kind):
        self.go(kind)
        self.save_this()

    @rule()
    def hand_off(self):
        """The frame is carried over, and the rest of what was typed can still be found."""
        self.go("shaft")
        before, link = self.before(), self.tab.browser.route
        was_typed = json.loads(self.tab.browser.storage["draft:shaft"])["typed"]
        self.tab.go("#/drive-tension")
        self.tab.follow("Size the drive shaft")
        if self.tab.browser.route == link:
            return
        now = shown(self.tab, "shaft")
        assert now.keys() <= {"face", "bearing_centers"}
        assert now == approx({key: self.design.values[key] for key in now}, rel=1e-5)
        assert not was_typed or link.replace("&", "&amp;") in self.tab.reloaded("#/jobs").browser.html
        self.model.drafts["shaft"] = Design("shaft", {key: self.design.values[key] for key in now}, self.model.units)
        self.step(before)

    # In the job

    @precondition(lambda self: 0 < len(self.model.items or []) < 4)
    @rule(data=st.data())
    def duplicate(self, data):
        self.go("job")
        before, items = self.before(), self.model.items
        index = data.draw(st.integers(0, len(items) - 1))
        self.tab.press("duplicate", index)
        items.append(deepcopy(items[index]))
        self.arrive(len(items) - 1)
        self.step(before)

    @precondition(lambda self: self.model.items)
    @rule(data=st.data())
    def delete(self, data):
        self.go("job")
        before = self.before()
        index = data.draw(st.integers(0, len(self.model.items) - 1))
        self.tab.press("delete", index)
        del self.model.items[index]
        self.step(before)

    def quote_box(self, data, ending):
        """A box on the quote, and its item."""
        name = data.draw(st.sampled_from([name for name in boxes(self.tab) if name.endswith(ending)]))
        return name, self.model.items[int(re.match("item([0-9]+)", name)[1]) - 1]

    @precondition(has_a_pulley_to_quote)
    @rule(data=st.data())
    def type_a_quantity_on_the_quote(self, data):
        self.go("quote")
        before = self.before()
        name, item = self.quote_box(data, ".quantity")
        item.values["quantity"] = 4 if item.values.get("quantity") == 5 else 5
        self.tab.type(name, str(item.values["quantity"]))
        self.step(before)

    @precondition(has_a_pulley_to_quote)
    @rule(data=st.data())
    def type_a_price(self, data):
        self.go("quote")
        before = self.before()
        name, item = self.quote_box(data, ".pulley.price")
        price = 100 + len(self.done) + max(each.price or 0 for each in self.model.items)
        self.tab.type(name, str(price))
        # Pulleys that are alike share a line, and their quantities are beside it.
        assembly = next(part for part in self.tab.browser.html.split('<li id="assembly-') if f'"{name}"' in part)
        for number in re.findall(r'name="item([0-9]+).p1.quantity"', assembly):
            self.model.items[int(number) - 1].price = price
        assert item.price == price
        self.step(before)

    @precondition(has_a_pulley_to_quote)
    @rule()
    def type_a_customer(self):
        self.go("quote")
        before = self.before()
        self.model.customer = "Bolt" if self.model.customer == "Acme" else "Acme"
        self.tab.type("company", self.model.customer)
        self.step(before)

    # Anywhere

    def arrive(self, where):
        """A draft is shown in the present units, and a saved item in its own."""
        self.model.where = where
        if isinstance(where, int):
            self.model.units = self.design.units
        elif self.design:
            self.design.units = self.model.units

    def go(self, where):
        routes = {"job": self.job, "quote": f"{self.job}/quote", "shaft": "#/shaft", "pulley": "#/pulley"}
        self.tab.go(f"{self.job}/{where + 1}" if isinstance(where, int) else routes[where])
        self.arrive(where)

    @rule(data=st.data())
    def leave(self, data):
        items = self.model.items
        self.go(
            data.draw(
                st.sampled_from(
                    ["pulley", "shaft"] if items is None else ["quote", "job", "pulley", "shaft", *range(len(items))]
                )
            )
        )

    @precondition(lambda self: self.done)
    @rule()
    def undo(self):
        self.tab.press("undo")
        self.undone.append(self.done.pop())
        self.expect(self.undone[-1][0])

    @precondition(lambda self: self.undone)
    @rule()
    def redo(self):
        self.tab.press("redo")
        self.done.append(self.undone.pop())
        self.expect(self.done[-1][1])

    def expect(self, model):
        """Every box has the very text that it had then. A quote that is not begun shows the next number."""
        self.model = deepcopy(model)
        assert boxes(self.tab) | {"reference": ""} == model.screen | {"reference": ""}
        if model.items is not None:
            self.job = "#/job/" + next(key for key in self.tab.browser.storage if key.startswith("job:"))[4:]

    @rule()
    def reload(self):
        self.tab = self.tab.reloaded(units=self.model.units)
        self.done, self.undone = [], []
        self.model.units = self.tab.app.visit.units if self.design is None else self.model.units

    @precondition(lambda self: self.model.items)
    @rule(data=st.data())
    def edit_in_a_second_tab(self, data):
        """This tab follows, and none of its steps may then undo that edit."""
        index = data.draw(st.integers(0, len(self.model.items) - 1))
        second, item = self.tab.reloaded(f"{self.job}/{index + 1}"), self.model.items[index]
        self.type_figure(second, item, *self.another_figure(data, item))
        self.tab.app.handle("storage", f"job:{self.job.rpartition('/')[2]}")
        for steps in (self.done, self.undone):
            while any(changes_job for _, _, changes_job in steps):
                del steps[0]
            for model in (model for step in steps for model in step[:2]):
                model.items, model.customer = deepcopy(self.model.items), self.model.customer

    # After every step

    def elsewhere(self, route):
        """Another tab, on a copy of the device."""
        return Tab(route, self.tab.browser.storage | {"units": self.model.units})

    @invariant()
    def the_screen_has_what_was_typed_and_its_address_reopens_it(self):
        if design := self.design:
            tabs = [self.tab, self.elsewhere(self.tab.browser.route)]
            if self.model.where in LINKS:
                tabs += [Tab(self.tab.browser.route), self.elsewhere(f"#/{design.kind}")]
            for tab in tabs:
                assert shown(tab, design.kind) == approx(design.values, rel=1e-5) and answer(tab) == answer(self.tab)
                assert ("option.a" in boxes(tab)) == (design.other is not None)

    @invariant()
    def nothing_that_was_typed_is_gone_from_the_device(self):
        storage, model = self.tab.browser.storage, self.model
        for kind, design in model.drafts.items():
            linked = dict(parse_qsl(json.loads(storage[f"draft:{kind}"])["link"].partition("?")[2]))
            other = {key.removeprefix("other."): text for key, text in linked.items() if key.startswith("other.")}
            assert figures(kind, linked, linked["units"]) == approx(design.values, rel=1e-5)
            assert figures(kind, other, linked["units"]) == approx(design.other or {}, rel=1e-5)
        jobs = [json.loads(text) for key, text in storage.items() if key.startswith("job:")]
        assert len(jobs) == (model.items is not None)
        for job in jobs:
            assert job.get("quote", {}).get("company", "") == model.customer
            for stored, item in zip(job["items"], model.items, strict=True):
                other = stored.get("options", {}).get("other", {}).get("inputs", {})
                assert figures(item.kind, stored["inputs"], stored["units"]) == approx(item.values, rel=1e-5)
                assert figures(item.kind, other, stored["units"]) == approx(item.other or {}, rel=1e-5)
                assert stored.get("lines", {}).get("p1.pulley", {}).get("price") == item.price

    @invariant()
    def undo_and_redo_are_offered_only_when_there_is_a_step(self):
        for name, steps in (("Undo", self.done), ("Redo", self.undone)):
            assert f'title="{name} the last change" aria-disabled="{str(not steps).lower()}"' in self.tab.browser.html

    @invariant()
    def a_quote_s_quantities_are_its_designs(self):
        if self.model.where == "quote":
            pulleys = [item.values for item in self.model.items if item.kind == "pulley"]
            count = sum(each.get("quantity", 1) for each in pulleys)
            shafts = sum(each.get("quantity", 1) for each in pulleys if NO_SHAFT not in each)
            for tab in (self.tab, self.elsewhere(self.tab.browser.route)):
                lines = re.findall(r'Quantity</small>([0-9]+).*?name="[^"]*\.(\w+)\.price"', tab.browser.html)
                counts = Counter(kind for quantity, kind in lines for _ in range(int(quantity)))
                assert counts == Counter(pulley=count, bushing=2 * count, shaft=shafts, bearing=2 * count)
                assert boxes(tab)["company"] == self.model.customer


TestVisit = Visit.TestCase
TestVisit.settings = settings(max_examples=settings().max_examples // 2, stateful_step_count=30)
