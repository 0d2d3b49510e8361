"""Conveyors that release 0.2.0 passed though they did not stop or hold, and others of the same kinds."""

import math

import pytest
from pytest import approx

from pulleycalc import InputError, calculate
from pulleycalc.quantities.units import FOOT, INCH, LBF
from tests.support import Tab, values

WEIGHTS = {"belt_weight": 17, "carrying_idlers": 20, "return_idlers": 7}
STEEP_DECLINE = {"material": "coal", "capacity": 1000, "length": 1200, "lift": -200} | WEIGHTS
GENTLE_DECLINE = {  # in SI
    **{"material": "coal", "capacity": 1000, "length": 1000, "lift": -25, "friction_factor": 0.02},
    **{"belt_weight": 22, "carrying_idlers": 30, "return_idlers": 11, "bearing_centers": 1900, "steel": "1045"},
}
MILE = {"material": "coal", "capacity": 1500, "length": 5000, "lift": 0}
INCLINE = {"material": "gravel", "capacity": 500, "length": 400, "lift": 60}
EXAMPLE = {"layout": "gravity", "material": "gravel", "capacity": 450, "length": 260, "lift": 33}
RUNAWAY = 12_365  # lbf, of the steep decline


def conveyor(inputs, units="us", **changes):
    return calculate("conveyor", inputs | changes, units)


def failed(result):
    return {check.id for check in result.checks if not check.ok}


def asked(result):
    return {each.key for each in result.assumptions}


def advice_passes(inputs, result, units="us"):
    return calculate(result.calculator, inputs | result.to_dict()["advice"], units).ok


def parts(result, kind):
    return [part for part in result.parts if part.kind == kind]


@pytest.mark.parametrize("start", [{}, {"start_factor": 1.5}])
def test_the_pulley_grips_under_the_brake_with_or_without_a_start_factor(start):
    drive = {"wrap": 210, "surface": "lagged", "takeup": "automatic"} | start
    found = values(calculate("belt-pull", STEEP_DECLINE | drive))
    assert found["brake_force"] >= 1.5 * RUNAWAY
    # The take-up holds the tight side of a braked pulley, so the slack side has what the brake leaves.
    assert found["takeup_tension"] >= found["brake_force"] * 0.9 * (1 + 0.38)
    just_running = {"takeup_tension": RUNAWAY * 1.39}
    assert "grip" in " ".join(failed(calculate("belt-pull", STEEP_DECLINE | drive | just_running)))


@pytest.mark.parametrize("lift", [-22, -25])
def test_a_gentle_decline_gets_a_brake_that_stops_it_promptly(lift):
    result = conveyor(GENTLE_DECLINE, "si", lift=lift)
    found = values(result)
    assert result.ok and found["holding"] == "brake" and found["belt_speed"] / found["stop_time"] >= 0.1
    assert "coasting" in failed(conveyor(GENTLE_DECLINE, "si", lift=lift, brake_force=0))


def test_a_brake_that_is_given_is_checked_by_all_three_rules():
    inputs = STEEP_DECLINE | {"brake_force": 12_380}
    result = conveyor(inputs)
    assert failed(result) == {"brake", "brake-stop", "brake-full"} and advice_passes(inputs, result)
    assert failed(conveyor(STEEP_DECLINE, brake_force=1.45 * RUNAWAY)) >= {"brake"}


@pytest.mark.parametrize("breakdown, factor", [(None, 1.67), (200, 1.3), (300, 2.0)])
def test_a_backstop_is_rated_for_the_motor_s_stall(breakdown, factor):
    """Tsubaki's factors, on the nameplate torque at the pulley."""
    wheat = {"material": "wheat", "capacity": 1000, "length": 200, "lift": 10, "breakdown_torque": breakdown}
    result = conveyor(wheat, "si")
    found, radius = values(result), result.design.driven[0].shell.finished_diameter / 2
    assert found["backstop_rating"] == approx(factor * found["motor"] * 1000 / found["belt_speed"] * radius, rel=0.01)
    assert found["backstop_rating"] > 4725
    assert failed(conveyor(wheat, "si", backstop_rating=817)) == {"backstop-stall", "backstop-runback"}


@pytest.mark.parametrize("given", [{}, {"belt_width": 60, "belt_speed": 500}])
def test_length_alone_picks_the_take_up(given):
    result = conveyor(MILE | given)
    assert result.ok and len(result.members) == 6 and "takeup_mass" in result.outputs
    assert values(conveyor(MILE | given, counterweight=30_000))["takeup_mass"] == approx(30_000)


def test_a_counterweight_implies_gravity_on_a_short_belt_too():
    assert values(conveyor(INCLINE, length=100, lift=10, counterweight=5000))["takeup_mass"] == approx(5000)


def test_a_screw_has_three_feet_of_travel_unless_it_is_said_to_have_more():
    result = conveyor(MILE, layout="screw")
    [travel] = [check for check in result.checks if not check.ok]
    assert travel.limit == approx(36 * INCH) and advice_passes(MILE | {"layout": "screw"}, result)
    assert not conveyor(INCLINE, layout="screw", length=200).ok
    assert conveyor(INCLINE, layout="screw", length=200, takeup_travel=4).ok


def test_an_old_link_keeps_the_two_pulleys_that_its_overrides_were_for():
    tab = Tab("#/conveyor?material=gravel&capacity=300&length=200&lift=5&belt_width=30&belt_speed=300&p2.diameter=20")
    members = tab.app.page.result.members
    assert [member.position.role for member in members] == ["drive", "tail"]
    assert members[1].pulley.spec.shell.diameter == approx(20 * INCH)


def test_a_curve_must_fit_its_sections():
    inputs = {"material": "gravel", "capacity": 500, "s1.length": 20, "s1.lift": 0, "s2.length": 300, "s2.lift": 90}
    result = conveyor(inputs)
    assert "too short for its curves" in result.summary and advice_passes(inputs, result)


@pytest.mark.parametrize("layout, length, what", [("gravity", 6, "pulleys"), ("screw", 4, "transitions")])
def test_pulleys_and_transitions_must_fit_the_length(layout, length, what):
    result = conveyor(EXAMPLE, layout=layout, length=length, lift=0)
    assert not result.ok and f"{what}. It is {length} ft long" in result.summary


@pytest.mark.parametrize(
    "starter, words, factor",
    [("direct", "across the line", 2.2), ("soft", "soft starter", 1.6), ("fluid", "fluid", 1.6), ("vfd", "VFD", 1.25)],
)
def test_the_starter_is_named_in_the_answer_and_on_the_order(starter, words, factor):
    result = conveyor(INCLINE, starter=starter)
    assert words in result.summary and words in parts(result, "motor")[0].description.replace("-", " ")
    assert values(result)["start_factor"] == factor


def test_a_counterweight_that_slips_on_starting_names_the_starter():
    inputs = INCLINE | {"counterweight": 4000, "starter": "direct"}
    result = conveyor(inputs)
    assert failed(result) == {"grip"} and "across-the-line" in result.summary and advice_passes(inputs, result)


def test_a_soft_start_can_stall():
    inputs = INCLINE | {"starter": "soft", "start_factor": 0.55}  # half the voltage
    result = conveyor(inputs)
    assert failed(result) == {"starting"} and advice_passes(inputs, result)


def test_a_ramp_that_is_too_short_for_the_drive_fails():
    inputs = MILE | {"starter": "vfd", "ramp_time": 5}
    result = conveyor(inputs)
    assert failed(result) == {"ramp"} and advice_passes(inputs, result)


@pytest.mark.parametrize(
    "override",
    [
        {"p6.side": "own", "p6.tension": 100},
        {"belt": "ST2000", "min_diameter": 10},
        {"k": 0.01},
        {"friction": 0.9},
        {"friction_factor": 0.008},
        {"belt_weight": 1},
        {"density": 300},
        {"belt_speed": 1200},
        {"breakdown_torque": 100},
        {"max_incline": 35, "lift": 200},
    ],
    ids=str,
)
def test_an_override_far_on_the_unsafe_side_is_never_a_plain_pass(override):
    assert conveyor(INCLINE).verdict == "pass" and conveyor(INCLINE | override).verdict != "pass"


def test_nor_is_one_in_drive_tension():
    drive = {"power": 25, "belt_speed": 300, "wrap": 210, "takeup": "automatic", "surface": "lagged"}
    assert "k" in asked(calculate("drive-tension", drive | {"k": 0.01}))
    assert "k" not in asked(calculate("drive-tension", drive | {"k": 0.38}))


SKIRTED = {"density": 65, "capacity": 6, "length": 40, "lift": "20°", "belt_speed": 100, "belt_width": 30}


@pytest.mark.parametrize("method", ["iso", "cema"])
def test_skirts_drag_in_both_methods(method):
    """CEMA: Cs·L·h², and 6 lbf a foot for the rubber. The maker's workbook needs 1.49 hp."""
    bare = values(conveyor(SKIRTED, method=method))
    skirted = values(conveyor(SKIRTED, method=method, skirt_length=40, skirt_factor=0.14, skirt_depth=1))
    assert skirted["te"] - bare["te"] == approx(40 * (0.14 + 6), rel=0.02)
    assert skirted["motor"] >= 1.49


@pytest.mark.parametrize("method", ["iso", "cema"])
@pytest.mark.parametrize("blades", ["cleaners", "plows"])
def test_a_blade_drags_five_pounds_an_inch_in_both_methods(method, blades):
    inputs = INCLINE | {"method": method, "belt_width": 36, "belt_speed": 400, "extra_resistance": 0} | WEIGHTS
    inputs |= {"ky": 0.03, "ai": 1.8} if method == "cema" else {}
    one, three = (values(conveyor(inputs | {blades: count}))["te"] for count in (1, 3))
    assert three - one == approx(2 * 5 * 36)


@pytest.mark.parametrize("name", ["conveyor", "belt-pull"])
@pytest.mark.parametrize("method", ["iso", "cema"])
@pytest.mark.parametrize(
    "key, value",
    {
        **{"temperature": -20, "kt": 1.4, "cleaners": 3, "plows": 1, "skirt_length": 20, "feed_speed": 300},
        **{"skirt_depth": 6, "skirt_factor": 0.2, "ky": 0.034, "ai": 1.5, "friction_factor": 0.03, "coefficient": 2.5},
        **{"bed_friction": 0.3, "ramp_time": 30, "ramp_shape": "cosine", "lump_share": 100, "motor_margin": 60},
    }.items(),
)
def test_an_input_that_was_given_is_used_or_refused(name, method, key, value):
    inputs = INCLINE | {"method": method, "length": 100, "lift": 10, "extra_resistance": None}
    inputs |= {"wrap": 210, "takeup": "automatic"} if name == "belt-pull" else {}
    try:
        result = calculate(name, inputs | {key: value})
    except InputError as error:
        assert all(error.problems.values())
    else:
        without = calculate(name, inputs)
        assert (result.outputs, result.notes, asked(result)) != (without.outputs, without.notes, asked(without))


def test_an_unknown_material_asks_for_what_it_lacks():
    steep = {"capacity": 100, "length": 100, "lift": "28°"}
    assert "too steep" in conveyor(steep, material="rock salt").summary
    with pytest.raises(InputError, match="Enter its bulk density"):
        conveyor(steep, material="widgets")
    assert "max_incline" in asked(conveyor(steep, material="widgets", density=80))
    assert not conveyor(steep, material="widgets", density=80, max_incline=20).ok


def test_a_belt_needs_both_ends():
    roles = ["drive", "snub", "bend", "take-up", "bend"]
    no_tail = conveyor(EXAMPLE | {f"p{number}.role": role for number, role in enumerate(roles, 1)})
    assert not no_tail.ok and "no pulley at the tail" in no_tail.summary
    no_head = conveyor(EXAMPLE | {"layout": "screw", "length": 100, "lift": 5, "p1.place": 50})
    assert not no_head.ok and "no pulley at the head" in no_head.summary


def test_two_drives_are_ordered_with_the_brakes_that_they_are_checked_with():
    result = conveyor({"material": "gravel", "capacity": 800, "length": 600, "lift": -90, "layout": "dual"})
    found, radius = values(result), result.design.driven[0].shell.finished_diameter / 2 / INCH
    assert found["brake_torque"] == approx(found["brake_force"] / 2 * radius)
    assert sum(part.quantity for part in parts(result, "brake")) == 2


def test_only_a_slack_take_up_is_blamed():
    inputs = EXAMPLE | {"counterweight": 300}
    result = conveyor(inputs)
    assert failed(result) == {"grip", "sag"} and not result.failing and advice_passes(inputs, result)
    assert max(each.spec.shaft.diameter for each in result.design.pulleys) < 4 * INCH


def test_idlers_that_are_given_are_checked():
    heavy = {"material": "iron ore", "capacity": 2000, "length": 300, "lift": 20, "belt_width": 42}
    for given, check in (
        ({"idler_class": "B"}, "idler-load"),
        ({"idler_class": "C", "idler_spacing": 7}, "idler-load"),
    ):
        result = conveyor(heavy | given)
        assert check in failed(result) and advice_passes(heavy | given, result)


def test_a_belt_is_ordered_long_enough_to_go_around():
    result = conveyor(EXAMPLE, layout="screw", length=100, lift=10, splice_length=3)
    around = sum(each.service.wrap * each.spec.shell.finished_diameter / 2 for each in result.design.pulleys) / FOOT
    assert values(result)["belt_length"] == approx(math.ceil(200 + around + 3), abs=1)
    assert result.outputs["idler_load"] / LBF < 410  # class B


DECLINE = {"material": "limestone", "capacity": 600, "length": 600, "lift": -90}


def test_a_decline_is_ordered_with_what_holds_it_back():
    result = conveyor(DECLINE, starter="vfd", belt_width=48, belt_speed=400)
    assert "regenerative" in parts(result, "motor")[0].description
    assert "Spring-set" in parts(result, "brake")[0].description
    assert any("overrun the motor" in caution for caution in result.cautions)


def test_an_allowance_for_drag_is_not_left_to_stop_a_decline():
    assert "extra_resistance" in asked(conveyor(DECLINE, extra_resistance=3000))
    assert "extra_resistance" not in asked(conveyor(DECLINE, extra_resistance=300))


def test_a_backstop_s_shaft_end_is_checked_at_the_backstop_s_rating():
    result = conveyor(INCLINE | {"starter": "vfd", "p1.backstop_diameter": "3 7/16"})
    load, radius = result.design.pulleys[0].service.load, result.design.driven[0].shell.finished_diameter / 2
    assert load.start_factor * load.te * radius == approx(result.outputs["backstop_rating"], rel=0.01)


def test_hold_down_wheels_that_a_pass_rests_on_are_ordered():
    inputs = {"material": "gravel", "capacity": 600, "s1.length": 60, "s1.lift": 0, "s2.length": 150, "s2.lift": 40}
    assert "hold-down wheels" in conveyor(inputs).summary
    result = conveyor(inputs, hold_downs="yes")
    assert result.ok and any("Hold-down" in part.description for part in result.parts)


def test_skirts_cannot_be_longer_than_the_conveyor():
    with pytest.raises(InputError, match="skirt_length"):
        conveyor(INCLINE, skirt_length=500)


def test_a_belt_that_must_be_tightened_is_not_also_told_to_stay_as_it_is():
    steep = {"capacity": 900, "length": 200, "lift": 90, "belt_width": 24, "belt_speed": 300, "counterweight": 500}
    result = conveyor(EXAMPLE, **steep)
    assert "take-up tension of" in result.summary and not any("Do not tighten" in note for note in result.notes)
