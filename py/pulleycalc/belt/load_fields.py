"""What is asked about the load, the belt and the idlers, by belt-pull and by a conveyor."""

from pulleycalc.quantities.units import DISTANCE, FLOW, FORCE, LENGTH, LINEAR_MASS, PERCENT, SPEED
from pulleycalc.worksheet.fields import Field, choice

_ISO, _CEMA = ("method", ("iso",)), ("method", ("cema",))
_FRICTION = "Friction and extras"
MOST_COEFFICIENT = 100

# docs/methods/belt-pull.md cites the 1,200 mm belt in the hints.
LOAD_FIELDS = (
    choice("method", "Method", {"iso": "ISO 5048 / DIN 22101", "cema": "CEMA"}, "iso"),
    Field("capacity", "Capacity", FLOW, "Q", required=True, zero=True),
    Field("length", "Length", DISTANCE, "L", required=True, hint="Along the belt"),
    Field(
        "lift",
        "Lift",
        DISTANCE,
        "H",
        required=True,
        signed=True,
        slope_of="length",
        hint="Or an angle, as 14°. Negative downhill",
    ),
    Field("belt_weight", "Belt weight", LINEAR_MASS, "q_B", required=True, hint="One 1,200 mm belt: 16.4 kg/m"),
    Field("idler_spacing", "Idler spacing", DISTANCE, "a", required=True, high=10, hint="Carrying side"),
    Field(
        "carrying_idlers",
        "Carrying idlers",
        LINEAR_MASS,
        "q_RO",
        zero=True,
        when=_ISO,
        hint="Turning mass ÷ spacing. On that belt, 12.9 kg/m",
    ),
    Field(
        "return_idlers",
        "Return idlers",
        LINEAR_MASS,
        "q_RU",
        zero=True,
        when=_ISO,
        hint="Likewise. On that belt, 4.4 kg/m",
    ),
    Field("ky", "Flexing factor Ky", symbol="Ky", low=0.005, high=0.1, when=_CEMA, hint="0.016 to 0.035"),
    Field("ai", "Idler friction Ai", FORCE, "Ai", default="2.8", zero=True, when=_CEMA, hint="1.5 to 2.8 lbf"),
    Field(
        "friction_factor",
        "Friction factor f",
        symbol="f",
        default="0.02",
        low=0.005,
        high=0.1,
        when=_ISO,
        group=_FRICTION,
        hint="0.016 to 0.030",
    ),
    Field(
        "coefficient",
        "Length coefficient C",
        symbol="C",
        low=1,
        high=MOST_COEFFICIENT,
        when=_ISO,
        group=_FRICTION,
        hint="From the table, if blank",
    ),
    Field(
        "kt", "Cold factor Kt", symbol="Kt", default="1", low=1, high=5, when=_CEMA, group=_FRICTION, hint="3 at −40°"
    ),
    Field(
        "feed_speed",
        "Speed of the feed",
        SPEED,
        "v_0",
        default="0",
        zero=True,
        when=_CEMA,
        group=_FRICTION,
        hint="Along the belt",
    ),
    Field("skirt_length", "Skirtboard length", DISTANCE, "L_b", zero=True, when=_CEMA, group=_FRICTION),
    Field("skirt_depth", "Depth on the skirts", LENGTH, zero=True, when=_CEMA, group=_FRICTION),
    Field(
        "skirt_factor",
        "Skirt factor Cs",
        zero=True,
        high=1,
        when=_CEMA,
        group=_FRICTION,
        hint="CEMA’s, for the material",
    ),
    Field(
        "extra_resistance",
        "Other resistance",
        FORCE,
        "F_S",
        zero=True,
        group=_FRICTION,
        hint="Scrapers, ploughs; in CEMA, pulleys too",
    ),
    Field("sag", "Sag allowed", PERCENT, low=0.002, high=0.1, group=_FRICTION, hint="ISO 2 %, CEMA 3 %, if blank"),
)
