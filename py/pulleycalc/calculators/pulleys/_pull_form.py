"""What belt-pull asks, and what it gives."""

from dataclasses import replace

from pulleycalc.belt.duty import MotorSeries
from pulleycalc.calculators import belt_form, shared
from pulleycalc.calculators.belt_form import DRIVE_GROUP
from pulleycalc.calculators.material_fields import BULK_DENSITY, MATERIAL
from pulleycalc.methods.drive import Surface, TakeupKind
from pulleycalc.quantities.units import (
    DISTANCE,
    FORCE,
    LENGTH,
    MASS,
    NUMBER,
    PERCENT,
    POWER,
    RPM,
    SECONDS,
    SPEED,
    TORQUE,
)
from pulleycalc.worksheet.fields import Number, choice, yes_no
from pulleycalc.worksheet.result import Output

_MOTOR = "Motor"
_SERIES = {MotorSeries.AUTO: "Follow the units", MotorSeries.NEMA: "NEMA", MotorSeries.IEC: "IEC"}


class In:
    LOAD = belt_form.LOAD_FIELDS
    BELT_SPEED = replace(shared.BELT_SPEED, unless=(MATERIAL.key, BULK_DENSITY.key))
    BELT_WIDTH = shared.optional(shared.BELT_WIDTH, "Chosen for the material, if blank")
    SECTIONS = belt_form.SECTIONS
    BELT = belt_form.BELT_FIELDS
    IDLERS = belt_form.IDLER_FIELDS
    RESISTANCES = belt_form.FRICTION_FIELDS
    WRAP = replace(shared.WRAP, required=False, default="210", group=DRIVE_GROUP)
    SURFACE = replace(shared.SURFACE, default=Surface.LAGGED.value, group=DRIVE_GROUP)
    TAKEUP = replace(shared.TAKEUP, default=TakeupKind.GRAVITY.value, group=DRIVE_GROUP)
    FRICTION, K = shared.grip_fields(DRIVE_GROUP)
    T2_MARGIN = belt_form.T2_MARGIN
    LEAVING_TENSION = Number(
        "leaving_tension", "Tension as really set", FORCE, "S", group=DRIVE_GROUP, hint="Just behind the drive"
    )
    DRIVE_PLACE = Number(
        "drive_place",
        "Drive’s place",
        PERCENT,
        "p",
        default="0",
        zero=True,
        high=1,
        group=DRIVE_GROUP,
        hint="0 at the head, 100 at the tail",
    )
    TAKEUP_TENSION = replace(belt_form.TAKEUP_TENSION, label="Or at the take-up")
    SAG = belt_form.SAG_FIELDS
    TAKEUP_PLACE = Number(
        "takeup_place",
        "Take-up’s place",
        PERCENT,
        zero=True,
        high=1,
        group=DRIVE_GROUP,
        hint="Behind the drive, if blank",
    )
    TAKEUP_TRAVEL = belt_form.TAKEUP_TRAVEL
    PULLEY_DIAMETER = Number(
        "pulley_diameter", "Drive pulley diameter", LENGTH, "D", group=DRIVE_GROUP, hint="Gives the torque"
    )
    EFFICIENCY = replace(belt_form.EFFICIENCY, default="90", group=_MOTOR)
    MOTORS = choice("motors", "Motor sizes", _SERIES, MotorSeries.AUTO, group=_MOTOR)
    MOTOR = replace(belt_form.MOTOR, group=_MOTOR, hint="To check it")
    MOTOR_MARGIN = replace(belt_form.MOTOR_MARGIN, group=_MOTOR, hint="15 %, if we choose the belt")
    FULL_POWER = yes_no("full_power", "Grip at full power", hint="Sets T2 for the motor", group=_MOTOR)
    MOTION = belt_form.MOTION_FIELDS


class Out:
    TE = Output("te", "Effective tension Te", FORCE, is_demand=True)
    T2 = Output("t2", "Slack side T2", FORCE)
    T1 = Output("t1", "Tight side T1", FORCE, is_demand=True)
    T2_SLIP = Output("t2_slip", "T2 for grip", FORCE)
    T2_SAG = Output("t2_sag", "T2 for sag", FORCE)
    GOVERNS = Output("governs", "T2 is governed by")
    TAIL_TENSION = Output("tail_tension", "At the tail", FORCE)
    MAX_TENSION = Output("max_tension", "Greatest in the belt", FORCE)
    TAKEUP_FORCE = Output("takeup_force", "Take-up force", FORCE)
    BELT_POWER = Output("power", "Power at the belt", POWER)
    MOTOR_POWER = Output("motor_power", "Needed at the motor", POWER)
    MOTOR = Output("motor", "Motor", POWER)
    HOLDING = Output("holding", "To hold it stopped")
    LEAVING_TENSION = Output("leaving_tension", "Behind the drive", FORCE)
    MAX_TE = Output("max_te", "Te, greatest of all cases", FORCE)
    MIN_TE = Output("min_te", "Te, least of all cases", FORCE)
    RETURN_FRICTION = Output("return_friction", "Return run friction", FORCE)
    BELT_LIFT = Output("belt_lift", "Belt’s weight over the lift", FORCE)
    TORQUE = Output("torque", "Torque, greatest of all cases", TORQUE)
    RPM = Output("rpm", "Pulley speed", RPM)
    TAKEUP_TENSION = Output("takeup_tension", "Tension at the take-up", FORCE)
    TAKEUP_MASS = Output("takeup_mass", "Counterweight", MASS)
    TAKEUP_TRAVEL = Output("takeup_travel", "Take-up travel", DISTANCE)
    BELT_WIDTH = Output("belt_width", "Belt width", LENGTH)
    BELT_SPEED = Output("belt_speed", "Belt speed", SPEED)
    BELT = Output("belt", "Belt")
    SAFETY_FACTOR = Output("safety_factor", "Its safety factor", NUMBER)
    FILL = Output("fill", "Fill", PERCENT)
    PEAK_TENSION = Output("peak_tension", "Greatest, starting or stopping", FORCE)
    START_TIME = Output("start_time", "Time to start", SECONDS)
    COAST_TIME = Output("coast_time", "Time to coast, loaded", SECONDS)
    STOP_TIME = Output("stop_time", "Time to brake, at worst", SECONDS)
    BRAKE_FORCE = Output("brake_force", "Brake, at the belt", FORCE)
    BACKSTOP_FORCE = Output("backstop_force", "Backstop, at the belt", FORCE)
    BACKSTOP_RATING = Output("backstop_rating", "Backstop rating to buy", TORQUE.dimension)
    T2_BRAKE = Output("t2_brake", "T2 for grip under the brake", FORCE)
    STARTER = Output("starter", "Starter")
    START_FACTOR = Output("start_factor", "Start factor", NUMBER)
