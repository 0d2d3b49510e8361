"""One calculator: its form, answer, drawing, checks and working."""

from collections.abc import Callable, Mapping
from functools import cached_property, partial

from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.svg import picture_html
from pulleycalc.render.terms import terms
from pulleycalc.render.widgets import actions, button, fold
from pulleycalc.web.carrying import carried_values
from pulleycalc.web.form import complaint, form
from pulleycalc.web.forms import Forms
from pulleycalc.web.links import example_design
from pulleycalc.web.picture import sketch_of
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.guesses import Cell, Origin
from pulleycalc.worksheet.result import Result, as_typed

from .options import OptionsPage


def _kept(element_id: str) -> Html:
    """The browser keeps what it has here. A pause, a click on a link and printing each bring it up to date."""
    return markup('<div id="{}" data-keep></div>', element_id)


class CalculatorPage(OptionsPage):
    problems: dict[str, str]
    picked: Mapping[str, str] = {}  # what the program chose for the blanks

    def run(self, inputs: Mapping[str, object], settle: bool = True) -> Result:
        return self.calculator.run(inputs, self.visit.units, self.forms.main.marks, settle)

    def recalculate(self) -> None:
        try:
            self.result, self.problems = self.run(self.forms.inputs(), settle=not self.visit.typing), {}
            self.result.is_example = self.forms.is_example
        except InputError as error:
            self.result, self.problems = None, error.problems
        self.picked = {each.key: each.text for each in self.result.choices} if self.result else {}

    def result_event(self) -> Mapping[str, object]:
        """What an embedding site is told. Bad input is told too, so that the site drops its last result.

        An example is sent with its values as assumptions, so that no host can take it for a visitor's pass.
        """
        forms = self.forms
        result = self.run(forms.inputs(as_marked=True)) if self.result and forms.is_example else self.result
        nothing = {"calculator": self.name, "units": self.visit.units, "ok": False, "summary": "", "outputs": {}}
        nothing |= {"verdict": "fail", "assumptions": []}
        entered = {"inputs": forms.values(), "origins": forms.origins, "example": forms.is_example}
        address = self.visit.browser.address() + self.link()
        return {**(result.to_dict() if result else nothing), **entered, "problems": self.problems, "link": address}

    def left_over(self) -> list[str]:
        """The example's values that are among the user's own, in words."""
        named = [each.named(key) for each in self.forms.every for key in each.from_example() if key in each.by_key]
        return named if named and not self.forms.is_example else []

    def complaint(self) -> str:
        """What is wrong with the inputs, in a short paragraph."""
        return complaint(self.forms.main, self.problems)

    def answer(self) -> Html:
        """The answer with its questions, or what stands in the way of one. An embedding site is told it too."""
        if not self.is_pending:
            self.visit.post("result", self.result_event)
        if self.result is None:
            has_unknown = any(each.unknown() for each in self.forms.every)
            drop = button("Leave it out", "drop") if has_unknown else NOTHING
            return html.ask(self.complaint(), drop, self.left_over())
        return html.answer_of(self.result, live=True, left_over=self.left_over())

    def other_buttons(self) -> list[Html]:
        compare = button("Compare", "compare") if self.result and not self.forms.options else NOTHING
        return [compare, button("Print", "print"), self.batch_link()]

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
        inputs = html.inputs(result.inputs, result.units, self.forms.origins)
        handoffs = html.handoffs(result, self.visit.offered, partial(carried_values, self.visit))
        estimates = (each.text for each in result.estimates)
        explained = terms(result.summary, self._labels, self.other_words(), inputs, body, handoffs, *estimates)
        return (
            markup('<div id="printed-inputs" class="printed">{}</div>', inputs),
            markup('<div id="handoffs">{}</div>', handoffs),
            markup('<div id="terms">{}</div>', explained),
        )

    def backing(self, result: Result) -> Html:
        body = self.body(result)
        inputs, handoffs, explained = self._small_print(result, body)
        parts = [inputs, body, handoffs, self._estimates(result), explained]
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
        forms = self.forms
        if forms.options:
            return forms.options.title(forms.options.picked)
        if forms.is_example:
            return "An example: type over it"
        if forms.main.carried():
            return "Some figures are carried over"
        return "Your figures, and ours in italics" if forms.origins else "Your figures"

    def picture(self) -> Html:
        picture = self.calculator.picture
        return picture_html(sketch_of(picture, self.forms.main, self.result), picture.shows) if picture else NOTHING

    def form_html(self, problems: Mapping[str, str]) -> Html:
        rows = NOTHING
        if "s1.length" in self.forms.main.by_key:
            from pulleycalc.web.sections import section_rows  # few forms have any

            rows = section_rows(self.forms.main, problems)
        return markup(
            '<form id="inputs" aria-label="Inputs" novalidate><div class="whose"><p>{}</p>{}</div>{}{}</form>',
            self._whose(),
            button("Clear", "clear", style="quiet"),
            form(self.forms.main, problems, self.visit.folds, rows, self.picked),
            actions(button("Fill in the example", "example", style="quiet")),
        )

    def html(self, level: int = 1) -> Html:
        answer, backing = self._answer_and_backing()
        return markup(
            '<article class="tool" id="tool-{name}">{heading}{picture}{answer}{form}'
            '<section class="result" aria-label="Result">{options}<div class="backing">{backing}</div>{keeping}'
            "</section></article>",
            name=self.name,
            heading=self.heading(level),
            picture=self.picture(),
            answer=answer,
            form=self.form_html(self.problems),
            options=self.options_html(),
            backing=backing,
            keeping=self.keeping(*self.other_buttons()),
        )

    def on_input(self, name: str, text: str) -> None:
        field = self.forms.main.by_key.get(name)
        if field is None:
            return super().on_input(name, text)
        self.change(self.forms.with_texts({name: text}))
        if field.choices:
            self._drop_refused_example(name)

    def _lifts_refusal(self, key: str, choice: str) -> bool:
        """Whether a choice is no longer refused once this optional value is blank."""
        try:
            self.run({**self.forms.inputs(), key: ""}, settle=False)
        except InputError as error:
            return not error.problems.keys() & {choice, key}
        return True

    def _drop_refused_example(self, choice: str) -> None:
        """Blank the example's values that do not go with a choice, since the user never gave them."""
        left = self.forms.main.from_example()
        refused = [key for key in left if key in self.problems]
        if choice in self.problems:
            refused += [key for key in left if self._lifts_refusal(key, choice)][:1]
        if refused:
            self.change(self.forms.with_main(self.forms.main.without(refused)))

    def _fill_in(self, values: Mapping[str, Cell | None], said: str) -> None:
        texts = {name: as_typed(value, self.visit.units) for name, value in values.items()}
        self.change(self.forms.with_texts(texts), said)

    def do_go_to(self, name: str) -> None:
        in_rows = name in ("length", "lift") and self.forms.main.rows
        self.visit.focus = f'[name="s1.{name}"]' if in_rows else f'[name="{name}"]'

    def do_take(self, name: str) -> None:
        outcome = self.outcome()
        taken = {each.key: each.taken for each in outcome.assumptions if each.key == name} if outcome else {}
        if taken:  # the question may have gone while its button was on show
            self._fill_in(taken, "The assumption is entered as your own value.")

    def do_apply(self, _: str) -> None:
        outcome = self.outcome()
        if outcome and outcome.advice:
            self._fill_in(outcome.advice.inputs, "The advice is entered.")

    def do_drop(self, _: str) -> None:
        self.change(self.forms.each(lambda form: form.without(form.unknown())))

    def do_keep_example(self, _: str) -> None:
        kept = {name: None for name, origin in self.forms.origins.items() if origin is Origin.EXAMPLE}
        self.change(self.forms.each(lambda form: form.marked(kept)), "The example’s values are now your own.")

    def without_example(self, forms: Forms) -> Forms:
        return forms.each(lambda form: form.without_example())

    def do_drop_example(self, _: str) -> None:
        self.change(self.without_example(self.forms), "The example’s values are cleared.")
        if self.problems:
            self.visit.focus = "[aria-invalid]"

    def do_add_section(self, _: str) -> None:
        from pulleycalc.web.sections import with_another_section

        self.change(self.forms.with_main(with_another_section(self.forms.main)))
        self.visit.focus = f'[name="s{self.forms.main.rows}.length"]'

    def do_remove_section(self, number: str) -> None:
        from pulleycalc.web.sections import without_section

        if int(number) <= self.forms.main.rows:
            self.change(
                self.forms.with_main(without_section(self.forms.main, int(number))), f"Section {number} is removed."
            )

    def blank(self) -> Forms:
        return Forms(self.name, self.forms.main.loaded({}))

    def _start_over(self, forms: Forms, said: str) -> None:
        """Only the option on screen goes. What comes next is another design, so its quote is set aside."""
        quote = self.visit.drafts.of(f"{self.name}/quote")
        if not (self.saved or self.forms.options) and self.visit.drafts.set_aside(quote.value):
            self.visit.history.change(quote, None)
        self.change(forms.with_options(self.forms.options), said)

    def do_clear(self, _: str) -> None:
        self._start_over(self.blank(), "The form is cleared.")
        self.visit.focus = "[aria-invalid]"

    def do_example(self, _: str) -> None:
        example = Forms.of(example_design(self.name, self.visit.units), self.visit.marks)
        self._start_over(example, "The worked example is filled in.")
