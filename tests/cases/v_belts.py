"""V-belt drives: changes to the worked examples."""

CHANGES = [
    ("v-flat", {"needed_power": 9}),
    ("overhung", {"mounting": "between", "bearing_limit": 200}),
    ("belt-length", {"center_distance": None, "belt_length": "2322V421"}),
    ("belt-length", {"small_diameter": None, "belt_length": 44}),
    ("variable-speed", {"drive": "fixed-reverse", "machine": "heavy", "vertical": "yes", "center_distance": 10}),
    ("variable-speed", {"drive": "adjustable", "driven_min": None, "belt_length": 70}),
]
