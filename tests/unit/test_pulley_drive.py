"""The drive that is ordered with a pulley: what it hangs on the shaft, and that what is ordered is what was checked."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from pulleycalc import InputError, calculate
from pulleycalc.calculators._pulley.links import as_one_pulley, part_handoff
from pulleycalc.pulley.topics import Topic
from pulleycalc.quantities.units import INCH, LBF
from pulleycalc.worksheet.handoffs import link_values
from tests.support import Tab

PULLEY = {"role": "drive", "takeup": "gravity", "belt_width": 36, "belt_speed": 300, "power": 20}
CONVEYOR = {"material": "gravel", "capacity": 450, "length": 260, "lift": 33}
OF_A_DRIVE = ("reducer", "sheave", "v-belt", "sprocket", "chain")


def drive_parts(result):
    return [part for part in result.parts if part.kind in OF_A_DRIVE]


def followed(result, calculator):
    handoff = next(each for each in result.handoffs if each.calculator == calculator)
    return calculate(calculator, link_values(result, handoff), result.units)


@pytest.mark.parametrize("name, inputs", [("pulley", PULLEY), ("conveyor", CONVEYOR)])
def test_a_new_drive_pulley_gets_a_reducer_sheaves_and_belts(name, inputs):
    result = calculate(name, inputs)
    assert result.verdict == "pass"
    assert [part.kind for part in drive_parts(result)] == ["reducer", "sheave", "sheave", "v-belt"]
    there = followed(result, "drive-train")
    assert there.ok and drive_parts(there)[1:] == drive_parts(result)[1:]
    assert drive_parts(result)[0].description.startswith(drive_parts(there)[0].description)


def test_a_conveyor_s_ratios_and_torque():
    """18 in over the lagging at 300 ft/min is 63.66 rpm, and 1.4 × 63,025 × 20 hp ÷ 63.66 is 27,720 lbf·in."""
    inputs = CONVEYOR | {"capacity": 300, "belt_speed": 300, "motor": 20, "p1.diameter": 17, "p1.lagging": 0.5}
    found = {key: each["value"] for key, each in calculate("conveyor", inputs).output_values().items()}
    assert [found[key] for key in ("total_ratio", "reducer_ratio", "reducer_torque")] == approx(
        [27.49, 25, 27_720], 1e-3
    )


def test_the_reducer_s_weight_and_its_arm_s_pull_bend_the_shaft():
    """Two simple beams added by hand, with the drive pulling against the belt."""
    drive = {"drive": "shaft-mount", "reducer_weight": 800, "torque_arm": 12, "overhang": 9}
    loads = {"diameter": 18, "shaft": "4 7/16", "bearing_centers": 48, "hub_centers": 32, "coupling_extension": 14}
    checked = calculate("pulley", PULLEY | drive | loads | {"pulley_weight": 1}).pulley.checked
    torque = 33_000 * 20 / 300 * 18.75 / 2
    assert checked.shaft.duty.overhung.pull / LBF == approx(torque / 12, rel=0.005)
    by_hand = checked.loads.resultant / LBF / 2 * 8 + (torque / 12 + 800) * 9 * 40 / 48
    assert checked.shaft.checked.moment / LBF / INCH == approx(by_hand, rel=0.005)


def test_a_chain_pulls_by_its_sprocket():
    drive = {"drive": "chain", "chain": "120", "driven_teeth": 40, "diameter": 18}
    overhung = calculate("pulley", PULLEY | drive).pulley.checked.shaft.duty.overhung
    sprocket = 1.5 / math.sin(math.pi / 40)
    assert overhung.pull / LBF == approx(2200 * 18.75 / sprocket, rel=0.005) and not overhung.reducer_weight


def test_a_start_scales_the_belt_and_the_drive_each_by_its_own_factor():
    """The belt's 12,000 lbf·in rises 1.2 times. The chain's 1000 × 10 × 42/48 rises 2.5 times."""
    shaft = {"load": 4000, "face": 38, "bearing_centers": 48, "hub_centers": 36, "diameter": 3, "torque": 9000}
    drive = {"overhung_load": 1000, "overhang": 10, "start_factor": 2.5, "start_load_factor": 1.2}
    checks = {check.id: check for check in calculate("shaft", shaft | drive | {"slope_limit": 0.01}).checks}
    stress = (1.2 * 12_000 + 2.5 * 8750) * 32 / (math.pi * 27)
    assert checks["shaft-starting"].utilisation == approx(stress / (1.5 * 8000))


def test_the_order_states_the_weight_and_arm_that_the_shaft_was_checked_with():
    result = calculate("pulley", PULLEY)
    spec, reducer = result.spec, drive_parts(result)[0].description
    assert f"up to {int(float(spec['reducer_weight'])):,} lb" in reducer and "torque arm" in reducer
    assert float(spec["overhung_load"]) > 0 and result.built.shaft.drive_end.diameter < result.built.shaft.diameter
    on_its_own = calculate("shaft", link_values(result, part_handoff(result.pulley, Topic.SHAFT)))
    stress = [next(c.demand for c in each.checks if c.id == "shaft-stress") for each in (result, on_its_own)]
    assert on_its_own.ok and stress[0] == approx(stress[1], rel=1e-3)


def test_a_conveyor_s_pulley_keeps_the_drive_s_load_on_its_own_page():
    result = calculate("conveyor", CONVEYOR)
    member = result.members[0]
    alone = calculate("pulley", link_values(result, as_one_pulley(result, member)))
    assert alone.ok and alone.pulley.spec == member.pulley.spec
    assert alone.pulley.checked.shaft.duty.overhung[:3] == approx(member.pulley.checked.shaft.duty.overhung[:3])


@pytest.mark.parametrize(
    "own", [{"shaft": "4 7/16"}, {"overhung_load": 0}, {"drive": "own"}, {"coupling_diameter": "2 15/16"}]
)
def test_a_drive_that_the_user_has_is_not_ordered_again(own):
    result = calculate("pulley", PULLEY | own)
    assert result.ok and not drive_parts(result) and result.pulley.checked.shaft.duty.overhung is None
    assert followed(result, "drive-train").ok


def test_a_shaft_that_exists_is_tried_with_a_shaft_mount_reducer():
    result = calculate("pulley", PULLEY | {"shaft": "4 7/16"})
    [estimate] = [each for each in result.estimated if each.key == "overhung_load"]
    assert "With a shaft-mount reducer" in estimate.adverse


def test_too_low_an_overhung_load_does_not_replace_the_arm_s_pull():
    usual, low = (calculate("pulley", PULLEY | {"drive": "shaft-mount"} | more) for more in ({}, {"overhung_load": 0}))
    assert low.parts == usual.parts and any("so we used that" in text for text in low.cautions)


def test_a_drive_needs_the_motor():
    tensions = {"role": "drive", "t1": 6000, "t2": 2000, "belt_width": 36, "belt_speed": 300}
    assert not drive_parts(calculate("pulley", tensions))
    with pytest.raises(InputError, match="drive: To select the drive"):
        calculate("pulley", tensions | {"drive": "chain"})


@pytest.mark.parametrize("name, inputs, prefix", [("pulley", PULLEY, ""), ("conveyor", CONVEYOR, "p1.")])
def test_wrong_sheaves_fail_and_the_advice_mends_them(name, inputs, prefix):
    drive = {"drive": "shaft-mount", "reducer_ratio": 15, "driver_sheave": 6, "driven_sheave": 20, "v_belt": "B"}
    inputs = inputs | {prefix + key: value for key, value in drive.items()}
    result = calculate(name, inputs)
    assert not result.ok and "too slow" in result.headline and "sheave" in result.advice.text
    again = calculate(name, inputs | result.spec)
    assert again.ok and again.parts == result.parts and drive_parts(again)


def test_a_replacement_keeps_the_drive_that_it_was_checked_with():
    result = calculate("pulley", PULLEY | {"diameter": 8, "bearing": "UCP205"})
    assert not result.ok and drive_parts(result)


def test_each_of_two_drives_has_its_own_parts():
    result = calculate("conveyor", CONVEYOR | {"layout": "dual", "length": 900})
    assert sum(part.quantity for part in result.parts if part.kind == "reducer") == 2
    assert sum(each.calculator == "drive-train" for each in result.handoffs) == 2


@given(
    st.floats(1, 400),
    st.sampled_from([150, 300, 550]),
    st.sampled_from(["", "shaft-mount", "chain", "direct"]),
    st.sampled_from(["us", "si"]),
)
def test_with_its_spec_laid_over_it_a_pulley_has_the_same_drive(power, speed, kind, units):
    inputs = PULLEY | {"power": f"{power} hp", "belt_speed": f"{speed} fpm", "drive": kind}
    inputs["belt_width"] = 48 if units == "us" else 1200
    result = calculate("pulley", inputs, units)
    if result.parts:
        again = calculate("pulley", inputs | result.spec, units)
        assert again.ok and not again.choices and again.parts == result.parts and drive_parts(again)


def test_a_motor_too_large_for_v_belts_does_not_get_a_smaller_shaft():
    results = [calculate("pulley", PULLEY | {"belt_width": 54, "belt_speed": 500, "power": hp}) for hp in (150, 152)]
    assert [len(drive_parts(each)) for each in results] == [4, 1]
    assert results[0].outputs["shaft"] <= results[1].outputs["shaft"]


def test_the_page_folds_the_drive_and_keeps_it_while_keys_arrive():
    tab = Tab("#/pulley")
    assert "Shaft-mount reducer and V-belts" in tab.text and "The drive, to scale" in tab.browser.html
    tab.browser.holds = lambda _: True
    tab.app.handle("typing", "power", "25")
    assert '<div id="drive" data-keep>' in tab.browser.html
    tab.browser.holds = lambda _: False
    tab.app.handle("pause", "", "")
    assert "25 hp motor" in tab.browser.html
