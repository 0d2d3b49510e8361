"""A measurement is an answer. It passes or fails only against what was ordered, as finely as it can be read."""

import re

import pytest

from pulleycalc import calculate
from tests.support import Tab, example, problems, values


def asked(result):
    return [each.key for each in result.assumptions]


@pytest.mark.parametrize(
    "face, gap, name",
    [(32, 0, "flat"), (38, 0.198, "standard crown"), (38, 0.396, "high crown"), (38, 0.5, "more than a high crown")],
)
def test_a_crown_with_no_order_is_an_answer(face, gap, name):
    result = example("crown", face=face, gap=gap)
    assert (result.verdict, values(result)["verdict"], result.checks) == ("answer", name, [])
    assert bool(result.cautions) == (gap == 0.5)


@pytest.mark.parametrize(
    "ordered, passing, failing",
    [  # Over 19 in, 1/8 in/ft is 0.1979 in, 3/16 is 0.2969 and 1/4 is 0.3958. Each has 10 % of leeway.
        ("flat", (0, 0.005), (0.006, 0.198)),
        ("standard", (0.179, 0.198, 0.217), (0, 0.178, 0.218, 0.396)),
        ("high", (0.268, 0.35, 0.396, 0.435), (0, 0.198, 0.267, 0.436)),
        ("3/16", (0.268, 0.326), (0.267, 0.327)),
        ("10.4 mm/m", (0.198,), (0.25,)),
        (0, (0,), (0.198,)),
    ],
)
def test_a_crown_is_judged_against_the_order(ordered, passing, failing):
    verdicts = [example("crown", gap=gap, ordered=ordered).verdict for gap in passing + failing]
    assert verdicts == ["pass"] * len(passing) + ["fail"] * len(failing)


def test_a_short_taper_is_judged_no_finer_than_a_gauge_reads():
    # A standard crown over 6 in falls 1/32 in on the radius.
    edge = {"profile": "trapezoidal", "crown_length": 6, "ordered": "standard"}
    assert [example("crown", gap=gap, **edge).ok for gap in (0.026, 0.027, 0.036, 0.037)] == [False, True, True, False]


def test_a_wrong_crown_says_what_gap_was_ordered():
    assert "This is flat" in (summary := example("crown", gap=0, ordered="standard").summary) and "0.198 in" in summary


def test_a_flat_face_is_judged_too():
    flat = {"profile": "flat", "gap": 0}
    assert [example("crown", **flat, ordered=each).verdict for each in ("flat", "standard")] == ["pass", "fail"]
    assert asked(example("crown", profile="flat", gap=0.198, ordered="flat")) == ["profile"]
    assert asked(example("crown", profile="flat", gap=0.003, ordered="flat")) == []


@pytest.mark.parametrize(
    "words, gap", [("High Crown", 0.35), ("straight face", 0), ("no crown", 0), ("crown face", 0.2)]
)
def test_a_crown_is_ordered_in_the_trade_s_words(words, gap):
    assert example("crown", gap=gap, ordered=words).verdict == "pass"


def test_an_order_that_names_no_crown_is_refused():
    assert list(problems("crown", ordered="steep")) == ["ordered"]


def test_a_crown_s_name_is_not_called_a_part_number():
    assert "Read as high" in Tab("#/crown?profile=single&face=38&gap=0.396&ordered=high").text


def test_a_stated_crown_gives_its_gap_on_the_other_basis_too():
    result = example("crown", gap=None, taper="1/8")
    assert result.verdict == "answer" and "0.396 in" in result.estimates[0].text


def test_runout_and_balance_are_answers_until_there_is_something_to_judge():
    assert [example(name).verdict for name in ("runout", "balance")] == ["answer", "answer"]
    assert example("runout", limit=0.03, measure="mcr").verdict == "pass"  # station 2 swings from 0.098 to 0.128


def test_one_station_can_fail_a_pulley_but_cannot_pass_it():
    assert asked(calculate("runout", {"station_1": "0 0.01", "limit": 0.02})) == ["station_2"]
    assert calculate("runout", {"station_1": "0 0.03", "limit": 0.02}).verdict == "fail"


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("mass", range(100, 110))
def test_a_pulley_balanced_to_the_stated_figure_passes(units, mass):
    pulley = {"rpm": 300, "mass": mass, "grade": "6.3"}
    stated = re.search(r"allows (.*) of unbalance in each", calculate("balance", pulley, units).summary)[1]
    assert calculate("balance", pulley | {"measured": stated}, units).verdict == "pass"


def test_a_belt_speed_needs_the_diameter_even_beside_a_pulley_speed_that_is_not_used():
    assert list(problems("balance", known="belt", rpm=300, pulley_diameter=None)) == ["pulley_diameter"]
