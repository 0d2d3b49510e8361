"""What a material allows of a belt: its slope, its speed, and the width that its lumps need."""

from typing import NamedTuple

from pulleycalc.methods import capacity
from pulleycalc.methods.materials import TYPICAL, Material
from pulleycalc.quantities.notation import in_sentence, rounded
from pulleycalc.quantities.units import ANGLE, DEGREE, LENGTH, PERCENT, SPEED, Quantity, same, within
from pulleycalc.worksheet.guesses import FAR_BELOW
from pulleycalc.worksheet.working import Working

from .duty import BeltKey, Method

USUAL_TROUGH = Quantity(35 * DEGREE, ANGLE, "λ")
USUAL_SURCHARGE = Quantity(20 * DEGREE, ANGLE, "θ")
_USUAL_LUMP_SHARE = Quantity(0.1, PERCENT)
_SAFE_SLOPE = 10 * DEGREE  # every listed material climbs this
_FAR_FASTER = 2.5  # times the usual speed
_FAR_STEEPER = 5 * DEGREE
_UNKNOWN_SCORES = (3, 3)  # an unnamed material is run no faster than gravel


class LoadDuty(NamedTuple):
    belt_width: Quantity | None  # chosen if None, and so is the speed
    belt_speed: Quantity | None
    capacity: Quantity | None = None
    material: Material | None = None
    density: Quantity | None = None  # this and the surcharge angle replace the material's
    surcharge_angle: Quantity | None = None
    trough_angle: Quantity | None = None
    center_roll: Quantity | None = None
    slopes: tuple[float, ...] = ()  # negative downhill
    length: float = 0.0  # a long belt may run faster
    max_incline: Quantity | None = None  # in place of the material's
    lump_size: Quantity | None = None
    lump_share: Quantity | None = None
    method: Method = Method.ISO
    metric: bool = True
    is_new: bool = False  # its idlers are ours to choose, even if its width is given
    is_unlisted: bool = False  # its material has a name, which is not in the catalog

    @property
    def incline(self) -> float:
        """The steepest slope, up or down."""
        return max(self.slopes, key=lambda slope: (abs(slope), -slope), default=0.0)

    @property
    def surcharge(self) -> Quantity:
        return self.surcharge_angle or (self.material.surcharge_angle if self.material else USUAL_SURCHARGE)

    @property
    def lump_ratio(self) -> float:
        """The belt's least width, over its largest lump."""
        return capacity.lump_ratio(self.surcharge, _USUAL_LUMP_SHARE if self.lump_share is None else self.lump_share)


def slope_limit(duty: LoadDuty, slope: float, speed: float) -> float | None:
    """The steepest that the load stays on, in the direction of this slope. None if nothing says."""
    if duty.max_incline or duty.material is None:
        return duty.max_incline
    return capacity.steepest_slope(duty.material.steepest, speed, slope < 0)


def worst_slope(duty: LoadDuty, speed: float) -> float:
    """The one that is nearest its limit. A load holds less well downhill, so it may not be the steepest."""
    return max(duty.slopes, key=lambda slope: abs(slope) / (slope_limit(duty, slope, speed) or 1), default=0.0)


def holds_on(duty: LoadDuty, speed: float) -> bool:
    """Whether the load stays on every slope at this speed, as far as we know."""
    slope = worst_slope(duty, speed)
    return within(abs(slope), slope_limit(duty, slope, speed) or abs(slope))


def _ask_about_the_slope(duty: LoadDuty, slope: float, s: Working) -> None:
    text = f"Will the load stay on an incline of {s.show(slope, ANGLE)}? We assumed that it does not slide or roll."
    if duty.density and not duty.is_unlisted:
        s.ask(BeltKey.MATERIAL, text)
    else:
        s.ask(BeltKey.MAX_INCLINE, text, s.round_up(slope, ANGLE))


def check_slope(duty: LoadDuty, speed: float, s: Working) -> None:
    """Check the slope against the limit that is given, or else the material's. With neither, ask."""
    slope = worst_slope(duty, speed)
    limit = slope_limit(duty, slope, speed)
    if not slope:
        return
    if limit is None:
        if not within(abs(slope), _SAFE_SLOPE):
            _ask_about_the_slope(duty, abs(slope), s)
        return
    if material := duty.material:
        name = in_sentence(material.name)
        listed = s.look_up("δ_max", f"Maximum incline for {name}", material.steepest, ANGLE, TYPICAL)
        if not (duty.max_incline or same(limit, listed)):
            s.look_up("δ_max", "Maximum incline on a fast or downhill belt", limit, ANGLE, capacity.SLOPES)
        if duty.max_incline and abs(slope) > listed + _FAR_STEEPER:
            usual = f"The usual limit for {name} is {s.show(listed)}"
            s.ask(BeltKey.MAX_INCLINE, f"{usual}. At {s.show(abs(slope), ANGLE)} test it first, or use a cleated belt.")
    fault = "The {demand} incline is too steep for this load. The maximum is {limit}."
    s.check("slope", "Incline", abs(slope), limit, ANGLE, fault=fault)


def check_lumps(duty: LoadDuty, width: float, s: Working) -> None:
    """Check the largest lump, or say how large it may be."""
    largest = width / duty.lump_ratio
    if not duty.lump_size:
        s.note(f"This belt takes lumps up to {s.show(rounded(largest, LENGTH, s.units, up=False, figures=2))}.")
        return
    limit = s.look_up("a_max", "Largest lump for this belt", largest, LENGTH, capacity.LUMPS)
    fault = "The {demand} lumps are too big for this belt. The maximum is {limit}."
    s.check("lump-size", "Lump size", duty.lump_size, limit, LENGTH, fault=fault)
    if duty.lump_share is None:
        adverse = {"If it is all lumps": Quantity(1, PERCENT)}
        text = "We assumed that the load is 10 % lumps, and the rest fines."
        s.estimate(BeltKey.LUMP_SHARE, text, _USUAL_LUMP_SHARE, capacity.LUMPS, adverse)


def usual_speed(duty: LoadDuty, width: float, unknown: tuple[int, int] = _UNKNOWN_SCORES) -> float:
    """The fastest that is usual for this material, on a belt this wide and this long."""
    abrasion, size_score = (duty.material.abrasion, duty.material.size_score) if duty.material else unknown
    return capacity.speed_for_duty(capacity.highest_speed(width, abrasion + size_score), width, duty.length, size_score)


def check_speed(duty: LoadDuty, width: float, speed: float, s: Working) -> None:
    """Caution against a belt that is faster than is usual."""
    highest = usual_speed(duty, width, unknown=(0, 1))
    if not within(speed, highest):
        name = in_sentence(duty.material.name) if duty.material else "any material"
        usual = s.show(rounded(highest, SPEED, s.units, up=False, figures=2))
        text = f"At {s.show(speed, SPEED)}, the belt is fast for {name}. "
        text += f"At this width, expect wear, dust and spillage above {usual}."
        if duty.capacity and speed > _FAR_FASTER * highest:
            s.ask(BeltKey.BELT_SPEED, text)
        else:
            s.caution(text)


def doubt_material(duty: LoadDuty, s: Working) -> None:
    """Ask about a density or a surcharge angle that makes the belt hold far more than the catalog's would."""
    material = duty.material
    if material is None:
        return
    figures = (
        (BeltKey.DENSITY, "density", duty.density, material.heaviest),
        (BeltKey.SURCHARGE_ANGLE, "surcharge angle", duty.surcharge_angle, material.surcharge_angle),
    )
    for key, name, given, listed in figures:
        # Five degrees is one step of the usual table of angles, which is more than a third of the smallest.
        if given and FAR_BELOW * given > listed + (_FAR_STEEPER if given.dimension is ANGLE else 0):
            usual = f"{s.show(listed)} of {in_sentence(material.name)}"
            s.ask(key, f"Your {name} is far above the {usual}, so the belt may hold less than this says.")
