"""What follows from the tensions: the take-up and its travel, and the load on the idlers."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from pulleycalc.methods import belting, motion
from pulleycalc.methods.drive import TakeupKind
from pulleycalc.methods.resistance import G
from pulleycalc.quantities.units import DISTANCE, FOOT, FORCE, LENGTH, SPEED, Quantity, within
from pulleycalc.worksheet.guesses import Changes, Remedy, remedy
from pulleycalc.worksheet.working import Working

from .duty import BeltKey, FixedIdlers, IdlerClass
from .idlers import CheckedIdlers, check_idlers, fastest
from .model import BeltModel
from .selection import idler_service, select

_LONGEST_FEEDER = 15  # m
_FASTEST_FEEDER = 0.55  # m/s
_SHORT_TRAVEL = "The take-up has too little travel. It has {limit}, and the belt needs {demand}."
_TOO_LONG_FOR_A_SCREW = "The conveyor is too long for a screw take-up. The belt needs {demand} of travel."


class Takeup(NamedTuple):
    tension: Quantity
    mass: Quantity | None  # all that hangs on the belt. None for a screw
    travel: Quantity | None = None  # that the belt needs. None if the length is not known
    frame: Quantity | None = None  # the travel that it has


def suits_a_screw(length: float) -> bool:
    """Whether a screw has the travel for a fabric belt on a conveyor this long."""
    return within(belting.takeup_travel(None, length), belting.SCREW_TRAVEL)


def _usual_frame(travel: float, is_screw: bool, metric: bool) -> Quantity:
    """The travel to order: in steps of 6 in (150 mm), and for a screw no more than the longest frame has."""
    step = 0.15 if metric else FOOT / 2
    length = math.ceil(round(travel / step, 6)) * step
    return Quantity(min(length, belting.SCREW_TRAVEL) if is_screw else length, DISTANCE)


def _check_travel(model: BeltModel, travel: Quantity, is_screw: bool, s: Working) -> Quantity:
    """Check the take-up's travel, and return it."""
    duty = model.duty
    given = duty.drives.travel
    ours = _usual_frame(travel, is_screw, duty.metric)
    frame = given or ours
    if given or is_screw:
        fault = _SHORT_TRAVEL if given else _TOO_LONG_FOR_A_SCREW
        limit = given or belting.SCREW_TRAVEL
        s.check("takeup-travel", "Take-up travel", travel, limit, DISTANCE, fault=fault, is_minimum=True)
    if given is None:
        s.choose(BeltKey.TAKEUP_TRAVEL, "Take-up travel", s.show(ours))
        s.decide({BeltKey.TAKEUP_TRAVEL: ours})
    if within(travel, frame):
        if not (given or within(travel, belting.LONGEST_TRAVEL)):
            s.ask(BeltKey.TAKEUP_TRAVEL, f"The take-up needs {s.show(ours)} of travel. Is there room for that?", ours)
    elif within(travel, ours):
        s.propose(f"Use a take-up with {s.show(ours)} of travel.", {BeltKey.TAKEUP_TRAVEL: ours})
    else:
        cleared: Changes = {BeltKey.TAKEUP_TRAVEL: None} if given else {}
        s.propose("Use a gravity take-up.", {BeltKey.TAKEUP: TakeupKind.GRAVITY, **cleared})
    return frame


def fit_takeup(model: BeltModel, is_screw: bool, s: Working) -> Takeup:
    """The take-up’s tension and counterweight, with its travel checked."""
    tension = Quantity(model.tensions.at_takeup(model.duty.drives.takeup), FORCE, "T_t")
    mass = None if is_screw else s.step(motion.counterweight, tension, G)
    if model.power_needed is None:
        return Takeup(tension, mass)
    length = model.run.length
    travel = s.look_up("s_t", "Take-up travel", belting.takeup_travel(model.belt, length), DISTANCE, belting.TRAVEL)
    if length < _LONGEST_FEEDER and model.run.speed < _FASTEST_FEEDER and model.duty.on_idlers:
        s.caution("A feeder under a hopper needs far more pull than this. Shearing the material is not counted.")
    return Takeup(tension, mass, travel, _check_travel(model, travel, is_screw, s))


def _idler_remedies(model: BeltModel, s: Working) -> Iterator[Remedy]:
    """Ours in place of those that were given, or else closer spacing."""
    idlers = model.idlers
    assert idlers
    given = model.duty.idlers
    ours = select(model.duty._replace(idlers=FixedIdlers(life=given.life))).build.idlers
    if ours and (given.idler_class or given.return_class or given.roll_diameter):
        roll = Quantity(ours.carrying.diameter, LENGTH)
        changes: Changes = {
            BeltKey.IDLER_CLASS: ours.carrying.idler_class,
            BeltKey.RETURN_CLASS: ours.returning.idler_class,
            BeltKey.ROLL_DIAMETER: roll,
        }
        names = f"CEMA {ours.carrying.idler_class.upper()} idlers with {s.size(roll)} rolls"
        yield remedy(f"Use {names}, and CEMA {ours.returning.idler_class.upper()} on the return.", changes)
    closer, closer_return = (s.round_down(each / 2, DISTANCE) for each in (idlers.spacing, idlers.return_spacing))
    spacings: Changes = {BeltKey.IDLER_SPACING: closer, BeltKey.RETURN_SPACING: closer_return}
    yield remedy(f"Space the idlers {s.show(closer)} apart, and the returns {s.show(closer_return)}.", spacings)


def _say_idlers(model: BeltModel, s: Working) -> None:
    duty = model.duty
    assert model.idlers
    carrying, returning, _, return_spacing = model.idlers
    roll = Quantity(carrying.diameter, LENGTH)
    if duty.idlers.idler_class is None:
        s.choose(BeltKey.IDLER_CLASS, "Idler class", carrying.idler_class.upper())
    if duty.idlers.roll_diameter is None:
        s.choose(BeltKey.ROLL_DIAMETER, "Roll diameter", s.size(roll))
    if duty.idlers.return_class is None:
        s.choose(BeltKey.RETURN_CLASS, "Return idler class", returning.idler_class.upper())
    s.decide({BeltKey.IDLER_CLASS: carrying.idler_class, BeltKey.ROLL_DIAMETER: roll})
    s.decide({BeltKey.RETURN_CLASS: returning.idler_class})
    if model.run.return_spacing:  # entering one would make its sag a limit
        s.decide({BeltKey.RETURN_SPACING: return_spacing})
        if duty.return_spacing is None:
            s.choose(BeltKey.RETURN_SPACING, "Return spacing", s.show(return_spacing))
    if not within(model.run.speed, most := fastest(carrying, duty.metric)):
        usual = s.show(s.round_down(most, SPEED))
        s.caution(f"The {s.size(roll)} idler rolls turn fast at over {usual}. Ask for balanced rolls.")
    if IdlerClass.F in (carrying.idler_class, returning.idler_class):
        s.ask(BeltKey.IDLER_CLASS, "CEMA F idlers have no published rating. Have the manufacturer confirm the loads.")


def fit_idlers(model: BeltModel, s: Working) -> CheckedIdlers | None:
    """Check the idlers under the belt's tensions. None if the belt is on a bed, or no class is made for it."""
    duty = model.duty
    run = model.run
    if model.idlers is None:
        if duty.is_whole and duty.on_idlers:
            s.ask(BeltKey.IDLER_CLASS, "Not checked: the idlers. No CEMA class is listed for this belt width.")
        return None
    earlier = len(s.checks)
    service = idler_service(run.belt, run.load, model.tensions, len(run.sections))
    checked = check_idlers(duty, model.idlers, service, s)
    if not all(check.ok for check in s.checks[earlier:]):
        s.propose_later(lambda: _idler_remedies(model, s))
    _say_idlers(model, s)
    return checked
