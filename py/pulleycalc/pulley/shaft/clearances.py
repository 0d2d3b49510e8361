"""That nothing along a pulley's shaft overlaps anything else. These checks are shown only when they fail."""

from enum import StrEnum

from pulleycalc.methods import hubs
from pulleycalc.pulley.spec import EndName, HubSystem, PulleySpec, ShaftEnd
from pulleycalc.quantities.units import LENGTH, within
from pulleycalc.worksheet.checks import Check
from pulleycalc.worksheet.working import Scratch

from .duty import Overhung
from .keys import END_WORDS

_TO_END = "Bearing center to shaft end"
_TO_HUB = "Bearing center to hub center"
_TO_SHOULDER = "Bearing center to shoulder"


class Clearance(StrEnum):
    """The checks' ids. Those of an end follow its name, as in `coupling-extension`."""

    SHOULDER_AND_HOUSING = "shoulder-housing"
    SHOULDER_AND_HUB = "shoulder-hub"
    HUB_AND_HOUSING = "hub-housing"
    EXTENSION = "extension"
    KEYSEAT = "keyseat-room"
    OVERHANG = "overhang-reach"


def _room(id: str, label: str, wrong: str, measure: str, needed: float, room: float) -> list[Check]:
    """The check, if it fails. `wrong` is its first sentence, and `measure` says what `room` is."""
    if within(needed, room):
        return []
    fault = f"{wrong} {measure} is {{limit}}, and the minimum is {{demand}}."
    return [Check(id, label, needed, room, LENGTH, fault=fault, is_minimum=True)]


def hub_length(spec: PulleySpec) -> float:
    """How much of the shaft one hub takes up, with its keyseat."""
    bushing = "" if spec.hubs.system is HubSystem.KEYLESS else spec.hubs.name
    length = hubs.bushing_length(spec.shaft.diameter, bushing)
    return max(length, spec.shaft.hub_keyseat.length) if spec.shaft.hub_keyseat else length


def _of_end(name: EndName, end: ShaftEnd, housing: float) -> list[Check]:
    """`housing` is how far the housing reaches from the bearing's center."""
    if end.key_length is None:
        return []
    clear = end.step.shoulder + end.step.fillet if end.step else housing
    least_stub = min(end.diameter / 2, end.key_length)
    word = END_WORDS[name]
    short = f"The {word} end is too short"
    stub = f"{name}-{Clearance.EXTENSION}", f"{word.capitalize()} end length", f"{short}."
    key = f"{name}-{Clearance.KEYSEAT}", f"Room for the {word} key", f"{short} for its key."
    return [
        *_room(*stub, _TO_END, clear + least_stub, end.extension),
        *_room(*key, _TO_END, clear + end.key_length, end.extension),
    ]


def check_clearances(spec: PulleySpec, overhung: Overhung | None, work: Scratch) -> None:
    """Check the shoulders, keyseats and drive load against the housings, the hubs and the shaft's ends."""
    shaft, housing = spec.shaft, spec.bearings.width / 2
    found = _of_end(EndName.COUPLING, shaft.drive_end, housing) + _of_end(EndName.BACKSTOP, shaft.far_end, housing)
    arm = (spec.bearings.centers - spec.hubs.centers) / 2
    if not within(spec.hubs.centers + hub_length(spec), spec.shell.face):  # inside the rim, the face is the nearer
        words = "Bearing to hub clearance", "The hub runs into the bearing housing.", _TO_HUB
        found += _room(Clearance.HUB_AND_HOUSING, *words, housing + hub_length(spec) / 2, arm)
    if turndown := shaft.turndown:
        words = "Bearing to shoulder clearance", "The shaft shoulder runs into the bearing housing.", _TO_SHOULDER
        found += _room(Clearance.SHOULDER_AND_HOUSING, *words, housing + turndown.fillet, turndown.shoulder)
        words = "Shoulder to hub clearance", "The turndown runs under the hub.", _TO_HUB
        found += _room(Clearance.SHOULDER_AND_HUB, *words, turndown.shoulder + hub_length(spec) / 2, arm)
    if overhung and (overhung.pull or overhung.reducer_weight):
        words = "Reach to the overhung load", "The drive end is too short to reach the overhung load.", _TO_END
        found += _room(Clearance.OVERHANG, *words, overhung.distance, shaft.drive_end.extension)
    for check in found:
        work.check(*check)
