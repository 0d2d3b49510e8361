"""Inputs that reach the branches which the worked examples do not. All are in US units."""

from pulleycalc.calculators import find
from tests.cases import belt, capacity, pulley, structure, v_belts

VARIED = [
    (name, {key: value for key, value in (find(name).example | changes).items() if value is not None})
    for name, changes in belt.CHANGES + capacity.CHANGES + pulley.CHANGES + structure.CHANGES + v_belts.CHANGES
]
