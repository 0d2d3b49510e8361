"""A live pulley shaft: a beam on two bearings, loaded at two hubs, and perhaps by a drive beyond one bearing.

`x` runs from the far bearing (0) to the drive-side bearing (B). Sagging moments are positive.
"""

import math
from functools import lru_cache

from pulleycalc import catalog
from pulleycalc.quantities.units import (
    FORCE,
    INCH,
    INERTIA,
    LENGTH,
    MM,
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
LARGE_INSET = Source("Assumed", "", "Above 10 in, hub centers are estimated at 5/8 of a shaft diameter from each edge.")
INSET = PPI.at("Tables 5 and 6", "Hub centers are estimated from PPI’s tables. Enter them if you know them.")
FILLET = Source("Peterson", "fitted", "Shoulder stress concentration is from a published fit to Peterson’s chart.")


@lru_cache(maxsize=512)
def stock_sizes(series: str) -> list[float]:
    """Sizes = the stock diameters, rising.

    Units: m. Valid: the series "inch" or "metric". Source: PPI, Tables 5 and 6; the metric sizes are our own choice.
    """
    return [row["diameter"] for row in catalog.rows(f"shaft-sizes-{series}")]


@lru_cache(maxsize=512)
def forged_sizes(series: str) -> list[float]:
    """Sizes = every inch from 11 to 32 in, or every 20 mm from 420 to 800 mm.

    Units: m. Valid: shafts beyond stock, which are forged to order. Source: our own.
    """
    return [inches * INCH for inches in range(11, 33)] if series == "inch" else [mm * MM for mm in range(420, 801, 20)]


@lru_cache(maxsize=512)
def hub_inset(diameter: float) -> float | None:
    """N = how far the hub's center lies inside the pulley's edge, by the shaft's size.

    Units: m. Valid: shafts up to 10 in; None above. Source: fitted to PPI, Tables 5 and 6.
    """
    row = first_from(catalog.rows("hub-insets"), "diameter", diameter)
    return row["inset"] if row else None


@formula("A", "Moment arm, bearing to hub", LENGTH, _BEAM)
def arm_from_hubs(bearing_centers: float, hub_centers: float) -> float:
    """A = (B − L)/2, with L the hub centers.

    Units: m. Valid: hubs centered between the bearings, L < B. Source: PCI, Appendix A.
    """
    return (bearing_centers - hub_centers) / 2


@formula("A", "Moment arm, bearing to hub", LENGTH, _BEAM)
def arm_from_face(inset: float, bearing_centers: float, face: float) -> float:
    """A = N + (B − F)/2.

    Units: m. Valid: a centered pulley, with 2·A < B. Source: PCI, Appendix A.
    """
    return inset + (bearing_centers - face) / 2


@formula("M", "Bending moment at the hubs", TORQUE, _BEAM)
def moment(load: float, arm: float) -> float:
    """M = R·A/2, at the hubs and between them.

    Units: N, m; gives N·m. Valid: a load shared equally by two hubs. Source: PCI, Appendix A.

    >>> moment(10_000, 6)  # in lbf and inches
    30000.0
    """
    return load * arm / 2


@formula("I", "Moment of inertia", INERTIA, _BEAM)
def inertia(diameter: float) -> float:
    """I = π·d⁴/64.

    Units: m; gives m⁴. Valid: a solid round shaft. Source: PCI, Appendix A.
    """
    return pi * diameter**4 / 64


@formula("σ", "Bending stress", STRESS, _BEAM)
def bending_stress(moment: float, diameter: float) -> float:
    """σ = 32·M/(π·d³).

    Units: N·m, m; gives Pa. Valid: a solid shaft below yield. Source: PCI, Appendix A.

    >>> round(bending_stress(30_000, 4))  # in lbf and inches: 960,000 / 201.06
    4775
    """
    return 32 * moment / (pi * diameter**3)


@formula("α", "Deflection at the hubs", SLOPE, _BEAM)
def slope(load: float, arm: float, bearing_centers: float, modulus: float, inertia: float) -> float:
    """α = R·A·(B − 2A)/(4·E·I): the free shaft's slope, with no help from the end discs.

    Units: N, m, Pa, m⁴; gives rad. Valid: small slopes, 2·A < B. Source: PCI, Appendix A.

    >>> round(slope(10_000, 6, 56, 29e6, inertia(4)), 5)  # in lbf and inches: 2,640,000 / (116e6 × 12.566)
    0.00181
    """
    return load * arm * (bearing_centers - 2 * arm) / (4 * modulus * inertia)


@formula("R_max", "Shaft load rating", FORCE, PPI.at("Tables 5 and 6"))
def rating(load: float, stress_limit: float, stress: float, slope_limit: float, slope: float) -> float:
    """R_max = R·min(σ_lim/σ, α_lim/α).

    Units: N, Pa, rad. Valid: stress and slope in proportion to the load. Source: PPI, Tables 5 and 6.
    """
    return load * smaller(stress_limit / stress, slope_limit / slope)


@formula("d_σ", "Minimum diameter for stress", LENGTH, MECHANICS)
def diameter_for_stress(diameter: float, stress: float, limit: float) -> float:
    """d' = d·∛(σ/σ_lim).

    Units: m, Pa. Valid: the same moment on both shafts. Source: mechanics.
    """
    return diameter * cbrt(stress / limit)


@formula("d_α", "Minimum diameter for deflection", LENGTH, MECHANICS)
def diameter_for_slope(diameter: float, slope: float, limit: float) -> float:
    """d' = d·∜(α/α_lim).

    Units: m, rad. Valid: the same loads and arms on both shafts. Source: mechanics.
    """
    return diameter * power(slope / limit, 0.25)


@formula("M_F", "Moment from the overhung load", TORQUE, MECHANICS)
def overhung_moment(force: float, overhang: float, x: float, bearing_centers: float) -> float:
    """M = F·c·x/B, from a drive load c beyond the bearing.

    Units: N, m; gives N·m. Valid: 0 ≤ x ≤ B. Source: mechanics.
    """
    return force * overhang * x / bearing_centers


@formula("α_F", "Deflection from the overhung load", SLOPE, MECHANICS)
def overhung_slope(moment: float, x: float, bearing_centers: float, modulus: float, inertia: float) -> float:
    """α = M·(B² − 3·x²)/(6·E·I·B), with M = F·c.

    It is positive where the shaft, lifted between its bearings, is still rising toward the drive.
    Units: N·m, m, Pa, m⁴; gives rad. Valid: 0 ≤ x ≤ B, small slopes. Source: mechanics.
    """
    return moment * (bearing_centers**2 - 3 * x**2) / (6 * modulus * inertia * bearing_centers)


def _difference(belt: float, drive: float, angle: float) -> float:
    """The size of one vector less another, by the law of cosines."""
    return root_of_squares(belt**2 + drive**2 - 2 * belt * drive * cos(angle))


@formula("M", "Moment from both loads", TORQUE, MECHANICS)
def both_moments(belt: float, drive: float, angle: float) -> float:
    """M = √(Mb² + Md² − 2·Mb·Md·cos φ). With the loads in line (φ = 0) the drive's moment opposes the belt's.

    Units: N·m, rad. Valid: any angle between the loads. Source: mechanics.
    """
    return _difference(belt, drive, angle)


@formula("α", "Deflection from both loads", SLOPE, MECHANICS)
def both_slopes(belt: float, drive: float, angle: float) -> float:
    """α = √(αb² + αd² − 2·αb·αd·cos φ).

    Units: rad. Valid: small slopes, at any angle between the loads. Source: mechanics.
    """
    return _difference(belt, drive, angle)


@formula("R_far", "Load on the far bearing", FORCE, MECHANICS)
def far_reaction(half_load: float, lift: float, angle: float) -> float:
    """R = √(Rb² + Rd² − 2·Rb·Rd·cos φ): half the belt load, less the drive's lift.

    Units: N, rad. Valid: any angle between the loads. Source: mechanics.
    """
    return _difference(half_load, lift, angle)


@formula("R_b", "Load on each bearing", FORCE, MECHANICS)
def half(load: float) -> float:
    """R_b = R/2.

    Units: N. Valid: a centered pulley. Source: mechanics.
    """
    return load / 2


@formula("M_max", "Maximum moment", TORQUE, MECHANICS)
def greatest_moment(*moments: float) -> float:
    """M_max = max(M1, M2, …).

    Units: N·m. Valid: two moments or more, as magnitudes. Source: mechanics.
    """
    return larger(*moments)


@formula("α_max", "Maximum deflection at the hubs", SLOPE, MECHANICS)
def greatest_slope(*slopes: float) -> float:
    """α_max = max(α1, α2, …).

    Units: rad. Valid: two slopes or more, as magnitudes. Source: mechanics.
    """
    return larger(*slopes)


@formula("Sf", "Corrected fatigue limit", STRESS, B105)
def fatigue_limit(diameter: float, one_inch: float, keyway_factor: float, base_limit: float) -> float:
    """Sf = 0.8·d^−0.19·0.897·kf·Sf*, with d in inches. 0.8 is for a machined surface and 0.897 for reliability.

    Units: m, Pa. Valid: any diameter; the size factor gives no credit under 1 in. Source: CEMA B105.1, second-hand.
    """
    return 0.8 * power(larger(diameter / one_inch, 1), -0.19) * 0.897 * keyway_factor * base_limit


@formula("d_f", "Minimum diameter for fatigue, at this Sf", LENGTH, B105)
def fatigue_diameter(factor: float, moment: float, limit: float, torque: float, yield_strength: float) -> float:
    """d = ∛(32·FS/π·√((M/Sf)² + ¾·(T/Sy)²)).

    Units: N·m, Pa; gives m. Valid: reversed bending with steady torque. Source: CEMA B105.1, second-hand.
    """
    return cbrt(32 * factor / pi * sqrt((moment / limit) ** 2 + 0.75 * (torque / yield_strength) ** 2))


@formula("FS_f", "Fatigue safety factor", NUMBER, B105)
def safety_reached(factor: float, diameter: float, needed: float) -> float:
    """FS' = FS·(d/d_f)³.

    Units: m. Valid: d_f found with this shaft's own Sf. Source: CEMA B105.1, second-hand.
    """
    return factor * (diameter / needed) ** 3


def least_fatigue_diameter(moment: float, torque: float, keyway: float, base: float, yield_strength: float) -> float:
    """d = `fatigue_diameter` at the Sf of that same d, with FS = 1.5. Each pass gains over a digit.

    Units: N·m, Pa; gives m. Valid: reversed bending with steady torque. Source: CEMA B105.1, second-hand.

    >>> lbf_in = PSI * INCH**3  # below, 1045 steel with a profiled keyway: Sf is 14,780 psi
    >>> round(least_fatigue_diameter(30_000 * lbf_in, 60_000 * lbf_in, 0.63, 41_000 * PSI, 45_000 * PSI) / INCH, 3)
    3.292
    """
    diameter = INCH
    for _ in range(10):
        limit = fatigue_limit(diameter, INCH, keyway, base)
        diameter = fatigue_diameter(SAFETY_FACTOR, moment, limit, torque, yield_strength)
    return diameter


@formula("σ_start", "Bending and torsion when starting", STRESS, MECHANICS.at("von Mises"))
def starting_stress(start_factor: float, moment: float, torque: float, diameter: float) -> float:
    """σ = fs·32·√(M² + ¾·T²)/(π·d³).

    Units: N·m, m; gives Pa. Valid: a solid shaft below yield. Source: mechanics, von Mises.
    """
    return start_factor * bending_stress(sqrt(moment**2 + 0.75 * torque**2), diameter)


@formula("M_k", "Moment at the shoulder, with its stress concentration", TORQUE, FILLET)
def concentrated(factor: float, moment: float) -> float:
    """M_k = Kt·M.

    Units: N·m. Valid: Kt ≥ 1. Source: Peterson, second-hand.
    """
    return factor * moment


def shoulder_factor(diameter: float, turned: float, fillet: float) -> float | None:
    """Kt = a·(r/d)^b in bending: the larger of the fits either side of this D/d.

    Units: m. Valid: D/d up to the last fit, and None past it; r/d counts up to 0.3.
    Source: a second-hand fit to Peterson's chart.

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


@formula("M_e", "Moment on the drive end", TORQUE, MECHANICS)
def end_moment(force: float, lever: float) -> float:
    """M = F·x, at x inboard of the drive load.

    Units: N, m; gives N·m. Valid: between the bearing and that load. Source: mechanics.
    """
    return force * lever


@formula("F_o", "Overhung load plus reducer weight", FORCE, MECHANICS)
def with_reducer(drive: float, weight: float, angle: float) -> float:
    """F = √(Fd² + W² + 2·Fd·W·cos ψ), with ψ the drive load's direction from straight down.

    Units: N, rad. Valid: both acting at the same overhang. Source: mechanics.
    """
    return root_of_squares(drive**2 + weight**2 + 2 * drive * weight * cos(angle))
