"""What belt-pull sends on: its worst case, and all that was typed."""

from pulleycalc.belt.duty import MotorSeries
from pulleycalc.belt.loop import Case
from pulleycalc.belt.model import BeltModel
from pulleycalc.methods import drive
from pulleycalc.methods.drive import TakeupKind
from pulleycalc.pulley.spec import Role
from pulleycalc.quantities.notation import rounded
from pulleycalc.quantities.units import FORCE, LENGTH, NUMBER, PERCENT, POWER, TORQUE, Quantity, same
from pulleycalc.worksheet.guesses import Cell
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.sheet import Sheet

from ._pull_form import In, Out

_SAME_KEY = (
    *In.LOAD,
    *In.BELT,
    *In.IDLERS,
    *In.RESISTANCES,
    *(In.BELT_SPEED, In.BELT_WIDTH, In.SURFACE, In.TAKEUP, In.EFFICIENCY, In.T2_MARGIN, In.K, In.FRICTION, In.MOTOR),
    *(In.TAKEUP_TENSION, In.TAKEUP_TRAVEL, In.MOTOR_MARGIN, *In.SAG, *In.MOTION),
)
_RENAMED = {"t2": In.LEAVING_TENSION, "p1.wrap": In.WRAP, "p1.place": In.DRIVE_PLACE, "p1.diameter": In.PULLEY_DIAMETER}


def send_shaft(inputs: Inputs, model: BeltModel, station: int, s: Sheet) -> None:
    """Hand on the greatest load with the greatest torque, though on a decline they come from different cases."""
    tensions = model.tensions

    def resultant(case: Case) -> float:
        return drive.resultant(*case.strands(tensions.path, station), inputs[In.WRAP])

    worst = max(tensions.steady, key=resultant)
    t2, t1 = (Quantity(tension, FORCE) for tension in sorted(worst.strands(tensions.path, station)))
    label = "Size the drive shaft"
    diameter = inputs.get(In.PULLEY_DIAMETER)
    if diameter:
        known = {
            "pulley_diameter": diameter,
            "rpm": s.result.number(Out.RPM.key),
            "torque": s.result.number(Out.TORQUE.key),
        }
    else:
        # The shaft could not work the torque out: the strands of an empty belt differ by very little.
        generous = rounded(drive.generous_diameter(t1), LENGTH, s.units, up=True, figures=2)
        known = {"torque": Quantity(drive.torque(max(abs(case.te) for case in tensions.steady), generous), TORQUE)}
        label += f" (pulley up to {s.show(generous)})"
    start_factor = Quantity(max(model.started.factor, 1), NUMBER) if model.starter else None
    s.send("shaft", label, t1=t1, t2=t2, wrap=inputs[In.WRAP], **known, start_factor=start_factor)


def _pulleys(inputs: Inputs) -> dict[str, Cell]:
    """The layouts have their drive and take-up at the head. Any others need the pulleys listed."""
    takeup_place = inputs.get(In.TAKEUP_PLACE)
    if not inputs[In.DRIVE_PLACE] and takeup_place is None:
        return {}
    roles = [Role.DRIVE]
    if inputs[In.TAKEUP] is TakeupKind.GRAVITY:
        roles += [Role.SNUB, Role.BEND, Role.TAKEUP, Role.BEND]
    if not same(inputs[In.DRIVE_PLACE], 1):
        roles.append(Role.TAIL)
    if inputs[In.DRIVE_PLACE]:
        roles.append(Role.HEAD)
    pulleys: dict[str, Cell] = {f"p{number}.role": role for number, role in enumerate(roles, 1)}
    if takeup_place is not None and Role.TAKEUP in roles:
        pulleys["p3.place"] = Quantity(takeup_place, PERCENT)
    return pulleys | {"p1.wrap": inputs[In.WRAP]}


def send_conveyor(inputs: Inputs, model: BeltModel, s: Sheet) -> None:
    """Hand on all that was typed, to design the belt's pulleys."""
    carried = inputs.typed(*_SAME_KEY, *In.SECTIONS.first(len(inputs[In.SECTIONS])))
    carried |= {key: value for key, field in _RENAMED.items() if (value := inputs.given(field)) is not None}
    if inputs[In.MOTORS] is not MotorSeries.AUTO:  # a conveyor's motor sizes follow its belt
        carried.setdefault(In.MOTOR.key, Quantity(sum(model.motors), POWER))
    ways = {"known": "load", "layout": "screw" if inputs[In.TAKEUP] is TakeupKind.SCREW else "gravity"}
    s.send("conveyor", "Size the pulleys", **ways, **carried | _pulleys(inputs))
