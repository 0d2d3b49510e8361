"""Roller chains, against Shigley's tables and the geometry of a sprocket."""

import pytest
from pytest import approx

from pulleycalc.methods import chain
from pulleycalc.quantities.units import HP, INCH

# Shigley's table 17-20, second-hand: hp of one strand on 17 teeth, by rpm.
CHAINS = (25, 35, 40, 41, 50, 60, 80, 100, 120, 140, 160, 180, 200, 240)
TABLE = {
    50: (0.05, 0.16, 0.37, 0.20, 0.72, 1.24, 2.88, 5.52, 9.33, 14.4, 20.9, 28.9, 38.4, 61.8),
    100: (0.09, 0.29, 0.69, 0.38, 1.34, 2.31, 5.38, 10.3, 17.4, 26.9, 39.1, 54.0, 71.6, 115),
    400: (0.30, 1.01, 2.40, 1.32, 4.67, 8.03, 18.7, 35.9, 60.6, 93.8, 136, 188, 249, 359),
    800: (0.56, 1.89, 4.48, 2.46, 8.71, 15.0, 35.0, 63.0, 72.8, 82.4, 91.7, 101),
}


@pytest.mark.parametrize("rpm", TABLE)
def test_ratings_meet_the_printed_table(rpm):
    found = [chain.rating(number, 17, rpm / 60) / HP for number in CHAINS[: len(TABLE[rpm])]]
    assert found == approx(TABLE[rpm], rel=0.006, abs=0.006)


@pytest.mark.parametrize("number, hp", [(25, 0.6705), (35, 0.9274), (41, 0.1368)])
def test_a_small_chain_s_rollers_limit_it_at_high_speed(number, hp):
    """By hand at 10,000 rpm on 17 teeth: 1000·Kr·70.09·p^0.8/10⁶."""
    assert chain.rating(number, 17, 10_000 / 60) / HP == approx(hp, rel=0.001)


def test_a_number_gives_its_pitch_in_eighths():
    inches = [chain.pitch(number) / INCH for number in CHAINS]
    assert inches == approx([0.25, 0.375, 0.5, 0.5, 0.625, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 3])
    assert chain.numbers() == tuple(number for number in CHAINS if number not in (25, 41))


def test_a_sprocket_s_pins_lie_on_its_pitch_circle():
    assert chain.pitch_diameter(1, 6) == approx(2)  # a hexagon's side is its radius
    assert chain.pitch_diameter(0.75, 17) == approx(4.082, abs=0.001)


def test_the_load_factor_steps_at_13_and_20_teeth():
    assert [chain.load_factor(teeth) for teeth in (12, 13, 19, 20)] == [1.4, 1.3, 1.3, 1.0]
