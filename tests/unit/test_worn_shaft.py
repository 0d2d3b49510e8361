"""A shaft that is typed as it was measured."""

import math

import pytest
from pytest import approx

from pulleycalc import calculate
from tests.support import example, values


@pytest.mark.parametrize(
    "measured, stock",
    [
        ("2.92", "a worn 2 15/16 in"),
        ("2 29/32", "a worn 2 15/16 in"),
        ("59.6 mm", "a worn 60 mm"),
        ("2.362", "a 60 mm"),
    ],
)
def test_it_is_named_by_its_stock_size(measured, stock):
    said = calculate("bushing", {"shaft_diameter": measured}).read_as["shaft_diameter"]
    assert said.startswith(f"This looks like {stock} shaft.")


@pytest.mark.parametrize("size", ["2 15/16", "2 7/8", "74 mm", "2.936", "2.8"])
def test_a_size_that_is_made_or_is_near_none_is_left_alone(size):
    assert not calculate("bushing", {"shaft_diameter": size}).read_as


def test_a_size_in_the_other_units_that_fits_too_is_named():
    # 2 15/16 in is 74.61 mm.
    said = calculate("bushing", {"shaft_diameter": "74.5 mm"}).read_as["shaft_diameter"]
    assert "worn 75 mm" in said and said.endswith("It could also be 2 15/16 in.")


def test_the_units_on_show_do_not_choose_the_size():
    # This is a little under both 2 3/4 in and 70 mm, and is a round figure in neither.
    said = [calculate("bushing", {"shaft_diameter": "2.7377929 in"}, units).shown("bore") for units in ("us", "si")]
    assert said == ["2 3/4 in", "69.85 mm"]


def test_a_bushing_is_for_the_stock_size_with_a_caution():
    result = calculate("bushing", {"shaft_diameter": "2.92"})
    assert values(result)["part_number"] == "X300215" and "0.0175 in undersize" in result.cautions[0]


def test_a_locking_assembly_is_for_the_stock_size_but_is_not_passed():
    worn, new = example("keyless", shaft_diameter="3.92"), example("keyless", shaft_diameter="3 15/16")
    assert values(worn) == values(new)
    assert (worn.verdict, new.verdict) == ("provisional", "pass")


def test_strength_is_checked_as_measured():
    result = example("shaft", diameter="2.92", hub_centers=32)
    assert values(result)["stress"] == approx(32 * (9458 / 2 * 8) / (math.pi * 2.92**3))
    assert "worn 2 15/16 in" in result.read_as["diameter"]
    assert values(example("king-shaft", diameter="4.92"))["diameter"] == approx(4.92)
