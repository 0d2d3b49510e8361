"""The pulley's rim: its face, diameter and duty."""

from functools import lru_cache

from pulleycalc import catalog
from pulleycalc.quantities.units import DEGREE, INCH, LBF, LENGTH, MM, PIW, within
from pulleycalc.worksheet.expression import formula, pi
from pulleycalc.worksheet.sources import GEOMETRY, PPI, Source

from .tables import last_up_to

RATINGS = PPI.at("Table 3")
METRIC = Source(
    "IS 8531",
    "",
    "Metric faces are from IS 8531, through secondary sources. A metric pulley is rated as the next smaller inch size.",
)
WEIGHT = Source(
    "Assumed", "", "The pulley weight is estimated from its size, with assumed rim and end disc thicknesses."
)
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


@formula("PIW", "Belt tension per unit of width", PIW, RATINGS)
def piw(tension: float, belt_width: float) -> float:
    """PIW = T/w, with T1 on a drive.

    Units: N, m; gives N/m. Valid: w > 0. Source: PPI, Table 3.
    """
    return tension / belt_width


@lru_cache(maxsize=512)
def diameters() -> list[float]:
    """Diameters = those that are rated, rising.

    Units: m. Valid: 8 to 60 in. Source: PPI, Table 3.
    """
    return [row["diameter"] for row in catalog.rows("piw-ratings")]


@lru_cache(maxsize=512)
def piw_rating(diameter: float, wrap: float, duty: str) -> float | None:
    """Rating = the table's. Between two diameters or two bands of wrap, it is the lower.

    Units: m, rad; gives N/m. Valid: 200 mm to 60 in, and wraps to 240°; None outside. Source: PPI, Table 3.
    """
    if within(200 * MM, diameter) and not within(8 * INCH, diameter):  # the smallest metric size is 2 % under 8 in
        eight_inch = piw_rating(8 * INCH, wrap, duty)
        return eight_inch and eight_inch * diameter / (8 * INCH)
    row = last_up_to(catalog.rows("piw-ratings"), "diameter", diameter)
    if row is None or not within(diameter, diameters()[-1]) or not within(wrap, 240 * DEGREE):
        return None
    if duty == "MDD":
        return row["mdd"]
    for below, band in ((60, "0_55"), (70, "60_65"), (105, "70_100")):
        if not within(below * DEGREE, wrap):
            return row[f"xpd_{band}"]
    return row["xpd_105_210" if within(wrap, 210 * DEGREE) else "xpd_215_240"]


@formula("D_f", "Diameter over the lagging", LENGTH, GEOMETRY)
def finished_diameter(diameter: float, lagging: float) -> float:
    """D_f = D + 2·lagging.

    Units: m. Valid: any lagging. Source: geometry.
    """
    return diameter + 2 * lagging


def drum_weight(diameter: float, face: float, heavy: bool = False) -> float:
    """W = γ·π·((D − t)·t·F + (D − 2t)²·e/2), with a rim t and two discs e.

    Units: m; gives N. Valid: a drum with no hubs, shaft or lagging. In standard duty t is 1/4 in up to 20 in and 3/8 in
    above, and e 1/2 in. A heavy one has 1/2 in or D/40, and 1 1/4 in or D/24.
    Source: geometry; the thicknesses are our own.

    >>> round(drum_weight(16 * INCH, 38 * INCH) / LBF)
    187
    """
    wall, disc = (INCH / 4 if within(diameter, 20 * INCH) else 3 / 8 * INCH), INCH / 2
    if heavy:
        wall, disc = max(INCH / 2, diameter / 40), max(1.25 * INCH, diameter / 24)
    wall = min(wall, diameter / 8)
    return STEEL_WEIGHT * pi * ((diameter - wall) * wall * face + (diameter - 2 * wall) ** 2 * disc / 2)


@lru_cache(maxsize=512)
def all_diameters(metric: bool) -> list[float]:
    """Diameters = the standard metric series, or Table 3's and then every foot to 96 in.

    Units: m. Valid: those that Table 3 does not rate are engineered pulleys. Source: IS 8531; PPI, Table 3.
    """
    if metric:
        return [row["diameter"] for row in catalog.rows("pulley-diameters-metric")]
    return diameters() + [inches * INCH for inches in (72, 84, 96)]


def metric_face_allowance(belt_width: float) -> float:
    """a = 100 mm for belts to 650 mm, 150 mm to 1,000 mm, and 200 mm above.

    Units: m. Valid: belt speeds to 3 m/s. Source: IS 8531, second-hand.
    """
    if within(belt_width, 650 * MM):
        return 100 * MM
    return 150 * MM if within(belt_width, 1000 * MM) else 200 * MM


@formula("D_i", "Rim inside diameter", LENGTH, GEOMETRY)
def inside_diameter(diameter: float, wall: float) -> float:
    """D_i = D − 2·t.

    Units: m. Valid: t < D/2. Source: geometry.
    """
    return diameter - 2 * wall
