"""Reading between and along a table's rows."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from pulleycalc.catalog import Row
from pulleycalc.quantities.units import within


def first_from(rows: Iterable[Row], key: str, value: float) -> Row | None:
    """The first row whose `key` is at least `value`."""
    return next((row for row in rows if within(value, row[key])), None)


def last_up_to(rows: Sequence[Row], key: str, value: float) -> Row | None:
    """The last row that has a `key` of at most `value`."""
    return next((row for row in reversed(rows) if row.get(key) is not None and within(row[key], value)), None)


def interpolate(points: Sequence[tuple[float, float]], x: float) -> float | None:
    """A straight line between the printed points, and None outside them.

    >>> interpolate([(0, 10), (2, 20)], 0.5), interpolate([(0, 10), (2, 20)], 3)
    (12.5, None)
    """
    for (x0, y0), (x1, y1) in pairwise(points):
        if within(x0, x) and within(x, x1):
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return None
