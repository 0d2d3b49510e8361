"""The load on a belt: changes to the worked example."""

_CHOSEN = {"belt_width": None, "belt_speed": None}
_OWN = {"material": None, "density": 100}

CHANGES = [
    ("belt-capacity", changes)
    for changes in (
        # Each check fails, and then all of them.
        {"capacity": 700},
        {"incline": 21},
        {"lump_size": 12},
        {"capacity": 900, "incline": -22, "lump_size": 12},
        {"capacity": 2000, "belt_speed": None},
        # What is blank is chosen.
        _CHOSEN,
        {**_CHOSEN, "stock": "metric", "lump_size": 12},
        {**_CHOSEN, "material": "coal", "capacity": 1500, "incline": 15},
        {"belt_width": None},
        {"belt_speed": None},
        {"capacity": None},
        {"capacity": 0},
        # Shapes
        {"method": "cema"},
        {"method": "din", "center_roll": 0},
        {"trough_angle": 0, "capacity": 100, "incline": 14},
        {"center_roll": 29, "capacity": 100, "incline": 0},
        # Cautions and assumptions
        {"capacity": 560},
        {"capacity": 520, "trough_angle": None},
        {"lump_size": 8},
        {"belt_speed": 700},
        {"material": "wheat", "capacity": 210, "incline": 12},
        {**_OWN, "capacity": 520, "incline": 12},
        {**_OWN, "surcharge_angle": 10, "belt_speed": 900},
        {"material": "iron ore pellets", "density": 130},
        # No answer
        {"belt_width": 10},
        {"incline": 35},
        {"trough_angle": 0, "material": "wet concrete"},
        {**_CHOSEN, "capacity": 40000},
        {**_CHOSEN, "lump_size": 40},
        {"belt_width": None, "belt_speed": 20},
    )
]
