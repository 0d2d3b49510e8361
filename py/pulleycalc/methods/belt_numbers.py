"""A V-belt's number: how it is written, the length that it stands for, and which numbers are stocked."""

import re
from functools import cache
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.quantities.units import INCH, LENGTH, MM
from pulleycalc.worksheet.expression import formula

from .belt_sections import CATALOGS, Section

NUMBERS = CATALOGS.at("belt numbers")
LIGHT_DUTY = CATALOGS.at("belt numbers", "A light duty belt’s datum length is worked out from the A and B sections.")

_LONG_CLASSICAL = 210  # above this number, a classical belt is named nearer to its datum length
_UNIT = {"classical": INCH, "light duty": INCH / 10, "narrow": INCH / 10, "metric": MM}
_GAP = r"[ \-–]*"
# Sections that do not exist match too, so that they are refused as belts and not as unreadable lengths.
_NUMBER = re.compile(rf"([A-Z]{{1,3}}|[0-9] ?[LV]X?){_GAP}([0-9]{{1,5}}(?:\.5)?)")
_METRIC = re.compile(rf"([SX]P{_GAP}[A-Z]){_GAP}([0-9]{{1,5}})(?: ?L[DPW])?")
_VARIABLE = re.compile(rf"([0-9]{{3,4}}{_GAP}V){_GAP}([0-9]{{3,4}})")


class BeltNumber(NamedTuple):
    prefix: str  # a section's name, or a variable speed belt's width and angle, as in 3226V
    digits: str

    def __str__(self) -> str:
        return self.prefix + self.digits

    @property
    def variable_speed(self) -> bool:
        return self.prefix[:3].isdigit()


def parse(text: str) -> BeltNumber | None:
    """Belt number = prefix + digits, in any case and spacing.

    Units: none. Valid: anything written like a belt's number; else None. Source: V-belt catalogs, belt numbers.
    """
    for pattern in (_VARIABLE, _METRIC, _NUMBER):
        if found := pattern.fullmatch(text.strip().upper()):
            return BeltNumber(re.sub(_GAP, "", found[1]), found[2])
    return None


def usual_name(text: str) -> str | None:
    """Name = prefix + digits, as catalogs print it.

    Units: none. Valid: what `parse` reads; None for any other text. Source: V-belt catalogs, belt numbers.

    >>> usual_name("a-46"), usual_name("spa 1250"), usual_name("46 in")
    ('A46', 'SPA1250', None)
    """
    number = parse(text)
    return str(number) if number else None


def named_length(section: Section, number: float) -> float:
    """L_n = number × the family's unit: inside length for classical, datum for metric, and outside for the rest.

    Units: gives m. Valid: any listed section. Source: V-belt catalogs (Bando, Optibelt).
    """
    return number * _UNIT[section.family]


def datum_allowance(section: Section, number: float) -> float:
    """ΔL = datum length − named length, from the section's row. Zero if the named length is used as it is.

    Units: gives m. Valid: any listed section; B, C and D change above number 210.
    Source: Bando; RMA IP-20, second-hand.
    """
    long = section.row.get("to_datum_long") if number > _LONG_CLASSICAL else None
    return long or section.row.get("to_datum") or 0.0


@formula("L", "Belt datum length", LENGTH, NUMBERS)
def datum_length(named: float, allowance: float) -> float:
    """L = L_n + ΔL.

    Units: m. Valid: A to D, 4L and 5L belts. Source: Bando; RMA IP-20, second-hand.
    """
    return named + allowance


def length(section: Section, number: float) -> float:
    """L = L_n + ΔL, to lay the drive out with: outside if `section.measured_outside`, and otherwise datum.

    Units: gives m. Valid: any listed section. Source: V-belt catalogs, belt numbers.

    >>> from pulleycalc.methods.belt_sections import sections
    >>> round(length(sections()["B"], 60) / INCH, 1)  # 60 + 1.8
    61.8
    """
    return datum_length(named_length(section, number), datum_allowance(section, number))


@cache
def stock_numbers(section: str) -> tuple[int, ...]:
    """Numbers = the section's stock list, rising, from entries such as `105` and `18 to 100 by 1`.

    Units: as on the belt. Valid: any listed section; brands' ranges vary. Source: Bando, Optibelt and Gates catalogs.
    """
    row = next(each for each in catalog.rows("v-belt-stock") if section in each.text("sections").split(", "))
    numbers: list[int] = []
    for entry in row.text("numbers").split(", "):
        if entry.isdigit():
            numbers.append(int(entry))
        else:
            first, _, last, _, step = entry.split()
            numbers += range(int(first), int(last) + 1, int(step))
    return tuple(numbers)


def is_plausible(section: Section, number: float) -> bool:
    """Least stock/2 ≤ number ≤ 2·greatest stock. Brands go past the list, but further is a slipped digit or unit.

    Units: as on the belt. Valid: any listed section. Source: our own rule.
    """
    stock = stock_numbers(section.row.text("section"))
    return stock[0] / 2 <= number <= stock[-1] * 2
