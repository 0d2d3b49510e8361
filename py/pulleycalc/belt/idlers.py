"""Selects and checks the idlers: their class, their rolls and their spacing."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.methods import belt_masses, capacity, drive, idlers, rim
from pulleycalc.methods.bearings import MILLION
from pulleycalc.methods.resistance import G
from pulleycalc.quantities.units import (
    DISTANCE,
    FOOT,
    FORCE,
    HOUR,
    INCH,
    LENGTH,
    NUMBER,
    RPM,
    TIME,
    Quantity,
    within,
)
from pulleycalc.worksheet.sources import USUAL
from pulleycalc.worksheet.working import Scratch

from .duty import BeltDuty, BeltKey, IdlerClass
from .load_limits import USUAL_SURCHARGE, USUAL_TROUGH

USUAL_WIDTH = Quantity(36 * INCH, LENGTH, "w")
USUAL_LIFE = Quantity(30_000 * HOUR, TIME)
USUAL_DENSITY = 1600  # kg/m³
_OUT_OF_LINE = Quantity(INCH / 8, LENGTH, "D")
_RATED_SPEED = Quantity(500 / 60, RPM, "n_0")
_FASTEST_METRIC = 600 / 60  # rev/s
_MOST_LOAD_TERM = 10
_METRIC_FOOT = 0.3  # m, so that a metric spacing is a round one


class Roll(NamedTuple):
    idler_class: IdlerClass
    diameter: float
    wall: float
    ai: float


class Idlers(NamedTuple):
    carrying: Roll
    returning: Roll
    spacing: Quantity
    return_spacing: Quantity


class IdlerService(NamedTuple):
    """What the idlers bear. The tensions are the greatest on each side in steady running."""

    belt: float
    load: float
    carrying_tension: float = 0.0
    return_tension: float = 0.0


class CheckedIdlers(NamedTuple):
    load: float  # on a carrying set
    rating: float
    life: float
    roll_load: float | None  # on a metric set's center roll
    return_load: float


def trough_of(duty: BeltDuty) -> Quantity:
    """The angle of the wing rolls."""
    return USUAL_TROUGH if duty.trough_angle is None else duty.trough_angle


def spacings(duty: BeltDuty) -> tuple[Quantity, Quantity]:
    """On the carrying side and on the return: as given, or else the usual ones."""
    carrying, returning = belt_masses.carrying_spacing(duty.heaviest, duty.metric), float(belt_masses.RETURN_SPACING)
    if duty.belt_width:  # which was sized for the lightest material: a heavier one only lies shallower
        listed, returning = idlers.usual_spacing(duty.belt_width, duty.lightest or USUAL_DENSITY)
        scale = _METRIC_FOOT / FOOT if duty.metric else 1.0
        carrying, returning = scale * listed, scale * returning
    return (
        duty.idler_spacing or Quantity(carrying, DISTANCE, "a"),
        duty.return_spacing or Quantity(returning, DISTANCE, "a_U"),
    )


@lru_cache(maxsize=16)
def _rolls(metric: bool, diameter: float | None) -> list[Roll]:
    """Each class's rolls, from the lightest. A diameter that is given goes in the classes that have one near it."""
    series = "metric" if metric else "inch"
    listed = [
        Roll(IdlerClass(row.text("class").lower()), row[series], row[f"{series}_wall"], row["ai"])
        for row in catalog.rows("idler-rolls")
        if row.get(series)
    ]
    if diameter is None:
        return listed
    nearest = [
        min((roll for roll in listed if roll.idler_class is each), key=lambda roll: abs(roll.diameter - diameter))
        for each in IdlerClass
    ]
    near = [roll for roll in nearest if math.isclose(roll.diameter, diameter, rel_tol=0.1)]
    return [roll._replace(diameter=diameter) for roll in near + [each for each in nearest if each not in near]]


def _rating(duty: BeltDuty, idler_class: IdlerClass, trough_angle: float) -> float | None:
    return idlers.rating(idler_class.upper(), duty.belt_width or USUAL_WIDTH, trough_angle)


def is_rated(duty: BeltDuty) -> bool:
    """Whether any class is made for this belt."""
    return any(_rating(duty, each, trough_of(duty)) for each in IdlerClass)


def fastest(roll: Roll, metric: bool) -> float:
    """The belt speed at which this roll turns as fast as is usual."""
    return math.pi * roll.diameter * (_FASTEST_METRIC if metric else _RATED_SPEED)


def _metric_life(
    duty: BeltDuty, roll: Roll, spacing: Quantity, service: IdlerService, lumps: float, speed: float, work: Scratch
) -> tuple[float, float]:
    surcharge = duty.surcharge_angle or (duty.material.surcharge_angle if duty.material else USUAL_SURCHARGE)
    share = idlers.center_share(trough_of(duty), surcharge)
    share = work.look_up("e", "Share of the load on the center roll", share, NUMBER, idlers.METRIC_ROLLS)
    roll_load = work.step(idlers.center_roll_load, share, lumps, service.belt, service.load, spacing, G)
    bearing = catalog.row("idler-classes", "class", roll.idler_class.upper())["bearing_rating"]
    bearing_rating = work.look_up("C", "Roll bearing rating", bearing, FORCE, idlers.METRIC_ROLLS)
    return roll_load, work.step(idlers.roll_life, MILLION, speed, bearing_rating, roll_load)


def _check_carrying(
    duty: BeltDuty, roll: Roll, spacing: Quantity, service: IdlerService, work: Scratch
) -> tuple[float, float, float, float | None]:
    assert duty.belt_speed
    name = roll.idler_class.upper()
    listed = _rating(duty, roll.idler_class, trough_of(duty))
    if listed is None:
        work.refuse(BeltKey.IDLER_CLASS, f"CEMA {name} idlers are not made for this belt width.")
    lumps = idlers.lump_factor(duty.lump_size or 0, duty.heaviest or USUAL_DENSITY)
    lumps = work.look_up("K1", "Lump factor", lumps, NUMBER, idlers.LUMP_FACTORS)
    high = work.look_up("D", "Idler height error", _OUT_OF_LINE, LENGTH, USUAL)
    misaligned = work.step(idlers.misalignment_load, high, Quantity(service.carrying_tension, FORCE, "T"), spacing)
    load = work.step(idlers.carrying_load, service.belt, lumps, service.load, spacing, G, misaligned)
    rating = work.look_up("R", f"CEMA {name} idler rating", listed, FORCE, idlers.RATINGS)
    speed = work.step(drive.pulley_speed, duty.belt_speed, Quantity(roll.diameter, LENGTH, "d"), label="Roll speed")
    roll_load = None
    if duty.metric:
        roll_load, life = _metric_life(duty, roll, spacing, service, lumps, speed, work)
    else:
        term = min((rating / load) ** 3, _MOST_LOAD_TERM)
        term = work.look_up("k", "Life factor: (rating ÷ load)³, up to 10", term, NUMBER, idlers.RATINGS)
        life = work.step(idlers.life, catalog.row("idler-classes", "class", name)["life"], term, _RATED_SPEED, speed)
    fault = "The carrying idlers are overloaded. Each carries {demand}, and is rated for {limit}."
    if work.check("idler-load", "Carrying idler load", load, rating, FORCE, fault=fault).ok:
        fault = "The idler bearings wear out too soon. They last {limit}, and you want {demand}."
        work.check("idler-life", "Idler life", duty.idlers.life or USUAL_LIFE, life, TIME, fault=fault, is_minimum=True)
    return load, rating, life, roll_load


def _check_return(duty: BeltDuty, roll: Roll, spacing: Quantity, service: IdlerService, work: Scratch) -> float:
    name = roll.idler_class.upper()
    listed = _rating(duty, roll.idler_class, 0)
    if listed is None:
        work.refuse(BeltKey.RETURN_CLASS, f"CEMA {name} return idlers are not made for this belt width.")
    tension = Quantity(service.return_tension, FORCE, "T")
    misaligned = work.step(idlers.misalignment_load, _OUT_OF_LINE, tension, spacing, label="Misalignment load, return")
    load = work.step(idlers.return_load, service.belt, spacing, G, misaligned)
    rating = work.look_up("R", f"CEMA {name} return idler rating", listed, FORCE, idlers.RATINGS)
    fault = "The return idlers are overloaded. Each carries {demand}, and is rated for {limit}."
    work.check("return-idler-load", "Return idler load", load, rating, FORCE, fault=fault)
    return load


def check_idlers(duty: BeltDuty, chosen: Idlers, service: IdlerService, work: Scratch) -> CheckedIdlers:
    """Check the loads on a carrying and a return idler, and the life of the first."""
    carrying = _check_carrying(duty, chosen.carrying, chosen.spacing, service, work)
    return CheckedIdlers(*carrying, _check_return(duty, chosen.returning, chosen.return_spacing, service, work))


def _carrying_rolls(duty: BeltDuty) -> Iterator[Roll]:
    """In the order of choice: those that turn no faster than is usual, and then the largest of each heavy class."""
    assert duty.belt_speed
    given = duty.idlers
    rolls = _rolls(duty.metric, given.roll_diameter)
    if given.idler_class:
        rolls = [roll for roll in rolls if roll.idler_class is given.idler_class]
    else:
        rolls = [roll for roll in rolls if _rating(duty, roll.idler_class, trough_of(duty))]
    # No table rates class F, so it is the last resort.
    listed = [roll for roll in rolls if roll.idler_class is not IdlerClass.F] or rolls
    yield from (roll for roll in listed if within(duty.belt_speed, fastest(roll, duty.metric)))
    largest = max(roll.diameter for roll in listed)
    yield from (roll for roll in rolls if within(largest, roll.diameter))


def _carrying_roll(duty: BeltDuty, spacing: Quantity, service: IdlerService) -> Roll:
    for roll in _carrying_rolls(duty):
        work = Scratch()
        _check_carrying(duty, roll, spacing, service, work)
        if work.ok:
            break
    return roll


def _return_roll(duty: BeltDuty, carrying: Roll, spacing: Quantity, service: IdlerService) -> Roll:
    """The carrying idlers' class, or a heavier one where a long roll needs it."""
    given = duty.idlers.return_class
    classes = [each for each in IdlerClass if each >= carrying.idler_class and _rating(duty, each, 0)]
    for idler_class in [given] if given else classes:
        rolls = [roll for roll in _rolls(duty.metric, None) if roll.idler_class is idler_class]
        roll = next((each for each in rolls if within(0.9 * carrying.diameter, each.diameter)), rolls[-1])
        work = Scratch()
        _check_return(duty, roll, spacing, service, work)
        if work.ok:
            break
    return carrying if roll.idler_class is carrying.idler_class else roll


def select_idlers(duty: BeltDuty, service: IdlerService) -> Idlers:
    """The lightest class that carries the load and lasts, with the smallest roll that does not turn too fast."""
    spacing, return_spacing = spacings(duty)
    carrying = _carrying_roll(duty, spacing, service)
    return Idlers(carrying, _return_roll(duty, carrying, return_spacing, service), spacing, return_spacing)


def turning_masses(duty: BeltDuty, chosen: Idlers) -> tuple[float, float]:
    """Of one carrying idler, and of one return idler."""
    assert duty.belt_width
    width = duty.belt_width
    long_roll = width + (rim.metric_face_allowance(width) if duty.metric else 3 * INCH)
    carrying, returning = chosen.carrying, chosen.returning
    if trough_of(duty):
        carrying_set = 3 * idlers.roll_mass(
            carrying.diameter, carrying.wall, capacity.center_roll(width, not duty.metric)
        )
    else:
        carrying_set = idlers.roll_mass(carrying.diameter, carrying.wall, long_roll)
    return carrying_set, idlers.roll_mass(returning.diameter, returning.wall, long_roll)
