"""One pulley: a calculator's usual page, with its order, and the working of each part."""

import time
from collections.abc import Mapping
from contextlib import suppress
from functools import partial

from pulleycalc.calculators._pulley.form import FIELDS, OPTIONAL_PARTS, In
from pulleycalc.calculators._pulley.from_line import prepare
from pulleycalc.calculators.pulley_fields import Own
from pulleycalc.quantities.reading import ReadError
from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, markup
from pulleycalc.render.widgets import actions, button, link
from pulleycalc.shop.parts import PULLEY_PARTS, copied_text, own_units
from pulleycalc.shop.pulley_result import PulleyResult
from pulleycalc.shop.schedule import Entry, part_entries
from pulleycalc.web import outcome
from pulleycalc.web.page import Page, Visit
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.inputs import Prepared
from pulleycalc.worksheet.result import PartKind, Result
from pulleycalc.worksheet.values import input_text, read_value

from .pulley_parts import parts, picked
from .stocked import StockedPage

_AROUND_IT = {field.key for field in (In.WRAP, In.DRIVE_WRAP, In.TAKEUP_TENSION, In.BELT, Own.OVERHUNG_LOAD)}
_OWN_PAGE = ("drive-train",)
_SIZES = {*(field for field in FIELDS if not field.group), In.CIRCUMFERENCE, In.OVER_LAGGING}


def _with_a_drive(result: Result) -> PulleyResult | None:
    """What is to be ordered, if it includes the drive."""
    ordered = result.to_order
    return ordered if isinstance(ordered, PulleyResult) and ordered.pulley and ordered.pulley.service.drive else None


class PulleyPage(StockedPage):
    result: PulleyResult | None
    figures: list[Entry]  # of the pulley as it was given
    topic = ""  # the part whose working is showing
    elsewhere = frozenset(field.key for field in OPTIONAL_PARTS.values())  # as checkboxes beside the parts

    def run(self, inputs: Mapping[str, object], settle: bool = True) -> Result:
        """While keys are arriving, the V-belts that are on the page can stay there until the pause."""
        is_plain = self.forms.options is None and not self.topic
        if is_plain and not settle and self.visit.working_can_wait and self.visit.browser.holds("drive"):
            return self.calculator.draft(inputs, self.visit.units, self.forms.main.marks)
        return super().run(inputs, settle)

    def recalculate(self) -> None:
        super().recalculate()
        self.offers = {}
        if In.DESCRIPTION.key in self.forms.main.values():
            self._show_the_line()
        if self.result and self.result.pulley:
            self.figures = part_entries(self.result.pulley)
            self.picked = {**self.picked, **picked(self.figures, self.result)}

    def _show_the_line(self) -> None:
        """How the description was read, and what it fills in, even while something else is still needed."""
        entries, line = self.forms.main, self._line()
        filled = {}
        for key in line.filled:
            field = entries.by_key[key]
            with suppress(ReadError):
                filled[key] = input_text(field, read_value(field, line.raw[key], entries.system), entries.system)
        self.picked = {**filled, **self.picked}
        self.read_as = {**line.read_as, **self.read_as}
        if line.overriding:
            self.offers = {In.DESCRIPTION.key: button("Use the line instead", "use_line")}
        if item := self.visit.has_stock and self.visit.shelf.find(entries.values()[In.DESCRIPTION.key]):
            if self.problems:
                self.problems = {In.DESCRIPTION.key: f"{item.part_number} is a stock number. Fill in its sizes."}
            filled_in = f"{In.DESCRIPTION.key}={item.pulley.description}"
            self.offers = {In.DESCRIPTION.key: button(f"Fill in stock pulley {item.part_number}", "enter", filled_in)}

    def _line(self) -> Prepared:
        return prepare(self.forms.inputs(), self.forms.main.system, self.forms.main.marks)

    def do_use_line(self, _: str) -> None:
        self.change(
            self.forms.with_main(self.forms.main.without(self._line().overriding)), "The line’s sizes are in use."
        )

    def enter(self, name: str, text: str) -> None:
        field = self.forms.main.by_key.get(name)
        if name.startswith(outcome.PART):
            with_part = OPTIONAL_PARTS[PartKind(name.removeprefix(outcome.PART))]
            self.change(self.forms.with_texts({with_part.key: "" if text else "no"}))
        elif self.forms.is_example and field in _SIZES:
            # The example is a load. It says nothing of the user's own pulley, which can be ordered with no load.
            self.change(self.without_example(self.forms).with_texts({name: text}))
        else:
            super().enter(name, text)

    def to_order(self, result: Result) -> Html:
        if result.is_pending and not result.ok:
            return markup('<div id="order"><p class="soft">Looking for a pulley that passes…</p></div>')
        if not result.parts:
            return markup('<div id="order"><p class="soft">There is nothing to order until a pulley passes.</p></div>')
        buttons = self.order_buttons(
            button("Copy", "copy_order", style=self.main_style),
            link("Drawing", self.drawing_route(), "button"),
            link("Report", self.document_route("report"), "button"),
        )
        table = outcome.parts_table(result, OPTIONAL_PARTS, PULLEY_PARTS)
        order = markup('<div id="order"><div id="order-line">{}</div>{}</div>', table, buttons)
        return self.stock_html() + order + self._drive(result)

    def _drive(self, result: Result) -> Html:
        """The drive's parts are folded, since someone who is replacing a pulley may not want them."""
        ordered = _with_a_drive(result)
        if ordered is None:
            return NOTHING

        def parts_fold() -> Html:
            kinds = {part.kind for part in result.parts}.difference(PULLEY_PARTS)
            kind = dict(Own.DRIVE.choices)[str(ordered.decided[Own.DRIVE.key])]
            drawing = html.drawings(ordered)
            change = actions(button("Choose another type of drive", "go_to", Own.DRIVE.key)) + self.links_to(
                result, _OWN_PAGE
            )
            return outcome.folded("drive-parts", kind, outcome.parts_table(result, kinds=kinds) + drawing + change)

        return self.at_the_pause("drive", parts_fold)

    def next_steps(self, result: Result) -> Html:
        """With a drive to order, its link is with its parts, and the drum's is with the math."""
        return NOTHING if _with_a_drive(result) else super().next_steps(result)

    def choices(self, result: Result) -> Html:
        """Those that the pulley rests on but its parts list does not show, such as a snub or a counterweight."""
        ordered = result.to_order or result
        listed = [each for each in ordered.choices if each.key in _AROUND_IT and each.key not in result.origins]
        return outcome.choices(listed, most_in_the_open=len(_AROUND_IT))

    def details(self, result: Result) -> tuple[Html, Html]:
        assert isinstance(result, PulleyResult)
        pulley = result.pulley
        if pulley is None:
            return NOTHING, NOTHING

        def tiles() -> Html:
            title = (
                "Tap a part to see the math."
                if result.ok
                else "This is the pulley that fails. Tap a part to see the math."
            )
            drum = self.links_to(result, ("drum",)) if _with_a_drive(result) else NOTHING
            each = parts(pulley, self.figures, result, self.topic, self.visit.offered)
            return markup('<div class="screen"><p class="subhead">{}</p>{}{}</div>', title, each, drum)

        return NOTHING, self.at_the_pause("tiles", tiles)

    def drawing_page(self) -> Page:
        from pulleycalc.jobs.quote_heading import title_block
        from pulleycalc.shop.drawing import shop_drawing

        from .drawing import DrawingPage

        if not (self.result and self.result.orders):
            raise InputError({"drawing": "No pulley passes with these inputs, so there is nothing to draw."})
        [order] = self.result.orders
        details = self.saved.job.project.details if self.saved else {}
        title = (self.saved and self.saved.item.own_name) or order.title
        block = title_block(title, details, time.strftime("%Y-%m-%d"), self.visit.company)
        draw, back = partial(shop_drawing, order, block), self.route() or self.place()
        return DrawingPage(self.visit, draw, back, order.fault, own_units(order.spec))

    def do_working(self, topic: str) -> None:
        self.topic = "" if topic == self.topic else topic

    def do_copy_order(self, _: str) -> None:
        for order in self.result.orders if self.result else []:
            self.visit.browser.share(copied_text(order))


PAGE = PulleyPage


def open_page(visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    if path[:1] in (["report"], ["quote"]):
        from .documents import open_document

        return open_document("pulley", visit, path, values)
    page = PulleyPage.from_link(visit, "pulley", values)
    return page.drawing_page() if path == ["drawing"] else page
