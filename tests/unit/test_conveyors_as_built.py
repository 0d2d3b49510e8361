"""Conveyors for which release 0.2.0 chose what nobody would build."""

from itertools import pairwise

import pytest
from pytest import approx

from pulleycalc import calculate
from pulleycalc.quantities.units import INCH, MM
from tests.support import values

EXAMPLE = {"layout": "gravity", "material": "gravel", "capacity": 450, "length": 260, "lift": 33}


def conveyor(material, capacity, length, lift, units="us", **more):
    inputs = {"material": material, "capacity": capacity, "length": length, "lift": lift}
    return calculate("conveyor", inputs | more, units)


def diameters(result, unit=INCH):
    return [round(each.spec.shell.diameter / unit) for each in result.design.pulleys]


def test_helix_s_iron_ore_conveyor_within_one_size():
    """Its report has 1,600 mm at 5.1 m/s, and 1,600 kW."""
    result = conveyor("iron ore", 9400, 879, 26.3, "si")
    found = values(result)
    assert result.ok and found["belt_width"] in (1400, 1600, 1800) and 4 <= found["belt_speed"] <= 7.5
    assert 1400 <= found["motor"] <= 1800 and len(result.design.driven) == 2


def test_six_thousand_tonnes_of_coal():
    result = conveyor("coal", 6000, 1000, 20, "si")
    assert result.ok and values(result)["belt_width"] == 2000 and values(result)["belt_speed"] == approx(5, rel=0.15)


def test_a_tenth_of_the_load_is_taken_as_lumps_and_that_is_asked():
    result = conveyor("crushed limestone", 1500, 200, 20, lump_size=12)
    assert 42 <= values(result)["belt_width"] <= 60 and [each.key for each in result.assumptions] == ["lump_share"]
    assert result.design.driven[0].shaft.diameter < 6 * INCH
    assert values(conveyor("crushed limestone", 1500, 200, 20, lump_size=12, lump_share=100))["belt_width"] > 60


def test_stackers_run_at_eighteen_degrees():
    assert conveyor("sand", 300, 80, 24).verdict == "pass"
    assert conveyor("gravel", 300, 100, "17.5°", belt_speed=500).ok


def test_the_slope_limit_falls_smoothly_with_speed():
    def limit(speed):
        result = conveyor("gravel", 300, 100, "12°", belt_speed=speed)
        return next(check.limit for check in result.checks if check.id == "slope")

    limits = [limit(speed) for speed in range(400, 1001, 20)]
    assert limits[-1] < limits[0]
    assert all(0 <= slower - faster < 0.005 for slower, faster in pairwise(limits))


def test_too_steep_a_belt_gets_advice_and_the_limit_can_be_given():
    result = conveyor("gravel", 300, 100, "22°")
    assert "an incline of 18°" in result.summary and result.advice
    assert conveyor("gravel", 300, 100, "22°", max_incline=22).ok


def test_floors_on_pulley_diameters():
    assert diameters(conveyor("wheat", 1000, 200, 10, "si"), MM)[1] >= 400
    assert diameters(calculate("conveyor", EXAMPLE))[0] == 16


@pytest.mark.parametrize("capacity", range(200, 900, 70))
def test_a_shaft_is_used_to_nine_tenths_and_the_motor_has_spare(capacity):
    result = calculate("conveyor", EXAMPLE | {"capacity": capacity})
    assert result.outputs["motor"] >= 1.15 * result.outputs["motor_power"]
    checks = [check for each in result.design.pulleys for check in each.checks]
    assert 0.4 < max(check.utilisation for check in checks if check.id in ("shaft-stress", "shaft-deflection")) <= 0.9


def test_a_long_clinker_belt_is_steel_cord_on_an_engineered_pulley():
    result = conveyor("cement clinker", 230, 6513, 93)
    assert result.ok and values(result)["belt"].startswith("ST") and values(result)["takeup_travel"] < 50
    assert max(diameters(result)) < 42 and "engineered" in result.design.driven[0].shell.duty


def test_a_longer_belt_never_needs_less():
    found = [values(conveyor("gravel", 300, length, 0, "si")) for length in (79, 80, 81, 99, 100, 101)]
    for key in ("motor", "motor_power"):
        assert [each[key] for each in found] == sorted(each[key] for each in found)


def test_the_counterweight_does_not_jump_as_a_decline_steepens():
    masses = [values(conveyor("coal", 1000, 1000, -lift, "si"))["takeup_mass"] for lift in range(12, 30)]
    assert all(0.8 < after / before < 1.2 for before, after in pairwise(masses))


def test_a_conveyor_passes_with_its_choices_typed_back():
    result = conveyor("kaolin", 397, 2877, 366.6)
    assert result.ok and conveyor("kaolin", 397, 2877, 366.6, **result.spec).ok
    shown = {each.key: each.text for each in result.choices if "." not in each.key}
    assert conveyor("kaolin", 397, 2877, 366.6, **shown).ok


@pytest.mark.parametrize("length", [762, 1524, 3048])
def test_a_length_that_happens_to_be_whole_feet_gets_metric_parts(length):
    assert all(each.spec.is_metric for each in conveyor("gravel", 300, length, 0, "si").design.pulleys)


def test_a_motor_that_is_far_too_large_is_mended_before_the_belt():
    given = {"belt_width": 500, "belt_speed": 0.766, "motor": 10, "belt": "EP250/2", "layout": "screw"}
    result = conveyor("dry sand", 30, 45, "15°", "si", start_factor=2, **given)
    assert "smaller motor" in result.advice.text and "belt" not in result.advice.inputs


def test_a_softer_start_comes_before_a_heavier_belt():
    given = {"belt_width": 30, "belt_speed": 400, "belt": "2-ply 220 PIW", "motor": 60, "starter": "direct"}
    result = conveyor("gravel", 450, 260, 70, **given)
    assert not result.ok and "starter" in result.advice.inputs and "belt" not in result.advice.inputs


def test_a_tiny_conveyor_gets_a_tiny_motor():
    assert values(conveyor("gravel", 0.1, 2, 0, "si", belt_speed=0.05, belt_width=400))["motor"] == approx(0.09)


def test_a_slider_bed():
    inputs = {"bed": "slider", "unit_load": 20, "length": 30, "lift": 0, "belt_width": 24, "belt_speed": 60}
    result = calculate("conveyor", inputs | {"belt_weight": 2, "bed_friction": 0.35, "extra_resistance": 0})
    assert result.ok and values(result)["te"] == approx(0.35 * 30 * (20 + 2), rel=0.1)
    assert "idler" not in {part.kind for part in result.parts}


@pytest.mark.parametrize(
    "material",
    ["soybeans", "potash", "gypsum", "pellets", "sugar", "asphalt", "urea", "basalt", "rock salt", "crushed concrete"],
)
def test_everyday_materials_are_known(material):
    assert conveyor(material, 300, 200, 20).ok


def test_a_take_up_that_is_too_tight_is_backed_off_before_a_belt_is_bought():
    given = {"belt": "2-ply 220", "belt_width": 30, "belt_speed": 400, "motor": 50, "starter": "soft"}
    result = conveyor("gravel", 500, 400, 45, counterweight=6000, **given)
    assert not result.ok and list(result.advice.inputs) == ["counterweight"]


def test_where_no_belt_is_strong_enough_the_advice_passes():
    result = conveyor("iron ore", 4000, 4000, 640, belt_width=42, belt_speed=800)
    assert "No listed belt" in result.summary
    assert conveyor("iron ore", 4000, 4000, 640, **result.to_dict()["advice"]).ok


def test_a_screw_s_allowance_for_starting_is_not_counted_twice():
    """The table's K is 0.8 for a screw, and 0.5 where the slack side is known, as it is in a starting case."""
    result = conveyor("limestone", 300, 100, 28, belt_width=30, belt_speed=350, motor=20, starter="direct")
    tensions = result.design.belt.tensions
    slack = [min(case.strands(tensions.path, 0)) / case.te for case in tensions.cases if case.kind == "starting"]
    assert 0.5 <= min(slack) < 0.65


def test_steel_cord_for_travel_says_why():
    assert any("steel cord because" in note for note in conveyor("gravel", 700, 1200, 0, takeup_travel=18).notes)


def test_a_hard_start_twists_a_screw_conveyor_s_drive_shaft_but_hardly_bends_it():
    """A screw holds the belt's length, so what the tight side gains the slack side loses."""
    drive = conveyor("rock salt", 100, 100, 25, starter="direct").design.pulleys[0]
    assert drive.service.load.start_factor == approx(2.2) and drive.service.load.peak_factor < 1.3
    assert "shaft-starting" not in {check.id for check in drive.checks}
