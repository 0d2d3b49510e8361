"""The tension along a belt, a line for each case."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from pulleycalc.quantities.units import DISTANCE, FORCE, System
from pulleycalc.worksheet.figure import Figure

from .plot import Plot

_STYLES = 6  # the style sheet has this many pairs of a color and a dash
_TOP, _BOTTOM, _KEY = 46, 236, 294


class Line(NamedTuple):
    name: str
    tensions: Sequence[float]  # by point
    transient: bool


def _mark_pulleys(plot: Plot, distances: Sequence[float], pulleys: Sequence[tuple[str, int]]) -> None:
    """Pulleys that are too close to tell apart share a label."""
    groups: list[tuple[float, list[str]]] = []
    for name, point in sorted(pulleys, key=lambda pulley: pulley[1]):
        x = plot.at(distances[point], 0)[0]
        plot.figure.line(((x, _TOP - 4), (x, _BOTTOM)), "axis")
        if groups and x - groups[-1][0] < 14 + 8 * len(name + groups[-1][1][-1]):
            groups[-1][1].append(name)
        else:
            groups.append((x, [name]))
    for x, names in groups:
        label = f"{names[0]}–{names[-1]}" if len(names) > 2 else ", ".join(names)
        plot.figure.text(x, _TOP - 9, label, "middle strong")


def draw_tension(
    system: System, distances: Sequence[float], lines: Sequence[Line], pulleys: Sequence[tuple[str, int]]
) -> Figure:
    """Each pulley is a mark and the index of its point. The distances run from the tail, around the whole loop."""
    rows = math.ceil(len(lines) / 2)
    caption = "Belt tension from the tail to the head and back. The pulleys are marked along the top."
    figure = Figure(_KEY - 10 + 19 * rows, caption)
    highest = max(max(line.tensions) for line in lines)
    plot = Plot(
        figure, system, ("along the belt", DISTANCE, distances[-1]), ("tension", FORCE, highest), _TOP, _BOTTOM, 30
    )
    _mark_pulleys(plot, distances, pulleys)
    for index, line in enumerate(lines):
        style = f"case case{index % _STYLES}{' brief' if line.transient else ''}"
        figure.line([plot.at(x, max(y, 0)) for x, y in zip(distances, line.tensions, strict=True)], style)
        column, row = divmod(index, rows)
        x, y = 6 + 238 * column, _KEY + 19 * row
        figure.line(((x, y - 4), (x + 30, y - 4)), style)
        figure.text(x + 36, y, line.name, "start")
    return figure
