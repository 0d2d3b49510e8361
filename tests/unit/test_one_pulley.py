"""One pulley: its loads, its bearings by number, and its order line."""

import math
import re

import pytest
from pytest import approx

from pulleycalc import InputError, calculate
from pulleycalc.calculators._pulley.links import as_one_pulley
from pulleycalc.shop.parts import order_line
from pulleycalc.worksheet.handoffs import link_values
from tests.support import MOTOR_CONVEYOR, Tab, outputs, values

TAIL = {"role": "tail", "belt_width": 36, "belt_speed": 350, "power": 25, "takeup": "screw", "bearing_centers": 48}


def refused(**inputs):
    with pytest.raises(InputError) as caught:
        calculate("pulley", inputs)
    return list(caught.value.problems)


def test_a_broken_tail_shaft_gets_its_cause_and_a_pulley_to_order():
    result = calculate("pulley", TAIL | {"shaft": "1 15/16"})
    # T2 = 0.8 × 33,000 × 25 / 350, by Table 1. Table 5 first carries twice that on 2 15/16 in,
    # and a screw take-up gets one size more.
    assert values(result)["resultant"] == approx(2 * 0.8 * 33_000 * 25 / 350)
    assert not result.ok and result.summary.startswith("The 1 15/16 in shaft ") and "fatigue" in result.summary
    for words in (
        "× 38 in",
        "crowned",
        "no lagging",
        "XT35",
        "X350307",
        "3 7/16 in × 55 1/2 in",
        "22220",
        "48 in centers",
    ):
        assert words in values(result)["order"]
    assert "static shaft pulley" in values(result)["static_shaft"]


def test_ppi_s_drive_pulley():
    inputs = {"role": "drive", "belt_width": 36, "belt_speed": 300, "power": 50, "takeup": "gravity", "wrap": 210}
    inputs |= {"bearing_centers": 48, "min_diameter": 16, "drive": "direct"}  # PPI has no load on the drive end
    guessed = outputs("pulley", **inputs)
    assert (guessed["t1"], guessed["t2"]) == approx((7590, 2090))
    assert (guessed["diameter"], guessed["shaft"]) == (20, 4.4375)  # one size up, while the take-up is not known
    found = outputs("pulley", **inputs, takeup_tension=2090)
    assert [found[key] for key in ("diameter", "face", "shaft", "hub", "bearing")] == [18, 38, 3.9375, "XT40", "22222"]
    assert "static_shaft" not in found


@pytest.mark.parametrize("role, tension", [("head", 1.8), ("tail", 0.8), ("take-up", 0.8), ("bend", 0.8)])
def test_each_position_is_on_its_own_side_of_the_drive(role, tension):
    assert outputs("pulley", **TAIL | {"role": role})["t1"] == approx(tension * 33_000 * 25 / 350)


@pytest.mark.parametrize("face, width, units", [(38, 36, "us"), (44, 42, "us"), (51, 48, "us"), (1400, 1200, "si")])
def test_a_face_stands_for_its_usual_belt(face, width, units):
    inputs = {"role": "tail", "belt_speed": "2 m/s", "tension": "9 kN"}
    assert outputs("pulley", units, **inputs, face=face) == approx(outputs("pulley", units, **inputs, belt_width=width))


def test_the_order_line_is_the_same_in_either_units():
    inputs = {"role": "drive", "belt_width": "1000 mm", "belt_speed": "2 m/s", "power": "45 kW", "takeup": "gravity"}
    us, si = (outputs("pulley", units, **inputs)["order"] for units in ("us", "si"))
    assert us == si and " in " not in us.replace("in SNL", "")


def test_a_shaft_with_no_bearing_of_its_size_is_turned_down_to_one():
    found = outputs("pulley", role="drive", belt_width=60, belt_speed=550, t1=33_120, t2=9120, wrap=210)
    assert (found["shaft"], found["bearing"]) == (7, "22238") and "turned to 6 15/16 in" in found["order"]


def test_a_bearing_is_chosen_for_its_life():
    inputs = {"role": "tail", "belt_width": 24, "belt_speed": 400, "tension": 800, "bearing_centers": 34}
    short, long = (outputs("pulley", **inputs, life=hours) for hours in (20_000, 400_000))
    assert short["bearing"].startswith("UC") and long["bearing"].startswith("222") and long["bearing_life"] >= 400_000


def test_the_housings_set_the_least_centers():
    tight = TAIL | {"shaft": "2 15/16", "bearing_centers": 42, "life": 200_000}  # an SAF 22517 is 5 in wide
    assert any("need 43.5 in" in each.text for each in calculate("pulley", tight).assumptions)
    assert "housings do not clear the pulley" in calculate("pulley", tight | {"bearing": "22217"}).summary


def test_a_bearing_that_does_not_fit_the_shaft_fails():
    result = calculate("pulley", TAIL | {"shaft": "2 15/16", "bearing": "UCP208-24"})
    assert "1 1/2 in bore does not fit a 2 15/16 in shaft" in result.summary and values(result)["bearing"] == "22217"


def test_a_lightly_loaded_pulley_is_not_failed_on_a_belt_that_we_guessed():
    light = {"role": "tail", "belt_width": 24, "belt_speed": 200, "power": 2, "takeup": "screw", "diameter": 8}
    assert calculate("pulley", light).verdict == "provisional"
    assert not calculate("pulley", light | {"belt": "3-ply 330 PIW"}).ok


def test_it_passes_plainly_on_what_was_given():
    given = {"role": "tail", "belt_width": 36, "belt_speed": 350, "tension": 1500, "bearing_centers": 48}
    assert calculate("pulley", given | {"min_diameter": 14, "shaft": "2 15/16"}).verdict == "pass"


def test_impossible_input_is_put_to_its_field():
    drive = {"role": "drive", "belt_width": 36, "belt_speed": 300}
    assert refused(**drive, tension=2000) == ["tension"]
    assert refused(**drive, t1=2000, t2=3000) == ["t2"]
    assert refused(**drive, power=20, takeup="screw", wrap=150) == ["wrap"]
    ends = {"coupling_extension": 8, "coupling_key_length": 9}
    assert refused(**drive, t1=3000, t2=1000, **ends) == ["coupling_key_length"]
    assert refused(**TAIL | {"bearing": "6208"}) == ["bearing"]
    assert refused(**TAIL | {"bearing_centers": 30}) == ["bearing_centers"]


@pytest.mark.parametrize(
    "inputs, units",
    [
        (MOTOR_CONVEYOR | {"standardise": "yes"}, "us"),
        (MOTOR_CONVEYOR | {"layout": "dual", "connection": "qd", "steel": "4140", "p7.lagging": "1/4"}, "us"),
        ({"material": "gravel", "capacity": 400, "length": 80, "lift": 10}, "si"),
        ({"material": "coal", "capacity": 1000, "length": 1200, "lift": -200, "belt_speed": 450}, "us"),
    ],
)
def test_a_conveyor_s_pulley_is_the_same_pulley_on_its_own(inputs, units):
    conveyor = calculate("conveyor", inputs, units)
    for member in conveyor.members:
        alone = calculate("pulley", link_values(conveyor, as_one_pulley(conveyor, member)), units)
        assert values(alone)["order"] == order_line(member.pulley.spec)
        assert alone.outputs["resultant"] >= member.pulley.resultant * 0.999999


def test_a_conveyor_s_page_leads_to_it():
    tab = Tab("#/conveyor")
    tab.press("edit", 5)
    load = tab.output("p6.shaft")
    tab.go(re.search(r'href="([^"]*)">Order, drawing and quote', tab.browser.html)[1].replace("&amp;", "&"))
    tab.press("copy_order")
    assert tab.output("shaft") == load and f"{load} ×" in tab.browser.shared


@pytest.mark.parametrize(
    "number, kilonewtons, exponent", [("UC208", 29.1, 3), ("ucf 208-24", 29.1, 3), ("22220 EK", 365, 10 / 3)]
)
def test_bearing_life_takes_a_number(number, kilonewtons, exponent):
    life = outputs("bearing-life", "si", bearing=number, load=5000, rpm=100)["life"]
    assert life == approx(1e6 / 6000 * math.pow(kilonewtons / 5, exponent))


@pytest.mark.parametrize(
    "inputs, key", [({"bearing": "UC299"}, "bearing"), ({"bearing": "UC208", "kind": "roller"}, "kind")]
)
def test_bearing_life_refuses_a_number_that_is_unknown_or_of_another_kind(inputs, key):
    with pytest.raises(InputError, match=key):
        calculate("bearing-life", inputs | {"load": 100, "rpm": 100})


def test_a_column_headed_bearing_may_still_hold_the_kind():
    inputs = {"load": 1000, "rpm": 100, "rating": 9000}
    assert outputs("bearing-life", **inputs, bearing="Roller") == outputs("bearing-life", **inputs, kind="roller")


def test_a_shaft_past_every_listed_hub_still_has_to_fit_its_rim():
    huge = {"role": "tail", "belt_width": 96, "belt_speed": 1000, "tension": 200_000, "shaft": 26}
    chosen = calculate("pulley", huge)
    assert chosen.ok and values(chosen)["diameter"] >= 52
    cramped = calculate("pulley", huge | {"diameter": 42})
    assert not cramped.ok and "has no room for a hub" in cramped.summary
