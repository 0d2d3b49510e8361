"""Whole V-belt drives from publications, entered in `belt-length` as a user would enter them."""

import math

import pytest
from pytest import approx

from pulleycalc import calculate
from pulleycalc.quantities.units import DEGREE, HP, INCH
from tests.support import values


def worked(result, symbol):
    """A figure of the working, in SI."""
    return next(step.value for step in result.steps if step.value.symbol == symbol)


def check(result, id):
    return next(each for each in result.checks if each.id == id)


def test_mott_example_7_2():
    drive = {"belt_length": "5V1000", "small_diameter": 12.5, "large_diameter": 21.2, "diameters": "outside"}
    result = calculate("belt-length", drive | {"power": 50, "service_factor": 1.3, "rpm": 1160})
    found = values(result)
    assert found["center_distance"] == approx(23.30, abs=0.2)  # Mott lays it out on the pitch diameters
    assert worked(result, "P_b") / HP == approx(26.4, rel=0.005)
    assert worked(result, "P_a") / HP == approx(1.15, abs=0.01)
    assert found["arc"] == approx(158, abs=1)
    assert (worked(result, "K_θ"), worked(result, "K_L")) == approx((0.94, 0.96), abs=0.01)
    assert found["belt_rating"] == approx(24.86, rel=0.015)
    assert (found["belts"], result.verdict) == (3, "pass")


def test_optibelt_s_fan():
    drive = {"belt_length": "SPB 4000", "small_diameter": 280, "large_diameter": 500, "diameters": "datum"}
    result = calculate("belt-length", drive | {"power": 132, "service_factor": 1.3, "rpm": 1485}, "si")
    found = values(result)
    assert found["center_distance"] == approx(1383.5, abs=1)
    assert found["belt_speed"] == approx(21.76, abs=0.02)
    assert worked(result, "P_b") + worked(result, "P_a") == approx(21860, abs=20)
    assert worked(result, "K_L") == approx(1.02, abs=0.005)
    assert (found["belts"], result.ok) == (8, True)
    assert found["strand_tension"] == approx(593, rel=0.07)
    assert found["shaft_load"] * 593 / found["strand_tension"] == approx(9452, rel=0.001)
    assert (found["takeup_travel"], found["install_travel"]) == approx((45, 20))


@pytest.mark.parametrize("tension, frequency, shaft_load", [(1505, 14.4, 23988), (1158, 12.7, 18452)])
def test_optibelt_s_printout(tension, frequency, shaft_load):
    # The printout gives the tension, so Gates' formula is turned around for the power that calls for it.
    speed, wrap_factor = math.pi * 0.4 * 1775 / 60, 1.25 * (1 - 5 ** (-169.56 / 180))
    watts = (tension - 0.377 * speed**2) * 33 / 15 * wrap_factor / (2.5 - wrap_factor) * 8 * speed
    drive = {"belt_length": "SPC 6300", "small_diameter": 400, "large_diameter": 800, "diameters": "datum", "belts": 8}
    result = calculate("belt-length", drive | {"power": watts / 1000, "rpm": 1775, "max_rim_speed": 42}, "si")
    found = values(result)
    assert worked(result, "P_b") + worked(result, "P_a") == approx(51840, abs=20)
    assert worked(result, "K_L") == approx(1.02, abs=0.005)
    assert found["arc"] == approx(169.6, abs=0.05)
    assert (found["center_distance"], found["span"]) == approx((2198.4, 2189.3), abs=0.1)
    assert (found["takeup_travel"], found["install_travel"]) == approx((70, 35))
    assert found["strand_tension"] == approx(tension, rel=0.001)
    assert found["frequency"] == approx(frequency, abs=0.05)
    assert found["shaft_load"] == approx(shaft_load, rel=0.001)


def test_the_tension_of_one_3vx_belt():
    drive = {"belt_length": "3VX800", "small_diameter": 6, "large_diameter": 19, "diameters": "outside", "belts": 1}
    result = calculate("belt-length", drive | {"power": 2, "rpm": 1750})
    found = values(result)
    assert (found["center_distance"], found["span"]) == approx((19.28, 18.18), rel=0.015)
    assert found["strand_tension"] == approx(21.59, rel=0.015)
    new = [step.value / 4.44822 for step in result.steps if step.label.startswith("Gauge") and "new" in step.label]
    assert new == approx([1.95, 2.08], rel=0.015) and found["new_deflection_force"] == approx(new[1])
    assert found["deflection"] == approx(18.18 / 64, rel=0.015) and "9/32 in" in result.summary
    assert worked(result, "θ") == approx(140.6 * DEGREE, abs=0.1 * DEGREE)


@pytest.mark.parametrize("power, minimum", [(5, 3.0), (30, 5.2), (100, 8.6)])
def test_the_minimum_narrow_sheave_on_a_motor(power, minimum):
    drive = {"section": "5vx", "large_diameter": 21.2, "center_distance": 30, "power": power, "rpm": 1750}
    at, under = (calculate("belt-length", drive | {"small_diameter": size}) for size in (minimum, minimum - 0.05))
    assert check(at, "motor-sheave").demand / INCH == approx(minimum)
    assert check(at, "motor-sheave").ok and not check(under, "motor-sheave").ok


@pytest.mark.parametrize("rpm, largest", [(1200, 20.7), (1750, 14.2), (3600, 6.9)])
def test_the_largest_gray_iron_sheave(rpm, largest):
    drive = {"section": "5vx", "large_diameter": 28, "center_distance": 40, "power": 10, "rpm": rpm}
    under, over = (calculate("belt-length", drive | {"small_diameter": largest + step}) for step in (-0.05, 0.05))
    assert check(under, "rim-speed").ok and not check(over, "rim-speed").ok
