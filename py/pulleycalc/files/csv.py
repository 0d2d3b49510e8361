"""CSV that a spreadsheet opens as it was meant: no cell becomes a formula, and no fraction a date."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

BOM = "\ufeff"  # without it, Excel reads UTF-8 as the local code page
_NUMBER = re.compile(r"[-+]?[0-9.,]+(?:[eE][-+]?[0-9]+)?")
_DATE_LIKE = re.compile(r"[0-9]{1,2}(?:-[0-9]{1,2})?[-/][0-9]{1,2}")


class Dialect(NamedTuple):
    delimiter: str = ","
    decimal: str = "."


POINT, COMMA = Dialect(), Dialect(";", ",")


def _cell(value: str | float, dialect: Dialect) -> str:
    if not isinstance(value, str):
        return f"{value:.10g}".replace(".", dialect.decimal)
    bare = value.lstrip()
    risky = bare.startswith(tuple("=+-@＝＋－＠")) or value.startswith(("\t", "\r")) or _DATE_LIKE.fullmatch(bare)
    return "'" + value if risky and not _NUMBER.fullmatch(value) else value


def csv_text(rows: Iterable[Sequence[str | float]], dialect: Dialect = POINT) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=dialect.delimiter).writerows([_cell(cell, dialect) for cell in row] for row in rows)
    return text.getvalue()
