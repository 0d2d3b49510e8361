"""PPI's static shaft pulleys."""

from functools import cache

from pulleycalc import catalog
from pulleycalc.catalog import Row
from pulleycalc.quantities.units import DEGREE, FORCE, INCH, LENGTH, MM, NUMBER, PIW, TIME, Quantity, within
from pulleycalc.worksheet.expression import formula, pi, power
from pulleycalc.worksheet.sources import SSP

from .tables import interpolate

FACES = (51, 57, 66, 78)
# The source's constant 4363.7 (hours, ft/min, inches) is a million revolutions, to within 0.01 %.
REVOLUTIONS = Quantity(4363.7 * 720 / pi, NUMBER, "N_0")
RATINGS = SSP.at("load ratings", "The shaft ratings are realigned from a table with merged cells.")
BEARING_FIT = SSP.at("bearings", "The bearing’s outside diameter is inferred from its rating, and 2 in is allowed.")
WIDE_WRAP = SSP.at("PIW", "The bend factor above 210° is inferred from Table 3 of PPI’s main catalog.")


def bend_factor(wrap: float) -> float | None:
    """Between the printed bands, the larger factor. None above 240°."""
    for below, factor in ((60, 2.0), (70, 1.5), (105, 1.33)):
        if not within(below * DEGREE, wrap):
            return factor
    return 1.0 if within(wrap, 210 * DEGREE) else 1.33 if within(wrap, 240 * DEGREE) else None


@formula("L", "Block centres less face", LENGTH, SSP.at("resultant load"))
def overhang(block_centers: float, face: float) -> float:
    return block_centers - face


@formula("PIW", "Rim load", PIW, SSP.at("PIW"))
def rim_load(tension: float, bend_factor: float, belt_width: float) -> float:
    return tension * bend_factor / belt_width


@formula("BLF", "Bearing life factor", NUMBER, SSP.at("bearing rating"))
def life_factor(life: float, speed: float, revolutions: float) -> float:
    """Half the load goes to each roller bearing."""
    return power(life * speed / revolutions, 0.3) / 2


@formula("C_min", "Bearing rating needed", FORCE, SSP.at("bearing rating"))
def rating_needed(resultant: float, life_factor: float) -> float:
    return resultant * life_factor


@formula("L10", "Bearing life reached", TIME, SSP.at("bearing rating"))
def life_reached(life: float, rating: float, needed: float, exponent: float) -> float:
    return life * power(rating / needed, exponent)


@cache
def _rating_rows(size: float) -> list[Row]:
    return [row for row in catalog.rows("ssp-shaft-ratings") if row["size"] == size]


def shaft_rating(size: float, overhang: float, face: float) -> float | None:
    """The rating, with its reciprocal interpolated. None past the last row or the widest face."""
    rows = _rating_rows(size)
    if not rows:
        return None
    by_face = []
    for width in FACES:
        column = [(row["overhang"], 1 / row[f"face_{width}"]) for row in rows]
        inverse = interpolate(column, max(overhang, rows[0]["overhang"]))
        if inverse is None:
            return None
        by_face.append((width * INCH, inverse))
    inverse = interpolate(by_face, max(face, FACES[0] * INCH))
    return None if inverse is None else 1 / inverse


def least_diameter(size: float) -> float:
    """The bearing's outside diameter and 2 in for its housing and the rim. The maker lists no pulley under 12 in.

    The ratings match the 222 series, but for size 15's, which lies between a 22215's and a 22315's.

    >>> round(least_diameter(36) / INCH, 1)
    14.6
    """
    bearing = (
        160 * MM if size == 15 else catalog.row("roller-bearings", "bearing", f"222{size:.0f}")["outside_diameter"]
    )
    return max(bearing + 2 * INCH, 12 * INCH)


def rim_rating(size: Row, duty: str, diameter: float) -> float:
    larger = size.get(f"{duty.lower()}_large")
    return larger if larger and within(size["step_diameter"], diameter) else size[duty.lower()]


def rated_blocks(shaft: Row) -> list[Row]:
    """The four-bolt blocks that fit a size and have a published rating, smallest first."""
    blocks = catalog.rows("ssp-blocks")
    names = [block.text("block") for block in blocks]
    if not shaft.text("min_block"):
        return []
    fitting = blocks[names.index(shaft.text("min_block")) : names.index(shaft.text("max_block")) + 1]
    return [block for block in fitting if block.get("rating")]
