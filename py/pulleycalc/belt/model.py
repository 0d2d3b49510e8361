"""The belt model: from the load, the profile and the drives to the tension at every point, in every case."""

from typing import NamedTuple

from pulleycalc.methods import belting, drive, resistance
from pulleycalc.methods.belting import Belt
from pulleycalc.methods.resistance import G
from pulleycalc.quantities.units import DISTANCE, FORCE, LINEAR_MASS, NUMBER, POWER, Quantity, within
from pulleycalc.worksheet.guesses import Changes
from pulleycalc.worksheet.sources import MECHANICS, Source
from pulleycalc.worksheet.working import Working

from . import estimates, limits, loop
from .blanks import fill_in
from .cases import TRANSIENT_ALLOWANCE, Solution, Tensions
from .duty import BeltDuty, BeltKey, Drives, Run, Starter
from .idlers import Idlers
from .motors import USUAL_EFFICIENCY, nameplate, next_motors
from .overrides import doubt_overrides
from .pulls import find_pull, sag_tension
from .remedies import belt_remedies, wider_belts
from .selection import Selection, select, sets_takeup, wants_steel_cord, with_capacity_for_motor
from .sizing import size_for_load
from .starters import NAMES
from .starting import Started, check_start, say_starter
from .stopping import Motion, stop_and_hold
from .usual_figures import say_the_drive, say_the_load

# The checks' ids, by cause. Each cause can bring on those after it, so only the first that fails is blamed.
CAUSES = (
    ("fill", "slope", "lump-size"),
    ("motor",),
    ("starting", "ramp", "ramp-time"),
    ("brake", "brake-stop", "brake-full", "coasting"),
    ("takeup-travel",),
    ("grip", "grip-braking", "sag"),
    ("belt", "belt-starting"),
)
_MOTORS = Source(
    "Customary sizes",
    "",
    "Motor sizes are the ones commonly sold. We did not check them against the NEMA or IEC standard.",
)
_SMALL_MOTOR = "The {limit} motor is too small. The conveyor needs {demand}."
_SMALL_MOTORS = "The motors are too small. They total {limit}, and the conveyor needs {demand}."
_WALK = MECHANICS.at("tensions around the belt")


class BeltModel(NamedTuple):
    duty: BeltDuty  # with its capacity, width and speed
    run: Run
    tensions: Tensions
    motors: tuple[Quantity, ...]  # by drive. Empty if none is listed that large
    power_needed: float | None  # None if only the motor is known
    belt: Belt | None  # None if the width is not known, or no belt is strong enough
    safety_factor: float | None
    fill: Quantity | None
    starter: Starter | None  # None if starting is not a case
    started: Started
    unrated: str  # why it cannot be passed, whatever its motor and tension
    motion: Motion = Motion()
    selection: Selection | None = None  # None if only the motor is known

    @property
    def idlers(self) -> Idlers | None:
        return self.selection.build.idlers if self.selection else None


def rate_belt(duty: BeltDuty, belt: Belt | None, tensions: Tensions, s: Working) -> float | None:
    """The safety factor in steady running. A belt that was given is checked."""
    if belt is None:
        return None
    if duty.belt_width is None:
        s.refuse(BeltKey.BELT_WIDTH, "Enter the belt width, to check the belt rating.")
    greatest = s.look_up("T_max", "Maximum running tension", tensions.greatest, FORCE, _WALK)
    factor = s.step(belting.safety_factor, belt.strength, duty.belt_width, greatest)
    if duty.belt is None:
        s.choose(BeltKey.BELT, "Belt", belt.name)
        s.decide({BeltKey.BELT: belt.name})
        if not duty.is_whole:
            return factor
    fault = "The belt is too weak for this tension. Its safety factor is {limit}, and the minimum is {demand}."
    runs = s.check("belt", "Belt safety factor", belt.least_factor, factor, NUMBER, fault=fault, is_minimum=True).ok
    transient = belting.safety_factor(belt.strength, duty.belt_width, tensions.peak)
    least = belt.least_factor / TRANSIENT_ALLOWANCE
    if runs and not within(least, transient):
        fault = "The belt is too weak for starting or stopping. Its safety factor falls to {limit}, and needs {demand}."
        s.check(
            "belt-starting", "Belt safety factor at startup", least, transient, NUMBER, fault=fault, is_minimum=True
        )
    return factor


def _when(kind: loop.CaseKind, starter: Starter | None) -> str:
    """The words for a case, to follow what goes wrong in it."""
    if kind is loop.CaseKind.STARTING and starter is Starter.DIRECT:
        return " on an across-the-line start"
    if kind is loop.CaseKind.STARTING:
        return f" when starting with {NAMES[starter]}" if starter else " when starting"
    return " when stopping" if kind is loop.CaseKind.STOPPING else " under load"


def check_takeup(drives: Drives, tensions: Tensions, s: Working, starter: Starter | None = None) -> None:
    """Show what grip and sag need, as the tension that the user would give, and check one that is set."""
    at_takeup = bool(drives.takeup_tension or drives.measured_sag)
    held = tensions.at_takeup(drives.takeup) if at_takeup else tensions.leaving
    where = "at the take-up" if at_takeup else "leaving the drive"
    needs = (
        ("grip", "S_grip", "to prevent slip", "slips", tensions.grip),
        ("grip-braking", "S_brake", "to prevent slip when braking", "slips", tensions.braking),
        ("sag", "S_sag", "to limit sag", "sags too much", tensions.sag),
    )
    for check_id, symbol, name, trouble, need in needs:
        least = need.setting + held - tensions.setting if need else 0.0
        if need and least > 0:  # else the belt's own weight keeps it tight enough
            s.look_up(symbol, f"Minimum tension {name}, {where} ({need.case.name})", least, FORCE, _WALK)
            if drives.is_set:
                when = _when(need.case.kind, starter)
                fault = f"The belt {trouble}{when}. It has only {{limit}} of tension {where}, and needs {{demand}}."
                s.check(check_id, f"Tension {name}", least, held, FORCE, fault=fault, is_minimum=True)


def _show_walk(run: Run, tensions: Tensions, s: Working) -> None:
    """The main case, leg by leg."""
    case = tensions.main
    tension = s.look_up("T", f"Tension leaving the tail, {case.name}", case.tensions[0], FORCE, _WALK)
    for leg in tensions.path.legs:
        if leg.station is None:
            friction, lifted, _ = loop.leg_terms(run, case.pull, leg, case.pull.spread / run.length)
            terms = (
                Quantity(friction, FORCE, "F"),
                Quantity(lifted, LINEAR_MASS, "q"),
                G,
                Quantity(leg.lift, DISTANCE, "H"),
            )
            label = f"{'Carrying' if leg.carrying else 'Return'} side, along section {leg.section + 1}"
            tension = s.step(resistance.further_on, tension, *terms, label=label)
        elif share := tensions.stations[leg.station].share:
            tension = s.step(resistance.past_drive, tension, Quantity(share * case.te, FORCE, "Te"))


def _show_power(run: Run, drives: Drives, tensions: Tensions, s: Working) -> None:
    te = find_pull(run, tensions.main.pull.loading, s).te
    power = s.step(drive.belt_power, te, run.speed)
    s.step(resistance.motor_power, power, drives.efficiency or USUAL_EFFICIENCY)


def _rate_motor(duty: BeltDuty, solution: Solution, s: Working) -> None:
    """Check the motor, and say which it is if it was chosen."""
    drives = duty.drives
    wanted = (1 + (drives.motor_margin or 0)) * solution.needed
    fault = _SMALL_MOTORS if solution.motors[1:] else _SMALL_MOTOR
    if drives.motor:
        s.check("motor", "Motor power", wanted, drives.motor, POWER, fault=fault, is_minimum=True)
        enough = sum(next_motors(drives, wanted))
        if enough and drives.motor > 2 * enough and not drives.full_power:
            s.caution(
                "This motor can pull far harder than the load needs. To allow for it, choose “No slip at full power”."
            )
    elif solution.motors:
        label = f"{drives.motors.upper()} motor size"
        if solution.motors != next_motors(drives, solution.needed):
            label += ", with a margin"
        installed = s.look_up("P_i", label, sum(solution.motors), POWER, _MOTORS)
        s.choose(BeltKey.MOTOR, "Motor", " + ".join(nameplate(drives, each) for each in solution.motors))
        s.decide({BeltKey.MOTOR: installed})
        if duty.is_whole:
            s.check("motor", "Motor power", wanted, installed, POWER, fault=fault, is_minimum=True)


def _unrated(duty: BeltDuty, run: Run, selection: Selection, fill: Quantity | None, s: Working) -> str:
    reasons = [limits.too_steep(duty)]
    if fill is None and duty.on_idlers and duty.unit_load is None:
        reasons.append(limits.overload(run, s))
    if selection.belt is None and duty.belt_width and duty.on_idlers:
        reasons.append("No listed belt is strong enough. Use a wider or faster belt, or split the conveyor in two.")
    if not selection.solution.motors:
        needed = s.show(selection.solution.needed, POWER)
        reasons.append(
            f"No listed motor is as large as the {needed} needed. Enter the total of all the drives as the motor."
        )
    return " ".join(filter(None, reasons))


def _say_why_steel_cord(duty: BeltDuty, run: Run, s: Working) -> None:
    if duty.belt is None and duty.steel_cord is None and duty.belt_width and wants_steel_cord(duty):
        stretch = s.show(s.round_up(belting.takeup_travel(None, run.length), DISTANCE))
        s.note(f"The belt is steel cord because a fabric belt would need {stretch} of take-up travel.")


def _say_blanks(duty: BeltDuty, run: Run, selection: Selection, s: Working) -> None:
    solution = selection.solution
    say_starter(duty.drives, solution.start, s)
    estimates.choose_weights(duty, run, s)
    if s.is_draft:
        return
    estimates.say_gaps(duty, run, s)
    _say_why_steel_cord(duty, run, s)
    doubt_overrides(duty, run, solution, s)
    # A screw's setting may be a question and no decision, but it is held like one.
    held: Changes = {BeltKey.TAKEUP_TENSION: selection.drives.takeup_tension}
    for estimate in estimates.estimates_of(duty, run, solution.drive_mass, s):
        estimates.declare(estimate, s, held if duty.drives.screw and sets_takeup(duty.drives) else None)
    say_the_load(duty, run, s)
    say_the_drive(duty, solution, s)


def check_belt(duty: BeltDuty, fill: Quantity | None, selection: Selection, s: Working) -> BeltModel:
    """Check the motor, the take-up, the belt, the start and the stop, as they were given or selected."""
    load_fits = s.ok
    solution = selection.solution
    tensions = solution.tensions
    run = fill_in(duty, selection.build, s)
    shows_working = not (s.is_trial or s.is_draft)
    if shows_working:
        _show_power(run, duty.drives, tensions, s)
    _rate_motor(duty, solution, s)
    sag_tension(run, run.load, run.spacing, s)
    if measured := duty.drives.measured_sag:
        s.step(drive.tension_from_sag, run.belt, G, measured.span, measured.sag)
    check_takeup(selection.drives if duty.is_whole else duty.drives, tensions, s, solution.start.starter)
    if shows_working:
        _show_walk(run, tensions, s)
    if not s.is_trial:
        _say_blanks(duty, run, selection, s)
    factor = rate_belt(duty, selection.belt, tensions, s)
    started = check_start(duty, run, solution, s)
    moving = stop_and_hold(duty, run, solution, s)
    if load_fits and not s.ok:
        s.propose_later(lambda: belt_remedies(duty, selection, s))
    elif selection.belt is None and duty.belt_width and duty.on_idlers:
        s.propose_later(lambda: wider_belts(duty, s))
    return BeltModel(
        duty=duty,
        run=run,
        tensions=tensions,
        motors=solution.motors,
        power_needed=solution.needed,
        belt=selection.belt,
        safety_factor=factor,
        fill=fill,
        starter=solution.start.starter if duty.drives.starts else None,
        started=started,
        unrated=_unrated(duty, run, selection, fill, s),
        motion=moving,
        selection=selection,
    )


def work_belt(duty: BeltDuty, s: Working) -> BeltModel | None:
    """Select what is not given, and check it all. None if no belt carries the load. The caller gives the answer."""
    s.result.causes = CAUSES
    if duty.capacity is None and duty.unit_load is None:
        duty = with_capacity_for_motor(duty, s)
    sized = size_for_load(duty, s)
    if sized is None:
        return None
    duty, fill = sized
    return check_belt(duty, fill, select(duty), s)
