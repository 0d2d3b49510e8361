"""What it takes to stop a belt that is loaded in its worst way. The rules are pulleycalc's own."""

from functools import lru_cache
from typing import NamedTuple

from pulleycalc.quantities.units import within
from pulleycalc.worksheet.working import Scratch

from .duty import Run
from .loop import moving_mass
from .pulls import LoadCase, find_pull, load_pulls

RUNAWAY_FACTOR = 1.5
BRAKED_SLOWING = 0.1  # m/s²
COASTING_SLOWING = 0.03  # m/s². A belt that coasts more slowly runs on for minutes


class BrakeNeeds(NamedTuple):
    """Forces at the belt. One that is negative is more than made up by friction."""

    runaway: float
    to_stop: float  # as quickly as a brake should
    brim_full: float  # the runaway of a belt that is as full as it can be
    to_coast: float  # as quickly as a belt with no brake should
    friction: float  # of the empty belt, which all of these have had taken off

    @property
    def is_needed(self) -> bool:
        """Whether the belt needs a brake."""
        return not within(max(self.brim_full, self.to_coast) + self.friction, self.friction)

    @property
    def force(self) -> float:
        """The least that a brake must have, if there is one."""
        return max(RUNAWAY_FACTOR * self.runaway, self.to_stop, self.brim_full, 0.0)


@lru_cache(maxsize=16)  # the brake is selected for each belt, and then its cases are walked
def brake_needs(run: Run, drive_mass: float) -> BrakeNeeds:
    """Each section is loaded only if that makes the belt harder to stop. Downhill, the friction is low."""
    falls = any(section.lift < 0 for section in run.sections)
    empty = find_pull(run, LoadCase("", (False,) * len(run.sections), falls, stopped=True), Scratch())
    empty_mass = moving_mass(run, empty) + drive_mass
    pulls = list(zip(load_pulls(run, falls), run.sections, strict=True))

    def force(load: float, slowing: float) -> float:
        of_the_load = sum(max(slowing * section.length - pull, 0.0) for pull, section in pulls)
        return load * of_the_load + slowing * empty_mass - empty.te

    return BrakeNeeds(
        runaway=force(run.load, 0),
        to_stop=force(run.load, BRAKED_SLOWING),
        brim_full=force(run.brim_load, 0),
        to_coast=force(run.load, COASTING_SLOWING),
        friction=empty.te,
    )
