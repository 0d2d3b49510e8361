"""The drive train: what it selects, what it advises, and that what is ordered is what was checked."""

import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from pulleycalc import InputError, calculate
from pulleycalc.drawings.drive_train import DriveSizes, drive_figure
from pulleycalc.quantities.units import HP, INCH
from pulleycalc.worksheet.figure import WIDTH
from pulleycalc.worksheet.handoffs import link_values
from tests.support import Tab, values

NEW = {"power": 20, "motor_rpm": 1750, "pulley_diameter": 18, "belt_speed": 300}
# It runs at 52.5 rpm, which is 247.4 ft/min.
OLD = {"motor_rpm": 1750, "driver_sheave": 6, "driven_sheave": 8, "reducer_ratio": 25, "pulley_diameter": 18}
BELTED = OLD | {"power": 10, "v_belt": "B60", "belts": 3}
CHAIN = {"power": 5, "motor_rpm": 1750, "pulley_diameter": 12, "belt_speed": 100, "drive": "chain"}
KINDS = ("shaft-mount", "chain", "direct")


def run(base, **changes):
    return calculate("drive-train", base | changes)


def asked(result):
    return [each.key for each in result.assumptions]


def failed(result):
    return {check.id for check in result.checks if not check.ok}


def advice(result):
    return result.to_dict()["advice"]


def kinds(result):
    return [str(part.kind) for part in result.parts]


def follow(result, calculator, **more):
    handoff = next(each for each in result.handoffs if each.calculator == calculator)
    return calculate(calculator, link_values(result, handoff) | more)


@st.composite
def jobs(draw):
    """New drives in round figures of either system, each with its unit."""
    if draw(st.booleans()):
        sizes = ("hp", (1, 3, 7.5, 20, 50, 125)), ("in", (8, 12, 18, 24, 36)), ("ft/min", (60, 150, 300, 450, 700))
        shaft = "2.9375 in"
    else:
        sizes = ("kW", (0.75, 4, 11, 30, 90)), ("mm", (200, 315, 500, 800)), ("m/s", (0.3, 0.8, 1.6, 2.5, 3.5))
        shaft = "80 mm"
    figures = (f"{draw(st.sampled_from(options))} {unit}" for unit, options in sizes)
    return dict(zip(("power", "pulley_diameter", "belt_speed"), figures, strict=True)) | {
        "shaft": draw(st.sampled_from((None, shaft))),
        "motor_rpm": draw(st.sampled_from((None, 1160, 1475, 1750))),
        "shock": draw(st.sampled_from((None, "moderate", "heavy"))),
        "backstop": draw(st.sampled_from((None, "yes"))),
    }


def assert_holds(inputs, units):
    first = calculate("drive-train", inputs, units)
    if first.spec:
        again = calculate("drive-train", inputs | first.spec, units)
        assert again.ok and not again.choices and again.parts == first.parts
    return first


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("kind", [None, *KINDS])
@given(job=jobs())
def test_its_specification_chooses_nothing_and_gives_the_same_parts(kind, units, job):
    result = assert_holds(job | {"drive": kind}, units)
    # A shaft that is too thin for the torque is a second fault, and advice mends only one.
    assert result.parts or assert_holds(job | {"drive": kind, "shaft": None}, units).parts


@given(
    belts=st.sampled_from([{}, {"v_belt": "B"}, {"v_belt": "B60"}, BELTED, {"driver_sheave": "3B60", "v_belt": "B60"}]),
    speed=st.integers(100, 700),
    load=st.sampled_from([None, 60, 95]),
)
def test_a_change_of_speed_holds_too(belts, speed, load):
    inputs = OLD | {"power": 10, "belt_speed": speed, "motor_load": load} | belts
    if spec := assert_holds(inputs, "us").spec:
        assert values(run(inputs | spec))["belt_speed"] == approx(speed, rel=0.0301)


@given(job=jobs(), kind=st.sampled_from(KINDS))
def test_switching_the_display_changes_no_part(job, kind):
    us, si = (calculate("drive-train", job | {"drive": kind}, units) for units in ("us", "si"))
    assert us.parts == si.parts and us.verdict == si.verdict


@given(job=jobs(), kind=st.sampled_from(KINDS), times=st.floats(1, 3))
def test_more_power_never_gives_less_torque_or_a_smaller_size(job, kind, times):
    job |= {"drive": kind, "stock": "inch"}
    power, unit = job["power"].split()
    less, more = values(run(job)), values(run(job, power=f"{float(power) * times} {unit}"))
    for key in {"reducer_torque", "reducer_size"} & less.keys() & more.keys():
        assert float(more[key]) >= float(less[key]) * (1 - 1e-9)


def test_an_ordinary_drive_passes_with_no_question_and_tells_its_real_speed():
    result = run(NEW, motor_rpm=None, shaft="2 15/16")
    found = values(result)
    assert result.verdict == "pass" and kinds(result) == ["reducer", "sheave", "sheave", "v-belt"]
    assert {each.key for each in result.estimates} == {"shock", "hours"}
    assert ("motor_rpm", "1,750 rpm") in [(each.key, each.text) for each in result.choices]
    assert f"will run at {found['actual_belt_speed']:.0f} ft/min" in result.summary and "deflect" in result.summary
    reducer = result.parts[0].description
    torque = float(reducer.partition("at least ")[2].split()[0].replace(",", ""))
    slower = min(found["actual_pulley_rpm"], found["pulley_rpm"])
    assert 0 <= torque - 1.4 * 63_025 * 20 / slower < 100 and "size 215 or larger" in reducer


@pytest.mark.parametrize(
    "changes, key",
    [
        ({"shock": "heavy"}, "confirmed"),
        ({"shaft": 7}, "confirmed"),
        ({"reducer_ratio": 40}, "confirmed"),  # the belts would turn its input at 2,546 rpm
        ({"rated_torque": 30_000}, "shock"),
    ],
)
def test_what_we_cannot_judge_is_a_question(changes, key):
    result = run(NEW | changes)
    assert result.verdict == "provisional" and asked(result) == [key]
    assert run(NEW | changes, **{key: {"confirmed": "yes", "shock": "uniform"}[key]}).verdict == "pass"


@pytest.mark.parametrize(
    "inputs, check, key",
    [
        (NEW | {"rated_torque": 20_000}, "reducer-torque", "rated_torque"),
        (NEW | {"backstop_rating": 30_000}, "backstop-stall", "backstop_rating"),
        (NEW | {"backstop_rating": 40_000, "backstop_force": 4000}, "backstop-runback", "backstop_rating"),
        (BELTED | {"min_reducer_sheave": 9}, "reducer-sheave", "driven_sheave"),
        (BELTED | {"belts": 1}, "belt-power", "belts"),
        (BELTED | {"center_distance": 30}, "centers", "v_belt"),
        (BELTED | {"motor_load": 120}, "motor-load", "power"),
        (CHAIN | {"chain": "60"}, "chain-power", "chain"),
        (CHAIN | {"center_distance": 5}, "centers", "center_distance"),
    ],
)
def test_each_failure_has_advice_that_works(inputs, check, key):
    result = assert_holds(inputs, "us")
    assert failed(result) == {check} and key in advice(result)


def test_belts_that_are_not_known_are_not_invented():
    for section in (None, "B"):
        result = run(OLD, power=10, v_belt=section)
        assert result.unchecked == "V-belts not checked" and "v-belt" not in kinds(result) and not result.choices
        assert values(follow(result, "belt-length", center_distance=20, section="B"))["driven_rpm"] == approx(1312.5)
    assert failed(run(OLD, power=40, driver_sheave=3)) == {"motor-sheave"}
    sprockets = run(CHAIN, reducer_ratio=28, driver_teeth=21, driven_teeth=41)
    assert sprockets.unchecked == "Chain not checked" and "chain" not in kinds(sprockets)


def test_the_motors_speed_is_a_question_for_a_drive_that_exists():
    assert asked(run(OLD, motor_rpm=None)) == ["motor_rpm"] and not asked(run(OLD))


def test_a_faster_belt_changes_the_motor_sheave_and_asks_about_the_motor():
    """6 × 300/247.4 = 7.28 in. The stock 7.4 gives 23 % more speed, and takes 2.2 in more belt."""
    assert advice(run(OLD, belt_speed=300))["driver_sheave"] == "7.3"
    result = run(BELTED, belt_speed=300)
    assert result.summary.startswith("The conveyor runs at 247 ft/min.") and failed(result) == {"drive-speed"}
    assert advice(result) == {"driver_sheave": "7.4", "old_pulley_rpm": "52.5"}
    for words in ("same B60 belts fit", "1 1/16 in closer", "23 % more power", "would need 12.3 hp"):
        assert words in result.summary
    after = BELTED | {"belt_speed": 300} | advice(result)
    assert asked(run(after)) == ["motor_load"] and run(after, motor_load=80).verdict == "pass"
    assert failed(run(after, motor_load=82)) == {"motor-load"}


def test_a_motor_that_would_be_overloaded_is_changed_or_named():
    assert advice(run(BELTED, belt_speed=300, motor_load=90))["power"] == "15"
    result = run(OLD, belt_speed=300, motor_load=95)  # 95 % × 300/247.4 = 115 %
    assert not result.advice and result.summary.endswith("it needs a motor with 15 % more power.")


def test_a_slower_belt_asks_about_the_reducer():
    result = run(BELTED, belt_speed=180)  # 8 × 247.4/180 = 11 in
    assert advice(result)["driven_sheave"] == "11" and advice(result)["v_belt"] != "B60"
    assert "38 % more torque" in result.summary and asked(result.replacement) == ["rated_torque"]
    assert "rated_torque" in advice(run(BELTED, belt_speed=180, rated_torque=18_000))  # it needs 23,100


def test_a_chain_or_a_coupled_unit_changes_its_own_part():
    chain = CHAIN | {"reducer_ratio": 28, "driver_teeth": 21, "driven_teeth": 41, "chain": "100"}
    assert advice(run(chain, belt_speed=130))["driver_teeth"] == "27"
    assert advice(run(NEW, drive="direct", reducer_ratio=25, belt_speed=400))["reducer_ratio"] == "20"


def test_a_sheaves_number_gives_its_diameter_section_and_grooves():
    by_number = OLD | {"power": 10, "driver_sheave": "3B60", "driven_sheave": "3b80 sk", "v_belt": "B60"}
    assert run(by_number).parts == run(BELTED).parts
    assert run(by_number, belt_speed=200).parts[-1].quantity == 3
    assert values(run(by_number, v_belt="A60"))["belt_ratio"] == approx(7.6 / 5.6)


def test_the_manufacturers_rating_counts_the_belts():
    assert run(NEW, belt_rating=7).parts[-1].quantity == 4  # 26 hp of design power


@pytest.mark.parametrize(
    "inputs, key",
    [
        ({"power": 5}, "belt_speed"),
        (NEW | {"pulley_diameter": None}, "pulley_diameter"),
        (NEW | {"pulley_rpm": 60}, "pulley_rpm"),
        (NEW | {"driver_sheave": 6, "driver_teeth": 20}, "drive"),
        (NEW | {"power": None, "backstop": "yes"}, "power"),
        ({"power": 5, "pulley_rpm": 60, "backstop_force": 500}, "pulley_diameter"),
        (OLD | {"driven_sheave": None}, "driven_sheave"),
        (OLD | {"v_belt": "B30"}, "v_belt"),
        (OLD | {"v_belt": "fan"}, "v_belt"),
        (BELTED | {"driver_sheave": "2B60"}, "belts"),
        (BELTED | {"driver_sheave": "3-5V590"}, "driver_sheave"),
    ],
)
def test_bad_input_names_its_field(inputs, key):
    with pytest.raises(InputError) as caught:
        run(inputs)
    assert list(caught.value.problems) == [key]


def test_cautions():
    assert any("5:1" in text for text in run(NEW, belt_speed=1200, backstop="yes").cautions)
    assert any("does not use the V-belt" in text for text in run(CHAIN, v_belt="B60").cautions)
    assert any("calls for class II" in text for text in run(NEW, reducer_class="I").cautions)
    assert any("no backstop" in text for text in run(NEW, backstop="no", backstop_force=500).cautions)


def test_the_backstop_agrees_with_the_belts_own():
    incline = {"capacity": 500, "length": 300, "lift": 60, "belt_width": 36, "belt_speed": 300, "density": 100}
    pull = values(calculate("belt-pull", incline | {"pulley_diameter": 18, "motor": 50}))
    ours = values(run(NEW, power=50, backstop_force=pull["backstop_force"]))["backstop_torque"]
    assert 0 <= pull["backstop_rating"] - ours < 100


def test_what_it_hands_on_gives_the_same_figures_there():
    chain = run(CHAIN, shaft="2 7/16")
    assert values(follow(chain, "overhung"))["overhung_load"] == approx(values(chain)["chain_pull"], rel=1e-3)
    mounted = run(NEW, shaft="2 15/16")
    assert values(follow(mounted, "belt-length"))["center_distance"] == approx(values(mounted)["center_distance"])
    for result in (mounted, run(BELTED, driver_sheave=8, driven_sheave=7.4)):
        there = follow(result, "belt-length")
        ours, theirs = ({check.id: check.utilisation for check in each.checks} for each in (result, there))
        assert there.ok and theirs["belt-power"] == approx(ours["belt-power"])
    sent = link_values(mounted, mounted.handoffs[-1])
    torque = 63_025 * 20 / values(mounted)["actual_pulley_rpm"]
    assert float(sent["overhung_load"]) == approx(torque / (4.5 * 2.9375), rel=2e-3)
    assert float(sent["reducer_weight"]) == approx(764, rel=2e-3) and "reducer_weight" in sent["estimate"]


def test_the_sheaves_are_on_the_form_before_a_type_is_chosen():
    assert 'id="in-driver_sheave"' in Tab("#/drive-train").browser.html


@pytest.mark.parametrize("kind", KINDS)
def test_the_drawing_is_to_scale_and_on_its_sheet(kind):
    sizes = DriveSizes(kind, 20 * HP, 3 * INCH, 18 * INCH, 6 * INCH, 12 * INCH, 30 * INCH)
    figure = drive_figure(sizes, motor="Motor", reducer="Reducer", pulley="Pulley", driver="6", driven="12", loop="B")
    assert {"Motor", "Reducer", "Pulley"} <= {shape.text for shape in figure.shapes}
    points = itertools.chain.from_iterable(shape.points for shape in figure.shapes)
    assert all(0 <= x <= WIDTH and 0 <= y <= figure.height for x, y in points)
    if kind != "direct":
        wheels = (shape for shape in figure.shapes if shape.kind == "circle" and shape.style == "body")
        driver, driven, pulley = sorted(wheels, key=lambda shape: shape.size)
        span = driven.points[0][0] - driver.points[0][0]
        assert (driven.size, pulley.size, span) == approx((2 * driver.size, 3 * driver.size, 10 * driver.size))
