"""A whole pulley from its service: the shell, then the shaft in it, and a larger shell if the hub has no room."""

from pulleycalc.pulley.check import NewWork
from pulleycalc.pulley.fixed import Fixed
from pulleycalc.pulley.service import Margin, Service
from pulleycalc.pulley.spec import PulleySpec
from pulleycalc.quantities.units import INCH, within
from pulleycalc.worksheet.working import Scratch

from .hubs import hub_fits
from .shaft import Selected, ShaftSearch
from .shell import choose_shell, diameters_to_try, is_past_catalog

LARGEST_STOCK_SHAFT = 10 * INCH


def _select(
    service: Service, fixed: Fixed, margin: Margin, engineered: bool, work: Scratch, new_work: NewWork
) -> Selected | None:
    found = None
    diameters = diameters_to_try(service, fixed, margin, engineered)
    if not diameters:
        work.no_answer("This belt needs a larger pulley than any that is made.")
    for diameter in diameters:
        shell = choose_shell(service, fixed, margin, diameter, engineered)
        last = diameter == diameters[-1]
        if found and not last and not hub_fits(found.spec._replace(shell=shell)):
            continue  # a larger shell never takes a smaller hub
        found = ShaftSearch(shell, service, fixed, margin, work, new_work).pulley()
        if found is None:
            work.no_answer(
                "No stock shaft can carry this load. Widen the face, move the bearings closer, or lower the load."
            )
        if found is None or last or hub_fits(found.spec):
            break
    return found


def search_for_pulley(
    service: Service, fixed: Fixed, margin: Margin, work: Scratch, new_work: NewWork
) -> Selected | None:
    """As `select_pulley`, but each shaft is tried on sheets from `new_work`, so that the check need not repeat it."""
    engineered = is_past_catalog(service, fixed, margin)
    found = _select(service, fixed, margin, engineered, work, new_work)
    if found and not engineered and not within(found.spec.shaft.diameter, LARGEST_STOCK_SHAFT):
        return _select(service, fixed, margin, True, work, new_work)
    return found


def select_pulley(service: Service, fixed: Fixed, margin: Margin, work: Scratch) -> PulleySpec | None:
    """Fill in all that is not fixed, with the least sizes that pass and a margin of at most one stock size.

    What is fixed may make it fail: only the check says. None, with the reason in `work`, if nothing can be built.
    """
    found = search_for_pulley(service, fixed, margin, work, lambda _: Scratch(work.units))
    return found.spec if found else None
