"""The belt’s tensions: changes to the worked examples."""

CHANGES = [
    ("drive-tension", {"wrap": 170, "t2_margin": 20, "pulley_diameter": 18, "pulley_weight": 600, "incline": 12}),
    ("drive-tension", {"secondary_power": 25, "secondary_wrap": 200}),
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
