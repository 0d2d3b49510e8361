"""The catalog's tables as HTML, whole or only the rows that match a query."""

import re
from collections.abc import Sequence
from contextlib import suppress

from pulleycalc import catalog
from pulleycalc.catalog import Column, Printed, Row
from pulleycalc.quantities.notation import digits, fraction, show_cell
from pulleycalc.quantities.reading import ReadError, Reading, read, tidy
from pulleycalc.quantities.units import LENGTH, Quantity, System, same, within
from pulleycalc.render.markup import NOTHING, Html, escape, join, markup
from pulleycalc.render.route import route
from pulleycalc.render.widgets import bullets, html_table, link

_MOST_ROWS = 40  # of one table, in a search
_RANGES = {"min_bore": "max_bore"}


def _printed(cell: Printed, column: Column) -> str:
    if cell is None or isinstance(cell, str):
        return cell or "–"
    as_fraction = fraction(cell) if column.unit == "in" else None
    return as_fraction or digits(cell, 7)


def _converts(name: str, column: Column, system: System) -> Quantity | None:
    """A figure of this column, if it is printed in the other system's unit and is not a size's name."""
    figure = next(filter(None, (row.get(column.key) for row in catalog.rows(name))), None)
    named = column.key.endswith("_size") or name.startswith(("shaft-sizes", "motors"))
    inch_pound = column.unit not in ("mm", "m", "kW", "")
    return figure if figure and system == "si" and inch_pound and not named else None


def _cell(printed: Printed, column: Column, converted: Quantity | None, system: System) -> Html:
    if converted is None:
        text = _printed(printed, column)
    else:
        text = show_cell(converted, system).partition(" ")[0].rstrip("°")  # its unit is in the heading
    return markup('<span class="prose">{}</span>', text) if len(text) > 24 else escape(text)


def table_html(name: str, system: System, indexes: Sequence[int] | None = None) -> Html:
    table, rows = catalog.table(name), catalog.rows(name)
    headings, converted_keys = [], set()
    for column in table.columns:
        unit = column.unit
        if figure := _converts(name, column, system):
            unit = figure.dimension.unit(system).label
            converted_keys.add(column.key)
        headings.append(f"{column.label}, {unit}" if unit else column.label)
    body = []
    for index in range(len(rows)) if indexes is None else indexes:
        cells = []
        for column, printed in zip(table.columns, table.printed[index], strict=True):
            converted = rows[index].get(column.key) if column.key in converted_keys else None
            cells.append(_cell(printed, column, converted, system))
        body.append(cells)
    notes = bullets([f"Source: {table.source}.", *table.notes], "notes")
    return markup('<section class="card figures">{}{}</section>', html_table(table.title, headings, body), notes)


def _squeezed(text: str) -> str:
    return re.sub(r"[\s-]", "", text.lower())


def _has_word(printed: Sequence[Printed], word: str) -> bool:
    texts = [cell for cell in printed if isinstance(cell, str)]
    if len(word) > 2:
        return any(word in _squeezed(text) for text in texts)
    return any(word in text.lower().split() for text in texts)  # a letter or two must be a whole word


def _has_size(row: Row, printed: Sequence[Printed], columns: Sequence[Column], size: Reading) -> bool:
    for column in columns:
        length = row.get(column.key) if column.unit in ("in", "mm") else None
        if length is not None and same(length, size.value):
            return True
    for low, high in _RANGES.items():
        if row.get(low) and within(row[low], size.value) and within(size.value, row[high]):
            return True
    # A bare number may be no length at all, but the figure that the row is known by.
    return size.unit is None and LENGTH.unit("us").from_si(size.value) in printed[:2]


def _matches(name: str, query: str) -> list[int]:
    """Rows with a name that has this text, a figure equal to this size, or a range of bores that holds it."""
    table, word, size = catalog.table(name), _squeezed(query), None
    with suppress(ReadError):
        size = read(query, LENGTH, "us")
    if size is None and len(word) > 2 and word in _squeezed(table.title):
        return list(range(len(table.printed)))
    found = []
    for index, (row, printed) in enumerate(zip(catalog.rows(name), table.printed, strict=True)):
        hit = _has_word(printed, word) if size is None else _has_size(row, printed, table.columns, size)
        if hit or printed[0] == query:  # a name may be all digits, as a bearing's is
            found.append(index)
    return found


def matching_tables(query: str, system: System) -> tuple[int, Html]:
    """How many rows match, and their tables."""
    query = tidy(query)
    if not _squeezed(query):
        return 0, NOTHING
    count, parts = 0, []
    for name in catalog.names():
        indexes = _matches(name, query)
        count += len(indexes)
        if indexes:
            parts.append(table_html(name, system, indexes[:_MOST_ROWS]))
        if len(indexes) > _MOST_ROWS:
            parts.append(markup("<p>{}</p>", link(f"All {len(indexes)} rows", route(f"catalog/{name}"), "button")))
    return count, join(parts)
