"""How tight the slack side is on ordinary conveyors, for when only the motor and the belt are known.

PPI's T2 is the least that grips. A loaded belt also must not sag, and on a slope it hangs from the head. The shares
here are fitted to the conveyor calculator; tests/validation/test_ordinary.py holds them to it.
"""

from typing import NamedTuple

from pulleycalc.methods import belt_masses, resistance
from pulleycalc.quantities.units import GRAVITY
from pulleycalc.worksheet.sources import Source

SOURCE = Source("Assumed", "", "The slack side tension is our estimate for a typical conveyor.")
_STONE = 1600  # kg/m³
_SPACING = 1.2  # m, between carrying idlers
_SAG = 0.02  # of that spacing
_LEAST_DRAG = 1.8  # m: the pull of the shortest conveyor, as a length of its own load
_COUNTERWEIGHT_MARGIN = 1.15  # which a designer adds
_USUAL_FILL = 0.8  # of the tension that a full belt needs
_HIGHEST_LIFT = 35  # m
# Shares of the motor's pull.
_HANGING = 0.35  # the return side's weight, on a slope
_RETURN_DRAG = 0.1  # which the tail of a long level belt has on top of T2
# Times the tension that grips.
_STARTING = 1.1
_SCREW_AT_REST = 1.6


class SlackSide(NamedTuple):
    usual: float  # it may be less than grips, which then governs
    most: float


def _against_sag(width: float, te: float) -> float:
    """The tension that holds up a belt as full of stone as its motor can move."""
    load = min(0.5 * resistance.fullest_section(width) * _STONE, te / (GRAVITY * _LEAST_DRAG))
    belt = belt_masses.belt_mass(width, _STONE, None)
    return _COUNTERWEIGHT_MARGIN * resistance.sag_tension(1 / (8 * _SAG), _SPACING, belt, load, GRAVITY)


def at_the_tail(width: float, te: float, for_grip: float) -> SlackSide:
    """The tension at the tail of a conveyor with a gravity take-up."""
    sag = _against_sag(width, te)
    return SlackSide(_USUAL_FILL * sag, max(sag, _STARTING * for_grip) + _RETURN_DRAG * te)


def behind_the_drive(width: float, te: float, for_grip: float, is_idler: bool) -> SlackSide:
    """The same near the head. An idler there carries nothing else, so its usual tension allows for more slope."""
    sag = _against_sag(width, te)
    hanging = max(_HANGING * te, min(belt_masses.belt_mass(width, _STONE, None) * GRAVITY * _HIGHEST_LIFT, te))
    usual = _USUAL_FILL * sag + hanging / (2 if is_idler else 4)
    return SlackSide(usual, max(sag + hanging, _STARTING * for_grip))


def on_a_screw(width: float, te: float, for_grip: float) -> SlackSide:
    """The tension of a screw take-up that is no tighter than it needs to be. It is tightest at rest."""
    sag = _against_sag(width, te)
    return SlackSide(_USUAL_FILL * sag, max(sag + te / 2, _SCREW_AT_REST * for_grip))
