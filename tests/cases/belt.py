"""The belt’s tensions: changes to the worked examples."""

_CEMA = {"method": "cema", "carrying_idlers": None, "return_idlers": None}

CHANGES = [
    ("drive-tension", {"wrap": 170, "t2_margin": 20, "pulley_diameter": 18, "pulley_weight": 600, "incline": 12}),
    ("drive-tension", {"secondary_power": 25, "secondary_wrap": 200}),
    ("drive-tension", {"t2": 2000}),
    ("drive-tension", {"t2": 3000}),
    ("drive-tension", {"takeup": "manual"}),
    ("drive-tension", {"secondary_power": 25, "pulley_diameter": 24, "pulley_weight": 2000}),
    ("drive-tension", {"secondary_power": 25, "secondary_diameter": 20, "t2": 500, "incline": -10}),
    ("drive-tension", {"wrap": 340}),
    ("belt-pull", {"motor": 50}),
    ("belt-pull", {"leaving_tension": 500}),
    ("belt-pull", {"motor": 50, "leaving_tension": 500, "full_power": "yes"}),
    ("belt-pull", {"length": "9 km", "lift": "500 m", "motor": 100}),
    ("belt-pull", {"wrap": None, "surface": None, "takeup": None, "carrying_idlers": None, "return_idlers": None}),
    ("belt-pull", {"takeup": "manual", "drive_place": 100, "pulley_diameter": 24, "belt_width": 48}),
    ("belt-pull", {"lift": 0, "leaving_tension": 1700}),
    ("belt-pull", {"length": "6 m", "lift": 0}),
    ("belt-pull", {"length": "30 m", "lift": 0, "belt_speed": "5 m/s"}),
    ("belt-pull", {"lift": "100 m"}),
    ("belt-pull", {"belt_width": 16}),
    ("belt-pull", {**_CEMA, "lift": 0, "skirt_depth": 3}),
    ("belt-pull", {**_CEMA, "lift": -85}),
    ("belt-pull", {"lift": -90, "full_power": "yes", "t2_margin": 10, "drive_place": 30, "extra_resistance": 100}),
    (
        "belt-pull",
        {
            "method": "cema",
            "carrying_idlers": None,
            "return_idlers": None,
            "extra_resistance": 600,
            "skirt_length": 10,
            "skirt_depth": 4,
            "skirt_factor": 0.1,
        },
    ),
]
