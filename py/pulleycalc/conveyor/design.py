"""A whole conveyor: the belt model gives each pulley its service, and each pulley is then selected and checked."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from pulleycalc.belt.curves import Curves, fit_curves
from pulleycalc.belt.duty import BeltKey, Drives
from pulleycalc.belt.fittings import Takeup, fit_idlers, fit_takeup
from pulleycalc.belt.from_motor import work_from_motor
from pulleycalc.belt.grip import unrated_drive
from pulleycalc.belt.idlers import CheckedIdlers
from pulleycalc.belt.model import BeltModel, work_belt
from pulleycalc.belt.stopping import rate_backstop
from pulleycalc.methods.drive import TakeupKind
from pulleycalc.pulley.belt_needs import under_belt
from pulleycalc.pulley.fixed import Fixed
from pulleycalc.pulley.report import Pulley, work_out_pulley
from pulleycalc.pulley.select.bearings import natural_centers
from pulleycalc.pulley.select.pulley import select_pulley
from pulleycalc.pulley.service import BeltNeeds, Service
from pulleycalc.pulley.spec import PulleySpec, Role
from pulleycalc.pulley.topics import PulleyKey
from pulleycalc.quantities.units import DISTANCE, LENGTH, Quantity
from pulleycalc.worksheet.fields import InputError, Missing
from pulleycalc.worksheet.working import Scratch, Working

from . import spares, stations
from .duty import ConveyorDuty, Position, prefix
from .margins import margin_for

_SHARED_KEYS = ("life", "steel", "hardness", "tensile_strength", "yield_strength", "min_diameter")


class Member(NamedTuple):
    """A pulley in its conveyor."""

    number: int  # from 1
    position: Position
    place: float
    pulley: Pulley

    @property
    def label(self) -> str:
        return f"{self.number}. {self.position.title}"

    @property
    def name(self) -> str:
        """What to call it in a sentence."""
        return f"Pulley {self.number} ({self.position.title})"

    @property
    def prefix(self) -> str:
        return prefix(self.number - 1)


class Design(NamedTuple):
    duty: ConveyorDuty
    belt: BeltModel
    takeup: Takeup
    members: list[Member]
    bearing_centers: Quantity
    idlers: CheckedIdlers | None
    curves: Curves | None
    backstop_rating: Quantity | None = None  # at the first drive

    @property
    def drives(self) -> Drives:
        """As they were given."""
        return self.belt.duty.drives

    @property
    def driven(self) -> list[PulleySpec]:
        """The drive pulleys, in the belt's order. Empty unless they can all be built."""
        specs = [member.pulley.spec for member in self.members if member.position.is_drive]
        return list(filter(None, specs)) if all(specs) else []

    @property
    def pulleys(self) -> list[Pulley]:
        return [member.pulley for member in self.members]

    @property
    def has_profile(self) -> bool:
        return bool(self.duty.belt.sections)

    @property
    def kinds(self) -> int:
        """How many different spares it needs."""
        return len(set(map(spares.kind, self.pulleys)))

    @property
    def fewest_kinds(self) -> int:
        """How few it could need, if they were standardized."""
        return len(set(map(spares.family, self.pulleys)))

    @property
    def weakest(self) -> Member | None:
        """The pulley with the least tension to spare. None if some pulley cannot be built."""
        spare = [(member.pulley.spare, member) for member in self.members]
        found = [(each.tension, member.number, member) for each, member in spare if each]
        return min(found)[2] if len(found) == len(spare) else None


def field_for(duty: ConveyorDuty, index: int, key: str) -> str:
    """The input that a pulley's refusal or doubt is about: its own, or one that it shares with the others."""
    has_own_centers = duty.positions[index].fixed.bearings.centers
    is_shared = key in _SHARED_KEYS or (key == PulleyKey.BEARING_CENTERS and not has_own_centers)
    return key if is_shared else prefix(index) + key


class _Shop:
    """Works out a conveyor's pulleys, each different one once."""

    def __init__(self, duty: ConveyorDuty, model: BeltModel, s: Working) -> None:
        self.duty = duty
        self.margin = partial(margin_for, model=model)
        self.s = s
        self.built: dict[tuple[Service, Fixed], Pulley] = {}

    def blamed(self, index: int, error: InputError) -> InputError:
        return InputError({field_for(self.duty, index, key): problem for key, problem in error.problems.items()})

    def build(self, index: int, service: Service, fixed: Fixed) -> Pulley:
        if (service, fixed) not in self.built:
            try:
                self.built[service, fixed] = work_out_pulley(
                    service, fixed, self.margin(service), self.s.units, self.s.is_trial, self.s.is_draft
                )
            except InputError as error:
                raise self.blamed(index, error) from None
        return self.built[service, fixed]

    def _own_centers(self, index: int, service: Service) -> Quantity:
        fixed = self.duty.positions[index].fixed
        try:
            spec = select_pulley(service, fixed, self.margin(service), Scratch(self.s.units))
        except InputError as error:
            raise self.blamed(index, error) from None
        return (
            spec.bearings.centers
            if spec
            else natural_centers(fixed.shell.face or 1.2 * service.belt.width, 0, fixed.is_metric)
        )

    def centers(self, services: Sequence[Service]) -> Quantity:
        """One width for the frame: what the most heavily loaded pulley needs, or one whose size was given."""
        fixed = [position.fixed for position in self.duty.positions]
        unset = [index for index, each in enumerate(fixed) if not each.bearings.centers] or [0]
        heaviest = max(unset, key=lambda index: services[index].load.t1 + services[index].load.t2)
        sized = [
            index
            for index in unset
            if fixed[index].shell.face or fixed[index].shaft.diameter or fixed[index].bearings.number
        ]
        return max(self._own_centers(index, services[index]) for index in {heaviest, *sized})


def work_conveyor_belt(duty: ConveyorDuty, s: Working) -> BeltModel | None:
    """Work out the belt around a conveyor's pulleys. None if no belt carries the load."""
    drives = stations.drives_of(duty, s)
    belt_duty = duty.belt._replace(drives=drives)
    model = work_belt(belt_duty, s) if belt_duty.sections else work_from_motor(belt_duty, s)
    if model is None:
        return None
    if model.run.width is None:
        s.refuse(BeltKey.BELT_WIDTH, Missing.VALUE)
    driven = [wrap for position, wrap in zip(duty.positions, stations.wraps(duty), strict=True) if position.is_drive]
    reasons = [stations.missing_end(duty), unrated_drive(model.run.speed, driven, s), model.unrated]
    return model._replace(unrated=" ".join(filter(None, reasons)))


def _as_it_could_run(model: BeltModel) -> BeltModel:
    """A belt that would hang slack has no tensions to speak of. Its pulleys get the least with which it runs."""
    tensions = model.tensions
    short = tensions.least_setting - tensions.setting
    if model.selection and tensions.is_slack and min(min(case.tensions) for case in tensions.steady) < short:
        return model._replace(tensions=tensions.raised(short))
    return model


def services_of(duty: ConveyorDuty, model: BeltModel) -> list[Service]:
    """What each pulley must do under this belt."""
    model = _as_it_could_run(model)
    assert model.run.width
    belt, greatest = BeltNeeds(model.run.width, model.run.speed, duty.min_diameter), model.tensions.greatest
    driven = [index for index, position in enumerate(duty.positions) if position.is_drive]
    motors = dict(zip(driven, model.motors, strict=False))
    is_braked = bool(model.motion.brake_force)
    found = []
    for index, (position, place, wrap) in enumerate(
        zip(duty.positions, stations.places(duty), stations.wraps(duty), strict=True)
    ):
        service = Service(
            role=position.role,
            wrap=wrap,
            load=stations.load_at(model, index, position, wrap),
            belt=belt,
            limits=duty.limits,
            life=duty.life,
            overhung=position.overhung,
            maker=position.maker,
            weight_angle=stations.weight_angle(duty, position, place),
            trains=position.role in (Role.HEAD, Role.TAIL, Role.TAKEUP) or (position.is_drive and index == 0),
            drive=position.drive.with_motor(motors[index], is_braked) if position.drive and index in motors else None,
        )
        found.append(under_belt(service, model.belt, greatest))
    return found


def _in_frame(fixed: Fixed, centers: Quantity) -> Fixed:
    return fixed._replace(bearings=fixed.bearings._replace(centers=fixed.bearings.centers or centers))


def _check_room(design: Design, s: Working) -> None:
    """Each pulley needs its own diameter clear between it and the next."""
    diameters = [each.spec.shell.finished_diameter for each in design.pulleys if each.spec]
    if diameters[1:]:
        needed = 2 * sum(diameters) - diameters[0] - diameters[-1]
        fix = "A head drive with a screw take-up needs only two pulleys." if diameters[2:] else ""
        fault = "The conveyor is too short for its pulleys. It is {limit} long, and they need {demand}."
        s.check(
            "pulley-room",
            "Length for the pulleys",
            needed,
            design.belt.run.length,
            DISTANCE,
            fix,
            fault,
            is_minimum=True,
        )


def check_backstop(design: Design, model: BeltModel, s: Working) -> Quantity | None:
    """The rating of the first drive's backstop, under this belt."""
    if not (design.driven and model.motors):
        return None
    diameter = Quantity(design.driven[0].shell.finished_diameter, LENGTH, "D_f")
    return rate_backstop(model.duty, model.run, model.motion, sum(model.motors), diameter, s)


def design_conveyor(duty: ConveyorDuty, s: Working) -> Design | None:
    """Design or check a conveyor. The belt's working goes to `s`, and each pulley keeps its own.

    None if no belt carries the load.
    """
    model = work_conveyor_belt(duty, s)
    if model is None:
        return None
    takeup = fit_takeup(model, duty.grip.takeup is TakeupKind.SCREW, s)
    idlers = fit_idlers(model, s) if model.selection else None
    curves = fit_curves(model, idlers, s)
    shop = _Shop(duty, model, s)
    services = services_of(duty, model)
    centers = duty.bearing_centers or shop.centers(services)
    pulleys = [
        shop.build(index, service, _in_frame(position.fixed, centers))
        for index, (service, position) in enumerate(zip(services, duty.positions, strict=True))
    ]
    if duty.standardize:
        pulleys = spares.standardize(pulleys, shop.build)
    members = list(map(Member, range(1, len(pulleys) + 1), duty.positions, stations.places(duty), pulleys))
    design = Design(duty, model, takeup, members, centers, idlers, curves)
    if not design.has_profile:
        return design
    _check_room(design, s)
    return design._replace(backstop_rating=check_backstop(design, model, s))
