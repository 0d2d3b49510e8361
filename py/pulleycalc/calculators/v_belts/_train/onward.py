"""Where a drive train's figures go next."""

import math

from pulleycalc.drive.train.check import CheckedTrain
from pulleycalc.drive.train.select import usual_bore
from pulleycalc.drive.train.spec import DriveKind
from pulleycalc.methods import reducers
from pulleycalc.quantities.units import FORCE, LENGTH, NUMBER, TORQUE, Quantity
from pulleycalc.worksheet.guesses import Cell, Origin
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.sheet import Sheet

from .form import In
from .reading import Job


def full_torque(power: float, rpm: float) -> Quantity:
    """What the motor puts on a shaft at its nameplate power, with no losses and no service factor."""
    return Quantity(power / (2 * math.pi * rpm), TORQUE, "T")


def _origins(inputs: Inputs, job: Job, is_small_driving: bool, s: Sheet) -> dict[str, Origin | None]:
    """What was read from a sheave's number is still the user's, and no question about the reducer bears on it."""
    ends = (In.DRIVER_SHEAVE, In.DRIVEN_SHEAVE)
    sheaves = zip(("small_diameter", "large_diameter"), ends if is_small_driving else ends[::-1], strict=True)
    origins = {key: s.result.origins.get(field.key) for key, field in sheaves if inputs.typed(field)}
    if job.fixed.belts:
        origins["belts"] = s.result.origins.get(In.BELTS.key)
    is_duty_known = inputs.typed(In.SHOCK) and inputs.typed(In.RUN_TIME)
    return origins | {"service_factor": None if is_duty_known else Origin.ESTIMATE}


def send_belts(inputs: Inputs, job: Job, checked: CheckedTrain | None, s: Sheet) -> None:
    """To `belt-length`, which tensions the belts, or finds and checks those that are not known."""
    fixed, belts = job.fixed, checked.train.belts if checked else None
    driver, driven = (belts.driver, belts.driven) if belts else (fixed.driver_sheave, fixed.driven_sheave)
    if fixed.kind is not DriveKind.SHAFT_MOUNT or not (driver and driven):
        return
    small, large = (each if isinstance(each, Quantity) else Quantity(each, LENGTH) for each in sorted((driver, driven)))
    values: dict[str, Cell | None] = {"small_diameter": small, "large_diameter": large, "rpm": job.motor_rpm}
    values["driver"] = "small" if driver <= driven else "large"
    values |= inputs.typed(In.POWER, In.MIN_MOTOR_SHEAVE, In.BELT_RATING, In.RUN_TIME, In.STOCK)
    if count := belts.belts if belts else fixed.belts:
        values["belts"] = inputs.get(In.BELTS) or Quantity(count, NUMBER)
    if checked:
        values["service_factor"] = checked.service.belt_factor
    number = belts.number if belts else f"{fixed.section}{fixed.belt_number:g}" if fixed.belt_number else None
    if number:
        values |= {"find": "centers", "belt_length": number}
    else:
        values |= {"find": "length", "section": fixed.section, "center_distance": inputs.get(In.CENTERS)}
    s.send("belt-length", "Tension the V-belts" if belts else "Check the V-belts", **values)
    s.result.handoffs[-1] = s.result.handoffs[-1]._replace(origins=_origins(inputs, job, driver <= driven, s))


def send_loads(inputs: Inputs, checked: CheckedTrain, pull: Quantity | None, s: Sheet) -> None:
    """A chain's pull goes to the gearmotor's check, and any drive's load to the pulley's shaft."""
    train, service, bore = checked.train, checked.service, inputs.get(In.SHAFT)
    if train.chain:
        sprocket: dict[str, Cell] = {
            "chain": str(train.chain.number),
            "teeth": Quantity(train.chain.driver_teeth, NUMBER),
        }
        s.send(
            "overhung", "Check the gearmotor’s overhung load", power=service.power, rpm=checked.output_rpm, **sprocket
        )
    if bore is None or train.kind is DriveKind.DIRECT:
        return
    torque = full_torque(service.power, checked.pulley_rpm)
    weight = None
    if train.kind is DriveKind.SHAFT_MOUNT:
        size = max(bore, usual_bore(service, checked.pulley_rpm))
        pull = Quantity(reducers.arm_pull(torque, reducers.usual_arm(size)), FORCE)
        weight = Quantity(reducers.hung_weight(size, service.power), FORCE)
    values: dict[str, Cell] = {"torque": torque, "rpm": checked.pulley_rpm, "coupling_diameter": bore}
    values |= inputs.typed(In.PULLEY_DIAMETER, In.STOCK)
    s.send("shaft", "Check the pulley shaft", overhung_load=pull, reducer_weight=weight, **values)
    if weight:
        rough = dict.fromkeys(("overhung_load", "reducer_weight"), Origin.ESTIMATE)
        s.result.handoffs[-1] = s.result.handoffs[-1]._replace(origins=rough)
