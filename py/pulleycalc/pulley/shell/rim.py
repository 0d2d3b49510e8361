"""A pulley's face, and its diameter and duty by tension per width of belt."""

import math
from functools import lru_cache
from typing import NamedTuple

from pulleycalc.drawings.plot import Plot
from pulleycalc.methods import rim
from pulleycalc.pulley.spec import DutyClass
from pulleycalc.quantities.notation import is_metric
from pulleycalc.quantities.units import ANGLE, DEGREE, FORCE, INCH, LENGTH, MM, PIW, Quantity, within
from pulleycalc.worksheet.checks import Check
from pulleycalc.worksheet.fields import Key
from pulleycalc.worksheet.figure import Figure
from pulleycalc.worksheet.sources import PPI, Source
from pulleycalc.worksheet.working import Scratch, Working

RATED_CLASSES = (DutyClass.STANDARD, DutyClass.MINE)
WIDEST_WRAP = 240 * DEGREE
SMALLEST_RATED = 200 * MM
ENGINEERED_DOUBT = "No catalog rating covers this pulley, so the manufacturer must design it."
# No table rates a wing or a single disc pulley, so it is rated as a drum. This share of that is the adverse case.
WEAKER_THAN_A_DRUM = 0.7
AS_A_DRUM = Source("Assumed", "", "A wing or single disc pulley has no published rating, so we used a drum’s.")
_LARGEST_RATED = 1400 * MM  # which takes the 60 in row's place in the metric series
_OVER_RATING = (
    "The belt tension is too high for this pulley. It is {demand} of belt width, and the pulley is rated for {limit}."
)
_TOO_SMALL = "The {limit} pulley is too small for this belt. The belt’s minimum pulley diameter is {demand}."


class RimKey(Key):
    BELT_WIDTH = "belt_width"


class RimDuty(NamedTuple):
    tension: float
    belt_width: Quantity
    wrap: float
    min_diameter: Quantity | None = None  # the belt maker's
    rating: Quantity | None = None  # the pulley maker's, in place of the table's

    @property
    def piw(self) -> float:
        return rim.piw(self.tension, self.belt_width)


class Rim(NamedTuple):
    piw: float
    rating: float | None  # None if the table does not rate it, as its check is
    width_check: Check | None


def usual_face(belt_width: Quantity, metric: bool, work: Scratch) -> Quantity:
    """The face that a belt of this width is given."""
    if metric:
        allowance = work.look_up(
            "a", "Face width added to the belt width", rim.metric_face_allowance(belt_width), LENGTH, rim.METRIC
        )
        return Quantity(work.step(rim.face, belt_width, allowance), LENGTH, "F")
    source = PPI.at("face width")
    allowance = work.look_up("a", "Face width added to the belt width", rim.face_allowance(belt_width), LENGTH, source)
    face = work.step(rim.face, belt_width, allowance)
    if is_metric(belt_width):
        face = work.look_up(
            "F", "Face width, rounded up to 10 mm", math.ceil(round(face / MM / 10, 6)) * 10 * MM, LENGTH, source
        )
    return Quantity(face, LENGTH, "F")


def table_rating(diameter: float, wrap: float, duty: DutyClass) -> float:
    """The table's rating. Zero if it has none."""
    return (rim.piw_rating(diameter, wrap, duty.upper()) or 0.0) if duty in RATED_CLASSES else 0.0


def class_that_carries(asked: RimDuty, diameter: float, classes: tuple[DutyClass, ...]) -> DutyClass | None:
    """The lightest of these classes that carries the belt at this diameter."""
    piw = asked.piw
    for each in classes:
        if within(piw, table_rating(diameter, asked.wrap, each)):
            return each
    return None


@lru_cache(maxsize=256)
def _best_rating(diameter: float, wrap: float, classes: tuple[DutyClass, ...]) -> float:
    return max(table_rating(diameter, wrap, each) for each in classes)


def smallest_rated(asked: RimDuty, metric: bool, classes: tuple[DutyClass, ...], floor: float = 0.0) -> float | None:
    """The smallest stock diameter that the belt bends around, and that one of these classes carries."""
    floor = max(floor, asked.min_diameter or 0)
    piw = asked.piw
    for size in rim.all_diameters(metric):
        if within(floor, size) and within(piw, _best_rating(size, asked.wrap, classes)):
            return size
    return None


def smallest_engineered(asked: RimDuty, metric: bool, floor: float = 0.0) -> float | None:
    """No table rates its shell, so it is no smaller than the catalog would make it, or than the catalog's largest."""
    rated = asked._replace(wrap=min(asked.wrap, WIDEST_WRAP), min_diameter=None)
    floor = max(floor, asked.min_diameter or 0, smallest_rated(rated, metric, RATED_CLASSES) or _LARGEST_RATED)
    return next((size for size in rim.all_diameters(metric) if within(floor, size)), None)


def check_rim(asked: RimDuty, diameter: float, face: float, duty: DutyClass, name: str, work: Scratch) -> Rim:
    """Check a rim's rating, where it has one, and that the belt will bend around it. `name` is its class's."""
    if not within(asked.belt_width, face):
        belt = work.show(asked.belt_width, LENGTH)
        work.refuse(RimKey.BELT_WIDTH, f"The {belt} belt is wider than the {work.show(face, LENGTH)} face.")
    piw = work.step(rim.piw, Quantity(asked.tension, FORCE, "T"), asked.belt_width)
    rating: float | None = asked.rating
    if rating is None and (listed := table_rating(diameter, asked.wrap, duty)):
        source = rim.RATINGS if name == duty.upper() else AS_A_DRUM
        rating = work.look_up("PIW_lim", f"{name} rating at this wrap", listed, PIW, source)
    check = work.check("rim-rating", "Pulley tension rating", piw, rating, PIW, fault=_OVER_RATING) if rating else None
    if asked.min_diameter:
        work.check(
            "belt-min-diameter",
            "Pulley diameter",
            asked.min_diameter,
            diameter,
            LENGTH,
            fault=_TOO_SMALL,
            is_minimum=True,
        )
    return Rim(piw, rating, check)


def caution_on_face(belt_width: float, face: float, s: Working) -> None:
    """Warn of a face that leaves the belt no room."""
    if not within(belt_width + INCH, face):
        s.caution("The face is barely wider than the belt, so the belt has no room to wander.")


def draw_ratings(wrap: float, diameter: float, duty: DutyClass, checked: Rim, s: Working) -> Figure:
    """The table's ratings against diameter, with this pulley on them."""
    figure = Figure(272, f"{duty.upper()} tension ratings at {s.show(wrap, ANGLE)} of wrap.")
    sizes = [size for size in rim.diameters() if size <= 2 * diameter]
    points = [(size, table_rating(size, wrap, duty)) for size in sizes]
    highest = max(points[-1][1], checked.piw, checked.rating or 0) * 1.05
    plot = Plot(figure, s.units, ("Pulley diameter", LENGTH, sizes[-1]), ("Rating", PIW, highest))
    plot.curve(points, "wrap duty")
    plot.level(checked.piw, f"Belt tension {s.show(checked.piw, PIW)}", "tension belt_width")
    plot.mark(diameter, checked.rating or 0, s.show(diameter, LENGTH), "diameter min_diameter", True)
    return figure
