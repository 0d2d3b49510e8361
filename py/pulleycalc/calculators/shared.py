"""Fields and headings that several calculators have in common."""

from dataclasses import replace
from enum import StrEnum
from typing import TypeVar

from pulleycalc.methods.drive import MeasuredSag, Surface, TakeupKind
from pulleycalc.quantities.notation import with_article
from pulleycalc.quantities.units import ANGLE, DEGREE, DISTANCE, FORCE, LENGTH, SPEED, STRESS, Quantity, within
from pulleycalc.worksheet.fields import Field, Missing, Number, choice, yes_no
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.sources import USUAL
from pulleycalc.worksheet.working import Scratch, Working

AnyField = TypeVar("AnyField", bound=Field)


class Stock(StrEnum):
    AUTO = "auto"
    INCH = "inch"
    METRIC = "metric"


PULLEYS = "Size a pulley"
STRUCTURE = "Check a pulley’s structure"
V_BELTS = "Lay out a V-belt drive"
FIELD_CHECKS = "Measure and inspect"
CHOOSERS = "Choose and diagnose"
TASKS = (PULLEYS, STRUCTURE, V_BELTS, FIELD_CHECKS, CHOOSERS)

BELT_SPEED = Number("belt_speed", "Belt speed", SPEED, "v", required=True)
BELT_WIDTH = Number("belt_width", "Belt width", LENGTH, "w", required=True)
FACE = Number("face", "Face width", LENGTH, "F", required=True, fractions=True)
HUB_DIAMETER = Number(
    "hub_diameter", "Hub OD", LENGTH, "D_h", required=True, fractions=True, former_label="Hub outside diameter"
)
PLATE_THEORY = replace(
    yes_no("plate_theory", "Accept an approximate disc stress", True, hint="For a very thick or thin disc"),
    former_label="Trust plate theory",
    engineering=True,
)
HUB_PRESTRESS = Number(
    "radial_stress",
    "Hub prestress",
    STRESS,
    "f_r",
    default="0",
    zero=True,
    former_label="Steady radial stress",
    engineering=True,
)
WELD_LIMIT = Number(
    "allowed_range",
    "Weld fatigue limit",
    STRESS,
    "Δf_lim",
    hint="Stress range. Usually 5800 psi (40 MPa)",
    former_label="Stress range allowed",
    engineering=True,
)
WRAP = Number("wrap", "Belt wrap", ANGLE, "θ", required=True, low=DEGREE, high=359 * DEGREE)
SURFACE = choice(
    "surface", "Drive pulley surface", {Surface.BARE: "Bare", Surface.LAGGED: "Lagged", Surface.CERAMIC: "Ceramic"}
)
TAKEUP = choice("takeup", "Take-up", {TakeupKind.GRAVITY: "Gravity or hydraulic", TakeupKind.SCREW: "Screw"})
STOCK = choice(
    "stock",
    "Stock sizes",
    {Stock.AUTO: "Match my units", Stock.INCH: "Inch", Stock.METRIC: "Metric"},
    Stock.AUTO,
    group="Limits",
)
SHAFT_DIAMETER = Number("shaft_diameter", "Shaft diameter", LENGTH, "d", required=True, fractions=True)
HUB_CENTERS = Number("hub_centers", "Hub centers", LENGTH, "L", required=True, fractions=True)
LOAD = Number("load", "Resultant load", FORCE, "W", required=True)
MOMENT_ARM = Number("moment_arm", "Bearing to hub", LENGTH, "a", required=True, fractions=True, hint="Center to center")
MIN_DIAMETER = Number(
    "min_diameter",
    "Minimum pulley",
    LENGTH,
    "D_min",
    hint="Diameter, from the belt’s data sheet",
    former_label="Belt maker’s minimum",
)
CONFIRMED = yes_no("confirmed", "Manufacturer approved", hint="Yes if they checked what we cannot", engineering=True)
OWN_K = Number(
    "k", "Drive factor K", symbol="K", low=0.001, high=100, hint="T2 ÷ Te. Overrides the table", engineering=True
)
MEASURED_SAG = Number(
    "measured_sag", "Measured sag", LENGTH, "h", fractions=True, hint="Return side at the take-up, empty and stopped"
)
SAG_SPAN = Number(
    "sag_span",
    "Idler span",
    DISTANCE,
    "a_h",
    high=30,
    hint="Where you measured the sag",
    former_label="Span at the sag",
)


def misread_sag(sag: Quantity, s: Scratch) -> Quantity:
    """The sag if the tape was read one mark high, so that the belt is tighter than it seems."""
    return Quantity(max(sag - s.tape_mark, sag / 2), LENGTH)


def read_sag(inputs: Inputs, s: Working) -> MeasuredSag | None:
    """The sag that was measured, with its span. None if neither is given."""
    sag = inputs.get(MEASURED_SAG)
    span = inputs.get(SAG_SPAN)
    if sag is None and span is None:
        return None
    if sag is None or span is None:
        s.refuse(SAG_SPAN if sag else MEASURED_SAG, Missing.VALUE)
    if not within(sag, span / 10):
        most = s.show(span / 10, LENGTH)
        s.refuse(MEASURED_SAG, f"That is too much sag for {with_article(s.show(span))} span. The most is {most}.")
    tighter = misread_sag(sag, s)
    text = f"We assumed that the {s.size(sag)} sag was measured exactly."
    s.estimate(MEASURED_SAG, text, None, USUAL, {f"At {s.size(tighter)}": tighter})
    return MeasuredSag(sag, span)


def grip_fields(group: str) -> tuple[Number, Number]:
    friction = Number(
        "friction",
        "Pulley friction",
        symbol="μ",
        low=0.01,
        high=1.5,
        group=group,
        hint="Coefficient, belt to drive pulley",
        former_label="Friction, belt on pulley",
        engineering=True,
    )
    return friction, replace(OWN_K, group=group)


def optional(field: AnyField, hint: str = "", group: str = "") -> AnyField:
    return replace(field, required=False, hint=hint, group=group)


def stock_of(is_metric: bool) -> Stock:
    """The option that names this stock."""
    return Stock.METRIC if is_metric else Stock.INCH
