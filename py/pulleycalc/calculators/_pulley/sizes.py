"""From a specification back to inputs: those that fix it, and those that turn an old pulley into its replacement."""

import math
from collections.abc import Iterable, Iterator

from pulleycalc.calculators.pulley_fields import BACKSTOP, COUPLING, SHAFT_LENGTH, Crown, Own
from pulleycalc.methods.bearing_units import TYPE_E
from pulleycalc.pulley.check import CheckedPulley
from pulleycalc.pulley.remedy_text import remedy_text
from pulleycalc.pulley.replace import find_replacement
from pulleycalc.pulley.report import Pulley
from pulleycalc.pulley.shaft.clearances import Clearance
from pulleycalc.pulley.spec import DutyClass, EndName, Housing, HubSystem, PulleySpec, ShaftEnd
from pulleycalc.quantities.notation import typed
from pulleycalc.quantities.units import FORCE, LENGTH, MM, Quantity
from pulleycalc.shop.parts import own_units
from pulleycalc.worksheet.checks import Check
from pulleycalc.worksheet.fields import Field, Number
from pulleycalc.worksheet.guesses import Cell
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.wording import Wording
from pulleycalc.worksheet.working import Scratch

Sizes = dict[Field, Cell | None]  # None is a part that it does not have

# What the order would be wrong without, once the shaft's size is given and the shaft is taken to exist.
_STEPS = (Own.TURNDOWN, Own.SHOULDER, Own.FILLET)


def as_length(length: float | None) -> Quantity | None:
    return None if length is None else Quantity(length, LENGTH)


def _of_shell(spec: PulleySpec) -> Sizes:
    shell, lagging = spec.shell, spec.shell.lagging
    return {
        Own.DIAMETER: shell.diameter,
        Own.FACE: shell.face,
        Own.DUTY: None if shell.duty is DutyClass.TUBE else shell.duty,
        Own.CROWN: Crown.CROWNED if shell.crowned else Crown.FLAT,
        Own.LAGGING: as_length(lagging.thickness if lagging else 0),
        Own.GROOVE: lagging.groove if lagging else None,
        Own.WALL: as_length(shell.wall),
        Own.DISC: as_length(shell.disc),
    }


def _of_end(fields: tuple[Number, Number, Number], end: ShaftEnd) -> Sizes:
    sizes = (end.diameter, end.extension, end.key_length)
    return {field: as_length(size) if end.key_length else None for field, size in zip(fields, sizes, strict=True)}


def _of_shaft(spec: PulleySpec) -> Sizes:
    shaft, turndown = spec.shaft, spec.shaft.turndown
    step = turndown or shaft.drive_end.step or shaft.far_end.step
    is_keyless = spec.hubs.system is HubSystem.KEYLESS
    return {
        Own.SHAFT: as_length(shaft.diameter),
        Own.TURNDOWN: as_length(turndown.diameter if turndown else None),
        Own.SHOULDER: as_length(turndown.shoulder if turndown else None),
        Own.FILLET: as_length(step.fillet if step else None),
        Own.CONNECTION: (spec.hubs.name.lower() if is_keyless else "") or spec.hubs.system,
        Own.HUB: None if is_keyless else spec.hubs.name.lower(),
        **_of_end(COUPLING, shaft.drive_end),
        **_of_end(BACKSTOP, shaft.far_end),
    }


def _of_bearings(spec: PulleySpec, given_rating: Quantity | None) -> Sizes:
    bearings, system = spec.bearings, own_units(spec)
    name = bearings.number
    if name == TYPE_E or bearings.housing is not Housing.PILLOW_BLOCK:
        name = bearings.order_number or f"{name or bearings.rolling} {bearings.housing}"
    rating: Cell | None = given_rating if given_rating == bearings.rating else None
    if bearings.rating and not (bearings.number or rating):  # it is round in its own units, so it goes with them
        rating = f"{typed(bearings.rating or 0, FORCE, system)} {FORCE.unit(system).label}"
    return {Own.BEARING: name or bearings.rolling, Own.RATING: rating, Own.BEARING_CENTERS: bearings.centers}


def sizes_of(spec: PulleySpec, own: Inputs) -> Sizes:
    """The inputs that fix this specification. The hubs' place and outside diameter follow from them."""
    length: Sizes = {SHAFT_LENGTH: as_length(spec.shaft_length)} if own.typed(SHAFT_LENGTH) else {}
    return _of_shell(spec) | _of_shaft(spec) | _of_bearings(spec, own.get(Own.RATING)) | length


def _alike(value: object, other: object) -> bool:
    if isinstance(value, float) and isinstance(other, float):
        return math.isclose(value, other, rel_tol=1e-7)
    return value == other


def _changes(own: Inputs, old: PulleySpec, new: PulleySpec) -> Sizes:
    """The least that must be entered. What was blank is selected again, and comes out the same."""
    was, now = sizes_of(old, own), sizes_of(new, own)
    differ = {field: size for field, size in now.items() if not _alike(size, was[field])}
    changes = {field: size for field, size in differ.items() if field.key in own.entered}
    for field in _STEPS:
        if now[field] and not _alike(now[field], own.given(field)):
            changes[field] = now[field]
    placed = {Own.HUB_CENTERS: (old.hubs.centers, new.hubs.centers)}
    placed[Own.HUB_DIAMETER] = (old.hubs.outside_diameter, new.hubs.outside_diameter)
    cleared: Sizes = {field: None for field, sizes in placed.items() if own.get(field) and not _alike(*sizes)}
    return {field: size for field, size in (changes | cleared).items() if size is not None or field.key in own.entered}


def replacements(pulley: Pulley, own: Inputs, s: Wording) -> Iterator[tuple[str, Sizes, CheckedPulley]]:
    """The words and the inputs for a failed pulley's replacement: first the fewest, and then all of its sizes."""
    old = pulley.checked
    found = old and find_replacement(old.spec, pulley.service, pulley.fixed, pulley.margin, pulley.units)
    if not (old and found):
        return
    text, new = remedy_text(old, found, s), found.checked.spec
    changes = _changes(own, old.spec, new)
    # With its shaft entered, a pulley is taken to have a drive already, unless ours is named.
    drive = found.checked.loads.drive
    kind: Sizes = {Own.DRIVE: drive.fixed.kind} if drive and not drive.has_kind else {}
    yield text, changes | (kind if changes.keys() & {Own.SHAFT, *COUPLING} else {}), found.checked
    every = {field: size for field, size in sizes_of(new, own).items() if size is not None or field.key in own.entered}
    yield text, changes | every | kind, found.checked


def refuse_impossible_ends(spec: PulleySpec | None, checks: Iterable[Check], own: Inputs, work: Scratch) -> None:
    """Refuse a given end that no shaft could have: it stops inside its housing, or before the overhung load."""
    if spec and (overall := own.get(SHAFT_LENGTH)) and abs(overall - spec.shaft_length) > MM / 10:
        total = work.show(spec.shaft_length, LENGTH)
        work.refuse(SHAFT_LENGTH, f"The bearing centers and the two ends add up to {total}. Clear one of them.")
    failed = {check.id: check for check in checks if not check.ok}
    for name, (_, extension, key) in ((EndName.COUPLING, COUPLING), (EndName.BACKSTOP, BACKSTOP)):
        if own.get(extension) and (check := failed.get(f"{name}-{Clearance.EXTENSION}")):
            least = work.show(work.round_up(check.demand, LENGTH))
            work.refuse(extension, f"It must be at least {least} from the bearing center, to clear the housing.")
        if own.get(extension) and (check := failed.get(f"{name}-{Clearance.KEYSEAT}")) and (length := own.get(key)):
            most = work.show(work.round_down(length - (check.demand - check.limit), LENGTH))
            work.refuse(key, f"It cannot be more than {most}, or the keyway runs under the bearing.")
    if own.get(Own.COUPLING_EXTENSION) and (check := failed.get(Clearance.OVERHANG)):
        work.refuse(Own.OVERHANG, f"That is past the drive end, which is {work.show(check.limit, LENGTH)} long.")
