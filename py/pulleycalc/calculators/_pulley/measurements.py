"""What a tape or a caliper read, as stock sizes. Each reading that is not taken as typed is said under its field."""

import math
from dataclasses import replace
from typing import NamedTuple

from pulleycalc.calculators.pulley_fields import Own, Shared
from pulleycalc.pulley import measured
from pulleycalc.pulley.measured import Lagged
from pulleycalc.pulley.spec import DutyClass, Style
from pulleycalc.quantities.notation import is_metric_stock, with_article
from pulleycalc.quantities.units import INCH, LENGTH, MM, Quantity, within
from pulleycalc.worksheet.fields import Number
from pulleycalc.worksheet.guesses import Origin
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.working import Working

from .form import In

_MOST_UNSAID = INCH  # over a stock diameter. From here on it may be a special size, unless it is said to be lagged


class Measured(NamedTuple):
    inputs: Inputs  # with the stock sizes in them, as if they had been typed
    sizes: dict[Number, Quantity]  # those that were put in
    worn_to: Quantity | None  # the shaft as it measures, if that is under its size


def _with_lagging(field: Number, outside: float, found: Lagged, s: Working) -> dict[Number, float]:
    is_worn = not within(found.diameter + 2 * found.thickness - measured.TAPE, outside)
    lagging = f"{'worn ' if is_worn else ''}{s.size(found.thickness)} lagging"
    s.read_as(field, f"Read as {with_article(s.size(found.diameter))} pulley with {lagging}.")
    return {In.DIAMETER: found.diameter, In.LAGGING: found.thickness}


def _as_stock(field: Number, outside: float, inputs: Inputs, metric: bool, s: Working) -> dict[Number, float]:
    """The stock pulley that measures this, bare or lagged. Empty if there is none."""
    lagging: float | None = inputs.get(In.LAGGING)
    is_lagged = lagging != 0 and (field is In.OVER_LAGGING or (field is In.CIRCUMFERENCE and bool(lagging)))
    if not is_lagged and (bare := measured.stock_diameter(outside, metric)):
        s.read_as(field, f"Read as {with_article(s.size(bare))} pulley.")
        return {In.DIAMETER: bare}
    may_be_lagged = is_lagged or (inputs[In.STYLE] is not Style.WING if lagging is None else bool(lagging))
    found = measured.under_lagging(outside, metric, lagging) if may_be_lagged else None
    if found and (field is not In.DIAMETER or not within(found.diameter + _MOST_UNSAID, outside)):
        return _with_lagging(field, outside, found, s)
    return {}


def _from_diameter(diameter: Quantity, inputs: Inputs, metric: bool, s: Working) -> dict[Number, float]:
    is_settled = Origin.CHOSEN in (inputs.origins.get(In.DIAMETER.key), inputs.origins.get(In.LAGGING.key))
    if is_settled or inputs.get(Own.DUTY) is DutyClass.ENGINEERED or measured.is_stock_diameter(diameter, metric):
        return {}
    if measured.is_pipe(diameter):
        s.read_as(In.DIAMETER, "Read as a pipe size. If that is over the lagging, enter the bare diameter.")
        return {}
    return _as_stock(In.DIAMETER, diameter, inputs, metric, s)


def _from_outside(field: Number, outside: float, inputs: Inputs, metric: bool, s: Working) -> dict[Number, float]:
    """With no diameter given. One that is not stock is taken to the nearest mark on a tape."""
    if stock := _as_stock(field, outside, inputs, metric, s):
        return stock
    lagging: float | None = inputs.get(In.LAGGING)
    if lagging is None and field is In.OVER_LAGGING:
        lagging = measured.usual_lagging(metric)
    mark = MM if metric else INCH / 16
    bare = round((outside - 2 * (lagging or 0)) / mark) * mark
    if bare <= 0:
        s.refuse(field, "That is too small for a pulley.")
    under = f" under {s.size(lagging)} lagging" if lagging else ""
    s.read_as(field, f"Read as {with_article(s.size(bare))} pulley{under}, which is not a stock size.")
    return {In.DIAMETER: bare} | ({In.LAGGING: lagging} if lagging else {})


def _beside(
    field: Number, outside: float, diameter: float, inputs: Inputs, metric: bool, s: Working
) -> dict[Number, float]:
    """A second measurement can only tell of the lagging."""
    lagging: float | None = inputs.get(In.LAGGING)
    found = measured.under_lagging(outside, metric, lagging) if lagging != 0 else None
    if found and abs(found.diameter - diameter) < MM and outside > diameter + measured.TAPE:
        return _with_lagging(field, outside, found, s)
    if abs(outside - diameter - 2 * (lagging or 0)) > measured.TAPE:
        s.read_as(field, f"Not used: it does not match the {s.size(diameter)} diameter.")
    return {}


def _shell(inputs: Inputs, is_metric: bool, s: Working) -> dict[Number, float]:
    sizes: dict[Number, float] = {}
    for field, times in ((In.DIAMETER, 1), (In.OVER_LAGGING, 1), (In.CIRCUMFERENCE, math.pi)):
        if (reading := inputs.get(field)) is None:
            continue
        metric = is_metric_stock(inputs[Shared.STOCK], [reading], "si" if is_metric else "us")
        if field is In.DIAMETER:
            sizes = _from_diameter(reading, inputs, metric, s)
        elif diameter := sizes.get(In.DIAMETER) or inputs.get(In.DIAMETER):
            sizes |= _beside(field, reading / times, diameter, inputs, metric, s)
        else:
            sizes = _from_outside(field, reading / times, inputs, metric, s)
    return sizes


def read_measurements(inputs: Inputs, is_metric: bool, has_load: bool, s: Working) -> Measured:
    """Put the stock sizes in place of the measurements."""
    found, worn_to = _shell(inputs, is_metric, s), None
    if shaft := inputs.get(In.SHAFT):
        metric = is_metric_stock(inputs[Shared.STOCK], [shaft], "si" if is_metric else "us")
        if stock := measured.stock_shaft(shaft, metric):
            found[In.SHAFT] = stock
            worn_to = shaft if shaft < stock else None
            is_worn = not within(stock - measured.ROUNDING, shaft)
            checked = " It is checked as you measured it." if is_worn and has_load else ""
            name = f"a worn {s.size(stock)}" if is_worn else with_article(s.size(stock))
            s.read_as(In.SHAFT, f"Read as {name} shaft.{checked}")
            if is_worn and not inputs[In.WITH_SHAFT]:
                s.caution("New bushings and bearings may not grip the worn shaft. Order a new shaft too.")
    sizes = {field: Quantity(size, LENGTH, field.symbol) for field, size in found.items()}
    for field, size in sizes.items():
        if field.key not in inputs.entered:
            s.choose(field, field.label, s.size(size))
    if sizes:
        values = {field.key: size for field, size in sizes.items()}
        inputs = replace(inputs, values=inputs.values | values, entered=inputs.entered.union(values))
    return Measured(inputs, sizes, worn_to)
