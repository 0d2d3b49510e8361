"""A CSV file as Excel really saves it: any of its encodings and separators, with a title above the header."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice, pairwise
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


def _name_and_unit(heading: str) -> tuple[str, str]:
    """`Face` and `mm` for `Face (mm)`. With no brackets, all of it is the name."""
    found = _BRACKETED.fullmatch(heading)
    return (found[1], found[2]) if found else (heading, "")


class Headings:
    """Matches a heading to an input, by its key or its label, and finds the unit in it."""

    def __init__(self, calculator: Calculator, system: System) -> None:
        self.calculator, self.system = calculator, system
        self.names = {_plain(field.former_label): field for field in calculator.fields if field.former_label}
        self.names |= {_plain(field.label): field for field in calculator.fields if field.kind != "way"}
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
        name, unit = _name_and_unit(heading)
        if field := self.calculator.field_named(name.lower()) or self.names.get(_plain(name)):
            has_unit = not field.choices and unit.strip("-– ")
            return Column(heading, field, unit.strip() if has_unit else "")
        for gap in re.finditer(r"[ _,/]+", heading):  # as in "Face mm" or "face_mm"
            field, unit = self.names.get(_plain(heading[: gap.start()])), heading[gap.end() :]
            means_least = unit.lower().rstrip(".") == "min"  # as in "Wrap min"
            if field and not means_least and self._is_unit(unit, field):
                return Column(heading, field, unit)
        return Column(heading)

    def units_from(self, columns: list[Column], row: list[str]) -> list[Column] | None:
        """The columns with their units, if this row under the header holds units and no values."""
        any_unit = False
        with_units = list(columns)
        for index, (column, cell) in enumerate(zip(columns, row, strict=False)):
            text = cell.strip(" ()[]-–")
            if not column.field or column.field.choices or not text:
                continue
            if re.match(r"[.,]?[0-9](?!/min)", text):  # a number, though 1/min is a unit
                return None
            if self._is_unit(text, column.field):
                any_unit = True
            if not column.unit:
                with_units[index] = Column(f"{column.heading} ({text})", column.field, text)
        return with_units if any_unit else None

    def _refuse_if_misspelled(self, heading: str) -> None:
        name = _plain(_name_and_unit(heading[:100])[0])
        if name in self.results or len(name) <= 3:
            return
        if close := nearest(name, set(self.names), 0.84):
            refuse(f"Column “{heading}” is not an input. Did you mean {self.names[close].key}? If not, rename it.")

    def check(self, columns: list[Column]) -> None:
        """A misspelled optional input would otherwise be ignored, and give a plausible wrong answer."""
        seen: dict[str, str] = {}
        for heading, field, unit in columns:
            if field is None:
                self._refuse_if_misspelled(heading)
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


class _Header(NamedTuple):
    delimiter: str
    number: int  # of its row
    columns: list[Column]


def _find_header(text: str, headings: Headings) -> _Header | None:
    """The row, and the separator, that name the most inputs."""
    best, most = None, 0
    for delimiter in ",;\t|":
        for number, row in islice(_rows(text[:100_000], delimiter), _HEADER_WITHIN):
            columns = [headings.column(cell) for cell in row[: MAX_COLUMNS + 1]]
            inputs = [column for column in columns if column.field]
            if len(inputs) > most:
                best, most = _Header(delimiter, number, columns), len(inputs)
    return best


def _without_old_results(table: Table) -> Table:
    """In a file that a batch wrote, the results start at its status and message columns."""
    names = [_plain(column.heading) for column in table.columns]
    for index, pair in enumerate(pairwise(names)):
        if pair == ("status", "message"):
            rows = [(number, row[:index]) for number, row in table.rows]
            return Table(table.delimiter, table.columns[:index], rows)
    return table


def read_table(content: bytes, calculator: Calculator, system: System) -> Table:
    text = _text(content)
    headings = Headings(calculator, system)
    header = _find_header(text, headings)
    if header is None:
        keys = ", ".join(field.key for field in calculator.fields if field.required)
        refuse(f"No header row was found. It should name inputs of {calculator.name}: {keys}. Start from the template.")
    delimiter, start, columns = header
    if len(columns) > MAX_COLUMNS:
        refuse(f"It has more than the limit of {MAX_COLUMNS} columns.")
    under_header = ((number, row) for number, row in _rows(text, delimiter) if number > start)
    rows = list(islice(under_header, MAX_ROWS + 1))
    if len(rows) > MAX_ROWS:
        refuse(f"It has more than the limit of {MAX_ROWS:,} rows. Split it.")
    if rows and (with_units := headings.units_from(columns, rows[0][1])):
        columns, rows = with_units, rows[1:]
    if not rows:
        refuse("It has a header, but no rows under it.")
    table = _without_old_results(Table(delimiter, columns, rows))
    headings.check(table.columns)
    return table
