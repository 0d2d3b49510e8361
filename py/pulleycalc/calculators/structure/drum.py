"""The form for a drum's rim and end discs together."""

from collections.abc import Iterator
from dataclasses import replace

from pulleycalc.calculators.shared import BELT_WIDTH, FACE, HUB_CENTERS, HUB_DIAMETER, SHAFT_DIAMETER, STRUCTURE, WRAP
from pulleycalc.drawings.cut_drum import AXIS, BOTTOM_ROW, TOP_ROW, CutDrum
from pulleycalc.quantities.units import DEGREE, FINE, FORCE, LENGTH, SLOPE, STRESS, within
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Number
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.picture import Picture, Sketch
from pulleycalc.worksheet.result import Output
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.working import Working

from ._drum.stress import DrumDuty, check_drum, work_ahead

_MORE = "Fatigue limit and tapered disc"


class In:
    PULLEY_DIAMETER = Number(
        "pulley_diameter",
        "Diameter",
        LENGTH,
        "D",
        required=True,
        fractions=True,
        hint="Without lagging",
        former_label="Pulley diameter",
    )
    FACE = FACE
    WALL = Number("wall", "Rim thickness", LENGTH, "t", required=True, fractions=True, former_label="Wall")
    DISC_THICKNESS = Number(
        "disc_thickness", "Disc thickness", LENGTH, "t_h", required=True, fractions=True, hint="At the hub"
    )
    SHAFT_DIAMETER = SHAFT_DIAMETER
    HUB_DIAMETER = HUB_DIAMETER
    HUB_CENTERS = replace(HUB_CENTERS, hint="Center to center of the end discs")
    BEARING_CENTERS = Number("bearing_centers", "Bearing centers", LENGTH, "L_b", required=True, fractions=True)
    BELT_WIDTH = BELT_WIDTH
    T1 = Number("t1", "Tight side tension", FORCE, "T_1", required=True)
    T2 = Number("t2", "Slack side tension", FORCE, "T_2", required=True, hint="Same as the tight side if not a drive")
    WRAP = replace(WRAP, low=5 * DEGREE)  # a shorter wrap needs more harmonics than are summed
    ALLOWED_RANGE = Number(
        "allowed_range",
        "Weld fatigue limit",
        STRESS,
        "S_lim",
        group=_MORE,
        hint="Stress range. Usually 5800 psi (40 MPa)",
        former_label="Stress range allowed",
    )
    DISC_RIM_THICKNESS = Number(
        "disc_rim_thickness",
        "Disc at the rim",
        LENGTH,
        "t_r",
        fractions=True,
        group=_MORE,
        hint="Thickness, if tapered",
    )


class Out:
    RIM_CENTER = Output("rim_center_range", "Stress range, center of the rim", STRESS, is_main=True)
    RIM_JOINT = Output("rim_joint_range", "Stress range, rim at the end disc", STRESS, is_main=True)
    DISC_RIM = Output("disc_rim_range", "Stress range, end disc at the rim", STRESS, is_main=True)
    DISC_HUB = Output("disc_hub_range", "Stress range, end disc at the hub", STRESS, is_main=True)
    DEFLECTION = Output("deflection", "Rim deflection", FINE)
    HUB_SLOPE = Output("hub_slope", "Shaft deflection at the hub", SLOPE)


_USUAL_SIZES = (
    (In.PULLEY_DIAMETER, 22),
    (In.FACE, 38),
    (In.WALL, 0.7),
    (In.DISC_THICKNESS, 1),
    (In.SHAFT_DIAMETER, 3.5),
    (In.HUB_DIAMETER, 7),
    (In.HUB_CENTERS, 32),
    (In.BEARING_CENTERS, 48),
)


def _could_be_built(sketch: Sketch) -> bool:
    sizes = [sketch.size(field) or 0.0 for field, _ in _USUAL_SIZES]
    diameter, face, wall, disc, shaft, hub, centers, bearings = sizes
    fits_along = disc < centers < face and within(face, bearings)
    return all(sizes) and fits_along and shaft < hub < diameter - 2 * wall


def _picture(sketch: Sketch) -> None:
    """The page has no result while it solves, so this goes by the typed sizes alone."""
    sketch.is_to_scale = _could_be_built(sketch)
    diameter, face, wall, disc, shaft, hub, centers, bearings = sketch.sizes(*_USUAL_SIZES)
    tapered = sketch.size(In.DISC_RIM_THICKNESS) if sketch.is_to_scale else None
    drum = CutDrum(sketch, bearings, diameter)
    drum.rim(face, diameter, wall, sketch.style("part", "rim-center", "rim-joint"), "wall")
    style = sketch.style("part", "disc-rim", "disc-hub")
    at_rim = min(tapered or disc, centers)
    drum.discs(centers, hub, diameter - 2 * wall, disc, at_rim, style, "disc_thickness disc_rim_thickness")
    drum.hubs(centers, hub, min(disc + 0.6 * shaft, centers))
    drum.shaft(bearings, shaft)
    top = AXIS - drum.half(diameter)
    left, right = drum.ends(centers)
    sketch.across(In.FACE, *drum.ends(face), TOP_ROW, top)
    sketch.across(In.HUB_CENTERS, left, right, 65, AXIS - drum.half(hub))
    sketch.across(In.BEARING_CENTERS, *drum.ends(bearings), BOTTOM_ROW, AXIS + drum.half(shaft))
    drum.upper_callout(In.WALL, (drum.ends(face)[0], top + 1))
    drum.lower_callout(In.DISC_THICKNESS, (left - drum.half(disc), AXIS + (drum.half(hub) + drum.half(diameter)) / 2))
    drum.diameter(In.PULLEY_DIAMETER, diameter, face)


def _duty(inputs: Inputs) -> DrumDuty:
    """The drum and belt that the form describes."""
    return DrumDuty(
        pulley_diameter=inputs[In.PULLEY_DIAMETER],
        face=inputs[In.FACE],
        wall=inputs[In.WALL],
        disc_thickness=inputs[In.DISC_THICKNESS],
        shaft_diameter=inputs[In.SHAFT_DIAMETER],
        hub_diameter=inputs[In.HUB_DIAMETER],
        hub_centers=inputs[In.HUB_CENTERS],
        bearing_centers=inputs[In.BEARING_CENTERS],
        belt_width=inputs[In.BELT_WIDTH],
        t1=inputs[In.T1],
        t2=inputs[In.T2],
        wrap=inputs[In.WRAP],
        disc_rim_thickness=inputs.get(In.DISC_RIM_THICKNESS),
        allowed_range=inputs.get(In.ALLOWED_RANGE),
    )


def slow_pieces(inputs: Inputs, s: Working) -> Iterator[None]:
    """The slow part of `solve`, for a page to run a piece at a time. Bad input is refused before the first."""
    return work_ahead(_duty(inputs), s)


def solve(inputs: Inputs, s: Sheet) -> None:
    """Solve the drum, and give its stress ranges and how far it bends."""
    drum = check_drum(_duty(inputs), s)
    s.output(
        {
            Out.RIM_CENTER: drum.rim_center_range,
            Out.RIM_JOINT: drum.rim_joint_range,
            Out.DISC_RIM: drum.disc_rim_range,
            Out.DISC_HUB: drum.disc_hub_range,
            Out.DEFLECTION: drum.deflection,
            Out.HUB_SLOPE: drum.hub_slope,
        }
    )


CALCULATOR = Calculator(
    "drum",
    "Drum stress",
    purpose="Find the fatigue stress in a drum pulley’s rim and end discs.",
    task=STRUCTURE,
    keywords="shell rim end disc weld fatigue crack finite element fea",
    fields=In,
    outputs=Out,
    example={
        "pulley_diameter": "24",
        "face": "38",
        "wall": "3/8",
        "disc_thickness": "1/2",
        "shaft_diameter": "3 15/16",
        "hub_diameter": "8",
        "hub_centers": "32.5",
        "bearing_centers": "48",
        "belt_width": "36",
        "t1": "7590",
        "t2": "2090",
        "wrap": "210",
    },
    example_si={
        "pulley_diameter": "630",
        "face": "950",
        "wall": "10",
        "disc_thickness": "15",
        "shaft_diameter": "100",
        "hub_diameter": "200",
        "hub_centers": "820",
        "bearing_centers": "1200",
        "belt_width": "800",
        "t1": "32000",
        "t2": "9000",
        "wrap": "210",
    },
    solve=solve,
    picture=Picture(
        _picture,
        lettered=(In.PULLEY_DIAMETER, In.FACE, In.WALL, In.DISC_THICKNESS, In.HUB_CENTERS, In.BEARING_CENTERS),
        shows="A drum pulley cut open along its shaft, with its rim, end discs, hubs and bearings",
    ),
)
