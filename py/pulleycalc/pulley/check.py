"""The one check of a pulley: a specification against its service. It changes no size, and writes no answer."""

from collections.abc import Callable
from typing import NamedTuple

from pulleycalc.methods import hubs, rim
from pulleycalc.quantities.units import FORCE, LENGTH, TORQUE, Quantity, System, same, within
from pulleycalc.worksheet.checks import Check
from pulleycalc.worksheet.working import Scratch

from .bearing.mount import Mount, check_mount
from .hub.bushing import Bushing, BushingDuty, check_bushing
from .hub.fit import USUAL_WALL
from .hub.keyless import Keyless, KeylessDuty, check_keyless, estimated_hub
from .loads import PulleyLoads, pulley_loads, shaft_duty
from .service import Service
from .shaft.bend import AtBearings, at_bearings
from .shaft.check import CheckedShaft, check_shaft
from .shaft.clearances import check_clearances
from .shaft.describe import refuse_shoulder_in_hub, refuse_unrated
from .shaft.duty import ShaftDuty
from .shaft.loading import ShaftLoads, shaft_loads
from .shell.end_disc import Disc, DiscDuty, check_disc
from .shell.rim import Rim, RimDuty, check_rim
from .shell.surface import check_surface
from .shell.tube import Tube, TubeDuty, check_tube
from .spec import HubSystem, PulleySpec, Style
from .topics import PulleyKey, Topic, refusals_of

UNLISTED_HUB_ROOM = 2  # rim over shaft: our own rule, for a locking assembly, its hub and a disc
NewWork = Callable[[Topic], Scratch]  # gives a sheet for one part


class ShaftCase(NamedTuple):
    """A specification's shaft under its loads."""

    duty: ShaftDuty
    loads: ShaftLoads
    checked: CheckedShaft
    bearings: AtBearings


class MountedShaft(NamedTuple):
    """A specification's shaft and bearings, checked, with the sheet that each was checked on."""

    shaft: ShaftCase
    mount: Mount
    works: dict[Topic, Scratch]


class CheckedPulley(NamedTuple):
    """What the check found. A part that the pulley does not have, or that its maker is left to size, is None."""

    spec: PulleySpec
    service: Service
    loads: PulleyLoads
    rim: Rim
    shaft: ShaftCase
    hub: Bushing | Keyless | None
    disc: Disc | None
    tube: Tube | None
    mount: Mount
    works: dict[Topic, Scratch]

    @property
    def checks(self) -> list[Check]:
        return [check for work in self.works.values() for check in work.checks]

    @property
    def unmet(self) -> str:
        return " ".join(work.unmet for work in self.works.values() if work.unmet)

    @property
    def ok(self) -> bool:
        return all(work.ok for work in self.works.values())


def rim_duty(service: Service) -> RimDuty:
    """What the belt asks of the rim."""
    belt = service.belt
    return RimDuty(service.load.tension, belt.width, service.wrap, belt.min_diameter, service.maker.rim_rating)


def _own_hub(spec: PulleySpec, usual: float) -> Quantity | None:
    """The hub's outside diameter, unless it is the usual one, which the hub's own check looks up or estimates."""
    return None if same(spec.hubs.outside_diameter, usual) else Quantity(spec.hubs.outside_diameter, LENGTH, "D_h")


def bushing_duty(spec: PulleySpec) -> BushingDuty:
    """What is asked of a specification's bushing."""
    shell = spec.shell
    own_hub = _own_hub(spec, hubs.named(spec.hubs.name)["outside_diameter"])
    return BushingDuty(
        spec.shaft.diameter, spec.hubs.system, spec.drives, spec.hubs.name, shell.diameter, shell.wall, own_hub
    )


def keyless_duty(spec: PulleySpec, service: Service, shaft: ShaftCase, disc: Disc | None) -> KeylessDuty:
    """What is asked of a locking assembly. With no end disc given, it takes the shaft's whole moment."""
    return KeylessDuty(
        shaft_diameter=spec.shaft.diameter,
        torque=Quantity(shaft.loads.torque * service.load.start_factor, TORQUE, "T"),
        moment=Quantity(disc.disc_moment if disc else shaft.checked.moment, TORQUE, "M"),
        series=spec.hubs.name.lower(),
        pulley_diameter=spec.shell.diameter,
        wall=spec.shell.wall,
        hub_diameter=_own_hub(spec, estimated_hub(hubs.nominal_bore(spec.shaft.diameter))),
        confirmed=service.maker.confirmed,
    )


def disc_duty(spec: PulleySpec, service: Service, shaft: ShaftCase, thickness: float) -> DiscDuty | None:
    """What is asked of an end disc. None if there is no room for one, or the pulley has none at its ends."""
    inside = rim.inside_diameter(spec.shell.diameter, spec.shell.wall or USUAL_WALL)
    if spec.shell.style is Style.ELEVATOR or not within(
        hubs.least_rim_bore(spec.hubs.outside_diameter, hubs.HALF_INCH), inside
    ):
        return None
    maker = service.maker
    return DiscDuty(
        load=Quantity(shaft.loads.load, FORCE, "W"),
        # An overhung drive adds to the moment at a hub, as a longer arm would.
        moment_arm=Quantity(2 * shaft.checked.moment / shaft.loads.load, LENGTH, "a"),
        hub_centers=Quantity(spec.hubs.centers, LENGTH, "L"),
        shaft_diameter=Quantity(shaft.checked.diameter, LENGTH, "d"),
        hub_diameter=Quantity(spec.hubs.outside_diameter, LENGTH, "D_h"),
        disc_diameter=Quantity(inside, LENGTH, "D_d"),
        thickness=Quantity(thickness, LENGTH, "t"),
        allowed_range=maker.weld_range,
        radial_stress=maker.radial_stress,
        yield_strength=maker.disc_yield,
        plate_theory=maker.plate_theory,
    )


def tube_duty(spec: PulleySpec, shaft: ShaftCase, wall: float) -> TubeDuty | None:
    """What is asked of a drum's tube. None for any other style."""
    if spec.shell.style is not Style.DRUM:
        return None
    return TubeDuty(
        pulley_diameter=spec.shell.diameter,
        wall=Quantity(wall, LENGTH, "t"),
        load=Quantity(shaft.loads.load, FORCE, "W"),
        hub_centers=Quantity(spec.hubs.centers, LENGTH, "L"),
        guide=spec.shell.guide,
        shaft_rating=Quantity(shaft.checked.rating, FORCE, "W_max"),
        lagging=spec.shell.lagging.thickness if spec.shell.lagging else 0.0,
    )


def check_shaft_length(spec: PulleySpec, work: Scratch) -> None:
    """Check that the shaft reaches through both housings. This is shown only when it fails."""
    housing = spec.bearings.width / 2
    if within(housing, spec.shaft.far_end.extension):  # which is never the longer end
        return
    short = sum(max(housing - end.extension, 0) for end in (spec.shaft.drive_end, spec.shaft.far_end))
    fault = "The {limit} shaft is too short for these bearings. It needs to be at least {demand}."
    needed = spec.shaft_length + short
    work.check("shaft-length", "Shaft length", needed, spec.shaft_length, LENGTH, fault=fault, is_minimum=True)


def check_unlisted_hub(spec: PulleySpec, work: Scratch) -> None:
    """Check that the rim has room for a hub that its maker is left to choose."""
    least = UNLISTED_HUB_ROOM * spec.shaft.diameter
    fault = "The {limit} pulley has no room for a hub on this shaft. The minimum diameter is {demand}."
    work.check("hub-room", "Pulley diameter", least, spec.shell.diameter, LENGTH, fault=fault, is_minimum=True)


def check_shaft_of(
    spec: PulleySpec, service: Service, loads: PulleyLoads, work: Scratch, worn_to: float | None = None
) -> ShaftCase:
    """Check a specification's shaft, with all its steps, keyseats and clearances."""
    with refusals_of(Topic.SHAFT):
        duty = shaft_duty(spec, service, loads, work)
        on_shaft = shaft_loads(duty, work)
        checked = check_shaft(duty, on_shaft, worn_to or spec.shaft.diameter, work)
        if checked is None:
            refuse_unrated(duty, spec.shaft.diameter, work)
        refuse_shoulder_in_hub(duty, checked, work)
    check_clearances(spec, duty.overhung, work)
    check_shaft_length(spec, work)
    return ShaftCase(duty, on_shaft, checked, at_bearings(duty, on_shaft, checked, work))


def check_mounted(
    spec: PulleySpec, service: Service, loads: PulleyLoads, new_work: NewWork, worn_to: float | None = None
) -> MountedShaft:
    """Check a specification's shaft, and then its bearings."""
    on_shaft, on_bearings = new_work(Topic.SHAFT), new_work(Topic.BEARING)
    shaft = check_shaft_of(spec, service, loads, on_shaft, worn_to)
    slope = shaft.bearings.slope if shaft.checked.body_ok else None
    mount = check_mount(spec, shaft.bearings.load, loads.rpm, slope, service.life, on_bearings)
    return MountedShaft(shaft, mount, {Topic.SHAFT: on_shaft, Topic.BEARING: on_bearings})


def _check_hub(
    spec: PulleySpec, service: Service, shaft: ShaftCase, disc: Disc | None, work_on: NewWork
) -> Bushing | Keyless | None:
    if not spec.hubs.name:
        check_unlisted_hub(spec, work_on(Topic.RIM))
        return None
    if spec.hubs.system is HubSystem.KEYLESS:
        with refusals_of(Topic.KEYLESS):
            return check_keyless(keyless_duty(spec, service, shaft, disc), work_on(Topic.KEYLESS))
    with refusals_of(Topic.HUB):
        return check_bushing(bushing_duty(spec), work_on(Topic.HUB))


def refuse_wide_belt(width: Quantity, face: Quantity, work: Scratch) -> None:
    """Refuse a face that the belt would hang over."""
    if not within(width, face):
        work.refuse(PulleyKey.FACE, f"The {work.show(width)} belt is wider than the {work.show(face)} face.")


def check_pulley(
    spec: PulleySpec,
    service: Service,
    units: System = "us",
    new_work: NewWork | None = None,
    mounted: MountedShaft | None = None,
    worn_to: float | None = None,
) -> CheckedPulley:
    """Check every part. `new_work` gives the sheet for each; without it no working is kept.

    `mounted` is what `check_mounted` gave for this same specification and service, if selection has been there.
    `worn_to` is the diameter of an old shaft that measures under its size.
    Raises InputError, under the pulley's own keys, for geometry that is impossible.
    """
    works: dict[Topic, Scratch] = {}

    def work_on(topic: Topic) -> Scratch:
        if topic not in works:
            works[topic] = new_work(topic) if new_work else Scratch(units)
        return works[topic]

    shell = spec.shell
    loads = pulley_loads(shell, service, work_on(Topic.LOAD))
    refuse_wide_belt(service.belt.width, shell.face, work_on(Topic.RIM))
    with refusals_of(Topic.RIM):
        checked_rim = check_rim(
            rim_duty(service), shell.diameter, shell.face, shell.duty, shell.class_name, work_on(Topic.RIM)
        )
    check_surface(shell, service, work_on(Topic.RIM))
    shaft, mount, of_those = mounted or check_mounted(spec, service, loads, work_on, worn_to)
    works.update(of_those)
    disc = tube = None
    on_disc = shell.disc and disc_duty(spec, service, shaft, shell.disc)
    if on_disc and within(shaft.checked.stress, on_disc.strength):  # a shaft past that says nothing of its discs
        with refusals_of(Topic.DISC):
            disc = check_disc(on_disc, work_on(Topic.DISC))
    hub = _check_hub(spec, service, shaft, disc, work_on)
    if on_tube := shell.wall and tube_duty(spec, shaft, shell.wall):
        with refusals_of(Topic.TUBE):
            tube = check_tube(on_tube, work_on(Topic.TUBE))
    return CheckedPulley(spec, service, loads, checked_rim, shaft, hub, disc, tube, mount, works)
