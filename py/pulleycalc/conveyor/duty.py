"""What is asked of a whole conveyor: one belt, and a pulley at each of its positions."""

from enum import StrEnum
from typing import NamedTuple

from pulleycalc.belt.duty import BeltDuty
from pulleycalc.belt.grip import Grip
from pulleycalc.drive.train.on_pulley import PulleyDrive
from pulleycalc.pulley.fixed import Fixed
from pulleycalc.pulley.service import USUAL_LIFE, MakersFigures
from pulleycalc.pulley.shaft.duty import Limits, Overhung
from pulleycalc.pulley.spec import Role
from pulleycalc.quantities.units import Quantity
from pulleycalc.shop.order import ROLE_NAMES
from pulleycalc.worksheet.fields import Key


class ConveyorKey(Key):
    PULLEYS = "pulleys"


class Side(StrEnum):
    TIGHT = "tight"
    SLACK = "slack"
    OWN = "own"


def prefix(index: int) -> str:
    """Before the key of each input of the pulley at this index, in links and in problems."""
    return f"p{index + 1}."


class Position(NamedTuple):
    """One pulley's place in the conveyor. They are listed in the order that the belt meets them, from the head."""

    role: Role
    fixed: Fixed
    name: str = ""
    wrap: Quantity | None = None
    place: Quantity | None = None  # along the return side: 0 at the head, 1 at the tail
    side: Side | None = None  # in place of the one that its order gives it
    tension: Quantity | None = None  # its own
    overhung: Overhung | None = None
    maker: MakersFigures = MakersFigures()
    quantity: int = 1
    is_clockwise: bool | None = None
    drive: PulleyDrive | None = None  # the one to order with it. The belt gives it its motor

    @property
    def is_drive(self) -> bool:
        """Whether a motor turns it."""
        return self.role is Role.DRIVE

    @property
    def title(self) -> str:
        """Its own name, or else its role's."""
        return self.name or ROLE_NAMES[self.role]


class ConveyorDuty(NamedTuple):
    belt: BeltDuty  # its stations and take-up are filled in from the positions
    positions: tuple[Position, ...]
    grip: Grip
    limits: Limits = Limits()
    life: Quantity = USUAL_LIFE
    primary_share: float = 0.5
    min_diameter: Quantity | None = None  # the belt maker's. It replaces our own figures
    bearing_centers: Quantity | None = None
    standardize: bool = False
