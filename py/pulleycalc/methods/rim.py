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
    return (2 if within(belt_width, 42 * INCH) else 3) * INCH


@formula("F", "Face width", LENGTH, PPI.at("face width"))
def face(belt_width: float, allowance: float) -> float:
    return belt_width + allowance


@formula("PIW", "Tension per width of belt", PIW, RATINGS)
def piw(tension: float, belt_width: float) -> float:
    return tension / belt_width


def diameters() -> list[float]:
    return [row["diameter"] for row in catalog.rows("piw-ratings")]


def piw_rating(diameter: float, wrap: float, duty: str) -> float | None:
    """Between two diameters or two bands of wrap, the lower rating. None outside the table."""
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
    return diameter + 2 * lagging


def drum_weight(diameter: float, face: float) -> float:
    """A standard duty drum's weight in N, from geometry alone: a 3/8 in rim and two 1/2 in discs, with no hubs.

    >>> round(drum_weight(16 * INCH, 38 * INCH) / LBF)
    251
    """
    wall, disc = min(3 / 8 * INCH, diameter / 8), INCH / 2
    return STEEL_WEIGHT * pi * ((diameter - wall) * wall * face + (diameter - 2 * wall) ** 2 * disc / 2)


@formula("D_i", "Inside diameter of the rim", LENGTH, GEOMETRY)
def inside_diameter(diameter: float, wall: float) -> float:
    return diameter - 2 * wall
