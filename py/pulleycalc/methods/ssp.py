"""PPI's static shaft pulleys."""

from functools import cache

from pulleycalc import catalog
from pulleycalc.catalog import Row
from pulleycalc.quantities.units import DEGREE, FORCE, INCH, LENGTH, MM, NUMBER, PIW, TIME, Quantity, within
from pulleycalc.worksheet.expression import formula, pi, power
from pulleycalc.worksheet.sources import PCI, SSP

from .tables import interpolate

FACES = (51, 57, 66, 78)
# The source's constant 4363.7 (hours, ft/min, inches) is a million revolutions, to within 0.01 %.
REVOLUTIONS = Quantity(4363.7 * 720 / pi, NUMBER, "N_0")
RATINGS = SSP.at("load ratings", "Confirm the shaft rating with PPI, whose table is unclear.")
BEARING_FIT = SSP.at("bearings", "The minimum pulley diameter is our estimate, from the bearing size.")
WIDE_WRAP = SSP.at("PIW", "The bend factor above 210° is inferred from Table 3 of PPI’s main catalog.")


def bend_factor(wrap: float) -> float | None:
    """BF = 2.0 below 60°, 1.5 below 70°, 1.33 below 105°, 1.0 to 210°, then 1.33. Between printed bands, the larger.

    Units: rad. Valid: up to 240°; None above. Source: PPI SSP, PIW; above 210°, inferred from PPI's Table 3.
    """
    for below, factor in ((60, 2.0), (70, 1.5), (105, 1.33)):
        if not within(below * DEGREE, wrap):
            return factor
    if within(wrap, 210 * DEGREE):
        return 1.0
    return 1.33 if within(wrap, 240 * DEGREE) else None


@formula("L", "Block centers minus face", LENGTH, SSP.at("resultant load"))
def overhang(block_centers: float, face: float) -> float:
    """L = block centers − face.

    Units: m. Valid: blocks outside the face. Source: PPI SSP, resultant load.
    """
    return block_centers - face


@formula("RL_p", "Resultant load plus material, worst case", FORCE, PCI.at("step 3"))
def with_product(resultant: float, product: float) -> float:
    """RL_p = RL + W_p.

    Units: N. Valid: any direction of the belt's load, since in line is the worst. Source: PCI, step 3.
    """
    return resultant + product


@formula("PIW", "Rim load", PIW, SSP.at("PIW"))
def rim_load(tension: float, bend_factor: float, belt_width: float) -> float:
    """PIW = T·BF/w.

    Units: N, m; gives N/m. Valid: a pulley that does not drive or brake. Source: PPI SSP, PIW.
    """
    return tension * bend_factor / belt_width


@formula("BLF", "Bearing life factor", NUMBER, SSP.at("bearing rating"))
def life_factor(life: float, speed: float, revolutions: float) -> float:
    """BLF = (L10·n/N0)^0.3/2: half the load goes to each bearing.

    Units: s, rev/s. Valid: roller bearings. Source: PPI SSP, bearing rating.

    >>> round(life_factor(60_000 * 3600, 500 / 60 / (pi * 2), REVOLUTIONS), 2)  # 60,000 h at 500 ft/min, on 2 ft
    2.73
    """
    return power(life * speed / revolutions, 0.3) / 2


@formula("C_min", "Bearing rating needed", FORCE, SSP.at("bearing rating"))
def rating_needed(resultant: float, life_factor: float) -> float:
    """C = RL·BLF.

    Units: N. Valid: as `life_factor`. Source: PPI SSP, bearing rating.
    """
    return resultant * life_factor


@formula("L10", "Bearing life", TIME, SSP.at("bearing rating"))
def life_reached(life: float, rating: float, needed: float, exponent: float) -> float:
    """L10 = life wanted·(C/C_min)^p, with p = 10/3.

    Units: s, N. Valid: C_min > 0. Source: PPI SSP, bearing rating.
    """
    return life * power(rating / needed, exponent)


@cache
def _rating_rows(size: float) -> list[Row]:
    """One size's rows, by rising overhang."""
    return [row for row in catalog.rows("ssp-shaft-ratings") if row["size"] == size]


def rated_overhang(size: float) -> float:
    """L = the last that this size's shaft is rated at.

    Units: gives m. Valid: sizes 15 to 48. Source: PPI SSP, load ratings.
    """
    return _rating_rows(size)[-1]["overhang"]


def shaft_rating(size: float, overhang: float, face: float) -> float | None:
    """1/rating = linear in overhang and in face. Below the first row or column, that one is used.

    Units: m; gives N. Valid: up to the last row and a 78 in face; None past them.
    Source: PPI SSP, load ratings, realigned.
    """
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
    """D = max(bearing's outside diameter + 2 in, 12 in).

    The 2 in is for its housing and the rim, and the maker lists no pulley under 12 in. Size 15's rating lies between a
    22215's and a 22315's, so it is taken as the larger.
    Units: gives m. Valid: the listed sizes. Source: inferred from PPI SSP's ratings, which match the 222 series.

    >>> round(least_diameter(36) / INCH, 1)
    14.6
    """
    bearing = (
        160 * MM if size == 15 else catalog.row("roller-bearings", "bearing", f"222{size:.0f}")["outside_diameter"]
    )
    return max(bearing + 2 * INCH, 12 * INCH)


def rim_rating(size: Row, duty: str, diameter: float) -> float:
    """Rating = the size's figure for this duty, or its higher one from the step diameter up.

    Units: m; gives N/m. Valid: XHD or MD, in a size that has a rim rating. Source: PPI SSP, PIW.
    """
    larger = size.get(f"{duty.lower()}_large")
    return larger if larger and within(size["step_diameter"], diameter) else size[duty.lower()]


def rated_blocks(shaft: Row) -> list[Row]:
    """Blocks = the four-bolt blocks that fit a size and have a published rating, smallest first.

    Units: ratings in N. Valid: any listed size; none for one on set-screw blocks. Source: PPI SSP, mounting blocks.
    """
    blocks = catalog.rows("ssp-blocks")
    names = [block.text("block") for block in blocks]
    if not shaft.text("min_block"):
        return []
    fitting = blocks[names.index(shaft.text("min_block")) : names.index(shaft.text("max_block")) + 1]
    return [block for block in fitting if block.get("rating")]
