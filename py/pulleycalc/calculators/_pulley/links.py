"""What a pulley hands on: itself, from a conveyor to its own page, and each of its parts to that part's calculator."""

from collections.abc import Mapping

from pulleycalc.calculators.conveyor_form import PULLEYS
from pulleycalc.calculators.pulley_fields import DRIVE_FIELDS, PULLEY_FIELDS, Own, Shared
from pulleycalc.calculators.shaft_fields import Hardness
from pulleycalc.calculators.shared import stock_of
from pulleycalc.conveyor.design import Member
from pulleycalc.conveyor.result import ConveyorResult
from pulleycalc.pulley.check import CheckedPulley, bushing_duty, disc_duty, keyless_duty, tube_duty
from pulleycalc.pulley.report import Pulley, static_duty
from pulleycalc.pulley.shell.rim import RATED_CLASSES
from pulleycalc.pulley.shell.surface import surface_of
from pulleycalc.pulley.spec import DutyClass, HubSystem
from pulleycalc.pulley.topics import HEADINGS, Topic
from pulleycalc.quantities.notation import rounded
from pulleycalc.quantities.units import ANGLE, FORCE, LENGTH, NUMBER, SIZE, Quantity, System
from pulleycalc.worksheet.fields import Named, key_of
from pulleycalc.worksheet.guesses import Cell, Origin, keyed
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.result import Handoff

from .form import In, Known
from .sizes import sizes_of

Values = dict[str, Cell | None]
_PARTS = tuple(field for field in PULLEY_FIELDS if field.group and field not in DRIVE_FIELDS)
_STANDARDS = (
    Shared.STEEL,
    Shared.HARDNESS,
    Shared.TENSILE,
    Shared.YIELD,
    Shared.LIMITS,
    Shared.START_ALLOWANCE,
    Shared.LIFE,
    Shared.CONFIRMED,
)


def _up(value: float, system: System) -> Quantity:
    return rounded(value, FORCE, system, up=True, figures=4)


def _loads(pulley: Pulley) -> dict[Named, Cell | None]:
    """Its worst loads, rounded up. T2 rises as far as T1 does, so that the rounding cannot make it slip."""
    load, system = pulley.service.load, pulley.units
    t1 = _up(load.t1, system)
    return {
        In.T1: t1,
        In.T2: min(_up(load.t2 + t1 - load.t1, system), t1),
        In.TE: _up(load.te, system) if load.te else None,
        In.MAX_TENSION: _up(load.tension, system) if load.tension > load.t1 else None,
        In.START_FACTOR: rounded(load.start_factor, NUMBER, system, up=True, figures=4),
        In.START_LOAD_FACTOR: load.start_load_factor and rounded(load.peak_factor, NUMBER, system, up=True, figures=4),
    }


def _kinds(pulley: Pulley) -> Values:
    """The conveyor's diameter, and its kinds of hub and bearing, for a pulley whose other sizes are still open."""
    hubs = pulley.fixed.hubs
    connection = None if hubs.usual_system is HubSystem.XT else hubs.name.lower() or hubs.usual_system
    kinds: dict[str, Cell | None] = {Own.BEARING.key: pulley.fixed.bearings.rolling, Own.CONNECTION.key: connection}
    kinds[Own.DIAMETER.key] = pulley.spec.shell.diameter if pulley.spec else None
    return {key: kind for key, kind in kinds.items() if kind}


def _of_the_drive(pulley: Pulley, own: Inputs) -> Values:
    """The conveyor orders the drive, so only its load on the shaft goes on."""
    if not (pulley.service.drive and pulley.checked):
        return dict(own.typed(Own.OVERHUNG_LOAD, Own.REDUCER_WEIGHT, Own.OVERHANG))
    overhung = pulley.checked.shaft.duty.overhung
    if overhung is None:
        return {Own.OVERHUNG_LOAD.key: Quantity(0, FORCE)}
    distance, pull, weight, _ = overhung
    return keyed({Own.OVERHUNG_LOAD: pull, Own.REDUCER_WEIGHT: weight, Own.OVERHANG: distance})


def as_one_pulley(result: ConveyorResult, member: Member) -> Handoff:
    """A conveyor's pulley as the inputs of `pulley`: the same specification, and no surer than it is here."""
    design, standards, pulley = result.design, result.read, member.pulley
    assert design and standards
    own = standards[PULLEYS][member.number - 1]
    is_open = bool(result.assumptions_of(member)) or not result.belt_ok
    service, loads = pulley.service, _loads(pulley)
    station = design.drives.stations[member.number - 1]
    has_own_k = service.is_drive and (design.duty.grip.k or design.duty.grip.friction)
    facts: dict[Named, Cell | None] = {
        In.ROLE: service.role,
        In.KNOWN: Known.TENSIONS,
        In.WRAP: service.wrap,
        In.LOAD_ANGLE: rounded(service.weight_angle, ANGLE, "us", up=False),
        In.BELT_WIDTH: service.belt.width,
        In.BELT_SPEED: service.belt.speed,
        In.BELT: design.belt.belt.name if design.belt.belt else None,
        In.MIN_DIAMETER: service.belt.min_diameter,
        In.SURFACE: surface_of(pulley.spec.shell.lagging) if pulley.spec and service.is_drive else None,
        In.K: rounded(station.k, NUMBER, "us", up=False, figures=4) if has_own_k else None,
        Shared.STOCK: stock_of(pulley.fixed.is_metric),
    }
    typed = own.typed(*_PARTS, Own.DIAMETER, Own.SHAFT, Own.STYLE) | standards.typed(*_STANDARDS)
    chosen = keyed(dict(sizes_of(pulley.spec, own).items())) if pulley.spec and pulley.ok else _kinds(pulley)
    centers = {Own.BEARING_CENTERS.key: pulley.fixed.bearings.centers}
    origins: dict[str, Origin | None] = dict.fromkeys(chosen, Origin.CHOSEN)
    drive = _of_the_drive(pulley, own)
    origins |= {key: own.origins.get(key) if key in own.entered else Origin.CHOSEN for key in drive}
    origins |= {key_of(field): Origin.QUESTION if is_open else None for field in loads}
    origins |= {key: own.origins.get(key) or standards.origins.get(key) for key in typed}
    origins |= dict.fromkeys(
        (In.LOAD_ANGLE.key, In.START_FACTOR.key, In.START_LOAD_FACTOR.key, In.MIN_DIAMETER.key, In.K.key, In.WRAP.key)
    )
    origins.pop(Own.BEARING_CENTERS.key, None)  # the conveyor knows whether they were given, chosen or estimated
    values = keyed({**facts, **loads}) | chosen | centers | drive | typed
    return Handoff("pulley", "Order, drawing and quote", values, origins)


def _flat(record: Mapping[str, object]) -> Values:
    """A part's duty as its calculator's inputs, which have the same names."""
    values: Values = {key: value for key, value in record.items() if isinstance(value, Quantity | str)}
    return values | {key: "yes" for key, value in record.items() if value is True}


def _of_rim(checked: CheckedPulley) -> Values:
    shell, service = checked.spec.shell, checked.service
    return {
        "tension": service.load.tension,
        "belt_width": service.belt.width,
        "wrap": service.wrap,
        "min_diameter": service.belt.min_diameter,
        "lagging": Quantity(shell.lagging.thickness, LENGTH) if shell.lagging else None,
        "diameter": shell.diameter,
        "duty": shell.duty if shell.duty in RATED_CLASSES else None,
        "face": shell.face,
        "sizes": stock_of(checked.spec.is_metric),
        "engineered": "always" if shell.duty is DutyClass.ENGINEERED else None,
    }


def _of_shaft(checked: CheckedPulley) -> Values:
    duty, shaft = checked.shaft.duty, checked.spec.shaft
    seats, steel, overhung = duty.seats, duty.steel, duty.overhung
    step = shaft.turndown or shaft.drive_end.step or shaft.far_end.step
    sizes = {
        "turndown": shaft.turndown and shaft.turndown.diameter,
        "shoulder": shaft.turndown and shaft.turndown.shoulder,
        "fillet": step and step.fillet,
        "coupling_diameter": duty.coupling.diameter,
        "coupling_key_length": duty.coupling.key_length,
        "coupling_step": duty.coupling.step_at if overhung else None,
        "coupling_keyseat": duty.coupling.keyseat_at if overhung else None,
        "backstop_diameter": duty.backstop and duty.backstop.diameter,
        "backstop_key_length": duty.backstop and duty.backstop.key_length,
    }
    load = checked.service.load
    return {key: Quantity(size, LENGTH) for key, size in sizes.items() if isinstance(size, float)} | {
        "t1": load.t1,
        "t2": load.t2,
        "wrap": checked.service.wrap,
        "face": seats.face,
        "bearing_centers": duty.bearing_centers,
        "diameter": Quantity(checked.shaft.checked.diameter, SIZE),
        "hub_centers": seats.centers,
        "connection": "bushing" if seats.system is HubSystem.XT else seats.system,
        "hub": seats.hub.lower(),
        "pulley_weight": duty.load.weight,
        "load_angle": duty.load.angle,
        "torque": duty.load.torque,
        "start_factor": duty.load.start_factor,
        "start_load_factor": duty.load.start_load_factor,
        "steel": None if steel.tensile_strength else steel.grade,
        "hardness": Hardness.HARD if steel.is_hard else Hardness.SOFT,
        "tensile_strength": steel.tensile_strength,
        "yield_strength": steel.yield_strength,
        "overhung_load": overhung.pull if overhung else Quantity(0, FORCE),
        "reducer_weight": overhung.reducer_weight if overhung else None,
        "overhang": overhung.distance if overhung else None,
        "limits": duty.limits.table,
        "start_allowance": duty.limits.start_allowance,
        "style": seats.style,
        "stock": stock_of(checked.spec.is_metric),
        "engineered": "yes",
    }


def _of_bearings(checked: CheckedPulley) -> Values:
    duty = checked.mount.duty
    return {
        "load": duty.load,
        "rpm": duty.rpm,
        "target_life": duty.target_life,
        "kind": duty.kind,
        "rating": duty.rating,
    }


def _of_plate(checked: CheckedPulley, topic: Topic) -> Values:
    spec, shell = checked.spec, checked.spec.shell
    if topic is Topic.DISC:
        disc = disc_duty(spec, checked.service, checked.shaft, shell.disc or 0)
        return _flat(disc._asdict()) if disc else {}
    tube = tube_duty(spec, checked.shaft, shell.wall or 0)
    groove: Values = {"v_groove": "no"}
    if shell.guide:
        lagging = Quantity(shell.lagging.thickness, LENGTH) if shell.lagging else None
        groove = {"v_groove": "yes", "guide": shell.guide.section.lower(), "lagging": lagging}
    return _flat(tube._asdict()) | groove if tube else {}


def _of_part(checked: CheckedPulley, topic: Topic) -> Values:
    spec = checked.spec
    match topic:
        case Topic.RIM:
            return _of_rim(checked)
        case Topic.SHAFT:
            return _of_shaft(checked)
        case Topic.HUB:
            return _flat(bushing_duty(spec)._asdict()) | {"keyed": "yes" if spec.drives else "no"}
        case Topic.KEYLESS:
            return _flat(keyless_duty(spec, checked.service, checked.shaft, checked.disc)._asdict())
        case Topic.BEARING:
            return _of_bearings(checked)
        case Topic.TOLERANCE:
            return {
                "diameter": spec.shaft.diameter,
                "turndown": Quantity(spec.shaft.seat, SIZE) if spec.shaft.turndown else None,
            }
        case Topic.STATIC:
            return _flat(static_duty(spec, checked.service)._asdict())
    return _of_plate(checked, topic)


def part_handoff(pulley: Pulley, topic: Topic) -> Handoff | None:
    """The link from one part of a pulley to that part's own calculator, if it has one."""
    heading = HEADINGS[topic]
    if not (heading.calculator and pulley.checked):
        return None
    return Handoff(heading.calculator, f"Open in {heading.title}", _of_part(pulley.checked, topic))
