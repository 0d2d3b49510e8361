"""King (1983): the disc of Fig. 2b, and the shaft equations."""

import math

import pytest
from pytest import approx

from pulleycalc import calculate
from tests.support import outputs

FIGURE_2B = {
    "load": "100 kN",
    "moment_arm": 300,
    "hub_centers": 1200,
    "shaft_diameter": 100,
    "hub_diameter": 400,
    "disc_diameter": 1800,
}


@pytest.mark.parametrize("thickness, stress", [(5, 74.1), (15, 127.6), (30, 62.3)])
def test_figure_2b(thickness, stress):
    found = outputs("end-disc", "si", thickness=thickness, **FIGURE_2B)
    assert found["bending_stress"] == approx(stress, abs=0.06)
    assert found["direct_stress"] == approx(100e3 / (2 * 400 * thickness))
    assert found["stress_range"] == approx(found["max_stress"] - found["min_stress"])
    assert found["disc_moment"] + found["shaft_moment"] == approx(100e3 * 0.3 / 2)


@pytest.mark.parametrize("allowed", [40, 190, 240, 280, 290, 400])
def test_the_least_thickness_agrees_with_a_scan(allowed):
    def passes(thickness):
        found = outputs("end-disc", "si", thickness=thickness, allowed_range=allowed, **FIGURE_2B)
        return found["stress_range"] <= allowed * (1 + 1e-9)

    least = outputs("end-disc", "si", thickness=20, allowed_range=allowed, **FIGURE_2B)["min_thickness"]
    assert not passes(least * 0.999)
    assert all(passes(least * 1.04**step) for step in range(110))


def test_a_thin_disc_that_passes_below_the_hump_is_flagged():
    result = calculate("end-disc", FIGURE_2B | {"thickness": 4, "allowed_range": 200}, "si")
    assert result.ok
    assert "A thicker one can fail" in result.cautions[0]


def test_shaft_equations_by_substitution():
    found = outputs("king-shaft", "si", load=100e3, moment_arm=300, hub_centers=1200, torque=20_000)
    # M is 15 kN·m, so the equivalent torque is 25 and the equivalent moment 20.
    assert 16 * 25e6 / (math.pi * found["torsion_diameter"] ** 3) == approx(41.5)
    assert 32 * 20e6 / (math.pi * found["bending_diameter"] ** 3) == approx(41.5)
    # The paper's misprint would make this 44 % thinner. The shaft calculator is checked by finite elements.
    shaft = {"load": 100e3, "face": 1300, "bearing_centers": 1800, "hub_centers": 1200}
    assert outputs("shaft", "si", diameter=found["deflection_diameter"], **shaft)["slope"] == approx(0.001)
    checked = calculate("king-shaft", {"load": 100e3, "moment_arm": 300, "hub_centers": 1200, "diameter": 150}, "si")
    slope = outputs("shaft", "si", diameter=150, **shaft)["slope"]
    assert [check.demand for check in checked.checks[:2]] == approx([32 * 15e3 / (math.pi * 0.15**3), slope])
    assert (found["governs"], found["diameter"]) == ("deflection", 180)
    assert found["cema_diameter"] == outputs("shaft", "si", torque=20_000, **shaft)["diameter"]
