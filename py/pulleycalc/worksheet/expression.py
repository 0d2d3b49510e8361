"""Formulas that can show themselves.

A formula is an ordinary function of floats. Called with placeholders instead, it returns its own
expression tree, so the formula that is shown is the code that gave the number.
"""

import math
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple, TypeVar, cast

from pulleycalc.quantities.units import Dimension

from .sources import Source

Formula = Callable[..., float]
F = TypeVar("F", bound=Formula)


class Meaning(NamedTuple):
    symbol: str
    label: str
    dimension: Dimension
    source: Source


MEANINGS: dict[Formula, Meaning] = {}


def formula(symbol: str, label: str, dimension: Dimension, source: Source) -> Callable[[F], F]:
    """Say what a function's result is called and where it comes from. The function is left as it is."""

    def register(function: F) -> F:
        MEANINGS[function] = Meaning(symbol, label, dimension, source)
        return function

    return register


def _operator(name: str, swapped: bool = False) -> Callable[["Node", Any], "Node"]:
    return lambda self, other: Node(name, other, self) if swapped else Node(name, self, other)


class Node:
    """An operation on its operands. `slot` is the formula's nth argument, and `number` a constant."""

    def __init__(self, operation: str, *operands: "Node | float", value: float = 0) -> None:
        self.operation = operation
        self.operands: list[Node] = [each if isinstance(each, Node) else _constant(each) for each in operands]
        self.value = value

    __add__, __radd__ = _operator("+"), _operator("+", True)
    __sub__, __rsub__ = _operator("−"), _operator("−", True)
    __mul__, __rmul__ = _operator("·"), _operator("·", True)
    __truediv__, __rtruediv__ = _operator("/"), _operator("/", True)
    __pow__ = _operator("^")

    def __abs__(self) -> "Node":
        return Node("abs", self)

    def __bool__(self) -> bool:
        raise TypeError("a shown formula cannot branch")

    # Python's own `==` would answer False, and so show one branch whichever the number took. `!=` calls this too.
    def __eq__(self, other: object) -> bool:
        raise TypeError("a shown formula cannot compare")


def _constant(number: float) -> Node:
    # Python has already folded `2 * pi` into 6.28…, so look for it.
    if number == math.pi:
        return Node("π")
    if number and (number / math.pi).is_integer():
        return Node("·", round(number / math.pi), Node("π"))
    return Node("number", value=number)


@cache
def trace(function: Formula, count: int) -> Node:
    return cast(Node, function(*(Node("slot", value=index) for index in range(count))))


def _traceable(name: str, function: Formula) -> Formula:
    def call(*values: Any) -> Any:
        for value in values:
            if type(value) is Node:
                return Node(name, *values)
        return function(*values)

    return call


def _traceable_of_one(name: str, function: Callable[[float], float]) -> Formula:
    """The same for a function of one number, which is called twice as quickly this way."""

    def call(value: Any) -> Any:
        return Node(name, value) if type(value) is Node else function(value)

    return call


pi = math.pi
sqrt = _traceable_of_one("sqrt", math.sqrt)
cbrt = _traceable_of_one("cbrt", math.cbrt)
exp = _traceable_of_one("exp", math.exp)
ln = _traceable_of_one("ln", math.log)
sin = _traceable_of_one("sin", math.sin)
cos = _traceable_of_one("cos", math.cos)
asin = _traceable_of_one("asin", math.asin)
atan2 = _traceable("atan2", math.atan2)
power = _traceable("^", math.pow)
larger = _traceable("max", max)
smaller = _traceable("min", min)
# For a sum of squares that cancels to zero, which rounding can leave a hair below it.
root_of_squares = _traceable_of_one("sqrt", lambda value: 0.0 if value < 0 else math.sqrt(value))
