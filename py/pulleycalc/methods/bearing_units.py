"""Mounted bearings by number: UC2 ball inserts, 222 spherical rollers on adapter sleeves, and Type E."""

import re
from enum import StrEnum
from functools import cache, lru_cache
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.quantities.reading import ReadError, read, tidy
from pulleycalc.quantities.units import DEGREE, INCH, LENGTH, MM, same
from pulleycalc.worksheet.sources import Source

RATINGS = Source("Bearing catalogs", "dynamic rating")
HOUSINGS = Source(
    "Bearing catalogs", "housings", "Housing widths are from one manufacturer, or estimated. Others vary."
)
SEALS = Source("Bearing catalogs", "housing seals")
BASE_BEYOND_INSERT = 10 * MM
MISALIGNMENT = 0.5 * DEGREE
_TYPE_E_MISALIGNMENT = 4 / 60 * DEGREE  # our own figure: it does not align itself
TYPE_E = "Type E"
_BALL = re.compile(r"UC([A-Z]{0,2})[ -]?(2[01][0-9])(?: ?- ?([0-9]{2}))?")
_ROLLER = re.compile(r"222([0-9]{2})(?:[ -]?[A-Z][A-Z0-9/ ]{0,12})?|(?:SAF ?225|SNL ?5)([0-9]{2})")
_TYPE_E_NUMBER = re.compile(r"(P2B|P4B|F4B|FC|WSTU)[ -]?E[ -]?([1-7])(0[0-9]|1[0-5])R")
_TYPE_E_NAME = re.compile(r"(?:TYPE[ -]?E|E(?= [0-9])),?(?: ([0-9].*?))?(?: (PILLOW BLOCK|FLANGE|TAKE[ -]?UP))?")

_HOUSING_ALONE = re.compile(r"^UC([PTF])$|^(?:BALL |ROLLER )?(PILLOW BLOCK|FLANGE|TAKE[ -]?UP)[A-Z ]*$")


class Rolling(StrEnum):
    BALL = "ball"
    ROLLER = "roller"


class Housing(StrEnum):
    PILLOW_BLOCK = "pillow block"
    TAKEUP = "take-up"
    FLANGE = "flange"


# By the first letter of a housing's code or name. W is a wide slot take-up.
_HOUSINGS = {"F": Housing.FLANGE, "T": Housing.TAKEUP, "W": Housing.TAKEUP}


class Unit(NamedTuple):
    number: str  # the insert's: UC210-31, 22217 or Type E
    kind: Rolling
    shaft: float
    rating: float | None  # None if only its maker can give it
    width: float  # of its housing, along the shaft
    order_number: str = ""  # with its housing: UCT210-31 or SAF 22517. Empty if we would have to invent it
    housing: Housing = Housing.PILLOW_BLOCK
    misalignment: float = MISALIGNMENT  # the most that it allows


def _housing(code: str) -> Housing:
    return _HOUSINGS.get(code[:1], Housing.PILLOW_BLOCK)


def _ball_units() -> list[Unit]:
    found = []
    for row in catalog.rows("ball-bearings"):
        name = row.text("bearing")
        width = row["length"] + BASE_BEYOND_INSERT
        bores = {name: row["bore"]} | {
            f"{name}-{dash}": int(dash) / 16 * INCH for dash in row.text("dashes").split(", ")
        }
        for number, bore in bores.items():
            found.append(Unit(number, Rolling.BALL, bore, row["rating"], width, f"UCP{number[2:]}"))
    return found


def _roller_units() -> list[Unit]:
    """An SNL's number is only its housing's, so a metric unit has none to order by."""
    found = []
    for row in catalog.rows("roller-bearings"):
        number = row.text("bearing")
        if not row.get("rating"):
            continue
        width = row.get("metric_housing") or 0.7 * row["outside_diameter"]
        found.append(Unit(number, Rolling.ROLLER, row["metric_shaft"], row["rating"], width))
        if shaft := row.get("inch_shaft"):
            found.append(
                Unit(number, Rolling.ROLLER, shaft, row["rating"], row["inch_housing"], f"SAF 225{number[3:]}")
            )
    return found


@cache
def units() -> list[Unit]:
    """Units = each pillow block that we select from, on each shaft that it is sold for, from the smallest shaft.

    Units: m, N. Valid: the listed sizes; a metric housing that is not listed is taken as 0.7 of the bearing's outside
    diameter. Source: FYH, NSK and SKF catalogs.
    """
    return sorted(_ball_units() + _roller_units(), key=lambda unit: (round(unit.shaft, 9), unit.rating))


@cache
def housed_in(housing: Housing) -> list[Unit]:
    """Units = those that we select from in this kind of housing. Only ball inserts go in a take-up or a flange.

    Units: m, N. Valid: as `units`. Source: as `units`.
    """
    if housing is Housing.PILLOW_BLOCK:
        return units()
    code = "UCT" if housing is Housing.TAKEUP else "UCF"
    balls = (unit for unit in units() if unit.kind is Rolling.BALL)
    return [unit._replace(housing=housing, order_number=code + unit.number[2:]) for unit in balls]


def housing_in(text: str) -> Housing | None:
    """Housing = the one that these words, or a code with no size, ask for.

    Units: none. Valid: any text; None if it names no housing. Source: the makers' codes.

    >>> housing_in("UCT"), housing_in("ball flange unit")
    (<Housing.TAKEUP: 'take-up'>, <Housing.FLANGE: 'flange'>)
    """
    found = _HOUSING_ALONE.search(tidy(text).upper())
    return _housing(found[1] or found[2]) if found else None


@lru_cache(maxsize=512)
def for_shaft(shaft: float, housing: Housing = Housing.PILLOW_BLOCK) -> list[Unit]:
    """Units = those whose bore, or whose sleeve's, is this shaft's size.

    Units: m. Valid: any shaft; empty if none is listed. Source: as `units`.

    >>> [unit.number for unit in for_shaft(1.9375 * INCH)]
    ['UC210-31', '22211']
    """
    return [unit for unit in housed_in(housing) if same(unit.shaft, shaft)]


def _named_ball(code: str, size: str, dash: str | None) -> list[Unit]:
    number = f"UC{size}-{dash}" if dash else f"UC{size}"
    # With no dash number it is the metric size, though people say it of the inch ones too.
    family = [unit for unit in units() if number in (unit.number, unit.number.partition("-")[0])]
    family.sort(key=lambda unit: unit.number != number)
    return [unit._replace(housing=_housing(code), order_number=f"UC{code}{unit.number[2:]}") for unit in family]


def _on_sleeves(size: str) -> list[Unit]:
    return [unit for unit in units() if unit.number == f"222{size}"]


def _in_housing(size: str, is_saf: bool) -> list[Unit]:
    """We list an SAF with its inch sleeve, and an SNL with its metric one."""
    return [unit for unit in _on_sleeves(size) if bool(unit.order_number) == is_saf] or _on_sleeves(size)


def _straight_on_the_shaft(size: str) -> list[Unit]:
    return [unit._replace(shaft=int(size) * 5 * MM, order_number="") for unit in _on_sleeves(size)[:1]]


def _type_e(bore: float | None, housing: Housing, order_number: str = "") -> list[Unit]:
    """On this bore, or else on each that is listed."""
    found = []
    for row in catalog.rows("type-e-bearings"):
        for size in row.text("bores").split(", "):
            shaft = read(size, LENGTH, "us").value
            if bore is None or same(bore, shaft):
                found.append(
                    Unit(
                        TYPE_E, Rolling.ROLLER, shaft, None, row["length"], order_number, housing, _TYPE_E_MISALIGNMENT
                    )
                )
    return found


def _named_type_e(size: str | None, housing: str) -> list[Unit]:
    try:
        bore = read(size.lower(), LENGTH, "us").value if size else None
    except ReadError:
        return []
    return _type_e(bore, _housing(housing))


@lru_cache(maxsize=64)
def named(text: str) -> list[Unit]:
    """Units = a number's, on each shaft that it could be on, and in the housing that it names.

    Units: none. Valid: listed numbers; else empty. Source: as `units`; a Type E's sizes are our own assumption.

    >>> named("UCP 208-24")[0].number, named("22220 EK")[0].number, named("SAF 22522")[0].number
    ('UC208-24', '22220', '22222')
    """
    text = tidy(text).upper()
    if found := _BALL.fullmatch(text):
        return _named_ball(found[1] or "P", found[2], found[3])
    if found := _ROLLER.fullmatch(text):
        bearing, housing = found.groups()
        if housing:
            return _in_housing(housing, is_saf=text.startswith("SAF"))
        return _on_sleeves(bearing) + _straight_on_the_shaft(bearing)
    if found := _TYPE_E_NUMBER.fullmatch(text):
        code, inches, sixteenths = found.groups()
        return _type_e((int(inches) + int(sixteenths) / 16) * INCH, _housing(code), f"{code}-E-{inches}{sixteenths}R")
    if found := _TYPE_E_NAME.fullmatch(text):
        return _named_type_e(found[1], found[2] or "")
    return []
