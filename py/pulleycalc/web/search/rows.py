"""Finds the catalog's rows for a query: by a part's number, by whole words, and by a size."""

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.catalog import Column, Printed
from pulleycalc.methods import bearing_units, hubs
from pulleycalc.quantities.reading import ReadError, read, tidy
from pulleycalc.quantities.units import INCH, LENGTH, same, within

from .figures import v_belt
from .words import IDLE, words

Matches = dict[str, list[int]]  # the indexes of the rows, by their table's name

_SIZE = re.compile(r'(?<![\w./-])((?:[0-9]+[ -])?[0-9]+/[0-9]+|[0-9]*[.,]?[0-9]+) ?(mm|inch|in|")?(?![\w/-])')
_SAME_THING = {"shaft": "bore", "bore": "shaft", "keyway": "key"}
_OF_HUBS = ("-hubs", "-keyways", "-insets")  # how their tables' names end
_PRINTED_TO = 0.0006 * INCH  # a table may give 3.937 for 3 15/16
_SHORTEST_START = 3  # letters of a word that is still being typed


class _Index(NamedTuple):
    title: frozenset[str]
    columns: list[frozenset[str]]
    rows: list[frozenset[str]]
    names: list[frozenset[str]]  # each row's whole cells, and the items of those that are lists


class _Size(NamedTuple):
    length: float
    unit: str
    bare: float | None  # the number itself, if it has no unit and so may be no length at all


def _squeezed(text: str) -> str:
    return re.sub(r"[\s-]", "", text.lower())


def _items(cells: Iterable[Printed]) -> frozenset[str]:
    texts = [cell for cell in cells if isinstance(cell, str)]
    return frozenset(_squeezed(item) for text in texts for item in (text, *re.split("[,;] | / ", text)))


@cache
def _index(name: str) -> _Index:
    table = catalog.table(name)
    return _Index(
        frozenset(words(f"{name} {table.title}")),
        [frozenset(words(f"{column.label} {column.unit}")) for column in table.columns],
        [frozenset(words(" ".join(cell for cell in row if isinstance(cell, str)))) for row in table.printed],
        [_items(row) for row in table.printed],
    )


def _named(name: str, tables: Iterable[str]) -> Matches:
    """The rows that go by this name."""
    name = _squeezed(name)
    return {
        table: [at for at, row in enumerate(catalog.table(table).printed) if name in _items(row[:1])]
        for table in tables
    }


def _by_part_number(query: str) -> Matches:
    """B60 is listed as section B, X250207 as XT25, and UCP208-24 as UC208."""
    if not re.search("[0-9]", query):
        return {}
    if (belt := v_belt(query)) and belt.row:
        return _named(belt.row, (name for name in catalog.names() if name.startswith("v-belt")))
    if part := hubs.decode(query):
        return _named(part.hub, (name for end in _OF_HUBS for name in catalog.names() if name.endswith(end)))
    if units := bearing_units.named(query):
        return _named(units[0].number.partition("-")[0], ("ball-bearings", "roller-bearings"))
    return {}


def _size_in(query: str) -> tuple[_Size | None, str]:
    """Its size, and the rest of it."""
    if not (found := _SIZE.search(query)):
        return None, query
    try:
        length = read(found[0], LENGTH, "us").value
    except ReadError:
        return None, query
    return _Size(
        length, "mm" if found[2] == "mm" else "in", None if found[2] else length / INCH
    ), f"{query[: found.start()]} {query[found.end() :]}"


def _rows_of_size(name: str, at: int, column: Column, size: _Size, is_named: bool) -> set[int]:
    """Rows that have this size in a column, or a range that holds it. `is_named` if the query names the column."""
    rows, printed = catalog.rows(name), catalog.table(name).printed
    found = set()
    if size.bare is not None and (is_named or at < 2):  # a row is known by its first figures
        cells = (row[at] for row in printed)
        found = {index for index, cell in enumerate(cells) if isinstance(cell, int | float) and same(cell, size.bare)}
    if column.unit not in ("in", "mm"):
        return found
    lengths = {index: length for index, row in enumerate(rows) if (length := row.get(column.key))}
    slack = _PRINTED_TO if is_named and column.unit == "in" else 1e-9
    found |= {index for index, length in lengths.items() if abs(length - size.length) <= slack}
    large_enough = [index for index, length in lengths.items() if within(size.length, length)]
    if column.key == "max_bore" and any(each.key == "min_bore" for each in catalog.table(name).columns):
        found |= {index for index in large_enough if within(rows[index]["min_bore"], size.length)}
    elif is_named and at == 0 and column.label.endswith(" to") and column.unit == size.unit:
        found |= set(large_enough[:1])
    return found


def _has(found: frozenset[str], word: str, is_begun: bool) -> bool:
    return word in found or (is_begun and any(each.startswith(word) for each in found))


def _with_size(name: str, asked: tuple[str, ...], size: _Size) -> list[int]:
    """`3 15/16 shaft`: a word that is not in the row names the table, or the column that has the size."""
    index, found = _index(name), set()
    for at, column in enumerate(catalog.table(name).columns):
        label = {word for word in asked if word in index.columns[at] or _SAME_THING.get(word) in index.columns[at]}
        rest = set(asked) - label - index.title
        is_elsewhere = not label and any(word in other for word in asked for other in index.columns)
        if not is_elsewhere and any(rest <= row for row in index.rows):
            found |= {row for row in _rows_of_size(name, at, column, size, bool(label)) if rest <= index.rows[row]}
    return sorted(found)


def _with_words(name: str, asked: tuple[str, ...], in_columns: bool, is_begun: bool) -> list[int]:
    """Rows that have every word, in themselves or in their table's title, or else in one column's heading."""
    index = _index(name)
    found = set()
    for heading in index.columns if in_columns else [frozenset[str]()]:
        rest = [word for word in asked if not _has(index.title | heading, word, is_begun and word == asked[-1])]
        for at, row in enumerate(index.rows):
            if all(_has(row, word, is_begun and word == asked[-1]) for word in rest):
                found.add(at)
    return sorted(found)


def _nonempty(matches: Matches) -> Matches:
    return {name: rows for name, rows in matches.items() if rows}


def _by_words(query: str) -> Matches:
    """A whole word is tried before the start of one, so that `sand` does not find sandstone."""
    size, rest = _size_in(query)
    asked = tuple(word for word in words(rest) if word not in IDLE) or (() if size else words(rest))
    if size:
        return _nonempty({name: _with_size(name, asked, size) for name in catalog.names()})
    tries = [(False, False), (True, False)] if asked else []
    if asked and len(asked[-1]) >= _SHORTEST_START and not asked[-1][-1].isdigit():
        tries.append((False, True))
    for in_columns, is_begun in tries:
        if found := _nonempty({name: _with_words(name, asked, in_columns, is_begun) for name in catalog.names()}):
            return found
    return {}


def matching_rows(query: str) -> Matches:
    """The rows for a query. Tables that have it as a row's name, or in their title, come first."""
    query = tidy(query).lower()
    if found := _nonempty(_by_part_number(query)):
        return found
    whole = _squeezed(query)
    found = _nonempty(
        {name: [at for at, row in enumerate(_index(name).names) if whole in row] for name in catalog.names()}
    )
    by_words = sorted(_by_words(query).items(), key=lambda each: _index(each[0]).title.isdisjoint(words(query)))
    for name, rows in by_words:
        found[name] = sorted({*found.get(name, ()), *rows})
    return found if whole else {}
