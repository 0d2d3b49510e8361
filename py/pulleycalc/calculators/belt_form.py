"""What belt-pull and the conveyor both ask about the load, the profile, the belt and the drive."""

from dataclasses import replace

from pulleycalc.belt.blanks import MOST_COEFFICIENT
from pulleycalc.belt.duty import MAX_SECTIONS, Bed, IdlerClass, Method, RampShape
from pulleycalc.belt.starters import LABELS
from pulleycalc.quantities.units import (
    DISTANCE,
    FLOW,
    FORCE,
    HOUR,
    INCH,
    LINEAR_MASS,
    MASS,
    PERCENT,
    POWER,
    SECONDS,
    SPEED,
    TIME,
    TORQUE,
)
from pulleycalc.quantities.units import LENGTH as LENGTH_OF_A_PART
from pulleycalc.quantities.units import TEMPERATURE as COLDNESS
from pulleycalc.worksheet.fields import Number, Text, choice, yes_no
from pulleycalc.worksheet.rows import Rows

from .material_fields import BULK_DENSITY, LUMP, LUMP_SHARE, MATERIAL, MAX_INCLINE, SURCHARGE, TROUGH
from .shared import MEASURED_SAG, SAG_SPAN

DRIVE_GROUP = "Drive and take-up"
BELT_GROUP = "Belt and material"
_IDLERS = "Idlers or bed"
_PROFILE = "Several slopes"
_ACCESSORIES = "Cold, cleaners and skirts"
_FRICTION = "Friction factors"
_MOTION = "Starting and stopping"
_CHOSEN = "Chosen for you, if blank"

CAPACITY = Number("capacity", "Capacity", FLOW, "Q", zero=True)
LENGTH = Number("length", "Length", DISTANCE, "L", hint="Along the belt")
LIFT = Number("lift", "Lift", DISTANCE, "H", signed=True, slope_of=LENGTH.key, hint="Or 14°. Negative downhill")
LOAD_FIELDS = (MATERIAL, CAPACITY, LENGTH, LIFT)
SECTIONS = Rows(
    "sections",
    "Section",
    letter="s",
    fields=tuple(replace(field, hint="", group=_PROFILE) for field in (LENGTH, LIFT)),
    most=MAX_SECTIONS,
    too_many=f"There can be at most {MAX_SECTIONS} rows, numbered from 1.",
)

BELT = Text("belt", "Belt rating", group=BELT_GROUP, hint="EP500/3 6+2, ST2000 or 3-ply 330 PIW")
BELT_WEIGHT = Number(
    "belt_weight", "Belt weight", LINEAR_MASS, "q_B", group=BELT_GROUP, hint="From the belt’s size, if blank"
)
BELT_FIELDS = (
    BELT,
    BELT_WEIGHT,
    *(replace(field, group=BELT_GROUP) for field in (BULK_DENSITY, SURCHARGE, MAX_INCLINE, LUMP, LUMP_SHARE)),
)
SPLICE_LENGTH = Number("splice_length", "Belt for one splice", DISTANCE, "l_s", zero=True, high=20, group=BELT_GROUP)

_TURNING = "Turning mass ÷ spacing"
_CLASSES = {each: f"CEMA {each.upper()}" for each in IdlerClass}
_BEDS = {Bed.IDLERS: "Idlers", Bed.SLIDER: "A slider bed", Bed.ROLLERS: "A roller bed"}
BED = choice("bed", "The belt runs on", _BEDS, Bed.IDLERS, group=_IDLERS)
UNIT_LOAD = Number(
    "unit_load",
    "Load per length",
    LINEAR_MASS,
    "q_G",
    zero=True,
    group=_IDLERS,
    hint="Packages, in place of a capacity",
)
BED_FRICTION = Number(
    "bed_friction", "Bed friction", symbol="μ", low=0.01, high=1, when=BED.is_(Bed.SLIDER, Bed.ROLLERS), group=_IDLERS
)
IDLER_CLASS = choice("idler_class", "Idler class", _CLASSES, group=_IDLERS)
RETURN_CLASS = choice("return_class", "Return idler class", _CLASSES, group=_IDLERS)
ROLL_DIAMETER = Number(
    "roll_diameter", "Roll diameter", LENGTH_OF_A_PART, "d", low=2 * INCH, high=10 * INCH, group=_IDLERS, hint=_CHOSEN
)
IDLER_SPACING = Number("idler_spacing", "Idler spacing", DISTANCE, "a", high=10, group=_IDLERS, hint="Carrying side")
RETURN_SPACING = Number("return_spacing", "Return idler spacing", DISTANCE, "a_R", high=10, group=_IDLERS)
IDLER_LIFE = Number("target_idler_life", "Idler life wanted", TIME, default="30000", low=HOUR, group=_IDLERS)
CARRYING_IDLERS = Number(
    "carrying_idlers", "Carrying idlers", LINEAR_MASS, "q_RO", zero=True, group=_IDLERS, hint=_TURNING
)
RETURN_IDLERS = Number("return_idlers", "Return idlers", LINEAR_MASS, "q_RU", zero=True, group=_IDLERS, hint=_TURNING)
HOLD_DOWNS = yes_no("hold_downs", "Hold-down wheels", None, hint="In each dip of the profile", group=_IDLERS)
IDLER_FIELDS = (
    *(BED, BED_FRICTION, UNIT_LOAD, replace(TROUGH, group=_IDLERS), IDLER_CLASS, RETURN_CLASS, ROLL_DIAMETER),
    *(IDLER_SPACING, RETURN_SPACING, IDLER_LIFE, CARRYING_IDLERS, RETURN_IDLERS, HOLD_DOWNS),
)

TEMPERATURE = Number(
    "temperature",
    "Coldest weather",
    COLDNESS,
    signed=True,
    low=233.15,
    high=333.15,
    group=_ACCESSORIES,
    hint="That it must run in",
)
CLEANERS = Number("cleaners", "Belt cleaners", zero=True, high=20, group=_ACCESSORIES, hint="How many")
PLOWS = Number("plows", "Plows", zero=True, high=20, group=_ACCESSORIES, hint="How many")
SKIRT_LENGTH = Number(
    "skirt_length", "Skirtboard length", DISTANCE, "L_b", zero=True, group=_ACCESSORIES, hint="Along the belt, one side"
)
SKIRT_DEPTH = Number(
    "skirt_depth", "Depth on the skirts", LENGTH_OF_A_PART, zero=True, group=_ACCESSORIES, hint="Estimated, if blank"
)
SKIRT_FACTOR = Number(
    "skirt_factor", "Skirt factor Cs", zero=True, high=1, group=_ACCESSORIES, hint="CEMA’s. Estimated, if blank"
)
FEED_SPEED = Number(
    "feed_speed", "Speed of the feed", SPEED, "v_0", default="0", zero=True, group=_ACCESSORIES, hint="Along the belt"
)
EXTRA_RESISTANCE = Number(
    "extra_resistance",
    "Other resistance",
    FORCE,
    "F_S",
    zero=True,
    group=_ACCESSORIES,
    hint="In place of our estimate for the pulleys and a cleaner",
)
ACCESSORY_FIELDS = (CLEANERS, PLOWS, SKIRT_LENGTH, SKIRT_DEPTH, SKIRT_FACTOR, FEED_SPEED, EXTRA_RESISTANCE)

_METHODS = {Method.ISO: "ISO 5048 / DIN 22101", Method.CEMA: "CEMA"}
METHOD = choice("method", "Method", _METHODS, group=_FRICTION, hint="ISO, unless you enter Ky or Ai")
FRICTION_FACTOR = Number(
    "friction_factor",
    "Friction factor f",
    symbol="f",
    default="0.02",
    low=0.005,
    high=0.1,
    group=_FRICTION,
    hint="ISO: 0.016 to 0.030",
)
COEFFICIENT = Number(
    "coefficient",
    "Length coefficient C",
    symbol="C",
    low=1,
    high=MOST_COEFFICIENT,
    group=_FRICTION,
    hint="ISO: from the table, if blank",
)
KY = Number(
    "ky", "Flexing factor Ky", symbol="Ky", low=0.005, high=0.1, group=_FRICTION, hint="CEMA: estimated, if blank"
)
AI = Number("ai", "Idler friction Ai", FORCE, "Ai", zero=True, group=_FRICTION, hint="CEMA: estimated, if blank")
KT = Number("kt", "Cold factor Kt", symbol="Kt", low=1, high=5, group=_FRICTION, hint="From the weather, if blank")
SAG = Number("sag", "Sag allowed", PERCENT, low=0.002, high=0.1, group=_FRICTION, hint="ISO 2 %, CEMA 3 %, if blank")
FRICTION_FIELDS = (TEMPERATURE, *ACCESSORY_FIELDS, METHOD, FRICTION_FACTOR, COEFFICIENT, KY, AI, KT, SAG)

MOTOR = Number("motor", "Installed motor", POWER, "P_i")
EFFICIENCY = Number("efficiency", "Drive efficiency", PERCENT, "η", low=0.1, high=1)
T2_MARGIN = Number("t2_margin", "Margin on T2", PERCENT, "m", zero=True, high=10, group=DRIVE_GROUP)
TAKEUP_TENSION = Number(
    "takeup_tension", "Tension at the take-up", FORCE, "T_t", group=DRIVE_GROUP, hint="A screw’s, empty and stopped"
)
SAG_FIELDS = tuple(replace(field, group=DRIVE_GROUP) for field in (MEASURED_SAG, SAG_SPAN))
MOTOR_MARGIN = Number("motor_margin", "Spare on the motor", PERCENT, zero=True, high=2)
TAKEUP_TRAVEL = Number(
    "takeup_travel", "Take-up travel", DISTANCE, group=DRIVE_GROUP, hint="That it has. Chosen, if blank"
)

STARTER = choice("starter", "Starter", LABELS, group=_MOTION)
START_FACTOR = Number(
    "start_factor", "Start factor", symbol="f_s", low=0.1, high=5, group=_MOTION, hint="Starting ÷ full load torque"
)
RAMP_TIME = Number(
    "ramp_time", "Ramp time", SECONDS, "t", low=0.5, high=3600, group=_MOTION, hint="From rest to full speed"
)
_SHAPES = {RampShape.STRAIGHT: "Straight", RampShape.COSINE: "Half cosine", RampShape.S_CURVE: "S-curve"}
RAMP_SHAPE = choice("ramp_shape", "Ramp shape", _SHAPES, group=_MOTION, hint="Straight, if automatic")
DRIVE_INERTIA = Number(
    "drive_inertia", "Drive’s inertia", MASS, "m_d", zero=True, group=_MOTION, hint="As a mass at the belt"
)
BRAKE_FORCE = Number(
    "brake_force", "Brake force", FORCE, "F_brake", zero=True, group=_MOTION, hint="At the belt. 0 if it has none"
)
BACKSTOP_RATING = Number(
    "backstop_rating", "Backstop rating", TORQUE, group=_MOTION, hint="At the drive pulley’s shaft"
)
BREAKDOWN_TORQUE = Number(
    "breakdown_torque", "Breakdown torque", PERCENT, low=1, high=5, group=_MOTION, hint="The motor’s. 250 %, if blank"
)
STOPPING_FIELDS = (DRIVE_INERTIA, BRAKE_FORCE, BACKSTOP_RATING, BREAKDOWN_TORQUE)
MOTION_FIELDS = (STARTER, START_FACTOR, RAMP_TIME, RAMP_SHAPE, *STOPPING_FIELDS)
