"""What is chosen, estimated and asked on the belt's side, and the margin that keeps the questions few."""

import itertools

import pytest
from pytest import approx

from pulleycalc import InputError, calculate, catalog
from pulleycalc.calculators import find
from pulleycalc.worksheet.result import as_typed
from tests.support import PUBLISHED_PULL, example, values

GRAVEL = {"material": "gravel", "capacity": 450, "length": 260, "lift": 33}
ORDINARY = [
    {"material": material, "capacity": capacity, "length": length, "lift": round(length * slope)}
    for material, capacity, (length, slope) in itertools.product(
        ("gravel", "coal", "wheat", "iron ore"),
        (80, 300, 900),
        ((60, 0.15), (140, 0), (260, 0.12), (500, 0), (1000, 0.05)),
    )
]
WEIGHTS = {"belt_weight", "carrying_idlers", "return_idlers"}
BELT_ESTIMATES = WEIGHTS | {"friction_factor", "coefficient", "extra_resistance", "efficiency", "trough_angle"}
BELT_CHOICES = WEIGHTS | {"belt_width", "belt_speed", "belt", "motor", "counterweight", "idler_spacing"}
BELT_KINDS = {"belt", "motor", "take-up", "brake", "backstop"}
SAG = {"belt_weight": 8, "measured_sag": 0.6, "sag_span": 10}  # 8 × 10² ÷ (8 × 0.05 ft) = 2,000 lbf
SCREW_DRIVE = {"power": 10, "belt_speed": 300, "wrap": 180, "surface": "lagged", "takeup": "manual"}
SCREW_BELT = {"material": "gravel", "capacity": 150, "length": 80, "lift": 10, "belt_width": 24, "belt_speed": 300}
SCREW_BELT |= {"takeup": "manual"}
SCREWS = [
    ("drive-tension", SCREW_DRIVE, "t2"),
    ("belt-pull", SCREW_BELT, "takeup_tension"),
    ("conveyor", SCREW_BELT, "takeup_tension"),
    ("conveyor", {"power": 10, "belt_speed": 300, "belt_width": 24}, "takeup_tension"),
]


def keys(listed):
    return {each.key for each in listed}


def belt_parts(result):
    return [part for part in result.parts if part.kind in BELT_KINDS]


def quickly(inputs, units="us"):
    return find("conveyor").run(inputs, units, settle=False)


def test_nearly_all_ordinary_conveyors_have_no_question_about_the_belt_s_estimates():
    results = [calculate("conveyor", inputs) for inputs in ORDINARY]
    assert sum(result.ok and not keys(result.assumptions) & BELT_ESTIMATES for result in results) >= 54  # of 60


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("inputs", [*ORDINARY[::4], GRAVEL | {"lift": -45}, GRAVEL | {"layout": "dual"}], ids=str)
def test_the_spec_laid_over_the_inputs_chooses_nothing_and_orders_the_same(inputs, units):
    result = quickly(inputs, units)
    again = quickly(inputs | result.spec, units)
    assert result.ok and again.ok and not keys(again.choices) & BELT_CHOICES
    assert belt_parts(again) == belt_parts(result) != []


@pytest.mark.parametrize(
    "inputs", [*ORDINARY[2::3], {"material": "kaolin", "capacity": 397, "length": 2877, "lift": 366.6}], ids=str
)
def test_what_was_chosen_passes_when_it_is_typed_back_as_it_is_shown(inputs):
    chosen = {each.key: each.text for each in quickly(inputs).choices if each.key in BELT_CHOICES}
    assert quickly(inputs | chosen).belt_ok


@pytest.mark.parametrize("inputs", ORDINARY[::5], ids=str)
def test_the_motor_has_at_most_one_size_in_hand(inputs):
    result = quickly(inputs | {"stock": "inch"})
    enough = [row["power"] for row in catalog.rows("motors-nema") if row["power"] >= result.number("motor_power")]
    assert result.number("motor") in enough[:2]


@pytest.mark.parametrize("adverse", [{"efficiency": 85}, {"efficiency": 95}, {"friction_factor": 0.025}])
def test_what_was_selected_survives_each_adverse_value(adverse):
    assert quickly(GRAVEL | quickly(GRAVEL).spec | adverse).belt_ok


def test_a_good_drive_slips_on_a_counterweight_with_no_margin():
    bare = GRAVEL | {"surface": "bare"}  # so that grip governs, and not sag
    least = quickly(bare | {"t2_margin": 0})
    tight = bare | least.spec | {"counterweight": values(least)["takeup_mass"] * 1.005}
    [question] = (each for each in calculate("conveyor", tight).assumptions if each.key == "efficiency")
    assert "At 95 %, the belt slips" in question.text


def test_a_new_belt_s_weights_are_chosen_and_an_old_one_s_are_one_estimate():
    new, old = (calculate("conveyor", GRAVEL | given) for given in ({}, {"motor": 40}))
    assert keys(new.choices) >= WEIGHTS and not keys(new.estimated) & WEIGHTS
    assert not keys(old.choices) & WEIGHTS and keys(old.estimated) & WEIGHTS == {"belt_weight"}


def test_the_parts_list_has_what_holds_the_belt():
    kinds = [{part.kind for part in belt_parts(quickly(GRAVEL | {"lift": lift}))} for lift in (0, 45, -45)]
    usual = {"belt", "motor", "take-up"}
    assert kinds == [usual, usual | {"backstop"}, usual | {"brake"}]


def test_a_conveyor_that_fails_orders_its_replacement():
    result = calculate("conveyor", GRAVEL | {"motor": 5})
    assert not result.ok and calculate("conveyor", GRAVEL | result.spec).ok
    assert any(part.description.startswith(f"{result.spec['motor']} hp motor") for part in result.parts)


@pytest.mark.parametrize("name, inputs, output", SCREWS)
def test_a_screw_s_tension_is_the_first_question_and_its_sag_answers_it(name, inputs, output):
    asked = calculate(name, inputs)
    first = asked.assumptions[0]
    assert "screw" in first.text and "sag" in first.text and first.key not in asked.spec
    measured = calculate(name, inputs | SAG)
    assert values(measured)[output] == approx(2000) and first.key not in keys(measured.assumptions)


@pytest.mark.parametrize("name, inputs, _", SCREWS)
def test_too_much_sag_fails_and_the_advice_is_a_sag(name, inputs, _):
    slack = inputs | SAG | {"measured_sag": 6}
    result = calculate(name, slack)
    advice = result.to_dict()["advice"]
    assert not result.ok and result.advice.inputs["measured_sag"] < 6 * 0.0254
    assert calculate(name, slack | advice).ok


@pytest.mark.parametrize("name, inputs, _", SCREWS)
@pytest.mark.parametrize(
    "changes, key",
    [({"sag_span": None}, "sag_span"), ({"measured_sag": 13}, "measured_sag"), ({"t2_margin": 10}, "t2_margin")],
)
def test_a_sag_that_cannot_be_used_is_refused(name, inputs, _, changes, key):
    with pytest.raises(InputError) as caught:
        calculate(name, inputs | SAG | changes)
    assert list(caught.value.problems) == [key]


@pytest.mark.parametrize(
    "name, inputs",
    [
        (name, inputs | changes)
        for name, inputs, _ in SCREWS
        for changes in ({}, {"t2_margin": 10}, SAG, {"takeup": "automatic", "t2_margin": 0})
    ]
    + [
        ("belt-pull", SCREW_BELT | {"takeup": None, "t2_margin": 10, "motor": 5}),
        ("belt-pull", SCREW_BELT | {"method": "cema", "lift": -15, "skirt_depth": 2, "leaving_tension": 900}),
        ("conveyor", GRAVEL | {"counterweight": 3500, "motor": 30}),
        ("conveyor", SCREW_BELT | {"capacity": None, "power": 5}),
    ],
    ids=str,
)
def test_taking_a_guess_never_breaks_the_form(name, inputs):
    result = calculate(name, inputs)
    guesses = [(each.key, each.taken) for each in result.assumptions]
    guesses += [(each.key, each.usual) for each in result.estimates]
    for key, taken in guesses:
        if key == "measured_sag":  # it was typed, so there is nothing to take
            continue
        accepted = find(name).run(inputs | {key: as_typed(taken, "us")}, "us", settle=False)
        assert accepted.ok == result.ok, key


def test_belt_pull_does_not_miss_the_idlers_that_it_uses():
    marked = calculate("belt-pull", PUBLISHED_PULL | {"example": "carrying_idlers return_idlers"})
    estimated = example("belt-pull", belt_width=48, carrying_idlers=None, return_idlers=None)
    assert "missing" not in marked.summary + estimated.summary
