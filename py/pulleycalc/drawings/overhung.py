"""The picture of a pulley on a gearbox's shaft or on a shaft in two bearings, with the drive that pulls on it."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import FORCE, Quantity
from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.figure import WIDTH, arc, polar
from pulleycalc.worksheet.picture import Sketch
from pulleycalc.worksheet.values import input_text

from .two_pulleys import belt_loop

_SHAFT_Y = 62.0
_END_VIEW_X = 372
_LETTER_X = 440
_LONGEST_FIGURE = 11  # three of them fill the side view
# The upper half of each, cut through: across the shaft, then out from it.
_SHEAVE = ((-12, 30), (-6, 30), (-3, 21), (3, 21), (6, 30), (12, 30))
_SPROCKET = ((-10, 13), (-4, 13), (-4, 24), (-1, 30), (1, 30), (4, 24), (4, 13), (10, 13))
_MOST_TEETH = 30  # more could not be told apart


class Forces(NamedTuple):
    far: float
    near: float
    load: float
    limit: float | None  # on a bearing


def _label_forces(sketch: Sketch, forces: Sequence[tuple[float, str, float | None]], right: float) -> None:
    """Name each force under its arrow, or as near to it as its neighbors allow. Each is its place, name and size."""
    labels = []
    for x, name, force in sorted(forces, key=lambda each: each[0]):
        figure = "" if force is None else show(force, FORCE, sketch.units)
        labels.append((x, name, figure if len(figure) <= _LONGEST_FIGURE else ""))
    widths = [9.6 * max(len(name), len(figure)) + 8 for _, name, figure in labels]
    edge = 0.0
    for index, (x, name, figure) in enumerate(labels):
        start = max(edge, min(x - widths[index] / 2, right - sum(widths[index:])))
        middle, edge = start + widths[index] / 2, start + widths[index]
        sketch.text(middle, 126, name, pitch=9.6)
        if figure:
            sketch.text(middle, 144, figure, "middle value", pitch=9.6)


def _wheel(sketch: Sketch, x: float, is_toothed: bool) -> None:
    """The sprocket or sheave from the side, and its pull."""
    y, half = _SHAFT_Y, _SPROCKET if is_toothed else _SHEAVE
    outline = [(x + dx, y - dy) for dx, dy in half] + [(x - dx, y + dy) for dx, dy in half]
    sketch.area(outline, "body", "pulley_weight pitch_diameter teeth mounting")
    sketch.arrow((x, y + 22), (x, y + 48), "pull", "belt_pull installed_pull power rpm torque pulley_weight")


def draw_gearbox(
    sketch: Sketch, position: Field, extension: Field, load: float | None, is_toothed: bool, has_end_view: bool
) -> None:
    """The gearbox is on the left, and the chain or belt pulls down on its shaft."""
    left, y = 24 if has_end_view else 110, _SHAFT_Y
    shoulder, end = left + 116, left + 226
    out, length = sketch.size(position), sketch.size(extension)
    share = min(out / length, 1) if out is not None and length else 0.5
    x = shoulder + max(share * (end - shoulder), 12)
    sketch.box(left, y - 40, shoulder - 12, y + 62, "body")
    sketch.box(left - 10, y + 62, shoulder - 2, y + 70, "part")
    sketch.box(shoulder - 12, y - 20, shoulder, y + 20, "part")
    sketch.text(left + 52, y + 16, "Gearbox", pitch=9.6)
    sketch.box(shoulder, y - 7, end, y + 7, sketch.style("steel", "overhung-load"), "rated_load shaft_extension")
    _wheel(sketch, x, is_toothed)
    if out is not None and length:
        for field, size, to, level, origin in ((position, out, x, 24, y - 20), (extension, length, end, 174, 156)):
            figure = input_text(field, Quantity(size, field.dimension), sketch.units)
            sketch.dimension(shoulder, to, level, figure, field.key, origin)
    _label_forces(sketch, [(max(x, shoulder + 48), "Load", load)], WIDTH)


def draw_sprocket(sketch: Sketch, chain: Field, teeth: Field, number: str | None) -> None:
    """The sprocket from the end, with its chain running down. `number` is the chain's, if it is more than digits."""
    center, radius = (_END_VIEW_X, _SHAFT_Y), 30
    count = min(round(sketch.size(teeth) or 17), _MOST_TEETH)
    tips = [polar(center, radius + (5 if step % 2 else -4), math.pi * step / count) for step in range(2 * count)]
    sketch.area(tips, "body", teeth.key)
    sketch.circle(center, 7, "steel")
    left, right = _END_VIEW_X - radius, _END_VIEW_X + radius
    sketch.line([(right, 170), *arc(center, radius, 0, math.pi), (left, 170)], "belt", chain.key)
    sketch.callout(teeth, (_LETTER_X + 8, 34), polar(center, radius + 5, 0.4), "below")
    sketch.callout(chain, (_LETTER_X + 8, 128), (right + 2, 128), "below", number)


def draw_shaft(
    sketch: Sketch,
    span: Field,
    offset: Field,
    is_overhung: bool,
    forces: Forces | None,
    is_toothed: bool,
    has_end_view: bool,
) -> None:
    """The far bearing is on the left, and the belt pulls down."""
    length, reach = (sketch.size(span) or 0, sketch.size(offset) or 0) if forces else (12, 5)
    left, right = (46, 290) if has_end_view else (90, 390)
    scale = (right - left) / (length + reach if is_overhung else length)
    near = left + length * scale
    pulley = near + (reach if is_overhung else -reach) * scale
    y = _SHAFT_Y
    sketch.across(offset, min(near, pulley), max(near, pulley), 15, y - 20)
    sketch.across(span, left, near, 166, 150)
    sketch.box(left - 24, y - 6, right + 24, y + 6, sketch.style("steel", "overhung-load"), "rated_load")
    _wheel(sketch, pulley, is_toothed)
    far_force, near_force, load, limit = forces or (None, None, None, None)
    for x, force, pulls_down in ((left, far_force, is_overhung), (near, near_force, False)):
        style = sketch.style("part", "bearing-load") if force and limit and force > limit else "part"
        sketch.box(x - 10, y - 17, x + 10, y + 17, style, "bearing_limit")
        sketch.box(x - 16, y + 17, x + 16, y + 23, style, "bearing_limit")
        tail, tip = (y + 26, y + 48) if pulls_down else (y + 48, y + 26)
        sketch.arrow((x, tail), (x, tip), "pull")
    named = (left, "Far", far_force), (near, "Near", near_force), (pulley, "Load", load)
    _label_forces(sketch, named, _END_VIEW_X - 30 if has_end_view else WIDTH)


def draw_end_view(sketch: Sketch, on_shaft: Field, other: Field | None, is_larger: bool, has_belt: bool) -> None:
    """The pulley on this shaft, and the other one below it. Their distance apart is not to scale."""
    own_size, other_size = sketch.size(on_shaft), sketch.size(other) if other else None
    ratio = other_size / own_size if own_size and other_size else 0.65 if is_larger else 1.5
    ratio = min(max(ratio, 0.4), 2.5)
    radius = 26 / max(ratio, 1) if other else 26
    x = _END_VIEW_X
    below = 135 if has_belt else _SHAFT_Y + radius * (1 + ratio)
    wheels = [(on_shaft, _SHAFT_Y, radius, _SHAFT_Y)]
    if other:
        wheels.append((other, below, radius * ratio, 124.0))
    for field, y, size, letter_y in wheels:
        sketch.circle((x, y), size, "body", field.key)
        sketch.span((x - size, y), (x + size, y), field.key)
        sketch.line(((x + size, y), (_LETTER_X, letter_y)), "witness", field.key)
        sketch.letter(field, (_LETTER_X, letter_y), "below")
    if other and has_belt:
        lying = belt_loop((_SHAFT_Y, x), (below, x), radius, radius * ratio)
        sketch.line([(across, along) for along, across in lying], "belt", "belt_length center_distance arc")
