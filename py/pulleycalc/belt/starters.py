"""How hard each kind of starter starts a belt, and which one a motor usually gets."""

import math
from typing import NamedTuple

from pulleycalc.methods import motion
from pulleycalc.quantities.units import within

from .duty import RampShape, Starter, Starting

FACTORS = {Starter.DIRECT: 2.2, Starter.SOFT: 1.6, Starter.FLUID: 1.6, Starter.VFD: 1.25}
SHAPES = {RampShape.STRAIGHT: 1.0, RampShape.COSINE: math.pi / 2, RampShape.S_CURVE: 2.0}
LABELS = {
    Starter.DIRECT: "Across the line",
    Starter.SOFT: "Soft starter",
    Starter.FLUID: "Fluid coupling",
    Starter.VFD: "VFD",
}
NAMES = {
    Starter.DIRECT: "an across-the-line starter",
    Starter.SOFT: "a soft starter",
    Starter.FLUID: "a fluid coupling",
    Starter.VFD: "a VFD",
}
_RAMP_LIMIT = 1.5  # times full torque, which a VFD usually gives for a minute
_LARGEST_DIRECT = 7.5e3  # W
_LARGEST_SOFT = 250e3


class Start(NamedTuple):
    starter: Starter
    factor: float  # times the installed motor's full torque. On a ramp, the most that it may use
    acceleration: float = 0.0  # of a ramp, which starts every loading alike


def _usual_starter(starting: Starting, motor: float) -> Starter:
    if starting.ramp_time or starting.ramp_shape:
        return Starter.VFD
    if starting.factor:  # the one that starts about so hard
        if within(1.8, starting.factor):
            return Starter.DIRECT
        return Starter.VFD if 1 <= starting.factor < 1.4 else Starter.SOFT
    if within(motor, _LARGEST_DIRECT):
        return Starter.DIRECT
    return Starter.SOFT if within(motor, _LARGEST_SOFT) else Starter.VFD


def start_of(starting: Starting, motor: float, belt_speed: float) -> Start:
    """The start with its blanks filled in, for a motor of this size."""
    starter = starting.starter or _usual_starter(starting, motor)
    if starter is Starter.VFD and starting.ramp_time:
        shape = SHAPES[starting.ramp_shape or RampShape.STRAIGHT]
        acceleration = motion.ramp_acceleration(shape, belt_speed, starting.ramp_time)
        return Start(starter, starting.factor or _RAMP_LIMIT, acceleration)
    return Start(starter, starting.factor or FACTORS[starter])


def it_starts(starter: Starter) -> str:
    """A sentence to say which starter a result rests on."""
    return "It can start across the line." if starter is Starter.DIRECT else f"It starts with {NAMES[starter]}."
