"""A live pulley shaft: a beam on two bearings, loaded at two hubs, and perhaps by a drive beyond one bearing.

`x` runs from the far bearing (0) to the drive-side bearing (B). Sagging moments are positive.
"""

import math

from pulleycalc import catalog
from pulleycalc.quantities.units import (
    FORCE,
    INCH,
    INERTIA,
    LENGTH,
    NUMBER,
    PSI,
    SLOPE,
    STRESS,
    TORQUE,
    Quantity,
    within,
)
from pulleycalc.worksheet.expression import cbrt, cos, formula, larger, pi, power, root_of_squares, smaller, sqrt
from pulleycalc.worksheet.sources import B105, MECHANICS, PCI, PPI, Source

from .tables import first_from

MODULUS = Quantity(29e6 * PSI, STRESS, "E")
STANDARD_STRESS = 8000 * PSI
LIMITS = {"standard": (STANDARD_STRESS, 0.0023), "conservative": (6000 * PSI, 0.0015)}
WING_STRESS = 6000 * PSI
KEYLESS_SLOPE = 0.001
SAFETY_FACTOR = Quantity(1.5, NUMBER, "FS")
ONE_INCH = Quantity(INCH, LENGTH, "d_0")

_BEAM = PCI.at("Appendix A")
INSET = PPI.at("Tables 5 and 6", "The hubs’ place is fitted to PPI’s tables. Enter the hub centres if you know them.")
FILLET = Source("Peterson", "fitted", "The shoulder’s stress concentration is a second-hand fit to Peterson’s chart.")


def stock_sizes(series: str) -> list[float]:
    return [row["diameter"] for row in catalog.rows(f"shaft-sizes-{series}")]


def hub_inset(diameter: float) -> float | None:
    """How far the hub's centre lies inside the pulley's edge. None above 10 in."""
    row = first_from(catalog.rows("hub-insets"), "diameter", diameter)
    return row["inset"] if row else None


@formula("A", "Moment arm, bearing to hub", LENGTH, _BEAM)
def arm_from_hubs(bearing_centers: float, hub_centers: float) -> float:
    return (bearing_centers - hub_centers) / 2


@formula("A", "Moment arm, bearing to hub", LENGTH, _BEAM)
def arm_from_face(inset: float, bearing_centers: float, face: float) -> float:
    return inset + (bearing_centers - face) / 2


@formula("M", "Bending moment at the hubs", TORQUE, _BEAM)
def moment(load: float, arm: float) -> float:
    return load * arm / 2


@formula("I", "Second moment of area", INERTIA, _BEAM)
def inertia(diameter: float) -> float:
    return pi * diameter**4 / 64


@formula("σ", "Bending stress", STRESS, _BEAM)
def bending_stress(moment: float, diameter: float) -> float:
    return 32 * moment / (pi * diameter**3)


@formula("α", "Slope at the hubs", SLOPE, _BEAM)
def slope(load: float, arm: float, bearing_centers: float, modulus: float, inertia: float) -> float:
    """The free shaft's slope: the end discs are taken to give it no help."""
    return load * arm * (bearing_centers - 2 * arm) / (4 * modulus * inertia)


@formula("R_max", "Rating: the load that reaches the first limit", FORCE, PPI.at("Tables 5 and 6"))
def rating(load: float, stress_limit: float, stress: float, slope_limit: float, slope: float) -> float:
    return load * smaller(stress_limit / stress, slope_limit / slope)


@formula("d_σ", "Diameter that stress alone needs", LENGTH, MECHANICS)
def diameter_for_stress(diameter: float, stress: float, limit: float) -> float:
    return diameter * cbrt(stress / limit)


@formula("d_α", "Diameter that slope alone needs", LENGTH, MECHANICS)
def diameter_for_slope(diameter: float, slope: float, limit: float) -> float:
    return diameter * power(slope / limit, 0.25)


@formula("M_F", "Hogging moment from the drive load", TORQUE, MECHANICS)
def overhung_moment(force: float, overhang: float, x: float, bearing_centers: float) -> float:
    return force * overhang * x / bearing_centers


@formula("α_F", "Slope from the drive load", SLOPE, MECHANICS)
def overhung_slope(moment: float, x: float, bearing_centers: float, modulus: float, inertia: float) -> float:
    """Positive where the shaft, lifted between its bearings, is still rising toward the drive."""
    return moment * (bearing_centers**2 - 3 * x**2) / (6 * modulus * inertia * bearing_centers)


def _difference(belt: float, drive: float, angle: float) -> float:
    return root_of_squares(belt**2 + drive**2 - 2 * belt * drive * cos(angle))


@formula("M", "Moment from both loads", TORQUE, MECHANICS)
def both_moments(belt: float, drive: float, angle: float) -> float:
    """Both planes at once. With the loads in line (angle 0) the drive's moment opposes the belt's."""
    return _difference(belt, drive, angle)


@formula("α", "Slope from both loads", SLOPE, MECHANICS)
def both_slopes(belt: float, drive: float, angle: float) -> float:
    return _difference(belt, drive, angle)


@formula("R_far", "Load on the far bearing", FORCE, MECHANICS)
def far_reaction(half_load: float, lift: float, angle: float) -> float:
    return _difference(half_load, lift, angle)


@formula("R_b", "Load on each bearing", FORCE, MECHANICS)
def half(load: float) -> float:
    return load / 2


@formula("M_max", "Greatest moment", TORQUE, MECHANICS)
def greatest_moment(*moments: float) -> float:
    return larger(*moments)


@formula("α_max", "Greater hub slope", SLOPE, MECHANICS)
def greatest_slope(*slopes: float) -> float:
    return larger(*slopes)


@formula("Sf", "Corrected fatigue limit", STRESS, B105)
def fatigue_limit(diameter: float, one_inch: float, keyway_factor: float, base_limit: float) -> float:
    """0.8 is for a machined surface and 0.897 for reliability. The size factor gives no credit under 1 in."""
    return 0.8 * power(larger(diameter / one_inch, 1), -0.19) * 0.897 * keyway_factor * base_limit


@formula("d_f", "Diameter that fatigue needs, at this Sf", LENGTH, B105)
def fatigue_diameter(factor: float, moment: float, limit: float, torque: float, yield_strength: float) -> float:
    return cbrt(32 * factor / pi * sqrt((moment / limit) ** 2 + 0.75 * (torque / yield_strength) ** 2))


@formula("FS_f", "Safety factor reached in fatigue", NUMBER, B105)
def safety_reached(factor: float, diameter: float, needed: float) -> float:
    return factor * (diameter / needed) ** 3


def least_fatigue_diameter(moment: float, torque: float, keyway: float, base: float, yield_strength: float) -> float:
    """The rule solved for the diameter, which also sets the size factor. Each pass gains over a digit."""
    diameter = INCH
    for _ in range(10):
        limit = fatigue_limit(diameter, INCH, keyway, base)
        diameter = fatigue_diameter(SAFETY_FACTOR, moment, limit, torque, yield_strength)
    return diameter


@formula("σ_start", "Bending and torsion while starting", STRESS, MECHANICS.at("von Mises"))
def starting_stress(start_factor: float, moment: float, torque: float, diameter: float) -> float:
    return start_factor * bending_stress(sqrt(moment**2 + 0.75 * torque**2), diameter)


@formula("M_k", "Moment at the shoulder, with its stress concentration", TORQUE, FILLET)
def concentrated(factor: float, moment: float) -> float:
    return factor * moment


def shoulder_factor(diameter: float, turned: float, fillet: float) -> float | None:
    """Kt in bending: the larger of the fits either side of this D/d. None past the last.

    >>> round(shoulder_factor(3, 2, 0.2), 2)
    1.74
    """
    rows = catalog.rows("shoulder-factors")
    for index, row in enumerate(rows):
        if within(diameter / turned, row["ratio"]):
            # The chart stops at r/d = 0.3; a larger fillet earns no more credit.
            ratio = min(fillet / turned, 0.3)
            return max(each["a"] * math.pow(ratio, each["b"]) for each in rows[max(index - 1, 0) : index + 1])
    return None


def belt_sag(x: float, load: float, arm: float, bearing_centers: float) -> float:
    """Deflection times EI under the belt load, anywhere from the far bearing on."""
    span = bearing_centers
    if x > span:
        return -load / 4 * arm * (span - arm) * (x - span)
    near, far = sorted((min(x, span - x), arm))
    return load / 12 * near * (3 * span * far - 3 * far**2 - near**2)


def overhung_sag(x: float, force: float, overhang: float, bearing_centers: float) -> float:
    """Deflection times EI under the drive load."""
    span, past = bearing_centers, x - bearing_centers
    if past <= 0:
        return -force * overhang * x * (span**2 - x**2) / (6 * span)
    return force * past * (2 * overhang * span + 3 * overhang * past - past**2) / 6
