"""A V-belt drive's service factor, from the machine, the motor and the hours that it runs."""

from enum import StrEnum

from pulleycalc import catalog
from pulleycalc.worksheet.fields import choice
from pulleycalc.worksheet.sources import VARIABLE


class Machine(StrEnum):
    LIGHT = "light"
    MEDIUM = "medium"
    HEAVY = "heavy"
    SEVERE = "severe"
    CHOKING = "choking"


class MotorType(StrEnum):
    NORMAL = "normal"
    HIGH = "high"


class Hours(StrEnum):
    INTERMITTENT = "intermittent"
    NORMAL = "normal"
    CONTINUOUS = "continuous"


_MACHINES = {
    Machine.LIGHT: "Light: fans, centrifugal pumps, light conveyors",
    Machine.MEDIUM: "Medium: belt conveyors, mixers, machine tools",
    Machine.HEAVY: "Heavy: elevators, screw conveyors, piston pumps",
    Machine.SEVERE: "Severe: crushers, mills, hoists",
    Machine.CHOKING: "Any machine that can choke or jam",
}
_MOTOR_TYPES = {
    MotorType.NORMAL: "Normal torque: squirrel cage motor",
    MotorType.HIGH: "High torque: high slip, series, clutch",
}
_HOURS = {
    Hours.INTERMITTENT: "3 to 5 hours a day",
    Hours.NORMAL: "8 to 10 hours a day",
    Hours.CONTINUOUS: "16 to 24 hours a day",
}
_CHOKING_FACTOR = 2.0

SERVICE_FACTORS = VARIABLE.at("service factors")
MACHINE = choice("machine", "Driven machine", _MACHINES, hint="Sets the service factor")
MOTOR_TYPE = choice("motor_type", "Motor type", _MOTOR_TYPES, MotorType.NORMAL)
HOURS = choice("hours", "Run time", _HOURS)


def listed_factor(machine: Machine, motor: MotorType, hours: Hours) -> float:
    """The table's service factor."""
    if machine is Machine.CHOKING:
        return _CHOKING_FACTOR
    return catalog.row("service-factors", "machine", machine)[f"{motor}_{hours}"]
