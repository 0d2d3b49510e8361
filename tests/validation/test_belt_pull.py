"""CEMA's two examples (5th edition; they round as they go, so 0.2 %), and a published ISO 5048 main resistance."""

import math

from pytest import approx

from pulleycalc import calculate
from tests.support import outputs, values

INCLINE = {"length": 2000, "lift": 75, "belt_speed": 500, "feed_speed": 500, "capacity": 1600, "belt_weight": 15}
INCLINE |= {"method": "cema", "idler_spacing": 3.5, "ai": 2.8, "ky": 0.018, "extra_resistance": 1228, "k": 0.11}
DECLINE = {"length": 1200, "lift": -200, "belt_speed": 450, "feed_speed": 450, "capacity": 1000, "belt_weight": 10}
DECLINE |= {"method": "cema", "idler_spacing": 4, "ai": 0, "ky": 0.018, "extra_resistance": 677, "k": 0.35}
DECLINE |= {"brake_force": 0}  # the book works the running belt alone
LEVEL = {"capacity": 2300, "belt_speed": 4.8, "length": 143, "lift": 0, "belt_weight": 16.44, "idler_spacing": 1.2}
LEVEL |= {"carrying_idlers": 12.917, "return_idlers": 4.4}


def test_cema_incline():
    found = outputs("belt-pull", **INCLINE)
    assert (found["te"], found["t2"], found["t1"]) == approx((15_816, 2463, 18_279), rel=0.002)
    assert (found["governs"], found["holding"], found["motor"]) == ("sag", "backstop", 300)
    assert found["power"] == approx(15_816 * 500 / 33_000, rel=0.002)
    assert found["tail_tension"] == approx(4.2 * 3.5 * (15 + 106.67), rel=0.002)


def test_cema_decline():
    found = outputs("belt-pull", **DECLINE)
    assert (found["te"], found["t2"], found["t1"]) == approx((-12_968, 4539, 17_507), rel=0.002)
    assert found["governs"] == "slip"
    braked = outputs("belt-pull", **DECLINE | {"brake_force": None})
    assert braked["holding"] == "brake" and braked["t2_slip"] == approx(4539, rel=0.002) and braked["t2"] > 4539


def test_on_a_decline_the_belt_is_tightest_at_the_tail():
    found = outputs("belt-pull", **DECLINE)
    assert found["max_tension"] == approx(17_507 + 200 * 10 + 0.015 * 1200 * 10, rel=0.002)
    assert outputs("belt-pull", **INCLINE)["max_tension"] == approx(18_279, rel=0.002)


def test_on_a_decline_sag_is_checked_at_the_head():
    found = outputs("belt-pull", **DECLINE | {"k": 0.05})
    assert (found["governs"], found["t2"]) == ("sag", approx(4.2 * 4 * (10 + 74.07), rel=0.002))


def test_cema_acceleration_and_skirts():
    base = outputs("belt-pull", **INCLINE)["te"]
    assert outputs("belt-pull", **INCLINE | {"feed_speed": 0})["te"] - base == approx(
        0.00028755 * 1600 * 500, rel=0.002
    )
    skirts = {"skirt_length": 15, "skirt_depth": 4.8, "skirt_factor": 0.147}
    assert outputs("belt-pull", **INCLINE | skirts)["te"] - base == approx(15 * (0.147 * 4.8**2 + 6))


def test_cema_with_nothing_entered_for_pulleys_and_cleaners_is_not_below_a_maker_s_program():
    # That program gives 731 lbf and 7.3 hp, with four idle pulleys and a cleaner. Its belt is 36 in wide.
    inputs = {"method": "cema", "length": 100, "lift": 0, "capacity": 500, "belt_speed": 300, "belt_weight": 9}
    inputs |= {"idler_spacing": 4, "skirt_length": 12, "skirt_depth": 3, "skirt_factor": 0.128}
    result = calculate("belt-pull", inputs)
    assert 731 <= values(result)["te"] <= 1.25 * 731 and values(result)["motor"] >= 7.3
    assert result.verdict == "provisional" and result.assumptions[0].key == "extra_resistance"


def test_iso_main_resistance():
    assert outputs("belt-pull", "si", coefficient=1, **LEVEL)["te"] == approx(5143, rel=0.0005)
    assert outputs("belt-pull", "si", **LEVEL)["te"] == approx(5143 * (1.78 - 0.2 * 43 / 50), rel=0.0005)


def test_iso_incline_by_the_formula_in_one_line():
    load, cosine = 2300 / 3.6 / 4.8, math.sqrt(1 - (18 / 150) ** 2)
    expected = 9.80665 * (1.58 * 0.02 * 150 * (12.917 + 4.4 + (2 * 16.44 + load) * cosine) + load * 18)
    assert outputs("belt-pull", "si", **LEVEL | {"length": 150, "lift": 18})["te"] == approx(expected)


def test_iso_decline_takes_the_low_friction_case():
    load, cosine = 2300 / 3.6 / 4.8, math.sqrt(1 - (30 / 150) ** 2)
    expected = 9.80665 * (1.58 * 0.012 * 150 * (12.917 + 4.4 + (2 * 16.44 + load) * cosine) - load * 30)
    result = calculate("belt-pull", LEVEL | {"length": 150, "lift": -30}, "si")
    assert values(result)["te"] == approx(expected)
    assert [row[0] for row in result.tables[0].rows][:3] == ["Loaded", "Empty", "Loaded, low friction"]


def test_on_a_slight_decline_the_empty_belt_governs():
    slight = LEVEL | {"length": 150, "lift": -5.5}
    assert outputs("belt-pull", "si", **slight)["te"] == approx(
        outputs("belt-pull", "si", **slight | {"capacity": 0})["te"]
    )
