"""Measuring a pulley: runout, balance, grooves and shaft tolerances."""

from pulleycalc.quantities.units import FINE, FOOT, INCH, LENGTH, SMALL_MASS, UNBALANCE, Quantity
from pulleycalc.worksheet.expression import formula, larger, pi
from pulleycalc.worksheet.sources import GEOMETRY, MECHANICS, PCI, Source

RUNOUT = PCI.at("runout")
BALANCE = PCI.at("Appendix B")
GROOVES = PCI.at("step 6")
SHAFTING = PCI.at("Appendix C")
KEYED_BORE = PCI.at("keyed hub bore tolerance")
BORE_OVER = (Quantity(0.003 * INCH, FINE, "e_l"), Quantity(0.005 * INCH, FINE, "e_u"))
POLISHED_UP_TO = 6 * INCH
BALANCE_FROM = 450 * FOOT / 60
UNDERCUT = Quantity(0.001 * INCH, FINE, "u")
GROOVE_WIDER, GROOVE_DEEPER = Quantity(INCH / 4, FINE, "c_w"), Quantity(INCH / 16, FINE, "c_d")
UNDER_GROOVE = Quantity(INCH / 8, LENGTH, "t_0")
_GROOVED_WALL = Source("Assumed", "", "No minimum thickness under a V-groove is published. We leave 1/8 in of steel.")


@formula("r", "Runout", FINE, RUNOUT)
def swing(highest: float, lowest: float) -> float:
    """r = highest − lowest.

    Units: m. Valid: dial readings from one zero. Source: PCI, runout.
    """
    return highest - lowest


@formula("MCR", "Maximum circular runout", FINE, RUNOUT)
def worst_swing(*swings: float) -> float:
    """MCR = max(r1, r2, …).

    Units: m. Valid: one station or more. Source: PCI, runout.
    """
    return larger(*swings, 0)


@formula("U", "Total allowable unbalance", UNBALANCE, BALANCE)
def allowed_unbalance(grade: float, mass: float, speed: float) -> float:
    """U = G·m/(2π·n). In g·mm, kg and rpm this is the familiar 9549·G·m/n.

    Units: m/s, kg, rev/s; gives kg·m. Valid: n > 0. Source: PCI, Appendix B.

    >>> round(allowed_unbalance(0.001, 1, 1 / 60) * 1e6)
    9549
    """
    return grade * mass / (2 * pi * speed)


@formula("U_p", "Allowable unbalance per plane", UNBALANCE, BALANCE)
def per_plane(unbalance: float) -> float:
    """U_p = U/2.

    Units: kg·m. Valid: two planes that share it equally. Source: PCI, Appendix B.
    """
    return unbalance / 2


@formula("m_r", "Equivalent weight at the rim", SMALL_MASS, MECHANICS)
def mass_at_rim(unbalance: float, diameter: float) -> float:
    """m = 2·U/D.

    Units: kg·m, m; gives kg. Valid: D > 0. Source: mechanics.
    """
    return 2 * unbalance / diameter


@formula("x", "Size with tolerance", FINE, SHAFTING)
def plus(size: float, allowance: float) -> float:
    """x = size + allowance.

    Units: m. Valid: an allowance of either sign. Source: PCI, Appendix C.
    """
    return size + allowance


@formula("x", "Groove size", FINE, GROOVES)
def groove_size(guide: float, clearance: float) -> float:
    """x = guide + clearance: 1/4 in on a width, and 1/16 in on the depth.

    Units: m. Valid: a V-guide's clearance groove. Source: PCI, step 6.
    """
    return guide + clearance


@formula("h_s", "Depth cut into the steel", LENGTH, GEOMETRY)
def steel_cut(depth: float, lagging: float) -> float:
    """h_s = h − lagging, with the depth h from the finished face.

    Units: m. Valid: a groove deeper than the lagging. Source: geometry.
    """
    return depth - lagging


@formula("t_min", "Minimum rim thickness for the V-groove", LENGTH, _GROOVED_WALL)
def grooved_wall(cut: float, under: float) -> float:
    """t = h_s + t0, with t0 the least steel for machining. Strength is the tube's check.

    Units: m. Valid: any groove. Source: our own limit.
    """
    return cut + under


@formula("d_t", "Machined turndown diameter", FINE, SHAFTING)
def turndown(bearing_bore: float, undercut: float) -> float:
    """d_t = bearing bore − undercut, which is 0.001 in.

    Units: m. Valid: a turndown for a bearing. Source: PCI, Appendix C.
    """
    return bearing_bore - undercut


@formula("c", "Clearance on each side of the guide", FINE, GEOMETRY)
def side_clearance(groove: float, guide: float) -> float:
    """c = (groove − guide)/2.

    Units: m. Valid: a centered guide. Source: geometry.
    """
    return (groove - guide) / 2


@formula("D_b", "Keyed hub bore", FINE, KEYED_BORE)
def keyed_bore(nominal: float, allowance: float) -> float:
    """D_b = d + allowance, which is 0.003 to 0.005 in.

    Units: m. Valid: a keyed hub with set screws, not a bushing. Source: PCI, keyed hub bore tolerance.
    """
    return nominal + allowance


@formula("c", "Clearance on diameter", FINE, GEOMETRY)
def bore_clearance(bore: float, shaft: float) -> float:
    """c = D_b − d.

    Units: m. Valid: a round shaft in a round bore. Source: geometry.
    """
    return bore - shaft
