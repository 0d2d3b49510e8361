"""What holds for ordinary conveyors, in both unit systems, when only the material, tonnage and profile are given."""

import functools
import math
import random
import statistics

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pulleycalc import calculate, calculators
from pulleycalc.conveyor.result import ConveyorResult
from pulleycalc.quantities.units import FOOT
from tests.validation.loop_solver import Conveyor, Ring, Wheel

CONVEYOR = calculators.find("conveyor")
SEEDS = range(80)
MATERIALS = ["gravel", "coal", "limestone", "iron ore", "wheat", "sand", "clinker", "wood chips", "potash", "cement"]
TENSIONS = ("te", "t1", "t2", "max_tension", "peak_tension", "takeup_tension")
seeded = pytest.mark.parametrize("seed", SEEDS)


def stock(outputs):
    """What comes in sizes, and whether the take-up is a screw."""
    return [outputs[key] for key in ("motor", "belt", "belt_width", "belt_speed")], "takeup_mass" in outputs


def between(rng, low, high):
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def ordinary(seed):
    """10 to 600 m long, with 30 to 2,000 tons an hour. A fifth are level, and a fifth fall by up to 6°."""
    rng, units = random.Random(seed), ("us", "si")[seed % 2]
    length = round(between(rng, 10, 600) / (FOOT if units == "us" else 1))
    slope = math.radians([0, rng.uniform(-6, 0), *[rng.uniform(0, 10)] * 3][seed % 5])
    inputs = {"material": rng.choice(MATERIALS), "capacity": round(between(rng, 30, 2000)), "length": length}
    return inputs | {"lift": round(length * math.sin(slope), 1)}, units


@functools.cache
def designed(seed):
    return calculate("conveyor", *ordinary(seed))


def test_most_are_a_plain_pass():
    results = [designed(seed) for seed in SEEDS]
    assert all(each.ok for each in results)
    assert statistics.mean(each.verdict == "pass" for each in results) >= 0.7
    assert statistics.median(len(each.assumptions) for each in results) == 0


@seeded
def test_with_its_spec_laid_over_it_passes_with_the_same_parts(seed):
    inputs, units = ordinary(seed)
    again = calculate("conveyor", inputs | designed(seed).spec, units)
    assert again.ok and again.parts == designed(seed).parts and not again.choices


@given(seed=st.sampled_from(SEEDS), key=st.sampled_from(["capacity", "length", "lift"]), more=st.floats(1, 1.5))
def test_on_one_belt_more_length_lift_or_load_never_needs_less_power(seed, key, more):
    inputs, units = ordinary(seed)
    inputs |= {name: designed(seed).spec[name] for name in ("belt_width", "belt_speed")} | {"lift": abs(inputs["lift"])}
    before, after = (CONVEYOR.run(inputs | {key: inputs[key] * each}, units, settle=False) for each in (1, more))
    for name in ("motor_power", "motor"):
        assert after.outputs[name] >= before.outputs[name] * (1 - 1e-9)


@seeded
def test_one_percent_more_moves_no_tension_by_five_unless_a_stock_size_steps(seed):
    inputs, units = ordinary(seed)
    before = designed(seed).outputs
    for key in ("capacity", "length", "lift"):
        after = CONVEYOR.run(inputs | {key: inputs[key] * 1.01}, units, settle=False).outputs
        if stock(after) == stock(before):
            assert [after[name] for name in TENSIONS] == pytest.approx([before[name] for name in TENSIONS], rel=0.05)


def test_that_stock_sizes_seldom_step():
    """Or the test above would compare nothing."""
    steps = 0
    for seed in SEEDS:
        inputs, units = ordinary(seed)
        after = CONVEYOR.run(inputs | {"length": inputs["length"] * 1.01}, units, settle=False).outputs
        steps += stock(after) != stock(designed(seed).outputs)
    assert steps <= len(SEEDS) / 10


@pytest.mark.parametrize("seed", SEEDS[:40])
def test_quick_trials_ask_the_same_questions_as_full_ones(seed, monkeypatch):
    quick = designed(seed)
    monkeypatch.setattr(ConveyorResult, "survives", lambda *_: False)
    assert calculate("conveyor", *ordinary(seed)).assumptions == quick.assumptions


def falling(seed):
    """In SI, with every figure that the solver needs, so that it takes only our motor, brake and speed from us."""
    rng = random.Random(seed)
    steepest = rng.choice([0.015, 0.03, 0.06, 0.15])
    lengths = [between(rng, 60, 500) for _ in range(rng.randint(1, 3))]
    sections = [(length, length * steepest * rng.uniform(-1, 0.3)) for length in lengths]
    inputs = {"material": rng.choice(MATERIALS), "capacity": between(rng, 100, 2000), "hold_downs": "yes"}
    inputs |= {"belt_weight": rng.uniform(12, 25), "carrying_idlers": rng.uniform(10, 30), "return_idlers": 6}
    inputs |= {"friction_factor": 0.02, "coefficient": 1.1, "extra_resistance": 0, "drive_inertia": rng.uniform(0, 2e4)}
    for number, (length, lift) in enumerate(sections, 1):
        inputs |= {f"s{number}.length": length, f"s{number}.lift": lift}
    return inputs | ({"brake_force": between(rng, 500, 50_000)} if seed % 3 == 0 else {}), sections


def test_whatever_passes_stops_however_it_is_loaded():
    braked = coasting = refused = 0
    for seed in range(120):
        inputs, sections = falling(seed)
        result = CONVEYOR.run(inputs, "si", settle=False)
        refused += not result.ok
        if not result.ok:
            continue
        speed, brake = result.outputs["belt_speed"], result.outputs.get("brake_force", 0)
        weights = (inputs[key] for key in ("belt_weight", "carrying_idlers", "return_idlers"))
        wheels = [Wheel(0, math.pi, power=1), Wheel(1, math.pi)]
        belt = Conveyor(sections, wheels, 1, False, speed, inputs["capacity"] / 3.6 / speed, *weights, *[0] * 9)
        belt.f, belt.coefficient, belt.drive_mass, belt.brake = 0.02, 1.1, inputs["drive_inertia"], brake
        assert Ring(belt).slowest_stop() >= (0.1 - 1e-9 if brake else 0.02), seed
        assert Ring(belt).slowest_stop(overload=1 / result.outputs["fill"]) >= -1e-9, seed
        braked, coasting = braked + bool(brake), coasting + (not brake)
    assert min(braked, coasting, refused) >= 5
