"""Sheaves: the sizes that are stocked, and the smallest that a motor may carry."""

from functools import cache
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.quantities.units import INCH, MM, within
from pulleycalc.worksheet.sources import Source

from .belt_sections import Section
from .tables import first_from

NEMA = Source("NEMA MG 1", "14.42", "The motor’s minimum sheave is NEMA’s, taken from secondary sources.")

_LISTED_SPEEDS = {1750: (1700, 1800), 1160: (1130, 1200)}  # rpm, with the nameplates that each stands for
_MOTOR_SPEEDS = (680, 3600)  # rpm, of 8 to 2 poles. Anything else is taken for an engine or a countershaft
_KILOWATT_SLACK = 1.01  # a 7.5 kW motor is 10.06 hp, and goes with the 10 hp row


class Stock(NamedTuple):
    """One section's sheaves. Their diameters are outside for narrow belts, and otherwise datum."""

    diameters: tuple[float, ...]
    grooves: tuple[tuple[int, float], ...]  # each count, with the smallest diameter that has it

    def grooves_for(self, belts: int, diameter: float) -> int | None:
        """The fewest stock grooves that take so many belts. None if there are not enough."""
        return next((count for count, least in self.grooves if count >= belts and within(least, diameter)), None)


class MotorSheave(NamedTuple):
    diameter: float  # outside for wedge belts, and otherwise datum
    is_listed: bool  # NEMA lists this motor's speed. Otherwise it is that of the listed motor most like it


@cache
def stock(section: str) -> Stock | None:
    """Stock = the row of a section, which is named in its plain form. None for light duty belts.

    Units: gives m. Valid: brands' ranges vary. Source: Optibelt and Gates catalogs.
    """
    row = next((each for each in catalog.rows("sheaves") if each.text("section") == section), None)
    if row is None:
        return None
    unit = MM if section.startswith("SP") else INCH
    counts = (entry.partition(" from ") for entry in row.text("grooves").split(", "))
    return Stock(
        tuple(float(each) * unit for each in row.text("diameters").split(", ")),
        tuple((int(count), float(least or 0) * unit) for count, _, least in counts),
    )


def is_listed_speed(speed: float) -> bool:
    """Listed = the nameplate speed of a four-pole or six-pole motor at 60 Hz.

    Units: rev/s. Valid: any speed. Source: NEMA MG 1-14.42, second-hand.
    """
    return any(within(low, 60 * speed) and within(60 * speed, high) for low, high in _LISTED_SPEEDS.values())


def least_on_motor(power: float, speed: float, section: Section) -> MotorSheave | None:
    """d ≥ NEMA's figure for the next higher power. A slower motor than is listed goes by its torque.

    Units: W, rev/s; gives m. Valid: 680 to 3,600 rpm, else None. Past the table's end, its last figure is given.
    Source: NEMA MG 1-14.42, second-hand; our own rule for other speeds.
    """
    rpm = 60 * speed
    if not (within(_MOTOR_SPEEDS[0], rpm) and within(rpm, _MOTOR_SPEEDS[1])):
        return None
    column = 1160 if within(rpm, _LISTED_SPEEDS[1160][1]) else 1750
    is_listed = is_listed_speed(speed)
    like = power if within(_LISTED_SPEEDS[column][0], rpm) else power * column / rpm
    rows = [row for row in catalog.rows("motor-sheaves") if row.get(f"narrow_{column}")]
    row = first_from(rows, "power", like / _KILOWATT_SLACK)
    key = f"{'narrow' if section.wedge else 'classical'}_{column}"
    if row and (diameter := row.get(key)):
        return MotorSheave(diameter, is_listed)
    up_to = [each for each in rows if row is None or each["power"] <= row["power"]]
    return MotorSheave(max(max(each.get(key) or 0, each[f"narrow_{column}"]) for each in up_to), is_listed)
