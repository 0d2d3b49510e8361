"""The words for a pulley that has been checked, part by part, and what the method could not judge."""

from collections.abc import Iterator, Mapping

from pulleycalc.methods import bearing_units, housings
from pulleycalc.quantities.notation import percent, with_article
from pulleycalc.quantities.units import ANGLE, LENGTH, PIW, within
from pulleycalc.worksheet.guesses import FAR_BELOW
from pulleycalc.worksheet.wording import Wording
from pulleycalc.worksheet.working import Scratch, Working

from .bearing.life import describe_bearing
from .bearing.mount import unit_of
from .check import CheckedPulley, bushing_duty, disc_duty, keyless_duty, tube_duty
from .hub.bushing import Bushing, describe_bushing
from .hub.keyless import Keyless, describe_keyless
from .shaft.describe import describe_shaft, unjudged
from .shell.end_disc import describe_disc
from .shell.rim import ENGINEERED_DOUBT, RATED_CLASSES, caution_on_face, draw_ratings
from .shell.surface import may_crown
from .shell.tube import describe_tube
from .spec import DutyClass, HubSystem, Style
from .topics import Topic


def _describe_rim(checked: CheckedPulley, s: Working) -> None:
    shell, service = checked.spec.shell, checked.service
    caution_on_face(service.belt.width, shell.face, s)
    words = f"{s.size(shell.diameter)} {shell.class_name} pulley with {with_article(s.show(shell.face))} face"
    sentence = f"There is no published rating for the {words}."
    if check := checked.rim.width_check:
        sentence = f"The {words} is at {percent(check.utilisation)} of its rating."
    elif shell.duty is DutyClass.TUBE:
        sentence = f"The {words} is too small for the rating table, so only its shaft and rim are checked."
    s.answer(sentence, f"The {s.size(shell.diameter)} pulley")
    if shell.duty in RATED_CLASSES:
        s.draw(lambda: draw_ratings(service.wrap, shell.diameter, shell.duty, checked.rim, s))
    if shell.wall and shell.style is not Style.DRUM:
        s.caution("Not checked: the rim thickness. That check is only for drums.")


def _describe_hub(checked: CheckedPulley, sheets: Mapping[Topic, Working]) -> None:
    spec, hub = checked.spec, checked.hub
    if Topic.HUB in sheets:
        describe_bushing(bushing_duty(spec), hub if isinstance(hub, Bushing) else None, sheets[Topic.HUB])
    if s := sheets.get(Topic.KEYLESS):
        duty = keyless_duty(spec, checked.service, checked.shaft, checked.disc)
        describe_keyless(duty, hub if isinstance(hub, Keyless) else None, s)
        if not checked.disc:
            s.caution("The locking assembly is sized for worst-case bending.")


def describe_pulley(checked: CheckedPulley, sheets: Mapping[Topic, Working]) -> None:
    """Write each part's answer, notes, estimates and sketch on the sheet that it was checked on."""
    spec, service, shaft = checked.spec, checked.service, checked.shaft
    s = sheets[Topic.LOAD]
    s.answer(f"The belt pulls on it with {s.show(checked.loads.resultant)}. The worst case is “{service.load.case}”.")
    _describe_rim(checked, sheets[Topic.RIM])
    describe_shaft(*shaft, sheets[Topic.SHAFT])
    describe_bearing(*checked.mount, sheets[Topic.BEARING])
    _describe_hub(checked, sheets)
    if checked.disc and spec.shell.disc and (on_disc := disc_duty(spec, service, shaft, spec.shell.disc)):
        describe_disc(on_disc, checked.disc, sheets[Topic.DISC])
    if checked.tube and spec.shell.wall and (on_tube := tube_duty(spec, shaft, spec.shell.wall)):
        describe_tube(on_tube, checked.tube, sheets[Topic.TUBE])


def _narrow_housings(checked: CheckedPulley, s: Wording) -> Iterator[str]:
    spec = checked.spec
    usual = housings.usual_width(spec.shaft.seat, spec.bearings.rolling)
    closest = housings.least_centers(spec.shell.face, spec.bearings.width, housings.CLEARANCE)
    has_room = within(closest, spec.bearings.centers)  # if not, it fails, and no housing is narrow enough
    if has_room and not (spec.bearings.number or within(usual, spec.bearings.width)):
        least = housings.least_centers(spec.shell.face, usual, housings.CLEARANCE)
        needed = s.show(s.round_up(least, LENGTH))
        most = s.show(spec.bearings.width, LENGTH)
        why = (
            "to clear the shoulders"
            if within(least, spec.bearings.centers)
            else f"since the usual ones need {needed} centers"
        )
        yield f"The housings must be no wider than {most}, {why}."


def _rigid_bearings(checked: CheckedPulley, s: Wording) -> Iterator[str]:
    """What a bearing that does not align itself allows is only our own figure, so it fails nothing."""
    bearings, slope = checked.spec.bearings, checked.shaft.bearings.slope
    unit = unit_of(bearings, checked.spec.shaft.seat)
    if not checked.shaft.checked.body_ok:  # its slope is then only a symptom
        return
    if unit and unit.misalignment < bearing_units.MISALIGNMENT and not within(slope, unit.misalignment):
        yield f"{bearings.number} bearings do not self-align, and the shaft slopes {s.show(slope, ANGLE)} in them."


def cannot_judge(checked: CheckedPulley, s: Scratch) -> Iterator[str]:
    """A sentence for each thing that only the manufacturer can confirm."""
    spec, service, shell = checked.spec, checked.service, checked.spec.shell
    if shell.duty is DutyClass.ENGINEERED and not service.maker.rim_rating:
        yield ENGINEERED_DOUBT
    if shell.duty is DutyClass.TUBE and not (checked.tube or service.maker.rim_rating):
        yield f"Not checked: the rim. No rating is published for {with_article(s.size(shell.diameter))} pulley."
    if shell.crowned and not (may_crown(service, shell.style) or service.belt.steel_cord):
        piw = s.show(checked.rim.piw, PIW)
        yield f"The belt runs at {piw} here, which is high for a crown. Ask the belt manufacturer."
    if shell.diameter < FAR_BELOW * service.belt.listed_diameter:
        listed = s.size(service.belt.listed_diameter)
        yield f"This belt usually needs {with_article(listed)} pulley. Ask the belt manufacturer about one this small."
    if spec.hubs.system is HubSystem.KEYLESS and not spec.hubs.name:
        yield "No listed locking assembly is this large. The pulley manufacturer must choose the hub."
    if shell.disc and not checked.disc:
        yield "Not checked: the end discs."
    yield from _narrow_housings(checked, s)
    yield from _rigid_bearings(checked, s)
    yield from unjudged(checked.shaft.duty, checked.shaft.loads, checked.shaft.checked, s)
