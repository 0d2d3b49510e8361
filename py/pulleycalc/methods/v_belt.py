"""V-belt and variable speed drives."""

from pulleycalc import catalog
from pulleycalc.quantities.units import ANGLE, DEGREE, FOOT, FORCE, LENGTH, NUMBER, POWER, RPM, TORQUE, within
from pulleycalc.worksheet.expression import asin, exp, formula, ln, pi, sqrt
from pulleycalc.worksheet.sources import GEOMETRY, MECHANICS, VARIABLE, Source

from .tables import interpolate, last_up_to

V_FLAT = VARIABLE.at("V-flat drives")
_LOADS = VARIABLE.at("overhung shaft loads")
_LENGTH = VARIABLE.at("fixed center drives")
MOUNTING = VARIABLE.at("reverse mounted drives")
DRIVE_FACTORS = Source("G&G", "V-belt drive factors")
LOAD_FACTORS = Source(
    "Reducer catalogs",
    "overhung load factors",
    "Load factors vary by manufacturer. Use the one in your reducer’s catalog.",
)

CAST_IRON_RIM_SPEED = 6500 * FOOT / 60
DUCTILE_IRON_RIM_SPEED = 8000 * FOOT / 60
POOR_ARC = 120 * DEGREE  # under this a belt grips poorly
LEAST_ARC = pi - 2 * asin(1.5 / 2)  # the manufacturers' arc correction table ends at (D − d)/C = 1.5, or 83°


@formula("x", "Diameter difference ÷ centers", NUMBER, V_FLAT)
def ratio(large: float, small: float, center_distance: float) -> float:
    """x = (D − d)/C.

    Units: m. Valid: D ≥ d, with the pulleys apart. Source: Variable Speed Pulleys, V-flat drives.
    """
    return (large - small) / center_distance


@formula("θ", "Belt wrap on the small pulley (π is 180°)", ANGLE, GEOMETRY)
def arc(large: float, small: float, center_distance: float) -> float:
    """θ = π − 2·asin((D − d)/(2·C)).

    Units: m; gives rad. Valid: an open belt, D − d ≤ 2·C. Source: geometry.

    >>> round(arc(14, 10.2, 17.9) * 180 / pi)  # the V-flat example in Variable Speed Pulleys
    168
    """
    return pi - 2 * asin((large - small) / (2 * center_distance))


def v_flat_factor(ratio: float) -> float:
    """f = the table's figure, linear in (D − d)/C. From 0.9 up it is 1: the belt slips first on the small pulley.

    Units: none. Valid: (D − d)/C ≥ 0, and a flat pulley with no crown. Source: Variable Speed Pulleys, V-flat drives.

    >>> round(v_flat_factor(ratio(14, 10.2, 17.9)), 2)  # the source's example
    0.81
    """
    factor = interpolate([(row["ratio"], row["factor"]) for row in catalog.rows("v-flat-factors")], ratio)
    return 1.0 if factor is None else factor


@formula("P", "Rating on the flat pulley", POWER, V_FLAT)
def factored_power(factor: float, power: float) -> float:
    """P = f·P_V, from the V-to-V rating.

    Units: W. Valid: as `v_flat_factor`. Source: Variable Speed Pulleys, V-flat drives.
    """
    return factor * power


@formula("d_m", "Mean pitch diameter", LENGTH, _LOADS)
def mean_diameter(belt_length: float, center_distance: float) -> float:
    """d = (L − 2·C)/π.

    Units: m. Valid: equal pulleys, L > 2·C. Source: Variable Speed Pulleys, overhung shaft loads.
    """
    return (belt_length - 2 * center_distance) / pi


@formula("m", "Load factor", NUMBER, _LOADS)
def pull_multiplier(tension_ratio: float) -> float:
    """m = (r + 1)/(r − 1), with r = T1/T2.

    Units: none. Valid: r > 1; manufacturers use an m of 1.5 to 2.5.
    Source: Variable Speed Pulleys, overhung shaft loads.

    >>> pull_multiplier(5)
    1.5
    """
    return (tension_ratio + 1) / (tension_ratio - 1)


@formula("r_θ", "Tension ratio at this belt wrap (π is 180°)", NUMBER, MECHANICS)
def tension_ratio_at(straight_ratio: float, arc: float) -> float:
    """r' = r^(θ/π): the ratio that a belt holds over an arc θ, if it holds r over 180°.

    Units: rad. Valid: the same friction on both arcs. Source: mechanics, the capstan equation.
    """
    return exp(ln(straight_ratio) * arc / pi)


@formula("F", "Belt pull, T1 + T2", FORCE, _LOADS)
def belt_pull(multiplier: float, te: float) -> float:
    """F = m·Te.

    Units: N. Valid: strands taken as parallel. Source: Variable Speed Pulleys, overhung shaft loads.
    """
    return multiplier * te


@formula("W", "Pull plus weight, in line for the worst case", FORCE, _LOADS)
def total_load(pull: float, weight: float) -> float:
    """W = F + G.

    Units: N. Valid: the weight in line with the pull, which is the worst case.
    Source: Variable Speed Pulleys, overhung shaft loads.
    """
    return pull + weight


@formula("L", "Belt length", LENGTH, _LENGTH)
def belt_length(center_distance: float, large: float, small: float) -> float:
    """L = 2·C + π·(D + d)/2 + (D − d)²/(4·C).

    Units: m. Valid: an open belt; under 120° of contact it reads up to 2.3 % short.
    Source: Variable Speed Pulleys, fixed center drives.

    >>> round(belt_length(10.29, 10.25, 2.53), 1)
    42.1
    """
    return 2 * center_distance + pi * (large + small) / 2 + (large - small) ** 2 / (4 * center_distance)


def exact_length(center_distance: float, large: float, small: float) -> float:
    """L = √(4·C² − (D − d)²) + π·D − θ·(D − d)/2, with θ the wrap on the small pulley.

    Units: m. Valid: an open belt, D − d ≤ 2·C. Source: geometry.

    >>> round(exact_length(18, 30, 3), 1)  # 23.81 + 94.25 − 19.51
    98.5
    """
    step = large - small
    return sqrt(4 * center_distance**2 - step**2) + pi * large - arc(large, small, center_distance) * step / 2


def shortest_belt(large: float, small: float) -> float:
    """L = `belt_length` at C = (D + d)/2, with the two pulleys touching.

    Units: m. Valid: an open belt. Source: geometry.
    """
    return belt_length((large + small) / 2, large, small)


@formula("b", "Belt length minus half of each pulley’s circumference", LENGTH, _LENGTH)
def free_length(belt_length: float, large: float, small: float) -> float:
    """b = L − π·(D + d)/2.

    Units: m. Valid: a belt longer than `shortest_belt`. Source: Variable Speed Pulleys, fixed center drives.
    """
    return belt_length - pi * (large + small) / 2


@formula("C", "Shaft centers", LENGTH, _LENGTH)
def center_distance(free_length: float, large: float, small: float) -> float:
    """C = (b + √(b² − 2·(D − d)²))/4: `belt_length` solved for C.

    Units: m. Valid: a belt longer than `shortest_belt`. Source: Variable Speed Pulleys, fixed center drives.

    >>> round(center_distance(free_length(42.1, 10.25, 2.53), 10.25, 2.53), 2)  # (22.025 + 19.128)/4, in inches
    10.29
    """
    return (free_length + sqrt(free_length**2 - 2 * (large - small) ** 2)) / 4


@formula("d", "Diameter of the other pulley", LENGTH, _LENGTH)
def other_diameter(known: float, center_distance: float, belt_length: float) -> float:
    """d = D − π·C + √(π²·C² + 4·C·(L − 2·C − π·D)): `belt_length` solved for either diameter.

    Units: m. Valid: a belt longer than it would be round a point. Source: Variable Speed Pulleys, fixed center drives.
    """
    c = center_distance
    return known - pi * c + sqrt(pi**2 * c**2 + 4 * c * (belt_length - 2 * c - pi * known))


def mate(known: float, center_distance: float, length: float) -> float:
    """d = `other_diameter`, or zero where the belt is too short for any.

    Units: m. Valid: any belt, C > 0. Source: Variable Speed Pulleys, fixed center drives.
    """
    too_short = within(length, belt_length(center_distance, known, 0)) or known >= pi * center_distance
    return 0.0 if too_short else other_diameter(known, center_distance, length)


def length_tolerance(length: float) -> float:
    """±ΔL = the band's figure. A length on the edge of two bands takes the wider tolerance.

    Units: m. Valid: variable speed belts. Source: Variable Speed Pulleys, belt tolerances.
    """
    band = last_up_to(catalog.rows("belt-tolerances"), "min_length", length)
    assert band is not None
    return band["tolerance"]


@formula("n_2", "Driven speed", RPM, _LENGTH)
def driven_speed(speed: float, driver: float, driven: float) -> float:
    """n2 = n1·d1/d2, on pitch diameters.

    Units: rev/s, m. Valid: no slip. Source: Variable Speed Pulleys, fixed center drives.
    """
    return speed * driver / driven


@formula("T", "Torque", TORQUE, MECHANICS)
def torque(power: float, speed: float) -> float:
    """T = P/(2π·n).

    Units: W, rev/s; gives N·m. Valid: n > 0. Source: mechanics.
    """
    return power / (2 * pi * speed)


@formula("P_d", "Design power", POWER, VARIABLE.at("service factors"))
def design_power(service_factor: float, power: float) -> float:
    """P_d = SF·P.

    Units: W. Valid: any mounting but reversed on fixed centers. Source: Variable Speed Pulleys, service factors.
    """
    return service_factor * power


@formula("P_d", "Design power, reverse mounted", POWER, MOUNTING)
def reversed_design_power(service_factor: float, power: float) -> float:
    """P_d = SF·P·3/2: the drive keeps two thirds of its catalog rating.

    Units: W. Valid: reverse mounting on fixed centers. Source: Variable Speed Pulleys, reverse mounted drives.
    """
    return service_factor * power * 3 / 2


@formula("P_r", "Rating when reverse mounted", POWER, MOUNTING)
def reversed_rating(power: float) -> float:
    """P_r = 2·P/3.

    Units: W. Valid: reverse mounting on fixed centers, to 3,600 rpm.
    Source: Variable Speed Pulleys, reverse mounted drives.
    """
    return 2 * power / 3


@formula("P_n", "Power available", POWER, MOUNTING)
def constant_torque_power(power: float, speed: float, base_speed: float) -> float:
    """P_n = P·n/n_base.

    Units: W, rev/s. Valid: n ≤ n_base. Source: Variable Speed Pulleys, reverse mounted drives.
    """
    return power * speed / base_speed


def available_power(power: float, speed: float, base_speed: float) -> float:
    """P_n = P·min(n, n_base)/n_base: constant torque up to the base speed, and constant power above it.

    Units: W, rev/s. Valid: the drive's own speed range. Source: Variable Speed Pulleys, reverse mounted drives.
    """
    return constant_torque_power(power, min(speed, base_speed), base_speed)
