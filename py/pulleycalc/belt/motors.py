"""The power that a belt needs, and the stock motors that give it."""

from pulleycalc import catalog
from pulleycalc.methods import drive, motion, resistance
from pulleycalc.methods.tables import first_from
from pulleycalc.quantities.notation import listing, show, with_article
from pulleycalc.quantities.units import PERCENT, POWER, Quantity

from .duty import Drives, MotorSeries, Run
from .pulls import pulls_of

USUAL_EFFICIENCY = Quantity(0.9, PERCENT, "η")
USUAL_MARGIN = 0.15


def next_motor(drives: Drives, needed: float) -> Quantity | None:
    """The first stock size that gives this power. None past the largest."""
    row = first_from(catalog.rows(f"motors-{drives.motors}"), "power", needed)
    return row["power"] if row else None


def next_motors(drives: Drives, needed: float) -> tuple[Quantity, ...]:
    """A stock size for each drive. Empty if none is listed that large."""
    found = [next_motor(drives, needed * station.share) for station in drives.stations if station.share]
    return tuple(filter(None, found)) if all(found) else ()


def nameplate(drives: Drives, motor: Quantity) -> str:
    """A motor's size, in the units that it is sold in."""
    return show(motor, POWER, "us" if drives.motors is MotorSeries.NEMA else "si")


def nameplates(drives: Drives, motors: tuple[Quantity, ...]) -> str:
    """The motors in words: `a 75 kW motor`."""
    sizes = [nameplate(drives, motor) for motor in motors]
    if len(sizes) == 1:
        return with_article(f"{sizes[0]} motor")
    return f"two {sizes[0]} motors" if sizes[0] == sizes[1] else f"{listing(sizes)} motors"


def motor_needed(run: Run, drives: Drives, te: float) -> float:
    """The motor power for this pull."""
    return resistance.motor_power(drive.belt_power(te, run.speed), drives.efficiency or USUAL_EFFICIENCY)


def power_needed(run: Run, drives: Drives) -> float:
    """The motor power for the hardest load case."""
    return motor_needed(run, drives, max(abs(pull.te) for pull in pulls_of(run)))


def motors_of(drives: Drives, needed: float) -> tuple[Quantity, ...]:
    """Each drive's motor: as given, as selected, or else the least that will do."""
    if drives.motor:
        return tuple(Quantity(drives.motor * each.share, POWER) for each in drives.stations if each.share)
    return drives.motor_sizes or next_motors(drives, needed)


def drive_mass_of(drives: Drives, motors: tuple[float, ...], belt_speed: float) -> float:
    """The drives' inertia, as a mass that moves with the belt."""
    if drives.drive_inertia is not None:
        return drives.drive_inertia
    return sum(motion.drive_mass(motor, belt_speed) for motor in motors)
