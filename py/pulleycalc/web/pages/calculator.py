"""One calculator: its form, answer, drawing, checks and working."""

from collections.abc import Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, Self

from pulleycalc import calculators
from pulleycalc.quantities.reading import ReadError
from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.widgets import (
    actions,
    button,
    fold,
    link,
)
from pulleycalc.web.entries import Entries
from pulleycalc.web.form import complaint, form
from pulleycalc.web.page import Visit
from pulleycalc.worksheet.fields import InputError, read_value
from pulleycalc.worksheet.result import Result

from .tool import ToolPage, link_marks

if TYPE_CHECKING:
    from pulleycalc.jobs.project import Item

# What the pulleys of one conveyor have in common.
_FRAME = (
    "face",
    "bearing_centers",
    "block_centers",
    "belt_width",
    "steel",
    "limits",
    "stock",
    "life",
    "target_life",
    "kind",
)


class CalculatorPage(ToolPage):
    def __init__(self, visit: Visit, name: str) -> None:
        super().__init__(visit)
        self.calculator = calculators.find(name)
        self.name, self.title, self.purpose = name, self.calculator.title, self.calculator.purpose
        self.entries = Entries(self.calculator.fields, visit.units, visit.marks)
        self.result: Result | None = None
        self.problems: dict[str, str] = {}
        self.kept: tuple[Result, str] | None = None  # an option to compare with, and its link

    @classmethod
    def from_link(cls, visit: Visit, name: str, values: dict[str, str]) -> Self:
        page = cls(visit, name)
        marks = link_marks(values)
        if values:
            page.entries.load(values, marks=marks)
            page.touched = True
        else:
            page.entries.load(page.calculator.example, "us")
        page.recalculate()
        visit.focus = "[aria-invalid]" if page.problems else ""
        return page

    @classmethod
    def from_item(cls, visit: Visit, item: "Item") -> Self:
        page = cls(visit, item.kind)
        page.entries.load(item.inputs, marks=item.marks)
        page.recalculate()
        return page

    def forms(self) -> list[Entries]:
        return [self.entries]

    def item(self) -> "Item":
        from pulleycalc.jobs.project import Item

        item = Item(self.name, self.title, self.visit.units, self.entries.values())
        item.marks = "ask" if self.in_doubt() else "point"
        item.record(self.result)
        return item

    def run(self) -> Result:
        return self.calculator.run(self.entries.values(), self.visit.units, self.entries.marks)

    def recalculate(self) -> None:
        try:
            self.result, self.problems = self.run(), {}
        except InputError as error:
            self.result, self.problems = None, error.problems
        self.entries.picked = {each.key: each.text for each in self.result.choices} if self.result else {}

    def outcome(self) -> Result | None:
        return self.result

    def _remember(self, key: str) -> None:
        """Keep a size of the frame that was typed here, for the next hand-off to this calculator."""
        if key not in _FRAME:
            return
        kept, field = self.visit.remembered.setdefault(self.name, {}), self.entries.by_key[key]
        kept.pop(key, None)
        with suppress(ReadError):
            value = read_value(field, self.entries.shown(key), self.visit.units, self.entries.marks)
            if not isinstance(value, tuple):
                kept[key] = value

    def result_event(self) -> Mapping[str, object]:
        return self.event(self.result.to_dict() if self.result else None, self.problems)

    def folded_answer(self) -> Html:
        """The answer of a form that has many assumptions."""
        if self.result is None:
            return html.answer(
                "ask", complaint(self.entries, self.problems), self.drop_button()
            ) + html.folded_assumptions([], [])
        fields = filter(None, (self.calculator.field_named(each.key) for each in self.result.assumptions))
        assumed = html.folded_assumptions(self.result.assumptions, [field.label for field in fields])
        return html.headline(self.result, live=True) + assumed

    def other_buttons(self) -> list[Html]:
        compare = button("Compare", "compare") if self.result and not self.kept else NOTHING
        return [compare, button("Print", "print"), self.batch_link()]

    def _comparison(self, result: Result) -> Html:
        if self.kept is None:
            return NOTHING
        from pulleycalc.render.comparison import comparison

        kept, address = self.kept
        buttons = actions(link("Go back to A", address, "button"), button("Stop comparing", "compare"))
        table = comparison(("A: as it was", kept), ("B: as it is now", result))
        return markup('<section id="comparing" class="stack" tabindex="-1">{}{}</section>', table, buttons)

    def body(self, result: Result) -> Html:
        return html.body(result)

    def backing(self, result: Result) -> Html:
        parts = [
            self._comparison(result),
            markup('<div class="printed">{}</div>', html.inputs(result.inputs, result.units)),
            self.body(result),
            html.handoffs(result, self.visit.offered, self.visit.remembered),
        ]
        if result.steps:
            working = NOTHING
            if not self.visit.typing:
                working = html.steps(result.steps, result.units) + html.sources(result.steps)
            parts.append(fold("working", "Working, with sources", working, style="unfolds"))
        return join(parts)

    def _answer_and_backing(self) -> tuple[Html, Html]:
        """The answer, and everything that backs it."""
        if self.result is None:
            waiting = markup('<p class="waiting">The drawing, checks and working appear once every field is right.</p>')
            return html.ask(complaint(self.entries, self.problems), self.drop_button()), waiting
        return html.answer_of(self.result, live=True), html.choices(self.result.choices) + self.backing(self.result)

    def form_html(self, problems: Mapping[str, str]) -> Html:
        rows = NOTHING
        if "s1.length" in self.entries.by_key:
            from pulleycalc.web.sections import section_rows  # few forms have any

            rows = section_rows(self.entries, problems)
        resets = actions(button("Clear", "clear", style="quiet"), button("Worked example", "example", style="quiet"))
        fields = form(self.entries, problems, self.visit.folds, rows)
        return markup('<form id="inputs" aria-label="Inputs" novalidate>{}{}</form>', fields, resets)

    def html(self, level: int = 1) -> Html:
        self.visit.post("result", self.result_event)
        answer, backing = self._answer_and_backing()
        return markup(
            '<article class="tool" id="tool-{name}">{heading}{answer}{form}'
            '<section class="result" aria-label="Result"><div class="backing">{backing}</div>{keeping}</section>'
            "</article>",
            name=self.name,
            heading=self.heading(level),
            answer=answer,
            form=self.form_html(self.problems),
            backing=backing,
            keeping=self.keeping(*self.other_buttons()),
        )

    def on_input(self, name: str, text: str) -> None:
        super().on_input(name, text)
        if name in self.entries.by_key:
            self.entries.set(name, text)
            self._remember(name)
            self.changed()

    def start_over(self, texts: Mapping[str, str], said: str) -> None:
        self.offer_undo(said)
        self.entries.load(texts, "us")
        self.changed()

    def do_compare(self, _: str) -> None:
        self.kept = (self.result, self.link()) if self.result and not self.kept else None
        self.visit.focus = "#comparing" if self.kept else "[data-do=compare]"

    def do_add_section(self, _: str) -> None:
        from pulleycalc.web.sections import add_section

        add_section(self.entries)
        self.changed()
        self.visit.focus = f'[name="s{self.entries.rows}.length"]'

    def do_remove_section(self, number: str) -> None:
        from pulleycalc.web.sections import remove_section

        self.offer_undo(f"Section {number} is removed.")
        remove_section(self.entries, int(number))
        self.changed()
        self.visit.focus = "[data-do=undo]"

    def do_clear(self, _: str) -> None:
        self.start_over({}, "The form is cleared.")
        self.visit.focus = "[aria-invalid]"

    def do_example(self, _: str) -> None:
        self.start_over(self.calculator.example, "The worked example is filled in.")
