"""A sheave's catalog number: the grooves, section and diameter that it stands for."""

import re
from typing import NamedTuple

from pulleycalc.quantities.units import INCH, MM

from .belt_sections import sections

_GAP = r"[ \-–/]*"
_DASH = r"[ \-–/X×]+"
_GROOVES = r"(?P<grooves>1[0-9]|[1-9])"
_SIZE = r"(?P<size>[0-9]{1,2}\.[0-9]{1,2}|[0-9]{2,4})"
_BUSHING = rf"(?:{_GAP}(?P<bushing>JA|SH|SDS?|SK|SF|TB|QD|[PQRSUW][0-2]?|[BEFHJMN]))?"
_METRIC = rf"(?P<section>SP[ZABC]){_GAP}(?P<size>[0-9]{{2,4}})"
_PATTERNS = (
    re.compile(rf"{_GROOVES}{_GAP}(?:T(?=[BC]))?(?P<section>[358]V|[ABCD]){_GAP}{_SIZE}{_BUSHING}"),
    re.compile(rf"{_GROOVES}{_GAP}{_METRIC}"),
    re.compile(rf"{_METRIC}{_DASH}0?{_GROOVES}"),
)


class SheaveNumber(NamedTuple):
    grooves: int
    section: str  # of its grooves, in the plain form: B, 5V or SPB
    diameter: float  # m. It is outside for 3V, 5V and 8V, and otherwise datum
    name: str  # as catalogs print it, with its bushing if that was given


def parse(text: str) -> SheaveNumber | None:
    """Sheave = grooves, section and diameter: in hundredths of an inch if narrow, tenths if classical, or millimeters.

    Units: gives m. Valid: a number that gives all three; else None. A decimal point means inches.
    Source: Martin's catalog numbers. Other manufacturers' forms are read in the same way.

    >>> sheave = parse("6-5V-925-R")
    >>> sheave.grooves, sheave.section, round(sheave.diameter / INCH, 2)
    (6, '5V', 9.25)
    """
    found = next(filter(None, (pattern.fullmatch(text.strip().upper()) for pattern in _PATTERNS)), None)
    if found is None or not float(found["size"]):
        return None
    grooves, section, size = int(found["grooves"]), found["section"], found["size"]
    family = sections()[section].family
    if family == "metric":
        return SheaveNumber(grooves, section, int(size) * MM, f"{grooves}{section}{size}")
    is_narrow = family == "narrow"
    inches = float(size) if "." in size else int(size) / (100 if is_narrow else 10)
    name = f"{grooves}{'-' if is_narrow else ''}{section}{size}{found['bushing'] or ''}"
    return SheaveNumber(grooves, section, inches * INCH, name)


def usual_name(text: str) -> str | None:
    """Name = grooves + section + diameter + bushing, which `parse` reads back.

    Units: none. Valid: what `parse` reads; None for any other text. Source: as `parse`.

    >>> usual_name("2b124 sk"), usual_name("3/5V9.25"), usual_name("SPB 250-3"), usual_name("12.4 in")
    ('2B124SK', '3-5V9.25', '3SPB250', None)
    """
    number = parse(text)
    return number.name if number else None
