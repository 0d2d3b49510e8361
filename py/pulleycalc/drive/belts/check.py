"""Hold a V-belt drive against its service. Nothing here changes a size."""

from typing import NamedTuple

from pulleycalc.methods import belt_sections, drive, sheaves, v_belt, v_belt_rating
from pulleycalc.methods.belt_sections import Section
from pulleycalc.methods.v_belt_rating import FITS, OPTIBELT, TABLE_SPEED, Fit
from pulleycalc.quantities.units import (
    ANGLE,
    FREQUENCY,
    LENGTH,
    NUMBER,
    POWER,
    RPM,
    SPEED,
    Quantity,
    same,
    within,
)
from pulleycalc.worksheet.fields import Named
from pulleycalc.worksheet.working import Scratch, Working

from .spec import BeltService, VBeltKey, VBelts, outside_diameter

_SAID_WITH_AN = ("A", "SP", "XP", "8V")
_MOST_OVER_OURS = 1.8  # times. The best brands are about half as much again


class Rated(NamedTuple):
    """What one belt carries on a drive, and how many it needs."""

    speed: float  # the belt's
    arc: float
    arc_factor: float  # with the V-flat factor, on a flat pulley
    rating: float  # of one belt, corrected
    design_power: float
    belts: int


def a_belt(name: str) -> str:
    """A section or a belt's number as it is said: `a B73`, but `an A46`."""
    return f"{'an' if name.startswith(_SAID_WITH_AN) else 'a'} {name}"


def small_rpm(belts: VBelts, service: BeltService) -> Quantity:
    """The small sheave's speed."""
    return Quantity(service.rpm / belts.ratio if belts.is_speed_up else service.rpm, RPM, "n_s")


def fitted_rating(belts: VBelts, fit: Fit, speed: float, arc_factor: float, work: Scratch) -> float:
    """One belt's rating by our fits, corrected for ratio, wrap and length. Zero if it can carry nothing."""
    constants = fit.pull, fit.bending, fit.flinging, fit.fatigue
    basic = work.step(v_belt_rating.basic_rating, speed, belts.small, *constants, TABLE_SPEED)
    if basic <= 0:
        return 0.0
    factor = v_belt_rating.add_on_factor(fit.add_on, belts.large / belts.small)
    factor = work.look_up("a", "Factor for the ratio", factor, NUMBER, FITS)
    added = work.step(v_belt_rating.ratio_add_on, factor, fit.bending, speed, belts.small)
    for_length = work.step(v_belt_rating.length_factor, fit.length_slope, belts.length, fit.length)
    return max(work.step(v_belt_rating.corrected_rating, basic, added, arc_factor, for_length), 0.0)


def cannot_carry(section: Section, speed: float) -> str:
    """Why a belt has no rating at all."""
    cause = "it runs too fast" if speed > v_belt_rating.CLASSICAL_TOP_SPEED else "the small sheave is too small"
    return f"A{a_belt(section.name)[1:]} belt can carry no power here, because {cause}."


def rate(belts: VBelts, service: BeltService, arc: float, work: Scratch, on_flat: float | None = None) -> Rated | None:
    """Rate one belt, and count the belts that are needed. None, with the reason in `work`, if it has no rating.

    `on_flat` is the V-flat factor, if the large pulley is flat.
    """
    name = belts.section.name
    fit = v_belt_rating.fit(name)
    speed = work.step(drive.belt_speed, belts.small, small_rpm(belts, service), label="V-belt speed")
    arc_factor = work.step(v_belt_rating.arc_factor, arc)
    rating: float | None = service.own_rating
    if rating is None:
        if fit is None:
            work.refuse(VBeltKey.BELT_RATING, f"We have no rating for {name} belts. Enter the manufacturer’s.")
        rating = fitted_rating(belts, fit, speed, arc_factor, work)
    if not rating:
        work.no_answer(cannot_carry(belts.section, speed))
        return None
    if on_flat:
        rating = work.step(v_belt.factored_power, on_flat, rating)
        arc_factor = Quantity(on_flat * arc_factor, NUMBER, "K_f")
    design_power = work.step(v_belt.design_power, service.service_factor, service.power)
    needed = work.step(v_belt_rating.belts_needed, design_power, rating)
    return Rated(speed, arc, arc_factor, rating, design_power, v_belt_rating.whole_belts(needed))


def top_speed(section: Section) -> float:
    """The fastest that a belt of this section may run."""
    return v_belt_rating.WEDGE_TOP_SPEED if section.wedge else v_belt_rating.CLASSICAL_TOP_SPEED


def as_nema_measures(section: Section, diameter: float) -> float:
    """A motor's sheave goes by its outside diameter for wedge belts, and otherwise by its datum diameter."""
    return outside_diameter(section, diameter) if section.wedge else diameter


def _check_motor_sheave(belts: VBelts, service: BeltService, s: Working) -> None:
    diameter = as_nema_measures(belts.section, belts.driver)
    least = service.least_motor_sheave
    if least is None:
        nema = sheaves.least_on_motor(service.power, service.rpm, belts.section)
        if nema is None:
            return
        if not nema.is_listed:
            if not within(nema.diameter, diameter):
                like = f"NEMA’s minimum for a motor like it is {s.show(nema.diameter, LENGTH)}."
                s.caution(f"The motor sheave may be too small. {like} Ask the motor’s manufacturer.")
            return
        least = s.look_up("d_m", "Minimum sheave on the motor", nema.diameter, LENGTH, sheaves.NEMA)
    if least:
        fault = "The {limit} sheave pulls too hard on the motor’s bearings. The minimum for this motor is {demand}."
        s.check("motor-sheave", "Motor sheave", least, diameter, LENGTH, fault=fault, is_minimum=True)


def doubt_rating(belts: VBelts, speed: float, s: Working, key: Named, question: str) -> None:
    """Outside the tables that were fitted, only the manufacturer can say. `key` is the input for their figure."""
    name = belts.section.name
    fit = v_belt_rating.fit(name)
    assert fit
    if not fit.smallest <= belts.small <= fit.largest:
        if within(belts.section.least_sheave, belts.small):  # or it fails already
            ends = (s.show(s.round_down(fit.smallest / 0.99, LENGTH)), s.show(s.round_up(fit.largest / 1.01, LENGTH)))
            s.ask(key, f"Our {name} ratings cover small sheaves of {ends[0]} to {ends[1]}. {question}")
    elif speed > v_belt_rating.FITTED_TOP_SPEED and belts.section.family == "narrow":
        s.ask(key, f"Our {name} ratings end at {s.show(v_belt_rating.FITTED_TOP_SPEED, SPEED)}. {question}")


def doubt_own_rating(belts: VBelts, service: BeltService, rated: Rated, s: Working, key: Named) -> None:
    """Ask about a rating that is far above ours, which may be the whole drive's. `key` confirms it."""
    fit = v_belt_rating.fit(belts.section.name)
    if service.own_rating is None or fit is None:
        return
    ours = fitted_rating(belts, fit, rated.speed, v_belt_rating.arc_factor(rated.arc), Scratch())
    if ours and service.own_rating > _MOST_OVER_OURS * ours:
        text = f"You entered {s.show(service.own_rating)} for one belt, and we rate it at {s.show(ours, POWER)}."
        s.ask(key, f"{text} Is yours the manufacturer’s figure for one belt, and not for the whole drive?", "yes")


def check_belt_speed(section: Section, speed: float, s: Working) -> None:
    """Check the belt against the top speed of its kind."""
    fastest = s.look_up("v_max", "Maximum V-belt speed", top_speed(section), SPEED, OPTIBELT)
    fault = "The V-belts run too fast. Their speed is {demand}, and the limit is {limit}."
    s.check("v-belt-speed", "V-belt speed", speed, fastest, SPEED, "Use smaller sheaves.", fault)


def check_power(belts: VBelts, service: BeltService, rated: Rated, s: Working) -> None:
    """The checks that take the motor's power: the number of belts, their speed and flexing, and the motor's sheave."""
    fault = "The V-belts are overloaded. They can carry {limit}, and need {demand} with the service factor."
    s.check(
        "belt-power",
        "V-belt power, with service factor",
        rated.design_power,
        belts.belts * rated.rating,
        POWER,
        fault=fault,
    )
    check_belt_speed(belts.section, rated.speed, s)
    flexing = s.step(v_belt_rating.flexing, rated.speed, belts.length)
    fault = "The V-belts would overheat. They bend at {demand}, and the limit is {limit}."
    s.check("flexing", "V-belt flexing", flexing, v_belt_rating.MOST_FLEXING, FREQUENCY, "Lengthen the centers.", fault)
    _check_motor_sheave(belts, service, s)
    if service.own_rating is None:
        question = "What does the manufacturer rate one belt at on this drive?"
        doubt_rating(belts, rated.speed, s, VBeltKey.BELT_RATING, question)
    if rated.speed > v_belt_rating.BALANCE_SPEED:
        s.caution(f"At {s.show(rated.speed, SPEED)}, order the sheaves balanced in two planes.")


def _too_small(section: Section, line: str, is_as_typed: bool) -> str:
    """The fault of a small sheave. If it is rated on another line than the one typed, that line is named."""
    too_small = f"sheave is too small for {a_belt(section.name)} belt."
    if is_as_typed:
        return f"The {{limit}} {too_small} The minimum is {{demand}}."
    return f"The {too_small} Its {line} diameter is {{limit}}, and the minimum is {{demand}}."


def check_least_sheave(s: Working, section: Section, datum: float, outside: float, typed: float) -> None:
    """Check the small sheave against the minimum for its belt. `typed` is the diameter that the user knows it by."""
    line, diameter = ("outside", outside) if section.least_is_outside else ("datum", datum)
    # There is one minimum on the page: the belt's own catalog's, unless only the smaller metric one is met.
    usual = section.usual_least_sheave
    is_let_off = within(section.least_sheave, diameter) and not within(usual, diameter)
    size, source = (
        (section.least_sheave, belt_sections.LEAST_SHEAVE_METRIC) if is_let_off else (usual, section.least_source)
    )
    least = s.look_up("d_min", f"Minimum {line} diameter for {section.name} belts", size, LENGTH, source)
    fault = _too_small(section, line, same(diameter, typed))
    label = "Sheave diameter" if same(diameter, typed) else f"Sheave diameter ({line})"
    if is_let_off:
        label += " (by the metric minimum)"
    if not s.check("least-sheave", label, least, diameter, LENGTH, fault=fault, is_minimum=True).ok:
        s.point_the_way("Use a larger sheave, or a smaller belt section.")
    elif is_let_off:
        s.caution(
            f"The small sheave’s {line} diameter is under the {s.show(usual, LENGTH)} that US catalogs call for. "
            f"It passes by the metric minimum of {s.show(least)}, but expect shorter belt life."
        )


def check_wrap(s: Working, arc: float) -> None:
    """Check that the belt wraps enough of the small sheave to be rated."""
    least = s.look_up("θ_min", "Minimum belt wrap", v_belt.LEAST_ARC, ANGLE, v_belt.DRIVE_FACTORS)
    fix = "Lengthen the centers, or use a smaller ratio."
    fault = "The belt wraps only {limit} of the small sheave. It needs {demand}."
    s.check("least-arc", "Belt wrap", least, arc, ANGLE, fix, fault, is_minimum=True)


def check_rim_speed(s: Working, outside: float, rpm: float, allowed: float) -> None:
    """Check the speed of the small sheave's rim, which is the faster of the two."""
    fix = "Slow the drive, or use sheaves that are rated for its speed."
    fault = "The sheaves run too fast. The rim speed is {demand}, and the limit is {limit}."
    s.check("rim-speed", "Rim speed", drive.belt_speed(outside, rpm), allowed, SPEED, fix, fault)


def check_belts(belts: VBelts, service: BeltService, s: Working) -> Rated | None:
    """Make every check of a drive on stock sheaves, but for the speed that it gives. None if it has no rating."""
    section = belts.section
    outside = outside_diameter(section, belts.small)
    arc = s.step(v_belt.arc, belts.large, belts.small, belts.centers, label="V-belt wrap (π is 180°)")
    check_least_sheave(s, section, belts.small, outside, belts.small)
    check_wrap(s, arc)
    check_rim_speed(s, outside, small_rpm(belts, service), service.rim_speed)
    rated = rate(belts, service, arc, s)
    if rated:
        check_power(belts, service, rated, s)
    return rated
