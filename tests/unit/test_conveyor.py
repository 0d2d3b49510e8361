import math

import pytest
from pytest import approx

from pulleycalc import InputError, calculate
from pulleycalc.calculators.conveyor_form import LAYOUT_PULLEYS
from pulleycalc.conveyor.result import spare_text
from pulleycalc.quantities.notation import sentences
from pulleycalc.quantities.units import LBF
from pulleycalc.render.route import route
from pulleycalc.worksheet.working import Working
from tests.support import MOTOR_CONVEYOR, example, loaded_conveyor, outputs, quote_event, values

LOADED = loaded_conveyor(belt_width="1200 mm", power=None)


def design(pulleys=(), units="us", **changes):
    """PPI's example conveyor, with `pulleys` mapping a pulley's number to its overrides."""
    own = {f"p{number}.{key}": text for number, each in dict(pulleys).items() for key, text in each.items()}
    return calculate("conveyor", MOTOR_CONVEYOR | {"bearing_centers": "48 in"} | changes | own, units)


def schedule(*arguments, **changes):
    rows = design(*arguments, **changes).to_dict()["pulleys"]
    return [{key: each["value"] for key, each in row.items()} for row in rows]


def margin(result):
    return spare_text(result.design, Working(result))


def test_ppi_s_example_from_motor_to_part_number():
    rows = schedule()
    # Table 2's factors for 30°, 90° and 180°, on T2 = 2,090 lbf.
    assert [row["resultant"] for row in rows] == approx(
        [9458, *(2090 * f for f in (0.518, 1.414, 2, 1.414, 2))], rel=0.001
    )
    expected = {"diameter": 18, "duty": "XPD", "face": 38, "finished_diameter": 18.75, "shaft": 3.9375, "hub": "XT40"}
    expected |= {
        "part_number": "X400315",
        "key_width": 1,
        "bolt_torque": 1200,
        "crown": "flat",  # its belt is rated above 200 PIW
        "groove": "herringbone",
    }
    assert {key: rows[0][key] for key in expected} == expected
    assert (rows[0]["rpm"], rows[0]["torque"]) == approx((300 * 12 / (math.pi * 18.75), 5500 * 18.75 / 2))
    assert values(design())["takeup_force"] == approx(4180)
    assert "static_shaft" not in rows[0] and rows[5]["static_shaft"].startswith("SSP 15 XHD")


def test_each_layout_puts_its_pulleys_on_the_right_side():
    assert [row["t1"] for row in schedule(layout="screw")] == approx([9900, 4400])
    assert [row["t1"] for row in schedule(layout="centre")] == approx([9350] * 3 + [3850] * 2)
    assert [row["t1"] for row in schedule(layout="dual")] == approx([6545, 6545, 3795] + [1045] * 4)
    sides = {2: {"side": "tight"}, 3: {"side": "own", "tension": 3000}}
    assert [row["t1"] for row in schedule(sides)][1:4] == approx([7590, 3000, 2090])


def test_an_override_is_rechecked_and_says_what_to_use():
    checked = design({6: {"shaft": "1 15/16"}})
    assert not checked.ok and checked.summary.startswith("Pulley 6 (Tail): The 1 15/16 in shaft bends too much.")
    assert "Use a 2 15/16 in shaft" in checked.summary
    assert "Do not tighten the take-up" in margin(checked)


def test_the_diameter_goes_up_until_the_hub_fits():
    slender = {"min_diameter": None, "belt_width": 60, "bearing_centers": 90}
    take_up = design(**slender).design.pulleys[3]  # 35 PIW, which 8 in would carry
    assert take_up.ok and take_up.spec.shell.diameter > take_up.spec.hubs.outside_diameter > 8 * 0.0254
    assert "hub does not fit" in design({4: {"diameter": 8}}, **slender).summary


@pytest.mark.parametrize("layout", LAYOUT_PULLEYS)
def test_the_margin_is_where_the_first_check_fails(layout):
    chosen = design(layout=layout)
    fixed = {
        n: {"shaft": row["shaft"], "diameter": row["diameter"], "duty": row["duty"]}
        for n, row in enumerate(schedule(layout=layout), 1)
    }
    slack, spare = values(chosen)["t2"], values(chosen)["spare_tension"]
    assert design(fixed, layout=layout, t2=slack + spare * 0.999).ok
    # It errs a little low, because part of the load is the pulley's own weight.
    assert (
        not design(fixed, layout=layout, t2=slack + spare * 1.2 + 2).design.pulleys[chosen.design.weakest.number - 1].ok
    )


def test_a_pulley_exactly_at_its_rating_passes_with_no_margin():
    exact = design(layout="screw")  # 9,900 lbf on 36 in is the 275 PIW of a 20 in pulley
    assert exact.ok and values(exact)["spare_tension"] == 0 and "already at its limit" in margin(exact)


def test_standardizing_leaves_a_drive_a_flat_pulley_and_a_crowned_one():
    plain, alike = design(), design(standardise="yes")
    assert (plain.design.kinds > 3, plain.design.fewest_kinds, alike.design.kinds, alike.ok) == (True, 3, 3, True)
    assert schedule(standardise="yes")[1]["shaft"] == schedule()[2]["shaft"] > schedule()[1]["shaft"]


def test_a_keyless_assembly_takes_the_disc_s_share_of_the_moment():
    def bending(overrides):
        drive = design(
            {1: {"connection": "keyless", "shaft": "3 15/16", "pulley_weight": 1e-3, **overrides}}
        ).design.pulleys[0]
        return drive, drive.checked.hub.bending.demand

    drive, whole = bending({})
    assert whole == approx(drive.checked.shaft.checked.moment) and any(
        "worst-case bending" in text for text in drive.cautions
    )
    drive, share = bending({"disc_thickness": 0.25, "hub_diameter": 8})
    disc = {"load": 9458, "moment_arm": 7.75, "hub_centers": 32.5, "shaft_diameter": 3.9375, "disc_diameter": 17.25}
    expected = outputs("end-disc", hub_diameter=8, thickness=0.25, **disc)["disc_moment"]
    assert share / LBF / 0.0254 == approx(expected, rel=1e-4) and share < whole / 2


def test_wall_turndown_and_bearing_add_their_checks():
    extras = {6: {"wall": "1/4", "turndown": "2 7/16", "shoulder": 2, "rating": 5000, "pulley_weight": 1e-3}}
    tail = schedule(extras)[5]
    assert tail["turndown_diameter"] == approx(2.4365)
    assert tail["tube_stress"] == approx(
        outputs("tube", pulley_diameter=16, wall=0.25, load=4180, hub_centers=tail["hub_centers"])["stress"]
    )
    assert "bearing" in sentences(tail["fault"])[0]


def test_from_the_load_each_pulley_has_its_own_tension_and_the_motor_s_full_power_counts():
    rows = schedule(units="si", **LOADED | {"bearing_centers": 1600, "min_diameter": None, "t2": 15_000})
    full = 75e3 * 0.9 / 2.5
    assert (rows[0]["t1"], rows[0]["t2"]) == approx((15_000 + full, 15_000))
    assert rows[0]["torque"] == approx(full * rows[0]["finished_diameter"] / 2000)
    slope = math.asin(18 / 150)
    run = 9.80665 * (0.02 * 150 * (4.4 + 16.44 * math.cos(slope)) - 16.44 * 18)
    assert (rows[3]["t1"], rows[5]["t1"]) == approx((15_000, 15_000 + run))
    assert rows[2]["wrap"] == approx(90 + math.degrees(slope))
    halfway = schedule({4: {"place": 50}}, units="si", **LOADED | {"bearing_centers": 1600, "t2": 15_000})
    assert halfway[3]["t1"] == approx(15_000 + run / 2)


def test_a_motor_too_small_for_the_load_fails_and_the_load_still_sizes_the_pulleys():
    small = design(**LOADED | {"motor": 40, "bearing_centers": 64})
    assert not small.ok and "too small" in small.summary
    assert small.design.pulleys[0].service.load.te / LBF == approx(values(example("belt-pull"))["te"])


def test_on_a_decline_the_tight_side_is_behind_the_drive():
    rows = schedule(**LOADED | {"lift": "-30 m", "bearing_centers": 64})
    assert rows[1]["t1"] > 5000 and rows[5]["t1"] > rows[1]["t1"]
    assert any("brake" in text for text in design(**LOADED | {"lift": "-30 m", "bearing_centers": 64}).cautions)


def test_the_quote_has_the_shaft_ordering_detail():
    ends = {"p1.coupling_extension": "14", "p1.coupling_diameter": "3 7/16", "p1.coupling_key_length": "9"}
    [quoted] = quote_event(route("conveyor", MOTOR_CONVEYOR | {"bearing_centers": "48"} | ends))["conveyors"]
    drive, *_, tail = ({key: each["value"] for key, each in row.items()} for row in quoted["pulleys"])
    assert (drive["shaft_length"], drive["coupling_key_width"], drive["keyways"], drive["crown"]) == (
        48 + 14 + 3.75,  # half an SAF 22522 of 6 1/2 in, and 1/2 in more
        7 / 8,
        3,
        "FF",
    )
    assert (tail["shaft_length"], tail["keyways"]) == (48 + 5 + 1, 0)


@pytest.mark.parametrize(
    "pulleys, changes, key",
    [
        ({2: {"wrap": "x"}}, {}, "p2.wrap"),
        ({}, {"bearing_centers": 30}, "bearing_centers"),
        ({3: {"bearing_centers": 30}}, {}, "p3.bearing_centers"),
        ({3: {"face": 30}}, {}, "p3.face"),
        ({1: {"role": "head"}}, {}, "pulleys"),
        ({1: {"wrap": 150}}, {"takeup": "manual"}, "k"),
        ({6: {"shaft": 2, "turndown": 3}}, {}, "p6.turndown"),
    ],
)
def test_a_problem_is_put_to_the_field_that_caused_it(pulleys, changes, key):
    with pytest.raises(InputError) as caught:
        design(pulleys, **changes)
    assert list(caught.value.problems) == [key]


def test_too_many_pulleys_are_refused():
    with pytest.raises(InputError, match="at most 40"):
        design({number: {"role": "drive"} for number in range(1, 42)})


def test_a_slender_coupling_end_fails_the_drive():
    assert "drive end is too small for the torque" in design({1: {"coupling_diameter": "1 7/16"}}).summary


def test_a_drive_with_no_lagging_grips_as_bare_steel():
    assert schedule({1: {"lagging": 0}})[0]["t2"] == approx(0.67 * 5500)  # Table 1, at 210°


def test_the_headline_names_every_fault_of_every_pulley_worst_first():
    checked = design({6: {"diameter": 12, "shaft": "2 7/16"}, 3: {"diameter": 14}})
    tail, bend = checked.headline.split("Pulley 3 (Bend) fails too")
    assert tail.startswith("Pulley 6 (Tail): The 2 7/16 in shaft bends too much.")
    assert "The 12 in pulley is too small" in tail and "the 14 in pulley is too small" in bend


def test_the_first_sentence_fits_a_phone_s_answer_bar():
    huge = {"material": "iron ore", "capacity": 9000, "length": 2500, "lift": 90, "primary_share": 60}
    results = [example("conveyor"), calculate("conveyor", huge), design(), design({6: {"shaft": 1, "name": "x" * 80}})]
    assert [text for each in results if len(text := sentences(each.headline)[0]) > 75] == []
    assert results[0].headline.startswith("Use a 30 in 2-ply 220 PIW belt at 400 ft/min with a 30 hp motor.")


def test_every_figure_that_was_filled_in_is_listed_with_its_origin():
    result = example("conveyor")
    listed = {each.key: each.text for each in (*result.choices, *result.estimated)}
    figures = {"density": "lb/ft³", "efficiency": "90 %", "surcharge_angle": "20°", "trough_angle": "35°", "sag": "2 %"}
    figures |= {"start_factor": "1.6", "motor_margin": "15 %", "return_spacing": "10 ft", "breakdown_torque": "250 %"}
    assert [key for key, figure in figures.items() if figure not in listed.get(key, "")] == []
    assert "100 %" in next(each.text for each in design().estimated if each.key == "efficiency")
    assert "density" not in [each.key for each in example("conveyor", density=100).estimated]


@pytest.mark.parametrize("changes, is_chosen", [({"length": 9000}, True), ({"belt": "ST1000"}, False)])
def test_a_steel_cord_belt_is_never_listed_as_fabric(changes, is_chosen):
    result = example("conveyor", **changes)
    assert "belt_type" not in [field.key for field, _ in result.inputs] and "steel cord" in result.read_as["belt_type"]
    assert (("belt_type", "Belt type", "Steel cord") in result.choices) == is_chosen


@pytest.mark.parametrize("layout", LAYOUT_PULLEYS)
@pytest.mark.parametrize("power", [5, 25, 50, 100])
def test_a_keyless_hub_gets_the_shaft_that_it_needs(layout, power):
    keyless = design(layout=layout, power=power, connection="keyless", bearing_centers=54, belt_width=42)
    assert keyless.ok and all(each.checked.shaft.checked.slope <= 0.001 for each in keyless.design.pulleys)


def test_a_larger_hub_moves_the_hub_centers():
    pci = {6: {"face": 44, "shaft": "1 15/16", "hub": "xt35"}}
    assert schedule(pci)[5]["hub_centers"] == approx(39.5625)


def test_assumptions_name_the_conveyor_s_fields_and_its_pulleys():
    blank = design(layout="screw", bearing_centers=None, min_diameter=None, pulleys={2: {"style": "wing"}})
    assert blank.verdict == "provisional"
    assert [each.key for each in blank.assumptions][:2] == ["takeup_tension", "length"]
    assert {"belt", "p2.rim_rating"} <= {each.key for each in (*blank.assumptions, *blank.estimates)}
    assert "bearing_centers" in [each.key for each in blank.choices]
    weighed = {number: {"pulley_weight": 250} for number in range(1, 7)}
    given = LOADED | {"bearing_centers": 66, "extra_resistance": 0, "steel": "1045", "hardness": "soft"}
    assert design(weighed, **given).verdict == "pass"


def test_slack_pulleys_are_selected_by_the_belt_s_table_and_checked_at_their_own_tension():
    metric = {"belt_width": 1200, "belt_speed": 2.5, "power": 75, "min_diameter": None, "bearing_centers": 1700}
    # An EP400/3 is in the table's row of 400 mm: 400 / 315 / 250 at 60 to 100 %, and 250 for a tail under 30 %.
    assert [row["diameter"] for row in schedule(units="si", **metric)][1:] == approx([250, 315, 315, 315, 315])
    assert design({6: {"diameter": 250}}, units="si", **metric).ok
    assert not design({6: {"diameter": 200}}, units="si", **metric).ok


def test_advice_for_a_metric_belt_works_when_it_is_shown_in_us_units():
    inputs = {"material": "gravel", "capacity": "71 t/h", "length": "85 m", "lift": "11 m", "layout": "screw"}
    inputs["p1.diameter"] = "200 mm"
    advice = calculate("conveyor", inputs).to_dict()["advice"]
    assert advice["p1.diameter"].endswith(" mm") and calculate("conveyor", inputs | advice).ok


def test_a_belt_that_may_be_a_feeder_is_cautioned():
    inputs = {"material": "coal", "capacity": 100, "length": 5, "lift": 0, "belt_speed": 0.3}
    assert any("feeder" in text for text in calculate("conveyor", inputs, "si").cautions)


def test_a_shaft_past_every_listed_hub_is_still_sized():
    inputs = {"material": "iron ore", "capacity": 6000, "length": 1500, "lift": 90, "motor": 3150, "p1.shaft": 620}
    result = calculate("conveyor", inputs, "si")
    assert result.verdict == "provisional" and result.design.pulleys[0].spec.shaft.diameter > 0.6
    assert any("manufacturer must choose the hub" in each.text for each in result.assumptions)
