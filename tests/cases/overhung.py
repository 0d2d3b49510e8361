"""Overhung loads: changes to the worked example."""

_SPROCKET = {"small_diameter": None, "belt_length": None, "center_distance": None, "pitch_diameter": 6, "rpm": 100}

CHANGES = [
    ("overhung", {"mounting": "between", "bearing_limit": 200}),
    ("overhung", {"small_diameter": None, "belt_length": "5V1000", "center_distance": 30}),
    ("overhung", {"bearing_limit": 200}),
    ("overhung", {"bearing_limit": 250}),
    ("overhung", {"belt_length": None, "large_diameter": 30, "center_distance": 20}),
    ("overhung", _SPROCKET | {"drive": "chain", "bearing_limit": 3500}),
    ("overhung", _SPROCKET | {"drive": "gear", "load_factor": 1.4}),
]
