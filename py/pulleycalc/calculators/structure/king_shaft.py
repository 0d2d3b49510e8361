"""King's shaft, by torsion, bending and deflection, beside the size that the CEMA limits give."""

from pulleycalc.calculators.shared import HUB_CENTERS, LOAD, MOMENT_ARM, STOCK, STRUCTURE, Stock
from pulleycalc.calculators.worn_shaft import keep_as_measured
from pulleycalc.drawings.plot import draw_bars
from pulleycalc.drawings.pulley_on_shaft import Layout, SideView, Styles
from pulleycalc.methods import king, shaft
from pulleycalc.pulley.shaft.duty import BarStock, HubLoad, HubSeats, ShaftDuty
from pulleycalc.pulley.shaft.loading import shaft_loads
from pulleycalc.pulley.shaft.select import each_size
from pulleycalc.quantities.notation import is_metric_stock, with_article
from pulleycalc.quantities.units import FORCE, LENGTH, NUMBER, SIZE, SLOPE, STRESS, TORQUE, Quantity, within
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Number
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.picture import Picture, Sketch
from pulleycalc.worksheet.result import Output, Part, PartKind
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.sources import KING, PPI
from pulleycalc.worksheet.working import Scratch

# Adverse values that are still ordinary. A drive pulls with 0.6 of its resultant, on a pulley five shafts across.
_DRIVE_LEVER = 1.5  # torque ÷ (load × shaft diameter)
_HARD_DUTY = Quantity(1.25, NUMBER)
_HIGHEST_STRESS = 45e6  # the top of King's range


class In:
    LOAD = LOAD
    TORQUE = Number("torque", "Torque", TORQUE, "T", default="0", zero=True, hint="0 if not a drive")
    MOMENT_ARM = MOMENT_ARM
    HUB_CENTERS = HUB_CENTERS
    DUTY_FACTOR = Number(
        "duty_factor", "Duty factor", symbol="k", default="1", low=1, high=5, hint="Multiplies the moment and torque"
    )
    DIAMETER = Number(
        "diameter",
        "Shaft diameter",
        LENGTH,
        "d",
        fractions=True,
        hint="Only to check a shaft you have",
        former_label="Shaft to check",
    )
    STRESS_LIMIT = Number(
        "stress_limit",
        "Stress allowed",
        STRESS,
        "σ_lim",
        default="41.5 MPa",
        group="Limits",
        hint="King uses 6000 to 6500 psi (41.5 to 45 MPa)",
    )
    SLOPE_LIMIT = Number(
        "slope_limit",
        "Deflection allowed",
        SLOPE,
        "α_lim",
        default="0.001",
        high=0.02,
        group="Limits",
        hint="0.001 for locking assemblies",
        former_label="Slope allowed",
    )
    STOCK = STOCK


class Out:
    DIAMETER = Output("diameter", "Shaft diameter", SIZE, is_main=True)
    CEMA_DIAMETER = Output("cema_diameter", "Shaft by CEMA limits", SIZE, is_main=True)
    GOVERNS = Output("governs", "Size is set by", is_main=True)
    TORSION_DIAMETER = Output("torsion_diameter", "Minimum diameter for torsion", LENGTH)
    BENDING_DIAMETER = Output("bending_diameter", "Minimum diameter for bending", LENGTH)
    DEFLECTION_DIAMETER = Output("deflection_diameter", "Minimum diameter for deflection", LENGTH)
    MOMENT = Output("moment", "Bending moment", TORQUE)


def _draw_picture(sketch: Sketch) -> None:
    arm, hubs, diameter = sketch.sizes((In.MOMENT_ARM, 9), (In.HUB_CENTERS, 30), ((In.DIAMETER, Out.DIAMETER), 3.4))
    face = hubs + min(1.2 * diameter, arm)  # which is not asked for
    view = SideView(sketch, Layout(hubs + 2 * arm, face, hubs, diameter))
    shaft_style = sketch.style("steel", "stress", "deflection")
    styles = Styles(shaft_style, hubs=sketch.style("part", "hub-room"), bearings=sketch.style("part", "bearing-room"))
    view.draw(styles, In.DIAMETER, In.LOAD)
    view.above(In.HUB_CENTERS, hubs)
    view.below(In.MOMENT_ARM, view.ends(hubs + 2 * arm)[0], view.ends(hubs)[0])


def _stock(inputs: Inputs, s: Sheet) -> Stock:
    sizes = inputs.get(In.DIAMETER), inputs[In.HUB_CENTERS], inputs[In.MOMENT_ARM]
    return Stock.METRIC if is_metric_stock(inputs[In.STOCK], sizes, s.units) else Stock.INCH


def _cema(inputs: Inputs, s: Sheet) -> float | None:
    """The stock size that the shaft calculator selects for these loads, if one passes."""
    hubs = inputs[In.HUB_CENTERS]
    span = Quantity(hubs + 2 * inputs[In.MOMENT_ARM], LENGTH)
    if s.is_trial or not within(span, LENGTH.most):
        return None
    load = HubLoad(inputs[In.LOAD], torque=inputs[In.TORQUE])
    duty = ShaftDuty(load, HubSeats(hubs, centers=hubs), span, BarStock(_stock(inputs, s) is Stock.METRIC))
    passing = (each.diameter for each in each_size(duty, shaft_loads(duty, Scratch())) if each.ok)
    diameter = next(passing, None)
    return diameter and s.look_up("d_CEMA", "Shaft by CEMA limits", diameter, SIZE, PPI.at("Table 5"))


def _moments(s: Sheet, moment: float, torque: float, duty: float) -> tuple[float, float]:
    """The equivalent torque and the equivalent moment."""
    if duty > 1:
        moment = s.step(king.with_duty, duty, moment, symbol="M_k", label="Moment, with the duty factor")
        torque = s.step(king.with_duty, duty, torque, symbol="T_k", label="Torque, with the duty factor")
    twist = s.step(king.equivalent_torque, torque, moment)
    return twist, s.step(king.equivalent_moment, moment, twist)


def _least_diameters(inputs: Inputs, s: Sheet, twist: float, bend: float) -> dict[str, Quantity]:
    """The least diameter for each of King's three limits, by its name."""
    torsion = s.step(king.torsion_diameter, twist, inputs[In.STRESS_LIMIT])
    bending = s.step(king.bending_diameter, bend, inputs[In.STRESS_LIMIT])
    beam = inputs[In.LOAD], inputs[In.MOMENT_ARM], inputs[In.HUB_CENTERS]
    deflection = s.step(king.deflection_diameter, *beam, shaft.MODULUS, inputs[In.SLOPE_LIMIT])
    s.output({Out.TORSION_DIAMETER: torsion, Out.BENDING_DIAMETER: bending, Out.DEFLECTION_DIAMETER: deflection})
    return {"torsion": torsion, "bending": bending, "deflection": deflection}


def _check_strength(inputs: Inputs, s: Sheet, bend: float, diameter: float) -> None:
    """Check a shaft that was given. Torsion needs no check: with one limit for both, bending always fails first."""
    name = f"The {s.size(diameter)} shaft"
    stress = s.step(king.shaft_stress, bend, diameter)
    fault = f"{name} is overstressed. The stress is {{demand}}, and the limit is {{limit}}."
    s.check("stress", "Shaft bending stress", stress, inputs[In.STRESS_LIMIT], STRESS, fault=fault)
    beam = inputs[In.LOAD], inputs[In.MOMENT_ARM], inputs[In.HUB_CENTERS]
    slope = s.step(king.shaft_slope, *beam, shaft.MODULUS, diameter)
    fault = f"{name} bends too much. The deflection at the hubs is {{demand}}, and the limit is {{limit}}."
    s.check("deflection", "Shaft deflection", slope, inputs[In.SLOPE_LIMIT], SLOPE, fault=fault)


def _check_room(inputs: Inputs, s: Sheet, diameter: float) -> None:
    needed = s.step(king.least_spacing, diameter)
    figures = "Their centers are {limit} apart, and the minimum is {demand}."
    arm, hubs = inputs[In.MOMENT_ARM], inputs[In.HUB_CENTERS]
    fault = f"The hub runs into the bearing. {figures}"
    s.check("bearing-room", "Bearing to hub distance", needed, arm, LENGTH, fault=fault, is_minimum=True)
    if not within(needed, hubs):
        fault = f"The two hubs run into each other. {figures}"
        s.check("hub-room", "Hub centers", needed, hubs, LENGTH, fault=fault, is_minimum=True)


def _estimate_loads(inputs: Inputs, s: Sheet, diameter: float) -> None:
    """Declare the loads that were left blank. The default limits are King's strictest, so they are not in doubt."""
    if inputs.given(In.TORQUE) is None:
        drive = Quantity(_DRIVE_LEVER * inputs[In.LOAD] * diameter, TORQUE)
        text = "We assumed that the shaft carries no torque."
        s.estimate(In.TORQUE, text, inputs[In.TORQUE], KING, adverse={"On a drive pulley": drive})
    if inputs.given(In.DUTY_FACTOR) is None:
        adverse = {f"At {s.show(_HARD_DUTY)}": _HARD_DUTY}
        s.estimate(In.DUTY_FACTOR, "We assumed a duty factor of 1.", inputs[In.DUTY_FACTOR], KING, adverse)


def _caution_limits(inputs: Inputs, s: Sheet) -> None:
    if not within(inputs[In.SLOPE_LIMIT], shaft.LIMITS["standard"][1]):
        s.caution("The deflection allowed is above CEMA’s 0.0023. King’s 0.01 is for shrink fits only.")
    if not within(inputs[In.STRESS_LIMIT], _HIGHEST_STRESS):
        s.caution(
            f"The stress allowed is above King’s {s.show(_HIGHEST_STRESS, STRESS)}, a fatigue limit for mild steel."
        )


def _propose(s: Sheet, stock: float | None, least: float) -> None:
    if stock:
        s.propose(f"Use {with_article(s.size(stock))} shaft.", {In.DIAMETER: Quantity(stock, SIZE)})
    made = s.round_up(least, LENGTH)
    s.propose(f"Have {with_article(s.show(made))} shaft made.", {In.DIAMETER: made})


def _as_output(length: float, s: Sheet) -> float:
    """A length with as many figures as an output shows."""
    unit = LENGTH.unit(s.units)
    return unit.to_si(float(f"{unit.from_si(length):.{4 if s.units == 'us' else 3}g}"))


def _draw(s: Sheet, needs: dict[str, Quantity], cema: float | None, diameter: float) -> None:
    fields = {"torsion": "torque", "bending": "load moment_arm", "deflection": "hub_centers slope_limit"}
    # The bars are of SIZE, so that a stock shaft is a fraction.
    bars = [(f"Minimum for {name}", _as_output(need, s), fields[name]) for name, need in needs.items()]
    if cema:
        bars.append(("CEMA stock size", cema, ""))
    bars.append(("This shaft", diameter, "diameter"))
    s.draw(lambda: draw_bars(s.units, SIZE, bars, "Diameters, to scale."))


def _send_to_disc(inputs: Inputs, s: Sheet, diameter: float) -> None:
    load = inputs[In.LOAD]
    if inputs[In.DUTY_FACTOR] > 1:  # the end disc has no duty factor of its own
        load = Quantity(load * inputs[In.DUTY_FACTOR], FORCE)
    sizes = inputs.typed(In.MOMENT_ARM, In.HUB_CENTERS)
    s.send("end-disc", "Check the end disc", load=load, shaft_diameter=Quantity(diameter, SIZE), **sizes)


def solve(inputs: Inputs, s: Sheet) -> None:
    """Select the stock shaft that meets King's three limits, or check the shaft that is given."""
    given = inputs.get(In.DIAMETER)
    keep_as_measured(In.DIAMETER, given, s)
    moment = s.step(king.moment, inputs[In.LOAD], inputs[In.MOMENT_ARM])
    twist, bend = _moments(s, moment, inputs[In.TORQUE], inputs[In.DUTY_FACTOR])
    needs = _least_diameters(inputs, s, twist, bend)
    governs = max(needs, key=lambda name: needs[name])
    least = needs[governs]
    cema = _cema(inputs, s)
    s.output({Out.MOMENT: moment, Out.GOVERNS: governs, Out.CEMA_DIAMETER: cema})
    _caution_limits(inputs, s)
    stock = next((size for size in shaft.stock_sizes(_stock(inputs, s)) if within(least, size)), None)
    _propose(s, stock, least)
    diameter = given or stock
    if diameter is None:
        s.no_answer(f"No stock shaft is big enough. It takes {s.show(least)} to meet the {governs} limit.")
        return s.point_the_way("Reduce the load, or ask the manufacturer for an engineered pulley.")

    s.output({Out.DIAMETER: diameter})
    if given:
        _check_strength(inputs, s, bend, given)
    else:
        s.decide({In.DIAMETER: s.look_up("d", "Next stock size", diameter, SIZE, KING)})
    _check_room(inputs, s, diameter)
    _estimate_loads(inputs, s, diameter)
    subject = f"The {s.size(diameter)} shaft"
    opening = f"{subject} passes" if given else f"Use {with_article(s.size(diameter))} shaft"
    beside = f" CEMA’s limits call for {s.size(cema)}." if cema else ""
    s.answer(f"{opening} by King’s method. {governs.capitalize()} sets the size.{beside}", subject)
    s.result.for_quote = [Part(PartKind.SHAFT, f"{s.size(diameter)} pulley shaft")]
    larger = "" if within(least, diameter) else " Then use a larger shaft."
    s.point_the_way(f"Space the hubs and bearings farther apart.{larger}")
    _draw(s, needs, cema, diameter)
    _send_to_disc(inputs, s, diameter)


CALCULATOR = Calculator(
    "king-shaft",
    "Shaft by King’s method",
    purpose="Size a shaft by T. J. King’s 1983 paper on pulley failures, and compare it with the CEMA size.",
    task=STRUCTURE,
    keywords="beltcon equivalent moment locking element",
    fields=In,
    outputs=Out,
    example={"load": "9458", "torque": "52000", "moment_arm": "7.75", "hub_centers": "32.5", "duty_factor": "1"},
    example_si={"load": "42000", "torque": "6000", "moment_arm": "200", "hub_centers": "820", "duty_factor": "1"},
    solve=solve,
    picture=Picture(
        _draw_picture,
        lettered=(In.LOAD, In.MOMENT_ARM, In.HUB_CENTERS, In.DIAMETER),
        shows="A pulley on its shaft and bearings, from the side",
    ),
)
