"""A V-belt drive as it would be bought, and what it must do."""

from typing import NamedTuple

from pulleycalc.methods import v_belt
from pulleycalc.methods.belt_sections import Section
from pulleycalc.quantities.units import Quantity
from pulleycalc.worksheet.fields import Key

SPEED_TOLERANCE = 0.03


class VBeltKey(Key):
    BELT_RATING = "belt_rating"
    MOTOR_SHEAVE = "min_motor_sheave"


class BeltService(NamedTuple):
    power: Quantity  # the motor's
    rpm: Quantity  # the driving sheave's
    service_factor: Quantity
    driven_rpm: Quantity | None = None  # that is wanted
    own_rating: Quantity | None = None  # the manufacturer's, for one belt on this drive
    least_motor_sheave: Quantity | None = None  # in place of NEMA's. Zero if the driver has none
    rim_speed: float = v_belt.CAST_IRON_RIM_SPEED


class VBelts(NamedTuple):
    """Its diameters and length are on the line that the belt is measured on: outside if narrow, else datum."""

    section: Section
    small: Quantity
    large: Quantity
    length: Quantity
    centers: Quantity
    belts: int
    number: str = ""  # such as B60, if it is a stock belt
    is_speed_up: bool = False  # the large sheave drives

    @property
    def driver(self) -> Quantity:
        return self.large if self.is_speed_up else self.small

    @property
    def driven(self) -> Quantity:
        return self.small if self.is_speed_up else self.large

    @property
    def ratio(self) -> float:
        """The driver's speed over the driven sheave's."""
        return pitch_diameter(self.section, self.driven) / pitch_diameter(self.section, self.driver)


def pitch_diameter(section: Section, diameter: float) -> float:
    """The diameter that sets a sheave's speed."""
    return diameter - section.groove_offset if section.measured_outside else diameter


def outside_diameter(section: Section, diameter: float) -> float:
    """The diameter over a stock sheave's flanges. Those for A belts have the deeper A/B groove."""
    if section.measured_outside:
        return diameter
    return diameter + (section.row.get("outside_ab") or section.groove_offset)
