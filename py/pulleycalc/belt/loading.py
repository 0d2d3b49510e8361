"""The load on a belt: the width and speed that carry it, and whether it stays on."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from pulleycalc.drawings.cross_section import CrossSection, draw_cross_section
from pulleycalc.methods import capacity
from pulleycalc.methods.materials import TYPICAL
from pulleycalc.quantities.notation import in_sentence, listing, percent, with_article
from pulleycalc.quantities.units import (
    ANGLE,
    AREA,
    DEGREE,
    DENSITY,
    FLOW,
    FOOT,
    INCH,
    LENGTH,
    MM,
    NUMBER,
    SPEED,
    Quantity,
    same,
    within,
)
from pulleycalc.worksheet.fields import Missing, Named
from pulleycalc.worksheet.guesses import Remedy, remedy
from pulleycalc.worksheet.sources import CEMA, ISO, Source
from pulleycalc.worksheet.working import Scratch, Working, unseen

from .duty import BeltKey, Method
from .load_limits import (
    USUAL_SURCHARGE,
    USUAL_TROUGH,
    LoadDuty,
    check_lumps,
    check_slope,
    check_speed,
    doubt_material,
    holds_on,
    slope_limit,
    usual_speed,
    worst_slope,
)

_SHALLOW_TROUGH = Quantity(20 * DEGREE, ANGLE, "λ")
_LEAST_SURCHARGE = Quantity(5 * DEGREE, ANGLE, "θ")
_CHOSEN = Source("Assumed", "", "We pick the width and speed from an Indian standard (IS 11592), not from CEMA.")

_USUAL = Source("Assumed", "the usual troughing idler")

# By whether the series is metric.
WIDTHS = {
    True: [MM * each for each in (400, 500, 650, 800, 1000, 1200, 1400, 1600, 1800, 2000, 2200, 2400)],
    False: [INCH * each for each in (18, 24, 30, 36, 42, 48, 54, 60, 72, 84, 96)],
}
_SPEEDS = {
    True: [1.0, 1.25, 1.4, 1.6, 1.8, 2.0, 2.25, 2.5, 2.8, 3.0, 3.15, 3.5, 4.0, 4.5, 5.0, 5.6, 6.3, 7.1, 7.5],
    False: [FOOT / 60 * each for each in (*range(200, 1000, 50), *range(1000, 1500, 100))],
}
_HEAVY_BELT = 1550 * MM  # and wider, which has a feeder to keep its load even


class LoadedBelt(NamedTuple):
    belt_width: Quantity
    belt_speed: Quantity
    area: Quantity
    capacity: Quantity  # of the full cross-section
    fill: Quantity | None
    trough_angle: Quantity
    on_the_slope: float  # the share of the cross-section that stands there


class _Load(NamedTuple):
    """A duty with its blanks filled in: all that does not depend on the width or the speed."""

    duty: LoadDuty
    density: float
    surcharge_angle: float
    trough_angle: Quantity
    incline: float
    factor: float  # for the incline


class _Areas(NamedTuple):
    section: CrossSection
    heap: float
    full: float


def _filled_in(duty: LoadDuty, s: Scratch) -> _Load:
    density: float | None = duty.density
    surcharge: float | None = duty.surcharge_angle
    if material := duty.material:
        name = in_sentence(material.name)
        density = density or s.look_up("ρ", f"Bulk density of {name}, low end", material.lightest, DENSITY, TYPICAL)
        surcharge = surcharge or s.look_up("θ", "Surcharge angle", material.surcharge_angle, ANGLE, TYPICAL)
    assert density
    surcharge = surcharge or USUAL_SURCHARGE
    trough = USUAL_TROUGH if duty.trough_angle is None else duty.trough_angle
    incline = duty.incline
    factor: float = Quantity(1, NUMBER, "k")
    if incline:
        factor = s.look_up("k", "Incline factor", capacity.incline_factor(incline) or 0, NUMBER, capacity.INCLINES)
        # The table takes no account of the heap, which is all that a flat belt carries.
        if not trough and (left := capacity.heap_left(incline, surcharge)) < factor:
            factor = s.look_up("k", "Incline factor for a flat belt", left, NUMBER, capacity.SLUMP)
    return _Load(duty, density, surcharge, trough, incline, factor)


def _areas(load: _Load, width: float, s: Scratch) -> _Areas:
    duty = load.duty
    trough = load.trough_angle
    cema = duty.method is Method.CEMA
    edge = s.look_up("e", "Edge distance", capacity.edge_distance(width, cema), LENGTH, CEMA if cema else ISO)
    loaded = s.step(capacity.loaded_width, width, edge)
    roll: float | None = duty.center_roll
    if roll is None:
        roll = s.look_up("l_3", "Center roll", capacity.center_roll(width, cema), LENGTH, capacity.ROLLS)
    section = CrossSection(width, loaded, roll, trough, load.surcharge_angle, duty.method)
    roll = min(roll, loaded)  # a load that does not reach the wing rolls lies flat
    top = s.step(capacity.top_width, loaded, roll, trough)
    heap = s.step(capacity.HEAPS[duty.method], top, load.surcharge_angle)
    in_trough = s.step(capacity.trough_area, loaded, roll, top, trough)
    return _Areas(section, heap, s.step(capacity.full_area, heap, in_trough))


def _full_at(load: _Load, width: float, speed: float) -> float:
    return capacity.full_capacity(_areas(load, width, Scratch()).full, speed, load.factor, load.density)


def _round_speeds(load: _Load, width: float) -> list[float]:
    """Those that suit the material on this belt and its slopes, from the slowest."""
    duty = load.duty
    highest = usual_speed(duty, width)
    speeds = [speed for speed in _SPEEDS[duty.metric] if within(speed, highest)]
    if holds_on(duty, speeds[-1]):
        return speeds
    return [speed for speed in speeds if holds_on(duty, speed)] or speeds  # if none holds, the check says so


def _fill_to_aim_at(width: float, is_unhurried: bool) -> float:
    """Where the speed is ours to choose, the belt is not to run flat out: 70 % full rather than 90, or 85 if heavy."""
    most = capacity.design_fill(width)
    if not is_unhurried:
        return most
    return 0.85 if width > _HEAVY_BELT else most * 7 / 9


def _choose(load: _Load, width: float | None, speed: float | None) -> tuple[float, float] | None:
    """The narrowest belt that carries the load, and the slowest speed on it. What is given is kept."""
    duty = load.duty
    if width:
        widths = [width]
    else:
        least = max((duty.lump_size or 0) * duty.lump_ratio, duty.center_roll or 0)
        widths = [each for each in WIDTHS[duty.metric] if within(least, each)]
    for is_unhurried in (False,) if speed else (True, False):
        for each in widths:
            needed = (duty.capacity or 0) / (_fill_to_aim_at(each, is_unhurried) * _full_at(load, each, 1))
            speeds = [speed] if speed else _round_speeds(load, each)
            if within(needed, speeds[-1]):
                return each, next(fast for fast in speeds if within(needed, fast))
    return None


def _width_and_speed(load: _Load, s: Working) -> tuple[Quantity, Quantity] | None:
    width = load.duty.belt_width
    speed = load.duty.belt_speed
    if width and speed:
        return width, speed
    chosen = _choose(load, width, speed)
    if chosen is None and width:
        chosen = width, _round_speeds(load, width)[-1]  # the checks then say how far short it falls
    if chosen is None:
        return None
    return (
        width or s.look_up("w", "Belt width, chosen", chosen[0], LENGTH, _CHOSEN),
        speed or s.look_up("v", "Belt speed, chosen", chosen[1], SPEED, _CHOSEN),
    )


def _check_fill(load: _Load, loading: LoadedBelt, areas: _Areas, s: Working) -> None:
    duty = load.duty
    # The table of incline factors can flatter a shallow trough, or a load that heaps little.
    left = 1 - areas.heap / areas.full * (1 - capacity.heap_left(load.incline, load.surcharge_angle))
    slumped = left / load.factor
    if slumped < (loading.fill or 0.95) and within(loading.fill or 0, 1):
        holds = s.show(s.round_down(slumped * loading.capacity, FLOW))
        s.caution(f"The load may slump on this incline. The belt would then carry only {holds}.")
    if duty.capacity is None or loading.fill is None:
        return
    fault = "The belt is too small for {demand}. It carries {limit} when full."
    if not s.check("fill", "Belt capacity", duty.capacity, loading.capacity, FLOW, fault=fault, is_minimum=True).ok:
        return
    most = capacity.design_fill(loading.belt_width)
    if not within(loading.fill, most):
        s.caution(f"The belt is over {percent(most)} full, so a surge may spill.")


def _say_blanks(duty: LoadDuty, loading: LoadedBelt, s: Working) -> None:
    """What was selected, and what was estimated."""
    if duty.belt_width is None:
        s.decide({BeltKey.BELT_WIDTH: loading.belt_width})
    if duty.belt_speed is None:
        s.decide({BeltKey.BELT_SPEED: loading.belt_speed})
    if duty.trough_angle is None and (duty.is_new or duty.belt_width is None):
        s.choose(BeltKey.TROUGH_ANGLE, "Trough angle", "35°")
        s.decide({BeltKey.TROUGH_ANGLE: USUAL_TROUGH})
    elif duty.trough_angle is None:
        text = "We assumed a trough angle of 35°."
        s.estimate(BeltKey.TROUGH_ANGLE, text, USUAL_TROUGH, _USUAL, adverse={"At 20°": _SHALLOW_TROUGH})
    if duty.material or duty.surcharge_angle:
        return
    text = "We assumed a surcharge angle of 20°."
    if duty.capacity is None:  # with no load to check, a trial has nothing to fail
        flatter = "A free-flowing material lies flatter, and the belt carries less."
        s.ask(BeltKey.SURCHARGE_ANGLE, f"{text} {flatter}", USUAL_SURCHARGE)
    else:
        adverse = {"At 5°, for a free-flowing material": _LEAST_SURCHARGE}
        s.estimate(BeltKey.SURCHARGE_ANGLE, text, USUAL_SURCHARGE, TYPICAL, adverse)


def _say_if_lumps_govern(load: _Load, width: float, s: Working) -> None:
    duty = load.duty
    if duty.lump_size and duty.belt_width is None:
        without = _choose(load._replace(duty=duty._replace(lump_size=None)), None, duty.belt_speed)
        if without and without[0] < width:
            s.note(f"The lumps set the width. The capacity alone needs {with_article(f'{s.size(without[0])} belt')}.")


def _say(load: _Load, loading: LoadedBelt, s: Working) -> None:
    duty = load.duty
    belt = f"{s.size(loading.belt_width)} belt at {s.show(loading.belt_speed)}"
    what = in_sentence(duty.material.name) if duty.material else "this material"
    trough = f"in {with_article(s.show(load.trough_angle))} trough" if load.trough_angle else "on a flat belt"
    slope = f"at {s.show(load.incline, ANGLE)}" if load.incline else "on the level"
    if duty.capacity is None or loading.fill is None:
        most = capacity.design_fill(loading.belt_width)
        full, design = (s.show(s.round_down(share * loading.capacity, FLOW)) for share in (1, most))
        sentence = f"The {belt} carries {full} when full."
        then = f"Plan on {design}, which is {percent(most)} full. That is for {what} {trough}, {slope}."
    else:
        fill = f"{percent(loading.fill)} full"
        is_given = duty.belt_width and duty.belt_speed
        sentence = f"The {belt} runs {fill}." if is_given else f"Use {with_article(belt)}. It runs {fill}."
        then = f"That is for {s.show(duty.capacity)} of {what} {trough}, {slope}."
    s.answer(sentence, f"The {belt}", then)


def _other_sizes(load: _Load, width: Quantity | None, speed: Quantity | None) -> Iterator[dict[Named, Quantity]]:
    """The least change first: none, the speed, the width, then both."""
    yield {}
    for kept in ((width, None), (None, speed), (None, None)):
        if chosen := _choose(load, *kept):
            changes: dict[Named, Quantity] = {}
            if not (width and same(chosen[0], width)):
                changes[BeltKey.BELT_WIDTH] = Quantity(chosen[0], LENGTH)
            if not (speed and same(chosen[1], speed)):
                changes[BeltKey.BELT_SPEED] = Quantity(chosen[1], SPEED)
            yield changes


def _slopes_to_try(duty: LoadDuty, speed: float, s: Working) -> Iterator[Quantity | None]:
    """None, for the slope as it is, and then the steepest that the load stays on."""
    yield None
    slope = worst_slope(duty, speed)
    if (limit := slope_limit(duty, slope, speed)) and limit < abs(slope):
        yield Quantity(math.copysign(s.round_down(limit, ANGLE), slope), ANGLE)


def _carries(duty: LoadDuty) -> bool:
    work = unseen()
    load_belt(duty, work)
    return work.ok


def _remedies(load: _Load, s: Working) -> Iterator[Remedy]:
    """Each change of width, speed and slope that carries the load."""
    duty = load.duty
    for slope in _slopes_to_try(duty, duty.belt_speed or 0, s):
        sloped = duty._replace(slopes=(slope,)) if slope else duty
        for changes in _other_sizes(_filled_in(sloped, Scratch()), duty.belt_width, duty.belt_speed):
            width = changes.get(BeltKey.BELT_WIDTH)
            speed = changes.get(BeltKey.BELT_SPEED)
            words = [with_article(f"{s.size(width)} belt")] if width else []
            if speed:
                words.append(f"a speed of {s.show(speed)}")
            if slope:
                words.append(f"an incline of {s.show(abs(slope), ANGLE)}")
                changes[BeltKey.INCLINE] = slope
            tried = sloped._replace(belt_width=width or duty.belt_width, belt_speed=speed or duty.belt_speed)
            if changes and _carries(tried):
                yield remedy(f"Use {listing(words)}.", changes)


def _is_rated(duty: LoadDuty, s: Working) -> bool:
    if duty.material is None and duty.density is None:
        s.refuse(BeltKey.MATERIAL, Missing.VALUE)
    if duty.capacity is None and not (duty.belt_width and duty.belt_speed):
        s.refuse(BeltKey.CAPACITY, Missing.VALUE)
    if duty.belt_width and duty.center_roll:
        s.refuse_if_above(BeltKey.CENTER_ROLL, duty.center_roll, duty.belt_width, "the belt width")
    if duty.belt_width and not within(capacity.NARROWEST, duty.belt_width):
        s.no_answer("This belt is too narrow to rate. Bulk ratings start at 12 in (300 mm).")
    elif not within(abs(duty.incline), capacity.STEEPEST):
        s.no_answer(
            "An incline over 30° is too steep for a smooth belt. It needs cleats or pockets, which are not rated here."
        )
    else:
        return True
    return False


def load_belt(duty: LoadDuty, s: Working, is_the_answer: bool = True) -> LoadedBelt | None:
    """Choose the width and the speed where they are not given, and check the load on that belt."""
    if not _is_rated(duty, s):
        return None
    load = _filled_in(duty, s)
    if not load.trough_angle and within(load.surcharge_angle, abs(load.incline)):
        heap = s.show(load.surcharge_angle, ANGLE)
        s.no_answer(
            f"This load runs off a flat belt on this incline. It heaps at only {heap}, so use troughing idlers."
        )
        return None
    chosen = _width_and_speed(load, s)
    if chosen is None:
        widest = WIDTHS[duty.metric][-1]
        lumpy = not within((duty.lump_size or 0) * duty.lump_ratio, widest)
        cause = (
            "takes lumps this big"
            if lumpy
            else f"carries this load at {'this' if duty.belt_speed else 'a normal'} speed"
        )
        s.no_answer(f"No standard belt up to {s.size(widest)} {cause}.")
        s.propose_later(lambda: _remedies(load, s))
        return None
    width, speed = chosen
    areas = _areas(load, width, s)
    full = s.step(capacity.full_capacity, areas.full, speed, load.factor, load.density)
    fill = None if duty.capacity is None else s.step(capacity.fill, duty.capacity, full)
    loading = LoadedBelt(width, speed, Quantity(areas.full, AREA, "A"), full, fill, load.trough_angle, load.factor)

    earlier = len(s.checks)
    _check_fill(load, loading, areas, s)
    _say_blanks(duty, loading, s)
    check_slope(duty, speed, s)
    check_lumps(duty, width, s)
    _say_if_lumps_govern(load, width, s)
    check_speed(duty, width, speed, s)
    doubt_material(duty, s)
    if is_the_answer:  # and not the first step of a conveyor
        _say(load, loading, s)
    if not all(check.ok for check in s.checks[earlier:]):
        s.propose_later(lambda: _remedies(load, s))
    s.draw(lambda: draw_cross_section(s.units, areas.section, fill))
    return loading
