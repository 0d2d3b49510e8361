"""V-belt drives: each calculator’s rules, beyond its published figures."""

import pytest

from tests.support import example


@pytest.mark.parametrize(
    "name, changes, reason",
    [
        ("variable-speed", {"center_distance": 19}, "no setting"),
    ],
)
def test_a_failure_is_an_answer_that_says_what_to_change(name, changes, reason):
    result = example(name, **changes)
    assert not result.ok and reason in result.summary


def test_a_longer_belt_narrows_the_speed_range():
    short, nominal, long = example("variable-speed").tables[0].rows
    assert long[1] > nominal[1] and long[2] < nominal[2] < short[2]


def test_vertical_shafts_and_the_reverse_speed_limit():
    tall = {"belt_length": 90, "vertical": "yes"}
    assert "shorten" in example("variable-speed", power=10, **tall).cautions[0]
    assert "shorten" not in example("variable-speed", power=7.5, **tall).cautions[0]
    assert not example("variable-speed", drive="fixed-reverse", rpm=2000).ok
