"""The sheet's notes and its parts list."""

from pulleycalc.pulley.bushing import Bushing
from pulleycalc.pulley.order import own_units, steel_name
from pulleycalc.pulley.rim import ENGINEERED
from pulleycalc.quantities.notation import by, is_metric, rounded, show, trade_size
from pulleycalc.quantities.units import FORCE, INCH, MM, TORQUE, Dimension, System

from .subject import ASSUMED, OURS, Subject

LEGEND = f"{ASSUMED} Assumed: confirm it before manufacture.   {OURS} pulleycalc’s own tolerance, not a catalog’s."


def _hubs(subject: Subject) -> str:
    hub, name = subject.pulley.hub, subject.pulley.hub_name
    if isinstance(hub, Bushing):
        number = f" {hub.part_number}" if hub.part_number else ""
        return f"{name} hub and bushing{number}, {trade_size(subject.plan.diameter, subject.system)} bore"
    return f"{name} keyless locking assembly, in a hub by the maker" if hub else "Hub, to be chosen by the maker"


def _bearings(subject: Subject) -> str:
    mount, system = subject.pulley.mount, subject.system
    assert mount
    seat = trade_size(subject.seat, system)
    if mount.unit is None:
        rating = rounded(subject.given.rating or mount.rated.rating_needed or 0, FORCE, system, up=True)
        return f"{mount.kind.capitalize()} bearing and housing, {seat}, rated at least {show(rating, FORCE, system)}"
    if mount.kind == "ball":
        return f"{mount.unit.number} ball bearing pillow block, {seat}"
    if round(subject.seat / MM / 5, 6) == int(mount.unit.number[3:]):
        return f"{mount.unit.number} roller bearing and housing, straight on the shaft, {seat}"
    housing = "SNL" if is_metric(subject.seat) else "SAF"
    return f"{mount.unit.number} K roller bearing, adapter sleeve, {housing} housing, {seat}; one floats"


def parts(subject: Subject) -> list[tuple[int, str]]:
    """Quantities and descriptions."""
    pulley, rim, system = subject.pulley, subject.rim, subject.system
    duty = "engineered" if rim.duty == ENGINEERED else rim.duty
    lagging = f"{trade_size(pulley.lagging, system)} {pulley.groove} lagging" if pulley.lagging else "no lagging"
    return [
        (1, f"{by(rim.diameter, rim.face, own_units(pulley))} {duty} {pulley.style} pulley, {lagging}"),
        (1, f"Shaft, {trade_size(subject.plan.diameter, system)}, {steel_name(pulley)}"),
        (2, _hubs(subject)),
        (2, _bearings(subject)),
    ]


def _shaft_tolerances(subject: Subject) -> str:
    tolerance, limit = subject.pulley.tolerance, subject.limit
    if tolerance.smallest and tolerance.largest:
        said = f"Shaft Ø{limit(tolerance.smallest)} to {limit(tolerance.largest)}, as cold drawn inch bar (PCI)."
    else:
        said = "The shaft is larger than listed bar: machine it to the hub and bearing makers’ limits."
    if subject.plan.turndown and tolerance.turndown_diameter:
        said += f" Cut the turndowns to Ø{limit(tolerance.turndown_diameter)} (PCI)"
        said += f", and no less than Ø{limit(tolerance.turndown_min)}{OURS}." if tolerance.turndown_min else "."
    return said


def _our_tolerances(subject: Subject) -> str:
    """The sources give no limits for these."""
    inch = subject.system == "us"
    shell, length, key = ("1/8", "1/16", "0.002") if inch else ("3", "1.5", "0.05")
    said = f"Pulley diameter and face ±{shell}{OURS}. Shaft lengths ±{length}{OURS}."
    plan = subject.plan
    if plan.hub_keyseat or plan.drive_end.keyseat or plan.far_end.keyseat:
        said += f" Keyseat width +{key}/0{OURS}; depth is from the top of the shaft."
    if plan.hub_keyseat:
        said += " Center a keyseat under each hub."
    if not subject.is_wing:
        runout = ("0.125" if inch else "3") if subject.rim.diameter < 24.5 * INCH else ("0.188" if inch else "4.8")
        if subject.pulley.is_engineered:
            runout = "0.030" if inch else "0.8"
        said += f" Circular runout of the face {runout}{OURS}."
    return said


def _load(value: float, dimension: Dimension, system: System) -> str:
    return show(rounded(value, dimension, system, up=True), dimension, system)


def notes(subject: Subject) -> list[str]:
    pulley, given, system = subject.pulley, subject.given, subject.system
    load = f"Belt load {_load(pulley.resultant, FORCE, system)}"
    if pulley.torque:
        load += f", torque {_load(pulley.torque, TORQUE, system)}"
    if pulley.rpm:
        load += f", at {pulley.rpm * 60:.0f} rpm"
    nominal = "Hub details, housing heights" + (", wings" if subject.is_wing else "")
    found = [
        f"{load}. {nominal} and parts “by maker” are drawn nominally.",
        _shaft_tolerances(subject),
        _our_tolerances(subject),
    ]
    if isinstance(pulley.hub, Bushing):
        torque = show(pulley.hub.bolt_torque, TORQUE, system, 3)
        found.append(f"Tighten the bushings’ bolts evenly to {torque}.")
        if pulley.duty.is_drive and not subject.plan.hub_keyseat:
            found.append("The hubs must be keyed. Their keyseats are to suit the bushings, and are not drawn.")
    elif pulley.hub:
        found.append("No keyseats under the hubs. Finish the shaft there to the locking assembly maker’s limits.")
    if given.v_groove == "yes":
        found.append("A V-groove is required at the middle of the face, to suit the belt’s guide. It is not drawn.")
    if any(end.assumed and not end.keyseat for end in (subject.plan.drive_end, subject.plan.far_end)):
        found.append("No listed key fits the shaft’s end. Its keyseat is to suit the coupling, and is not drawn.")
    return found
