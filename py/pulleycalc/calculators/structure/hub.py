"""The diameter of a hub around a locking assembly, and its hoop stress."""

import math

from pulleycalc.calculators.rounded_result import RoundedResult
from pulleycalc.calculators.shared import STRUCTURE
from pulleycalc.drawings.cut_drum import AXIS, dimension_diameter
from pulleycalc.methods import king
from pulleycalc.pulley.shell.plates import check_room_for_disc
from pulleycalc.quantities.notation import is_metric_stock, rounded
from pulleycalc.quantities.units import FORCE, LENGTH, STRESS, Quantity, within
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Number
from pulleycalc.worksheet.figure import polar
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.picture import Picture, Sketch
from pulleycalc.worksheet.result import Output
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.sources import KING

_WIDEST = 4  # times the bore. By then the hoop stress is within 14 % of the least that any hub can have
_WEAK_WELD = 0.6  # of the hub's allowed stress: adverse, but ordinary for a weld that is not inspected
_WIDTH = "Hub width"
_DISC = "Weld and end disc"


class In:
    BORE = Number(
        "bore", "Hub bore", LENGTH, "d_i", required=True, fractions=True, hint="The locking assembly’s outside diameter"
    )
    PRESSURE = Number(
        "pressure",
        "Hub pressure",
        STRESS,
        "q",
        required=True,
        hint="From the locking assembly’s catalog",
        former_label="Pressure on the hub",
    )
    ALLOWED_STRESS = Number(
        "allowed_stress",
        "Allowable stress",
        STRESS,
        "f_c",
        required=True,
        hint="Such as 80 % of the hub’s yield strength",
        former_label="Stress allowed",
    )
    HUB_DIAMETER = Number(
        "hub_diameter",
        "Hub OD",
        LENGTH,
        "D_h",
        fractions=True,
        hint="Only to check a hub you have",
        former_label="Hub to check",
    )
    DISC_DIAMETER = Number(
        "disc_diameter",
        "Rim inside diameter",
        LENGTH,
        "D_d",
        fractions=True,
        hint="To check the fit",
        former_label="Inside of the rim",
    )
    ASSEMBLY_WIDTH = Number(
        "assembly_width",
        "Assembly width",
        LENGTH,
        fractions=True,
        group=_WIDTH,
        hint="From the locking assembly’s catalog",
        former_label="Assembly’s width",
    )
    HUB_WIDTH = Number(
        "hub_width", "Hub width", LENGTH, fractions=True, group=_WIDTH, former_label="Hub width to check"
    )
    WELD_STRESS = Number(
        "weld_stress",
        "Weld stress limit",
        STRESS,
        group=_DISC,
        hint="Where the hub meets the end disc",
        former_label="Allowed at the weld",
        engineering=True,
    )
    LOAD = Number("load", "Resultant load", FORCE, "W", group=_DISC, hint="For a first guess at the end disc")
    ALLOWED_RANGE = Number(
        "allowed_range",
        "Weld fatigue limit",
        STRESS,
        "Δf_lim",
        group=_DISC,
        hint="Stress range. Usually 5800 psi (40 MPa)",
        former_label="Disc’s stress range allowed",
        engineering=True,
    )


class Out:
    MIN_DIAMETER = Output("min_diameter", "Minimum hub OD", LENGTH, is_main=True)
    HUB_DIAMETER = Output("hub_diameter", "Hub OD", LENGTH)
    BORE_STRESS = Output("bore_stress", "Hoop stress at the bore", STRESS, is_main=True)
    HOOP_STRESS = Output("hoop_stress", "Hoop stress at the weld", STRESS, is_main=True)
    MIN_WIDTH = Output("min_width", "Minimum hub width", LENGTH, is_main=True)
    FIRST_THICKNESS = Output("first_thickness", "First guess at end disc thickness", LENGTH, is_main=True)


class HubResult(RoundedResult):
    """The result of `hub`."""

    needs = (Out.MIN_DIAMETER, Out.FIRST_THICKNESS)

    def shown(self, key: str) -> str:
        is_selected = key == Out.HUB_DIAMETER.key and self.outputs.get(key) == self.outputs.get(Out.MIN_DIAMETER.key)
        return super().shown(Out.MIN_DIAMETER.key if is_selected else key)


def _picture(sketch: Sketch) -> None:
    """The form has no shaft, so it is in usual proportion. So is a disc that is not given, which is dashed."""
    bore, hub = sketch.sizes((In.BORE, 6), (In.HUB_DIAMETER, 10))
    given = sketch.size(In.DISC_DIAMETER) if sketch.is_to_scale else None
    disc = given or 1.35 * hub
    scale = 84 / max(hub, disc)
    center = (92.0, AXIS)
    sketch.circle(center, disc * scale, sketch.style("body", "disc-room") if given else "dashed", "disc_diameter")
    style = sketch.style("steel", "bore-stress", "weld-stress", "least-diameter", "width")
    sketch.circle(center, hub * scale, style, "hub_diameter allowed_stress weld_stress hub_width")
    sketch.circle(center, bore * scale, "part", "bore pressure assembly_width")
    sketch.circle(center, 0.66 * bore * scale, "steel")
    for index in range(8):  # the locking assembly's screws
        sketch.circle(polar(center, 0.83 * bore * scale, index * math.pi / 4), 0.08 * bore * scale, "blank")
    for field, size, x in ((In.BORE, bore, 222), (In.HUB_DIAMETER, hub, 324), (In.DISC_DIAMETER, disc, 426)):
        dimension_diameter(sketch, field, size * scale, x, center[0])


def _least_diameter(inputs: Inputs, s: Sheet) -> float:
    """The least hub for its bore's stress, for its weld's if that is given, and to weld to at all."""
    bore = inputs[In.BORE]
    needs = [s.step(king.hub_diameter, bore, inputs[In.ALLOWED_STRESS], inputs[In.PRESSURE])]
    if weld := inputs.get(In.WELD_STRESS):
        needs.append(s.step(king.hub_for_weld, bore, weld, inputs[In.PRESSURE]))
    if max(needs) < king.thinnest_hub(bore):
        return s.step(king.thinnest_hub, bore)
    return max(needs)


def _check_given(inputs: Inputs, s: Sheet, inner: float, outer: float) -> None:
    """Check a hub that was given. One that was selected meets these by construction."""
    bore = inputs[In.BORE]
    diameter = inputs[In.HUB_DIAMETER]
    fault = "The hub is too thin. The stress at the bore is {demand}, and the limit is {limit}."
    s.check("bore-stress", "Hoop stress at the bore", inner, inputs[In.ALLOWED_STRESS], STRESS, fault=fault)
    if weld := inputs.get(In.WELD_STRESS):
        fault = "The hub weld is overstressed. The stress is {demand}, and the limit is {limit}."
        s.check("weld-stress", "Hoop stress at the weld", outer, weld, STRESS, fault=fault)
    if not within(king.thinnest_hub(bore), diameter):
        needed = s.step(king.thinnest_hub, bore)
        fault = "The {limit} hub is too thin to weld. The minimum OD is {demand}."
        s.check("least-diameter", "Hub OD", needed, diameter, LENGTH, fault=fault, is_minimum=True)


def _check_width(inputs: Inputs, s: Sheet) -> None:
    """Check that the hub seats the whole assembly, which is all that King asks. A longer one is for a shrink fit."""
    seat = inputs.get(In.ASSEMBLY_WIDTH)
    width = inputs.get(In.HUB_WIDTH)
    if seat is None:
        if width:
            s.refuse(In.ASSEMBLY_WIDTH, "Enter the locking assembly’s width to check the hub width.")
        return
    least = s.look_up("b_min", "Minimum hub width, to seat the locking assembly", seat, LENGTH, KING.at("§3.3.5"))
    s.output({Out.MIN_WIDTH: least})
    fault = "The hub is too narrow for the locking assembly. It is {limit} wide, and the minimum is {demand}."
    if width and not s.check("width", "Hub width", least, width, LENGTH, fault=fault, is_minimum=True).ok:
        s.propose(f"Make the hub {s.show(seat)} wide.", {In.HUB_WIDTH: seat})


def _estimate_weld(s: Sheet, allowed: Quantity) -> None:
    weak = Quantity(_WEAK_WELD * allowed, STRESS)
    text = "We assumed that the weld to the end disc is as strong as the hub."
    s.estimate(In.WELD_STRESS, text, allowed, KING, adverse={f"If the weld is only good for {s.show(weak)}": weak})


def _conclude(s: Sheet, given: Quantity | None, ordered: Quantity, practical: bool, stress: Quantity) -> None:
    if given:
        s.answer(f"The {s.show(given)} hub passes, with {s.show(stress)} at the bore.", f"The {s.show(given)} hub")
        if practical:
            s.propose(f"Use a hub with an OD of at least {s.show(ordered)}.", {In.HUB_DIAMETER: ordered})
    elif practical:
        s.answer(f"Use a hub with an OD of at least {s.show(ordered)}.", "The hub")
        s.decide({In.HUB_DIAMETER: ordered})
    else:
        s.no_answer(f"No practical hub is thick enough. Its OD would be {s.show(ordered)}.")
    smaller = "a locking assembly with less hub pressure, or a stronger steel and weld"
    larger = "Use a larger pulley."
    if given and given < ordered:
        larger = f"The hub needs an OD of {s.show(ordered)}, which takes a larger pulley."
    s.point_the_way(f"{larger} For a smaller hub, use {smaller}." if practical else f"Use {smaller}.")


def _first_disc(inputs: Inputs, s: Sheet, hub: float) -> Quantity | None:
    """A disc thickness to start from. None without the load."""
    load = inputs.get(In.LOAD)
    if load is None:
        return None
    allowed = inputs.get(In.ALLOWED_RANGE)
    if allowed is None:
        allowed = s.look_up("Δf_lim", "Allowable stress range", king.CLASS_F, STRESS, king.WELD)
    thickness = s.step(king.first_thickness, load, hub, allowed)
    s.output({Out.FIRST_THICKNESS: thickness})
    s.caution("The first guess at the end disc ignores bending, and is often far too thin. Check the end disc next.")
    return s.round_up(thickness, LENGTH)


def solve(inputs: Inputs, s: Sheet) -> None:
    """Find the least hub and its hoop stresses, or check the hub that is given."""
    bore = inputs[In.BORE]
    pressure = inputs[In.PRESSURE]
    given = inputs.get(In.HUB_DIAMETER)
    if given and within(given, bore):
        s.refuse(In.HUB_DIAMETER, f"The hub OD must be more than its {s.show(bore)} bore.")
    if within(inputs[In.ALLOWED_STRESS], pressure):
        return s.no_answer(
            "No hub is thick enough. The allowable stress must be more than the hub pressure. Use a stronger steel."
        )
    least = _least_diameter(inputs, s)
    # Rounded in the bore's own units, so that the units on show decide nothing.
    ordered = rounded(least, LENGTH, "si" if is_metric_stock(None, [bore], s.units) else "us", up=True)
    outside = given or least
    inner = s.step(king.bore_stress, pressure, bore, outside)
    outer = s.step(king.outer_stress, pressure, bore, outside)
    s.output({Out.MIN_DIAMETER: least, Out.HUB_DIAMETER: outside, Out.BORE_STRESS: inner, Out.HOOP_STRESS: outer})

    if given:
        _check_given(inputs, s, inner, outer)
    _check_width(inputs, s)
    if rim := inputs.get(In.DISC_DIAMETER):
        check_room_for_disc(s, given or ordered, rim)
    if inputs.get(In.WELD_STRESS) is None:
        _estimate_weld(s, inputs[In.ALLOWED_STRESS])

    practical = within(least, _WIDEST * bore)
    _conclude(s, given, ordered, practical, inner)
    if given or practical:
        known = inputs.typed(In.DISC_DIAMETER, In.LOAD, In.ALLOWED_RANGE)
        thickness = _first_disc(inputs, s, outside)
        s.send("end-disc", "Check the end disc", hub_diameter=given or ordered, thickness=thickness, **known)


CALCULATOR = Calculator(
    "hub",
    "Hub diameter",
    purpose="How big a hub must be to hold a keyless locking assembly.",
    task=STRUCTURE,
    keywords="king lame hoop stress thick cylinder pressure width disc",
    fields=In,
    outputs=Out,
    example={"bore": "5.7", "pressure": "14500", "allowed_stress": "29000"},
    example_si={"bore": "145", "pressure": "100", "allowed_stress": "200"},
    solve=solve,
    result_type=HubResult,
    picture=Picture(
        _picture,
        lettered=(In.BORE, In.HUB_DIAMETER, In.DISC_DIAMETER),
        shows="A shaft, locking assembly, hub and end disc, from the end",
    ),
)
