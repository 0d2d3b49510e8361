"""Parallel keys in shear and crushing."""

from functools import lru_cache
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.quantities.notation import is_metric
from pulleycalc.quantities.units import LENGTH, NUMBER, PSI, STRESS, TORQUE, Quantity
from pulleycalc.worksheet.expression import formula, larger, smaller
from pulleycalc.worksheet.sources import MECHANICS, PPI, Source

from . import hubs
from .tables import first_from

RULE = Source("Shigley", caveat="Key stresses follow standard machine design texts, through secondary sources.")
SAFETY_FACTOR = Quantity(1.5, NUMBER, "n")
USUAL_YIELD = 54_000 * PSI  # cold-drawn 1018
_INCH = PPI.at("keyways")
_METRIC = Source("DIN 6885", "", "Metric keys are from a secondary source for DIN 6885.")


class Section(NamedTuple):
    width: float
    height: float
    source: Source


@lru_cache(maxsize=512)
def on_end(diameter: float) -> Section | None:
    """Key = the usual one for this shaft. An inch key is twice as high as its seat is deep.

    Units: m. Valid: shafts in the tables; None above. Source: PPI's XT keyway table, and DIN 6885-1, second-hand.
    """
    bore = hubs.nominal_bore(diameter)
    if is_metric(bore):
        row = first_from(catalog.rows("metric-keys"), "max_bore", bore)
        return Section(row["key_width"], row["key_height"], _METRIC) if row else None
    row = first_from(catalog.rows("xt-keyways"), "max_bore", bore)
    return Section(row["key_width"], 2 * row["shaft_depth"], _INCH) if row else None


@lru_cache(maxsize=512)
def in_bushing(system: hubs.HubSystem, hub: str, diameter: float) -> tuple[Section, float] | None:
    """Key = the bushing's own, which is shallow near its largest bore, given with the bushing's length.

    Units: m. Valid: a named hub, or the system's smallest if the name is empty; None where no key is listed.
    Source: PPI's hub and keyway tables, and DIN 6885-1, second-hand.
    """
    bore = hubs.nominal_bore(diameter)
    chosen = hubs.named(hub) if hub else hubs.smallest_hub(system, bore, True)
    row = hubs.bore_row(chosen, bore) if chosen else None
    if chosen is None or row is None or not row.get("key_width"):
        return None
    source = hubs.TAPER_LOCK_KEY if hubs.system_of(chosen.text("hub")) is hubs.HubSystem.TAPER_LOCK else _INCH
    section = on_end(bore) if is_metric(bore) else Section(row["key_width"], row["key_height"], source)
    return (section, chosen["length"]) if section else None


@formula("T_s", "Starting torque", TORQUE, MECHANICS)
def starting_torque(start_factor: float, torque: float) -> float:
    """T_s = fs·T.

    Units: N·m. Valid: fs ≥ 1. Source: mechanics.
    """
    return start_factor * torque


@formula("T_h", "Torque on each hub key", TORQUE, MECHANICS)
def on_each_hub(torque: float) -> float:
    """T_h = T_s/2.

    Units: N·m. Valid: both hubs keyed, and gripping by their tapers as well. Source: our own assumption.
    """
    return torque / 2


@formula("τ_lim", "Shear allowed in a key", STRESS, RULE)
def shear_allowed(key_yield: float, factor: float) -> float:
    """τ = 0.577·Sy/n.

    Units: Pa. Valid: a ductile key. Source: Shigley, second-hand.

    >>> round(shear_allowed(54, 3), 1)  # in ksi
    10.4
    """
    return 0.577 * key_yield / factor


@formula("σ_c,lim", "Crushing allowed, on the weakest part", STRESS, RULE)
def crushing_allowed(factor: float, *yields: float) -> float:
    """σ = min(Sy of key, shaft, hub)/n.

    Units: Pa. Valid: two strengths or more. Source: Shigley and Mott, second-hand.
    """
    return smaller(*yields) / factor


@formula("τ", "Shear stress in the key", STRESS, RULE)
def shear(torque: float, diameter: float, width: float, length: float) -> float:
    """τ = 2·T/(d·w·l).

    Units: N·m, m; gives Pa. Valid: a load spread evenly along the key. Source: Shigley, second-hand.
    """
    return 2 * torque / (diameter * width * length)


@formula("σ_c", "Crushing stress on the key", STRESS, RULE)
def crushing(torque: float, diameter: float, height: float, length: float) -> float:
    """σ = 4·T/(d·h·l), on half the key's height.

    Units: N·m, m; gives Pa. Valid: a load spread evenly along the key. Source: Shigley and Mott, second-hand.
    """
    return 4 * torque / (diameter * height * length)


@formula("l_min", "Minimum key length", LENGTH, RULE)
def least_length(torque: float, diameter: float, width: float, in_shear: float, height: float, crush: float) -> float:
    """l = max(2·T/(d·w·τ_lim), 4·T/(d·h·σ_lim)).

    Units: N·m, m, Pa; gives m. Valid: the straight length, without rounded ends. Source: Shigley, second-hand.
    """
    return larger(2 * torque / (diameter * width * in_shear), 4 * torque / (diameter * height * crush))
