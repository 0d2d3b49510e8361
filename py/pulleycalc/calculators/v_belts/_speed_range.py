"""Where a variable speed drive's belt rides at each end of its range, and how its tolerance moves that."""

from typing import NamedTuple

from pulleycalc.methods import v_belt
from pulleycalc.quantities.units import LENGTH, RPM, Quantity, within
from pulleycalc.worksheet.guesses import Cell
from pulleycalc.worksheet.result import Table
from pulleycalc.worksheet.working import Scratch, Working

from . import _belts
from ._belts import Belt


class Setting(NamedTuple):
    """The pitch diameters that the belt rides on, and the centers, at one speed."""

    driver: float
    driven: float
    centers: float


class Stops(NamedTuple):
    """The smallest and largest pitch diameter of each pulley. They are the same for a pulley of one size."""

    driver_min: Quantity
    driver_max: Quantity
    driven_min: Quantity
    driven_max: Quantity


def centers_for(s: Working, belt: Belt, driver: float, driven: float, symbol: str) -> Quantity:
    """The centers at which the belt fits these two pitch diameters."""
    _belts.require_longer(s, belt, v_belt.shortest_belt(driver, driven), "for these pulleys")
    free = s.step(v_belt.free_length, belt.length, driver, driven)
    return s.step(v_belt.center_distance, free, driver, driven, symbol=symbol)


def _fixed_end(work: Scratch, stops: Setting, length: float, fastest: bool) -> Setting | None:
    """As near to `stops` as the belt allows: whichever pulley reaches its stop first sets the other."""
    driver, driven, centers = stops
    slack = length - v_belt.belt_length(centers, driver, driven)
    if abs(slack) < length * 1e-9:
        return stops
    # Slack is taken up by the pulley that is at its smallest, and a tight belt pulls down the one at its largest.
    driver_at_stop = slack > 0 if fastest else slack < 0
    if not v_belt.mate(driver if driver_at_stop else driven, centers, length):
        return None
    allowed = f"pitch diameter at {'highest' if fastest else 'lowest'} speed"
    if driver_at_stop:
        driven = work.step(v_belt.other_diameter, driver, centers, length, label=f"Driven {allowed}")
    else:
        driver = work.step(v_belt.other_diameter, driven, centers, length, label=f"Driver {allowed}")
    return Setting(driver, driven, centers)


def fixed_ends(work: Scratch, stops: Stops, centers: float, length: float) -> tuple[Setting, Setting] | None:
    """The slowest and fastest settings at which the belt fits. At each, one pulley is at its stop."""
    driver_min, driver_max, driven_min, driven_max = stops
    slowest = _fixed_end(work, Setting(driver_min, driven_max, centers), length, fastest=False)
    fastest = _fixed_end(work, Setting(driver_max, driven_min, centers), length, fastest=True)
    if slowest is None or fastest is None:
        return None
    for end in (slowest, fastest):
        driver_fits = within(driver_min, end.driver) and within(end.driver, driver_max)
        driven_fits = within(driven_min, end.driven) and within(end.driven, driven_max)
        if not (driver_fits and driven_fits):
            return None
    return slowest, fastest


def _speeds_on(stops: Stops, rpm: float, length: float, centers: float) -> list[Cell] | None:
    """On fixed centers, the lowest and highest speed with a belt of this length. None if it does not fit."""
    ends = fixed_ends(Scratch(), stops, centers, length)
    if ends is None:
        return None
    return [Quantity(v_belt.driven_speed(rpm, end.driver, end.driven), RPM) for end in ends]


def _centers_on(length: float, ends: tuple[Setting, Setting]) -> list[Cell] | None:
    """On adjustable centers, those at each end with a belt of this length. None if it does not fit."""
    cells: list[Cell] = []
    for driver, driven, _ in ends:
        if length <= v_belt.shortest_belt(driver, driven):
            return None
        free = v_belt.free_length(length, driver, driven)
        cells.append(Quantity(v_belt.center_distance(free, driver, driven), LENGTH))
    return cells


def _table(lengths: list[float], cells: list[list[Cell] | None], columns: tuple[str, str]) -> Table:
    rows: list[tuple[Cell, ...]] = [
        (Quantity(length, LENGTH), *(each or ["Does not fit", "Does not fit"]))
        for length, each in zip(lengths, cells, strict=True)
    ]
    return Table("With the shortest and longest belt in tolerance", ("Belt length", *columns), rows, 1)


def speeds_by_length(lengths: list[float], stops: Stops, rpm: float, centers: float) -> Table:
    """On fixed centers, the speed range with the shortest, the nominal and the longest belt."""
    cells = [_speeds_on(stops, rpm, length, centers) for length in lengths]
    return _table(lengths, cells, ("Lowest speed", "Highest speed"))


def centers_by_length(lengths: list[float], ends: tuple[Setting, Setting]) -> Table:
    """On adjustable centers, their travel with the shortest, the nominal and the longest belt."""
    cells = [_centers_on(length, ends) for length in lengths]
    return _table(lengths, cells, ("Centers at lowest speed", "Centers at highest speed"))
