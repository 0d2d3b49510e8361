"""The stress ranges in a drum's rim and end discs, solved together with its shaft."""

from collections.abc import Iterator
from typing import NamedTuple

from pulleycalc.drawings.drum import draw_section, draw_turn
from pulleycalc.methods import king
from pulleycalc.methods.ring.load import BeltLoad
from pulleycalc.methods.ring.mesh import DrumShape
from pulleycalc.methods.ring.stress import Cycle, LoadedDrum, loaded_drum
from pulleycalc.quantities.notation import percent
from pulleycalc.quantities.units import FINE, NUMBER, SLOPE, STRESS, Quantity, within
from pulleycalc.worksheet.guesses import Cell
from pulleycalc.worksheet.result import Table
from pulleycalc.worksheet.sources import MECHANICS, Source
from pulleycalc.worksheet.working import Working

from .limits import caution_near, refuse_outside

_RINGS = Source("Ring elements")
_JOINT = Source("Ring elements", "", "The rim-to-disc joint stiffness is fitted to finite element models.")
_WELDS = Source("BS 7608", "", "The weld fatigue limits are BS 7608’s classes F and F2, through secondary sources.")
_YIELD = 250e6  # of ordinary plate
_CRACKS = {
    "rim-center": "The rim could crack at the center.",
    "rim-joint": "The rim could crack at the end disc.",
    "disc-rim": "The end disc could crack at the rim.",
    "disc-hub": "The end disc could crack at the hub.",
}


class DrumDuty(NamedTuple):
    """A drum, and the belt on it."""

    pulley_diameter: Quantity
    face: Quantity
    wall: Quantity
    disc_thickness: Quantity  # at the hub
    shaft_diameter: Quantity
    hub_diameter: Quantity
    hub_centers: Quantity
    bearing_centers: Quantity
    belt_width: Quantity
    t1: Quantity
    t2: Quantity
    wrap: Quantity
    disc_rim_thickness: Quantity | None = None  # None for a flat disc
    allowed_range: Quantity | None = None  # None to check nothing

    @property
    def shape(self) -> DrumShape:
        """Its sizes alone, which are all that the slow part of the solution rests on."""
        return DrumShape(
            pulley_diameter=self.pulley_diameter,
            face=self.face,
            wall=self.wall,
            disc_thickness=self.disc_thickness,
            disc_rim_thickness=self.disc_rim_thickness or self.disc_thickness,
            shaft_diameter=self.shaft_diameter,
            hub_diameter=self.hub_diameter,
            hub_centers=self.hub_centers,
            bearing_centers=self.bearing_centers,
            belt_width=self.belt_width,
        )


class Drum(NamedTuple):
    """What the belt does to a drum in one turn."""

    rim_center_range: float
    rim_joint_range: float
    disc_rim_range: float
    disc_hub_range: float
    deflection: float  # of the rim's center, from the hubs
    hub_slope: float


class _Place(NamedTuple):
    check_id: str
    label: str
    where: str  # as it reads in a sentence
    symbol: str
    cycle: Cycle
    source: Source
    direction: str  # what to try if it fails


def _places(drum: LoadedDrum) -> list[_Place]:
    wall = "Try a thicker rim."
    shaft = "Try a larger shaft, or a different end disc thickness."
    return [
        _Place("rim-center", "Center of the rim", "at the center of the rim", "S_c", drum.rim_center, _RINGS, wall),
        _Place("rim-joint", "Rim at the end disc", "in the rim at the end disc", "S_j", drum.rim_joint, _JOINT, wall),
        _Place("disc-rim", "End disc at the rim", "in the end disc at the rim", "S_r", drum.disc_rim, _JOINT, shaft),
        _Place("disc-hub", "End disc at the hub", "in the end disc at the hub", "S_h", drum.disc_hub, _RINGS, shaft),
    ]


def _accepted(duty: DrumDuty, s: Working) -> LoadedDrum:
    refuse_outside(duty.shape, s, tapered=duty.disc_rim_thickness is not None)
    return loaded_drum(duty.shape, BeltLoad(duty.t1, duty.t2, duty.wrap))


def work_ahead(duty: DrumDuty, s: Working) -> Iterator[None]:
    """The slow part of `check_drum` and its drawings, in short pieces. A bad duty is refused before the first."""
    return _accepted(duty, s).pieces()


def _cycles(places: list[_Place]) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for place in places:
        station, outer, stresses, _ = place.cycle
        if station.ring.in_disc:
            kind = "radial, outboard" if outer else "radial, inboard"
        else:
            kind = f"{'hoop' if station.hoop else 'axial'}, {'outside' if outer else 'inside'}"
        rows.append((place.label, Quantity(min(stresses), STRESS), Quantity(max(stresses), STRESS), kind))
    return Table("Stress during one revolution", ("Location", "Minimum", "Maximum", "Direction and surface"), rows)


def _caution_results(duty: DrumDuty, s: Working, drum: LoadedDrum, worst: Cycle, deflection: float) -> None:
    between = drum.worst(drum.disc)
    if between.range > 1.02 * worst.range:  # a steep taper can be weakest part way out
        s.caution(
            f"Between the hub and the rim, the end disc’s stress range is higher: {s.show(between.range, STRESS)}."
        )
    if not within(deflection, duty.wall / 2):
        s.caution("The rim deflects by more than half its thickness. This method is untested that far.")
    if not within(max(map(abs, worst.stresses)), _YIELD):
        s.caution(f"Ordinary plate yields at {s.show(_YIELD, STRESS)}. The stress is over that, so it is not reliable.")


def _beside_a_weld(worst: _Place, s: Working) -> str:
    """Something to judge the stress by, where no limit was entered."""
    usual = f"the usual weld fatigue limit of {s.show(king.CLASS_F)}"
    if within(worst.cycle.range, king.CLASS_F):
        return f"That is within {usual}."
    overstated = ", but this method overstates it with tapered bushings" if worst.check_id == "disc-hub" else ""
    return f"That is over {usual}{overstated}."


def _conclude(duty: DrumDuty, s: Working, places: list[_Place], worst: _Place) -> None:
    highest = f"{s.show(worst.cycle.range, STRESS)}, {worst.where}"
    allowed = duty.allowed_range
    class_f = s.look_up("S_F", "Fatigue limit of a class F weld", king.CLASS_F, STRESS, _WELDS)
    fillet = s.look_up("S_F2", "Fatigue limit of a class F2 weld", king.CLASS_F2, STRESS, _WELDS)
    if allowed is None:
        s.note(
            f"Enter a weld fatigue limit to get a pass or fail. The usual one† is {s.show(class_f)}, "
            f"or {s.show(fillet)} for a fillet weld."
        )
        s.answer(f"The highest stress range is {highest}. {_beside_a_weld(worst, s)}")
        return
    for place in places:
        fault = f"{_CRACKS[place.check_id]} The stress range is {{demand}}, and the limit is {{limit}}."
        s.check(place.check_id, f"Stress {place.where}", place.cycle.range, allowed, STRESS, fault=fault)
    used = percent(worst.cycle.range / allowed)
    s.answer(f"The drum passes, at {used} of the fatigue limit. The highest stress range is {highest}.", "The drum")
    s.point_the_way(worst.direction)


def check_drum(duty: DrumDuty, s: Working) -> Drum:
    """Find the stress range at each of four places, and check them if a range is allowed."""
    drum = _accepted(duty, s)
    places = _places(drum)
    worst = max(places, key=lambda place: place.cycle.range)
    s.look_up("μ", "Friction needed between belt and pulley", abs(drum.load.friction), NUMBER, MECHANICS)
    center, joint, disc_rim, disc_hub = (
        s.look_up(place.symbol, f"Stress range {place.where}", place.cycle.range, STRESS, place.source)
        for place in places
    )
    deflection = s.look_up("δ", "Rim deflection at the center", drum.deflection, FINE, _RINGS)
    slope = s.look_up("α", "Shaft deflection at the hub", drum.hub_slope, SLOPE, _RINGS)

    caution_near(duty.shape, drum.load, s)
    _caution_results(duty, s, drum, worst.cycle, deflection)
    _conclude(duty, s, places, worst)
    s.note(
        "We assumed that the hub is rigid on the shaft. A tapered bushing flexes and relieves the end disc, "
        "so a good catalog pulley can show well over a weld’s fatigue limit here."
    )
    s.note("Not included: stress risers at the welds, locking assembly pressure, lagging and buckling.")
    s.result.tables.append(_cycles(places))
    s.draw(lambda: draw_section(s.units, drum, worst.cycle))
    s.draw(lambda: draw_turn(s.units, drum, worst.cycle, worst.where))
    return Drum(center, joint, disc_rim, disc_hub, deflection, slope)
