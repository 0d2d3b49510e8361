"""V-belt drives: changes to the worked examples."""

_CENTERS = {"center_distance": None, "large_diameter": 12, "small_diameter": 6}
_B_DRIVE = {"small_diameter": 6, "large_diameter": 11, "center_distance": 24, "section": "b", "diameters": "datum"}
_POWERED = _B_DRIVE | {"rpm": 1750, "power": 10, "machine": "medium"}
_WHOLE = dict.fromkeys(("small_diameter", "large_diameter", "center_distance"))
_WHOLE |= {"power": 10, "rpm": 1750, "driven_rpm": 600}
_RATED_BY_US = {"rated_power": None, "small_diameter": 7, "section": "b", "rpm": 1750}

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
    ("belt-length", _POWERED),
    ("belt-length", _POWERED | {"power": 2}),
    ("belt-length", _POWERED | {"power": 20, "belts": 2}),
    ("belt-length", _POWERED | {"power": 75}),
    ("belt-length", _POWERED | {"flat": "yes"}),
    ("belt-length", _POWERED | {"banded": "yes", "driver": "large", "belt_rating": 6}),
    ("belt-length", _POWERED | {"driven_rpm": 700}),
    ("belt-length", _POWERED | {"small_diameter": "1B60", "large_diameter": "2B124SK"}),
    ("belt-length", _POWERED | {"small_diameter": "2B60", "belts": 3}),
    (
        "belt-length",
        _POWERED | {"section": "a", "small_diameter": 4, "large_diameter": 4, "center_distance": 5, "rpm": 7000},
    ),
    ("belt-length", _WHOLE),
    ("belt-length", _WHOLE | {"driven_rpm": 2600, "section": "spa", "center_distance": 30}),
    ("belt-length", _WHOLE | {"driven_rpm": 60}),
    ("belt-length", _WHOLE | {"center_distance": 6}),
    ("v-flat", _RATED_BY_US | {"needed_power": 14}),
    ("v-flat", _RATED_BY_US | {"rpm": 3400}),
    ("v-flat", {"top_width": "1/2"}),
    ("variable-speed", {"drive": "fixed-reverse", "rpm": 2000}),
    ("variable-speed", {"belt_length": 39}),
    ("variable-speed", {"belt_length": "A60"}),
    ("variable-speed", {"center_distance": 19}),
]
