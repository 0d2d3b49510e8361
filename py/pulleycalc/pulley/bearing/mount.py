"""A pulley's two bearings: their bore, their life, their misalignment, and the room for their housings."""

from typing import NamedTuple

from pulleycalc.methods import bearing_units, housings
from pulleycalc.methods.bearing_units import Unit
from pulleycalc.pulley.spec import Bearings, PulleySpec
from pulleycalc.quantities.notation import with_article
from pulleycalc.quantities.units import FORCE, LENGTH, SLOPE, Quantity, same, within
from pulleycalc.worksheet.working import Scratch

from .life import Bearing, BearingDuty, check_bearing

_MISALIGNED = "The shaft tilts too much in the bearings. The misalignment is {demand}, and the limit is {limit}."
_CRAMPED = "The bearing housings do not clear the pulley. Their centers are {limit}, and the minimum is {demand}."


class Mount(NamedTuple):
    duty: BearingDuty
    life: Bearing


def unit_of(bearings: Bearings, seat: float) -> Unit | None:
    """The listed unit of this number on this seat. None if it has no number, or is not made for the seat."""
    if bearings.bore and not same(bearings.bore, seat):
        return None
    for unit in bearing_units.named(bearings.number):
        if same(unit.shaft, seat):
            return unit
    return None


def check_mount(
    spec: PulleySpec, load: float, rpm: Quantity, slope: float | None, life: Quantity, work: Scratch
) -> Mount:
    """Check both bearings by the more heavily loaded. `slope` is None if the shaft fails, when it is only a symptom."""
    bearings, seat = spec.bearings, spec.shaft.seat
    unit = unit_of(bearings, seat)
    if bearings.number and unit is None:
        bore = f" with {with_article(work.size(bearings.bore))} bore" if bearings.bore else ""
        name = bearings.order_number or bearings.number
        work.no_answer(f"The {name} bearing{bore} does not fit {with_article(work.size(seat))} shaft.")
    if slope:
        allowed = work.look_up("α_lim", "Misalignment allowed", bearing_units.MISALIGNMENT, SLOPE, bearing_units.SEALS)
        work.check("bearing-misalignment", "Bearing misalignment", slope, allowed, SLOPE, fault=_MISALIGNED)
    width = work.look_up("w", "Bearing housing width", bearings.width, LENGTH, bearing_units.HOUSINGS)
    least = work.step(housings.least_centers, spec.shell.face, width, housings.CLEARANCE)
    if not within(least, bearings.centers):
        work.check("bearing-room", "Bearing centers", least, bearings.centers, LENGTH, fault=_CRAMPED, is_minimum=True)
    rating = Quantity(bearings.rating, FORCE, "C") if bearings.rating else None
    if rating and unit and unit.rating == rating:
        work.look_up("C", f"Rating of {bearings.number}", rating, FORCE, bearing_units.RATINGS)
    duty = BearingDuty(Quantity(load, FORCE, "P"), rpm, bearings.rolling, rating, life, bearings.number)
    return Mount(duty, check_bearing(duty, work))
