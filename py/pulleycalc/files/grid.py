"""A sheet's cells, whichever kind of file they came from, and the limits on its size."""

from typing import NamedTuple, NoReturn

from pulleycalc.quantities.notation import digits
from pulleycalc.worksheet.fields import InputError

MAX_BYTES = 10_000_000
MAX_UNPACKED = 50_000_000
MAX_ROWS = 100_000
MAX_COLUMNS = 200
HEADER_WITHIN = 50  # rows
TOO_WIDE = f"It has more than the limit of {MAX_COLUMNS} columns."

Row = list[str | float]
Line = tuple[int, list[str]]  # a row that is not empty, with its number in the spreadsheet


class Number(str):
    """A workbook's number. Its point is a decimal point, whatever the text cells around it use."""


class Spanned(str):
    """One of several cells that are merged side by side."""


class Uncalculated(str):
    """A formula that was saved without its value."""


class Grid(NamedTuple):
    lines: list[Line]
    delimiter: str = ""  # a workbook has none
    encoding: str = ""  # only if it was guessed or chosen
    sheet: str = ""
    sheets: tuple[str, ...] = ()
    remarks: tuple[str, ...] = ()


class NeedsSheets(InputError):
    """openpyxl or a code page is not installed. static/app/late-packs.js knows this name, and fetches them."""


def refuse(problem: str) -> NoReturn:
    raise InputError({"file": problem})


def too_long(most_rows: int = MAX_ROWS) -> str:
    return f"It has more than the limit of {digits(most_rows)} rows. Leave some out, or split it."


def letters(index: int) -> str:
    """A column's name, from 0 for A."""
    before, last = divmod(index, 26)
    return (letters(before - 1) if before else "") + chr(ord("A") + last)


def some(items: list[str], most: int = 8) -> str:
    more = f" and {digits(len(items) - most)} more" if len(items) > most else ""
    return ", ".join(items[:most]) + more
