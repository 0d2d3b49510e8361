"""What can be said with no power: the ratios of a new drive, and the speed and sheaves of one that exists."""

from pulleycalc.drive.belts.check import as_nema_measures, check_least_sheave, check_rim_speed, check_wrap
from pulleycalc.drive.belts.select import on_belt
from pulleycalc.drive.belts.spec import outside_diameter
from pulleycalc.drive.train.check import check_reducer_sheave, check_speed
from pulleycalc.drive.train.parts import ratio_words
from pulleycalc.drive.train.select import nearest_ratio, nominal_ratios, reducer_for, teeth_for
from pulleycalc.drive.train.spec import DriveKind
from pulleycalc.methods import drive, reducers, sheaves, v_belt
from pulleycalc.methods.belt_sections import sections
from pulleycalc.quantities.notation import digits, with_article
from pulleycalc.quantities.units import LENGTH, NUMBER, RPM, Quantity, within
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.sources import MECHANICS, USUAL

from .advice import Advisor
from .form import In, Out
from .new_speed import FAST_INPUT, WORKABLE_RATIOS, check_load
from .onward import send_belts
from .reading import Job

NAMES = {DriveKind.SHAFT_MOUNT: "shaft-mount reducer", DriveKind.CHAIN: "gearmotor", DriveKind.DIRECT: "gear reducer"}
_MOST_CHAIN_RATIO = 7.0


def a_reducer(kind: DriveKind, ratio: float) -> str:
    return with_article(f"{ratio_words(ratio)} {NAMES[kind]}")


def give_ratios(job: Job, reducer: float, real_rpm: float | None, s: Sheet) -> float:
    """Output the speeds and ratios: the real ones of a drive that exists, or else those wanted. Returns that speed."""
    kind, diameter = job.fixed.kind, job.diameter
    rpm = real_rpm if job.exists else job.wanted_rpm
    assert rpm
    total = job.motor_rpm / rpm if job.exists else s.step(reducers.total_ratio, job.motor_rpm, rpm)
    s.output({Out.PULLEY_RPM: rpm, Out.TOTAL_RATIO: total, Out.REDUCER_RATIO: reducer})
    if kind is not DriveKind.DIRECT:
        exact = Quantity(reducer, NUMBER, "i_r")
        s.output({Out.BELT_RATIO: total / reducer if job.exists else s.step(reducers.belt_ratio, total, exact)})
    if kind is DriveKind.SHAFT_MOUNT:
        nominal = nearest_ratio(nominal_ratios(job.is_metric), reducer)
        s.output({Out.NOMINAL_RATIO: nominal if 0 < abs(reducer / nominal - 1) < 0.15 else None})
    if real_rpm and not job.exists:
        s.output({Out.ACTUAL_RPM: real_rpm})
    if diameter:
        s.output({Out.BELT_SPEED: drive.belt_speed(diameter, rpm)})
        if real_rpm:
            real = s.step(drive.belt_speed, diameter, real_rpm, label="Belt speed with these parts")
            s.output({Out.ACTUAL_BELT_SPEED: None if job.exists else real})
    return rpm


def note_nominal(job: Job, reducer: float, s: Sheet) -> None:
    """Unless an exact ratio was given."""
    is_mounted = job.fixed.kind is DriveKind.SHAFT_MOUNT
    if reducer in (nominal_ratios(job.is_metric) if is_mounted else reducers.GEAR_UNIT_RATIOS):
        s.note("A reducer’s exact ratio differs from its nominal one by a few percent. Enter it for the exact speed.")


def check_sheaves(inputs: Inputs, job: Job, s: Sheet) -> None:
    """What can be checked of two sheaves without rating their belts."""
    fixed = job.fixed
    driver, driven = fixed.driver_sheave, fixed.driven_sheave
    if fixed.kind is not DriveKind.SHAFT_MOUNT or not (driver and driven):
        return
    small, large = sorted((driver, driven))
    section = sections()[fixed.section] if fixed.section else None
    outside = outside_diameter(section, small) if section else small
    check_rim_speed(s, outside, job.motor_rpm * driver / small, v_belt.CAST_IRON_RIM_SPEED)
    if section:
        check_least_sheave(s, section, small, outside, small)
    if section and fixed.belt_number:
        belts = on_belt(section, driver, driven, fixed.belt_number, 1)
        if belts is None:
            s.refuse(In.V_BELT, f"The {section.name}{fixed.belt_number:g} is too short for these sheaves.")
        check_wrap(s, v_belt.arc(large, small, belts.centers))
        s.output({Out.CENTERS: belts.centers})
    if on_reducer := inputs.get(In.MIN_REDUCER_SHEAVE):
        check_reducer_sheave(on_reducer, driven, s)
    if least := inputs.get(In.MIN_MOTOR_SHEAVE) or _nema_minimum(inputs, job, s):
        fault = "The {limit} sheave pulls too hard on the motor’s bearings. The minimum for this motor is {demand}."
        diameter = as_nema_measures(section, driver) if section else driver
        s.check("motor-sheave", "Motor sheave", least, diameter, LENGTH, fault=fault, is_minimum=True)
        if job.is_bare and not within(least, diameter):
            s.point_the_way("Clear the sheaves, and enter the belt speed, to select new ones.")


def _nema_minimum(inputs: Inputs, job: Job, s: Sheet) -> float | None:
    """The motor's minimum sheave. With no section, it is the smaller of those for classical and narrow belts."""
    power = inputs.get(In.POWER)
    names = (job.fixed.section,) if job.fixed.section else ("B", "5V")
    found = [sheaves.least_on_motor(power, job.motor_rpm, sections()[name]) for name in names] if power else []
    listed = [each.diameter for each in found if each and each.is_listed]
    return s.look_up("d_m", "Minimum sheave on the motor", min(listed), LENGTH, sheaves.NEMA) if listed else None


def check_gearing(inputs: Inputs, job: Job, belt_ratio: float, s: Sheet) -> None:
    """The limits on what comes before a shaft-mount reducer, or after a gearmotor."""
    if job.fixed.kind is DriveKind.CHAIN:
        most = s.look_up("i_max", "Maximum ratio of one chain", _MOST_CHAIN_RATIO, NUMBER, USUAL)
        fault = "The sprockets differ too much in size. Their ratio is {demand}, and the limit is {limit}."
        s.check("chain-ratio", "Sprocket ratio", max(belt_ratio, 1 / belt_ratio), most, NUMBER, fault=fault)
    input_rpm = job.motor_rpm / belt_ratio
    if job.fixed.kind is DriveKind.SHAFT_MOUNT and not (within(input_rpm, FAST_INPUT) or inputs[In.CONFIRMED]):
        text = f"The reducer’s input shaft turns at {s.show(input_rpm, RPM)}, which is too fast for many."
        s.ask(In.CONFIRMED, f"{text} Does its manufacturer allow that?")


def _with_fixed_ratios(inputs: Inputs, job: Job, reducer: float, s: Sheet) -> None:
    whole = job._replace(fixed=job.fixed._replace(reducer_ratio=reducer))
    rpm = s.look_up("n", "Pulley speed with these parts", job.rpm_with(whole.fixed), RPM, MECHANICS)
    give_ratios(job, reducer, rpm, s)
    if job.wanted_rpm:
        check_speed(rpm, job.wanted_rpm, job.tolerance, s)
    check_sheaves(inputs, job, s)
    check_gearing(inputs, job, job.motor_rpm / rpm / reducer, s)
    check_load(inputs, job, rpm, s)
    advisor = Advisor(inputs, whole, rpm, s)
    s.propose_later(advisor.of_one_part)
    point_the_way(advisor, s)
    s.result.unchecked = "Power not checked"
    send_belts(inputs, job, None, s)
    if job.exists:
        s.answer(job.runs_at(rpm, s))
    else:
        s.answer(f"Use {a_reducer(job.fixed.kind, reducer)}.", "The drive", job.runs_at(rpm, s, will=True))


def point_the_way(advisor: Advisor, s: Sheet) -> None:
    """What to say if no change of parts gives the wanted speed."""
    load, wanted, old = advisor.inputs.get(In.MOTOR_LOAD), advisor.job.wanted_rpm, advisor.old_rpm
    if load and wanted and old and (then := reducers.load_at_speed(load, wanted, old)) > 1:
        more = s.show(then - 1, load.dimension)
        s.point_the_way(f"At {advisor.job.speed_words(wanted, s)}, it needs a motor with {more} more power.")
    elif advisor.is_off_speed:
        s.point_the_way("Clear the ratio and the sizes, to select a new drive.")


def _other_end(job: Job, ratio: float, s: Sheet) -> str:
    """The sheave or sprocket that goes with one that was given."""
    fixed, offset = job.fixed, job.fixed.to_pitch
    if fixed.kind is DriveKind.CHAIN:
        return "Sprockets of {} and {} teeth come closest.".format(*teeth_for(fixed, ratio))
    if fixed.driver_sheave:
        return f"That takes a reducer sheave of {s.show((fixed.driver_sheave + offset) * ratio - offset, LENGTH)}."
    if fixed.driven_sheave:
        return f"That takes a motor sheave of {s.show((fixed.driven_sheave + offset) / ratio - offset, LENGTH)}."
    return ""


def solve_ratios(inputs: Inputs, job: Job, s: Sheet) -> None:
    """With no power, nothing is selected but the reducer's ratio."""
    fixed, reducer = job.fixed, job.fixed.reducer_ratio
    if reducer is None:
        assert job.wanted_rpm
        total = job.motor_rpm / job.wanted_rpm
        reducer = reducer_for(fixed.kind, total, fixed.belt_ratio, job.is_metric, job.tolerance, s)
        if reducer is None:
            return s.propose_later(Advisor(inputs, job, None, s).of_the_kind)
        s.choose(In.REDUCER_RATIO, In.REDUCER_RATIO.label, ratio_words(reducer))
        s.decide({In.REDUCER_RATIO: Quantity(reducer, NUMBER)})
    note_nominal(job, reducer, s)
    if fixed.belt_ratio:
        return _with_fixed_ratios(inputs, job, reducer, s)
    ratio = job.motor_rpm / give_ratios(job, reducer, None, s) / reducer
    between = "chain" if fixed.kind is DriveKind.CHAIN else "V-belt"
    figure = digits(ratio, 4, s.units)
    if not WORKABLE_RATIOS[0] <= ratio <= WORKABLE_RATIOS[1]:
        s.no_answer(
            f"With {a_reducer(fixed.kind, reducer)}, the {between} ratio would be {figure}. That is not practical."
        )
        if fixed.reducer_ratio:
            s.propose("Let us select the reducer’s ratio.", {In.REDUCER_RATIO: None})
        return s.propose_later(Advisor(inputs, job, None, s).of_the_kind)
    check_gearing(inputs, job, ratio, s)
    then = f"{_other_end(job, ratio, s)} Enter the motor power to select the parts.".strip()
    return s.answer(f"Use {a_reducer(fixed.kind, reducer)} and a {between} ratio of {figure}.", then=then)
