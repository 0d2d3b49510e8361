"""Conveyors that release 0.1.0 got wrong, each with its right value, and others of the same kinds."""

import math

import pytest
from pytest import approx

from pulleycalc import calculate, catalog
from pulleycalc.quantities.units import GRAVITY, INCH, LBF, MM
from tests.support import MOTOR_CONVEYOR, outputs

DECLINE = {
    "method": "cema",
    "capacity": 1000,
    "belt_speed": 450,
    "length": 1200,
    "lift": -200,
    "belt_weight": 10,
    "idler_spacing": 4,
    "ky": 0.018,
    "extra_resistance": 677,
}
DECLINE_CONVEYOR = DECLINE | {"layout": "gravity", "belt_width": 36, "motor": 200, "min_diameter": 20}
GRAVEL = {"material": "gravel", "capacity": 300, "belt_width": 800, "belt_speed": 2, "length": 40, "lift": 5}


def conveyor(inputs, units="us", **changes):
    return calculate("conveyor", inputs | changes, units)


def from_motor(units="us", **inputs):
    return conveyor({"layout": "gravity"} | inputs, units)


def pulley(result, role):
    return next(member.pulley for member in result.members if member.position.role == role)


def assumed(result):
    return {each.key for each in result.assumptions}


def listed(*pulleys):
    """Inputs for pulleys that are each a role, or a role and its place."""
    inputs = {}
    for number, text in enumerate(pulleys, 1):
        inputs |= dict(zip((f"p{number}.role", f"p{number}.place"), text.split(), strict=False))
    return inputs


def test_from_the_motor_alone_the_tensions_are_ppi_s_but_provisional():
    result = from_motor(belt_width=36, belt_speed=450, power=200, min_diameter=20)
    assert pulley(result, "tail").service.load.tension / LBF == approx(5573, abs=1)
    assert result.verdict == "provisional" and "length" in assumed(result)


def test_on_a_decline_the_tail_is_tight():
    assert outputs("belt-pull", **DECLINE, brake_force=0)["tail_tension"] == approx(19_900, abs=50)
    # The conveyor also grips under its brake, which takes more.
    assert pulley(conveyor(DECLINE_CONVEYOR), "tail").service.load.tension / LBF > 19_900


def test_on_a_decline_the_tail_shaft_that_the_motor_alone_would_give_fails():
    alone = pulley(from_motor(belt_width=36, belt_speed=450, power=200, min_diameter=20), "tail")
    result = conveyor(DECLINE_CONVEYOR | {"p6.shaft": alone.spec.shaft.diameter / INCH})
    assert not result.ok and max(check.utilisation for check in pulley(result, "tail").checks) > 2.91


def test_a_decline_can_be_given_with_the_motor():
    result = from_motor(belt_width=36, belt_speed=450, power=200, min_diameter=20, length=1200, lift=-200)
    assert result.number("te") < 0 and pulley(result, "tail").service.load.tension / LBF > 19_900


def test_a_heavy_load_on_a_small_motor_needs_tension_for_sag():
    inputs = {"belt_width": 48, "belt_speed": 400, "power": 25, "min_diameter": 16, "capacity": 1200}
    result = from_motor(**inputs, method="cema", belt_weight=12, idler_spacing=4)
    assert pulley(result, "tail").service.load.tension / LBF == approx(1882, abs=1)  # 4.2 × 4 ft × (12 + 100) lb/ft
    assert pulley(from_motor(**inputs), "tail").service.load.tension / LBF >= 1882
    assert not from_motor(**inputs, t2=784).ok


def test_a_snub_carries_its_own_weight():
    inputs = {"belt_width": 48, "belt_speed": 500, "power": 30, "min_diameter": 20, "p2.shaft": "1 11/16"}
    snub = pulley(from_motor(**inputs | {"p2.pulley_weight": 290}), "snub")
    assert snub.checked.shaft.loads.load / LBF == approx(2 * 752.4 * math.sin(math.radians(15)) + 290, abs=1)
    assert snub.checked.shaft.loads.load / snub.resultant == approx(160 / 92, rel=0.01) and not snub.ok
    estimated = pulley(from_motor(**inputs), "snub")
    assert estimated.checked.loads.weight / LBF == approx(290, rel=0.1) and not estimated.ok


def test_a_hard_start_raises_t2_or_fails():
    assert conveyor(MOTOR_CONVEYOR).number("t2") / LBF == approx(2090)
    t2 = conveyor(MOTOR_CONVEYOR, start_factor=2.5).number("t2") / LBF
    assert (t2 + 2.5 * 5500) / t2 == approx(1 + 1 / 0.38)  # the grip of 3.6
    assert not conveyor(MOTOR_CONVEYOR, start_factor=2.5, t2=2090).ok


def test_the_belt_between_a_head_and_a_tail_drive_has_weight():
    inputs = {"belt_width": 1200, "capacity": 600, "belt_speed": 3, "length": 600, "lift": 150, "belt_weight": 30}
    inputs |= {"carrying_idlers": 12.9, "return_idlers": 4.4, "idler_spacing": 1.2, "takeup": "automatic", "motor": 355}
    inputs |= listed("drive", "drive 100", "take-up")
    held = conveyor(inputs, "si", takeup_tension=0.5 * 106_500 / 2)  # K times the tail drive's full pull
    assert pulley(held, "drive").service.load.t1 == approx(173_319, abs=1)
    assert pulley(conveyor(inputs, "si"), "drive").service.load.t1 > 173_318


def test_t2_is_behind_the_drive_and_the_take_up_has_its_own_tension():
    inputs = {"layout": "screw", "belt_width": 1000, "capacity": 400, "belt_speed": 3, "length": 300, "lift": 60}
    inputs |= {"belt_weight": 25, "return_idlers": 4.4}
    result = conveyor(inputs, "si", t2=40_000)
    assert result.number("t2") == approx(40_000)
    assert result.design.belt.tensions.main.tensions[0] == approx(26_990, abs=1)
    label = next(field.label for field, _ in result.inputs if field.key == "t2")
    assert "leaving the drive" in label
    held = conveyor(inputs, "si", takeup_tension=40_000)
    assert held.number("takeup_tension") == approx(40_000) and pulley(held, "tail").service.load.tension >= 39_999.999


def test_a_metric_belt_gets_its_least_diameters_in_metric_sizes():
    result = from_motor("si", belt_width=1200, belt_speed=2.5, power=75)
    for each in result.design.pulleys:
        assert round(each.spec.shell.diameter / MM, 6) in (250, 315, 400, 500, 630, 800)
        assert each.spec.shell.diameter >= each.service.belt.min_diameter - 1e-9
        assert each.spec.shell.face / MM == approx(1400) and round(each.spec.shaft.diameter / MM, 6) % 5 == 0
    assert pulley(result, "drive").spec.shell.diameter / MM >= 499.9 and "belt" in [
        each.key for each in result.estimates
    ]
    stiffer = from_motor("si", belt_width=1200, belt_speed=2.5, power=75, belt="EP800/4")
    assert pulley(stiffer, "tail").spec.shell.diameter > pulley(result, "tail").spec.shell.diameter


def test_past_the_catalog_the_shaft_is_sized_and_the_pulley_is_engineered():
    result = from_motor("si", belt_width=1800, belt_speed=5, power=1000)
    driven = pulley(result, "drive")
    assert result.ok and driven.spec.shell.duty == "engineered" and driven.spec.shaft.diameter > 10 * INCH
    assert any("manufacturer must design it" in each.text for each in result.assumptions)


def test_a_steel_cord_belt_gets_flat_engineered_pulleys():
    inputs = {"belt_width": 48, "belt_speed": 800, "power": 600, "belt_type": "steel"}
    result = from_motor(**inputs)
    assert all(each.spec.shell.duty == "engineered" and not each.spec.shell.crowned for each in result.design.pulleys)
    assert pulley(result, "bend").spec.shell.diameter > 14.1 * INCH
    assert not from_motor(**inputs | {"p3.diameter": 14}).ok


def test_a_drive_is_not_crowned_at_569_lbf_an_inch():
    driven = pulley(from_motor(belt_width=36, belt_speed=445, power=200), "drive")
    assert driven.service.load.tension / LBF / 36 == approx(569, abs=1) and not driven.spec.shell.crowned


def test_standardizing_crowns_no_snub_or_bend():
    result = conveyor(MOTOR_CONVEYOR, standardise="yes")
    assert {
        member.pulley.spec.shell.crowned for member in result.members if member.position.role in ("snub", "bend")
    } == {False}


@pytest.mark.parametrize("power", [5, 50, 200, 400])
def test_assumed_bearing_centers_stay_near_the_face(power):
    result = from_motor(belt_width=36, belt_speed=300, power=power)
    assert 6 <= round((result.design.bearing_centers - pulley(result, "drive").spec.shell.face) / INCH, 6) <= 22


def test_a_light_snub_is_not_offered_a_huge_static_shaft():
    snub = pulley(conveyor(MOTOR_CONVEYOR), "snub")
    assert snub.resultant / LBF == approx(1082, abs=1) and (snub.static is None or snub.static.size <= 20)


@pytest.mark.parametrize("units, series", [("us", "nema"), ("si", "iec")])
@pytest.mark.parametrize("share", [50, 67])
def test_each_of_two_motors_is_a_stock_size(units, series, share):
    inputs = {"layout": "dual", "material": "gravel", "capacity": 900, "length": 700, "lift": 60}
    inputs |= {"friction_factor": 0.02, "coefficient": 1.45, "extra_resistance": 0, "efficiency": 90, "motor_margin": 0}
    result = conveyor(inputs, units, primary_share=share)
    stock = [row["power"] for row in catalog.rows(f"motors-{series}")]
    for motor, part in zip(result.design.belt.motors, (share, 100 - share), strict=True):
        assert motor == min(size for size in stock if size >= result.number("motor_power") * part / 100)


def test_the_gearbox_s_loss_adds_to_the_braking_tension():
    result = conveyor(DECLINE_CONVEYOR, efficiency=90)
    least = min(case.te for case in result.design.belt.tensions.steady)
    assert least / LBF == approx(-200 * 33_000 / 450 / 0.9)
    assert pulley(result, "drive").service.load.te == approx(-least)


def test_a_brake_stronger_than_the_start_goes_through_the_drive_s_shaft():
    result = conveyor(DECLINE_CONVEYOR, brake_force=50_000, drive_inertia=0)
    load = pulley(result, "drive").service.load
    assert load.te * load.start_factor / LBF >= 49_999


def test_a_dip_whose_brake_cannot_hold_the_incline_needs_a_backstop_too():
    inputs = {"material": "coal", "capacity": 600, "s1.length": 200, "s1.lift": -25, "s2.length": 200, "s2.lift": 30}
    result = conveyor(inputs, "si")
    assert 1.5 * result.number("backstop_force") > result.number("brake_force")
    assert "a brake and a backstop." in result.headline
    assert "a soft starter and a brake." in conveyor(inputs, "si", brake_force=40_000).headline


def test_a_short_decline_after_a_long_climb_does_not_set_the_take_up_for_the_whole_motor_s_braking():
    inputs = {"material": "gravel", "capacity": 500, "belt_speed": 2, "s1.length": 300, "s1.lift": 40}
    tensions = conveyor(inputs | {"s2.length": 100, "s2.lift": -8}, "si").design.belt.tensions
    brim_full = 500 / 3.6 / 2 / conveyor(inputs | {"s2.length": 100, "s2.lift": -8}, "si").number("fill")
    assert -brim_full * GRAVITY * 8 < min(case.te for case in tensions.steady) < 0


def test_on_a_slider_bed_a_load_on_a_gentle_decline_still_adds_to_the_pull():
    inputs = {"bed": "slider", "bed_friction": 0.3, "unit_load": 50, "belt_weight": 2, "belt_speed": 0.5}
    inputs |= {"s1.length": 10, "s1.lift": -1, "s2.length": 10, "s2.lift": -4}
    first_loaded = GRAVITY * (1.1 * 0.3 * (2 * 20 + 50 * 10) - 50 * 1)
    assert outputs("belt-pull", "si", **inputs)["max_te"] == approx(first_loaded)


def test_a_drive_with_no_place_keeps_its_turn_in_the_list():
    result = conveyor(GRAVEL | listed("head", "bend 50", "drive", "tail"), "si")
    assert [member.place for member in result.members] == [0, 0.5, 0.5, 1]
    assert pulley(result, "bend").service.load.tension == approx(pulley(result, "drive").service.load.tension)


def test_with_a_tail_drive_a_screw_still_holds_the_belt_s_length():
    inputs = GRAVEL | {"takeup": "manual"}
    plain = conveyor(inputs | listed("head", "drive 100"), "si")
    with_a_takeup = conveyor(inputs | listed("head", "take-up", "drive 100"), "si")
    for key in ("takeup_tension", "max_tension", "peak_tension"):
        assert plain.number(key) == approx(with_a_takeup.number(key))
