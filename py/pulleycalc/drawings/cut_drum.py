"""The picture of a drum pulley that is cut open along its shaft, and the places for its letters."""

from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.figure import WIDTH, Point
from pulleycalc.worksheet.picture import Sketch

AXIS = 90.0
TOP_ROW, BOTTOM_ROW = 14.0, 166.0  # for level dimensions
_THINNEST = 1.5  # half the thinnest plate that can be seen on a phone


class CutDrum:
    """Sizes go in as they are, and the class keeps the scale. Everything is centered on the sheet."""

    def __init__(self, sketch: Sketch, length: float, diameter: float, height: float = 112) -> None:
        self.sketch = sketch
        self.scale = min(256 / length, height / diameter)

    def half(self, size: float) -> float:
        return max(size / 2 * self.scale, _THINNEST)

    def ends(self, length: float) -> tuple[float, float]:
        return WIDTH / 2 - self.half(length), WIDTH / 2 + self.half(length)

    def block(self, x: float, width: float, diameter: float, style: str, field: str = "") -> None:
        """Something round that is centered at `x`."""
        across, up = self.half(width), self.half(diameter)
        self.sketch.box(x - across, AXIS - up, x + across, AXIS + up, style, field)

    def rim(self, face: float, diameter: float, wall: float, style: str, field: str) -> None:
        self.block(WIDTH / 2, face, diameter, "body")
        left, right = self.ends(face)
        outside = self.half(diameter)
        inside = max(outside - 2 * self.half(wall), 0)
        for side in (-1, 1):
            self.sketch.box(left, AXIS + side * outside, right, AXIS + side * inside, style, field)

    def discs(
        self, centers: float, hub: float, bore: float, at_hub: float, at_rim: float, style: str, field: str
    ) -> None:
        """Both end discs, from the hub's diameter out to the rim's bore."""
        edge = [(self.half(at_rim), self.half(bore)), (self.half(at_hub), self.half(hub))]
        edge += [(across, -up) for across, up in reversed(edge)]
        outline = edge + [(-across, up) for across, up in reversed(edge)]
        for x in self.ends(centers):
            self.sketch.area([(x + across, AXIS + up) for across, up in outline], style, field)

    def hubs(self, centers: float, diameter: float, width: float) -> None:
        for x in self.ends(centers):
            self.block(x, width, diameter, "part", "hub_diameter")

    def shaft(self, bearing_centers: float, diameter: float) -> Point:
        """The shaft in its bearings. Returns its left end."""
        width = min(0.7 * diameter, 16 / self.scale)
        for x in self.ends(bearing_centers):
            self.block(x, width, min(1.9 * diameter, diameter + 24 / self.scale), "part", "bearing_centers")
        length = bearing_centers + width + 12 / self.scale
        self.block(WIDTH / 2, length, diameter, "steel", "shaft_diameter")
        return self.ends(length)[0], AXIS

    def diameter(self, field: Field, diameter: float, length: float) -> None:
        """A diameter's dimension, to the right of everything. The part is `length` long."""
        dimension_diameter(self.sketch, field, self.half(diameter), 424, self.ends(length)[1])

    def upper_callout(self, field: Field, tip: Point) -> None:
        self.sketch.callout(field, (48, 24), tip, "below")

    def lower_callout(self, field: Field, tip: Point) -> None:
        self.sketch.callout(field, (48, 122), tip, "below")


def dimension_diameter(
    sketch: Sketch, field: Field, radius: float, x: float, origin: float, axis: float = AXIS
) -> None:
    """An upright dimension about an axis. Its figure is under its letter, to save width."""
    for y in (axis - radius, axis + radius):
        sketch.line(((origin, y), (x + 5, y)), "witness", field.key)
    sketch.span((x, axis - radius), (x, axis + radius), field.key)
    sketch.letter(field, (x, axis - 6 if radius > 38 else axis + radius + 16), "below")
