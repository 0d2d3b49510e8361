"""The power that one V-belt carries. The constants are fits to manufacturers' tables."""

import math
from bisect import bisect_right
from functools import cache
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.quantities.units import (
    FOOT,
    FORCE,
    FREQUENCY,
    HP,
    INCH,
    LBF,
    LENGTH,
    LINEAR_MASS,
    NOISE,
    NUMBER,
    POWER,
    SPEED,
    TORQUE,
    Quantity,
)
from pulleycalc.worksheet.expression import formula, ln, pi, power
from pulleycalc.worksheet.sources import GEOMETRY, Source

FITS = Source(
    "V-belt ratings",
    caveat="The belt ratings are our fits to manufacturers’ tables for current branded belts. Brands differ by 15 %.",
)
OPTIBELT = Source("Optibelt")

# The tables go by diameter in inches times rpm in thousands. This is the belt's speed where that is 1.
TABLE_SPEED = Quantity(math.pi * INCH * 1000 / 60, SPEED, "v_0")
CLASSICAL_TOP_SPEED = 30.0  # m/s
WEDGE_TOP_SPEED = 42.0
FITTED_TOP_SPEED = 35.0  # where Gates' narrow tables end
BALANCE_SPEED = 30.0  # above this a sheave is balanced in two planes
MOST_FLEXING = 100.0  # bends a second


class Fit(NamedTuple):
    """One section's constants, in SI. The first four are the table's C1 to C4."""

    pull: Quantity
    bending: Quantity
    flinging: Quantity
    fatigue: Quantity
    add_on: str  # the group of belts in the table of add-ons
    length_slope: Quantity
    length: Quantity  # at which the length factor is 1
    smallest: float  # the small sheaves that were fitted
    largest: float
    mass: Quantity
    tension_mass: Quantity  # Gates' M, as a mass per length
    stiffness: Quantity  # Gates' Y


@cache
def fit(section: str) -> Fit | None:
    """Fit = the section's row, with hp, inches and rpm turned into forces. None for light duty belts.

    Units: gives SI. Valid: classical, narrow and metric wedge belts. Source: fits to Gates' and Optibelt's tables.
    """
    row = next((each for each in catalog.rows("v-belt-ratings") if each.text("section") == section), None)
    if row is None:
        return None
    force = row["share"] * HP / TABLE_SPEED
    gates_m = row.get("m") or 5.8 * row["mass"]
    return Fit(
        pull=Quantity(force * row["c1"], FORCE, "C_1"),
        bending=Quantity(force * row["c2"] * INCH, TORQUE, "C_2"),
        flinging=Quantity(force * row["c3"] / 1e4 / TABLE_SPEED**2, LINEAR_MASS, "C_3"),
        fatigue=Quantity(force * row["c4"] / math.log(10), FORCE, "C_4"),
        add_on=row.text("add_on"),
        length_slope=Quantity(row["k"] / math.log(10), NUMBER, "k"),
        length=Quantity(row["length"], LENGTH, "L_0"),
        # The tables are in millimeters, so the smallest inch sheaves fall a hair outside them.
        smallest=0.99 * row["fitted_from"],
        largest=1.01 * row["fitted_to"],
        mass=Quantity(row["mass"], LINEAR_MASS, "m"),
        tension_mass=Quantity(gates_m * LBF / (1000 * FOOT / 60) ** 2, LINEAR_MASS, "M"),
        stiffness=Quantity(row["y"], FORCE, "Y"),
    )


@formula("P_b", "Basic rating of one belt", POWER, FITS)
def basic_rating(
    speed: float, small: float, pull: float, bending: float, flinging: float, fatigue: float, table_speed: float
) -> float:
    """P_b = v·(C1 − C2/d − C3·v² − C4·ln(v/v0)).

    Units: m/s, m, and `Fit`'s; gives W. Valid: the fitted sheaves, at 180° of wrap and a ratio of 1.
    Source: fits to Gates' and Optibelt's tables.
    """
    return speed * (pull - bending / small - flinging * speed**2 - fatigue * ln(speed / table_speed))


@cache
def _add_ons(belts: str) -> tuple[list[float], list[float]]:
    rows = [row for row in catalog.rows("v-belt-add-ons") if row.text("belts") == belts]
    return [row["ratio"] for row in rows], [0.0, *(row["a"] for row in rows)]


def add_on_factor(belts: str, ratio: float) -> float:
    """a = the table's figure for the highest ratio that D/d reaches, rounded to 0.01. Zero below the first.

    Units: none. Valid: D/d ≥ 1. Source: fits to Gates' and Optibelt's tables.

    >>> float(add_on_factor("narrow", 21.2 / 12.5))
    0.0962
    """
    ratios, factors = _add_ons(belts)
    return factors[bisect_right(ratios, ratio + 0.005 + NOISE)]


@formula("P_a", "Added for the ratio", POWER, FITS)
def ratio_add_on(factor: float, bending: float, speed: float, small: float) -> float:
    """P_a = a·C2·v/d: the belt bends less on the large sheave.

    Units: N·m, m/s, m; gives W. Valid: as `basic_rating`. Source: fits to Gates' and Optibelt's tables.
    """
    return factor * bending * speed / small


@formula("K_θ", "Factor for belt wrap (π is 180°)", NUMBER, FITS)
def arc_factor(arc: float) -> float:
    """K = 1.25·(1 − 5^(−θ/π)).

    Units: rad. Valid: 83° to 180°. Source: fitted to Gates' table, within 0.005.
    """
    return 1.25 * (1 - 1 / power(5, arc / pi))


@formula("K_L", "Factor for belt length", NUMBER, FITS)
def length_factor(slope: float, length: float, usual_length: float) -> float:
    """K = 1 + k·ln(L/L0).

    Units: m. Valid: stock lengths; outside for narrow belts, and otherwise datum.
    Source: fits to Gates' and Optibelt's tables.
    """
    return 1 + slope * ln(length / usual_length)


@formula("P_c", "Rating of one belt on this drive", POWER, FITS)
def corrected_rating(basic: float, added: float, arc_factor: float, length_factor: float) -> float:
    """P_c = (P_b + P_a)·K_θ·K_L.

    Units: W. Valid: as its terms. Source: Gates and Optibelt.
    """
    return (basic + added) * arc_factor * length_factor


@formula("P_V", "Rating of all the belts", POWER, OPTIBELT)
def drive_rating(belts: float, rating: float) -> float:
    """P_V = N·P_c.

    Units: W. Valid: matched belts. Source: Gates and Optibelt.
    """
    return belts * rating


@formula("N_min", "Belts needed, before rounding up", NUMBER, OPTIBELT)
def belts_needed(design_power: float, rating: float) -> float:
    """N = P_d/P_c.

    Units: W. Valid: matched belts. Source: Gates and Optibelt.
    """
    return design_power / rating


def whole_belts(needed: float) -> int:
    """N = the next whole number ≥ `belts_needed`.

    Units: none. Valid: any. Source: our own rule, that a value equal to its limit passes.
    """
    return max(1, math.ceil(needed * (1 - NOISE / 2)))


@formula("f_b", "Times that the belt bends each second", FREQUENCY, GEOMETRY)
def flexing(speed: float, length: float) -> float:
    """f = 2·v/L.

    Units: m/s, m; gives Hz. Valid: two sheaves. Source: Optibelt.
    """
    return 2 * speed / length
