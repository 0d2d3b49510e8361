"""From the form to a job: the speed that is wanted, the kind of drive, what is fixed of it, and its duty."""

from typing import NamedTuple

from pulleycalc.calculators import drive_fields as fields
from pulleycalc.calculators.shared import stock_of
from pulleycalc.drive.belts.parts import as_sold
from pulleycalc.drive.belts.spec import SPEED_TOLERANCE, outside_diameter
from pulleycalc.drive.train.select import usual_kind
from pulleycalc.drive.train.spec import COUPLED_TOLERANCE, DriveKind, FixedTrain, TrainService
from pulleycalc.methods import drive, sheaves
from pulleycalc.methods.belt_sections import sections
from pulleycalc.methods.reducers import CLASS_FACTORS, RunTime, Shock
from pulleycalc.quantities.notation import in_sentence, is_metric_stock, listing
from pulleycalc.quantities.units import HP, INCH, POWER, RPM, SPEED, Quantity, within
from pulleycalc.worksheet.fields import Field, Missing
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.sources import USUAL
from pulleycalc.worksheet.wording import Wording

from .form import In

OF_BELTS = (In.DRIVER_SHEAVE, In.DRIVEN_SHEAVE, In.V_BELT, In.BELTS)
OF_A_CHAIN = (In.CHAIN, In.DRIVER_TEETH, In.DRIVEN_TEETH)
BELT_LIMITS = (In.MIN_MOTOR_SHEAVE, In.MIN_REDUCER_SHEAVE, In.BELT_RATING)
_EXACTLY = INCH / 200
_BY_TAPE = INCH / 16
_SHAFT_MOUNT_RATIOS = (4, 45)  # exact ones, with room to spare


class Job(NamedTuple):
    motor_rpm: Quantity
    wanted_rpm: Quantity | None  # the pulley's
    diameter: Quantity | None  # the pulley's
    fixed: FixedTrain
    is_metric: bool

    @property
    def tolerance(self) -> float:
        return COUPLED_TOLERANCE if self.fixed.kind is DriveKind.DIRECT else SPEED_TOLERANCE

    @property
    def exists(self) -> bool:
        """Whether every ratio is fixed, so that the speed follows from them."""
        return bool(self.fixed.reducer_ratio and self.fixed.belt_ratio)

    @property
    def is_bare(self) -> bool:
        """Whether it exists, with V-belts or a chain that we know too little of to check."""
        fixed = self.fixed
        is_known = fixed.chain or fixed.belt_number or (fixed.section and fixed.centers)
        return self.exists and fixed.kind is not DriveKind.DIRECT and not is_known

    def rpm_with(self, fixed: FixedTrain) -> float:
        """The pulley's speed with these parts, whose ratios are all fixed."""
        assert fixed.reducer_ratio and fixed.belt_ratio
        return self.motor_rpm / (fixed.reducer_ratio * fixed.belt_ratio)

    def is_on_speed(self, rpm: float) -> bool:
        return self.wanted_rpm is None or within(abs(rpm / self.wanted_rpm - 1), self.tolerance)

    def speed_words(self, rpm: float, s: Wording) -> str:
        """A pulley speed as the user knows it: the belt's, if the pulley's diameter is known."""
        return s.show(drive.belt_speed(self.diameter, rpm), SPEED) if self.diameter else s.show(rpm, RPM)

    def runs_at(self, rpm: float, s: Wording, will: bool = False) -> str:
        subject, verb = ("conveyor", "run") if self.diameter else ("pulley", "turn")
        return f"The {subject} {f'will {verb}' if will else f'{verb}s'} at {self.speed_words(rpm, s)}."


def _wanted_rpm(inputs: Inputs, s: Sheet) -> Quantity | None:
    speed, diameter = inputs.get(In.BELT_SPEED), inputs.get(In.PULLEY_DIAMETER)
    if speed is None:
        return inputs.get(In.PULLEY_RPM)
    if inputs.typed(In.PULLEY_RPM):
        s.refuse(In.PULLEY_RPM, "Enter the belt speed or the pulley speed, not both.")
    if diameter is None:
        s.refuse(In.PULLEY_DIAMETER, Missing.VALUE)
    return s.step(drive.pulley_speed, speed, diameter)


def _typed_kind(inputs: Inputs, s: Sheet) -> DriveKind | None:
    if kind := inputs.get(In.DRIVE):
        return kind
    has_belts, has_chain = inputs.typed(*OF_BELTS), inputs.typed(*OF_A_CHAIN)
    if has_belts and has_chain:
        s.refuse(In.DRIVE, "You entered parts of both a V-belt drive and a chain drive. Choose one.")
    return DriveKind.SHAFT_MOUNT if has_belts else DriveKind.CHAIN if has_chain else None


def _usual_kind(inputs: Inputs, motor_rpm: Quantity, wanted: Quantity, is_metric: bool) -> DriveKind:
    """With no power, only the ratio decides. A reducer that is given may rule the usual kind out."""
    reducer_class, factor = fields.read_duty(inputs)
    power = inputs.get(In.POWER) or Quantity(HP / 100, POWER)
    reducer_class = inputs.get(In.CLASS) or reducer_class or "III"
    usual = usual_kind(TrainService(power, motor_rpm, wanted, reducer_class, factor, is_metric))
    ratio = inputs.get(In.REDUCER_RATIO)
    if ratio is None:
        return usual
    could_mount = _SHAFT_MOUNT_RATIOS[0] <= ratio <= _SHAFT_MOUNT_RATIOS[1]
    if could_mount and usual is DriveKind.SHAFT_MOUNT:
        return usual
    if within(abs(motor_rpm / ratio / wanted - 1), COUPLED_TOLERANCE):
        return DriveKind.DIRECT
    return DriveKind.SHAFT_MOUNT if could_mount else DriveKind.CHAIN


def _say_unused(inputs: Inputs, kind: DriveKind, s: Sheet) -> None:
    others: list[Field] = []
    if kind is not DriveKind.SHAFT_MOUNT:
        others += [In.V_BELT, In.BELTS, *BELT_LIMITS]
    if kind is not DriveKind.CHAIN:
        others += OF_A_CHAIN
    if kind is DriveKind.DIRECT:
        others.append(In.CENTERS)
    if labels := [in_sentence(field.label) for field in others if inputs.typed(field)]:
        s.caution(f"This type of drive does not use the {listing(labels, 'or')} that you entered.")


def _doubt_taped_sheaves(inputs: Inputs, fixed: FixedTrain, s: Sheet) -> None:
    """A tape gives the outside diameter, and a classical or metric sheave goes by a smaller one."""
    section = sections()[fixed.section] if fixed.section else None
    stock = sheaves.stock(section.row.text("section")) if section else None
    if section is None or stock is None:
        return
    for field in (In.DRIVER_SHEAVE, In.DRIVEN_SHEAVE):
        typed = inputs.get(field)
        if not isinstance(typed, Quantity) or any(abs(each - typed) < _EXACTLY for each in stock.diameters):
            continue
        rims = (each for each in stock.diameters if abs(outside_diameter(section, each) - typed) < _BY_TAPE)
        if not section.measured_outside and (datum := next(rims, None)):
            read = f"We read the {s.show(typed)} {in_sentence(field.label)} as a datum diameter."
            s.caution(f"{read} If you measured over its rim, enter {as_sold(section, datum)}.")


def _refuse_as_incomplete(job: Job, inputs: Inputs, s: Sheet) -> None:
    """With no wanted speed, name the ratio that is missing. If none was begun, it is the speed that is missing."""
    ends = (In.DRIVER_TEETH, In.DRIVEN_TEETH) if job.fixed.kind is DriveKind.CHAIN else OF_BELTS[:2]
    if not inputs.typed(In.REDUCER_RATIO, *ends):
        s.refuse(In.BELT_SPEED, Missing.VALUE)
    blank = next(field for field in (In.REDUCER_RATIO, *ends) if not inputs.typed(field))
    coupled = "" if inputs.typed(In.DRIVE, *ends) else " If it has no V-belts, choose its drive type."
    s.refuse(blank, f"Enter this to find the speed, or enter the belt speed that you want.{coupled}")


def read_job(inputs: Inputs, s: Sheet) -> Job:
    """Read all but the power and the duty, and say what was chosen for the blanks."""
    wanted = _wanted_rpm(inputs, s)
    kind = _typed_kind(inputs, s)
    fixed = fields.read_fixed_train(inputs, kind or DriveKind.SHAFT_MOUNT, s)._replace(centers=inputs.get(In.CENTERS))
    typed = [each for each in (fixed.driver_sheave, fixed.driven_sheave) if isinstance(each, Quantity)]
    sizes = [*typed, *map(inputs.get, (In.SHAFT, In.PULLEY_DIAMETER, In.POWER, In.BELT_SPEED))]
    is_metric = is_metric_stock(inputs[In.STOCK], sizes, s.units)
    s.rounds_in = "si" if is_metric else "us"
    motor_rpm = inputs.get(In.MOTOR_RPM) or fields.usual_motor_rpm(is_metric)
    if kind is None and wanted:
        fixed = fixed._replace(kind=_usual_kind(inputs, motor_rpm, wanted, is_metric))
        s.choose(In.DRIVE, "Drive type", fields.KINDS[fixed.kind])
    job = Job(motor_rpm, wanted, inputs.get(In.PULLEY_DIAMETER), fixed, is_metric)
    if not (wanted or job.exists):
        _refuse_as_incomplete(job, inputs, s)
    _say_unused(inputs, fixed.kind, s)
    _doubt_taped_sheaves(inputs, fixed, s)
    s.decide({In.DRIVE: fixed.kind, In.STOCK: stock_of(is_metric), In.MOTOR_RPM: motor_rpm})
    if not inputs.typed(In.MOTOR_RPM):
        if job.exists:
            text = f"We assumed that the motor turns at {s.show(motor_rpm)}. Every speed here depends on it."
            s.ask(In.MOTOR_RPM, f"{text} What does its nameplate say?", motor_rpm)
        else:
            s.choose(In.MOTOR_RPM, "Motor speed", s.show(motor_rpm))
    return job


def _say_duty(inputs: Inputs, s: Sheet) -> None:
    """A harder duty is tried only against a rating: a reducer that is still to be bought is bought for its class."""
    is_rated = bool(inputs.typed(In.RATED_TORQUE)) and not inputs.typed(In.CLASS)
    if not inputs.typed(In.SHOCK):
        uneven = {"With an uneven feed": Shock.MODERATE} if is_rated else None
        s.estimate(In.SHOCK, "We assumed that the belt is fed evenly.", fields.USUAL_SHOCK, USUAL, uneven)
    if not inputs.typed(In.RUN_TIME):
        text = "We assumed that it runs over 10 hours a day."
        s.estimate(In.RUN_TIME, text, fields.USUAL_RUN_TIME, USUAL, milder={"At 3 to 10 hours": RunTime.NORMAL})


def read_service(inputs: Inputs, job: Job, power: Quantity, s: Sheet) -> TrainService:
    """What the drive must do."""
    listed, factor = fields.read_duty(inputs)
    _say_duty(inputs, s)
    reducer_class = inputs.get(In.CLASS) or listed or "III"
    if not inputs[In.CONFIRMED]:
        if listed is None:
            text = f"No reducer class covers heavy shock for over 10 hours a day. We used class {reducer_class}."
            s.ask(In.CONFIRMED, f"{text} Has the reducer’s manufacturer approved it?")
        elif CLASS_FACTORS[reducer_class] < CLASS_FACTORS[listed]:
            s.caution(f"You chose class {reducer_class}, but this duty calls for class {listed}.")
    return TrainService(
        power,
        job.motor_rpm,
        job.wanted_rpm,
        reducer_class,
        factor,
        job.is_metric,
        job.tolerance,
        inputs.get(In.RATED_TORQUE),
        inputs.get(In.MIN_REDUCER_SHEAVE),
        inputs.get(In.MIN_MOTOR_SHEAVE),
        inputs.get(In.BELT_RATING),
    )
