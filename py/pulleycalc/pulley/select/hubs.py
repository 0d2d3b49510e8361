"""The rules for the hubs, and for the plate round them."""

from pulleycalc.methods import hubs, rim
from pulleycalc.pulley.check import UNLISTED_HUB_ROOM, ShaftCase, disc_duty, keyless_duty, tube_duty
from pulleycalc.pulley.fixed import Fixed
from pulleycalc.pulley.hub.fit import USUAL_WALL, heaviest_wall
from pulleycalc.pulley.hub.keyless import estimated_hub, lightest_series
from pulleycalc.pulley.service import Service
from pulleycalc.pulley.shell.end_disc import check_disc, least_disc
from pulleycalc.pulley.shell.plates import next_plate
from pulleycalc.pulley.shell.tube import least_wall
from pulleycalc.pulley.spec import DutyClass, Hubs, HubSystem, PulleySpec, Shell
from pulleycalc.quantities.units import INCH, within
from pulleycalc.worksheet.working import Scratch

_THINNEST_WALL = 3 / 16 * INCH  # that we order, for wear and for welding


def _bushing(fixed: Fixed, diameter: float, keyed: bool) -> tuple[HubSystem, str] | None:
    """The bushing's system and name. None if it must be keyless: no bushing, or no key for one, is that large."""
    given = fixed.hubs
    system = given.system or (HubSystem.KEYLESS if fixed.at_least.series else given.usual_system)
    if system is HubSystem.KEYLESS:
        return None
    if given.name:
        return system, given.name
    bore = hubs.nominal_bore(diameter)
    hub = hubs.smallest_hub(system, bore, keyed)
    if hub and not (keyed and hubs.shaft_key(bore) is None):
        return system, hub.text("hub")
    if given.system is None:
        return None
    names = [name for name in hubs.hub_names() if hubs.system_of(name) == system]
    return system, hub.text("hub") if hub else names[-1 if bore > INCH else 0]  # the check says why it will not do


def choose_hubs(fixed: Fixed, diameter: float, keyed: bool) -> Hubs:
    """The hubs for this shaft, before they are placed. A locking assembly's series waits for the shaft's moment."""
    outside = fixed.hubs.outside_diameter
    if bushing := _bushing(fixed, diameter, keyed):
        return Hubs(*bushing, 0.0, outside or hubs.named(bushing[1])["outside_diameter"])
    is_listed = hubs.keyless_row(hubs.nominal_bore(diameter)) or diameter < INCH
    series = fixed.hubs.name or (hubs.SERIES[0].upper() if is_listed else "")
    return Hubs(HubSystem.KEYLESS, series, 0.0, outside or estimated_hub(hubs.nominal_bore(diameter)))


def series_needed(spec: PulleySpec, service: Service, shaft: ShaftCase) -> str:
    """The lightest locking assembly that carries this shaft's torque and bending. Empty if none does."""
    on_disc = spec.shell.disc and disc_duty(spec, service, shaft, spec.shell.disc)
    asked = keyless_duty(spec, service, shaft, check_disc(on_disc, Scratch()) if on_disc else None)
    return lightest_series(hubs.nominal_bore(spec.shaft.diameter), asked.torque, asked.moment).upper()


def heaviest_series(diameter: float) -> str:
    """The strongest locking assembly that is made for this shaft."""
    found = hubs.keyless_row(hubs.nominal_bore(diameter))
    return [series for series in hubs.SERIES if found is None or found[0].get(series)][-1].upper()


def hub_fits(spec: PulleySpec) -> bool:
    """Whether the rim has room for the hub, with a disc round it, however thick its maker makes it."""
    if not spec.hubs.name:
        return within(UNLISTED_HUB_ROOM * spec.shaft.diameter, spec.shell.diameter)
    widest = spec.hubs.outside_diameter
    if spec.hubs.system is not HubSystem.KEYLESS:
        row = hubs.named(spec.hubs.name)
        widest = max(widest, row["outside_diameter"], row.get("flange_diameter") or 0)
    inside = rim.inside_diameter(spec.shell.diameter, spec.shell.wall or heaviest_wall(spec.shell.diameter))
    return within(hubs.least_rim_bore(widest, hubs.HALF_INCH), inside)


def _needs_wall(shell: Shell, fixed: Fixed) -> bool:
    return not shell.wall and bool(fixed.shell.size_wall or shell.guide or shell.duty is DutyClass.TUBE)


def needs_plates(shell: Shell, fixed: Fixed) -> bool:
    """Whether the wall or the discs cannot be left to the maker: it is a small tube, or grooved, or it has failed."""
    return _needs_wall(shell, fixed) or (fixed.shell.size_disc and not shell.disc)


def with_plates(spec: PulleySpec, service: Service, fixed: Fixed, shaft: ShaftCase) -> PulleySpec:
    """The pulley with the thinnest wall and discs that pass, where they are to be sized."""
    shell = spec.shell
    if _needs_wall(shell, fixed) and (on_tube := tube_duty(spec, shaft, USUAL_WALL)):
        wall = max(least_wall(on_tube) or 0, _THINNEST_WALL)
        spec = spec._replace(shell=shell._replace(wall=next_plate(wall, spec.is_metric)))
    if fixed.shell.size_disc and not shell.disc and (on_disc := disc_duty(spec, service, shaft, USUAL_WALL)):
        disc = least_disc(on_disc) or USUAL_WALL
        spec = spec._replace(shell=spec.shell._replace(disc=next_plate(disc, spec.is_metric)))
    return spec
