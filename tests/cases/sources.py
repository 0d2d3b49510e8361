"""The options that the forms keep in folds: changes to the worked examples."""

_SPAN = {"return_span": 60, "belt_weight": 10}
_HUB = {"assembly_width": 2, "hub_width": 1.5}
_ELEVATOR = {"style": "elevator", "face": 13, "bearing_centers": 24, "load": 3000}

CHANGES = [
    ("shaft", _ELEVATOR),
    ("shaft", _ELEVATOR | {"torque": 20_000, "overhung_load": 800, "overhang": 6, "start_factor": 2}),
    ("shaft", _ELEVATOR | {"face": 2, "diameter": "3 15/16"}),
    ("pulley-style", {"position": "drive", "steel_cord": "yes", "impact": "yes", "center_discs": "yes"}),
    ("pulley-style", {"machine": "elevator", "position": "head", "surroundings": "sanitary"}),
    ("pulley-style", {"duty": "heavy", "abrasive": "yes", "fixing": "welded"}),
    ("pulley-style", {"spillage": None, "fixing": "shrink", "large_hub": "yes", "surroundings": "lightweight"}),
    ("lagging", {"relagged": "drum", "abrasive": "yes"}),
    ("lagging", {"relagged": "wing", "position": "idle"}),
    ("crown", {"profile": "radial", "gap": 0.1, "need": "tracking", "diameter": 16}),
    ("crown", {"profile": "radial", "gap": None, "taper": "3/16", "need": "life"}),
    ("shaft-tolerance", {"keyed_hub": "yes"}),
    ("shaft-tolerance", {"measured_bore": 2.2}),
    ("shaft-tolerance", {"measured_bore": 2.1915, "measured": 2.186}),
    ("shaft-tolerance", {"diameter": 7, "keyed_hub": "yes"}),
    ("shaft-tolerance", {"diameter": 9, "keyed_hub": "yes"}),
    ("ssp", {"tension": 2000, "replaces": "saf-215", "product_load": 500}),
    ("ssp", {"replaces": "e-207"}),
    ("drive-tension", _SPAN | {"product_load": 400, "pulley_weight": 600}),
    ("drive-tension", _SPAN | {"t2": 2500, "return_sag": 3, "incline": 5, "product_load": 400}),
    ("hub", {"assembly_width": 2, "load": 9458}),
    ("hub", _HUB),
    ("hub", _HUB | {"hub_diameter": 8, "load": 9458, "allowed_range": 5000}),
    ("variable-speed", {"set_at": "high"}),
    ("overhung", {"arc": 120, "bearing_limit": 330}),
]
