"""The picture of a drum under its belt, from the front and from the end."""

import math
from typing import NamedTuple

from pulleycalc.quantities.units import DEGREE
from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.figure import arc, polar
from pulleycalc.worksheet.picture import Sketch
from pulleycalc.worksheet.result import Output

_FRONT_X = 234
_END = (392.0, 90.0)
_LETTER_X = 462


class DrumFields(NamedTuple):
    belt_width: Field
    wrap: Field
    lagging: Field
    diameter: tuple[Field, Output]
    face: tuple[Field, Output]


def _draw_end(sketch: Sketch, fields: DrumFields, radius: float, lagging: float, style: str) -> None:
    wrap = (sketch.size(fields.wrap) if sketch.is_to_scale else None) or 200 * DEGREE
    if lagging:
        sketch.circle(_END, radius + lagging, "part", fields.lagging.key)
    sketch.circle(_END, radius, style, fields.diameter[0].key)
    sketch.circle(_END, radius / 5, "steel")
    on_belt = radius + lagging + 2
    around = arc(_END, on_belt, wrap / 2, -wrap / 2)
    strand = 40 if wrap < 250 * DEGREE else 10  # longer ones would cross
    tails = polar(around[0], strand, (wrap + math.pi) / 2), polar(around[-1], strand, -(wrap + math.pi) / 2)
    sketch.line([tails[0], *around, tails[1]], "belt", "wrap tension")
    sketch.line(arc(_END, on_belt + 8, wrap / 2, -wrap / 2), "dim", fields.wrap.key)
    sketch.callout(fields.wrap, (_LETTER_X, 44), polar(_END, on_belt + 8, min(wrap / 2, 0.6)), "above")
    sketch.callout(fields.lagging, (_LETTER_X, 124), polar(_END, radius + lagging / 2, -0.45), "below")


def draw_drum_and_belt(sketch: Sketch, fields: DrumFields) -> None:
    """The diameter is the shell's, under any lagging."""
    diameter, face, width = sketch.sizes((fields.diameter, 18), (fields.face, 38), (fields.belt_width, 34))
    scale = min(152 / face, 76 / diameter)
    radius, half_face, half_belt = diameter / 2 * scale, face / 2 * scale, width / 2 * scale
    lagging = 5 if sketch.size(fields.lagging) or not sketch.is_to_scale else 0  # too thin to see at its own scale
    x, y = _FRONT_X, _END[1]
    outside = radius + lagging
    style = sketch.style("body", "rim-rating", "belt-min-diameter")
    sketch.box(x - half_face - 14, y - radius / 5, x + half_face + 14, y + radius / 5, "steel")
    if lagging:
        sketch.box(x - half_face, y - outside, x + half_face, y + outside, "part", fields.lagging.key)
    sketch.box(x - half_face, y - radius, x + half_face, y + radius, style, f"{fields.face[0].key} duty")
    sketch.box(x - half_belt, y - outside - 5, x + half_belt, y - outside, "rubber", fields.belt_width.key)
    sketch.box(x - half_belt, y + outside, x + half_belt, y + outside + 5, "rubber", fields.belt_width.key)
    sketch.line(((x - half_face - 18, y), (x + half_face + 18, y)), "axis")
    sketch.across(fields.belt_width, x - half_belt, x + half_belt, 17, y - outside - 6)
    sketch.across(fields.face[0], x - half_face, x + half_face, 165, y + outside + 2)
    sketch.upright(fields.diameter[0], y - radius, y + radius, x - half_face - 30, x - half_face)
    _draw_end(sketch, fields, radius, lagging, style)
