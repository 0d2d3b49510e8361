"""A troughed belt and its load, cut across."""

import math
from typing import NamedTuple

from pulleycalc.methods import capacity
from pulleycalc.quantities.notation import percent, show, trade_size
from pulleycalc.quantities.units import ANGLE, AREA, DEGREE, LENGTH, System
from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.figure import WIDTH, Figure, Point, arc, polar
from pulleycalc.worksheet.picture import Sketch

_SPAN = 400  # of the sheet, for the belt laid flat
_ROLL = 24  # a roll's diameter, which is not known and so not to scale
_TOP = 34
_MIDDLE = 172  # of the belt in the picture, which has the incline beside it


class CrossSection(NamedTuple):
    belt_width: float
    loaded_width: float  # when full
    center_roll: float
    trough_angle: float
    surcharge_angle: float
    method: str


def _area(section: CrossSection, loaded: float) -> float:
    roll = min(section.center_roll, loaded)
    top = capacity.top_width(loaded, roll, section.trough_angle)
    heap = capacity.HEAPS[section.method](top, section.surcharge_angle)
    return heap + capacity.trough_area(loaded, roll, top, section.trough_angle)


def _width_holding(section: CrossSection, area: float) -> float:
    """The loaded width of a part load. One that overflows stops at the belt's edges."""
    low, high = 0.0, section.belt_width
    for _ in range(14):
        middle = (low + high) / 2
        low, high = (middle, high) if _area(section, middle) < area else (low, middle)
    return high


def _along_belt(section: CrossSection, width: float) -> list[Point]:
    """The middle `width` of the belt, from left to right, with y upward from the trough's bottom."""
    flat = min(section.center_roll, width) / 2
    wing = width / 2 - flat
    x, y = flat + wing * math.cos(section.trough_angle), wing * math.sin(section.trough_angle)
    return [(-x, y), (-flat, 0), (flat, 0), (x, y)]


def _heap_height(section: CrossSection, half: float, x: float) -> float:
    angle = section.surcharge_angle
    if section.method == "din":
        return (half - abs(x)) * math.tan(2 * angle / 3)
    if section.method == "cema":
        radius = half / math.sin(angle)
        return math.sqrt(radius**2 - x**2) - radius * math.cos(angle)
    return (half**2 - x**2) / (2 * half) * math.tan(angle)


def _heap(section: CrossSection, loaded: float) -> list[Point]:
    """The load's surface, from right to left."""
    half, base = _along_belt(section, loaded)[-1]
    across = [half * step / 8 for step in range(8, -9, -1)]
    return [(x, base + _heap_height(section, half, x)) for x in across]


def _draw_roll(figure: Figure, start: Point, end: Point, field: str, size: float) -> None:
    """A roll under the belt between two points of the sheet, from left to right."""
    length = math.dist(start, end)
    if length > 8:
        dx, dy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
        corners = ((2, 3), (length - 2, 3), (length - 2, 3 + size), (2, 3 + size))
        figure.area([(start[0] + a * dx - b * dy, start[1] + a * dy + b * dx) for a, b in corners], "steel", field)


class _Outlines(NamedTuple):
    """With y upward from the trough's bottom."""

    belt: list[Point]
    load: list[Point]
    full_heap: list[Point]

    @property
    def height(self) -> float:
        return max(y for outline in self for _, y in outline)

    def placed(self, middle: float, floor: float, scale: float) -> "_Outlines":
        return _Outlines(*([(middle + x * scale, floor - y * scale) for x, y in outline] for outline in self))


def _outlines(section: CrossSection, fill: float | None) -> _Outlines:
    loaded = section.loaded_width
    if fill is not None:
        loaded = _width_holding(section, fill * _area(section, loaded))
    load = _along_belt(section, loaded) + _heap(section, loaded)
    return _Outlines(_along_belt(section, section.belt_width), load, _heap(section, section.loaded_width))


def _draw_loaded_belt(figure: Figure, drawn: _Outlines, is_part_load: bool, roll: float, load_style: str) -> None:
    left, bottom_left, bottom_right, right = drawn.belt
    if left[1] < bottom_left[1]:
        _draw_roll(figure, left, bottom_left, "trough_angle", roll)
        _draw_roll(figure, bottom_left, bottom_right, "center_roll", roll)
        _draw_roll(figure, bottom_right, right, "trough_angle", roll)
    else:
        _draw_roll(figure, left, right, "trough_angle", roll)
    figure.area(drawn.load, load_style, "material density capacity")
    if is_part_load:
        figure.line(drawn.full_heap, "dashed", "surcharge_angle method")
    figure.line(drawn.belt, "belt", "belt_width")


class TroughFields(NamedTuple):
    belt_width: Field
    trough_angle: Field
    incline: Field
    lump: Field


def _draw_incline(sketch: Sketch, incline: Field) -> None:
    """The conveyor from the side, small, at the right."""
    typed = sketch.size(incline) or 0.0
    angle = max(-0.6, min(typed, 0.6)) if sketch.is_to_scale else 15 * DEGREE
    tail = (384.0, 70 + 40 * math.sin(angle))
    head = polar(tail, 82, angle)
    sketch.line((tail, (474, tail[1])), "dim dashed", incline.key)
    sketch.line((tail, head), sketch.style("belt", "slope"), incline.key)
    for end in (tail, head):
        sketch.circle(polar(end, 7, angle - math.pi / 2), 6, "steel")
    sketch.line(arc(tail, 56, 0, angle), "dim", incline.key)
    sketch.callout(incline, (440, 126), polar(tail, 56, angle / 2), "below")


def draw_trough(sketch: Sketch, fields: TroughFields, section: CrossSection, fill: float | None) -> None:
    """The picture of a loaded belt. Its width is measured along its surface, so an arrow points to it."""
    outlines = _outlines(section, fill)
    scale = min(300 / section.belt_width, 92 / outlines.height)
    drawn = outlines.placed(_MIDDLE, 134, scale)
    _draw_loaded_belt(sketch, drawn, fill is not None, 18, sketch.style("shade", "fill"))
    left, _, corner, _ = drawn.belt
    sketch.callout(fields.belt_width, (22, 15), left)

    wing = math.dist(corner, drawn.belt[-1]) * (1 if section.trough_angle < 15 * DEGREE else 0.8)
    under = polar(corner, 21, section.trough_angle - math.pi / 2)
    sketch.line((under, polar(under, wing + 8, 0)), "dim dashed", fields.trough_angle.key)
    sketch.line(arc(under, wing, 0, section.trough_angle), "dim", fields.trough_angle.key)
    sketch.letter(fields.trough_angle, (min(under[0] + wing + 24, 346), under[1] - 6))

    lump = sketch.size(fields.lump) if sketch.is_to_scale else None
    radius = min(max(lump * scale / 2, 3), 44) if lump else 9
    surface = min(y for _, y in drawn.load)
    center = (_MIDDLE, max(min(surface + radius / 2, 132 - radius), 34 + radius))
    if lump or not sketch.is_to_scale:
        rock = [polar(center, radius * (1 - 0.16 * (step % 2)), step * 0.9) for step in range(7)]
        sketch.area(rock, sketch.style("part", "lump-size"), fields.lump.key)
    sketch.callout(fields.lump, (210, 15), polar(center, radius * 0.9, 1.3) if lump else (_MIDDLE + 4, surface))
    _draw_incline(sketch, fields.incline)


def draw_cross_section(system: System, section: CrossSection, fill: float | None) -> Figure:
    """The same, with its figures, for a result whose picture is of something else."""
    outlines = _outlines(section, fill)
    scale = _SPAN / section.belt_width
    floor = _TOP + scale * outlines.height
    drawn = outlines.placed(WIDTH / 2, floor, scale)
    caption = "Across the belt, to scale." + ("" if fill is None else " The dashed line is a full belt.")
    figure = Figure(floor + _ROLL + 62, caption)
    _draw_loaded_belt(figure, drawn, fill is not None, _ROLL, "shade")

    _, bottom_left, bottom_right, _ = drawn.belt
    full = _area(section, section.loaded_width)
    share = "" if fill is None else f"{percent(fill)} of "
    figure.text(4, 16, share + show(full, AREA, system, 3), "start strong", "capacity")
    figure.text(WIDTH, 16, f"surcharge {show(section.surcharge_angle, ANGLE, system)}", "end", "surcharge_angle")
    below = floor + _ROLL + 28
    if section.trough_angle and section.center_roll:
        roll = show(section.center_roll, LENGTH, system, 3)
        figure.dimension(bottom_left[0], bottom_right[0], below, roll, "center_roll", floor + _ROLL + 5)
    trough = f"trough {show(section.trough_angle, ANGLE, system)}" if section.trough_angle else "flat"
    figure.text(4, below + 24, f"belt {trade_size(section.belt_width, system)}", "start", "belt_width")
    figure.text(WIDTH, below + 24, trough, "end", "trough_angle")
    return figure
