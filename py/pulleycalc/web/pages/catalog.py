"""Every table in data/, to browse and search."""

import re
from collections.abc import Sequence
from contextlib import suppress

from pulleycalc import catalog
from pulleycalc.catalog import Column, Printed
from pulleycalc.quantities.notation import digits, fraction, show_cell
from pulleycalc.quantities.reading import ReadError, read, tidy
from pulleycalc.quantities.units import LENGTH, Quantity, System, same, within
from pulleycalc.render.markup import bullets, esc, html_table, link, search_box, tiles
from pulleycalc.render.route import route
from pulleycalc.web.page import Page, Visit
from pulleycalc.worksheet.fields import InputError

_MOST_ROWS = 40  # of one table, in a search
_RANGES = {"min_bore": "max_bore"}


def _printed(cell: Printed, column: Column) -> str:
    if cell is None or isinstance(cell, str):
        return cell or "–"
    return (column.unit == "in" and fraction(cell)) or digits(cell, 7)


def _converts(name: str, column: Column, system: System) -> Quantity | None:
    """A figure of this column, if it is printed in the other system's unit and is not a size's name."""
    figure = next(filter(None, (row.get(column.key) for row in catalog.rows(name))), None)
    named = column.key.endswith("_size") or name.startswith(("shaft-sizes", "motors"))
    inch_pound = column.unit not in ("mm", "m", "kW", "")
    return figure if figure and system == "si" and inch_pound and not named else None


def table_html(name: str, system: System, indexes: Sequence[int] | None = None) -> str:
    table, rows = catalog.table(name), catalog.rows(name)
    converted = [_converts(name, column, system) for column in table.columns]
    units = [
        figure.dimension.unit(system).label if figure else column.unit
        for column, figure in zip(table.columns, converted, strict=True)
    ]
    body = []
    for index in range(len(rows)) if indexes is None else indexes:
        texts = [
            show_cell(value, system).partition(" ")[0].rstrip("°")
            if figure and (value := rows[index].get(column.key)) is not None
            else _printed(cell, column)
            for column, cell, figure in zip(table.columns, table.printed[index], converted, strict=True)
        ]
        body.append([f'<span class="prose">{esc(text)}</span>' if len(text) > 24 else esc(text) for text in texts])
    headings = [
        f"{column.label}, {unit}" if unit else column.label for column, unit in zip(table.columns, units, strict=True)
    ]
    notes = bullets([f"Source: {table.source}.", *table.notes], "notes")
    return f'<section class="card figures">{html_table(table.title, headings, body)}{notes}</section>'


def _squeezed(text: str) -> str:
    return re.sub(r"[\s-]", "", text.lower())


def _matches(name: str, query: str) -> list[int]:
    """Rows with a name that has this text, a figure equal to this size, or a range of bores that holds it."""
    table, word, size = catalog.table(name), _squeezed(query), None
    with suppress(ReadError):
        size = read(query, LENGTH, "us")
    if size is None and len(word) > 2 and word in _squeezed(table.title):
        return list(range(len(table.printed)))
    found = []
    for index, (row, printed) in enumerate(zip(catalog.rows(name), table.printed, strict=True)):
        if size is None:
            texts = [cell for cell in printed if isinstance(cell, str)]
            hit = any(word in _squeezed(text) if len(word) > 2 else word in text.lower().split() for text in texts)
        else:
            lengths = (row.get(column.key) for column in table.columns if column.unit in ("in", "mm"))
            hit = any(each is not None and same(each, size.value) for each in lengths)
            hit = hit or any(
                row.get(low) and within(row[low], size.value) and within(size.value, row[high])
                for low, high in _RANGES.items()
            )
            hit = hit or (size.unit is None and LENGTH.unit("us").from_si(size.value) in printed[:2])
        if hit:
            found.append(index)
    return found


def matching_tables(query: str, system: System) -> tuple[int, str]:
    """How many rows match, and their tables as HTML."""
    query = tidy(query)
    found = {name: indexes for name in catalog.names() if _squeezed(query) and (indexes := _matches(name, query))}
    parts = [
        table_html(name, system, indexes[:_MOST_ROWS])
        + (
            f"<p>{link(f'All {len(indexes)} rows', route(f'catalog/{name}'), 'button')}</p>"
            if indexes[_MOST_ROWS:]
            else ""
        )
        for name, indexes in found.items()
    ]
    return sum(map(len, found.values())), "".join(parts)


class CatalogPage(Page):
    title = "Catalog"

    def __init__(self, visit: Visit, name: str, query: str) -> None:
        super().__init__(visit)
        self.name, self.query = name, query[:80]

    def route(self) -> str:
        return route(f"catalog/{self.name}".rstrip("/"), {"q": self.query})

    def html(self) -> str:
        if self.query.strip():
            count, tables = matching_tables(self.query, self.visit.units)
            content = f'<p role="status">Rows found: {count}.</p>{tables}'
        elif self.name:
            content = (
                f'<div class="line">{link("← All tables", "#/catalog")}</div>{table_html(self.name, self.visit.units)}'
            )
        else:
            titled = sorted((catalog.table(name).title, name, catalog.table(name).source) for name in catalog.names())
            content = tiles((f"catalog/{name}", title, source) for title, name, source in titled)
            content += f'<p class="soft">Catalog version {catalog.version()}.</p>'
        return (
            '<div class="welcome"><h1>Catalog</h1>'
            f"{search_box(self.query, 'Find a row', 'XT30, 2 7/16, 100 mm, neoprene')}</div>{content}"
        )

    def on_input(self, name: str, text: str) -> None:
        self.query = text[:80]


def open_page(visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    if path and path[0] not in catalog.names():
        raise InputError({"catalog": "It has no such table."})
    return CatalogPage(visit, path[0] if path else "", values.get("q", ""))
