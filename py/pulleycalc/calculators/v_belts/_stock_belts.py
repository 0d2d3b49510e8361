"""The stock belts on either side of a length, and the centers that each gives."""

from typing import NamedTuple

from pulleycalc.methods import belt_numbers, v_belt
from pulleycalc.methods.belt_sections import Section
from pulleycalc.quantities.units import LENGTH, Quantity, same
from pulleycalc.worksheet.guesses import Cell
from pulleycalc.worksheet.result import Table
from pulleycalc.worksheet.working import Working

_PAST_THE_LIST = 0.03  # of the length: half a step of the R40 series


class Layout(NamedTuple):
    """A drive, on the line that the belt's length is measured on."""

    large: Quantity
    small: Quantity
    centers: Quantity
    length: Quantity
    touching: float  # the centers at which the rims meet


class StockBelt(NamedTuple):
    """A belt that can be bought, as it fits a layout."""

    name: str
    length: Quantity
    centers: Quantity | None  # None if it is too short for these pulleys


def _fitted(section: Section, number: int, layout: Layout) -> StockBelt:
    name = f"{section.name}{number}"
    length = Quantity(belt_numbers.length(section, number), LENGTH)
    pulleys = layout.large, layout.small
    if length <= v_belt.belt_length(layout.touching, *pulleys):
        return StockBelt(name, length, None)
    centers = v_belt.center_distance(v_belt.free_length(length, *pulleys), *pulleys)
    grips = v_belt.arc(*pulleys, centers) >= v_belt.LEAST_ARC
    return StockBelt(name, length, Quantity(centers, LENGTH) if grips else None)


def _neighbors(section: Section, length: float) -> list[int]:
    """The next number down, the next up, and between them any that has this very length."""
    shorter = []
    equal = []
    longer = []
    for number in belt_numbers.stock_numbers(section.name):
        each = belt_numbers.length(section, number)
        if same(each, length):
            equal.append(number)
        elif each < length:
            shorter.append(number)
        else:
            longer.append(number)
    return shorter[-1:] + equal + longer[:1]


def nearest_stock_belt(s: Working, section: Section, layout: Layout) -> StockBelt | None:
    """Tabulate the neighbors, and pick the nearest that fits. None if none does, or the length is off the list."""
    belts = [_fitted(section, number, layout) for number in _neighbors(section, layout.length)]
    fitting = [belt for belt in belts if belt.centers]
    nearest = min(fitting, key=lambda belt: abs(belt.length - layout.length), default=None)
    if len(belts) == 1 and abs(belts[0].length / layout.length - 1) > _PAST_THE_LIST:
        nearest = None
    rows: list[tuple[Cell, ...]] = [(belt.name, belt.length, belt.centers or "Too short") for belt in belts]
    chosen = belts.index(nearest) if nearest else None
    s.result.tables.append(Table("Closest stock belts", ("Belt", "Length", "Centers"), rows, chosen))
    return nearest


def shortest_stock_belt(section: Section, layout: Layout) -> StockBelt | None:
    """The shortest that fits the pulleys and wraps enough of the small one."""
    belts = (_fitted(section, number, layout) for number in belt_numbers.stock_numbers(section.name))
    return next((belt for belt in belts if belt.centers), None)


def stock_range(section: Section) -> str:
    """The shortest and longest stock belts of a section, in words."""
    numbers = belt_numbers.stock_numbers(section.name)
    return f"{section.name}{numbers[0]} to {section.name}{numbers[-1]}"
