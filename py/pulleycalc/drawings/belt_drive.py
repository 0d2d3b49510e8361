"""An open belt round two pulleys."""

import math

from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import LENGTH, System
from pulleycalc.worksheet.figure import WIDTH, Figure, Point, arc


def belt_loop(left: Point, right: Point, r1: float, r2: float) -> list[Point]:
    lean = math.asin((r2 - r1) / (right[0] - left[0]))
    top = math.pi / 2 + lean
    loop = arc(left, r1, top, 2 * math.pi - top) + arc(right, r2, -top, top)
    return [*loop, loop[0]]


def draw_belt_drive(system: System, small: float, large: float, centers: float, label: str) -> Figure:
    figure = Figure(270, "To scale.")
    scale = min((WIDTH - 60) / (centers + (small + large) / 2), 180 / large)
    r1, r2 = small / 2 * scale, large / 2 * scale
    start = (WIDTH - centers * scale + r1 - r2) / 2
    left, right = (start, 122.0), (start + centers * scale, 122.0)
    for center, radius, value, field in ((left, r1, small, "small_diameter"), (right, r2, large, "large_diameter")):
        figure.circle(center, radius, "body", field)
        figure.span((center[0] - radius, 122), (center[0] + radius, 122), field)
        y = 114 if radius > 40 else 114 - int(radius)
        figure.text(center[0], y, f"Ø {show(value, LENGTH, system)}", field=field)
    figure.line(belt_loop(left, right, r1, r2), "belt", "belt_length")
    figure.text(WIDTH / 2, 16, label, "middle strong", "belt_length rated_power")
    figure.dimension(left[0], right[0], 250, f"centers {show(centers, LENGTH, system)}", "center_distance", 126)
    return figure
