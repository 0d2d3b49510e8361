"""How a calculator is declared, and the sheet that it works on."""

from collections.abc import Callable, Mapping, Sequence
from typing import NoReturn, TypeVar

from pulleycalc.quantities.notation import rounded, show, trade_size
from pulleycalc.quantities.reading import Marks
from pulleycalc.quantities.units import FORCE, POWER, RPM, SIZE, TORQUE, Dimension, Quantity, System, within

from .expression import MEANINGS, Formula
from .fields import Assumption, Field, InputError, Inputs, read_inputs
from .figure import Figure
from .result import Advice, Cell, Check, Choice, Handoff, Output, Result, Step, failure_list, failures
from .sources import Source

Duty = TypeVar("Duty")
Rerun = Callable[[Mapping[str, Cell | None]], Result]
_DEMANDS = (FORCE, POWER, RPM, TORQUE)  # more of these is worse, so they are handed on rounded up


class Scratch:
    """Working that nobody will read, for trying a size or plotting a curve. It keeps only the checks."""

    def __init__(self) -> None:
        self.checks: list[Check] = []

    def step(self, formula: Formula, *terms: float, symbol: str = "", label: str = "") -> float:
        return formula(*terms)

    def look_up(self, symbol: str, label: str, value: float, dimension: Dimension, source: Source) -> float:
        return value

    def check(self, label: str, demand: float, limit: float, dimension: Dimension, fix: str = "") -> Check:
        self.checks.append(check := Check(label, demand, limit, dimension, fix))
        return check


class Working(Scratch):
    """Writes each step, check and remark into a result. A key here names an input of whatever is being worked."""

    is_trial = False
    is_part = False  # of a larger design, which has no room for tables of the sizes that were not chosen

    def __init__(self, result: Result) -> None:
        self.result = result
        self.checks = result.checks
        self.units = result.units

    def refuse(self, key: str, problem: str) -> NoReturn:
        raise InputError({key: problem})

    def step(self, formula: Formula, *terms: float, symbol: str = "", label: str = "") -> Quantity:
        """Apply a formula and show it."""
        meaning = MEANINGS[formula]
        value = Quantity(formula(*terms), meaning.dimension, symbol or meaning.symbol)
        self.result.steps.append(Step(label or meaning.label, value, meaning.source, formula, terms))
        return value

    def look_up(self, symbol: str, label: str, value: float, dimension: Dimension, source: Source) -> Quantity:
        """Show a figure that comes from a table, a rule or a search."""
        figure = Quantity(value, dimension, symbol)
        self.result.steps.append(Step(label, figure, source))
        return figure

    def show(self, value: float, dimension: Dimension | None = None) -> str:
        if dimension is None:
            assert isinstance(value, Quantity)
            dimension = value.dimension
        return show(value, dimension, self.units)

    def size(self, value: float) -> str:
        return trade_size(value, self.units)

    def round_up(self, value: float, dimension: Dimension) -> Quantity:
        return rounded(value, dimension, self.units, up=True)

    def round_down(self, value: float, dimension: Dimension) -> Quantity:
        return rounded(value, dimension, self.units, up=False)

    def answer(self, sentence: str, subject: str = "") -> None:
        """Say the answer, once every check is made. Failures come first, all of them, from the worst.

        With a `subject`, such as "The tube", the sentence is for a pass only. Without, it is said either way.
        """
        failed = failures(self.checks)
        if not failed:
            self.result.headline = sentence
            return
        said = [f"{subject or 'It'} fails on {failure_list(failed)}."]
        if not subject:
            said.append(sentence)
        said += dict.fromkeys(check.fix for check in failed if check.fix)
        self.result.headline = " ".join(said)

    def no_answer(self, reason: str) -> None:
        """Nothing fits, or the case is not rated. Say why, and what to change."""
        self.result.unmet = reason
        others = f" It also fails on {failure_list(self.checks)}." if failures(self.checks) else ""
        self.result.headline = reason + others

    def assume(self, key: str, text: str, taken: Cell | None = None) -> None:
        """Make the result provisional. `key` is the input that settles it, and entering `taken` there accepts it."""
        self.result.assumptions.append(Assumption(key, text, taken))

    def choose(self, key: str, label: str, text: str) -> None:
        """Say what was chosen for a blank. `key` is the input that overrides it."""
        self.result.choices.append(Choice(key, label, text))

    def caution(self, text: str) -> None:
        self.result.cautions.append(text)

    def note(self, text: str) -> None:
        self.result.notes.append(text)

    def refuse_unless_above(self, key: str, value: Quantity, floor: float, what: str) -> None:
        """Refuse impossible geometry: the input must exceed `floor`, which is `what`."""
        if within(value, floor):
            self.refuse(key, f"Must be more than {what}, {self.show(floor, value.dimension)}.")

    def refuse_if_above(self, key: str, value: Quantity, ceiling: float, what: str) -> None:
        if not within(value, ceiling):
            self.refuse(key, f"Cannot be more than {what}, {self.show(ceiling, value.dimension)}.")

    def offer(self, text: str, **changes: Cell | None) -> None:
        """Give a remedy that the caller has already tried."""
        self.result.advice = Advice(text, changes)

    def point_the_way(self, direction: str) -> None:
        """End a failure's headline with a direction, where no value was found that mends it."""
        if not self.result.ok and not self.result.advice:
            self.result.headline += f" {direction}"

    def passes(self, part: Callable[[Duty, "Working"], object], duty: Duty) -> bool:
        """Whether a part passes for another duty. A trial makes no trials of its own."""
        if self.is_trial:
            return False
        trial = Working(Result("", "", self.units, {}))
        trial.is_trial = True
        try:
            part(duty, trial)
        except InputError:
            return False
        return trial.result.ok

    def draw(self, drawing: Callable[[], Figure]) -> None:
        self.result.drawings.append(drawing)


class Given:
    """Inputs that have been read, by key."""

    def __init__(self, inputs: Inputs) -> None:
        self.values = inputs.values
        self.given = inputs.given

    def __getitem__(self, key: str) -> Quantity:
        value = self.values[key]
        assert isinstance(value, Quantity)
        return value

    def get(self, key: str) -> Quantity | None:
        return self[key] if key in self.values else None

    def word(self, key: str) -> str:
        return str(self.values.get(key, ""))

    def chosen(self, key: str) -> str:
        """A choice, or nothing if it was left to its default."""
        return self.word(key) if key in self.given else ""

    def entry(self, key: str) -> Quantity | None:
        """A number, or None if it was left to its default."""
        return self.get(key) if key in self.given else None

    def yes(self, key: str) -> bool:
        return self.values.get(key) == "yes"


class Sheet(Working, Given):
    """One calculation in progress: it hands out the inputs, and writes each step into the result."""

    def __init__(self, inputs: Inputs, result: Result, rerun: Rerun | None = None) -> None:
        Working.__init__(self, result)
        Given.__init__(self, inputs)
        self.entered: Mapping[str, object] = {}  # as it was typed
        self._rerun = rerun
        result.assumptions += inputs.doubts

    def caution_unused(self, inputs: Inputs, prefix: str = "") -> None:
        for field in inputs.unused:
            self.caution(f"{field.label} ({prefix}{field.key}) plays no part with these choices, and was not used.")

    def require_above(self, key: str, floor: float, what: str) -> None:
        self.refuse_unless_above(key, self[key], floor, what)

    def require_at_most(self, key: str, ceiling: float, what: str) -> None:
        self.refuse_if_above(key, self[key], ceiling, what)

    def output(self, **values: float | str | None) -> None:
        for key, value in values.items():
            dimension = self.result.declared[key].dimension
            if isinstance(value, str):
                self.result.outputs[key] = value
            elif value is not None:
                assert dimension is not None
                self.result.outputs[key] = Quantity(value, dimension)

    def retry(self, **changes: Cell | None) -> Result | None:
        """The result with some inputs changed. None if they are refused, or if this is itself a retry."""
        try:
            return self._rerun(changes) if self._rerun else None
        except InputError:
            return None

    def fails_with(self, **changes: Cell | None) -> bool:
        """Whether a pass would turn to a failure: the test of whether a default matters."""
        other = self.retry(**changes) if self.result.ok else None
        return other is not None and not other.ok

    def advise(self, text: str, **changes: Cell | None) -> bool:
        """Offer a remedy for a failure, if it works when tried and no earlier one did."""
        if not self.result.ok and not self.result.advice:
            other = self.retry(**changes)
            if other and other.ok:
                self.offer(text, **changes)
        return self.result.advice is not None

    def confirm_advice(self) -> None:
        """Try what the parts have offered on the whole calculation. One change can call for another."""
        advice = self.result.advice
        if advice is None or self._rerun is None:
            return
        self.result.advice = None
        for _ in range(3):
            other = self.retry(**advice.inputs)
            if other and other.ok:
                self.result.advice = advice
            if other is None or other.ok or other.advice is None:
                return
            advice = Advice(f"{advice.text} Then: {other.advice.text}", {**advice.inputs, **other.advice.inputs})

    def typed(self, *keys: str) -> dict[str, Cell]:
        """Those of these inputs that the user gave. A default is not handed on as if they had chosen it."""
        found = {key: self.values.get(key) for key in keys if key in self.given}
        return {key: value for key, value in found.items() if isinstance(value, Quantity | str)}

    def send(self, calculator: str, label: str, **values: Cell | None) -> None:
        """Offer a hand-off. An input goes as it was typed, and a computed figure is rounded."""
        carried = {key: self._for_handoff(value) for key, value in values.items() if value is not None}
        self.result.handoffs.append(Handoff(calculator, label, carried))

    def _for_handoff(self, value: Cell) -> Cell:
        if isinstance(value, str) or value.dimension is SIZE or any(value is each for each in self.values.values()):
            return value
        if value.dimension in _DEMANDS:
            return rounded(value, value.dimension, self.units, up=True, figures=4)
        unit = value.dimension.unit(self.units)
        return Quantity(unit.to_si(float(f"{unit.from_si(value):.5g}")), value.dimension)


class Calculator:
    """The one declaration from which the form, link, command line, CSV columns and reference all come."""

    pulley_fields: Sequence[Field] = ()  # what each pulley of a conveyor asks
    result_type: type[Result] = Result

    def __init__(
        self,
        name: str,
        title: str,
        *,
        purpose: str,
        task: str,
        keywords: str = "",
        fields: Sequence[Field],
        outputs: Sequence[Output],
        example: Mapping[str, str],
        example_si: Mapping[str, str] | None = None,
        solve: Callable[[Sheet], None],
    ) -> None:
        self.name = name
        self.title = title
        self.purpose = purpose
        self.task = task  # its heading on the home page
        self.keywords = keywords
        self.fields = tuple(fields)
        self.by_key = {field.key: field for field in fields}
        self.outputs = {output.key: output for output in outputs}
        self.example = dict(example)  # in US units
        self._example_si = dict(example_si or example)  # the same, if it has no figures
        self.solve = solve

    def example_in(self, system: System) -> dict[str, str]:
        """The worked example in round figures of these units."""
        return self.example if system == "us" else self._example_si

    @property
    def listed_fields(self) -> list[Field]:
        """For a list of the inputs, where the first of the repeated rows stands for them all."""
        return [field for field in self.fields if field.row <= 1]

    def field_named(self, key: str) -> Field | None:
        return self.by_key.get(key)

    def run(self, raw: Mapping[str, object], system: System, marks: Marks = "point") -> Result:
        def rerun(changes: Mapping[str, Cell | None]) -> Result:
            return self._solve({**raw, **changes}, system, marks, None)

        return self._solve(raw, system, marks, rerun)

    def _solve(self, raw: Mapping[str, object], system: System, marks: Marks, rerun: Rerun | None) -> Result:
        inputs = read_inputs(self.fields, raw, system, marks)
        result = self.result_type(self.name, self.title, system, self.outputs)
        result.inputs = [(self.by_key[key], value) for key, value in inputs.values.items()]
        sheet = Sheet(inputs, result, rerun)
        sheet.entered = raw
        sheet.caution_unused(inputs)
        self.solve(sheet)
        return result
