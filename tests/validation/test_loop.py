"""Seeded random conveyors, against the independent solver in `loop_solver.py`."""

import functools
import math
import random

import numpy as np
import pytest
from pytest import approx

from pulleycalc import calculate
from tests.validation.loop_solver import LOW_FRICTION, Conveyor, G, Ring, Wheel

SEEDS = range(96)
LAYOUTS = ("head", "tail", "return", "tandem", "head and tail", "head and return")
TRANSIENT = ("starting", "stopping")
NEWTON = 1e-3  # rounding, in tensions of up to a meganewton
# The loadings with the greatest and least pull need not give every point its greatest tension.
PATCHY = 1.06


def random_pulleys(rng, layout):
    """Each one's role and place, in the belt's order."""
    somewhere = round(rng.uniform(0.05, 0.95), 3)
    first = ("drive" if layout.startswith("head") else "head", 0.0)
    last = ("drive" if layout.endswith("tail") else "tail", 1.0)
    between = [("drive", somewhere)] * {"return": 1, "head and return": 1, "tandem": 2}.get(layout, 0)
    between += [(role, rng.choice([0.0, 1.0, somewhere, round(rng.random(), 3)])) for role in ("take-up", "bend")]
    rng.shuffle(between)
    return [first, *sorted(between, key=lambda pulley: pulley[1]), last]


def random_conveyor(seed):
    """The solver's conveyor, still without its motors, and the same one as inputs."""
    rng = random.Random(seed)
    screw, mu = seed // len(LAYOUTS) % 2 == 1, rng.uniform(0.25, 0.4)
    steepest = rng.choice([0.04, 0.12, 0.25])
    lengths = [rng.uniform(10, 150) for _ in range(rng.randint(1, 8))]
    sections = [(length, length * steepest * rng.choice([0, *[rng.uniform(-1, 1)] * 5])) for length in lengths]
    pulleys = random_pulleys(rng, LAYOUTS[seed % len(LAYOUTS)])
    inputs, wheels, screw_k = {}, [], rng.uniform(0.6, 1.2)
    for number, (role, place) in enumerate(pulleys, 1):
        wrap = math.radians(rng.uniform(180, 230) if role == "drive" else rng.uniform(30, 180))
        wheels.append(Wheel(place, wrap, k=screw_k if screw else 1 / math.expm1(mu * wrap)))
        inputs |= {f"p{number}.role": role, f"p{number}.place": 100 * place, f"p{number}.wrap": math.degrees(wrap)}
    for number, (length, lift) in enumerate(sections, 1):
        inputs |= {f"s{number}.length": length, f"s{number}.lift": lift}
    c = Conveyor(
        sections,
        wheels,
        takeup=[role for role, _ in pulleys].index("take-up"),
        screw=screw,
        speed=rng.uniform(1, 4),
        load=rng.uniform(15, 120),
        belt=rng.uniform(10, 30),
        carrying_idlers=rng.uniform(8, 25),
        return_idlers=rng.uniform(3, 9),
        spacing=rng.uniform(0.9, 1.5),
        return_spacing=3.0,
        sag=rng.uniform(0.01, 0.03),
        f=rng.uniform(0.016, 0.03),
        coefficient=rng.uniform(1, 2),
        extra=rng.choice([0, rng.uniform(0, 2000)]),
        efficiency=rng.uniform(0.85, 0.97),
        start_factor=rng.uniform(1.1, 2.2),
        drive_mass=rng.uniform(0, 20_000),
    )
    inputs |= {"takeup": "manual", "k": screw_k} if screw else {"takeup": "automatic", "friction": mu}
    inputs |= {
        "belt_width": 1200,
        "density": 1000,
        "belt_speed": c.speed,
        "capacity": 3.6 * c.load * c.speed,
        "belt_weight": c.belt,
        "carrying_idlers": c.carrying_idlers,
        "return_idlers": c.return_idlers,
        "idler_spacing": c.spacing,
        "sag": 100 * c.sag,
        "friction_factor": c.f,
        "coefficient": c.coefficient,
        "extra_resistance": c.extra,
        "efficiency": 100 * c.efficiency,
        "start_factor": c.start_factor,
        "drive_inertia": c.drive_mass,
        "primary_share": rng.choice([50, 67]),
    }
    return c, inputs


class Pair:
    """One conveyor, worked both ways. The solver is told only our motors, brake and take-up setting."""

    def __init__(self, seed):
        self.conveyor, inputs = random_conveyor(seed)
        self.result = calculate("conveyor", inputs, "si")
        self.model, self.members = self.result.design.belt, self.result.design.members
        self.tensions = self.model.tensions
        driven = [number for number, member in enumerate(self.members) if member.position.is_drive]
        for number, motor in zip(driven, self.model.motors, strict=True):
            self.conveyor.wheels[number].power = float(motor)
        self.conveyor.brake = float(self.result.outputs.get("brake_force", 0))
        self.conveyor.brim_load = self.conveyor.load / min(self.result.number("fill"), 1)
        self.ring = Ring(self.conveyor)
        self.states = self.ring.design_cases()
        self.moving = [state for state in self.states if state.kind != "at rest"]
        self.steady = [state for state in self.states if state.kind not in TRANSIENT]
        self.setting = self.result.number("takeup_tension")
        if self.conveyor.screw:
            self.setting -= self.ring.strands(self.states[-1], self.conveyor.takeup)[1]

    def friction_of(self, case):
        if case.kind == "at rest":
            return 0.0
        return LOW_FRICTION if case.pull.loading.low_friction else self.conveyor.f

    def loading_of(self, case):
        return tuple(load / self.conveyor.load for load in case.pull.loads)

    def is_same(self, case, state):
        is_alike = (case.kind, self.friction_of(case)) == (state.kind, state.f)
        return (
            is_alike
            and self.loading_of(case) == approx(tuple(map(float, state.loaded)))
            and case.te == approx(state.pull, abs=NEWTON)
        )


pair = functools.cache(Pair)
seeded = pytest.mark.parametrize("seed", SEEDS)


def test_the_seeds_reach_every_kind_of_conveyor():
    pairs = [pair(seed) for seed in SEEDS]
    assert {len(each.conveyor.sections) for each in pairs} == set(range(1, 9))
    assert {each.tensions.main.te > 0 for each in pairs} == {True, False}
    assert {each.tensions.grip.setting > each.tensions.sag.setting for each in pairs} == {True, False}
    assert {each.tensions.sag.case.kind for each in pairs} >= {"full power", "starting", "stopping"}


@seeded
def test_we_have_the_same_cases_with_the_same_tensions(seed):
    both = pair(seed)
    ring, path = both.ring, both.tensions.path
    assert all(any(both.is_same(case, state) for case in both.tensions.cases) for state in both.states)
    for case in both.tensions.cases:
        state = next(state for state in both.states if both.is_same(case, state))
        assert case.acceleration == approx(state.acceleration, abs=1e-9)
        for number in range(len(both.members)):
            assert case.strands(path, number) == approx(ring.strands(state, number) + both.setting, abs=NEWTON)
        belt = ring.length > 0
        between = np.interp(((ring.start + ring.end) / 2)[belt], path.distances, case.tensions)
        middles = (state.tensions + np.roll(state.tensions, -1)) / 2
        assert between == approx(middles[belt] + both.setting, abs=NEWTON)


@seeded
def test_the_loop_closes_and_power_balances(seed):
    both = pair(seed)
    ring, speed = both.ring, both.conveyor.speed
    for case in both.tensions.cases:
        assert case.tensions[-1] == approx(case.tensions[0], abs=NEWTON)
        put_in = speed * sum(np.subtract(*case.strands(both.tensions.path, n)) for n in range(len(both.members)))
        if case.name.startswith("motor"):
            efficiency = both.conveyor.efficiency
            assert put_in == approx(ring.power * efficiency if put_in > 0 else -ring.power / efficiency)
            continue
        loaded = both.loading_of(case)
        raised = np.dot(loaded, [lift for _, lift in both.conveyor.sections])
        heat = speed * ring.friction(loaded, both.friction_of(case)).sum()
        kinetic = ring.masses(loaded).sum() * speed * case.acceleration
        assert put_in == approx(heat + both.conveyor.load * speed * G * raised + kinetic, abs=NEWTON)


@seeded
def test_the_takeup_is_the_least_with_which_grip_and_sag_hold_in_every_case(seed):
    both = pair(seed)
    grip = max(map(both.ring.setting_for_grip, both.moving))
    sag = max(map(both.ring.setting_for_sag, both.moving))
    spare = both.tensions.setting - both.tensions.least_setting
    assert both.setting - spare == approx(max(grip, sag), abs=NEWTON)
    assert spare >= 0
    if both.conveyor.brake or not both.model.duty.falls:  # else it is set for a brake that it may come to need
        assert spare <= 0.02 * both.result.number("takeup_tension")  # 1 %, and then rounded up to three figures


@seeded
def test_no_pulley_is_checked_below_its_true_load(seed):
    both = pair(seed)
    ring = both.ring
    for number, member in enumerate(both.members):
        pulley, load = member.pulley, member.pulley.service.load
        assert pulley.resultant == approx(max(ring.resultant(state, number, both.setting) for state in both.steady))
        assert load.tension == approx(max(ring.strands(state, number).max() for state in both.steady) + both.setting)
        peak = max(ring.resultant(state, number, both.setting) for state in both.states)
        assert pulley.resultant * load.start_factor >= peak - NEWTON
        assert pulley.spec is None or pulley.checked.shaft.loads.load >= pulley.resultant - NEWTON
        if member.position.is_drive:
            assert load.te == approx(max(np.ptp(ring.strands(state, number)) for state in both.steady))
            assert load.te * load.start_factor >= max(np.ptp(ring.strands(s, number)) for s in both.states) - NEWTON


@seeded
def test_no_other_way_of_loading_the_sections_needs_more_motor_or_takeup(seed):
    both = pair(seed)
    ring, c = both.ring, both.conveyor
    states = ring.every_loading(c.f)
    assert both.result.number("motor_power") * c.efficiency / c.speed >= max(abs(s.pull) for s in states) - NEWTON
    assert ring.power >= both.result.number("motor_power")
    assert both.setting >= max(map(ring.setting_for_grip, states)) - NEWTON
    assert both.setting >= max(map(ring.setting_for_sag, states)) - NEWTON
    for number, member in enumerate(both.members):
        worst = max(ring.resultant(state, number, both.setting) for state in states)
        assert worst <= PATCHY * member.pulley.resultant
    assert max(state.tensions.max() for state in states) + both.setting <= PATCHY * both.result.number("max_tension")


@seeded
def test_the_belt_the_times_and_the_counterweight(seed):
    both = pair(seed)
    number, c = both.result.number, both.conveyor
    assert number("max_tension") == approx(max(state.tensions.max() for state in both.steady) + both.setting)
    assert number("peak_tension") == approx(max(state.tensions.max() for state in both.states) + both.setting)
    start = next(state for state in both.states if state.kind == "starting" and all(state.loaded) and state.f == c.f)
    assert number("start_time") == approx(c.speed / start.acceleration)
    freest = min((state for state in both.states if state.kind == "running"), key=lambda state: state.pull)
    if c.brake:
        stop = both.ring.solve("stopping", freest.loaded, freest.f, -number("brake_force"))
        assert number("stop_time") == approx(c.speed / -stop.acceleration)
    else:
        coast = both.ring.solve("stopping", start.loaded, c.f)
        assert number("coast_time") == approx(c.speed / -coast.acceleration)
    if not c.screw:
        assert number("takeup_mass") * G == approx(2 * both.setting)


@seeded
def test_it_stops_however_it_is_loaded(seed):
    both = pair(seed)
    c = both.conveyor
    assert both.ring.slowest_stop() >= (0.1 if c.brake else 0.03) - 1e-9
    assert both.ring.slowest_stop(c.brim_load / c.load) >= -1e-9
