"""What is asked of one pulley on its own. Most of its fields are the conveyor's."""

from dataclasses import replace
from enum import StrEnum

from pulleycalc.calculators import belt_form, shaft_fields, shared
from pulleycalc.calculators.pulley_fields import PULLEY_FIELDS, RIM, Own, Shared
from pulleycalc.methods.drive import Surface
from pulleycalc.quantities.units import ANGLE, DEGREE, FORCE, LENGTH, POWER, RPM, SIZE, TIME
from pulleycalc.worksheet.fields import Number, way
from pulleycalc.worksheet.result import Output


class Known(StrEnum):
    MOTOR = "motor"
    TENSION = "tension"
    TENSIONS = "tensions"


_BELT = "Belt and drive"
_TAKEUP = "Conveyor and take-up"
_STEEL = "Steel, life and sizes"
_KNOWN = way(
    "known", "Start from", {Known.MOTOR: "The motor", Known.TENSION: "Its tension", Known.TENSIONS: "T1 and T2"}
)
_MOTOR = _KNOWN.is_(Known.MOTOR)
_TENSIONS = _KNOWN.is_(Known.TENSIONS)


class In:
    ROLE = replace(Own.ROLE, label="Which pulley", segments=True)
    KNOWN = _KNOWN
    TAKEUP = replace(shared.TAKEUP, required=True, when=_MOTOR, segments=True)
    BELT_WIDTH = replace(shared.BELT_WIDTH, unless=(Own.FACE.key,))
    BELT_SPEED = shared.BELT_SPEED
    POWER = Number("power", "Motor power", POWER, "P", required=True, when=_MOTOR)
    TENSION = Number(
        "tension", "Belt tension", FORCE, "T", required=True, when=_KNOWN.is_(Known.TENSION), hint="In one strand"
    )
    T1 = Number("t1", "Tight side T1", FORCE, "T1", required=True, when=_TENSIONS)
    T2 = Number("t2", "Slack side T2", FORCE, "T2", required=True, when=_TENSIONS)
    SHAFT = replace(Own.SHAFT, hint="The old one’s, to check it")
    BEARING_CENTERS = replace(Own.BEARING_CENTERS, hint="Your frame’s, if it has one")
    DIAMETER = replace(Own.DIAMETER, hint="Without its lagging")
    FACE = replace(Own.FACE, group="")

    LENGTH = replace(belt_form.LENGTH, label="Conveyor length", when=_MOTOR, group=_TAKEUP)
    LIFT = replace(belt_form.LIFT, when=_MOTOR, group=_TAKEUP)
    TAKEUP_TENSION = replace(belt_form.TAKEUP_TENSION, when=_MOTOR, group=_TAKEUP)
    MEASURED_SAG = replace(shared.MEASURED_SAG, when=_MOTOR, group=_TAKEUP)
    SAG_SPAN = replace(shared.SAG_SPAN, when=_MOTOR, group=_TAKEUP)
    BELT_WEIGHT = replace(belt_form.BELT_WEIGHT, when=_MOTOR, group=_TAKEUP)
    T2_MARGIN = replace(belt_form.T2_MARGIN, when=_MOTOR, group=_TAKEUP)

    WRAP = replace(Own.WRAP, group=_BELT)
    BELT = replace(belt_form.BELT, group=_BELT)
    MIN_DIAMETER = replace(shared.MIN_DIAMETER, group=_BELT)
    START_FACTOR = replace(belt_form.START_FACTOR, default="1.5", low=1, group=_BELT)
    START_LOAD_FACTOR = replace(shaft_fields.START_LOAD_FACTOR, when=_TENSIONS, group=_BELT)
    SURFACE = replace(shared.SURFACE, default=Surface.LAGGED.value, group=_BELT)
    DRIVE_WRAP = replace(
        shared.WRAP,
        key="drive_wrap",
        label="Wrap on the drive",
        required=False,
        when=_MOTOR,
        group=_BELT,
        hint="180°, if blank",
    )
    TE = Number("te", "Greatest pull Te", FORCE, "Te", when=_TENSIONS, group=_BELT, hint="If more than T1 − T2")
    MAX_TENSION = Number(
        "max_tension", "Greatest tension", FORCE, "T", when=_TENSIONS, group=_BELT, hint="If more than T1"
    )
    K = replace(shared.OWN_K, when=_TENSIONS, group=_BELT)
    LOAD_ANGLE = Number(
        "load_angle",
        "Load’s direction",
        ANGLE,
        "ψ",
        zero=True,
        high=180 * DEGREE,
        group=_BELT,
        hint="From straight down",
    )

    STYLE = replace(Own.STYLE, group=RIM)
    PARTS = tuple(field for field in PULLEY_FIELDS if field.group and field is not Own.FACE)
    STANDARDS = tuple(
        replace(field, group=_STEEL)
        for field in (
            Shared.STEEL,
            Shared.HARDNESS,
            Shared.TENSILE,
            Shared.YIELD,
            Shared.LIMITS,
            Shared.START_ALLOWANCE,
            Shared.LIFE,
            Shared.STOCK,
        )
    )


class Out:
    """The first ten are of the pulley to order, which is the replacement if the one that was given fails."""

    ORDER = Output("order", "To order")
    DIAMETER = Output("diameter", "Diameter to order", LENGTH)
    FACE = Output("face", "Its face", LENGTH)
    SHAFT = Output("shaft", "Its shaft", SIZE)
    SHAFT_LENGTH = Output("shaft_length", "Its shaft’s length", LENGTH)
    HUB = Output("hub", "Its hubs")
    BEARING = Output("bearing", "Its bearings")
    BEARING_LIFE = Output("bearing_life", "Their life, L10", TIME)
    BEARING_CENTERS = Output("bearing_centers", "Their centers", LENGTH)
    STATIC_SHAFT = Output("static_shaft", "Or a static shaft pulley")
    T1 = Output("t1", "Tight side T1", FORCE)
    T2 = Output("t2", "Slack side T2", FORCE)
    RESULTANT = Output("resultant", "Belt load", FORCE)
    RPM = Output("rpm", "Pulley speed", RPM)
    SPARE_TENSION = Output("spare_tension", "Tension to spare", FORCE)
