"""V-belt drives: changes to the worked examples."""

_CENTERS = {"center_distance": None, "large_diameter": 12, "small_diameter": 6}

CHANGES = [
    ("variable-speed", {"machine": "medium"}),
    ("v-flat", {"needed_power": 9}),
    ("belt-length", {"center_distance": None, "belt_length": "2322V421"}),
    ("belt-length", {"small_diameter": None, "belt_length": 44}),
    ("variable-speed", {"drive": "fixed-reverse", "machine": "heavy", "vertical": "yes", "center_distance": 10}),
    ("variable-speed", {"drive": "adjustable", "driven_min": None, "belt_length": 70}),
    ("v-flat", {"section": "5v"}),
    ("v-flat", {"section": "d"}),
    ("belt-length", {"section": "b", "small_diameter": 6, "center_distance": 20, "rpm": 1750}),
    ("belt-length", {"section": "a", "center_distance": 20}),
    ("belt-length", {"section": "a", "large_diameter": 40, "small_diameter": 3, "center_distance": 22}),
    ("belt-length", {"section": "a", "small_diameter": 6, "center_distance": 200}),
    ("belt-length", {"rpm": 12000, "flat": "yes"}),
    ("belt-length", {"large_diameter": None, "belt_length": "4L460", "flat": "yes"}),
    ("belt-length", _CENTERS | {"belt_length": "B60", "small_diameter": 4.4}),
    ("belt-length", _CENTERS | {"belt_length": "SPA 1600", "small_diameter": 2.5, "diameters": "outside"}),
    ("belt-length", _CENTERS | {"belt_length": "SPB2500", "flat": "yes"}),
    ("belt-length", _CENTERS | {"belt_length": "3V750", "flat": "yes", "banded": "yes", "diameters": "datum"}),
    ("belt-length", {"top_width": "5/8", "small_diameter": 6, "center_distance": 24, "diameters": "outside"}),
    ("belt-length", {"top_width": "1 1/4", "large_diameter": 20, "small_diameter": 14, "center_distance": 50}),
    ("v-flat", {"top_width": "1/2"}),
    ("variable-speed", {"drive": "fixed-reverse", "rpm": 2000}),
    ("variable-speed", {"belt_length": 39}),
    ("variable-speed", {"belt_length": "A60"}),
    ("variable-speed", {"center_distance": 19}),
]
