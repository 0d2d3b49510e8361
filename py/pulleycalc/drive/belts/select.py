"""Propose stock V-belt drives for a power and two speeds, the best first."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from pulleycalc.methods import belt_numbers, sheaves, v_belt, v_belt_rating
from pulleycalc.methods.belt_sections import Section, sections
from pulleycalc.methods.belt_widths import belt_sizes
from pulleycalc.quantities.units import HP, INCH, LENGTH, Quantity, within
from pulleycalc.worksheet.working import Scratch

from .check import as_nema_measures, fitted_rating, top_speed
from .spec import SPEED_TOLERANCE, BeltService, VBelts, outside_diameter, pitch_diameter

# D is offered only if it is asked for: its stock sheaves are not well known, and 8V has replaced it.
INCH_SECTIONS = ("3VX", "5VX", "BX", "AX", "3V", "5V", "B", "A", "CX", "C", "8V")
METRIC_SECTIONS = ("SPZ", "SPA", "SPB", "SPC", "XPZ", "XPA", "XPB", "XPC")
CENTERS_TOLERANCE = 0.1  # of the centers that were asked for

_GAP = 2 * INCH  # between the rims, so that the motor can slide in to fit the belts
# Bounds that no stock drive passes, for ruling one out before it is laid out.
_SHORTEST = 2.5  # times the two diameters together: a belt's length
_MOST_ADD_ON = 0.18
_MOST_FOR_LENGTH = 1.35
_NO_LOAD_SPEED = 1.035  # times a motor's usual nameplate speed. Its real one may be nearly that
_MOST_LISTED = 5
_DEAREST_LISTED = 4  # times the cost of the best
_QUIET = Scratch()


class Wanted(NamedTuple):
    """What the user has fixed. Diameters are outside for narrow belts, and otherwise datum."""

    sections: tuple[str, ...]
    driver: float | None = None
    driven: float | None = None
    centers: float | None = None
    number: float | None = None  # the belt's, which then has one section
    belts: int | None = None
    least_driven: float = 0.0  # that the driven machine's bearings allow
    usual_centers: float = 0.0  # the least to aim for, if they are not fixed
    margin: float = 1.0  # a drive that also carries this many times the design power is preferred
    is_exact: bool = False  # no belt may be added only to fill a stock sheave's grooves
    motor_share: float = 1.0  # of the minimum motor sheave to keep to, where NEMA does not list the motor's speed


class Design(NamedTuple):
    cost: float  # only for ranking
    belts: VBelts
    speed_error: float  # as a share of the wanted speed. Positive is fast
    use: float  # the design power over what the belts can carry


@cache
def _stock_belts(name: str) -> tuple[list[float], tuple[int, ...]]:
    numbers = belt_numbers.stock_numbers(name)
    return [belt_numbers.length(sections()[name], number) for number in numbers], numbers


def _around(rising: Sequence[float], value: float) -> range:
    """The places of the next one down and the next one up."""
    place = bisect_left(rising, value)
    return range(max(place - 1, 0), min(place + 1, len(rising)))


def closest_centers(section: Section, small: float, large: float) -> float:
    """The centers at which the rims touch."""
    return (outside_diameter(section, small) + outside_diameter(section, large)) / 2


def on_belt(section: Section, driver: float, driven: float, number: float, belts: int) -> VBelts | None:
    """The drive with this belt on these sheaves. None if the belt is too short to go around them."""
    small, large = sorted((driver, driven))
    length = belt_numbers.length(section, number)
    if length <= v_belt.belt_length(closest_centers(section, small, large), large, small):
        return None
    centers = v_belt.center_distance(v_belt.free_length(length, large, small), large, small)
    sizes = Quantity(small, LENGTH, "d"), Quantity(large, LENGTH, "D"), Quantity(length, LENGTH, "L")
    return VBelts(section, *sizes, Quantity(centers, LENGTH, "C"), belts, f"{section.name}{number:g}", driver > driven)


def room_for_motor(power: float) -> float:
    """Centers that leave room for a motor of this power beside the machine: about 17 in at 10 hp, and 28 at 100."""
    return float(10 * INCH * (power / HP) ** 0.22)


def belt_for(section: Section, small: float, large: float, wanted: Wanted, speed: float) -> float | None:
    """The number of the stock belt that is nearest the wanted centers, or else the usual ones. None if none fits."""
    lengths, numbers = _stock_belts(section.name)
    closest = closest_centers(section, small, large) + _GAP
    shortest = max(v_belt.belt_length(closest, large, small), 2 * speed / v_belt_rating.MOST_FLEXING)
    centers = wanted.centers or max(large, (large + 3 * small) / 2, wanted.usual_centers, closest)
    length = max(v_belt.belt_length(max(centers, closest), large, small), shortest)
    fitting = [place for place in _around(lengths, length) if lengths[place] >= shortest]
    if not fitting:
        return None
    return numbers[min(fitting, key=lambda place: round(abs(lengths[place] - length), 9))]


def _cost(section: Section, small: float, large: float, length: float, belts: int) -> float:
    """Roughly what it costs to buy and to keep: the iron in its sheaves, its belts, and a little more for each belt."""
    width = belt_sizes()[section.row.text("section")].width / INCH
    iron = (belts + 1) * ((small / INCH) ** 1.3 + (large / INCH) ** 1.3)
    rubber = belts * length / INCH * (0.2 if section.cogged else 0.15)
    return float((15 + width * (iron + rubber)) * (1 + 0.1 * belts))


class _Search:
    """The search of one section's stock sheaves and belts."""

    def __init__(self, section: Section, service: BeltService, wanted: Wanted) -> None:
        fit, stock = v_belt_rating.fit(section.name), sheaves.stock(section.row.text("section"))
        assert fit and stock and service.driven_rpm
        self.section = section
        self.service = service
        self.wanted = wanted._replace(usual_centers=max(wanted.usual_centers, room_for_motor(service.power)))
        self.fit = fit
        self.stock = stock
        self.ratio = service.rpm / service.driven_rpm
        self.design_power = service.service_factor * service.power
        self.least_driver = self._least_driver()

    def _least_driver(self) -> float:
        least: float | None = self.service.least_motor_sheave
        if least is None:
            nema = sheaves.least_on_motor(self.service.power, self.service.rpm, self.section)
            least = nema.diameter * (1 if nema.is_listed else self.wanted.motor_share) if nema else 0.0
        return least - as_nema_measures(self.section, 0.0)

    def _mates(self, diameter: float, ratio: float) -> list[float]:
        """The stock sheaves on either side of the one that gives this ratio."""
        offset = pitch_diameter(self.section, 0.0)
        sizes = self.stock.diameters
        return [sizes[place] for place in _around(sizes, (diameter + offset) * ratio - offset)]

    def pairs(self) -> Iterator[tuple[float, float]]:
        """Each driver and driven sheave that comes near the ratio, from the smallest up."""
        driver, driven = self.wanted.driver, self.wanted.driven
        if driver:
            yield from ((driver, each) for each in ([driven] if driven else self._mates(driver, self.ratio)))
        elif driven:
            yield from ((each, driven) for each in self._mates(driven, 1 / self.ratio))
        else:
            least = max(self.section.usual_least_sheave, self.fit.smallest, self.least_driver if self.ratio >= 1 else 0)
            for small in self.stock.diameters:
                if within(least, small) and small <= self.fit.largest:
                    for large in self._mates(small, max(self.ratio, 1 / self.ratio)):
                        yield (small, large) if self.ratio >= 1 else (large, small)

    def _may_run(self, driver: float, small: float, small_rpm: float) -> bool:
        section = self.section
        return (
            within(section.least_sheave, small)
            and (within(self.least_driver, driver) or bool(self.wanted.driver))  # the check judges one that is given
            and within(math.pi * small * small_rpm, top_speed(section))
            and within(math.pi * outside_diameter(section, small) * small_rpm, self.service.rim_speed)
        )

    def _least_cost(self, small: float, large: float, speed: float) -> float:
        """What a drive on these sheaves costs at the very least. That is far quicker to find than the drive."""
        fit = self.fit
        basic = v_belt_rating.basic_rating(
            speed, small, fit.pull, fit.bending, fit.flinging, fit.fatigue, v_belt_rating.TABLE_SPEED
        )
        added = v_belt_rating.ratio_add_on(_MOST_ADD_ON, fit.bending, speed, small)
        fewest = math.ceil(self.design_power / (_MOST_FOR_LENGTH * max(basic + added, 1.0)))
        return _cost(self.section, small, large, _SHORTEST * (small + large), fewest)

    def design(self, driver: float, driven: float, to_beat: float) -> Design | None:
        """The drive on these sheaves. None if it misses the speed or the centers, fails a check, or costs too much."""
        section, wanted = self.section, self.wanted
        ratio = pitch_diameter(section, driven) / pitch_diameter(section, driver)
        error = self.ratio / ratio - 1
        if abs(error) > SPEED_TOLERANCE or not within(wanted.least_driven, driven):
            return None
        small, large = sorted((driver, driven))
        small_rpm = self.service.rpm / min(ratio, 1)
        speed = math.pi * small * small_rpm
        for_speed = 1 + 6 * abs(error) + 400 * error**2  # half as much again at 3 %
        if for_speed * self._least_cost(small, large, speed) > to_beat or not self._may_run(driver, small, small_rpm):
            return None
        number = wanted.number or belt_for(section, small, large, wanted, speed)
        belts = on_belt(section, driver, driven, number, 1) if number else None
        if belts is None or (wanted.centers and abs(belts.centers / wanted.centers - 1) > CENTERS_TOLERANCE):
            return None
        arc = v_belt.arc(large, small, belts.centers)
        rating = fitted_rating(belts, self.fit, speed, v_belt_rating.arc_factor(arc), _QUIET)
        if not rating or arc < v_belt.LEAST_ARC:
            return None
        needed = v_belt_rating.whole_belts(self.design_power / rating)
        count = wanted.belts or self.stock.grooves_for(needed, small)
        if count is None or count < needed or (wanted.is_exact and count > needed):
            return None
        use = self.design_power / (count * rating)
        cost = _cost(section, small, large, belts.length, count) * for_speed
        if use * wanted.margin > 1:
            cost *= 1.4
        if arc < v_belt.POOR_ARC:
            cost *= 1.5
        if math.pi * outside_diameter(section, small) * small_rpm * _NO_LOAD_SPEED > self.service.rim_speed:
            cost *= 2
        cost = round(cost, 6)  # so that the units it was typed in never decide a tie
        return Design(cost, belts._replace(belts=count), error, use) if cost < to_beat else None

    def best(self, to_beat: float) -> Design | None:
        """The section's best drive, if it costs less than `to_beat`."""
        best = None
        for driver, driven in self.pairs():
            small = min(driver, driven)
            if design := self.design(driver, driven, to_beat):
                best, to_beat = design, design.cost
            elif _cost(self.section, small, small, 2 * _SHORTEST * small, self.stock.grooves[0][0]) > to_beat:
                break  # larger sheaves would cost more, even with the fewest belts
        return best

    def best_of_each_count(self) -> list[Design]:
        """The section's best drive with each number of belts, the best first."""
        found = filter(None, (self.design(driver, driven, math.inf) for driver, driven in self.pairs()))
        return _first_of_each(sorted(found, key=lambda design: design.cost))


def _first_of_each(ranked: Sequence[Design]) -> list[Design]:
    """Leave out each drive that has the grooves of a better one, and its number of belts or its sheaves too."""

    def is_alike(one: VBelts, other: VBelts) -> bool:
        is_same_size = one.belts == other.belts or (one.small, one.large) == (other.small, other.large)
        return is_same_size and one.section.row.text("section") == other.section.row.text("section")

    firsts: list[Design] = []
    for design in ranked:
        if not any(is_alike(design.belts, better.belts) for better in firsts):
            firsts.append(design)
    return firsts


@lru_cache(maxsize=16)
def designs(service: BeltService, wanted: Wanted) -> tuple[Design, ...]:
    """Each section's best drive, the best first. Empty if no stock drive will do."""
    found = (_Search(sections()[name], service, wanted).best(math.inf) for name in wanted.sections)
    return tuple(sorted(filter(None, found), key=lambda design: design.cost))


@lru_cache(maxsize=64)
def best_design(service: BeltService, wanted: Wanted) -> Design | None:
    """The first of `designs`, found sooner."""
    best = None
    for name in wanted.sections:
        best = _Search(sections()[name], service, wanted).best(best.cost if best else math.inf) or best
    return best


@lru_cache(maxsize=16)
def short_list(service: BeltService, wanted: Wanted) -> tuple[Design, ...]:
    """A few drives to choose from, the best first. They differ in more than being cogged."""
    if len(wanted.sections) == 1:
        ranked = _Search(sections()[wanted.sections[0]], service, wanted).best_of_each_count()
    else:
        ranked = _first_of_each(designs(service, wanted))
    return tuple(design for design in ranked[:_MOST_LISTED] if design.cost < _DEAREST_LISTED * ranked[0].cost)
