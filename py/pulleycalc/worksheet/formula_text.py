"""A formula written out, with symbols or with values. This is the plain-text form; MathML shares its rules."""

import re
from collections.abc import Sequence
from functools import cache

from pulleycalc.quantities.notation import digits, with_unit
from pulleycalc.quantities.units import FINE, Quantity, System

from .expression import Formula, Node, trace

# One more than an answer has, so that a reader who redoes a step gets the same answer.
FIGURES = 5
_BINDING = {"+": 1, "−": 1, "·": 2, "/": 2, "^": 3}


def needs_brackets(parent: Node, side: int) -> bool:
    """Whether an operand must be bracketed when its parent is written on one line."""
    inner, outer = _BINDING.get(parent.operands[side].operation, 4), _BINDING[parent.operation]
    if inner != outer:
        return inner < outer
    if parent.operation == "^":
        return True
    return side == 1 and parent.operation in ("−", "/")  # a − (b − c), and a / (b · c)


def term_parts(term: float, system: System) -> tuple[str, str]:
    """A term's number and unit."""
    if not isinstance(term, Quantity):
        return digits(term, FIGURES, system), ""
    unit = term.dimension.shown[system]
    figures = FIGURES + 2 if term.dimension is FINE else FIGURES
    return digits(term / unit.factor - unit.offset, figures, system), unit.label


def symbol_of(term: float) -> str:
    return term.symbol if isinstance(term, Quantity) else ""


def _write(node: Node) -> str:
    if node.operation == "slot":
        return f"{{{node.value:.0f}}}"
    if node.operation == "number":
        return f"{node.value:g}"
    parts = [_write(operand) for operand in node.operands]
    if node.operation not in _BINDING:
        return f"{node.operation}({', '.join(parts)})" if parts else node.operation
    left, right = (f"({part})" if needs_brackets(node, side) else part for side, part in enumerate(parts))
    return f"{left}^{right}" if node.operation == "^" else f"{left} {node.operation} {right}"


@cache
def _template(formula: Formula, count: int) -> str:
    return _write(trace(formula, count))


def plain_formula(formula: Formula, terms: Sequence[float], system: System | None = None) -> str:
    """With symbols, or with values if a unit system is given."""

    def write(term: float) -> str:
        if system is None and symbol_of(term):
            return symbol_of(term)
        number, unit = term_parts(term, system or "si")
        return f"({with_unit(number, unit)})" if unit or term < 0 else number

    text = _template(formula, len(terms)).format(*map(write, terms))
    return re.sub(r"\((\([^()]*\))\)", r"\1", text)  # cos((210°)) needs only one pair
