"""The form for a drum pulley's tube."""

from pulleycalc.calculators import shared
from pulleycalc.drawings.cut_drum import AXIS, BOTTOM_ROW, TOP_ROW, CutDrum
from pulleycalc.methods import inspection, tube
from pulleycalc.pulley.shell.groove import ALLOWED_FOR, guide_named, guide_row, guide_sections, usual_guide
from pulleycalc.pulley.shell.tube import TubeDuty, check_tube, describe_tube, least_wall
from pulleycalc.quantities.units import FORCE, LENGTH, STRESS
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Number, choice, yes_no
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.picture import Picture, Sketch
from pulleycalc.worksheet.result import Output
from pulleycalc.worksheet.sheet import Sheet

_GUIDES = {ALLOWED_FOR: "Wall is measured under the groove"}
_GUIDES |= {section.lower(): guide_row(section).text("section") for section in guide_sections()}
_GROOVE = "V-guide groove"


class In:
    PULLEY_DIAMETER = Number(
        "pulley_diameter",
        "Tube diameter",
        LENGTH,
        "D",
        required=True,
        fractions=True,
        hint="Outside, without lagging",
        former_label="Tube outside diameter",
    )
    WALL = Number(
        "wall",
        "Rim thickness",
        LENGTH,
        "t",
        required=True,
        fractions=True,
        hint="The tube’s steel wall, where it is thinnest",
        former_label="Wall",
    )
    LOAD = shared.LOAD
    HUB_CENTERS = shared.HUB_CENTERS
    V_GROOVE = yes_no("v_groove", "V-groove")
    GUIDE = choice("guide", "Guide section", _GUIDES, hint="The groove depth comes off the rim", group=_GROOVE)
    LAGGING = Number(
        "lagging",
        "Lagging",
        LENGTH,
        "t_l",
        zero=True,
        fractions=True,
        hint="Thickness. The groove goes through it first",
        group=_GROOVE,
        when=GUIDE.is_(*list(_GUIDES)[1:]),
    )
    SHAFT_RATING = Number(
        "shaft_rating",
        "Shaft load rating",
        FORCE,
        "W_max",
        hint="Also finds the stress at this load",
        former_label="Shaft’s rated load",
        engineering=True,
    )


class Out:
    TUBE_STRESS = Output("stress", "Rim bending stress", STRESS)
    RATED_STRESS = Output("rated_stress", "Stress at the shaft’s rated load", STRESS, is_main=True)
    LIMIT = Output("limit", "Allowable stress", STRESS, is_main=True)
    MIN_WALL = Output("min_wall", "Minimum rim thickness", LENGTH, is_main=True)


def _picture(sketch: Sketch) -> None:
    """The form has no shaft, hubs or discs, so they are in usual proportions."""
    diameter, wall, centers = sketch.sizes((In.PULLEY_DIAMETER, 10), (In.WALL, 0.5), (In.HUB_CENTERS, 28))
    face, disc = centers + diameter / 5, min(diameter / 16, centers / 4)
    drum = CutDrum(sketch, face + diameter / 2, diameter, height=84)
    style = sketch.style("part", "tube-stress", "tube-shear", "tube-round", "tube-groove")
    drum.rim(face, diameter, wall, style, "wall v_groove guide")
    bore = diameter - 2 * wall
    drum.discs(centers, 0.45 * bore, bore, disc, disc, "steel", "hub_centers")
    drum.hubs(centers, 0.45 * bore, 3 * disc)
    drum.block(240, face + diameter / 2, bore / 4, "steel")
    top = AXIS - drum.half(diameter)
    sketch.arrow((240, TOP_ROW), (240, top), "pull", In.LOAD.key)
    sketch.letter(In.LOAD, (240, TOP_ROW))
    drum.upper_callout(In.WALL, (drum.ends(face)[0] + 8, top))
    drum.diameter(In.PULLEY_DIAMETER, diameter, face)
    sketch.across(In.HUB_CENTERS, *drum.ends(centers), BOTTOM_ROW, AXIS + drum.half(diameter))


def _estimate_groove(inputs: Inputs, s: Sheet) -> None:
    """Declare that there is no V-groove or, if there is one, that the wall already allows for it."""
    said = inputs.given(In.V_GROOVE)
    if said is None:
        text = "We assumed that there is no V-groove."
        s.estimate(In.V_GROOVE, text, "no", tube.BEAM, adverse={"With a V-groove": True})
    elif said:
        section = usual_guide().section
        uncut = {f"If an {section} section groove will be cut into this rim": section.lower()}
        text = "We assumed that the rim thickness is the steel left under the groove."
        s.estimate(In.GUIDE, text, ALLOWED_FOR, inspection.GROOVES, adverse=uncut)


def solve(inputs: Inputs, s: Sheet) -> None:
    """Check a tube, and find its thinnest wall."""
    section = inputs.get(In.GUIDE)
    if section and inputs.given(In.V_GROOVE) is False:
        s.refuse(In.GUIDE, "A guide needs a V-groove. Set V-groove to Yes, or clear the guide section.")
    guide = guide_named(section) if section and section != ALLOWED_FOR else None
    duty = TubeDuty(
        pulley_diameter=inputs[In.PULLEY_DIAMETER],
        wall=inputs[In.WALL],
        load=inputs[In.LOAD],
        hub_centers=inputs[In.HUB_CENTERS],
        guide=guide,
        shaft_rating=inputs.get(In.SHAFT_RATING),
        lagging=inputs.get(In.LAGGING) or 0.0,
        is_under_groove=guide is None and (inputs[In.V_GROOVE] or section == ALLOWED_FOR),
    )
    checked = check_tube(duty, s)
    describe_tube(duty, checked, s)
    if section is None:
        _estimate_groove(inputs, s)
    s.output({Out.LIMIT: checked.limit, Out.MIN_WALL: least_wall(duty)})
    if checked.groove is None or checked.groove.steel_left:
        s.output({Out.TUBE_STRESS: checked.stress, Out.RATED_STRESS: checked.rated_stress})
    s.send("drum", "Check the stress at the end discs", **inputs.typed(In.PULLEY_DIAMETER, In.WALL, In.HUB_CENTERS))


CALCULATOR = Calculator(
    "tube",
    "Tube stress",
    purpose="Check a drum pulley’s rim (wall) for bending, with or without a V-groove.",
    task=shared.STRUCTURE,
    keywords="shell rim wall thickness pipe",
    fields=In,
    outputs=Out,
    example={"pulley_diameter": "8", "wall": "1/4", "load": "1998", "hub_centers": "40.5"},
    example_si={"pulley_diameter": "200", "wall": "6", "load": "9000", "hub_centers": "1000"},
    solve=solve,
    picture=Picture(
        _picture,
        lettered=(In.PULLEY_DIAMETER, In.WALL, In.LOAD, In.HUB_CENTERS),
        shows="A drum pulley cut open along its shaft, with the load at the middle of the tube",
    ),
)
