"""What is asked of one whole pulley. None, or an empty word, is an input that was left blank."""

from typing import NamedTuple

from pulleycalc.quantities.units import HOUR, NUMBER, TIME, Quantity

ROLES = {
    "drive": "Drive",
    "head": "Head, not driven",
    "snub": "Snub",
    "bend": "Bend",
    "take-up": "Take-up",
    "tail": "Tail",
}
USUAL_WRAPS = {"drive": 180, "head": 180, "snub": 30, "bend": 90, "take-up": 180, "tail": 180}  # degrees


class Load(NamedTuple):
    """What the belt does to the pulley in steady running, at its worst."""

    case: str
    t1: Quantity  # the two strands, in the case with the greatest resultant
    t2: Quantity
    tension: Quantity  # the greatest in any case
    te: Quantity | None  # the greatest pull of a drive
    start_factor: Quantity  # how many times this the load or the torque reaches while starting or stopping


class Choices(NamedTuple):
    """What the user says of this pulley. A size that is given is checked, and the rest are selected."""

    diameter: Quantity | None = None
    shaft: Quantity | None = None
    bearing_centers: Quantity | None = None
    style: str = ""
    face: Quantity | None = None
    duty: str = ""
    crown: str = ""
    lagging: Quantity | None = None
    groove: str = ""
    wall: Quantity | None = None
    v_groove: str = ""
    turndown: Quantity | None = None
    shoulder: Quantity | None = None
    fillet: Quantity | None = None
    hub_centers: Quantity | None = None
    pulley_weight: Quantity | None = None
    overhung_load: Quantity | None = None
    overhang: Quantity | None = None
    connection: str = ""
    hub: str = ""
    disc_thickness: Quantity | None = None
    hub_diameter: Quantity | None = None
    allowed_range: Quantity | None = None
    radial_stress: Quantity | None = None
    plate_theory: str = ""
    disc_yield: Quantity | None = None
    rating: Quantity | None = None
    bearing: str = ""  # a number to check, or ball or roller
    reducer_weight: Quantity | None = None
    coupling_diameter: Quantity | None = None
    coupling_extension: Quantity | None = None
    coupling_key_length: Quantity | None = None
    backstop_diameter: Quantity | None = None
    backstop_extension: Quantity | None = None
    backstop_key_length: Quantity | None = None


class Standards(NamedTuple):
    """What all the pulleys of a conveyor have in common."""

    metric: bool  # the series of diameters, faces and shafts
    steel: str = ""
    hardness: str = ""
    tensile_strength: Quantity | None = None
    yield_strength: Quantity | None = None
    limits: str = "standard"
    start_allowance: Quantity = Quantity(1.5, NUMBER, "k_s")
    connection: str = "xt"
    life: Quantity = Quantity(60_000 * HOUR, TIME, "L_h")
    bearing: str = "roller"  # or ball. If empty, ball on a small shaft and roller on a large one


class Floor(NamedTuple):
    """The least sizes that a pulley may be given, to match its fellows."""

    diameter: float = 0.0
    shaft: float = 0.0
    duty: str = ""
    connection: str = ""


class PulleyDuty(NamedTuple):
    role: str
    wrap: Quantity
    load: Load
    belt_width: Quantity
    belt_speed: Quantity
    bearing_centers: Quantity
    standards: Standards
    choices: Choices
    min_diameter: Quantity | None = None  # that the belt will bend round
    steel_cord: bool = False
    may_crown: bool = True
    trains: bool = False  # it is where a crown would help to track the belt
    lagged: bool = False
    weight_angle: float = 0.0  # the least that there can be between the belt's load and straight down
    floor: Floor = Floor()
    centers_given: bool = False  # `bearing_centers` are the user’s, and not ours

    @property
    def is_drive(self) -> bool:
        return self.role == "drive"
