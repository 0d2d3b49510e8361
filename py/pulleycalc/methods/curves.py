"""The room that a troughed belt needs to bend: vertical curves, and the transition to a pulley."""

from pulleycalc import catalog
from pulleycalc.quantities.units import DISTANCE, within
from pulleycalc.worksheet.expression import formula, sin
from pulleycalc.worksheet.sources import DTII, Source

from .tables import interpolate

CURVES = DTII.at("vertical curves")
TRANSITIONS = Source(
    "Belt makers",
    "transitions",
    "Transition lengths are typical, and partly our estimate for fabric belts. Ask the belt manufacturer.",
)


@formula("R", "Minimum concave radius", DISTANCE, CURVES)
def concave_radius(tension: float, belt_mass: float, g: float) -> float:
    """R = 1.5·T/(qB·g), so that the empty belt stays on its idlers.

    Units: N, kg/m, m/s²; gives m. Valid: the greatest tension at the curve, qB > 0.
    Source: DTII(A), second-hand, at the safe end of its 1.3 to 1.5.
    """
    return 1.5 * tension / (belt_mass * g)


def convex_factor(steel_cord: bool) -> float:
    """c = 42 for a fabric belt, and 167 for steel cord.

    Units: none. Valid: troughed belts. Source: DTII(A), second-hand, at the safe ends of 38 to 42 and 100 to 167.
    """
    return 167.0 if steel_cord else 42.0


@formula("R", "Minimum convex radius", DISTANCE, CURVES)
def convex_radius(factor: float, belt_width: float, trough_angle: float) -> float:
    """R = c·B·sin λ, so that the belt's edges are not overstretched.

    Units: m, rad; gives m. Valid: troughed belts. Source: DTII(A), second-hand.
    """
    return factor * belt_width * sin(trough_angle)


def transition_length(belt_width: float, trough_angle: float, steel_cord: bool, share_of_rated_tension: float) -> float:
    """l = 2·n·B, where the table's n is for half the trough's depth.

    Units: m, rad; gives m. Valid: a pulley level with the trough's bottom. A flat belt needs none, a trough
    under 20° is taken as 20°, and one over 45° in proportion. Source: ContiTech and DTII(A), second-hand.

    >>> round(transition_length(1.0, 0.61086524, True, 0.95), 1)
    6.8
    """
    if not trough_angle:
        return 0.0
    if within(0.6, share_of_rated_tension):
        band = "middle" if within(share_of_rated_tension, 0.9) else "high"
    else:
        band = "low"
    column = f"{'steel' if steel_cord else 'fabric'}_{band}"
    points = [(row["trough_angle"], row[column]) for row in catalog.rows("transitions")]
    widths = interpolate(points, max(trough_angle, points[0][0])) or points[-1][1] * trough_angle / points[-1][0]
    return 2 * widths * belt_width
