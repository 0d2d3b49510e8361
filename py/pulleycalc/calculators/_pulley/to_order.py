"""What a pulley's result says of the one to order, whether or not it has a load."""

from pulleycalc.calculators.pulley_fields import Own, Shared
from pulleycalc.calculators.shared import stock_of
from pulleycalc.pulley.spec import PulleySpec
from pulleycalc.shop.parts import order_line, parts_of
from pulleycalc.shop.pulley_result import PulleyResult
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.sheet import Sheet

from .form import Out
from .sizes import sizes_of


def decide_sizes(inputs: Inputs, spec: PulleySpec, s: Sheet) -> None:
    """Record the inputs that fix this specification."""
    s.decide(dict(sizes_of(spec, inputs).items()))
    s.decide({Shared.STOCK: stock_of(spec.is_metric)})


def output_order(inputs: Inputs, spec: PulleySpec, result: PulleyResult, s: Sheet) -> None:
    """Give the parts list, the order line and the sizes in them."""
    for part in parts_of(spec, round(inputs[Own.QUANTITY])):
        (result.left_out if part.kind in result.not_ordered else result.own_parts).append(part)
    s.output(
        {
            Out.ORDER: order_line(spec, [part.kind for part in result.own_parts]),
            Out.DIAMETER: spec.shell.diameter,
            Out.FACE: spec.shell.face,
            Out.SHAFT: spec.shaft.diameter,
            Out.SHAFT_LENGTH: spec.shaft_length,
            Out.HUB: spec.hubs.name or None,
            Out.BEARING: spec.bearings.number or None,
            Out.BEARING_CENTERS: spec.bearings.centers,
        }
    )
