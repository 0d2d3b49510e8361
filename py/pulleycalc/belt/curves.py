"""The curves where two sections meet, the transitions at the ends, and whether the profile has room for them."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from pulleycalc.methods import curves, resistance
from pulleycalc.methods.resistance import G
from pulleycalc.quantities.notation import listing
from pulleycalc.quantities.units import ANGLE, DEGREE, DISTANCE, FORCE, Quantity, within
from pulleycalc.worksheet.guesses import Cell, Remedy, remedy
from pulleycalc.worksheet.result import Table
from pulleycalc.worksheet.working import Working

from .duty import BeltKey
from .idlers import CheckedIdlers, trough_of
from .model import BeltModel

_SHALLOW_TROUGH = Quantity(20 * DEGREE, ANGLE)


class Curve(NamedTuple):
    point: int  # where it is: between this section and the one before, counting from 0
    turn: float  # positive in a dip
    radius: float

    @property
    def reach(self) -> float:
        """How much it takes of each of its two sections."""
        return self.radius * math.tan(abs(self.turn) / 2)


class Curves(NamedTuple):
    table: Table
    more_idlers: int  # that the convex curves need
    held_dips: int  # where wheels hold the belt down


def _curves(model: BeltModel, s: Working) -> Iterator[Curve]:
    run = model.run
    assert model.belt and run.width
    slopes = [resistance.slope(section.lift, section.length) for section in run.sections]
    for point, (before, after) in enumerate(pairwise(slopes), 1):
        if abs(after - before) < 1e-6:
            continue
        label = f"{'Concave' if after > before else 'Convex'} curve between sections {point} and {point + 1}"
        if after > before and not model.duty.hold_downs:
            tension = Quantity(max(1.0, *(case.tensions[point] for case in model.tensions.cases)), FORCE, "T")
            radius = s.step(curves.concave_radius, tension, run.belt, G, label=label)
        else:  # a belt that is held down is limited by its edges, as it is over a crest
            terms = (curves.convex_factor(model.belt.steel_cord), run.width, trough_of(model.duty))
            radius = s.step(curves.convex_radius, *terms, label=label)
        yield Curve(point, after - before, radius)


def _transitions(model: BeltModel, s: Working) -> dict[str, float]:
    """At the tail and at the head, with the pulley level with the bottom of the trough."""
    belt = model.belt
    width = model.run.width
    assert belt and width
    found: dict[str, float] = {}
    for end, point in (("tail", 0), ("head", len(model.run.sections))):
        share = max(case.tensions[point] for case in model.tensions.steady) / (belt.rated_tension * width)
        least = curves.transition_length(width, trough_of(model.duty), belt.steel_cord, share)
        found[end] = s.look_up("l_t", f"Transition at the {end}", least, DISTANCE, curves.TRANSITIONS)
    return found


def _room_needed(count: int, found: list[Curve], tail: float, head: float) -> list[float]:
    """By section."""
    needed = [0.0] * count
    needed[0] += tail
    needed[-1] += head
    for curve in found:
        needed[curve.point - 1] += curve.reach
        needed[curve.point] += curve.reach
    return needed


def _remedies(model: BeltModel, needed: list[float], found: list[Curve], s: Working) -> Iterator[Remedy]:
    duty = model.duty
    if not found and trough_of(duty) > _SHALLOW_TROUGH:
        yield remedy("Use 20° idlers.", {BeltKey.TROUGH_ANGLE: _SHALLOW_TROUGH})._replace(is_whole=True)
    may_hold_down = not duty.hold_downs and any(curve.turn > 0 for curve in found)
    for more in (1.1, 1.5):  # a longer belt is tighter, and its curves grow
        short = {index: length for index, length in enumerate(needed) if length > duty.sections[index].length}
        lengths = {index: s.round_up(more * length, DISTANCE) for index, length in short.items()}
        words = listing([f"{duty.section_name(index)} {s.show(length)} long" for index, length in lengths.items()])
        changes = {key: new for index, each in lengths.items() for key, new in duty.lengthened(index, each).items()}
        other_way = " If there is no room for that, try hold-down wheels." if may_hold_down else ""
        yield Remedy(f"Make {words}.{other_way}", changes)
    if may_hold_down:
        yield remedy("Use hold-down wheels at the concave curve.", {BeltKey.HOLD_DOWNS: True})


def _check_room(model: BeltModel, found: list[Curve], tail: float, head: float, s: Working) -> None:
    """A pulley that is raised by half the trough's depth halves its transition, so that is the least room."""
    duty = model.duty
    lengths = [section.length for section in duty.sections]
    needed = _room_needed(len(lengths), found, tail / 2, head / 2)
    worst = max(range(len(lengths)), key=lambda index: needed[index] / lengths[index])
    fits = within(needed[worst], lengths[worst])
    if any(curve.point in (worst, worst + 1) for curve in found):
        check_id, label, what = "curves", "Length for the curves", "curves"
    else:
        check_id, label, what = "transitions", "Length for the transitions", "trough transitions"
    if needed[worst] and (duty.is_whole or not fits):
        name = duty.section_name(worst).capitalize()
        fault = f"{name} is too short for its {what}. It is {{limit}} long, and they need {{demand}}."
        s.check(check_id, label, needed[worst], lengths[worst], DISTANCE, fault=fault, is_minimum=True)
    if not fits:
        s.propose_later(lambda: _remedies(model, needed, found, s))
    elif not all(map(within, _room_needed(len(lengths), found, tail, head), lengths)):
        s.caution("Raise the head and tail pulleys by half the trough depth, so that the transitions fit.")


def _on_a_crest(model: BeltModel, curve: Curve, idlers: CheckedIdlers) -> float:
    """The idlers' spacing: half the usual, or closer if the belt's tension over the curve would overload them."""
    spacing = model.run.spacing
    tension = max(0.0, *(case.tensions[curve.point] for case in model.tensions.steady))
    return min(spacing / 2, idlers.rating / (idlers.load / spacing + tension / curve.radius))


def fit_curves(model: BeltModel, idlers: CheckedIdlers | None, s: Working) -> Curves | None:
    """Find the least curves and transitions, and check that they fit. None without a rated belt on a profile."""
    if not (model.belt and model.run.width and model.duty.on_idlers) or model.power_needed is None:
        return None
    found = [curve for curve in _curves(model, s) if curve.radius]
    transitions = _transitions(model, s)
    _check_room(model, found, transitions["tail"], transitions["head"], s)
    rows: list[tuple[Cell, ...]] = []
    crests: list[tuple[Cell, ...]] = []
    more_idlers = 0.0
    for curve in found:
        where = f"between sections {curve.point} and {curve.point + 1}"
        kind = "concave" if curve.turn > 0 else "convex"
        rows.append((f"Minimum {kind} radius {where}", s.round_up(curve.radius, DISTANCE)))
        if idlers and curve.turn < 0:
            spacing = s.round_down(_on_a_crest(model, curve, idlers), DISTANCE)
            crests.append((f"Maximum idler spacing on the curve {where}", spacing))
            more_idlers += curve.radius * -curve.turn * (1 / spacing - 1 / model.run.spacing)
    rows += [
        (f"Minimum transition at the {end}", s.round_up(each, DISTANCE)) for end, each in transitions.items() if each
    ]
    if not rows:
        return None
    held_dips = sum(curve.turn > 0 for curve in found) if model.duty.hold_downs else 0
    return Curves(
        Table("Curves and transitions", ("Where", "Length"), rows + crests), math.ceil(more_idlers), held_dips
    )
