"""Reading between and along a table's rows."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from pulleycalc.catalog import Row
from pulleycalc.quantities.units import within


def first_from(rows: Iterable[Row], key: str, value: float) -> Row | None:
    """Row = the first whose `key` ≥ `value`.

    Units: the column's. Valid: rising rows; None past the last. Source: our own rule, to err to the safe side.
    """
    return next((row for row in rows if within(value, row[key])), None)


def last_up_to(rows: Sequence[Row], key: str, value: float) -> Row | None:
    """Row = the last that has a `key` ≤ `value`.

    Units: the column's. Valid: rising rows; None before the first. Source: our own rule, to err to the safe side.
    """
    return next((row for row in reversed(rows) if row.get(key) is not None and within(row[key], value)), None)


def interpolate(points: Sequence[tuple[float, float]], x: float) -> float | None:
    """y = y0 + (y1 − y0)·(x − x0)/(x1 − x0), between the printed points.

    Units: the table's. Valid: rising x; None outside the points. Source: geometry.

    >>> interpolate([(0, 10), (2, 20)], 0.5), interpolate([(0, 10), (2, 20)], 3)
    (12.5, None)
    """
    for (x0, y0), (x1, y1) in pairwise(points):
        if within(x0, x) and within(x, x1):
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return None
