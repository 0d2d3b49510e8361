"""The rules that fill in a drive train: its reducer's ratio, and then its V-belts or its chain."""

import math

from pulleycalc.drive.belts import select as belts_select
from pulleycalc.drive.belts.check import rate
from pulleycalc.drive.belts.select import INCH_SECTIONS, METRIC_SECTIONS, Wanted, best_design
from pulleycalc.drive.belts.spec import VBelts
from pulleycalc.methods import chain, reducers, sheaves, v_belt
from pulleycalc.methods.belt_sections import Section, sections
from pulleycalc.quantities.notation import digits
from pulleycalc.quantities.units import HP, LENGTH, RPM, Quantity, same, within
from pulleycalc.worksheet.working import Scratch

from .spec import ChainDrive, DriveKind, FixedTrain, Train, TrainKey, TrainService

_LARGEST_ON_A_SHAFT = 151 * HP  # above this, a motor is too heavy to ride on its reducer
_MOST_BELT_RATIO = 4.0  # past this the reducer's sheave is unwieldy
_LARGEST_BORE = 0.165  # m, of the largest shaft-mount size
_USUAL_TEETH = 21  # from 20 teeth a chain runs smoothly, and no manufacturer raises its overhung load
_USUAL_CHAIN_RATIO = 2.0
_USUAL_PITCHES = 40  # between the sprockets
MOST_TEETH = 120
MOST_RATIO = 5000


def nominal_ratios(is_metric: bool) -> tuple[float, ...]:
    """Those of shaft-mount reducers."""
    return reducers.METRIC_RATIOS if is_metric else reducers.INCH_RATIOS


def shaft_mount_ratio(total: float, is_metric: bool) -> float | None:
    """The highest nominal ratio that leaves the V-belts a ratio of 1 or more. None if even the lowest is too high."""
    return max((ratio for ratio in nominal_ratios(is_metric) if within(ratio, total)), default=None)


def nearest_ratio(ratios: tuple[float, ...], wanted: float) -> float:
    return min(ratios, key=lambda ratio: round(abs(math.log(ratio / wanted)), 9))


def gear_unit_ratio(total: float, tolerance: float) -> float:
    """The nearest standard ratio. If that misses the speed, the ratio itself, for the manufacturer to match."""
    nearest = nearest_ratio(reducers.GEAR_UNIT_RATIOS, total)
    return nearest if within(abs(total / nearest - 1), tolerance) else float(f"{total:.3g}")


def usual_bore(service: TrainService, pulley_rpm: float) -> float:
    """About the bore of a shaft-mount reducer that is strong enough."""
    return reducers.usual_bore(reducers.required_torque(service.class_factor, service.power, pulley_rpm))


def usual_kind(service: TrainService) -> DriveKind:
    """A shaft-mount reducer where one suits, and otherwise a coupled gear unit."""
    assert service.pulley_rpm
    total = service.motor_rpm / service.pulley_rpm
    ratios = nominal_ratios(service.is_metric)
    suits = (
        within(ratios[0], total)
        and within(total, ratios[-1] * _MOST_BELT_RATIO)
        and service.power <= _LARGEST_ON_A_SHAFT
        and usual_bore(service, service.pulley_rpm) <= _LARGEST_BORE
    )
    return DriveKind.SHAFT_MOUNT if suits else DriveKind.DIRECT


def _sections_to_try(fixed: FixedTrain, is_metric: bool) -> tuple[str, ...]:
    """The section that was named, or else those that stock the sheaves that were given, if any do."""
    if fixed.section:
        return (fixed.section,)
    names = METRIC_SECTIONS if is_metric else INCH_SECTIONS
    given = list(filter(None, (fixed.driver_sheave, fixed.driven_sheave)))
    if not given:
        return names

    def stocks_them(name: str) -> bool:
        stock = sheaves.stock(sections()[name].row.text("section"))
        return stock is not None and all(any(same(each, size) for size in stock.diameters) for each in given)

    return tuple(filter(stocks_them, names)) or names


def _on_given_sheaves(section: Section, wanted: Wanted, service: TrainService, work: Scratch) -> VBelts | None:
    """The drive on two sheaves that were given, whether or not it will pass."""
    assert wanted.driver and wanted.driven
    small, large = sorted((wanted.driver, wanted.driven))
    speed = math.pi * wanted.driver * service.motor_rpm
    number = wanted.number or belts_select.belt_for(section, small, large, wanted, speed)
    if number is None:
        work.no_answer(f"No stock {section.name} belt is long enough for these sheaves.")
        return None
    belts = belts_select.on_belt(section, wanted.driver, wanted.driven, number, wanted.belts or 1)
    if belts is None:
        work.refuse(TrainKey.V_BELT, f"The {section.name}{number:g} is too short for these sheaves.")
    if wanted.belts:
        return belts
    rated = rate(belts, service.of_the_belts(), v_belt.arc(large, small, belts.centers), Scratch())
    stock = sheaves.stock(section.row.text("section"))
    needed = rated.belts if rated else 1
    if stock is None:
        return belts._replace(belts=needed)
    most = max(count for count, least in stock.grooves if within(least, small))
    return belts._replace(belts=stock.grooves_for(needed, small) or most)


def _select_belts(service: TrainService, fixed: FixedTrain, reducer: float, work: Scratch) -> VBelts | None:
    has_both = fixed.driver_sheave and fixed.driven_sheave
    if fixed.driver_sheave and fixed.driven_sheave:
        input_rpm = service.motor_rpm * fixed.driver_sheave / fixed.driven_sheave
    else:
        assert service.pulley_rpm
        input_rpm = service.pulley_rpm * reducer
    names = _sections_to_try(fixed, service.is_metric)
    wanted = Wanted(
        names,
        fixed.driver_sheave,
        fixed.driven_sheave,
        fixed.centers,
        fixed.belt_number,
        fixed.belts,
        least_driven=0.0 if has_both else service.least_reducer_sheave or 0.0,
        usual_centers=reducers.mount_centers(usual_bore(service, input_rpm / reducer)),
    )
    if not (has_both and fixed.section):
        design = best_design(service.of_the_belts(Quantity(input_rpm, RPM)), wanted)
        if design and service.belt_rating:  # the search goes by our own ratings, so count the belts again
            found = design.belts
            wanted = wanted._replace(driver=found.driver, driven=found.driven, centers=found.centers)
            return _on_given_sheaves(found.section, wanted, service, work)
        if design:
            return design.belts
    if has_both:
        return _on_given_sheaves(sections()[names[0]], wanted, service, work)
    ratio = digits(service.motor_rpm / input_rpm, 3, work.units)
    given = any((fixed.section, fixed.driver_sheave, fixed.driven_sheave, fixed.centers, fixed.belts))
    with_those = ", with the sizes that you entered" if given else ""
    work.no_answer(f"No stock V-belt drive carries {work.show(service.power)} at a ratio of {ratio}{with_those}.")
    return None


def reducer_for(
    kind: DriveKind, total: float, fixed_ratio: float | None, is_metric: bool, tolerance: float, work: Scratch
) -> float | None:
    """The reducer's ratio. `fixed_ratio` is that of the sheaves or sprockets, if both are given."""
    if total < (fixed_ratio or 1):
        work.no_answer("The pulley would turn too fast to need a reducer. Use a larger pulley, or a faster motor.")
        return None
    if total / (fixed_ratio or 1) > MOST_RATIO:
        work.no_answer(f"The total ratio is {digits(total, 3, work.units)}, which is past any stock reducer.")
        return None
    if kind is DriveKind.SHAFT_MOUNT:
        if fixed_ratio:
            return nearest_ratio(nominal_ratios(is_metric), total / fixed_ratio)
        ratio = shaft_mount_ratio(total, is_metric)
        if ratio is None:
            work.no_answer(f"The total ratio is only {digits(total, 3, work.units)}. Shaft-mount reducers start at 5.")
        return ratio
    if kind is DriveKind.CHAIN and not fixed_ratio:
        return nearest_ratio(reducers.GEAR_UNIT_RATIOS, total / _USUAL_CHAIN_RATIO)
    return gear_unit_ratio(total / (fixed_ratio or 1), tolerance)


def _shaft_mount(service: TrainService, fixed: FixedTrain, reducer: float, work: Scratch) -> Train | None:
    belts = _select_belts(service, fixed, reducer, work)
    return Train(DriveKind.SHAFT_MOUNT, reducer, belts) if belts else None


def teeth_for(fixed: FixedTrain, ratio: float | None) -> tuple[int, int]:
    """The driver's and the driven sprocket's, for this ratio."""
    driver, driven = fixed.driver_teeth, fixed.driven_teeth
    if driver and driven:
        return driver, driven
    assert ratio
    if driven:
        return max(round(driven / ratio + 1e-9), 1), driven
    driver = driver or _USUAL_TEETH
    return driver, max(round(driver * ratio + 1e-9), 1)


def _laid_out(number: int, driver: int, driven: int, centers: float | None) -> ChainDrive:
    """The chain has an even number of links, so that it needs no offset link."""
    pitch = chain.pitch(number)
    small, large = sorted(teeth * pitch / math.pi for teeth in (driver, driven))
    clear = (small + large) / 2 + 3 * pitch
    wanted = max(centers or max(_USUAL_PITCHES * pitch, large), clear)
    links = 2 * math.ceil(v_belt.belt_length(wanted, large, small) / pitch / 2 - 1e-9)
    free = v_belt.free_length(links * pitch, large, small)
    return ChainDrive(number, driver, driven, links, Quantity(v_belt.center_distance(free, large, small), LENGTH))


def chain_rating(number: int, driver: int, driven: int, driver_rpm: float) -> float:
    """The power that the chain carries, which its smaller sprocket sets."""
    small = min(driver, driven)
    return chain.rating(number, small, driver_rpm * driver / small)


def _chain(
    service: TrainService, fixed: FixedTrain, reducer: float, total: float | None, work: Scratch
) -> Train | None:
    driver, driven = teeth_for(fixed, total / reducer if total else None)
    if not 9 <= min(driver, driven) <= max(driver, driven) <= MOST_TEETH:
        work.no_answer(f"That takes sprockets of {driver} and {driven} teeth. They run from 9 to {MOST_TEETH}.")
        return None
    needed = service.class_factor * service.power
    rpm = service.motor_rpm / reducer
    strong = (each for each in chain.numbers() if within(needed, chain_rating(each, driver, driven, rpm)))
    number = fixed.chain or next(strong, None)
    if number is None:
        work.no_answer(f"No single roller chain carries {work.show(service.power)} at {work.show(rpm, RPM)}.")
        return None
    return Train(DriveKind.CHAIN, reducer, chain=_laid_out(number, driver, driven, fixed.centers))


def select_train(service: TrainService, fixed: FixedTrain, work: Scratch) -> Train | None:
    """Fill in all that is not fixed. What is fixed may make it fail: only the check says.

    With no wanted speed, every ratio must be fixed. None, with the reason in `work`, if no stock parts will do.
    """
    total = service.motor_rpm / service.pulley_rpm if service.pulley_rpm else None
    reducer = fixed.reducer_ratio
    if reducer is None:
        assert total
        reducer = reducer_for(fixed.kind, total, fixed.belt_ratio, service.is_metric, service.tolerance, work)
    if reducer is None:
        return None
    if fixed.kind is DriveKind.SHAFT_MOUNT:
        return _shaft_mount(service, fixed, reducer, work)
    if fixed.kind is DriveKind.CHAIN:
        return _chain(service, fixed, reducer, total, work)
    return Train(DriveKind.DIRECT, reducer)
