"""The picture of an open belt on two pulleys."""

import math
from typing import Literal, NamedTuple

from pulleycalc.quantities.notation import show, trade_size
from pulleycalc.quantities.units import LENGTH
from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.figure import WIDTH, Point, arc, polar
from pulleycalc.worksheet.picture import Sized, Sketch

# Where the diameter is measured: on a sheave's pitch line, over its flanges, or over a flat pulley's rim.
Rim = Literal["pitch", "outside", "flat"]

TOP_ROW = 15  # the height of the letters above the drive
_CENTERS_ROW = 165
_LIP = 6  # how far a sheave's flange stands above the belt's line. It is not to scale
_BELT_CHECKS = ("power", "belt-power", "belt-count", "v-belt-speed", "flexing")
_STAND_OFF = 24  # from a pulley to its dimension


class Wheel(NamedTuple):
    """A pulley as it is drawn."""

    center: Point
    radius: float


def field_of(sized: Sized) -> Field:
    return sized[0] if isinstance(sized, tuple) else sized


def belt_loop(left: Point, right: Point, left_radius: float, right_radius: float) -> list[Point]:
    """An open belt around two pulleys that stand side by side."""
    lean = math.asin(max(-1, min(1, (right_radius - left_radius) / (right[0] - left[0]))))
    top = math.pi / 2 + lean
    loop = arc(left, left_radius, top, 2 * math.pi - top) + arc(right, right_radius, -top, top)
    return [*loop, loop[0]]


def _room_beside(sketch: Sketch, sized: Sized) -> float:
    """The width that a diameter's dimension, letter and figure take."""
    size = sketch.size(sized)
    figures = (show(size, LENGTH, sketch.units), trade_size(size, sketch.units)) if size else ("",)
    return _STAND_OFF + 38 + 9.6 * min(max(map(len, figures)), 12)


def place_pulleys(
    sketch: Sketch, left: tuple[Sized, float], right: tuple[Sized, float], centers: tuple[Sized, float], top: float
) -> tuple[Wheel, Wheel]:
    """Fit two pulleys below the height `top`, and dimension them. Each size comes with its usual one."""
    left_size, right_size, span = sketch.sizes(left, right, centers)
    before, after = _room_beside(sketch, left[0]), _room_beside(sketch, right[0])
    bottom = _CENTERS_ROW - 15 - _LIP
    length = span + (left_size + right_size) / 2
    scale = min((WIDTH - before - after) / length, (bottom - top) / max(left_size, right_size))
    start = (WIDTH + before - after - length * scale) / 2
    y = (top + bottom) / 2
    first = Wheel((start + left_size / 2 * scale, y), left_size / 2 * scale)
    second = Wheel((first.center[0] + span * scale, y), right_size / 2 * scale)
    for sized, ((x, _), radius), side in ((left[0], first, -1), (right[0], second, 1)):
        sketch.upright(field_of(sized), y - radius, y + radius, x + side * (radius + _STAND_OFF), x)
    sketch.across(field_of(centers[0]), first.center[0], second.center[0], _CENTERS_ROW, y)
    if field_of(centers[0]).key not in sketch.letters and sketch.size(centers[0]) is None:  # they are the answer
        sketch.text((first.center[0] + second.center[0]) / 2 + 6, _CENTERS_ROW + 6, "?", "middle value")
    return first, second


def draw_hub(sketch: Sketch, wheel: Wheel) -> None:
    hub = min(wheel.radius / 3.5, 11)
    sketch.circle(wheel.center, hub, "steel")
    sketch.circle(wheel.center, hub / 2.2, "part")


def _draw_pulley(sketch: Sketch, wheel: Wheel, rim: Rim, style: str, key: str) -> float:
    """Returns the radius that the belt runs on."""
    center, radius = wheel
    lip = min(_LIP, radius / 4)
    sketch.circle(center, radius + lip if rim == "pitch" else radius, style, key)
    if rim == "flat":
        sketch.circle(center, radius * 0.82, "blank")
        for angle in (math.pi / 6, math.pi / 2, 5 * math.pi / 6):
            spoke = [
                polar(center, radius * 0.82, angle + turn) for turn in (-0.07, 0.07, math.pi - 0.07, math.pi + 0.07)
            ]
            sketch.area(spoke, "body")
    draw_hub(sketch, wheel)
    return {"pitch": radius, "outside": radius - lip, "flat": radius + 1.5}[rim]


def draw_two_pulleys(
    sketch: Sketch, small: Sized, large: Sized, centers: Sized, rims: tuple[Rim, Rim], top: float = 10
) -> Point:
    """The small pulley is on the left. Returns the middle of the belt's upper strand."""
    first, second = place_pulleys(sketch, (small, 6), (large, 11), (centers, 18), top)
    small_style = sketch.style("body", "least-sheave", "least-arc", "rim-speed")
    small_radius = _draw_pulley(sketch, first, rims[0], small_style, field_of(small).key)
    large_radius = _draw_pulley(sketch, second, rims[1], sketch.style("body", "rim-speed"), field_of(large).key)
    loop = belt_loop(first.center, second.center, small_radius, large_radius)
    is_unmet = bool(sketch.result and sketch.result.unmet)  # the belt is the wrong kind, or is not made
    sketch.line(loop, "belt failing" if is_unmet else sketch.style("belt", *_BELT_CHECKS), "belt_length section banded")
    (x1, y1), (x2, y2) = loop[-2:]
    return (x1 + x2) / 2, (y1 + y2) / 2 - 2


def draw_belt_section(sketch: Sketch, top_width: Field) -> None:
    """The belt cut across, in the top left corner, with the width to measure."""
    sketch.area(((6, 24), (46, 24), (37, 49), (15, 49)), "rubber", f"{top_width.key} section")
    for x in (6, 46):
        sketch.line(((x, 22), (x, TOP_ROW - 5)), "witness", top_width.key)
    sketch.span((6, TOP_ROW), (46, TOP_ROW), top_width.key)
    sketch.letter(top_width, (66, TOP_ROW))
    if sketch.size(top_width) is None:
        sketch.text(83, TOP_ROW + 6, "top width", "start", top_width.key, 9.6)
