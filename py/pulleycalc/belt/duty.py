"""What is asked of a belt. None, or an empty word, is an input that was left blank."""

from typing import NamedTuple

from pulleycalc.methods.belting import Belt
from pulleycalc.methods.materials import Material
from pulleycalc.quantities.units import Quantity

MAX_SECTIONS = 50


class Section(NamedTuple):
    """A straight part of the carrying side. They are listed from the tail, and the return side mirrors them."""

    length: Quantity  # along the belt
    lift: Quantity


class Station(NamedTuple):
    """A pulley on the return side, which runs from the head (place 0) to the tail (place 1)."""

    place: float
    share: float = 0.0  # of the power, if it drives
    k: float = 0.0  # the least slack side tension that grips, for each unit of its pull


class Friction(NamedTuple):
    method: str = "iso"  # or cema
    bed: str = "idlers"  # or slider, or rollers
    bed_friction: Quantity | None = None
    friction_factor: Quantity | None = None
    coefficient: Quantity | None = None
    ky: Quantity | None = None
    ai: Quantity | None = None
    kt: Quantity | None = None
    feed_speed: Quantity | None = None
    skirt_length: Quantity | None = None
    skirt_depth: Quantity | None = None
    skirt_factor: Quantity | None = None
    extra_resistance: Quantity | None = None
    sag: Quantity | None = None


class Drives(NamedTuple):
    """The motors and the take-up."""

    stations: tuple[Station, ...]
    takeup: int | None = None  # its station. If None, the tension is held just behind the last drive
    screw: bool = False  # it fixes the belt's length, and not the tension at its own place
    takeup_tension: Quantity | None = None  # a screw's is with the belt empty and stopped
    leaving_tension: Quantity | None = None  # just behind the last drive, in the case of the greatest pull
    t2_margin: Quantity | None = None
    motor: Quantity | None = None  # all of them together; selected if None
    motors: str = "iec"  # or nema
    efficiency: Quantity | None = None
    full_power: bool = False  # the installed motor's full pull is a case
    start_factor: Quantity | None = None  # with it, starting and stopping are cases
    drive_inertia: Quantity | None = None  # as a mass moving with the belt
    brake_force: Quantity | None = None  # at the belt


class BeltDuty(NamedTuple):
    sections: tuple[Section, ...]  # none if only the motor is known
    drives: Drives
    friction: Friction
    metric: bool  # which standard sizes to choose from
    belt_speed: Quantity | None = None
    belt_width: Quantity | None = None
    capacity: Quantity | None = None
    unit_load: Quantity | None = None
    material: Material | None = None
    density: Quantity | None = None
    surcharge_angle: Quantity | None = None
    trough_angle: Quantity | None = None
    lump_size: Quantity | None = None
    belt: Belt | None = None
    steel_cord: bool = False  # for a belt that is to be chosen
    belt_weight: Quantity | None = None
    idler_spacing: Quantity | None = None
    return_spacing: Quantity | None = None  # with it, sag is held on the return side too
    carrying_idlers: Quantity | None = None
    return_idlers: Quantity | None = None


class Run(NamedTuple):
    """A belt with every blank filled in. Belt, load and idlers are masses per length."""

    sections: tuple[Section, ...]
    friction: Friction
    speed: Quantity
    width: Quantity | None
    load: Quantity
    belt: Quantity
    carrying: Quantity
    returning: Quantity
    spacing: Quantity
    return_spacing: Quantity | None
    usual_extras: Quantity | None = None  # pulleys and a cleaner, where none were entered

    @property
    def length(self) -> float:
        return sum(section.length for section in self.sections)
