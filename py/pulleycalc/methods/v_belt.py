"""V-belt and variable speed drives."""

from pulleycalc import catalog
from pulleycalc.quantities.units import ANGLE, FOOT, FORCE, LENGTH, NUMBER, POWER, RPM, TORQUE, within
from pulleycalc.worksheet.expression import asin, formula, pi, sqrt
from pulleycalc.worksheet.sources import GEOMETRY, MECHANICS, VARIABLE, Source

from .tables import interpolate, last_up_to

V_FLAT = VARIABLE.at("V-flat drives")
_LOADS = VARIABLE.at("overhung shaft loads")
_LENGTH = VARIABLE.at("fixed center drives")
MOUNTING = VARIABLE.at("reverse mounted drives")
DRIVE_FACTORS = Source("G&G", "V-belt drive factors")
LOAD_FACTORS = Source(
    "Reducer catalogs", "overhung load factors", "Load factors vary by maker: use your reducer’s own."
)

CAST_IRON_RIM_SPEED = 6500 * FOOT / 60
LEAST_ARC = pi - 2 * asin(1.5 / 2)  # the makers' arc correction table ends at (D − d)/C = 1.5, or 83°


@formula("x", "Diameter difference over center distance", NUMBER, V_FLAT)
def ratio(large: float, small: float, center_distance: float) -> float:
    return (large - small) / center_distance


@formula("θ", "Arc of contact on the small pulley", ANGLE, GEOMETRY)
def arc(large: float, small: float, center_distance: float) -> float:
    return pi - 2 * asin((large - small) / (2 * center_distance))


def v_flat_factor(ratio: float) -> float:
    """From 0.9 up the belt slips first on the small pulley, so the flat one costs nothing."""
    factor = interpolate([(row["ratio"], row["factor"]) for row in catalog.rows("v-flat-factors")], ratio)
    return 1.0 if factor is None else factor


@formula("P", "Corrected rating", POWER, V_FLAT)
def factored_power(factor: float, power: float) -> float:
    return factor * power


@formula("d_m", "Mean pitch diameter", LENGTH, _LOADS)
def mean_diameter(belt_length: float, center_distance: float) -> float:
    return (belt_length - 2 * center_distance) / pi


@formula("m", "Belt pull multiplier", NUMBER, _LOADS)
def pull_multiplier(tension_ratio: float) -> float:
    return (tension_ratio + 1) / (tension_ratio - 1)


def tension_ratio_at(straight_ratio: float, arc: float) -> float:
    """`r^(θ/π)`: the ratio that a belt holds over an arc θ in radians, if it holds `r` over 180° (capstan equation)."""
    return float(straight_ratio ** (arc / pi))


@formula("F", "Belt pull, T1 + T2", FORCE, _LOADS)
def belt_pull(multiplier: float, te: float) -> float:
    return multiplier * te


@formula("W", "Total load, with the weight in line: the worst case", FORCE, _LOADS)
def total_load(pull: float, weight: float) -> float:
    return pull + weight


@formula("L", "Belt length", LENGTH, _LENGTH)
def belt_length(center_distance: float, large: float, small: float) -> float:
    """
    >>> round(belt_length(10.29, 10.25, 2.53), 1)
    42.1
    """
    return 2 * center_distance + pi * (large + small) / 2 + (large - small) ** 2 / (4 * center_distance)


def shortest_belt(large: float, small: float) -> float:
    """The belt that fits with the two pulleys touching."""
    return belt_length((large + small) / 2, large, small)


@formula("b", "Belt length less the two half circles", LENGTH, _LENGTH)
def free_length(belt_length: float, large: float, small: float) -> float:
    return belt_length - pi * (large + small) / 2


@formula("C", "Center distance", LENGTH, _LENGTH)
def center_distance(free_length: float, large: float, small: float) -> float:
    """`belt_length` solved for C. The belt must be longer than `shortest_belt`."""
    return (free_length + sqrt(free_length**2 - 2 * (large - small) ** 2)) / 4


@formula("d", "The other diameter", LENGTH, _LENGTH)
def other_diameter(known: float, center_distance: float, belt_length: float) -> float:
    """`belt_length` solved for either diameter. The belt must be longer than it would be round a point."""
    c = center_distance
    return known - pi * c + sqrt(pi**2 * c**2 + 4 * c * (belt_length - 2 * c - pi * known))


def mate(known: float, center_distance: float, length: float) -> float:
    """`other_diameter`, or zero where the belt is too short for any."""
    too_short = within(length, belt_length(center_distance, known, 0)) or known >= pi * center_distance
    return 0.0 if too_short else other_diameter(known, center_distance, length)


def length_tolerance(length: float) -> float:
    """A length on the edge of two bands takes the wider tolerance."""
    band = last_up_to(catalog.rows("belt-tolerances"), "min_length", length)
    assert band is not None
    return band["tolerance"]


@formula("n_2", "Driven speed", RPM, _LENGTH)
def driven_speed(speed: float, driver: float, driven: float) -> float:
    return speed * driver / driven


@formula("T", "Torque", TORQUE, MECHANICS)
def torque(power: float, speed: float) -> float:
    return power / (2 * pi * speed)


@formula("P_d", "Rating to order", POWER, VARIABLE.at("service factors"))
def design_power(service_factor: float, power: float) -> float:
    return service_factor * power


@formula("P_d", "Rating to order, reverse mounted", POWER, MOUNTING)
def reversed_design_power(service_factor: float, power: float) -> float:
    """`SF·P·3/2`, in any unit of power. Reversed on fixed centers, a drive keeps two thirds of its catalog rating."""
    return service_factor * power * 3 / 2


@formula("P_r", "Rating left with the spring-loaded pulley driving", POWER, MOUNTING)
def reversed_rating(power: float) -> float:
    return 2 * power / 3


@formula("P_n", "Power available", POWER, MOUNTING)
def constant_torque_power(power: float, speed: float, base_speed: float) -> float:
    return power * speed / base_speed


def available_power(power: float, speed: float, base_speed: float) -> float:
    """Constant torque up to the base speed, and constant power above it."""
    return constant_torque_power(power, min(speed, base_speed), base_speed)
