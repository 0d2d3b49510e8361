"""The walk around the loop: the tension at every point in one case, and what that case needs of the take-up.

The walk starts where the belt leaves the tail. It runs up the carrying side, and back along the return side through
the pulleys. It begins at zero tension; the take-up then adds one constant to every point.
"""

from collections.abc import Sequence
from enum import StrEnum
from itertools import accumulate, pairwise
from typing import NamedTuple

from pulleycalc.methods import resistance
from pulleycalc.quantities.units import GRAVITY, LINEAR_MASS, Quantity
from pulleycalc.worksheet.working import Scratch

from .duty import Run, Station
from .pulls import Pull, sag_tension


class CaseKind(StrEnum):
    RUNNING = "running"
    FULL_POWER = "full power"
    AT_REST = "at rest"
    STARTING = "starting"
    STOPPING = "stopping"


TRANSIENT = (CaseKind.STARTING, CaseKind.STOPPING)
_NO_LOAD = Quantity(0, LINEAR_MASS)


class Leg(NamedTuple):
    """The belt between two points. At a pulley it has no length."""

    section: int = 0
    length: float = 0.0
    lift: float = 0.0
    carrying: bool = False
    station: int | None = None


class Path(NamedTuple):
    legs: list[Leg]
    distances: list[float]  # of each point from the tail, along the belt. There is one more point than legs
    arrivals: list[int]  # by station, the point at which the belt reaches it. It leaves at the next


class Case(NamedTuple):
    name: str
    kind: CaseKind
    pull: Pull
    te: float  # what the drives together put into the belt
    acceleration: float
    tensions: list[float]  # by point

    def strands(self, path: Path, station: int) -> tuple[float, float]:
        """The tensions arriving at a pulley and leaving it."""
        point = path.arrivals[station]
        return self.tensions[point], self.tensions[point + 1]


def lay_out(run: Run, stations: Sequence[Station]) -> Path:
    """The belt’s path as legs: up the carrying side, and back through each pulley."""
    legs = [Leg(index, length, lift, True) for index, (length, lift) in enumerate(run.sections)]
    waiting = sorted(range(len(stations)), key=lambda index: stations[index].place)
    arrivals = [0] * len(stations)
    total = run.length
    passed = section_end = 0.0
    for index in reversed(range(len(run.sections))):
        length, lift = run.sections[index]
        section_end += length
        while True:
            at_station = bool(waiting) and (index == 0 or stations[waiting[0]].place * total <= section_end)
            reached = stations[waiting[0]].place * total if at_station else section_end
            if reached > passed + 1e-9 * total:
                legs.append(Leg(index, reached - passed, -lift * (reached - passed) / length))
                passed = reached
            if not at_station:
                break
            arrivals[waiting[0]] = len(legs)
            legs.append(Leg(station=waiting.pop(0)))
    return Path(legs, [0.0, *accumulate(leg.length for leg in legs)], arrivals)


def moving_mass(run: Run, pull: Pull) -> float:
    """The belt, its load and the turning parts of the idlers."""
    empty = 2 * run.belt + run.carrying + run.returning
    return sum((empty + load) * section.length for section, load in zip(run.sections, pull.loads, strict=True))


def leg_terms(run: Run, pull: Pull, leg: Leg, spread: float) -> tuple[float, float, float]:
    """A leg's friction, the mass per length that it lifts, and the mass per length that it moves."""
    part = leg.length / run.sections[leg.section].length
    if not leg.carrying:
        return pull.returning[leg.section] * part, run.belt, run.belt + run.returning
    lifted = run.belt + pull.loads[leg.section]
    return pull.carrying[leg.section] + spread * leg.length, lifted, lifted + run.carrying


class Walk:
    """One loading, walked once. Its starts and stops differ from it only in proportion."""

    def __init__(self, run: Run, path: Path, stations: Sequence[Station], pull: Pull) -> None:
        self.pull = pull
        length = run.length
        spread = pull.spread / length
        tension = mass = carried = driven = 0.0
        # At each point: the steady tension, the mass behind it, and how much of the carrying side and the drives.
        self.points = [(tension, mass, carried, driven)]
        for leg in path.legs:
            if leg.station is None:
                friction, lifted, moved = leg_terms(run, pull, leg, spread)
                tension = resistance.further_on(tension, friction, lifted, GRAVITY, leg.lift)
                mass += moved * leg.length
                carried += leg.length / length if leg.carrying else 0.0
            else:
                driven += stations[leg.station].share
            self.points.append((tension, mass, carried, driven))
        self.mass = mass

    def tensions(self, te: float, acceleration: float = 0.0) -> list[float]:
        """The tension at each point. Whatever part of `te` the case does not explain drags on the carrying side."""
        drag = te - self.pull.te - acceleration * self.mass
        return [
            steady + acceleration * mass + drag * carried - te * driven for steady, mass, carried, driven in self.points
        ]


def mean_tension(path: Path, tensions: Sequence[float]) -> float:
    """The mean tension by length. The belt's stretch follows it, so a screw take-up holds it constant."""
    areas = (leg.length * (start + end) / 2 for leg, (start, end) in zip(path.legs, pairwise(tensions), strict=True))
    return sum(areas) / path.distances[-1]


def short_of_grip(path: Path, stations: Sequence[Station], case: Case) -> float:
    """What must be added to every point for each drive to grip."""
    tensions = case.tensions
    starts = case.kind is CaseKind.STARTING
    return max(
        (station.starting_k if starts and station.starting_k else station.k) * station.share * abs(case.te)
        - min(tensions[point], tensions[point + 1])
        for station, point in zip(stations, path.arrivals, strict=True)
        if station.share
    )


class SagLimits(NamedTuple):
    loaded: float
    empty: float
    returning: float


def sag_limits(run: Run) -> SagLimits:
    """The least tension on each kind of strand."""
    work = Scratch()
    returning = sag_tension(run, _NO_LOAD, run.return_spacing, work) if run.return_spacing else 0.0
    return SagLimits(
        sag_tension(run, run.load, run.spacing, work), sag_tension(run, _NO_LOAD, run.spacing, work), returning
    )


def short_of_sag(path: Path, limits: SagLimits, case: Case) -> float:
    """What must be added to every point to keep the belt from sagging, or going slack, anywhere."""
    tensions = case.tensions
    sections = len(case.pull.loads)
    short = limits.returning - min(tensions[sections:])
    for index, loaded in enumerate(case.pull.loading.loaded):
        least = limits.loaded if loaded else limits.empty
        short = max(short, least - tensions[index], least - tensions[index + 1])
    return short
