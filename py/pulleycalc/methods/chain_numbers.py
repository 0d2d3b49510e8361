"""Roller chain numbers, as they are stamped and sold: 80, #80, RC80, 80H, 80-2 and ISO's 16B."""

import re
from typing import NamedTuple

from pulleycalc.quantities.units import INCH, MM

from . import chain

_NUMBER = re.compile(r"(?:RC|RS|ANSI|ISO|NO\.?)?#?([0-9]{1,4})([ABH]?)(?:(?:-|(?<=[ABH]))([1-9])R?(H?))?")
_ISO_SIXTEENTHS = (6, 8, 10, 12, 16, 20, 24, 28, 32, 36, 40, 48)
_ISO_METRIC = {4: 6 * MM, 5: 8 * MM}  # 04B and 05B are not in sixteenths


class Chain(NamedTuple):
    pitch: float
    strands: int


def usual_name(text: str) -> str | None:
    """Name = the number as a catalog lists it. None for bare digits, and for what is no chain's number.

    Units: none. Valid: any text. Source: usual practice.

    >>> usual_name("rc 80-2h"), usual_name("8b1")
    ('80H-2', '08B')
    """
    found = _NUMBER.fullmatch(text.upper().replace(" ", ""))
    if found is None or re.fullmatch("[0-9 ]+", text):
        return None
    digits, series, strands, heavy = found.groups("")
    return f"{int(digits):02}{series or heavy}" + (f"-{strands}" if strands > "1" else "")


def find(name: str) -> Chain | None:
    """p = an ANSI number's eighths of an inch, or an ISO number's sixteenths. None for a chain that is not made.

    Units: gives m. Valid: a usual name; not double-pitch chain. Source: the ANSI and ISO numbering, second-hand.
    """
    found = _NUMBER.fullmatch(name)
    if found is None:
        return None
    number, series, strands = int(found[1]), found[2], int(found[3] or 1)
    if series not in ("A", "B"):
        return Chain(chain.pitch(number), strands) if number in (25, 41, *chain.numbers()) else None
    if series == "B" and number in _ISO_METRIC:
        return Chain(_ISO_METRIC[number], strands)
    return Chain(number * INCH / 16, strands) if number in _ISO_SIXTEENTHS else None
