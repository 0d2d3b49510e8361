"""A pulley that is ordered by its size. With no load, all that can be checked is that its parts go together."""

from typing import NamedTuple

from pulleycalc.methods import housings, hubs
from pulleycalc.methods.drive import Surface
from pulleycalc.quantities.notation import with_article
from pulleycalc.quantities.units import FORCE, LENGTH, SIZE, TORQUE, Quantity, System, within
from pulleycalc.worksheet.working import Scratch

from .bearing.mount import unit_of
from .check import bushing_duty, check_shaft_length, check_unlisted_hub
from .fixed import Fixed
from .hub.bushing import check_bushing
from .hub.keyless import KeylessDuty, check_keyless
from .loads import ALL_BARS
from .select.bearings import BearingService, choose_bearings
from .select.grid import grid_of, round_up_to
from .select.hubs import choose_hubs
from .select.layout import Layout
from .select.pulley import LARGEST_STOCK_SHAFT
from .select.shell import lagging_for
from .service import USUAL_LIFE, USUAL_WRAPS
from .shaft.check import moment_arm
from .shaft.clearances import check_clearances
from .shaft.describe import refuse_unrated
from .shaft.duty import HubLoad, HubSeats, ShaftDuty
from .shell.rim import RATED_CLASSES, SMALLEST_RATED, table_rating
from .shell.surface import LEAST_GROOVED
from .spec import Bearings, DutyClass, Groove, Hubs, HubSystem, PulleySpec, Role, Shell, Style
from .topics import PulleyKey, Topic, refusals_of

_NO_FORCE = Quantity(0, FORCE)
_NO_TORQUE = Quantity(0, TORQUE)


class SizedPulley(NamedTuple):
    spec: PulleySpec
    works: dict[Topic, Scratch]  # whether each part fits the others


def _duty_class(fixed: Fixed, diameter: float, shaft: float) -> DutyClass:
    """The class that was asked for, or else the lightest that is made in this size."""
    if fixed.shell.duty is DutyClass.ENGINEERED or not within(shaft, LARGEST_STOCK_SHAFT):
        return DutyClass.ENGINEERED
    if not within(SMALLEST_RATED, diameter):
        return DutyClass.TUBE
    made = [each for each in RATED_CLASSES if table_rating(diameter, USUAL_WRAPS[Role.DRIVE], each)]
    return (fixed.shell.duty or made[0]) if made else DutyClass.ENGINEERED


def _placed_hubs(fixed: Fixed, shell: Shell, shaft: float, span: Quantity, drives: bool, work: Scratch) -> Hubs:
    """A locking assembly is chosen by its load, so with none its series is left to the maker."""
    chosen = choose_hubs(fixed, shaft, drives)
    is_keyless = chosen.system is HubSystem.KEYLESS
    seats = HubSeats(shell.face, shell.style, chosen.system, "" if is_keyless else chosen.name, fixed.hubs.centers)
    duty = ShaftDuty(HubLoad(_NO_FORCE), seats, span, ALL_BARS[fixed.is_metric])
    arm = moment_arm(duty, shaft, work)
    if arm is None:
        with refusals_of(Topic.SHAFT):
            refuse_unrated(duty, shaft, work)
    centers = 0.0 if shell.style is Style.ELEVATOR else span - 2 * arm
    return chosen._replace(name=fixed.hubs.name if is_keyless else chosen.name, centers=centers)


def _on_the_shaft(bearings: Bearings, length: float, face: float, is_metric: bool) -> Bearings:
    """A short shaft shows that the bearings are closer than a new frame's, so they move in if they have room to."""
    step = grid_of(is_metric).length
    widest = -round_up_to(bearings.width - length, step)
    has_room = within(housings.least_centers(face, bearings.width, housings.CLEARANCE), widest)
    return (
        bearings._replace(centers=Quantity(widest, LENGTH, "B")) if has_room and widest < bearings.centers else bearings
    )


def _specify(fixed: Fixed, role: Role, work: Scratch) -> PulleySpec:
    given, diameter, drives = fixed.shell, fixed.shaft.diameter, role is Role.DRIVE
    assert given.diameter and given.face and diameter
    if fixed.bearings.centers and within(fixed.bearings.centers, given.face):
        problem = f"The bearing centers must be more than the {work.size(given.face)} face width."
        work.refuse(PulleyKey.BEARING_CENTERS, problem)
    if fixed.hubs.centers and not within(fixed.hubs.centers, given.face):
        problem = f"The hub centers cannot be more than the {work.size(given.face)} face width."
        work.refuse(PulleyKey.HUB_CENTERS, problem)
    surface = (given.lagging.surface or Surface.LAGGED) if drives else Surface.BARE
    shell = Shell(
        style=given.style,
        duty=_duty_class(fixed, given.diameter, diameter),
        diameter=given.diameter,
        face=given.face,
        crowned=role not in (Role.SNUB, Role.BEND) if given.crowned is None else given.crowned,
        lagging=lagging_for(fixed, surface, drives),
        wall=given.wall,
        disc=given.disc,
        guide=given.guide,
    )
    seat = fixed.shaft.seat or diameter
    bearings = choose_bearings(BearingService(0, 0, 1, USUAL_LIFE, shell.face, fixed.bearings.housing), fixed, seat)
    bearings = bearings._replace(rating=bearings.rating or None)
    if fixed.shaft.length and not (drives or fixed.bearings.centers):
        bearings = _on_the_shaft(bearings, fixed.shaft.length, shell.face, fixed.is_metric)
    placed = _placed_hubs(fixed, shell, diameter, bearings.centers, drives, work)
    new_shaft = fixed._replace(shaft=fixed.shaft._replace(exists=False))  # so that its steps are ours to choose
    shaft = Layout(new_shaft, diameter, seat, bearings).shaft(drives, shell.face, placed)
    return PulleySpec(fixed.is_metric, drives, shell, placed, shaft, bearings)


def _check_lagging(shell: Shell, work: Scratch) -> None:
    if shell.lagging and shell.lagging.groove is not Groove.PLAIN:
        fault = "The {limit} lagging is too thin to groove. The minimum is {demand}."
        sizes = LEAST_GROOVED, shell.lagging.thickness
        work.check("lagging-grooves", "Lagging thickness", *sizes, SIZE, fault=fault, is_minimum=True)


def _check_hubs(spec: PulleySpec, work: Scratch) -> None:
    shell = spec.shell
    if not spec.hubs.name:
        check_unlisted_hub(spec, work)
    elif spec.hubs.system is HubSystem.KEYLESS:
        outside = Quantity(spec.hubs.outside_diameter, LENGTH)
        sizes = spec.hubs.name, shell.diameter, shell.wall, outside
        with refusals_of(Topic.KEYLESS):
            check_keyless(KeylessDuty(spec.shaft.diameter, _NO_TORQUE, _NO_TORQUE, *sizes), work)
    else:
        with refusals_of(Topic.HUB):
            check_bushing(bushing_duty(spec), work)
    length = hubs.bushing_length(spec.shaft.diameter)
    fault = "The face is too narrow for hubs this size. They need {demand}, and have {limit}."
    work.check("shaft-hub-room", "Room for the hubs", length, spec.hubs.centers or shell.face, LENGTH, fault=fault)


def _check_shaft(spec: PulleySpec, work: Scratch) -> None:
    check_shaft_length(spec, work)
    check_clearances(spec, None, work)
    end = max(spec.shaft.drive_end.diameter, spec.shaft.far_end.diameter)
    fault = "The {demand} shaft end will not go through a {limit} bearing."
    work.check("end-fit", "Shaft end diameter", end, spec.shaft.seat, SIZE, fault=fault)


def _check_bearings(spec: PulleySpec, work: Scratch) -> None:
    bearings, seat = spec.bearings, spec.shaft.seat
    if bearings.number and unit_of(bearings, seat) is None:
        name = bearings.order_number or bearings.number
        work.no_answer(f"The {name} bearings do not fit {with_article(work.size(seat))} shaft.")
    least = housings.least_centers(spec.shell.face, bearings.width, housings.CLEARANCE)
    fault = "The bearings hit the pulley at {limit} centers. The minimum is {demand}."
    work.check("bearing-room", "Bearing centers", least, bearings.centers, LENGTH, fault=fault, is_minimum=True)


def size_pulley(fixed: Fixed, role: Role, units: System) -> SizedPulley:
    """The pulley of this diameter, face and bore, with the usual parts. Raises InputError for impossible geometry."""
    spec = _specify(fixed, role, Scratch(units))
    works = {topic: Scratch(units) for topic in (Topic.RIM, Topic.HUB, Topic.SHAFT, Topic.BEARING)}
    _check_lagging(spec.shell, works[Topic.RIM])
    _check_hubs(spec, works[Topic.HUB])
    _check_shaft(spec, works[Topic.SHAFT])
    _check_bearings(spec, works[Topic.BEARING])
    return SizedPulley(spec, works)
