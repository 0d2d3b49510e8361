"""Selects the motor, the brake, the take-up's setting, the belt and the idlers, each with a margin.

The margin is for the adverse value of any one estimate. All of them together would need a size that nobody buys.
"""

from typing import NamedTuple

from pulleycalc.methods import belt_order, belting, motion, resistance
from pulleycalc.methods.belting import Belt
from pulleycalc.quantities.notation import rounded
from pulleycalc.quantities.units import FLOW, FORCE, GRAVITY, MASS, MM, Quantity, within
from pulleycalc.worksheet.fields import Missing
from pulleycalc.worksheet.working import Scratch, Working

from .blanks import Build, belt_weight, fill_in, load_on
from .brake_needs import brake_needs
from .cases import Solution, Tensions, solve, walk_cases
from .duty import BeltDuty, BeltKey, Drives, Run
from .estimates import HEAVIER, OVERTIGHT, estimates_of, with_values
from .idlers import USUAL_DENSITY, Idlers, IdlerService, is_rated, select_idlers
from .motors import USUAL_EFFICIENCY, drive_mass_of, motors_of, next_motor, next_motors, power_needed

_ONE_STEP = 1.25  # of the R10 series: one size of a counterweight, or of a large motor, whose sizes are closer
_LEAST_SPARE = 1.01  # so that the weights still pass when they are typed back as they are shown
_CHEAP_POWER = 1500  # W, which a small motor may have in hand however many sizes that is
_JUST_OVER = 1.001
_MORE_TENSION = 1.1  # on the idlers, for whatever is estimated
_USUAL_LUMPS = {0: 0.0, 1: 25 * MM}  # by a material's size score
_USUAL_LUMP = 100 * MM
_USUAL_ABRASION = 3
_MOST_PASSES = 30


class Selection(NamedTuple):
    belt: Belt | None  # None if the width is not known, or no belt is strong enough
    drives: Drives  # with the motors and the brake, and the take-up's setting if that is ours
    solution: Solution
    build: Build  # the parts whose weights the solution has


class _Variant(NamedTuple):
    """The belt at one adverse value."""

    run: Run
    efficiency: Quantity | None
    drive_inertia: Quantity | None

    def on(self, drives: Drives) -> Drives:
        return drives._replace(efficiency=self.efficiency, drive_inertia=self.drive_inertia)


def wants_steel_cord(duty: BeltDuty) -> bool:
    """As the user says, or else if a fabric belt would stretch further than a gravity take-up can go."""
    if duty.steel_cord is not None:
        return duty.steel_cord
    stretch = belting.takeup_travel(None, duty.length)
    room = max(duty.drives.travel or belting.LONGEST_TRAVEL, belting.LONGEST_TRAVEL / 4)
    return not (duty.drives.screw or within(stretch, room))


def lightest_belt(duty: BeltDuty, tension: float) -> Belt | None:
    """The lightest stock belt for this tension. None without a width, on a bed, or past the strongest."""
    if duty.belt_width is None or not duty.on_idlers:
        return None
    return belting.lightest_belt(duty.belt_width, tension, duty.metric, wants_steel_cord(duty))


def with_covers(duty: BeltDuty, belt: Belt | None) -> Belt | None:
    """The belt with the covers that its material needs, unless its name gives them."""
    if belt is None or belt.covers or not duty.on_idlers:
        return belt
    material = duty.material
    lump = duty.lump_size or _USUAL_LUMPS.get(material.size_score if material else 3, _USUAL_LUMP)
    abrasion = material.abrasion if material else _USUAL_ABRASION
    return belt._replace(covers=belt_order.covers(belt, lump, duty.heaviest or USUAL_DENSITY, abrasion))


def sets_takeup(drives: Drives) -> bool:
    """Whether the take-up's setting is ours to choose. A margin that the user gave replaces our own."""
    return drives.sets_takeup and not drives.is_set and drives.t2_margin is None


def _variants(duty: BeltDuty, build: Build, run: Run, drive_mass: float) -> list[_Variant]:
    work = Scratch()
    variants = []
    for estimate in estimates_of(duty, run, drive_mass, work):
        for values in estimate.adverse.values():
            other = with_values(duty, values)
            is_same_run = other._replace(drives=duty.drives) == duty
            other_run = run if is_same_run else fill_in(other, build, work)
            variants.append(_Variant(other_run, other.drives.efficiency, other.drives.drive_inertia))
    return variants


def _motors(run: Run, drives: Drives, variants: list[_Variant]) -> tuple[Quantity, ...]:
    """With the spare that is asked for. Our own is the usual one, or up to a size more for an estimate."""
    needed = power_needed(run, drives)
    if drives.motor_margin is not None:
        return next_motors(drives, (1 + drives.motor_margin) * needed)
    least = next_motors(drives, needed)
    if not least:
        return ()
    worst = max((power_needed(each.run, each.on(drives)) for each in variants), default=0.0)
    wanted = max((1 + drives.usual_margin) * needed, min(worst, max(_ONE_STEP * needed, needed + _CHEAP_POWER)))
    shares = (station.share for station in drives.stations if station.share)
    found = []
    for size, share in zip(least, shares, strict=True):
        safe = size if within(worst * share, size) else _JUST_OVER * size
        found.append(next_motor(drives, max(safe, wanted * share)) or size)
    return tuple(found)


def _drive_mass(run: Run, drives: Drives) -> float:
    needed = power_needed(run, drives)
    return drive_mass_of(drives, motors_of(drives, needed) or (needed,), run.speed)


def _brakes(duty: BeltDuty, run: Run, drives: Drives, variants: list[_Variant]) -> tuple[Quantity, Quantity]:
    """The brake to buy, which may be none, and the one that the belt would have if it needed one."""
    usual_mass = _drive_mass(run, drives)
    cases = {(run, usual_mass), *((each.run, each.drive_inertia or usual_mass) for each in variants)}
    needs = [brake_needs(*case) for case in cases]
    force = rounded(max(each.force for each in needs), FORCE, duty.own_units, up=True)
    return force if any(each.is_needed for each in needs) else Quantity(0, FORCE), force


def _takeup_tension(duty: BeltDuty, run: Run, drives: Drives, variants: list[_Variant]) -> Quantity | None:
    least = walk_cases(run, drives).unset.least_at_takeup
    needs = [walk_cases(each.run, each.on(drives)).unset.least_at_takeup for each in variants]
    tension = min(max([_LEAST_SPARE * least, *needs]), _ONE_STEP * least)
    if tension <= 0:
        return None
    if drives.screw:
        return rounded(tension, FORCE, duty.own_units, up=True)
    mass = rounded(motion.counterweight(tension, GRAVITY), MASS, duty.own_units, up=True)
    return Quantity(mass * GRAVITY / 2, FORCE, "T_t")


def _for_rating(run: Run, drives: Drives) -> float:
    unset = walk_cases(run, drives).unset
    return unset.for_rating(unset.setting(run, drives))


def _belt(duty: BeltDuty, run: Run, drives: Drives, variants: list[_Variant]) -> Belt | None:
    least = lightest_belt(duty, _for_rating(run, drives))
    if least is None or duty.belt_width is None:
        return None
    others = [(each.run, each.on(drives)) for each in variants]
    if duty.drives.orders_screw and drives.takeup_tension:
        others.append((run, drives._replace(takeup_tension=Quantity(OVERTIGHT * drives.takeup_tension, FORCE))))
    rating = least.rated_tension * duty.belt_width
    if all(within(_for_rating(*other), rating) for other in others):
        return least
    return lightest_belt(duty, _JUST_OVER * rating) or least


def _is_fixed(duty: BeltDuty) -> bool:
    """Whether nothing is left to select a margin for."""
    drives = duty.drives
    has_brake = drives.brake_force is not None or not duty.falls
    return bool(drives.motor and (duty.belt or not duty.on_idlers) and has_brake and not sets_takeup(drives))


def _select_at_weight(duty: BeltDuty, build: Build, with_margin: bool) -> Selection:
    run = fill_in(duty, build, Scratch())
    drives = duty.drives
    if not drives.motor:
        drives = drives._replace(motor_sizes=_motors(run, drives, []))
    variants = _variants(duty, build, run, _drive_mass(run, drives)) if with_margin else []
    if variants and not drives.motor:
        least = drives.motor_sizes
        drives = drives._replace(motor_sizes=_motors(run, drives, variants))
        if duty.falls and drives.motor_sizes != least:  # a larger motor has more inertia to stop
            variants = _variants(duty, build, run, _drive_mass(run, drives))
    if not duty.falls:  # a poor drive asks more of the motor alone, unless it has to hold the belt back
        variants = [each for each in variants if within(drives.efficiency or USUAL_EFFICIENCY, each.efficiency or 1)]
    braked = drives
    if duty.falls and drives.brake_force is None:
        brake, if_needed = _brakes(duty, run, drives, variants)
        drives = drives._replace(brake_force=brake)
        braked = drives._replace(brake_force=if_needed)
    if sets_takeup(drives):
        # It is set for a brake even where none is needed yet, so that it does not jump when one is.
        settings = (_takeup_tension(duty, run, each, variants) for each in {drives, braked})
        drives = drives._replace(takeup_tension=max(filter(None, settings), default=None))
    return Selection(duty.belt or _belt(duty, run, drives, variants), drives, solve(run, drives), build)


def idler_service(belt: float, load: float, tensions: Tensions, sections: int) -> IdlerService:
    """What the idlers bear under these tensions."""
    steady = tensions.steady
    carrying = max(max(case.tensions[: sections + 1]) for case in steady)
    returning = [
        max(case.tensions[point], case.tensions[point + 1])
        for case in steady
        for point, leg in enumerate(tensions.path.legs)
        if leg.length and not leg.carrying
    ]
    return IdlerService(belt, load, max(carrying, 0.0), max([*returning, 0.0]))


def _idlers(duty: BeltDuty, belt: Belt | None, tensions: Tensions | None) -> Idlers | None:
    if not (duty.on_idlers and duty.belt_width and is_rated(duty)):
        return None
    work = Scratch()
    weight = belt_weight(duty, Build(belt, has_profile=True), work)
    if not (duty.is_new or duty.belt_weight):
        weight = Quantity(HEAVIER * weight, weight.dimension)
    service = IdlerService(weight, load_on(duty, work))
    if tensions:
        _, _, carrying, returning = idler_service(*service[:2], tensions, len(duty.sections))
        more = OVERTIGHT if duty.drives.orders_screw else _MORE_TENSION
        service = service._replace(carrying_tension=more * carrying, return_tension=more * returning)
    return select_idlers(duty, service)


def _heavier_build(duty: BeltDuty, selection: Selection) -> Build:
    """The parts that a selection asks for. None is ever lighter than before, so that the search ends."""
    before = selection.build
    belt = before.belt
    if selection.belt and belt and not within(selection.belt.rated_tension, belt.rated_tension):
        belt = with_covers(duty, selection.belt)
    idlers = _idlers(duty, belt, selection.solution.tensions)
    if idlers and before.idlers:
        idlers = idlers._replace(
            carrying=max(idlers.carrying, before.idlers.carrying),
            returning=max(idlers.returning, before.idlers.returning),
        )
    return Build(belt, idlers, has_profile=True)


def select(duty: BeltDuty) -> Selection:
    """Select what is not given. Stronger parts weigh more, so it is worked out again until they stay the same."""
    belt = with_covers(duty, duty.belt or lightest_belt(duty, 0))
    build = Build(belt, _idlers(duty, belt, None), has_profile=True)
    # The margins take most of the work, so they wait until the parts are about right.
    for with_margin in (False,) if _is_fixed(duty) else (False, True):
        for _ in range(_MOST_PASSES):
            selection = _select_at_weight(duty, build, with_margin)
            build = _heavier_build(duty, selection)
            if build == selection.build or not (with_margin or _is_fixed(duty)):
                break
    return selection._replace(belt=selection.build.belt if selection.belt else None)


def _most_capacity(duty: BeltDuty, build: Build) -> Quantity:
    assert duty.belt_speed and duty.belt_width and duty.drives.motor
    density = duty.lightest or USUAL_DENSITY
    low = 0.0
    high = 0.5 * resistance.fullest_section(duty.belt_width) * density * duty.belt_speed
    for _ in range(10):
        middle = Quantity((low + high) / 2, FLOW, "Q")
        if power_needed(fill_in(duty._replace(capacity=middle), build, Scratch()), duty.drives) <= duty.drives.motor:
            low = middle
        else:
            high = middle
    return Quantity(rounded(low, FLOW, duty.own_units, up=False), FLOW, "Q")


def with_capacity_for_motor(duty: BeltDuty, s: Working) -> BeltDuty:
    """The duty with the most that its motor can move and its belt can hold, for a capacity that was not given."""
    if duty.belt_speed is None or duty.belt_width is None:
        s.refuse(BeltKey.BELT_SPEED if duty.belt_speed is None else BeltKey.BELT_WIDTH, Missing.VALUE)
    lightest = select(duty._replace(capacity=Quantity(0, FLOW))).build
    capacity = _most_capacity(duty, select(duty._replace(capacity=_most_capacity(duty, lightest))).build)
    text = f"What is the capacity? We assumed {s.show(capacity)}, the most that the motor and belt can carry."
    s.ask(BeltKey.CAPACITY, text, capacity)
    return duty._replace(capacity=capacity)
