"""PPI, Conveyor Pulleys: Tables 1, 2 and 4, and the worked example of steps 1 to 6."""

import math

from pytest import approx

from pulleycalc import calculate
from tests.support import example, outputs, published


def resultant(t1, t2, wrap):
    return outputs("shaft", t1=t1, t2=t2, wrap=wrap, face=38, bearing_centers=48)["load"]


def test_table_1():
    rows = published("k-factors")
    assert len(rows) == 42
    for row in rows:
        found = outputs(
            "drive-tension", effective_tension=1000, **{key: row[key] for key in ("wrap", "takeup", "surface")}
        )
        assert (found["k"], found["t2"]) == approx((row["k"], 1000 * row["k"]))


def test_the_capstan_equation_gives_the_automatic_columns():
    friction = {"bare": 0.25, "lagged": 0.35, "ceramic": 0.5}
    for row in (row for row in published("k-factors") if row["takeup"] == "automatic"):
        found = outputs(
            "drive-tension",
            effective_tension=1,
            wrap=row["wrap"],
            takeup="automatic",
            friction=friction[row["surface"]],
        )
        assert found["k"] == approx(row["k"], abs=0.0051)  # printed to two places


def test_table_2():
    rows = published("non-drive-factors")
    assert len(rows) == 42
    for row in rows:
        assert resultant(1000, 1000, row["wrap"]) / 1000 == approx(row["factor"], abs=0.000501)  # to the printed digit


def test_table_4():
    rows = published("drive-factors")
    assert len(rows) == 351
    for row in rows:
        assert resultant(1000 * row["tension_ratio"], 1000, row["wrap"]) / 1000 == approx(row["factor"], abs=0.000501)


def test_worked_example():
    found = outputs("drive-tension", power=50, belt_speed=300, wrap=210, surface="lagged", takeup="automatic")
    assert [found[key] for key in ("te", "k", "t2", "t1")] == approx([5500, 0.38, 2090, 7590])
    assert found["resultant"] == approx(9458, abs=0.5)


def test_the_direction_is_that_of_the_two_strands_added_as_vectors():
    # The tight strand pulls toward the tail; after 210° of wrap the slack one pulls 30° above it.
    total = 7590 * complex(-1, 0) + 2090 * complex(-math.cos(math.pi / 6), math.sin(math.pi / 6))
    found = example("drive-tension", pulley_weight=600).output_values()
    assert found["direction"]["value"] == approx(math.degrees(math.acos(-total.imag / abs(total))))
    assert found["shaft_load"]["value"] == approx(abs(total - 600j))


def test_the_working_shows_angles_in_degrees_and_says_where_radians_are_meant():
    drive = {"power": 50, "belt_speed": 300, "wrap": 170, "surface": "lagged", "takeup": "automatic"}
    working = str(calculate("drive-tension", drive).to_dict()["steps"])
    assert "(90°)" in working and "1.57" not in working and "radians is degrees × π/180" in working
