"""Whether a hub fits inside the rim, with room between them for an end disc."""

from functools import lru_cache
from typing import NamedTuple

from pulleycalc.methods import hubs, rim, tube
from pulleycalc.quantities.notation import fraction, is_metric, with_article
from pulleycalc.quantities.units import INCH, LENGTH, SIZE, Quantity, within
from pulleycalc.worksheet import fields
from pulleycalc.worksheet.sources import Source
from pulleycalc.worksheet.working import Scratch, Working

USUAL_WALL = Quantity(3 / 8 * INCH, LENGTH, "t")
_LIGHT_WALL = Quantity(INCH / 4, LENGTH)
_MINE_DUTY_WALL = INCH
_WALLS = Source("Assumed", "rim thickness")
_CRAMPED = (
    "The hub does not fit in the pulley. The rim inside diameter is {limit}, and the hub and end disc need {demand}."
)


class Key(fields.Key):
    PULLEY_DIAMETER = "pulley_diameter"
    WALL = "wall"


class Fit(NamedTuple):
    hub_diameter: float  # at its widest
    pulley_diameter: Quantity | None  # None if there was no rim to check against
    wall: Quantity | None  # None if the usual one was taken
    cramped: bool

    def roomy_pulley(self, hub_diameter: float) -> Quantity | None:
        """This pulley if it has room for a hub so wide, or else the smallest of its series that has, if any."""
        given = self.pulley_diameter
        if given and within(_least_pulley(hub_diameter, self.wall), given):
            return given
        return smallest_pulley(hub_diameter, self.wall, bool(given and is_metric(given)))


def _least_pulley(hub_diameter: float, wall: float | None) -> float:
    return hubs.least_rim_bore(hub_diameter, hubs.HALF_INCH) + 2 * (wall or USUAL_WALL)


@lru_cache(maxsize=512)
def smallest_pulley(hub_diameter: float, wall: float | None, metric: bool) -> Quantity | None:
    """The smallest standard diameter with room for this hub. None if there is none."""
    least = _least_pulley(hub_diameter, wall)
    return next((Quantity(size, LENGTH) for size in rim.all_diameters(metric=metric) if within(least, size)), None)


def check_fit(hub_diameter: Quantity, pulley_diameter: Quantity | None, wall: Quantity | None, work: Scratch) -> Fit:
    """Check that the hub and a ring of end disc fit inside the rim, if there is one."""
    if pulley_diameter is None:
        return Fit(hub_diameter, None, wall, False)
    if within(pulley_diameter, 2 * (wall or USUAL_WALL)):
        rim_words = f"{with_article(work.size(wall or USUAL_WALL))} rim"
        work.refuse(Key.PULLEY_DIAMETER, f"A pulley this small has no room inside {rim_words}.")
    bore = work.step(rim.inside_diameter, pulley_diameter, wall or USUAL_WALL)
    needed = work.step(hubs.least_rim_bore, hub_diameter, hubs.HALF_INCH)
    check = work.check("hub-rim-room", "Rim inside diameter", needed, bore, LENGTH, fault=_CRAMPED, is_minimum=True)
    return Fit(hub_diameter, pulley_diameter, wall, not check.ok)


def heaviest_wall(pulley_diameter: float) -> float:
    """The thickest wall that a maker might give it. A small pulley has no very thick one."""
    return max(USUAL_WALL, min(_MINE_DUTY_WALL, pulley_diameter / 24))


def _thickness(wall: float, s: Working) -> str:
    """As a fraction, if it is one."""
    return s.show(wall, SIZE if s.units == "us" and fraction(wall / INCH) else LENGTH)


def describe_fit(fit: Fit, s: Working) -> None:
    """Declare the rim's thickness as an estimate, if the fit rests on it."""
    if fit.pulley_diameter is None or fit.wall:
        return
    heavy = Quantity(heaviest_wall(fit.pulley_diameter), LENGTH)
    # Only a wall that changes the fit is worth a trial.
    heavy_cramps = not within(_least_pulley(fit.hub_diameter, heavy), fit.pulley_diameter)
    usual = Quantity(tube.round_wall(fit.pulley_diameter, USUAL_WALL), LENGTH)  # more, on a very large pulley
    s.estimate(
        Key.WALL,
        f"We assumed {with_article(_thickness(usual, s))} rim.",
        usual,
        _WALLS,
        adverse={f"At {_thickness(heavy, s)}": heavy} if heavy_cramps else None,
        milder={f"At {_thickness(_LIGHT_WALL, s)}": _LIGHT_WALL} if fit.cramped else None,
    )


def pulley_words(diameter: Quantity, s: Working) -> str:
    """A pulley by its size: `a 16 in pulley`."""
    return f"{with_article(s.size(diameter))} pulley"
