"""Idlers: the load on a set, what each class carries, how long its bearings last, and what it weighs."""

from functools import lru_cache

from pulleycalc import catalog
from pulleycalc.quantities.units import DEGREE, FOOT, FORCE, MM, POUND, TIME, within
from pulleycalc.worksheet.expression import formula
from pulleycalc.worksheet.sources import CEMA, MECHANICS, Source

from .tables import first_from, interpolate

RATINGS = Source(
    "Idler makers", "CEMA’s ratings", "Idler ratings are CEMA’s, but mostly our estimate from class D up. Confirm them."
)
METRIC_ROLLS = Source("Idler makers", "a metric roll", "A metric roll’s bearings are our estimate.")
LUMP_FACTORS = Source("Idler makers", "lump factor")
FRICTION = Source("Rulmeca", "and CEMA", "Ai is published only for classes C5 and E6. The others are our estimates.")
SPACINGS = Source("Assumed", "", "Idler spacings and roll weights are our estimates.")
_POUNDS_A_CUBIC_FOOT = POUND / FOOT**3
_IN_US_UNITS = 1.02  # a metric table's 300 mm and 1,600 kg/m³ stand for 12 in and 100 lb/ft³


def usual_spacing(belt_width: float, density: float) -> tuple[float, float]:
    """a = the table's for this belt and material: on the carrying side, and on the return.

    Units: m, kg/m³; gives m. Valid: straight runs; past the table, its last row and column. Source: our own table.

    >>> [round(each / FOOT, 1) for each in usual_spacing(0.9144, 800)]
    [4.5, 10.0]
    """
    rows = catalog.rows("idler-spacings")
    row = first_from(rows, "width", belt_width) or rows[-1]
    column = next((top for top in (30, 50, 75, 100, 150) if within(density, top * _POUNDS_A_CUBIC_FOOT)), 200)
    return row[f"to_{column}"], row["return"]


def lump_factor(lump: float, density: float) -> float:
    """K1 = the table's, for the next larger lump and density.

    Units: m, kg/m³. Valid: lumps to 500 mm; past that, the last row. Source: a maker's sheet, after ISO 5048.

    >>> float(lump_factor(0.25, 1600))
    1.1
    """
    rows = catalog.rows("lump-factors")
    column = next((top for top in range(800, 3200, 400) if density <= _IN_US_UNITS * top), 3200)
    return (first_from(rows, "lump", lump / _IN_US_UNITS) or rows[-1])[f"to_{column}"]


@formula("IML", "Misalignment load", FORCE, CEMA)
def misalignment_load(height: float, tension: float, spacing: float) -> float:
    """IML = 2·D·T/Si.

    Units: m, N; gives N. Valid: D small beside Si. Source: CEMA, 5th edition, through AGH's notes; and mechanics.

    >>> round(misalignment_load(1 / 8, 8000, 48), 2)
    41.67
    """
    return 2 * height * tension / spacing


@formula("CIL", "Load on a carrying idler", FORCE, CEMA)
def carrying_load(belt: float, lumps: float, load: float, spacing: float, g: float, misaligned: float) -> float:
    """CIL = (qB + K1·qG)·Si·g + IML.

    Units: kg/m, m, m/s², N; gives N. Valid: a straight run. Source: CEMA, 5th edition, through AGH's notes.
    """
    return (belt + lumps * load) * spacing * g + misaligned


@formula("CIL_R", "Load on a return idler", FORCE, MECHANICS)
def return_load(belt: float, spacing: float, g: float, misaligned: float) -> float:
    """CILR = qB·Si·g + IML.

    Units: kg/m, m, m/s², N; gives N. Valid: a straight run. Source: mechanics, as for a carrying idler.
    """
    return belt * spacing * g + misaligned


@lru_cache(maxsize=64)
def rating(idler_class: str, belt_width: float, trough_angle: float) -> float | None:
    """Rating = the table's, for the next wider belt and the next deeper trough. A flat idler is one return roll.

    Units: m, rad; gives N. Valid: None where the class is not made for that belt. Source: CEMA, second-hand.

    >>> round(rating("C", 0.9144, 35 * DEGREE) / 4.44822)
    837
    """
    rows = catalog.rows("idler-ratings")
    listed_width = first_from(sorted(rows, key=lambda row: row["width"]), "width", belt_width)
    if listed_width is None or listed_width["width"] < catalog.row("idler-classes", "class", idler_class)["narrowest"]:
        return None
    row = first_from((row for row in rows if row.text("class") == idler_class), "width", belt_width)
    angle = next((top for top in (20, 35) if within(trough_angle, top * DEGREE)), 45)
    return row.get(f"trough_{angle}" if trough_angle else "flat") if row else None


@formula("L_10", "Idler bearing life", TIME, RATINGS)
def life(rated_life: float, load_term: float, rated_speed: float, speed: float) -> float:
    """L10 = rated life·k·500 rpm/n, where k is (rating/CIL)³ and at most 10.

    Units: s, rev/s. Valid: fatigue alone, and not dirt or dry grease. Source: derived from CEMA's rating basis.

    >>> round(life(30_000, (410 / 379) ** 3, 500, 305.6), -1)
    62140.0
    """
    return rated_life * load_term * rated_speed / speed


def center_share(trough_angle: float, surcharge_angle: float) -> float:
    """e = the table's share of a set's load that is on its center roll. A flat idler's one roll has it all.

    Units: rad. Valid: a full trough; outside the table, its nearest figure. Source: a maker's sheet, after ISO 5048.

    >>> round(center_share(45 * DEGREE, 30 * DEGREE), 2)
    0.7
    """
    if not trough_angle:
        return 1.0
    angle = next((top for top in (20, 30) if within(trough_angle, top * DEGREE)), 45)
    points = [(row["surcharge_angle"], row[f"trough_{angle}"]) for row in catalog.rows("center-roll-shares")]
    return interpolate(points, surcharge_angle) or points[-1][1]


@formula("F_q", "Load on the center roll", FORCE, METRIC_ROLLS)
def center_roll_load(share: float, lumps: float, belt: float, load: float, spacing: float, g: float) -> float:
    """Fq = e·c·(qG + qB)·a·g.

    Units: kg/m, m, m/s²; gives N. Valid: a straight run. Source: a maker's sheet, after ISO 5048.

    >>> round(center_roll_load(0.7, 1.2, 20, 1300 / 3.6 / 2.2, 1.2, 10))
    1856
    """
    return share * lumps * (load + belt) * spacing * g


@formula("L_10", "Roll bearing life", TIME, METRIC_ROLLS)
def roll_life(million: float, speed: float, bearing_rating: float, roll_load: float) -> float:
    """L10 = 10⁶/n·(C/(Fq/2))³, for a ball bearing at each end.

    Units: rev/s, N; gives s. Valid: fatigue alone, and not dirt or dry grease. Source: the bearing life equation.

    >>> round(roll_life(1e6, 315.9 / 60, 13_500, 1856.1) / 3600, -2)
    162400.0
    """
    return million / speed * (2 * bearing_rating / roll_load) ** 3


def roll_mass(diameter: float, wall: float, length: float) -> float:
    """m = 2.466e-5·(D − t)·t·l + 1.05·(D/108)^2.3, with sizes in mm: a steel tube, and its ends.

    Units: m; gives kg. Valid: steel rolls. Source: our own fit to four rolls of the DTII(A) handbook.

    >>> round(3 * roll_mass(0.133, 0.004, 0.465), 1)
    22.8
    """
    return float(2.466e-5 * (diameter - wall) * wall * length / MM**3 + 1.05 * (diameter / (108 * MM)) ** 2.3)
