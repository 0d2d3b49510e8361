"""What a drive in `belt-length` must do: its power, its speeds and its service factor."""

from pulleycalc.calculators.v_belts._service import SERVICE_FACTORS, Hours, Machine, listed_factor
from pulleycalc.drive.belts.spec import SPEED_TOLERANCE, BeltService
from pulleycalc.quantities.units import NUMBER, Quantity
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.working import Working

from .form import Driver, In

# With these, few machines need more belts than we give.
_USUAL_MACHINE = Machine.HEAVY
_USUAL_HOURS = Hours.CONTINUOUS


def is_speed_up(inputs: Inputs) -> bool:
    """Whether the large pulley drives. If that is not said, the wanted speed shows it."""
    if driver := inputs.get(In.DRIVER):
        return driver is Driver.LARGE
    rpm, wanted = inputs.get(In.RPM), inputs.get(In.DRIVEN_RPM)
    return bool(rpm and wanted and wanted * (1 - SPEED_TOLERANCE) > rpm)


def _factor_for(inputs: Inputs, machine: Machine) -> float:
    return listed_factor(inputs.get(In.MACHINE) or machine, inputs[In.MOTOR_TYPE], inputs.get(In.HOURS) or _USUAL_HOURS)


def margin(inputs: Inputs) -> float:
    """How many times greater the service factor would be if the machine, left blank, were severe."""
    if inputs.typed(In.SERVICE_FACTOR):
        return 1.0
    return _factor_for(inputs, Machine.SEVERE) / _factor_for(inputs, _USUAL_MACHINE)


def _service_factor(inputs: Inputs, s: Working) -> Quantity:
    if own := inputs.get(In.SERVICE_FACTOR):
        for field in (In.MACHINE, In.HOURS, In.MOTOR_TYPE):
            if inputs.typed(field):
                s.read_as(field, "Not used, since you entered the service factor.")
        return own
    factor = s.look_up("SF", "Service factor", _factor_for(inputs, _USUAL_MACHINE), NUMBER, SERVICE_FACTORS)
    if not inputs.typed(In.MACHINE):
        s.estimate(
            In.MACHINE,
            f"We assumed a heavy machine, for a service factor of {s.show(factor)}.",
            _USUAL_MACHINE,
            SERVICE_FACTORS,
            adverse={"On a crusher, mill or hoist": Machine.SEVERE},
            milder={"On a medium one, such as a belt conveyor": Machine.MEDIUM, "On a light one": Machine.LIGHT},
        )
    if inputs.get(In.MACHINE) is Machine.CHOKING:
        return factor
    if not inputs.typed(In.HOURS):
        milder = {"At 8 to 10 hours": Hours.NORMAL, "At 3 to 5 hours": Hours.INTERMITTENT}
        s.estimate(In.HOURS, "We assumed 16 to 24 hours a day.", _USUAL_HOURS, SERVICE_FACTORS, milder=milder)
    if not inputs.typed(In.MOTOR_TYPE):
        s.estimate(In.MOTOR_TYPE, "We assumed a normal torque motor.", inputs[In.MOTOR_TYPE], SERVICE_FACTORS)
    return factor


def read_service(inputs: Inputs, s: Working) -> BeltService:
    """The service of a drive that has a power and a speed."""
    return BeltService(
        inputs[In.POWER],
        inputs[In.RPM],
        _service_factor(inputs, s),
        inputs.get(In.DRIVEN_RPM),
        inputs.get(In.BELT_RATING),
        inputs.get(In.MIN_MOTOR_SHEAVE),
        inputs[In.MAX_RIM_SPEED],
    )
