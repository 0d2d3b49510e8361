"""The form for an end disc."""

from dataclasses import replace

from pulleycalc.calculators import shared
from pulleycalc.calculators.rounded_result import RoundedResult
from pulleycalc.drawings.cut_drum import AXIS, BOTTOM_ROW, TOP_ROW, CutDrum
from pulleycalc.methods import shaft
from pulleycalc.pulley.shell.end_disc import Disc, DiscDuty, check_disc, describe_disc, least_disc, stock_disc
from pulleycalc.quantities.units import LENGTH, PERCENT, STRESS, TORQUE, Quantity, within
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Number, yes_no
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.picture import Picture, Sketch
from pulleycalc.worksheet.result import Output
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.working import Scratch

_MORE = "Steel and weld"


class In:
    LOAD = shared.LOAD
    MOMENT_ARM = shared.MOMENT_ARM
    HUB_CENTERS = shared.HUB_CENTERS
    SHAFT_DIAMETER = shared.SHAFT_DIAMETER
    HUB_DIAMETER = shared.HUB_DIAMETER
    DISC_DIAMETER = Number(
        "disc_diameter",
        "Rim inside diameter",
        LENGTH,
        "D_d",
        required=True,
        fractions=True,
        former_label="Disc diameter",
    )
    THICKNESS = Number("thickness", "Disc thickness", LENGTH, "t", required=True, fractions=True, hint="At the hub")
    ALLOWED_RANGE = replace(shared.WELD_LIMIT, group=_MORE)
    RADIAL_STRESS = replace(shared.HUB_PRESTRESS, group=_MORE, hint="Steady radial stress in the disc")
    YIELD_STRENGTH = Number(
        "yield_strength",
        "End disc yield strength",
        STRESS,
        "f_y",
        default="250 MPa",
        group=_MORE,
        former_label="Yield strength",
        engineering=True,
    )
    PLATE_THEORY = replace(shared.PLATE_THEORY, group=_MORE)
    SHORTEN = replace(
        yes_no("shorten", "Shorten the hub centers", hint="By 7.9 in (200 mm), as T. J. King’s method does"),
        group=_MORE,
        former_label="Use L − 200 mm",
        engineering=True,
    )


class Out:
    STRESS_RANGE = Output("stress_range", "Stress range", STRESS)
    MIN_THICKNESS = Output("min_thickness", "Minimum safe thickness", LENGTH, is_main=True)
    DISC_MOMENT = Output("disc_moment", "Bending moment in the disc", TORQUE, is_main=True)
    SHAFT_MOMENT = Output("shaft_moment", "Bending moment in the shaft", TORQUE)
    DISC_SHARE = Output("disc_share", "Share of the moment in the disc", PERCENT, is_main=True)
    DIRECT_STRESS = Output("direct_stress", "Direct stress", STRESS)
    BENDING_STRESS = Output("bending_stress", "Bending stress", STRESS)
    MAX_STRESS = Output("max_stress", "Maximum stress", STRESS)
    MIN_STRESS = Output("min_stress", "Minimum stress", STRESS)
    RIM_THICKNESS = Output("rim_thickness", "Thickness at the rim, if tapered", LENGTH)


class DiscResult(RoundedResult):
    """The result of `end-disc`."""

    needs = (Out.MIN_THICKNESS, Out.RIM_THICKNESS)


def _picture(sketch: Sketch) -> None:
    """The form has no rim, so it is in usual proportions."""
    arm, centers, bore, hub, disc, thickness = sketch.sizes(
        (In.MOMENT_ARM, 8),
        (In.HUB_CENTERS, 32),
        (In.SHAFT_DIAMETER, 4),
        (In.HUB_DIAMETER, 9),
        (In.DISC_DIAMETER, 22),
        (In.THICKNESS, 1.2),
    )
    bearings, face = centers + 2 * arm, centers + thickness + arm / 2
    drum = CutDrum(sketch, max(bearings, face), 1.05 * disc)
    drum.rim(face, 1.05 * disc, disc / 40, "steel", "")
    style = sketch.style("part", "disc-stress-range", "disc-peak-stress", "disc-room", "disc-overlap")
    drum.discs(centers, hub, disc, thickness, thickness, style, "thickness disc_diameter")
    drum.hubs(centers, hub, thickness + min(bore, arm) / 2)
    end, _ = drum.shaft(bearings, bore)
    left, right = drum.ends(centers)
    sketch.across(In.HUB_CENTERS, left, right, TOP_ROW, AXIS - drum.half(disc))
    sketch.across(In.MOMENT_ARM, drum.ends(bearings)[0], left, BOTTOM_ROW, AXIS + drum.half(bore))
    drum.lower_callout(In.SHAFT_DIAMETER, (end, AXIS))
    drum.upper_callout(In.THICKNESS, (left - drum.half(thickness), AXIS - (drum.half(hub) + drum.half(disc)) / 2))
    sketch.span((240, AXIS - drum.half(disc)), (240, AXIS + drum.half(disc)), In.DISC_DIAMETER.key)
    sketch.letter(In.DISC_DIAMETER, (240, AXIS), "below")
    drum.diameter(In.HUB_DIAMETER, hub, centers)


def _greatest_moment(duty: DiscDuty, disc: Disc, s: Sheet) -> Quantity:
    """In this disc or the one that is advised: a thicker disc bends the locking assembly more."""
    plate = None if disc.ok else stock_disc(duty, s.units)
    advised = check_disc(duty._replace(thickness=plate), Scratch()) if plate else disc
    return Quantity(max(disc.disc_moment, advised.disc_moment if advised.ok else 0), TORQUE)


def solve(inputs: Inputs, s: Sheet) -> None:
    """Check a disc, and find the least that is safe."""
    duty = DiscDuty(
        load=inputs[In.LOAD],
        moment_arm=inputs[In.MOMENT_ARM],
        hub_centers=inputs[In.HUB_CENTERS],
        shaft_diameter=inputs[In.SHAFT_DIAMETER],
        hub_diameter=inputs[In.HUB_DIAMETER],
        disc_diameter=inputs[In.DISC_DIAMETER],
        thickness=inputs[In.THICKNESS],
        allowed_range=inputs.get(In.ALLOWED_RANGE),
        radial_stress=inputs.given(In.RADIAL_STRESS),
        yield_strength=inputs.given(In.YIELD_STRENGTH),
        plate_theory=inputs.given(In.PLATE_THEORY),
        shorten=inputs[In.SHORTEN],
    )
    disc = check_disc(duty, s)
    describe_disc(duty, disc, s)
    if within(disc.shaft_stress, duty.strength) and not within(disc.shaft_stress, shaft.STANDARD_STRESS):
        stress = s.show(disc.shaft_stress, STRESS)
        s.caution(f"The shaft stress next to the hub is {stress}, which is over CEMA’s limit. Check the shaft.")
    s.output(
        {
            Out.STRESS_RANGE: disc.stress_range,
            Out.MIN_THICKNESS: least_disc(duty),
            Out.DISC_MOMENT: disc.disc_moment,
            Out.SHAFT_MOMENT: disc.moment - disc.disc_moment,
            Out.DISC_SHARE: disc.disc_moment / disc.moment,
            Out.DIRECT_STRESS: disc.direct_stress,
            Out.BENDING_STRESS: disc.bending_stress,
            Out.MAX_STRESS: disc.max_stress,
            Out.MIN_STRESS: disc.min_stress,
            Out.RIM_THICKNESS: disc.rim_thickness,
        }
    )
    hub = inputs.typed(In.SHAFT_DIAMETER, In.HUB_DIAMETER)
    s.send("keyless", "Size the locking assembly", moment=_greatest_moment(duty, disc, s), **hub)
    s.send(
        "drum",
        "Check the rim and end discs together",
        disc_thickness=duty.thickness,
        bearing_centers=Quantity(duty.hub_centers + 2 * duty.moment_arm, LENGTH),
        **hub,
        **inputs.typed(In.HUB_CENTERS, In.ALLOWED_RANGE),
    )


CALCULATOR = Calculator(
    "end-disc",
    "End disc stress",
    purpose="Check an end disc for fatigue, and find the minimum safe thickness.",
    task=shared.STRUCTURE,
    keywords="king diaphragm plate weld crack thickness",
    fields=In,
    outputs=Out,
    example={
        "load": "9458",
        "moment_arm": "7.75",
        "hub_centers": "32.5",
        "shaft_diameter": "4 15/16",
        "hub_diameter": "10.25",
        "disc_diameter": "35",
        "thickness": "1.5",
    },
    example_si={
        "load": "42000",
        "moment_arm": "200",
        "hub_centers": "820",
        "shaft_diameter": "125",
        "hub_diameter": "260",
        "disc_diameter": "900",
        "thickness": "40",
    },
    solve=solve,
    result_type=DiscResult,
    picture=Picture(
        _picture,
        lettered=(In.MOMENT_ARM, In.HUB_CENTERS, In.SHAFT_DIAMETER, In.HUB_DIAMETER, In.DISC_DIAMETER, In.THICKNESS),
        shows="A drum pulley cut open along its shaft, with its end discs, hubs and bearings",
    ),
)
