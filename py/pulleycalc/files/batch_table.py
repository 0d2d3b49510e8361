"""A CSV file as Excel really saves it: any of its encodings and separators, with a title above the header."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple, NoReturn

from pulleycalc.quantities.reading import ReadError
from pulleycalc.quantities.units import System
from pulleycalc.worksheet.fields import Field, InputError, nearest, unit_for
from pulleycalc.worksheet.sheet import Calculator

from .encoding import decode

MAX_BYTES = 10_000_000
MAX_ROWS = 100_000
MAX_COLUMNS = 200
_HEADER_WITHIN = 50  # rows
_BRACKETED = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]]")


class Column(NamedTuple):
    heading: str
    field: Field | None = None  # None for a column that is only carried along
    unit: str = ""


class Table(NamedTuple):
    delimiter: str
    columns: list[Column]
    rows: list[tuple[int, list[str]]]  # each with its row number in the spreadsheet


def refuse(problem: str) -> NoReturn:
    raise InputError({"file": problem})


def _text(content: bytes) -> str:
    if len(content) > MAX_BYTES:
        refuse(f"It is larger than the limit of {MAX_BYTES // 10**6} MB. Split it.")
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        refuse("This is a workbook. In Excel, use Save As and choose CSV.")
    return decode(content).replace("\0", "")


def _plain(heading: str) -> str:
    words = re.sub(r"[\W_]+", " ", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", heading).lower()).strip()
    return words.removeprefix("input ").replace("centre", "center").replace(" ", "")


class Headings:
    """Matches a heading to an input, by its key or its label, and finds the unit in it."""

    def __init__(self, calculator: Calculator, system: System) -> None:
        self.system = system
        self.names = {_plain(field.label): field for field in calculator.fields if field.kind != "way"}
        self.names |= {_plain(field.key): field for field in calculator.fields}
        self.results = {_plain(key) for key in (*calculator.outputs, "status", "message", "warnings")}

    def _is_unit(self, text: str, field: Field) -> bool:
        try:
            return bool(unit_for(field, text, self.system))
        except ReadError:
            return False

    def column(self, heading: str) -> Column:
        heading = " ".join(heading.split())
        if len(heading) > 100:
            return Column(heading)
        if field := self.names.get(_plain(heading)):
            return Column(heading, field)
        if (found := _BRACKETED.fullmatch(heading)) and (field := self.names.get(_plain(found[1]))):
            return Column(heading, field, "" if field.choices or not found[2].strip("-– ") else found[2].strip())
        for gap in re.finditer(r"[ _,/]+", heading):  # as in "Face mm" or "face_mm"
            field, unit = self.names.get(_plain(heading[: gap.start()])), heading[gap.end() :]
            if field and unit.lower().rstrip(".") != "min" and self._is_unit(unit, field):  # "Wrap min" is the least
                return Column(heading, field, unit)
        return Column(heading)

    def units_from(self, columns: list[Column], row: list[str]) -> list[Column] | None:
        """The columns with their units, if this row under the header holds units and no values."""
        texts = [cell.strip(" ()[]-–") for cell in row] + [""] * len(columns)
        given = {i: each.field for i, each in enumerate(columns) if each.field and not each.field.choices and texts[i]}
        has_numbers = any(re.match(r"[.,]?[0-9](?!/min)", texts[i]) for i in given)
        if has_numbers or not any(self._is_unit(texts[i], field) for i, field in given.items()):
            return None
        return [
            Column(f"{each.heading} ({texts[i]})", each.field, texts[i]) if i in given and not each.unit else each
            for i, each in enumerate(columns)
        ]

    def check(self, columns: list[Column]) -> None:
        """A misspelt optional input would otherwise be ignored, and give a plausible wrong answer."""
        seen: dict[str, str] = {}
        for heading, field, unit in columns:
            if field is None:
                name = _plain(found[1] if (found := _BRACKETED.fullmatch(heading[:100])) else heading[:100])
                if name not in self.results and len(name) > 3 and (close := nearest(name, set(self.names), 0.84)):
                    refuse(
                        f"Column “{heading}” is not an input. Did you mean {self.names[close].key}? If not, rename it."
                    )
                continue
            if field.key in seen:
                refuse(f"Columns “{seen[field.key]}” and “{heading}” are both {field.key}. Remove one.")
            seen[field.key] = heading
            try:
                if unit:
                    unit_for(field, unit, self.system)
            except ReadError as error:
                refuse(f"Column “{heading}”: {error}")


def _rows(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=delimiter != "\t")
    number = 0
    try:
        for number, row in enumerate(reader, 1):
            if "".join(row).strip():
                yield number, row
    except csv.Error:
        refuse(f"Row {number + 1} cannot be read. Look for a quotation mark that is never closed.")


def read_table(content: bytes, calculator: Calculator, system: System) -> Table:
    text = _text(content)
    headings = Headings(calculator, system)
    best: tuple[int, str, int, list[Column]] = (0, ",", 0, [])
    for delimiter in ",;\t|":
        for number, row in islice(_rows(text[:100_000], delimiter), _HEADER_WITHIN):
            columns = [headings.column(cell) for cell in row[: MAX_COLUMNS + 1]]
            if (score := sum(column.field is not None for column in columns)) > best[0]:
                best = score, delimiter, number, columns
    score, delimiter, start, columns = best
    if not score:
        keys = ", ".join(field.key for field in calculator.fields if field.required)
        refuse(f"No header row was found. It should name inputs of {calculator.name}: {keys}. Start from the template.")
    if len(columns) > MAX_COLUMNS:
        refuse(f"It has more than the limit of {MAX_COLUMNS} columns.")
    rows = list(islice(((number, row) for number, row in _rows(text, delimiter) if number > start), MAX_ROWS + 1))
    if len(rows) > MAX_ROWS:
        refuse(f"It has more than the limit of {MAX_ROWS:,} rows. Split it.")
    if rows and (with_units := headings.units_from(columns, rows[0][1])):
        columns, rows = with_units, rows[1:]
    if not rows:
        refuse("It has a header, but no rows under it.")
    names = [_plain(column.heading) for column in columns]
    for index in range(len(names) - 1):
        if names[index : index + 2] == ["status", "message"]:  # a batch wrote this file: drop its old results
            columns, rows = columns[:index], [(number, row[:index]) for number, row in rows]
            break
    headings.check(columns)
    return Table(delimiter, columns, rows)
