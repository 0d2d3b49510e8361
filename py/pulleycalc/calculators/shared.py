"""Fields and headings that several calculators have in common."""

from dataclasses import replace

from pulleycalc.quantities.units import ANGLE, DEGREE, FORCE, LENGTH, SPEED
from pulleycalc.worksheet.fields import Field, choice
from pulleycalc.worksheet.sheet import Sheet

PULLEYS = "Size a pulley"
STRUCTURE = "Check a pulley’s structure"
V_BELTS = "Lay out a V-belt drive"
FIELD_CHECKS = "Measure and inspect"
CHOOSERS = "Choose and diagnose"
TASKS = (PULLEYS, STRUCTURE, V_BELTS, FIELD_CHECKS, CHOOSERS)

BELT_SPEED = Field("belt_speed", "Belt speed", SPEED, "v", required=True)
BELT_WIDTH = Field("belt_width", "Belt width", LENGTH, "w", required=True)
FACE = Field("face", "Face width", LENGTH, "F", required=True, fractions=True)
WRAP = Field("wrap", "Belt wrap", ANGLE, "θ", required=True, low=DEGREE, high=359 * DEGREE)
SURFACE = choice("surface", "Drive pulley surface", {"bare": "Bare", "lagged": "Lagged", "ceramic": "Ceramic"})
TAKEUP = choice("takeup", "Take-up", {"automatic": "Gravity or hydraulic", "manual": "Screw"})
STOCK = choice(
    "stock", "Stock sizes", {"auto": "Follow the units", "inch": "Inch", "metric": "Metric"}, "auto", group="Limits"
)
SHAFT_DIAMETER = Field("shaft_diameter", "Shaft diameter", LENGTH, "d", required=True, fractions=True)
HUB_CENTERS = Field("hub_centers", "Hub centers", LENGTH, "L", required=True, fractions=True)
LOAD = Field("load", "Resultant load", FORCE, "W", required=True)
MOMENT_ARM = Field("moment_arm", "Bearing to hub", LENGTH, "a", required=True, fractions=True, hint="Center to center")
OWN_K = Field("k", "Drive factor K", symbol="K", low=0.001, high=100, hint="Your own T2/Te, in place of the table’s")


def grip_fields(group: str) -> tuple[Field, Field]:
    friction = Field("friction", "Friction, belt on pulley", symbol="μ", low=0.01, high=1.5, hint="Your own, for K")
    return replace(friction, group=group), replace(OWN_K, group=group)


def optional(field: Field, hint: str = "", group: str = "") -> Field:
    return replace(field, required=False, hint=hint, group=group)


def stock_series(s: Sheet) -> str:
    if s.word("stock") != "auto":
        return s.word("stock")
    return "inch" if s.units == "us" else "metric"
