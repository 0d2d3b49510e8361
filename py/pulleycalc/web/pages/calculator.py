"""One calculator: its form, answer, drawing, checks and working."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING, Self

from pulleycalc import calculators
from pulleycalc.quantities.reading import ReadError
from pulleycalc.quantities.units import System
from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.terms import terms
from pulleycalc.render.widgets import (
    actions,
    button,
    fold,
    link,
)
from pulleycalc.web.entries import Entries, as_example
from pulleycalc.web.form import complaint, form
from pulleycalc.web.page import Visit
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.guesses import Origin
from pulleycalc.worksheet.handoffs import origin_lists
from pulleycalc.worksheet.result import Result
from pulleycalc.worksheet.values import read_value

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


def _kept(element_id: str) -> Html:
    """The browser keeps what it has here. A pause, a click on a link and printing each bring it up to date."""
    return markup('<div id="{}" data-keep></div>', element_id)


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
            page.entries.load(as_example(page.calculator.example_in(visit.units)))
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

        item = Item(self.name, self.title, self.visit.units, self.marked_values())
        item.marks = "ask" if self.in_doubt() else "point"
        item.record(None if self.is_pending else self.result)  # what is typed is kept at once, and the results follow
        return item

    @property
    def is_example(self) -> bool:
        """Nothing here is the user's own yet."""
        return bool(self.entries.from_example()) and not self.entries.own_values()

    @property
    def is_pending(self) -> bool:
        """The result's remedies and questions are waiting for a pause in the typing."""
        return bool(self.result and self.result.is_pending)

    def marked_values(self) -> dict[str, str]:
        """The main form's values, with the lists of origins that links and jobs keep."""
        return self.entries.values() | origin_lists(self.origins())

    def inputs(self) -> dict[str, str]:
        """Once the user types, whatever is left of the example counts as an assumption."""
        return self.entries.values() if self.is_example else self.marked_values()

    def run(self, inputs: Mapping[str, str], settle: bool = True) -> Result:
        return self.calculator.run(inputs, self.visit.units, self.entries.marks, settle)

    def recalculate(self) -> None:
        try:
            self.result, self.problems = self.run(self.inputs(), settle=not self.visit.typing), {}
            self.result.is_example = self.is_example
        except InputError as error:
            self.result, self.problems = None, error.problems
        self.entries.picked = {each.key: each.text for each in self.result.choices} if self.result else {}

    def settle(self) -> None:
        if self.is_pending:
            self.changed()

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
        """An example is sent with its values as assumptions, so that no host can take it for a visitor's pass."""
        is_example = self.is_example
        result = self.run(self.marked_values()) if self.result and is_example else self.result
        return {**self.event(result.to_dict() if result else None, self.problems), "example": is_example}

    def left_over(self) -> list[str]:
        """The example's values that are among the user's own, in words."""
        named = [each.named(key) for each in self.forms() for key in each.from_example() if key in each.by_key]
        return named if named and not self.is_example else []

    def complaint(self) -> str:
        """What is wrong with the inputs, in a short paragraph."""
        return complaint(self.entries, self.problems)

    def answer(self) -> Html:
        """The answer with its questions, or what stands in the way of one. An embedding site is told it too."""
        if not self.is_pending:
            self.visit.post("result", self.result_event)
        if self.result is None:
            return html.ask(self.complaint(), self.drop_button(), self.left_over())
        return html.answer_of(self.result, live=True, left_over=self.left_over())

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

    def at_the_pause(self, element_id: str, write: Callable[[], Html]) -> Html:
        """A section that stays as it was while keys are arriving. One that is not on the page yet cannot wait."""
        if self.visit.typing and self.visit.browser.holds(element_id):
            return _kept(element_id)
        return markup('<div id="{}" class="backing">{}</div>', element_id, write())

    def body(self, result: Result) -> Html:
        return html.body(result)

    @cached_property
    def _labels(self) -> str:
        fields = self.calculator.listed_fields
        return " ".join(
            f"{each.label} {each.hint} {' '.join(dict(each.choices).values())}" for each in fields if not each.group
        )

    def other_words(self) -> str:
        """What the page shows outside its form and its result, for the abbreviations in it."""
        return ""

    def _estimates(self, result: Result) -> Html:
        """Until the pause it is not known which of them are questions, so the browser keeps the last list."""
        if (
            result.is_pending
            and self.visit.working_can_wait
            and (result.estimates or self.visit.browser.holds("estimates"))
        ):
            return markup(
                '<details id="estimates" class="fold unfolds" data-keep><summary>What we estimated</summary></details>'
            )
        return html.estimates(result.estimates, live=True)

    def _small_print(self, result: Result, body: Html) -> tuple[Html, Html, Html]:
        """The inputs for printing, the hand-offs and the abbreviations. A key need not wait for any of them."""
        if self.visit.typing:
            return _kept("printed-inputs"), _kept("handoffs"), _kept("terms")
        inputs = html.inputs(result.inputs, result.units)
        handoffs = html.handoffs(result, self.visit.offered, self.visit.remembered)
        estimates = (each.text for each in result.estimates)
        explained = terms(result.summary, self._labels, self.other_words(), inputs, body, handoffs, *estimates)
        return (
            markup('<div id="printed-inputs" class="printed">{}</div>', inputs),
            markup('<div id="handoffs">{}</div>', handoffs),
            markup('<div id="terms">{}</div>', explained),
        )

    def backing(self, result: Result) -> Html:
        comparison, body = self._comparison(result), self.body(result)
        inputs, handoffs, explained = self._small_print(result, comparison + body)
        parts = [comparison, inputs, body, handoffs, self._estimates(result), explained]
        if result.steps:
            working = NOTHING
            if not self.visit.working_can_wait:
                working = html.steps(result.steps, result.units) + html.sources(result.steps)
            parts.append(fold("working", "Working, with sources", working, style="unfolds"))
        return join(parts)

    def _answer_and_backing(self) -> tuple[Html, Html]:
        """The answer, and everything that backs it."""
        if self.result is None:
            waiting = markup('<p class="waiting">The drawing, checks and working appear once every field is right.</p>')
            return self.answer(), waiting
        return self.answer(), self.choices(self.result) + self.backing(self.result)

    def choices(self, result: Result) -> Html:
        """What was chosen for the blanks. A choice that came in a link is in its own field already."""
        return html.choices([each for each in result.choices if each.key not in result.origins])

    def _whose(self) -> str:
        if self.is_example:
            return "An example: type over it"
        return "Your figures, and ours in italics" if self.origins() else "Your figures"

    def form_html(self, problems: Mapping[str, str]) -> Html:
        rows = NOTHING
        if "s1.length" in self.entries.by_key:
            from pulleycalc.web.sections import section_rows  # few forms have any

            rows = section_rows(self.entries, problems)
        return markup(
            '<form id="inputs" aria-label="Inputs" novalidate><div class="whose"><p>{}</p>{}</div>{}{}</form>',
            self._whose(),
            button("Clear", "clear", style="quiet"),
            form(self.entries, problems, self.visit.folds, rows),
            actions(button("Fill in the example", "example", style="quiet")),
        )

    def html(self, level: int = 1) -> Html:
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
            if self.entries.by_key[name].choices:
                self._drop_refused_example(name)

    def _lifts_refusal(self, key: str, choice: str) -> bool:
        """Whether a choice is no longer refused once this optional value is blank."""
        try:
            self.run({**self.inputs(), key: ""}, settle=False)
        except InputError as error:
            return not error.problems.keys() & {choice, key}
        return True

    def _drop_refused_example(self, choice: str) -> None:
        """Blank the example's values that do not go with a choice, since the user never gave them."""
        left = self.entries.from_example()
        refused = [key for key in left if key in self.problems]
        if choice in self.problems:
            refused += [key for key in left if self._lifts_refusal(key, choice)][:1]
        if refused:
            self.entries.typed = {key: entry for key, entry in self.entries.typed.items() if key not in refused}
            self.changed()

    def start_over(self, texts: Mapping[str, str], said: str) -> None:
        self.offer_undo(said)
        self.entries.load(texts)
        self.changed()

    def on_units(self) -> None:
        """An example that is untouched gives way to the one in the other units, whose figures are round there."""
        before = self.entries.system
        if before != self.visit.units and self.is_example and not self.saved and self._is_whole_example(before):
            self.entries.system = self.visit.units
            self.entries.load(as_example(self.calculator.example_in(self.visit.units)))
            for each in self.forms():
                each.system = self.visit.units
            self.recalculate()
        super().on_units()

    def _is_whole_example(self, system: System) -> bool:
        return self.calculator.example_in(system).items() <= self.entries.values().items()

    def do_keep_example(self, _: str) -> None:
        self.offer_undo("The example’s values are now your own.")
        kept = {name: None for name, origin in self.origins().items() if origin is Origin.EXAMPLE}
        for each in self.forms():
            each.mark(kept)
        self.changed()
        self.visit.focus = "[data-do=undo]"

    def do_drop_example(self, _: str) -> None:
        self.offer_undo("The example’s values are cleared.")
        self.drop_example()
        self.changed()
        self.visit.focus = "[aria-invalid], [data-do=undo]"

    def drop_example(self) -> None:
        for each in self.forms():
            each.drop_example()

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
        self.start_over(as_example(self.calculator.example_in(self.visit.units)), "The worked example is filled in.")
