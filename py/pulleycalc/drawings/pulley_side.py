"""The picture of a pulley from the side, on its shaft and bearings."""

from enum import Enum, auto
from typing import NamedTuple

from pulleycalc.quantities.notation import fraction, show
from pulleycalc.quantities.units import INCH, LENGTH, SIZE
from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.figure import WIDTH, Point
from pulleycalc.worksheet.picture import Sketch

_AXIS = 90
_TALLEST = 112
_BESIDE = 92  # at each end of the shaft, for a letter and its figure
_CROWN = 4  # far more than the real one, which would not show
_LAGGING = 4


class Sizes(NamedTuple):
    """In any one unit."""

    diameter: float
    face: float
    shaft: float
    centers: float
    seat: float  # the shaft's size in its bearings
    housing: float  # along the shaft
    far_end: float  # from the bearing's center to the tip
    drive_end: float


class Grooves(Enum):
    VEES = auto()
    DIAMONDS = auto()
    RINGS = auto()


class Look(NamedTuple):
    is_wing: bool = False
    has_one_hub: bool = False
    is_crowned: bool = False
    is_lagged: bool = False
    pattern: Grooves | None = None
    is_keyed: bool = False


class Marks(NamedTuple):
    """Each part's style, which says whether it fails."""

    shell: str = "body"
    hubs: str = "part"
    shaft: str = "steel"
    bearings: str = "part"


class Fields(NamedTuple):
    diameter: Field
    face: Field
    shaft: Field
    centers: Field
    shell: str  # the keys that light up each part
    lagging: str
    hubs: str


def _outline(left: float, right: float, radius: float, crown: float) -> list[Point]:
    top = [(left, radius - crown), ((left + right) / 2, radius), (right, radius - crown)]
    return [(x, _AXIS - y) for x, y in top] + [(x, _AXIS + y) for x, y in reversed(top)]


def _draw_wings(
    sketch: Sketch, left: float, right: float, radius: float, crown: float, marks: Marks, keys: str
) -> None:
    """The bars that the belt runs on, in front of the cone that sheds what falls between them."""
    sketch.area(_outline(left, right, radius, crown), "blank", keys)
    sketch.area(_outline(left, right, 0.85 * radius, 0.5 * radius), marks.shell, keys)
    half = max(radius / 18, 1)
    for share in (-1, -0.72, -0.26, 0.26, 0.72, 1):
        middle, end = _AXIS + share * (radius - half), _AXIS + share * (radius - half - crown)
        bar = [(left, end), ((left + right) / 2, middle), (right, end)]
        sketch.area([(x, y - half) for x, y in bar] + [(x, y + half) for x, y in reversed(bar)], "part", keys)


def _draw_grooves(sketch: Sketch, left: float, right: float, radius: float, pattern: Grooves, keys: str) -> None:
    middle, rise = (left + right) / 2, radius * 0.55
    if pattern is Grooves.RINGS:
        for step in range(1, 6):
            x = left + (right - left) * step / 6
            sketch.line(((x, _AXIS - radius), (x, _AXIS + radius)), "witness", keys)
        return
    for step in range(4):
        y = _AXIS - radius + (2 * radius - rise) * step / 3
        sketch.line(((left, y + rise), (middle, y), (right, y + rise)), "witness", keys)
        if pattern is Grooves.DIAMONDS:
            sketch.line(((left, y), (middle, y + rise), (right, y)), "witness", keys)


def _draw_shell(
    sketch: Sketch, left: float, right: float, radius: float, look: Look, marks: Marks, fields: Fields
) -> None:
    crown = min(_CROWN, radius / 5) if look.is_crowned else 0
    if look.is_lagged:
        sketch.area(_outline(left, right, radius + _LAGGING, crown), "rubber", fields.lagging)
    if look.is_wing:
        return _draw_wings(sketch, left, right, radius, crown, marks, fields.shell)
    sketch.area(_outline(left, right, radius, crown), marks.shell, fields.shell)
    if look.pattern:
        _draw_grooves(sketch, left, right, radius - crown, look.pattern, fields.lagging)
    if look.has_one_hub:
        middle = (left + right) / 2
        sketch.box(middle - 2, _AXIS - radius, middle + 2, _AXIS + radius, "dashed", fields.shell)


def _draw_bearing(sketch: Sketch, x: float, half: float, seat: float, style: str, keys: str) -> None:
    radius = min(1.6 * seat + 4, 46)
    sketch.box(x - half - 2, _AXIS + radius, x + half + 2, _AXIS + radius + 5, style, keys)
    cut = min(half / 2, 4)
    top = [(x - half, cut), (x - half + cut, 0), (x + half - cut, 0), (x + half, cut)]
    body = [(at, _AXIS - radius + drop) for at, drop in top]
    sketch.area([*body, (x + half, _AXIS + radius), (x - half, _AXIS + radius)], style, keys)


def draw_pulley_side(sketch: Sketch, sizes: Sizes, look: Look, marks: Marks, fields: Fields) -> None:
    """The drive end is on the right."""
    far_end, drive_end = (max(end, sizes.housing / 2) for end in (sizes.far_end, sizes.drive_end))
    length = max(far_end + sizes.centers + drive_end, sizes.face)
    size = sketch.size(fields.diameter)
    is_a_fraction = size and sketch.units == "us" and fraction(size / INCH)
    figure = show(size, SIZE if is_a_fraction else LENGTH, sketch.units) if size else ""
    before = max(_BESIDE, 40 + 10 * len(figure))
    scale = min((WIDTH - before - _BESIDE) / length, _TALLEST / max(sizes.diameter, 2 * sizes.shaft))
    start = (before + WIDTH - _BESIDE - length * scale) / 2
    near = start + far_end * scale
    far = near + sizes.centers * scale
    left, right = ((near + far + sign * sizes.face * scale) / 2 for sign in (-1, 1))
    tips = near - sizes.far_end * scale, far + sizes.drive_end * scale
    radius, shaft, seat = (max(size * scale / 2, 1.5) for size in (sizes.diameter, sizes.shaft, sizes.seat))
    housing = max(sizes.housing * scale / 2, 2)

    sketch.box(tips[0], _AXIS - seat, tips[1], _AXIS + seat, marks.shaft, f"{fields.shaft.key} shaft_length turndown")
    if seat < shaft:
        sketch.box(near + housing, _AXIS - shaft, far - housing, _AXIS + shaft, marks.shaft, fields.shaft.key)
    if look.is_keyed:
        sketch.box((far + housing + tips[1]) / 2, _AXIS - seat / 3, tips[1], _AXIS + seat / 3, "blank")
    hub = min(1.9 * shaft, 0.8 * radius)
    if not look.has_one_hub:
        sketch.box(left - 4, _AXIS - hub, right + 4, _AXIS + hub, marks.hubs, fields.hubs)
    _draw_shell(sketch, left, right, radius, look, marks, fields)
    is_failing = "failing" in marks.shaft
    if is_failing or seat < shaft:  # most of it is inside the pulley
        sketch.box(left, _AXIS - shaft, right, _AXIS + shaft, marks.shaft if is_failing else "dashed", fields.shaft.key)
    if look.has_one_hub:
        middle = (left + right) / 2
        sketch.box(middle - shaft, _AXIS - hub, middle + shaft, _AXIS + hub, marks.hubs, fields.hubs)
    for x in (near, far):
        _draw_bearing(sketch, x, housing, seat, marks.bearings, f"{fields.centers.key} bearing")

    x = start - 18
    for y in (_AXIS - radius, _AXIS + radius):
        sketch.line((((left + right) / 2, y), (x - 5, y)), "witness", fields.diameter.key)
    sketch.span((x, _AXIS - radius), (x, _AXIS + radius), fields.diameter.key)
    sketch.letter(fields.diameter, (x, _AXIS), "left", figure)
    sketch.across(fields.face, left, right, 14, _AXIS - radius)
    at_hub = right - min(12, (right - left) / 2), _AXIS - shaft  # where it is measured, if its ends are turned down
    y, tip = (_AXIS - 26, at_hub) if seat < shaft else (_AXIS, (tips[1], _AXIS))
    sketch.callout(fields.shaft, (start + length * scale + 38, y), tip, "above")
    sketch.across(fields.centers, near, far, 166, _AXIS)
