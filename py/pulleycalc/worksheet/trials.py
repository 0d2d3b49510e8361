"""What takes more than one calculation: finding the remedy that works, and the estimates that matter."""

from collections.abc import Callable, Iterable

from pulleycalc.quantities.notation import in_sentence, percent
from pulleycalc.quantities.units import Quantity

from .guesses import Assumption, Estimate, KeyedChanges, Remedy
from .result import Result

Trial = Callable[[KeyedChanges], Result | None]  # the same inputs with some changed; None if they are refused

MATERIALLY = 1.1  # times an answer that has no checks
_MOST_STEPS = 3  # in a remedy where one change calls for another
_NOTHING_FITS = 10.0  # the weight of a question whose adverse value leaves no answer


def first_that_passes(remedies: Iterable[Remedy], trial: Trial) -> Remedy | None:
    """The first remedy that passes when it is tried. Later ones are never worked out."""
    nearest = None
    for remedy in remedies:
        tried = trial(remedy.inputs)
        if tried and tried.ok:
            return remedy
        if tried and nearest is None and not remedy.is_whole:
            nearest = remedy, tried
    return _follow_on(*nearest, trial) if nearest else None


def _follow_on(remedy: Remedy, tried: Result, trial: Trial) -> Remedy | None:
    """Add what each failure that is left proposes. A remedy never takes back its own words."""
    for _ in range(_MOST_STEPS - 1):
        steps = (each for each in tried.remedies() if not each.is_whole)
        more = next((each for each in steps if not each.inputs.keys() & remedy.inputs.keys()), None)
        if more is None:
            return None
        remedy = Remedy(
            f"{remedy.text} With that alone, {tried.in_brief}. {more.text}", {**remedy.inputs, **more.inputs}
        )
        other = trial(remedy.inputs)
        if other is None:
            return None
        if other.ok:
            return remedy
        tried = other
    return None


def _shortfall(result: Result, other: Result) -> tuple[float, str] | None:
    """How many times greater an answer could be, and the words for it. None unless that is material."""
    rises = []
    for key, output in result.declared.items():
        now, then = result.outputs.get(key), other.outputs.get(key)
        if output.is_demand and isinstance(now, Quantity) and isinstance(then, Quantity) and now > 0:
            rises.append((then / now, f"{in_sentence(output.label)} is {percent(then / now - 1)} more"))
    worst = max(rises, default=None)
    return worst if worst and worst[0] > MATERIALLY else None


def _consequence(result: Result, other: Result) -> tuple[float, str] | None:
    """The weight and the words of a change in the decision. None if it stands."""
    if not result.ok:
        return (result.severity, "it passes") if other.ok else None
    if not other.ok:
        return min(other.severity, _NOTHING_FITS), other.in_brief
    return None if result.checks else _shortfall(result, other)


def _try_estimate(result: Result, estimate: Estimate, trial: Trial) -> None:
    """Make the estimate a question if one of its other values changes the decision."""
    held, others = (result.decided, estimate.adverse) if result.ok else ({}, estimate.milder)
    for words, changes in others.items():
        if result.ok and result.survives(changes):
            continue
        other = trial({**held, **changes})
        if found := _consequence(result, other) if other else None:
            weight, outcome = found
            return result.ask(Assumption(estimate.key, f"{estimate.text} {words}, {outcome}.", estimate.usual), weight)


def ask_questions(result: Result, trial: Trial) -> None:
    """Try each estimate's other values, one estimate at a time, on what the result has decided."""
    asked = {each.key for each in result.asked}
    for estimate in result.estimated:
        if estimate.key not in asked:
            _try_estimate(result, estimate, trial)
