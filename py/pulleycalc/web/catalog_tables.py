"""The catalog's tables as HTML, whole or only the rows that match a query."""

from collections.abc import Mapping, Sequence

from pulleycalc import catalog
from pulleycalc.catalog import Column, Printed
from pulleycalc.quantities.notation import digits, fraction, show_cell
from pulleycalc.quantities.units import Quantity, System
from pulleycalc.render.markup import Html, escape, join, markup
from pulleycalc.render.route import route
from pulleycalc.render.widgets import bullets, html_table, link

_MOST_ROWS = 40  # of one table, in a search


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


def tables_html(matches: Mapping[str, list[int]], system: System) -> Html:
    """The rows that a search has found, by table."""
    parts = []
    for name, indexes in matches.items():
        parts.append(table_html(name, system, indexes[:_MOST_ROWS]))
        if len(indexes) > _MOST_ROWS:
            parts.append(markup("<p>{}</p>", link("Show the whole table", route(f"catalog/{name}"), "button")))
    return join(parts)
