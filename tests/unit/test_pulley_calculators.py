"""A pulley’s parts: each calculator’s rules, beyond its published figures."""

import math

import pytest
from pytest import approx

from pulleycalc import calculate
from tests.support import Tab, example, outputs, values


@pytest.mark.parametrize(
    "name, changes, reason",
    [
        ("shaft", {"load": 900_000}, "No stock shaft works"),
        ("ssp", {"face": 79, "block_centers": 90}, "not rated over a 78 in face"),
        ("ssp", {"wrap": 250}, "not rated over 240°"),
        ("ssp", {"tension": 400_000}, "Ask the manufacturer"),
        ("ssp", {"tension": 400_000}, "No catalog size is big enough for this 800,000 lbf load. Even in size 48"),
        ("bushing", {"shaft_diameter": 13}, "keyless"),
        ("bushing", {"shaft_diameter": "1 15/16", "hub": "SDS"}, "no keyway"),
        ("bushing", {"pulley_diameter": 5}, "does not fit"),
        ("keyless", {"shaft_diameter": 0.9}, "No locking assembly is listed"),
        ("keyless", {"moment": 60_000}, "heaviest"),
        ("pulley-diameter", {"tension": 40_000}, "wider belt"),
        ("pulley-diameter", {"diameter": 14}, "Use an 18 in pulley"),
    ],
)
def test_a_failure_is_an_answer_that_says_what_to_change(name, changes, reason):
    result = example(name, **changes)
    assert not result.ok and reason in result.summary


@pytest.mark.parametrize("units", ["us", "si"])
def test_a_load_equal_to_the_rating_passes(units):
    shaft = {"face": "38 in", "bearing_centers": "48 in", "stock": "inch"}
    rating = outputs("shaft", units, load="9000 lbf", **shaft)["rating"]
    assert calculate("shaft", shaft | {"load": rating}, units).shown("diameter") in ("3 15/16 in", "100.01 mm")
    assert calculate("shaft", shaft | {"load": rating * 1.00001}, units).shown("diameter") in ("4 7/16 in", "112.71 mm")


def test_stronger_steel_does_not_help_slope_and_the_result_says_so():
    wide = {"load": 3000, "face": 66, "bearing_centers": 76, "torque": 1000}
    results = [calculate("shaft", wide | {"steel": steel}) for steel in ("1018", "4140")]
    assert values(results[0])["slope"] == values(results[1])["slope"] and values(results[0])["governs"] == "slope"
    assert any("stronger steel" in note for note in results[0].warnings)


def test_the_sizes_either_side():
    rows = example("shaft").tables[0].rows
    assert [(row[0], row[2][:5]) for row in rows] == [
        ("3 7/16 in", "Fails"),
        ("3 15/16 in", "Passe"),
        ("4 7/16 in", "Passe"),
    ]


def test_a_turndown_leaves_the_slope_and_has_its_own_stress():
    whole, turned = values(example("shaft")), values(example("shaft", turndown="2 15/16", shoulder=2, kt=2))
    assert turned["slope"] == whole["slope"]
    assert turned["turndown_stress"] == approx(2 * 32 * (9458 / 2 * 2) / (math.pi * 2.9375**3))
    assert not example("shaft", turndown="1 15/16").ok


def test_wing_pulleys_and_hard_starts_take_larger_shafts():
    assert [values(example("shaft", **each))["diameter"] for each in ({"style": "wing"}, {"start_factor": 2.5})] == [
        4.4375
    ] * 2


def test_ssp_says_why_each_smaller_size_fails():
    result = example("ssp")
    assert [(row[0], "shaft is overloaded" in row[1]) for row in result.tables[0].rows] == [(15, True)]
    assert values(result)["life_reached"] == approx(60_000 * (69_000 / 65_509) ** (10 / 3), rel=0.001)


def test_ssp_duty_wide_shaft_and_set_screw_blocks():
    snub = values(example("ssp", wrap=30, tension=10_000))  # 2.0 × 10,000 / 48 = 417 PIW
    assert [snub[key] for key in ("size", "duty", "smallest_xhd", "block")] == [15, "MD", 20, "set-screw"]
    assert values(example("ssp", tension=2000, block_centers=63))["shaft"] == "wide"


def test_a_metric_shaft_gets_a_metric_key_and_no_invented_part_number():
    found = outputs("bushing", "si", shaft_diameter=100)
    assert (found["hub"], found["key_width"], "part_number" in found) == ("XT40", 28, False)


def test_a_keyless_shaft_between_rows_takes_the_smaller():
    result = example("keyless", shaft_diameter="4 1/4", moment=0)
    assert values(result)["torque_rating"] == approx(7024 * 12) and "not a catalog bore" in result.assumptions[0].text


def keys_assumed(result):
    return [each["key"] for each in result.to_dict()["assumptions"]]


def test_a_static_shaft_s_bearing_must_fit_its_pulley():
    snub = {"tension": 2000, "wrap": 30, "block_centers": 72}
    assert "size" not in values(example("ssp", pulley_diameter=8, **snub))
    # Size 36 has a 22236, 320 mm across.
    assert [example("ssp", pulley_diameter=d, size=36, **snub).ok for d in (14.5, 14.7)] == [False, True]


def test_a_hub_needs_room_for_its_flange_and_a_disc():
    result = calculate("bushing", {"shaft_diameter": 8, "pulley_diameter": 16})
    assert result.verdict == "fail" and result.checks[0].demand / 0.0254 == approx(15.625 * 7 / 6)
    assert result.summary.endswith("Use a 20 in pulley.")


def test_centers_too_close_for_a_bearing_are_rated_provisionally():
    tight, usual = (example("shaft", diameter="4 7/16", bearing_centers=38 + over) for over in (1, 8))
    assert (tight.verdict, keys_assumed(tight), usual.verdict) == ("provisional", ["bearing_centers"], "pass")


def test_a_slender_coupling_end_fails():
    result = example("shaft", torque=51_562, coupling_diameter="1 7/16")
    [check] = [check for check in result.checks if not check.ok]
    assert check.demand / 6894.757 == approx(math.sqrt(3) * 16 * 51_562 / (math.pi * 1.4375**3))


def test_a_turndown_that_no_size_mends_is_what_the_advice_is_about():
    given = {"load": 11_030, "face": 24, "hub_centers": 24, "bearing_centers": 58, "turndown": 3.75, "shoulder": 17}
    result = calculate("shaft", given | {"diameter": 4.5})
    assert [(check.id, round(check.utilisation, 2)) for check in result.blamed] == [
        ("turndown-stress", 4.83),
        ("shaft-stress", 1.31),
    ]
    assert result.summary.startswith("The 3 3/4 in turndown is overstressed.")
    assert result.summary.endswith("and run it full size through the bearings.")
    assert (values(result)["governs"], values(result)["rating"]) == ("turndown", approx(11_030 / 4.83, rel=0.001))
    assert all(row[2].startswith("Fails: turndown") for row in result.tables[0].rows)
    assert "turndown" in result.advice.inputs


def test_a_turndown_a_little_too_long_is_shortened():
    assert "shoulder" in example("shaft", turndown="3 7/16").advice.inputs


def test_a_keyless_shaft_is_held_to_king_s_slope():
    assert example("shaft", connection="keyless").checks[1].limit == 0.001


def test_a_larger_hub_than_the_shaft_needs_moves_the_load_in():
    pci = {"load": 500, "diameter": "1 15/16", "face": 44, "bearing_centers": 48, "slope_limit": 0.00232711}
    assert outputs("shaft", hub="xt35", **pci)["rating"] == approx(1119, abs=1)


def test_a_start_within_the_allowance_has_no_bar_of_its_own():
    def ids(factor):
        return [check.id for check in example("shaft", start_factor=factor).checks]

    assert "shaft-starting" not in ids(1.5) and "shaft-starting" in ids(1.6)


@pytest.mark.parametrize(
    "steel, diameter, strength", [("4340", 100, 740), ("4340", 110, 635), ("en8", 100, 280), ("c45", 120, 275)]
)
def test_a_larger_bar_is_weaker(steel, diameter, strength):
    result = example("shaft", steel=steel, diameter=f"{diameter} mm", torque=1000)
    assert [step.value for step in result.steps if step.value.symbol == "Sy"] == [strength * 1e6]


def test_a_weak_steel_of_one_s_own_takes_a_larger_shaft():
    weak = values(example("shaft", tensile_strength="200 MPa", yield_strength="100 MPa"))
    assert (weak["diameter"], weak["governs"]) == (4.4375, "fatigue")


@pytest.mark.parametrize(
    "name, changes, assumed",
    [
        ("shaft", {"load": None, "t1": 7590, "t2": 2090, "wrap": 210}, ["torque"]),
        ("shaft", {"load": None, "t1": 7590, "t2": 2090, "wrap": 210, "torque": 0}, []),
        (
            "shaft",
            {"load": None, "t1": 500, "t2": 500, "wrap": 30, "face": 51, "bearing_centers": 63},
            ["pulley_weight"],
        ),
        ("shaft", {"load": 50, "face": 150, "bearing_centers": 160}, ["pulley_weight"]),
        ("shaft", {"load": 12_000, "torque": 60_000}, ["steel", "hardness"]),
        ("shaft", {"load": 2000, "torque": 6000, "diameter": "3 15/16"}, []),
        ("pulley-diameter", {"min_diameter": None}, []),  # a 3-ply belt at this tension bends round 16 in
        ("pulley-diameter", {"min_diameter": None, "tension": 3000}, ["min_diameter"]),
        ("bearing-life", {"rating": 22220}, ["rating"]),
        ("bearing-life", {"rating": "22220 lbf"}, []),
    ],
)
def test_only_a_blank_that_matters_is_an_assumption(name, changes, assumed):
    assert keys_assumed(example(name, **changes)) == assumed


@pytest.mark.parametrize(
    "number, hub, bore",
    [("XTB25", "XT25", None), ("xth 35", "XT35", None), ("XT25 x 2-7/16", "XT25", 2.4375), ("QD SF 2", "SF", 2)],
)
def test_hubs_by_the_names_they_are_ordered_by(number, hub, bore):
    found = outputs("bushing", part_number=number)
    assert (found["hub"], found.get("bore")) == (hub, bore)


def test_a_slow_bearing_still_needs_twice_its_load():
    assert values(example("bearing-life", rating=None, rpm=0.1, load=1000))["rating_needed"] == approx(2000)
    assert "over 1,000,000 h" in example("bearing-life", load=10).summary


def test_the_slope_is_called_deflection_wherever_it_is_read():
    result = calculate("shaft", {"load": 3000, "face": 66, "bearing_centers": 76})
    assert (result.shown("governs"), values(result)["governs"]) == ("deflection", "slope")
    said = Tab("#/shaft?load=3000&face=66&bearing_centers=76").text.partition(result.summary)[2]
    assert "Shaft deflection ✓" in said.partition("Other checks")[0]
    assert "slope" not in result.summary + said.partition("Show the math")[0]


def test_a_bearing_s_life_is_given_when_it_is_too_short_but_not_past_the_formula():
    # 10⁶ × (12,000 / 4,729)^(10/3) / (61 × 60) is 6,089 h.
    assert example("bearing-life", rating=12_000).summary.startswith("The bearing has an L10 life of 6,080 h.")
    assert "L10" not in example("bearing-life", rating=9000).summary


@pytest.mark.parametrize(
    "link, row",
    [
        ("bushing?shaft_diameter=3.4375&hub=xt20", "3 7/16 in; the limit is 2 in"),
        ("pulley?diameter=16&face=32&shaft=3.4375&hub=xt20", "3 7/16 in; the limit is 2 in"),
        ("shaft?load=1000&face=32&bearing_centers=42&diameter=3.4375&hub=xt20", "3 7/16 in; the limit is 2 in"),
        (
            "shaft?load=1000&face=32&bearing_centers=42&diameter=2&torque=1000&coupling_diameter=3",
            "3 in; the limit is 2 in",
        ),
    ],
)
def test_a_shaft_that_is_too_big_for_a_bore_reads_as_the_shaft_over_its_limit(link, row):
    text = Tab(f"#/{link}").text
    assert row in text and "2 in; the minimum" not in text


def test_a_hub_that_takes_its_shaft_is_not_the_featured_check():
    featured, _, others = Tab("#/pulley").text.partition("Other checks")
    assert "Shaft size in the hub" in others and "Shaft size in the hub" not in featured


def test_a_fatigue_check_says_that_its_figures_are_safety_factors():
    [fatigue] = [check for check in example("shaft", torque=52_000).checks if check.id == "shaft-fatigue"]
    assert fatigue.label == "Shaft fatigue (safety factor)"


def test_bearings_that_wear_out_too_soon_are_told_in_hours():
    # The example's size 20 lasts 60,000 × (69,000 / 65,510)^(10/3) = 71,300 h.
    assert example("ssp", size="20", life=80_000).summary.startswith(
        "The bearings would last only 71,300 h. You need 80,000 h."
    )
    assert "life of 6,080 h. You need 60,000 h." in example("bearing-life", rating=12_000).summary


def test_a_static_shaft_pulley_that_does_not_fit_is_not_blamed_on_its_load():
    result = example("ssp", tension=3200, belt_width=30, face=32, block_centers=72, pulley_diameter=8)
    assert result.summary.startswith("No catalog size works here.") and "too small to hold" in result.summary
    assert result.tables[0].title == "Why each size fails"


def test_a_large_locking_assembly_is_named_by_its_metric_bore():
    assert "on a 360 mm shaft" in example("keyless", shaft_diameter="14.173").summary
