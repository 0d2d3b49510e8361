"""Where each pulley is on the belt, and what the belt then does to it."""

import math

from pulleycalc.belt.duty import Drives, Station
from pulleycalc.belt.grip import doubt_own_k, drive_factor, starting_factor
from pulleycalc.belt.loop import TRANSIENT, Case
from pulleycalc.belt.model import BeltModel
from pulleycalc.belt.stopping import USUAL_BREAKDOWN
from pulleycalc.methods import drive, resistance
from pulleycalc.methods.drive import Surface, TakeupKind
from pulleycalc.methods.motion import stall_factor
from pulleycalc.pulley.service import USUAL_WRAPS, Load
from pulleycalc.pulley.spec import Role
from pulleycalc.quantities.units import ANGLE, DEGREE, FORCE, NUMBER, Quantity, same
from pulleycalc.worksheet.working import Working

from .duty import ConveyorDuty, ConveyorKey, Position, Side

_SLACKEST = 1.0  # N
_NEAR_AN_END = 0.05  # of the length


def _ends_it(duty: ConveyorDuty) -> bool:
    """Whether the last pulley must be the tail, though it is called a drive or a take-up."""
    *others, last = duty.positions
    if any(each.role is Role.TAIL or (each.place and same(each.place, 1)) for each in others):
        return False
    if last.role is Role.TAKEUP:
        return others[-1].role is not Role.BEND
    return last.is_drive and len(others) == 1


def missing_end(duty: ConveyorDuty) -> str:
    """What to say if the belt has nothing to turn around at one end."""
    ends = [place for each, place in zip(duty.positions, places(duty), strict=True) if each.role is not Role.SNUB]
    for name, end in (("head", 0), ("tail", 1)):
        if not any(abs(place - end) < _NEAR_AN_END for place in ends):
            return f"There is no pulley at the {name} end. Add a {name} pulley."
    return ""


def places(duty: ConveyorDuty) -> list[float]:
    """Each pulley's place along the return side.

    Unless it is given, a tail is at the tail, a head or first drive at the head, and any other beside the one before.
    """
    found: list[float] = []
    has_head = False
    for position in duty.positions:
        if position.place is not None:
            found.append(position.place)
        elif position.role is Role.TAIL or (found and len(found) == len(duty.positions) - 1 and _ends_it(duty)):
            found.append(1.0)
        elif not found or position.role is Role.HEAD or (position.is_drive and not has_head):
            found.append(0.0)
        else:
            found.append(found[-1])
        has_head = has_head or position.role in (Role.DRIVE, Role.HEAD)
    return found


def slope_at(duty: ConveyorDuty, place: float) -> float:
    """How steep the conveyor is above this place on its return side."""
    sections = duty.belt.sections
    remaining = place * sum(section.length for section in sections)
    for length, lift in reversed(sections):
        remaining -= length
        if remaining <= 1e-9:
            return abs(resistance.slope(lift, length))
    return 0.0


def wraps(duty: ConveyorDuty) -> list[Quantity]:
    """Each pulley's wrap. A bend into a hanging take-up turns the belt by the conveyor's slope as well."""
    found = []
    for position, place in zip(duty.positions, places(duty), strict=True):
        slope = slope_at(duty, place) if position.role is Role.BEND else 0.0
        found.append(position.wrap or Quantity(USUAL_WRAPS[position.role] + slope, ANGLE, "θ"))
    return found


def level_weight_angle(role: Role, snubbed: bool) -> float:
    """The least angle between the belt's load and the pulley's weight. Unless it is an end pulley, they may add."""
    if role in (Role.SNUB, Role.BEND):
        return 0.0
    return math.pi / 2 - (15 * DEGREE if snubbed and role is not Role.TAKEUP else 0.0)


def weight_angle(duty: ConveyorDuty, position: Position, place: float) -> float:
    """The least angle between load and weight, on this slope. A drive on the return side may be pulled any way."""
    if position.is_drive and not (place in (0, 1) and position is duty.positions[0]):
        return 0.0
    return max(level_weight_angle(position.role, position.is_drive or bool(position.wrap)) - slope_at(duty, place), 0.0)


def takeup_index(duty: ConveyorDuty) -> int | None:
    """The take-up pulley, or failing one the tail. A screw must move some pulley: with a tail drive, the head."""
    roles = [position.role for position in duty.positions]
    found = next((roles.index(role) for role in (Role.TAKEUP, Role.TAIL) if role in roles), None)
    if found is None and duty.grip.takeup is TakeupKind.SCREW:
        return roles.index(Role.HEAD) if Role.HEAD in roles else len(roles) - 1
    return found


def drives_of(duty: ConveyorDuty, s: Working) -> Drives:
    """The belt's drives, with a station for each pulley."""
    driven = [position for position in duty.positions if position.is_drive]
    if not 1 <= len(driven) <= 2:
        s.refuse(ConveyorKey.PULLEYS, "A conveyor needs one or two drive pulleys.")
    if len(duty.positions) < 2:
        s.refuse(ConveyorKey.PULLEYS, "A belt needs at least two pulleys.")
    shares = iter([1.0] if len(driven) == 1 else [duty.primary_share, 1 - duty.primary_share])
    stations = []
    for position, place, wrap in zip(duty.positions, places(duty), wraps(duty), strict=True):
        if not position.is_drive:
            stations.append(Station(place))
            continue
        grip = duty.grip
        if position.fixed.shell.lagging.is_none and grip.surface is not Surface.BARE:
            grip = grip._replace(surface=Surface.BARE)
            s.caution("You entered no lagging on a drive pulley, so we figured its grip for bare steel.")
        doubt_own_k(grip, wrap, s, two_drives=False)
        stations.append(Station(place, next(shares), drive_factor(grip, wrap, s), starting_factor(grip, wrap)))
    screw = duty.grip.takeup is TakeupKind.SCREW
    return duty.belt.drives._replace(stations=tuple(stations), takeup=takeup_index(duty), screw=screw)


def _strands(model: BeltModel, case: Case, index: int, position: Position) -> tuple[float, float]:
    """The tighter strand and the slacker."""
    tensions = model.tensions
    arriving, leaving = case.strands(tensions.path, index)
    if position.side is Side.TIGHT:
        drives = (number for number, station in enumerate(tensions.stations) if station.share)
        arriving = leaving = max(arriving, *(max(case.strands(tensions.path, number)) for number in drives))
    elif position.side is Side.SLACK and model.power_needed is None:
        arriving = leaving = tensions.leaving
    # A belt that is too slack fails its own checks. Its pulleys must still have some load to be sized for.
    return max(arriving, leaving, _SLACKEST), max(min(arriving, leaving), _SLACKEST)


def _on_the_backstop(model: BeltModel, index: int) -> float:
    """The pull that a drive's backstop is rated for. The first drive's holds for all the motors."""
    before = sum(bool(station.share) for station in model.tensions.stations[:index])
    return (
        stall_factor(model.duty.drives.breakdown_torque or USUAL_BREAKDOWN)
        * sum(model.motors[before:])
        / model.run.speed
    )


def load_at(model: BeltModel, index: int, position: Position, wrap: float) -> Load:
    """One pulley's load: its worst steady case, and how much harder starting or stopping is."""
    start_factor = Quantity(max(model.started.factor, 1), NUMBER, "f_s")
    if position.tension:
        return Load("as entered", position.tension, position.tension, position.tension, None, start_factor)
    cases = model.tensions.cases
    strands = [_strands(model, case, index, position) for case in cases]
    resultants = [drive.resultant(t1, t2, wrap) for t1, t2 in strands]
    steady = [number for number, case in enumerate(cases) if case.kind not in TRANSIENT]
    worst = max(steady, key=lambda number: round(resultants[number], 6))
    t1, t2 = strands[worst]
    share = model.tensions.stations[index].share
    te = None
    if share:
        te = Quantity(share * max(abs(cases[number].te) for number in steady), FORCE, "Te")
    of_the_load = None
    if len(steady) < len(cases):
        # The motor's start, not only the part of it that reaches the belt, goes through a drive's shaft.
        # So does a brake's pull, which may be the greater.
        torque = max(start_factor, share * max(abs(case.te) for case in cases) / te) if te else 1.0
        if te and position.fixed.shaft.backstop:
            torque = max(torque, _on_the_backstop(model, index) / te)
        peak = max(resultants) / resultants[worst]
        start_factor = Quantity(max(peak, torque), NUMBER, "f_s")
        of_the_load = Quantity(peak, NUMBER, "f_L") if peak < torque and model.selection else None
    greatest = Quantity(max(strands[number][0] for number in steady), FORCE, "T")
    return Load(
        cases[worst].name, Quantity(t1, FORCE, "T1"), Quantity(t2, FORCE, "T2"), greatest, te, start_factor, of_the_load
    )
