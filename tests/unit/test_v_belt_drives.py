"""`belt-length` with a power: rating, tension, sheave numbers and whole drives, and `v-flat` on the same ratings."""

import pytest
from pytest import approx

from pulleycalc import InputError, calculate
from pulleycalc.render import html
from pulleycalc.worksheet.fields import Missing
from pulleycalc.worksheet.handoffs import link_values
from tests.support import Tab, values

SHEAVES = {"small_diameter": 6, "large_diameter": 11, "center_distance": 24, "section": "b", "diameters": "datum"}
DRIVE = SHEAVES | {"power": 10, "rpm": 1750}
WANTED = {"power": 10, "rpm": 1750, "driven_rpm": 600}


def run(start=DRIVE, units="us", **changes):
    return calculate("belt-length", start | changes, units)


def refusal(start=DRIVE, **changes):
    with pytest.raises(InputError) as caught:
        run(start, **changes)
    return caught.value.problems


def failed(result):
    return [check.id for check in result.checks if not check.ok]


def asked(result):
    return [each.key for each in result.assumptions]


def sent(result, calculator):
    return link_values(result, next(each for each in result.handoffs if each.calculator == calculator))


def test_a_drive_is_rated_on_the_stock_belt_at_its_own_centers():
    by_centers = run(center_distance=24.2)
    by_belt = run(center_distance=None, belt_length=by_centers.outputs["stock_belt"])
    for key in ("belt_rating", "span", "frequency", "shaft_load"):
        assert values(by_centers)[key] == approx(values(by_belt)[key])
    assert by_centers.parts == by_belt.parts and [part.kind for part in by_belt.parts] == ["sheave", "sheave", "v-belt"]


@pytest.mark.parametrize(
    "changes, factor",
    [
        ({}, 1.4),
        ({"machine": "light"}, 1.2),
        ({"machine": "medium", "hours": "normal", "motor_type": "high"}, 1.3),
        ({"machine": "choking"}, 2),
        ({"machine": "severe", "service_factor": 1.15}, 1.15),
    ],
)
def test_the_service_factor(changes, factor):
    assert values(run(**changes))["design_power"] == approx(10 * factor)


def test_the_machine_is_asked_only_where_it_changes_the_verdict():
    # Two belts at 7.2 hp carry 10 hp times 1.4, but not times 1.5. At 6.8 they carry it times 1.3.
    assert asked(run(belt_rating=8)) == []
    assert asked(run(belt_rating=7.2)) == ["machine"]
    assert "machine" in asked(run(belt_rating=6.8, belts=2))


def test_belts_that_are_typed_are_checked_and_set_the_tension_but_are_not_the_number_needed():
    needed, more, fewer = (run(belt_rating=5, belts=count) for count in (None, 6, 2))
    assert [values(each)["belts"] for each in (needed, more, fewer)] == [3, 3, 3]
    flung = 5.8 * 0.196 * 2.749**2  # lbf: M·V², which is the same for any number of belts
    assert values(more)["strand_tension"] - flung == approx((values(needed)["strand_tension"] - flung) / 2, rel=1e-3)
    assert more.parts[-1].quantity == 6
    assert failed(fewer) == ["belt-power"] and fewer.to_dict()["advice"] == {"belts": "3"}
    assert fewer.parts == needed.parts and "gauge" not in fewer.summary


def test_a_count_that_no_stock_sheave_has():
    seven = run(belt_rating=2)
    assert (
        seven.parts[-1].quantity == 7 and "8-groove" in seven.parts[0].description and "8 grooves" in seven.cautions[0]
    )
    assert failed(run(belt_rating=1)) == ["belt-count"]
    assert asked(run(belts=12)) == ["confirmed"] and run(belts=12, confirmed="yes").verdict == "pass"
    assert "made to order" in run(section="3v", small_diameter=4.5, belts=6, diameters="outside").cautions[0]


def test_light_duty_belts_need_a_rating_and_get_no_tension():
    assert "no rating for 4L" in refusal(section="4l")["belt_rating"]
    result = run(section="4l", power=1, belt_rating=1)
    assert values(result)["belts"] == 2 and "deflection_force" not in result.outputs and result.parts


def test_outside_the_fitted_sheaves_the_manufacturer_s_rating_is_asked_for():
    large = {"small_diameter": 11, "large_diameter": 20, "machine": "medium"}
    assert asked(run(**large)) == ["belt_rating"] and run(**large, belt_rating=15).verdict == "pass"


def test_the_motor_s_minimum_sheave_can_be_overridden():
    small = {"section": "bx", "small_diameter": 5, "power": 30}
    assert failed(run(**small)) == ["motor-sheave"] and run(**small, min_motor_sheave=0).ok
    assert failed(run(min_motor_sheave=6.5)) == ["motor-sheave"]


def test_a_power_needs_a_speed_and_a_section():
    assert refusal(rpm=None) == {"rpm": Missing.VALUE}
    assert refusal(section=None) == {"section": Missing.CHOICE}
    assert list(refusal(section=None, center_distance=None, belt_length="3226V723")) == ["power"]


def test_the_large_sheave_may_drive():
    up, down = run(driver="large", rpm=1200), run(rpm=2200)
    assert values(up)["driven_rpm"] == approx(2200) and values(up)["belt_rating"] == approx(values(down)["belt_rating"])
    assert "11 in" in up.parts[0].description and sent(up, "overhung")["on_shaft"] == "large"
    assert values(run(rpm=1200, driven_rpm=2200))["driven_rpm"] == approx(2200)


@pytest.mark.parametrize("power", [None, 10])
@pytest.mark.parametrize("wanted", [400, 700, 1200])
def test_a_wanted_speed_that_is_missed_has_a_remedy(power, wanted):
    result = run(power=power, driven_rpm=wanted)
    assert failed(result) == ["driven-speed"]
    mended = run(DRIVE | {"power": power, "driven_rpm": wanted} | result.to_dict()["advice"])
    assert mended.ok and values(mended)["driven_rpm"] == approx(wanted, rel=0.03)


def test_the_manufacturer_s_rating_is_not_kept_for_other_sheaves():
    assert run(driven_rpm=700, belt_rating=9).to_dict()["advice"]["belt_rating"] == ""


def test_a_banded_belt_is_one_part_and_needs_twice_the_room_to_go_on():
    single, banded = run(), run(banded="yes")
    assert values(banded)["install_travel"] == approx(2 * values(single)["install_travel"])
    assert banded.parts[-1].quantity == 1 and "per rib" in banded.summary


@pytest.mark.parametrize("changes", [{}, {"section": "3v", "banded": "yes"}, {"driver": "large", "rpm": 500}])
def test_a_flat_pulley_is_rated_as_v_flat_rates_it(changes):
    result = run(flat="yes", large_diameter=20, machine="medium", **changes)
    flat = calculate("v-flat", sent(result, "v-flat"))
    assert values(flat)["power"] == approx(
        result.parts and float(result.spec["belts"]) * values(result)["belt_rating"], rel=1e-3
    )
    assert flat.ok and values(flat)["factor"] < 0.95


def test_v_flat_rates_mott_s_drive_by_itself():
    # Mott's 24.86 hp a belt, on a flat pulley that is smaller by what a banded 5V adds: 23 mm.
    drive = {"small_diameter": 12.4, "large_diameter": 21.2 - 23 / 25.4, "center_distance": 23.3, "banded": "yes"}
    result = calculate("v-flat", drive | {"section": "5v", "rpm": 1160, "belts": 3})
    assert values(result)["rated_power"] == approx(3 * 24.86, rel=0.015)


def test_overhung_is_sent_the_pull_of_new_belts():
    result = run(machine="medium")
    carried = sent(result, "overhung")
    assert float(carried["installed_pull"]) == approx(1.5 * values(result)["shaft_load"], rel=1e-3)
    assert (carried["power"], carried["rpm"]) == ("10", "1750")


def test_a_sheave_s_number_gives_its_diameter_and_section_whatever_diameters_says():
    numbered = run(small_diameter="3B60", large_diameter="3-B-110-SK", section=None, diameters="outside")
    assert values(numbered) == approx(values(run(belts=3))) and "diameters" not in asked(numbered)
    assert numbered.read_as["large_diameter"] == "Read as a 3-groove B sheave, 11 in datum diameter."
    assert numbered.parts[1].part_number == "3B110SK"
    mixed = run(small_diameter="3B60", large_diameter=11.35, diameters="outside")
    assert values(mixed)["belt_length"] == approx(values(run())["belt_length"])


def test_an_a_belt_rides_lower_in_a_b_sheave():
    for belt in ({"section": "a"}, {"section": None, "top_width": "1/2"}):
        found = values(run(small_diameter="4B60", large_diameter="4B110", **belt))
        assert (found["small_diameter"], found["large_diameter"]) == approx((5.6, 10.6))


def test_a_sheave_s_number_must_suit_the_belts():
    assert "do not take a B belt" in refusal(large_diameter="3/5V9.25")["large_diameter"]
    assert "grooved" in refusal(large_diameter="2B124", flat="yes")["large_diameter"]
    assert failed(run(small_diameter="1B60")) == ["belt-power"]
    assert failed(run(small_diameter="1B60", power=None, belts=2)) == ["grooves"]


def test_a_power_and_two_speeds_give_sheaves_belts_and_a_gauge_force():
    result = run(WANTED)
    found, [ranking, tension] = values(result), result.tables
    assert result.verdict == "pass" and found["driven_rpm"] == approx(600, rel=0.03)
    assert result.parts[-1][2:4] == (found["stock_belt"], found["belts"])
    assert found["stock_belt"] in ranking.rows[0][0] and tension.rows[0][1] in result.summary
    assert 3 <= len(ranking.rows) <= 5 and "<button" not in html.body(result)


def test_a_whole_drive_keeps_to_the_section_and_centers_that_are_given():
    result = run(WANTED, section="b", center_distance=30)
    assert all(changes["section"] == "b" for changes in result.tables[0].takes) and len(result.tables[0].rows) > 1
    assert values(result)["center_distance"] == approx(30, rel=0.1)


def test_the_stock_goes_by_the_figures_and_not_by_the_display():
    assert run(WANTED, "si", power="10 hp").parts == run(WANTED).parts
    assert run(WANTED, "us", power="7.5 kW").parts == run(WANTED, "si", power=7.5).parts
    assert "mm" in run(WANTED, stock="metric").parts[0].description


@pytest.mark.parametrize(
    "changes, cause, advice",
    [
        ({"driven_rpm": 60}, "see Conveyor drive", None),
        ({"center_distance": 6}, "centers near 6 in", "center_distance"),
        ({"power": 100, "section": "a"}, "No stock A drive", "section"),
        ({"power": 200, "rpm": 1780, "driven_rpm": 900}, "too fast", "max_rim_speed"),
        ({"power": 900}, "900 hp", None),
    ],
)
def test_with_no_stock_drive_it_says_why_and_what_to_change(changes, cause, advice):
    result = run(WANTED, **changes)
    assert not result.ok and cause in result.summary
    assert next(iter(result.to_dict()["advice"]), None) == advice and bool(result.parts) == bool(advice)


def test_only_a_power_and_a_wanted_speed_imply_a_whole_drive():
    assert list(refusal({"center_distance": 24, "rpm": 1750})) == ["small_diameter", "large_diameter"]
    assert list(refusal({"find": "drive"})) == ["power", "rpm", "driven_rpm"]
    assert Tab("#/belt-length?power=10&rpm=1750&driven_rpm=600").app.page.result.parts == run(WANTED).parts


@pytest.mark.parametrize("chooses_the_way", [True, False])
def test_on_a_fresh_visit_three_figures_are_enough_and_the_example_plays_no_part(chooses_the_way):
    tab = Tab("#/belt-length")
    if chooses_the_way:
        tab.type("find", "drive")
    for key, figure in WANTED.items():
        tab.type(key, str(figure))
    tab.finish()
    assert tab.verdict_words == "✓ Passes" and tab.app.page.result.summary == run(WANTED).summary
    tab.press("clear")
    assert list(tab.app.page.problems) == list(WANTED)


def test_a_power_typed_beside_one_s_own_sheave_stays_in_its_way():
    tab = Tab("#/belt-length")
    for key, text in {"small_diameter": "6", "power": "10", "driven_rpm": "930"}.items():
        tab.type(key, text)
    assert tab.app.page.forms.main.chosen("find") == "length"


def test_a_tap_takes_a_row_whatever_was_typed_before_and_can_be_undone():
    tab = Tab("#/belt-length?small_diameter=6&large_diameter=20&center_distance=24&top_width=7/8&flat=yes")
    for key, text in {"find": "drive", "center_distance": "", **WANTED}.items():
        tab.type(key, str(text))
    count, _, belt = tab.app.page.result.tables[0].rows[2][0].partition(" × ")
    tab.press("take_row", 2)
    taken = tab.app.page.result
    assert taken.ok and len(taken.parts) == 3 and taken.parts[-1][2:4] == (belt, int(count))
    tab.press("undo")
    assert tab.app.page.forms.main.chosen("find") == "drive"
