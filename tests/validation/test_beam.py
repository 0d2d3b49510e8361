"""The shaft against an independent finite element beam, in inches and pounds.

Hermite elements are exact for loads at nodes, so only rounding separates the two. Forces are complex numbers, which
solves both planes at once.
"""

import cmath
import math

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from pulleycalc.methods.deflection import SteppedShaft
from pulleycalc.quantities.units import INCH, PSI
from tests.support import outputs

E = 29e6


def beam(nodes, supports, loads, diameter):
    """Deflection, slope, moment and reaction at each node. `diameter` is one for all, or one for each element."""
    rigidities, size = E * math.pi * np.broadcast_to(diameter, len(nodes) - 1) ** 4 / 64, 2 * len(nodes)
    stiffness, elements = np.zeros((size, size)), []
    for index, h in enumerate(np.diff(nodes)):
        rows = [[12, 6 * h, -12, 6 * h], [6 * h, 4 * h * h, -6 * h, 2 * h * h]]
        rows += [[-12, -6 * h, 12, -6 * h], [6 * h, 2 * h * h, -6 * h, 4 * h * h]]
        elements.append(rigidities[index] / h**3 * np.array(rows))
        stiffness[2 * index : 2 * index + 4, 2 * index : 2 * index + 4] += elements[-1]
    force, moved = np.zeros(size, complex), np.zeros(size, complex)
    for node, load in loads.items():
        force[2 * node] = load
    free = [index for index in range(size) if index not in [2 * node for node in supports]]
    moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], force[free])
    moments = [(element @ moved[2 * index : 2 * index + 4])[1] for index, element in enumerate(elements)]
    return moved[::2], moved[1::2], np.abs([*moments, 0]), np.abs((stiffness @ moved - force)[::2])


def pulley_shaft(load, span, arm, diameter, drive, overhang):
    nodes = [0, arm, span / 2, span - arm, span, span + overhang]
    return beam(nodes, (0, 4), {1: load / 2, 3: load / 2, 5: drive}, diameter)


GEOMETRY = {
    "load": st.floats(100, 5e4),
    "span": st.floats(30, 90),
    "arm": st.floats(2, 12),
    "diameter": st.floats(1.5, 8),
}
DRIVE = {"drive": st.floats(10, 3e4), "overhang": st.floats(2, 20)}


def ours(load, span, arm, diameter, **more):
    return outputs(
        "shaft", load=load, face=span - 1, bearing_centers=span, hub_centers=span - 2 * arm, diameter=diameter, **more
    )


@given(**GEOMETRY)
def test_belt_load_alone(load, span, arm, diameter):
    _, slopes, moments, reactions = pulley_shaft(load, span, arm, diameter, 0, 5)
    found = ours(load, span, arm, diameter)
    assert found["moment"] == approx(max(moments), rel=1e-6)
    assert found["stress"] == approx(max(moments) * diameter / 2 / (math.pi * diameter**4 / 64), rel=1e-6)
    assert found["slope"] == approx(abs(slopes[1]), rel=1e-6)
    assert (found["far_bearing"], found["near_bearing"]) == approx((reactions[0], reactions[4]), rel=1e-6)


@given(**GEOMETRY, **DRIVE, angle=st.integers(-180, 180), direction=st.integers(-180, 180), weight=st.floats(0, 90))
def test_an_overhung_drive_and_the_weight_in_any_plane(
    load, span, arm, diameter, drive, overhang, angle, direction, weight
):
    belt = cmath.rect(load, math.radians(direction)) + weight
    _, slopes, moments, reactions = pulley_shaft(
        belt, span, arm, diameter, cmath.rect(drive, math.radians(angle)), overhang
    )
    more = {"overhung_load": drive, "overhang": overhang, "overhung_angle": angle, "load_angle": direction}
    found = ours(load, span, arm, diameter, pulley_weight=weight, **more)
    assert found["moment"] == approx(max(moments), rel=1e-4)  # a weight under 0.001 N counts as none
    assert found["slope"] == approx(max(abs(slopes[1]), abs(slopes[3])), rel=1e-4)
    assert (found["far_bearing"], found["near_bearing"]) == approx((reactions[0], reactions[4]), rel=1e-4, abs=0.01)


@given(**GEOMETRY, **DRIVE)
def test_an_unknown_direction_takes_the_worst(load, span, arm, diameter, drive, overhang):
    cases = [
        pulley_shaft(load, span, arm, diameter, cmath.rect(drive, math.radians(a)), overhang) for a in range(0, 181, 30)
    ]
    found = ours(load, span, arm, diameter, overhung_load=drive, overhang=overhang)
    assert found["moment"] == approx(max(max(case[2]) for case in cases), rel=1e-6)
    assert found["slope"] == approx(max(abs(case[1][hub]) for case in cases for hub in (1, 3)), rel=1e-6)
    assert found["near_bearing"] == approx(max(case[3][4] for case in cases), rel=1e-6)
    assert found["far_bearing"] == approx(max(case[3][0] for case in cases), rel=1e-6)


STEPS = {"turned": st.floats(0.4, 0.98), "shoulder": st.floats(0.2, 0.9)}  # as shares of the diameter and the arm
TURN = st.integers(-180, 180)


def stepped_shaft(load, span, arm, diameter, drive, overhang, turned, shoulder, end=1):
    """The nodes, their deflections and their slopes, and the greatest deflection between the bearings."""
    s = shoulder * arm
    nodes = [0, s, arm, span - arm, span - s, span, span + overhang]
    sizes = diameter * np.array([turned, 1, 1, 1, turned, turned * end])
    sags, slopes, _, _ = beam(nodes, (0, 5), {2: load / 2, 3: load / 2, 6: drive}, sizes)
    t, deepest = np.linspace(0, 1, 2001), 0
    for i, h in enumerate(np.diff(nodes[:6])):  # along each element, by its own shape functions
        along = (1 - 3 * t**2 + 2 * t**3) * sags[i] + (3 * t**2 - 2 * t**3) * sags[i + 1]
        along += h * t * (1 - t) * ((1 - t) * slopes[i] - t * slopes[i + 1])
        deepest = max(deepest, *np.abs(along))
    return nodes, sags, slopes, deepest


def figures(*shaft):
    _, _, slopes, deepest = stepped_shaft(*shaft)
    return deepest, max(abs(slopes[[0, 5]])), max(abs(slopes[[2, 3]]))


def our_figures(load, span, arm, diameter, turned, shoulder, **more):
    found = ours(load, span, arm, diameter, turndown=turned * diameter, shoulder=shoulder * arm, **more)
    return found["deflection"], found["bearing_slope"], found["slope"]


@given(**GEOMETRY, **STEPS)
def test_a_stepped_shaft_under_the_belt_alone(load, span, arm, diameter, turned, shoulder):
    expected = figures(load, span, arm, diameter, 0, 5, turned, shoulder)
    assert our_figures(load, span, arm, diameter, turned, shoulder) == approx(expected, rel=1e-5)


@given(**GEOMETRY, **DRIVE, **STEPS, angle=TURN, direction=TURN, reducer=st.integers(0, 5000))
def test_a_stepped_shaft_with_a_drive_and_a_reducer_in_any_plane(
    load, span, arm, diameter, drive, overhang, turned, shoulder, angle, direction, reducer
):
    belt = cmath.rect(load, math.radians(direction)) + 50
    overhung = cmath.rect(drive, math.radians(angle)) + reducer
    more = {"overhung_load": drive, "overhang": overhang, "overhung_angle": angle, "load_angle": direction}
    found = our_figures(load, span, arm, diameter, turned, shoulder, reducer_weight=reducer, pulley_weight=50, **more)
    assert found == approx(figures(belt, span, arm, diameter, overhung, overhang, turned, shoulder), rel=1e-5)


@given(**GEOMETRY, **DRIVE, **STEPS, reducer=st.integers(0, 5000))
def test_a_stepped_shaft_takes_the_worst_of_two_unknown_directions(
    load, span, arm, diameter, drive, overhang, turned, shoulder, reducer
):
    turns = (1, 1j, -1, cmath.rect(1, 4))
    cases = [
        figures(load * belt, span, arm, diameter, drive * pull + reducer, overhang, turned, shoulder)
        for belt in turns
        for pull in turns
    ]
    more = {"overhung_load": drive, "overhang": overhang, "reducer_weight": reducer}
    assert our_figures(load, span, arm, diameter, turned, shoulder, **more) == approx(np.max(cases, axis=0), rel=1e-5)


@given(**GEOMETRY, **DRIVE, **STEPS, end=st.floats(0.5, 1))
def test_the_bent_shape_that_is_drawn(load, span, arm, diameter, drive, overhang, turned, shoulder, end):
    nodes, sags, _, _ = stepped_shaft(load, span, arm, diameter, drive, overhang, turned, shoulder, end)
    d, pound = diameter * INCH, PSI * INCH**2
    steps = (turned * d, shoulder * arm * INCH, end * turned * d)
    curves = SteppedShaft(d, span * INCH, arm * INCH, load * pound, *steps, drive * pound, overhang * INCH).curves()
    drawn = [sum(curve.at(x * INCH) for curve in curves) / INCH for x in nodes]
    assert drawn == approx(sags.real, abs=1e-6 * max(abs(sags)))


@given(pull=st.floats(10, 5000), span=st.floats(5, 40), share=st.floats(0.05, 0.95))
def test_bearing_loads_of_a_v_belt_pulley(pull, span, share):
    inputs = {"belt_pull": pull, "pulley_weight": 20, "bearing_span": span, "offset": share * span}
    overhung = beam([0, span, span * (1 + share)], (0, 1), {2: pull + 20}, 2)[3]
    between = beam([0, span * (1 - share), span], (0, 2), {1: pull + 20}, 2)[3]
    for mounting, expected in (("overhung", overhung[[0, 1]]), ("between", between[[0, 2]])):
        found = outputs("overhung", mounting=mounting, **inputs)
        assert (found["far_bearing"], found["near_bearing"]) == approx(tuple(expected), rel=1e-6)


def test_tube_stress():
    moments = beam([0, 20, 40], (0, 2), {1: 2000}, 8)[2]
    expected = max(moments) * 4 / (math.pi * (8**4 - 7.5**4) / 64)
    assert outputs("tube", pulley_diameter=8, wall=0.25, load=2000, hub_centers=40)["stress"] == approx(expected)
