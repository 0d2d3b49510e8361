"""How tight to set a V-belt drive."""

from typing import NamedTuple

from pulleycalc.methods import v_belt_rating, v_belt_tension
from pulleycalc.methods.v_belt_tension import NEW, USED
from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import INCH, MM, NUMBER, SIZE, Quantity, System
from pulleycalc.worksheet.working import Working

from .check import Rated
from .spec import BeltService, VBelts


class Setting(NamedTuple):
    """The lowest and the highest reading, for new belts or for used ones."""

    force: tuple[Quantity, Quantity]  # on one belt, with a pencil gauge
    frequency: tuple[Quantity, Quantity]


class Tension(NamedTuple):
    strand: Quantity  # the minimum, at rest
    span: Quantity
    deflection: Quantity
    used: Setting
    new: Setting
    shaft_load: Quantity  # at the minimum tension
    new_shaft_load: Quantity  # at the highest setting for new belts


def _factor(setting: float) -> Quantity:
    return Quantity(setting, NUMBER, "s")


def tension_of(belts: VBelts, service: BeltService, rated: Rated, s: Working) -> Tension | None:
    """Work out the gauge and meter readings. None for light duty belts, whose constants we do not have."""
    fit = v_belt_rating.fit(belts.section.name)
    if fit is None:
        return None
    count = Quantity(belts.belts, NUMBER, "N")
    strand = s.step(
        v_belt_tension.strand_tension, rated.arc_factor, service.power, count, rated.speed, fit.tension_mass
    )
    span = s.step(v_belt_tension.span, belts.centers, rated.arc)
    deflection = s.step(v_belt_tension.deflection, span)
    stiffness = fit.stiffness
    if belts.belts == 1:
        stiffness = s.step(v_belt_tension.lone_stiffness, stiffness, span, belts.length)

    def readings(factor: float, which: str) -> tuple[Quantity, Quantity]:
        times = _factor(factor)
        force = s.step(v_belt_tension.deflection_force, times, strand, stiffness, label=f"Gauge force, {which}")
        return force, s.step(v_belt_tension.frequency, times, strand, fit.mass, span, label=f"Frequency, {which}")

    def setting(factors: tuple[float, float], age: str) -> Setting:
        lowest = readings(factors[0], f"minimum for {age} belts")
        highest = readings(factors[1], f"maximum for {age} belts")
        return Setting((lowest[0], highest[0]), (lowest[1], highest[1]))

    used = setting(USED, "used")
    new = setting(NEW, "new")
    least = s.step(v_belt_tension.shaft_load, count, _factor(USED[0]), strand, rated.arc)
    label = "Pull on each shaft, with new belts"
    most = s.step(v_belt_tension.shaft_load, count, _factor(NEW[1]), strand, rated.arc, label=label)
    return Tension(strand, span, deflection, used, new, least, most)


def deflection_on_a_tape(deflection: float, system: System) -> str:
    """To the nearest mark. A very small one needs a finer mark, or the tension would be far out."""
    mark = INCH / 32 if system == "us" else MM / 2
    if deflection < 5 * mark:
        mark /= 2
    return show(max(round(deflection / mark), 1) * mark, SIZE, system)
