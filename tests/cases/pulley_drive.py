"""The drive that is ordered with a pulley, alone and in a conveyor: changes to the worked examples."""

_BELTS = {"drive": "shaft-mount", "reducer_ratio": 25}
_DRIVES = [
    {"drive": "chain"},
    {"drive": "chain", "chain": "40"},
    {"drive": "direct", "reducer_ratio": 10},
    {"drive": "direct", "torque_arm": 30, "shock": "heavy"},
    _BELTS | {"driver_sheave": 4, "driven_sheave": 5, "v_belt": "B", "belts": 1},
    _BELTS | {"driver_sheave": 3, "driven_sheave": 50, "v_belt": "A158"},
    _BELTS | {"driver_sheave": 4.4, "driven_sheave": 4.4, "v_belt": "A25", "motor_rpm": 5900},
]

CHANGES = [
    *(("pulley", drive) for drive in _DRIVES),
    *(("conveyor", {f"p1.{key}": value for key, value in drive.items()}) for drive in _DRIVES),
    ("conveyor", {"layout": "dual", "length": 900}),
]
