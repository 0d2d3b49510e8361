"""The belt’s tensions: each calculator’s rules, beyond its published figures."""

import math

import pytest
from pytest import approx

from pulleycalc import calculate
from pulleycalc.calculators import find
from tests.support import example, values


@pytest.mark.parametrize(
    "name, changes, reason",
    [
        ("belt-pull", {"motor": 50}, "too small"),
        ("drive-tension", {"t2": 2000}, "will slip"),
    ],
)
def test_a_failure_is_an_answer_that_says_what_to_change(name, changes, reason):
    result = example(name, **changes)
    assert not result.ok and reason in result.summary


def test_k_is_linear_between_wraps_and_the_capstan_s_outside():
    assert values(example("drive-tension", wrap=205))["k"] == approx(0.40)
    assert values(example("drive-tension", wrap=250))["k"] == approx(1 / math.expm1(0.35 * math.radians(250)))
    assert values(example("drive-tension", t2_margin=50))["t1"] == approx(5500 + 1.5 * 2090)


def test_dual_drives():
    even = values(example("drive-tension", secondary_power=50))
    assert (even["t2"], even["t3"], even["t1"]) == approx((2090, 7590, 13_090))
    # With a small secondary the primary would slip: T3 is raised to K·Te.
    small = values(example("drive-tension", secondary_power=5))
    assert (small["t2"], small["t3"], small["t1"]) == approx((2090 - 550, 2090, 7590))


def test_belt_pull_says_when_the_idlers_are_missing():
    assert "idlers’ masses are missing" in example("belt-pull", return_idlers=None).summary


def test_the_next_motor_follows_the_units_unless_told():
    inputs = find("belt-pull").example  # 55.3 kW at the belt, 61.4 at the motor
    assert [values(calculate("belt-pull", inputs, units))["motor"] for units in ("us", "si")] == [100, 75]
    assert values(calculate("belt-pull", inputs | {"motors": "nema"}, "si"))["motor"] == approx(74.57, abs=0.01)
