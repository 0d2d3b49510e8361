"""Published cases of resistance, tension and motion. Most use g = 9.81, so our forces are 0.03 % lower."""

import math

import pytest
from pytest import approx

from pulleycalc import calculate
from pulleycalc.belt import loop
from pulleycalc.belt.pulls import LoadCase, find_pull
from pulleycalc.methods import drive, motion, resistance, secondary
from pulleycalc.worksheet.working import Scratch
from tests.support import outputs

G = 9.81
GRAVITIES = 5e-4  # that, and the last printed digit


def published(value):
    return approx(value, rel=GRAVITIES)


# ISO 5048, itemized: the tests of the conveyance library.
FEED = 2300 / 3.6
ITEMIZED = {
    "capacity": 2300,
    "belt_speed": 4.8,
    "length": 143,
    "lift": 0,
    "belt_weight": 16.44,
    "carrying_idlers": 15.5 / 1.2,
    "return_idlers": 13.2 / 3,
    "idler_spacing": 1.2,
    "coefficient": 1,
    "sag": 1,
    "efficiency": 95 * 0.97,
}
SKIRTS_BEYOND_THE_FEED = 1221.34  # we have no formula for these: they are entered


def pulley_resistance(arriving, leaving, diameter, bore, mass):
    wrap = secondary.wrap_resistance(1.2, (arriving + leaving) / 2, 0.0125, diameter)
    return wrap + secondary.bearing_resistance(bore, diameter, math.hypot(arriving + leaving, mass * G))


def test_iso_resistances_item_by_item():
    assert outputs("belt-pull", "si", **ITEMIZED)["te"] == published(5142.73)
    assert secondary.feed_inertia(FEED, 4.8) == approx(3066.7, abs=0.05)
    assert secondary.feed_skirts(FEED, 850, 0.75) == approx(2390.38, abs=0.005)
    assert secondary.scraper(4 * 1.2 * 0.008, 30e3) == approx(691.2)
    assert pulley_resistance(35_237, 22_005, 0.6, 0.14, 1050) == approx(153, abs=0.5)
    assert pulley_resistance(22_005, 22_005, 0.5, 0.12, 800) == approx(141, abs=0.5)


def test_iso_itemized_pull_sag_and_motor():
    extra = 3066.7 + 2390.38 + SKIRTS_BEYOND_THE_FEED + 691.2
    first = outputs("belt-pull", "si", **ITEMIZED, extra_resistance=extra + 2 * 360)
    assert (first["te"], first["tail_tension"]) == published((13_232.32, 22_005.08))
    found = outputs("belt-pull", "si", **ITEMIZED, extra_resistance=extra + 153 + 141)
    assert (found["te"], found["motor_power"]) == published((12_806, 66.71))
    assert resistance.sag_tension(resistance.sag_factor(0.02, "iso"), 3, 16.44, 0, G) == approx(3024, abs=0.5)


def test_the_length_coefficient_alone_does_not_pass_a_motor_too_small_for_that_feed():
    result = calculate("belt-pull", ITEMIZED | {"coefficient": None, "motor": 55}, "si")
    assert not result.ok or "coefficient" in [each.key for each in result.assumptions]


# Teaching examples of the Universidad de Salamanca. They give the two sides' idlers as one figure.
def test_salamanca_short_conveyor():
    inputs = {"unit_load": 30, "belt_speed": 1.5, "length": 50, "lift": 4, "friction_factor": 0.025, "coefficient": 1}
    inputs |= {"belt_weight": 10, "carrying_idlers": 12, "return_idlers": 0}
    assert resistance.iso_main(0.025, 50, G, 12, 0, 10, 30, resistance.slope(4, 50)) == approx(758.31, abs=0.1)
    feed = resistance.cema_acceleration(30 * 1.5, 1.5, 0.5)
    assert outputs("belt-pull", "si", **inputs, extra_resistance=feed + 25 + 50)["te"] == published(2055.51)


def test_salamanca_long_conveyor():
    inputs = {"unit_load": 25, "belt_speed": 1, "length": 200, "lift": 10, "coefficient": 1.45, "extra_resistance": 40}
    inputs |= {"belt_weight": 8, "carrying_idlers": 10, "return_idlers": 0, "idler_spacing": 1.2, "sag": 1}
    found = outputs("belt-pull", "si", **inputs, friction=0.3, wrap=180)
    assert (found["te"], found["t2_slip"]) == published((5391.38, 3442))
    # The notes multiply the sag tension by cos δ. We do not, which errs high.
    assert found["tail_tension"] * math.cos(math.asin(10 / 200)) == published(4849.88)


def test_salamanca_strand_by_strand():
    """It multiplies each strand's friction by C = 1.7, which for us is f = 0.034 with C = 1."""
    inputs = {"capacity": 500, "belt_speed": 2, "length": 120, "lift": "8°", "belt_weight": 9.52, "idler_spacing": 1.2}
    inputs |= {"carrying_idlers": 14.72 / 1.2, "return_idlers": 14.72 / 3, "friction": 0.35, "wrap": 210}
    found = outputs("belt-pull", "si", **inputs, friction_factor=0.034, coefficient=1)
    assert found["tail_tension"] - found["t2"] == approx(-986, abs=1)
    assert found["t1"] - found["tail_tension"] == published(16_558)
    assert [found[key] for key in ("te", "t2_slip", "t2_sag", "t1")] == published([15_572, 5974, 6796, 22_368])
    # With C, we put all of the secondary resistance on the carrying side: the same pull, and a tighter belt.
    ours = outputs("belt-pull", "si", **inputs, coefficient=1.7)
    assert ours["te"] == published(15_572) and 22_368 < ours["t1"] < 1.02 * 22_368


# Helix DeltaT's demonstration reports 12 and 22. They give no moving mass, so it is taken from the coasting time.
@pytest.mark.parametrize(
    "speed, te, coasting, power, efficiency, factor, starting",
    [(7.5, 506_640, 67.65, 4250e3, 0.94, 1.1, 432.26), (5.2, 297_710, 14.69, 2250e3, 0.95, 1.5, 13.71)],
)
def test_helix_starting_time(speed, te, coasting, power, efficiency, factor, starting):
    mass = coasting / motion.stopping_time(1, speed, te)
    effort = factor * drive.effective_tension(power, efficiency, speed)
    assert motion.starting_time(mass, speed, effort, te) == approx(starting, abs=0.015)


@pytest.mark.parametrize(
    "capacity, speed, belt, spacing, sag, least", [(2500, 7.5, 30, 5, 2, 37_570), (1000, 5.2, 39.62, 1.2, 1.5, 9120)]
)
def test_helix_sag_tension(capacity, speed, belt, spacing, sag, least):
    inputs = {"capacity": capacity, "belt_speed": speed, "belt_weight": belt, "idler_spacing": spacing, "sag": sag}
    assert outputs("belt-pull", "si", **inputs, length=100, lift=0)["tail_tension"] == approx(least, abs=5)


@pytest.mark.parametrize("mass, tension", [(13_000, 63_740), (17_000, 83_360)])
def test_helix_counterweight(mass, tension):
    inputs = {"layout": "gravity", "capacity": 1000, "belt_speed": 5, "belt_width": 1200, "length": 500, "lift": 0}
    assert outputs("conveyor", "si", **inputs, counterweight=mass)["takeup_tension"] == approx(tension, abs=5)
    assert outputs("conveyor", "si", **inputs, takeup_tension=tension)["takeup_mass"] == approx(mass, abs=1)


@pytest.mark.parametrize("units, load, belt, te", [("us", 15, 0.26, 7.01), ("si", 6, 0.102, 54.98 / 2)])
def test_fenner_drives_slider_bed(units, load, belt, te):
    """Its 2017–18 catalog, p. 33. Our rule is Van der Graaf's, which adds a tenth for the pulleys."""
    inputs = {"unit_load": load / 10, "belt_weight": belt / 10, "length": 10, "lift": 0, "belt_speed": "0.5 m/s"}
    assert te < outputs("belt-pull", units, **inputs, bed="slider", bed_friction=0.45)["te"] < 1.1 * te


def test_fyh_ball_bearing_units():
    """Catalog 3300, §5.5. Both figures are read from a nomogram."""
    life = outputs("bearing-life", "si", kind="ball", rating="26.7 kN", load="2.72 kN", rpm=1000)["life"]
    needed = outputs("bearing-life", "si", kind="ball", load="5 kN", rpm=1500, target_life=5000)["rating_needed"]
    assert (life, needed) == approx((15_800, 38_600), rel=0.01)


# Three sections. No published table was found, so this one was worked separately, from the formula for one section.
HILL = {
    "layout": "gravity",
    "belt_width": 1200,
    "belt_speed": 3,
    "capacity": 1080,
    **{"s1.length": 200, "s1.lift": 0, "s2.length": 300, "s2.lift": 30, "s3.length": 200, "s3.lift": -20},
    "belt_weight": 15,
    "carrying_idlers": 15,
    "return_idlers": 5,
    "coefficient": 1,
    "drive_inertia": 5000,
    "takeup_tension": 20_000,
}
STARTING_AT_1_3_TE = {"motor": 30_347 * 3 / 1000, "efficiency": 100, "start_factor": 1.3}


def tensions_from_the_drive(model, name):
    """At the end of each section, along the return side and then the carrying side."""
    case = next(case for case in model.tensions.cases if case.name == name)
    at = dict(zip(model.tensions.path.distances[::-1], case.tensions[::-1], strict=True))
    return [at[distance] for distance in (900, 1200, 1400, 200, 500, 700)]


@pytest.mark.parametrize(
    "name, tensions",
    [
        ("empty", [23_725, 20_483, 21_268, 22_445, 28_621, 26_852]),
        ("loaded", [23_725, 20_483, 21_268, 26_369, 67_831, 50_347]),
        ("inclines loaded", [23_725, 20_483, 21_268, 26_369, 67_831, 66_063]),
        ("declines loaded", [23_412, 19_701, 20_172, 20_878, 26_350, 6834]),
        ("starting, loaded", [24_056, 21_311, 22_427, 29_680, 74_370, 59_037]),
    ],
)
def test_three_sections(name, tensions):
    model = calculate("conveyor", HILL | STARTING_AT_1_3_TE, "si").design.belt
    assert tensions_from_the_drive(model, name) == approx(tensions, rel=GRAVITIES, abs=5)


def test_three_sections_coasting():
    """This conveyor needs a brake, so a free coast is not one of its cases."""
    design = calculate("conveyor", HILL, "si").design
    run, path, stations = design.belt.run, design.belt.tensions.path, design.belt.tensions.stations
    pull = find_pull(run, LoadCase("loaded", (True,) * 3), Scratch())
    mass = loop.moving_mass(run, pull)
    slowing = motion.acceleration(0, pull.te, mass + 5000)
    walked = loop.Walk(run, path, stations, pull).tensions(pull.te + slowing * mass, slowing)
    held = 20_000 - walked[path.arrivals[0] + 1]
    assert [tension + held for tension in walked[:4]] == approx([17_406, 15_334, 46_037, 21_379], rel=GRAVITIES, abs=5)


def test_three_sections_pull_times_and_backstop():
    found = outputs("conveyor", "si", **HILL, **STARTING_AT_1_3_TE)
    assert (found["te"], found["backstop_force"]) == published((46_063, 23_076))
    # The decline's load runs away with 13,166 N. The whole belt and that load are 55 t, and the drive is 5 t more.
    assert 1.5 * 13_166 > 13_166 + 0.1 * 60_000 and found["brake_force"] == 19_800
    assert (found["start_time"], found["coast_time"]) == approx((36.2, 10.9), abs=0.06)
    assert found["holding"] == "brake and backstop"


def test_three_sections_curves():
    """No worked example was found. These are DTII(A)'s rules: 1.5·T/(qB·g) and 42·B·sin λ."""
    design = calculate("conveyor", HILL | STARTING_AT_1_3_TE, "si").design
    concave, convex = (radius for _, radius in design.curves.table.rows[:2])
    assert concave >= 1.5 * 29_680 / (15 * G)
    assert convex == approx(42 * 1.2 * math.sin(math.radians(35)), rel=0.01)
