"""Mounted bearings by number: UC2 ball inserts, and 222 spherical rollers on adapter sleeves."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.quantities.reading import tidy
from pulleycalc.quantities.units import DEGREE, INCH, MM, same
from pulleycalc.worksheet.sources import Source

from .housings import BASE_BEYOND_INSERT

RATINGS = Source("Bearing catalogs", "dynamic rating")
HOUSINGS = Source(
    "Bearing catalogs", "housings", "Housing widths are one maker’s, or estimated. Others differ a little."
)
SEALS = Source("Bearing catalogs", "housing seals")
MISALIGNMENT = 0.5 * DEGREE
_BALL = re.compile(r"UC[A-Z]{0,2} ?(2[01][0-9])(?: ?- ?([0-9]{2}))?")
_ROLLER = re.compile(r"222([0-9]{2})(?:[ -]?[A-Z][A-Z0-9/ ]{0,12})?|(?:SAF ?225|SNL ?5)([0-9]{2})")


class Unit(NamedTuple):
    number: str
    kind: str  # ball or roller
    shaft: float
    rating: float
    width: float  # of its housing, along the shaft


@cache
def units() -> list[Unit]:
    """Units = each bearing on each shaft that it is sold for, from the smallest shaft.

    Units: m, N. Valid: the listed sizes; a metric housing that is not listed is taken as 0.7 of the bearing's outside
    diameter. Source: FYH, NSK and SKF catalogs.
    """
    found = []
    for row in catalog.rows("ball-bearings"):
        name, rest = row.text("bearing"), (row["rating"], row["length"] + BASE_BEYOND_INSERT)
        found.append(Unit(name, "ball", row["bore"], *rest))
        for dash in row.text("dashes").split(", "):
            found.append(Unit(f"{name}-{dash}", "ball", int(dash) / 16 * INCH, *rest))
    for row in catalog.rows("roller-bearings"):
        if not row.get("rating"):
            continue
        width = row.get("metric_housing") or 0.7 * row["outside_diameter"]
        found.append(Unit(row.text("bearing"), "roller", row["metric_shaft"], row["rating"], width))
        if row.get("inch_shaft"):
            found.append(Unit(row.text("bearing"), "roller", row["inch_shaft"], row["rating"], row["inch_housing"]))
    return sorted(found, key=lambda unit: (round(unit.shaft, 9), unit.rating))


@lru_cache(maxsize=512)
def for_shaft(shaft: float) -> list[Unit]:
    """Units = those whose bore, or whose sleeve's, is this shaft's size.

    Units: m. Valid: any shaft; empty if none is listed. Source: as `units`.

    >>> [unit.number for unit in for_shaft(1.9375 * INCH)]
    ['UC210-31', '22211']
    """
    return [unit for unit in units() if same(unit.shaft, shaft)]


@lru_cache(maxsize=64)
def named(text: str) -> list[Unit]:
    """Units = a number's, on each shaft that it could be on. A housed unit's number names its bearing.

    Units: none. Valid: listed numbers; else empty. Source: as `units`.

    >>> named("UCP 208-24")[0].number, named("22220 EK")[0].number, named("SAF 22522")[0].number
    ('UC208-24', '22220', '22222')
    """
    text = tidy(text).upper()
    if found := _BALL.fullmatch(text):
        number = f"UC{found[1]}-{found[2]}" if found[2] else f"UC{found[1]}"
        # With no dash number it is the metric size, though people say it of the inch ones too.
        family = [unit for unit in units() if number in (unit.number, unit.number.partition("-")[0])]
        return sorted(family, key=lambda unit: unit.number != number)
    if found := _ROLLER.fullmatch(text):
        size = found[1] or found[2]
        on_sleeves = [unit for unit in units() if unit.number == f"222{size}"]
        return on_sleeves + [unit._replace(shaft=int(size) * 5 * MM) for unit in on_sleeves[:1]]
    return []
