"""Changing the speed of a drive that exists: which part to change, and what that does to the motor and the reducer."""

from collections.abc import Iterator
from typing import NamedTuple

from pulleycalc.calculators.drive_fields import Sizes
from pulleycalc.drive.belts.parts import as_sold
from pulleycalc.drive.belts.select import Wanted, belt_for, on_belt
from pulleycalc.drive.train.parts import ratio_words
from pulleycalc.drive.train.select import MOST_TEETH, reducer_for
from pulleycalc.drive.train.spec import DriveKind, FixedTrain
from pulleycalc.methods import reducers, sheaves, v_belt_tension
from pulleycalc.methods.belt_sections import sections
from pulleycalc.quantities.notation import percent
from pulleycalc.quantities.units import INCH, LENGTH, MM, NUMBER, PERCENT, POWER, Quantity, same, within
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.wording import Wording
from pulleycalc.worksheet.working import Scratch

from .form import In
from .reading import Job

WORKABLE_RATIOS = (0.5, 6.0)  # of one V-belt drive or chain
FAST_INPUT = 2000 / 60  # rev/s, into a shaft-mount reducer. Catalogs are laid out for four-pole motors
_SMALLEST_TEETH = 12


class Swap(NamedTuple):
    """Parts to change, with the drive that they make."""

    words: str
    sizes: Sizes
    fixed: FixedTrain


def _sheaves_near(fixed: FixedTrain, diameter: float, is_metric: bool) -> list[float]:
    """The stock sheaves that are nearest, or with no section a round diameter."""
    stock = sheaves.stock(sections()[fixed.section].row.text("section")) if fixed.section else None
    if stock:
        return sorted(stock.diameters, key=lambda each: round(abs(each - diameter), 9))[:2]
    step = MM if is_metric else INCH / 10
    return [max(round(diameter / step + 1e-9), 1) * step]


def _refit(old: FixedTrain, new: FixedTrain, s: Wording) -> tuple[str, Sizes] | None:
    """Whether the belts that it has go on the new sheaves, or else which do. None if no stock belt does."""
    if not (old.section and old.belt_number):
        return "Check that the belts still fit.", {}
    assert old.driver_sheave and old.driven_sheave and new.driver_sheave and new.driven_sheave
    section = sections()[old.section]
    was = on_belt(section, old.driver_sheave, old.driven_sheave, old.belt_number, 1)
    kept = on_belt(section, new.driver_sheave, new.driven_sheave, old.belt_number, 1)
    assert was
    travel = sum(v_belt_tension.travel(section, was.length) or ())  # that any base for this belt should have
    if kept and abs(kept.centers - was.centers) <= travel:
        marks = max(round(abs(kept.centers - was.centers) / s.tape_mark), 1)
        way = "farther out" if kept.centers > was.centers else "closer"
        return f"The same {was.number} belts fit, if the motor can slide {s.size(marks * s.tape_mark)} {way}.", {}
    small, large = sorted((new.driver_sheave, new.driven_sheave))
    number = belt_for(section, small, large, Wanted((section.name,), centers=was.centers), 0.0)
    if number is None:
        return None
    name = f"{section.name}{number:g}"
    return f"The {was.number} belts are unlikely to fit in the base’s travel, so use {name} belts.", {In.V_BELT: name}


def _sheave_swaps(job: Job, fixed: FixedTrain, ratio: float, s: Wording) -> Iterator[Swap]:
    """A larger sheave comes first, since a smaller one may be too small for the belts or the bearings."""
    assert fixed.driver_sheave and fixed.driven_sheave and fixed.belt_ratio
    offset = fixed.to_pitch
    driver = (fixed.driven_sheave + offset) / ratio - offset
    driven = (fixed.driver_sheave + offset) * ratio - offset
    ends = [(In.DRIVER_SHEAVE, "motor", driver), (In.DRIVEN_SHEAVE, "reducer", driven)]
    for field, name, exact in ends if ratio < fixed.belt_ratio else reversed(ends):
        for size in _sheaves_near(fixed, exact, job.is_metric):
            new = fixed._replace(driver_sheave=size) if name == "motor" else fixed._replace(driven_sheave=size)
            if refit := _refit(fixed, new, s):
                sold = (
                    as_sold(sections()[fixed.section], size)
                    if fixed.section
                    else Wording(s.rounds_in).show(size, LENGTH)
                )
                words = f"Change the {name} sheave to {sold}. {refit[0]}"
                yield Swap(words, {field: Quantity(size, LENGTH), **refit[1]}, new)


def _both_sheaves(job: Job, fixed: FixedTrain, ratio: float, s: Wording) -> Iterator[Swap]:
    """Where no one stock sheave gives the speed, two may. The motor's is never made smaller."""
    assert fixed.driver_sheave
    section = sections()[fixed.section] if fixed.section else None
    stock = sheaves.stock(section.row.text("section")) if section else None
    if section is None or stock is None:
        return
    for driver in [each for each in stock.diameters if not within(each, fixed.driver_sheave)][:8]:
        driven = _sheaves_near(fixed, (driver + fixed.to_pitch) * ratio - fixed.to_pitch, job.is_metric)[0]
        new = fixed._replace(driver_sheave=driver, driven_sheave=driven)
        if refit := _refit(fixed, new, s):
            words = f"Change the motor sheave to {as_sold(section, driver)} and the reducer sheave to"
            sizes: Sizes = {In.DRIVER_SHEAVE: Quantity(driver, LENGTH), In.DRIVEN_SHEAVE: Quantity(driven, LENGTH)}
            yield Swap(f"{words} {as_sold(section, driven)}. {refit[0]}", sizes | refit[1], new)


def _sprocket_swaps(fixed: FixedTrain, ratio: float) -> Iterator[Swap]:
    assert fixed.driver_teeth and fixed.driven_teeth and fixed.belt_ratio
    driver, driven = round(fixed.driven_teeth / ratio + 1e-9), round(fixed.driver_teeth * ratio + 1e-9)
    ends = [
        (In.DRIVER_TEETH, "gearmotor", driver, fixed._replace(driver_teeth=driver)),
        (In.DRIVEN_TEETH, "pulley", driven, fixed._replace(driven_teeth=driven)),
    ]
    for field, name, teeth, new in ends if ratio < fixed.belt_ratio else reversed(ends):
        if _SMALLEST_TEETH <= teeth <= MOST_TEETH:
            words = f"Change the {name} sprocket to {teeth} teeth, and fit the chain to it."
            yield Swap(words, {field: Quantity(teeth, NUMBER)}, new)


def _on_this_reducer(job: Job, fixed: FixedTrain, s: Wording) -> Iterator[Swap]:
    assert job.wanted_rpm and fixed.reducer_ratio
    ratio = job.motor_rpm / job.wanted_rpm / fixed.reducer_ratio
    if not WORKABLE_RATIOS[0] <= ratio <= WORKABLE_RATIOS[1]:
        return
    if fixed.kind is DriveKind.SHAFT_MOUNT and not within(job.motor_rpm / ratio, max(FAST_INPUT, job.motor_rpm)):
        return
    if fixed.kind is DriveKind.CHAIN:
        yield from _sprocket_swaps(fixed, ratio)
    if fixed.kind is DriveKind.SHAFT_MOUNT:
        yield from _sheave_swaps(job, fixed, ratio, s)
        yield from _both_sheaves(job, fixed, ratio, s)


def swaps(job: Job, s: Wording) -> Iterator[Swap]:
    """Changes that may give the wanted speed: one sheave or sprocket, or else the reducer, or both."""
    fixed = job.fixed
    assert job.wanted_rpm and fixed.reducer_ratio
    yield from _on_this_reducer(job, fixed, s)
    total = job.motor_rpm / job.wanted_rpm
    for belt_ratio in dict.fromkeys((fixed.belt_ratio, None)):
        ratio = reducer_for(fixed.kind, total, belt_ratio, job.is_metric, job.tolerance, Scratch())
        if ratio and not same(ratio, fixed.reducer_ratio):
            new = fixed._replace(reducer_ratio=ratio)
            first = Swap(
                f"Change the reducer to {ratio_words(ratio)}.", {In.REDUCER_RATIO: Quantity(ratio, NUMBER)}, new
            )
            yield first
            for then in _on_this_reducer(job, new, s):
                yield Swap(f"{first.words} {then.words}", first.sizes | then.sizes, then.fixed)


def effect(inputs: Inputs, rpm: float, old_rpm: float, s: Wording) -> str:
    """What a change of speed does to the power, or to the torque."""
    times = rpm / old_rpm
    power, load = inputs.get(In.POWER), inputs.get(In.MOTOR_LOAD)
    if times < 1:
        less, more = percent(1 - times), percent(1 / times - 1)
        return f"It takes about {less} less power, but the motor can put {more} more torque on the reducer."
    said = f"It takes about {percent(times - 1)} more power"
    if power and load:
        return f"{said}, or {s.show(power * load * times, POWER)}."
    if power:
        return f"{said}, so a fully loaded {s.show(power)} motor would need {s.show(power * times, POWER)}."
    return f"{said}."


def _ask_about_a_larger_motor(inputs: Inputs, s: Sheet) -> None:
    old, power = inputs.get(In.OLD_POWER), inputs.get(In.POWER)
    if old and power and not (within(power, old) or inputs.typed(In.RATED_TORQUE)):
        text = f"The reducer was driven by {s.show(old)}, and now has {s.show(power)} on it."
        s.ask(In.RATED_TORQUE, f"{text} What torque is it rated for?")


def check_load(inputs: Inputs, job: Job, rpm: Quantity, s: Sheet) -> None:
    """Check the motor at this speed. After a change, ask for what is needed to check the motor or the reducer."""
    _ask_about_a_larger_motor(inputs, s)
    old, load = inputs.get(In.OLD_RPM), inputs.get(In.MOTOR_LOAD)
    if load:
        now = s.step(reducers.load_at_speed, load, rpm, old) if old else load
        fault = "The motor is overloaded. It would run at {demand} of its rating."
        s.check("motor-load", "Motor load", now, 1.0, PERCENT, fault=fault)
    if old is None or abs(rpm / old - 1) < 0.005:
        return
    said = f"It ran at {job.speed_words(old, s)} before. {effect(inputs, rpm, old, s)}"
    if rpm > old and not load:
        s.ask(In.MOTOR_LOAD, f"{said} With a full belt, what percent of nameplate amps did the motor draw?")
    elif rpm < old and not inputs.typed(In.POWER):
        s.ask(In.POWER, f"{said} What is the motor’s power?")
    elif rpm < old and not inputs.typed(In.RATED_TORQUE):
        s.ask(In.RATED_TORQUE, f"{said} What torque is the reducer rated for?")
    else:
        s.note(said)
    if rpm < old:
        s.note("At the same tons per hour, a slower belt is loaded deeper, and it saves less power.")
