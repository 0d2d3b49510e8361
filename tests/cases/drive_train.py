"""Drive trains: changes to the worked example."""

_NEW = {"power": 20, "pulley_diameter": 18, "belt_speed": 300}
_EXISTS = {"belt_speed": None, "reducer_ratio": 25, "driver_sheave": 6, "driven_sheave": 8, "power": 10}
_BELTED = _EXISTS | {"v_belt": "B60", "belts": 3}
_CHAIN = {"drive": "chain", "power": 5, "belt_speed": 150}
_CHAINED = _CHAIN | {"reducer_ratio": 28, "driver_teeth": 21, "driven_teeth": 41}

CHANGES = [
    ("drive-train", _NEW | changes)
    for changes in (
        {"shaft": "2 15/16", "backstop": "yes", "backstop_force": 900},
        {"shaft": 7},
        {"backstop_force": 4000, "backstop_rating": 20000},
        {"rated_torque": 20000},
        {"shock": "heavy"},
        {"min_reducer_sheave": 9, "center_distance": 30},
        {"drive": "direct", "shaft": "2 15/16"},
        {"drive": "shaft-mount", "belt_speed": 2000},
        {"power": None},
        {"power": None, "driver_sheave": 6},
        {"power": None, "drive": "chain"},
        _EXISTS,
        _EXISTS | {"power": None, "belt_speed": 300},
        _EXISTS | {"min_reducer_sheave": 9},
        _EXISTS | {"old_pulley_rpm": 40, "motor_load": 90},
        _BELTED | {"belt_speed": 200},
        _BELTED | {"belts": 1},
        _BELTED | {"center_distance": 30},
        _BELTED | {"driver_sheave": "3B40", "driven_sheave": "3B54"},
        _BELTED | {"driver_sheave": 20, "driven_sheave": 20, "v_belt": "B120"},
        _BELTED | {"driver_sheave": 6, "driven_sheave": 6, "v_belt": "B35", "motor_rpm": 6000, "belt_rating": 5},
        _BELTED | {"driver_sheave": 3.4, "driven_sheave": 38, "v_belt": "B122"},
        _EXISTS | {"driver_sheave": 3},
        _CHAINED | {"driver_teeth": 12, "driven_teeth": 96, "center_distance": 10, "chain": "100"},
        _CHAIN | {"shaft": "2 7/16"},
        _CHAINED | {"belt_speed": 180},
        _CHAINED | {"chain": "60"},
    )
]
