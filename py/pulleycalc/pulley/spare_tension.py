"""How much more tension a pulley and its belt can bear. An over-tightened take-up is how tail shafts break."""

from typing import NamedTuple

from pulleycalc.methods import drive
from pulleycalc.quantities.notation import in_sentence
from pulleycalc.quantities.units import FORCE, NUMBER, Quantity, same
from pulleycalc.worksheet.checks import Check
from pulleycalc.worksheet.sources import Source
from pulleycalc.worksheet.working import Scratch

from .check import CheckedPulley
from .hub.keyless import Keyless
from .loads import strands_of
from .shaft.check import FROM_BELT_LOAD

_CHECKS = Source("This pulley’s checks")


class SpareTension(NamedTuple):
    tension: Quantity  # added to both strands
    limit: str  # what reaches its limit first, as it stands in a sentence
    is_the_belt: bool = False


def _growing(checked: CheckedPulley) -> list[Check]:
    """The checks that grow with the resultant. Bearing life is left out."""
    found = [check for about, check in checked.shaft.checked.checks if about in FROM_BELT_LOAD]
    if isinstance(checked.hub, Keyless):
        found.append(checked.hub.bending)
    if checked.disc:
        found.append(checked.disc.fatigue)
    if checked.tube:
        found.append(checked.tube.strength)
    return found


def _spare(tension: float, check: Check) -> SpareTension:
    return SpareTension(Quantity(0 if same(check.utilisation, 1) else tension, FORCE), in_sentence(check.label))


def find_spare_tension(checked: CheckedPulley, work: Scratch) -> SpareTension:
    """The tension that can be added before anything reaches its limit. No check grows faster, so it errs low."""
    service, strands = checked.service, strands_of(checked.service)
    check = max(_growing(checked), key=lambda each: round(each.utilisation, 9))
    used = work.look_up("u", f"{check.label}, as a share of its limit", check.utilisation, NUMBER, _CHECKS)
    limit = work.step(drive.capacity, work.step(drive.resultant, *strands), used)
    found = [_spare(work.step(drive.spare_tension, *strands, limit), check)]
    if by_width := checked.rim.width_check:
        check = by_width
        used = work.look_up("u", f"{check.label}, as a share of its limit", check.utilisation, NUMBER, _CHECKS)
        tight = Quantity(service.load.tension, FORCE, "T1")
        found.insert(0, _spare(work.step(drive.spare_on_tight_side, tight, used), check))
    if service.belt.spare_tension is not None:
        label = "The belt’s rating, less its maximum tension"
        in_belt = work.look_up("T_b", label, service.belt.spare_tension, FORCE, _CHECKS)
        found.append(SpareTension(Quantity(in_belt, FORCE), "the belt’s rating", is_the_belt=True))
    return min(found, key=lambda each: each.tension)
