"""V-belt drives: the arc of contact, inputs that do not apply, metric sheaves, and which estimates are questions."""

import pytest
from pytest import approx

from pulleycalc import calculate
from tests.support import Tab, example, problems, values

SHAFT = {"power": 10, "rpm": 1750, "pulley_weight": 0, "bearing_span": 12, "offset": 5}


def asked(result):
    return [each.key for each in result.assumptions]


def estimated(result):
    return [each.key for each in result.estimates]


@pytest.mark.parametrize(
    "difference, factor",
    # On 20 in centers the arcs are 180°, 170°, 150°, 141° and 139°. Then r = 5^(θ/180°), and m = (r + 1)/(r − 1).
    [(0, 1.5), (3.486, 1.560), (10.353, 1.708), (13.352, 1.791), (14.008, 1.811)],
)
def test_the_pull_rises_steadily_as_the_arc_shortens(difference, factor):
    result = calculate(
        "overhung", SHAFT | {"small_diameter": 4, "large_diameter": 4 + difference, "center_distance": 20}
    )
    assert values(result)["multiplier"] == approx(factor, abs=0.001) and result.verdict == "answer"


def test_an_unknown_arc_is_a_question_only_if_it_could_matter():
    assert asked(calculate("overhung", SHAFT | {"pitch_diameter": 6})) == ["arc"]
    assert asked(calculate("overhung", SHAFT | {"pitch_diameter": 6, "arc": 170})) == []
    assert calculate("overhung", SHAFT | {"pitch_diameter": 6, "bearing_limit": 1000}).verdict == "pass"
    alike = calculate("overhung", SHAFT | {"small_diameter": 6, "large_diameter": 7})
    assert alike.verdict == "answer" and "arc" in estimated(alike)


@pytest.mark.parametrize("drive, factor", [("chain", 1), ("gear", 1.25), ("timing-belt", 1.3), ("flat-belt", 2.5)])
@pytest.mark.parametrize("belt", ["3226V723", "E180"])
def test_a_v_belt_s_number_is_set_aside_in_any_other_drive(drive, factor, belt):
    result = example("overhung", drive=drive, belt_length=belt)
    assert values(result)["belt_pull"] == approx(126050 * 10 * factor / (1750 * 7.6), rel=1e-4)
    assert belt in result.cautions[0] and "not used" in result.cautions[0]


def test_choosing_chain_on_a_v_belt_drive_gives_an_answer():
    tab = Tab("#/overhung?power=10&rpm=1750&small_diameter=7.6&belt_length=3226V723&center_distance=24.2")
    tab.type("drive", "chain")
    assert tab.output("multiplier") == "1"


def test_a_belt_that_is_set_aside_gives_no_diameter():
    assert "on the shaft" in problems("overhung", drive="chain", small_diameter=None)["small_diameter"]


def test_gears_may_touch_and_have_no_belt():
    result = example("overhung", drive="gear", large_diameter=10, center_distance=8.8, belt_length=10)
    assert result.verdict == "answer" and "not used" in result.cautions[0]


def test_a_chain_s_load_factor_is_a_question_unless_the_bearings_have_room():
    sprocket = SHAFT | {"drive": "chain", "pitch_diameter": 6}  # 120 lbf of pull, and 170 on the near bearing
    assert asked(calculate("overhung", sprocket)) == ["load_factor"]
    assert asked(calculate("overhung", sprocket | {"bearing_limit": 230})) == ["load_factor"]
    assert asked(calculate("overhung", sprocket | {"bearing_limit": 240})) == []


@pytest.mark.parametrize("section, sheave", [("a", 75), ("b", 125), ("c", 200)])
def test_a_classical_belt_runs_on_its_metric_least_sheave(section, sheave):
    drive = {"section": section, "small_diameter": sheave, "large_diameter": 400, "center_distance": 700}
    for result in (
        calculate("belt-length", drive | {"diameters": "datum"}, "si"),
        calculate("v-flat", drive | {"rated_power": 5}, "si"),
    ):
        assert result.verdict == "pass" and "US catalogs call for" in result.cautions[0]
    assert not calculate("v-flat", drive | {"rated_power": 5, "small_diameter": 230}, "si").cautions


@pytest.mark.parametrize("machine, keys", [("medium", []), ("heavy", ["driver"]), ("choking", [])])
def test_a_service_factor_s_column_is_a_question_only_if_it_adds_over_a_tenth(machine, keys):
    # Medium goes from 1.2 to 1.3 either way. Heavy goes from 1.3 to 1.4 for the hours, and to 1.5 for the motor.
    assert asked(example("variable-speed", machine=machine)) == keys


def test_a_rim_that_is_too_fast_only_for_cast_iron_asks_what_it_is_made_of():
    assert asked(example("belt-length", rpm=12000)) == ["max_rim_speed"]  # 7,948 ft/min
    assert asked(example("belt-length", rpm=12200)) == []
