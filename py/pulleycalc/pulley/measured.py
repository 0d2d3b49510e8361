"""The stock size that a measurement stands for. The tolerances are our own."""

from functools import cache
from typing import NamedTuple

from pulleycalc.methods import bearing_units, rim
from pulleycalc.quantities.notation import is_metric
from pulleycalc.quantities.units import INCH, MM, same, within

from .loads import ALL_BARS
from .spec import Housing

TAPE = INCH / 8  # either way on a pulley's diameter, for the tape and the crown
LOOSE = INCH / 4  # either way on a diameter or a face: a slack tape, wear, or the low end of a crown
_OVERSIZE = 0.01 * INCH  # on a shaft, as when 2 15/16 is rounded to 2.94
ROUNDING = 0.003 * INCH  # of a shaft's size, as a decimal or in the other units
_PIPES = tuple(size * INCH for size in (8.625, 10.75, 12.75))  # which bare pulleys are also made from
_LAGGINGS = {
    False: tuple(size * INCH for size in (3 / 8, 1 / 2, 3 / 4, 1)),
    True: tuple(size * MM for size in (10, 12, 15, 20, 25)),
}


class Lagged(NamedTuple):
    diameter: float  # without its lagging
    thickness: float  # when it was new


@cache
def _shafts(metric: bool) -> list[float]:
    """The sizes that bars or bearings are stocked in."""
    bores = (unit.shaft for unit in bearing_units.housed_in(Housing.PILLOW_BLOCK))
    return [*ALL_BARS[metric].sizes(), *(bore for bore in bores if is_metric(bore) == metric)]


def most_wear(shaft: float) -> float:
    """How far under its size a shaft can measure, from wear and a rough reading. More may be another size."""
    return min(0.04 * INCH, 0.02 * shaft)


def _is_nominal(shaft: float) -> bool:
    """Whether it is a whole number of sixteenths or of millimeters, as a shaft is when it is made."""
    return any(same(shaft / step, round(shaft / step)) for step in (INCH / 16, MM))


def stock_shaft(measured: float, metric: bool) -> float | None:
    """The size that a shaft was when new. None if it is a size already, or is near none."""
    if _is_nominal(measured):
        return None
    near = [
        size
        for size in _shafts(metric)
        if within(size - most_wear(measured), measured) and within(measured, size + _OVERSIZE)
    ]
    near += [size for size in _shafts(not metric) if within(abs(size - measured), ROUNDING)]
    return min(near, key=lambda size: abs(size - measured), default=None)


def nearest_shaft(shaft: float, metric: bool) -> float:
    """The nearest size that bars or bearings are stocked in."""
    return min(_shafts(metric), key=lambda size: abs(size - shaft))


def is_pipe(diameter: float) -> bool:
    """Whether it is the outside of a standard pipe."""
    return any(same(diameter, size) for size in _PIPES)


def is_stock_diameter(diameter: float, metric: bool) -> bool:
    """Whether it is a size of this series."""
    return any(same(size, diameter) for size in rim.all_diameters(metric))


def foreign_diameter(diameter: float, metric: bool) -> float | None:
    """The size of the other series that it is, to the nearest millimeter."""
    return next((size for size in rim.all_diameters(not metric) if within(abs(size - diameter), MM / 2)), None)


def stock_diameter(measured: float, metric: bool) -> float | None:
    """The diameter that a bare pulley measures, if it is worn or loosely taped."""
    return next((size for size in rim.all_diameters(metric) if within(abs(size - measured), LOOSE)), None)


def usual_lagging(metric: bool) -> float:
    """The thickness that lagging has unless more is asked for."""
    return _LAGGINGS[metric][0]


def lagging_on(diameter: float, measured: float, metric: bool) -> float | None:
    """The thinnest lagging with which this pulley measures so much. None if it measures about bare, or too much."""
    if within(measured, diameter + LOOSE):
        return None
    return next((each for each in _LAGGINGS[metric] if within(measured, diameter + 2 * each + TAPE)), None)


def under_lagging(measured: float, metric: bool, thickness: float | None = None) -> Lagged | None:
    """The stock pulley that measures this over its lagging, which may be worn. None if there is none."""
    under = [size for size in rim.all_diameters(metric) if not within(measured, size)]
    for each in (thickness,) if thickness else _LAGGINGS[metric]:
        if under and within(measured, under[-1] + 2 * each + TAPE):
            return Lagged(under[-1], each)
    return None
