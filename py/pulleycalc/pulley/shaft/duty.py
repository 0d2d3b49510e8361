"""What is asked of a live shaft, whatever its size."""

from enum import StrEnum
from typing import NamedTuple

from pulleycalc.methods import shaft
from pulleycalc.pulley.spec import HubSystem, Steel, Style, Turndown
from pulleycalc.quantities.units import INCH, LENGTH, NUMBER, Quantity, same
from pulleycalc.worksheet.fields import Key

USUAL_FILLET = Quantity(INCH / 8, LENGTH, "r")
SHARP_FILLET = Quantity(INCH / 32, LENGTH, "r")


class ShaftKey(Key):
    DIAMETER = "diameter"
    BEARING_CENTERS = "bearing_centers"
    HUB_CENTERS = "hub_centers"
    HUB = "hub"
    HUB_KEY_LENGTH = "hub_key_length"
    PULLEY_WEIGHT = "pulley_weight"
    LOAD_ANGLE = "load_angle"
    STEEL = "steel"
    HARDNESS = "hardness"
    TURNDOWN = "turndown"
    SHOULDER = "shoulder"
    FILLET = "fillet"
    COUPLING_DIAMETER = "coupling_diameter"
    COUPLING_KEY_LENGTH = "coupling_key_length"
    BACKSTOP_DIAMETER = "backstop_diameter"
    BACKSTOP_KEY_LENGTH = "backstop_key_length"


class LimitsTable(StrEnum):
    STANDARD = "standard"
    CONSERVATIVE = "conservative"


class Keyway(StrEnum):
    NONE = "none"
    PROFILED = "profiled"
    SLED = "sled"


class Strands(NamedTuple):
    """The belt on each side of a pulley, and how far it wraps."""

    t1: Quantity
    t2: Quantity
    wrap: Quantity


class HubLoad(NamedTuple):
    """What the pulley puts on its shaft."""

    belt: Quantity | Strands  # the resultant, or what it comes from
    weight: Quantity | None = None
    angle: Quantity | None = None  # of the belt's load, from straight down. The worst, if None
    torque: Quantity | None = None
    start_factor: Quantity | None = None  # how many times the load and torque are, while starting
    start_load_factor: Quantity | None = None  # the same for the load alone, where that is known apart


class Overhung(NamedTuple):
    """What hangs beyond the drive-side bearing."""

    distance: Quantity
    pull: Quantity | None = None  # of a chain, V-belts or a torque arm
    reducer_weight: Quantity | None = None
    angle: Quantity | None = None  # of the pull, from straight down. The worst, if None


class HubSeats(NamedTuple):
    """How the pulley sits on its shaft."""

    face: Quantity
    style: Style = Style.DRUM
    system: HubSystem = HubSystem.XT
    hub: str = ""  # the system's smallest, if empty
    centers: Quantity | None = None  # from the face and the hub, if None
    pulley_diameter: Quantity | None = None


class KeyedEnd(NamedTuple):
    """An end that carries the torque. Its places are from the bearing's center; None is at the housing's edge."""

    diameter: float | None = None  # the bearing's bore, if None
    key_length: float | None = None  # not checked, if None
    fillet: float = USUAL_FILLET
    step_at: float | None = None
    keyseat_at: float | None = None


class KeyStock(NamedTuple):
    """What is known of the keys. None is the usual."""

    keyway: Keyway | None = None
    hub_key_length: Quantity | None = None
    key_yield: Quantity | None = None
    hub_yield: Quantity | None = None


class Limits(NamedTuple):
    table: LimitsTable = LimitsTable.STANDARD
    start_allowance: Quantity = Quantity(1.5, NUMBER, "k_s")
    stress: Quantity | None = None  # the user's own, as `slope` and `kt` are
    slope: Quantity | None = None
    kt: Quantity | None = None


class BarStock(NamedTuple):
    """The sizes to choose from."""

    is_metric: bool
    engineered: bool = False  # past the tables, go on with forged bars and an estimated hub
    least: float = 0.0

    def sizes(self) -> list[float]:
        series = "metric" if self.is_metric else "inch"
        return shaft.stock_sizes(series) + (shaft.forged_sizes(series) if self.engineered else [])


class ShaftDuty(NamedTuple):
    load: HubLoad
    seats: HubSeats
    bearing_centers: Quantity
    stock: BarStock
    steel: Steel = Steel()
    limits: Limits = Limits()
    turndown: Turndown | None = None
    coupling: KeyedEnd = KeyedEnd()
    backstop: KeyedEnd | None = None
    overhung: Overhung | None = None
    keys: KeyStock = KeyStock()

    def turndown_on(self, diameter: float) -> Turndown | None:
        """The turndown, unless a shaft of this size is already that small."""
        return self.turndown if self.turndown and not same(self.turndown.diameter, diameter) else None

    def seat_on(self, diameter: float) -> float:
        """The size in the bearings of a shaft of this size."""
        return self.turndown.diameter if self.turndown else diameter
