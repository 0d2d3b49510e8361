"""What a tape or a caliper read, as stock sizes. Each reading that is not taken as typed is said under its field."""

import math
from dataclasses import replace
from typing import NamedTuple

from pulleycalc.calculators.pulley_fields import Own, Shared
from pulleycalc.pulley import measured
from pulleycalc.pulley.measured import Lagged
from pulleycalc.pulley.shell.rim import usual_face
from pulleycalc.pulley.spec import DutyClass, Style
from pulleycalc.quantities import notation
from pulleycalc.quantities.notation import is_metric_stock, with_article
from pulleycalc.quantities.units import INCH, LENGTH, MM, Quantity, same, within
from pulleycalc.worksheet.fields import Number
from pulleycalc.worksheet.guesses import SURE_DOUBT, Origin
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.working import Scratch, Working

from . import specials
from .form import In
from .reading import style_of

_MOST_UNSAID = INCH  # over a stock diameter. From here on it may be a special size, so its lagging is only suggested
Sizes = dict[Number, float]


class Measured(NamedTuple):
    inputs: Inputs  # with the stock sizes in them, as if they had been typed
    sizes: dict[Number, Quantity]  # those that were put in
    worn_to: Quantity | None  # the shaft as it measures, if that is under its size


def _is_metric(reading: Quantity, inputs: Inputs, is_metric: bool) -> bool:
    return is_metric_stock(inputs[Shared.STOCK], [reading], "si" if is_metric else "us")


def _to_a_mark(length: float, metric: bool) -> float:
    mark = MM if metric else INCH / 16
    return round(length / mark) * mark


def _with_lagging(field: Number, outside: float, found: Lagged, s: Working) -> Sizes:
    is_worn = not within(found.diameter + 2 * found.thickness - measured.TAPE, outside)
    lagging = f"{'worn ' if is_worn else ''}{s.size(found.thickness)} lagging"
    s.read_as(field, f"Read as {with_article(s.size(found.diameter))} pulley with {lagging}.")
    return {In.DIAMETER: found.diameter, In.LAGGING: found.thickness}


def _as_stock(field: Number, outside: float, inputs: Inputs, metric: bool, s: Working) -> Sizes:
    """The stock pulley that measures this, bare or lagged. Empty if there is none."""
    lagging: float | None = inputs.get(In.LAGGING)
    is_lagged = lagging != 0 and (field is In.OVER_LAGGING or (field is In.CIRCUMFERENCE and bool(lagging)))
    may_be_lagged = is_lagged or (style_of(inputs) is not Style.WING if lagging is None else bool(lagging))
    found = measured.under_lagging(outside, metric, lagging) if may_be_lagged else None
    if found and field is In.DIAMETER and within(found.diameter + _MOST_UNSAID, outside):
        found = None
    bare = measured.stock_diameter(outside, metric)
    if found and (is_lagged or not bare or not within(outside, bare + measured.TAPE)):
        return _with_lagging(field, outside, found, s)
    if bare and not (is_lagged and field is In.OVER_LAGGING):
        s.read_as(field, f"Read as {with_article(s.size(bare))} pulley.")
        return {In.DIAMETER: bare}
    return {}


def _is_inch_tape(diameter: float, inputs: Inputs, is_metric: bool) -> bool:
    """Whether it is a mark on an inch tape, on a pulley with nothing metric about it. 15 3/4 is then not 400 mm."""
    shaft = inputs.get(In.SHAFT)
    has_metric_shaft = shaft and notation.is_metric(measured.stock_shaft(shaft, False) or shaft)
    return same(diameter, _to_a_mark(diameter, False)) and not (is_metric or has_metric_shaft)


def _from_diameter(diameter: Quantity, inputs: Inputs, is_metric: bool, s: Working) -> Sizes:
    metric = _is_metric(diameter, inputs, is_metric)
    is_settled = Origin.CHOSEN in (inputs.origins.get(In.DIAMETER.key), inputs.origins.get(In.LAGGING.key))
    if is_settled or inputs.get(Own.DUTY) is DutyClass.ENGINEERED or measured.is_stock_diameter(diameter, metric):
        return {}
    foreign = measured.foreign_diameter(diameter, metric)
    if foreign and (metric or not _is_inch_tape(diameter, inputs, is_metric)):
        return {}
    stock = {} if measured.is_pipe(diameter) else _as_stock(In.DIAMETER, diameter, inputs, metric, s)
    if stock and foreign:
        s.read_as(In.DIAMETER, f"{s.result.read_as[In.DIAMETER.key]} For the metric size, enter {s.size(foreign)}.")
    elif not stock:
        kind = "Read as a pipe size." if measured.is_pipe(diameter) else "This is a special size."
        if foreign:
            kind = f"This is a metric size, {s.size(foreign)}."
        s.read_as(In.DIAMETER, f"{kind} {specials.likely_stock(diameter, inputs, metric, s)}")
    return stock


def _from_outside(field: Number, outside: float, inputs: Inputs, metric: bool, s: Working) -> Sizes:
    """With no diameter given. One that is not stock is taken to the nearest mark on a tape."""
    if stock := _as_stock(field, outside, inputs, metric, s):
        return stock
    lagging: float | None = inputs.get(In.LAGGING)
    if lagging is None and field is In.OVER_LAGGING:
        lagging = measured.usual_lagging(metric)
    bare = _to_a_mark(outside - 2 * (lagging or 0), metric)
    if bare <= 0:
        s.refuse(field, "That is too small for a pulley.")
    under = f" under {s.size(lagging)} lagging" if lagging else ""
    likely = specials.likely_stock(bare, inputs, metric, s, outside)
    s.read_as(field, f"Read as {with_article(s.size(bare))} pulley{under}, which is not a stock size. {likely}")
    return {In.DIAMETER: bare} | ({In.LAGGING: lagging} if lagging else {})


def _beside(field: Number, outside: float, diameter: float, inputs: Inputs, metric: bool, s: Working) -> Sizes:
    """A second measurement can only tell of the lagging. If no lagging accounts for it, one of the two is wrong."""
    lagging: float | None = inputs.get(In.LAGGING)
    found = measured.under_lagging(outside, metric, lagging) if lagging != 0 else None
    if found and abs(found.diameter - diameter) < MM and outside > diameter + measured.TAPE:
        return _with_lagging(field, outside, found, s)
    is_special = not measured.is_stock_diameter(diameter, metric)
    if is_special and lagging is None and (thickness := measured.lagging_on(diameter, outside, metric)):
        return _with_lagging(field, outside, Lagged(diameter, thickness), s)
    if not (
        within(diameter - measured.LOOSE, outside) and within(outside, diameter + 2 * (lagging or 0) + measured.LOOSE)
    ):
        reading = s.size(inputs[field])
        taped = f"The {reading} circumference makes it {s.size(_to_a_mark(outside, metric))} across"
        if field is In.OVER_LAGGING:
            taped = f"It measures {reading} over the lagging"
        given = s.size(diameter) + (f" plus {s.size(lagging)} lagging" if lagging else "")
        s.read_as(field, f"Not used: it does not match the {s.size(diameter)} diameter.")
        text = f"{taped}, but the diameter is {given}. We used the diameter. Correct or clear one of them."
        s.ask(field, text, weight=SURE_DOUBT)
    return {}


def _shell(inputs: Inputs, is_metric: bool, s: Working) -> Sizes:
    given = inputs.get(In.DIAMETER)
    sizes = _from_diameter(given, inputs, is_metric, s) if given else {}
    for field, times in ((In.OVER_LAGGING, 1), (In.CIRCUMFERENCE, math.pi)):
        if (reading := inputs.get(field)) is None:
            continue
        metric = _is_metric(reading, inputs, is_metric)
        if diameter := sizes.get(In.DIAMETER) or given:
            sizes |= _beside(field, reading / times, diameter, inputs, metric, s)
        else:
            sizes = _from_outside(field, reading / times, inputs, metric, s)
    return sizes


def _face(inputs: Inputs, is_metric: bool, s: Working) -> Sizes:
    """A face that is a little off a stock one. One that we chose, or would choose for this belt, stays."""
    face, belt = inputs.get(In.FACE), inputs.get(In.BELT_WIDTH)
    if face is None or inputs.origins.get(In.FACE.key) is Origin.CHOSEN or specials.is_usual_face(face, inputs):
        return {}
    stock = specials.nearest_face(face, _is_metric(face, inputs, is_metric))
    must_fit = max(belt or 0, inputs.get(Own.HUB_CENTERS) or 0)
    if not (within(abs(face - stock), measured.LOOSE) and within(must_fit, stock)):
        return {}
    if belt and same(face, usual_face(belt, is_metric, Scratch())):
        return {}
    s.read_as(In.FACE, f"Read as {with_article(s.size(stock))} face.")
    return {In.FACE: stock}


def read_measurements(inputs: Inputs, is_metric: bool, has_load: bool, s: Working) -> Measured:
    """Put the stock sizes in place of the measurements."""
    found, worn_to = _shell(inputs, is_metric, s) | _face(inputs, is_metric, s), None
    shaft = inputs.get(In.SHAFT)
    if shaft and (stock := measured.stock_shaft(shaft, _is_metric(shaft, inputs, is_metric))):
        found[In.SHAFT] = stock
        worn_to = shaft if shaft < stock else None
        is_worn = not within(stock - measured.ROUNDING, shaft)
        checked = " It is checked as you measured it." if is_worn and has_load else ""
        name = f"a worn {s.size(stock)}" if is_worn else with_article(s.size(stock))
        s.read_as(In.SHAFT, f"Read as {name} shaft.{checked}")
        if is_worn and not inputs[In.WITH_SHAFT]:
            s.caution("New bushings and bearings may not grip the worn shaft. Order a new shaft too.")
    if not (has_load or inputs.typed(In.FACE)):  # so the belt's width was given. Under a load, selection does this
        found[In.FACE] = usual_face(inputs[In.BELT_WIDTH], is_metric, Scratch())
    sizes = {field: Quantity(size, LENGTH, field.symbol) for field, size in found.items()}
    for field, size in sizes.items():
        if field.key not in inputs.entered:
            s.choose(field, field.label, s.size(size))
    if sizes:
        values = {field.key: size for field, size in sizes.items()}
        inputs = replace(inputs, values=inputs.values | values, entered=inputs.entered.union(values))
    return Measured(inputs, sizes, worn_to)
