"""Figures that the user gave in place of ours, and that are far kinder to the design than any we would take."""

from collections.abc import Iterator

from pulleycalc.methods import belt_masses, belting, motion
from pulleycalc.quantities.units import LBF, Quantity
from pulleycalc.worksheet.guesses import FAR_BELOW
from pulleycalc.worksheet.working import Scratch, Working

from .brake_needs import BrakeNeeds
from .cases import Solution
from .duty import BeltDuty, BeltKey, Method, Run, Starter
from .idlers import trough_of
from .pulls import LOWEST_KY, length_coefficient
from .starters import FACTORS

_LOWEST_F = 0.016
_LOWEST_AI = 1.5 * LBF
_MOST_SAG = 0.03
_LOWEST_BREAKDOWN = 2.0
_MUCH_OF_THE_HOLDING = 0.25

Override = tuple[BeltKey, str, Quantity | None, float]  # its input, its name, what was given, and the least of ours


def _of_friction(duty: BeltDuty, run: Run) -> Iterator[Override]:
    friction = duty.friction
    yield BeltKey.FRICTION_FACTOR, "friction factor", friction.friction_factor, _LOWEST_F
    yield BeltKey.KY, "Ky", friction.ky, LOWEST_KY
    if not duty.falls:  # a decline is rightly worked with none
        yield BeltKey.AI, "Ai", friction.ai, _LOWEST_AI
    if friction.coefficient and not friction.extra_resistance:  # if not, it was itemized instead
        listed = length_coefficient(run._replace(friction=friction._replace(coefficient=None)), Scratch())
        yield BeltKey.COEFFICIENT, "length coefficient", friction.coefficient, listed
    if width := duty.belt_width:  # a light belt and light idlers may be a third under the tables
        light_belt = belt_masses.belt_mass(width, 0, None) * 2 / 3
        yield BeltKey.BELT_WEIGHT, "belt weight", duty.belt_weight, light_belt
        if friction.method is Method.ISO and trough_of(duty):
            light_idlers = belt_masses.idler_masses(width)[0] / run.spacing / 2
            yield BeltKey.CARRYING_IDLERS, "carrying idler weight", duty.carrying_idlers, light_idlers


def _of_the_drive(duty: BeltDuty, run: Run, solution: Solution) -> Iterator[Override]:
    drives = duty.drives
    if drives.starting.starter in (Starter.DIRECT, Starter.FLUID):  # neither can be turned down
        yield BeltKey.START_FACTOR, "start factor", drives.starting.factor, FACTORS[drives.starting.starter]
    yield BeltKey.BREAKDOWN_TORQUE, "breakdown torque", drives.breakdown_torque, _LOWEST_BREAKDOWN
    if solution.brake:
        rotors = sum(motion.drive_mass(motor, run.speed) for motor in solution.motors)
        yield BeltKey.DRIVE_INERTIA, "drive inertia", drives.drive_inertia, rotors / 2


def _doubt_drag(extra: Quantity, needs: BrakeNeeds, s: Working) -> None:
    """An allowance that is safe for the motor is unsafe for the brake."""
    if needs.to_stop + extra > 0 and extra > _MUCH_OF_THE_HOLDING * max(needs.to_stop + extra, needs.friction):
        text = f"Stopping relies on your {s.show(extra)} of other resistance. Enter only drag that is always there."
        s.ask(BeltKey.EXTRA_RESISTANCE, text)


def doubt_overrides(duty: BeltDuty, run: Run, solution: Solution, s: Working) -> None:
    """Ask about each one. Only a likelier figure settles it."""
    overrides = [*(_of_friction(duty, run) if duty.on_idlers else ()), *_of_the_drive(duty, run, solution)]
    for key, name, given, least in overrides:
        if given is not None and given < FAR_BELOW * least:
            ours = s.show(s.round_down(least, given.dimension))
            s.ask(key, f"Your {name} of {s.show(given)} is far below the usual minimum of {ours}. Check it.")
    if (extra := duty.friction.extra_resistance) and (needs := solution.brake_needs):
        _doubt_drag(extra, needs, s)
    sag = duty.friction.sag
    if sag and FAR_BELOW * sag > _MOST_SAG:
        s.ask(
            BeltKey.SAG,
            f"A sag of {s.show(sag)} is far above the usual 2 or 3 %. The load will spill, and the belt will drag.",
        )
    travel = duty.drives.travel
    if travel and duty.drives.screw and travel > 2 * belting.SCREW_TRAVEL:
        s.ask(BeltKey.TAKEUP_TRAVEL, f"No standard screw take-up has {s.show(travel)} of travel. Check it.")
