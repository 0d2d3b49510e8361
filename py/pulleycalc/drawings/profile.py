"""The picture of a conveyor: its profile from the side, with its pulleys."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import ANGLE, DISTANCE
from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.figure import Point, arc
from pulleycalc.worksheet.picture import LETTER_RADIUS, Sketch

from .belt_loop import RADIUS, Loop, Mount, lay_out

_USUAL = ((100.0, 12.0),)
_PITCH = 9.6  # of a letter
_LONGEST_FIGURE = 10  # letters, that fit beside the lift
_MOST_LIT_SECTIONS = 8
_BAND = 16  # the height of the line that has the belt's width and speed

# The checks that each part answers for.
_OF_THE_LOAD = ("fill", "lump-size")
_OF_THE_BELT = (*_OF_THE_LOAD, "slope", "belt", "belt-starting", "sag", "curves", "transitions", "pulley-room")
_OF_THE_IDLERS = ("idler-load", "idler-life", "return-idler-load")
_OF_THE_DRIVE = (
    *("motor", "starting", "ramp", "ramp-time", "grip", "grip-braking"),
    *("brake", "brake-stop", "brake-full", "coasting", "backstop-stall", "backstop-runback"),
)
_OF_THE_TAKEUP = ("takeup-travel", "grip", "grip-braking", "sag")

_laid_out = lru_cache(maxsize=4)(lay_out)  # most keystrokes move nothing


class Placed(NamedTuple):
    """A pulley in the picture."""

    role: str  # drive, head, snub, bend, take-up or tail
    place: float  # along the return side: 0 at the head, 1 at the tail
    number: int = 0  # in the conveyor's list, if it has one
    is_failing: bool = False
    is_takeup: bool = False  # the take-up moves it


class Lettered(NamedTuple):
    length: Field
    lift: Field
    width: Field
    speed: Field


def _at_end(pulleys: list[Placed], place: float, roles: Sequence[str]) -> Placed | None:
    """Take out the pulley that the belt turns around at this end. The likeliest role is first."""
    near = [each for each in pulleys if abs(each.place - place) < 0.05 and each.role in roles]
    found = min(near[::-1] if place else near, key=lambda each: roles.index(each.role), default=None)
    if found:
        pulleys.remove(found)
    return found


def _mounts(pulleys: Sequence[Placed]) -> tuple[tuple[float, Mount], ...]:
    """A drive or a take-up hangs between its neighbors. Of two that are side by side, the belt runs over the first."""
    mounts: list[Mount] = []
    for each in reversed(pulleys):
        hangs = each.role in ("drive", "take-up") and mounts[-1:] != [Mount.HANGING]
        mounts.append(Mount.HANGING if hangs else Mount.SNUB if each.role == "snub" else Mount.BEND)
    return tuple(zip((each.place for each in pulleys), reversed(mounts), strict=True))


def _draw_takeup(sketch: Sketch, center: Point, radius: float, outward: int, is_gravity: bool) -> None:
    """A weight or a screw. It pulls an end pulley `outward`, and any other down."""
    x, y = center
    style, fields = sketch.style("part", *_OF_THE_TAKEUP), "takeup counterweight takeup_tension takeup_travel"
    if outward:
        x += outward * (radius + 10)
        sketch.line((center, (x, y), (x, y + 12 * is_gravity)), "thin", fields)
        sketch.box(*((x - 7, y + 12, x + 7, y + 25) if is_gravity else (x - 4, y - 6, x + 4, y + 6)), style, fields)
    else:
        y += radius + 4
        sketch.line((center, (x, y)), "thin", fields)
        sketch.box(*((x - 10, y, x + 10, y + 11) if is_gravity else (x - 6, y, x + 6, y + 7)), style, fields)


def _draw_pulley(sketch: Sketch, pulley: Placed, center: Point, radius: float) -> None:
    is_drive = pulley.role == "drive"
    style = sketch.style("part", *_OF_THE_DRIVE) if is_drive else "body"
    if pulley.is_failing:
        style = f"{style.removesuffix(' failing')} failing"
    fields = " ".join(
        f"p{pulley.number}.{key}" for key in ("role", "place", "wrap", "diameter", "shaft") if pulley.number
    )
    sketch.circle(
        center, radius, style, f"{fields} motor power wrap surface drive_place".strip() if is_drive else fields
    )
    if pulley.number and radius > 0.9 * RADIUS:
        sketch.text(center[0], center[1] + 5.5, str(pulley.number), "middle strong number")


def _draw_turning(sketch: Sketch, center: Point, radius: float, side: float, is_clockwise: bool) -> None:
    """The arrow that marks a drive. `side` is the direction, from its center, that has room for it."""
    sweep = 0.8 if is_clockwise else -0.8
    *shaft, _, tip = arc(center, radius + 7, side + sweep, side - sweep)[::2]
    sketch.line(shaft, "pull")
    sketch.arrow(shaft[-1], tip, "pull")


def _draw_length(sketch: Sketch, field: Field, loop: Loop, figure: str) -> None:
    """Along the belt, above it. The line is broken for its letter, which stays level."""
    (x1, y1), (x2, y2) = loop.corners
    slope = (y2 - y1) / (x2 - x1)
    half = (2 * LETTER_RADIUS + (4 + _PITCH * len(figure) if figure else 0)) / 2
    above = RADIUS + 17 + half * abs(slope)
    middle, height = (x1 + x2) / 2, (y1 + y2) / 2 - above
    for side, (x, y) in ((-1, (x1, y1)), (1, (x2, y2))):
        sketch.line(((x, y - RADIUS - 4), (x, y - above - 5)), "witness", field.key)
        inner = middle + side * (half + 4), height + side * (half + 4) * slope
        sketch.arrow(inner, (x, y - above), "dim", field.key)
    toward = 1 if slope > 0 else -1  # the low end, which keeps it clear of the letters above
    sketch.letter(field, (middle + toward * (half - LETTER_RADIUS), height), "left" if slope > 0 else "right", figure)


def _draw_lift(sketch: Sketch, field: Field, loop: Loop, figures: Sequence[str], is_lettered: bool) -> None:
    """Beside the higher end, from the level of the lower one. The figures are the lift and then the slope."""
    tail, head = loop.corners[0], loop.corners[-1]
    side, high, low = (1, head, tail) if loop.corners[0][0] < 90 else (-1, tail, head)
    x = high[0] + side * 36
    if abs(high[1] - low[1]) > 2:
        sketch.line(((x - side * 8, high[1]), (x + side * 5, high[1])), "witness", field.key)
        sketch.line((low, (x + side * 5, low[1])), "witness dashed", field.key)
        sketch.span((x, high[1]), (x, low[1]), field.key)
    x, y = x + side * 30, min(max((high[1] + low[1]) / 2, 72), 142)
    if is_lettered:
        sketch.letter(field, (x, y), text="")
    for figure, down in zip(figures, (-19, 30) if is_lettered else (-3, 15), strict=False):
        if len(figure) <= _LONGEST_FIGURE:
            edge = max(_PITCH * len(figure) / 2 - 26, 0)  # clear of the dimension line
            sketch.text(x + side * edge, y + down, figure, "middle value", field.key, _PITCH)


def _draw_band(sketch: Sketch, fields: Lettered) -> None:
    """The belt from its end, the way that it runs, and the key to the drive."""
    trough = ((6, _BAND - 3), (18, _BAND + 7), (34, _BAND + 7), (46, _BAND - 3))
    sketch.line(trough, sketch.style("belt", *_OF_THE_LOAD, *_OF_THE_IDLERS), fields.width.key)
    sketch.span((6, _BAND - 10), (46, _BAND - 10), fields.width.key)
    sketch.letter(fields.width, (67, _BAND))
    sketch.arrow((192, _BAND), (222, _BAND), "dim", fields.speed.key)
    sketch.letter(fields.speed, (240, _BAND))
    sketch.circle((405, _BAND), 7, "part")
    _draw_turning(sketch, (405, _BAND), 7, 0, is_clockwise=True)
    sketch.text(428, _BAND + 6, "Drive", "start", pitch=_PITCH)


def _draw_dimensions(
    sketch: Sketch, fields: Lettered, loop: Loop, sections: Sequence[tuple[float, float]], has_rows: bool
) -> None:
    """With rows, the form has no one length or lift to letter, so their totals are only written."""
    length, lift = sum(length for length, _ in sections), sum(lift for _, lift in sections)
    long, high = (show(each, DISTANCE, sketch.units) for each in (length, lift if abs(lift) > 1e-9 else 0.0))
    if has_rows:
        count = f"{len(sections)} sections" if sections[1:] else "1 section"
        sketch.text(240, 48, f"{long} in {count}", "middle value", pitch=_PITCH)
        _draw_lift(sketch, fields.lift, loop, ["Lift", high], is_lettered=False)
        for number, ends in enumerate(pairwise(loop.corners) if len(sections) <= _MOST_LIT_SECTIONS else (), 1):
            sketch.line([(x, y - loop.radius) for x, y in ends], "thin", f"s{number}.length s{number}.lift")
    elif sections:
        _draw_length(sketch, fields.length, loop, long)
        slope = [show(abs(math.asin(lift / length)), ANGLE, sketch.units)] if lift else []
        _draw_lift(sketch, fields.lift, loop, [high, *slope], is_lettered=True)
    else:
        _draw_length(sketch, fields.length, loop, "")
        _draw_lift(sketch, fields.lift, loop, [], is_lettered=True)


def draw_profile(
    sketch: Sketch,
    fields: Lettered,
    sections: tuple[tuple[float, float], ...],
    has_rows: bool,
    pulleys: Sequence[Placed],
    is_gravity: bool,
) -> None:
    """Each section is a length along the belt and a lift, from the tail. With none, a usual incline is drawn."""
    returning = sorted(pulleys, key=lambda each: each.place)
    head = _at_end(returning, 0, ("head", "drive", "take-up", "tail", "bend"))
    tail = _at_end(returning, 1, ("tail", "drive", "take-up", "head", "bend"))
    mounts = _mounts(returning)
    falls = sum(lift for _, lift in sections) < -1e-9
    loop = _laid_out(sections or _USUAL, mounts, 108 if falls else 36, 72)
    sketch.is_to_scale = sketch.is_to_scale and bool(sections) and loop.is_to_scale
    _draw_band(sketch, fields)
    _draw_dimensions(sketch, fields, loop, sections, has_rows)
    places = [(head, loop.corners[-1], 1, Mount.HANGING), (tail, loop.corners[0], -1, Mount.HANGING)]  # inside the loop
    places += [(each, at, 0, mount) for each, at, (_, mount) in zip(returning, loop.centers, mounts, strict=True)]
    for pulley, center, outward, mount in places:
        if pulley is None:
            sketch.circle(center, loop.radius, "blank dashed failing" if sketch.result else "blank dashed")
            continue
        if pulley.is_takeup:
            _draw_takeup(sketch, center, loop.radius, outward, is_gravity)
        _draw_pulley(sketch, pulley, center, loop.radius)
        if pulley.role == "drive":
            side = {1: 0, 0: -math.pi / 2, -1: math.pi}[outward]
            _draw_turning(sketch, center, loop.radius, side, is_clockwise=mount is Mount.HANGING)
    is_unmet = bool(sketch.result and sketch.result.unmet)
    sketch.line(loop.belt, "belt failing" if is_unmet else sketch.style("belt", *_OF_THE_BELT), "belt belt_weight")
