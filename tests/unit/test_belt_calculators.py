"""The belt’s tensions: each calculator’s rules, beyond its published figures."""

import math

import pytest
from pytest import approx

from pulleycalc import calculate
from pulleycalc.render.route import handoff_route
from tests.cases import VARIED
from tests.support import PUBLISHED_PULL, Tab, example, values

CASES = [(name, inputs) for name, inputs in VARIED if name in ("belt-pull", "drive-tension")]
CEMA = {"method": "cema", "carrying_idlers": None, "return_idlers": None}
DECLINE = {"method": "cema", "capacity": 1000, "belt_speed": 450, "length": 1200, "lift": -200, "belt_weight": 10}
DECLINE |= {"idler_spacing": 4, "ky": 0.018, "extra_resistance": 677}


def assumed(result):
    return [each.key for each in result.assumptions]


def sent(result, label):
    """A hand-off's values, in US units."""
    handoff = next(each for each in result.handoffs if each.label.startswith(label))
    return {
        key: value if isinstance(value, str) else value.dimension.unit("us").from_si(value)
        for key, value in handoff.values.items()
    }


def resultant(t1, t2, wrap):
    return math.sqrt(t1**2 + t2**2 - 2 * t1 * t2 * math.cos(math.radians(wrap)))


@pytest.mark.parametrize(
    "name, changes, reason",
    [
        ("belt-pull", {"motor": 50}, "too small"),
        ("drive-tension", {"t2": 2000}, "will slip"),
    ],
)
def test_a_failure_is_an_answer_that_says_what_to_change(name, changes, reason):
    result = example(name, **changes)
    assert not result.ok and reason in result.summary


def test_k_is_linear_between_wraps_and_the_capstan_s_outside():
    assert values(example("drive-tension", wrap=205))["k"] == approx(0.40)
    assert values(example("drive-tension", wrap=250))["k"] == approx(1 / math.expm1(0.35 * math.radians(250)))
    assert values(example("drive-tension", t2_margin=50))["t1"] == approx(5500 + 1.5 * 2090)


def test_dual_drives():
    even = values(example("drive-tension", secondary_power=50))
    assert (even["t2"], even["t3"], even["t1"]) == approx((2090, 7590, 13_090))
    # With a small secondary the primary would slip: T3 is raised to K·Te.
    small = values(example("drive-tension", secondary_power=5))
    assert (small["t2"], small["t3"], small["t1"]) == approx((2090 - 550, 2090, 7590))


def test_belt_pull_says_when_the_idlers_are_missing():
    assert "idler weights are missing" in example("belt-pull", return_idlers=None).summary


def test_the_next_motor_follows_the_units_unless_told():
    inputs = PUBLISHED_PULL  # 55.3 kW at the belt, 61.4 at the motor
    assert [values(calculate("belt-pull", inputs, units))["motor"] for units in ("us", "si")] == [100, 75]
    assert values(calculate("belt-pull", inputs | {"motors": "nema"}, "si"))["motor"] == approx(74.57, abs=0.01)


@pytest.mark.parametrize("name", ["belt-pull", "drive-tension"])
def test_what_was_only_selected_is_not_checked_against_itself(name):
    assert (example(name).verdict, example(name).checks) == ("answer", [])


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("name, inputs", CASES)
def test_a_failed_check_has_advice_that_passes_as_printed(name, inputs, units):
    read = {field.key: value for field, value in calculate(name, inputs).inputs if field.key in inputs}
    result = calculate(name, read, units)
    if not result.ok and not result.unmet and "lump_size" not in inputs:
        assert calculate(name, read | result.to_dict()["advice"], units).ok


@pytest.mark.parametrize("name, inputs", CASES)
def test_accepting_an_assumption_settles_it_and_changes_no_figure(name, inputs):
    result = calculate(name, inputs)
    for each in result.assumptions:
        if each.taken is not None:
            accepted = calculate(name, inputs | {each.key: each.taken})
            assert each.key not in assumed(accepted)
            if "motor" in result.decided:  # with less in doubt, it may need less margin
                assert accepted.number("motor") <= result.number("motor")
                accepted = calculate(name, inputs | {each.key: each.taken, "motor": result.decided["motor"]})
            assert values(accepted) == approx(values(result))


def test_one_piece_of_advice_mends_the_motor_and_the_tension_that_it_then_needs():
    result = example("belt-pull", motor=50, leaving_tension=2260, full_power="yes")
    # 100 hp at 90 % and 492 ft/min pulls 6,035 lbf, and 0.38 of that is 2,293.
    assert result.advice.text == "Use a 100 hp motor and 2,300 lbf of tension leaving the drive."


@pytest.mark.parametrize(
    "name, changes, keys",
    [
        ("drive-tension", {"takeup": "manual"}, ["t2"]),
        ("drive-tension", {"takeup": "manual", "t2_margin": 0}, []),
        ("drive-tension", {"takeup": "manual", "t2": 5000}, []),
        ("drive-tension", {"secondary_power": 25}, ["secondary_wrap"]),
        ("drive-tension", {"secondary_power": 25, "k": 0.4, "secondary_wrap": 210}, []),
        ("drive-tension", {"pulley_weight": 300}, []),
        ("drive-tension", {"pulley_weight": 3000}, ["incline"]),
        ("belt-pull", {"takeup": "manual"}, ["leaving_tension"]),
        ("belt-pull", {"wrap": None, "surface": None, "takeup": None}, ["takeup", "surface", "wrap"]),
        ("belt-pull", {"wrap": None, "surface": None, "takeup": None, "sag": 0.5}, []),  # sag governs whatever they are
        ("belt-pull", {"wrap": 260, "takeup": None}, ["takeup"]),
        ("belt-pull", {"return_idlers": None}, ["return_idlers"]),
        ("belt-pull", {"motor": 84}, ["friction_factor", "efficiency", "extra_resistance"]),  # it needs 82.4 hp
        ("belt-pull", {**CEMA, "motor": 125, "extra_resistance": 0, "skirt_depth": 3}, ["skirt_length"]),
    ],
)
def test_a_blank_is_an_assumption_only_where_it_matters(name, changes, keys):
    assert assumed(example(name, **changes)) == keys


def test_a_conveyor_under_10_m_is_worked_provisionally():
    short, first_row = (example("belt-pull", length=length, lift=0) for length in ("5 m", "10 m"))
    # C is 8 and 4.5, so the main resistance of 5 m is taken 8 and 9 times.
    assert values(short)["te"] == approx(values(first_row)["te"] * 8 / 9)
    assert short.verdict == "provisional" and "coefficient" in assumed(short)


def test_the_table_s_c_is_doubted_for_a_short_fast_belt():
    # Speeding up 222 kg/s to 5 m/s takes 1,111 N. C of 2.8 allows 1,001 N for that and the pulleys.
    assert "coefficient" in assumed(example("belt-pull", length="30 m", lift=0, belt_speed="5 m/s"))


def test_the_estimate_for_pulleys_and_a_cleaner_never_holds_a_load_back():
    def both(lift):
        given = {"belt_width": 48, "ky": 0.03 if lift == 0 else None}  # or Ky would follow the tension
        return [values(example("belt-pull", **CEMA, **given, lift=lift, extra_resistance=x)) for x in (None, 0)]

    estimated, none = both(0)
    assert estimated["te"] - none["te"] == approx(150 + 100 + 5 * 48)
    estimated, none = both(-100)
    assert estimated["min_te"] == none["min_te"]
    # Lifting takes 597 lbf. At a Ky of 0.016 the idlers and belt hold 1,012, and half of that is less.
    assert [each["holding"] for each in both(10)] == ["backstop", "backstop"]


@pytest.mark.parametrize(
    "name, changes, reason",
    [
        ("belt-pull", {"lift": "80 m"}, "too steep for a smooth belt"),
        ("belt-pull", {"lift": "-80 m"}, "too steep for a smooth belt"),
        ("belt-pull", {"capacity": "400 t/h", "belt_width": "400 mm", "belt_speed": "1.68 m/s"}, "cannot carry"),
        ("belt-pull", {"belt_speed": "2.5 ft/min"}, "No belt can carry"),
        ("drive-tension", {"belt_speed": "100 m/s"}, "Check the unit"),
        ("drive-tension", {"wrap": 340}, "one pulley"),
    ],
)
def test_what_cannot_be_built_is_not_passed(name, changes, reason):
    result = example(name, **changes)
    assert not result.ok and reason in result.summary and not result.handoffs


@pytest.mark.parametrize("name", ["belt-pull", "drive-tension"])
@pytest.mark.parametrize("changes", [{"k": 0.02}, {"friction": 1.2}])
def test_more_grip_than_any_lagging_gives_is_questioned(name, changes):
    assert set(changes) <= set(assumed(example(name, **changes)))


def test_each_shaft_is_sent_its_own_torque():
    result = example("drive-tension", secondary_power=25, pulley_diameter=24, secondary_diameter=20)
    first, second, tail = (sent(result, f"Size the {which}") for which in ("drive", "second drive", "tail"))
    assert [each["torque"] for each in (first, second, tail)] == approx([5500 * 12, 2750 * 10, 0])
    assert [first["rpm"], second["rpm"]] == approx([300 / 2 / math.pi, 360 / 2 / math.pi], rel=1e-3)
    assert not {"rpm", "pulley_diameter"} & tail.keys()


def test_on_a_decline_the_tail_is_sent_the_tight_side():
    assert sent(example("drive-tension", incline=-10), "Size the tail")["t1"] == approx(7590)


def test_the_shaft_is_sent_the_empty_belt_s_load_and_the_loaded_belt_s_torque():
    shaft = sent(calculate("belt-pull", DECLINE | {"pulley_diameter": 30, "leaving_tension": 30_000}), "Size the drive")
    empty = 1200 * (0.00068 * 10 + 2.3 / 4 + (0.018 + 0.015) * 10) + 677  # with class B4 idlers
    load = resultant(30_000 + empty, 30_000, 210)
    assert load <= resultant(shaft["t1"], shaft["t2"], shaft["wrap"]) <= load * 1.001
    assert shaft["torque"] == approx((12_968 - 0.00028755 * 1000 * 450) * 15, rel=0.002)
    assert sent(calculate("belt-pull", DECLINE), "Size the drive")["torque"] > shaft["torque"]


def conveyor_from(result):
    [handoff] = (each for each in result.handoffs if each.calculator == "conveyor")
    return Tab(handoff_route(result, handoff), framed=True).browser.posts[-1][1]


def test_the_conveyor_is_sent_all_that_was_typed():
    typed = {"leaving_tension": 4000, "wrap": 190, "drive_place": 40, "belt_width": 48, "pulley_diameter": 24}
    carried = sent(example("belt-pull", **typed), "Size the pulleys")
    assert [carried[key] for key in ("t2", "p1.wrap", "p1.place", "belt_width", "p1.diameter")] == [*typed.values()]


@pytest.mark.parametrize("takeup", ["automatic", "manual"])
@pytest.mark.parametrize("place", [0, 40, 100])
@pytest.mark.parametrize("lift", [60, 0, -100])
def test_the_conveyor_has_a_pulley_at_the_belt_s_greatest_tension(lift, place, takeup):
    result = example("belt-pull", lift=lift, drive_place=place, takeup=takeup, belt_width=48)
    tightest = max(pulley["t1"]["value"] for pulley in conveyor_from(result)["pulleys"])
    assert tightest >= values(result)["max_tension"] * (1 - 1e-6)
