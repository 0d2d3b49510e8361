"""The rules for the bearings, and for their centers."""

import math
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from pulleycalc.methods import bearing_units, bearings, housings
from pulleycalc.methods.bearing_units import Unit
from pulleycalc.pulley.fixed import Fixed, FixedBearings
from pulleycalc.pulley.shaft.duty import USUAL_FILLET
from pulleycalc.pulley.spec import Bearings, Housing, Rolling
from pulleycalc.quantities.notation import is_metric, rounded
from pulleycalc.quantities.units import FORCE, INCH, LENGTH, Quantity, same, within

from .grid import grid_of, round_up_to

_LARGEST_USUAL_BALL = 2.4375 * INCH
_LARGEST_STOCK_HOUSING = 5 * INCH  # above it, one can be made to order as narrow as the shaft is thick
_DEEPEST_TURNDOWN = 0.75  # of the shaft's diameter, where we choose one only to reach a listed bearing
_BELT_ROOM = INCH  # between the pulley's edge and each housing, for the belt to wander and for a guard
_LEAST_ROOM = 6 * INCH  # both sides together


class BearingService(NamedTuple):
    """What the more heavily loaded bearing must do."""

    load: float
    adverse_load: float
    rpm: float
    life: float
    face: float
    housing: Housing

    def rating_needed(self, rolling: Rolling, load: float) -> float:
        exponent = bearings.EXPONENT[rolling]
        return max(bearings.rating_needed(load, self.life, self.rpm, bearings.MILLION, exponent), 2 * load)

    def lasts(self, unit: Unit, load: float) -> bool:
        return within(self.rating_needed(unit.kind, load), unit.rating or 0)


def natural_centers(face: float, housing: float, metric: bool) -> Quantity:
    """A new frame's bearing centers: as close as the housings allow."""
    room = max(_LEAST_ROOM, housing + 2 * _BELT_ROOM)
    return Quantity(round_up_to(face + room, grid_of(metric).centers), LENGTH, "B")


def _preferred(given: FixedBearings, seat: float) -> Rolling:
    return given.rolling or (Rolling.BALL if within(seat, _LARGEST_USUAL_BALL) else Rolling.ROLLER)


def _widest_housing(fixed: Fixed, face: float) -> float:
    """The widest that clears the pulley in a frame that is given, and a shoulder that is given."""
    centers, shaft = fixed.bearings.centers, fixed.shaft
    in_frame = centers - face - 2 * housings.CLEARANCE if centers else math.inf
    at_shoulder = 2 * (shaft.shoulder - (shaft.fillet or USUAL_FILLET)) if shaft.shoulder and shaft.seat else math.inf
    return min(in_frame, at_shoulder)


def _usable_units(asked: BearingService, fixed: Fixed, seat: float) -> Iterator[Unit]:
    widest = _widest_housing(fixed, asked.face)
    for unit in bearing_units.for_shaft(seat, asked.housing):
        if within(unit.width, widest) and asked.lasts(unit, asked.load):
            yield unit


def _listed_unit(asked: BearingService, fixed: Fixed, seat: float) -> Unit | None:
    """Of those that last and fit the frame: one that lasts under the adverse load, and then one of the usual kind."""

    def rank(unit: Unit) -> tuple[bool, bool, float]:
        is_safe = asked.lasts(unit, asked.adverse_load)
        return (
            not is_safe,
            is_safe and unit.kind != _preferred(fixed.bearings, seat),
            0 if is_safe else -(unit.rating or 0),
        )

    return min(_usable_units(asked, fixed, seat), key=rank, default=None)


@cache
def _series(housing: Housing, metric: bool) -> list[Unit]:
    return [unit for unit in bearing_units.housed_in(housing) if is_metric(unit.shaft) == metric]


def lasting_seats(asked: BearingService, metric: bool) -> list[float]:
    """The shafts of one series on which a listed bearing lasts. They rise."""
    needed = {kind: asked.rating_needed(kind, asked.load) for kind in Rolling}
    return [unit.shaft for unit in _series(asked.housing, metric) if within(needed[unit.kind], unit.rating or 0)]


def has_lasting_unit(asked: BearingService, seat: float) -> bool:
    """Whether a listed bearing on this seat lasts."""
    return any(asked.lasts(unit, asked.load) for unit in bearing_units.for_shaft(seat, asked.housing))


def has_usable_unit(asked: BearingService, fixed: Fixed, seat: float) -> bool:
    """Whether a listed bearing on this seat lasts, and has room."""
    return any(_usable_units(asked, fixed, seat))


def next_seat_down(asked: BearingService, fixed: Fixed, diameter: float) -> float | None:
    """The seat to turn a shaft down to, when no listed bearing of its own size will do."""
    seats = reversed(lasting_seats(asked, is_metric(diameter)))
    in_reach = (seat for seat in seats if _DEEPEST_TURNDOWN * diameter <= seat < diameter)
    return next((seat for seat in in_reach if has_usable_unit(asked, fixed, seat)), None)


def bores_of(number: str, metric: bool) -> list[float]:
    """The shafts that a numbered bearing goes on, rising: those of this series, if it has any."""
    bores = sorted(unit.shaft for unit in bearing_units.named(number))
    return [bore for bore in bores if is_metric(bore) == metric] or bores


def _by_rating(asked: BearingService, fixed: Fixed, seat: float) -> Bearings:
    """Bearings that are ordered by their rating, in housings no wider than the frame has room for."""
    given = fixed.bearings
    rolling = given.rolling or Rolling.ROLLER
    narrowest = housings.least_room(seat) - 2 * housings.CLEARANCE if within(seat, _LARGEST_STOCK_HOUSING) else seat
    width = min(housings.usual_width(seat, rolling), max(_widest_housing(fixed, asked.face), narrowest))
    needed = asked.rating_needed(rolling, asked.adverse_load)
    rating = given.rating or rounded(needed, FORCE, "si" if fixed.is_metric else "us", up=True)
    centers = given.centers or natural_centers(asked.face, width, fixed.is_metric)
    return Bearings("", rolling, asked.housing, rating, width, centers)


def choose_bearings(asked: BearingService, fixed: Fixed, seat: float) -> Bearings:
    """The bearings for this seat: those that were named, or a listed pair, or else a pair by rating."""
    given, unit = fixed.bearings, None
    if given.number:
        family = bearing_units.named(given.number)
        unit = next((each for each in family if same(each.shaft, seat)), family[0])
    elif not given.rating:
        unit = _listed_unit(asked, fixed, seat)
    if unit is None:
        return _by_rating(asked, fixed, seat)
    centers = given.centers or natural_centers(asked.face, unit.width, fixed.is_metric)
    rating = given.rating or unit.rating
    return Bearings(unit.number, unit.kind, unit.housing, rating, unit.width, centers, unit.order_number, unit.shaft)
