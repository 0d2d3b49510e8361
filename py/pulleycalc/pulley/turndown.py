"""A shaft that no listed bearing fits is turned down at its ends to one that does."""

import math
from typing import NamedTuple

from pulleycalc.methods import bearing_units, housings
from pulleycalc.quantities.units import INCH, LENGTH, MM, SIZE, Quantity

from .mount import MountDuty, lasting_seats

_DEEPEST = 0.75  # of the shaft's diameter


class Turndown(NamedTuple):
    diameter: Quantity
    shoulder: Quantity | None  # from the bearing's center. At the pulley's edge, if None
    fillet: Quantity | None


def round_up_to(length: float, step: float) -> Quantity:
    return Quantity(math.ceil(round(length / step, 6)) * step, LENGTH)


def usual_turndown(duty: MountDuty, metric: bool) -> Turndown | None:
    """To the next bearing down, with a sweeping fillet just clear of its housing."""
    seats = [seat for seat in lasting_seats(duty) if _DEEPEST * duty.seat <= seat < duty.seat]
    if not seats:
        return None
    step = 5 * MM if metric else INCH / 4
    fillet = round_up_to(seats[-1] / 10, step)
    widest = max(unit.width for unit in bearing_units.for_shaft(seats[-1]))
    shoulder = round_up_to(widest / 2 + housings.CLEARANCE + fillet, step)
    return Turndown(Quantity(seats[-1], SIZE, "d_t"), shoulder, Quantity(fillet, LENGTH, "r"))
