"""The static shaft pulley that is selected or checked, with its working and its words."""

from typing import NamedTuple

from pulleycalc.methods import bearings, shaft, ssp
from pulleycalc.quantities.notation import in_sentence, listing, percent, rounded, show_cell
from pulleycalc.quantities.units import FORCE, INCH, LENGTH, Quantity, within
from pulleycalc.worksheet.checks import Check, failures
from pulleycalc.worksheet.guesses import Cell
from pulleycalc.worksheet.result import Table
from pulleycalc.worksheet.sources import SSP
from pulleycalc.worksheet.working import Working

from .checks import (
    Checked,
    CheckId,
    Demand,
    RimDuty,
    StaticDuty,
    StaticKey,
    check_size,
    find_demand,
    rated_sizes,
    smallest_short_of_reach,
)
from .remedies import remedies

SET_SCREW = "set-screw"
NEVER_DRIVES = "Never use a static shaft pulley in a drive, brake or backstop position."
UNRATED_BLOCKS = "Size 15 takes set-screw blocks, which have no published rating. Check with the manufacturer."
UNPICKED_BLOCKS = "The part number of the set-screw blocks depends on which pillow blocks they replace."
_CAUSES: dict[str, str] = {
    CheckId.BEARING: "Bearing life sets this size, not shaft strength.",
    CheckId.RIM: "The load on the rim sets this size, not shaft strength.",
}
_LOAD_CHECKS = (CheckId.SHAFT, CheckId.RIM, CheckId.BEARING, CheckId.BLOCK)


class StaticShaft(NamedTuple):
    size: Quantity
    duty: RimDuty
    wide: bool
    block: str  # a four-bolt block's name, or SET_SCREW
    diameter: float
    face: float
    block_centers: float
    bore: float  # of its bearings
    end_diameter: float  # of its shaft, in the blocks
    shaft_rating: Quantity | None
    life: Quantity
    smallest_xhd: Quantity | None  # where MD is chosen


def _faults(checked: Checked) -> list[str]:
    """What is wrong with a size, as clauses: `the shaft is overloaded (130 % of rating)`."""
    failed = failures(checked.checks)
    is_explained = checked.shaft_rating or any(check.id == CheckId.REACH for check in failed)
    found = [] if is_explained else ["the shaft is not rated with the blocks this far out"]
    for check in failed:
        how_much = f" ({percent(check.utilisation)} of rating)" if check.id in _LOAD_CHECKS else ""
        found.append(in_sentence(check.fault.partition(". ")[0]) + how_much)
    return found


def _shortfall(checked: Checked) -> tuple[bool, float]:
    """For finding the size that fails by the least. One whose shaft is not rated comes last."""
    return not checked.shaft_rating, max(check.utilisation for check in checked.checks)


def _why_not(checked: Checked) -> str:
    words = listing(_faults(checked))
    return f"{words[0].upper()}{words[1:]}."


def _overloads(checked: Checked) -> list[Check]:
    return [check for check in failures(checked.checks) if check.id in _LOAD_CHECKS]


def _why_none(every: list[Checked], need: Demand, s: Working) -> str:
    """The load if it is too much for every size, and otherwise what keeps the closest size from fitting."""
    if not all(map(_overloads, every)):
        closest = min(every, key=_shortfall)
        return f"No catalog size works here. Even in the closest size, {listing(_faults(closest))}."
    largest = every[-1]
    worst = _overloads(largest)[0].in_brief(s.units)
    load = s.show(need.resultant, FORCE)
    return f"No catalog size is big enough for this {load} load. Even in size {largest.size.name}, {worst}."


def _what_governs(duty: StaticDuty, need: Demand, smaller: list[Checked], s: Working) -> str:
    """Why no smaller size will do. Nothing, if that is the load on the shaft."""
    if size := smallest_short_of_reach(duty, need, [each.size for each in smaller]):
        centers = rounded(duty.face + size.reach, LENGTH, s.units, up=False, figures=4)
        return (
            f"The block centers set this size, not the load. They are {s.show(need.overhang, LENGTH)} "
            f"more than the face. With the blocks on {s.show(centers)} centers, size {size.name} would do."
        )
    failed = [check.id for check in failures(smaller[-1].checks)] if smaller else []
    return _CAUSES.get(failed[0], "") if failed and CheckId.SHAFT not in failed else ""


def _sentence(duty: StaticDuty, pulley: StaticShaft) -> str:
    kind = "pulley with the wide shaft" if pulley.wide else "static shaft pulley"
    words = f"size {pulley.size:.0f} {pulley.duty} {kind} on {pulley.block} blocks"
    sentence = f"The {words} passes." if duty.size else f"Use a {words}."
    if pulley.smallest_xhd:
        return f"{sentence} It needs the MAX Duty (MD) rim. An XHD rim would take size {pulley.smallest_xhd:.0f}."
    return f"{sentence} No size passes with an XHD rim." if pulley.duty is RimDuty.MAX else sentence


def _show_working(duty: StaticDuty, need: Demand, chosen: Checked, passing: list[Checked], s: Working) -> StaticShaft:
    size = chosen.size
    rating = None
    if chosen.shaft_rating:
        rating = s.look_up("R_max", f"Shaft rating of size {size.name}", chosen.shaft_rating, FORCE, ssp.RATINGS)
    dynamic = s.look_up("C", "Bearing dynamic rating", size.ratings["dynamic_rating"], FORCE, SSP.at("load ratings"))
    life = s.step(ssp.life_reached, duty.life, dynamic, need.bearing_rating, bearings.EXPONENT["roller"])
    s.step(shaft.half, need.resultant, symbol="LR", label="Load on each block")
    least = ssp.least_diameter(size.number)
    s.look_up("D_min", "Minimum pulley diameter for this bearing", least, LENGTH, ssp.BEARING_FIT)
    for check in chosen.checks:
        if check.id == CheckId.BEARING and not check.ok:
            lasts = show_cell(life, s.units)
            check = check._replace(fault=f"The bearings would last only {lasts}. You need {s.show(duty.life)}.")
        s.checks.append(check)
    xhd = next((each.size.number for each in passing if each.duty is RimDuty.EXTRA_HEAVY), None)
    return StaticShaft(
        size=size.number,
        duty=chosen.duty,
        wide=chosen.wide,
        block=chosen.block.text("block") if chosen.block else SET_SCREW,
        diameter=duty.pulley_diameter,
        face=duty.face,
        block_centers=duty.block_centers,
        bore=size.ratings["bore"],
        end_diameter=size.dimensions["extension_diameter"],
        shaft_rating=rating,
        life=life,
        smallest_xhd=xhd if chosen.duty is RimDuty.MAX else None,
    )


def _answer(duty: StaticDuty, need: Demand, pulley: StaticShaft, smaller: list[Checked], s: Working) -> None:
    name = f"{pulley.size:.0f}"
    if pulley.block == SET_SCREW:
        s.caution(UNRATED_BLOCKS)
    if pulley.shaft_rating:
        cause = "" if duty.size else _what_governs(duty, need, smaller, s)
        s.answer(f"{_sentence(duty, pulley)} {cause}".strip(), f"SSP size {name}")
    else:
        s.no_answer(f"Size {name} is not rated with the blocks on {s.show(duty.block_centers)} centers.")


def _not_rated(duty: StaticDuty, need: Demand) -> str:
    if need.piw is None:
        return "Static shaft pulleys are not rated over 240° of wrap. Reduce the wrap, or ask the manufacturer."
    if not within(duty.face, ssp.FACES[-1] * INCH):
        return "Static shaft pulleys are not rated over a 78 in face. Use a narrower face, or ask the manufacturer."
    return ""


def _refuse_impossible(duty: StaticDuty, s: Working) -> None:
    if not within(duty.belt_width, duty.face):
        belt = s.show(duty.belt_width)
        s.refuse(StaticKey.BELT_WIDTH, f"The {belt} belt is wider than the {s.show(duty.face)} face.")
    if within(duty.block_centers, duty.face):
        s.refuse(StaticKey.BLOCK_CENTERS, f"The block centers must be more than the {s.show(duty.face)} face width.")


def select_static_shaft(duty: StaticDuty, s: Working) -> tuple[Demand, StaticShaft | None]:
    """What the belt asks of it, and the pulley: the size that was given, or the smallest that passes, if any does."""
    _refuse_impossible(duty, s)
    s.note(NEVER_DRIVES)
    need = find_demand(duty, s)
    if reason := _not_rated(duty, need):
        s.no_answer(reason)
        return need, None

    every = [check_size(size, duty, need) for size in rated_sizes()]
    passing = [each for each in every if each.ok]
    smaller = every[: every.index(passing[0])] if passing else every
    if smaller:
        rows: list[tuple[Cell, ...]] = [(each.size.number, _why_not(each)) for each in smaller]
        title = "Why not a smaller size" if passing else "Why each size fails"
        s.result.tables.append(Table(title, ("Size", "Why it fails"), rows))
    s.propose_later(lambda: remedies(duty, s))
    if _overloads(every[-1]):
        s.point_the_way("Ask the manufacturer about sizes 52 to 60.")

    wanted = [each for each in every if each.size.name == duty.size] or passing
    if not wanted:
        s.no_answer(_why_none(every, need, s))
        return need, None
    pulley = _show_working(duty, need, wanted[0], passing, s)
    _answer(duty, need, pulley, smaller, s)
    return need, pulley
