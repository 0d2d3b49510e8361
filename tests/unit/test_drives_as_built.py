"""Drives that pass their formulas, and that an engineer would still refuse or question."""

import re

import pytest

from pulleycalc import InputError, calculate
from pulleycalc.worksheet.handoffs import link_values

MOTOR_PULLEY = "role=drive takeup=automatic belt_width=36"


def run(name, line, units="us", **more):
    return calculate(name, dict(each.split("=") for each in line.split()) | more, units)


def failed(result):
    return [check.id for check in result.checks if not check.ok]


def asked(result):
    return [each.key for each in result.assumptions]


def said(result, words):
    return any(words in text for text in result.cautions)


def part(result, words):
    return next(each.description for each in result.parts if words in each.description)


@pytest.mark.parametrize(("rpm", "powers"), [(1780, (200, 250, 400)), (1180, (150, 200, 300))])
def test_a_motor_past_the_end_of_nemas_table_needs_no_smaller_sheave(rpm, powers):
    drive = "small_diameter=10.9 large_diameter=21.2 section=5vx center_distance=40 machine=medium"
    for power in powers:
        assert "motor-sheave" in failed(run("belt-length", drive, power=power, rpm=rpm))


@pytest.mark.parametrize(
    ("line", "units"),
    [
        ("power=50 rpm=3550 driven_rpm=2800", "us"),
        ("power=60 rpm=3550 driven_rpm=1800", "us"),
        ("power=55 rpm=2960 driven_rpm=2000", "si"),
    ],
)
def test_a_two_pole_motor_gets_a_cast_iron_drive_and_a_caution(line, units):
    result = run("belt-length", f"find=drive {line}", units)
    assert result.ok and said(result, "Ask the motor’s manufacturer")


def test_a_new_drive_passes_at_the_motors_real_nameplate_speed():
    ordered = run("drive-train", "power=100 pulley_diameter=24.75 belt_speed=500")
    spec = {**ordered.decided, "motor_rpm": 1790, "power": 100, "pulley_diameter": 24.75}
    assert calculate("drive-train", spec).ok


def test_a_rating_that_looks_like_the_whole_drives_is_a_question():
    drive = "power=10 rpm=1750 small_diameter=2B54 large_diameter=2B124 center_distance=24 machine=heavy"
    assert "confirmed" in asked(run("belt-length", drive, belt_rating=40))
    assert "confirmed" not in asked(run("belt-length", drive, belt_rating=7.5))
    assert "confirmed" not in asked(run("belt-length", drive, belt_rating=40, confirmed="yes"))
    train = "power=15 motor_rpm=1750 pulley_diameter=16 reducer_ratio=25 driver_sheave=6.6 driven_sheave=6.8 v_belt=B60"
    assert "confirmed" in asked(run("drive-train", train, belt_rating=40))


def test_a_larger_motor_on_the_same_reducer_asks_for_its_rating():
    line = "motor_rpm=1750 pulley_diameter=16.75 reducer_ratio=25 driver_sheave=6B66 driven_sheave=6B68 v_belt=B60"
    advice = run("drive-train", line, power=15, motor_load=130).advice
    assert "rated_torque" in asked(run("drive-train", line, **advice.inputs))
    assert "rated_torque" not in asked(run("drive-train", line, **advice.inputs, rated_torque=60000))


def test_a_shaft_that_the_motor_would_twist_off_fails():
    # 63,025 × 75/45.8 = 103,000 lbf·in, and 16·T/(π × 2.4375³) = 36,300 psi.
    line = "power=75 pulley_diameter=25 belt_speed=300"
    result = run("drive-train", line, shaft=2.4375)
    (check,) = [each for each in result.checks if not each.ok]
    assert check.id == "shaft-shear" and check.demand == pytest.approx(36_300 * 6894.76, rel=0.03)
    assert run("drive-train", line, **result.advice.inputs).ok
    assert said(run("drive-train", line, shaft=3.4375), "small for this torque")  # 12,900 psi
    assert not said(run("drive-train", line, shaft=4.4375), "small for this torque")  # 6,000 psi


def test_a_runback_that_the_motor_could_not_lift_gets_a_caution():
    line = "power=20 pulley_diameter=18 belt_speed=300"  # 33,000 × 20/300 = 2,200 lbf
    assert said(run("drive-train", line, backstop_force=2500), "cannot lift")
    assert not said(run("drive-train", line, backstop_force=1900), "cannot lift")


def test_a_faster_belt_does_not_overspeed_the_reducer():
    line = "motor_rpm=1750 pulley_diameter=16.75 reducer_ratio=25 power=15 driver_sheave=3B54 driven_sheave=3B68"
    advice = run("drive-train", line, v_belt="B60", belt_speed=500, motor_load=40).advice
    assert advice.inputs["reducer_ratio"] == 15


def test_advice_for_more_belts_says_that_the_sheaves_need_more_grooves():
    line = "motor_rpm=1750 pulley_diameter=16.75 reducer_ratio=25 power=15 driver_sheave=3B54 driven_sheave=3B68"
    assert run("drive-train", line, v_belt="B60").advice.text.count("with 4 grooves") == 2


def test_a_coupled_reducer_of_no_standard_ratio_is_ordered_by_a_range():
    # A 14.75 in pulley turns at 90.6 rpm, so 1750/90.6 = 19.3, and 3 % either way is 18.75 to 19.9.
    result = run("pulley", f"{MOTOR_PULLEY} power=25 belt_speed=350 drive=direct")
    assert "19.3:1 (or 18.8 to 19.9)" in part(result, "Gear reducer")


def test_a_pulley_on_a_slope_says_what_its_drive_lacks():
    line = f"{MOTOR_PULLEY} power=60 belt_speed=400 length=300"
    assert said(run("pulley", line, lift=60), "may need a backstop")
    assert not said(run("pulley", line, lift=0), "may need a")


def test_a_pulley_with_a_chain_warns_as_the_drive_does():
    assert said(run("pulley", f"{MOTOR_PULLEY} power=10 belt_speed=60 drive=chain"), "overhung load on the gearmotor")


def test_a_loaded_belt_is_not_held_through_a_chain_or_v_belts_without_a_caution():
    line = "capacity=500 belt_width=36 belt_speed=350 density=100 layout=gravity"
    incline = run("conveyor", f"{line} length=150 lift=40 p1.drive=chain")
    assert said(incline, "if the chain breaks")
    assert said(run("conveyor", f"{line} length=500 lift=-90 p1.drive=shaft-mount"), "Do not brake through")
    decline = run("conveyor", f"{line} length=500 lift=-90")
    assert "torque arm" in part(decline, "Gear reducer") and not said(decline, "Do not brake through")


def test_a_chain_that_would_break_gets_a_caution():
    # A No. 25 breaks at 780 lbf, and 5 hp at 58 rpm on 60 teeth pulls 2,275.
    assert said(run("overhung", "power=5 rpm=58 chain=25 teeth=60"), "chain is overloaded")
    assert not said(run("overhung", "power=5 rpm=58 chain=80 teeth=21"), "chain is overloaded")


GROOVED = "find=centers small_diameter=3B54 large_diameter=3B136 belt_length=B75 rpm=1750 machine=medium"
SPEED_UP = (
    "power=20 motor_rpm=1765 pulley_diameter=18 belt_speed=420 driver_sheave=3B60 driven_sheave=3B94 "
    "reducer_ratio=15 v_belt=BX68"
)


def test_sheaves_that_are_typed_by_their_numbers_have_a_belt_in_each_groove():
    light = run("belt-length", GROOVED, power=3)
    assert "three B75 belts" in light.summary and light.summary == run("belt-length", GROOVED, power=3, belts=3).summary
    assert failed(run("belt-length", GROOVED, power=20)) == ["belt-power"]


def test_a_sheave_number_that_we_cannot_read_is_not_taken_for_a_unit():
    with pytest.raises(InputError, match="We don’t know the number “2BK50H”"):
        run("belt-length", GROOVED, small_diameter="2BK50H")
    assert run("belt-length", GROOVED, large_diameter="3TB136").summary == run("belt-length", GROOVED).summary


def test_a_larger_motor_leads_the_advice_and_is_on_the_order():
    result = run("drive-train", SPEED_UP, motor_load=95)
    assert result.advice.text.startswith("Use a 25 hp motor, and change the motor sheave")
    assert part(result, "motor,") == "25 hp motor, 1,765 rpm"


def test_a_change_of_speed_marks_what_stays():
    result = run("drive-train", SPEED_UP)
    (new,) = [each for each in result.parts if each not in result.unchanged]
    assert new.description.startswith("Motor sheave, 3-groove B, 7 in")


def test_a_sheave_that_was_taped_over_its_rim_gets_a_caution():
    line = "motor_rpm=1765 pulley_diameter=18 reducer_ratio=15 v_belt=B driven_sheave=9.4"
    assert said(run("drive-train", line, driver_sheave=6.35), "If you measured over its rim, enter 6 in.")
    assert not said(run("drive-train", line, driver_sheave=6), "over its rim")


def test_the_tension_page_takes_typed_sheaves_as_the_users_and_gives_the_same_deflection():
    train = run("drive-train", SPEED_UP, belt_speed=None, old_pulley_rpm=60)
    assert train.assumptions
    (handoff,) = [each for each in train.handoffs if each.calculator == "belt-length"]
    belts = calculate("belt-length", link_values(train, handoff))
    assert not {"small_diameter", "large_diameter", "belts"} & set(asked(belts))
    deflection = re.search(r"to deflect (.* in)\.", train.summary)[1]
    assert f"at {deflection} of deflection" in belts.summary


def test_parts_of_a_drive_are_not_passed_over_for_want_of_its_type():
    with pytest.raises(InputError, match="Choose the type of drive") as refused:
        run("pulley", f"{MOTOR_PULLEY} power=25 belt_speed=350 v_belt=A50 belts=1")
    assert list(refused.value.problems) == ["drive"]
    with pytest.raises(InputError) as refused:
        run("conveyor", "capacity=500 length=150 lift=0 density=100 layout=gravity p1.v_belt=A50")
    assert list(refused.value.problems) == ["p1.drive"]
