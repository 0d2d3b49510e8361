"""A pulley’s parts: changes to the worked examples."""

CHANGES = [
    ("shaft", {"torque": 50_000, "start_factor": 2, "turndown": "3 7/16", "shoulder": 2, "hub_centers": 33}),
    (
        "shaft",
        {
            "overhung_load": 3000,
            "overhang": 6,
            "turndown": "3 15/16",
            "pulley_weight": 500,
            "load_angle": 100,
            "overhung_angle": 20,
        },
    ),
    ("shaft", {"load": None, "t1": 7590, "t2": 2090, "wrap": 210, "diameter": "2 7/16", "style": "wing"}),
    ("shaft", {"load": 900_000}),
    ("ssp", {"wrap": 30, "tension": 20_000}),
    ("bushing", {"shaft_diameter": "100 mm", "pulley_diameter": 12}),
    ("bushing", {"shaft_diameter": None, "part_number": "XPD1226PXT30"}),
    ("keyless", {"pulley_diameter": 18, "series": "rbl"}),
    ("bearing-life", {"rating": None}),
]
