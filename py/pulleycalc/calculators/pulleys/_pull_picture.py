"""belt-pull's picture: the profile, with the pulleys that its drive and take-up imply."""

from pulleycalc.calculators.belt_picture import LETTERED, draw_conveyor
from pulleycalc.drawings.profile import Placed
from pulleycalc.methods.drive import TakeupKind
from pulleycalc.pulley.spec import Role
from pulleycalc.quantities.units import DEGREE
from pulleycalc.worksheet.picture import Picture, Sketch

from ._pull_form import In

_NEAR_AN_END = 0.05  # of the length


def _in_a_loop(pulley: Placed) -> list[Placed]:
    return [Placed(Role.BEND, pulley.place), pulley, Placed(Role.BEND, pulley.place)]


def _draw(sketch: Sketch) -> None:
    is_gravity = sketch.chosen(In.TAKEUP) is TakeupKind.GRAVITY
    drive = float(sketch.size(In.DRIVE_PLACE) or 0)
    at_head, at_tail = drive < _NEAR_AN_END, drive > 1 - _NEAR_AN_END
    pulleys = [Placed(Role.DRIVE if at_head else Role.HEAD, 0, is_takeup=at_tail and not is_gravity)]
    if not (at_head or at_tail):
        pulleys += _in_a_loop(Placed(Role.DRIVE, drive))
    elif (sketch.size(In.WRAP) or 210 * DEGREE) > 185 * DEGREE:
        pulleys.append(Placed(Role.SNUB, 1 if at_tail else 0))
    if is_gravity:
        place = sketch.size(In.TAKEUP_PLACE)
        loop = _in_a_loop(Placed(Role.TAKEUP, drive if place is None else float(place), is_takeup=True))
        pulleys = [*loop, *pulleys] if at_tail else [*pulleys, *loop]
    pulleys.append(Placed(Role.DRIVE if at_tail else Role.TAIL, 1, is_takeup=not (at_tail or is_gravity)))
    draw_conveyor(sketch, pulleys, is_gravity)


PICTURE = Picture(_draw, LETTERED, "A conveyor from the side, with its pulleys enlarged")
