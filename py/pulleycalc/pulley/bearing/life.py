"""A rolling bearing's basic rating life, and the rating that a wanted life needs."""

from typing import NamedTuple

from pulleycalc.drawings.plot import Plot
from pulleycalc.methods import bearings
from pulleycalc.methods.bearing_units import TYPE_E, Rolling
from pulleycalc.quantities.notation import show_cell
from pulleycalc.quantities.units import FORCE, TIME, Quantity, within
from pulleycalc.worksheet import fields
from pulleycalc.worksheet.figure import Figure
from pulleycalc.worksheet.sources import MECHANICS
from pulleycalc.worksheet.working import Scratch, Working

_SHORT_LIFE = "The bearing is too small for the required life. It is rated only {limit}."
_OVERLOADED = "The bearing is overloaded. The load is {demand}, and the limit is {limit}, half its dynamic rating."


class Key(fields.Key):
    RATING = "rating"


class BearingDuty(NamedTuple):
    load: Quantity
    rpm: Quantity
    kind: Rolling
    rating: Quantity | None = None  # at least one of these two
    target_life: Quantity | None = None
    bearing: str = ""  # its number. With no `rating`, its maker's is asked for


class Bearing(NamedTuple):
    life: Quantity | None
    rating_needed: Quantity | None
    ok: bool = True


def _rating_needed(duty: BearingDuty, target_life: float, work: Scratch) -> Quantity:
    exponent = bearings.EXPONENT[duty.kind]
    needed = work.step(bearings.rating_needed, duty.load, target_life, duty.rpm, bearings.MILLION, exponent)
    if needed < 2 * duty.load:
        needed = work.look_up("C_min", "Minimum rating, twice the load", 2 * duty.load, FORCE, MECHANICS)
    return Quantity(needed, FORCE)


def check_bearing(duty: BearingDuty, work: Scratch) -> Bearing:
    """Work out the life and the rating needed, and check the bearing's rating if it is known."""
    needed = _rating_needed(duty, duty.target_life, work) if duty.target_life else None
    if not duty.rating:
        return Bearing(None, needed)
    life = work.step(bearings.life, bearings.MILLION, duty.rpm, duty.rating, duty.load, bearings.EXPONENT[duty.kind])
    if needed:
        work.check("bearing-rating", "Bearing rating", needed, duty.rating, FORCE, fault=_SHORT_LIFE, is_minimum=True)
    elif not within(2 * duty.load, duty.rating):
        work.check("bearing-load", "Bearing load", duty.load, duty.rating / 2, FORCE, fault=_OVERLOADED)
    return Bearing(Quantity(life, TIME), needed, within(needed or 2 * duty.load, duty.rating))


def _life_words(life: float, s: Working) -> str:
    return show_cell(Quantity(life, TIME), s.units)


def _draw(duty: BearingDuty, rating: float, life: float, s: Working) -> Figure:
    figure = Figure(272, "Bearing life at other loads.")
    exponent = bearings.EXPONENT[duty.kind]
    target = duty.target_life or 0
    plot = Plot(figure, s.units, ("load", FORCE, 2 * duty.load), ("life", TIME, max(2.4 * life, 1.2 * target)))
    loads = [plot.width * index / 80 for index in range(4, 81)]
    lives = [bearings.life(bearings.MILLION, duty.rpm, rating, load, exponent) for load in loads]
    plot.curve(list(zip(loads, lives, strict=True)), "rating rpm")
    if target:
        plot.level(target, "required", "target_life")
    plot.mark(duty.load, life, _life_words(life, s), "load")
    return figure


def describe_bearing(duty: BearingDuty, bearing: Bearing, s: Working) -> None:
    """Write what there is to say of a bearing that was checked."""
    least = s.round_up(bearing.rating_needed or 2 * duty.load, FORCE)
    if bearing.life and duty.rating:
        name = f"{duty.bearing} bearing" if duty.bearing else "bearing"
        sentence = f"The {name} has an L10 life of {_life_words(bearing.life, s)}."
        if duty.target_life and not bearing.ok:
            sentence += f" You need {s.show(duty.target_life)}."
        # Past half its rating the formula does not hold, so a life would mislead.
        has_life = within(2 * duty.load, duty.rating)
        s.answer(sentence, "" if has_life else f"The {name}", "Nine out of ten last that long." if bearing.ok else "")
    else:
        s.answer(f"Use a {duty.bearing or duty.kind} bearing with a dynamic rating of at least {s.show(least)}.")
    if duty.bearing and not duty.rating:
        s.ask(
            Key.RATING,
            f"No rating is listed for a {duty.bearing} bearing, so its life was not checked. "
            f"Enter the dynamic rating from its catalog, which must be at least {s.show(least)}.",
        )
    if duty.bearing == TYPE_E:
        s.note("A Type E catalog often gives C90, for 90 million revolutions. The dynamic rating C is 3.86 times that.")
    s.note("L10 is fatigue life at a steady radial load. Dirt, misalignment or poor greasing often cuts it short.")
    if not bearing.ok:
        s.propose(f"Use a bearing rated at least {s.show(least)}.", {Key.RATING: least})
    life = bearing.life or duty.target_life
    assert life
    s.draw(lambda: _draw(duty, duty.rating or least, life, s))
