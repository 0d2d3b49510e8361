"""The shaft's bend, keys, drive end and reducer. Expected values are closed forms, in inches and pounds."""

import math

import pytest
from pytest import approx

from pulleycalc import calculate
from tests.support import MOTOR_CONVEYOR, example, outputs, problems, values

DRIVE = {"diameter": "3 15/16", "torque": 40_000, "start_factor": 1.5}
PSI = 6894.757293168


def check(result, label):
    """The demand and the limit, in psi."""
    found = next(each for each in result.checks if each.label == label)
    return found.demand / PSI, found.limit / PSI


def test_a_plain_shaft_is_the_handbook_s_beam_with_two_equal_loads():
    found = outputs("shaft", load=10_000, face=50, bearing_centers=56, hub_centers=44, diameter=4)
    rigidity = 29e6 * math.pi * 4**4 / 64
    assert found["deflection"] == approx(5000 * 6 * (3 * 56**2 - 4 * 6**2) / (24 * rigidity))
    assert found["bearing_slope"] == approx(5000 * 6 * (56 - 6) / (2 * rigidity))


def test_a_reducer_alone_is_the_handbook_s_overhung_beam():
    found = values(example("shaft", load=0.01, diameter=4, reducer_weight=2000, overhang=10))
    rigidity = 29e6 * math.pi * 4**4 / 64
    assert found["deflection"] == approx(20_000 * 48**2 / (9 * math.sqrt(3) * rigidity), rel=1e-4)
    assert found["bearing_slope"] == approx(20_000 * 48 / (3 * rigidity), rel=1e-4)
    assert found["near_bearing"] == approx(2000 * 58 / 48, rel=1e-4)


def test_a_reducer_needs_its_distance_and_the_torque_arm_is_named():
    assert "overhang" in problems("shaft", reducer_weight=500)
    assert any("torque arm" in note for note in example("shaft", reducer_weight=500, overhang=8).notes)


def test_a_drive_load_that_holds_the_reducer_up_cancels_it():
    both = {"reducer_weight": 800, "overhung_load": 800, "overhang": 8, "overhung_angle": 180, "load_angle": 90}
    assert values(example("shaft", **both))["deflection"] == approx(values(example("shaft"))["deflection"])


def test_a_narrow_pulley_on_a_long_shaft_passes_but_is_cautioned_at_its_bearings():
    # R × 33 × 37 / (4 × 29e6 × π/64) is 0.53° at 43 lbf and 0.47° at 38 lbf.
    narrow = {"face": 6, "bearing_centers": 70, "hub_centers": 4, "diameter": 1}
    steep, fair = example("shaft", load=43, **narrow), example("shaft", load=38, **narrow)
    assert steep.ok and "0.5°" in steep.cautions[0]
    assert fair.ok and not fair.cautions


def test_a_coupling_key_in_shear_and_crushing():
    result = example("shaft", **DRIVE, coupling_diameter="2 15/16", coupling_key_length=4)  # 3/4 in square
    force = 60_000 / (2.9375 / 2)
    assert check(result, "Drive key shear") == approx((force / (0.75 * 4), 0.577 * 54_000 / 1.5))
    assert check(result, "Drive key crushing") == approx((force / (0.375 * 4), 45_000 / 1.5))


@pytest.mark.parametrize("weak", ["key_yield", "hub_yield"])
def test_crushing_is_on_the_weakest_part(weak):
    assert check(example("shaft", **DRIVE, **{weak: 30_000}), "Hub key crushing")[1] == approx(20_000)


def test_each_hub_s_key_takes_half_the_torque():
    result = example("shaft", **DRIVE, hub_key_length=2)  # 1 in wide
    assert check(result, "Hub key shear")[0] == approx(30_000 / (3.9375 / 2) / 2)


@pytest.mark.parametrize("plain", [{"connection": "keyless"}, {"keyway": "none"}, {"torque": None}])
def test_no_hub_key_is_checked_where_there_is_none(plain):
    assert not any("key" in each.label for each in example("shaft", **DRIVE | plain).checks)


def test_the_least_lengths_are_given_and_not_checked():
    result = example("shaft", **DRIVE, backstop_diameter="2 15/16")
    # 4 × 60,000 / (d × h × 30,000) is 2.03 in with a 1 in key, and 3.63 in with a 3/4 in key.
    assert (values(result)["least_key_length"], values(result)["least_backstop_key_length"]) == approx((2.125, 3.75))
    assert not any(each.label.startswith(("Coupling key", "Backstop key")) for each in result.checks)


def test_a_metric_key():
    # 100 mm takes 28 × 16: 4 × 6,000,000 / (100 × 16 × 310.3/1.5) is 72.5 mm.
    found = outputs("shaft", "si", load="20 kN", face=900, bearing_centers=1200, diameter=100, torque="6000 N·m")
    assert found["least_key_length"] == approx(73)


@pytest.mark.parametrize(
    "fault, mended",
    [
        ({"coupling_key_length": 1, "diameter": None}, {"coupling_key_length"}),
        ({"backstop_key_length": 1}, {"backstop_key_length"}),
        ({"hub_key_length": 0.5}, {"hub_key_length"}),
        ({"coupling_key_length": 1, "coupling_diameter": "1 7/16"}, {"coupling_key_length", "coupling_diameter"}),
        ({"coupling_key_length": 1, "diameter": "2 7/16"}, {"coupling_key_length", "diameter"}),
        ({"load": 3000, "torque": 100_000}, {"hub"}),
    ],
)
def test_the_advice_for_a_key_works(fault, mended):
    result = example("shaft", **DRIVE | fault)
    assert not result.ok and set(result.advice.inputs) == mended
    assert example("shaft", **DRIVE | fault | dict(result.advice.inputs)).ok


def test_a_full_size_drive_end_is_checked_in_torsion():
    result = example("shaft", load=100, diameter=2, torque=25_000, connection="keyless")
    assert check(result, "Drive end torsion") == approx((math.sqrt(3) * 16 * 25_000 / (math.pi * 8), 22_500))
    assert not result.ok


def test_the_hub_keys_enlarge_a_selected_shaft():
    # On 3 15/16 in, XT40's key has 4 × 75,000 / (3.9375 × 7/8 × 2 13/16) = 30,960 psi, against 30,000.
    result = example("shaft", load=3000, torque=100_000, start_factor=1.5)
    assert result.ok and values(result)["diameter"] == approx(4.4375)


def test_an_ordinary_drive_still_passes():
    assert calculate("conveyor", MOTOR_CONVEYOR).ok
