"""The drive at a pulley, alone or in a conveyor: whether we order one, and then its checks, parts and specification."""

from collections.abc import Iterator
from typing import NamedTuple

from pulleycalc.calculators import drive_fields
from pulleycalc.calculators.pulley_fields import COUPLING, Own, OwnDrive
from pulleycalc.calculators.shaft_estimates import Naming
from pulleycalc.calculators.shaft_fields import read_overhung
from pulleycalc.calculators.shared import stock_of
from pulleycalc.drive.train.check import CheckedTrain, check_train, warn_of_chain
from pulleycalc.drive.train.on_pulley import PulleyDrive, hung_on_shaft
from pulleycalc.drive.train.parts import parts_of_train, ratio_words
from pulleycalc.drive.train.select import select_train
from pulleycalc.drive.train.spec import DriveKind, FixedTrain, Train, TrainService
from pulleycalc.methods import reducers
from pulleycalc.pulley.check import CheckedPulley
from pulleycalc.pulley.fixed import Fixed
from pulleycalc.pulley.shaft.duty import Overhung
from pulleycalc.pulley.spec import Role, Style
from pulleycalc.quantities.notation import in_sentence
from pulleycalc.quantities.units import FORCE, LENGTH, POWER, SIZE, SPEED, Quantity, within
from pulleycalc.shop.parts import COUPLED
from pulleycalc.worksheet.fields import Field, Named
from pulleycalc.worksheet.figure import Figure
from pulleycalc.worksheet.guesses import Cell, Remedy, keyed, remedy
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.result import Part, Result
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.sources import USUAL
from pulleycalc.worksheet.working import Scratch, Working

# Someone who enters one of these has a drive in mind, unless they ask for ours too.
SHOWS_OWN_DRIVE = (Own.OVERHUNG_LOAD, *COUPLING)
_OF_OURS = (drive_fields.MOTOR_RPM, drive_fields.SHOCK, drive_fields.RUN_TIME, drive_fields.REDUCER_RATIO)
_NO_MOTOR = Quantity(0, POWER)
_PLAINER_LABELS = {"least-arc": "V-belt wrap", "rim-speed": "Sheave rim speed"}  # beside a conveyor belt and a pulley


class AtPulley(NamedTuple):
    """The drive that was checked for one pulley."""

    checked: CheckedTrain
    parts: list[Part]


def _is_ordered(own: Inputs, fixed: Fixed) -> bool:
    """A new drive pulley gets a drive. One that exists has a drive already."""
    kind = own.get(Own.DRIVE)
    if own.get(Own.ROLE) is not Role.DRIVE or kind is OwnDrive.OWN:
        return False
    has_one = fixed.shaft.exists or own.typed(*SHOWS_OWN_DRIVE) or fixed.shell.style is Style.ELEVATOR
    return kind is not None or not has_one


def read_drive(
    own: Inputs, fixed: Fixed, has_motor: bool, is_50_hz: bool, s: Working
) -> tuple[Overhung | None, PulleyDrive | None]:
    """The load of the user's own drive, or else the drive to order, which is then given its motor's power."""
    kind = own.get(Own.DRIVE)
    has_parts = any(field.key in own.entered for field in (*Own.OF_V_BELTS, *Own.OF_A_CHAIN))
    if kind is None and has_parts and own.get(Own.ROLE) is Role.DRIVE:
        s.refuse(Own.DRIVE, "You entered sheaves, V-belts or a chain. Choose the type of drive that they are on.")
    if isinstance(kind, DriveKind) and not has_motor:
        s.refuse(Own.DRIVE, "To select the drive, we need the motor. Start from the motor, or clear this.")
    if not (has_motor and _is_ordered(own, fixed)):
        if own.typed(*_OF_OURS):
            s.caution("The motor speed, loading, run time and ratio are for a drive that we select. Choose its kind.")
        return read_overhung(own, s), None
    reducer_class, belt_factor = drive_fields.read_duty(own)
    rpm = own.get(drive_fields.MOTOR_RPM) or drive_fields.usual_motor_rpm(is_50_hz)
    service = TrainService(_NO_MOTOR, rpm, None, reducer_class or "III", belt_factor, fixed.is_metric)
    train = drive_fields.read_fixed_train(own, kind if isinstance(kind, DriveKind) else DriveKind.SHAFT_MOUNT, s)
    given = map(own.get, (Own.OVERHUNG_LOAD, Own.REDUCER_WEIGHT, Own.OVERHANG, Own.TORQUE_ARM))
    pull, weight, overhang, arm = given
    return None, PulleyDrive(service, train, kind is not None, pull, weight, overhang, arm)


def coupled_unless_chosen(drive: PulleyDrive | None) -> PulleyDrive | None:
    """For a conveyor that is known by its motor alone. Its pulleys are PPI's sizes, which are for a coupled drive."""
    if drive is None or drive.has_kind or drive.weight or drive.overhang:
        return drive
    return drive._replace(fixed=drive.fixed._replace(kind=DriveKind.DIRECT), has_kind=True)


def can_wait(drive: PulleyDrive, s: Working) -> bool:
    """Whether a draft or a trial may leave the V-belts out. Those that we select for our own choice of drive pass."""
    is_open = drive.fixed == FixedTrain(DriveKind.SHAFT_MOUNT)
    return (s.is_draft or s.is_trial) and is_open and not drive.has_kind


def _sizes(train: Train) -> dict[Field, Cell]:
    return {field: size for field, size in drive_fields.sizes_of_train(train).items() if isinstance(field, Field)}


def _remedies(old: Train | None, drive: PulleyDrive, own: Inputs, name: Naming) -> Iterator[Remedy]:
    """Other parts for the same kind of drive, and then a coupled reducer."""
    for text, new in drive_fields.other_trains(old, drive.service, drive.fixed):
        changes: dict[Named, Cell | None] = {name(Own.DRIVE): new.kind}
        yield remedy(text, changes | {name(field): size for field, size in _sizes(new).items()})
    if drive.fixed.kind is not DriveKind.DIRECT:
        parts = (drive_fields.REDUCER_RATIO, *Own.OF_V_BELTS, *Own.OF_A_CHAIN, Own.REDUCER_WEIGHT, Own.TORQUE_ARM)
        cleared: dict[Named, Cell | None] = {name(field): None for field in parts if own.typed(field)}
        yield remedy("Use a coupled gear reducer.", cleared | {name(Own.DRIVE): DriveKind.DIRECT})


def _gather(aside: Result, own: Inputs, is_confirmed: bool, name: Naming, whose: str, s: Working) -> None:
    """Put the drive's working into the whole. With two drives, `whose` says which this is."""
    s.result.steps += aside.steps
    for check in aside.checks:
        label = _PLAINER_LABELS.get(check.id, check.label)
        s.checks.append(check._replace(label=f"{label} ({whose})" if whose else label))
        s.result.side_checks.add(check.id)
    s.result.cautions += [text for text in aside.cautions if text not in s.result.cautions]
    if aside.unmet and not s.unmet:
        s.no_answer(aside.unmet)
    doubts = ["The V-belt sheaves are outside our rating tables. Ask the belt manufacturer."] if aside.asked else []
    if drive_fields.read_duty(own)[0] is None:
        doubts.append("Heavy shock over 10 hours a day is past class III. Ask the reducer manufacturer.")
    if doubts and not is_confirmed:
        s.ask(name(Own.CONFIRMED), " ".join(doubts), "yes")


def _decide(pulley: CheckedPulley, train: Train, arm: float, name: Naming, s: Working) -> None:
    """Record the inputs that fix the drive, and the loads that the shaft was checked with."""
    assert pulley.loads.drive
    overhung = pulley.shaft.duty.overhung
    sizes: dict[Field, Cell | None] = {
        Own.DRIVE: train.kind,
        drive_fields.MOTOR_RPM: pulley.loads.drive.service.motor_rpm,
        **_sizes(train),
        Own.OVERHUNG_LOAD: (overhung and overhung.pull) or Quantity(0, FORCE),
        Own.REDUCER_WEIGHT: overhung.reducer_weight if overhung else None,
        Own.OVERHANG: overhung.distance if overhung else None,
        Own.TORQUE_ARM: Quantity(arm, LENGTH) if arm else None,
    }
    s.decide({name(field): size for field, size in sizes.items()})


def _say_what_was_assumed(pulley: CheckedPulley, checked: CheckedTrain, own: Inputs, name: Naming, s: Working) -> None:
    train, service, overhung = checked.train, checked.service, pulley.shaft.duty.overhung
    usual: dict[Field, str] = {
        drive_fields.SHOCK: drive_fields.USUAL_SHOCK,
        drive_fields.RUN_TIME: drive_fields.USUAL_RUN_TIME,
    }
    for field, option in usual.items():
        if not own.typed(field):
            text = f"We sized the drive for {in_sentence(dict(field.choices)[option])}."
            s.estimate(name(field), text, option, USUAL)
    if overhung and overhung.reducer_weight and not own.typed(Own.REDUCER_WEIGHT):
        text = f"We estimated that the reducer weighs {s.show(overhung.reducer_weight)} with its motor."
        s.estimate(name(Own.REDUCER_WEIGHT), text, overhung.reducer_weight, reducers.OUR_ESTIMATE)
    given = own.get(Own.OVERHUNG_LOAD)
    if overhung and overhung.pull and given is not None and not within(overhung.pull, 1.01 * given):
        s.caution(f"This drive pulls {s.show(overhung.pull)} on the shaft, so we used that as the overhung load.")
    assert service.pulley_rpm
    speed = s.show(pulley.service.belt.speed * checked.pulley_rpm / service.pulley_rpm, SPEED)
    s.note(f"The drive runs the belt at {speed}, if the reducer’s exact ratio is {ratio_words(train.reducer_ratio)}.")
    if train.chain:
        warn_of_chain(train.chain, pulley.spec.shell.finished_diameter, s)
    if train.belts:
        s.note("The torque may call for a larger reducer than its bore does. Fit the V-belt length to its motor mount.")


def _drawing(checked: CheckedTrain, pulley: CheckedPulley, s: Working) -> Figure:
    from pulleycalc.calculators._pulley.drive_drawing import draw_drive  # it is not needed for the first answer

    return draw_drive(checked, pulley, s)


def check_drive(
    pulley: CheckedPulley,
    own: Inputs,
    is_confirmed: bool,
    s: Working,
    name: Naming = lambda field: field,
    whose: str = "",
) -> AtPulley | None:
    """Select and check the drive that is ordered with a pulley. None if no stock parts will do."""
    drive = pulley.loads.drive
    assert drive
    aside = Working(Result("", "", s.units, {}), s.is_trial or s.is_draft)
    train = select_train(drive.service, drive.fixed, aside)
    checked = check_train(train, drive.service, aside) if train else None
    if not aside.ok:
        s.propose_later(lambda: _remedies(train, drive, own, name))
    _gather(aside.result, own, is_confirmed, name, whose, s)
    if checked is None or s.is_trial:
        return None
    bore = pulley.spec.shaft.drive_end.diameter
    _, weight, arm = hung_on_shaft(drive, pulley.loads.torque, bore, Scratch())
    _decide(pulley, checked.train, arm, name, s)
    _say_what_was_assumed(pulley, checked, own, name, s)
    s.draw(lambda: _drawing(checked, pulley, s))
    return AtPulley(checked, parts_of_train(checked, bore, (weight or 0.0) if arm else 0.0, arm))


def say_kind(drive: PulleyDrive, own: Inputs, s: Working, name: Naming = lambda field: field, label: str = "") -> None:
    """Say which kind of drive and which motor speed were chosen, where the user left them to us."""
    if not own.typed(drive_fields.MOTOR_RPM):
        s.choose(name(drive_fields.MOTOR_RPM), "Motor speed", s.show(drive.service.motor_rpm))
    if not own.typed(Own.DRIVE):
        words = in_sentence(drive_fields.KINDS[drive.fixed.kind])
        if drive.fixed.kind is DriveKind.DIRECT:
            words = "gear reducer on the shaft, with a torque arm" if drive.bore else COUPLED
        s.choose(name(Own.DRIVE), label or "Drive", words)


def send_to_drive_train(
    pulley: CheckedPulley, own: Inputs, power: Quantity | None, at: AtPulley | None, label: str, s: Sheet, **more: Cell
) -> None:
    """Offer the drive's own page: with the parts that were chosen here, if any were."""
    spec = pulley.spec
    sizes: dict[Named, Cell] = {}
    if at:
        sizes = {Own.DRIVE: at.checked.train.kind, drive_fields.MOTOR_RPM: at.checked.service.motor_rpm}
        sizes |= dict(drive_fields.sizes_of_train(at.checked.train).items())
    s.send(
        "drive-train",
        label,
        power=power,
        pulley_diameter=Quantity(spec.shell.finished_diameter, LENGTH),
        belt_speed=pulley.service.belt.speed,
        shaft=Quantity(spec.shaft.drive_end.diameter, SIZE),
        stock=stock_of(spec.is_metric),
        **(keyed(sizes) | own.typed(*_OF_OURS) | more),
    )
