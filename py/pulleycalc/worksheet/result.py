"""What a calculator returns: the answer, its checks and its working."""

import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Literal, NamedTuple

from pulleycalc.quantities.notation import in_sentence, listing, percent, show, show_cell, typed
from pulleycalc.quantities.units import LENGTHS, Dimension, Quantity, System, within

from .expression import Formula
from .fields import Assumption, Field, Value
from .figure import Figure
from .formula_text import plain_formula
from .sources import Source

Cell = Quantity | str
Verdict = Literal["fail", "provisional", "pass", "answer"]


class Output(NamedTuple):
    key: str
    label: str
    dimension: Dimension | None = None  # None for words


class Step(NamedTuple):
    """One line of working: a formula and its terms, or (with no formula) a figure that was looked up."""

    label: str
    value: Quantity
    source: Source
    formula: Formula | None = None
    terms: tuple[float, ...] = ()

    def to_dict(self, system: System) -> dict[str, Any]:
        return {
            "symbol": self.value.symbol,
            "label": self.label,
            "formula": plain_formula(self.formula, self.terms) if self.formula else self.value.symbol,
            "substituted": (
                plain_formula(self.formula, self.terms, system)
                if self.formula
                else show(self.value, self.value.dimension, system)
            ),
            **measure(self.value, system),
            "source": str(self.source),
        }


class Check(NamedTuple):
    label: str
    demand: float
    limit: float
    dimension: Dimension
    fix: str = ""  # which way to go if it fails. A value to use is Advice, which has been tried

    @property
    def utilisation(self) -> float:
        return self.demand / self.limit

    @property
    def ok(self) -> bool:
        return within(self.demand, self.limit)

    def to_dict(self, system: System) -> dict[str, Any]:
        unit = self.dimension.unit(system)
        return {
            "label": self.label,
            "demand": unit.from_si(self.demand),
            "limit": unit.from_si(self.limit),
            "unit": unit.label,
            "utilisation": self.utilisation,
            "ok": self.ok,
            "verdict": "pass" if self.ok else "fail",
        }


def failures(checks: Iterable[Check]) -> list[Check]:
    """Those that fail, worst first."""
    return sorted((check for check in checks if not check.ok), key=lambda check: -round(check.utilisation, 9))


def failure_list(checks: Iterable[Check]) -> str:
    """`slope (470 %) and stress (171 %)`."""
    return listing([f"{in_sentence(check.label)} ({percent(check.utilisation)})" for check in failures(checks)])


class Advice(NamedTuple):
    """A change that mends a failure. The same inputs pass with these in place; None clears one."""

    text: str
    inputs: Mapping[str, Cell | None]


class Choice(NamedTuple):
    """Something that the user left blank, and that the program chose for them."""

    key: str  # the input that overrides it
    label: str
    text: str


class Table(NamedTuple):
    title: str
    columns: tuple[str, ...]
    rows: list[tuple[Cell, ...]]
    chosen: int | None = None


class Handoff(NamedTuple):
    """Values that can be carried on to another calculator."""

    calculator: str
    label: str
    values: Mapping[str, Cell | None]


def measure(value: Cell, system: System) -> dict[str, Any]:
    if isinstance(value, str):
        return {"value": value, "unit": ""}
    unit = value.dimension.unit(system)
    return {"value": unit.from_si(value), "unit": unit.label}


def _is_exact(value: Quantity, system: System) -> bool:
    number = value.dimension.unit(system).from_si(value)
    return math.isclose(number, float(f"{number:.8g}"), rel_tol=1e-12)


def as_typed(value: Cell | None, system: System) -> str:
    """A value as it would be entered in a field."""
    if not isinstance(value, Quantity):
        return value or ""
    # A size that is exact only in the other units keeps them: 400 mm is not 15.748031 in.
    other: System = "si" if system == "us" else "us"
    if value.dimension in LENGTHS and not _is_exact(value, system) and _is_exact(value, other):
        return f"{typed(value, value.dimension, other, 8)} {value.dimension.unit(other).label}"
    return typed(value, value.dimension, system, 8)


def verdict_of(ok: bool, assumed: bool, checked: bool) -> Verdict:
    if not ok:
        return "fail"
    if assumed:
        return "provisional"
    return "pass" if checked else "answer"


def assumption_data(assumptions: Iterable[Assumption]) -> list[dict[str, str]]:
    return [{"key": each.key, "text": each.text} for each in assumptions]


def advice_data(advice: Advice | None, system: System) -> dict[str, str]:
    return {key: as_typed(value, system) for key, value in advice.inputs.items()} if advice else {}


class Result:
    """`outputs` are in SI; `to_dict` gives them in the units asked for."""

    def __init__(self, calculator: str, title: str, units: System, declared: Mapping[str, Output]) -> None:
        self.calculator = calculator
        self.title = title
        self.units = units
        self.declared = declared
        self.headline = ""
        self.advice: Advice | None = None
        self.assumptions: list[Assumption] = []
        self.choices: list[Choice] = []
        self.inputs: list[tuple[Field, Value]] = []
        self.outputs: dict[str, Cell] = {}
        self.steps: list[Step] = []
        self.checks: list[Check] = []
        self.cautions: list[str] = []
        self.notes: list[str] = []
        self.tables: list[Table] = []
        self.handoffs: list[Handoff] = []
        self.drawings: list[Callable[[], Figure]] = []  # drawn only when shown
        self.unmet = ""  # why nothing fits, or the case is not rated

    @property
    def ok(self) -> bool:
        return not self.unmet and all(check.ok for check in self.checks)

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.ok, bool(self.assumptions), bool(self.checks))

    @property
    def severity(self) -> float:
        """For putting the worst first: the greatest utilization, or infinity where nothing fits."""
        return math.inf if self.unmet else max((check.utilisation for check in self.checks), default=0.0)

    @property
    def summary(self) -> str:
        return f"{self.headline} {self.advice.text}" if self.advice else self.headline

    @property
    def caveats(self) -> list[str]:
        """The fitted, inferred or second-hand figures that the answer rests on."""
        return list(dict.fromkeys(f"† {step.source.caveat}" for step in self.steps if step.source.caveat))

    @property
    def warnings(self) -> list[str]:
        return [each.text for each in self.assumptions] + self.cautions + self.notes + self.caveats

    def number(self, key: str) -> Quantity:
        value = self.outputs[key]
        assert isinstance(value, Quantity)
        return value

    def shown(self, key: str) -> str:
        """An output with its unit, rounded for reading; empty if there is none."""
        return show_cell(self.outputs.get(key, ""), self.units)

    def output_values(self) -> dict[str, dict[str, Any]]:
        return {key: measure(self.outputs[key], self.units) for key in self.declared if key in self.outputs}

    def pulley_values(self) -> list[dict[str, Any]]:
        """The figures of each pulley, if this is a conveyor's result."""
        return []

    def to_dict(self) -> dict[str, Any]:
        return {
            "calculator": self.calculator,
            "units": self.units,
            "ok": self.ok,
            "verdict": self.verdict,
            "summary": self.summary,
            "assumptions": assumption_data(self.assumptions),
            "advice": advice_data(self.advice, self.units),
            "chosen": [each._asdict() for each in self.choices],
            "outputs": self.output_values(),
            "checks": [check.to_dict(self.units) for check in self.checks],
            "warnings": self.warnings,
            "steps": [step.to_dict(self.units) for step in self.steps],
            "tables": [
                {
                    "title": table.title,
                    "columns": list(table.columns),
                    "rows": [[show_cell(cell, self.units) for cell in row] for row in table.rows],
                }
                for table in self.tables
            ],
        }

    def __repr__(self) -> str:
        return f"<Result {self.calculator}: {self.summary}>"
