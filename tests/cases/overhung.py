"""Overhung loads: changes to the published example, which is a V-belt on a shaft in two bearings."""

_NO_BELT = {"small_diameter": None, "belt_length": None, "center_distance": None}
_SPROCKET = _NO_BELT | {"pitch_diameter": 6, "rpm": 100}
_NO_SPAN = {"bearing_span": None, "offset": None, "pulley_weight": None}
_TORQUE = _NO_BELT | _NO_SPAN | {"power": None, "rpm": None, "torque": 5000}
_CHAIN = _TORQUE | {"chain": "80", "teeth": 15}

CHANGES = [
    ("overhung", {"mounting": "between", "bearing_limit": 200}),
    ("overhung", {"small_diameter": None, "belt_length": "5V1000", "center_distance": 30}),
    ("overhung", {"bearing_limit": 200}),
    ("overhung", {"bearing_limit": 250}),
    ("overhung", {"belt_length": None, "large_diameter": 30, "center_distance": 20}),
    ("overhung", _SPROCKET | {"drive": "chain", "bearing_limit": 3500}),
    ("overhung", _SPROCKET | {"drive": "gear", "load_factor": 1.4}),
    ("overhung", _CHAIN),
    ("overhung", _CHAIN | {"rated_load": 2500}),
    ("overhung", _CHAIN | {"chain": "16B-2", "rated_load": 1500, "pulley_weight": 12}),
    ("overhung", _CHAIN | {"rated_load": 3000, "shaft_extension": 4, "load_position": 3.5}),
    ("overhung", _CHAIN | {"rated_load": 100}),
    ("overhung", _CHAIN | {"rated_load": 3000, "bearing_span": 8, "offset": 3, "bearing_limit": 2000}),
    ("overhung", _TORQUE | {"pitch_diameter": 6, "rated_load": 2000}),
    ("overhung", _TORQUE | {"torque": None, "belt_pull": 900, "rated_load": 800}),
    ("overhung", _NO_SPAN | {"rated_load": 120}),
    ("overhung", _NO_SPAN | {"installed_pull": 200, "rated_load": 180}),
    ("overhung", {"installed_pull": 200}),
]
