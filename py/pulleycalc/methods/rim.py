"""The pulley's rim: its face, diameter and duty."""

from pulleycalc import catalog
from pulleycalc.quantities.units import DEGREE, INCH, LBF, LENGTH, PIW, within
from pulleycalc.worksheet.expression import formula, pi
from pulleycalc.worksheet.sources import GEOMETRY, PPI

from .tables import last_up_to

RATINGS = PPI.at("Table 3")
WIDEST_LISTED_BELT = 60 * INCH
STEEL_WEIGHT = 0.284 * LBF / INCH**3


def face_allowance(belt_width: float) -> float:
    """Allowance = 2 in for a belt up to 42 in wide, else 3 in.

    Units: m. Valid: the source stops at 60 in. Source: PPI, face width.
    """
    return (2 if within(belt_width, 42 * INCH) else 3) * INCH


@formula("F", "Face width", LENGTH, PPI.at("face width"))
def face(belt_width: float, allowance: float) -> float:
    """F = belt width + allowance.

    Units: m. Valid: as `face_allowance`. Source: PPI, face width.
    """
    return belt_width + allowance


@formula("PIW", "Tension per width of belt", PIW, RATINGS)
def piw(tension: float, belt_width: float) -> float:
    """PIW = T/w, with T1 on a drive.

    Units: N, m; gives N/m. Valid: w > 0. Source: PPI, Table 3.
    """
    return tension / belt_width


def diameters() -> list[float]:
    """Diameters = those that are rated, rising.

    Units: m. Valid: 8 to 60 in. Source: PPI, Table 3.
    """
    return [row["diameter"] for row in catalog.rows("piw-ratings")]


def piw_rating(diameter: float, wrap: float, duty: str) -> float | None:
    """Rating = the table's. Between two diameters or two bands of wrap, it is the lower.

    Units: m, rad; gives N/m. Valid: 8 to 60 in, and wraps to 240°; None outside. Source: PPI, Table 3.
    """
    row = last_up_to(catalog.rows("piw-ratings"), "diameter", diameter)
    if row is None or not within(diameter, diameters()[-1]) or not within(wrap, 240 * DEGREE):
        return None
    if duty == "MDD":
        return row["mdd"]
    for below, band in ((60, "0_55"), (70, "60_65"), (105, "70_100")):
        if not within(below * DEGREE, wrap):
            return row[f"xpd_{band}"]
    return row["xpd_105_210" if within(wrap, 210 * DEGREE) else "xpd_215_240"]


@formula("D_f", "Finished diameter, over the lagging", LENGTH, GEOMETRY)
def finished_diameter(diameter: float, lagging: float) -> float:
    """D_f = D + 2·lagging.

    Units: m. Valid: any lagging. Source: geometry.
    """
    return diameter + 2 * lagging


def drum_weight(diameter: float, face: float) -> float:
    """W = γ·π·((D − t)·t·F + (D − 2t)²·e/2), with a rim t of 3/8 in and two discs e of 1/2 in.

    Units: m; gives N. Valid: a standard duty drum, with no hubs, shaft or lagging.
    Source: geometry; the thicknesses are our own.

    >>> round(drum_weight(16 * INCH, 38 * INCH) / LBF)
    251
    """
    wall, disc = min(3 / 8 * INCH, diameter / 8), INCH / 2
    return STEEL_WEIGHT * pi * ((diameter - wall) * wall * face + (diameter - 2 * wall) ** 2 * disc / 2)


@formula("D_i", "Inside diameter of the rim", LENGTH, GEOMETRY)
def inside_diameter(diameter: float, wall: float) -> float:
    """D_i = D − 2·t.

    Units: m. Valid: t < D/2. Source: geometry.
    """
    return diameter - 2 * wall
