"""A drive train as it would be bought, what it must do, and what the user has fixed of it."""

from enum import StrEnum
from typing import NamedTuple

from pulleycalc.drive.belts.spec import SPEED_TOLERANCE, BeltService, VBelts
from pulleycalc.methods import chain, reducers
from pulleycalc.quantities.units import NUMBER, Quantity
from pulleycalc.worksheet.fields import Key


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

    @property
    def belt_ratio(self) -> float:
        """That of its V-belts or its chain. 1 if it has neither."""
        return self.belts.ratio if self.belts else self.chain.ratio if self.chain else 1.0

    @property
    def total_ratio(self) -> float:
        return self.reducer_ratio * self.belt_ratio
