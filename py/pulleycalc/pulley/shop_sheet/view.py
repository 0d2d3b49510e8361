"""Where a view is on the paper."""

from typing import NamedTuple

from pulleycalc.drawings.drafting.shapes import Point
from pulleycalc.quantities.units import MM


class View(NamedTuple):
    """Its origin is the middle of the pulley."""

    x: float
    y: float
    scale: float

    def size(self, length: float) -> float:
        return length / MM / self.scale

    def at(self, x: float, y: float) -> Point:
        return self.x + self.size(x), self.y + self.size(y)
