"""Belt tensions at a drive pulley, and the load that they put on any pulley."""

import math
from enum import StrEnum
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.quantities.units import ANGLE, FORCE, INCH, LBF, NUMBER, POWER, RPM, SPEED, TORQUE, Quantity
from pulleycalc.worksheet.expression import atan2, cos, exp, formula, larger, pi, root_of_squares, sin, sqrt
from pulleycalc.worksheet.sources import GEOMETRY, MECHANICS, PCI, PPI, SSP

from .tables import interpolate

# With these, the capstan equation gives the automatic columns of PPI's Table 1.
FRICTION = {"bare": 0.25, "lagged": 0.35, "ceramic": 0.50}
LEVEL = Quantity(pi / 2, ANGLE)  # as an angle from straight down


class Surface(StrEnum):
    BARE = "bare"
    LAGGED = "lagged"
    CERAMIC = "ceramic"


class TakeupKind(StrEnum):
    GRAVITY = "automatic"  # or hydraulic: it holds the tension
    SCREW = "manual"


class MeasuredSag(NamedTuple):
    """How far the empty, stopped belt hangs below a straight line between two return idlers."""

    sag: Quantity
    span: Quantity


def table_k(wrap: float, surface: str, takeup: str) -> float | None:
    """K = the table's figure for this surface and take-up, linear between its wraps.

    Units: rad. Valid: 180° to 240°; None outside. Source: PPI, Table 1.

    >>> round(table_k(math.radians(210), "lagged", "automatic"), 2)
    0.38
    """
    return interpolate([(row["wrap"], row[f"{takeup}_{surface}"]) for row in catalog.rows("k-factors")], wrap)


def generous_diameter(tension: float) -> float:
    """D = max(0.3·√T1, 18), in inches and lbf: a drive pulley larger than is usual, for a torque that errs high.

    Units: N; gives m. Valid: troughed bulk belts; it selects nothing. Source: our own estimate.

    >>> round(generous_diameter(10_000 * LBF) / INCH)
    30
    """
    return max(0.3 * math.sqrt(tension / LBF), 18) * INCH


@formula("K", "Drive factor, by the capstan equation (θ in radians is degrees × π/180)", NUMBER, MECHANICS)
def capstan_k(friction: float, wrap: float) -> float:
    """K = 1/(e^(μθ) − 1): the least T2/Te that does not slip.

    Units: rad. Valid: μθ > 0, and a take-up that keeps T2 steady. Source: mechanics, the capstan equation.

    >>> round(capstan_k(0.35, pi), 2)
    0.5
    """
    return 1 / (exp(friction * wrap) - 1)


@formula("Te", "Effective tension", FORCE, PPI.at("step 1"))
def effective_tension(power: float, efficiency: float, belt_speed: float) -> float:
    """Te = P·η/v.

    Units: W, m/s; gives N. Valid: v > 0. Source: PPI, step 1.

    >>> effective_tension(50 * 33_000, 1, 300)  # 50 hp at 300 ft/min, in lbf
    5500.0
    """
    return power * efficiency / belt_speed


@formula("P", "Power at the belt", POWER, MECHANICS)
def belt_power(te: float, belt_speed: float) -> float:
    """P = Te·v.

    Units: N, m/s; gives W. Valid: steady running; negative when the load drives the belt. Source: mechanics.
    """
    return te * belt_speed


@formula("T2_min", "Tension to prevent slip", FORCE, PPI.at("step 2"))
def slack_tension(k: float, te: float) -> float:
    """T2 = K·Te.

    Units: N. Valid: one drive, Te ≥ 0. Source: PPI, step 2.
    """
    return k * te


@formula("T2_min", "Tension to prevent slip at both drives", FORCE, PPI.at("step 3"))
def dual_slack_tension(k1: float, te1: float, k2: float, te2: float) -> float:
    """T2 = max(K2·Te2, K1·Te1 − Te2). The primary needs K1·Te1 behind it, of which the secondary supplies Te2.

    Units: N. Valid: two drives, both pulling. Source: PPI, step 3.

    >>> dual_slack_tension(0.5, 6000, 0.5, 1000)  # the primary governs: 3,000 − 1,000
    2000.0
    """
    return larger(k2 * te2, k1 * te1 - te2)


@formula("T_c", "Tension to hold up the return span", FORCE, PCI.at("step 2, as a parabola"))
def catenary_tension(belt: float, g: float, span: float, sag: float) -> float:
    """T = q·g·a·√(1/(8·h/a)² + 1/4): the pull along the span and half its weight, at a support.

    Units: kg/m, m/s², m; sag as a fraction of the span. Valid: a level span; within 1 % of a true catenary up to 5 %
    of sag, and 3 % up to 10 %. Source: mechanics, for the catenary load of PCI's step 2.

    >>> round(catenary_tension(10, 1, 20, 0.02))  # 1,250 along and 100 down
    1254
    """
    return belt * g * span * sqrt(1 / (8 * sag) ** 2 + 1 / 4)


@formula("T_t", "Tension from the measured sag", FORCE, MECHANICS)
def tension_from_sag(belt: float, g: float, span: float, sag: float) -> float:
    """T = q·g·a²/(8·h): the tension in a belt that hangs by h midway between two idlers a apart.

    Units: kg/m, m/s², m, m; gives N. Valid: a flat strand, empty and stopped, that sags up to a tenth of its span.
    A stiff or troughed belt sags less, so it reads high. Source: mechanics, the parabola.

    >>> tension_from_sag(8, 1, 10, 0.05)  # 8 lb/ft that hangs 0.6 in over 10 ft, in lbf
    2000.0
    """
    return belt * g * span**2 / (8 * sag)


@formula("W_t", "Weight of pulley and product", FORCE, PCI.at("step 3"))
def weight_with_product(pulley: float, product: float) -> float:
    """W_t = W + W_p.

    Units: N. Valid: product at rest on the pulley, with no impact. Source: PCI, step 3.
    """
    return pulley + product


@formula("T2", "Slack side tension, with the margin", FORCE, PPI.at("step 2"))
def with_margin(tension: float, margin: float) -> float:
    """T2 = T2_min·(1 + margin).

    Units: N; the margin is a fraction. Valid: margin ≥ 0. Source: PPI, step 2.
    """
    return tension * (1 + margin)


@formula("T1", "Tight side tension", FORCE, PPI.at("step 3"))
def tight_tension(t2: float, te: float) -> float:
    """T1 = T2 + Te.

    Units: N. Valid: Te ≥ 0. Source: PPI, step 3.
    """
    return t2 + te


@formula("R", "Resultant load", FORCE, PPI.at("Tables 2 and 4, as a formula"))
def resultant(t1: float, t2: float, wrap: float) -> float:
    """R = √(T1² + T2² − 2·T1·T2·cos θ): the vector sum of the two strands.

    Units: N, rad. Valid: any wrap. Source: PPI, Tables 2 and 4, as a formula.

    >>> round(resultant(7590, 2090, 210 * pi / 180))
    9458
    """
    return root_of_squares(t1**2 + t2**2 - 2 * t1 * t2 * cos(wrap))


@formula("RL", "Resultant load", FORCE, SSP.at("resultant load"))
def idler_resultant(tension: float, wrap: float) -> float:
    """R = 2·T·sin(θ/2): `resultant` in the form that the manufacturer prints.

    Units: N, rad. Valid: equal tensions, θ up to 360°. Source: PPI SSP, resultant load.
    """
    return 2 * tension * sin(wrap / 2)


@formula("β", "Angle from the tight side to the resultant (downward at a head pulley)", ANGLE, GEOMETRY)
def resultant_turn(t1: float, t2: float, wrap: float) -> float:
    """β = atan2(T2·sin θ, T1 − T2·cos θ), from the tight strand.

    Units: N, rad. Valid: any wrap. Source: geometry.
    """
    return atan2(t2 * sin(wrap), t1 - t2 * cos(wrap))


@formula("ψ", "Load angle from straight down", ANGLE, GEOMETRY)
def resultant_direction(incline: float, turn: float, level: float = LEVEL) -> float:
    """ψ = abs(90° − δ − β), from straight down. Pass `LEVEL` in a step, so that it is shown in degrees.

    Units: rad. Valid: a head pulley, with the tight strand arriving on top. Source: geometry.
    """
    return abs(level - incline - turn)


@formula("R_w", "Load with pulley weight", FORCE, MECHANICS)
def vector_sum(first: float, second: float, angle: float) -> float:
    """R = √(A² + B² + 2·A·B·cos ψ).

    Units: N, rad. Valid: any angle between the two forces. Source: mechanics.
    """
    return root_of_squares(first**2 + second**2 + 2 * first * second * cos(angle))


@formula("ψ_w", "Load angle with pulley weight, from straight down", ANGLE, GEOMETRY)
def direction_with_weight(load: float, weight: float, angle: float) -> float:
    """ψ_w = atan2(R·sin ψ, R·cos ψ + W), from straight down.

    Units: N, rad. Valid: any direction. Source: geometry.
    """
    return atan2(load * sin(angle), load * cos(angle) + weight)


@formula("T", "Torque", TORQUE, MECHANICS)
def torque(te: float, diameter: float) -> float:
    """T = Te·D/2.

    Units: N, m; gives N·m. Valid: any drive pulley. Source: mechanics.
    """
    return te * diameter / 2


@formula("n", "Pulley speed", RPM, GEOMETRY)
def pulley_speed(belt_speed: float, diameter: float) -> float:
    """n = v/(π·D).

    Units: m/s, m; gives rev/s. Valid: no slip, D > 0. Source: geometry.
    """
    return belt_speed / (pi * diameter)


@formula("v", "Belt speed", SPEED, GEOMETRY)
def belt_speed(diameter: float, speed: float) -> float:
    """v = π·D·n.

    Units: m, rev/s; gives m/s. Valid: no slip. Source: geometry.
    """
    return pi * diameter * speed


@formula("R_lim", "Resultant load at the limit", FORCE, MECHANICS)
def capacity(resultant: float, utilisation: float) -> float:
    """R_lim = R/u, for a check whose utilization is u under R.

    Units: N. Valid: a demand in proportion to the load, u > 0. Source: mechanics.
    """
    return resultant / utilisation


@formula("ΔT", "Extra tension allowed by the pulley rating", FORCE, MECHANICS)
def spare_on_tight_side(t1: float, utilisation: float) -> float:
    """ΔT = T1/u − T1, for a check whose utilization is u under T1.

    Units: N. Valid: a demand in proportion to T1, u > 0. Source: mechanics.
    """
    return t1 / utilisation - t1


@formula("ΔT", "Extra tension allowed by the resultant load", FORCE, MECHANICS)
def spare_tension(t1: float, t2: float, wrap: float, capacity: float) -> float:
    """ΔT = (√(R² − ((T1 − T2)·cos(θ/2))²)/sin(θ/2) − T1 − T2)/2.

    This much on both strands brings their resultant to R, the capacity; it is negative if they are past it.
    Units: N, rad. Valid: 0 < θ < 360°. Source: mechanics, `resultant` turned round.

    >>> spare_tension(100, 100, pi, 300)
    50.0
    """
    along = root_of_squares(capacity**2 - ((t1 - t2) * cos(wrap / 2)) ** 2)
    return (along / sin(wrap / 2) - t1 - t2) / 2
