"""A conveyor's profile, from the side."""

import math
from collections.abc import Sequence
from itertools import pairwise

from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import DISTANCE, System
from pulleycalc.worksheet.figure import Figure, Point

_LEFT, _ACROSS, _TALLEST = 24, 432, 120
_FLATTEST = 30  # a long conveyor's hills are stretched to this height, or nobody would see them


def draw_profile(system: System, sections: Sequence[tuple[float, float]]) -> Figure:
    """Each section is a length along the belt and a lift, from the tail."""
    corners: list[Point] = [(0.0, 0.0)]
    for length, lift in sections:
        corners.append((corners[-1][0] + math.sqrt(length**2 - lift**2), corners[-1][1] + lift))
    top, bottom = max(y for _, y in corners), min(y for _, y in corners)
    scale = min(_ACROSS / corners[-1][0], _TALLEST / (top - bottom or 1e-9))
    stretch = 1
    if len(sections) > 1 and top > bottom:
        stretch = max(1, min(int(_FLATTEST / ((top - bottom) * scale)), 50))
    points = [(_LEFT + x * scale, 44 + (top - y) * scale * stretch) for x, y in corners]
    floor = max(y for _, y in points)
    figure = Figure(floor + 52, "To scale." if stretch == 1 else f"Heights are drawn {stretch} times as large.")
    figure.line([(x, y + 10) for x, y in points], "faint")
    labeled = -math.inf
    for number, (start, end) in enumerate(pairwise(points), 1):
        fields = f"s{number}.length s{number}.lift"
        figure.line((start, end), "belt", fields)
        middle = (start[0] + end[0]) / 2
        if len(sections) > 1 and middle - labeled > 22:
            figure.text(middle, (start[1] + end[1]) / 2 - 12, str(number), "middle strong", fields)
            labeled = middle
    for (x, y), name in ((points[0], "tail"), (points[-1], "head")):
        figure.circle((x, y + 5), 5, "part")
        figure.text(x, y + 27, name)
    length, lift = sum(length for length, _ in sections), corners[-1][1]
    rise = f"{show(abs(lift), DISTANCE, system)} {'up' if lift > 0 else 'down'}" if abs(lift) > 1e-9 else "ends level"
    figure.text(4, 14, f"{show(length, DISTANCE, system)} long, {rise}", "start")
    return figure
