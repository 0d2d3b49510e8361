"""The shaft calculator's inputs and outputs, and the duty that they describe."""

from dataclasses import replace
from enum import StrEnum

from pulleycalc.calculators import shaft_fields as shaft
from pulleycalc.calculators import shared
from pulleycalc.calculators.hub_fields import HUB
from pulleycalc.methods import hubs
from pulleycalc.pulley.shaft.duty import BarStock, HubLoad, HubSeats, KeyedEnd, KeyStock, Keyway, ShaftDuty, Strands
from pulleycalc.pulley.spec import HubSystem, Style, Turndown
from pulleycalc.quantities.notation import is_metric_stock
from pulleycalc.quantities.units import ANGLE, FINE, FORCE, LENGTH, MM, NUMBER, PSI, RPM, SIZE, SLOPE, STRESS, TORQUE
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


_HUBS = "Hubs and weight"
_TORQUE = "Torque and steel"
_KEYS = "Keys"
_TURNDOWN = "Turndown"
_DRIVE = "Overhung drive load"
_LIMITS = "Limits"
_CONNECTIONS = {
    Connection.BUSHING: "Bushing",
    Connection.QD: "QD bushing",
    Connection.TAPER_LOCK: "Taper-Lock bushing",
    Connection.KEYLESS: "Keyless",
}
_STYLES = {Style.DRUM: "Drum", Style.WING: "Wing", Style.ELEVATOR: "Single disc elevator"}
_KEYWAYS = {Keyway.NONE: "None", Keyway.PROFILED: "Profiled", Keyway.SLED: "Sled runner"}
_END = Number("", "", LENGTH, low=5 * MM, fractions=True, group=_TORQUE, hint="If smaller")
_KEY = Number("", "", LENGTH, "l", fractions=True, group=_KEYS, hint="If blank, the least is found")
_PLACE = replace(_KEY, hint="The housing’s edge, if blank")
_YIELD = Number("", "", STRESS, low=100e6, high=2500e6, group=_KEYS)
_DIRECTION = Number("", "", ANGLE, "ψ", signed=True, hint="From straight down. The worst, if blank")


class In:
    KNOWN = way("known", "Start from", {Known.LOAD: "Resultant load", Known.TENSIONS: "Belt tensions"})
    LOAD = Number("load", "Resultant load", FORCE, "R", required=True, when=KNOWN.is_(Known.LOAD))
    T1 = Number("t1", "Tight side T1", FORCE, "T1", required=True, when=KNOWN.is_(Known.TENSIONS))
    T2 = Number("t2", "Slack side T2", FORCE, "T2", required=True, when=KNOWN.is_(Known.TENSIONS))
    WRAP = replace(shared.WRAP, when=KNOWN.is_(Known.TENSIONS))
    FACE = shared.FACE
    BEARING_CENTERS = replace(shaft.BEARING_CENTERS, required=True)
    DIAMETER = Number(
        "diameter", "Shaft to check", LENGTH, "d", low=5 * MM, fractions=True, hint="Leave blank to select one"
    )

    HUB_CENTERS = shared.optional(shared.HUB_CENTERS, "Estimated if blank", _HUBS)
    CONNECTION = choice("connection", "Hub connection", _CONNECTIONS, Connection.BUSHING, group=_HUBS)
    HUB = replace(HUB, label="Hub", group=_HUBS, hint="If larger than the shaft needs")
    PULLEY_DIAMETER = Number(
        "pulley_diameter", "Pulley diameter", LENGTH, "D", group=_HUBS, hint="With T1 and T2, gives the torque"
    )
    RPM = Number("rpm", "Pulley speed", RPM, "n", group=_HUBS, hint="For the bearings’ life")
    PULLEY_WEIGHT = replace(shaft.PULLEY_WEIGHT, group=_HUBS)
    LOAD_ANGLE = replace(_DIRECTION, key="load_angle", label="Belt load’s direction", group=_HUBS)

    TORQUE = Number("torque", "Torque", TORQUE, "T", zero=True, group=_TORQUE, hint="Adds the fatigue check")
    COUPLING_DIAMETER = replace(_END, key="coupling_diameter", label="Coupling end")
    BACKSTOP_DIAMETER = replace(_END, key="backstop_diameter", label="Backstop end")
    STEEL = tuple(replace(field, group=_TORQUE) for field in (shaft.STEEL, shaft.TENSILE, shaft.YIELD))
    KEYWAY = choice("keyway", "Keyway", _KEYWAYS, group=_TORQUE, hint="Profiled, if there is torque")
    HARDNESS = replace(shaft.HARDNESS, group=_TORQUE)
    START_FACTOR = Number(
        "start_factor", "Start factor", symbol="f_s", low=1, high=5, group=_TORQUE, hint="Starting ÷ running load"
    )
    START_LOAD_FACTOR = replace(shaft.START_LOAD_FACTOR, group=_TORQUE)

    COUPLING_KEY = replace(_KEY, key="coupling_key_length", label="Coupling key length")
    COUPLING_STEP = replace(_PLACE, key="coupling_step", label="Bearing to coupling’s step")
    COUPLING_KEYSEAT = replace(_PLACE, key="coupling_keyseat", label="Bearing to coupling’s keyseat")
    BACKSTOP_KEY = replace(_KEY, key="backstop_key_length", label="Backstop key length")
    HUB_KEY = replace(_KEY, key="hub_key_length", label="Hub key length", hint="The bushing’s, if blank")
    KEY_YIELD = replace(_YIELD, key="key_yield", label="Key’s yield", symbol="Sy_k", hint="Cold-drawn 1018, if blank")
    HUB_YIELD = replace(_YIELD, key="hub_yield", label="Hubs’ yield", symbol="Sy_h", hint="If weaker than the shaft")

    TURNDOWN = replace(shaft.TURNDOWN, group=_TURNDOWN)
    SHOULDER = replace(shaft.SHOULDER, group=_TURNDOWN, hint="To the pulley’s edge, if blank")
    FILLET = replace(shaft.FILLET, group=_TURNDOWN)
    KT = Number(
        "kt", "Stress concentration", symbol="Kt", low=1, high=10, group=_TURNDOWN, hint="From the fillet, if blank"
    )

    OVERHUNG = tuple(
        replace(each, group=_DRIVE) for each in (shaft.OVERHUNG_LOAD, shaft.REDUCER_WEIGHT, shaft.OVERHANG)
    )
    OVERHUNG_ANGLE = replace(
        _DIRECTION,
        key="overhung_angle",
        label="Its direction",
        group=_DRIVE,
        hint="From straight down, in the belt load’s sense. The worst, if blank",
    )

    LIMITS = replace(shaft.LIMITS, group=_LIMITS)
    STYLE = choice("style", "Pulley style", _STYLES, Style.DRUM, group=_LIMITS)
    STRESS_LIMIT = Number("stress_limit", "Own stress limit", STRESS, "σ_lim", high=60000 * PSI, group=_LIMITS)
    SLOPE_LIMIT = Number(
        "slope_limit", "Own deflection limit", SLOPE, "α_lim", high=0.02, group=_LIMITS, former_label="Own slope limit"
    )
    START_ALLOWANCE = replace(shaft.START_ALLOWANCE, group=_LIMITS)
    STOCK = shared.STOCK
    ENGINEERED = yes_no("engineered", "Go past 10 in", hint="For an engineered pulley", group=_LIMITS)
    MIN_DIAMETER = Number("min_diameter", "Smallest shaft wanted", LENGTH, fractions=True, group=_LIMITS)
    CONFIRMED = replace(shared.CONFIRMED, group=_LIMITS)


class Out:
    DIAMETER = Output("diameter", "Shaft", SIZE)
    LOAD = Output("load", "Load", FORCE)
    RATING = Output("rating", "Rating, in bending", FORCE)
    STRESS_AT_HUB = Output("stress", "Stress", STRESS)
    SLOPE_AT_HUB = Output("slope", "Deflection angle at the hub", SLOPE)
    GOVERNS = Output("governs", "Governed by")
    DEFLECTION = Output("deflection", "Deflection", FINE)
    BEARING_SLOPE = Output("bearing_slope", "Angle at the bearings", SLOPE)
    MOMENT = Output("moment", "Bending moment", TORQUE)
    HUB_CENTERS = Output("hub_centers", "Hub centers", LENGTH)
    NEAR_BEARING = Output("near_bearing", "Drive-side bearing", FORCE)
    FAR_BEARING = Output("far_bearing", "Far bearing", FORCE)
    STRESS_DIAMETER = Output("stress_diameter", "Least for stress", LENGTH)
    SLOPE_DIAMETER = Output("slope_diameter", "Least for deflection", LENGTH)
    FATIGUE_DIAMETER = Output("fatigue_diameter", "Least for fatigue", LENGTH)
    TURNDOWN_STRESS = Output("turndown_stress", "Turndown stress", STRESS)
    KT = Output("kt", "Its concentration Kt", NUMBER)
    LEAST_KEY = Output("least_key_length", "Least coupling key", LENGTH)
    LEAST_BACKSTOP_KEY = Output("least_backstop_key_length", "Least backstop key", LENGTH)
    BUSHING_INSET = Output("bushing_inset", "Rim’s edge to bushing", SIZE)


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
        work.refuse(In.HUB, "A keyless connection has no bushing. Clear one of the two.")
    system = hubs.system_of(hub) if hub else system
    centers, diameter = inputs.get(In.HUB_CENTERS), inputs.get(In.PULLEY_DIAMETER)
    return HubSeats(inputs[In.FACE], inputs[In.STYLE], system, hub, centers, diameter)


def _turndown(inputs: Inputs, work: Scratch) -> Turndown | None:
    seat, diameter = inputs.get(In.TURNDOWN), inputs.get(In.DIAMETER)
    if seat is None:
        return None
    if diameter:
        work.refuse_if_above(In.TURNDOWN, seat, diameter, "the shaft")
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
