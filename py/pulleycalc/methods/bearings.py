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
    """R = W·(a + b)/b, for a pulley overhung by a on a bearing span b.

    Units: N, m. Valid: a ≥ 0, b > 0. Source: Variable Speed Pulleys, overhung shaft loads.

    >>> round(overhung_near(161, 5, 12))  # the source's example, in lbf and inches
    228
    """
    return load * (offset + span) / span


@formula("R_near", "Load on the near bearing", FORCE, _LOADS)
def between_near(load: float, offset: float, span: float) -> float:
    """R = W·(b − a)/b, for a pulley between the bearings, a from the near one.

    Units: N, m. Valid: 0 ≤ a ≤ b. Source: Variable Speed Pulleys, overhung shaft loads.
    """
    return load * (span - offset) / span


@formula("R_far", "Load on the far bearing", FORCE, _LOADS)
def far(load: float, offset: float, span: float) -> float:
    """R = W·a/b: against the load for an overhung pulley, and with it for one between the bearings.

    Units: N, m. Valid: a ≥ 0, b > 0. Source: Variable Speed Pulleys, overhung shaft loads.

    >>> round(far(161, 5, 12), 1)  # the source's example
    67.1
    """
    return load * offset / span


@formula("L10", "L10 bearing life", TIME, _LIFE)
def life(revolutions: float, speed: float, rating: float, load: float, exponent: float) -> float:
    """L10 = N0/n·(C/P)^p, with N0 a million revolutions, and p = 3 for ball or 10/3 for roller bearings.

    Units: rev/s, N; gives s. Valid: a steady load and speed, both above zero. Source: mechanics, basic rating life.

    >>> round(life(1e6, 100 / 60, 10, 1, 3) / 3600)
    166667
    """
    return revolutions / speed * power(rating / load, exponent)


@formula("C_min", "Dynamic rating needed", FORCE, _LIFE)
def rating_needed(load: float, life: float, speed: float, revolutions: float, exponent: float) -> float:
    """C = P·(L10·n/N0)^(1/p): `life` solved for the rating.

    Units: N, s, rev/s. Valid: a steady load and speed. Source: mechanics, basic rating life.

    >>> round(rating_needed(1000, 8e6, 1, 1e6, 3))  # eight times the life needs twice the rating
    2000
    """
    return load * power(life * speed / revolutions, 1 / exponent)
