"""The drive train against Dorris's worked ratio, and against hand arithmetic in inches and pounds."""

import pytest
from pytest import approx

from pulleycalc import calculate
from tests.support import values

# 12 × 300/(π × 18) = 63.66 rpm, and 63,025 × 20/63.66 = 19,800 lbf·in.
NEW = {"power": 20, "motor_rpm": 1750, "pulley_diameter": 18, "belt_speed": 300}


def figures(inputs, units="us"):
    return values(calculate("drive-train", inputs, units))


def test_dorris_sheave_ratio_calculation():
    nominal = figures({"motor_rpm": 1750, "pulley_rpm": 35})
    assert (nominal["total_ratio"], nominal["reducer_ratio"], nominal["belt_ratio"]) == approx((50, 40, 1.25))
    exact = figures({"motor_rpm": 1750, "pulley_rpm": 35, "reducer_ratio": 39.124})
    assert (exact["total_ratio"], exact["nominal_ratio"], exact["belt_ratio"]) == approx((50, 40, 1.278), abs=0.001)


@pytest.mark.parametrize("duty", [{}, {"shock": "uniform", "hours": "continuous", "breakdown_torque": 250}])
def test_a_shaft_mount_drive_with_a_backstop(duty):
    found = figures(NEW | duty | {"shaft": "2 15/16", "backstop": "yes"})
    expected = {
        "belt_speed": 300,
        "pulley_rpm": 63.66,
        "total_ratio": 27.49,
        "reducer_ratio": 25,
        "belt_ratio": 1.100,
        "reducer_torque": 27_720,  # 1.4 × 19,800
        "backstop_torque": 33_066,  # 1.67 × 19,800
    }
    assert {key: found[key] for key in expected} == approx(expected, rel=1e-3)
    assert (found["reducer_class"], found["reducer_size"]) == ("II", "215")


@pytest.mark.parametrize("shock, classes", [("uniform", "I I II"), ("moderate", "I II III"), ("heavy", "II III III")])
def test_the_service_classes(shock, classes):
    for hours, name in zip(("intermittent", "normal", "continuous"), classes.split(), strict=True):
        found = figures(NEW | {"shock": shock, "hours": hours})
        assert found["reducer_class"] == name
        assert found["reducer_torque"] == approx(19_800 * {"I": 1, "II": 1.4, "III": 2}[name], rel=1e-3)


@pytest.mark.parametrize(
    "more, torque",
    [
        ({"backstop_force": 1000}, 33_066),  # the runback is only 13,500
        ({"backstop_force": 4000}, 1.5 * 4000 * 9),
        ({"backstop": "yes", "breakdown_torque": 200}, 1.3 * 19_800),
        ({"backstop": "yes", "breakdown_torque": 300}, 2 * 19_800),
    ],
)
def test_the_backstop_holds_the_larger_of_runback_and_stall(more, torque):
    assert figures(NEW | more)["backstop_torque"] == approx(torque, rel=1e-3)


@pytest.mark.parametrize("belt, rpm", [(None, 52.5), ("B60", 52.5), ("5V670", 70 * 5.9 / 7.9)])
def test_the_speed_of_a_drive_that_exists(belt, rpm):
    """1750/25 = 70 rpm, times 6/8. A 5V sheave's pitch line is 0.1 in under its outside diameter."""
    drive = {"motor_rpm": 1750, "driver_sheave": 6, "driven_sheave": 8, "reducer_ratio": 25, "pulley_diameter": 18}
    for power in (None, 10):
        found = figures(drive | {"v_belt": belt, "power": power})
        assert (found["pulley_rpm"], found["belt_speed"]) == approx((rpm, rpm * 4.7124), rel=1e-4)
    assert found["reducer_torque"] == approx(1.4 * 630_250 / rpm, rel=1e-4)


def test_a_coupled_metric_unit():
    """2.5 m/s on 630 mm is 75.79 rpm, and 1450/75.79 = 19.13. The nearest R20 ratio is 20, which gives 72.5 rpm."""
    found = figures({"power": 75, "pulley_diameter": 630, "belt_speed": 2.5, "drive": "direct"}, "si")
    assert (found["total_ratio"], found["reducer_ratio"]) == approx((19.13, 20), rel=1e-3)
    assert (found["actual_pulley_rpm"], found["actual_belt_speed"]) == approx((72.5, 2.392), rel=1e-3)
    assert found["reducer_torque"] == approx(1.4 * 9549 * 75 / 75.79, rel=1e-3)


def test_a_chains_pull():
    """The gearmotor gives 63,025 × 5/62.5 = 5,042 lbf·in, on a pitch diameter of 1.25/sin(180°/21) = 8.387 in."""
    drive = {"reducer_ratio": 28, "chain": "100", "driver_teeth": 21, "driven_teeth": 42}
    found = figures(drive | {"power": 5, "motor_rpm": 1750})
    assert (found["chain_pull"], found["pulley_rpm"]) == approx((2 * 5042 / 8.387, 31.25), rel=1e-3)
    assert found["reducer_torque"] == approx(1.4 * 5042, rel=1e-3)
