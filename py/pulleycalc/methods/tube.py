"""A drum's tube as a beam between its hubs, and the walls for which that holds."""

from pulleycalc.quantities.units import LENGTH, MM, PSI, STRESS, Quantity
from pulleycalc.worksheet.expression import formula, larger, pi, power
from pulleycalc.worksheet.sources import MECHANICS, PCI, Source

BEAM = PCI.at("Appendix A")
LIMITS = {"plain": 10_000 * PSI, "grooved": 3_400 * PSI}
THIN = Source(
    "Assumed", "", "No minimum rim thickness is published. We use 1/150 of the diameter, and at least 0.06 in (1.5 mm)."
)
THINNEST = Quantity(1.5 * MM, LENGTH, "t_0")


@formula("σ", "Rim bending stress", STRESS, BEAM)
def stress(outside: float, inside: float, load: float, hub_centers: float) -> float:
    """σ = 8·D·W·L/(π·(D⁴ − d⁴)), with the whole load at the middle.

    Units: m, N; gives Pa. Valid: a wall of at least `round_wall`. Source: PCI, Appendix A.

    >>> round(stress(4, 3, 1000, 30))  # in lbf and inches: 960,000 / (175·π)
    1746
    """
    return 8 * outside * load * hub_centers / (pi * (outside**4 - inside**4))


@formula("τ", "Rim shear stress", STRESS, MECHANICS)
def shear(outside: float, inside: float, load: float) -> float:
    """τ = 8·D²·W/(π·(D⁴ − d⁴)): a beam's greatest shear stress, under W/2 at each hub. It equals `stress` when L = D.

    Units: m, N; gives Pa. Valid: a thin wall, where it is the textbook W/(π·D·t); for a thick one it errs high.
    Source: mechanics.
    """
    return 8 * outside**2 * load / (pi * (outside**4 - inside**4))


@formula("t_σ", "Minimum rim thickness for stress", LENGTH, BEAM)
def stress_wall(outside: float, load: float, span: float, limit: float) -> float:
    """t = (D − ∜(D⁴ − 8·D·W·L/(π·σ)))/2: `stress` solved for the wall.

    Units: m, N, Pa. Valid: a load that a solid bar would pass. Source: PCI, Appendix A.
    """
    return (outside - power(outside**4 - 8 * outside * load * span / (pi * limit), 0.25)) / 2


@formula("t_o", "Minimum rim thickness to stay round", LENGTH, THIN)
def round_wall(outside: float, thinnest: float) -> float:
    """t = max(D/150, t0): a thinner tube ovals and dents before it bends.

    Units: m. Valid: any diameter. Source: our own limit.

    >>> round(round_wall(0.6, 0.0015), 4)
    0.004
    """
    return larger(outside / 150, thinnest)
