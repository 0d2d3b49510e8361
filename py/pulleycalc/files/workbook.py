"""Reads a sheet of an XLSX workbook. openpyxl is imported only here and in `workbook_writer`, and only when called."""

import io
import re
import warnings
from bisect import bisect_left, bisect_right
from collections.abc import Callable
from typing import Any

from pulleycalc.worksheet.fields import InputError

from .grid import (
    HEADER_WITHIN,
    MAX_COLUMNS,
    MAX_ROWS,
    TOO_WIDE,
    Grid,
    Line,
    NeedsSheets,
    Number,
    Spanned,
    Uncalculated,
    refuse,
    some,
)
from .workbook_limits import DAMAGED, check_limits

_UNCALCULATED = Uncalculated("(formula with no value)")
_UNIT_IN_FORMAT = re.compile(r'(?<=[0#?])(?:\\? |"[^"]*"|\\.)+$')  # as in 0" mm"


def need_openpyxl() -> None:
    try:
        import openpyxl  # noqa: F401
    except ImportError:
        raise NeedsSheets({"file": "A workbook needs openpyxl. Run “pip install openpyxl”, or use CSV."}) from None


def _text(value: object, number_format: str) -> str:
    """A cell as its reader sees it, but not rounded."""
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, int | float):
        return str(value).removesuffix(" 00:00:00")  # a date
    positive = number_format.partition(";")[0]
    if "%" in re.sub(r'"[^"]*"|\\.', "", positive):
        return Number(f"{value * 100:.15g} %")
    found = _UNIT_IN_FORMAT.search(positive)
    unit = re.sub(r'\\(.)|"', r"\1", found[0]).strip() if found else ""
    return Number(f"{value:.15g} {unit}".strip())


def _parser(sheet: Any, source: Any) -> Any:
    """openpyxl's own, which is private. Its public readers either skip merged cells or build every empty one."""
    from openpyxl.worksheet._reader import WorkSheetParser

    class Parser(WorkSheetParser):
        def parse_cell(self, element: Any) -> Any:
            cell: Any = super().parse_cell(element)
            is_empty_text = element.get("t") == "str" and element.find("{*}v") is not None
            if cell["value"] is None and not is_empty_text and element.find("{*}f") is not None:
                cell["value"] = _UNCALCULATED
            return cell

    book = sheet.parent
    return Parser(source, sheet._shared_strings, True, book.epoch, book._date_formats, book._timedelta_formats)


def _spread(lines: list[Line], merges: list[Any]) -> None:
    """Each cell of a merged range gets the value that it shows."""
    numbers = [number for number, _ in lines]
    for merge in merges:
        covered = lines[bisect_left(numbers, merge.min_row) : bisect_right(numbers, merge.max_row)]
        if not covered or covered[0][0] != merge.min_row or len(covered[0][1]) < merge.min_col:
            continue
        first, end = merge.min_col - 1, min(merge.max_col, MAX_COLUMNS)
        value = covered[0][1][first]
        if end - first > 1 and type(value) is str:
            value = Spanned(value)
        for _, row in covered:
            row += [""] * (end - len(row))
            row[first:end] = [value] * (end - first)


def _read_sheet(sheet: Any, most: int) -> tuple[list[Line], list[str]]:
    """Its first rows that are not empty, and the numbers of the hidden ones among them."""
    from openpyxl.cell.read_only import ReadOnlyCell

    lines: list[Line] = []
    with sheet._get_source() as source:
        parser = _parser(sheet, source)
        for number, cells in parser.parse():
            row: list[str] = []
            for cell in (each for each in cells if each["value"] is not None):
                if cell["column"] > MAX_COLUMNS:
                    refuse(TOO_WIDE)
                row += [""] * (cell["column"] - len(row))
                row[cell["column"] - 1] = _text(cell["value"], ReadOnlyCell(sheet, **cell).number_format or "")
            if "".join(row).strip():
                lines.append((number, row))
            if len(lines) >= most:
                break
    _spread(lines, parser.merged_cells.mergeCell if parser.merged_cells else [])
    hidden = {number for number, look in parser.row_dimensions.items() if look.get("hidden") in ("1", "true")}
    return lines, [str(number) for number, _ in lines if str(number) in hidden]


def _read(content: bytes, wanted: str, inputs_named: Callable[[list[Line]], int]) -> Grid:
    from openpyxl import load_workbook

    book = load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    sheets = {sheet.title: sheet for sheet in book.worksheets}
    shown = [name for name, sheet in sheets.items() if sheet.sheet_state == "visible"] or list(sheets)
    if wanted:
        name = next((each for each in sheets if each.strip().lower() == wanted.strip().lower()), "")
        if not name:
            raise InputError({"sheet": f"There is no sheet “{wanted}”. There are: {some(list(sheets), 20)}."})
    else:
        name = max(shown, key=lambda each: inputs_named(_read_sheet(sheets[each], HEADER_WITHIN)[0]))
    lines, hidden = _read_sheet(sheets[name], MAX_ROWS + HEADER_WITHIN + 2)
    remarks = []
    if others := [f"“{each}”{'' if each in shown else ' (hidden)'}" for each in sheets if each != name]:
        remarks.append(f"Sheet “{name}” was read. Not read: {some(others)}.")
    if hidden:  # a filter that was left on must not hide a conveyor that fails
        remarks.append(f"Hidden rows are included: {some(hidden)}.")
    return Grid(lines, sheet=name, sheets=tuple(sheets), remarks=tuple(remarks))


def read_workbook(
    content: bytes, sheet: str, inputs_named: Callable[[list[Line]], int], most_rows: int = MAX_ROWS
) -> Grid:
    """The sheet of that name, or else the first of those on show whose header names the most inputs."""
    need_openpyxl()
    try:
        check_limits(content, most_rows)
        with warnings.catch_warnings(action="ignore"):  # they are about features that would be lost on saving
            return _read(content, sheet, inputs_named)
    except (InputError, ImportError):
        raise
    except Exception:  # zipfile, the XML parser and openpyxl raise a dozen kinds between them
        refuse(DAMAGED)
