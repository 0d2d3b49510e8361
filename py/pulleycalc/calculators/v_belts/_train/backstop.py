"""The backstop on a drive's pulley: the larger of the runback and the stall."""

from pulleycalc.drive.belts.spec import SPEED_TOLERANCE
from pulleycalc.drive.train.check import CheckedTrain
from pulleycalc.drive.train.select import nearest_ratio, nominal_ratios
from pulleycalc.drive.train.spec import DriveKind
from pulleycalc.methods import motion, reducers
from pulleycalc.quantities.units import FORCE, NUMBER, PERCENT, TORQUE, Quantity, within
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.result import Part, PartKind
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.sources import USUAL
from pulleycalc.worksheet.wording import Wording

from .form import In, Out
from .onward import full_torque

_RUNBACK_FACTOR = Quantity(1.5, NUMBER, "k_b")
_USUAL_BREAKDOWN = Quantity(2.5, PERCENT)


def has_backstop(inputs: Inputs) -> bool:
    """Left unanswered, a runback or a rating says that it has."""
    answer = inputs.get(In.BACKSTOP)
    return bool(inputs.get(In.BACKSTOP_FORCE) or inputs.get(In.BACKSTOP_RATING)) if answer is None else answer


def _breakdown(inputs: Inputs, s: Sheet) -> Quantity:
    if given := inputs.get(In.BREAKDOWN_TORQUE):
        return given
    more, less = ({f"At {percent} %": Quantity(percent / 100, PERCENT)} for percent in (300, 200))
    text = "We assumed a motor breakdown torque of 250 % of full load."
    s.estimate(In.BREAKDOWN_TORQUE, text, _USUAL_BREAKDOWN, USUAL, more, less)
    return _USUAL_BREAKDOWN


def _rated_at(checked: CheckedTrain) -> Quantity:
    """The wanted speed, which a conveyor rates its backstop at, unless the parts run well under it."""
    wanted = checked.service.pulley_rpm
    return wanted if wanted and within((1 - SPEED_TOLERANCE) * wanted, checked.pulley_rpm) else checked.pulley_rpm


def backstop_parts(inputs: Inputs, checked: CheckedTrain, s: Sheet) -> list[Part]:
    """Rate the backstop, and check a rating that was given. Empty if there is none."""
    force = inputs.get(In.BACKSTOP_FORCE)
    if not has_backstop(inputs):
        if force:
            s.caution("The loaded belt will run back when it stops, unless a brake holds it. It has no backstop.")
        return []
    breakdown = _breakdown(inputs, s)
    factor = motion.stall_factor(breakdown)
    factor = s.look_up("k_s", "Factor for the motor’s breakdown torque", factor, NUMBER, motion.BACKSTOPS)
    stall = s.step(reducers.stall_torque, factor, checked.service.power, _rated_at(checked))
    needs = {("backstop-stall", "a stalled motor"): stall}
    if force:
        diameter = inputs.get(In.PULLEY_DIAMETER)
        if diameter is None:
            s.refuse(In.PULLEY_DIAMETER, "Enter the pulley diameter, to rate the backstop for runback.")
        terms = _RUNBACK_FACTOR, force, diameter
        runback = s.step(motion.backstop_torque, *terms, label="Backstop torque, for runback")
        needs["backstop-runback", "runback"] = runback
        pull = 2 * full_torque(checked.service.power, checked.pulley_rpm) / diameter
        if not within(force, pull):
            most = f"It pulls {s.show(pull, FORCE)} at the belt, which is less than the runback force."
            s.caution(f"This motor cannot lift the load. {most}")
    s.output({Out.BACKSTOP_TORQUE: max(needs.values())})
    least = s.round_up(max(needs.values()), TORQUE)
    if given := inputs.get(In.BACKSTOP_RATING):
        for (check_id, cause), torque in needs.items():
            fault = f"The backstop is too small for {cause}. It is rated {{limit}}, and needs {{demand}}."
            s.check(check_id, f"Backstop rating for {cause}", torque, given, TORQUE, fault=fault, is_minimum=True)
        if not within(max(needs.values()), given):
            s.propose(f"Use a backstop rated for {s.show(least)}.", {In.BACKSTOP_RATING: least})
    train = checked.train
    nominal = nearest_ratio(nominal_ratios(checked.service.is_metric), train.reducer_ratio)
    if train.kind is DriveKind.SHAFT_MOUNT and nominal == 5:
        s.caution("A 5:1 shaft-mount reducer may not take a standard backstop. Ask its manufacturer.")
    own = Wording(s.rounds_in)
    words = f"Backstop rated at least {own.show(least)} at the pulley shaft, for {own.show(breakdown)} breakdown torque"
    return [Part(PartKind.BACKSTOP, words)]
