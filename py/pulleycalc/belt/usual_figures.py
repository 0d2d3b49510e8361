"""The figures that were filled in and that no trial varies. They are declared so that a report can list every one."""

from pulleycalc.methods import motion
from pulleycalc.methods.materials import TYPICAL
from pulleycalc.quantities.notation import digits, in_sentence
from pulleycalc.quantities.units import DENSITY, MASS, PERCENT
from pulleycalc.worksheet.sources import CEMA, ISO, USUAL, Source
from pulleycalc.worksheet.working import Working

from .cases import Solution
from .duty import BeltDuty, BeltKey, Method, Run
from .idlers import USUAL_DENSITY, spacings, trough_of
from .pulls import allowed_sag
from .starting import PLAIN_START


def _declare(key: BeltKey, text: str, source: Source, s: Working) -> None:
    """Unless it is declared already. Entering one can change how it is used, so none has a value to accept."""
    if all(each.key != key for each in s.result.estimated) and key not in s.result.decided:
        s.estimate(key, text, None, source)


def say_the_load(duty: BeltDuty, run: Run, s: Working) -> None:
    """The material's figures, the idlers', the method and the sag."""
    if not duty.on_idlers:
        return
    material = duty.material
    if duty.density is None and material:
        lightest, heaviest = s.show(material.lightest), s.show(material.heaviest)
        text = f"We assumed that the bulk density of {in_sentence(material.name)} is {lightest}"
        text += "." if lightest == heaviest else f" for capacity, and {heaviest} for the other checks."
        _declare(BeltKey.DENSITY, text, TYPICAL, s)
    elif duty.density is None and duty.belt_width:
        text = f"The belt and idlers are sized for a bulk density of {s.show(USUAL_DENSITY, DENSITY)}."
        _declare(BeltKey.DENSITY, text, USUAL, s)
    if material and duty.surcharge_angle is None:
        text = f"We assumed a surcharge angle of {s.show(material.surcharge_angle)}."
        _declare(BeltKey.SURCHARGE_ANGLE, text, TYPICAL, s)
    if material and duty.max_incline is None and any(section.lift for section in duty.sections):
        text = f"We assumed that the material will not roll back below {s.show(material.steepest)}."
        _declare(BeltKey.MAX_INCLINE, text, TYPICAL, s)
    if duty.trough_angle is None and duty.belt_width:
        _declare(BeltKey.TROUGH_ANGLE, f"We assumed a trough angle of {s.show(trough_of(duty))}.", USUAL, s)
    if run.return_spacing is None and duty.return_idlers is None and duty.belt_width:
        text = f"We assumed that the return idlers are {s.show(spacings(duty)[1])} apart."
        _declare(BeltKey.RETURN_SPACING, text, USUAL, s)
    if duty.sections and run.friction.method is Method.ISO:
        s.estimate(BeltKey.METHOD, "The effective tension is figured by ISO 5048 / DIN 22101.", Method.ISO, ISO)
    if run.friction.sag is None:
        text = f"The belt is allowed to sag {s.show(allowed_sag(run), PERCENT)} between idlers."
        _declare(BeltKey.SAG, text, ISO if run.friction.method is Method.ISO else CEMA, s)


def say_the_drive(duty: BeltDuty, solution: Solution, s: Working) -> None:
    """The start factor, the drive's inertia and the margin on a motor that was selected."""
    drives = duty.drives
    if drives.starting.factor is None:
        factor = solution.start.factor if drives.starts else PLAIN_START
        text = f"We assumed a start factor of {digits(factor, 3)} times full-load torque."
        _declare(BeltKey.START_FACTOR, text, motion.STARTERS, s)
    if drives.drive_inertia is None:
        mass = s.show(solution.drive_mass, MASS)
        text = f"We assumed a drive inertia of {mass} at the belt, for the motor alone."
        _declare(BeltKey.DRIVE_INERTIA, text, motion.DRIVE_MASS, s)
    if drives.usual_margin and drives.motor is None and drives.motor_margin is None:
        text = f"The motor is sized with a margin of at least {s.show(drives.usual_margin, PERCENT)}."
        _declare(BeltKey.MOTOR_MARGIN, text, USUAL, s)
