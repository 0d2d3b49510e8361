"""A drawing as plain geometry. It is at real size, in inches or millimeters, and y is up."""

from enum import StrEnum
from typing import Literal, NamedTuple

Point = tuple[float, float]
Align = Literal["start", "middle", "end"]

# In millimeters. With margins of 10 mm it fits both Letter and A4.
SHEET_WIDTH, SHEET_HEIGHT = 256.0, 186.0
HATCH_PITCH, ARROW = 0.9, 1.8


class Layer(StrEnum):
    PULLEY = "PULLEY"
    LAGGING = "LAGGING"
    SHAFT = "SHAFT"
    KEYSEATS = "KEYSEATS"
    BEARINGS = "BEARINGS"
    CENTERS = "CENTERS"
    HATCH = "HATCH"
    DIMENSIONS = "DIMENSIONS"
    NOTES = "NOTES"
    BORDER = "BORDER"

    @property
    def weight(self) -> float:
        """Of its lines, in millimeters on paper."""
        if self in (Layer.PULLEY, Layer.SHAFT, Layer.BORDER):
            return 0.3
        return 0.18 if self in (Layer.LAGGING, Layer.KEYSEATS, Layer.BEARINGS) else 0.13

    @property
    def dashes(self) -> tuple[float, ...]:
        """Dash, gap, dash, gap, in millimeters on paper."""
        return (5, 0.8, 0.8, 0.8) if self is Layer.CENTERS else ()


class Line(NamedTuple):
    layer: Layer
    points: tuple[Point, ...]
    closed: bool = False


class Circle(NamedTuple):
    layer: Layer
    center: Point
    radius: float


class Arc(NamedTuple):
    layer: Layer
    center: Point
    radius: float
    start: float  # degrees, counterclockwise to `end`
    end: float


class Hatch(NamedTuple):
    layer: Layer
    points: tuple[Point, ...]
    angle: float | None  # of its lines, in degrees. None fills it


class Text(NamedTuple):
    layer: Layer
    at: Point  # on the baseline
    text: str  # one line, with no control characters
    size: float  # of the font's em
    align: Align = "start"
    bold: bool = False
    upward: bool = False  # it reads from the right of the sheet


Mark = Line | Circle | Arc | Hatch | Text


class Dimension(NamedTuple):
    name: str
    start: Point
    end: Point
    vertical: bool
    through: Point  # where the dimension line meets the extension line of `end`
    label: Text
    marks: tuple[Mark, ...]  # its lines and arrowheads

    @property
    def value(self) -> float:
        axis = 1 if self.vertical else 0
        return abs(self.end[axis] - self.start[axis])


Shape = Mark | Dimension


class Logo(NamedTuple):
    """An image, and the box that it is centered in, in millimeters on paper. A DXF file does without it."""

    address: str
    left: float
    bottom: float
    width: float
    height: float


class ShopDrawing(NamedTuple):
    title: str
    description: str  # for someone who cannot see it
    unit: Literal["in", "mm"]
    scale: float  # 12 is 1:12
    shapes: tuple[Shape, ...]
    logo: Logo | None = None

    @property
    def paper(self) -> float:
        """The real length that a millimeter of paper stands for."""
        return per_paper_mm(self.unit, self.scale)

    @property
    def dimensions(self) -> dict[str, Dimension]:
        return {shape.name: shape for shape in self.shapes if isinstance(shape, Dimension)}

    @property
    def marks(self) -> list[Mark]:
        """Everything that is seen, with the dimensions taken apart."""
        found: list[Mark] = []
        for shape in self.shapes:
            found += [*shape.marks, shape.label] if isinstance(shape, Dimension) else [shape]
        return found


def per_paper_mm(unit: str, scale: float) -> float:
    return scale / 25.4 if unit == "in" else scale
