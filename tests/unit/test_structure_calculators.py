"""A pulley’s structure, field checks and choosers: each calculator’s rules, beyond its published figures."""

import pytest
from pytest import approx

from pulleycalc import calculate, names
from pulleycalc.calculators import find
from tests.support import example, outputs, values


@pytest.mark.parametrize(
    "name, changes, reason",
    [
        ("hub", {"pressure": 29_000}, "stronger steel"),
        ("tube", {"load": 4000, "v_groove": "yes"}, "wall of at least"),
        ("shaft-tolerance", {"diameter": 9}, "Not rated"),
        ("shaft-tolerance", {"measured": 2.183}, "undersize"),
        ("lagging", {"hottest": 350}, "only up to"),
        ("crown", {"gap": 0.5}, "more than a high crown"),
    ],
)
def test_a_failure_is_an_answer_that_says_what_to_change(name, changes, reason):
    result = example(name, **changes)
    assert not result.ok and reason in result.summary


def test_the_thinnest_tube_wall_just_passes():
    assert values(example("tube", wall=values(example("tube"))["min_wall"]))["stress"] == approx(10_000)


@pytest.mark.parametrize(
    "changes, compound, groove",
    [
        ({}, "SBR", "herringbone"),
        ({"hottest": 280}, "EPDM", "herringbone"),
        ({"hottest": 240, "oil": "yes", "position": "reversing"}, "Nitrile", "diamond"),
        ({"msha": "yes", "position": "idle"}, "Neoprene", "plain"),
        ({"static": "yes"}, "Neoprene", "herringbone"),
        ({"food": "yes", "fats": "yes", "position": "idle", "wet": "yes"}, "Nitrile (FDA)", "circumferential"),
    ],
)
def test_lagging(changes, compound, groove):
    found = outputs("lagging", **{"position": "drive", "coldest": 40, "hottest": 100} | changes)
    assert (found["compound"], found["groove"]) == (compound, groove)


def test_a_drive_is_never_a_wing_or_a_static_shaft():
    for duty in ("light", "medium", "heavy", "severe"):
        result = calculate("pulley-style", {"position": "drive", "duty": duty, "spillage": "yes"})
        assert values(result)["style"] == "drum"
        assert not [row for row in result.tables[0].rows if "Poor for drives" in row[2]]


def test_each_cause_of_failure_links_to_a_calculator():
    for symptom, _ in find("failure").by_key["symptom"].choices:
        result = calculate("failure", {"symptom": symptom})
        assert len(result.handoffs) == len(result.tables[0].rows) > 1
        assert {each.calculator for each in result.handoffs} <= {"conveyor", *names()}
