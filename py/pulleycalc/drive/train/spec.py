"""A drive train as it would be bought, what it must do, and what the user has fixed of it."""

from enum import StrEnum
from typing import NamedTuple

from pulleycalc.drive.belts.spec import SPEED_TOLERANCE, BeltService, VBelts, pitch_diameter
from pulleycalc.methods import chain, reducers
from pulleycalc.methods.belt_sections import sections
from pulleycalc.quantities.units import NUMBER, Quantity
from pulleycalc.worksheet.fields import Key

COUPLED_TOLERANCE = 0.075  # on the speed. Standard gear units are up to 14 % apart, with no belts to make it up


class DriveKind(StrEnum):
    SHAFT_MOUNT = "shaft-mount"
    CHAIN = "chain"
    DIRECT = "direct"


class TrainKey(Key):
    V_BELT = "v_belt"
    CONFIRMED = "confirmed"


class TrainService(NamedTuple):
    power: Quantity  # the motor's
    motor_rpm: Quantity
    pulley_rpm: Quantity | None  # that is wanted. None if every ratio is fixed
    reducer_class: str  # I, II or III
    belt_factor: Quantity  # the V-belts' service factor
    is_metric: bool
    tolerance: float = SPEED_TOLERANCE  # on the pulley's speed
    rated_torque: Quantity | None = None  # the reducer's, from its catalog
    least_reducer_sheave: Quantity | None = None
    least_motor_sheave: Quantity | None = None  # in place of NEMA's
    belt_rating: Quantity | None = None  # the manufacturer's, for one belt

    @property
    def class_factor(self) -> Quantity:
        return Quantity(reducers.CLASS_FACTORS[self.reducer_class], NUMBER, "f_c")

    def of_the_belts(self, driven_rpm: Quantity | None = None) -> BeltService:
        """What the V-belts must do."""
        return BeltService(
            self.power, self.motor_rpm, self.belt_factor, driven_rpm, self.belt_rating, self.least_motor_sheave
        )


class FixedTrain(NamedTuple):
    """Sheaves go by their outside diameter for narrow belts, and otherwise by their datum diameter."""

    kind: DriveKind
    reducer_ratio: float | None = None
    section: str | None = None
    driver_sheave: float | None = None
    driven_sheave: float | None = None
    belt_number: float | None = None  # the 60 of B60. It needs a section
    belts: int | None = None
    centers: float | None = None  # of the sheaves or the sprockets
    chain: int | None = None
    driver_teeth: int | None = None
    driven_teeth: int | None = None

    @property
    def to_pitch(self) -> float:
        """What to add to a sheave's diameter, for the one that sets its speed."""
        return pitch_diameter(sections()[self.section], 0.0) if self.section else 0.0

    @property
    def belt_ratio(self) -> float | None:
        """That of the sheaves or the sprockets, if both are given. A coupling's is 1."""
        if self.kind is DriveKind.CHAIN:
            return self.driven_teeth / self.driver_teeth if self.driver_teeth and self.driven_teeth else None
        if self.kind is DriveKind.DIRECT:
            return 1.0
        if self.driver_sheave and self.driven_sheave:
            return (self.driven_sheave + self.to_pitch) / (self.driver_sheave + self.to_pitch)
        return None


class ChainDrive(NamedTuple):
    number: int  # ANSI
    driver_teeth: int
    driven_teeth: int
    links: int
    centers: float

    @property
    def ratio(self) -> float:
        return self.driven_teeth / self.driver_teeth

    @property
    def driver_diameter(self) -> float:
        return chain.pitch_diameter(chain.pitch(self.number), self.driver_teeth)

    @property
    def driven_diameter(self) -> float:
        return chain.pitch_diameter(chain.pitch(self.number), self.driven_teeth)


class Train(NamedTuple):
    kind: DriveKind
    reducer_ratio: float
    belts: VBelts | None = None
    chain: ChainDrive | None = None
    bare_ratio: float = 1.0  # of sheaves or sprockets whose belts or chain are not known

    @property
    def belt_ratio(self) -> float:
        """That of its V-belts or its chain. 1 if it is coupled."""
        return self.belts.ratio if self.belts else self.chain.ratio if self.chain else self.bare_ratio

    @property
    def total_ratio(self) -> float:
        return self.reducer_ratio * self.belt_ratio
