"""An end disc's share of the shaft's moment, and its fatigue stress (King)."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from pulleycalc.drawings.plot import Plot
from pulleycalc.methods import king, tube
from pulleycalc.quantities.notation import percent
from pulleycalc.quantities.units import LENGTH, STRESS, Quantity, System, within
from pulleycalc.worksheet import fields
from pulleycalc.worksheet.checks import Check
from pulleycalc.worksheet.figure import Figure
from pulleycalc.worksheet.guesses import Cell, Remedy, remedy
from pulleycalc.worksheet.result import Table
from pulleycalc.worksheet.sources import KING, Source
from pulleycalc.worksheet.working import Scratch, Working

from .plates import check_room_for_disc, next_plate, takes_metric_plate

# Thin plate theory holds between these ratios of the disc's width, from hub to rim, to its thickness.
_STOCKIEST = 4
_SLIMMEST = 100
_PLATE = Source("Assumed", "ordinary structural plate")
_USUAL_YIELD = Quantity(250e6, STRESS, "f_y")
_LOW_YIELD = Quantity(215e6, STRESS)  # thick S235
_HIGH_YIELD = Quantity(345e6, STRESS)  # grade 50
_HUB_PRESSURE = Quantity(125e6, STRESS)  # a locking assembly's
# BS 7608's classes D and B, recalled. They only word a question, and never pass a disc.
_DRESSED_WELD = Quantity(53e6, STRESS)
_NO_WELD = Quantity(100e6, STRESS)
_CRACKS = "The end disc could crack at the hub. The stress range is {demand}, and the limit is {limit}."
_CRACKS_BY_ESTIMATE = (
    "The end disc could crack at the hub. The stress range is {demand}, and the estimated limit for a weld is {limit}."
)
_YIELDS = "The end disc will bend out of shape. The peak stress is {demand}, and the steel yields at {limit}."
_OVERLAP = "The two end discs overlap. Each is {demand} thick, and the hub centers are only {limit}."


class Key(fields.Key):
    HUB_CENTERS = "hub_centers"
    HUB_DIAMETER = "hub_diameter"
    DISC_DIAMETER = "disc_diameter"
    THICKNESS = "thickness"
    ALLOWED_RANGE = "allowed_range"
    RADIAL_STRESS = "radial_stress"
    YIELD_STRENGTH = "yield_strength"
    PLATE_THEORY = "plate_theory"


class DiscDuty(NamedTuple):
    load: Quantity
    moment_arm: Quantity
    hub_centers: Quantity
    shaft_diameter: Quantity
    hub_diameter: Quantity
    disc_diameter: Quantity
    thickness: Quantity
    allowed_range: Quantity | None = None
    radial_stress: Quantity | None = None
    yield_strength: Quantity | None = None
    plate_theory: bool | None = None  # whether to trust it past its range. None if it was not said
    shorten: bool = False
    metric: bool | None = None  # the plate that is advised. None to go by the shaft

    @property
    def steady_stress(self) -> Quantity:
        return Quantity(self.radial_stress or 0, STRESS, "f_r")

    @property
    def strength(self) -> Quantity:
        return self.yield_strength or _USUAL_YIELD

    @property
    def range_limit(self) -> Quantity:
        return self.allowed_range or king.CLASS_F


class Disc(NamedTuple):
    stress_range: Quantity
    moment: float  # the whole of it, at the hub
    disc_moment: float
    direct_stress: float
    bending_stress: float
    max_stress: float
    min_stress: float
    rim_thickness: float
    shaft_stress: float  # beside the hub
    fatigue: Check
    ok: bool


class _Model:
    """King's terms for one hub, shaft and rim, which hold for a disc of any thickness."""

    def __init__(self, duty: DiscDuty, work: Scratch) -> None:
        if within(duty.hub_diameter, duty.shaft_diameter):
            work.refuse(Key.HUB_DIAMETER, f"The hub OD must be more than the {work.size(duty.shaft_diameter)} shaft.")
        if within(duty.disc_diameter, duty.hub_diameter * 1.01):
            hub = work.show(duty.hub_diameter, LENGTH)
            work.refuse(Key.DISC_DIAMETER, f"This leaves no room for an end disc around the {hub} hub.")
        span: float = duty.hub_centers
        if duty.shorten:
            if within(duty.hub_centers, king.SPAN_DEDUCTION):
                deducted = work.show(king.SPAN_DEDUCTION, LENGTH)
                work.refuse(Key.HUB_CENTERS, f"The hub centers must be more than the {deducted} that is deducted.")
            span = work.step(king.shortened, span, king.SPAN_DEDUCTION)
        self.duty = duty
        self.work = work
        self.moment = work.step(king.moment, duty.load, duty.moment_arm)
        self.k6 = work.step(king.shaft_stiffness, duty.shaft_diameter, span)
        ratio = work.step(king.hub_ratio, duty.hub_diameter, duty.disc_diameter)
        shape = work.step(king.shape, ratio)
        self.k5 = work.step(king.flexibility, ratio, shape)
        self.k8 = work.step(king.stress_factor, shape, ratio)

    @property
    def balanced(self) -> float:
        """The thickness at which the disc is as stiff as the shaft."""
        return math.cbrt(self.k5 * self.k6)

    def stresses(self, thickness: float) -> tuple[float, float, float]:
        """The moment that the disc takes, its bending stress and its direct stress."""
        step = self.work.step
        taken = step(king.disc_moment, self.moment, step(king.disc_stiffness, thickness, self.k5), self.k6)
        bending = step(king.bending_stress, taken, self.k8, self.duty.disc_diameter, thickness)
        return taken, bending, step(king.direct_stress, self.duty.load, self.duty.hub_diameter, thickness)

    def stress_range(self, thickness: float) -> float:
        return king.stress_range(*self.stresses(thickness)[1:])


def _beyond_plate_theory(duty: DiscDuty) -> str:
    """Why the theory does not hold for this disc. Empty if it does."""
    slenderness = (duty.disc_diameter - duty.hub_diameter) / 2 / duty.thickness
    if not within(_STOCKIEST, slenderness):
        return "too thick for this method"
    if not within(slenderness, _SLIMMEST) or not within(tube.THINNEST, duty.thickness):
        return "so thin that it could buckle"
    return ""


def _why_not_rated(duty: DiscDuty, shaft_stress: float, work: Scratch) -> str:
    if not within(shaft_stress, duty.strength):
        return f"Not rated: the shaft is overloaded, at {work.show(shaft_stress, STRESS)}. Use a larger shaft."
    if duty.plate_theory is False and (doubt := _beyond_plate_theory(duty)):
        return f"Not rated: the end disc is {doubt}. It needs a finite element analysis."
    return ""


def check_disc(duty: DiscDuty, work: Scratch) -> Disc:
    """Check the disc at the hub, in fatigue and against yield, and that there is room for it."""
    first = len(work.checks)
    model = _Model(duty, work)
    taken, bending, direct = model.stresses(duty.thickness)
    peak = work.step(king.greatest_stress, duty.steady_stress, bending, direct)
    trough = work.step(king.least_stress, duty.steady_stress, bending, direct)
    stress_range = Quantity(work.step(king.stress_range, bending, direct), STRESS)
    if not duty.allowed_range:
        work.look_up("Δf_lim", "Allowable stress range at a welded hub", king.CLASS_F, STRESS, king.WELD)
    at_rim = work.step(king.tapered, duty.thickness, duty.hub_diameter, duty.disc_diameter)

    cracks = _CRACKS if duty.allowed_range else _CRACKS_BY_ESTIMATE
    fatigue = work.check("disc-stress-range", "End disc fatigue", stress_range, duty.range_limit, STRESS, fault=cracks)
    work.check("disc-peak-stress", "End disc peak stress", peak, duty.strength, STRESS, fault=_YIELDS)
    check_room_for_disc(work, duty.hub_diameter, duty.disc_diameter, "Use a larger pulley or a smaller hub.")
    if not within(duty.thickness, duty.hub_centers):
        work.check(
            "disc-overlap",
            "Hub centers for the end discs",
            duty.thickness,
            duty.hub_centers,
            LENGTH,
            fault=_OVERLAP,
            is_minimum=True,
        )
    shaft_stress = work.step(king.shaft_stress, model.moment, duty.shaft_diameter, label="Shaft stress next to the hub")
    if unrated := _why_not_rated(duty, shaft_stress, work):
        work.no_answer(unrated)
    ok = not unrated and all(check.ok for check in work.checks[first:])
    return Disc(stress_range, model.moment, taken, direct, bending, peak, trough, at_rim, shaft_stress, fatigue, ok)


@lru_cache(maxsize=16)
def least_disc(duty: DiscDuty) -> float | None:
    """The least thickness from which every thicker disc passes. None if the steady stress alone reaches yield."""
    limit = min(duty.range_limit, 2 * (duty.strength - duty.steady_stress))  # the peak is that and half the range
    if limit <= 0:
        return None
    model = _Model(duty, Scratch())
    return king.least_thickness(model.stress_range, model.balanced, limit)


def stock_disc(duty: DiscDuty, units: System) -> Quantity | None:
    """The thinnest plate that is sold from `least_disc` up."""
    least = least_disc(duty)
    metric = takes_metric_plate(duty.shaft_diameter, units) if duty.metric is None else duty.metric
    return next_plate(least, metric) if least else None


def _plot(duty: DiscDuty, s: Working) -> Figure:
    figure = Figure(272, "A thicker end disc can have more stress, because it takes more of the shaft’s bending.")
    model = _Model(duty, Scratch())
    stress = model.stress_range
    thickness = duty.thickness
    least = least_disc(duty)
    hump = 0.794 * model.balanced
    widest = 1.5 * max(thickness, least or 0, min(hump, 6 * thickness))
    highest = max(duty.range_limit, stress(thickness), stress(min(hump, widest))) * 1.25
    plot = Plot(figure, s.units, ("Disc thickness", LENGTH, widest), ("Stress range", STRESS, highest))
    plot.curve([(t, stress(t)) for t in (plot.width * (index / 70) ** 1.5 for index in range(1, 71))], "load")
    plot.level(duty.range_limit, f"Limit {s.show(duty.range_limit)}", "allowed_range")
    if least:
        plot.mark(least, stress(least), f"Minimum {s.show(s.round_up(least, LENGTH))}", left=True, below=True)
    plot.mark(thickness, stress(thickness), "This disc", "thickness", below=thickness >= (least or 0))
    return figure


def _profile(duty: DiscDuty) -> Table:
    hub = duty.hub_diameter
    disc = duty.disc_diameter
    diameters = [hub + (disc - hub) * index / 4 for index in range(5)]
    rows: list[tuple[Cell, ...]] = [
        (Quantity(each, LENGTH), Quantity(king.tapered(duty.thickness, hub, each), LENGTH)) for each in diameters
    ]
    return Table("If the end disc is tapered", ("Diameter", "Thickness"), rows)


def _declare_estimates(duty: DiscDuty, s: Working) -> None:
    if duty.allowed_range is None:
        s.estimate(
            Key.ALLOWED_RANGE,
            f"We assumed a weld fatigue limit of {s.show(king.CLASS_F)} at the hub.",
            king.CLASS_F,
            king.WELD,
            adverse={f"With a fillet weld good for {s.show(king.CLASS_F2)}": king.CLASS_F2},
            milder={
                f"With a ground weld good for {s.show(_DRESSED_WELD)}": _DRESSED_WELD,
                f"With a one-piece hub and disc good for {s.show(_NO_WELD)}": _NO_WELD,
            },
        )
    if duty.yield_strength is None:
        s.estimate(
            Key.YIELD_STRENGTH,
            f"We assumed an end disc yield strength of {s.show(_USUAL_YIELD)}.",
            _USUAL_YIELD,
            _PLATE,
            adverse={f"At {s.show(_LOW_YIELD)}": _LOW_YIELD},
            milder={f"At {s.show(_HIGH_YIELD)}": _HIGH_YIELD},
        )
    if duty.radial_stress is None:
        text = "We assumed no hub prestress in the end disc."
        pressed = {f"With {s.show(_HUB_PRESSURE)} from a locking assembly": _HUB_PRESSURE}
        s.estimate(Key.RADIAL_STRESS, text, duty.steady_stress, KING, adverse=pressed)


def _remedies(duty: DiscDuty, s: Working) -> Iterator[Remedy]:
    if plate := stock_disc(duty, s.units):
        yield remedy(f"Use an end disc {s.show(plate)} thick.", {Key.THICKNESS: plate})


def _describe_pass(duty: DiscDuty, least: float | None, s: Working) -> None:
    if least and duty.thickness < least * 0.999999:
        safe = s.show(s.round_up(least, LENGTH))
        s.caution(f"This end disc passes because it flexes. A thicker one can fail, unless it is at least {safe}.")
    if duty.plate_theory is None and (doubt := _beyond_plate_theory(duty)):
        s.ask(Key.PLATE_THEORY, f"The end disc is {doubt}, so its stress is approximate.", "yes")


def _describe_failure(duty: DiscDuty, disc: Disc, least: float | None, s: Working) -> None:
    s.propose_later(lambda: _remedies(duty, s))
    if least is None:
        s.point_the_way("No end disc is thick enough. Reduce the prestress from the hub, or use a stronger steel.")
    elif not within(least, duty.thickness):
        s.point_the_way("Use a thicker end disc or a larger shaft.")
    if not disc.fatigue.ok:
        s.note("An end disc over the fatigue limit will crack eventually, not right away.")


def describe_disc(duty: DiscDuty, disc: Disc, s: Working) -> None:
    """Write what there is to say of a disc that was checked."""
    least = least_disc(duty)
    if least:
        s.look_up("t_min", "Minimum thickness, above which every disc passes", least, LENGTH, KING)
    used = percent(disc.fatigue.utilisation)
    sentence = f"The end disc passes, at {used} of its fatigue limit."
    s.answer(f"{sentence} The stress range is {s.show(disc.stress_range, STRESS)}.", "The end disc")
    if disc.ok:
        _describe_pass(duty, least, s)
    else:
        _describe_failure(duty, disc, least, s)
    _declare_estimates(duty, s)
    s.result.tables.append(_profile(duty))
    s.note("The stresses are for a flat end disc, at the hub. Not checked: the rim and the rim weld.")
    s.draw(lambda: _plot(duty, s))
