"""Which pulley a price from release 0.2.0 was for. That release kept only a checksum of its order line.

The line is rebuilt from what the job recorded, trying each value of the few figures that it did not. The words and
sizes here are that release's. They never follow today's, and no pulley is selected or checked.
"""

import math
import zlib
from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from typing import Any

from pulleycalc.calculators import find
from pulleycalc.methods import bearing_units
from pulleycalc.quantities.reading import ReadError
from pulleycalc.quantities.units import INCH, MM, same
from pulleycalc.worksheet.values import is_blank, read_value

from .fingerprint import Ordered
from .project import Item

Figures = dict[str, Any]

_DUTIES = {"xpd": "standard duty (XPD)", "mdd": "mine duty (MDD)", "engineered": "engineered"}
_ALWAYS_RECORDED = ("diameter", "face", "shaft", "bearing_centers", "hub", "bearing")
_CONVEYOR_RECORDED = ("duty", "style", "crown", "lagging", "groove", "turndown")
_ENDS = ("coupling_diameter", "coupling_extension", "backstop_diameter", "backstop_extension")
_EXTRAS = ("wall", "disc_thickness", "v_groove", *_ENDS)
_LONGEST_PLAIN_END = 15 * INCH
_LONGEST_KEYED_END = 50 * INCH


class CannotTellError(Exception):
    """The job records too little to say which pulley was priced."""


def _is_metric(size: float) -> bool:
    return abs(size / MM - round(size / MM)) < 1e-7 and not _fraction(size)


def _fraction(size: float) -> str:
    parts = round(size / INCH * 64)
    if abs(size / INCH * 64 - parts) > 1e-7:
        return ""
    whole, rest = divmod(parts, 64)
    common = math.gcd(rest, 64)
    return f"{whole or ''} {f'{rest // common}/{64 // common}' if rest else ''}".strip()


@lru_cache(maxsize=512)
def _length(size: float, unit: str) -> str:
    return f"{size / (MM if unit == 'mm' else INCH):.6g} {unit}"


@lru_cache(maxsize=64)
def _size(size: float, unit: str) -> str:
    if _is_metric(size):
        return _length(size, "mm")
    return f"{_fraction(size)} in" if _fraction(size) else _length(size, unit)


def _shell(old: Figures, unit: str) -> str:
    sizes = f"{_length(old['diameter'], unit).split()[0]} × {_length(old['face'], unit)}"
    words = [f"{sizes} {_DUTIES.get(old['duty'])} {old['style']} pulley"]
    words.append("crowned" if old["crown"] == "crown" else "flat face")
    words.append(f"{_size(old['lagging'], unit)} {old['groove']} lagging" if old["lagging"] else "no lagging")
    for key, name in (("wall", "rim"), ("disc_thickness", "end discs")):
        if old[key]:
            words.append(f"{_size(old[key], unit)} {name}")
    return ", ".join(words) + (", V-groove" if old["v_groove"] else "")


def _hubs(old: Figures, unit: str) -> list[str]:
    """A bushing had a part number only if its bore was stocked."""
    hub, bore = old["hub"], f"{_size(old['shaft'], unit)} bore"
    if hub.startswith("RB"):
        return [f"{hub} keyless locking assemblies"]
    whole, rest = divmod(round(old["shaft"] / INCH * 16), 16)
    number = (f"X{hub[2:4]}" if hub.startswith("XT") else f"Q{hub}") + f"{whole:02}{rest:02}"
    return [f"{hub} hubs and bushings ({number}, {bore})", f"{hub} hubs and bushings ({bore})"]


def _shaft(old: Figures, given: Figures, unit: str) -> str:
    steel = "special steel" if old["steel"] == "special" else old["steel"].upper()
    words = [f"{_size(old['shaft'], unit)} × {_length(old['shaft_length'], unit)} {steel} shaft"]
    if old["turndown"]:
        words.append(f"turned to {_size(old['turndown'], unit)}")
    for end, name in (("coupling", "drive"), ("backstop", "backstop")):
        if extension := old[f"{end}_extension"]:
            size = f"{_size(old[f'{end}_diameter'], unit)} × {_length(extension, unit)}"
            words.append(f"keyed {name} end {size}{'' if given[f'{end}_extension'] else ' (to confirm)'}")
    return ", ".join(words)


def _bearings(old: Figures, unit: str) -> str:
    number, seat = old["bearing"], old["turndown"] or old["shaft"]
    centers = f"at {_length(old['bearing_centers'], unit)} centers"
    if not number.isdecimal():
        return f"two {number} ball bearing pillow blocks {centers}"
    if _is_metric(seat) and str(round(seat * 200, 6)).zfill(4) == f"{number[3:]}.0":
        return f"two {number} roller bearings, mounted straight on the shaft, {centers}"
    housing = "SNL" if _is_metric(seat) else "SAF"
    return f"two {number} K roller bearings on adapter sleeves in {housing} housings (one floating) {centers}"


def _recorded(item: Item, key: str) -> float | str | None:
    """A word, or a length in meters."""
    figure = item.recorded.results.get(key)
    if figure is None:
        return None
    is_word = key.rpartition(".")[2] in ("hub", "bearing", "duty", "style", "crown", "groove")
    value: float | str = figure["value"]
    if isinstance(value, str) != is_word or not (isinstance(value, str) or 0 <= value < 1e6):
        raise CannotTellError
    return value if isinstance(value, str) else value * (MM if figure["unit"] == "mm" else INCH)


def _given(item: Item, number: int) -> Figures:
    """The inputs that showed in the order line. Those left blank are None."""
    own = item.design.pulleys[number - 1] if item.kind == "conveyor" else item.design.inputs
    texts = {key: own.get(key) for key in ("role", *_CONVEYOR_RECORDED, *_EXTRAS)}
    texts |= {key: item.design.inputs.get(key) for key in ("steel", "tensile_strength")}
    fields = find("pulley").by_key
    try:
        return {
            key: None if is_blank(text) else read_value(fields[key], text, item.design.units)
            for key, text in texts.items()
        }
    except ReadError:
        raise CannotTellError from None


def _shells(item: Item, number: int, given: Figures) -> Iterator[Figures]:
    """Each pulley that agrees with the record, without the lengths of its shaft's ends."""
    prefix = f"p{number}." if item.kind == "conveyor" else ""
    known: Figures = {key: _recorded(item, prefix + key) for key in (*_ALWAYS_RECORDED, "shaft_length")}
    if not all(known[key] for key in _ALWAYS_RECORDED):
        raise CannotTellError
    known |= {key: given[key] for key in ("wall", "disc_thickness")}
    known["v_groove"] = "yes" if given["v_groove"] == "yes" else ""
    known["steel"] = "special" if given["tensile_strength"] else given["steel"] or "1045"
    if prefix:
        known |= {key: _recorded(item, prefix + key) for key in _CONVEYOR_RECORDED}
        is_turned = known["turndown"] and not same(known["turndown"], known["shaft"])
        yield known | {"duty": str(known["duty"]).lower(), "turndown": known["turndown"] if is_turned else None}
        return
    known["style"] = "drum" if given["role"] == "drive" else given["style"] or "drum"
    seats = [given["turndown"], *(unit.shaft for unit in bearing_units.named(known["bearing"]))]
    turndowns = [None, *(seat for seat in seats if seat and seat < known["shaft"] and not same(seat, known["shaft"]))]
    groove = given["groove"] or ("herringbone" if given["role"] == "drive" else "plain")
    crowns = [given["crown"]] if given["crown"] else ["crown", "flat"]
    laggings = [0, 3 / 8 * INCH, 10 * MM] if given["lagging"] is None else [given["lagging"]]
    for turndown, duty, crown, lagging in product(turndowns, _DUTIES, crowns, laggings):
        tried = {"turndown": turndown, "duty": duty, "crown": crown, "lagging": lagging}
        yield known | tried | {"groove": groove if lagging else ""}


def _with_ends(shell: Figures, given: Figures, unit: str) -> Iterator[Figures]:
    """The pulley with each length that its shaft's two ends could have had."""
    step = 5 * MM if unit == "mm" else INCH / 4
    seat, centers = shell["turndown"] or shell["shaft"], shell["bearing_centers"]
    drives = given["role"] == "drive"
    has_backstop = drives and (given["backstop_diameter"] or given["backstop_extension"])

    def lengths(key: str, is_keyed: bool) -> list[float]:
        longest = _LONGEST_KEYED_END if is_keyed else _LONGEST_PLAIN_END
        return [given[key]] if is_keyed and given[key] else [count * step for count in range(1, int(longest / step))]

    nears = lengths("coupling_extension", True)
    for far in lengths("backstop_extension", has_backstop):
        if shell["shaft_length"]:
            nears = [shell["shaft_length"] - centers - far]
        for near in nears if drives else [far]:
            yield shell | {
                "shaft_length": shell["shaft_length"] or centers + far + near,
                "coupling_diameter": (given["coupling_diameter"] or seat) if drives else None,
                "coupling_extension": near if drives else None,
                "backstop_diameter": (given["backstop_diameter"] or seat) if has_backstop else None,
                "backstop_extension": far if has_backstop else None,
            }


def _is_sure(item: Item, shell: Figures, given: Figures) -> bool:
    """Whether the line that the release wrote for this record must have been among those tried."""
    was_replaced = item.kind == "pulley" and item.recorded.results.get("verdict", {}).get("value") != "pass"
    advisable = ("wall", "disc_thickness", "turndown", "lagging", "crown", "style", "steel", *_ENDS)
    if was_replaced and any(given[key] is not None for key in advisable):
        return False  # the advice may have changed them
    sizes = [each for each in (*shell.values(), *given.values()) if isinstance(each, float) and 0 < each < 100]
    return all(_is_metric(size) for size in sizes) or all(_fraction(size) for size in sizes)


def priced_pulley(item: Item, number: int, checksum: str) -> Ordered | None:
    """The figures of the pulley that was priced, or None if it is not the one that the job recorded.

    Raises CannotTellError if the record does not settle it.
    """
    given = _given(item, number)
    shells = list(_shells(item, number, given))
    units = ("mm", "in") if _is_metric(shells[0]["shaft"]) else ("in", "mm")
    for unit, shell in product(units, shells):
        starts = [f"{_shell(shell, unit)}; {hubs}; " for hubs in _hubs(shell, unit)]
        bearings = _bearings(shell, unit)
        for old in _with_ends(shell, given, unit):
            rest = f"{_shaft(old, given, unit)}; {bearings}"
            if any(f"{zlib.crc32((start + rest).encode()):08x}" == checksum for start in starts):
                return old
    if _is_sure(item, shells[0], given):
        return None
    raise CannotTellError
