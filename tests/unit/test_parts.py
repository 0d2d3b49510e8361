"""Hubs, discs, tubes, bearings and steels: the parts that millwrights meet, and the guesses that decide them."""

import pytest
from pytest import approx

from pulleycalc import calculate
from pulleycalc.calculators._pulley.line.facts import read_line
from pulleycalc.methods import bearing_units, hubs, keys, steels
from pulleycalc.methods.bearing_units import Housing, Rolling
from pulleycalc.methods.hubs import HubSystem
from pulleycalc.pulley.hub.keyless import lightest_series
from pulleycalc.pulley.shell.groove import guide_sections
from pulleycalc.pulley.shell.plates import next_plate
from pulleycalc.quantities.units import INCH, MM, PSI
from pulleycalc.web.search.figures import figures
from tests.support import example, problems, values

TUBE = {"pulley_diameter": 16, "wall": "3/16", "load": 2600, "hub_centers": 29}
# A 16 by 32 in drive on 42 in centers, with tensions of 2,475 and 825 lbf.
DISC = {"load": 3300, "moment_arm": 6.625, "hub_centers": 28.75, "shaft_diameter": "2 7/16", "hub_diameter": 4.75}
DISC |= {"disc_diameter": 15.25, "thickness": "3/8"}


def asked(result):
    return [each.key for each in result.assumptions]


def test_a_groove_that_cuts_through_fails_at_its_section_s_depth():
    result = calculate("tube", TUBE | {"guide": "a"})
    assert not result.ok and "cuts right through" in result.summary
    assert result.steps[0].value == approx(3 / 8 * INCH)  # an A section's depth
    assert "stress" not in result.outputs
    assert result.to_dict()["advice"] == {"wall": "1/2"}  # 3/8 in deep, and 1/8 in under it


def test_a_pulley_s_groove_is_checked_too():
    sizes = {"role": "tail", "diameter": 16, "face": 32, "belt_speed": 300, "tension": 1300}
    result = calculate("pulley", sizes | {"v_groove": "yes", "wall": "3/16"})
    assert "tube-groove" in [check.id for check in result.checks if not check.ok]


def test_a_grooved_wall_that_may_be_uncut_is_asked_about():
    assert asked(calculate("tube", TUBE | {"v_groove": "yes"})) == ["guide"]
    assert calculate("tube", TUBE | {"v_groove": "yes", "guide": "allowed-for"}).verdict == "pass"
    assert calculate("tube", TUBE | {"v_groove": "yes", "wall": "1/2"}).verdict == "pass"
    assert not calculate("tube", TUBE | {"v_groove": "yes", "wall": "0.11"}).ok
    assert problems("tube", v_groove="no", guide="a").keys() == {"guide"}


@pytest.mark.parametrize("section", guide_sections())
@pytest.mark.parametrize("wall, lagging", [(0.1875, 0), (0.1875, 0.375), (0.5, 0), (0.75, 0.25)])
def test_the_tube_and_the_groove_agree(section, wall, lagging):
    sizes = {"wall": wall, "lagging": lagging}
    in_tube = next(
        each for each in calculate("tube", TUBE | sizes | {"guide": section}).checks if each.id == "tube-groove"
    )
    assert [in_tube] == calculate("v-groove", sizes | {"section": section}).checks


def test_a_grooved_tube_s_stress_is_in_the_steel_that_is_left():
    # 1/8 in is left: 8 × 16 × 2,600 × 29 / (π × (16⁴ − 15.75⁴))
    assert values(calculate("tube", TUBE | {"wall": "1/2", "guide": "a"}))["stress"] == approx(767.9, rel=1e-3)


def test_a_disc_that_fails_on_our_range_says_so():
    assert "the estimated limit for a weld is 5,802 psi" in calculate("end-disc", DISC).summary
    assert "estimated" not in calculate("end-disc", DISC | {"allowed_range": "40 MPa"}).summary


def test_a_better_weld_is_asked_about_only_if_it_would_pass():
    assert asked(calculate("end-disc", DISC)) == []  # 224 MPa is past any weld
    near = calculate("end-disc", DISC | {"thickness": "1 1/8"})
    assert not near.ok and asked(near) == ["allowed_range"]


def test_a_thin_disc_s_stress_agrees_with_finite_elements():
    whole = {"t1": 2475, "t2": 825, "wrap": 180, "pulley_diameter": 16, "wall": "3/8", "face": 32, "belt_width": 30}
    whole |= {key: DISC[key] for key in ("hub_centers", "shaft_diameter", "hub_diameter")}
    meshed = values(calculate("drum", whole | {"bearing_centers": 42, "disc_thickness": "3/8"}))["disc_hub_range"]
    assert meshed < values(calculate("end-disc", DISC))["stress_range"] < 1.1 * meshed


def test_the_maker_settles_what_keyless_ratings_cannot():
    doubtful = {"series": "rbm", "torque": 160_000, "moment": 50_000}
    assert asked(example("keyless", **doubtful)) == ["confirmed"]
    assert example("keyless", **doubtful, confirmed="yes").verdict == "pass"


def test_no_series_is_named_for_a_load_or_a_shaft_that_none_takes():
    assert lightest_series(100 * MM, 1, 1) == "rbl"
    assert lightest_series(100 * MM, 1e9, 0) == lightest_series(10 * MM, 1, 1) == ""


def test_plate_follows_the_stock():
    assert next_plate(0.3 * INCH, metric=False) == approx(5 / 16 * INCH)
    assert next_plate(0.3 * INCH, metric=True) == approx(8 * MM)


@pytest.mark.parametrize(
    "text, number, housing, ordered",
    [
        ("UC210-31", "UC210-31", Housing.PILLOW_BLOCK, "UCP210-31"),
        ("UCT210-31", "UC210-31", Housing.TAKEUP, "UCT210-31"),
        ("ucf 210-31", "UC210-31", Housing.FLANGE, "UCF210-31"),
        ("UCFL205-16", "UC205-16", Housing.FLANGE, "UCFL205-16"),
        ("UCFC210", "UC210", Housing.FLANGE, "UCFC210"),
        ("P2B-E-215R", "Type E", Housing.PILLOW_BLOCK, "P2B-E-215R"),
        ("Type E 2 15/16 flange", "Type E", Housing.FLANGE, ""),
        ("Type E", "Type E", Housing.PILLOW_BLOCK, ""),
    ],
)
def test_a_bearing_keeps_its_housing(text, number, housing, ordered):
    unit = bearing_units.named(text)[0]
    assert (unit.number, unit.housing, unit.order_number) == (number, housing, ordered)


@pytest.mark.parametrize("text", ["type e 2 15/16", "E 2-15/16", "P2B-E-215R"])
def test_a_type_e_has_its_bore_no_rating_and_little_misalignment(text):
    (unit,) = bearing_units.named(text)
    assert (unit.shaft, unit.kind, unit.rating) == (approx(2.9375 * INCH), Rolling.ROLLER, None)
    assert unit.misalignment < bearing_units.MISALIGNMENT / 5


@pytest.mark.parametrize("text", ["E", "Type E 2 1/16", "Type E 0", "P2B-E-216R", "Type E 2/0"])
def test_a_type_e_that_is_not_made_is_not_read(text):
    assert bearing_units.named(text) == []


def test_only_rated_pillow_blocks_are_selected():
    assert [unit.order_number for unit in bearing_units.for_shaft(2.9375 * INCH)] == ["UCP215-47", "SAF 22517"]
    assert [unit.order_number for unit in bearing_units.for_shaft(100 * MM)] == [""]


def test_a_type_e_s_rating_is_asked_for():
    duty = {"load": 2000, "rpm": 60, "bearing": "Type E", "target_life": 60_000}
    result = calculate("bearing-life", duty)
    assert asked(result) == ["rating"] and "not checked" in result.assumptions[0].text
    assert values(result)["rating_needed"] == approx(2000 * 216**0.3)
    assert calculate("bearing-life", duty | {"rating": 37_000}).verdict == "pass"


@pytest.mark.parametrize("text", ["2517", "TL 2517", "Taper-Lock 2517", "taper lock 2517"])
def test_a_taper_lock_is_read_and_given_no_part_number(text):
    for inputs in ({"part_number": f"{text} x 2 7/16"}, {"shaft_diameter": "2 7/16", "hub": text}):
        result = calculate("bushing", inputs)
        found = values(result)
        assert (found["hub"], found["bolt_torque"], found["key_width"]) == ("2517", approx(430), approx(0.625))
        assert "part_number" not in found and "PCI does not recommend" in result.cautions[0]


@pytest.mark.parametrize(
    "bore, hub", [(1.1875, "1210"), (1.9375, "2012"), (2.5, "2517"), (2.5625, "3020"), (5, "5050")]
)
def test_a_taper_lock_s_number_is_its_largest_bore(bore, hub):
    assert hubs.smallest_hub(HubSystem.TAPER_LOCK, bore * INCH, True).text("hub") == hub
    assert hubs.system_of(hub) is HubSystem.TAPER_LOCK


def test_a_taper_lock_s_key_is_shallow_near_its_largest_bore():
    for bore, height in ((1.9375, 0.5), (2.4375, 0.75 * 0.625)):
        section, length = keys.in_bushing(HubSystem.TAPER_LOCK, "2517", bore * INCH)
        assert (section.height, length) == approx((height * INCH, 1.75 * INCH))


def test_a_taper_lock_hub_s_diameter_is_asked_for_in_a_tight_rim():
    tight = {"shaft_diameter": "2 7/16", "system": "taper-lock", "pulley_diameter": 7}
    assert asked(calculate("bushing", tight)) == ["hub_diameter"]
    assert calculate("bushing", tight | {"hub_diameter": 4.5}).verdict == "pass"


@pytest.mark.parametrize("query, is_hub", [("2517", True), ("2517 bushing", True), ("tension 3020", False)])
def test_search_takes_a_bare_number_for_a_bushing_only_where_it_must_be_one(query, is_hub):
    found, _ = figures(read_line(query, "us"), "us")
    assert ("part" in found) == is_hub


@pytest.mark.parametrize("text, key", [("stainless", "304"), ("304SS", "304"), ("316 stainless steel", "316")])
def test_stainless_is_read(text, key):
    assert {field.key: value for field, value in example("shaft", steel=text).inputs}["steel"] == key


def test_stainless_is_softer_and_needs_its_fatigue_checked():
    for key, least_yield in (("303", 190e6), ("304", 205e6), ("316", 205e6)):
        steel = steels.listed(key, 0.05)
        assert (steel.yield_strength, steel.modulus) == approx((least_yield, 28e6 * PSI))
        assert not steel.covered_by_stress_limit
    assert steels.listed("1018", 0.05).covered_by_stress_limit and steels.listed("en8", 0.05).covered_by_stress_limit
    assert not steels.own(500e6, 170e6).covered_by_stress_limit
