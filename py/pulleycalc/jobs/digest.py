"""What a job's list and its quote need of a result. It is small, so that one can be kept for each of 200 items."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from weakref import WeakKeyDictionary

from pulleycalc.conveyor.result import ConveyorResult
from pulleycalc.shop.order import Order, OrderingResult, Unbuilt
from pulleycalc.shop.parts import PULLEY_PARTS
from pulleycalc.shop.schedule import Entry
from pulleycalc.worksheet.checks import Verdict
from pulleycalc.worksheet.fields import Field, Value
from pulleycalc.worksheet.guesses import Assumption
from pulleycalc.worksheet.result import Part, Result

from .design import Design
from .ordering import engineering_data
from .project import MAX_ITEMS, Item, incomplete, run
from .record import Figures, figures_of


@dataclass(frozen=True, eq=False)
class Digest:
    verdict: Verdict
    summary: str
    headline: str = ""  # empty if the inputs are not complete
    assumptions: Sequence[Assumption] = ()
    figures: Figures = field(default_factory=dict)
    orders: Sequence[Order] = ()  # what can be quoted
    unbuilt: Sequence[Unbuilt] = ()
    belt_ok: bool = True
    engineering: Sequence[Entry] = ()  # a conveyor's, if it has pulleys
    other_parts: Sequence[Part] = ()  # what else can be quoted, besides the pulleys with their shafts and bearings
    entered: Sequence[tuple[Field, Value]] = ()  # the inputs that were not left blank
    replaced: str = ""  # why `other_parts` are not for the design as it was entered
    replacement_assumes: Sequence[Assumption] = ()


def _other_parts(result: Result) -> list[Part]:
    if not result.can_be_ordered:
        return []
    if isinstance(result, OrderingResult):
        return [part for part in result.parts if part.kind not in PULLEY_PARTS]
    return [part for part in result.parts if part not in result.unchanged] or (result.for_quote if result.ok else [])


def digest(design: Design) -> Digest:
    """Run a design, and keep what is needed."""
    result, problems = run(design)
    if result is None:
        return Digest("fail", incomplete(design.kind, problems))
    ordering = result if isinstance(result, OrderingResult) else None
    conveyor = result if isinstance(result, ConveyorResult) else None
    return Digest(
        result.verdict,
        result.summary,
        result.headline,
        result.assumptions,
        figures_of(result),
        ordering.orders if ordering else (),
        ordering.unbuilt if ordering else (),
        conveyor.belt_ok if conveyor else True,
        engineering_data(conveyor) if conveyor and conveyor.members else (),
        _other_parts(result),
        [(each, value) for each, value in result.inputs if each.key in result.origins and each.kind != "way"],
        f"As entered, {result.in_brief}. {result.advice.text}" if result.advice and result.replacement else "",
        result.replacement.assumptions if result.replacement else (),
    )


class Digests:
    """Those that were last asked for, each for one of every pulley. Two full jobs fit."""

    def __init__(self) -> None:
        self._kept: dict[Hashable, Digest] = {}
        self._of_items: WeakKeyDictionary[Item, Digest] = WeakKeyDictionary()  # which is quicker to look in

    def known(self, item: Item) -> Digest | None:
        if item not in self._of_items and (found := self._kept.get(item.design.one_of_each().calculation)):
            self._of_items[item] = found
        return self._of_items.get(item)

    def of(self, item: Item) -> Digest:
        if found := self.known(item):
            return found
        if len(self._kept) >= 2 * MAX_ITEMS:
            del self._kept[next(iter(self._kept))]
        design = item.design.one_of_each()
        self._kept[design.calculation] = self._of_items[item] = found = digest(design)
        return found
