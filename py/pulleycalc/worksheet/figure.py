"""A drawing as plain shapes, on a sheet 480 wide with y downward."""

import math
from collections.abc import Iterable
from typing import NamedTuple

Point = tuple[float, float]
WIDTH = 480


class Shape(NamedTuple):
    kind: str  # line, area, circle, text or letter
    points: tuple[Point, ...]
    style: str
    field: str = ""  # the inputs it stands for: it lights up while one has the focus
    text: str = ""
    size: float = 0.0  # a circle's radius


def polar(center: Point, radius: float, angle: float) -> Point:
    """The point at `angle`, counterclockwise from the right as the reader sees it."""
    return center[0] + radius * math.cos(angle), center[1] - radius * math.sin(angle)


def arc(center: Point, radius: float, start: float, end: float) -> list[Point]:
    count = max(2, int(abs(end - start) * 7))
    return [polar(center, radius, start + (end - start) * index / count) for index in range(count + 1)]


class Figure:
    def __init__(self, height: float, caption: str) -> None:
        self.height = height
        self.caption = caption
        self.shapes: list[Shape] = []

    def line(self, points: Iterable[Point], style: str = "thin", field: str = "") -> None:
        self.shapes.append(Shape("line", tuple(points), style, field))

    def area(self, points: Iterable[Point], style: str, field: str = "") -> None:
        self.shapes.append(Shape("area", tuple(points), style, field))

    def box(self, x1: float, y1: float, x2: float, y2: float, style: str, field: str = "") -> None:
        self.area(((x1, y1), (x2, y1), (x2, y2), (x1, y2)), style, field)

    def circle(self, center: Point, radius: float, style: str, field: str = "") -> None:
        self.shapes.append(Shape("circle", (center,), style, field, size=radius))

    def text(self, x: float, y: float, text: str, style: str = "middle", field: str = "", pitch: float = 8.2) -> None:
        """A label, moved sideways if it would run off the sheet. `pitch` is the width of one of its letters."""
        width = pitch * len(text)
        before = 0.0  # how much of it lies to the left of x
        if "middle" in style:
            before = width / 2
        elif "end" in style:
            before = width
        x = max(before + 2, min(x, WIDTH - 2 - width + before))
        self.shapes.append(Shape("text", ((x, y),), style, field, text))

    def _head(self, start: Point, tip: Point, size: float, style: str, field: str) -> None:
        back = math.atan2(tip[1] - start[1], start[0] - tip[0])
        self.area((tip, polar(tip, size, back + 0.35), polar(tip, size, back - 0.35)), f"{style} head", field)

    def arrow(self, start: Point, tip: Point, style: str = "force", field: str = "") -> None:
        self.line((start, tip), style, field)
        self._head(start, tip, 10, style, field)

    def span(self, start: Point, end: Point, field: str = "") -> None:
        """A dimension line with an arrowhead at each end."""
        self.line((start, end), "dim", field)
        size = min(7, math.dist(start, end) / 2.5)
        self._head(start, end, size, "dim", field)
        self._head(end, start, size, "dim", field)

    def dimension(
        self, x1: float, x2: float, y: float, text: str, field: str = "", origin: float | None = None
    ) -> None:
        """A horizontal dimension, with witness lines from the height `origin`."""
        if origin is not None:
            past = y + math.copysign(4, y - origin)
            for x in (x1, x2):
                self.line(((x, origin), (x, past)), "witness", field)
        self.span((x1, y), (x2, y), field)
        self.text((x1 + x2) / 2, y - 5, text, field=field)
