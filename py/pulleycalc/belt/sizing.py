"""The width and speed of a belt that has a profile, and whether its load stays on."""

import math
from collections.abc import Callable, Iterable, Iterator
from functools import partial

from pulleycalc.methods import capacity, resistance
from pulleycalc.quantities.notation import listing
from pulleycalc.quantities.units import ANGLE, DISTANCE, Quantity, within
from pulleycalc.worksheet.fields import Missing
from pulleycalc.worksheet.guesses import Remedy
from pulleycalc.worksheet.wording import Wording
from pulleycalc.worksheet.working import Working

from .duty import BeltDuty, BeltKey
from .load_limits import LoadDuty, check_lumps, check_slope, slope_limit, worst_slope
from .loading import load_belt


def _load_duty(duty: BeltDuty) -> LoadDuty:
    return LoadDuty(
        belt_width=duty.belt_width,
        belt_speed=duty.belt_speed,
        capacity=duty.capacity,
        material=duty.material,
        density=duty.density,
        surcharge_angle=duty.surcharge_angle,
        trough_angle=duty.trough_angle,
        slopes=tuple(resistance.slope(section.lift, section.length) for section in duty.sections),
        # A belt that runs downhill is kept slow however long it is, since it has to be stopped.
        length=duty.length if sum(section.lift for section in duty.sections) >= 0 else 0.0,
        max_incline=duty.max_incline,
        lump_size=duty.lump_size,
        lump_share=duty.lump_share,
        method=duty.friction.method,
        metric=duty.metric,
        is_new=duty.is_new,
        is_unlisted=duty.is_unlisted,
    )


def _by_length(duty: BeltDuty, remedies: Callable[[], Iterable[Remedy]], s: Wording) -> Iterator[Remedy]:
    """A profile has no input for its slope. The lift is what the job asks for, so a section is made longer."""
    for proposed in remedies():
        changes = dict(proposed.inputs)
        limit = changes.pop(BeltKey.INCLINE, None)
        if not isinstance(limit, Quantity):
            yield proposed
            continue
        words = []
        for index, (length, lift) in enumerate(duty.sections):
            if (least := lift / math.sin(limit)) > length:  # so it slopes the same way, and more steeply
                longer = s.round_up(least, DISTANCE)
                changes |= duty.lengthened(index, longer)
                words.append(f"{duty.section_name(index)} {s.show(longer)} long")
        if words:
            yield Remedy(f"{proposed.text} For the same lift, make {listing(words)}.", changes)


def _less_steep(asked: LoadDuty, speed: float, s: Wording) -> Iterator[Remedy]:
    slope = worst_slope(asked, speed)
    if limit := slope_limit(asked, slope, speed):
        most = s.round_down(limit, ANGLE)
        changes = {BeltKey.INCLINE.value: Quantity(math.copysign(most, slope), ANGLE)}
        yield Remedy(f"Use an incline of {s.show(most)}.", changes)


def _check_unsized(duty: BeltDuty, s: Working) -> None:
    """What can be checked of a load whose cross-section is not known."""
    if duty.belt_speed is None:
        s.refuse(BeltKey.BELT_SPEED, Missing.VALUE)
    asked = _load_duty(duty)
    if within(abs(asked.incline), capacity.STEEPEST):  # a steeper one is not rated at all
        check_slope(asked, duty.belt_speed, s)
        if not s.ok:
            s.propose_later(partial(_less_steep, asked, duty.belt_speed, s))
    if duty.lump_size and duty.belt_width:
        check_lumps(asked, duty.belt_width, s)


def _size(duty: BeltDuty, s: Working) -> tuple[BeltDuty, Quantity | None] | None:
    if not ((duty.material or duty.density) and duty.capacity and duty.on_idlers):
        _check_unsized(duty, s)
        return duty, None
    loading = load_belt(_load_duty(duty), s, is_the_answer=False)
    if loading is None:
        return None
    if duty.belt_width is None:
        s.choose(BeltKey.BELT_WIDTH, "Belt width", s.size(loading.belt_width))
    if duty.belt_speed is None:
        s.choose(BeltKey.BELT_SPEED, "Belt speed", s.show(loading.belt_speed))
    sized = duty._replace(
        belt_width=loading.belt_width,
        belt_speed=loading.belt_speed,
        trough_angle=loading.trough_angle,
        full_section=loading.area * loading.on_the_slope,
    )
    return sized, loading.fill


def size_for_load(duty: BeltDuty, s: Working) -> tuple[BeltDuty, Quantity | None] | None:
    """The duty with its width and speed, and how full the belt is. None if no belt carries the load."""
    earlier = len(s.result.proposed)
    sized = _size(duty, s)
    s.result.proposed[earlier:] = [partial(_by_length, duty, each, s) for each in s.result.proposed[earlier:]]
    return sized
