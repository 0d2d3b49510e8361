"""What is asked of a belt. None is an input that was left blank."""

from enum import StrEnum
from typing import NamedTuple

from pulleycalc.methods.belting import Belt
from pulleycalc.methods.drive import MeasuredSag
from pulleycalc.methods.materials import Material
from pulleycalc.quantities.units import Quantity, System
from pulleycalc.worksheet.fields import Key

MAX_SECTIONS = 50


class BeltKey(Key):
    """The inputs that the belt model names when it refuses, chooses, estimates or proposes."""

    AI = "ai"
    BACKSTOP_RATING = "backstop_rating"
    BED_FRICTION = "bed_friction"
    BELT = "belt"
    BELT_SPEED = "belt_speed"
    BELT_WEIGHT = "belt_weight"
    BELT_WIDTH = "belt_width"
    BRAKE_FORCE = "brake_force"
    BREAKDOWN_TORQUE = "breakdown_torque"
    CAPACITY = "capacity"
    CARRYING_IDLERS = "carrying_idlers"
    CENTER_ROLL = "center_roll"
    COEFFICIENT = "coefficient"
    DENSITY = "density"
    DRIVE_INERTIA = "drive_inertia"
    EFFICIENCY = "efficiency"
    EXTRA_RESISTANCE = "extra_resistance"
    FEED_SPEED = "feed_speed"
    FRICTION = "friction"
    FRICTION_FACTOR = "friction_factor"
    HOLD_DOWNS = "hold_downs"
    IDLER_CLASS = "idler_class"
    IDLER_SPACING = "idler_spacing"
    INCLINE = "incline"
    K = "k"
    KY = "ky"
    LEAVING_TENSION = "leaving_tension"
    LENGTH = "length"
    LUMP_SHARE = "lump_share"
    MATERIAL = "material"
    MAX_INCLINE = "max_incline"
    MEASURED_SAG = "measured_sag"
    METHOD = "method"
    MOTOR = "motor"
    MOTOR_MARGIN = "motor_margin"
    RAMP_TIME = "ramp_time"
    RETURN_CLASS = "return_class"
    RETURN_IDLERS = "return_idlers"
    RETURN_SPACING = "return_spacing"
    ROLL_DIAMETER = "roll_diameter"
    SAG = "sag"
    SAG_SPAN = "sag_span"
    SECONDARY_K = "secondary_k"
    SKIRT_DEPTH = "skirt_depth"
    SKIRT_FACTOR = "skirt_factor"
    SKIRT_LENGTH = "skirt_length"
    SPLICE_LENGTH = "splice_length"
    START_FACTOR = "start_factor"
    STARTER = "starter"
    SURCHARGE_ANGLE = "surcharge_angle"
    SURFACE = "surface"
    TAKEUP = "takeup"
    TAKEUP_TENSION = "takeup_tension"
    TAKEUP_TRAVEL = "takeup_travel"
    TEMPERATURE = "temperature"
    TROUGH_ANGLE = "trough_angle"


class Method(StrEnum):
    ISO = "iso"
    CEMA = "cema"
    DIN = "din"  # for the load's cross-section only: its pull is ISO's


class Bed(StrEnum):
    IDLERS = "idlers"
    SLIDER = "slider"
    ROLLERS = "rollers"


class MotorSeries(StrEnum):
    AUTO = "auto"  # on a form only
    NEMA = "nema"
    IEC = "iec"


class Starter(StrEnum):
    DIRECT = "direct"  # across the line
    SOFT = "soft"
    FLUID = "fluid"
    VFD = "vfd"


class RampShape(StrEnum):
    STRAIGHT = "straight"
    COSINE = "cosine"
    S_CURVE = "s-curve"


class IdlerClass(StrEnum):
    """CEMA's, from the lightest."""

    B = "b"
    C = "c"
    D = "d"
    E = "e"
    F = "f"


class ProfileSection(NamedTuple):
    """A straight part of the carrying side. They are listed from the tail, and the return side mirrors them."""

    length: Quantity  # along the belt
    lift: Quantity


class Station(NamedTuple):
    """A pulley on the return side, which runs from the head (place 0) to the tail (place 1)."""

    place: float
    share: float = 0.0  # of the power, if it drives
    k: float = 0.0  # the least slack side tension that grips, for each unit of its pull
    starting_k: float = 0.0  # the same while it starts, if that is not `k`


class Friction(NamedTuple):
    method: Method = Method.ISO
    bed: Bed = Bed.IDLERS
    bed_friction: Quantity | None = None
    friction_factor: Quantity | None = None
    coefficient: Quantity | None = None
    ky: Quantity | None = None
    ai: Quantity | None = None
    kt: Quantity | None = None
    temperature: Quantity | None = None
    feed_speed: Quantity | None = None
    skirt_length: Quantity | None = None
    skirt_depth: Quantity | None = None
    skirt_factor: Quantity | None = None
    cleaners: Quantity | None = None
    plows: Quantity | None = None
    extra_resistance: Quantity | None = None
    sag: Quantity | None = None


class Starting(NamedTuple):
    starter: Starter | None = None
    factor: Quantity | None = None  # times the installed motor's full torque. On a ramp, the most that it may use
    ramp_time: Quantity | None = None
    ramp_shape: RampShape | None = None


class Drives(NamedTuple):
    """The motors and the take-up."""

    stations: tuple[Station, ...]
    takeup: int | None = None  # its station. If None, the tension is held just behind the last drive
    screw: bool = False  # it fixes the belt's length, and not the tension at its own place
    takeup_tension: Quantity | None = None  # a screw's is with the belt empty and stopped
    leaving_tension: Quantity | None = None  # just behind the last drive, in the case of the greatest pull
    measured_sag: MeasuredSag | None = None  # which gives the tension at the take-up
    t2_margin: Quantity | None = None
    motor: Quantity | None = None  # all of them together; selected if None
    motors: MotorSeries = MotorSeries.IEC
    motor_sizes: tuple[Quantity, ...] = ()  # by drive, once they are selected
    motor_margin: Quantity | None = None
    usual_margin: float = 0.0  # the spare on a motor that we select, if no margin is given
    efficiency: Quantity | None = None
    full_power: bool = False  # the installed motor's full pull is a case
    starting: Starting = Starting()
    drive_inertia: Quantity | None = None  # as a mass moving with the belt
    brake_force: Quantity | None = None  # at the belt. Zero for none
    sets_takeup: bool = False  # a take-up that is not given gets a setting to build to, and not only the least
    orders_screw: bool = False  # a screw's setting goes on the order, so it is tried and not asked
    travel: Quantity | None = None  # that the take-up has
    backstop_rating: Quantity | None = None
    breakdown_torque: Quantity | None = None  # the motor's, as a share of its full torque

    @property
    def starts(self) -> bool:
        """Whether starting and stopping are cases. With a brake, stopping is one anyway."""
        return self.sets_takeup or any(self.starting)

    @property
    def is_set(self) -> bool:
        """Whether the take-up's real setting is known."""
        return bool(self.takeup_tension or self.leaving_tension or self.measured_sag)

    def unset(self) -> "Drives":
        """The same drives, with the take-up free to be set as the belt needs."""
        return self._replace(takeup_tension=None, leaving_tension=None, measured_sag=None)


class FixedIdlers(NamedTuple):
    idler_class: IdlerClass | None = None
    return_class: IdlerClass | None = None
    roll_diameter: Quantity | None = None
    life: Quantity | None = None  # that is wanted


class BeltDuty(NamedTuple):
    sections: tuple[ProfileSection, ...]  # none if only the motor is known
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
    lump_share: Quantity | None = None
    max_incline: Quantity | None = None
    is_unlisted: bool = False  # its material has a name, which is not in the catalog
    full_section: float = 0.0  # of the load on a brim-full belt, once the belt is sized. Zero if it is not known
    belt: Belt | None = None
    steel_cord: bool | None = None  # for a belt that is to be chosen. None if that is ours to say
    splice_length: Quantity | None = None
    idlers: FixedIdlers = FixedIdlers()
    hold_downs: bool = False  # wheels keep the belt on its idlers in a dip
    belt_weight: Quantity | None = None
    idler_spacing: Quantity | None = None
    return_spacing: Quantity | None = None  # with it, sag is held on the return side too
    carrying_idlers: Quantity | None = None
    return_idlers: Quantity | None = None
    is_new: bool = False  # the belt and idlers are ours to choose, so their weights are no guess
    is_whole: bool = False  # a whole conveyor is to be ordered, so what we chose is checked like what was given
    has_rows: bool = False  # its profile was given section by section

    @property
    def own_units(self) -> System:
        """The units that its sizes are rounded in, whichever are being shown."""
        return "si" if self.metric else "us"

    @property
    def on_idlers(self) -> bool:
        """Whether the belt hangs between idlers, and does not lie on a bed."""
        return self.friction.bed is Bed.IDLERS

    @property
    def length(self) -> float:
        """From the tail to the head, along the belt."""
        return sum(section.length for section in self.sections)

    @property
    def falls(self) -> bool:
        """Whether any of it runs downhill."""
        return any(section.lift < 0 for section in self.sections)

    @property
    def lightest(self) -> float | None:
        """The density that the belt is sized on. None if nothing says."""
        return self.density or (self.material.lightest if self.material else None)

    @property
    def heaviest(self) -> float | None:
        """The greatest density that the material may have. None if nothing says."""
        return self.density or (self.material.heaviest if self.material else None)

    def lengthened(self, index: int, length: Quantity) -> dict[str, Quantity]:
        """The inputs that give one section this length. Its lift goes too, in case that was typed as an angle."""
        before = f"s{index + 1}." if self.has_rows else ""
        return {f"{before}length": length, f"{before}lift": self.sections[index].lift}

    def section_name(self, index: int) -> str:
        """What to call a section in a sentence."""
        return f"section {index + 1}" if self.sections[1:] else "the conveyor"


class Run(NamedTuple):
    """A belt with every blank filled in. Belt, load and idlers are masses per length."""

    sections: tuple[ProfileSection, ...]
    friction: Friction
    speed: Quantity
    width: Quantity | None
    load: Quantity
    belt: Quantity
    carrying: Quantity
    returning: Quantity
    spacing: Quantity
    return_spacing: Quantity | None
    usual_extras: Quantity | None = None  # the feed, pulleys and a cleaner, where none were entered
    brim_load: float = 0.0  # on a brim-full belt
    kt: float = 1.0
    ky: float = 0.0  # this and Ai are for CEMA's method, in steady running
    ai: float = 0.0
    skirt_pressure: float = 0.0  # the load's drag on each length of skirtboard

    @property
    def length(self) -> float:
        """From the tail to the head, along the belt."""
        return sum(section.length for section in self.sections)
