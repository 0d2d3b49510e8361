"""Graphs and bar charts."""

import math
from collections.abc import Sequence

from pulleycalc.quantities.notation import digits, show
from pulleycalc.quantities.units import Dimension, System
from pulleycalc.worksheet.figure import WIDTH, Figure, Point

_LEFT, _RIGHT = 66.0, WIDTH - 22.0


def _ticks(top: float) -> list[float]:
    """Round numbers from zero to at least `top`."""
    top = max(top, 1e-9)
    decade = 10.0 ** math.floor(math.log10(top / 5))
    step = next(decade * each for each in (1, 2, 5, 10, 20) if decade * each * 5 >= top)
    return [step * index for index in range(math.ceil(top / step - 1e-9) + 1)]


class Plot:
    """Axes from zero, between the heights `top` and `bottom` of a figure. Values go in as SI."""

    def __init__(
        self,
        figure: Figure,
        system: System,
        x: tuple[str, Dimension, float],
        y: tuple[str, Dimension, float],
        top: float = 28,
        bottom: float = 230,
        headroom: float = 12,
    ) -> None:
        self.figure, self.top, self.bottom = figure, top, bottom
        x_unit, y_unit = x[1].unit(system), y[1].unit(system)
        across, up = _ticks(x[2] / x_unit.factor), _ticks(y[2] / y_unit.factor)
        self.width, self.height = across[-1] * x_unit.factor, up[-1] * y_unit.factor
        for tick in up:
            level = self.at(0, tick * y_unit.factor)[1]
            figure.line(((_LEFT, level), (_RIGHT, level)), "faint" if tick else "thin")
            figure.text(_LEFT - 6, level + 4, digits(tick, system=system), "end")
        for tick in across:
            place = self.at(tick * x_unit.factor, 0)[0]
            figure.line(((place, bottom), (place, bottom + 4)))
            figure.text(place, bottom + 18, digits(tick, system=system))
        figure.text(_LEFT, top - headroom, f"{y[0]}, {y_unit.label}", "start strong")
        figure.text(_RIGHT, bottom + 35, f"{x[0]}, {x_unit.label}", "end strong")

    def at(self, x: float, y: float) -> Point:
        rise = min(y / self.height, 1)
        return _LEFT + (_RIGHT - _LEFT) * x / self.width, self.bottom - (self.bottom - self.top) * rise

    def curve(self, points: Sequence[Point], field: str = "") -> None:
        """A curve that starts above the top comes in from the edge."""
        first = next((index for index, (_, y) in enumerate(points) if y <= self.height), 0)
        shown = list(points[first:])
        if first:
            (x0, y0), (x1, y1) = points[first - 1 : first + 1]
            shown.insert(0, (x1 + (x0 - x1) * (self.height - y1) / (y0 - y1), self.height))
        self.figure.line([self.at(x, y) for x, y in shown], "plot", field)

    def level(self, y: float, label: str, field: str = "") -> None:
        height = self.at(0, y)[1]
        self.figure.line(((_LEFT, height), (_RIGHT, height)), "force dashed", field)
        self.figure.text(_RIGHT, height - 6, label, "end", field)

    def mark(self, x: float, y: float, label: str, field: str = "", left: bool = False, below: bool = False) -> None:
        across, height = self.at(x, y)
        self.figure.circle((across, height), 4.5, "part", field)
        place = across + (-8 if left else 8), height + (21 if below else -9)
        self.figure.text(*place, label, "end" if left else "start", field)


def draw_bars(system: System, dimension: Dimension, bars: Sequence[tuple[str, float, str]], caption: str) -> Figure:
    """Each bar is a label, a signed value and the inputs that it stands for. The last is their total."""
    figure = Figure(38 * len(bars) + 6, caption)
    low, high = min(0, *(bar[1] for bar in bars)), max(0, *(bar[1] for bar in bars))
    scale = (WIDTH - 20) / (high - low or 1)
    zero = 10 - low * scale
    for index, (label, value, field) in enumerate(bars):
        y, total = 38 * index + 16, index == len(bars) - 1
        figure.text(10, y, label, "start strong" if total else "start", field)
        figure.text(WIDTH - 10, y, show(value, dimension, system), "end strong", field)
        figure.box(zero, y + 5, zero + value * scale, y + 17, "part" if total else "shade", field)
    return figure
