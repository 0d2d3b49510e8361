"""The facts about a belt that we do not know, each with its usual value and its adverse ones.

They are listed once. The selection leaves a margin for them, and the worksheet's trials turn them into questions.
"""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from pulleycalc.methods import belt_masses, idlers, motion, resistance, secondary
from pulleycalc.methods.materials import TYPICAL
from pulleycalc.quantities.notation import digits, listing
from pulleycalc.quantities.units import (
    DISTANCE,
    FORCE,
    LBF,
    LINEAR_MASS,
    MASS,
    NUMBER,
    PERCENT,
    SPEED,
    TEMPERATURE,
    Quantity,
    within,
)
from pulleycalc.worksheet.fields import Named, key_of
from pulleycalc.worksheet.guesses import Changes
from pulleycalc.worksheet.sources import CEMA, ISO, Source
from pulleycalc.worksheet.wording import Wording
from pulleycalc.worksheet.working import Scratch, Working

from .blanks import MOST_COEFFICIENT, skirt_figures
from .duty import Bed, BeltDuty, BeltKey, Drives, Friction, Method, Run
from .idlers import USUAL_WIDTH
from .motors import USUAL_EFFICIENCY
from .pulls import USUAL_BED_FRICTION, USUAL_F, length_coefficient, pulls_of

Values = Mapping[Named, Quantity]

_DRIVES = Source("Assumed", "a reducer, with or without V-belts")
_BEDS = Source("Van der Graaf")
_MOST_BED_FRICTION = {Bed.SLIDER: ("At 0.55, for a rubber back on steel", 0.55), Bed.ROLLERS: ("At 0.10", 0.10)}
_HALF_AS_MUCH_AGAIN = 1.5
HEAVIER = 4 / 3  # times the weights that were estimated
OVERTIGHT = 1.5  # times the setting that a screw is ordered with
_FROST = Quantity(253.15, TEMPERATURE)
_MILD = Quantity(283.15, TEMPERATURE)
_HIGHEST_AI = Quantity(2.8 * LBF, FORCE)
_WEIGHT_LABELS = {
    BeltKey.BELT_WEIGHT: "Belt weight",
    BeltKey.CARRYING_IDLERS: "Carrying idler weight",
    BeltKey.RETURN_IDLERS: "Return idler weight",
}


class BeltEstimate(NamedTuple):
    """As the worksheet's Estimate, but with figures that the belt model can take."""

    key: BeltKey
    text: str
    usual: Quantity | None  # None if entering it would not give the same answer
    source: Source
    adverse: Mapping[str, Values] = {}
    milder: Mapping[str, Values] = {}


def with_values(duty: BeltDuty, values: Values) -> BeltDuty:
    """The duty as it would be with these inputs entered."""
    own: dict[str, Any] = {key_of(key): value for key, value in values.items()}
    friction = duty.friction._replace(**{key: own.pop(key) for key in Friction._fields if key in own})
    drives = duty.drives._replace(**{key: own.pop(key) for key in Drives._fields if key in own})
    return duty._replace(friction=friction, drives=drives, **own)


def blank_weights(duty: BeltDuty, run: Run) -> dict[BeltKey, Quantity]:
    """The weights that were not given."""
    weights = {
        BeltKey.BELT_WEIGHT: (duty.belt_weight, run.belt),
        BeltKey.CARRYING_IDLERS: (duty.carrying_idlers, run.carrying),
        BeltKey.RETURN_IDLERS: (duty.return_idlers, run.returning),
    }
    return {key: taken for key, (given, taken) in weights.items() if given is None and taken}


def missing_idlers(duty: BeltDuty) -> list[BeltKey]:
    """The idlers' masses that the pull needs, and that count as zero because there is no width to take them from."""
    needed = duty.friction.bed is Bed.ROLLERS or (duty.on_idlers and duty.friction.method is Method.ISO)
    masses = {BeltKey.CARRYING_IDLERS: duty.carrying_idlers, BeltKey.RETURN_IDLERS: duty.return_idlers}
    return [key for key, mass in masses.items() if needed and mass is None and duty.belt_width is None]


def weight_estimate(weights: Mapping[BeltKey, Quantity], s: Wording) -> BeltEstimate:
    """One estimate for them all, since a heavy belt runs on heavy idlers."""
    taken = [
        f"{s.show(weight)} for the {key.removesuffix('_weight').replace('_', ' ')}" for key, weight in weights.items()
    ]
    others: dict[str, Values] = {
        words: {key: Quantity(factor * weight, LINEAR_MASS) for key, weight in weights.items()}
        for words, factor in (("If a third heavier", HEAVIER), ("If a quarter lighter", 3 / 4))
    }
    first = next(iter(weights))
    text = f"We assumed {listing(taken)}."
    return BeltEstimate(first, text, weights[first], belt_masses.ESTIMATE, others, others)


def _coefficient(run: Run) -> BeltEstimate:
    key = BeltKey.COEFFICIENT
    taken = Quantity(length_coefficient(run, Scratch()), NUMBER)
    is_listed = resistance.length_coefficient(run.length) is not None
    text = f"The length coefficient C is {digits(taken, 3)}, from the ISO table."
    if not is_listed:
        text = f"We assumed a length coefficient C of {digits(taken, 3)}. The ISO table starts at 10 m (33 ft)."
    if run.width and run.friction.extra_resistance is None:  # the accessories make up what C leaves out
        return BeltEstimate(key, text, None, ISO)
    main = pulls_of(run)[0].parts[0].force
    itemized = 1 + resistance.itemized_secondary(run.load * run.speed, run.speed) / main
    most = Quantity(min(max(itemized, 0 if is_listed else _HALF_AS_MUCH_AGAIN * taken), MOST_COEFFICIENT), NUMBER)
    if most <= taken:
        return BeltEstimate(key, text, taken, ISO)
    return BeltEstimate(key, text, taken, ISO, {f"At {digits(most, 3)}, to allow for the feed": {key: most}})


def _accessories(run: Run, s: Wording) -> BeltEstimate:
    key = BeltKey.EXTRA_RESISTANCE
    taken = run.usual_extras or Quantity(0, FORCE)
    by_cema = run.friction.method is Method.CEMA
    source = CEMA if by_cema else secondary.ITEMIZED
    has_cleaner = run.friction.cleaners is None
    if taken:
        counted = ["a tail pulley", "a snub"] if by_cema else ["the feed", "the pulleys"]
        what = listing([*counted, "one cleaner"] if has_cleaner else counted)
        beyond = "" if by_cema else ", on top of coefficient C"
        text = f"We assumed {s.show(taken)} of drag for {what}{beyond}."
    else:
        text = "We assumed no other resistance. The ISO length coefficient C includes feed and pulley drag."
    cleaner = resistance.CLEANER_DRAG * (run.width or USUAL_WIDTH)
    most = Quantity(max(taken + cleaner / 2, cleaner), FORCE)
    more: dict[str, Values] = {"With a tight belt cleaner": {key: most}}
    less: dict[str, Values] = {"At half that": {key: Quantity(taken / 2, FORCE)}} if taken else {}
    # On a decline an entered figure also holds the load back, so it is not the same as the estimate.
    holds_back = taken and any(section.lift < 0 for section in run.sections)
    return BeltEstimate(key, text, None if holds_back else taken, source, more, less)


def _skirts(duty: BeltDuty, s: Wording) -> Iterator[BeltEstimate]:
    depth, factor = skirt_figures(duty)
    if duty.friction.skirt_depth is None:
        deeper: Values = {BeltKey.SKIRT_DEPTH: Quantity(_HALF_AS_MUCH_AGAIN * depth, depth.dimension)}
        text = f"We assumed that the load is {s.show(depth)} deep at the skirts."
        yield BeltEstimate(BeltKey.SKIRT_DEPTH, text, depth, resistance.SKIRTS, {"If 50 % deeper": deeper})
    if duty.friction.skirt_factor is None:
        text = f"We assumed a skirt factor Cs of {digits(factor, 2)}."
        yield BeltEstimate(BeltKey.SKIRT_FACTOR, text, factor, resistance.SKIRTS)


def _of_iso(run: Run) -> Iterator[BeltEstimate]:
    if run.friction.coefficient is None:
        yield _coefficient(run)
    if run.friction.friction_factor is None:
        key = BeltKey.FRICTION_FACTOR
        yield BeltEstimate(
            key,
            "We assumed a friction factor f of 0.02.",
            USUAL_F,
            ISO,
            adverse={"At 0.025, as in dirt or cold": {key: Quantity(0.025, NUMBER)}},
            milder={"At 0.016, clean and well aligned": {key: Quantity(0.016, NUMBER)}},
        )


def _of_cema(run: Run, s: Wording) -> Iterator[BeltEstimate]:
    if run.friction.ky is None:
        key = BeltKey.KY
        # A decline takes the lowest Ky unless one is entered, so entering this would not be the same.
        usual = None if any(section.lift < 0 for section in run.sections) else Quantity(run.ky, NUMBER)
        more: Values = {key: Quantity(1.05 * run.ky, NUMBER)}
        less: Values = {key: Quantity(0.87 * run.ky, NUMBER)}
        text = f"We assumed a flexing factor Ky of {digits(run.ky, 3)}."
        yield BeltEstimate(key, text, usual, resistance.KY_FIT, {"At 5 % more": more}, {"At 13 % less": less})
    if run.friction.ai is None:
        ai = Quantity(run.ai, FORCE)
        highest: dict[str, Values] = (
            {f"At {s.show(_HIGHEST_AI)}": {BeltKey.AI: _HIGHEST_AI}} if ai < _HIGHEST_AI else {}
        )
        yield BeltEstimate(
            BeltKey.AI, f"We assumed an idler friction Ai of {s.show(ai)}.", ai, idlers.FRICTION, highest
        )
    if run.friction.kt is None and run.friction.temperature is None:
        frost: dict[str, Values] = {f"At {s.show(_FROST)}": {BeltKey.TEMPERATURE: _FROST}}
        yield BeltEstimate(
            BeltKey.TEMPERATURE,
            f"We assumed {s.show(_MILD)}, which is above freezing, so the cold factor Kt is 1.",
            _MILD,
            resistance.COLD,
            frost,
        )
    if run.friction.feed_speed is None and any(section.lift < 0 for section in run.sections):
        key = BeltKey.FEED_SPEED
        text = "We assumed that the load lands with no forward speed, which holds the belt back."
        yield BeltEstimate(key, text, Quantity(0, SPEED), CEMA, {"If it lands at belt speed": {key: run.speed}})


def _bed_friction(bed: Bed, s: Wording) -> BeltEstimate:
    key = BeltKey.BED_FRICTION
    usual = USUAL_BED_FRICTION[bed]
    words, most = _MOST_BED_FRICTION[bed]
    text = f"We assumed a bed friction of {s.show(usual)}."
    return BeltEstimate(key, text, usual, _BEDS, {words: {key: Quantity(most, NUMBER)}})


def _efficiency() -> BeltEstimate:
    """A poor drive needs more motor, and a good one puts more of the motor's pull into the belt."""
    key = BeltKey.EFFICIENCY
    ends: dict[str, Values] = {"At 85 %": {key: Quantity(0.85, PERCENT)}, "At 95 %": {key: Quantity(0.95, PERCENT)}}
    return BeltEstimate(key, "We assumed a drive efficiency of 90 %.", USUAL_EFFICIENCY, _DRIVES, ends, ends)


def _of_a_brake(duty: BeltDuty, run: Run, drive_mass: float, s: Wording) -> Iterator[BeltEstimate]:
    """What matters only to stopping on a decline."""
    if duty.drives.drive_inertia is None:
        key = BeltKey.DRIVE_INERTIA
        usual = Quantity(drive_mass, MASS)
        text = f"We assumed a drive inertia of {s.show(usual, MASS)} at the belt, for the motor alone."
        twice: Values = {key: Quantity(2 * drive_mass, MASS)}
        yield BeltEstimate(key, text, usual, motion.DRIVE_MASS, {"At twice that, with a coupling and reducer": twice})
    material = duty.material
    if material and duty.full_section and duty.density is None and material.heaviest > material.lightest:
        text = f"We assumed a bulk density of {s.show(material.lightest)}, the low end for this material."
        heavy: Values = {BeltKey.DENSITY: material.heaviest, BeltKey.IDLER_SPACING: run.spacing}  # on the same idlers
        yield BeltEstimate(BeltKey.DENSITY, text, None, TYPICAL, {f"At {s.show(material.heaviest)}": heavy})


def estimates_of(duty: BeltDuty, run: Run, drive_mass: float, s: Wording) -> Iterator[BeltEstimate]:
    """Every estimate that this belt's pull and brake rest on."""
    friction = run.friction
    if not duty.is_new and (weights := blank_weights(duty, run)):
        yield weight_estimate(weights, s)
    if duty.on_idlers:
        yield from _of_iso(run) if friction.method is Method.ISO else _of_cema(run, s)
        if friction.extra_resistance is None:
            yield _accessories(run, s)
    elif friction.bed_friction is None:
        yield _bed_friction(friction.bed, s)
    if friction.skirt_length:
        yield from _skirts(duty, s)
    if duty.drives.efficiency is None:
        yield _efficiency()
    if duty.falls:
        yield from _of_a_brake(duty, run, drive_mass, s)


def declare(estimate: BeltEstimate, s: Working, held: Changes | None = None) -> None:
    """Put an estimate on the worksheet. `held` is kept through its trials, beside what the result has decided."""
    adverse = {words: {**(held or {}), **values} for words, values in estimate.adverse.items()}
    s.estimate(estimate.key, estimate.text, estimate.usual, estimate.source, adverse, estimate.milder)


def choose_weights(duty: BeltDuty, run: Run, s: Working) -> None:
    """Say the idlers' spacing if it was chosen and, on a new conveyor, what they and the belt weigh."""
    if duty.idler_spacing is None and duty.on_idlers:
        s.choose(BeltKey.IDLER_SPACING, "Idler spacing", s.show(run.spacing))
        s.decide({BeltKey.IDLER_SPACING: run.spacing})
    if duty.is_new:
        for key, weight in blank_weights(duty, run).items():
            s.choose(key, _WEIGHT_LABELS[key], s.show(weight))
            s.decide({key: weight})


def say_gaps(duty: BeltDuty, run: Run, s: Working) -> None:
    """Ask for what is known to be left out of the pull, and say where a method is rough."""
    friction = run.friction
    for key in missing_idlers(duty):
        s.ask(key, f"The {_WEIGHT_LABELS[key].lower()} is missing, so it counts as zero. Enter it, or the belt width.")
    is_short = duty.on_idlers and friction.method is Method.ISO and not within(80, run.length)
    if is_short and not (friction.coefficient or (run.width and friction.extra_resistance is None)):
        s.caution("The ISO length coefficient is only a rough guide under 80 m (262 ft).")
    if friction.skirt_length is None and (friction.skirt_depth or friction.skirt_factor):
        s.ask(BeltKey.SKIRT_LENGTH, "The skirt length is missing, so skirt drag is not counted.", Quantity(0, DISTANCE))
