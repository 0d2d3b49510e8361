"""Loads on a pair of bearings, and their life."""

from pulleycalc.quantities.units import FORCE, NUMBER, TIME, Quantity
from pulleycalc.worksheet.expression import formula, power
from pulleycalc.worksheet.sources import MECHANICS, VARIABLE

MILLION = Quantity(1e6, NUMBER, "N_0")
EXPONENT = {"ball": Quantity(3, NUMBER, "p"), "roller": Quantity(10 / 3, NUMBER, "p")}

_LOADS = VARIABLE.at("overhung shaft loads")
_LIFE = MECHANICS.at("basic rating life")


@formula("R_near", "Load on the near bearing", FORCE, _LOADS)
def overhung_near(load: float, offset: float, span: float) -> float:
    return load * (offset + span) / span


@formula("R_near", "Load on the near bearing", FORCE, _LOADS)
def between_near(load: float, offset: float, span: float) -> float:
    return load * (span - offset) / span


@formula("R_far", "Load on the far bearing", FORCE, _LOADS)
def far(load: float, offset: float, span: float) -> float:
    """Against the load for an overhung pulley, and with it for one between the bearings."""
    return load * offset / span


@formula("L10", "Life that nine bearings in ten reach", TIME, _LIFE)
def life(revolutions: float, speed: float, rating: float, load: float, exponent: float) -> float:
    """
    >>> round(life(1e6, 100 / 60, 10, 1, 3) / 3600)
    166667
    """
    return revolutions / speed * power(rating / load, exponent)


@formula("C_min", "Dynamic rating needed", FORCE, _LIFE)
def rating_needed(load: float, life: float, speed: float, revolutions: float, exponent: float) -> float:
    return load * power(life * speed / revolutions, 1 / exponent)
