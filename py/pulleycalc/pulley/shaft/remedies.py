"""What would mend a shaft that fails: its ends first, then the shaft itself, and last its keys."""

from collections.abc import Iterator
from typing import NamedTuple

from pulleycalc.methods import housings, hubs
from pulleycalc.pulley.spec import Turndown
from pulleycalc.quantities.notation import with_article
from pulleycalc.quantities.units import LENGTH, SIZE, Quantity, same, within
from pulleycalc.worksheet.guesses import Changes, Remedy, remedy
from pulleycalc.worksheet.wording import Wording
from pulleycalc.worksheet.working import Scratch

from .check import CheckedShaft, Governs, check_shaft, strength_of
from .duty import KeyedEnd, ShaftDuty, ShaftKey
from .keys import Keys, NamedEnd, hub_key, keyed_ends
from .loading import ShaftLoads
from .select import each_size, without_end_keys


class _Mend(NamedTuple):
    """One step of a remedy, and the shaft as it then is."""

    words: str
    changes: Changes
    duty: ShaftDuty
    diameter: float


def _shoulder_fits(duty: ShaftDuty, checked: CheckedShaft) -> bool:
    turndown = duty.turndown_on(checked.diameter)
    return turndown is None or within(turndown.shoulder, checked.arm)


def _passes(duty: ShaftDuty, loads: ShaftLoads, diameter: float) -> bool:
    checked = check_shaft(without_end_keys(duty), loads, diameter, Scratch())
    return bool(checked and checked.ok and _shoulder_fits(duty, checked))


def _with_end(duty: ShaftDuty, named: NamedEnd, end: KeyedEnd) -> ShaftDuty:
    is_coupling = named.diameter_key is ShaftKey.COUPLING_DIAMETER
    return duty._replace(coupling=end) if is_coupling else duty._replace(backstop=end)


def _larger_end(duty: ShaftDuty, loads: ShaftLoads, diameter: float, named: NamedEnd, s: Wording) -> _Mend | None:
    """The smallest stock size for an end that was given, and that fails."""
    name = named.name
    if not named.end.diameter:
        return None
    for size in (named.diameter, *(each for each in duty.stock.sizes() if each > named.diameter)):
        tried = _with_end(duty, named, named.end._replace(diameter=size))
        checked = check_shaft(without_end_keys(tried), loads, diameter, Scratch())
        if checked and all(check.ok for _, check in checked.checks if check.id.startswith(name)):
            mend = _Mend(
                f"Make the {named.word} end {s.size(size)}.",
                {named.diameter_key: Quantity(size, SIZE)},
                tried,
                diameter,
            )
            return None if size is named.diameter else mend
    return None


def _other_turndowns(duty: ShaftDuty, turndown: Turndown, diameter: float, s: Wording) -> Iterator[_Mend]:
    """A shorter turndown keeps the bearings, so it comes before a larger one. It stays clear of their housings."""
    shortest = (housings.width(turndown.diameter) or turndown.diameter) / 2 + turndown.fillet
    for tenth in range(9, -1, -1) if shortest < turndown.shoulder else ():
        shoulder = s.round_up(shortest + (turndown.shoulder - shortest) * tenth / 10, LENGTH)
        words = f"move the shoulder to {s.show(shoulder)} from the bearing center"
        tried = duty._replace(turndown=turndown._replace(shoulder=shoulder))
        yield _Mend(words, {ShaftKey.SHOULDER: shoulder}, tried, diameter)
    for size in duty.stock.sizes():
        if turndown.diameter < size < diameter:
            tried = duty._replace(turndown=turndown._replace(diameter=size))
            words = f"turn it down only to {s.size(size)}"
            yield _Mend(words, {ShaftKey.TURNDOWN: Quantity(size, SIZE)}, tried, diameter)
    yield _Mend(
        "run it full size through the bearings", {ShaftKey.TURNDOWN: None}, duty._replace(turndown=None), diameter
    )


def _longer_hubs(duty: ShaftDuty, failed: CheckedShaft) -> Iterator[_Mend]:
    """A larger hub has a longer key, and keeps the shaft and its bearings."""
    if duty.keys.hub_key_length:
        tried = duty._replace(keys=duty.keys._replace(hub_key_length=None))
        yield _Mend(
            "Make the hub keys as long as the bushings.", {ShaftKey.HUB_KEY_LENGTH: None}, tried, failed.diameter
        )
    if any(about not in (Governs.HUB_KEY, Governs.END_KEY) for about, check in failed.checks if not check.ok):
        return
    system = hubs.system_of(duty.seats.hub) if duty.seats.hub else duty.seats.system
    for name in hubs.hub_names():
        tried = duty._replace(seats=duty.seats._replace(hub=name))
        if hubs.system_of(name) == system and hub_key(tried, failed.diameter):
            yield _Mend(
                f"Use {name} hubs, which have larger keys.", {ShaftKey.HUB: name.lower()}, tried, failed.diameter
            )


def _other_shafts(duty: ShaftDuty, loads: ShaftLoads, failed: CheckedShaft, s: Wording) -> Iterator[_Mend]:
    """Each way to mend the shaft itself, the least change first. They are not yet tried."""
    yield _Mend("", {}, duty, failed.diameter)
    yield from _longer_hubs(duty, failed)
    sound = [each.diameter for each in each_size(without_end_keys(duty), loads) if each.body_ok]
    for size in sound:
        yield _Mend(f"Use {with_article(s.size(size))} shaft.", {ShaftKey.DIAMETER: Quantity(size, SIZE)}, duty, size)
    any_hub = duty._replace(seats=duty.seats._replace(hub=""))
    for size in duty.stock.sizes() if duty.seats.hub else ():
        words = f"Use {with_article(s.size(size))} shaft and a hub that fits it."
        yield _Mend(words, {ShaftKey.DIAMETER: Quantity(size, SIZE), ShaftKey.HUB: None}, any_hub, size)
    for size in ([failed.diameter] if failed.body_ok else []) + sound:
        for mend in _other_turndowns(duty, duty.turndown, size, s) if duty.turndown else ():
            keeps_size = same(size, failed.diameter)
            shaft = f"Keep the {s.size(size)} shaft" if keeps_size else f"Use {with_article(s.size(size))} shaft"
            words = f"{shaft}, and {mend.words}."
            yield mend._replace(words=words, changes={ShaftKey.DIAMETER: Quantity(size, SIZE), **mend.changes})


def _longer_keys(duty: ShaftDuty, loads: ShaftLoads, diameter: float, s: Wording) -> Iterator[_Mend]:
    keys = Keys(duty, loads.torque, strength_of(duty.steel, diameter).yield_strength, Scratch())
    for named in keyed_ends(duty, diameter):
        least = keys.least_length(named)
        if named.end.key_length and least and not within(least, named.end.key_length):
            length = s.round_up(least, LENGTH)
            words = f"Make the {named.word} key at least {s.show(length)} long."
            yield _Mend(words, {named.length_key: length}, duty, diameter)


def shaft_remedies(duty: ShaftDuty, loads: ShaftLoads, failed: CheckedShaft, s: Wording) -> Iterator[Remedy]:
    """Propose the one set of changes that mends a shaft, if there is one."""
    steps = []
    for named in keyed_ends(duty, failed.diameter) if loads.torque else ():
        if mend := _larger_end(duty, loads, failed.diameter, named, s):
            steps.append(mend)
            duty = mend.duty
    others = _other_shafts(duty, loads, failed, s)
    mend = next((each for each in others if _passes(each.duty, loads, each.diameter)), None)
    if mend is None:
        return
    steps = [mend, *steps, *_longer_keys(mend.duty, loads, mend.diameter, s)]  # the shaft is said before its ends
    changes = {key: value for step in steps for key, value in step.changes.items()}
    yield remedy(" ".join(step.words for step in steps if step.words), changes)
