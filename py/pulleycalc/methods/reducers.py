"""Gear reducers: their ratios, service classes and sizes, and what a shaft-mount one hangs on its shaft."""

import math
from enum import StrEnum

from pulleycalc import catalog
from pulleycalc.quantities.units import FORCE, HP, INCH, LBF, NUMBER, PERCENT, TORQUE
from pulleycalc.worksheet.expression import formula, pi
from pulleycalc.worksheet.sources import MECHANICS, Source

from .motion import BACKSTOPS
from .tables import first_from

CATALOGS = Source("Shaft-mount catalogs")
CLASSES = CATALOGS.at("AGMA service classes")
OUR_ESTIMATE = Source(
    "Usual practice",
    "shaft-mount drives",
    "The drive’s weight and torque arm are our rough estimates. Check them against the reducer’s catalog.",
)

INCH_RATIOS = (5, 9, 15, 25, 40)
METRIC_RATIOS = (5, 13, 20)
_R20 = (100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900)
GEAR_UNIT_RATIOS = tuple(each * times / 100 for times in (1, 10, 100) for each in _R20)
CLASS_FACTORS = {"I": 1.0, "II": 1.4, "III": 2.0}

_SMALLEST_BORE = 1.4375 * INCH


class Shock(StrEnum):
    UNIFORM = "uniform"
    MODERATE = "moderate"
    HEAVY = "heavy"


class RunTime(StrEnum):
    SHORT = "intermittent"
    NORMAL = "normal"
    CONTINUOUS = "continuous"


@formula("i", "Total ratio", NUMBER, MECHANICS)
def total_ratio(motor_speed: float, pulley_speed: float) -> float:
    """i = n_motor/n_pulley.

    Units: rev/s. Valid: any drive. Source: mechanics.
    """
    return motor_speed / pulley_speed


@formula("i_b", "Ratio of the belts or chain", NUMBER, CATALOGS.at("sheave ratios"))
def belt_ratio(total: float, reducer: float) -> float:
    """i_b = i/i_r.

    Units: none. Valid: with the reducer's exact ratio. Source: Dorris, Sheave Ratio Calculation.
    """
    return total / reducer


@formula("T_r", "Torque that the reducer must be rated for", TORQUE, CLASSES)
def required_torque(factor: float, power: float, speed: float) -> float:
    """T = f·P/(2π·n), with the motor's power and the reducer's output speed.

    Units: W, rev/s; gives N·m. Valid: the mechanical rating, not the thermal one. Source: our own rule, after Fenner.
    """
    return factor * power / (2 * pi * speed)


@formula("T_back", "Backstop torque, for a stall", TORQUE, BACKSTOPS)
def stall_torque(factor: float, power: float, speed: float) -> float:
    """T = k·P/(2π·n), with the motor's power and the pulley's speed.

    Units: W, rev/s; gives N·m. Valid: at the pulley's shaft. Source: Tsubaki's BS-F manual.
    """
    return factor * power / (2 * pi * speed)


@formula("u", "Motor load at the new speed", PERCENT, MECHANICS)
def load_at_speed(load: float, speed: float, old_speed: float) -> float:
    """u = u_0·n/n_0.

    Units: rev/s; the load is a share of the motor's power. Valid: a belt that is loaded as deep as before.
    Source: mechanics.
    """
    return load * speed / old_speed


def service_class(shock: Shock, run_time: RunTime) -> str | None:
    """Class = the table's I, II or III. None where it says to ask the manufacturer.

    Units: none. Valid: an electric motor. Source: Hub City and Nord catalogs.
    """
    number = catalog.row("reducer-classes", "load", shock).get(run_time)
    return "I" * round(number) if number else None


def size_for(bore: float) -> str | None:
    """Size = the first whose bore ≥ the shaft. None past the largest.

    Units: m. Valid: inch shaft-mount reducers; the torque may call for a larger one. Source: Dodge and Dorris.

    >>> size_for(2.9375 * INCH), size_for(3 * INCH)
    ('215', '307')
    """
    row = first_from(catalog.rows("shaft-mount-sizes"), "bore", bore)
    return row.text("size") if row else None


def usual_bore(torque: float) -> float:
    """b = ∛(T/1600 psi), and at least 1 7/16 in: about the bore of a shaft-mount reducer for this torque.

    Units: N·m; gives m. Valid: for estimating its weight and centers, and never as a rating. Source: our own estimate.
    """
    return max(float((torque / (1600 * LBF / INCH**2)) ** (1 / 3)), _SMALLEST_BORE)


def shear_stress(torque: float, diameter: float) -> float:
    """τ = 16·T/(π·d³).

    Units: N·m, m; gives Pa. Valid: a solid round shaft, with no allowance for bending. Source: mechanics.

    >>> round(shear_stress(10_000 * LBF * INCH, 2 * INCH) * INCH**2 / LBF)
    6366
    """
    return 16 * torque / (math.pi * diameter**3)


def hung_weight(bore: float, power: float) -> float:
    """W = 27·b^2.2 + 55·P^0.72, in pounds, inches and hp: the reducer, and the motor with its mount, sheaves and guard.

    Units: m, W; gives N. Valid: to 150 hp, within about a third. Source: our own estimate.

    >>> round(hung_weight(2.9375 * INCH, 20 * HP) / LBF)  # 289 + 475
    764
    """
    return float(27 * (max(bore, _SMALLEST_BORE) / INCH) ** 2.2 + 55 * (power / HP) ** 0.72) * LBF


def usual_arm(bore: float) -> float:
    """r = 4.5·b: how far a torque arm's line of pull is from the shaft.

    Units: m. Valid: an arm that is mounted square to the reducer. Source: our own estimate.
    """
    return 4.5 * max(bore, _SMALLEST_BORE)


def mount_centers(bore: float) -> float:
    """C = 10 in + 5·b: about the V-belt centers on a reducer's own motor mount.

    Units: m. Valid: the motor above the reducer. Source: our own estimate.
    """
    return 10 * INCH + 5 * bore


@formula("F_d", "Torque arm’s pull on the shaft", FORCE, MECHANICS)
def arm_pull(torque: float, arm: float) -> float:
    """F = T/r. With the motor on the reducer, the V-belts' pull stays within the drive.

    Units: N·m, m. Valid: a shaft-mount reducer. Source: mechanics.
    """
    return torque / arm


@formula("F_d", "Chain’s pull on the shaft", FORCE, MECHANICS)
def chain_pull(torque: float, pitch_diameter: float) -> float:
    """F = 2·T/d.

    Units: N·m, m. Valid: a single chain with a slack return. Source: mechanics.
    """
    return 2 * torque / pitch_diameter
