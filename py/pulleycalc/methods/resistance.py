"""The pull that moves a conveyor of one slope in steady running, and the tensions round its belt.

Belt, load and idlers are masses per length. The lift is the head's height above the tail.
"""

import math
from functools import lru_cache

from pulleycalc import catalog
from pulleycalc.quantities.units import (
    ACCELERATION,
    ANGLE,
    DEGREE,
    DISTANCE,
    FOOT,
    FORCE,
    GRAVITY,
    INCH,
    LBF,
    LINEAR_FORCE,
    LINEAR_MASS,
    NUMBER,
    PIW,
    POUND,
    POWER,
    Quantity,
    same,
    within,
)
from pulleycalc.worksheet.expression import asin, cos, formula
from pulleycalc.worksheet.sources import CEMA, GEOMETRY, ISO, MECHANICS, Source

from .tables import interpolate

G = Quantity(GRAVITY, ACCELERATION, "g")
ISO_LOW_FRICTION = Quantity(0.012, NUMBER, "f")
CEMA_REDUCTION = Quantity(0.66, NUMBER, "C1")
SKIRT_EDGE = 6 * LBF  # for each foot of skirtboard
SHORT_ALLOWANCE = Quantity(35, DISTANCE, "L_0")
TAIL_AND_SNUB = Quantity((150 + 100) * LBF, FORCE, "T_p")  # CEMA's, for a slack side pulley and one of little wrap
CLEANER_DRAG = Quantity(5 * LBF / INCH, PIW, "t_bc")

_BEDS = Source("Van der Graaf", "", "The rule for a slider or roller bed is from one manufacturer.")
_SHORT = Source("Assumed", "", "Under 10 m, C is our estimate, since the table stops there.")
_RULMECA = Source("Rulmeca", "cleaners and plows")
USUAL_EXTRAS = CEMA.at("pulleys; Rulmeca, a cleaner")
COLD = Source("Rulmeca", "with CEMA’s and Sidewinder’s figures", "The cold factor is pieced from three sources.")
KY_FIT = Source("Assumed", "", "Ky is our estimate. It is 4 % under to 15 % over four published values.")
SKIRTS = Source("Assumed", "", "The load’s depth and its drag on the skirtboards are our estimates.")


@lru_cache(maxsize=8)
def length_coefficient(length: float) -> float | None:
    """C = the table's figure, linear between its rows. The table curves downward, so that errs high.

    Units: m. Valid: from 10 m, and None below; indicative under 80 m; constant from 2,000 m.
    Source: ISO 5048 / DIN 22101, second-hand.

    >>> round(length_coefficient(100), 2)
    1.78
    """
    points = [(row["length"], row["coefficient"]) for row in catalog.rows("length-coefficients")]
    return interpolate(points, min(length, points[-1][0]))


@formula("C", "Length coefficient, below the table", NUMBER, _SHORT)
def short_coefficient(allowance: float, length: float) -> float:
    """C = 1 + 35 m/L. It keeps the first row's secondary resistance: a shorter conveyor has the same pulleys and feed.

    Units: m. Valid: under 10 m. Source: our own extension of the table.

    >>> short_coefficient(35, 10)
    4.5
    """
    return 1 + allowance / length


def cold_factor(temperature: float) -> float:
    """Kt = the table's, linear between its rows, and 1 above freezing.

    Units: K. Valid: from −40 °C. Source: a Sidewinder report, Rulmeca's program and CEMA, second-hand.

    >>> round(cold_factor(263.15), 2)
    1.06
    """
    points = [(row["temperature"], row["kt"]) for row in catalog.rows("cold-factors")]
    return interpolate(points, max(temperature, points[0][0])) or 1.0


def flexing_factor(weight: float, spacing: float, mean_tension: float) -> float:
    """Ky = W·(2.15 − 0.61·ln t)·10⁻⁴ + (2.28 − 0.47·ln t)·(Si/4)·10⁻², held within 0.016 to 0.035.

    W is the belt and load in lb/ft, Si is in ft, and t is the carrying side's mean tension in 1,000 lbf, from 1 to 16.
    Units: kg/m, m, N. Valid: spacings of 3 to 5 ft; under 0.9 m it is 0.035. Source: our own fit to CEMA's table.

    >>> round(flexing_factor(121.7 * POUND / FOOT, 3.5 * FOOT, 10_200 * LBF), 4)
    0.0193
    """
    if not within(0.9, spacing):
        return 0.035
    log = math.log(min(max(mean_tension / LBF / 1000, 1), 16))
    fit = weight * FOOT / POUND * (2.15 - 0.61 * log) * 1e-4 + (2.28 - 0.47 * log) * spacing / FOOT / 4 * 1e-2
    return min(max(fit, 0.016), 0.035)


def skirt_factor(density: float) -> float:
    """Cs = 0.00145 × the density in lb/ft³.

    Units: kg/m³. Valid: granular loads. Source: our own estimate, which gives CEMA's 0.128 for limestone.

    >>> round(skirt_factor(1410), 3)
    0.128
    """
    return 0.00145 * density * FOOT**3 / POUND


def itemized_secondary(capacity: float, belt_speed: float) -> float:
    """F = 1.8·Q·v + 300: what C stands for.

    Q·v speeds up the load, its drag on the skirts meanwhile is 0.8 of that, and each of two pulleys takes 150 N.
    Units: kg/s, m/s; gives N. Valid: a load fed from rest, and only to test whether C may be too low.
    Source: rounded from one ISO 5048 example (the conveyance library's).

    >>> round(itemized_secondary(2300 / 3.6, 4.8))
    5820
    """
    return 1.8 * capacity * belt_speed + 300


def fullest_section(belt_width: float) -> float:
    """A = trapezoid + parabola, on a loaded width of 0.9·B − 0.05 m and a center roll of 0.38·B.

    The loaded width is kept to 0.6·B at least, because the rule vanishes on a very narrow belt.
    Units: m; gives m². Valid: a 45° trough heaped at 25°; few belts hold more. Source: ISO 5048, second-hand.

    >>> round(fullest_section(1.2), 2)
    0.19
    """
    roll = 0.38 * belt_width
    wing = (max(0.9 * belt_width - 0.05, 0.6 * belt_width) - roll) / 2
    top = roll + 2 * wing * math.cos(45 * DEGREE)
    return (roll + top) / 2 * wing * math.sin(45 * DEGREE) + top**2 * math.tan(25 * DEGREE) / 6


@formula("δ", "Incline", ANGLE, GEOMETRY)
def slope(lift: float, length: float) -> float:
    """δ = asin(H/L).

    Units: m; gives rad. Valid: a length along the belt, no less than the lift. Source: geometry.
    """
    return asin(lift / length)


@formula("q_G", "Load on the belt", LINEAR_MASS, MECHANICS)
def load_mass(capacity: float, belt_speed: float) -> float:
    """qG = Q/v.

    Units: kg/s, m/s; gives kg/m. Valid: an even feed, v > 0. Source: mechanics.
    """
    return capacity / belt_speed


@formula("F_St", "Lifting the load", FORCE, MECHANICS)
def lifting(mass: float, lift: float, g: float) -> float:
    """F = q·H·g.

    Units: kg/m, m, m/s²; gives N. Valid: a lift of either sign. Source: mechanics.
    """
    return mass * lift * g


@formula("F_H", "Main resistance", FORCE, ISO)
def iso_main(
    f: float, length: float, g: float, carrying: float, returning: float, belt: float, load: float, slope: float
) -> float:
    """F_H = f·L·g·(qRO + qRU + (2·qB + qG)·cos δ).

    Units: m, m/s², kg/m, rad; gives N. Valid: f of 0.016 to 0.030, or 0.012 when the load drives the belt.
    Source: ISO 5048 / DIN 22101, second-hand.

    >>> round(iso_main(0.02, 143, 9.81, 12.917, 4.4, 16.44, 2300 / 3.6 / 4.8, 0))  # 28.057 × 183.30
    5143
    """
    return f * length * g * (carrying + returning + (2 * belt + load) * cos(slope))


@formula("F_U", "Main resistance, return side", FORCE, ISO)
def iso_return(f: float, length: float, g: float, returning: float, belt: float, slope: float) -> float:
    """F_U = f·L·g·(qRU + qB·cos δ).

    Units: m, m/s², kg/m, rad; gives N. Valid: as `iso_main`. Source: ISO 5048 / DIN 22101, second-hand.
    """
    return f * length * g * (returning + belt * cos(slope))


@formula("F_c", "Added resistance in the cold", FORCE, COLD)
def iso_cold(kt: float, empty: float) -> float:
    """F = (Kt − 1)·the main resistance of the empty belt. As in CEMA's method, cold stiffens the idlers and the belt.

    Units: N. Valid: Kt from 1 to 3. Source: our own use of CEMA's Kt.
    """
    return (kt - 1) * empty


@formula("F_N", "Secondary resistance", FORCE, ISO)
def iso_secondary(coefficient: float, main: float) -> float:
    """F_N = (C − 1)·F_H.

    Units: N. Valid: as `length_coefficient`. Source: ISO 5048 / DIN 22101, second-hand.
    """
    return (coefficient - 1) * main


@formula("Kx", "Idler friction", LINEAR_FORCE, CEMA)
def cema_kx(belt: float, load: float, g: float, ai: float, spacing: float) -> float:
    """Kx = 0.00068·(Wb + Wm)·g + Ai/Si.

    Units: kg/m, m/s², N, m; gives N/m. Valid: Ai of 1.5 to 2.8 lbf, or 0 when the load drives the belt.
    Source: CEMA, 5th edition, second-hand.

    >>> round(cema_kx(15, 106.7, 1, 2.8, 3.5), 3)  # in lb and ft: 0.083 + 0.8
    0.883
    """
    return 0.00068 * (belt + load) * g + ai / spacing


@formula("T_x", "Idlers", FORCE, CEMA)
def cema_idlers(length: float, kt: float, kx: float) -> float:
    """Tx = L·Kt·Kx.

    Units: m, N/m; gives N. Valid: Kt from 1 above freezing to 3 at −40°. Source: CEMA, 5th edition, second-hand.
    """
    return length * kt * kx


@formula("T_yc", "Flexing the carrying belt and its load", FORCE, CEMA)
def cema_flexing(reduction: float, length: float, ky: float, kt: float, belt: float, load: float, g: float) -> float:
    """Tyc = C1·L·Ky·(Kt·Wb + Wm)·g. C1 is 1, or 0.66 when the load drives the belt.

    Units: m, kg/m, m/s²; gives N. Valid: Ky of 0.016 to 0.035. Source: CEMA, 5th edition, second-hand.
    """
    return reduction * length * ky * (kt * belt + load) * g


@formula("T_yr", "Flexing the return belt", FORCE, CEMA)
def cema_return(reduction: float, length: float, kt: float, belt: float, g: float) -> float:
    """Tyr = C1·0.015·L·Kt·Wb·g.

    Units: m, kg/m, m/s²; gives N. Valid: Kt from 1 to 3. Source: CEMA, 5th edition, second-hand.
    """
    return reduction * 0.015 * length * kt * belt * g


@formula("T_am", "Accelerating the load", FORCE, CEMA)
def cema_acceleration(capacity: float, belt_speed: float, feed_speed: float) -> float:
    """Tam = Q·(v − v0).

    Units: kg/s, m/s; gives N. Valid: a feed no faster than the belt. Source: CEMA, 5th edition, second-hand.
    """
    return capacity * (belt_speed - feed_speed)


@formula("T_sb", "Skirtboards", FORCE, CEMA)
def cema_skirts(reduction: float, length: float, drag: float) -> float:
    """Tsb = C1·Lb·drag, where CEMA's drag is Cs·hs² + 6 lbf a foot.

    Units: m, N/m; gives N. Valid: steady running. Source: CEMA, 5th edition, second-hand.
    """
    return reduction * length * drag


@formula("T_bc", "Cleaners and plows", FORCE, _RULMECA)
def blades(count: float, drag: float, belt_width: float) -> float:
    """T = n·tbc·w, at 5 lbf for each inch of belt.

    Units: N/m, m; gives N. Valid: a cleaner or a plow that is set as its maker says. Source: Rulmeca's power program.

    >>> round(blades(2, CLEANER_DRAG, 0.65))
    1138
    """
    return count * drag * belt_width


@formula("T_ac", "Pulleys and accessories", FORCE, CEMA)
def reduced(reduction: float, resistance: float) -> float:
    """T = C1·resistance.

    Units: N. Valid: C1 of 1, or 0.66 when the load drives the belt. Source: CEMA, 5th edition, second-hand.
    """
    return reduction * resistance


@formula("Te", "Effective tension", FORCE, MECHANICS)
def total(first: float, *others: float) -> float:
    """Te = the sum of the resistances.

    Units: N. Valid: terms of either sign. Source: mechanics.
    """
    for other in others:
        first = first + other
    return first


def sag_factor(sag: float, method: str) -> float:
    """Factor = 1/(8·h/a), except that CEMA rounds its 3 % figure up to 4.2.

    Units: sag as a fraction of the idler spacing. Valid: a small sag, above zero. Source: mechanics; CEMA, second-hand.

    >>> sag_factor(0.02, "cema"), sag_factor(0.03, "cema")
    (6.25, 4.2)
    """
    return 4.2 if method == "cema" and same(sag, 0.03) else 1 / (8 * sag)


@formula("T0", "Minimum carrying side tension, for sag", FORCE, MECHANICS)
def sag_tension(factor: float, spacing: float, belt: float, load: float, g: float) -> float:
    """T0 = factor·a·(qB + qG)·g.

    Units: m, kg/m, m/s²; gives N. Valid: a small sag. Source: mechanics.
    """
    return factor * spacing * (belt + load) * g


@formula("F_H", "Slider bed", FORCE, _BEDS)
def slider_bed(friction: float, length: float, g: float, belt: float, load: float) -> float:
    """F = 1.1·μ·L·g·(qB + qG), where the 1.1 covers the return side and the pulleys.

    Units: SI. Valid: unit loads that are not held back on the belt. Source: Van der Graaf.
    """
    return 1.1 * friction * length * g * (belt + load)


@formula("F_H", "Roller bed", FORCE, _BEDS)
def roller_bed(friction: float, length: float, g: float, belt: float, turning: float, load: float) -> float:
    """F = μ·L·g·(2·qB + qR + qG)

    Units: SI. Valid: unit loads that are not held back on the belt. Source: Van der Graaf, with μ of 0.04.
    """
    return friction * length * g * (2 * belt + turning + load)


@formula("T", "Tension farther along the belt", FORCE, MECHANICS)
def further_on(tension: float, friction: float, mass: float, g: float, lift: float) -> float:
    """T′ = T + F + q·g·H, in the direction of travel.

    Units: SI. Valid: steady running; H is negative downhill. Source: mechanics.
    """
    return tension + friction + mass * g * lift


@formula("T", "Tension leaving a drive", FORCE, MECHANICS)
def past_drive(tension: float, te: float) -> float:
    """T′ = T − Te

    Units: N. Valid: Te is negative where the drive holds the belt back. Source: mechanics.
    """
    return tension - te


@formula("P_m", "Motor power needed", POWER, MECHANICS)
def motor_power(belt_power: float, efficiency: float) -> float:
    """P_m = abs(P)/η.

    Units: W. Valid: 0 < η ≤ 1, driving or holding back. Source: mechanics.
    """
    return abs(belt_power) / efficiency
