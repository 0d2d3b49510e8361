"""The pull that moves a conveyor of one slope in steady running, and the tensions round its belt.

Belt, load and idlers are masses per length. The lift is the head's height above the tail.
"""

import math

from pulleycalc import catalog
from pulleycalc.quantities.units import (
    ACCELERATION,
    ANGLE,
    DEGREE,
    DISTANCE,
    FORCE,
    GRAVITY,
    INCH,
    LBF,
    LINEAR_FORCE,
    LINEAR_MASS,
    NUMBER,
    PIW,
    POWER,
    Quantity,
    same,
)
from pulleycalc.worksheet.expression import asin, cos, formula, larger
from pulleycalc.worksheet.sources import CEMA, GEOMETRY, ISO, MECHANICS, Source

from .tables import interpolate

G = Quantity(GRAVITY, ACCELERATION, "g")
ISO_LOW_FRICTION = Quantity(0.012, NUMBER, "f")
CEMA_REDUCTION = Quantity(0.66, NUMBER, "C1")
SKIRT_EDGE = 6 * LBF  # for each foot of skirtboard
SHORT_ALLOWANCE = Quantity(35, DISTANCE, "L_0")
TAIL_AND_SNUB = Quantity((150 + 100) * LBF, FORCE, "T_p")  # CEMA's, for a slack side pulley and one of little wrap
CLEANER_DRAG = Quantity(5 * LBF / INCH, PIW, "t_bc")

_SHORT = Source("Assumed", "", "Under 10 m, C is pulleycalc’s own extension of the table.")
_USUAL = Source("Assumed", "", "A cleaner’s drag, 5 lbf per inch of belt width, is pulleycalc’s own assumption.")


def length_coefficient(length: float) -> float | None:
    """None under 10 m. The table curves downward, so a straight line between its rows errs high."""
    points = [(row["length"], row["coefficient"]) for row in catalog.rows("length-coefficients")]
    return interpolate(points, min(length, points[-1][0]))


@formula("C", "Length coefficient, below the table", NUMBER, _SHORT)
def short_coefficient(allowance: float, length: float) -> float:
    """C = 1 + 35 m/L, under 10 m. It keeps the secondary resistance of the table's first row: a shorter conveyor has
    the same pulleys and feed.

    >>> short_coefficient(35, 10)
    4.5
    """
    return 1 + allowance / length


def itemized_secondary(capacity: float, belt_speed: float) -> float:
    """What C stands for, in N, from kg/s and m/s: 1.8·Q·v + 300, for a load that is fed from rest.

    Q·v speeds up the load. Its drag on the skirts meanwhile, 0.8 of that, and 150 N at each of two pulleys are
    rounded from one ISO 5048 example (the conveyance library's), so this only tests whether C may be too low.

    >>> round(itemized_secondary(2300 / 3.6, 4.8))
    5820
    """
    return 1.8 * capacity * belt_speed + 300


def fullest_section(belt_width: float) -> float:
    """The load's cross-section in m², on a belt of this width in m, troughed at 45° and heaped at 25°.

    ISO 5048's trapezoid and parabola (second-hand), on a loaded width of 0.9·B − 0.05 m and a center roll of 0.38·B.
    Few belts hold more. The loaded width is kept to 0.6·B at least, because the rule vanishes on a very narrow belt.

    >>> round(fullest_section(1.2), 2)
    0.19
    """
    roll = 0.38 * belt_width
    wing = (max(0.9 * belt_width - 0.05, 0.6 * belt_width) - roll) / 2
    top = roll + 2 * wing * math.cos(45 * DEGREE)
    return (roll + top) / 2 * wing * math.sin(45 * DEGREE) + top**2 * math.tan(25 * DEGREE) / 6


@formula("δ", "Slope", ANGLE, GEOMETRY)
def slope(lift: float, length: float) -> float:
    return asin(lift / length)


@formula("q_G", "Load on the belt", LINEAR_MASS, MECHANICS)
def load_mass(capacity: float, belt_speed: float) -> float:
    return capacity / belt_speed


@formula("F_St", "Lifting the load", FORCE, MECHANICS)
def lifting(mass: float, lift: float, g: float) -> float:
    return mass * lift * g


@formula("F_H", "Main resistance", FORCE, ISO)
def iso_main(
    f: float, length: float, g: float, carrying: float, returning: float, belt: float, load: float, slope: float
) -> float:
    return f * length * g * (carrying + returning + (2 * belt + load) * cos(slope))


@formula("F_U", "Of that, on the return run", FORCE, ISO)
def iso_return(f: float, length: float, g: float, returning: float, belt: float, slope: float) -> float:
    return f * length * g * (returning + belt * cos(slope))


@formula("F_N", "Secondary resistance", FORCE, ISO)
def iso_secondary(coefficient: float, main: float) -> float:
    return (coefficient - 1) * main


@formula("Kx", "Idler friction", LINEAR_FORCE, CEMA)
def cema_kx(belt: float, load: float, g: float, ai: float, spacing: float) -> float:
    return 0.00068 * (belt + load) * g + ai / spacing


@formula("T_x", "Idlers", FORCE, CEMA)
def cema_idlers(length: float, kt: float, kx: float) -> float:
    return length * kt * kx


@formula("T_yc", "Flexing the carrying belt and its load", FORCE, CEMA)
def cema_flexing(reduction: float, length: float, ky: float, kt: float, belt: float, load: float, g: float) -> float:
    return reduction * length * ky * (kt * belt + load) * g


@formula("T_yr", "Flexing the return belt", FORCE, CEMA)
def cema_return(reduction: float, length: float, kt: float, belt: float, g: float) -> float:
    return reduction * 0.015 * length * kt * belt * g


@formula("T_am", "Speeding up the load", FORCE, CEMA)
def cema_acceleration(capacity: float, belt_speed: float, feed_speed: float) -> float:
    return capacity * (belt_speed - feed_speed)


@formula("T_sb", "Skirtboards", FORCE, CEMA)
def cema_skirts(reduction: float, length: float, drag: float) -> float:
    return reduction * length * drag


@formula("T_ac", "A tail pulley, a snub and one cleaner", FORCE, _USUAL)
def usual_accessories(pulleys: float, cleaner_drag: float, belt_width: float) -> float:
    """Tp + tbc·w, in N: what nearly every conveyor has, for CEMA's method when nothing is entered."""
    return pulleys + cleaner_drag * belt_width


@formula("T_ac", "Pulleys and accessories", FORCE, CEMA)
def reduced(reduction: float, resistance: float) -> float:
    return reduction * resistance


@formula("Te", "Effective tension", FORCE, MECHANICS)
def total(first: float, *others: float) -> float:
    for other in others:
        first = first + other
    return first


def sag_factor(sag: float, method: str) -> float:
    """1/(8·h/a), except that CEMA rounds its 3 % figure up."""
    return 4.2 if method == "cema" and same(sag, 0.03) else 1 / (8 * sag)


@formula("T0", "Least carrying side tension, for sag", FORCE, MECHANICS)
def sag_tension(factor: float, spacing: float, belt: float, load: float, g: float) -> float:
    return factor * spacing * (belt + load) * g


@formula("S_sag", "Tension that sag needs behind the drive", FORCE, MECHANICS)
def leaving_for_sag(least: float, te: float, place: float, friction: float, belt_lift: float) -> float:
    """The carrying side is slackest at its tail or at its head: both must reach `least`."""
    return larger(least - (1 - place) * (friction - belt_lift), least - te + place * (friction - belt_lift))


@formula("S_slip", "Tension that grip needs behind the drive", FORCE, MECHANICS)
def leaving_for_grip(k: float, te: float) -> float:
    """When the load drives the belt, `te` is negative and the leaving side is the tight one."""
    return larger(k * te, (1 + k) * (0 - te))


@formula("T", "Tension on the return run", FORCE, MECHANICS)
def along_return(tension: float, share: float, friction: float, belt_lift: float) -> float:
    """`share` of the run further on. Friction adds tension, and going downhill sheds the belt's own weight."""
    return tension + share * (friction - belt_lift)


@formula("P_m", "Motor power needed", POWER, MECHANICS)
def motor_power(belt_power: float, efficiency: float) -> float:
    return abs(belt_power) / efficiency
