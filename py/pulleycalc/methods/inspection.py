"""Measuring a pulley: runout, balance, grooves and shaft tolerances."""

from pulleycalc.quantities.units import FINE, FOOT, INCH, LENGTH, SMALL_MASS, UNBALANCE, Quantity
from pulleycalc.worksheet.expression import formula, larger, pi
from pulleycalc.worksheet.sources import GEOMETRY, MECHANICS, PCI, Source

RUNOUT = PCI.at("runout")
BALANCE = PCI.at("Appendix B")
GROOVES = PCI.at("step 6")
SHAFTING = PCI.at("Appendix C")
BALANCE_FROM = 450 * FOOT / 60
UNDERCUT = Quantity(0.001 * INCH, FINE, "u")
GROOVE_WIDER, GROOVE_DEEPER = Quantity(INCH / 4, FINE, "c_w"), Quantity(INCH / 16, FINE, "c_d")
UNDER_GROOVE = Quantity(INCH / 8, LENGTH, "t_0")
_GROOVED_WALL = Source("Assumed", "", "No least wall under a groove is published. pulleycalc leaves 1/8 in of steel.")


@formula("r", "Runout", FINE, RUNOUT)
def swing(highest: float, lowest: float) -> float:
    return highest - lowest


@formula("MCR", "Maximum circular runout", FINE, RUNOUT)
def worst_swing(*swings: float) -> float:
    return larger(*swings, 0)


@formula("U", "Unbalance allowed", UNBALANCE, BALANCE)
def allowed_unbalance(grade: float, mass: float, speed: float) -> float:
    """In g·mm, kg and rpm this is the familiar 9549·G·m/n.

    >>> round(allowed_unbalance(0.001, 1, 1 / 60) * 1e6)
    9549
    """
    return grade * mass / (2 * pi * speed)


@formula("U_p", "In each of the two planes", UNBALANCE, BALANCE)
def per_plane(unbalance: float) -> float:
    return unbalance / 2


@formula("m_r", "The same, as a mass at the rim", SMALL_MASS, MECHANICS)
def mass_at_rim(unbalance: float, diameter: float) -> float:
    return 2 * unbalance / diameter


@formula("x", "Size with its allowance", FINE, SHAFTING)
def plus(size: float, allowance: float) -> float:
    return size + allowance


@formula("x", "Groove size", FINE, GROOVES)
def groove_size(guide: float, clearance: float) -> float:
    return guide + clearance


@formula("h_s", "Depth cut into the steel", LENGTH, GEOMETRY)
def steel_cut(depth: float, lagging: float) -> float:
    """h_s = h − lagging, in SI, for a groove deeper than the lagging. Geometry: its depth is from the finished face."""
    return depth - lagging


@formula("t_min", "Wall needed for the groove", LENGTH, _GROOVED_WALL)
def grooved_wall(cut: float, under: float) -> float:
    """t = h_s + t0, in SI, for any groove. t0 is our own least steel for machining; strength is the tube's check."""
    return cut + under


@formula("d_t", "Turndown as it is cut", FINE, SHAFTING)
def turndown(bearing_bore: float, undercut: float) -> float:
    return bearing_bore - undercut


@formula("c", "Clearance each side of the guide", FINE, GEOMETRY)
def side_clearance(groove: float, guide: float) -> float:
    return (groove - guide) / 2
