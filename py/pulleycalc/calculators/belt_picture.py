"""The profile that belt-pull and the conveyor both open on, from what their forms hold."""

import math
from collections.abc import Sequence

from pulleycalc.drawings.profile import Lettered, Placed, draw_profile
from pulleycalc.quantities.units import INCLINE, Quantity
from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.picture import Sketch

from .belt_form import LENGTH, LIFT, SECTIONS
from .shared import BELT_SPEED, BELT_WIDTH

LETTERED = Lettered(LENGTH, LIFT, BELT_WIDTH, BELT_SPEED)


def _section(sketch: Sketch, length_field: Field, lift_field: Field) -> tuple[float, float] | None:
    length, lift = sketch.size(length_field), sketch.size(lift_field)
    if length is None or lift is None:
        return None
    if isinstance(lift, Quantity) and lift.dimension is INCLINE:  # only a result has made a height of it
        lift = length * math.sin(lift)
    return (float(length), float(lift)) if abs(lift) < length else None


def draw_conveyor(sketch: Sketch, pulleys: Sequence[Placed], is_gravity: bool) -> None:
    """Rows are drawn as far as the first that cannot be read, so that the profile grows as they are typed."""
    rows = []
    for index in range(SECTIONS.most):
        section = _section(sketch, SECTIONS.at(index, LENGTH), SECTIONS.at(index, LIFT))
        if section is None:
            break
        rows.append(section)
    single = _section(sketch, LENGTH, LIFT)
    draw_profile(sketch, LETTERED, tuple(rows or ([single] if single else [])), bool(rows), pulleys, is_gravity)
