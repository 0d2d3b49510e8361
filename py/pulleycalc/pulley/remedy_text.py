"""A replacement in words: what to use, what stays, and why anything round it has to change."""

from collections.abc import Iterator

from pulleycalc.quantities.notation import listing, percent, with_article
from pulleycalc.quantities.units import FORCE, LENGTH, RPM, SIZE, SPEED, same
from pulleycalc.worksheet.checks import Check, failures
from pulleycalc.worksheet.wording import Wording

from .check import CheckedPulley
from .replace import Kept, Replacement
from .spec import Compound, Housing, Lagging, PulleySpec, ShaftEnd, Shell
from .topics import Topic

_NOTICEABLE = 0.01  # of the belt's speed
_WOULD = {
    "rim-rating": "the pulley would not be rated for this belt tension",
    "belt-min-diameter": "the pulley would be too small for the belt",
    "grip": "the belt would slip",
    "shaft-deflection": "the shaft would bend too much",
    "hub-rim-room": "the hub would not fit in the rim",
    "bearing-room": "the bearings would hit the pulley",
    "bearing-rating": "the bearings would wear out too soon",
    "bearing-misalignment": "the shaft would bend too much in the bearings",
}
_PARTS = {
    Topic.SHAFT: "the shaft",
    Topic.BEARING: "the bearings",
    Topic.KEYLESS: "the locking assemblies",
    Topic.DISC: "the end discs",
    Topic.TUBE: "the rim",
}


def _lagging(lagging: Lagging | None, s: Wording) -> str:
    if lagging is None:
        return "no lagging"
    kind = "ceramic" if lagging.compound is Compound.CERAMIC else lagging.groove
    return f"{s.size(lagging.thickness)} {kind} lagging"


def _shell_changes(old: Shell, new: Shell, s: Wording) -> Iterator[str]:
    if not same(old.diameter, new.diameter) or old.duty is not new.duty:
        duty = "" if old.duty is new.duty else f" {new.class_name}"
        yield with_article(f"{s.size(new.diameter)}{duty} pulley")
    if old.crowned != new.crowned:
        yield "a crown" if new.crowned else "a flat face"
    if old.lagging != new.lagging:
        yield _lagging(new.lagging, s)
    if new.wall and old.wall != new.wall:
        yield with_article(f"{s.size(new.wall)} rim")
    if new.disc and old.disc != new.disc:
        yield f"{s.size(new.disc)} end discs"


def _shaft_end_changes(name: str, old: ShaftEnd, new: ShaftEnd, s: Wording) -> Iterator[str]:
    """Words for how one keyed end of the shaft has changed, if it has."""
    if not same(old.diameter, new.diameter) and (old.step or new.step):
        yield with_article(f"{s.size(new.diameter)} {name} end")
    elif same(old.diameter, new.diameter) and new.key_length and old.key_length != new.key_length:
        key = with_article(s.size(new.key_length))
        yield f"a {name} end {s.size(new.extension)} long with {key} key"
    elif same(old.diameter, new.diameter) and new.step and old.step and old.step.fillet != new.step.fillet:
        yield f"{with_article(s.size(new.step.fillet))} fillet at the {name} end"


def _shaft_changes(old: PulleySpec, new: PulleySpec, s: Wording) -> Iterator[str]:
    was, shaft = old.shaft, new.shaft
    if not same(was.diameter, shaft.diameter) or was.turndown != shaft.turndown:
        words = with_article(f"{s.size(shaft.diameter)} shaft")
        if turndown := shaft.turndown:
            words += f" turned to {s.size(turndown.diameter)}"
            if was.turndown and same(was.seat, shaft.seat):
                place = s.size(turndown.shoulder)
                words += f", with {s.size(turndown.fillet)} fillets {place} from the bearing centers"
        elif was.turndown:
            words += " with no turndown"
        yield words
    elif old.hubs.name != new.hubs.name:
        yield f"{new.hubs.name or 'larger'} hubs"
    elif not same(old.hubs.centers, new.hubs.centers):
        yield f"hubs {s.size(new.hubs.centers)} apart"
    yield from _shaft_end_changes("drive", was.drive_end, shaft.drive_end, s)
    yield from _shaft_end_changes("backstop", was.far_end, shaft.far_end, s)


def _bearing_changes(old: PulleySpec, new: PulleySpec, lost: set[Kept], s: Wording) -> Iterator[str]:
    bearings = new.bearings
    if old.bearings.number != bearings.number or Kept.BEARINGS in lost:
        rated = f"bearings rated {s.show(bearings.rating or 0, FORCE)}"
        number = bearings.number if bearings.housing is Housing.PILLOW_BLOCK else bearings.order_number
        yield f"{number or bearings.number} bearings" if bearings.number else rated
    if Kept.FRAME in lost:
        yield f"{s.size(bearings.centers)} bearing centers"


def _would(check: Check, part: Topic) -> str:
    """A failure of a pulley that was only tried, as a clause."""
    if check.id in _WOULD:
        return _WOULD[check.id]
    if check.id.endswith(("key-shear", "key-crushing")):
        return "a key would be overloaded"
    if check.dimension in (LENGTH, SIZE):
        return "the parts would not fit"
    return f"{_PARTS.get(part, 'the pulley')} would be {'overstressed' if part is Topic.SHAFT else 'overloaded'}"


def _why(attempt: CheckedPulley | None) -> str:
    """What is wrong with the best pulley that keeps something."""
    if attempt is None:
        return "no stock pulley fits"
    if attempt.works[Topic.BEARING].unmet:
        return "they are not made for this shaft"
    if failed := failures(attempt.checks):
        return _would(failed[0], next(topic for topic, work in attempt.works.items() if failed[0] in work.checks))
    return "it could not be rated" if attempt.unmet else "no listed bearing of that size would last"


def _new_bores(old: PulleySpec, new: PulleySpec, s: Wording) -> Iterator[str]:
    """What is keyed to the shaft, and no longer fits it."""
    ends = {
        "coupling, sprocket or reducer": (old.shaft.drive_end, new.shaft.drive_end),
        "backstop": (old.shaft.far_end, new.shaft.far_end),
    }
    for name, (was, end) in ends.items():
        if was.key_length and end.key_length and not same(was.diameter, end.diameter):
            yield f"The {name} needs {with_article(s.size(end.diameter))} bore."


def _consequences(old: CheckedPulley, found: Replacement, s: Wording) -> Iterator[str]:
    new, lost = found.checked, found.lost
    if Kept.FRAME in lost:
        yield f"The frame has to change: at {s.size(old.spec.bearings.centers)}, {_why(lost[Kept.FRAME])}."
    if Kept.SEAT in lost:
        seat = (lost[Kept.SEAT] or old).spec.shaft.seat
        yield f"The bearings have to change: with {s.size(seat)} ends, {_why(lost[Kept.SEAT])}."
    elif Kept.BEARINGS in lost:
        yield f"The bearings have to change: with the old ones, {_why(lost[Kept.BEARINGS])}."
    elif not same(old.spec.shaft.diameter, new.spec.shaft.diameter) and same(old.spec.shaft.seat, new.spec.shaft.seat):
        kept = old.spec.bearings.number == new.spec.bearings.number
        yield "The bearings stay the same." if kept else "The bearing bore stays the same."
    housing = new.spec.bearings.housing
    if housing is not Housing.PILLOW_BLOCK and lost.keys() & {Kept.SEAT, Kept.BEARINGS}:
        yield f"Larger {housing} units need {'wider slides' if housing is Housing.TAKEUP else 'new bolt holes'}."
    ratio = new.spec.shell.finished_diameter / old.spec.shell.finished_diameter
    if Kept.SPEED in lost:
        yield f"The diameter has to change: at {s.size(old.spec.shell.diameter)}, {_why(lost[Kept.SPEED])}."
    if new.spec.drives and abs(ratio - 1) > _NOTICEABLE:
        change = f"{percent(abs(ratio - 1))} {'faster' if ratio > 1 else 'slower'}"
        speed = s.show(old.service.belt.speed * ratio, SPEED)
        now, rpm = s.show(old.service.belt.speed, SPEED), s.show(new.loads.rpm, RPM)
        yield f"On the same drive the belt would run {change}, at {speed}."
        yield f"To keep {now}, change the drive ratio so that the pulley turns at {rpm}."


def remedy_text(old: CheckedPulley, found: Replacement, s: Wording) -> str:
    """One sentence for what to use, and then one for each thing that follows from it."""
    was, new = old.spec, found.checked.spec
    changes = [
        *_shell_changes(was.shell, new.shell, s),
        *_shaft_changes(was, new, s),
        *_bearing_changes(was, new, set(found.lost), s),
    ]
    if not same(old.shaft.checked.diameter, was.shaft.diameter) and same(was.shaft.diameter, new.shaft.diameter):
        changes.append(f"a new {s.size(new.shaft.diameter)} shaft in place of the worn one")
    if found.had_a_length and not same(was.shaft_length, new.shaft_length):
        changes.append(f"a shaft length of {s.size(new.shaft_length)}")
    said = [f"Use {listing(changes or ['the sizes in the order'])}.", *_consequences(old, found, s)]
    return " ".join([*said, *(_new_bores(was, new, s) if found.had_a_shaft else ())])
