"""Inputs that reach the branches which the worked examples do not. All are in US units."""

from pulleycalc.calculators import find
from tests.cases import belt, capacity, pulley, sources, structure, v_belts

VARIED = [
    (name, {key: value for key, value in (find(name).example | changes).items() if value is not None})
    for module in (belt, capacity, pulley, sources, structure, v_belts)
    for name, changes in module.CHANGES
]
