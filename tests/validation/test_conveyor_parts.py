"""Idlers, friction factors, splices and ramps against published cases. Each test names its source."""

import math

import pytest
from pytest import approx

from pulleycalc import calculate, catalog
from pulleycalc.methods import belt_masses, belt_order, idlers, motion, resistance
from pulleycalc.methods.belting import read_belt
from pulleycalc.quantities.units import DEGREE, FOOT, GRAVITY, HOUR, INCH, LBF, MM, POUND
from tests.support import outputs, values


def test_a_metric_center_roll():
    """A maker's sheet, Selection and load rating of the idlers (1999), with g = 10. The life was worked by hand."""
    share = idlers.center_share(45 * DEGREE, 30 * DEGREE)
    load = idlers.center_roll_load(share, 1.2, 20, 1300 / 3.6 / 2.2, 1.2, 10)
    assert load == approx(1856, rel=0.001)
    assert idlers.roll_life(1e6, 2.2 / (math.pi * 0.133), 13_500, load) / HOUR == approx(162_400, rel=0.005)


def test_a_cema_idler():
    """Worked by hand: 36 in, 800 ton/h at 400 ft/min, 4 ft apart, under 8,000 lbf."""
    per_foot = POUND / FOOT
    high = idlers.misalignment_load(INCH / 8, 8000 * LBF, 4 * FOOT)
    load = idlers.carrying_load(11 * per_foot, 1.1, 66.67 * per_foot, 4 * FOOT, GRAVITY, high)
    rating = idlers.rating("B", 36 * INCH, 35 * DEGREE)
    assert (high / LBF, load / LBF, rating / LBF) == approx((41.67, 379.0, 410), rel=0.001)
    assert idlers.life(30_000, (rating / load) ** 3, 500, 305.6) == approx(62_140, rel=0.001)
    high = idlers.misalignment_load(INCH / 8, 4000 * LBF, 10 * FOOT)
    assert idlers.return_load(11 * per_foot, 10 * FOOT, GRAVITY, high) / LBF == approx(118.3, rel=0.001)
    assert idlers.rating("B", 36 * INCH, 0) / LBF == approx(155)


def test_a_conveyor_works_that_idler_out_from_its_own_tension():
    inputs = {"density": 100, "lump_size": 10, "capacity": 800, "belt_speed": 400, "belt_width": 36, "belt_weight": 11}
    found = outputs("conveyor", **inputs, idler_spacing=4, roll_diameter=5, length=400, lift=60, max_incline=18)
    load = (11 + 1.1 * 66.67) * 4 + found["t1"] / 8 / (6 * 4)
    assert found["idler_class"] == "B" and found["idler_load"] == approx(load, rel=0.03)
    assert found["idler_life"] == approx(30_000 * (410 / found["idler_load"]) ** 3 * 500 / 305.6, rel=0.001)


def test_ratings_fall_with_the_trough_as_cema_s_do():
    falling = [row for row in catalog.rows("idler-ratings") if row["trough_35"] < row["trough_20"]]
    assert len(falling) >= 12
    for row in falling:
        assert (row["trough_35"], row["trough_45"]) == approx(
            (0.93 * row["trough_20"], 0.9 * row["trough_20"]), abs=1.01 * LBF
        )


RULMECA = {"method": "cema", "capacity": 500, "belt_speed": 2, "length": 100, "lift": 0, "belt_width": 1200}
RULMECA |= {"belt_weight": 15, "idler_spacing": 1.2, "wrap": 180, "takeup": "automatic"}


@pytest.mark.parametrize(
    "given, tolerance",
    [
        ({"ai": 8.0064, "ky": 0.031, "kt": 1.06, "extra_resistance": 1147}, 0.005),
        ({"ai": 8.0064, "ky": 0.031, "temperature": -10, "cleaners": 1, "extra_resistance": 96}, 0.005),
        ({"idler_class": "C", "roll_diameter": 133, "temperature": -10, "cleaners": 1, "extra_resistance": 96}, 0.03),
    ],
)
def test_the_pull_in_rulmeca_s_program(given, tolerance):
    """Version 6.25: with its figures, with its weather and cleaner, and with Ky and Ai left to us."""
    assert outputs("belt-pull", "si", **RULMECA, **given)["te"] == approx(5034, rel=tolerance)


def test_two_blades_in_rulmeca_s_program():
    assert resistance.blades(2, resistance.CLEANER_DRAG, 0.65) == approx(1138, rel=0.001)


@pytest.mark.parametrize(
    "weight, spacing, tension, fit, published",
    [
        (121.7, 3.5, 10_200, 0.0193, 0.018),  # CEMA's incline
        (84.07, 4, 11_023, 0.0173, 0.018),  # and its decline
        (56.74, 3.937, 1481, 0.0315, 0.031),  # Rulmeca 6.25
        (24.56, 3.281, 1492, 0.0218, 0.019),  # and 5.37
    ],
)
def test_the_estimate_of_ky(weight, spacing, tension, fit, published):
    ky = resistance.flexing_factor(weight * POUND / FOOT, spacing * FOOT, tension * LBF)
    assert ky == approx(fit, abs=0.0001) and 0.95 <= ky / published <= 1.16


@pytest.mark.parametrize("ai", [2.8, None])
def test_cema_s_incline_with_ky_left_blank(ai):
    """The book has 15,816 lbf and 300 hp."""
    inputs = {"length": 2000, "lift": 75, "belt_speed": 500, "feed_speed": 500, "capacity": 1600, "belt_weight": 15}
    found = outputs("belt-pull", **inputs, method="cema", idler_spacing=3.5, ai=ai, extra_resistance=1228, k=0.11)
    assert found["te"] == approx(15_816, rel=0.03) and found["motor"] == approx(300)


@pytest.mark.parametrize(
    "belts, length",
    [
        ("315/3", 300),
        ("400/3 500/3", 400),
        ("630/4", 600),
        ("800/4", 750),
        ("1000/5 1250/5", 1000),
        ("1600/5 2000/5", 1200),
        ("2500/5 3150/5", 1400),
    ],
)
def test_delta_s_splices(belts, length):
    for name in belts.split():
        assert belt_order.stepped_length(read_belt(f"EP{name}")) / MM == approx(length)


def test_a_splice_with_its_bias_and_a_roll():
    assert belt_order.splice_length(0.6, 1.0) == approx(1.0)
    assert belt_order.roll_diameter(0.012, 200) == approx(1.774, abs=0.001)


def test_the_weight_and_length_of_a_belt_in_a_sidewinder_report():
    assert belt_masses.built_up(1.2, read_belt("ST1250 6+2")) == approx(23.9, rel=0.02)
    inputs = {"material": "coal", "capacity": 1000, "belt_width": 1200, "belt_speed": 3.58, "belt": "ST1250 6+2"}
    found = values(calculate("conveyor", inputs | {"length": 814, "lift": 0}, "si"))
    assert found["belt_length"] == approx(1636, rel=0.01)
    assert found["belt_length"] / 3.58 / 60 == approx(7.6, abs=0.1)


@pytest.mark.parametrize(
    "te, speed, tonnes, ramp, power, efficiency, factor",
    [(506.64, 7.5, 4569.9, 432.26, 4250, 0.94, 1.1), (297.71, 5.2, 841.03, 13.71, 2250, 0.95, 1.5)],
)
def test_helix_s_starts_by_ramp(te, speed, tonnes, ramp, power, efficiency, factor):
    acceleration = motion.ramp_acceleration(1, speed, ramp)
    assert motion.ramp_factor(te, tonnes, acceleration, power * efficiency / speed) == approx(factor, abs=0.002)


@pytest.mark.parametrize("shape, steepest", [("straight", 1), ("cosine", math.pi / 2), ("s-curve", 2)])
def test_a_conveyor_s_ramp_agrees_with_its_time_to_coast(shape, steepest):
    """m·v = Te·t for coasting, so the pull on a ramp is Te·(1 + s·coast/ramp)."""
    inputs = {"material": "coal", "capacity": 1500, "length": 900, "lift": 20, "efficiency": 95}
    found = outputs("conveyor", "si", **inputs, ramp_time=60, ramp_shape=shape)
    pull = found["te"] * (1 + steepest * found["coast_time"] / 60)
    assert found["start_factor"] == approx(pull * found["belt_speed"] / (found["motor"] * 950))
