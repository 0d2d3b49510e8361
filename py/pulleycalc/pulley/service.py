"""What a pulley must do, whatever it is made of."""

from typing import NamedTuple

from pulleycalc.drive.train.on_pulley import PulleyDrive
from pulleycalc.methods.drive import Surface
from pulleycalc.quantities.units import DEGREE, HOUR, TIME, Quantity

from .shaft.duty import Limits, Overhung
from .spec import Role

USUAL_LIFE = Quantity(60_000 * HOUR, TIME, "L_h")
USUAL_WRAPS = dict.fromkeys(Role, 180 * DEGREE) | {Role.SNUB: 30 * DEGREE, Role.BEND: 90 * DEGREE}


class Load(NamedTuple):
    """What the belt does to the pulley in steady running, at its worst."""

    case: str
    t1: Quantity  # the two strands, in the case with the greatest resultant
    t2: Quantity
    tension: Quantity  # the greatest in any case
    te: Quantity | None  # the greatest pull of a drive
    start_factor: Quantity  # how many times this the load or the torque reaches while starting or stopping
    start_load_factor: Quantity | None = None  # the same for the load alone, where that rises less than the torque

    @property
    def peak_factor(self) -> float:
        """How many times this the belt's load reaches."""
        return self.start_load_factor or self.start_factor


class BeltNeeds(NamedTuple):
    """What the belt asks of the pulley."""

    width: Quantity
    speed: Quantity
    min_diameter: Quantity | None = None  # that it will bend round. None if the belt is only a guess
    usual_diameter: float = 0.0  # the least that is selected, though a smaller one may be checked
    steel_cord: bool = False
    listed_diameter: float = 0.0  # the table's least for this belt, where its maker's figure was given instead
    spare_tension: float | None = None  # before the belt itself reaches its rating


class MakersFigures(NamedTuple):
    """What only the pulley's maker can say. None is our own estimate."""

    weight: Quantity | None = None
    rim_rating: Quantity | None = None
    weld_range: Quantity | None = None
    radial_stress: Quantity | None = None
    disc_yield: Quantity | None = None
    plate_theory: bool | None = None
    confirmed: bool = False  # all that our method cannot judge


class Service(NamedTuple):
    role: Role
    wrap: Quantity
    load: Load
    belt: BeltNeeds
    limits: Limits = Limits()
    life: Quantity = USUAL_LIFE
    overhung: Overhung | None = None  # of a drive that is the user's own
    maker: MakersFigures = MakersFigures()
    weight_angle: float = 0.0  # the least that there can be between the belt's load and straight down
    trains: bool = False  # it is where a crown would help to track the belt
    # K for each surface, if grip is to be checked here. Otherwise the belt's own calculation does it.
    drive_factors: tuple[tuple[Surface, float], ...] = ()
    drive: PulleyDrive | None = None  # the one that is ordered with it

    @property
    def is_drive(self) -> bool:
        return self.role is Role.DRIVE


class Margin(NamedTuple):
    """What selection leaves in hand. For the estimates' adverse values, that is as a rule one stock size."""

    load: Load | None = None
    wrap: Quantity | None = None
    diameter: float = 0.0  # that a heavier belt needs
    # A designer's habits, where the whole conveyor is known. No check holds a given pulley to them.
    floor: float = 0.0  # the least diameter
    ceiling: float = 0.0  # an engineered pulley is taken before a catalog one that is larger than this
    shaft_sizes: int = 1  # the most that the adverse load may add
    shaft_use: float = 1.0  # the most of its limits that a shaft is to use
