"""The picture of a pulley from its end: the rim, the hub, and the bushing or locking assembly on the shaft."""

import math
from typing import NamedTuple

from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.figure import polar
from pulleycalc.worksheet.picture import Sketch

_CENTER = (232.0, 75.0)
_RADIUS = 71
_UNKNOWN_RIM = 1.4  # in hub diameters. It is dashed


class HubFields(NamedTuple):
    shaft: Field
    pulley: Field
    wall: Field
    hub: Field


class Clamp(NamedTuple):
    """A bushing or a locking assembly, with the shaft and the hub that it joins. Sizes are diameters."""

    name: str
    bore: float
    outside: float
    hub: float
    bolts: int
    bolt_circle: float
    bolt: float
    key_width: float = 0.0


def _rim(sketch: Sketch, fields: HubFields, clamp: Clamp, is_real: bool) -> tuple[float, float, str, str]:
    """The rim's diameter and thickness, and the styles of its outside and its inside."""
    pulley, wall = (sketch.size(fields.pulley), sketch.size(fields.wall)) if is_real else (None, None)
    if pulley and wall:
        return pulley, wall, sketch.style("steel", "hub-rim-room"), "blank"
    nominal = _UNKNOWN_RIM * max(clamp.hub, clamp.outside, clamp.bore)
    styles = ("dashed", "dashed") if is_real else ("steel", "blank")
    return nominal, nominal / 24, *styles


def draw_hub_in_pulley(sketch: Sketch, fields: HubFields, chosen: Clamp | None, usual: Clamp, style: str) -> None:
    """`usual` is drawn if none was chosen. `style` is the clamp's."""
    clamp = chosen or usual
    sketch.is_to_scale = chosen is not None
    pulley, wall, rim_style, inside_style = _rim(sketch, fields, clamp, chosen is not None)
    scale = _RADIUS / max(pulley, clamp.hub, clamp.outside, clamp.bore)  # from a diameter to its drawn radius
    rim, hub, shaft = pulley * scale, clamp.hub * scale, clamp.bore * scale
    x, y = _CENTER
    sketch.circle(_CENTER, rim, rim_style, f"{fields.pulley.key} {fields.wall.key}")
    sketch.circle(_CENTER, max(rim - 2 * wall * scale, 0), inside_style)
    sketch.circle(_CENTER, hub, sketch.style("body", "hub-rim-room"), fields.hub.key)
    sketch.circle(_CENTER, clamp.outside * scale, style, "hub system part_number series torque moment")
    sketch.circle(_CENTER, shaft, "steel", fields.shaft.key)
    for index in range(clamp.bolts):
        at = polar(_CENTER, clamp.bolt_circle * scale, math.pi / 2 + (index + 0.5) * 2 * math.pi / clamp.bolts)
        sketch.circle(at, clamp.bolt * scale, "blank")
    if half := clamp.key_width * scale:
        sketch.box(x - half, y - shaft - half * 0.7, x + half, y - shaft + half, "blank", "keyed")

    if clamp.name:
        sketch.text(140, 22, clamp.name, "end strong", pitch=9.6)
        sketch.line(((145, 18), polar(_CENTER, (clamp.bore + clamp.outside) / 2 * scale, math.radians(165))), "dim")
    sketch.across(fields.shaft, x - shaft, x + shaft, 166, y)
    sketch.upright(fields.pulley, y - rim, y + rim, x - _RADIUS - 24, x)
    sketch.upright(fields.hub, y - hub, y + hub, x + _RADIUS + 24, x)
    sketch.callout(fields.wall, (x + _RADIUS + 24, 14), polar(_CENTER, rim, math.radians(48)))
