"""A conveyor's outputs, tables and drawings."""

from collections.abc import Mapping

from pulleycalc.belt.illustrations import case_table, draw_resistances, draw_tensions
from pulleycalc.belt.starters import LABELS
from pulleycalc.calculators._pulley.drive import AtPulley, can_wait
from pulleycalc.conveyor.belt_length import BeltLength
from pulleycalc.conveyor.design import Design
from pulleycalc.conveyor.parts import brake_torques
from pulleycalc.drive.train.select import shaft_mount_ratio
from pulleycalc.methods import drive, reducers
from pulleycalc.quantities.units import (
    DISTANCE,
    FORCE,
    LENGTH,
    MASS,
    NUMBER,
    PERCENT,
    POWER,
    SECONDS,
    SPEED,
    TIME,
    TORQUE,
)
from pulleycalc.worksheet.result import Output
from pulleycalc.worksheet.sheet import Sheet


class Out:
    BELT_WIDTH = Output("belt_width", "Belt width", LENGTH)
    BELT_SPEED = Output("belt_speed", "Belt speed", SPEED)
    BELT = Output("belt", "Belt")
    SAFETY_FACTOR = Output("safety_factor", "Belt safety factor", NUMBER)
    FILL = Output("fill", "Belt fill", PERCENT, is_main=True)
    MOTOR = Output("motor", "Motor", POWER)
    MOTOR_POWER = Output("motor_power", "Power needed", POWER, is_main=True)
    TE = Output("te", "Effective tension Te", FORCE, is_main=True)
    T1 = Output("t1", "Tight side T1", FORCE, is_main=True)
    T2 = Output("t2", "Slack side T2", FORCE, is_main=True)
    MAX_TENSION = Output("max_tension", "Maximum running tension", FORCE)
    PEAK_TENSION = Output("peak_tension", "Peak tension, starting or stopping", FORCE)
    TAKEUP_TENSION = Output("takeup_tension", "Belt tension at the take-up", FORCE, is_main=True)
    TAKEUP_FORCE = Output("takeup_force", "Load on the take-up pulley", FORCE)
    TAKEUP_MASS = Output("takeup_mass", "Counterweight", MASS)
    TAKEUP_TRAVEL = Output("takeup_travel", "Take-up travel needed", DISTANCE)
    START_TIME = Output("start_time", "Starting time", SECONDS)
    COAST_TIME = Output("coast_time", "Coasting time, loaded", SECONDS)
    STOP_TIME = Output("stop_time", "Longest braking time", SECONDS)
    HOLDING = Output("holding", "Holdback")
    BRAKE_FORCE = Output("brake_force", "Brake force at the belt", FORCE)
    BRAKE_TORQUE = Output("brake_torque", "Brake torque at the first drive", TORQUE)
    BACKSTOP_FORCE = Output("backstop_force", "Runback force at the belt", FORCE)
    BACKSTOP_TORQUE = Output("backstop_torque", "Runback torque at the drive", TORQUE)
    SPARE_TENSION = Output("spare_tension", "Extra tension allowed", FORCE)
    BACKSTOP_RATING = Output("backstop_rating", "Backstop rating", TORQUE)
    STARTER = Output("starter", "Starter")
    START_FACTOR = Output("start_factor", "Start factor", NUMBER)
    IDLER_CLASS = Output("idler_class", "Idler class")
    IDLER_LOAD = Output("idler_load", "Carrying idler load", FORCE)
    IDLER_LIFE = Output("idler_life", "Idler life", TIME)
    BELT_LENGTH = Output("belt_length", "Belt to order", DISTANCE)
    TOTAL_RATIO = Output("total_ratio", "Total drive ratio", NUMBER)
    REDUCER_RATIO = Output("reducer_ratio", "Reducer ratio", NUMBER)
    REDUCER_TORQUE = Output("reducer_torque", "Design torque at the pulley", TORQUE)


def output_design(design: Design, s: Sheet) -> None:
    """What every conveyor has."""
    model = design.belt
    tensions = model.tensions
    driven = [index for index, member in enumerate(design.members) if member.position.is_drive]
    strands = [tension for index in driven for tension in tensions.main.strands(tensions.path, index)]
    s.output(
        {
            Out.BELT_WIDTH: model.run.width,
            Out.BELT_SPEED: model.run.speed,
            Out.FILL: model.fill,
            Out.BELT: model.belt.name if model.belt else None,
            Out.SAFETY_FACTOR: model.safety_factor,
            Out.MOTOR: sum(model.motors) or None,
            Out.MOTOR_POWER: model.power_needed,
            Out.TE: tensions.main.te,
            Out.T1: max(strands),
            Out.T2: min(strands),
            Out.MAX_TENSION: tensions.greatest,
            Out.TAKEUP_TENSION: design.takeup.tension,
            Out.TAKEUP_MASS: design.takeup.mass,
            Out.TAKEUP_TRAVEL: design.takeup.travel,
            Out.STARTER: LABELS[model.starter] if model.starter else None,
            Out.START_FACTOR: model.started.factor,
        }
    )
    if design.drives.takeup is not None:
        s.output({Out.TAKEUP_FORCE: design.members[design.drives.takeup].pulley.resultant})
    if design.weakest and design.weakest.pulley.spare:
        s.output({Out.SPARE_TENSION: design.weakest.pulley.spare.tension})


def output_drive(design: Design, drives: Mapping[int, AtPulley], s: Sheet) -> None:
    """The first drive that is ordered, at the belt's own speed."""
    for member in design.members:
        ordered = member.pulley.checked.loads.drive if member.pulley.checked else None
        if ordered and (rpm := ordered.service.pulley_rpm):
            service, at = ordered.service, drives.get(member.number)
            total = reducers.total_ratio(service.motor_rpm, rpm)
            if at:
                s.output({Out.REDUCER_RATIO: at.checked.train.reducer_ratio})
            elif can_wait(ordered, s):
                s.output({Out.REDUCER_RATIO: shaft_mount_ratio(total, service.is_metric)})
            torque = reducers.required_torque(service.class_factor, service.power, rpm)
            return s.output({Out.TOTAL_RATIO: total, Out.REDUCER_TORQUE: torque})


def output_motion(design: Design, ordered: BeltLength, s: Sheet) -> None:
    """What only a conveyor with a profile has."""
    model = design.belt
    moving = model.motion
    s.output(
        {
            Out.PEAK_TENSION: model.tensions.peak,
            Out.HOLDING: moving.holding,
            Out.START_TIME: model.started.time,
            Out.COAST_TIME: moving.coast_time,
            Out.STOP_TIME: moving.stop_time,
            Out.BRAKE_FORCE: moving.brake_force,
            Out.BACKSTOP_FORCE: moving.backstop_force,
        }
    )
    s.output({Out.BELT_LENGTH: ordered.length, Out.BACKSTOP_RATING: design.backstop_rating})
    if design.driven and moving.backstop_force:
        s.output({Out.BACKSTOP_TORQUE: drive.torque(moving.backstop_force, design.driven[0].shell.finished_diameter)})
    s.output({Out.BRAKE_TORQUE: next(iter(brake_torques(design)), None)})
    if model.idlers and design.idlers:
        idler_class = model.idlers.carrying.idler_class.upper()
        s.output({Out.IDLER_CLASS: idler_class, Out.IDLER_LOAD: design.idlers.load, Out.IDLER_LIFE: design.idlers.life})
    s.result.tables += [case_table(model), *([design.curves.table] if design.curves else [])]
    s.draw(lambda: draw_tensions(model, [str(member.number) for member in design.members], s.units))
    s.draw(lambda: draw_resistances(model, s.units))
