"""One calculator: its picture, form, answer and result."""

from collections.abc import Callable, Collection, Mapping
from functools import cached_property, partial
from typing import Self

from pulleycalc import calculators
from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.svg import picture_html
from pulleycalc.render.terms import terms
from pulleycalc.render.widgets import actions, bullets, button, fold
from pulleycalc.web import outcome, questions
from pulleycalc.web.answer import LiveAnswer, answer_bar, figures_in, lead_and_rest, rest_of_answer
from pulleycalc.web.carrying import carried_values
from pulleycalc.web.example_clash import ask_for_own, example_in_the_way
from pulleycalc.web.form import Depth, FormRemarks, complaint, engineering_switch, form
from pulleycalc.web.forms import Forms
from pulleycalc.web.links import example_design
from pulleycalc.web.page import Visit
from pulleycalc.web.picture import letters, sketch_of
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import InputError, Missing
from pulleycalc.worksheet.fresh_way import FreshWay
from pulleycalc.worksheet.guesses import Assumption, Cell, Origin
from pulleycalc.worksheet.result import Result, as_typed

from .ordering import OrderingPage


def _kept(element_id: str) -> Html:
    """The browser keeps what it has here. A pause, a click on a link and printing each bring it up to date."""
    return markup('<div id="{}" data-keep></div>', element_id)


def _fresh_way(calculator: Calculator) -> FreshWay[str] | None:
    return next((field for field in calculator.fields if isinstance(field, FreshWay)), None)


class CalculatorPage(OrderingPage):
    problems: dict[str, str]
    picked: Mapping[str, str] = {}  # what the program chose for the blanks
    read_as: Mapping[str, str] = {}
    offers: Mapping[str, Html] = {}  # a button to go under a field
    in_the_way: list[str]  # the keys of the example's figures that do not go with the user's own
    elsewhere: Collection[str] = ()  # the keys of the fields that are shown outside the form
    _asked_for: frozenset[str] = frozenset()  # engineering fields that a link has led to
    _answering: questions.Answering | None = None
    _on_show: tuple[Assumption, ...] = ()  # the questions, as they were last drawn

    @classmethod
    def from_link(cls, visit: Visit, name: str, values: Mapping[str, str]) -> Self:
        way = _fresh_way(calculators.find(name))
        return super().from_link(visit, name, {**values, **way.implied_by(values)} if way else values)

    def run(self, inputs: Mapping[str, object], settle: bool = True) -> Result:
        return self.calculator.run(inputs, self.visit.units, self.forms.main.marks, settle)

    def recalculate(self) -> None:
        try:
            self.result, self.problems = self.run(self.forms.inputs(), settle=not self.visit.typing), {}
            self.result.is_example = self.forms.is_example
        except InputError as error:
            self.result, self.problems = None, error.problems
        self.picked = {each.key: each.text for each in self.result.choices} if self.result else {}
        self.read_as = self.result.read_as if self.result else {}
        self.in_the_way = example_in_the_way(self.forms.main, self.problems) if self.problems else []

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

    def answer(self) -> LiveAnswer:
        """The answer, or what stands in the way of one. An embedding site is told it too."""
        result = self.result
        if not self.is_pending:
            self.visit.post("result", self.result_event)
        if result:
            apply = button("Apply", "apply", style="primary", label="Apply the advice") if result.advice else NOTHING
            return LiveAnswer(html.state_of(result), result.summary, apply, result)
        if self.in_the_way:
            return LiveAnswer("waiting", ask_for_own(self.forms.main, self.in_the_way))
        has_unknown = any(each.unknown() for each in self.forms.every)
        is_unfinished = all(isinstance(problem, Missing) for problem in self.problems.values())
        drop = button("Leave it out", "drop") if has_unknown else NOTHING
        return LiveAnswer("waiting" if is_unfinished else "ask", self.complaint(), drop)

    def _questions(self) -> Html:
        """Until the pause they are not known, so the browser keeps the last ones, and the page does not jump."""
        if self.is_pending and self.visit.browser.holds("questions"):
            return questions.KEPT
        asked = self.result.assumptions if self.result and not self.is_pending else []
        self._on_show = tuple(each for each in asked if not each.from_example)  # the answer names those itself
        return questions.questions(self._on_show, self._answering, self.forms, self.problems)

    def other_buttons(self) -> list[Html]:
        compare = button("Compare", "compare") if self.result and not self.forms.options else NOTHING
        return [compare, button("Print", "print"), self.desk_button()]

    def at_the_pause(self, element_id: str, write: Callable[[], Html]) -> Html:
        """A section that stays as it was while keys are arriving. One that is not on the page yet cannot wait."""
        if self.visit.typing and self.visit.browser.holds(element_id):
            return _kept(element_id)
        return markup('<div id="{}" class="backing">{}</div>', element_id, write())

    def to_order(self, result: Result) -> Html:
        """The parts, with the buttons that order them."""
        table, request = outcome.parts_table(result), self.request_button(result)
        if not (table or request):
            return NOTHING
        return markup('<div id="order">{}{}</div>', table, self.order_buttons() if table else actions(request))

    def details(self, result: Result) -> tuple[Html, Html]:
        """The drawings and tables: those that are in the open, and those that go with the other figures."""
        if len(result.outputs) > 2 * outcome.FEW:  # else a table, such as a ranking, is most of the answer
            main = html.tables(result, (each for each in result.tables if each.is_main), is_live=True)
            others = html.tables(result, (each for each in result.tables if not each.is_main))
            return main + html.drawings(result), others
        return html.tables(result, is_live=True) + html.drawings(result), NOTHING

    @cached_property
    def _labels(self) -> str:
        fields = self.calculator.listed_fields
        return " ".join(
            f"{each.label} {each.hint} {' '.join(dict(each.choices).values())}" for each in fields if not each.group
        )

    def other_words(self) -> str:
        """What the page shows outside its form and its result, for the abbreviations in it."""
        return ""

    def choices(self, result: Result) -> Html:
        """What was chosen for the blanks, where the form does not say so in plain view."""
        by_key = self.forms.main.by_key
        hidden = (each for each in result.choices if each.key not in by_key or by_key[each.key].group)
        return outcome.choices([each for each in hidden if each.key not in result.origins])

    def links_to(self, result: Result, calculators: Collection[str]) -> Html:
        """The result's hand-offs to these calculators, if they are offered here."""
        offered = [name for name in self.visit.offered if name in calculators]
        return html.handoffs(result, offered, partial(carried_values, self.visit))

    def next_steps(self, result: Result) -> Html:
        return self.links_to(result, self.visit.offered)

    def _small_print(self, result: Result, body: Html) -> Html:
        estimates = (each.text for each in result.estimates)
        abbreviations = terms(result.summary, self._labels, self.other_words(), body, *estimates)
        return outcome.small_print(result, abbreviations)

    def _printed_inputs(self, result: Result) -> Html:
        """The defaults of a check that was not made played no part."""
        used = [(field, value) for field, value in result.inputs if field.key in result.origins or not result.unchecked]
        return html.inputs(used, result.units, self.forms.origins)

    def _working(self, result: Result) -> Html:
        if not result.steps:
            return NOTHING
        steps = NOTHING
        if not self.visit.working_can_wait:
            steps = html.steps(result.steps, result.units) + html.sources(result.steps)
        return fold("working", "Show the math", steps, style="unfolds")

    def backing(self, result: Result, lead: str) -> Html:
        """The parts, the governing check, the main figures and the next step. All else is folded under them."""
        governing, other_checks = outcome.checks(result)
        main, others = outcome.figures(result, figures_in(lead, result))
        details, more_details = self.details(result)
        body = join([self.to_order(result), governing, main, details])
        more = others + more_details
        later = self.at_the_pause
        return markup(
            "{inputs}{cautions}{body}{next_step}"
            '<div class="folds">{choices}{checks}{figures}{small_print}{working}</div>',
            inputs=later("printed-inputs", partial(self._printed_inputs, result)),
            cautions=later("cautions", lambda: bullets(result.cautions, "cautions")),
            body=body,
            next_step=later("handoffs", lambda: self.next_steps(result)),
            choices=self.choices(result),
            checks=other_checks,
            figures=outcome.folded("figures", "More figures", more),
            small_print=later("small-print", lambda: self._small_print(result, body + more)),
            working=self._working(result),
        )

    def above_backing(self) -> Html:
        """What the result holds even while there is no answer."""
        return NOTHING

    def _whose(self) -> str:
        forms = self.forms
        if forms.options:
            return forms.options.title(forms.options.picked)
        if forms.is_example:
            return "This is an example. Type over it."
        if forms.main.from_example():
            return "The example’s figures are in gray."
        is_filled_in = forms.origins or forms.main.carried() or self.picked
        return "We filled in the gray figures." if is_filled_in else "Your figures"

    def picture(self) -> Html:
        picture = self.calculator.picture
        return picture_html(sketch_of(picture, self.forms.main, self.result), picture.shows) if picture else NOTHING

    @property
    def depth(self) -> Depth:
        return Depth(self.visit.is_engineering, self._asked_for, self.elsewhere)

    @cached_property
    def _has_engineering(self) -> bool:
        return any(field.engineering for field in (*self.calculator.fields, *self.calculator.row_fields))

    def form_problems(self) -> Mapping[str, str]:
        """Those of the page's main form. A clash with the example is not held against the user."""
        if self.in_the_way:
            return {key: problem for key, problem in self.problems.items() if isinstance(problem, Missing)}
        return self.problems

    def form_html(self) -> Html:
        entries, problems, rows = self.forms.main, self.form_problems(), NOTHING
        if "s1.length" in entries.by_key:
            from pulleycalc.web.sections import section_rows  # few forms have any

            rows = section_rows(entries, problems)
        lettered = letters(self.calculator.picture, entries)
        remarks = FormRemarks(self.picked, self.read_as, lettered, self.in_the_way, self.offers)
        return markup(
            '<form id="inputs" aria-label="Inputs" novalidate>'
            '<div class="whose"><p id="whose">{}</p>{}</div>{}{}</form>',
            self._whose(),
            button("Clear", "clear", style="quiet"),
            form(entries, problems, self.visit.folds, remarks, self.depth, rows),
            actions(
                engineering_switch(self.visit.is_engineering) if self._has_engineering else NOTHING,
                self.batch_link(),
                NOTHING if self.forms.is_example else button("Show an example", "example", style="quiet"),
            ),
        )

    def html(self) -> Html:
        answer, left_over = self.answer(), self.left_over()
        whose = "Example" if self.forms.is_example else "Partly the example" if left_over else ""
        return markup(
            '<article class="tool {style}" id="tool-{name}">{heading}{form}<div class="outcome">{picture}{answer}'
            '<section id="result" class="result" aria-label="Result" tabindex="-1">{rest}{questions}{options}{above}'
            '<div class="backing">{backing}</div><div id="keeping">{keeping}</div></section></div></article>',
            style="pictured" if self.calculator.picture else "",
            name=self.name,
            heading=self.heading(),
            form=self.form_html(),
            picture=self.picture(),
            answer=answer_bar(answer, whose),
            rest=rest_of_answer(answer, left_over),
            questions=self._questions(),
            options=self.options_html(),
            above=self.above_backing(),
            backing=self.backing(self.result, lead_and_rest(answer.text)[0]) if self.result else NOTHING,
            keeping=self.keeping(*self.other_buttons()),
        )

    def change(self, forms: Forms, said: str = "", is_other_option: bool = False) -> None:
        self._answering = None
        super().change(forms, said, is_other_option)

    def _answer_question(self, name: str, text: str) -> None:
        on_show = [questions.Answering(each, place) for place, each in enumerate(self._on_show)]
        asked = filter(None, (self._answering, *on_show))
        answering = next((each for each in asked if name in questions.boxes_for(each.question, self.forms)), None)
        self.enter(name, text)
        self._answering = answering

    def on_input(self, name: str, text: str) -> None:
        if name.startswith(questions.ANSWER):
            self._answer_question(name.removeprefix(questions.ANSWER), text)
        else:
            self.enter(name, text)

    def enter(self, name: str, text: str) -> None:
        """Take what was typed or picked in a field."""
        field = self.forms.main.by_key.get(name)
        if field is None:
            return super().on_input(name, text)
        self.change(self._started_afresh(self.forms.with_texts({name: text})))
        if field.choices:
            self._drop_refused_example(name)
        elif optional := [key for key in self.in_the_way if not self.forms.main.by_key[key].required]:
            self.change(self.forms.with_main(self.forms.main.without(optional)))  # the user need not replace those

    def _started_afresh(self, forms: Forms) -> Forms:
        """The example goes once the user has chosen a way that it has no part in, or has typed what leads there."""
        way = _fresh_way(self.calculator) if forms.main.from_example() else None
        if way and (forms.main.chosen(way.key) == way.fresh or way.implied_by(forms.main.own_values())):
            return self.without_example(forms.with_texts({way.key: str(way.fresh)}))
        return forms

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

    def fill_in(self, values: Mapping[str, Cell | None], said: str) -> None:
        texts = {name: as_typed(value, self.visit.units) for name, value in values.items()}
        self.change(self.forms.with_texts(texts), said)

    def do_go_to(self, name: str) -> None:
        self._asked_for |= {name}
        in_rows = name in ("length", "lift") and self.forms.main.rows
        self.visit.focus = f'[name="s1.{name}"]' if in_rows else f'[name="{name}"]'

    def do_enter(self, name_and_text: str) -> None:
        name, _, text = name_and_text.partition("=")
        self.on_input(name, text)
        self.visit.focus = f'[name="{name}"]'

    def do_engineering(self, _: str) -> None:
        self.visit.switch_engineering()
        self._asked_for = frozenset()

    def do_take(self, name: str) -> None:
        result = self.outcome()
        taken = {each.key: each.taken for each in result.assumptions if each.key == name} if result else {}
        if taken:  # the question may have gone while its button was on show
            self.fill_in(taken, "That figure is now your own.")

    def do_apply(self, _: str) -> None:
        result = self.outcome()
        if result and result.advice:
            self.fill_in(result.advice.inputs, "The change is made.")

    def do_take_row(self, row: str) -> None:
        result = self.outcome()
        takes = [changes for table in result.tables for changes in table.takes] if result else []
        if int(row) < len(takes):  # the table may have changed while it was on show
            self.fill_in(takes[int(row)], "That row is now in the form.")
            self.visit.focus = "#result"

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
        way = _fresh_way(self.calculator)
        kept = {way.key: str(way.fresh)} if way and self.forms.main.chosen(way.key) == way.fresh else {}
        return Forms(self.name, self.forms.main.loaded(kept))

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
        self._start_over(example, "The example is filled in.")
