"""The overhung load on a reducer's or a motor's shaft, as their catalogs work it out."""

from collections.abc import Callable

from pulleycalc.quantities.units import FORCE, NUMBER, within
from pulleycalc.worksheet.expression import formula, larger
from pulleycalc.worksheet.sources import MECHANICS, Source

from . import chain

POSITION = Source(
    "Reducer catalogs",
    "load position",
    "The position factor varies by manufacturer. Check the one in your reducer’s catalog.",
)
FEWEST_TEETH, MOST_TEETH = 9, 120  # of the sprockets that we suggest
RETENSIONED = 1.3 / 1.5  # the tension of a used V-belt at its tightest, over that of a new one


@formula("Te", "Effective tension", FORCE, MECHANICS)
def effective_tension(torque: float, diameter: float) -> float:
    """Te = 2·T/d.

    Units: N·m, m; gives N. Valid: a pitch diameter. Source: mechanics.
    """
    return 2 * torque / diameter


@formula("F", "The greater of the running pull and the pull at rest", FORCE, MECHANICS)
def greater_pull(running: float, installed: float) -> float:
    """F = max(F_running, F_rest).

    Units: N. Valid: V-belts on fixed centers. Source: mechanics.
    """
    return larger(running, installed)


@formula("K_x", "Position factor", NUMBER, POSITION)
def position_factor(position: float, extension: float) -> float:
    """K = max(1, 2·x/l). A rating is for the middle of the shaft's extension, and closer in earns nothing.

    Units: m. Valid: 0 ≤ x ≤ l, from the shoulder. Source: Makishinko, bevel gear box catalog, F-4.

    >>> position_factor(3, 4)
    1.5
    """
    return larger(1, 2 * position / extension)


@formula("W_r", "Overhung load, as if at the middle of the extension", FORCE, POSITION)
def at_the_middle(factor: float, load: float) -> float:
    """W_r = K·W.

    Units: N. Valid: for comparing with a rating. Source: Makishinko, bevel gear box catalog, F-4.
    """
    return factor * load


def minimum_teeth(
    pitch: float, torque: float, allowed: float, factor: Callable[[int], float], fewest: int = FEWEST_TEETH
) -> int | None:
    """N = the fewest teeth for which m(N)·2·T/d(N) is within the pull allowed. None if no sprocket is large enough.

    Units: m, N·m, N. Valid: a load factor that never rises with the teeth. Source: mechanics.
    """
    for teeth in range(fewest, MOST_TEETH + 1):
        if within(factor(teeth) * effective_tension(torque, chain.pitch_diameter(pitch, teeth)), allowed):
            return teeth
    return None
