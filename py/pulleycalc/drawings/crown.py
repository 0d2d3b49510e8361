"""The picture of a crowned pulley with a straightedge on it."""

from pulleycalc.worksheet.figure import Point
from pulleycalc.worksheet.picture import Sketch

LEFT, MIDDLE, RIGHT = 40.0, 184.0, 328.0
PEAK, AXIS, BOTTOM = 52.0, 89.0, 126.0
_DROP = 15.0  # of the ends. A real crown would be too small to see
_BLADE = 10.0


class CrownedPulley:
    """The pulley from the side. `share` is one taper's share of the face, and is zero for a flat face."""

    def __init__(self, sketch: Sketch, share: float, is_arc: bool) -> None:
        self.sketch = sketch
        self.run = (RIGHT - LEFT) * share
        drop = _DROP if share else 0.0
        self.edge = PEAK + drop
        self.outline: list[Point] = [
            (LEFT, self.edge),
            (LEFT + self.run, PEAK),
            (RIGHT - self.run, PEAK),
            (RIGHT, self.edge),
        ]
        if is_arc:
            self.outline = [
                (LEFT + (RIGHT - LEFT) * step / 12, PEAK + drop * (step / 6 - 1) ** 2) for step in range(13)
            ]

    def draw(self, style: str) -> None:
        self.sketch.box(LEFT - 30, AXIS - 7, RIGHT + 30, AXIS + 7, "steel")
        underside = [(x, 2 * AXIS - y) for x, y in reversed(self.outline)]
        self.sketch.area(self.outline + underside, style, "profile")
        if 0 < self.run < MIDDLE - LEFT:
            for x in (LEFT + self.run, RIGHT - self.run):
                self.sketch.line(((x, PEAK), (x, BOTTOM)), "faint", "crown_length")

    def straightedge(self, is_on_taper: bool) -> Point:
        """Lay it level, or along the left taper. Returns the middle of the gap at the right end."""
        tilt = self.edge - PEAK if is_on_taper else 0.0

        def under(x: float) -> float:
            return PEAK - tilt * (x - MIDDLE) / (MIDDLE - LEFT)

        falling = [point for point in self.outline if point[0] >= RIGHT - self.run]
        self.sketch.area([*falling, (RIGHT, under(RIGHT))], "shade", "gap")
        start, end = LEFT - 6, RIGHT + 6
        corners = ((start, under(start)), (end, under(end)), (end, under(end) - _BLADE), (start, under(start) - _BLADE))
        self.sketch.area(corners, "part")
        return RIGHT, (under(RIGHT) + self.edge) / 2
