"""A check: one demand against one limit. Checks are the only source of a verdict."""

from collections.abc import Iterable, Sequence
from typing import Any, Literal, NamedTuple

from pulleycalc.quantities.notation import in_sentence, percent, sentences, show, show_cell
from pulleycalc.quantities.units import TIME, Dimension, Quantity, System, within

Verdict = Literal["fail", "provisional", "pass", "answer"]
_MOST_TOLD = 2  # failures after the worst


class Check(NamedTuple):
    id: str  # programs rely on it, so it outlasts any rewording of the label
    label: str
    demand: float
    limit: float
    dimension: Dimension
    fix: str = ""  # which way to go if it fails. A value to use is a Remedy, which is tried first
    # What is wrong with what if it fails, in whole sentences. It may hold {demand}, {limit} and {percent}.
    fault: str = ""
    is_minimum: bool = False  # the demand is a size or rating that is needed, and the limit is the one that it has

    @property
    def utilisation(self) -> float:
        return self.demand / self.limit

    @property
    def ok(self) -> bool:
        return self.demand <= self.limit or within(self.demand, self.limit)

    def _figure(self, value: float, system: System, count: int) -> str:
        if self.dimension is TIME and not count:  # a life reads as it does among the outputs
            return show_cell(Quantity(value, TIME), system)
        return show(value, self.dimension, system, count)

    def figures(self, system: System) -> tuple[str, str]:
        """Its demand and limit. Those of a failure have enough digits to differ."""
        for count in (0, 5, 7):
            demand, limit = (self._figure(each, system, count) for each in (self.demand, self.limit))
            if self.ok or demand != limit:
                break
        return demand, limit

    def what_is_wrong(self, system: System) -> str:
        """A failure, in whole sentences."""
        demand, limit = self.figures(system)
        usual = (
            "must be at least {demand}, and is {limit}." if self.is_minimum else "is {demand}. The limit is {limit}."
        )
        text = self.fault or f"{self.label} {usual}"
        return (
            text.replace("{demand}", demand).replace("{limit}", limit).replace("{percent}", percent(self.utilisation))
        )

    def in_brief(self, system: System) -> str:
        """A failure as a clause: `the shaft bends too much`."""
        sentence = sentences(self.what_is_wrong(system))[0].removesuffix(".")
        return "a" + sentence[1:] if sentence.startswith("A ") else in_sentence(sentence)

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


def what_fails(failed: Sequence[Check], system: System) -> str:
    """The first failure in full, the next two in a sentence each, and a count of the rest. A fix follows its fault."""
    first, *others = failed
    said = [first.what_is_wrong(system), first.fix]
    for check in others[:_MOST_TOLD]:
        said += [sentences(check.what_is_wrong(system))[0], check.fix]
    if untold := len(others[_MOST_TOLD:]):
        said.append("One other check fails." if untold == 1 else f"{untold} other checks fail.")
    return " ".join(dict.fromkeys(sentences(" ".join(filter(None, said)))))


def verdict_of(ok: bool, assumed: bool, checked: bool) -> Verdict:
    """The verdict on something that passes or not, has open assumptions or not, and has checks or not."""
    if not ok:
        return "fail"
    if assumed:
        return "provisional"
    return "pass" if checked else "answer"
