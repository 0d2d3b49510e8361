"""A shaft that was measured, and the stock size that it must have been when it was new."""

from typing import NamedTuple

from pulleycalc.methods import hubs, shaft
from pulleycalc.pulley.measured import ROUNDING, most_wear
from pulleycalc.quantities.notation import is_metric, reads_as_metric, with_article
from pulleycalc.quantities.units import INCH, LENGTH, MM, Quantity, same, within
from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.working import Working


class Worn(NamedTuple):
    stock: Quantity
    undersize: float  # zero if it is as near as a new bar
    rival: float | None  # a size in the other units that is nearer still


def _next_size(measured: float, metric: bool) -> float | None:
    """The stock size, or the round one, that this is a little under."""
    step = 5 * MM if metric else INCH / 4
    sizes = (*shaft.stock_sizes("metric" if metric else "inch"), round(measured / step) * step)
    most = most_wear(measured)
    return min((size for size in sizes if -ROUNDING <= size - measured <= most), default=None)


def worn_from(measured: Quantity) -> Worn | None:
    """The size that it was, in the units that it was measured in if one fits. None if it is a size that is made."""
    sixteenths = hubs.nominal_bore(measured) / INCH * 16
    if is_metric(measured) or same(sixteenths, round(sixteenths)):
        return None
    metric = reads_as_metric(measured)
    own, other = _next_size(measured, bool(metric)), _next_size(measured, not metric)
    # If the figure does not show its units, the nearer is taken, so that the units on show decide nothing.
    stock = min(own, other) if own and other and metric is None else own or other
    if stock is None:
        return None
    undersize = 0.0 if within(stock - measured, ROUNDING) else stock - measured
    return Worn(Quantity(stock, LENGTH, measured.symbol), undersize, other if other and other < stock else None)


def remark_on_wear(field: Field, measured: Quantity | None, then: str, s: Working) -> Worn | None:
    """Say under the field which stock size a measurement looks like, and `then` what is done about it."""
    worn = worn_from(measured) if measured else None
    if worn is None:
        return None
    size = f"a worn {s.size(worn.stock)}" if worn.undersize else with_article(s.size(worn.stock))
    rival = f" It could also be {s.size(worn.rival)}." if worn.rival else ""
    s.read_as(field, f"This looks like {size} shaft. {then}{rival}")
    return worn


def keep_as_measured(field: Field, measured: Quantity | None, s: Working) -> None:
    """A strength check is of the steel that is left."""
    remark_on_wear(field, measured, "It is checked as measured.", s)
