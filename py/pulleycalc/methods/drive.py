"""Belt tensions at a drive pulley, and the load that they put on any pulley."""

import math

from pulleycalc import catalog
from pulleycalc.quantities.units import ANGLE, FORCE, INCH, LBF, NUMBER, POWER, RPM, SPEED, TORQUE
from pulleycalc.worksheet.expression import atan2, cos, exp, formula, larger, pi, root_of_squares, sin
from pulleycalc.worksheet.sources import GEOMETRY, MECHANICS, PPI, SSP

from .tables import interpolate

# With these, the capstan equation gives the automatic columns of PPI's Table 1.
FRICTION = {"bare": 0.25, "lagged": 0.35, "ceramic": 0.50}


def table_k(wrap: float, surface: str, takeup: str) -> float | None:
    """K from PPI's Table 1, linear between its wraps. None outside 180° to 240°."""
    return interpolate([(row["wrap"], row[f"{takeup}_{surface}"]) for row in catalog.rows("k-factors")], wrap)


def generous_diameter(tension: float) -> float:
    """A drive pulley larger than is usual for this tight side tension, for a torque that errs high.

    D = 0.3·√T in inches and lbf, and 18 in at least; taken and returned in SI. It is pulleycalc's own estimate,
    for troughed bulk belts, and selects nothing.

    >>> round(generous_diameter(10_000 * LBF) / INCH)
    30
    """
    return max(0.3 * math.sqrt(tension / LBF), 18) * INCH


@formula("K", "Drive factor, by the capstan equation", NUMBER, MECHANICS)
def capstan_k(friction: float, wrap: float) -> float:
    """The least T2/Te that does not slip. It holds only if the take-up keeps T2 steady.

    >>> round(capstan_k(0.35, pi), 2)
    0.5
    """
    return 1 / (exp(friction * wrap) - 1)


@formula("Te", "Effective tension", FORCE, PPI.at("step 1"))
def effective_tension(power: float, efficiency: float, belt_speed: float) -> float:
    return power * efficiency / belt_speed


@formula("P", "Power at the belt", POWER, MECHANICS)
def belt_power(te: float, belt_speed: float) -> float:
    return te * belt_speed


@formula("T2_min", "Least slack side tension that grips", FORCE, PPI.at("step 2"))
def slack_tension(k: float, te: float) -> float:
    return k * te


@formula("T2_min", "Least slack side tension for both drives to grip", FORCE, PPI.at("step 3"))
def dual_slack_tension(k1: float, te1: float, k2: float, te2: float) -> float:
    """The secondary needs K2·Te2. The primary needs K1·Te1 behind it, of which the secondary supplies Te2."""
    return larger(k2 * te2, k1 * te1 - te2)


@formula("T2", "Slack side tension, with the margin", FORCE, PPI.at("step 2"))
def with_margin(tension: float, margin: float) -> float:
    return tension * (1 + margin)


@formula("T1", "Tight side tension", FORCE, PPI.at("step 3"))
def tight_tension(t2: float, te: float) -> float:
    return t2 + te


@formula("R", "Resultant belt load", FORCE, PPI.at("Tables 2 and 4, as a formula"))
def resultant(t1: float, t2: float, wrap: float) -> float:
    """The vector sum of the two strands.

    >>> round(resultant(7590, 2090, 210 * pi / 180))
    9458
    """
    return root_of_squares(t1**2 + t2**2 - 2 * t1 * t2 * cos(wrap))


@formula("RL", "Resultant load", FORCE, SSP.at("resultant load"))
def idler_resultant(tension: float, wrap: float) -> float:
    """`resultant` for equal tensions, in the form that the maker prints."""
    return 2 * tension * sin(wrap / 2)


@formula("β", "Turn of the resultant from the tight strand (downward at a head pulley)", ANGLE, GEOMETRY)
def resultant_turn(t1: float, t2: float, wrap: float) -> float:
    return atan2(t2 * sin(wrap), t1 - t2 * cos(wrap))


@formula("ψ", "Direction of the resultant, from straight down", ANGLE, GEOMETRY)
def resultant_direction(incline: float, turn: float) -> float:
    """For a head pulley, with the tight strand arriving on top."""
    return abs(pi / 2 - incline - turn)


@formula("R_w", "Belt load and pulley weight together", FORCE, MECHANICS)
def vector_sum(first: float, second: float, angle: float) -> float:
    return root_of_squares(first**2 + second**2 + 2 * first * second * cos(angle))


@formula("ψ_w", "Direction of that load, from straight down", ANGLE, GEOMETRY)
def direction_with_weight(load: float, weight: float, angle: float) -> float:
    return atan2(load * sin(angle), load * cos(angle) + weight)


@formula("T", "Torque", TORQUE, MECHANICS)
def torque(te: float, diameter: float) -> float:
    return te * diameter / 2


@formula("n", "Pulley speed", RPM, GEOMETRY)
def pulley_speed(belt_speed: float, diameter: float) -> float:
    return belt_speed / (pi * diameter)


@formula("v", "Belt speed", SPEED, GEOMETRY)
def belt_speed(diameter: float, speed: float) -> float:
    return pi * diameter * speed


@formula("R_lim", "Resultant that reaches that limit", FORCE, MECHANICS)
def capacity(resultant: float, utilisation: float) -> float:
    return resultant / utilisation


@formula("ΔT", "Tension to spare, by the width rating", FORCE, MECHANICS)
def spare_on_tight_side(t1: float, utilisation: float) -> float:
    return t1 / utilisation - t1


@formula("ΔT", "Tension to spare, by the resultant", FORCE, MECHANICS)
def spare_tension(t1: float, t2: float, wrap: float, capacity: float) -> float:
    """What can be added to both strands before their resultant reaches `capacity`. Negative if it is past it.

    >>> spare_tension(100, 100, pi, 300)
    50.0
    """
    along = root_of_squares(capacity**2 - ((t1 - t2) * cos(wrap / 2)) ** 2)
    return (along / sin(wrap / 2) - t1 - t2) / 2
