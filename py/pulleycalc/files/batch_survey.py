"""What a batch comes to: its rows with the worst first, and its pulleys with identical ones counted."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from pulleycalc.conveyor.result import ConveyorResult
from pulleycalc.pulley.order import order_line
from pulleycalc.pulley.result import PulleyResult
from pulleycalc.worksheet.result import Result

from .grid import Row

_WORST_FIRST = ("fail", "error", "provisional", "pass", "answer")
_NO_FIT = "No standard pulley fits"


class Finding(NamedTuple):
    number: int  # of its row
    name: str
    verdict: str  # a result's, or "error"
    message: str
    severity: float = 0
    assumptions: str = ""


def worst_first(findings: list[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda each: (_WORST_FIRST.index(each.verdict), -each.severity))


def _pulleys(result: Result, name: str) -> Iterator[tuple[str, int, str, str]]:
    """Each one's order line, quantity, verdict and place."""
    if isinstance(result, ConveyorResult):
        for member in result.members:
            place = f"{name} {member.post.title.lower()}"
            yield order_line(member.pulley), round(member.post.quantity), result.verdict_for(member), place
    elif isinstance(result, PulleyResult):
        quantity = next((value for each, value in result.inputs if each.key == "quantity"), 1.0)
        assert isinstance(quantity, float)
        pulley, verdict = result.ordered or result.checked, (result.to_order or result).verdict
        place = f"{name} (to replace one that fails)" if result.ordered and not result.ok else name
        yield order_line(pulley) if pulley else "", round(quantity), verdict, place


@dataclass
class Spare:
    line: str
    count: int = 0
    verdict: str = "pass"  # the worst among its places
    places: Counter[str] = field(default_factory=Counter)
    fails_at: list[str] = field(default_factory=list)

    def place_names(self) -> list[str]:
        return [place if count == 1 else f"{place} ×{count}" for place, count in self.places.items()]


class Spares:
    def __init__(self) -> None:
        self._by_line: dict[str, Spare] = {}

    def add(self, result: Result, name: str) -> None:
        for line, quantity, verdict, place in _pulleys(result, name):
            spare = self._by_line.setdefault(line, Spare(line or _NO_FIT))
            spare.count += quantity
            spare.verdict = min(spare.verdict, verdict, key=_WORST_FIRST.index)
            spare.places[place] += quantity
            if verdict == "fail":
                spare.fails_at.append(place)

    def commonest_first(self) -> list[Spare]:
        return sorted(self._by_line.values(), key=lambda spare: -spare.count)

    def rows(self) -> list[Row]:
        rows: list[Row] = [["quantity", "verdict", "pulley", "used at", "fails at"]]
        for each in self.commonest_first():
            rows.append([each.count, each.verdict, each.line, "; ".join(each.place_names()), "; ".join(each.fails_at)])
        return rows
