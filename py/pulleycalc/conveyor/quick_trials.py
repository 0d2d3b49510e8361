"""Tries an estimate's adverse value on a conveyor as it stands, without reading its form or selecting again.

It makes the same checks as a full trial, and can only say that they pass. Whatever else happens is left to that trial.
The reducer and its belts are left out: they go by the motor and the pulley, which no estimate changes.
"""

from pulleycalc.belt.blanks import fill_in
from pulleycalc.belt.cases import solve
from pulleycalc.belt.curves import fit_curves
from pulleycalc.belt.duty import BeltKey
from pulleycalc.belt.estimates import Values, with_values
from pulleycalc.belt.fittings import fit_idlers
from pulleycalc.belt.model import check_belt
from pulleycalc.methods import drive
from pulleycalc.pulley.check import check_pulley
from pulleycalc.pulley.service import Service
from pulleycalc.pulley.spec import PulleySpec
from pulleycalc.quantities.units import Quantity, within
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.guesses import KeyedChanges
from pulleycalc.worksheet.working import Scratch, unseen

from .design import Design, check_backstop, services_of
from .margins import MORE_EFFICIENT, heavier

_OF_THE_PULL = {
    BeltKey.AI,
    BeltKey.BED_FRICTION,
    BeltKey.BELT_WEIGHT,
    BeltKey.CARRYING_IDLERS,
    BeltKey.DENSITY,
    BeltKey.DRIVE_INERTIA,
    BeltKey.EFFICIENCY,
    BeltKey.EXTRA_RESISTANCE,
    BeltKey.FRICTION_FACTOR,
    BeltKey.IDLER_SPACING,
    BeltKey.KY,
    BeltKey.RETURN_IDLERS,
    BeltKey.TAKEUP_TENSION,
    BeltKey.TEMPERATURE,
}
_WEIGHT = "pulley_weight"


def _demands(service: Service) -> tuple[float, ...]:
    """All that a pulley's checks grow with."""
    load = service.load
    resultant = drive.resultant(load.t1, load.t2, service.wrap)
    te = load.te or 0.0
    starting = (load.start_factor * resultant, load.peak_factor * resultant, load.start_factor * te)
    return resultant, load.tension, te, *starting, service.belt.min_diameter or 0.0


def _passes(spec: PulleySpec, service: Service) -> bool:
    try:
        return check_pulley(spec, service).ok
    except InputError:
        return False


class QuickTrials:
    """The trials of one conveyor that passes."""

    def __init__(self, design: Design) -> None:
        self.design = design
        self.passed: dict[tuple[PulleySpec, Service], list[tuple[float, ...]]] = {}

    def _pulley_survives(self, spec: PulleySpec, usual: Service, service: Service) -> bool:
        """A service that asks no more than one which passed needs no check. Most ask under 6 % more than the usual."""
        passed = self.passed.setdefault((spec, usual), [_demands(usual)])
        demands = _demands(service)
        if any(all(map(within, demands, each)) for each in passed):
            return True
        generous = service._replace(load=heavier(service.load, MORE_EFFICIENT))
        found = next((each for each in (generous, service) if _passes(spec, each)), None)
        if found:
            passed.append(_demands(found))
        return found is not None

    def _belt_survives(self, values: Values) -> bool:
        design = self.design
        model = design.belt
        selection = model.selection
        if selection is None:
            return False
        duty = with_values(model.duty, values)
        duty = duty._replace(drives=duty.drives._replace(backstop_rating=design.backstop_rating))
        drives = with_values(duty._replace(drives=selection.drives), values).drives
        solution = solve(fill_in(duty, selection.build, Scratch()), drives)
        s = unseen()
        other = check_belt(duty, model.fill, selection._replace(drives=drives, solution=solution), s)
        fit_curves(other, fit_idlers(other, s), s)
        check_backstop(design, other, s)
        if other.unrated or not s.ok:
            return False
        services = zip(design.pulleys, services_of(design.duty, other), strict=True)
        return all(each.spec and self._pulley_survives(each.spec, each.service, new) for each, new in services)

    def _weights_survive(self, changes: KeyedChanges) -> bool:
        for member in self.design.members:
            weight = changes.get(member.prefix + _WEIGHT)
            service = member.pulley.service
            if not (isinstance(weight, Quantity) and member.pulley.spec):
                continue
            if not _passes(member.pulley.spec, service._replace(maker=service.maker._replace(weight=weight))):
                return False
        return True

    def survives(self, changes: KeyedChanges) -> bool:
        """Whether it still passes with these changes. False if that takes a full trial to say."""
        if all(key.partition(".")[2] == _WEIGHT for key in changes):
            return self._weights_survive(changes)
        values: Values = {
            BeltKey(key): new for key, new in changes.items() if key in _OF_THE_PULL and isinstance(new, Quantity)
        }
        return len(values) == len(changes) and self._belt_survives(values)
