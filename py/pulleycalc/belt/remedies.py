"""What mends a belt whose motor, brake, take-up or rating falls short."""

from collections.abc import Iterator
from typing import NamedTuple

from pulleycalc.quantities.notation import listing, with_article
from pulleycalc.quantities.units import FORCE, LENGTH, POWER, Quantity, within
from pulleycalc.worksheet.guesses import Changes, Remedy, remedy
from pulleycalc.worksheet.wording import Wording

from .cases import Tensions
from .duty import BeltDuty, BeltKey, Drives, Starter
from .loading import WIDTHS
from .motors import USUAL_MARGIN, nameplate, nameplates, next_motors
from .selection import Selection, lightest_belt, select
from .starters import FACTORS, NAMES


class Step(NamedTuple):
    """One part of a remedy."""

    words: str  # what to use, such as "a 50 hp motor"
    changes: Changes


def as_remedy(steps: list[Step], is_whole: bool = False) -> Iterator[Remedy]:
    """The one remedy that these make together, if there are any."""
    if steps:
        changes = {key: value for step in steps for key, value in step.changes.items()}
        yield remedy(f"Use {listing([step.words for step in steps])}.", changes)._replace(is_whole=is_whole)


def tighter(drives: Drives, held: Tensions, wanted: Tensions, s: Wording) -> Step:
    """The setting of a take-up that is `held` too slack, in the terms that it was given in."""
    if drives.leaving_tension:
        tension = s.round_up(wanted.leaving, FORCE)
        return Step(f"{s.show(tension)} of tension leaving the drive", {BeltKey.LEAVING_TENSION: tension})
    tension = s.round_up(wanted.at_takeup(drives.takeup), FORCE)
    if drives.measured_sag is None:
        return Step(f"a take-up tension of {s.show(tension)}", {BeltKey.TAKEUP_TENSION: tension})
    sag_times_tension = drives.measured_sag.sag * held.at_takeup(drives.takeup)  # which stays the same
    sag = s.on_a_tape(sag_times_tension / tension)
    words = f"a take-up tension of {s.show(sag_times_tension / sag, FORCE)}"
    return Step(f"{words} (a sag of {s.size(sag)} over that span)", {BeltKey.MEASURED_SAG: sag})


def stronger_belt(duty: BeltDuty, tensions: Tensions) -> list[Step]:
    """A stronger belt than the one given, if it needs one."""
    tension = tensions.for_rating
    needed = lightest_belt(duty, tension)
    if not (duty.belt and needed and duty.belt_width) or within(tension, duty.belt.rated_tension * duty.belt_width):
        return []
    return [Step(f"a stronger belt ({needed.name})", {BeltKey.BELT: needed.name})]


def _softer_starts(factor: float) -> list[Step]:
    return [
        Step(f"{NAMES[starter]} for a gentler start", {BeltKey.STARTER: starter, BeltKey.START_FACTOR: None})
        for starter in (Starter.SOFT, Starter.VFD)
        if FACTORS[starter] < factor
    ]


def _smaller_motor(drives: Drives, needed: float, s: Wording) -> Step | None:
    """A motor that is far too large pulls the belt to its own full power when something jams."""
    listed = next_motors(drives, (1 + max(drives.motor_margin or 0, USUAL_MARGIN)) * needed)
    if not (drives.motor and listed and drives.motor > 1.5 * sum(listed)):
        return None
    sizes = listing([nameplate(drives, motor) for motor in listed])
    need = s.show(s.round_up(needed, POWER))
    words = f"{'smaller motors' if listed[1:] else 'a smaller motor'} ({sizes}, since the load needs only {need})"
    return Step(words, {BeltKey.MOTOR: Quantity(sum(listed), POWER)})


def easing(drives: Drives, needed: float, start_factor: float, s: Wording) -> Iterator[Remedy]:
    """Asking less of the belt and the pulleys, which is cheaper than making them stronger."""
    softer = _softer_starts(start_factor) if drives.starts and not drives.starting.ramp_time else []
    smaller = _smaller_motor(drives, needed, s)
    options = [[start] for start in softer]
    if smaller:
        options = [[smaller], *options, *([smaller, start] for start in softer)]
    for steps in options:
        yield from as_remedy(steps, is_whole=True)


def _strengthening(duty: BeltDuty, selection: Selection, s: Wording) -> list[Step]:
    """Mend the motor, then the brake and the tension, which depend on it, and then the belt."""
    drives = duty.drives
    solution = selection.solution
    wanted = (1 + (drives.motor_margin or 0)) * solution.needed
    steps = []
    if drives.motor and not within(wanted, drives.motor):
        listed = select(duty._replace(drives=drives.unset()._replace(motor=None))).solution.motors
        motor = Quantity(sum(listed), POWER) if listed else s.round_up(wanted, POWER)
        words = nameplates(drives, listed) if listed else f"motors that total {s.show(motor)}"
        steps.append(Step(words, {BeltKey.MOTOR: motor}))
        drives = drives._replace(motor=motor)
    needs = solution.brake_needs
    if needs and drives.brake_force is not None and (drives.brake_force or needs.is_needed):
        ours = select(duty._replace(drives=drives._replace(brake_force=None))).solution
        brake = s.round_up(ours.brake or needs.force, FORCE)
        if drives.brake_force < needs.force or (steps and drives.brake_force < brake):
            steps.append(Step(f"a brake that gives {s.show(brake)} at the belt", {BeltKey.BRAKE_FORCE: brake}))
            drives = drives._replace(brake_force=brake)
    tensions = select(duty._replace(drives=drives)).solution.tensions
    if drives.is_set and tensions.is_slack:
        free = select(duty._replace(drives=drives.unset())).solution.tensions
        steps.append(tighter(drives, tensions, free, s))
        tensions = free
    return steps + stronger_belt(duty, tensions)


def _slacker(duty: BeltDuty, held: Tensions, s: Wording) -> Iterator[Remedy]:
    """A take-up that is tighter than it need be costs nothing to back off."""
    if duty.drives.is_set and not duty.drives.measured_sag and not held.is_slack:
        wanted = select(duty._replace(drives=duty.drives.unset())).solution.tensions
        if wanted.setting < held.setting:
            yield from as_remedy([tighter(duty.drives, held, wanted, s)], is_whole=True)


def wider_belts(duty: BeltDuty, s: Wording) -> Iterator[Remedy]:
    """For a tension that no belt of this width takes. The speed is kept, since a slower belt would be tighter still."""
    assert duty.belt_width and duty.belt_speed
    for width in WIDTHS[duty.metric]:
        if not within(width, duty.belt_width):
            belt = with_article(f"{s.size(width)} belt")
            changes: Changes = {BeltKey.BELT_WIDTH: Quantity(width, LENGTH), BeltKey.BELT_SPEED: duty.belt_speed}
            yield remedy(f"Use {belt} at {s.show(duty.belt_speed)}.", changes)._replace(is_whole=True)


def belt_remedies(duty: BeltDuty, selection: Selection, s: Wording) -> Iterator[Remedy]:
    """The cheapest first: the take-up's setting, then a smaller motor or a softer start, and last a heavier belt."""
    steps = _strengthening(duty, selection, s)
    solution = selection.solution
    eased = easing(duty.drives, solution.needed, solution.start.factor, s)
    buys_a_belt = any(BeltKey.BELT in step.changes for step in steps)
    if buys_a_belt:
        yield from _slacker(duty, solution.tensions, s)
    if buys_a_belt or solution.start.starter is Starter.DIRECT:
        yield from eased
    yield from as_remedy(steps)
    yield from eased  # what is left of them
