"""The bending stress in a drum pulley's tube."""

from collections.abc import Iterator
from typing import NamedTuple

from pulleycalc.methods import inspection, rim, tube
from pulleycalc.pulley.spec import VGuide
from pulleycalc.quantities.notation import percent, with_article
from pulleycalc.quantities.units import LENGTH, STRESS, Quantity, within
from pulleycalc.worksheet import fields
from pulleycalc.worksheet.checks import Check
from pulleycalc.worksheet.guesses import Remedy, remedy
from pulleycalc.worksheet.working import Scratch, Working

from .groove import GROOVE_CHECK, GroovedWall, check_groove
from .groove import guide_named as guide_named
from .groove import guide_sections as guide_sections
from .groove import usual_guide as usual_guide
from .plates import next_plate, takes_metric_plate

_BENDS = "The rim is overloaded. The bending stress is {demand}, and the limit is {limit}."
_SHEARS = "The rim is overloaded. The shear stress is {demand}, and the limit is {limit}."
_GOES_OVAL = "The {limit} rim is too thin to stay round."
_LITTLE_LEFT = "The V-groove leaves only {limit} of steel, which is too little."


class Key(fields.Key):
    PULLEY_DIAMETER = "pulley_diameter"
    WALL = "wall"


class TubeDuty(NamedTuple):
    pulley_diameter: Quantity
    wall: Quantity  # steel only, before any groove is cut
    load: Quantity
    hub_centers: Quantity
    guide: VGuide | None = None
    shaft_rating: Quantity | None = None
    lagging: float = 0.0  # which takes the first of the groove's depth
    is_under_groove: bool = False  # with no `guide`: there is a groove, and `wall` is the steel that it leaves
    metric: bool | None = None  # the plate that is advised. None to go by the diameter

    @property
    def stress_limit(self) -> float:
        return tube.LIMITS["grooved" if self.guide or self.is_under_groove else "plain"]


class Tube(NamedTuple):
    stress: Quantity  # under the groove, or in the whole wall if the groove cuts through
    limit: float
    rated_stress: float | None  # at the shaft's rated load
    strength: Check
    groove: GroovedWall | None
    ok: bool


def _check_groove(duty: TubeDuty, work: Scratch) -> GroovedWall | None:
    if duty.guide:
        return check_groove(duty.guide, duty.wall, duty.lagging, work)
    if not duty.is_under_groove:
        return None
    needed = work.step(inspection.grooved_wall, Quantity(0, LENGTH, "h_s"), inspection.UNDER_GROOVE)
    check = work.check("tube-groove", GROOVE_CHECK, needed, duty.wall, LENGTH, fault=_LITTLE_LEFT, is_minimum=True)
    return GroovedWall(0.0, duty.wall, check)


def _check_stress(duty: TubeDuty, inside: float, stress: float, work: Scratch) -> Check:
    if within(duty.pulley_diameter, duty.hub_centers):
        return work.check("tube-stress", "Rim bending stress", stress, duty.stress_limit, STRESS, fault=_BENDS)
    # Bending vanishes as the hubs close up, so it alone would pass any load on a short tube.
    shear = work.step(tube.shear, duty.pulley_diameter, inside, duty.load)
    return work.check("tube-shear", "Rim shear stress", shear, duty.stress_limit, STRESS, fault=_SHEARS)


def check_tube(duty: TubeDuty, work: Scratch) -> Tube:
    """Check the tube as a beam at its thinnest, its roundness, and the steel under a groove."""
    outside = duty.pulley_diameter
    if within(outside, 2 * duty.wall):
        rim_words = with_article(work.size(duty.wall))
        work.refuse(Key.PULLEY_DIAMETER, f"This diameter is too small for {rim_words} rim. Check both figures.")
    first = len(work.checks)
    groove = _check_groove(duty, work)
    thinnest = Quantity(groove.steel_left, LENGTH, "t") if groove and groove.steel_left else duty.wall
    inside = work.step(rim.inside_diameter, outside, thinnest)
    limit = work.look_up("σ_lim", "Allowable stress", duty.stress_limit, STRESS, tube.BEAM)
    stress = work.step(tube.stress, outside, inside, duty.load, duty.hub_centers)
    strength = _check_stress(duty, inside, stress, work)
    for_shape = work.step(tube.round_wall, outside, tube.THINNEST)
    work.check("tube-round", "Rim thickness", for_shape, duty.wall, LENGTH, fault=_GOES_OVAL, is_minimum=True)
    rated = None
    if duty.shaft_rating:
        terms = (outside, inside, duty.shaft_rating, duty.hub_centers)
        rated = work.step(tube.stress, *terms, symbol="σ_max", label="Stress at the shaft’s rated load")
    ok = all(check.ok for check in work.checks[first:])
    return Tube(Quantity(stress, STRESS), limit, rated, strength, groove, ok)


def _stress_wall(duty: TubeDuty, work: Scratch) -> float | None:
    """None if even a solid bar fails."""
    outside = duty.pulley_diameter
    span = max(duty.hub_centers, outside)  # shear is the bending stress of a tube as long as its diameter
    if tube.stress(outside, 0, duty.load, span) >= duty.stress_limit * 0.999999:
        return None
    return work.step(tube.stress_wall, outside, duty.load, span, Quantity(duty.stress_limit, STRESS, "σ_lim"))


def least_wall(duty: TubeDuty) -> float | None:
    """The thinnest wall that passes, with the depth of any groove. None if even a solid bar fails."""
    for_stress = _stress_wall(duty, Scratch())
    if for_stress is None:
        return None
    least = max(for_stress, tube.round_wall(duty.pulley_diameter, tube.THINNEST))
    if groove := _check_groove(duty, Scratch()):
        least = max(least, for_stress + groove.cut, groove.check.demand)
    return least if least < duty.pulley_diameter / 2 else None


def _remedies(duty: TubeDuty, s: Working) -> Iterator[Remedy]:
    if least := least_wall(duty):
        metric = takes_metric_plate(duty.pulley_diameter, s.units) if duty.metric is None else duty.metric
        wall = next_plate(least, metric)
        where = " under the groove" if duty.is_under_groove else ""
        yield remedy(f"Use a rim at least {s.size(wall)} thick{where}.", {Key.WALL: wall})


def describe_tube(duty: TubeDuty, checked: Tube, s: Working) -> None:
    """Write what there is to say of a tube that was checked."""
    for_stress = _stress_wall(duty, s)
    used = f"{s.show(checked.strength.demand, STRESS)}, or {percent(checked.strength.utilisation)} of the limit"
    s.answer(
        "The middle of the rim passes. Its ends are not checked. "
        f"Rims usually crack at the ends first. In the middle, the stress is {used}.",
        "The rim",
    )
    if checked.rated_stress and not within(checked.rated_stress, checked.limit):
        reached = s.show(checked.rated_stress, STRESS)
        s.caution(f"The rim is weaker than the shaft. At the shaft’s rated load, the rim stress is {reached}.")
    if checked.groove and checked.groove.cut and checked.groove.steel_left:
        s.note(f"The stress is for the {s.show(checked.groove.steel_left, LENGTH)} of steel left under the groove.")
    s.note(
        "On five sample pulleys, the stress range at the end discs was 3 to 13 times the stress in the middle. "
        "Use the Drum stress calculator to check it. Allow extra thickness for wear and dents."
    )
    if not checked.ok:
        s.propose_later(lambda: _remedies(duty, s))
        s.point_the_way(
            "Use a thicker rim or a larger pulley."
            if for_stress
            else "A thicker rim will not fix it. Use a larger pulley."
        )
