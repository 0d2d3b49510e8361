"""A pulley’s structure, field checks and choosers: each calculator’s rules, beyond its published figures."""

import pytest
from pytest import approx

from pulleycalc import calculate, names
from pulleycalc.calculators import find
from pulleycalc.quantities.units import INCH, LBF
from pulleycalc.web.picture import sketch_of
from tests.cases.structure import CHANGES
from tests.support import Tab, example, outputs, values


@pytest.mark.parametrize(
    "name, changes, reason",
    [
        ("hub", {"pressure": 29_000}, "stronger steel"),
        ("tube", {"load": 4000, "v_groove": "yes"}, "rim at least"),
        ("shaft-tolerance", {"diameter": 9}, "No stock tolerance is listed"),
        ("shaft-tolerance", {"measured": 2.183}, "undersize"),
        ("shaft-tolerance", {"measured": 2.4375}, "Check the nominal"),
        ("lagging", {"hottest": 350}, "rated only from −40 °F to 250 °F"),
        ("crown", {"gap": 0.5, "ordered": "high"}, "too much crown"),
        ("tube", {"load": 90_000}, "larger pulley"),
        ("end-disc", {"radial_stress": 60_000}, "yields at 36,260 psi"),  # 62,476 psi against 250 MPa
        ("end-disc", {"disc_diameter": 10.5}, "too big for this pulley"),
        ("end-disc", {"disc_diameter": 16, "plate_theory": "no"}, "Not rated"),
        ("end-disc", {"thickness": 40}, "overlap"),
        ("end-disc", {"shaft_diameter": 1}, "larger shaft"),
        ("hub", {"pressure": 28_999}, "No practical hub"),
        ("hub", {"disc_diameter": 11}, "larger pulley"),
        ("hub", {"pressure": 100, "hub_diameter": 5.75}, "OD of at least 6.27 in"),
        ("king-shaft", {"moment_arm": 0.25}, "farther apart"),
        ("king-shaft", {"hub_centers": 1}, "two hubs run into each other"),
        ("v-groove", {"wall": "3/8"}, "cuts right through"),
        ("v-groove", {"wall": 0.4}, "rim at least 1/2 in thick"),
    ],
)
def test_a_failure_is_an_answer_that_says_what_to_change(name, changes, reason):
    result = example(name, **changes)
    assert not result.ok and reason in result.summary


def sent(result):
    return result.handoffs[0].values


@pytest.mark.parametrize("name, changes", CHANGES)
def test_advice_passes_and_accepting_an_assumption_settles_it(name, changes):
    result = example(name, **changes)
    if result.advice:
        assert example(name, **changes | result.to_dict()["advice"]).ok
    for each in [each for each in result.assumptions if each.taken is not None]:
        accepted = example(name, **changes | {each.key: each.taken})
        assert each.key not in [other.key for other in accepted.assumptions]
        assert accepted.outputs == result.outputs


@pytest.mark.parametrize(
    "name, changes, keys",
    [
        ("tube", {"load": 5000}, ["v_groove"]),  # 4,427 psi, against 3,400 with a groove
        ("end-disc", {"thickness": 1.35}, ["allowed_range"]),
        ("end-disc", {"radial_stress": 30_000}, ["yield_strength"]),
        ("end-disc", {"yield_strength": 20_000}, ["radial_stress"]),
        ("end-disc", {"disc_diameter": 16}, ["plate_theory"]),
        ("end-disc", {"load": 200, "thickness": "1/32"}, ["plate_theory"]),
        ("hub", {"pressure": 5000}, ["weld_stress"]),
        ("king-shaft", {"torque": None, "hub_centers": 10}, ["torque"]),
        ("king-shaft", {"duty_factor": None, "diameter": 4.625}, ["duty_factor"]),
        ("crown", {"gap": None, "taper": "3/16"}, []),
        ("runout", {"limit": 0.05}, ["measure"]),
        ("runout", {"limit": 0.2}, []),
        ("shaft-tolerance", {"measured": 2.184}, ["finish"]),
        ("shaft-tolerance", {"measured": 2.186}, []),
        *((name, {}, []) for name in ("tube", "end-disc", "hub", "king-shaft", "v-groove", "crown", "lagging")),
    ],
)
def test_a_default_is_an_assumption_only_where_it_decides(name, changes, keys):
    result = example(name, **changes)
    assert result.ok and [each.key for each in result.assumptions] == keys


def test_the_thinnest_tube_wall_just_passes():
    least = values(example("tube", load=9000))["min_wall"]
    assert values(example("tube", load=9000, wall=least))["stress"] == approx(10_000)


def test_a_beam_check_does_not_pass_a_very_thin_wall():
    pulley = {"pulley_diameter": 24, "load": 9458, "hub_centers": 32.5}
    thin = example("tube", wall="1/32", **pulley)
    assert not thin.ok and values(thin)["min_wall"] == approx(24 / 150)
    assert thin.summary.endswith("Use a rim at least 3/16 in thick.")
    assert example("tube", wall="3/16", **pulley).verdict == "pass"


def test_a_tube_shorter_than_its_diameter_is_checked_in_shear():
    result = example("tube", pulley_diameter=24, load=500_000, hub_centers=2)
    # Twice the mean shear of half the load, on the wall's area.
    assert result.checks[0].utilisation == approx(500_000 / (3.1416 * 23.75 * 0.25) / 10_000, rel=0.03)


def test_the_least_disc_keeps_its_peak_under_yield():
    least = values(example("end-disc", radial_stress=35_000))["min_thickness"]
    assert values(example("end-disc", radial_stress=35_000, thickness=least))["max_stress"] == approx(36_259, abs=1)
    assert "min_thickness" not in example("end-disc", radial_stress=60_000).outputs


def test_a_failing_disc_hands_on_the_moment_of_the_disc_that_is_advised():
    result = example("end-disc", thickness=0.5)
    assert sent(result)["moment"] >= example("end-disc", **result.advice.inputs).outputs["disc_moment"]


def test_the_least_hub_suits_its_weld_too():
    result = example("hub", weld_stress=9000)
    assert values(result)["min_diameter"] == approx(11.712, abs=0.001)  # 5.7·√(1 + 29,000/9,000)
    assert "at least 11.8 in" in result.summary and example("hub", weld_stress=9000, hub_diameter=11.8).ok


def test_the_units_on_show_do_not_change_the_hub():
    hub = {"bore": "145 mm", "pressure": "100 MPa", "allowed_stress": "200 MPa"}  # 145·√3 is 251.1 mm
    assert [calculate("hub", hub, units).spec["hub_diameter"] for units in ("us", "si")] == ["252 mm", "252"]


def test_king_s_shaft_is_of_the_stock_that_its_sizes_were_given_in():
    pulley = {"load": "42 kN", "torque": "6 kN·m", "moment_arm": "200 mm", "hub_centers": "820 mm"}
    # Deflection needs ∜(16 × 42,000 × 0.2 × 0.82/(200e9 × π × 0.001)), which is just over 115 mm.
    assert [calculate("king-shaft", pulley, units).spec["diameter"] for units in ("us", "si")] == ["125 mm", "125"]


def test_a_hub_that_is_too_narrow_and_too_thin_has_one_remedy_for_both():
    advice = example("hub", hub_diameter=8, assembly_width=2, hub_width=1).to_dict()["advice"]
    assert advice == {"hub_width": "2", "hub_diameter": "9.88"}  # 5.7·√3 is 9.873 in


def test_the_duty_factor_goes_on_to_the_end_disc():
    assert sent(example("king-shaft", load=8000, duty_factor=1.5))["load"] == approx(12_000 * LBF)


@pytest.mark.parametrize("wall, lagging, steel", [(0.5, 0, 0.125), (0.3125, 0.25, 0.1875), (0.25, 0.5, 0.25)])
def test_the_tube_is_sent_only_the_steel_under_the_groove(wall, lagging, steel):
    result = example("v-groove", wall=wall, lagging=lagging)
    assert result.verdict == "pass" and sent(result)["wall"] == approx(steel * INCH)


def test_a_groove_with_no_wall_is_a_plain_answer():
    assert example("v-groove").verdict == "answer"


def test_a_narrow_flat_belt_pulley_is_measured_but_not_classed():
    result = example("crown", face="7/16", gap=0.01)
    assert result.verdict == "answer" and "does not apply" in result.summary
    assert (values(result)["verdict"], values(result)["taper_per_foot"]) == ("not classed", approx(0.12 / 0.21875))


@pytest.mark.parametrize(
    "changes, said",
    [
        ({}, "This is a standard crown: 1/8 in/ft."),  # 0.198 in over 19 in is 0.12505 in/ft
        ({"gap": 0.21}, "This is a standard crown: about 1/8 in/ft."),  # 0.1326
        ({"gap": 0.24}, "This is between a standard and a high crown: 0.152 in/ft."),
        ({"gap": 0}, "This is flat: it has no crown."),
        ({"gap": None, "taper": 0.13}, "This is a standard crown: 0.13 in/ft of crown length."),
        ({"gap": None, "taper": "1/8", "basis": "face"}, "This is a high crown: 1/4 in/ft of crown length."),
    ],
)
def test_a_measured_crown_is_named_by_its_fraction(changes, said):
    assert example("crown", **changes).summary.endswith(said)


def test_a_wall_that_fails_still_gets_the_groove_s_size_but_is_not_told_to_cut_it():
    summary = example("v-groove", wall="3/8").summary
    assert summary.startswith("Do not groove this rim. The guide needs a groove 0.75 in wide and 0.375 in deep.")
    assert "Cut the" not in summary


def test_runout_answers_first_with_the_kind_that_the_limit_is_for():
    assert example("runout", limit=0.2, measure="tir").summary.startswith("Total runout (TIR) is 0.1320 in.")


def test_the_likeliest_cause_is_said_plainly_and_its_output_stays_as_released():
    result = example("failure")
    assert result.summary.startswith("Most likely cause: the belt is too tight.")
    assert values(result)["cause"] == "The take-up was tightened past what grip needs"


@pytest.mark.parametrize(
    "link, fields",
    [
        ("crown?profile=single&face=38&gap=0.5&ordered=standard", ["profile"]),
        ("crown?profile=single&face=38&gap=0.198&ordered=standard", []),
        ("runout?station_1=0 0.01&station_2=0 0.04&limit=0.02", ["", "station_2"]),
        ("v-groove?section=a&wall=3/8", ["wall"]),
        ("hub?bore=5.7&pressure=14500&allowed_stress=29000&disc_diameter=11", ["disc_diameter"]),
    ],
)
def test_the_picture_marks_the_part_that_fails(link, fields):
    page = Tab(f"#/{link}").app.page
    sketch = sketch_of(page.calculator.picture, page.forms.main, page.result)
    assert [shape.field for shape in sketch.shapes if "failing" in shape.style] == fields


def test_a_turndown_needs_steel_to_cut():
    assert "nothing to turn down" in example("shaft-tolerance", turndown="2 3/16").summary


@pytest.mark.parametrize(
    "changes, compound, groove",
    [
        ({}, "SBR", "herringbone"),
        ({"wet": "yes"}, "SBR", "herringbone"),
        ({"wet": "yes", "weather": "yes"}, "SBR", "herringbone"),
        ({"oil": "yes"}, "Nitrile", "herringbone"),
        ({"oil": "yes", "ozone": "yes"}, "Urethane", "herringbone"),
        ({"alkalies": "yes"}, "Neoprene", "herringbone"),
        ({"hottest": 280}, "EPDM", "herringbone"),
        ({"hottest": 240, "oil": "yes", "position": "reversing"}, "Nitrile", "diamond"),
        ({"msha": "yes", "position": "idle"}, "Neoprene", "plain"),
        ({"static": "yes"}, "Neoprene", "herringbone"),
        ({"food": "yes", "fats": "yes", "position": "idle", "wet": "yes"}, "Nitrile (FDA)", "circumferential"),
    ],
)
def test_lagging(changes, compound, groove):
    found = outputs("lagging", **{"position": "drive", "coldest": 40, "hottest": 100} | changes)
    assert (found["compound"], found["groove"]) == (compound, groove)


@pytest.mark.parametrize(
    "changes, words",
    [
        ({"wet": "yes"}, "If the belt slips when wet, use ceramic"),
        ({"slips": "yes"}, "Use ceramic lagging, with the tiles set in SBR"),
        ({"abrasive": "yes", "msha": "yes"}, "Use ceramic lagging, with the tiles set in neoprene"),
        ({"slips": "yes", "oil": "yes"}, "is set in neoprene"),
        ({"slips": "yes", "hottest": 280}, "not listed in a suitable compound"),
    ],
)
def test_ceramic_is_offered_against_slip_and_wear(changes, words):
    result = example("lagging", **{"oil": None} | changes)
    assert result.verdict == "answer" and words in result.summary


def test_the_obsolescent_spiral_gives_way_to_the_angled_wing():
    result = example("pulley-style", smooth="yes")
    assert values(result)["style"] == "angled wing" and any("outdated" in note for note in result.notes)


def test_the_style_hands_on_the_pulley_s_size():
    carried = sent(example("pulley-style", cramped="yes", face=51, diameter=24))
    assert carried == {"face": approx(51 * INCH), "pulley_diameter": approx(24 * INCH)}


def test_a_drive_is_never_a_wing_or_a_static_shaft():
    for duty in ("light", "medium", "heavy", "severe"):
        result = calculate("pulley-style", {"position": "drive", "duty": duty, "spillage": "yes"})
        assert values(result)["style"] == "drum"
        assert not [row for row in result.tables[0].rows if "Poor for drives" in row[2]]


def test_each_cause_of_failure_links_to_a_calculator():
    for symptom, _ in find("failure").by_key["symptom"].choices:
        result = calculate("failure", {"symptom": symptom})
        assert len(result.handoffs) == len(result.tables[0].rows) > 1
        assert {each.calculator for each in result.handoffs} <= {"conveyor", *names()}


@pytest.mark.parametrize(
    "name, changes, keys, figure",
    [
        ("hub", {}, ("min_diameter", "hub_diameter"), "9.88 in"),  # 5.7 × √3 is 9.873
        ("balance", {}, ("per_plane",), "46.2 oz·in"),
        ("crown", {"known": "taper", "gap": None, "taper": "1/8"}, ("gap",), "0.198 in"),  # 19 in at 1/8 in/ft
        ("failure", {}, ("cause",), "belt is too tight"),
    ],
)
def test_an_output_is_shown_as_the_answer_says_it(name, changes, keys, figure):
    result = example(name, **changes)
    assert figure in result.summary and all(result.shown(key).endswith(figure) for key in keys)


def test_king_s_chart_gives_stock_sizes_as_fractions():
    text = Tab("#/king-shaft").text
    assert "This shaft 4 15/16 in" in text and "CEMA stock size 3 15/16 in" in text


def test_a_welded_shaft_is_not_recommended_above_light_duty():
    assert "do not weld in the shaft" in example("pulley-style", fixing="welded").summary.partition(". ")[0]
    assert "Order it with the shaft welded in." in example("pulley-style", fixing="welded", duty="light").summary


def test_a_thin_hub_in_a_small_pulley_is_told_the_size_that_it_needs():
    assert "OD of 9.88 in, which takes a larger pulley" in example("hub", hub_diameter=7, disc_diameter=7.5).summary


def test_a_crown_that_is_not_as_ordered_says_which_way():
    said = "less crown than was ordered. The gap is 0.05 in, and should be 0.198 in."
    assert said in example("crown", gap=0.05, ordered="standard").summary
