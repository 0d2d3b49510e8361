"""The sheet's notes and its parts list."""

from pulleycalc.methods import hubs
from pulleycalc.pulley.spec import DutyClass, HubSystem
from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import INCH, TORQUE
from pulleycalc.shop import limits
from pulleycalc.shop.parts import (
    ESTIMATED_SIZES,
    centered_shaft,
    duty_text,
    is_stainless,
    parts_of,
    shaft_bar,
    sits_on_shaft,
)
from pulleycalc.worksheet.result import Part, PartKind

from .figures import ASSUMED, OUR_TOLERANCE, OURS
from .subject import Subject


def legend(subject: Subject) -> str:
    """What the marks on the sheet mean."""
    is_turn_assumed = subject.is_handed and subject.order.is_clockwise is None
    if is_turn_assumed or subject.figures.estimated & {*ESTIMATED_SIZES, "hub_diameter"}:
        return f"{ASSUMED} Assumed: confirm it before manufacture.   {OUR_TOLERANCE}"
    return OUR_TOLERANCE


def parts(subject: Subject) -> list[Part]:
    """The parts of one pulley. The shaft's steps and keyseats are left to its dimensions."""
    listed = []
    for part in parts_of(subject.spec):
        words = shaft_bar(subject.spec) if part.kind is PartKind.SHAFT else part.description
        is_supplied = part.kind not in subject.order.left_out
        listed.append(part._replace(description=words if is_supplied else f"NOT SUPPLIED: {words}"))
    return listed


def _finish(subject: Subject) -> str:
    shaft = subject.shaft
    roughness = "63 µin" if subject.system == "us" else "1.6 µm"
    band = limits.of_bar(shaft.diameter)
    bar = "bearing quality bar, since other stainless runs oversize" if is_stainless(shaft.steel) else "cold drawn bar"
    said = f"The shaft is to ISO 286 {band.name}{OURS}." if band.name else f"The shaft is {bar} (PCI tolerances)."
    if shaft.turndown or any(side.end.step for side in subject.sides):
        said += f" Finish turned diameters and fillets to {roughness} Ra{OURS}, with no undercut or tool marks."
    else:
        said += f" Finish under the bearings and hubs {roughness} Ra{OURS}, free of nicks."
    if sits_on_shaft(subject.spec):
        said += " The bearings have no sleeves: cut their seats to their manufacturer’s limits instead."
    return said


def _runout(subject: Subject) -> str:
    is_inch = subject.system == "us"
    if subject.shell.duty is DutyClass.ENGINEERED:
        return "0.030" if is_inch else "0.8"
    if subject.shell.diameter < 24.5 * INCH:
        return "0.125" if is_inch else "3"
    return "0.188" if is_inch else "4.8"


def _our_tolerances(subject: Subject) -> str:
    """The sources give no limits for these."""
    shell, length, key = ("1/8", "1/16", "0.002") if subject.system == "us" else ("3", "1.5", "0.05")
    said = f"Pulley diameter and face ±{shell}{OURS}. Shaft lengths ±{length}{OURS}."
    if subject.shaft.hub_keyseat or any(side.end.keyseat for side in subject.sides):
        said += f" Keyseat width +{key}/−0{OURS}; depth is from the top of the shaft."
    if not subject.is_wing:
        said += f" Circular runout of the face {_runout(subject)}{OURS}."
    return said


def _hub_note(subject: Subject) -> str:
    spec = subject.spec
    if spec.hubs.system is HubSystem.KEYLESS:
        return "No keyseats under the hubs. Finish the shaft there to the locking assembly manufacturer’s limits."
    torque = hubs.named(spec.hubs.name).get("bolt_torque") if spec.hubs.name else None
    tight = show(torque, TORQUE, subject.system, 3) if torque else "the manufacturer’s torque"
    said = f"Tighten each bushing’s bolts evenly to {tight}."
    if spec.shaft.hub_keyseat:
        return f"Center a keyseat under each hub. {said}"
    if spec.drives:
        return f"The hubs must be keyed. Their keyseats are to suit the bushings, and are not drawn. {said}"
    return said


def notes(subject: Subject) -> list[str]:
    """The numbered notes."""
    guide = subject.shell.guide
    nominal = "Hub details, housing heights" + (", wings" if subject.is_wing else "")
    found = [duty_text(subject.order, subject.system), _finish(subject), _our_tolerances(subject), _hub_note(subject)]
    if subject.is_handed:
        found.append("Lay the lagging so the V of the grooves points in the direction of rotation.")
    if guide and not guide.depth:
        found.append("A V-groove is required at the middle of the face, to suit the belt’s guide. It is not drawn.")
    for side in subject.sides:
        if side.end.key_length and not side.end.keyseat:
            length = subject.figures.size(side.end.key_length)
            found.append(f"No listed key fits. A keyseat {length} long is to suit the {side.prefix}, and is not drawn.")
    return [
        *found,
        *centered_shaft(subject.order),
        *subject.order.unchecked,
        f"{nominal} and parts “by mfr” are not to scale.",
    ]
