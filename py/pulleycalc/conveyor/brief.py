"""A conveyor's inputs once they are read, and the running of calculators on them."""

import copy
import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Protocol, TypeVar

from pulleycalc.calculators import find
from pulleycalc.calculators.shared import stock_series
from pulleycalc.quantities.reading import Marks
from pulleycalc.quantities.units import ANGLE, DEGREE, Quantity, System
from pulleycalc.worksheet.fields import InputError, Inputs, marks_among, read_inputs
from pulleycalc.worksheet.result import Cell, Handoff, Result
from pulleycalc.worksheet.sheet import Given, Sheet, Working

from . import MAX_PULLEYS
from .inputs import CONVEYOR_FIELDS, DEFAULT_WRAPS, LAYOUT_TAKEUPS, PULLEY_FIELDS, ROLES

Texts = Mapping[str, object]
# A calculator's name for an input, where the conveyor's differs.
_CONVEYOR_KEYS = {"leaving_tension": "t2", "secondary_k": "k"}
_PULLEY_KEYS = {field.key for field in PULLEY_FIELDS}
_SHARED_KEYS = {field.key for field in CONVEYOR_FIELDS}


class Duty(Protocol):
    """What is asked of a part: a named tuple."""

    def _asdict(self) -> dict[str, Any]: ...


D = TypeVar("D", bound=Duty)
Part = TypeVar("Part")


def prefix(index: int) -> str:
    """Before the key of each input of the pulley at this index, in links and in problems."""
    return f"p{index + 1}."


class Pulley(Given):
    def __init__(self, index: int, inputs: Inputs, wrap: Quantity) -> None:
        self.index = index
        self.values = values = inputs.values
        self.given = inputs.given & values.keys()
        self.role = str(values["role"])
        self.is_drive = self.role == "drive"
        self.name = str(values.get("name") or ROLES[self.role].partition(",")[0])
        self.label = f"{index + 1}. {self.name}"
        self.prefix = prefix(index)
        self.is_bare = "lagging" in values and not values["lagging"]
        self.wrap = self.get("wrap") or wrap

    def changed(self, changes: Mapping[str, Cell | None]) -> "Pulley":
        """A copy with other inputs. None clears one."""
        if unknown := changes.keys() - _PULLEY_KEYS:
            raise InputError(dict.fromkeys(unknown, "A pulley has no such input."))
        other = copy.copy(self)
        other.values = {key: value for key, value in {**self.values, **changes}.items() if value is not None}
        other.given = (self.given | changes.keys()) & other.values.keys()
        return other


class Brief(Sheet):
    """Raises an InputError that names every bad field of the conveyor and its pulleys."""

    def __init__(self, conveyor: Texts, pulleys: Sequence[Texts], system: System, marks: Marks) -> None:
        if len(pulleys) > MAX_PULLEYS:
            raise InputError({"pulleys": f"A conveyor can have at most {MAX_PULLEYS} pulleys."})
        read: list[Inputs] = []
        problems: dict[str, str] = {}
        forms = [("", CONVEYOR_FIELDS, conveyor), *((prefix(i), PULLEY_FIELDS, each) for i, each in enumerate(pulleys))]
        marks = marks_among(((field, texts.get(field.key)) for _, fields, texts in forms for field in fields), marks)
        for before, fields, texts in forms:
            try:
                read.append(read_inputs(fields, texts, system, marks))
            except InputError as error:
                problems |= {before + key: problem for key, problem in error.problems.items()}
        if problems:
            raise InputError(problems)
        super().__init__(read[0], Result("conveyor", "Conveyor", system, {}))
        for (before, _, _), inputs in zip(forms, read, strict=True):
            self.caution_unused(inputs, before)
            if before:
                self.result.assumptions += [doubt._replace(key=before + doubt.key) for doubt in inputs.doubts]
        self.pulleys = [Pulley(i, each, self._usual_wrap(each)) for i, each in enumerate(read[1:])]
        self.drives = [pulley for pulley in self.pulleys if pulley.is_drive]
        used = self.values.keys() - ({"primary_share"} if len(self.drives) == 1 else set())
        self.result.inputs = [(field, self.values[field.key]) for field in CONVEYOR_FIELDS if field.key in used]
        self.takeup = self.word("takeup") or LAYOUT_TAKEUPS[self.word("layout")]
        self.stock = stock_series(self)
        self.ordered_surface = self.word("surface")
        if self.ordered_surface != "bare" and any(drive.is_bare for drive in self.drives):
            self.values["surface"] = "bare"
            self.caution("A drive has no lagging, so the grip is worked for bare steel.")
        self._results: dict[tuple[object, ...], Result] = {}
        self._parts: dict[tuple[object, ...], tuple[Any, Result]] = {}
        if not 1 <= len(self.drives) <= 2:
            self.refuse("pulleys", "A conveyor needs one drive pulley, or two.")
        if len(self.pulleys) < 2:
            self.refuse("pulleys", "A belt needs at least two pulleys.")

    def _usual_wrap(self, inputs: Inputs) -> Quantity:
        role, lift, length = str(inputs.values["role"]), self.get("lift"), self.get("length")
        incline = math.asin(min(abs(lift / length), 1)) if role == "bend" and lift and length else 0
        return Quantity(DEFAULT_WRAPS[role] * DEGREE + incline, ANGLE, "θ")

    def blank_sheet(self, title: str) -> Sheet:
        """For working that belongs to no calculator."""
        return Sheet(Inputs({}, frozenset(), []), Result("", title, self.units, {}))

    def run(
        self, name: str, inputs: Texts, pulley: Pulley | None = None, keys: Mapping[str, str] | None = None
    ) -> Result:
        """Run a calculator, once for any one set of inputs. Its complaints are put to the field that caused them.

        `keys` gives the pulley's name for an input, where the calculator's differs.
        """
        identity = (name, *inputs.items())
        if identity not in self._results:
            try:
                self._results[identity] = result = find(name).run(inputs, self.units)
            except InputError as error:
                raise self._blamed(name, error, pulley, keys or {}) from None
            _open_alone(result, inputs)
        return self._results[identity]

    def work_out(
        self, name: str, function: Callable[[D, Working], Part], duty: D, pulley: Pulley, keys: Mapping[str, str]
    ) -> tuple[Part, Result]:
        """A part and its working, found once for any one duty. `name` is the calculator that is a form over it."""
        identity = (name, duty)
        if identity not in self._parts:
            result = Result(name, find(name).title, self.units, {})
            try:
                self._parts[identity] = function(duty, Working(result)), result
            except InputError as error:
                raise self._blamed(name, error, pulley, keys) from None
            _open_alone(result, duty._asdict())
        return self._parts[identity]

    def field_for(self, key: str, pulley: Pulley | None, keys: Mapping[str, str]) -> str:
        """The pulley's or the conveyor's field that a part's input came from. Empty if it was computed."""
        own, shared = keys.get(key, key), _CONVEYOR_KEYS.get(key, key)
        if pulley and own in _PULLEY_KEYS and (own in pulley.given or shared not in self.given):
            return pulley.prefix + own
        return next((each for each in (shared, own) if each in _SHARED_KEYS), "")

    def _blamed(self, name: str, error: InputError, pulley: Pulley | None, keys: Mapping[str, str]) -> InputError:
        problems = {}
        for key, problem in error.problems.items():
            if field := self.field_for(key, pulley, keys):
                problems[field] = problem
            else:
                where = f"{pulley.label}: " if pulley else ""
                problems["pulleys"] = f"{where}the {find(name).by_key[key].label.lower()} is out of range. {problem}"
        return InputError(problems)


def _open_alone(result: Result, inputs: Mapping[str, object]) -> None:
    """Within a conveyor, a result's one hand-off is to its own calculator."""
    values: dict[str, Cell] = {}
    for key, value in inputs.items():
        if isinstance(value, bool):
            values[key] = "yes" if value else "no"
        elif isinstance(value, Quantity | str):
            values[key] = value
        elif value is not None:
            values[key] = str(value)
    result.handoffs = [Handoff(result.calculator, f"Open in {result.title}", values)]
