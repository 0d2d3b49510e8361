"""The form for a belt alone: its pull, tensions and motor, with one drive and no pulleys to select."""

import math

from pulleycalc.belt.curves import fit_curves
from pulleycalc.belt.duty import BeltDuty, MotorSeries, Station
from pulleycalc.belt.estimates import missing_idlers
from pulleycalc.belt.fittings import fit_idlers, fit_takeup
from pulleycalc.belt.grip import Grip, ask_screw_setting, doubt_own_k, drive_factor, starting_factor, unrated_drive
from pulleycalc.belt.illustrations import case_table, draw_resistances, draw_tensions
from pulleycalc.belt.loop import CaseKind
from pulleycalc.belt.model import BeltModel, work_belt
from pulleycalc.belt.motors import USUAL_MARGIN, nameplate, nameplates
from pulleycalc.belt.starters import LABELS, it_starts
from pulleycalc.belt.stopping import rate_backstop
from pulleycalc.calculators import belt_form
from pulleycalc.calculators.belt_form import SECTIONS
from pulleycalc.calculators.belt_reading import read_belt_duty
from pulleycalc.calculators.shared import MEASURED_SAG, PULLEYS
from pulleycalc.methods import drive
from pulleycalc.methods.drive import Surface, TakeupKind
from pulleycalc.quantities.notation import percent
from pulleycalc.quantities.units import ANGLE, FORCE, GRAVITY, PERCENT, Quantity, within
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Field, Named
from pulleycalc.worksheet.guesses import Cell
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.result import Part, PartKind
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.sources import Source

from ._pull_form import In, Out
from ._pull_handoffs import send_conveyor, send_shaft
from ._pull_picture import PICTURE

_DRIVE_STATION = 0
_TAKEUP_STATION = 1
_USUAL_DRIVE = Source("Assumed", "the usual drive of a bulk conveyor")
# For each input that sets the grip: what is taken, its adverse value, and the words for that.
_GRIP_ESTIMATES: dict[Field, tuple[str, Cell, str]] = {
    In.WRAP: ("We assumed 210° of belt wrap, with a snub pulley.", Quantity(math.pi, ANGLE), "At 180°"),
    In.SURFACE: ("We assumed a lagged drive pulley.", Surface.BARE, "With a bare pulley"),
    In.TAKEUP: ("We assumed a gravity take-up.", TakeupKind.SCREW, "With a screw take-up"),
}


def _refuse_rivals(inputs: Inputs, s: Sheet) -> None:
    settings = [
        field for field in (In.T2_MARGIN, In.LEAVING_TENSION, In.TAKEUP_TENSION, MEASURED_SAG) if inputs.get(field)
    ]
    if settings[1:]:
        s.refuse(settings[0], f"Enter this or “{settings[1].label}”, not both. Each one sets the take-up.")


def _duty(inputs: Inputs, s: Sheet) -> BeltDuty:
    _refuse_rivals(inputs, s)
    duty = read_belt_duty(inputs, s, needs_profile=True)
    grip = Grip(inputs[In.SURFACE], inputs[In.TAKEUP], inputs.get(In.FRICTION), inputs.get(In.K))
    k = drive_factor(grip, inputs[In.WRAP], s)
    doubt_own_k(grip, inputs[In.WRAP], s, two_drives=True)
    # A screw moves the tail pulley, but only an input that places it makes the walk hold the belt's length.
    placing = (In.TAKEUP_PLACE, In.TAKEUP_TENSION, MEASURED_SAG, SECTIONS.at(0, belt_form.LENGTH))
    screw = grip.takeup is TakeupKind.SCREW and bool(inputs.typed(*placing) or duty.drives.starts or duty.falls)
    if grip.takeup is TakeupKind.SCREW and not screw:
        s.note("A screw take-up runs tighter with the belt empty. To allow for that, enter the take-up position.")
    place = inputs.get(In.TAKEUP_PLACE)
    if place is None:
        place = Quantity(1, PERCENT) if screw else inputs[In.DRIVE_PLACE]
    series = inputs[In.MOTORS]
    if series is MotorSeries.AUTO:
        series = MotorSeries.NEMA if s.units == "us" else MotorSeries.IEC
    drives = duty.drives._replace(
        stations=(
            Station(
                inputs[In.DRIVE_PLACE],
                1.0,
                k,
                starting_factor(grip, inputs[In.WRAP]) if screw and duty.drives.starts else 0.0,
            ),
            Station(place),
        ),
        takeup=_TAKEUP_STATION,
        screw=screw,
        leaving_tension=inputs.get(In.LEAVING_TENSION),
        motors=series,
        # A belt that is described in full is a calculation to repeat, and not a design.
        usual_margin=0.0 if duty.belt_speed and (duty.belt_width or duty.belt_weight) else USUAL_MARGIN,
        full_power=inputs[In.FULL_POWER],
    )
    return duty._replace(drives=drives)


def _output_tensions(inputs: Inputs, model: BeltModel, s: Sheet) -> None:
    tensions = model.tensions
    main = tensions.main
    t2, t1 = sorted(main.strands(tensions.path, _DRIVE_STATION))
    to_slack_side = t2 - tensions.setting
    pulling = [case for case in tensions.steady if case.kind is not CaseKind.AT_REST]
    s.output(
        {
            Out.TE: main.te,
            Out.T2: t2,
            Out.T1: t1,
            Out.LEAVING_TENSION: tensions.leaving,
            Out.TAIL_TENSION: main.tensions[0],
            Out.T2_SLIP: tensions.grip.setting + to_slack_side,
            Out.T2_SAG: max(tensions.sag.setting + to_slack_side, 0),
            Out.T2_BRAKE: max(tensions.braking.setting + to_slack_side, 0) if tensions.braking else None,
            Out.GOVERNS: "sag" if tensions.sag.setting == tensions.least_setting else "slip",
            Out.MAX_TENSION: tensions.greatest,
            Out.MAX_TE: max(case.te for case in pulling),
            Out.MIN_TE: min(case.te for case in pulling),
            Out.RETURN_FRICTION: max(sum(case.pull.returning) for case in pulling),
            Out.BELT_LIFT: model.run.belt * GRAVITY * sum(section.lift for section in model.run.sections),
        }
    )
    if not within(tensions.greatest, t1):
        s.note(f"The highest tension is not at the drive. Choose a belt rated for {s.show(tensions.greatest, FORCE)}.")
    if diameter := inputs.get(In.PULLEY_DIAMETER):
        te = Quantity(max(abs(case.te) for case in pulling), FORCE, "Te")
        s.output({Out.TORQUE: s.step(drive.torque, te, diameter)})
        s.output({Out.RPM: s.step(drive.pulley_speed, model.run.speed, diameter)})


def _output_parts(inputs: Inputs, duty: BeltDuty, model: BeltModel, s: Sheet) -> None:
    moving = model.motion
    takeup = fit_takeup(model, inputs[In.TAKEUP] is TakeupKind.SCREW, s)
    s.output(
        {
            Out.TAKEUP_TENSION: takeup.tension,
            Out.TAKEUP_FORCE: 2 * takeup.tension,
            Out.TAKEUP_MASS: takeup.mass,
            Out.TAKEUP_TRAVEL: takeup.travel,
            Out.BELT_POWER: drive.belt_power(model.tensions.main.te, model.run.speed),
            Out.MOTOR_POWER: model.power_needed,
            Out.MOTOR: sum(model.motors) or None,
            Out.HOLDING: moving.holding,
            Out.BELT: model.belt.name if model.belt else None,
            Out.SAFETY_FACTOR: model.safety_factor,
            Out.FILL: model.fill,
            Out.BELT_WIDTH: None if duty.belt_width else model.run.width,
            Out.BELT_SPEED: None if duty.belt_speed else model.run.speed,
            Out.STARTER: LABELS[model.starter] if model.starter else None,
            Out.START_FACTOR: model.started.factor if model.starter else None,
            Out.START_TIME: model.started.time,
            Out.COAST_TIME: moving.coast_time,
            Out.STOP_TIME: moving.stop_time,
            Out.BRAKE_FORCE: moving.brake_force,
            Out.BACKSTOP_FORCE: moving.backstop_force,
            Out.PEAK_TENSION: model.tensions.peak if model.starter or moving.brake_force else None,
        }
    )
    if not model.starter:
        s.note("The tensions are for steady running. Choose a starter to allow for starting too.")


def _fit_the_rest(inputs: Inputs, model: BeltModel, s: Sheet) -> None:
    """The idlers if any of them is named, the curves, and the backstop if the drive pulley's size is known."""
    duty = model.duty
    idlers = fit_idlers(model, s) if any(duty.idlers) else None
    if curves := fit_curves(model, idlers, s):
        s.result.tables.append(curves.table)
    if diameter := inputs.get(In.PULLEY_DIAMETER):
        rating = rate_backstop(duty, model.run, model.motion, sum(model.motors), diameter, s) if model.motors else None
        s.output({Out.BACKSTOP_RATING: rating})
    elif inputs.typed(belt_form.BACKSTOP_RATING, belt_form.BREAKDOWN_TORQUE):
        s.refuse(In.PULLEY_DIAMETER, "Enter the drive pulley diameter, to check the backstop.")


def _illustrate(model: BeltModel, s: Sheet) -> None:
    s.result.tables.insert(0, case_table(model))
    s.draw(lambda: draw_tensions(model, ["drive", "take-up"], s.units))
    s.draw(lambda: draw_resistances(model, s.units))


def _answer(inputs: Inputs, duty: BeltDuty, model: BeltModel, s: Sheet) -> None:
    te = model.tensions.main.te
    motor = duty.drives.motor
    if reason := " ".join(filter(None, [unrated_drive(model.run.speed, [inputs[In.WRAP]], s), model.unrated])):
        return s.no_answer(reason)
    pull = f"{'The load drives the belt with' if te < 0 else 'The effective tension is'} {s.show(abs(te), FORCE)}"
    sentence, then = f"{pull}.", []
    if s.ok and motor and model.power_needed is not None:
        then.append(f"The {s.show(motor)} motor runs at {percent(model.power_needed / motor)} of its rating.")
    elif s.ok:
        sentence = f"{pull}. Use {nameplates(duty.drives, model.motors)}."
        s.result.for_quote = [Part(PartKind.MOTOR, f"{nameplate(duty.drives, each)} motor") for each in model.motors]
    if model.starter and s.ok:
        then.append(it_starts(model.starter))
    if model.motion.needs_holding:
        holding = f"It needs a {model.motion.holding} to hold a stopped, loaded belt."
        if s.ok:
            then.append(holding)
        else:  # so that the remedy follows the fault
            s.caution(holding)
    if missing_idlers(duty._replace(belt_width=model.run.width)):
        then.append("The real tension is higher, because the idler weights are missing.")
    s.answer(sentence, then=" ".join(then))


def _estimate_grip(inputs: Inputs, duty: BeltDuty, model: BeltModel, s: Sheet) -> None:
    """Each is tried on the tension that was worked out, alone and then with the others, since sag may govern."""
    blank: dict[Named, Cell | None] = {
        field: poor for field, (_, poor, _) in _GRIP_ESTIMATES.items() if not inputs.typed(field)
    }
    if (
        inputs.get(In.FRICTION) and inputs.given(In.TAKEUP) is TakeupKind.GRAVITY
    ):  # only a screw keeps to the surface's K
        blank.pop(In.SURFACE, None)
    held: dict[Named, Cell | None] = {}
    if not duty.drives.is_set:
        held = {In.LEAVING_TENSION: Quantity(model.tensions.leaving, FORCE), In.T2_MARGIN: None}
    for field, (text, poor, words) in _GRIP_ESTIMATES.items():
        if field not in blank:
            continue
        adverse = {words: {**held, field: poor}}
        if len(blank) > 1:
            adverse["With the worst case for slip"] = held | blank
        usual = inputs.values[field.key]
        assert isinstance(usual, Quantity | str)
        if field is In.TAKEUP and drive.table_k(inputs[In.WRAP], Surface.BARE, TakeupKind.SCREW) is None:
            s.ask(field, f"{text} A screw needs more tension, and is not rated at this wrap.", usual)
        else:
            s.estimate(field, text, usual, _USUAL_DRIVE, adverse)


def _estimate_drive(inputs: Inputs, duty: BeltDuty, model: BeltModel, s: Sheet) -> None:
    drives = duty.drives
    if not inputs.get(In.K):
        _estimate_grip(inputs, duty, model, s)
    if inputs[In.TAKEUP] is TakeupKind.SCREW and not drives.is_set and drives.t2_margin is None:
        ask_screw_setting(In.LEAVING_TENSION, model.tensions.leaving, s)
    if drives.is_set and inputs.given(In.DRIVE_PLACE) is None:
        adverse = {"At the tail": Quantity(1, PERCENT)}
        s.estimate(
            In.DRIVE_PLACE, "We assumed that the drive is at the head.", inputs[In.DRIVE_PLACE], _USUAL_DRIVE, adverse
        )


def solve(inputs: Inputs, s: Sheet) -> None:
    """Work out a belt's pull and tensions, and choose or check its motor."""
    duty = _duty(inputs, s)
    model = work_belt(duty, s)
    if model is None:
        return
    _output_tensions(inputs, model, s)
    _output_parts(inputs, duty, model, s)
    _fit_the_rest(inputs, model, s)
    _answer(inputs, duty, model, s)
    if s.is_trial:
        return
    _illustrate(model, s)
    _estimate_drive(inputs, duty, model, s)
    if s.ok:  # what mends a failure raises the loads
        send_shaft(inputs, model, _DRIVE_STATION, s)
    if not s.unmet:
        send_conveyor(inputs, model, s)


CALCULATOR = Calculator(
    "belt-pull",
    "Belt pull and motor",
    purpose="Find the belt tensions and motor size from tonnage, length and lift.",
    task=PULLEYS,
    keywords="capacity tph iso 5048 din 22101 cema horsepower sag backstop brake incline decline",
    fields=In,
    outputs=Out,
    example={
        "capacity": "900",
        "belt_width": "42",
        "belt_speed": "500",
        "length": "500",
        "lift": "60",
        "belt_weight": "11",
        "idler_spacing": "4",
        "carrying_idlers": "9",
        "return_idlers": "3",
        "wrap": "210",
        "surface": "lagged",
        "takeup": "automatic",
    },
    example_si={
        "capacity": "800",
        "belt_width": "1200",
        "belt_speed": "2.5",
        "length": "150",
        "lift": "18",
        "belt_weight": "16",
        "idler_spacing": "1.2",
        "carrying_idlers": "13",
        "return_idlers": "4.5",
        "wrap": "210",
        "surface": "lagged",
        "takeup": "automatic",
    },
    solve=solve,
    picture=PICTURE,
)
