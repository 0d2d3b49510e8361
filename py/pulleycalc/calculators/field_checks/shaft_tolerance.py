"""The form for a shaft's tolerance."""

import math
from dataclasses import replace

from pulleycalc.calculators.shared import FIELD_CHECKS
from pulleycalc.calculators.worn_shaft import remark_on_wear
from pulleycalc.methods import inspection
from pulleycalc.pulley.tolerance import Shafting, ToleranceDuty, find_tolerance
from pulleycalc.quantities.units import FINE, within
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Number, choice, yes_no
from pulleycalc.worksheet.figure import arc
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.picture import Picture, Sketch
from pulleycalc.worksheet.result import Output
from pulleycalc.worksheet.sheet import Sheet

_HUB = "Keyed hub"
_FINISHES = {Shafting.COLD: "Cold drawn 1018 or 1045", Shafting.GROUND: "Turned, ground and polished"}


class In:
    DIAMETER = Number(
        "diameter", "Nominal size", FINE, "d", required=True, low=0.005, fractions=True, former_label="Nominal diameter"
    )
    MEASURED = Number("measured", "Measured size", FINE, hint="By micrometer", former_label="Measured diameter")
    TURNDOWN = Number(
        "turndown",
        "Turned down to",
        FINE,
        "d_b",
        low=0.005,
        fractions=True,
        hint="The bearing bore, if smaller",
        former_label="Turned for a bore of",
    )
    FINISH = choice("finish", "Shafting", _FINISHES, Shafting.COLD)
    KEYED_HUB = replace(
        yes_no("keyed_hub", "Keyed hub", hint="Shows the bore for a set screw hub", group=_HUB),
        former_label="Keyed hub with set screws",
    )
    MEASURED_BORE = Number("measured_bore", "Measured bore", FINE, group=_HUB, hint="To check the hub")


class Out:
    MAX_DIAMETER = Output("max_diameter", "Maximum diameter", FINE, is_main=True)
    MIN_DIAMETER = Output("min_diameter", "Minimum diameter", FINE, is_main=True)
    UPPER = Output("upper", "Upper tolerance", FINE)
    LOWER = Output("lower", "Lower tolerance", FINE)
    TURNDOWN_DIAMETER = Output("turndown_diameter", "Cut the turndown to", FINE, is_main=True)
    TURNDOWN_MIN = Output("turndown_min", "Minimum turndown", FINE, is_main=True)
    BORE_MIN = Output("bore_min", "Minimum hub bore", FINE, is_main=True)
    BORE_MAX = Output("bore_max", "Maximum hub bore", FINE, is_main=True)
    CLEARANCE_MIN = Output("clearance_min", "Minimum clearance", FINE)
    CLEARANCE_MAX = Output("clearance_max", "Maximum clearance", FINE)


def _draw(sketch: Sketch) -> None:
    """The end of a shaft, in a micrometer. A turndown that was not asked for is dashed."""
    axis, radius = 78, 36
    left, shoulder, right = 140, 272, 318
    [diameter] = sketch.sizes((In.DIAMETER, 1))
    turndown = sketch.size(In.TURNDOWN) if sketch.is_to_scale else None
    seat = radius * (turndown / diameter if turndown else 0.75)
    style = sketch.style("steel", "shaft-size")
    if sketch.is_to_scale and not turndown:
        sketch.box(left, axis - radius, right, axis + radius, style, "diameter finish")
        sketch.box(shoulder, axis - seat, right, axis + seat, "dashed", In.TURNDOWN.key)
    else:
        sketch.box(shoulder, axis - seat, right, axis + seat, "steel", In.TURNDOWN.key)
        sketch.box(left, axis - radius, shoulder, axis + radius, style, "diameter finish")
    sketch.line(((left - 6, axis), (right + 6, axis)), "axis")

    x, top, bottom = 190, axis - radius, axis + radius
    outside = arc((x + 8, axis), radius + 17, -math.pi / 2, math.pi / 2)
    inside = arc((x + 8, axis), radius + 7, math.pi / 2, -math.pi / 2)
    frame = [(x - 8, bottom + 17), *outside, (x - 8, top - 17), (x - 8, top - 7), *inside, (x - 8, bottom + 7)]
    sketch.box(x - 3, bottom, x + 3, bottom + 7, "blank")
    sketch.box(x - 3, top - 22, x + 3, top, "blank")
    sketch.area(frame, "part", In.MEASURED.key)
    sketch.box(x - 6, top - 40, x + 6, top - 21, "part", In.MEASURED.key)
    sketch.upright(In.DIAMETER, top, bottom, left - 16, left)
    sketch.callout(In.MEASURED, (x, 164), (x, bottom + 17))
    sketch.upright(In.TURNDOWN, axis - seat, axis + seat, right + 22, right)


def solve(inputs: Inputs, s: Sheet) -> None:
    """Give the bands, and check what was measured."""
    duty = ToleranceDuty(
        diameter=inputs[In.DIAMETER],
        turndown=inputs.get(In.TURNDOWN),
        finish=inputs[In.FINISH],
        measured=inputs.get(In.MEASURED),
        keyed_hub=inputs[In.KEYED_HUB],
        measured_bore=inputs.get(In.MEASURED_BORE),
    )
    remark_on_wear(In.DIAMETER, duty.diameter, "If so, enter that here, and your reading as the measured size.", s)
    found = find_tolerance(duty, s)
    s.output({Out.MAX_DIAMETER: found.largest, Out.MIN_DIAMETER: found.smallest})
    s.output({Out.UPPER: found.upper, Out.LOWER: found.lower})
    s.output({Out.TURNDOWN_DIAMETER: found.turndown_diameter, Out.TURNDOWN_MIN: found.turndown_min})
    if found.bore:
        s.output({Out.BORE_MIN: found.bore[0], Out.BORE_MAX: found.bore[1]})
    if found.clearance:
        s.output({Out.CLEARANCE_MIN: found.clearance[0], Out.CLEARANCE_MAX: found.clearance[1]})
    if inputs.given(In.FINISH) is None:
        ground = {"If it is ground and polished": Shafting.GROUND}
        text = "We assumed cold drawn bar."
        s.estimate(In.FINISH, text, Shafting.COLD, inspection.SHAFTING, adverse=ground)
    if not within(duty.diameter, inspection.POLISHED_UP_TO):
        s.caution(
            "Above 6 in, PPI makes shafts from hot rolled or forged bar, which does not hold these tolerances. "
            "Order it oversize, and have the hub and bearing seats machined."
        )


CALCULATOR = Calculator(
    "shaft-tolerance",
    "Shaft tolerance",
    purpose="See what stock shafting should measure, and what size to cut a turndown.",
    task=FIELD_CHECKS,
    keywords="turndown tgp cold drawn fit micrometer keyed bore forged hot rolled",
    fields=In,
    outputs=Out,
    example={"diameter": "2 3/16", "turndown": "1 15/16"},
    example_si={"diameter": "55", "turndown": "50"},
    solve=solve,
    picture=Picture(_draw, (In.DIAMETER, In.MEASURED, In.TURNDOWN), "The end of a shaft, in a micrometer"),
)
