"""A step of the working as native MathML, from the same expression that gave its number."""

import re
from functools import cache

from pulleycalc.quantities.units import System
from pulleycalc.worksheet.expression import Formula, Node, trace
from pulleycalc.worksheet.formula_text import needs_brackets, symbol_of, term_parts
from pulleycalc.worksheet.result import Step

_SUBSCRIPTED = re.compile(r"([A-Z]{2,}|.)([^_]*)_?(.*)")


def _bracket(inner: str, left: str = "(", right: str = ")") -> str:
    return f"<mrow><mo>{left}</mo>{inner}<mo>{right}</mo></mrow>"


@cache
def _symbol(symbol: str) -> str:
    found = _SUBSCRIPTED.fullmatch(symbol)
    assert found
    index = ",".join(part for part in found.groups()[1:] if part)
    return f"<msub><mi>{found[1]}</mi><mtext>{index}</mtext></msub>" if index else f"<mi>{found[1]}</mi>"


def _operand(node: Node, side: int) -> str:
    operand = node.operands[side]
    if operand.operation == "slot" and (side == 0 if node.operation == "^" else side == 1 or node.operation == "·"):
        # Here a value with a unit or a sign needs brackets, though its symbol does not.
        return f"{{{'base' if node.operation == '^' else 'factor'}[{operand.value:.0f}]}}"
    stacked = operand.operation == "/" and node.operation != "^"
    plain = stacked or (node.operation == "^" and side == 1) or not needs_brackets(node, side)
    return _write(operand) if plain else _bracket(_write(operand))


def _write(node: Node) -> str:
    operation = node.operation
    if operation == "slot":
        return f"{{alone[{node.value:.0f}]}}"
    if operation == "number":
        return f"<mn>{node.value:g}</mn>".replace("-", "−")
    if operation == "^":
        return f"<msup>{_operand(node, 0)}{_operand(node, 1)}</msup>"
    if operation in ("+", "−", "·"):
        return f"<mrow>{_operand(node, 0)}<mo>{operation}</mo>{_operand(node, 1)}</mrow>"
    parts = [_write(operand) for operand in node.operands]
    if not parts:
        return f"<mi>{operation}</mi>"
    if operation == "/":
        return f"<mfrac>{parts[0]}{parts[1]}</mfrac>"
    if operation == "sqrt":
        return f"<msqrt>{parts[0]}</msqrt>"
    if operation == "cbrt":
        return f"<mroot>{parts[0]}<mn>3</mn></mroot>"
    if operation == "abs":
        return _bracket(parts[0], "|", "|")
    return f"<mrow><mi>{operation}</mi>{_bracket('<mo>,</mo>'.join(parts))}</mrow>"


@cache
def _template(formula: Formula, count: int) -> str:
    return _write(trace(formula, count))


def _value(term: float, system: System) -> tuple[str, str, str]:
    """A value as it is written alone, as a factor, and as the base of a power."""
    number, unit = term_parts(term, system)
    alone = f"<mn>{number}{'' if unit in ('', '°') else '&#8239;'}{unit}</mn>"
    signed = number.startswith("−")
    return alone, _bracket(alone) if signed else alone, _bracket(alone) if unit or signed else alone


def _math(inner: str) -> str:
    return f'<math displaystyle="true">{inner}</math>'


def equation(step: Step, system: System) -> str:
    """Symbol = formula = values = result, as separate pieces so that a narrow screen can wrap between them."""
    name, equals = _symbol(step.value.symbol), "<mo>=</mo>"
    answer = f"{equals}{_value(step.value, system)[0]}"
    if step.formula is None:
        return _math(name + answer)
    template = _template(step.formula, len(step.terms))
    values = [_value(term, system) for term in step.terms]
    symbols = [
        (_symbol(symbol),) * 3 if (symbol := symbol_of(term)) else value
        for term, value in zip(step.terms, values, strict=True)
    ]
    general, numeric = (
        template.format_map(dict(zip(("alone", "factor", "base"), zip(*terms, strict=True), strict=True)))
        for terms in (symbols, values)
    )
    return _math(name + equals + general) + _math(equals + numeric) + _math(answer)
