"""A pulley’s structure, field checks and choosers: changes to the worked examples."""

CHANGES = [
    ("crown", {"profile": "trapezoidal", "crown_length": 6, "gap": 0.03, "diameter": 16}),
    ("crown", {"profile": "trapezoidal", "crown_length": 6, "gap": None, "taper": "1/8"}),
    ("crown", {"profile": "flat"}),
    ("tube", {"shaft_rating": 5000, "v_groove": "yes"}),
    ("king-shaft", {"duty_factor": 1.25, "diameter": 4}),
    ("hub", {"hub_diameter": 11, "weld_stress": 9000}),
    ("end-disc", {"shorten": "yes", "radial_stress": 1000}),
    ("runout", {"limit": 0.02, "measure": "tir"}),
    ("balance", {"belt_speed": None, "rpm": 300, "measured": 40}),
    ("v-groove", {"section": None, "guide_top": 0.5, "guide_bottom": 0.3, "guide_height": 0.3, "wall": 0.25}),
    ("shaft-tolerance", {"measured": 2.18, "finish": "ground"}),
    ("lagging", {"position": "reversing", "msha": "yes", "static": "yes"}),
    ("lagging", {"position": "idle", "wet": "yes", "food": "yes"}),
    ("pulley-style", {"position": "drive", "duty": "severe", "face": 80, "diameter": 10}),
    ("failure", {"symptom": "hub"}),
]
