"""A pulley’s parts: each calculator’s rules, beyond its published figures."""

import math

import pytest
from pytest import approx

from pulleycalc import calculate
from tests.support import example, outputs, values


@pytest.mark.parametrize(
    "name, changes, reason",
    [
        ("shaft", {"load": 900_000}, "No stock shaft fits"),
        ("ssp", {"face": 79, "block_centers": 90}, "Not rated"),
        ("ssp", {"wrap": 250}, "Not rated"),
        ("ssp", {"tension": 400_000}, "refer to the maker"),
        ("bushing", {"shaft_diameter": 13}, "keyless"),
        ("bushing", {"shaft_diameter": "1 15/16", "hub": "SDS"}, "no keyway"),
        ("bushing", {"pulley_diameter": 5}, "does not fit"),
        ("keyless", {"shaft_diameter": 0.9}, "Not rated"),
        ("keyless", {"moment": 60_000}, "heaviest"),
        ("pulley-diameter", {"tension": 40_000}, "wider belt"),
        ("pulley-diameter", {"diameter": 14}, "Use 18 in"),
    ],
)
def test_a_failure_is_an_answer_that_says_what_to_change(name, changes, reason):
    result = example(name, **changes)
    assert not result.ok and reason in result.summary


@pytest.mark.parametrize("units", ["us", "si"])
def test_a_load_equal_to_the_rating_passes(units):
    shaft = {"face": "38 in", "bearing_centers": "48 in", "stock": "inch"}
    rating = outputs("shaft", units, load="9000 lbf", **shaft)["rating"]
    assert calculate("shaft", shaft | {"load": rating}, units).shown("diameter") in ("3 15/16 in", "100.01 mm")
    assert calculate("shaft", shaft | {"load": rating * 1.00001}, units).shown("diameter") in ("4 7/16 in", "112.71 mm")


def test_stronger_steel_does_not_help_slope_and_the_result_says_so():
    wide = {"load": 3000, "face": 66, "bearing_centers": 76, "torque": 1000}
    results = [calculate("shaft", wide | {"steel": steel}) for steel in ("1018", "4140")]
    assert values(results[0])["slope"] == values(results[1])["slope"] and values(results[0])["governs"] == "slope"
    assert any("stronger steel" in note for note in results[0].warnings)


def test_the_sizes_either_side():
    rows = example("shaft").tables[0].rows
    assert [(row[0], row[2][:5]) for row in rows] == [
        ("3 7/16 in", "Fails"),
        ("3 15/16 in", "Passe"),
        ("4 7/16 in", "Passe"),
    ]


def test_a_turndown_leaves_the_slope_and_has_its_own_stress():
    whole, turned = values(example("shaft")), values(example("shaft", turndown="2 15/16", shoulder=2, kt=2))
    assert turned["slope"] == whole["slope"]
    assert turned["turndown_stress"] == approx(2 * 32 * (9458 / 2 * 2) / (math.pi * 2.9375**3))
    assert not example("shaft", turndown="1 15/16").ok


def test_wing_pulleys_and_hard_starts_take_larger_shafts():
    assert [values(example("shaft", **each))["diameter"] for each in ({"style": "wing"}, {"start_factor": 2.5})] == [
        4.4375
    ] * 2


def test_ssp_says_why_each_smaller_size_fails():
    result = example("ssp")
    assert [(row[0], "shaft load" in row[1]) for row in result.tables[0].rows] == [(15, True)]
    assert values(result)["life_reached"] == approx(60_000 * (69_000 / 65_509) ** (10 / 3), rel=0.001)


def test_ssp_duty_wide_shaft_and_set_screw_blocks():
    snub = values(example("ssp", wrap=30, tension=10_000))  # 2.0 × 10,000 / 48 = 417 PIW
    assert [snub[key] for key in ("size", "duty", "smallest_xhd", "block")] == [15, "MD", 20, "set-screw"]
    assert values(example("ssp", tension=2000, block_centers=63))["shaft"] == "wide"


def test_a_metric_shaft_gets_a_metric_key_and_no_invented_part_number():
    found = outputs("bushing", "si", shaft_diameter=100)
    assert (found["hub"], found["key_width"], "part_number" in found) == ("XT40", 28, False)


def test_a_keyless_shaft_between_rows_takes_the_smaller():
    result = example("keyless", shaft_diameter="4 1/4", moment=0)
    assert values(result)["torque_rating"] == approx(7024 * 12) and "not a listed bore" in result.cautions[0]
