"""King's method for a pulley's shaft, hub and end disc. docs/methods/structure.md lists the corrected misprints."""

import math
from collections.abc import Callable

from pulleycalc.quantities.units import LENGTH, MM, NUMBER, SLOPE, STRESS, TORQUE, VOLUME, Quantity
from pulleycalc.worksheet.expression import cbrt, formula, ln, pi, power, sqrt
from pulleycalc.worksheet.sources import KING, Source

from . import shaft

SPAN_DEDUCTION = Quantity(200 * MM, LENGTH, "L_0")
WELD = KING.at("stress range", "The weld fatigue limit is BS 7608’s class F, through secondary sources.")
CLASS_F, CLASS_F2 = Quantity(40e6, STRESS), Quantity(35e6, STRESS)
_FIRST_DISC = KING.at("§3.3.6", "We use half the weld fatigue limit as the allowable stress.")
_HUB_WALL = Source("Assumed", "", "No minimum hub size is published. We use 1.1 times the bore.")
_SHAFT_ROOM = Source(
    "Assumed", "", "We assumed that a hub and a bearing are each at least 3/4 of a shaft diameter wide."
)


@formula("M", "Bending moment", TORQUE, KING.at("eq. 1"))
def moment(load: float, arm: float) -> float:
    """M = W·a/2.

    Units: N, m; gives N·m. Valid: a load shared equally by two hubs. Source: King, eq. 1.
    """
    return shaft.moment(load, arm)


@formula("W_d", "With the duty factor", TORQUE, KING.at("§3.3.1"))
def with_duty(factor: float, value: float) -> float:
    """W_d = k·W, for a moment or a torque.

    Units: N·m. Valid: k ≥ 1. Source: King, §3.3.1.
    """
    return factor * value


@formula("T_e", "Equivalent torque", TORQUE, KING.at("eq. 1, corrected"))
def equivalent_torque(torque: float, moment: float) -> float:
    """Te = √(T² + M²).

    Units: N·m. Valid: a round shaft. Source: King, eq. 1, corrected.

    >>> equivalent_torque(3000, 4000)
    5000.0
    """
    return sqrt(torque**2 + moment**2)


@formula("M_e", "Equivalent moment", TORQUE, KING.at("eq. 2"))
def equivalent_moment(moment: float, equivalent_torque: float) -> float:
    """Me = (M + Te)/2.

    Units: N·m. Valid: a round shaft. Source: King, eq. 2.
    """
    return (moment + equivalent_torque) / 2


@formula("d_τ", "Minimum diameter for torsion", LENGTH, KING.at("eq. 3"))
def torsion_diameter(equivalent_torque: float, shear: float) -> float:
    """d = ∛(16·Te/(π·τ)).

    Units: N·m, Pa; gives m. Valid: a solid shaft; King's τ is 41.5 to 45 MPa. Source: King, eq. 3.
    """
    return cbrt(16 * equivalent_torque / (pi * shear))


@formula("d_σ", "Minimum diameter for bending", LENGTH, KING.at("eq. 4"))
def bending_diameter(equivalent_moment: float, stress: float) -> float:
    """d = ∛(32·Me/(π·σ)).

    Units: N·m, Pa; gives m. Valid: a solid shaft; King's σ is 41.5 to 45 MPa. Source: King, eq. 4.
    """
    return cbrt(32 * equivalent_moment / (pi * stress))


@formula("d_α", "Minimum diameter for deflection", LENGTH, KING.at("eq. 5, corrected"))
def deflection_diameter(load: float, arm: float, hub_centers: float, modulus: float, slope: float) -> float:
    """d = ∜(16·W·a·L/(E·π·α)).

    Units: N, m, Pa, rad. Valid: small slopes, with no help from the discs. Source: King, eq. 5, corrected.

    >>> round(deflection_diameter(100e3, 0.3, 1.2, 200e9, 0.001), 3)  # ∜(576,000 / 6.283e8)
    0.174
    """
    return power(16 * load * arm * hub_centers / (modulus * pi * slope), 0.25)


@formula("σ", "Bending stress", STRESS, KING.at("eq. 4, rearranged"))
def shaft_stress(moment: float, diameter: float) -> float:
    """σ = 32·M/(π·d³).

    Units: N·m, m; gives Pa. Valid: a solid shaft below yield. Source: King, eq. 4, rearranged.
    """
    return 32 * moment / (pi * diameter**3)


@formula("α", "Deflection at the hubs", SLOPE, KING.at("eq. 5, rearranged"))
def shaft_slope(load: float, arm: float, hub_centers: float, modulus: float, diameter: float) -> float:
    """α = 16·W·a·L/(E·π·d⁴).

    Units: N, m, Pa; gives rad. Valid: small slopes, with no help from the discs. Source: King, eq. 5, rearranged.
    """
    return 16 * load * arm * hub_centers / (modulus * pi * diameter**4)


@formula("a_min", "Minimum spacing of hubs and bearings", LENGTH, _SHAFT_ROOM)
def least_spacing(diameter: float) -> float:
    """a = 0.75·d, center to center: the narrowest hub and insert then touch.

    Units: m. Valid: any shaft. Source: our own limit.
    """
    return 0.75 * diameter


@formula("D_σ", "Minimum hub OD for bore stress", LENGTH, KING.at("eq. 6"))
def hub_diameter(bore: float, allowed: float, pressure: float) -> float:
    """Dh = di·√((fc + q)/(fc − q)): Lamé's thick cylinder.

    Units: m, Pa. Valid: an allowed stress fc above the pressure q. Source: King, eq. 6.

    >>> round(hub_diameter(0.1, 200e6, 100e6), 4)  # 0.1·√3
    0.1732
    """
    return bore * sqrt((allowed + pressure) / (allowed - pressure))


@formula("D_w", "Minimum hub OD for the weld", LENGTH, KING.at("eq. 7, rearranged"))
def hub_for_weld(bore: float, allowed: float, pressure: float) -> float:
    """Dh = di·√(1 + 2·q/f).

    Units: m, Pa. Valid: any allowed stress f > 0. Source: King, eq. 7, rearranged.
    """
    return bore * sqrt(1 + 2 * pressure / allowed)


@formula("D_0", "Minimum practical hub OD", LENGTH, _HUB_WALL)
def thinnest_hub(bore: float) -> float:
    """Dh = 1.1·di: a thinner ring distorts when it is welded.

    Units: m. Valid: any bore. Source: our own limit.
    """
    return 1.1 * bore


@formula("f_i", "Hoop stress at the bore", STRESS, KING.at("eq. 6, rearranged"))
def bore_stress(pressure: float, bore: float, outside: float) -> float:
    """fi = q·(Dh² + di²)/(Dh² − di²).

    Units: Pa, m. Valid: Dh > di, below yield. Source: King, eq. 6, rearranged.
    """
    return pressure * (outside**2 + bore**2) / (outside**2 - bore**2)


@formula("f_o", "Hoop stress at the outside of the hub", STRESS, KING.at("eq. 7"))
def outer_stress(pressure: float, bore: float, outside: float) -> float:
    """fo = 2·q·di²/(Dh² − di²).

    Units: Pa, m. Valid: Dh > di, below yield. Source: King, eq. 7.
    """
    return 2 * pressure * bore**2 / (outside**2 - bore**2)


@formula("f_d", "Direct stress", STRESS, KING.at("eq. 8"))
def direct_stress(load: float, hub: float, thickness: float) -> float:
    """fd = W/(2·Dh·t).

    Units: N, m; gives Pa. Valid: two discs that share the load. Source: King, eq. 8.
    """
    return load / (2 * hub * thickness)


@formula("t_0", "First disc thickness to try", LENGTH, _FIRST_DISC)
def first_thickness(load: float, hub: float, allowed_range: float) -> float:
    """t = 3·W/(Dh·Δf): eq. 8, with the direct stress using a third of the range. It reverses, so its range is 2·fd.

    Units: N, m, Pa; gives m. Valid: a first try only, since it leaves out bending. Source: King, §3.3.6.
    """
    return 3 * load / (hub * allowed_range)


@formula("L_s", "Hub centers, shortened as the paper does", LENGTH, KING.at("eq. 9"))
def shortened(hub_centers: float, deduction: float) -> float:
    """L_s = L − 200 mm. The paper does not explain it, and it lowers the disc's stress.

    Units: m. Valid: L > 200 mm. Source: King, eq. 9.
    """
    return hub_centers - deduction


@formula("K6", "Shaft stiffness, over E", VOLUME, KING.at("eq. 9"))
def shaft_stiffness(diameter: float, hub_centers: float) -> float:
    """K6 = π·d⁴/(32·L).

    Units: m; gives m³. Valid: a solid shaft, of the disc's modulus. Source: King, eq. 9.
    """
    return pi * diameter**4 / (32 * hub_centers)


@formula("R", "Hub over disc diameter", NUMBER, KING.at("eq. 10"))
def hub_ratio(hub: float, disc: float) -> float:
    """R = Dh/Dd.

    Units: m. Valid: 0 < Dh < Dd. Source: King, eq. 10.
    """
    return hub / disc


@formula("s", "Shape term", NUMBER, KING.at("eq. 10"))
def shape(ratio: float) -> float:
    """s = (1 − R²)/(1 + R²).

    Units: none. Valid: 0 < R < 1. Source: King, eq. 10.
    """
    return (1 - ratio**2) / (1 + ratio**2)


@formula("K5", "Disc flexibility factor", NUMBER, KING.at("eq. 10, corrected"))
def flexibility(ratio: float, shape: float) -> float:
    """K5 = 2.73·(ln(1/R) − s)/π, where 2.73 is 3·(1 − ν²) for steel.

    Units: none. Valid: a plate clamped at rim and hub, 0 < R < 1. Source: King, eq. 10, corrected.

    >>> round(flexibility(0.2, shape(0.2)), 3)
    0.596
    """
    return 2.73 * (ln(1 / ratio) - shape) / pi


@formula("K7", "Disc stiffness, over E", VOLUME, KING.at("eq. 11"))
def disc_stiffness(thickness: float, flexibility: float) -> float:
    """K7 = t³/K5.

    Units: m; gives m³. Valid: a disc of one thickness. Source: King, eq. 11.
    """
    return thickness**3 / flexibility


@formula("M_d", "Moment carried by the disc", TORQUE, KING.at("eq. 12"))
def disc_moment(moment: float, disc_stiffness: float, shaft_stiffness: float) -> float:
    """Md = M·K7/(K7 + K6).

    Units: N·m, m³. Valid: disc and shaft both below yield. Source: King, eq. 12.
    """
    return moment * disc_stiffness / (disc_stiffness + shaft_stiffness)


@formula("K8", "Disc stress factor", NUMBER, KING.at("eq. 13"))
def stress_factor(shape: float, ratio: float) -> float:
    """K8 = 3·s/(π·R).

    Units: none. Valid: 0 < R < 1. Source: King, eq. 13.

    >>> round(stress_factor(shape(0.2), 0.2), 3)  # 3 × 0.9231 / 0.6283
    4.407
    """
    return 3 * shape / (pi * ratio)


@formula("f_b", "Bending stress at the hub", STRESS, KING.at("eq. 14, corrected"))
def bending_stress(disc_moment: float, factor: float, disc: float, thickness: float) -> float:
    """fb = 2·Md·K8/(Dd·t²), at the hub.

    Units: N·m, m; gives Pa. Valid: a disc of one thickness, below yield. Source: King, eq. 14, corrected.
    """
    return 2 * disc_moment * factor / (disc * thickness**2)


@formula("f_max", "Maximum stress", STRESS, KING.at("stress range, corrected"))
def greatest_stress(radial: float, bending: float, direct: float) -> float:
    """fmax = fr + fb + fd.

    Units: Pa. Valid: the disc at its hub. Source: King, stress range, corrected.
    """
    return radial + bending + direct


@formula("f_min", "Minimum stress", STRESS, KING.at("stress range, corrected"))
def least_stress(radial: float, bending: float, direct: float) -> float:
    """fmin = fr − fb − fd.

    Units: Pa. Valid: the disc at its hub. Source: King, stress range, corrected.
    """
    return radial - bending - direct


@formula("Δf", "Stress range per revolution", STRESS, KING.at("stress range"))
def stress_range(bending: float, direct: float) -> float:
    """Δf = fmax − fmin = 2·(fb + fd).

    Units: Pa. Valid: a load that reverses at each turn. Source: King, stress range.
    """
    return 2 * (bending + direct)


@formula("t_r", "Thickness of a tapered disc at the rim", LENGTH, KING.at("disc profile"))
def tapered(thickness: float, hub: float, diameter: float) -> float:
    """t_r = t·Dh/D, from t at the hub.

    Units: m. Valid: D ≥ Dh. Source: King, disc profile.
    """
    return thickness * hub / diameter


def least_thickness(stress: Callable[[float], float], balanced: float, limit: float) -> float:
    """t = the least thickness from which every thicker disc passes.

    At `balanced`, disc and shaft are equally stiff. The stress has at most one hump, whose top lies between 0.526 and
    0.794 of `balanced`, and it only falls after that.
    Units: m, Pa. Valid: a stress of the form A/t + B·t/(t³ + balanced³). Source: our own search, on King's eq. 8 to 14.
    """
    top = _top_of_hump(stress, 0.526 * balanced, 0.794 * balanced)
    if stress(top) > limit:
        fails, passes = top, top * 1e15
    else:
        fails, passes = top * 1e-18, top
    for _ in range(48):
        middle = math.sqrt(fails * passes)
        if stress(middle) > limit:
            fails = middle
        else:
            passes = middle
    return passes


def _top_of_hump(stress: Callable[[float], float], low: float, high: float) -> float:
    """The thickness between `low` and `high` at which the stress is greatest."""
    for _ in range(32):
        left, right = 0.55 * low + 0.45 * high, 0.45 * low + 0.55 * high
        if stress(left) < stress(right):
            low = left
        else:
            high = right
    return low
