"""What a conveyor and each of its pulleys ask. A field that a calculator also asks is that calculator's own."""

from dataclasses import replace

from pulleycalc.belt.load_fields import LOAD_FIELDS
from pulleycalc.calculators.hub_fields import HUB
from pulleycalc.calculators.pulleys import drive_tension, pulley_diameter, shaft
from pulleycalc.calculators.shared import BELT_SPEED, BELT_WIDTH, SURFACE, TAKEUP, WRAP
from pulleycalc.calculators.structure import end_disc
from pulleycalc.quantities.units import FORCE, HOUR, INCH, LENGTH, PERCENT, POWER, TIME
from pulleycalc.worksheet.fields import Field, When, choice, way, yes_no

ROLES = {
    "drive": "Drive",
    "head": "Head, not driven",
    "snub": "Snub",
    "bend": "Bend",
    "take-up": "Take-up",
    "tail": "Tail",
}
DEFAULT_WRAPS = {"drive": 180, "head": 180, "snub": 30, "bend": 90, "take-up": 180, "tail": 180}
LAYOUTS = {
    "screw": "Head drive, screw take-up",
    "gravity": "Snubbed drive, gravity take-up",
    "centre": "Centre drive",
    "dual": "Dual drive",
}
_CONNECTIONS = {
    "xt": "XT bushing",
    "qd": "QD bushing",
    "keyless": "Keyless",
    "rbl": "Keyless RBL",
    "rbm": "Keyless RBM",
    "rbh": "Keyless RBH",
}
_GROOVES = {name: name.capitalize() for name in ("plain", "herringbone", "chevron", "diamond", "circumferential")}
_DISC = end_disc.CALCULATOR.by_key
_SIDES = {"tight": "Tight side", "slack": "Slack side", "own": "Its own tension"}
_MOTOR, _LOAD = ("known", ("motor",)), ("known", ("load",))
_DRIVEN, _IDLE = ("role", ("drive",)), ("role", tuple(role for role in ROLES if role != "drive"))
_GRIP, _SHAFTS, _QUOTE = "Drive and take-up", "Shafts, hubs and bearings", "For the quote"
_RIM, _SHAFT, _HUB, _ENDS = (
    "Rim and lagging",
    "Turndown and loads",
    "Hub, disc and bearing",
    "Shaft ends, for the quote",
)


def _from_shaft(key: str, group: str, when: When | None = None) -> Field:
    return replace(shaft.CALCULATOR.by_key[key], group=group, when=when, required=False)


def _for_load(field: Field) -> Field:
    # Here the idlers' masses are required: pulleys are ordered from the result.
    return replace(field, when=field.when or _LOAD, required=field.required or field.key.endswith("_idlers"))


CONVEYOR_FIELDS = (
    choice("layout", "Layout", LAYOUTS, "screw"),
    way("known", "Start from", {"motor": "The motor", "load": "The load"}),
    BELT_WIDTH,
    BELT_SPEED,
    Field("power", "Motor power", POWER, "P", required=True, when=_MOTOR, hint="Of all the drives"),
    *map(_for_load, LOAD_FIELDS),
    Field("motor", "Installed motor", POWER, "P_i", when=_LOAD, hint="The next size, if blank"),
    pulley_diameter.CALCULATOR.by_key["min_diameter"],
    Field("bearing_centers", "Bearing centres", LENGTH, "B", fractions=True, hint="Assumed, if blank"),
    replace(SURFACE, default="lagged", group=_GRIP),
    replace(TAKEUP, group=_GRIP, hint="As the layout, if automatic"),
    *(replace(drive_tension.CALCULATOR.by_key[key], group=_GRIP) for key in ("t2_margin", "t2", "friction", "k")),
    Field(
        "efficiency",
        "Drive efficiency",
        PERCENT,
        "η",
        low=0.1,
        high=1,
        group=_GRIP,
        hint="If blank: 100 % from a motor, 90 % from a load",
    ),
    Field(
        "primary_share",
        "First drive’s share",
        PERCENT,
        "x",
        default="50",
        low=0.05,
        high=0.95,
        group=_GRIP,
        hint="Of the power, with two",
    ),
    replace(_from_shaft("start_factor", _SHAFTS), default="1.5"),
    *(_from_shaft(key, _SHAFTS) for key in ("start_allowance", "steel", "hardness", "stock", "limits")),
    *(_from_shaft(key, _SHAFTS) for key in ("tensile_strength", "yield_strength")),
    choice("connection", "Hub connection", _CONNECTIONS, "xt", group=_SHAFTS),
    Field("life", "Bearing life wanted", TIME, "L_h", default="60000", low=HOUR, group=_SHAFTS),
    choice("bearing", "Bearings", {"roller": "Roller", "ball": "Ball"}, "roller", group=_SHAFTS),
    yes_no("standardise", "Standardise for spares", group=_SHAFTS),
    choice("belt_type", "Belt", {"fabric": "Fabric", "steel": "Steel cord", "other": "Other"}, "fabric", group=_QUOTE),
    Field("shifts", "Shifts a day", high=4, group=_QUOTE),
    Field("months", "Months a year", high=12, group=_QUOTE),
    Field("years", "Pulley life, years", high=100, group=_QUOTE),
    Field("material", "Material", kind="text", group=_QUOTE),
    Field("also_quote", "Also quote", kind="text", group=_QUOTE, hint="Take-up frames, idlers, impact beds"),
)

PULLEY_FIELDS = (
    Field("name", "Name", kind="text"),
    choice("role", "Position", ROLES, required=True),
    replace(WRAP, required=False, hint="Usual for the position, if blank"),
    choice("side", "Side", _SIDES, when=_IDLE, hint="By its order, if automatic"),
    Field("tension", "Tension", FORCE, "T", required=True, when=("side", ("own",))),
    Field("diameter", "Diameter", LENGTH, "D", hint="Selected, if blank"),
    Field("shaft", "Shaft", LENGTH, "d", low=0.2 * INCH, fractions=True, hint="Selected, if blank"),
    replace(_from_shaft("bearing_centers", ""), hint="The conveyor’s, if blank"),
    choice("style", "Style", {"drum": "Drum", "wing": "Wing"}, "drum", when=_IDLE),
    replace(_from_shaft("face", _RIM), hint="From the belt, if blank"),
    replace(pulley_diameter.DUTY, group=_RIM),
    choice("crown", "Crown", {"crown": "Crowned", "flat": "Flat"}, group=_RIM),
    Field(
        "lagging",
        "Lagging thickness",
        LENGTH,
        zero=True,
        fractions=True,
        group=_RIM,
        hint="3/8 in on a drive, if blank",
    ),
    choice("groove", "Lagging grooves", _GROOVES, group=_RIM),
    Field("wall", "Rim wall", LENGTH, fractions=True, group=_RIM, hint="Adds the tube check"),
    yes_no("v_groove", "V-groove", group=_RIM),
    *(_from_shaft(key, _SHAFT) for key in ("turndown", "shoulder", "fillet", "hub_centers", "pulley_weight")),
    *(_from_shaft(key, _SHAFT, _DRIVEN) for key in ("overhung_load", "overhang")),
    Field(
        "place",
        "Place on the return",
        PERCENT,
        zero=True,
        high=1,
        group=_SHAFT,
        hint="0 head, 100 tail. Used with a load",
    ),
    choice("connection", "Hub connection", _CONNECTIONS, group=_HUB),
    replace(HUB, label="Hub", group=_HUB),
    Field("disc_thickness", "End disc thickness", LENGTH, fractions=True, group=_HUB, hint="Adds the disc check"),
    Field("hub_diameter", "Hub outside diameter", LENGTH, fractions=True, group=_HUB, hint="The catalog’s, if blank"),
    *(replace(_DISC[key], group=_HUB) for key in ("allowed_range", "radial_stress", "plate_theory")),
    replace(_DISC["yield_strength"], key="disc_yield", label="Disc’s yield strength", group=_HUB),
    Field("rating", "Bearing rating C", FORCE, group=_HUB, hint="To check its life"),
    Field("quantity", "Quantity", default="1", low=1, high=999, group=_ENDS),
    *(
        Field(f"{end}_{size}", f"{end.capitalize()} {label}", LENGTH, fractions=True, when=_DRIVEN, group=_ENDS)
        for end in ("coupling", "backstop")
        for size, label in (("diameter", "diameter"), ("extension", "extension"), ("key_length", "key length"))
    ),
)

_SNUBBED = [{"role": "drive", "wrap": "210"}, {"role": "snub"}]
_GRAVITY = [{"role": "bend"}, {"role": "take-up"}, {"role": "bend"}]
_TAIL = [{"role": "tail"}]
LAYOUT_PULLEYS = {
    "screw": [{"role": "drive"}, *_TAIL],
    "gravity": [*_SNUBBED, *_GRAVITY, *_TAIL],
    "centre": [
        {"role": "head"},
        {"role": "bend", "wrap": "105", "place": "50"},
        {"role": "drive", "wrap": "210", "place": "50"},
        {"role": "bend", "wrap": "105"},
        *_TAIL,
    ],
    "dual": [{"role": "head"}, {"role": "drive", "wrap": "210"}, {"role": "drive", "wrap": "210"}, *_GRAVITY, *_TAIL],
}
# A screw moves the tail pulley; a gravity take-up has a pulley of its own.
LAYOUT_TAKEUPS = {"screw": "manual", "gravity": "automatic", "centre": "manual", "dual": "automatic"}
EXAMPLE = {"layout": "gravity", "belt_width": "36", "belt_speed": "300", "power": "50", "min_diameter": "16"}
