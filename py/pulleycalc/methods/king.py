"""King's method for a pulley's shaft, hub and end disc. docs/methods/structure.md lists the corrected misprints."""

import math
from collections.abc import Callable

from pulleycalc.quantities.units import LENGTH, MM, NUMBER, SLOPE, STRESS, TORQUE, VOLUME, Quantity
from pulleycalc.worksheet.expression import cbrt, formula, ln, pi, power, sqrt
from pulleycalc.worksheet.sources import KING, Source

from . import shaft

SPAN_DEDUCTION = Quantity(200 * MM, LENGTH, "L_0")
WELD = KING.at("stress range", "The 40 MPa range for a welded hub is BS 7608 class F, not checked against its text.")
CLASS_F, CLASS_F2 = Quantity(40e6, STRESS), Quantity(35e6, STRESS)
_HUB_WALL = Source("Assumed", "", "No least hub is published. pulleycalc takes 1.1 times the bore.")
_SHAFT_ROOM = Source(
    "Assumed", "", "A hub and a bearing are each taken to be at least 3/4 of the shaft’s diameter wide."
)


@formula("M", "Bending moment", TORQUE, KING.at("eq. 1"))
def moment(load: float, arm: float) -> float:
    return shaft.moment(load, arm)


@formula("W_d", "With the duty factor", TORQUE, KING.at("§3.3.1"))
def with_duty(factor: float, value: float) -> float:
    return factor * value


@formula("T_e", "Equivalent torque", TORQUE, KING.at("eq. 1, corrected"))
def equivalent_torque(torque: float, moment: float) -> float:
    return sqrt(torque**2 + moment**2)


@formula("M_e", "Equivalent moment", TORQUE, KING.at("eq. 2"))
def equivalent_moment(moment: float, equivalent_torque: float) -> float:
    return (moment + equivalent_torque) / 2


@formula("d_τ", "Diameter for torsion", LENGTH, KING.at("eq. 3"))
def torsion_diameter(equivalent_torque: float, shear: float) -> float:
    return cbrt(16 * equivalent_torque / (pi * shear))


@formula("d_σ", "Diameter for bending", LENGTH, KING.at("eq. 4"))
def bending_diameter(equivalent_moment: float, stress: float) -> float:
    return cbrt(32 * equivalent_moment / (pi * stress))


@formula("d_α", "Diameter for deflection", LENGTH, KING.at("eq. 5, corrected"))
def deflection_diameter(load: float, arm: float, hub_centers: float, modulus: float, slope: float) -> float:
    return power(16 * load * arm * hub_centers / (modulus * pi * slope), 0.25)


@formula("σ", "Bending stress", STRESS, KING.at("eq. 4, turned round"))
def shaft_stress(moment: float, diameter: float) -> float:
    """σ = 32·M/(π·d³), in SI, for a solid shaft below yield (King, eq. 4)."""
    return 32 * moment / (pi * diameter**3)


@formula("α", "Slope at the hub", SLOPE, KING.at("eq. 5, turned round"))
def shaft_slope(load: float, arm: float, hub_centers: float, modulus: float, diameter: float) -> float:
    """α = 16·W·a·L/(E·π·d⁴), in SI, for small slopes and with no help from the discs (King, eq. 5)."""
    return 16 * load * arm * hub_centers / (modulus * pi * diameter**4)


@formula("a_min", "Least spacing of hubs and bearings", LENGTH, _SHAFT_ROOM)
def least_spacing(diameter: float) -> float:
    """a = 0.75·d, center to center, in SI, for any shaft. Our own limit: the narrowest hub and insert then touch."""
    return 0.75 * diameter


@formula("D_σ", "Least hub for the stress at its bore", LENGTH, KING.at("eq. 6"))
def hub_diameter(bore: float, allowed: float, pressure: float) -> float:
    """Lamé's thick cylinder. The allowed stress must exceed the pressure."""
    return bore * sqrt((allowed + pressure) / (allowed - pressure))


@formula("D_w", "Least hub for the weld", LENGTH, KING.at("eq. 7, turned round"))
def hub_for_weld(bore: float, allowed: float, pressure: float) -> float:
    """Dh = di·√(1 + 2·q/f), in SI, for any allowed stress f: King's eq. 7 solved for the diameter."""
    return bore * sqrt(1 + 2 * pressure / allowed)


@formula("D_0", "Least hub that can be made", LENGTH, _HUB_WALL)
def thinnest_hub(bore: float) -> float:
    """Dh = 1.1·di, in SI, for any bore. Our own limit: a thinner ring distorts when it is welded."""
    return 1.1 * bore


@formula("f_i", "Hoop stress at the bore", STRESS, KING.at("eq. 6, turned round"))
def bore_stress(pressure: float, bore: float, outside: float) -> float:
    return pressure * (outside**2 + bore**2) / (outside**2 - bore**2)


@formula("f_o", "Hoop stress at the hub’s outside", STRESS, KING.at("eq. 7"))
def outer_stress(pressure: float, bore: float, outside: float) -> float:
    return 2 * pressure * bore**2 / (outside**2 - bore**2)


@formula("f_d", "Direct stress", STRESS, KING.at("eq. 8"))
def direct_stress(load: float, hub: float, thickness: float) -> float:
    return load / (2 * hub * thickness)


@formula("L_s", "Hub centres, shortened as the paper does", LENGTH, KING.at("eq. 9"))
def shortened(hub_centers: float, deduction: float) -> float:
    return hub_centers - deduction


@formula("K6", "Shaft stiffness, over E", VOLUME, KING.at("eq. 9"))
def shaft_stiffness(diameter: float, hub_centers: float) -> float:
    return pi * diameter**4 / (32 * hub_centers)


@formula("R", "Hub over disc diameter", NUMBER, KING.at("eq. 10"))
def hub_ratio(hub: float, disc: float) -> float:
    return hub / disc


@formula("s", "Shape term", NUMBER, KING.at("eq. 10"))
def shape(ratio: float) -> float:
    return (1 - ratio**2) / (1 + ratio**2)


@formula("K5", "Disc flexibility factor", NUMBER, KING.at("eq. 10, corrected"))
def flexibility(ratio: float, shape: float) -> float:
    """For a plate clamped at rim and hub. 2.73 is 3(1 − ν²) for steel.

    >>> round(flexibility(0.2, shape(0.2)), 3)
    0.596
    """
    return 2.73 * (ln(1 / ratio) - shape) / pi


@formula("K7", "Disc stiffness, over E", VOLUME, KING.at("eq. 11"))
def disc_stiffness(thickness: float, flexibility: float) -> float:
    return thickness**3 / flexibility


@formula("M_d", "Moment taken by the disc", TORQUE, KING.at("eq. 12"))
def disc_moment(moment: float, disc_stiffness: float, shaft_stiffness: float) -> float:
    return moment * disc_stiffness / (disc_stiffness + shaft_stiffness)


@formula("K8", "Disc stress factor", NUMBER, KING.at("eq. 13"))
def stress_factor(shape: float, ratio: float) -> float:
    return 3 * shape / (pi * ratio)


@formula("f_b", "Bending stress at the hub", STRESS, KING.at("eq. 14, corrected"))
def bending_stress(disc_moment: float, factor: float, disc: float, thickness: float) -> float:
    return 2 * disc_moment * factor / (disc * thickness**2)


@formula("f_max", "Greatest stress", STRESS, KING.at("stress range, corrected"))
def greatest_stress(radial: float, bending: float, direct: float) -> float:
    return radial + bending + direct


@formula("f_min", "Least stress", STRESS, KING.at("stress range, corrected"))
def least_stress(radial: float, bending: float, direct: float) -> float:
    return radial - bending - direct


@formula("Δf", "Stress range in each turn", STRESS, KING.at("stress range"))
def stress_range(bending: float, direct: float) -> float:
    return 2 * (bending + direct)


@formula("t_r", "Thickness of a tapered disc at the rim", LENGTH, KING.at("disc profile"))
def tapered(thickness: float, hub: float, diameter: float) -> float:
    return thickness * hub / diameter


def least_thickness(stress: Callable[[float], float], balanced: float, limit: float) -> float:
    """The least thickness from which every thicker disc passes. At `balanced`, disc and shaft are equally stiff.

    The stress goes as A/t + Bt/(t³ + balanced³). It has at most one hump, whose top lies between 0.526 and
    0.794 of `balanced`, and it only falls after that.
    """
    low, high = 0.526 * balanced, 0.794 * balanced
    for _ in range(32):
        left, right = 0.55 * low + 0.45 * high, 0.45 * low + 0.55 * high
        low, high = (left, high) if stress(left) < stress(right) else (low, right)
    low, high = (low, low * 1e15) if stress(low) > limit else (low * 1e-18, low)
    for _ in range(48):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if stress(middle) > limit else (low, middle)
    return high
