"""PPI's Tables 5 and 6, PCI's example capacities, and the check figures for the CEMA B105.1 rule."""

import pytest
from pytest import approx

from pulleycalc import calculate
from tests.support import outputs, published, values


def test_tables_5_and_6():
    rows = published("shaft-ratings")
    assert len(rows) == 980
    for row in rows:
        inputs = {
            "load": 0.9 * row["rating_lbf"],
            "diameter": row["diameter_in"],
            "face": row["face_in"],
            "bearing_centers": row["face_in"] + row["bearing_centers_minus_face_in"],
            "limits": "standard" if row["stress_limit_psi"] == 8000 else "conservative",
        }
        result = calculate("shaft", inputs)
        rating = values(result)["rating"]
        assert result.verdict == "pass", row
        # Half the step that the figure is rounded to, and 0.2 % for the fitted hub inset.
        assert abs(rating - row["rating_lbf"]) <= row["printed_step_lbf"] / 2 + 0.002 * row["rating_lbf"], row


# The guide's capacities come out with hub centers 3/8 in less than it states.
@pytest.mark.parametrize(
    "diameter, bearings, hubs, capacity",
    [
        ("1 15/16", 48, 40.5, 1229),
        ("1 15/16", 52, 40.5, 802),
        ("1 15/16", 48, "39 9/16", 1119),
        ("2 3/16", 48, 40.5, 1998),
    ],
)
def test_pci_capacities(diameter, bearings, hubs, capacity):
    found = outputs(
        "shaft",
        load=500,
        diameter=diameter,
        face=44,
        bearing_centers=bearings,
        hub_centers=hubs,
        slope_limit=0.00232711,
    )
    assert found["rating"] == approx(capacity, abs=1)


def test_fatigue_check_figures():
    found = outputs("shaft", load=10_000, face=50, bearing_centers=56, hub_centers=44, torque=60_000)
    assert (found["fatigue_diameter"], found["slope_diameter"]) == approx((3.292, 3.768), abs=0.001)
    assert (found["diameter"], found["governs"]) == (3.9375, "slope")


def test_worked_example():
    found = outputs("shaft", load=9458, face=38, bearing_centers=48)
    assert (found["diameter"], found["governs"]) == (3.9375, "stress")
    assert found["stress"] / 8000 == approx(0.76, abs=0.005)
