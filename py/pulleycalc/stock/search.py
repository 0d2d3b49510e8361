"""Tries stock pulleys in a design, the cheapest first, by running its calculator with their sizes entered."""

from collections import Counter
from collections.abc import Iterator, Mapping

from pulleycalc.calculators._pulley.form import In
from pulleycalc.calculators.conveyor_outputs import Out
from pulleycalc.calculators.pulley_fields import Own, Shared
from pulleycalc.conveyor.result import ConveyorResult, members_of
from pulleycalc.pulley.report import Pulley
from pulleycalc.pulley.shell.surface import may_crown
from pulleycalc.pulley.spec import PulleySpec
from pulleycalc.quantities.reading import Marks
from pulleycalc.shop.order import OrderingResult
from pulleycalc.shop.parts import PULLEY_PARTS
from pulleycalc.shop.pulley_result import PulleyResult
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.guesses import Cell, with_changes
from pulleycalc.worksheet.result import PartKind, Result

from .fit import Changes, Need, is_this_pulley
from .inventory import Inventory, StockItem
from .offer import Offer

# Where advice changes one of these, its value is our choice, and no longer the user's.
_ADVISED = {field.key for field in (Own.HUB, Own.CONNECTION, Own.DUTY, Own.LAGGING, Own.GROOVE, Own.WALL, Own.DISC)}
_OF_THE_CONVEYOR = (Out.BELT, Out.BELT_WIDTH, Out.BELT_SPEED, Out.MOTOR)


def _may_crown(pulley: Pulley | None, spec: PulleySpec) -> bool:
    return pulley is None or spec.shell.crowned or may_crown(pulley.service, spec.shell.style)


def _held(result: Result, prefix: str) -> Changes:
    """With a bore entered the drive would be dropped, and with grooves a tail pulley would be taken for a drive."""
    keys = (prefix + field.key for field in (Own.DRIVE, Own.ROLE))
    return {key: result.decided[key] for key in keys if key in result.decided and key not in result.origins}


def _pulley_needs(result: PulleyResult) -> list[Need]:
    ordered = result.to_order
    is_special = any(each.key == In.DESCRIPTION.key for each in result.assumptions)
    if not isinstance(ordered, PulleyResult) or not result.orders or is_special:
        return []
    [order] = result.orders
    advised = result.advice.inputs.keys() if result.advice else set()
    entered = result.origins.keys() - (_ADVISED & advised)
    old_diameter = result.built.shell.diameter if result.built else None
    has_new_frame = In.BEARING_CENTERS.key not in order.estimated | ordered.origins.keys()
    crown = _may_crown(ordered.pulley, order.spec)
    return [Need(order, "", entered, crown, _held(ordered, ""), old_diameter, has_new_frame)]


def _conveyor_needs(result: ConveyorResult) -> list[Need]:
    if not result.ok:
        return []
    needs = []
    for member, order in zip(result.members, result.orders, strict=True):
        prefix = member.prefix
        entered = {key.removeprefix(prefix) for key in result.origins if key.startswith(prefix)}
        entered |= result.origins.keys() & {Shared.CONNECTION.key}
        needs.append(Need(order, prefix, entered, _may_crown(member.pulley, order.spec), _held(result, prefix)))
    return needs


def needs_of(result: Result) -> list[Need]:
    """The pulleys that a stock one could stand in for. A design that fails has none, and nor has a special order."""
    if isinstance(result, PulleyResult):
        return _pulley_needs(result)
    return _conveyor_needs(result) if isinstance(result, ConveyorResult) else []


def _spec_at(result: Result, need: Need) -> PulleySpec | None:
    if isinstance(result, ConveyorResult):
        return result.members[need.order.number - 1].pulley.spec
    return result.built if isinstance(result, PulleyResult) else None


def _the_rest(result: Result, need: Need) -> list[object]:
    """What one stock pulley must not change in a conveyor: its belt and motor, and the sizes of the other pulleys."""
    others = (each.pulley.spec for each in members_of(result) if each.number != need.order.number)
    sizes = [(spec.shell.diameter, spec.shaft.diameter, spec.hubs.name) for spec in others if spec]
    return [*(result.shown(each.key) for each in _OF_THE_CONVEYOR), *sizes]


def _other_parts_changed(before: Result, after: Result) -> tuple[PartKind, ...]:
    """The belt is left out, since any other diameter changes its length a little."""
    changed = (part.kind for part in after.parts if part not in before.parts)
    return tuple(dict.fromkeys(kind for kind in changed if kind not in (*PULLEY_PARTS, PartKind.BELT)))


class Search:
    """`result` is what `calculator` gave for `inputs`. A conveyor's offers pass together."""

    def __init__(
        self, inventory: Inventory, calculator: Calculator, inputs: Mapping[str, object], marks: Marks, result: Result
    ) -> None:
        self.inventory = inventory
        self.result = result
        self.needs = needs_of(result)
        self.offers: list[Offer] = []
        self.is_done = False
        self._calculator = calculator
        self._marks = marks
        for rows in calculator.rows:
            inputs = rows.spell_out(inputs, result.units)
        self._inputs = inputs
        self._design = result  # with the offers so far
        self._advice: Changes = dict(result.advice.inputs) if result.advice else {}
        self._taken: Counter[str] = Counter()  # by part number
        self._steps = self._search()

    def advance(self) -> None:
        """Try one more pulley, so that a page can search between two keys."""
        self.is_done = next(self._steps, True)

    def finish(self) -> list[Offer]:
        while not self.is_done:
            self.advance()
        return self.offers

    def _passing(self, changes: Changes, is_trial: bool = True) -> Result | None:
        """The design with these changes, if it passes."""
        asked = with_changes(self._inputs, self._advice | changes), self.result.units, self._marks
        try:
            tried = self._calculator.work_out(*asked, is_trial=True) if is_trial else self._calculator.run(*asked)
        except InputError:
            return None
        return tried if tried.ok else None

    def _offer(self, item: StockItem, need: Need) -> tuple[Offer, OrderingResult] | None:
        """The offer and the design with it in. None unless that passes with this very pulley."""
        pulley = item.pulley
        changes = need.with_all(pulley)
        trial = self._passing(changes)
        spec = trial and _spec_at(trial, need)
        if not (spec and is_this_pulley(spec, pulley)):
            return None
        if need.has_new_frame:  # or an entered diameter would make it an old frame, whose centers are in doubt
            changes[In.BEARING_CENTERS.key] = spec.bearings.centers
        whole = self._passing(changes, is_trial=False)
        if not isinstance(whole, OrderingResult):
            return None
        if need.prefix and _the_rest(whole, need) != _the_rest(self._design, need):
            return None
        order = next(each for each in whole.own_orders if each.number == need.order.number)
        advice = self.result.advice.text if self.result.advice else ""
        others = _other_parts_changed(self._design, whole)
        offer = Offer(item, order, need.order, self._advice | changes, self._is_short(item, need), advice, others)
        return (offer, whole) if is_this_pulley(order.spec, pulley) else None

    def _is_short(self, item: StockItem, need: Need) -> bool:
        return item.quantity is not None and item.quantity < self._taken[item.part_number] + need.order.quantity

    def _candidates(self, need: Need) -> Iterator[StockItem]:
        """The cheapest first, but one that there are too few of only if no other passes."""
        narrowest, widest = need.faces
        near = [item for item in self.inventory.items if narrowest <= item.pulley.face <= widest]
        near.sort(key=lambda item: self._is_short(item, need))
        seen = set()
        for item in near:
            if item.pulley not in seen and need.takes(item.pulley):
                yield item
            seen.add(item.pulley)

    def _take(self, offer: Offer, design: Result, need: Need) -> None:
        self._design = design
        self.offers.append(offer)
        self._taken[offer.item.part_number] += need.order.quantity
        if need.prefix:
            self._inputs = with_changes(self._inputs, offer.changes)

    def _search_for(self, need: Need) -> Iterator[bool]:
        """One that raises a question of its own is offered only if no other passes.

        A list has many pulleys with one shell, or one shell and hub. Once that is ruled out, the rest are not tried.
        """
        is_possible: dict[tuple[tuple[str, Cell | None], ...], bool] = {}
        doubtful = None
        for item in self._candidates(need):
            stages = [tuple(each.items()) for each in (need.with_shell(item.pulley), need.with_hubs(item.pulley))]
            if not all(is_possible.get(stage, True) for stage in stages):
                continue
            found = self._offer(item, need)
            if found and not found[0].questions:
                return self._take(*found, need)
            if found:
                doubtful = doubtful or found
                is_possible[stages[-1]] = False
            yield False
            for stage in (each for each in stages if not found and each not in is_possible):
                is_possible[stage] = bool(self._passing(dict(stage)))
                yield False
        if doubtful:
            self._take(*doubtful, need)

    def _search(self) -> Iterator[bool]:
        for need in self.needs:
            yield from self._search_for(need)
            yield False
