"""The form for a keyless locking assembly."""

from dataclasses import replace

from pulleycalc.calculators import hub_fields, shared
from pulleycalc.calculators.worn_shaft import remark_on_wear
from pulleycalc.drawings.hub_in_pulley import Clamp, HubFields, draw_hub_in_pulley
from pulleycalc.methods import hubs
from pulleycalc.pulley.hub.keyless import (
    ASSEMBLY,
    KeylessDuty,
    check_keyless,
    describe_keyless,
    estimated_hub,
    select_series,
)
from pulleycalc.quantities.units import SIZE, TORQUE
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Number, choice
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.picture import Picture, Sketch
from pulleycalc.worksheet.result import Output, Part, PartKind
from pulleycalc.worksheet.sheet import Sheet


class In:
    SHAFT_DIAMETER = shared.SHAFT_DIAMETER
    PEAK_TORQUE = Number(
        "torque", "Peak torque", TORQUE, "T", required=True, zero=True, hint="0 if not a drive", former_label="Torque"
    )
    MOMENT = Number(
        "moment",
        "Bending moment",
        TORQUE,
        "M",
        required=True,
        zero=True,
        hint="At the hub. If unknown, use the shaft’s",
    )
    PULLEY_DIAMETER = hub_fields.PULLEY_DIAMETER
    SERIES = choice(
        "series", "Series to check", {name: name.upper() for name in hubs.SERIES}, group=hub_fields.EXISTING
    )
    HUB_DIAMETER = replace(hub_fields.HUB_DIAMETER, former_label="Hub outside diameter")
    WALL = hub_fields.WALL
    CONFIRMED = replace(shared.CONFIRMED, group=hub_fields.EXISTING)


class Out:
    SERIES = Output("series", "Series", is_main=True)
    SIZE_RATED = Output("size", "Catalog bore", SIZE)
    TORQUE_RATING = Output("torque_rating", "Torque rating", TORQUE, is_main=True)
    BENDING_RATING = Output("bending_rating", "Bending limit", TORQUE, is_main=True)
    EQUIVALENTS = Output("equivalents", "Compatible with", is_main=True)


_LETTERED = HubFields(In.SHAFT_DIAMETER, In.PULLEY_DIAMETER, In.WALL, In.HUB_DIAMETER)


def _assembly(name: str, bore: float, hub: float) -> Clamp:
    """No dimensions are published, so its outside and its screws are in usual proportions."""
    return Clamp(name, bore, ASSEMBLY * bore, hub, 12, (1 + ASSEMBLY) / 2 * bore, bore / 10)


def _draw(sketch: Sketch) -> None:
    series = sketch.result.outputs.get(Out.SERIES.key) if sketch.result else None
    bore, chosen = sketch.size(In.SHAFT_DIAMETER), None
    if isinstance(series, str) and bore:
        chosen = _assembly(series, bore, sketch.size(In.HUB_DIAMETER) or estimated_hub(bore))
    style = sketch.style("part", "keyless-torque", "keyless-bending")
    draw_hub_in_pulley(sketch, _LETTERED, chosen, _assembly("", 4, 7.5), style)


def solve(inputs: Inputs, s: Sheet) -> None:
    """Select or check a series."""
    measured = inputs[In.SHAFT_DIAMETER]
    worn = remark_on_wear(In.SHAFT_DIAMETER, measured, "The locking assembly is for that size.", s)
    asked = KeylessDuty(
        shaft_diameter=worn.stock if worn else measured,
        undersize=worn.undersize if worn else 0,
        torque=inputs[In.PEAK_TORQUE],
        moment=inputs[In.MOMENT],
        series=inputs.get(In.SERIES) or "",
        pulley_diameter=inputs.get(In.PULLEY_DIAMETER),
        wall=inputs.given(In.WALL),
        hub_diameter=inputs.get(In.HUB_DIAMETER),
        confirmed=inputs[In.CONFIRMED],
    )
    duty = select_series(asked)
    keyless = check_keyless(duty, s)
    describe_keyless(duty, keyless, s)
    if keyless is None:
        return
    if duty.is_selected:
        s.decide({In.SERIES: duty.series})
    s.output({Out.SERIES: keyless.series, Out.SIZE_RATED: keyless.size, Out.EQUIVALENTS: keyless.equivalents})
    s.output({Out.TORQUE_RATING: keyless.torque_rating, Out.BENDING_RATING: keyless.bending_rating})
    words = f"{keyless.series} keyless locking assembly, {s.size(duty.shaft_diameter)} bore"
    s.result.for_quote = [Part(PartKind.BUSHING, words, quantity=2)]


CALCULATOR = Calculator(
    "keyless",
    "Keyless locking assembly",
    purpose="Choose an RBL, RBM or RBH locking assembly for the torque and bending.",
    task=shared.PULLEYS,
    keywords="locking b-loc mav rfn",
    fields=In,
    outputs=Out,
    example={"shaft_diameter": "3 15/16", "torque": "52000", "moment": "30000"},
    example_si={"shaft_diameter": "100", "torque": "6000", "moment": "3400"},
    solve=solve,
    picture=Picture(_draw, _LETTERED, "A locking assembly in a pulley’s hub, from the end"),
)
