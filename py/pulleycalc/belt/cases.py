"""Every case that a belt must serve, and the one take-up setting that suits them all."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from pulleycalc.methods import drive, motion
from pulleycalc.quantities.units import FORCE, GRAVITY, LINEAR_MASS, Quantity, within
from pulleycalc.worksheet.working import Scratch

from . import loop
from .brake_needs import BrakeNeeds, brake_needs
from .duty import Drives, Run, Station
from .loop import Case, CaseKind, Path, Walk
from .motors import USUAL_EFFICIENCY, drive_mass_of, motor_needed, motors_of
from .pulls import Pull, find_pull, pulls_of
from .starters import Start, start_of

TRANSIENT_ALLOWANCE = 1.5  # times its running limit, which a belt may reach while starting or stopping


class Need(NamedTuple):
    """What one limit asks of the take-up, and the case that asks it."""

    setting: float
    case: Case


class Tensions(NamedTuple):
    """A take-up's setting is the tension at its own place, or for a screw the mean tension around the loop."""

    path: Path
    stations: tuple[Station, ...]
    cases: list[Case]  # with the setting added
    main: Case  # the running case with the greatest pull
    setting: float
    grip: Need
    sag: Need
    braking: Need | None = None  # for grip under the brake

    @property
    def least_setting(self) -> float:
        """The least with which the belt grips and does not sag."""
        return max(need.setting for need in (self.grip, self.sag, self.braking) if need)

    @property
    def steady(self) -> list[Case]:
        """Every case but starting and stopping."""
        return [case for case in self.cases if case.kind not in loop.TRANSIENT]

    @property
    def greatest(self) -> float:
        """The greatest tension in steady running."""
        return max(max(case.tensions) for case in self.steady)

    @property
    def peak(self) -> float:
        """The greatest tension in any case."""
        return max(max(case.tensions) for case in self.cases)

    @property
    def for_rating(self) -> float:
        """The tension that the belt must be rated for, running or starting."""
        return max(self.greatest, self.peak / TRANSIENT_ALLOWANCE)

    @property
    def last_drive(self) -> int:
        """The station of the drive that the belt meets last."""
        return max((i for i, station in enumerate(self.stations) if station.share), key=self.path.arrivals.__getitem__)

    @property
    def leaving(self) -> float:
        """The tension just behind the last drive, in the main case."""
        return self.main.strands(self.path, self.last_drive)[1]

    @property
    def is_slack(self) -> bool:
        """Whether the setting is too low for grip or for sag."""
        return not within(self.least_setting, self.setting)

    def raised(self, more: float) -> "Tensions":
        """The same cases with a tighter take-up."""
        cases = [case._replace(tensions=[tension + more for tension in case.tensions]) for case in self.cases]
        return self._replace(cases=cases, main=cases[self.cases.index(self.main)], setting=self.setting + more)

    def at_takeup(self, station: int | None) -> float:
        """A gravity take-up's tension, or a screw's with the belt at rest."""
        if station is None:
            return self.leaving
        return next((case for case in self.cases if case.kind is CaseKind.AT_REST), self.main).strands(
            self.path, station
        )[1]


class Solution(NamedTuple):
    tensions: Tensions
    needed: float  # motor power
    motors: tuple[Quantity, ...]  # by drive. Empty if none is listed that large
    drive_mass: float
    start: Start
    brake: float  # its force at the belt; 0 if it has none
    brake_needs: BrakeNeeds | None  # None if it neither falls nor has a brake


def given_tension(run: Run, drives: Drives) -> Quantity | None:
    """The tension at the take-up, as it was given or as its sag was measured."""
    if measured := drives.measured_sag:
        return Quantity(drive.tension_from_sag(run.belt, GRAVITY, measured.span, measured.sag), FORCE, "T_t")
    return drives.takeup_tension


def _shared_by_power(stations: tuple[Station, ...], motors: tuple[Quantity, ...]) -> tuple[Station, ...]:
    """Motors that turn together share the load as their ratings do."""
    ratings = iter(motors)
    return tuple(each._replace(share=next(ratings) / sum(motors)) if each.share else each for each in stations)


class Unset(NamedTuple):
    """Cases that were walked from zero, with what they need of the take-up."""

    tensions: Tensions
    anchors: list[float]  # by case, the tension that the take-up holds
    to_leaving: float  # from the setting to the tension behind the drive
    to_takeup: float  # and to the take-up's, as the user would give it

    @property
    def least_at_takeup(self) -> float:
        """The least tension at the take-up that serves every case."""
        return self.tensions.least_setting + self.to_takeup

    def setting(self, run: Run, drives: Drives) -> float:
        """As it is given, or else the least with any margin."""
        if given := given_tension(run, drives):
            return given - self.to_takeup
        least = self.tensions.least_setting + self.to_leaving
        return (drives.leaving_tension or drive.with_margin(least, drives.t2_margin or 0)) - self.to_leaving

    def for_rating(self, setting: float) -> float:
        """As `Tensions.for_rating` would be at this setting, with less work."""
        return max(
            (max(case.tensions) + setting - at) / (TRANSIENT_ALLOWANCE if case.kind in loop.TRANSIENT else 1)
            for case, at in zip(self.tensions.cases, self.anchors, strict=True)
        )

    def set_to(self, setting: float) -> Tensions:
        """Every case with this setting added."""
        unset = self.tensions
        shifted = [
            case._replace(tensions=[tension + setting - at for tension in case.tensions])
            for case, at in zip(unset.cases, self.anchors, strict=True)
        ]
        return unset._replace(cases=shifted, main=shifted[unset.cases.index(unset.main)], setting=setting)


def _greatest(needs: list[Need]) -> Need:
    return max(needs, key=lambda need: need.setting)


def find_needs(run: Run, drives: Drives, path: Path, cases: list[Case], main: Case, is_braked: bool = False) -> Unset:
    """What grip and sag ask of the take-up, for cases that were walked from zero."""
    stations = drives.stations
    unset = Tensions(path, stations, cases, main, 0.0, Need(0.0, main), Need(0.0, main))
    held = path.arrivals[unset.last_drive if drives.takeup is None else drives.takeup] + 1
    anchors = [loop.mean_tension(path, case.tensions) if drives.screw else case.tensions[held] for case in cases]
    limits = loop.sag_limits(run)
    grips: list[Need] = []
    brakings: list[Need] = []
    sags = []
    at_rest = at_main = anchors[cases.index(main)]
    for case, at in zip(cases, anchors, strict=True):
        if case.kind is CaseKind.AT_REST:
            at_rest = at
            continue
        needs = brakings if is_braked and case.kind is CaseKind.STOPPING else grips
        needs.append(Need(loop.short_of_grip(path, stations, case) + at, case))
        sags.append(Need(loop.short_of_sag(path, limits, case) + at, case))
    unset = unset._replace(
        grip=_greatest(grips), sag=_greatest(sags), braking=_greatest(brakings) if brakings else None
    )
    to_takeup = unset.at_takeup(drives.takeup) - (at_main if drives.takeup is None else at_rest)
    return Unset(unset, anchors, unset.leaving - at_main, to_takeup)


def _at_rest(empty: Pull) -> Pull:
    nothing = [0.0] * len(empty.loads)
    return empty._replace(te=0.0, carrying=nothing, returning=nothing, spread=0.0)


def _steady(walk: Walk, name: str, kind: CaseKind, te: float) -> Case:
    return Case(name, kind, walk.pull, te, 0.0, walk.tensions(te))


def _changing_speed(walk: Walk, kind: CaseKind, acceleration: float) -> Case:
    te = walk.pull.te + acceleration * walk.mass  # the drive's own inertia does not pass through the belt
    return Case(f"{kind}, {walk.pull.loading.name}", kind, walk.pull, te, acceleration, walk.tensions(te, acceleration))


def _under(effort: float, walks: list[Walk], kind: CaseKind, drive_mass: float) -> Iterator[Case]:
    for walk in walks:
        yield _changing_speed(walk, kind, motion.acceleration(effort, walk.pull.te, walk.mass + drive_mass))


def _brim_full(run: Run, pulls: tuple[Pull, ...]) -> Pull | None:
    """The declines as full as they can be. None if that drives the belt no harder than its load does."""
    freest = pulls[-1]
    if not freest.loading.low_friction:
        return None
    brimming = run._replace(load=Quantity(run.brim_load, LINEAR_MASS))
    pull = find_pull(brimming, freest.loading._replace(name="overfilled downhill"), Scratch())
    return pull if pull.te < freest.te else None


def _at_full_power(walks: list[Walk], brim: Walk | None, full_pull: float, most_braking: float) -> Iterator[Case]:
    """The motor pulling all that it can, and holding back a brim-full belt as far as it can."""
    hardest = max(walks, key=lambda walk: walk.pull.te)
    overloaded = hardest if any(hardest.pull.loading.loaded) else walks[0]
    yield _steady(overloaded, "motor at full power", CaseKind.FULL_POWER, full_pull)
    if brim:
        name = "motor braking fully" if brim.pull.te < -most_braking else brim.pull.loading.name
        yield _steady(brim, name, CaseKind.FULL_POWER, max(brim.pull.te, -most_braking))


class Walked(NamedTuple):
    """A solution before its take-up is set."""

    unset: Unset
    needed: float
    motors: tuple[Quantity, ...]
    drive_mass: float
    start: Start
    brake: float
    brake_needs: BrakeNeeds | None


def _brake(run: Run, drives: Drives, drive_mass: float) -> tuple[float, BrakeNeeds | None]:
    if not (drives.brake_force or any(section.lift < 0 for section in run.sections)):
        return 0.0, None
    needs = brake_needs(run, drive_mass)
    if drives.brake_force is not None:
        return drives.brake_force, needs
    return needs.force if needs.is_needed else 0.0, needs


@lru_cache(maxsize=16)  # selecting asks for each belt twice: to set the take-up, and then at that setting
def _walk_cases(run: Run, drives: Drives) -> Walked:
    pulls = pulls_of(run)
    main = max(pulls, key=lambda pull: abs(pull.te))
    needed = motor_needed(run, drives, main.te)
    motors = motors_of(drives, needed)
    if motors and not drives.motor:
        drives = drives._replace(stations=_shared_by_power(drives.stations, motors))
    installed = motors or (needed,)
    efficiency = drives.efficiency or USUAL_EFFICIENCY
    full_pull = drive.effective_tension(sum(installed), efficiency, run.speed)
    drive_mass = drive_mass_of(drives, installed, run.speed)
    start = start_of(drives.starting, max(installed), run.speed)
    brake, needs = _brake(run, drives, drive_mass)

    path = loop.lay_out(run, drives.stations)
    walks = [Walk(run, path, drives.stations, pull) for pull in pulls]
    brimming = _brim_full(run, pulls)
    brim = Walk(run, path, drives.stations, brimming) if brimming else None
    cases = [_steady(walk, walk.pull.loading.name, CaseKind.RUNNING, walk.pull.te) for walk in walks]
    if drives.screw:
        resting = Walk(run, path, drives.stations, _at_rest(pulls[1]))
        cases.append(_steady(resting, "empty, at rest", CaseKind.AT_REST, 0.0))
    if drives.full_power:  # the gearbox's loss helps the motor to hold the belt back
        cases += _at_full_power(walks, brim, full_pull, full_pull / efficiency**2)
    if start.acceleration:
        cases += (_changing_speed(walk, CaseKind.STARTING, start.acceleration) for walk in walks)
    elif drives.starts:
        cases += _under(start.factor * full_pull, walks, CaseKind.STARTING, drive_mass)
    if drives.starts or brake:
        cases += _under(-brake, [*walks, brim] if brim else walks, CaseKind.STOPPING, drive_mass)
    unset = find_needs(run, drives, path, cases, cases[pulls.index(main)], is_braked=bool(brake))
    return Walked(unset, needed, motors, drive_mass, start, brake, needs)


def walk_cases(run: Run, drives: Drives) -> Walked:
    """Work out every case, from zero tension. Without a motor or a brake, it takes the least that will do."""
    return _walk_cases(run, drives.unset())


def solve(run: Run, drives: Drives) -> Solution:
    """Work out every case, and set the take-up for them all."""
    walked = walk_cases(run, drives)
    unset = walked.unset
    return Solution(unset.set_to(unset.setting(run, drives)), *walked[1:])
