"""What to order for a pulley that fails: the one that keeps the most of it, by what is dearest to change."""

import math
from collections.abc import Callable, Iterator
from enum import StrEnum
from typing import NamedTuple

from pulleycalc.methods.bearing_units import TYPE_E, for_shaft
from pulleycalc.quantities.units import INCH, LENGTH, MM, SIZE, Quantity, System, within
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.working import Scratch

from .check import CheckedPulley, check_pulley
from .fixed import Fixed, FixedBearings, FixedEnd, FixedHubs, FixedLagging, FixedShaft, FixedShell
from .select.bearings import bores_of
from .select.pulley import select_pulley
from .service import Margin, Service
from .spec import DutyClass, PulleySpec

_SMALL_INCH = tuple(size * INCH for size in (12, 10, 8, 6))
_SMALL_METRIC = tuple(size * MM for size in (315, 250, 200, 160))


class Kept(StrEnum):
    """What a replacement owes an explanation for, if it cannot keep it."""

    FRAME = "frame"
    SPEED = "speed"
    SEAT = "seat"
    BEARINGS = "bearings"


class Replacement(NamedTuple):
    checked: CheckedPulley
    # Why each could not stay: the best pulley that keeps it, which fails. None if no such pulley can be built.
    lost: dict[Kept, CheckedPulley | None]
    had_a_shaft: bool  # the old shaft, or its drive end, was given
    had_a_length: bool  # its overall length was


Restore = Callable[[Fixed], Fixed]


def _all_open(given: Fixed, service: Service) -> Fixed:
    """Only what makes it the same pulley is left: its style, face, guide and steel, and the kind of hub."""
    shell = given.shell
    return Fixed(
        given.is_metric,
        shell._replace(
            duty=None,
            diameter=None,
            crowned=None,
            lagging=FixedLagging() if service.drive_factors else FixedLagging(shell.lagging.surface),
            wall=None,
            disc=None,
            size_wall=bool(shell.wall),
            size_disc=bool(shell.disc),
        ),
        FixedHubs(usual_system=given.hubs.system or given.hubs.usual_system),
        FixedShaft(steel=given.shaft.steel, backstop=FixedEnd() if given.shaft.backstop else None),
        FixedBearings(rolling=given.bearings.rolling, housing=given.bearings.housing),
        given.at_least,
    )


def _shell(change: Callable[[FixedShell], FixedShell]) -> Restore:
    return lambda fixed: fixed._replace(shell=change(fixed.shell))


def _shaft(change: Callable[[FixedShaft], FixedShaft]) -> Restore:
    return lambda fixed: fixed._replace(shaft=change(fixed.shaft))


def _bearings(change: Callable[[FixedBearings], FixedBearings]) -> Restore:
    return lambda fixed: fixed._replace(bearings=change(fixed.bearings))


def _old_seat(given: Fixed, old: PulleySpec) -> Quantity:
    """The shaft's size in its bearings. If they are too small for the shaft as given, it must be turned down."""
    bores = [bore for bore in bores_of(given.bearings.number, old.is_metric) if within(bore, old.shaft.seat)]
    return Quantity(bores[-1] if bores else old.shaft.seat, SIZE)


def _of_diameter(diameter: float) -> Restore:
    return _shell(lambda each: each._replace(diameter=Quantity(diameter, LENGTH)))


def _near_a_tube(old: PulleySpec) -> Iterator[tuple[None, Restore]]:
    """A small tube is replaced by the nearest size that passes. Its belt plainly needs no large pulley."""
    if old.shell.duty is DutyClass.TUBE:
        sizes = _SMALL_METRIC if old.is_metric else _SMALL_INCH
        yield from ((None, _of_diameter(size)) for size in sizes if size > old.shell.diameter)


def _dearest(given: Fixed, old: PulleySpec) -> Iterator[tuple[Kept | None, Restore]]:
    """What is round the pulley, and would have to change with it: the frame, the drive and the bearings."""
    same_frame = _bearings(lambda each: each._replace(centers=given.bearings.centers))
    same_diameter = _shell(lambda each: each._replace(diameter=given.shell.diameter))
    same_seat = _shaft(lambda each: each._replace(seat=_old_seat(given, old)))
    same_bearings = _bearings(lambda each: each._replace(number=given.bearings.number, rating=given.bearings.rating))
    has_seat = given.shaft.diameter or given.shaft.seat or given.bearings.number
    if has_seat:  # all at once, since the old housings may be narrower than any that we would choose
        yield None, lambda fixed: same_frame(same_bearings(same_seat(same_diameter(fixed) if old.drives else fixed)))
    yield Kept.FRAME, same_frame
    if old.drives:
        yield Kept.SPEED, same_diameter
    if given.bearings.number:
        yield None, lambda fixed: same_bearings(same_seat(fixed))
        yield None, lambda fixed: same_bearings(same_seat(same_diameter(fixed)))  # a larger pulley turns them slower
    if has_seat:
        yield Kept.SEAT, same_seat
    if old.bearings.number == TYPE_E:  # of whatever size now fits
        yield None, _bearings(lambda each: each._replace(number=each.number or f"{TYPE_E} {each.housing}"))
    yield Kept.BEARINGS, same_bearings
    yield None, same_diameter


def _details(given: Fixed) -> Iterator[Restore]:
    """The pulley's own sizes, each of which is kept if it can be."""
    shell, hubs, shaft = given.shell, given.hubs, given.shaft
    backstop = shaft.backstop and FixedEnd(shaft.backstop.diameter)
    yield _shaft(lambda each: each._replace(coupling=FixedEnd(shaft.coupling.diameter)))
    yield _shaft(lambda each: each._replace(backstop=backstop))
    yield _shaft(lambda each: each._replace(diameter=shaft.diameter))
    yield _shaft(lambda each: each._replace(length=shaft.length))
    yield _shaft(lambda each: each._replace(coupling=shaft.coupling))
    yield _shaft(lambda each: each._replace(backstop=shaft.backstop))
    yield _shaft(lambda each: each._replace(fillet=shaft.fillet))
    yield _shaft(lambda each: each._replace(shoulder=shaft.shoulder))
    yield lambda fixed: fixed._replace(hubs=hubs._replace(centers=None))
    yield lambda fixed: fixed._replace(hubs=fixed.hubs._replace(centers=hubs.centers))
    yield _shell(lambda each: each._replace(lagging=each.lagging._replace(groove=shell.lagging.groove)))
    yield _shell(lambda each: each._replace(lagging=shell.lagging))
    yield _shell(lambda each: each._replace(crowned=shell.crowned))
    yield _shell(lambda each: each._replace(duty=shell.duty))
    yield _shell(lambda each: each._replace(wall=shell.wall))
    yield _shell(lambda each: each._replace(disc=shell.disc))


def _attempt(service: Service, fixed: Fixed, margin: Margin, units: System) -> CheckedPulley | None:
    try:
        spec = select_pulley(service, fixed, margin, Scratch(units))
        return check_pulley(spec, service, units) if spec else None
    except InputError:  # what was kept cannot be built with the rest
        return None


def _can_be_bought(tried: CheckedPulley, fixed: Fixed, best: CheckedPulley) -> bool:
    """A seat is not worth keeping if no listed bearing then serves, where one did."""
    bearings = tried.spec.bearings
    listed = for_shaft(tried.spec.shaft.seat, bearings.housing)
    one_lasts = any(within(bearings.rating or 0, unit.rating or 0) for unit in listed)  # if only in a narrower housing
    return bool(bearings.number or one_lasts or fixed.bearings.rating or not best.spec.bearings.number)


def _in_nearest_frame(
    old: PulleySpec, fixed: Fixed, best: CheckedPulley, margin: Margin, units: System
) -> tuple[Fixed, CheckedPulley]:
    """A frame that has no room is widened no more than it must be: an inch, or 25 mm, at a time."""
    step = 25 * MM if old.is_metric else INCH
    steps_to_best = math.ceil(round((best.spec.bearings.centers - old.bearings.centers) / step, 6))
    for count in range(1, steps_to_best):
        centers = Quantity(old.bearings.centers + count * step, LENGTH)
        wider = fixed._replace(bearings=fixed.bearings._replace(centers=centers))
        tried = _attempt(best.service, wider, margin, units)
        if tried and tried.ok and (tried.spec.bearings.number or not best.spec.bearings.number):
            return wider, tried
    return fixed, best


def find_replacement(
    old: PulleySpec, service: Service, given: Fixed, margin: Margin, units: System
) -> Replacement | None:
    """Start from a pulley with every size open, and put back each old one that still leaves a pulley that passes.

    None if no pulley passes even with every size open.
    """
    fixed = _all_open(given, service)
    best = _attempt(service, fixed, margin, units)
    if best is None or not best.ok:
        return None
    lost: dict[Kept, CheckedPulley | None] = {}
    for kept, restore in (*_near_a_tube(old), *_dearest(given, old), *((None, each) for each in _details(given))):
        wanted = restore(fixed)
        if wanted == fixed:
            continue
        tried = _attempt(service, wanted, margin, units)
        if tried and tried.ok and (wanted.shaft.seat == fixed.shaft.seat or _can_be_bought(tried, wanted, best)):
            fixed, best = wanted, tried
        elif kept:
            lost[kept] = tried
            if kept is Kept.FRAME:
                fixed, best = _in_nearest_frame(old, fixed, best, margin, units)
    return Replacement(best, lost, given.shaft.exists or bool(given.shaft.coupling.diameter), bool(given.shaft.length))
