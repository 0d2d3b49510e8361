"""A conveyor's picture: its profile, with each pulley numbered as in its list."""

from pulleycalc.conveyor.design import Design
from pulleycalc.conveyor.result import ConveyorResult
from pulleycalc.drawings.profile import Placed
from pulleycalc.methods.drive import TakeupKind
from pulleycalc.pulley.spec import Role
from pulleycalc.worksheet.picture import Picture, Sketch

from .belt_picture import LETTERED, draw_conveyor
from .conveyor_form import LAYOUT_PULLEYS, LAYOUT_TAKEUPS, In, Layout


def _as_designed(design: Design) -> list[Placed]:
    return [
        Placed(position.role, float(place), number, not pulley.ok, number - 1 == design.drives.takeup)
        for number, position, place, pulley in design.members
    ]


def _as_usual(layout: Layout) -> list[Placed]:
    """The layout's pulleys. They have no numbers, since the user's own list may differ."""
    listed = LAYOUT_PULLEYS[layout]
    moved = Role.TAKEUP if any(each["role"] == Role.TAKEUP for each in listed) else Role.TAIL
    pulleys, place = [], 0.0
    for each in listed:
        place = 1.0 if each["role"] == Role.TAIL else float(each.get("place", 100 * place)) / 100
        pulleys.append(Placed(each["role"], place, is_takeup=each["role"] == moved))
    return pulleys


def _draw(sketch: Sketch) -> None:
    design = sketch.result.design if isinstance(sketch.result, ConveyorResult) else None
    if design:
        return draw_conveyor(sketch, _as_designed(design), design.duty.grip.takeup is TakeupKind.GRAVITY)
    layout = sketch.chosen(In.LAYOUT) or Layout.SCREW
    takeup = sketch.chosen(In.TAKEUP) or LAYOUT_TAKEUPS.get(layout)
    draw_conveyor(sketch, _as_usual(layout), takeup is TakeupKind.GRAVITY)


PICTURE = Picture(_draw, LETTERED, "A conveyor from the side, with its pulleys enlarged")
