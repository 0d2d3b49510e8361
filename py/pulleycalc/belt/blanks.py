"""Fills in what a designer seldom has: the weights of the belt and idlers, the friction factors and the fittings."""

from typing import NamedTuple

from pulleycalc.methods import belt_masses, idlers, resistance, secondary
from pulleycalc.methods.belting import Belt
from pulleycalc.quantities.units import DISTANCE, FLOW, FOOT, FORCE, INCH, LBF, LENGTH, LINEAR_MASS, NUMBER, Quantity
from pulleycalc.worksheet.fields import Missing
from pulleycalc.worksheet.working import Scratch

from . import loop
from .duty import Bed, BeltDuty, BeltKey, Method, Run
from .idlers import USUAL_DENSITY, USUAL_WIDTH, Idlers, IdlerService, select_idlers, spacings, turning_masses
from .pulls import LoadCase, find_pull, length_coefficient

MOST_COEFFICIENT = 100
_ROLLER_PITCH = Quantity(0.3, DISTANCE, "a")
_USUAL_FILL = 0.75  # of a belt whose material is not known
_SKIRT_DEPTH = 0.1  # of the belt's width
_HIGHEST_KY = 0.035
_KY_PASSES = 5


class Build(NamedTuple):
    """The parts that the weights come from."""

    belt: Belt | None = None
    idlers: Idlers | None = None
    has_profile: bool = False  # without one nothing is ordered, and the weights are a table's for the width


def belt_weight(duty: BeltDuty, build: Build, work: Scratch) -> Quantity:
    """The belt's mass per length: as given, from its carcass and covers, or from its width."""
    if duty.belt_weight:
        return duty.belt_weight
    width = duty.belt_width
    if width is None:
        work.refuse(BeltKey.BELT_WEIGHT, Missing.VALUE)
    # A sag is measured on a belt that exists, which may be far heavier than the lightest that would do.
    if build.belt and build.belt.covers and build.has_profile and (duty.belt or not duty.drives.measured_sag):
        weight = belt_masses.built_up(width, build.belt)
        work.look_up("q_B", f"Weight of {build.belt.name}", weight, LINEAR_MASS, belt_masses.BUILT_UP)
    else:
        bulk = belt_masses.belt_mass(width, duty.heaviest, build.belt)
        weight = bulk if duty.on_idlers else belt_masses.unit_belt_mass(width)
        work.look_up("q_B", "Belt weight, from its width", weight, LINEAR_MASS, belt_masses.ESTIMATE)
    return Quantity(weight, LINEAR_MASS, "q_B")


def _turning_masses(duty: BeltDuty, build: Build, pitches: tuple[float, float], work: Scratch) -> list[Quantity]:
    """The idlers' mass per length, on the carrying side and on the return. Without a width it is zero."""
    masses, source = (0.0, 0.0), belt_masses.ESTIMATE
    if build.idlers:
        masses, source = turning_masses(duty, build.idlers), idlers.SPACINGS
    elif duty.belt_width and duty.friction.bed is not Bed.SLIDER:
        masses = belt_masses.idler_masses(duty.belt_width)
    sides = (("carrying", "q_RO", duty.carrying_idlers), ("return", "q_RU", duty.return_idlers))
    found = []
    for (side, symbol, given), mass, spacing in zip(sides, masses, pitches, strict=True):
        if given is None and mass:
            work.look_up(symbol, f"Rotating weight of the {side} idlers", mass / spacing, LINEAR_MASS, source)
        found.append(Quantity(mass / spacing, LINEAR_MASS, symbol) if given is None else given)
    return found


def _cold_factor(duty: BeltDuty, work: Scratch) -> float:
    """Kt as given, or for the temperature. With both, the greater."""
    friction = duty.friction
    kt: float = friction.kt or 1.0
    if friction.temperature:
        listed = resistance.cold_factor(friction.temperature)
        kt = max(kt, work.look_up("Kt", "Cold factor", listed, NUMBER, resistance.COLD))
    return kt


def skirt_figures(duty: BeltDuty) -> tuple[Quantity, Quantity]:
    """The load's depth on the skirtboards, and CEMA's factor for it: as given, or estimated."""
    depth, factor = duty.friction.skirt_depth, duty.friction.skirt_factor
    if depth is None:
        depth = Quantity(_SKIRT_DEPTH * (duty.belt_width or USUAL_WIDTH), LENGTH)
    if factor is None:
        factor = Quantity(resistance.skirt_factor(duty.heaviest or USUAL_DENSITY), NUMBER)
    return depth, factor


def _skirt_pressure(duty: BeltDuty) -> float:
    if not duty.friction.skirt_length:
        return 0.0
    depth, factor = skirt_figures(duty)
    return factor * (depth / INCH) ** 2 * LBF / FOOT  # Cs is per foot of skirt and square inch of depth


def _brim_load(duty: BeltDuty, load: float) -> float:
    return max(duty.full_section * (duty.lightest or 0), load) if duty.full_section else load / _USUAL_FILL


def _usual_extras(duty: BeltDuty, run: Run, work: Scratch) -> Quantity | None:
    """The pull of the feed, the pulleys and a cleaner, where none was entered and the method does not cover them."""
    friction = duty.friction
    width = duty.belt_width
    if friction.extra_resistance is not None or not duty.on_idlers:
        return None
    has_cleaner = friction.cleaners is None
    if friction.method is Method.CEMA:
        cleaner = resistance.blades(has_cleaner, resistance.CLEANER_DRAG, width or USUAL_WIDTH)
        label = "A tail pulley, a snub and one cleaner" if has_cleaner else "A tail pulley and a snub"
        extras = work.look_up("T_ac", label, resistance.TAIL_AND_SNUB + cleaner, FORCE, resistance.USUAL_EXTRAS)
        return Quantity(extras, FORCE, "T_ac")
    if not width or friction.coefficient:
        return None
    _, allowed, *_ = find_pull(run, LoadCase("", (True,) * len(run.sections)), Scratch()).parts
    itemized = secondary.feed_and_pulleys(run.load * run.speed, run.speed, width, duty.heaviest)
    itemized -= secondary.feed_inertia(run.load * run.speed, min(friction.feed_speed or 0, run.speed))
    beyond = itemized + has_cleaner * secondary.cleaner(width) - allowed.force
    if beyond <= 0:
        return None
    label = "Drag of the feed, pulleys and a cleaner, beyond factor C"
    return Quantity(work.look_up("F_S", label, beyond, FORCE, secondary.ITEMIZED), FORCE, "F_S")


def _mean_tension(duty: BeltDuty, run: Run) -> float:
    """On the carrying side of the loaded belt, at the least take-up. A tighter one would only flatter Ky."""
    stations = duty.drives.stations
    path = loop.lay_out(run, stations)
    pull = find_pull(run, LoadCase("", (True,) * len(run.sections)), Scratch())
    walked = loop.Walk(run, path, stations, pull).tensions(pull.te)
    case = loop.Case("", loop.CaseKind.RUNNING, pull, pull.te, 0.0, walked)
    setting = max(loop.short_of_grip(path, stations, case), loop.short_of_sag(path, loop.sag_limits(run), case))
    areas = (length * (walked[index] + walked[index + 1]) / 2 for index, (length, _) in enumerate(run.sections))
    return setting + sum(areas) / run.length


def _with_cema_factors(duty: BeltDuty, build: Build, run: Run, work: Scratch) -> Run:
    """Ai goes by the idlers. Ky goes by the tension, which goes by Ky."""
    ai: float | None = duty.friction.ai
    if ai is None:
        roll = (build.idlers or select_idlers(duty, IdlerService(run.belt, run.load))).carrying
        ai = work.look_up("Ai", f"Friction of class {roll.idler_class.upper()} idlers", roll.ai, FORCE, idlers.FRICTION)
    run = run._replace(ai=ai, ky=duty.friction.ky or _HIGHEST_KY)
    if duty.friction.ky is None:
        for _ in range(_KY_PASSES):
            run = run._replace(ky=resistance.flexing_factor(run.belt + run.load, run.spacing, _mean_tension(duty, run)))
        work.look_up("Ky", "Flexing factor", run.ky, NUMBER, resistance.KY_FIT)
    return run


def load_on(duty: BeltDuty, work: Scratch) -> Quantity:
    """The load's mass per length."""
    assert duty.belt_speed
    if duty.unit_load is not None:
        return duty.unit_load
    load = work.step(resistance.load_mass, duty.capacity or Quantity(0, FLOW, "Q"), duty.belt_speed)
    return Quantity(load, LINEAR_MASS, "q_G")


def fill_in(duty: BeltDuty, build: Build, work: Scratch) -> Run:
    """The duty with a figure for every blank. It must have its speed by now, and its width if that is chosen."""
    assert duty.belt_speed
    load = load_on(duty, work)
    spacing, return_spacing = spacings(duty)
    if not duty.on_idlers:
        spacing = duty.idler_spacing or _ROLLER_PITCH
    belt = belt_weight(duty, build, work)
    carrying, returning = _turning_masses(duty, build, (spacing, return_spacing), work)
    run = Run(
        sections=duty.sections,
        friction=duty.friction,
        speed=duty.belt_speed,
        width=duty.belt_width,
        load=load,
        belt=belt,
        carrying=carrying,
        returning=returning,
        spacing=spacing,
        return_spacing=return_spacing if duty.drives.sets_takeup else duty.return_spacing,
        brim_load=_brim_load(duty, load),
        kt=_cold_factor(duty, work),
        skirt_pressure=_skirt_pressure(duty),
    )
    by_iso = duty.on_idlers and duty.friction.method is Method.ISO
    if by_iso and length_coefficient(run, Scratch()) > MOST_COEFFICIENT:
        work.refuse(BeltKey.LENGTH, "That is too short for a conveyor on idlers. Check the unit.")
    if extras := _usual_extras(duty, run, work):
        run = run._replace(usual_extras=extras)
    return _with_cema_factors(duty, build, run, work) if duty.on_idlers and not by_iso else run
