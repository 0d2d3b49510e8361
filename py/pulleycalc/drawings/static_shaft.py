"""The picture of a static shaft pulley: from the side in its blocks, and from the end with its belt."""

import math
from typing import NamedTuple

from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.figure import arc, polar
from pulleycalc.worksheet.picture import Sketch

_MIDDLE, _AXIS = 158, 84  # of the side view
_TALLEST = 48  # the pulley's radius
_SHORTEST_SPAN = 170  # which leaves room for its figure
_END, _END_RADIUS = (414.0, 84.0), 42


class StaticFields(NamedTuple):
    tension: Field
    wrap: Field
    belt_width: Field
    face: Field
    block_centers: Field
    diameter: Field


class StaticStyles(NamedTuple):
    """Each part's style, which marks it if it fails."""

    shaft: str
    rim: str
    bearings: str
    blocks: str


def _side_view(sketch: Sketch, fields: StaticFields, styles: StaticStyles, bore: float | None) -> None:
    width, face, span, diameter = sketch.sizes(
        (fields.belt_width, 42), (fields.face, 48), (fields.block_centers, 60), (fields.diameter, 22)
    )
    scale = max(min(264 / span, 2 * _TALLEST / diameter), _SHORTEST_SPAN / span)
    radius = min(max(diameter * scale / 2, 14), _TALLEST)
    if not math.isclose(radius, diameter * scale / 2):
        sketch.is_to_scale = False
    shaft = min(bore * scale / 2, radius / 2.5) if bore else radius / 6

    def ends(length: float) -> tuple[float, float]:
        return _MIDDLE - length * scale / 2, _MIDDLE + length * scale / 2

    def cylinder(left: float, right: float, half: float, style: str, field: str) -> None:
        sketch.box(left, _AXIS - half, right, _AXIS + half, style, field)

    left, right = ends(face)
    cylinder(left, right, radius, styles.rim, f"{fields.face.key} {fields.diameter.key}")
    thick = min(shaft * 1.6, (right - left) / 2)
    for x in (left, right - thick):
        cylinder(x, x + thick, shaft * 1.9, styles.bearings, "life belt_speed")
    near, far = ends(span)
    cylinder(near - 12, far + 12, shaft, styles.shaft, "size")
    for x in (near, far):
        sketch.box(x - 7, _AXIS - shaft - 7, x + 7, _AXIS + shaft + 14, styles.blocks, fields.block_centers.key)
        sketch.box(x - 11, _AXIS + shaft + 14, x + 11, _AXIS + shaft + 20, styles.blocks, "replaces")
    sketch.line(((near - 20, _AXIS), (far + 20, _AXIS)), "axis")
    top = _AXIS - radius
    sketch.box(ends(width)[0], top - 5, ends(width)[1], top, "rubber", fields.belt_width.key)
    sketch.across(fields.belt_width, *ends(width), 14, top)
    sketch.across(fields.face, left, right, 116, _AXIS)
    sketch.across(fields.block_centers, near, far, 166, _AXIS)


def _end_view(sketch: Sketch, fields: StaticFields, rim_style: str) -> None:
    """It has a scale of its own. The wrap is centered on the right."""
    half = min(sketch.size(fields.wrap) or math.pi, math.radians(260)) / 2
    sketch.circle(_END, _END_RADIUS, rim_style, fields.diameter.key)
    belt = arc(_END, _END_RADIUS + 2, -half, half)
    sketch.line(belt, "belt", fields.wrap.key)
    for start, heading in ((belt[0], -half - math.pi / 2), (belt[-1], half + math.pi / 2)):
        sketch.arrow(start, polar(start, 44, heading), "pull", fields.tension.key)
    sketch.line(arc(_END, _END_RADIUS + 11, -half, half), "dim", fields.wrap.key)
    x, y = _END
    sketch.span((x - _END_RADIUS, y), (x + _END_RADIUS, y), fields.diameter.key)
    sketch.letter(fields.diameter, (x, y - 15), "below")
    sketch.letter(fields.wrap, (x - 6, 14))
    sketch.letter(fields.tension, (346, 154))


def draw_static_shaft(sketch: Sketch, fields: StaticFields, styles: StaticStyles, bore: float | None) -> None:
    """`bore` is that of the bearings in the size that was chosen, if one was."""
    _side_view(sketch, fields, styles, bore)
    _end_view(sketch, fields, styles.rim)
