"""A hub on its shaft, from the end."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from pulleycalc.worksheet.figure import Figure, Point, polar


class Ring(NamedTuple):
    diameter: float
    label: str
    style: str
    field: str = ""


class EndView:
    """Concentric circles to scale, largest first, each with a leader to its label."""

    center: Point = (130.0, 125.0)

    def __init__(self, rings: Sequence[Ring], caption: str = "From the end, to scale.") -> None:
        self.figure = Figure(250, caption)
        self.scale = 228 / max(ring.diameter for ring in rings)
        for ring in rings:
            self.figure.circle(self.center, ring.diameter * self.scale / 2, ring.style, ring.field)
        labeled = [ring for ring in rings if ring.label]
        for index, ring in enumerate(labeled):
            y = 125 + 44 * (index - (len(labeled) - 1) / 2)
            edge = polar(self.center, ring.diameter * self.scale / 2, math.atan2(125 - y, 110))
            self.figure.line((edge, (252, y), (262, y)), "dim", ring.field)
            self.figure.text(268, y + 4, ring.label, "start", ring.field)

    def bolts(self, count: int, circle: float, diameter: float) -> None:
        for index in range(count):
            at = polar(self.center, circle * self.scale / 2, math.pi / 2 + (index + 0.5) * 2 * math.pi / count)
            self.figure.circle(at, diameter * self.scale / 2, "blank")

    def key(self, bore: float, width: float, height: float, depth: float) -> None:
        x, floor = self.center[0], self.center[1] - (bore / 2 - depth) * self.scale
        half = width * self.scale / 2
        self.figure.box(x - half, floor, x + half, floor - height * self.scale, "blank", "keyed")
