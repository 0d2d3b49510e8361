"""A variable speed V-belt drive: its centers, speed range, torque and power."""

from dataclasses import replace
from enum import StrEnum

from pulleycalc.calculators.shared import V_BELTS
from pulleycalc.drawings.variable_speed import Travel, draw_ends, draw_output, draw_variable_drive
from pulleycalc.drive.belts.check import check_least_sheave
from pulleycalc.methods import drive, v_belt
from pulleycalc.quantities.notation import percent
from pulleycalc.quantities.units import HP, INCH, LENGTH, NUMBER, POWER, RPM, TORQUE, Quantity, within
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Field, Number, When, choice, yes_no
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.picture import Picture, Sketch
from pulleycalc.worksheet.result import Output
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.trials import MATERIALLY

from . import _belts, _service
from ._belts import Belt
from ._service import Hours, Machine, MotorType, listed_factor
from ._speed_range import Setting, Stops, centers_by_length, centers_for, fixed_ends, speeds_by_length


class Drive(StrEnum):
    FIXED = "fixed"
    FIXED_REVERSE = "fixed-reverse"
    ADJUSTABLE = "adjustable"
    ADJUSTABLE_REVERSE = "adjustable-reverse"


class End(StrEnum):
    LOW = "low"
    HIGH = "high"


_DRIVES = {
    Drive.FIXED: "Fixed centers, standard",
    Drive.FIXED_REVERSE: "Fixed centers, reverse mounted",
    Drive.ADJUSTABLE: "Adjustable centers, standard",
    Drive.ADJUSTABLE_REVERSE: "Adjustable centers, reverse mounted",
}
_FIXED = (Drive.FIXED, Drive.FIXED_REVERSE)
_ENDS = {End.LOW: "Lowest speed", End.HIGH: "Highest speed"}
_SERVICE = "Service factor and mounting"
_REVERSE_TOP = 3600 / 60


def _diameter(key: str, label: str, symbol: str, when: When | None = None) -> Number:
    hint = "Pitch diameter" if when else "Pitch diameter, or its fixed size"
    return Number(key, label, LENGTH, symbol, required=True, hint=hint, when=when)


class In:
    DRIVE = choice(
        "drive", "Drive", _DRIVES, Drive.FIXED, hint="Reverse mounted has the spring-loaded pulley on the other shaft"
    )
    DRIVER_MIN = _diameter("driver_min", "Driver, smallest", "d_1", DRIVE.is_(*_FIXED, Drive.ADJUSTABLE))
    DRIVER_MAX = _diameter("driver_max", "Driver, largest", "D_1")
    DRIVEN_MIN = _diameter("driven_min", "Driven, smallest", "d_2", DRIVE.is_(*_FIXED, Drive.ADJUSTABLE_REVERSE))
    DRIVEN_MAX = _diameter("driven_max", "Driven, largest", "D_2")
    BELT = replace(_belts.BELT_LENGTH, hint="Belt number, like 2322V421, or pitch length")
    CENTERS = replace(_belts.CENTER_DISTANCE, required=False, when=DRIVE.is_(*_FIXED), hint="Leave blank to find them")
    RPM = Number("rpm", "Motor speed", RPM, "n_1", required=True)
    POWER = Number("power", "Motor power", POWER, "P")
    MACHINE = replace(_service.MACHINE, group=_SERVICE)
    DRIVER = replace(_service.MOTOR_TYPE, key="driver", group=_SERVICE, former_label="Driver")
    HOURS = replace(_service.HOURS, default=Hours.NORMAL, group=_SERVICE, former_label="Running")
    VERTICAL = yes_no("vertical", "Vertical shafts", group=_SERVICE)
    SET_AT = choice(
        "set_at",
        "Centers set at",
        _ENDS,
        End.LOW,
        hint="The speed at which both pulleys are at their stops",
        when=DRIVE.is_(*_FIXED),
        group=_SERVICE,
        engineering=True,
    )


class Out:
    MIN_SPEED = Output("min_speed", "Lowest speed", RPM, is_main=True)
    MAX_SPEED = Output("max_speed", "Highest speed", RPM, is_main=True)
    CENTERS = Output("center_distance", "Centers at lowest speed", LENGTH, is_main=True)
    HIGH_CENTERS = Output("high_center_distance", "Centers at highest speed", LENGTH, is_main=True)
    SPEED_RATIO = Output("speed_ratio", "Speed range ratio", NUMBER)
    DRIVEN_DIAMETER = Output("driven_diameter", "Driven diameter at highest speed", LENGTH)
    TOLERANCE = Output("tolerance", "Belt length tolerance, ±", LENGTH)
    LOW_POWER = Output("low_power", "Power at lowest speed", POWER, is_main=True)
    HIGH_POWER = Output("high_power", "Power at highest speed", POWER)
    LOW_TORQUE = Output("low_torque", "Torque at lowest speed", TORQUE)
    HIGH_TORQUE = Output("high_torque", "Torque at highest speed", TORQUE)
    SERVICE_FACTOR = Output("service_factor", "Service factor", NUMBER)
    DESIGN_POWER = Output("design_power", "Design power", POWER, is_demand=True, is_main=True)


def _travel(inputs: Inputs, s: Sheet, smallest: Number, largest: Number) -> tuple[Quantity, Quantity]:
    """One pulley's smallest and largest pitch diameter."""
    most = inputs[largest]
    least = inputs.get(smallest) or most
    if not within(least, most):
        s.refuse(smallest, f"The smallest diameter, {s.show(least)}, is more than the largest, {s.show(most)}.")
    return least, most


def _centers(inputs: Inputs, s: Sheet, stops: Stops, belt: Belt) -> Quantity:
    """The centers. Unless given, they put both pulleys at their stops at one end of the range. The other end loses."""
    given = inputs.get(In.CENTERS)
    if inputs.get(In.SET_AT) is not End.HIGH:
        return given or centers_for(s, belt, stops.driver_min, stops.driven_max, "C")
    if given:
        s.refuse(In.SET_AT, "Choose this or enter the shaft centers, not both.")
    s.note("Setting the centers at the highest speed raises the lowest speed. Catalogs set them at the lowest.")
    return centers_for(s, belt, stops.driver_max, stops.driven_min, "C")


def _ends(inputs: Inputs, s: Sheet, stops: Stops, belt: Belt) -> tuple[Setting, Setting] | None:
    """The slowest and the fastest setting. None if the belt gives no range, which the result then says."""
    centers = _centers(inputs, s, stops, belt)
    if inputs[In.DRIVE] not in _FIXED:
        high_centers = centers_for(s, belt, stops.driver_max, stops.driven_min, "C_h")
        s.output({Out.HIGH_CENTERS: high_centers})
        slowest = Setting(stops.driver_min, stops.driven_max, centers)
        return slowest, Setting(stops.driver_max, stops.driven_min, high_centers)
    ends = fixed_ends(s, stops, centers, belt.length)
    if ends is None:
        s.no_answer("The belt does not fit these pulleys at any setting.")
        s.point_the_way("Change the belt or the centers.")
        s.propose("Leave the shaft centers blank to find the right ones.", {In.CENTERS: None})
    elif any(end.driver + end.driven >= 2 * centers for end in ends):
        s.no_answer("The pulleys would touch within the speed range. Use a longer belt and longer centers.")
        return None
    return ends


def _check(inputs: Inputs, s: Sheet, belt: Belt, ends: tuple[Setting, Setting], high: float) -> None:
    # The flanges are as large as the largest pitch diameter, wherever the belt is riding.
    flanges = (inputs[In.DRIVER_MAX] + inputs[In.DRIVEN_MAX]) / 2
    closest = min(end.centers for end in ends)
    fault = "The pulley flanges hit each other. The centers are {limit}, and must be at least {demand}."
    s.check("flange-room", "Flange clearance", flanges, closest, LENGTH, "Use a longer belt.", fault, is_minimum=True)
    if inputs[In.DRIVE] is Drive.FIXED_REVERSE:
        fault = "The top speed is too high for a reverse mounted drive. The limit is {limit}."
        s.check("reversed-speed", "Highest speed", high, _REVERSE_TOP, RPM, "Limit the pulley’s travel.", fault)
    if belt.section:
        smallest = min(ends[0].driver, ends[1].driven)
        check_least_sheave(s, belt.section, smallest, smallest + belt.section.groove_offset, smallest)
        _belts.propose_cogged(s, belt.section, belt.number)
    if warning := _belts.too_fast(s, drive.belt_speed(ends[1].driver, inputs[In.RPM])):
        s.ask(In.RPM, f"{warning} Slow the drive, or have the manufacturer confirm the pulleys for that speed.")


def _tabulate_tolerance(inputs: Inputs, s: Sheet, stops: Stops, length: float, ends: tuple[Setting, Setting]) -> None:
    tolerance = _belts.length_tolerance(s, length)
    s.output({Out.TOLERANCE: tolerance})
    lengths = [length - tolerance, length, length + tolerance]
    if inputs[In.DRIVE] in _FIXED:
        s.result.tables.append(speeds_by_length(lengths, stops, inputs[In.RPM], ends[0].centers))
    else:
        s.result.tables.append(centers_by_length(lengths, ends))


def _estimate_service(s: Sheet, field: Field, usual: str, text: str, harder: str, rise: float) -> None:
    """Declare a column of the table that was not chosen. No check rests on the rating, so no trial would ask."""
    s.estimate(field, text, usual, _service.SERVICE_FACTORS)
    if rise > MATERIALLY:
        s.ask(field, f"{text} {harder}, the design power would be {percent(rise - 1)} more.", usual, rise)


def _listed_factor(inputs: Inputs, s: Sheet, machine: Machine) -> float:
    driver = inputs[In.DRIVER]
    hours = inputs[In.HOURS]
    factor = listed_factor(machine, driver, hours)
    if machine is Machine.CHOKING:
        return factor
    if inputs.given(In.HOURS) is None:
        rise = listed_factor(machine, driver, Hours.CONTINUOUS) / factor
        _estimate_service(s, In.HOURS, hours, "We assumed 8 to 10 hours a day.", "Around the clock", rise)
    if inputs.given(In.DRIVER) is None:
        rise = listed_factor(machine, MotorType.HIGH, hours) / factor
        _estimate_service(s, In.DRIVER, driver, "We assumed a normal torque motor.", "With high torque", rise)
    return factor


def _rating_to_order(inputs: Inputs, s: Sheet) -> Quantity | None:
    """Give the service factor, and return the rating that it calls for. None without the machine and the power."""
    machine = inputs.get(In.MACHINE)
    power = inputs.get(In.POWER)
    if machine is None:
        if power:
            s.note("Choose the driven machine to get the design power.")
        return None
    factor = s.look_up("SF", "Service factor", _listed_factor(inputs, s, machine), NUMBER, _service.SERVICE_FACTORS)
    needed = v_belt.reversed_design_power if inputs[In.DRIVE] is Drive.FIXED_REVERSE else v_belt.design_power
    rating = s.step(needed, factor, power) if power else None
    s.output({Out.SERVICE_FACTOR: factor, Out.DESIGN_POWER: rating})
    s.note("Ask the manufacturer about high inertia, frequent starts or reversing.")
    return rating


def _power_and_torque(inputs: Inputs, s: Sheet, low: Quantity, high: Quantity) -> None:
    """Give what the drive delivers at each end. Torque is constant up to a base speed, and power above it."""
    rated = inputs[In.POWER]
    base = {Drive.ADJUSTABLE: high, Drive.ADJUSTABLE_REVERSE: low}.get(inputs[In.DRIVE], inputs[In.RPM])
    if inputs[In.DRIVE] is Drive.FIXED_REVERSE:
        rated = s.step(v_belt.reversed_rating, rated)
        s.note(
            "A reverse mounted drive carries only two thirds of its rating, as the power and torque here show. "
            "To use the whole motor, order a drive rated 1.5 times the motor’s power."
        )
    for speed, where, power_out, torque_out in (
        (low, "at lowest speed", Out.LOW_POWER, Out.LOW_TORQUE),
        (high, "at highest speed", Out.HIGH_POWER, Out.HIGH_TORQUE),
    ):
        power = s.step(v_belt.constant_torque_power, rated, min(speed, base), base, label=f"Power {where}")
        s.output({power_out: power, torque_out: s.step(v_belt.torque, power, speed, label=f"Torque {where}")})
    s.draw(lambda: draw_output(s.units, rated, base, low, high))


def _caution_vertical(s: Sheet, power: float | None, ends: tuple[Setting, Setting]) -> None:
    may_be_powerful = power is None or within(10 * HP, power)
    long_centers = not within(max(end.centers for end in ends), 30 * INCH)
    wear = (
        "Vertical shafts shorten belt life at 10 hp and up, with centers over 30 in. "
        "Align the pulleys carefully, and replace the belt when it sags."
    )
    s.caution(wear if may_be_powerful and long_centers else "Mount the shafts horizontally where you can.")


def _say(s: Sheet, rating: float | None) -> None:
    shown = s.result.shown
    then = f"The shaft centers are {shown(Out.CENTERS.key)}."
    if shown(Out.HIGH_CENTERS.key):
        then = f"The centers move from {shown(Out.CENTERS.key)} to {shown(Out.HIGH_CENTERS.key)}."
    if rating:
        then += f" Order a drive rated at least {s.show(s.round_up(rating, POWER))}."
    runs = "runs" if s.ok else "would run"
    speeds = f"The driven shaft {runs} from {shown(Out.MIN_SPEED.key)} to {shown(Out.MAX_SPEED.key)}."
    s.answer(speeds, then=then if s.ok else "")


def _geometry(setting: Setting) -> dict[str, Quantity]:
    small, large = sorted((setting.driver, setting.driven))
    sizes = {"large_diameter": large, "small_diameter": small, "center_distance": setting.centers}
    return {key: size if isinstance(size, Quantity) else Quantity(size, LENGTH) for key, size in sizes.items()}


def _send_to_overhung(inputs: Inputs, s: Sheet, slowest: Setting) -> None:
    """Hand on the slowest setting, where the motor's power pulls hardest."""
    motor_pulley = "small" if slowest.driver <= slowest.driven else "large"
    typed = inputs.typed(In.POWER, In.RPM, In.BELT)
    s.send("overhung", "Find the overhung load", **_geometry(slowest), on_shaft=motor_pulley, **typed)


def _send_to_v_flat(inputs: Inputs, s: Sheet, belt: Belt, ends: tuple[Setting, Setting]) -> None:
    """Hand on the setting that grips worst. Only a pulley of one size can be flat, and it must be the larger."""
    slowest, fastest = ends
    if inputs[In.DRIVE] is Drive.ADJUSTABLE and fastest.driver <= fastest.driven:
        worst, rpm = fastest, inputs[In.RPM]
    elif inputs[In.DRIVE] is Drive.ADJUSTABLE_REVERSE and slowest.driven <= slowest.driver:
        worst, rpm = slowest, s.result.number(Out.MIN_SPEED.key)  # the sheave is the driven one
    else:
        return
    section = belt.section.name.lower() if belt.section else None
    power = inputs.get(In.POWER)
    s.send("v-flat", "Rate it on a flat pulley", **_geometry(worst), rated_power=power, rpm=rpm, section=section)


def solve(inputs: Inputs, s: Sheet) -> None:
    """Find the drive's speed range, check that it fits, and give what it delivers and the rating to order."""
    stops = Stops(*_travel(inputs, s, In.DRIVER_MIN, In.DRIVER_MAX), *_travel(inputs, s, In.DRIVEN_MIN, In.DRIVEN_MAX))
    belt = _belts.read_pitch_belt(s, inputs[In.BELT])
    ends = _ends(inputs, s, stops, belt)
    if ends is None:
        return
    slowest, fastest = ends
    rpm = inputs[In.RPM]
    low = s.step(v_belt.driven_speed, rpm, slowest.driver, slowest.driven, symbol="n_min", label="Lowest speed")
    high = s.step(v_belt.driven_speed, rpm, fastest.driver, fastest.driven, symbol="n_max", label="Highest speed")
    s.output({Out.MIN_SPEED: low, Out.MAX_SPEED: high, Out.SPEED_RATIO: high / low})
    s.output({Out.CENTERS: slowest.centers, Out.DRIVEN_DIAMETER: fastest.driven})
    _check(inputs, s, belt, ends, high)
    s.draw(lambda: draw_ends(s.units, ends, (low, high)))
    if belt.section is None:
        _tabulate_tolerance(inputs, s, stops, belt.length, ends)
    rating = _rating_to_order(inputs, s)
    if inputs.get(In.POWER):
        _power_and_torque(inputs, s, low, high)
    if inputs[In.VERTICAL]:
        _caution_vertical(s, inputs.get(In.POWER), ends)
    _say(s, rating)
    _send_to_overhung(inputs, s, slowest)
    _send_to_v_flat(inputs, s, belt, ends)


def _draw(sketch: Sketch) -> None:
    driver = Travel(In.DRIVER_MIN if In.DRIVER_MIN.key in sketch.letters else None, In.DRIVER_MAX)
    driven = Travel(In.DRIVEN_MIN if In.DRIVEN_MIN.key in sketch.letters else None, In.DRIVEN_MAX)
    draw_variable_drive(sketch, driver, driven, (In.CENTERS, Out.CENTERS))


CALCULATOR = Calculator(
    "variable-speed",
    "Variable speed drive",
    purpose="The speed range, centers, torque and power of a variable speed belt drive.",
    task=V_BELTS,
    keywords="vari sheave service factor reverse mounted rpm range",
    fields=In,
    outputs=Out,
    example={
        "driver_min": "2.53",
        "driver_max": "8.75",
        "driven_min": "3.79",
        "driven_max": "10.25",
        "belt_length": "2322V421",
        "rpm": "1800",
        "power": "5",
    },
    example_si={
        "driver_min": "65",
        "driver_max": "220",
        "driven_min": "95",
        "driven_max": "260",
        "belt_length": "1060",
        "rpm": "1450",
        "power": "4",
    },
    solve=solve,
    picture=Picture(
        _draw,
        lettered=(In.DRIVER_MIN, In.DRIVER_MAX, In.DRIVEN_MIN, In.DRIVEN_MAX, In.CENTERS),
        shows="A belt on two variable pulleys at low speed, with the driver on the left",
    ),
)
