"""How tight to set V-belts, how to measure that, and the room that it takes."""

from pulleycalc import catalog
from pulleycalc.quantities.units import FORCE, FREQUENCY, LENGTH
from pulleycalc.worksheet.expression import formula, sin, sqrt
from pulleycalc.worksheet.sources import GEOMETRY, Source

from .belt_sections import Section
from .tables import first_from
from .v_belt_rating import OPTIBELT

GATES = Source("Gates", "tensioning", "The belt tension is by Gates’ formula, taken from secondary sources.")
TRAVEL = OPTIBELT.at("tables 21 to 23")

# Times the minimum tension, from the lowest setting to the highest.
USED = (1.0, 1.3)
NEW = (1.4, 1.5)

_FITTED_LIKE = {"a": ("A", "3V", "SPZ", "SPA"), "b": ("B", "5V", "SPB"), "c": ("C", "SPC"), "d": ("D", "8V")}


@formula("T", "Minimum tension in one strand, at rest", FORCE, GATES)
def strand_tension(arc_factor: float, power: float, belts: float, speed: float, mass: float) -> float:
    """T = (15/33)·(2.5 − K)/K·P/(N·v) + M·v², with the motor's power and no service factor.

    Units: W, m/s, kg/m; gives N. Valid: two sheaves. Source: Gates' design manual, formula D19, second-hand.
    """
    return 15 * (2.5 - arc_factor) * power / (33 * arc_factor * belts * speed) + mass * speed**2


@formula("t", "Belt span", LENGTH, GEOMETRY)
def span(center_distance: float, arc: float) -> float:
    """t = C·sin(θ/2).

    Units: m, rad. Valid: an open belt. Source: geometry.
    """
    return center_distance * sin(arc / 2)


@formula("q", "Deflection at the middle of the span", LENGTH, GATES)
def deflection(span: float) -> float:
    """q = t/64.

    Units: m. Valid: any span. Source: Gates' design manual.
    """
    return span / 64


@formula("Y_1", "Stiffness of a single belt", FORCE, GATES)
def lone_stiffness(stiffness: float, span: float, length: float) -> float:
    """Y' = Y·t/L: with no other belt to hold them, the sheaves turn and the whole belt stretches.

    Units: N, m. Valid: a drive with one belt. Source: Gates' design manual.
    """
    return stiffness * span / length


@formula("F", "Gauge force on one belt", FORCE, GATES)
def deflection_force(setting: float, tension: float, stiffness: float) -> float:
    """F = (s·T + Y)/16.

    Units: N. Valid: a deflection of t/64. Source: Gates' design manual.
    """
    return (setting * tension + stiffness) / 16


@formula("f", "Frequency of the span", FREQUENCY, OPTIBELT)
def frequency(setting: float, tension: float, mass: float, span: float) -> float:
    """f = √(s·T/m)/(2·t).

    Units: N, kg/m, m; gives Hz. Valid: one belt, not banded. Source: Optibelt.
    """
    return sqrt(setting * tension / mass) / (2 * span)


@formula("F_s", "Pull on each shaft, at rest", FORCE, OPTIBELT)
def shaft_load(belts: float, setting: float, tension: float, arc: float) -> float:
    """F = 2·N·s·T·sin(θ/2).

    Units: N, rad. Valid: the drive stopped. Source: Optibelt.
    """
    return 2 * belts * setting * tension * sin(arc / 2)


def travel(section: Section, length: float) -> tuple[float, float] | None:
    """Travel = the table's (closer, to fit the belt; further, to take it up). None if it is not listed.

    Units: m. Valid: single belts, not light duty, up to 18 m. Source: Optibelt, tables 21 to 23.
    """
    row = first_from(catalog.rows("v-belt-travel"), "length", length)
    column = next((key for key, names in _FITTED_LIKE.items() if section.row.text("section") in names), None)
    closer = row.get(column) if row and column else None
    return (closer, row["take_up"]) if row and closer else None
