"""Inputs that reach the branches which the worked examples do not. All are in US units."""

from tests.cases import belt, capacity, drive_train, overhung, pulley, pulley_drive, sources, structure, v_belts
from tests.support import base_case

VARIED = [
    (name, {key: value for key, value in (base_case(name) | changes).items() if value is not None})
    for module in (belt, capacity, drive_train, overhung, pulley, pulley_drive, sources, structure, v_belts)
    for name, changes in module.CHANGES
]
