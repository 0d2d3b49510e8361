"""The rules for the shell: its face, lagging, crown, diameter and class."""

import math

from pulleycalc.methods import rim
from pulleycalc.methods.drive import Surface
from pulleycalc.pulley.check import rim_duty
from pulleycalc.pulley.fixed import Fixed
from pulleycalc.pulley.service import Margin, Service
from pulleycalc.pulley.shell.rim import (
    RATED_CLASSES,
    SMALLEST_RATED,
    WEAKER_THAN_A_DRUM,
    RimDuty,
    class_that_carries,
    smallest_engineered,
    smallest_rated,
    table_rating,
    usual_face,
)
from pulleycalc.pulley.shell.surface import LEAST_GROOVED, grips, may_crown
from pulleycalc.pulley.spec import Compound, DutyClass, Groove, Lagging, Shell, Style
from pulleycalc.quantities.units import INCH, LENGTH, MM, Quantity, within
from pulleycalc.worksheet.working import Scratch

_WIDEST_STOCK_BELT = 64 * INCH
_ONE_SIZE_UP = 1.1


def _surface(service: Service, fixed: Fixed) -> Surface:
    """A drive is lagged: a new one in ceramic, if only that would grip. Any other pulley is bare."""
    if not service.is_drive:
        return Surface.BARE
    needs_ceramic = not grips(service, Surface.LAGGED) and grips(service, Surface.CERAMIC)
    usual = Surface.CERAMIC if needs_ceramic and not fixed.shaft.exists else Surface.LAGGED
    return fixed.shell.lagging.surface or usual


def choose_lagging(service: Service, fixed: Fixed) -> Lagging | None:
    """The lagging. A groove implies some, and a rubber drive has a herringbone if it is thick enough for one."""
    return lagging_for(fixed, _surface(service, fixed), service.is_drive)


def lagging_for(fixed: Fixed, surface: Surface, drives: bool) -> Lagging | None:
    """The lagging that gives this surface, with what was given of it."""
    _, given, groove = fixed.shell.lagging
    if fixed.shell.lagging.is_none or (given is None and surface is Surface.BARE and not groove):
        return None
    thickness = given or (10 * MM if fixed.is_metric else 3 / 8 * INCH)
    compound = Compound.CERAMIC if surface is Surface.CERAMIC else Compound.RUBBER
    grooved = drives and compound is Compound.RUBBER and within(LEAST_GROOVED, thickness)
    return Lagging(thickness, compound, groove or (Groove.HERRINGBONE if grooved else Groove.PLAIN))


def _classes(fixed: Fixed) -> tuple[DutyClass, ...]:
    duty = fixed.shell.duty or fixed.at_least.duty
    return (duty,) if duty else RATED_CLASSES


def _adverse_rim(service: Service, fixed: Fixed, margin: Margin) -> RimDuty:
    """The rim's duty under the one estimate that asks the most of it."""
    usual = rim_duty(service)
    tension = margin.load.tension if margin.load else usual.tension
    if fixed.shell.style is not Style.DRUM and not (service.maker.rim_rating or service.maker.confirmed):
        tension = max(tension, usual.tension / WEAKER_THAN_A_DRUM)
    return RimDuty(tension, *usual[1:])


def _ceiling(service: Service, fixed: Fixed, margin: Margin) -> float:
    """The largest diameter to select for the rim's sake. A stock one may be a size above the belt's least."""
    if not margin.ceiling or fixed.shell.diameter or fixed.shell.duty in RATED_CLASSES:
        return math.inf
    asked = max(service.belt.min_diameter or 0, service.belt.usual_diameter, margin.diameter)
    least = max(margin.ceiling, margin.floor, asked if service.belt.steel_cord else _ONE_SIZE_UP * asked)
    return next((size for size in rim.all_diameters(fixed.is_metric) if within(least, size)), math.inf)


def is_past_catalog(service: Service, fixed: Fixed, margin: Margin) -> bool:
    """Whether no stock rim serves this belt, or only a huge one."""
    belt = service.belt
    if belt.steel_cord or not within(belt.width, _WIDEST_STOCK_BELT) or fixed.shell.duty is DutyClass.ENGINEERED:
        return True
    ceiling = _ceiling(service, fixed, margin)
    asked = rim_duty(service) if ceiling == math.inf else _adverse_rim(service, fixed, margin)
    rated = smallest_rated(asked, fixed.is_metric, RATED_CLASSES, belt.usual_diameter)
    return rated is None or not within(rated, ceiling)


def diameters_to_try(service: Service, fixed: Fixed, margin: Margin, engineered: bool) -> list[float]:
    """The diameter to select, with its margin, and then each larger one in case the hub needs it."""
    if fixed.shell.diameter:
        return [fixed.shell.diameter]

    def smallest(asked: RimDuty, floor: float) -> float | None:
        rated = smallest_rated(asked, fixed.is_metric, _classes(fixed), floor)
        if rated and not engineered:
            return rated
        size = smallest_engineered(asked, fixed.is_metric, rated or floor)  # no smaller than the class that was wanted
        return size and min(size, _ceiling(service, fixed, margin))

    least = smallest(rim_duty(service), max(service.belt.usual_diameter, margin.floor))
    if least is None:
        return []
    sizes = [size for size in rim.all_diameters(fixed.is_metric) if within(least, size)]
    safe = smallest(_adverse_rim(service, fixed, margin), margin.diameter)
    next_is_stock = sizes[1:] and (engineered or table_rating(sizes[1], service.wrap, DutyClass.MINE))
    if next_is_stock and not (safe and within(safe, least)):
        sizes = sizes[1:]
    return [size for size in sizes if within(fixed.at_least.diameter, size)] if fixed.at_least.diameter else sizes


def _duty_class(service: Service, fixed: Fixed, margin: Margin, diameter: float) -> DutyClass:
    """The lightest class that carries the adverse load, or else the heaviest."""
    if not within(SMALLEST_RATED, diameter):
        return DutyClass.TUBE
    if not table_rating(diameter, service.wrap, DutyClass.MINE):
        return DutyClass.ENGINEERED
    classes = _classes(fixed)
    if safe := class_that_carries(_adverse_rim(service, fixed, margin), diameter, classes):
        return safe
    return max(classes, key=lambda each: table_rating(diameter, service.wrap, each))


def choose_shell(service: Service, fixed: Fixed, margin: Margin, diameter: float, engineered: bool) -> Shell:
    """The shell of this diameter. PPI's standard face is a crown, so it has one where that is safe and would help."""
    given = fixed.shell
    return Shell(
        style=given.style,
        duty=DutyClass.ENGINEERED if engineered else _duty_class(service, fixed, margin, diameter),
        diameter=Quantity(diameter, LENGTH, "D"),
        face=given.face or usual_face(service.belt.width, fixed.is_metric, Scratch()),
        crowned=service.trains and may_crown(service, given.style) if given.crowned is None else given.crowned,
        lagging=choose_lagging(service, fixed),
        wall=given.wall,
        disc=given.disc,
        guide=given.guide,
    )
