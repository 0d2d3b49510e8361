"""Lay out an open drive: whichever of its length, centers and two diameters was not given."""

from typing import NamedTuple

from pulleycalc.drive.belts.check import a_belt
from pulleycalc.methods import v_belt
from pulleycalc.quantities.units import LENGTH, Quantity, within
from pulleycalc.worksheet.working import Working

from . import _belts
from ._belts import BELT_LENGTH, Belt, PulleyKey
from ._sheaves import Lines, shifted
from ._stock_belts import Layout, shortest_stock_belt

_SIZES = {PulleyKey.LARGE: "large", PulleyKey.SMALL: "small"}


class Known(NamedTuple):
    """A drive as it was typed. The one that is sought is None."""

    large: Quantity | None
    small: Quantity | None
    centers: Quantity | None
    belt: Belt | None


def _on_belt_line(s: Working, key: PulleyKey, typed: Quantity | None, lines: Lines) -> Quantity | None:
    if typed is None:
        return None
    if within(typed, lines.typed - lines.pitch):
        s.refuse(key, f"At {s.show(typed)}, this sheave is too small for the belt’s grooves. Check its diameter.")
    label = f"Diameter of the {_SIZES[key]} sheave, on the line where the belt is measured"
    return shifted(s, typed, -lines.typed, f"{typed.symbol}_b", label)


def _other_pulley(s: Working, belt: Belt, centers: Quantity, known: Quantity, sheave: Lines, larger: bool) -> Quantity:
    smallest = known if larger else -sheave.pitch
    _belts.require_apart(s, centers, known + sheave.outside, smallest + sheave.outside)
    room = 2 * (centers - sheave.outside) - known
    largest = room if larger else min(known, room)
    shortest = v_belt.belt_length(centers, known, smallest)
    longest = v_belt.belt_length(centers, known, largest)
    fits = within(shortest, belt.length) and within(belt.length, longest)
    if not fits or v_belt.mate(known, centers, belt.length) <= -sheave.pitch:
        span = f"{s.show(shortest, LENGTH)} and {s.show(longest, LENGTH)}"
        _belts.refuse_length(s, belt, f"At these centers the belt must be between {span} long.")
    return s.step(v_belt.other_diameter, known, centers, belt.length, symbol="D" if larger else "d")


def _pulleys(s: Working, known: Known, wheel: Lines, sheave: Lines) -> tuple[Quantity, Quantity]:
    """The large and the small diameter, on the line that the belt is measured on."""
    large = _on_belt_line(s, PulleyKey.LARGE, known.large, wheel)
    small = _on_belt_line(s, PulleyKey.SMALL, known.small, sheave)
    if large and small and known.small:
        _belts.require_smaller(s, known.small, large + sheave.typed)
        return large, small
    assert known.belt and known.centers
    if large:
        return large, _other_pulley(s, known.belt, known.centers, large, sheave, larger=False)
    assert small
    return _other_pulley(s, known.belt, known.centers, small, sheave, larger=True), small


def _require_room(s: Working, belt: Belt, closest: Layout) -> None:
    """Refuse a belt that will not go around the sheaves. One that was given by its number is answered with a number."""
    floor = v_belt.belt_length(closest.touching, closest.large, closest.small)
    if belt.section and within(belt.length, floor) and (stock := shortest_stock_belt(belt.section, closest)):
        problem = f"The {belt.number} is too short for these sheaves."
        s.refuse(BELT_LENGTH, f"{problem} The shortest stock belt that fits is {a_belt(stock.name)}.")
    _belts.require_longer(s, belt, floor, "for these pulleys")


def lay_out(s: Working, known: Known, wheel: Lines, sheave: Lines) -> Layout:
    """Work out what was not given. `wheel` is the large pulley's lines, and `sheave` the small one's."""
    large, small = _pulleys(s, known, wheel, sheave)
    touching = (large + small) / 2 + sheave.outside
    centers = known.centers
    if known.belt is None:
        assert centers
        _belts.require_apart(s, centers, large + sheave.outside, small + sheave.outside)
        return Layout(large, small, centers, s.step(v_belt.belt_length, centers, large, small), touching)
    if centers is None:
        _require_room(s, known.belt, Layout(large, small, Quantity(touching, LENGTH), known.belt.length, touching))
        free = s.step(v_belt.free_length, known.belt.length, large, small)
        centers = s.step(v_belt.center_distance, free, large, small)
    return Layout(large, small, centers, known.belt.length, touching)


def as_sold(s: Working, key: PulleyKey, diameter: Quantity, lines: Lines) -> Quantity:
    """A diameter that was sought, taken from the belt's line to the one that the other pulley was typed on."""
    size = _SIZES[key]
    if diameter + lines.typed <= 0:
        s.refuse(BELT_LENGTH, f"The belt is too short. It leaves no room for a {size} sheave.")
    return shifted(
        s, diameter, lines.typed, f"{diameter.symbol}_p", f"{size.capitalize()} sheave {lines.name} diameter"
    )
