"""Hold a drive train against its service. Nothing here changes a size."""

from typing import NamedTuple

from pulleycalc.drive.belts.check import Rated, check_belts
from pulleycalc.methods import chain, reducers
from pulleycalc.quantities.units import LENGTH, NUMBER, PERCENT, POWER, RPM, TORQUE, Quantity
from pulleycalc.worksheet.sources import MECHANICS, VARIABLE
from pulleycalc.worksheet.working import Working

from .select import chain_rating
from .spec import ChainDrive, DriveKind, Train, TrainService


class CheckedTrain(NamedTuple):
    train: Train
    service: TrainService
    pulley_rpm: Quantity  # that it really gives
    output_rpm: Quantity  # the reducer's. It is the pulley's, unless a chain is between them
    torque: Quantity  # that the reducer must be rated for, at that speed
    rated: Rated | None = None  # its V-belts


def check_speed(actual: float, wanted: float, tolerance: float, s: Working) -> None:
    """Check that the pulley turns at the speed that is wanted."""
    fault = f"The drive is {{demand}} too {'fast' if actual > wanted else 'slow'}."
    s.check("drive-speed", "Speed error", abs(actual / wanted - 1), tolerance, PERCENT, fault=fault)


def check_torque(needed: float, rated: float, s: Working) -> None:
    """Check a rating that the user has from the reducer's catalog."""
    fault = "The reducer is too small. It is rated for {limit}, and needs {demand}."
    s.check("reducer-torque", "Reducer torque", needed, rated, TORQUE, fault=fault, is_minimum=True)


def check_reducer_sheave(least: float, diameter: float, s: Working) -> None:
    """Check the sheave on the reducer against the minimum in its catalog."""
    fault = "The {limit} sheave pulls too hard on the reducer’s bearings. Its minimum is {demand}."
    s.check("reducer-sheave", "Reducer sheave", least, diameter, LENGTH, fault=fault, is_minimum=True)


def _check_chain(drive: ChainDrive, service: TrainService, driver_rpm: float, s: Working) -> None:
    rating = chain_rating(drive.number, drive.driver_teeth, drive.driven_teeth, driver_rpm)
    rating = s.look_up("P_c", f"Rating of a No. {drive.number} chain", rating, POWER, chain.RATINGS)
    fault = "The chain is overloaded. It can carry {limit}, and the design power is {demand}."
    s.check("chain-power", "Chain power", service.class_factor * service.power, rating, POWER, fault=fault)


def warn_of_chain(drive: ChainDrive, pulley_diameter: float | None, s: Working) -> None:
    """What a chain asks of the gearmotor, and of the room around the pulley."""
    s.caution("The chain’s pull is an overhung load on the gearmotor. Check that against its catalog too.")
    if pulley_diameter and drive.driven_diameter > pulley_diameter:
        s.note(f"The pulley’s sprocket is {s.show(drive.driven_diameter, LENGTH)} across, so it stands above the belt.")


def check_train(train: Train, service: TrainService, s: Working) -> CheckedTrain:
    """Make every check: the speed, the V-belts or the chain, and any rating that was given for the reducer."""
    label = "Total ratio of the parts"
    total = s.look_up("i", label, train.total_ratio, NUMBER, MECHANICS)
    pulley_rpm = s.look_up("n", "Pulley speed with these parts", service.motor_rpm / total, RPM, MECHANICS)
    if service.pulley_rpm:
        check_speed(pulley_rpm, service.pulley_rpm, service.tolerance, s)
    has_chain = train.kind is DriveKind.CHAIN
    output_rpm = Quantity(service.motor_rpm / train.reducer_ratio, RPM, "n_r") if has_chain else pulley_rpm
    factor = s.look_up(
        "f_c", f"Factor for class {service.reducer_class}", service.class_factor, NUMBER, reducers.CLASSES
    )
    wanted = service.pulley_rpm
    # Parts that run a little fast are still rated at the wanted speed, since the exact ratio may slow them to it.
    is_a_little_fast = wanted and wanted < pulley_rpm <= wanted * (1 + service.tolerance) and not has_chain
    torque = s.step(
        reducers.required_torque, factor, service.power, wanted if wanted and is_a_little_fast else output_rpm
    )
    if service.rated_torque:
        check_torque(torque, service.rated_torque, s)
    rated = None
    if train.belts:
        s.look_up("SF", "Service factor of the V-belts", service.belt_factor, NUMBER, VARIABLE.at("service factors"))
        rated = check_belts(train.belts, service.of_the_belts(), s)
        if least := service.least_reducer_sheave:
            check_reducer_sheave(least, train.belts.driven, s)
    if train.chain:
        _check_chain(train.chain, service, output_rpm, s)
    return CheckedTrain(train, service, pulley_rpm, output_rpm, torque, rated)
