"""Select a live pulley shaft from stock, or check a given one."""

import math

from pulleycalc.calculators.shared import PULLEYS
from pulleycalc.calculators.worn_shaft import keep_as_measured
from pulleycalc.methods import deflection, elevator, hubs, shaft
from pulleycalc.pulley.shaft.bend import AtBearings, at_bearings, find_sag
from pulleycalc.pulley.shaft.check import CheckedShaft, Governs, check_shaft
from pulleycalc.pulley.shaft.describe import (
    NO_USUAL_HUBS,
    STEP_TOO_STEEP,
    describe_shaft,
    in_brief,
    refuse_shoulder_in_hub,
    refuse_unrated,
)
from pulleycalc.pulley.shaft.duty import ShaftDuty
from pulleycalc.pulley.shaft.keys import Keys, backstop_of, coupling_of
from pulleycalc.pulley.shaft.loading import ShaftLoads, shaft_loads
from pulleycalc.pulley.shaft.remedies import shaft_remedies
from pulleycalc.pulley.shaft.select import allowed_sizes, each_size, select_shaft
from pulleycalc.pulley.spec import HubSystem, Style
from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import ANGLE, FORCE, INCH, LENGTH, MM, SIZE, TORQUE, Quantity, same, within
from pulleycalc.shop.parts import steel_words
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.guesses import Cell
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.result import Part, PartKind, Result, Table
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.sources import B105, PPI
from pulleycalc.worksheet.working import Scratch, unseen

from ._shaft_doubts import declare_doubts
from ._shaft_form import In, Out, read_duty
from ._shaft_picture import PICTURE

_METRIC = PPI.at("stock sizes", "Metric stock sizes are common bearing bores, not a manufacturer’s list.")


class ShaftResult(Result):
    """The result of `shaft`."""

    def shown(self, key: str) -> str:
        text = super().shown(key)
        if text and key == Out.BEARING_SLOPE.key:  # bearing catalogs and the sketch give it in degrees
            return f"{text} ({show(self.number(key), ANGLE, self.units, 2)})"
        return Governs(text).words if text and key == Out.GOVERNS.key else text


def _why_nothing_fits(duty: ShaftDuty, loads: ShaftLoads, s: Sheet) -> str:
    unrated, rated = allowed_sizes(duty), list(each_size(duty, loads))
    reason = ""
    if rated:
        largest = rated[-1].diameter
        reason = f" Even {s.size(largest)} fails, with {in_brief(rated[-1])} of its limit."
        unrated = [size for size in unrated if size > largest]
    if not unrated:
        advice = "Move the bearings closer or reduce the load. To check a larger shaft, enter it and the hub centers."
    elif duty.turndown and unrated[0] > 6 * duty.turndown.diameter:
        advice = STEP_TOO_STEEP
    elif shaft.hub_inset(unrated[0]) is None and not duty.stock.engineered:
        advice = NO_USUAL_HUBS
    else:
        advice = "The face is too narrow for larger hubs. Widen it, or enter the hub centers."
    return f"No stock shaft works here.{reason} {advice}"


def _select(duty: ShaftDuty, loads: ShaftLoads, s: Sheet) -> Quantity | None:
    diameter = select_shaft(duty, loads)
    if diameter is None:
        s.no_answer(_why_nothing_fits(duty, loads, s))
        return None
    source = _METRIC if duty.stock.is_metric else PPI.at("step 8")
    return s.look_up("d", "Smallest stock size that carries the load", diameter, SIZE, source)


def _neighbors(duty: ShaftDuty, loads: ShaftLoads, checked: CheckedShaft, s: Sheet) -> Table:
    others = [size for size in allowed_sizes(duty) if not same(size, checked.diameter)]
    smaller = [size for size in others if size < checked.diameter]
    larger = [size for size in others if size > checked.diameter]
    near = [check_shaft(duty, loads, size, Scratch()) for size in smaller[-1:] + larger[:1]]
    listed = sorted([checked, *filter(None, near)], key=lambda each: each.diameter)
    rows: list[tuple[Cell, ...]] = [
        (s.size(each.diameter), Quantity(each.rating, FORCE), f"{'Passes' if each.ok else 'Fails'}: {in_brief(each)}")
        for each in listed
    ]
    return Table("One size down and one size up", ("Shaft", "Load rating", "Result"), rows, listed.index(checked))


def _output_least_sizes(loads: ShaftLoads, checked: CheckedShaft, s: Sheet) -> None:
    d = Quantity(checked.diameter, LENGTH, "d")
    s.output({Out.STRESS_DIAMETER: s.step(shaft.diameter_for_stress, d, checked.stress, loads.stress_limit)})
    s.output({Out.SLOPE_DIAMETER: s.step(shaft.diameter_for_slope, d, checked.slope, loads.slope_limit)})
    if checked.keyway_factor:
        strengths = (checked.strength.fatigue_limit, checked.strength.yield_strength)
        least = shaft.least_fatigue_diameter(checked.moment, loads.torque, checked.keyway_factor, *strengths)
        label = "Minimum diameter for fatigue"
        s.output({Out.FATIGUE_DIAMETER: s.look_up("d_f", label, least, LENGTH, B105)})


def _output_least_keys(duty: ShaftDuty, loads: ShaftLoads, checked: CheckedShaft, s: Sheet) -> None:
    """Each is rounded up to a length that a shop would cut."""
    keys = Keys(duty, loads.torque, checked.strength.yield_strength, unseen())
    keys.work = s  # its limits are in the working already
    ends = {Out.LEAST_KEY: coupling_of(duty, checked.diameter)}
    if duty.backstop:
        ends[Out.LEAST_BACKSTOP_KEY] = backstop_of(duty, checked.diameter)
    step = MM if duty.stock.is_metric else INCH / 8
    for output, named in ends.items():
        if length := keys.least_length(named):
            s.output({output: math.ceil(length / step - 1e-9) * step})


def _place_single_bushing(duty: ShaftDuty, diameter: float, s: Sheet) -> None:
    usual = hubs.usual_hub(diameter) if duty.seats.system is HubSystem.XT else None
    hub = duty.seats.hub or (usual.text("hub") if usual else "")
    if inset := elevator.bushing_inset(hub, duty.seats.face):
        source = PPI.at("elevator pulleys")
        s.output({Out.BUSHING_INSET: s.look_up("E", f"Inset of the {hub} bushing", inset, SIZE, source)})
    else:
        s.caution("PPI lists single disc pulleys only with XT25 to XT50 or SF to MS hubs, in faces of 8 to 16 in.")


def _output(duty: ShaftDuty, loads: ShaftLoads, checked: CheckedShaft, bearings: AtBearings, s: Sheet) -> None:
    s.output({Out.DIAMETER: checked.diameter, Out.RATING: checked.rating, Out.GOVERNS: checked.governing[0]})
    s.output({Out.STRESS_AT_HUB: checked.stress, Out.SLOPE_AT_HUB: checked.slope, Out.MOMENT: checked.moment})
    s.output({Out.NEAR_BEARING: bearings.near, Out.FAR_BEARING: bearings.far, Out.BEARING_SLOPE: bearings.slope})
    s.output({Out.TURNDOWN_STRESS: checked.turndown_stress, Out.KT: checked.kt})
    s.output({Out.DEFLECTION: find_sag(duty, loads, checked, bearings.bar, s).depth})
    if duty.seats.style is Style.ELEVATOR:
        _place_single_bushing(duty, checked.diameter, s)
    else:
        s.output({Out.HUB_CENTERS: duty.bearing_centers - 2 * checked.arm})
    _output_least_sizes(loads, checked, s)
    if loads.torque:
        _output_least_keys(duty, loads, checked, s)
    s.result.tables.append(_neighbors(duty, loads, checked, s))


def _remark(duty: ShaftDuty, loads: ShaftLoads, checked: CheckedShaft, bearings: AtBearings, s: Sheet) -> None:
    has_keys = duty.coupling.key_length or duty.keys.hub_key_length or (duty.backstop and duty.backstop.key_length)
    if has_keys and not loads.torque:
        s.caution("Not checked: the keys. Enter the torque to check them.")
    if duty.load.torque is None and not loads.torque:
        s.note("This checks bending only. For a drive pulley, enter the torque.")
    if checked.ok and not within(bearings.slope, deflection.HOUSING_SLOPE):
        slope = s.show(bearings.slope, ANGLE)
        s.caution(f"The shaft tilts {slope} in a bearing, and housings allow only 0.5°. Use a larger shaft.")
    cramped = any(about is Governs.FIT for about, _ in checked.checks)
    way_out = "Use a larger or wider pulley" if cramped else "Move the bearings closer, or reduce the load"
    s.point_the_way(f"No stock size passes. {way_out}.")


def _send_on(
    inputs: Inputs, duty: ShaftDuty, loads: ShaftLoads, checked: CheckedShaft, bearings: AtBearings, s: Sheet
) -> None:
    fitted = {"shaft_diameter": Quantity(checked.diameter, SIZE), **inputs.typed(In.PULLEY_DIAMETER)}
    if duty.seats.system is HubSystem.KEYLESS:
        peak = Quantity(loads.torque * (duty.load.start_factor or 1), TORQUE)
        moment = Quantity(checked.moment, TORQUE)
        s.send("keyless", "Choose the locking assembly", torque=peak, moment=moment, **fitted)
    else:
        system = None if duty.seats.system is HubSystem.XT else duty.seats.system
        s.send("bushing", "Choose the bushing", system=system, **fitted, **inputs.typed(In.HUB))
    s.send("bearing-life", "Check the bearing life", load=Quantity(bearings.load, FORCE), **inputs.typed(In.RPM))


def solve(inputs: Inputs, s: Sheet) -> None:
    duty = read_duty(inputs, s)
    loads = shaft_loads(duty, s)
    s.output({Out.LOAD: loads.load})
    given = inputs.get(In.DIAMETER)
    keep_as_measured(In.DIAMETER, given, s)
    keep_as_measured(In.TURNDOWN, inputs.get(In.TURNDOWN), s)
    diameter = given or _select(duty, loads, s)
    if diameter is None:
        return
    checked = check_shaft(duty, loads, diameter, s)
    if checked is None:
        refuse_unrated(duty, diameter, s)
    refuse_shoulder_in_hub(duty, checked, s)
    s.decide({In.DIAMETER: Quantity(diameter, SIZE)})
    s.propose_later(lambda: shaft_remedies(duty, loads, checked, s))

    bearings = at_bearings(duty, loads, checked, s)
    _output(duty, loads, checked, bearings, s)
    describe_shaft(duty, loads, checked, bearings, s, selected=given is None)
    _remark(duty, loads, checked, bearings, s)
    declare_doubts(inputs, duty, loads, checked, s)
    _send_on(inputs, duty, loads, checked, bearings, s)
    s.result.for_quote = [Part(PartKind.SHAFT, f"{s.size(diameter)} {steel_words(duty.steel)} pulley shaft")]


CALCULATOR = Calculator(
    "shaft",
    "Pulley shaft",
    purpose="Size a conveyor pulley shaft, or check the one you have.",
    task=PULLEYS,
    keywords="diameter stress slope deflection fatigue turndown keyway key reducer axle cema",
    fields=In,
    outputs=Out,
    example={"load": "9458", "face": "38", "bearing_centers": "48"},
    example_si={"load": "42000", "face": "950", "bearing_centers": "1200"},
    solve=solve,
    picture=PICTURE,
    result_type=ShaftResult,
)
