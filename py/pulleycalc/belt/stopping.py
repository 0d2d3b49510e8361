"""Whether a belt stops, how long it takes, and what holds it still."""

from typing import NamedTuple

from pulleycalc.methods import motion
from pulleycalc.quantities.notation import rounded
from pulleycalc.quantities.units import FORCE, NUMBER, PERCENT, TORQUE, Quantity
from pulleycalc.worksheet.sources import CEMA, USUAL
from pulleycalc.worksheet.working import Scratch, Working

from .brake_needs import RUNAWAY_FACTOR, BrakeNeeds
from .cases import Solution
from .duty import BeltDuty, BeltKey, Drives, Run
from .loop import CaseKind
from .motors import USUAL_EFFICIENCY
from .pulls import LoadCase, find_pull
from .starting import whole_mass

_BACKSTOP = CEMA.at("backstops", "A backstop is needed when the lift force is over half the friction (CEMA).")
_RUNBACK_FACTOR = Quantity(1.5, NUMBER, "k_b")
USUAL_BREAKDOWN = Quantity(2.5, PERCENT)


class Motion(NamedTuple):
    coast_time: float | None = None  # None if a full belt never coasts to rest
    stop_time: float | None = None  # under the brake
    brake_force: float | None = None
    backstop_force: float | None = None

    @property
    def needs_backstop(self) -> bool:
        """Whether a stopped, loaded belt can run back. In a dip, the brake may be too weak to hold it."""
        return _RUNBACK_FACTOR * (self.backstop_force or 0) > (self.brake_force or 0)

    @property
    def needs_holding(self) -> bool:
        """Whether it needs a brake or a backstop."""
        return bool(self.brake_force or self.backstop_force)

    @property
    def holding(self) -> str:
        """What keeps a stopped, loaded belt still, in words."""
        if self.brake_force:
            return "brake and backstop" if self.needs_backstop else "brake"
        return "backstop" if self.backstop_force else "nothing"


def _check_coasting(needs: BrakeNeeds, s: Working) -> None:
    pull = max(needs.brim_full, needs.to_coast) + needs.friction
    fault = "The loaded belt may run away without a brake. It takes {demand} to stop, and friction gives only {limit}."
    s.check("coasting", "Stopping without a brake", pull, needs.friction, FORCE, fault=fault, is_minimum=True)


def _check_brake(needs: BrakeNeeds, brake: float, is_checked: bool, s: Working) -> None:
    rules = (
        ("brake", "to hold the load", RUNAWAY_FACTOR * needs.runaway, "1.5 times the runaway force"),
        ("brake-stop", "to stop in time", needs.to_stop, "Force to slow at 0.1 m/s² (20 ft/min per second)"),
        ("brake-full", "to hold an overload", needs.brim_full, "Runaway force of a belt loaded to its edges"),
    )
    for check_id, job, force, rule in rules:
        if force > 0:  # else friction does it
            s.look_up("F_brake", rule, force, FORCE, motion.BRAKES)
            if is_checked:
                fault = f"The brake is too weak {job}. It gives {{limit}} at the belt, and needs {{demand}}."
                s.check(check_id, f"Brake force {job}", force, brake, FORCE, fault=fault, is_minimum=True)


def _warn_of_overspeed(duty: BeltDuty, run: Run, solution: Solution, needs: BrakeNeeds, s: Working) -> None:
    """The brake holds a brim-full belt, but may be slow to stop it. The motor may not hold it at all."""
    holds = sum(solution.motors) / (duty.drives.efficiency or USUAL_EFFICIENCY) / run.speed
    if needs.brim_full > min(holds, solution.brake / RUNAWAY_FACTOR) and needs.brim_full > 1.01 * needs.runaway:
        outcome = "it will overrun the motor" if needs.brim_full > holds else "the brake will be slow to stop it"
        s.caution(f"If the belt is overfilled, {outcome}. Limit the feed, and trip the brake on overspeed.")


def _stop(duty: BeltDuty, run: Run, solution: Solution, s: Working) -> float | None:
    """Check that the belt stops. Returns the time that its freest load takes under the brake, if it has one."""
    needs = solution.brake_needs
    brake = solution.brake
    if needs is None:
        return None
    is_given = duty.drives.brake_force is not None
    if not is_given:
        s.decide({BeltKey.BRAKE_FORCE: Quantity(brake, FORCE)})
    if not brake:
        if is_given or duty.is_whole:
            _check_coasting(needs, s)
        return None
    if not is_given:
        s.choose(BeltKey.BRAKE_FORCE, "Brake force", s.show(brake, FORCE))
    _check_brake(needs, brake, is_given or duty.is_whole, s)
    freest = min((case for case in solution.tensions.cases if case.kind is CaseKind.RUNNING), key=lambda case: case.te)
    if freest.te < 0:
        s.caution("The load can pull the belt downhill. It needs a brake, and a regenerative drive to hold it back.")
    _warn_of_overspeed(duty, run, solution, needs, s)
    if brake <= -freest.te:
        return None
    mass = whole_mass(run, duty.drives, solution, freest, s)
    net = Quantity(brake + freest.te, FORCE, "F_net")
    return s.step(motion.stopping_time, mass, run.speed, net, label="Braking time")


def _backstop(run: Run, s: Working) -> float | None:
    inclines = tuple(section.lift > 0 for section in run.sections)
    stopped = find_pull(run, LoadCase("stopped", inclines, stopped=True), Scratch())
    if stopped.lifting <= 0:
        return None
    friction = s.look_up("F_f", "Friction with the inclines loaded", stopped.te - stopped.lifting, FORCE, _BACKSTOP)
    force = s.step(motion.backstop_force, Quantity(stopped.lifting, FORCE, "F_St"), friction)
    return force if force > 0 else None


def stop_and_hold(duty: BeltDuty, run: Run, solution: Solution, s: Working) -> Motion:
    """The times to stop, the brake, and the pull on a backstop."""
    full = solution.tensions.cases[0]
    coast = None
    if full.te > 0:
        mass = whole_mass(run, duty.drives, solution, full, s)
        te = Quantity(full.te, FORCE, "Te")
        coast = s.step(motion.stopping_time, mass, run.speed, te, label="Coasting time")
    return Motion(coast, _stop(duty, run, solution, s), solution.brake or None, _backstop(run, s))


def stall_torque(drives: Drives, power: float, speed: float, diameter: float, work: Scratch) -> float:
    """What a backstop on this pulley must hold when motors of this power have stalled against a jammed belt."""
    factor = motion.stall_factor(drives.breakdown_torque or USUAL_BREAKDOWN)
    factor = work.look_up("k_s", "Factor for the motor’s breakdown torque", factor, NUMBER, motion.BACKSTOPS)
    pull = Quantity(power / speed, FORCE, "F_P")
    return work.step(motion.backstop_torque, factor, pull, diameter, label="Backstop torque, for a stall")


def _say_breakdown(drives: Drives, s: Working) -> None:
    if drives.breakdown_torque:
        return
    if not drives.motor:
        s.choose(BeltKey.BREAKDOWN_TORQUE, "Breakdown torque", "250 %")
        s.decide({BeltKey.BREAKDOWN_TORQUE: USUAL_BREAKDOWN})
        return
    more, less = ({f"At {percent} %": Quantity(percent / 100, PERCENT)} for percent in (300, 200))
    text = "We assumed a motor breakdown torque of 250 % of full load."
    s.estimate(BeltKey.BREAKDOWN_TORQUE, text, USUAL_BREAKDOWN, USUAL, more if drives.backstop_rating else None, less)


def rate_backstop(
    duty: BeltDuty, run: Run, moving: Motion, power: float, diameter: Quantity, s: Working
) -> Quantity | None:
    """The rating of the backstop at the first drive, which holds for all the motors. None if it has none."""
    drives = duty.drives
    given = drives.backstop_rating
    if not (moving.needs_backstop or given):
        return None
    needs = {("backstop-stall", "a stalled motor"): stall_torque(drives, power, run.speed, diameter, s)}
    if moving.backstop_force:
        terms = (_RUNBACK_FACTOR, Quantity(moving.backstop_force, FORCE, "F_back"), diameter)
        runback = s.step(motion.backstop_torque, *terms, label="Backstop torque, for runback")
        needs["backstop-runback", "runback"] = runback
    least = rounded(max(needs.values()), TORQUE, duty.own_units, up=True)
    _say_breakdown(drives, s)
    if given is None:
        s.choose(BeltKey.BACKSTOP_RATING, "Backstop rating", s.show(least))
        s.decide({BeltKey.BACKSTOP_RATING: least})
    elif given < max(needs.values()):
        s.propose(f"Use a backstop rated for {s.show(least)}.", {BeltKey.BACKSTOP_RATING: least})
    for (check_id, cause), torque in needs.items() if given or duty.is_whole else ():
        fault = f"The backstop is too small for {cause}. It is rated {{limit}}, and needs {{demand}}."
        s.check(check_id, f"Backstop rating for {cause}", torque, given or least, TORQUE, fault=fault, is_minimum=True)
    return given or least
