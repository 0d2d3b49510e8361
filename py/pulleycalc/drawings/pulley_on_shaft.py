"""The picture of a pulley on a live shaft, from the side, with the rim cut away to show the hubs."""

from typing import NamedTuple

from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.figure import WIDTH
from pulleycalc.worksheet.picture import Sketch

# The heights of the shaft's axis and of the rows of dimensions, which keep the letters a finger apart.
AXIS = 88
ABOVE, BELOW = 14, 166
_RIM = 54  # the pulley's radius, which is not to scale
_LONGEST_OVERHANG = 0.4  # of the span. A longer one is drawn short, so that the pulley can still be seen


class Layout(NamedTuple):
    """The sizes to draw, in any one unit."""

    span: float
    face: float
    hub_centers: float  # zero for one hub in the middle
    diameter: float
    seat: float = 0.0  # a turndown's diameter
    shoulder: float = 0.0
    drive_end: float = 0.0  # its diameter, if it is smaller
    overhang: float = 0.0


class Styles(NamedTuple):
    """Each part's style, which marks it if it fails."""

    shaft: str = "steel"
    seats: str = "steel"
    drive_end: str = "steel"
    far_end: str = "steel"
    hubs: str = "part"
    bearings: str = "part"


class SideView:
    """Draws the parts, and then says where they are for the dimensions. The drive end is on the right."""

    def __init__(self, sketch: Sketch, layout: Layout) -> None:
        self.sketch = sketch
        self.layout = layout
        if layout.overhang > _LONGEST_OVERHANG * layout.span:
            sketch.is_to_scale = False
        self.overhang = min(layout.overhang, _LONGEST_OVERHANG * layout.span)
        self.stub = layout.diameter * 1.1
        self.scale = min(440 / (layout.span + 2 * (self.overhang + self.stub)), 36 / layout.diameter)
        self.radius = self._radius(layout.diameter)

    def ends(self, length: float) -> tuple[float, float]:
        """Where something so long starts and stops, if it is centered."""
        half = length * self.scale / 2
        return WIDTH / 2 - half, WIDTH / 2 + half

    def _radius(self, diameter: float) -> float:
        return max(diameter * self.scale / 2, 1.5)

    def _round(self, left: float, right: float, radius: float, style: str, field: str = "") -> None:
        self.sketch.box(left, AXIS - radius, right, AXIS + radius, style, field)

    def _pulley(self, hub_style: str) -> None:
        left, right = self.ends(self.layout.face)
        self._round(left, right, _RIM, "body", "face pulley_diameter")
        for x in dict.fromkeys(self.ends(self.layout.hub_centers)):
            self._round(x - 2, x + 2, _RIM, "steel")
            half = max(self.radius * 0.7, 4)
            self._round(x - half, x + half, self.radius * 1.7 + 3, hub_style, "hub_centers hub connection")

    def _shaft(self, styles: Styles) -> None:
        layout = self.layout
        left, right = self.ends(layout.span)
        seat = self._radius(layout.seat or layout.diameter)
        drive = min(self._radius(layout.drive_end), seat) if layout.drive_end else seat
        stub = self.stub * self.scale
        tip = right + stub + self.overhang * self.scale
        self._round(left - stub, left, seat, styles.far_end, "backstop_diameter")
        self._round(right, tip, drive, styles.drive_end, "coupling_diameter overhang torque")
        if layout.seat:
            self._round(left, right, seat, styles.seats, "turndown")
        inset = layout.shoulder * self.scale if layout.seat else 0
        self._round(left + inset, right - inset, self.radius, styles.shaft, "diameter shoulder fillet")
        half, housing = max(seat * 0.9, 5), seat * 1.7 + 5
        for x in (left, right):
            self.sketch.box(x - half, AXIS - housing, x + half, AXIS + housing + 6, styles.bearings, "bearing_centers")
            self.sketch.box(x - half - 4, AXIS + housing + 6, x + half + 4, AXIS + housing + 12, styles.bearings)
        self.sketch.line(((left - stub - 8, AXIS), (tip + 8, AXIS)), "axis")
        if self.overhang:
            x = tip - stub
            self.sketch.arrow((x, AXIS - drive - 34), (x, AXIS - drive), "pull", "overhung_load reducer_weight")

    def draw(self, styles: Styles, diameter: Field, load: Field) -> None:
        """The parts, with the letters of the shaft's diameter and its load."""
        self._pulley(styles.hubs)
        self._shaft(styles)
        layout = self.layout
        full_size_from = self.ends(layout.span - 2 * layout.shoulder if layout.seat else layout.span)[0]
        self.sketch.callout(diameter, (148, 49), (max(148, full_size_from + 4), AXIS - self.radius))
        top = AXIS + self.radius
        self.sketch.arrow((WIDTH / 2, top), (WIDTH / 2, AXIS + _RIM - 4), "pull", f"{load.key} t1 t2 wrap")
        self.sketch.letter(load, (WIDTH / 2 + 24, 116))

    def above(self, field: Field, length: float) -> None:
        self.sketch.across(field, *self.ends(length), ABOVE, AXIS - _RIM)

    def below(self, field: Field, left: float, right: float) -> None:
        self.sketch.across(field, left, right, BELOW, AXIS)
