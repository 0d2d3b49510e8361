"""The picture of a belt on two pulleys."""

import math

from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.figure import WIDTH, arc
from pulleycalc.worksheet.picture import Sized, Sketch


def _field(sized: Sized) -> Field:
    return sized[0] if isinstance(sized, tuple) else sized


def draw_two_pulleys(sketch: Sketch, small: Sized, large: Sized, centers: Sized) -> None:
    """The small pulley is on the left."""
    small_size, large_size, span = sketch.sizes((small, 6), (large, 11), (centers, 20))
    length = span + (small_size + large_size) / 2
    scale = min(250 / length, 126 / large_size)
    left = (WIDTH - (length - small_size) * scale) / 2, 72.0
    right = left[0] + span * scale, 72.0
    small_radius, large_radius = small_size / 2 * scale, large_size / 2 * scale
    lean = math.asin(min(1, (large_size - small_size) / 2 / span))
    sketch.circle(left, small_radius, sketch.style("body", "least-sheave"), _field(small).key)
    sketch.circle(right, large_radius, "body", _field(large).key)
    belt = arc(left, small_radius, math.pi / 2 + lean, 1.5 * math.pi - lean)
    belt += arc(right, large_radius, -math.pi / 2 - lean, math.pi / 2 + lean)
    sketch.line([*belt, belt[0]], sketch.style("belt", "power"))
    sketch.upright(_field(small), 72 - small_radius, 72 + small_radius, left[0] - small_radius - 22, left[0])
    sketch.upright(_field(large), 72 - large_radius, 72 + large_radius, right[0] + large_radius + 22, right[0])
    sketch.across(_field(centers), left[0], right[0], 162, 72)
