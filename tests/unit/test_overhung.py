"""The overhung load on a gearbox's shaft. Every expected figure is worked by hand, in inches and pounds."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from pulleycalc import InputError, calculate
from pulleycalc.methods import chain
from pulleycalc.web.picture import sketch_of
from tests.cases import VARIED
from tests.support import Tab, values

SPROCKET = {"torque": 5000, "chain": 80, "teeth": 15}  # 1/sin 12° = 4.810 in, so 2 × 5000/4.810 = 2,079 lbf
SHEAVE = {"torque": 1200, "pitch_diameter": 6}  # 400 lbf of effective tension, and 600 of pull
SPAN = {"bearing_span": 10, "offset": 4}


def run(base, **changes):
    return calculate("overhung", base | changes)


def asked(result):
    return [each.key for each in result.assumptions]


def refused(base, **changes):
    with pytest.raises(InputError) as caught:
        run(base, **changes)
    return caught.value.problems


@pytest.mark.parametrize("factor", [None, 1.75])
@pytest.mark.parametrize(
    "inputs, te, usual",
    [
        (SPROCKET, 2079.1, 1),
        (SPROCKET | {"drive": "chain", "rpm": 50}, 2079.1, 1),
        (SHEAVE, 400, 1.5),
        (SHEAVE | {"drive": "flat-belt"}, 400, 2.5),
        ({"power": 10, "rpm": 100, "pitch_diameter": 6}, 126_050 * 10 / (100 * 6), 1.5),
        ({"power": 5, "rpm": 50, "chain": 80, "teeth": 15}, 126_050 * 5 / (50 * 4.8097), 1),
    ],
)
def test_each_way_gives_the_catalogs_figure_and_no_question(inputs, te, usual, factor):
    result = run(inputs, load_factor=factor)
    assert values(result)["overhung_load"] == approx(te * (factor or usual), rel=1e-4)
    assert result.verdict == "answer" and not values(result).keys() & {"near_bearing", "belt_pull", "total_load"}


@pytest.mark.parametrize(
    "number, pitch",
    [
        *(
            (text, 1)
            for text in ("80", 80.0, "#80", "80-2", "RC80", "80H", "rs 80h-2", "No. 80", "16B", "16b-3", "16A")
        ),
        *(("41", 0.5), ("25", 0.25), ("240", 3), ("08B1", 0.5), ("6B", 0.375), ("05B", 8 / 25.4)),
    ],
)
def test_how_a_chain_may_be_written(number, pitch):
    assert values(run(SPROCKET, chain=number, teeth=6))["pitch_diameter"] == approx(2 * pitch)


@pytest.mark.parametrize(
    "changes, key, cause",
    [
        *(({"chain": number}, "chain", "not a standard roller chain") for number in (70, 80.5, "2080", "80B", "16")),
        ({"teeth": 15.5}, "teeth", "whole"),
        ({"power": 5}, "power", "not both"),
        ({"drive": "v-belt"}, "drive", "not both"),
        ({"bearing_span": 10}, "offset", "Enter a value"),
        ({"bearing_limit": 900}, "bearing_span", "Enter a value"),
        ({"load_position": 3}, "shaft_extension", "Enter a value"),
        ({"load_position": 5, "shaft_extension": 4}, "load_position", "end of the shaft"),
        (SPAN | {"mounting": "between", "rated_load": 900}, "rated_load", "overhung pulley"),
    ],
)
def test_bad_input_is_named(changes, key, cause):
    assert cause in refused(SPROCKET, **changes)[key]


@pytest.mark.parametrize(
    "changes, verdict",
    [
        ({"rated_load": 2000}, "fail"),
        ({"rated_load": 2500}, "provisional"),  # 1.3 × 2,079 = 2,703
        ({"rated_load": 2710}, "pass"),
        ({"rated_load": 2500, "load_factor": 1}, "pass"),
        ({"rated_load": 3600, "teeth": 12}, "provisional"),  # 1.4 × 2,588 = 3,623
        ({"rated_load": 1570, "teeth": 20}, "pass"),  # 1,564
        ({"rated_load": 1570, "teeth": 20, "chain": "80-2"}, "provisional"),
        (SPAN, "answer"),
    ],
)
def test_a_higher_chain_factor_is_a_question_only_if_it_changes_the_verdict(changes, verdict):
    result = run(SPROCKET, **changes)
    assert (result.verdict, asked(result)) == (verdict, ["load_factor"] * (verdict == "provisional"))


def test_a_v_belt_near_its_rating_asks_for_the_catalog_s_factor():
    assert [asked(run(SHEAVE, rated_load=rated)) for rated in (650, 990, 1000)] == [["load_factor"]] * 2 + [[]]


@pytest.mark.parametrize(
    "changes, teeth",
    # The load is 10,000·m·sin(180°/N): 3,623 on 12 teeth, 3,111 on 13, 2,536 on 16, 2,389 on 17, 2,140 on 19.
    [
        ({"rated_load": 3400}, 13),
        ({"rated_load": 2500}, 17),
        ({"rated_load": 2100}, 20),
        ({"rated_load": 1000}, 32),
        ({"rated_load": 2500, "load_factor": 1}, 13),
        ({"rated_load": 2500, "pulley_weight": 150}, 18),
        ({"rated_load": 9000}, 9),
    ],
)
def test_the_minimum_sprocket(changes, teeth):
    assert values(run(SPROCKET, **changes))["min_teeth"] == teeth


def test_the_minimum_is_told_on_a_pass_and_is_the_advice_on_a_failure():
    assert "17 teeth, or 13 if" in run(SPROCKET, rated_load=2500, teeth=21).summary
    assert run(SPROCKET, rated_load=2000).to_dict()["advice"] == {"teeth": "20"}
    assert "minimum sheave has a pitch diameter of 3.6 in" in run(SHEAVE, rated_load=1000).summary
    assert run(SHEAVE, rated_load=500).to_dict()["advice"] == {"pitch_diameter": "7.2"}


@pytest.mark.parametrize("changes", [{"rated_load": 100}, {"rated_load": 2000, "pulley_weight": 2000}])
def test_where_no_sprocket_will_do_the_advice_is_a_higher_rating(changes):
    result = run(SPROCKET, **changes)
    assert "min_teeth" not in result.outputs and list(result.advice.inputs) == ["rated_load"]


def test_larger_sheaves_on_the_same_centers_allow_for_their_shorter_wrap():
    # 6 and 18 in on 20 in centers wrap 145.1°: a ratio of 3.659, a factor of 1.752, and 700.9 lbf.
    drive = {"torque": 1200, "small_diameter": 4, "large_diameter": 12, "center_distance": 20}
    assert run(drive, rated_load=701).to_dict()["advice"] == {
        "small_diameter": "6",
        "large_diameter": "18",
        "center_distance": "20",
        "belt_length": "",
    }
    assert list(run(drive, rated_load=400).advice.inputs) == ["rated_load"]  # they would touch


@pytest.mark.parametrize("position, factor", [(0, 1), (2, 1), (3, 1.5), (4, 2)])
def test_past_the_middle_of_the_extension_the_load_counts_for_more_but_not_on_the_bearings(position, factor):
    found = values(run(SHEAVE | SPAN, shaft_extension=4, load_position=position, pulley_weight=20))
    assert (found["overhung_load"], found["near_bearing"]) == approx((620 * factor, 620 * 1.4))


def test_moving_the_sprocket_in_is_the_first_advice():
    result = run(SPROCKET, rated_load=2600, shaft_extension=4, load_position=3.5)  # 2 × 2600/2079 = 2.501 in
    assert "within 2 1/2 in of the shoulder" in result.advice.text


def test_the_position_is_a_quiet_estimate():
    result = run(SPROCKET, rated_load=2710)
    assert result.verdict == "pass" and "load_position" in [each.key for each in result.estimates]


@pytest.mark.parametrize(
    "installed, load, lasting, words",
    [(500, 600, 600, "used the running"), (660, 660, 600, "pull at rest"), (900, 900, 780, "pull at rest")],
)
def test_the_greater_pull_loads_the_shaft_and_a_used_belt_s_wears_the_bearing(installed, load, lasting, words):
    result = run(SHEAVE | SPAN, installed_pull=installed, pulley_weight=20)
    found = values(result)
    assert (found["belt_pull"], found["installed_pull"]) == approx((600, installed))
    assert (found["overhung_load"], found["near_bearing"]) == approx((load + 20, 1.4 * (load + 20)))
    assert result.handoffs[0].values["load"] / 4.448222 == approx(1.4 * (lasting + 20), rel=0.001)
    assert words in result.summary and result.verdict == "answer"


def test_an_installed_pull_is_checked_and_says_nothing_of_other_sheaves():
    result = run(SHEAVE, installed_pull=900, rated_load=800)
    assert not result.ok and "min_pitch_diameter" not in result.outputs and "need less tension" in result.summary
    assert run(SHEAVE, installed_pull=790, rated_load=800).verdict == "pass"


def test_the_page_gives_a_figure_one_name_and_programs_keep_them_all():
    tab = Tab("#/overhung?torque=5000&chain=80&teeth=15&bearing_span=10&offset=4")
    names = ["overhung_load", "belt_pull", "total_load", "te"]
    assert [key for key in names if tab.output(key)] == ["overhung_load"]
    assert [values(tab.app.page.result)[key] for key in names] == approx([2079.1] * 4, abs=0.1)


def test_a_pulley_between_its_bearings_has_no_overhung_load():
    found = values(run(SHEAVE | SPAN, mounting="between"))
    assert "overhung_load" not in found and (found["near_bearing"], found["far_bearing"]) == approx((360, 240))


def test_a_motor_s_speed_on_a_sprocket_is_remarked_on():
    drive = {"power": 5, "chain": 80, "teeth": 21}
    assert "output speed" in run(drive, rpm=1750).cautions[0] and not run(drive, rpm=100).cautions


def test_the_picture_is_a_gearbox_until_the_bearings_are_known():
    def words():
        page = tab.app.page
        return {shape.text for shape in sketch_of(page.calculator.picture, page.forms.main, page.result).shapes}

    tab = Tab("#/overhung")
    assert "Gearbox" in words()
    tab.type("bearings", "known")
    assert "Gearbox" not in words() and "Near" in words()


def test_a_link_with_a_torque_and_a_speed_has_an_answer():
    assert Tab("#/overhung?torque=5000&rpm=50&chain=80&teeth=15").output("overhung_load") == "2,079 lbf"


@pytest.mark.parametrize("inputs", [inputs for name, inputs in VARIED if name == "overhung"])
def test_accepting_what_was_assumed_changes_no_load(inputs):
    result = run(inputs)
    for each in result.assumptions:
        accepted = run(inputs | {each.key: each.taken})
        assert each.key not in asked(accepted)
        figures = {key: value for key, value in values(accepted).items() if not key.startswith("min_")}
        assert figures == approx({key: values(result)[key] for key in figures})


@given(
    torque=st.floats(200, 20_000),
    number=st.sampled_from(chain.numbers()),
    teeth=st.integers(9, 60),
    share=st.floats(0.6, 2),
)
def test_the_minimum_sprocket_passes_outright_and_one_tooth_fewer_does_not(torque, number, teeth, share):
    rated = share * 2 * torque * math.sin(math.pi / teeth) / (number // 10 / 8)
    drive = {"torque": torque, "chain": number, "rated_load": rated}
    fewest = round(values(run(drive, teeth=teeth))["min_teeth"])
    assert run(drive, teeth=fewest).verdict == "pass"
    assert fewest == 9 or run(drive, teeth=fewest - 1).verdict != "pass"


@given(torque=st.floats(100, 3000), rated=st.floats(300, 3000), weight=st.floats(0, 50))
def test_the_minimum_sheave_just_passes_and_both_unit_systems_agree(torque, rated, weight):
    drive = {"torque": f"{torque:.2f} lbf·in", "rated_load": f"{rated:.2f} lbf", "pulley_weight": f"{weight:.2f} lbf"}
    us, si = (calculate("overhung", drive | {"pitch_diameter": "6 in"}, units) for units in ("us", "si"))
    assert us.outputs["overhung_load"] == approx(si.outputs["overhung_load"]) and us.verdict == si.verdict
    assert us.outputs["min_pitch_diameter"] == approx(si.outputs["min_pitch_diameter"])
    smallest = values(us)["min_pitch_diameter"]
    assert run(drive, pitch_diameter=smallest).ok and not run(drive, pitch_diameter=0.98 * smallest).ok
