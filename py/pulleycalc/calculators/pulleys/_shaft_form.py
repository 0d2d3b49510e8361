"""The shaft calculator's inputs and outputs, and the duty that they describe."""

from dataclasses import replace
from enum import StrEnum
from typing import Any

from pulleycalc.calculators import shaft_fields as shaft
from pulleycalc.calculators import shared
from pulleycalc.calculators.hub_fields import HUB
from pulleycalc.calculators.shared import AnyField
from pulleycalc.methods import hubs
from pulleycalc.pulley.shaft.duty import BarStock, HubLoad, HubSeats, KeyedEnd, KeyStock, Keyway, ShaftDuty, Strands
from pulleycalc.pulley.spec import HubSystem, Style, Turndown
from pulleycalc.quantities.notation import is_metric_stock
from pulleycalc.quantities.units import (
    ANGLE,
    FINE,
    FORCE,
    LENGTH,
    MM,
    NUMBER,
    PSI,
    RPM,
    SIZE,
    SLOPE,
    STRESS,
    TORQUE,
    within,
)
from pulleycalc.worksheet.fields import Number, choice, way, yes_no
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.result import Output
from pulleycalc.worksheet.working import Scratch


class Known(StrEnum):
    LOAD = "load"
    TENSIONS = "tensions"


class Connection(StrEnum):
    BUSHING = "bushing"
    QD = "qd"
    TAPER_LOCK = "taper-lock"
    KEYLESS = "keyless"


_PULLEY = "Pulley and hubs"
_DRIVE = "Drive and keys"
_TURNDOWN = "Turndown and steel"
_LIMITS = "Limits and stock sizes"
_CONNECTIONS = {
    Connection.BUSHING: "XT bushing",
    Connection.QD: "QD bushing",
    Connection.TAPER_LOCK: "Taper-Lock bushing",
    Connection.KEYLESS: "Keyless",
}
_STYLES = {Style.DRUM: "Drum", Style.WING: "Wing", Style.ELEVATOR: "Single disc elevator"}
_KEYWAYS = {Keyway.NONE: "None", Keyway.PROFILED: "Profiled", Keyway.SLED: "Sled runner"}
_END = Number("", "", LENGTH, low=5 * MM, fractions=True, group=_DRIVE)
_KEY = Number("", "", LENGTH, "l", fractions=True, group=_DRIVE)
_PLACE = replace(_KEY, hint="From the bearing center", engineering=True)
_YIELD = Number("", "", STRESS, low=100e6, high=2500e6, group=_DRIVE, engineering=True)
_DIRECTION = Number("", "", ANGLE, "ψ", signed=True, hint="From straight down. Blank is worst case", engineering=True)
_LIMIT = Number("", "", group=_LIMITS, hint="Overrides the table", engineering=True)


def _named(field: AnyField, key: str, label: str, former_label: str = "", **more: Any) -> AnyField:
    return replace(field, key=key, label=label, former_label=former_label, **more)


class In:
    KNOWN = way("known", "Start from", {Known.LOAD: "Resultant load", Known.TENSIONS: "Belt tensions"})
    LOAD = Number(
        "load",
        "Resultant load",
        FORCE,
        "R",
        required=True,
        when=KNOWN.is_(Known.LOAD),
        hint="Total belt load on the pulley",
    )
    T1 = Number("t1", "Tight side T1", FORCE, "T1", required=True, when=KNOWN.is_(Known.TENSIONS))
    T2 = Number("t2", "Slack side T2", FORCE, "T2", required=True, when=KNOWN.is_(Known.TENSIONS))
    WRAP = replace(shared.WRAP, when=KNOWN.is_(Known.TENSIONS))
    FACE = shared.FACE
    BEARING_CENTERS = replace(shaft.BEARING_CENTERS, required=True)
    DIAMETER = Number(
        "diameter",
        "Shaft diameter",
        LENGTH,
        "d",
        low=5 * MM,
        fractions=True,
        hint="Only to check a shaft you have",
        former_label="Shaft to check",
    )
    TORQUE = Number("torque", "Torque", TORQUE, "T", zero=True, hint="For a drive pulley")

    STYLE = choice("style", "Pulley style", _STYLES, Style.DRUM, group=_PULLEY)
    PULLEY_DIAMETER = Number(
        "pulley_diameter", "Pulley diameter", LENGTH, "D", group=_PULLEY, hint="With T1 and T2, this gives the torque"
    )
    PULLEY_WEIGHT = replace(shaft.PULLEY_WEIGHT, group=_PULLEY)
    RPM = Number("rpm", "Pulley speed", RPM, "n", group=_PULLEY, hint="For bearing life")
    CONNECTION = replace(
        choice("connection", "Hub type", _CONNECTIONS, Connection.BUSHING, group=_PULLEY), former_label="Hub connection"
    )
    HUB = replace(HUB, group=_PULLEY, hint="If larger than the shaft needs", former_label="Hub")
    HUB_CENTERS = shared.optional(shared.HUB_CENTERS, "From hub center to hub center", _PULLEY)
    LOAD_ANGLE = _named(_DIRECTION, "load_angle", "Load angle", "Belt load’s direction", group=_PULLEY)

    OVERHUNG_LOAD = replace(shaft.OVERHUNG_LOAD, group=_DRIVE)
    REDUCER_WEIGHT = replace(shaft.REDUCER_WEIGHT, group=_DRIVE)
    OVERHANG = replace(shaft.OVERHANG, group=_DRIVE)
    OVERHUNG_ANGLE = _named(
        _DIRECTION,
        "overhung_angle",
        "Overhung angle",
        "Its direction",
        group=_DRIVE,
        hint="Measured like the load angle",
    )
    START_FACTOR = Number(
        "start_factor", "Start factor", symbol="f_s", low=1, high=5, group=_DRIVE, hint="Starting ÷ running torque"
    )
    START_LOAD_FACTOR = replace(shaft.START_LOAD_FACTOR, group=_DRIVE)
    COUPLING_DIAMETER = _named(_END, "coupling_diameter", "Drive end diameter", "Coupling end", hint="If turned down")
    COUPLING_KEY = _named(_KEY, "coupling_key_length", "Drive key length", "Coupling key length")
    COUPLING_STEP = _named(
        _PLACE, "coupling_step", "Bearing to step", "Drive end step", hint="From its center to the drive end’s shoulder"
    )
    COUPLING_KEYSEAT = _named(_PLACE, "coupling_keyseat", "Bearing to keyway", "Keyway start")
    BACKSTOP_DIAMETER = _named(
        _END, "backstop_diameter", "Backstop end diameter", "Backstop end", hint="If it has a backstop"
    )
    BACKSTOP_KEY = _named(_KEY, "backstop_key_length", "Backstop key", "Backstop key length", hint="Length")
    HUB_KEY = _named(_KEY, "hub_key_length", "Hub key length", hint="If shorter than the bushing", engineering=True)
    KEYWAY = choice("keyway", "Keyway", _KEYWAYS, group=_DRIVE, hint="Usually profiled on a drive", engineering=True)
    KEY_YIELD = _named(_YIELD, "key_yield", "Key yield", "Key’s yield", symbol="Sy_k", hint="If not cold-drawn 1018")
    HUB_YIELD = _named(_YIELD, "hub_yield", "Hub yield", "Hubs’ yield", symbol="Sy_h", hint="If weaker than the shaft")

    TURNDOWN = replace(shaft.TURNDOWN, group=_TURNDOWN)
    SHOULDER = replace(shaft.SHOULDER, group=_TURNDOWN)
    FILLET = replace(shaft.FILLET, group=_TURNDOWN)
    KT = Number(
        "kt",
        "Shoulder Kt",
        symbol="Kt",
        low=1,
        high=10,
        group=_TURNDOWN,
        hint="Stress concentration factor",
        former_label="Stress concentration",
        engineering=True,
    )
    STEEL = tuple(replace(each, group=_TURNDOWN) for each in (shaft.STEEL, shaft.HARDNESS, shaft.TENSILE, shaft.YIELD))

    STOCK = replace(shared.STOCK, group=_LIMITS)
    MIN_DIAMETER = Number(
        "min_diameter", "Minimum shaft", LENGTH, fractions=True, group=_LIMITS, former_label="Smallest shaft wanted"
    )
    ENGINEERED = replace(
        yes_no("engineered", "Allow forged sizes", hint="Over 10 in (250 mm), for engineered pulleys", group=_LIMITS),
        former_label="Go past 10 in",
    )
    LIMITS = replace(shaft.LIMITS, group=_LIMITS)
    STRESS_LIMIT = _named(
        _LIMIT, "stress_limit", "Own stress limit", dimension=STRESS, symbol="σ_lim", high=60000 * PSI
    )
    # The two releases had two labels for this, and a heading may be either.
    SLOPE_LIMIT = _named(
        _LIMIT, "slope_limit", "Own deflection limit", "Own slope limit", dimension=SLOPE, symbol="α_lim", high=0.02
    )
    START_ALLOWANCE = replace(shaft.START_ALLOWANCE, group=_LIMITS)
    CONFIRMED = replace(shared.CONFIRMED, group=_LIMITS)


class Out:
    DIAMETER = Output("diameter", "Shaft diameter", SIZE, is_main=True)
    LOAD = Output("load", "Resultant load", FORCE)
    RATING = Output("rating", "Load rating", FORCE, is_main=True)
    STRESS_AT_HUB = Output("stress", "Bending stress", STRESS, is_main=True)
    SLOPE_AT_HUB = Output("slope", "Shaft deflection at the hubs", SLOPE, is_main=True)
    GOVERNS = Output("governs", "Closest to its limit at this size")
    DEFLECTION = Output("deflection", "Maximum deflection between the bearings", FINE)
    BEARING_SLOPE = Output("bearing_slope", "Bearing misalignment", SLOPE)
    MOMENT = Output("moment", "Bending moment", TORQUE)
    HUB_CENTERS = Output("hub_centers", "Hub centers", LENGTH)
    NEAR_BEARING = Output("near_bearing", "Load on the drive-side bearing", FORCE)
    FAR_BEARING = Output("far_bearing", "Load on the far bearing", FORCE)
    STRESS_DIAMETER = Output("stress_diameter", "Minimum diameter for stress", LENGTH)
    SLOPE_DIAMETER = Output("slope_diameter", "Minimum diameter for deflection", LENGTH)
    FATIGUE_DIAMETER = Output("fatigue_diameter", "Minimum diameter for fatigue", LENGTH)
    TURNDOWN_STRESS = Output("turndown_stress", "Turndown stress", STRESS)
    KT = Output("kt", "Shoulder Kt", NUMBER)
    LEAST_KEY = Output("least_key_length", "Minimum drive key length", LENGTH, is_main=True)
    LEAST_BACKSTOP_KEY = Output("least_backstop_key_length", "Minimum backstop key length", LENGTH)
    BUSHING_INSET = Output("bushing_inset", "Rim edge to bushing", SIZE)


def _hub_load(inputs: Inputs) -> HubLoad:
    belt = inputs.get(In.LOAD) or Strands(inputs[In.T1], inputs[In.T2], inputs[In.WRAP])
    weight, angle = inputs.get(In.PULLEY_WEIGHT), inputs.get(In.LOAD_ANGLE)
    of_the_load = inputs.get(In.START_LOAD_FACTOR)
    return HubLoad(
        belt,
        weight,
        angle,
        inputs.get(In.TORQUE),
        max(filter(None, (inputs.get(In.START_FACTOR), of_the_load)), default=None),
        of_the_load,
    )


def _hub_seats(inputs: Inputs, work: Scratch) -> HubSeats:
    connection = inputs[In.CONNECTION]
    system = HubSystem.XT if connection is Connection.BUSHING else HubSystem(connection)
    hub = (inputs.get(In.HUB) or "").upper()
    if hub and system is HubSystem.KEYLESS:
        work.refuse(In.HUB, "A keyless hub has no bushing. Clear the hub size, or change the hub type.")
    system = hubs.system_of(hub) if hub else system
    centers, diameter = inputs.get(In.HUB_CENTERS), inputs.get(In.PULLEY_DIAMETER)
    return HubSeats(inputs[In.FACE], inputs[In.STYLE], system, hub, centers, diameter)


def _turndown(inputs: Inputs, work: Scratch) -> Turndown | None:
    seat, diameter = inputs.get(In.TURNDOWN), inputs.get(In.DIAMETER)
    if seat is None:
        return None
    if diameter and not within(seat, diameter):
        work.refuse(In.TURNDOWN, f"The {work.size(seat)} turndown is bigger than the {work.size(diameter)} shaft.")
    edge = (inputs[In.BEARING_CENTERS] - inputs[In.FACE]) / 2
    return Turndown(seat, inputs.get(In.SHOULDER) or edge, inputs[In.FILLET])


def read_duty(inputs: Inputs, work: Scratch) -> ShaftDuty:
    """What the form asks of the shaft."""
    fillet = inputs[In.FILLET]
    backstop = KeyedEnd(inputs.get(In.BACKSTOP_DIAMETER), inputs.get(In.BACKSTOP_KEY), fillet)
    places = inputs.get(In.COUPLING_STEP), inputs.get(In.COUPLING_KEYSEAT)
    overhung = shaft.read_overhung(inputs, work)
    own_limits = inputs.get(In.STRESS_LIMIT), inputs.get(In.SLOPE_LIMIT), inputs.get(In.KT)
    sizes = (inputs.get(In.DIAMETER), inputs[In.FACE], inputs[In.BEARING_CENTERS])
    is_metric = is_metric_stock(inputs[In.STOCK], sizes, work.units)
    return ShaftDuty(
        load=_hub_load(inputs),
        seats=_hub_seats(inputs, work),
        bearing_centers=inputs[In.BEARING_CENTERS],
        stock=BarStock(is_metric, inputs[In.ENGINEERED], inputs.get(In.MIN_DIAMETER) or 0.0),
        steel=shaft.read_steel(inputs, work),
        limits=shaft.read_limits(inputs)._replace(stress=own_limits[0], slope=own_limits[1], kt=own_limits[2]),
        turndown=_turndown(inputs, work),
        coupling=KeyedEnd(inputs.get(In.COUPLING_DIAMETER), inputs.get(In.COUPLING_KEY), fillet, *places),
        backstop=backstop if backstop.diameter or backstop.key_length else None,
        overhung=overhung._replace(angle=inputs.get(In.OVERHUNG_ANGLE)) if overhung else None,
        keys=KeyStock(
            inputs.get(In.KEYWAY), inputs.get(In.HUB_KEY), inputs.get(In.KEY_YIELD), inputs.get(In.HUB_YIELD)
        ),
    )
