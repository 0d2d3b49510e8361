"""Where to push on a V-belt with a pencil gauge."""

import math

from pulleycalc.worksheet.figure import WIDTH, Figure, Point, polar

from .two_pulleys import belt_loop

_TOP = 74  # room over the drive for the gauge and the span's dimension
_TALLEST = 180
_MARGIN = 40
_OVER_THE_SPAN = 46


def draw_gauge(small: float, large: float, centers: float, span: str, deflection: str, caption: str) -> Figure:
    """The drive to scale, turned so that its upper span is level. The sizes are in any one unit."""
    lean = math.asin((large - small) / (2 * centers))
    length = centers * math.cos(lean)
    width = length + large / 2 + max(small / 2, large / 2 - length)
    scale = min((WIDTH - 2 * _MARGIN) / width, _TALLEST / large)
    small_radius, large_radius = small / 2 * scale, large / 2 * scale
    right = (WIDTH + width * scale) / 2 - large_radius
    left = right - length * scale
    figure = Figure(_TOP + 2 * large_radius + 6, caption)

    hub = left, _TOP + small_radius
    for center, radius in ((hub, small_radius), ((right, _TOP + large_radius), large_radius)):
        figure.circle(center, radius, "body")
        figure.circle(center, min(radius / 3.5, 9), "steel")

    def turned(point: Point) -> Point:
        return polar(hub, math.hypot(*point), math.atan2(-point[1], point[0]) - lean)

    middle = (left + right) / 2
    pushed = middle, _TOP + length * scale / 64
    *around, closing = map(turned, belt_loop((0, 0), (centers * scale, 0), small_radius, large_radius))
    figure.line(((left, _TOP), (right, _TOP)), "dashed")
    figure.line([*around, pushed, closing], "belt")

    level = _TOP - _OVER_THE_SPAN - 6
    figure.dimension(left, right, level, f"Span {span}", origin=_TOP)
    figure.box(middle - 4, level + 8, middle + 4, _TOP - 20, "steel")
    figure.arrow((middle, _TOP - 20), (middle, pushed[1] - 3))
    figure.text(middle - 10, _TOP - 24, "Gauge", "end")
    figure.text(middle + 10, _TOP - 24, deflection, "start strong")
    return figure
