"""How much belt to order."""

import math
from typing import NamedTuple

from pulleycalc.belt.duty import BeltKey
from pulleycalc.methods import belt_order
from pulleycalc.pulley.spec import Role
from pulleycalc.quantities.units import DISTANCE, MM, NUMBER, Quantity
from pulleycalc.worksheet.sources import GEOMETRY, USUAL
from pulleycalc.worksheet.working import Working

from .design import Design

_LIGHT_BELT = 4 * MM  # thick, on a bed
_LIGHT_SPLICE = 0.3  # m
_STRETCHED = 0.2  # of its travel, where a hanging take-up stands with a new belt


class BeltLength(NamedTuple):
    length: Quantity  # to order
    splices: int  # and so many rolls


def _leg(design: Design, s: Working) -> Quantity:
    """From the return side down to a take-up that hangs between two bends, near the short end of its travel."""
    index = design.drives.takeup
    is_hanging = index and design.members[index].position.role is Role.TAKEUP and design.members[index].place < 1
    spec = design.pulleys[index].spec if index and is_hanging else None
    if spec is None:
        return Quantity(0, DISTANCE, "l")
    leg = 2 * spec.shell.finished_diameter + _STRETCHED * (design.takeup.frame or 0)
    return s.look_up("l", "Each leg of the take-up loop", leg, DISTANCE, USUAL)


def _splice_length(design: Design, s: Working) -> Quantity:
    model = design.belt
    belt = model.belt
    assert model.run.width
    if given := model.duty.splice_length:
        return given
    stepped = belt_order.stepped_length(belt) if belt else _LIGHT_SPLICE
    stepped = s.look_up("l", "Stepped length of a splice", stepped, DISTANCE, belt_order.SPLICES)
    length = s.step(belt_order.splice_length, stepped, model.run.width)
    if not s.is_draft:
        text = f"We assumed that each splice uses {s.show(length)} of belt. Ask your splicer."
        s.estimate(BeltKey.SPLICE_LENGTH, text, length, belt_order.SPLICES)
    return length


def belt_length(design: Design, s: Working) -> BeltLength:
    """The belt to order: around its pulleys and its take-up, with a splice for each roll."""
    model = design.belt
    belt = model.belt
    thickness = belt.thickness + belt.covers.total if belt and belt.covers else _LIGHT_BELT
    arcs = (
        each.service.wrap * (each.spec.shell.finished_diameter + thickness) / 2 for each in design.pulleys if each.spec
    )
    around = s.look_up("L_p", "Belt around the pulleys", sum(arcs), DISTANCE, GEOMETRY)
    endless = s.step(belt_order.endless_length, Quantity(model.run.length, DISTANCE, "L"), around, _leg(design, s))
    splice = _splice_length(design, s)
    splices = belt_order.roll_count(thickness, endless + splice * belt_order.roll_count(thickness, endless))
    count = s.look_up("n", "Splices, one for each roll", splices, NUMBER, belt_order.SPLICES)
    unit = DISTANCE.unit(model.duty.own_units).factor
    whole = math.ceil(round(s.step(belt_order.order_length, endless, count, splice) / unit, 6)) * unit
    return BeltLength(Quantity(whole, DISTANCE), splices)
