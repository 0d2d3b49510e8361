"""The words, notes and sketch for a shaft that has been checked."""

from typing import NoReturn

from pulleycalc.drawings.shaft import ShaftView, draw_shaft
from pulleycalc.methods import hubs, keys, shaft
from pulleycalc.pulley.spec import Style
from pulleycalc.quantities.notation import in_sentence, percent, with_article
from pulleycalc.quantities.units import LENGTH, within
from pulleycalc.worksheet.figure import Figure
from pulleycalc.worksheet.working import Scratch, Working

from .bend import AtBearings, find_sag
from .check import SAFETY_FACTOR, CheckedShaft, Governs, moment_arm
from .duty import ShaftDuty, ShaftKey
from .keys import has_hub_keys, hub_key, keyed_ends
from .loading import ShaftLoads

_CEMA_SLOPE = 0.00233
STEP_TOO_STEEP = "A turndown under 1/6 of the shaft diameter is not rated. Enter a larger turndown."
NO_USUAL_HUBS = "Shafts over 10 in have no standard hub spacing. Enter the hub centers."


def refuse_unrated(duty: ShaftDuty, diameter: float, work: Scratch) -> NoReturn:
    """Say why a shaft that was given cannot be rated."""
    if moment_arm(duty, diameter, Scratch()):
        work.refuse(ShaftKey.TURNDOWN, STEP_TOO_STEEP)
    if shaft.hub_inset(diameter) is None and not duty.stock.engineered:
        work.refuse(ShaftKey.HUB_CENTERS, NO_USUAL_HUBS)
    work.refuse(ShaftKey.HUB_CENTERS, "The face is too narrow for two standard hubs this big. Enter the hub centers.")


def refuse_shoulder_in_hub(duty: ShaftDuty, checked: CheckedShaft, work: Scratch) -> None:
    """Refuse a shoulder that is further in than the hub."""
    turndown = duty.turndown_on(checked.diameter)
    if turndown and not within(turndown.shoulder, checked.arm):
        problem = f"This puts the shoulder past the hub. The maximum is {work.show(checked.arm, LENGTH)}."
        work.refuse(ShaftKey.SHOULDER, problem)


def _note_loads(duty: ShaftDuty, loads: ShaftLoads, s: Working) -> None:
    if duty.load.weight and duty.load.angle is None:
        s.note("The pulley weight is added straight to the belt load, which is the worst case.")
    if loads.overhung and loads.angle is None:
        unknown = "overhung" if duty.overhung and duty.overhung.pull else "resultant"
        s.note(f"No angle was entered for the {unknown} load, so we assumed the worst.")
    if duty.overhung and duty.overhung.reducer_weight and not duty.overhung.pull:
        s.note("The torque arm’s pull counts only if you enter it as the overhung load.")
    if duty.seats.style is Style.ELEVATOR:
        s.note("One hub, midway between the bearings, carries all of the load and torque.")
    if not (within(loads.stress_limit, shaft.STANDARD_STRESS) and within(loads.slope_limit, _CEMA_SLOPE)):
        s.caution("Your limits are looser than CEMA’s 8000 psi and 0.0023 in/in, as PCI quotes them.")


def _note_keys(duty: ShaftDuty, diameter: float, s: Working) -> None:
    if has_hub_keys(duty) and duty.seats.style is not Style.ELEVATOR:
        s.note("Both hubs must be keyed. Each key carries half the torque, with no help from the bushing’s grip.")
    if not (duty.overhung and (duty.overhung.pull or duty.overhung.reducer_weight)):
        s.note("With no overhung load, the keyed ends are checked for torque only.")
    if not duty.keys.hub_yield:
        s.note("For the key checks, we assumed that the hubs and coupling will not crush first.")
    found = hub_key(duty, diameter) if has_hub_keys(duty) else None
    if has_hub_keys(duty) and found is None:
        s.caution("Not checked: the hub keys. No bushing key is listed for this shaft size.")
    elif found and duty.keys.hub_key_length and not within(duty.keys.hub_key_length, found[1]):
        s.caution(f"The check uses your full key length, but the bushing is only {s.show(found[1], LENGTH)} long.")


def unjudged(duty: ShaftDuty, loads: ShaftLoads, checked: CheckedShaft, s: Scratch) -> list[str]:
    """A sentence for each thing about this shaft that the method cannot judge."""
    found = []
    seats = duty.seats
    if seats.centers and not within(seats.centers + hubs.bushing_length(checked.diameter, seats.hub), seats.face):
        found.append(f"At {s.show(seats.centers)} hub centers, the hubs stick out past the ends of the pulley.")
    for named in keyed_ends(duty, checked.diameter) if loads.torque else ():
        if named.end.key_length and not keys.on_end(named.diameter):
            end = with_article(s.size(named.diameter))
            found.append(f"Not checked: the {named.word} key. No standard key is listed for {end} shaft end.")
    if not checked.strength.bar_listed and checked.keyway_factor:
        found.append("The strength data for this steel does not cover a bar this big, so it may be weaker.")
    return found


def _sketch(duty: ShaftDuty, loads: ShaftLoads, checked: CheckedShaft, bearings: AtBearings, s: Working) -> Figure:
    beam, depth, place = find_sag(duty, loads, checked, bearings.bar, Scratch())
    return draw_shaft(s.units, ShaftView(beam, depth, place, bearings.slope, bearings.steeper_at_drive))


def describe_shaft(
    duty: ShaftDuty, loads: ShaftLoads, checked: CheckedShaft, bearings: AtBearings, s: Working, selected: bool = False
) -> None:
    """Write the answer, the notes and the sketch."""
    _note_loads(duty, loads, s)
    if loads.torque:
        _note_keys(duty, checked.diameter, s)
    about = checked.governing[0]
    if about is Governs.SLOPE:
        s.note("A stronger steel bends just as much. To cut deflection, use a larger shaft or closer bearings.")
    name = f"{s.size(checked.diameter)} shaft"
    subject = f"The {name}"
    if turndown := duty.turndown_on(checked.diameter):
        name += f", turned down to {s.size(turndown.diameter)}"
        subject = f"The {name},"
    s.answer(f"Use {with_article(name)}." if selected else f"{subject} passes.", subject)
    s.draw(lambda: _sketch(duty, loads, checked, bearings, s))


def in_brief(checked: CheckedShaft) -> str:
    """The check that governs, as `shaft deflection at 98 %`."""
    check = checked.governing[1]
    return f"{in_sentence(check.label.removesuffix(SAFETY_FACTOR))} at {percent(check.utilisation)}"
