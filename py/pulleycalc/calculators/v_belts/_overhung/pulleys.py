"""The pulleys of a drive, from whichever of the diameters, belt and centers were given."""

from typing import NamedTuple

from pulleycalc.calculators.v_belts import _belts
from pulleycalc.calculators.v_belts._belts import CENTER_DISTANCE, Belt, PulleyKey
from pulleycalc.calculators.v_belts._layout import Known
from pulleycalc.methods import v_belt
from pulleycalc.quantities.units import LENGTH, Quantity
from pulleycalc.worksheet.sources import VARIABLE
from pulleycalc.worksheet.working import Working

_MISFIT = 0.02  # of the belt's length: more than rounding, or outside for pitch diameters, would explain
_UNEQUAL = (0.5, 0.8)  # the small pulley over the mean, at about 3 to 1 and 1.5 to 1. The first may not fit


class Pulleys(NamedTuple):
    """Pitch diameters and centers, as far as they are given or follow from the belt."""

    large: Quantity | None
    small: Quantity | None
    centers: float | None


def _equal_pulleys(s: Working, belt: Belt, centers: Quantity) -> Quantity:
    """The diameter of the equal pair that fits the belt. Of all the pairs that do, it pulls least on the small one."""
    diameter = s.step(v_belt.mean_diameter, belt.length, centers)
    if diameter >= centers:
        s.refuse(
            CENTER_DISTANCE, "These centers are too short for this belt. Check both, or enter the pulley diameters."
        )
    smaller = [Quantity(share * diameter, LENGTH) for share in _UNEQUAL]
    others = {f"If the small pulley is {s.show(each)}": each for each in smaller}
    text = f"We assumed that both pulleys are {s.show(diameter)}."
    s.estimate(PulleyKey.SMALL, text, diameter, VARIABLE, adverse=others, milder=others)
    return diameter


def _mate(s: Working, belt: Belt, centers: Quantity, key: PulleyKey, known: Quantity) -> Quantity:
    """The pulley that fills the belt, with the one given as `key`."""
    other = v_belt.mate(known, centers, belt.length)
    if not other or known + other >= 2 * centers:
        s.refuse(key, "This pulley does not fit the belt and centers. Check all three.")
    small, large = (known, other) if key is PulleyKey.SMALL else (other, known)
    if small > large * (1 + _MISFIT):
        s.refuse(
            key, f"This belt and these centers make the other pulley {s.show(other, LENGTH)}. Swap small and large."
        )
    return s.step(v_belt.other_diameter, known, centers, belt.length, symbol="D" if key is PulleyKey.SMALL else "d")


def _centers(s: Working, known: Known, large: Quantity, small: Quantity) -> Quantity | None:
    """The centers of two given pulleys: as typed, or from the belt. A belt that does not fit them is remarked on."""
    belt = known.belt
    if known.centers:
        _belts.require_apart(s, known.centers, large, small)
        needed = v_belt.belt_length(known.centers, large, small)
        if belt and abs(needed / belt.length - 1) > _MISFIT:
            s.caution(
                f"These pulleys and centers need a belt {s.show(needed, LENGTH)} long, not {s.show(belt.length)}. "
                "The loads come from the diameters, so check those."
            )
        return known.centers
    if belt is None:
        return None
    if belt.length <= v_belt.shortest_belt(large, small):
        s.caution(
            f"The {belt.number or s.show(belt.length)} belt is too short for these pulleys, so we did not use it. "
            f"Check its {'number' if belt.number else 'length'}."
        )
        return None
    return s.step(v_belt.center_distance, s.step(v_belt.free_length, belt.length, large, small), large, small)


def find_pulleys(s: Working, known: Known) -> Pulleys:
    """Work out what the belt says of the pulleys and centers that were not given."""
    large, small, centers, belt = known
    if belt and centers:
        _belts.require_longer(s, belt, 2 * centers, "for these centers")
    if large and small:
        _belts.require_smaller(s, small, large)
        return Pulleys(large, small, _centers(s, known, large, small))
    if belt is None or centers is None:
        return Pulleys(large, small, centers)
    if small:
        return Pulleys(_mate(s, belt, centers, PulleyKey.SMALL, small), small, centers)
    if large:
        return Pulleys(large, _mate(s, belt, centers, PulleyKey.LARGE, large), centers)
    equal = _equal_pulleys(s, belt, centers)
    return Pulleys(equal, equal, centers)
