"""Quantities as people read them."""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import lru_cache, wraps
from typing import TypeVar, TypeVarTuple

from .units import (
    FINE,
    FORCE,
    HOUR,
    INCH,
    LENGTH,
    LENGTHS,
    MASS,
    MM,
    PERCENT,
    SECONDS,
    SIZE,
    STRESS,
    TAPER,
    TIME,
    TORQUE,
    Dimension,
    Quantity,
    System,
    same,
)

Given = TypeVarTuple("Given")
Words = TypeVar("Words")

LONGEST_LIFE = 1e6 * HOUR  # past this, grease and dirt decide, so a larger figure would only mislead
_WHOLE_FROM_100 = (FORCE, MASS, STRESS, TORQUE)  # nobody knows these to a tenth
_ROUGH = (PERCENT, SECONDS)
_IN_KILONEWTONS = 10_000  # N, and up


# Every sentence with a figure in it depends on this, so it is set round a piece of work and not passed to each.
_reader = {"has_decimal_comma": False}


@contextmanager
def written_for(has_decimal_comma: bool) -> Iterator[None]:
    """Write figures for this kind of reader until the block ends. SI figures always suit both kinds."""
    before = _reader["has_decimal_comma"]
    _reader["has_decimal_comma"] = has_decimal_comma
    try:
        yield
    finally:
        _reader["has_decimal_comma"] = before


def remember_words(write: Callable[[*Given], Words]) -> Callable[[*Given], Words]:
    """As `lru_cache`, for a function that writes figures: each kind of reader has its own."""
    written = {kind: lru_cache(maxsize=64)(write) for kind in (False, True)}

    @wraps(write)
    def for_this_reader(*given: *Given) -> Words:
        return written[_reader["has_decimal_comma"]](*given)

    return for_this_reader


def is_guarded(system: System) -> bool:
    """Whether 1,250 and 1.250 must both be avoided, since each would be misread by a thousand."""
    return system == "si" or _reader["has_decimal_comma"]


def grouped(text: str) -> str:
    """A number without commas: 1250, and 12 500."""
    return text.replace(",", "\u202f" if len(text.lstrip("-").partition(".")[0]) > 5 else "")


def padded(text: str) -> str:
    """9.5250 for 9.525, which looks like thousands to many."""
    whole, _, rest = text.lstrip("-−").partition(".")
    return text + "0" if len(rest) == 3 and len(whole) <= 3 and whole != "0" else text


def digits(number: float, figures: int = 4, system: System = "us") -> str:
    """A number to so many significant figures, whole above that, with thousands marked."""
    return with_readers_mark(_digits(number, figures, is_guarded(system)))


def with_readers_mark(number: str) -> str:
    """A number with a decimal comma, if that is what the reader writes."""
    return number.replace(".", ",") if _reader["has_decimal_comma"] else number


@lru_cache(maxsize=256)  # most figures are written several times on a page, and again at the next keystroke
def _digits(number: float, figures: int, guarded: bool) -> str:
    size = abs(number)
    if size < 1e-10:
        return "0"
    if size >= 1e12:
        return f"{number:.3g}".replace("-", "−")
    places = figures - 1 - math.floor(math.log10(size))
    if guarded and places == 3 and size >= 1:
        places = 2 if figures <= 5 else 4
    text = f"{number:,.{places}f}".rstrip("0").rstrip(".") if places > 0 else f"{number:,.0f}"
    if guarded:
        text = padded(grouped(text))
    return text if number > 0 else "−" + text[1:]


def fraction(inches: float) -> str | None:
    """`3 15/16` for a whole number of 64ths, else None."""
    parts = round(inches * 64)
    if parts <= 0 or abs(inches * 64 - parts) > 1e-7:
        return None
    whole, rest = divmod(parts, 64)
    if not rest:
        return str(whole)
    common = math.gcd(rest, 64)
    return (f"{whole} " if whole else "") + f"{rest // common}/{64 // common}"


def with_unit(number: str, label: str) -> str:
    return number + label if label in ("", "°") else f"{number} {label}"


def _usual_figures(number: float, dimension: Dimension, system: System) -> int:
    """As many as the trade would say. A figure that is exact in four, as one that was typed is, keeps them all."""
    if dimension in _WHOLE_FROM_100 and abs(number) >= 100:
        return 3
    if (dimension is LENGTH and system == "us") or same(number, float(f"{number:.4g}")):
        return 4
    return 2 if dimension in _ROUGH else 3


def show(value: float, dimension: Dimension, system: System, figures: int = 0) -> str:
    """A figure with its unit. With no `figures` it is rounded as the trade would say it, and a large force is in kN."""
    unit = dimension.shown[system]
    number = value / unit.factor - unit.offset
    if dimension is FINE:
        text = f"{number + 1e-9:z.{4 if system == 'us' else 3}f}"
        if padded(text) != text:
            text = text.removesuffix("0") if text.endswith("0") else f"{number + 1e-9:z.4f}"
        return with_unit(with_readers_mark(text).replace("-", "−"), unit.label)
    if dimension is SIZE:
        inches = fraction(number) if system == "us" else None
        if system == "si" and figures <= 5 and abs(number) >= 1:
            number = round(number + 1e-9, 2)
        return with_unit(inches or digits(number, max(figures, 5), system), unit.label)
    if figures:
        return with_unit(digits(number, figures, system), unit.label)
    if dimension is FORCE and system == "si" and abs(number) >= _IN_KILONEWTONS:
        return f"{digits(number / 1000, 4 if same(number, float(f'{number:.4g}')) else 3, system)} kN"
    if dimension in _WHOLE_FROM_100 and abs(number) >= 10_000 and not same(number, round(number)):
        number = float(f"{number:.4g}")
    is_a_fraction = dimension is TAPER and system == "us" and abs(number * 32 - round(number * 32)) < 0.016
    inches = fraction(round(number * 32) / 32) if is_a_fraction else None
    return with_unit(inches or digits(number, _usual_figures(number, dimension, system), system), unit.label)


def show_cell(value: Quantity | str, system: System) -> str:
    if isinstance(value, str):
        return value
    if value.dimension is TIME and value > LONGEST_LIFE:
        return f"over {show(LONGEST_LIFE, TIME, system)}"
    if value.dimension is TIME:  # a life is a rough figure, and is never rounded up
        value = rounded(value, TIME, system, up=False)
    return show(value, value.dimension, system)


@lru_cache(maxsize=512)
def is_metric(size: float) -> bool:
    """Whether a size is a whole number of millimeters rather than an inch fraction."""
    return same(size / MM, round(size / MM)) and fraction(size / INCH) is None


def reads_as_metric(value: Quantity) -> bool | None:
    """Whether a figure is rounder in SI than in US units, and so was surely written in them. None if it is neither."""
    us, si = (
        len(f"{abs(value.dimension.unit(system).from_si(value)):.7g}".replace(".", "").strip("0"))
        for system in ("us", "si")
    )
    return None if us == si else si < us


def is_metric_stock(stock: str | None, sizes: Iterable[Quantity | None], system: System) -> bool:
    """Whether to select from metric stock rather than inch. Every calculator decides it here.

    A `stock` of "inch" or "metric" settles it. Otherwise the first of the user's `sizes` that is rounder in one system
    does, so that switching the display changes no part. The units on show are the last resort.
    """
    if stock in ("inch", "metric"):
        return stock == "metric"
    readings = (reads_as_metric(size) for size in sizes if size)
    return next((metric for metric in readings if metric is not None), system == "si")


@remember_words
def trade_size(size: float, system: System) -> str:
    """A part's size by the name it is sold under: an inch shaft stays in inches on a metric page."""
    if is_metric(size):
        return show(size, SIZE, "si")
    if fraction(size / INCH):
        return show(size, SIZE, "us")
    return show(size, SIZE, system)


def by(first: float, second: float, system: System) -> str:
    """`16 × 38 in`."""
    return f"{digits(LENGTH.unit(system).from_si(first), 6, system)} × {show(second, LENGTH, system, 6)}"


def percent(ratio: float) -> str:
    """A utilization. One that fails never rounds down to 100 %."""
    if 1 + 1e-9 < ratio < 1.005:
        return with_readers_mark(f"{math.ceil(ratio * 1000) / 10} %")
    return grouped(f"{ratio * 100:,.0f}") + " %"


def rounded(value: float, dimension: Dimension, system: System, up: bool, figures: int = 3) -> Quantity:
    """To so many figures in the reader's unit, and only the safe way: up for a need, down for a capacity."""
    unit = dimension.shown[system]
    number = unit.from_si(value)
    if not number:
        return Quantity(value, dimension)
    step = 10.0 ** (math.floor(math.log10(abs(number))) + 1 - figures)
    count = round(number / step, 7)
    return Quantity(unit.to_si((math.ceil(count) if up else math.floor(count)) * step), dimension)


def in_sentence(label: str) -> str:
    """A label without its capital, unless that belongs to a symbol such as T2 or V-belt."""
    return label[0].lower() + label[1:] if label[1:2].islower() else label


def sentences(text: str) -> list[str]:
    """A paragraph, cut after each full stop or question mark."""
    return re.split(r"(?<=[.?]) (?=[^a-z])", text)


def listing(words: list[str], joint: str = "and") -> str:
    return words[0] if len(words) == 1 else f"{', '.join(words[:-1])} {joint} {words[-1]}"


def typed(value: float, dimension: Dimension, system: System, figures: int = 6) -> str:
    """A bare number as one would type it, spelled so that readers of either decimal mark agree on it."""
    unit = dimension.shown[system]
    number = unit.from_si(value)
    is_length = dimension in LENGTHS
    inches = None
    if is_length and unit.factor == INCH and (number * 32).is_integer():
        inches = fraction(number)
    # A millimeter size made from an inch fraction is exact in a digit or two more.
    if is_length and unit.factor == MM and float(f"{number:.{figures + 2}g}") == number:
        figures += 2
    if inches:
        return inches
    places = figures - 1 - math.floor(math.log10(abs(number))) if abs(number) >= 1e-10 else 0
    text = f"{number:z.{places}f}".rstrip("0").rstrip(".") if places > 0 else f"{number:z.0f}"
    return padded(text)


def with_article(words: str) -> str:
    """`a 16 in pulley`, but `an 18 in pulley`."""
    number = words.partition(" ")[0].partition(".")[0]
    return f"{'an' if number.startswith('8') or number in ('11', '18') else 'a'} {words}"
