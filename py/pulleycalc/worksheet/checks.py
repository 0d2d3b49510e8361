"""A check: one demand against one limit. Checks are the only source of a verdict."""

from collections.abc import Iterable
from typing import Any, Literal, NamedTuple

from pulleycalc.quantities.notation import in_sentence, listing, percent
from pulleycalc.quantities.units import Dimension, System, within

Verdict = Literal["fail", "provisional", "pass", "answer"]


class Check(NamedTuple):
    id: str  # programs rely on it, so it outlasts any rewording of the label
    label: str
    demand: float
    limit: float
    dimension: Dimension
    fix: str = ""  # which way to go if it fails. A value to use is a Remedy, which is tried first

    @property
    def utilisation(self) -> float:
        return self.demand / self.limit

    @property
    def ok(self) -> bool:
        return self.demand <= self.limit or within(self.demand, self.limit)

    def to_dict(self, system: System) -> dict[str, Any]:
        unit = self.dimension.unit(system)
        return {
            "id": str(self.id),
            "label": self.label,
            "demand": unit.from_si(self.demand),
            "limit": unit.from_si(self.limit),
            "unit": unit.label,
            "utilisation": self.utilisation,
            "ok": self.ok,
            "verdict": "pass" if self.ok else "fail",
        }


def failures(checks: Iterable[Check]) -> list[Check]:
    """The checks that fail, worst first."""
    return sorted((check for check in checks if not check.ok), key=lambda check: -round(check.utilisation, 9))


def failure_list(checks: Iterable[Check]) -> str:
    """The checks that fail, in words: `deflection (470 %) and stress (171 %)`."""
    return listing([f"{in_sentence(check.label)} ({percent(check.utilisation)})" for check in failures(checks)])


def verdict_of(ok: bool, assumed: bool, checked: bool) -> Verdict:
    """The verdict on something that passes or not, has open assumptions or not, and has checks or not."""
    if not ok:
        return "fail"
    if assumed:
        return "provisional"
    return "pass" if checked else "answer"
