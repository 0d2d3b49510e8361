"""PPI, Static Shaft Pulleys: the bearing life factors, the shaft ratings and a worked example."""

from pytest import approx

from pulleycalc.methods import ssp
from pulleycalc.quantities.units import INCH, LBF
from tests.support import example, published, values


def test_bearing_life_factors():
    rows = published("bearing-life-factors")
    assert len(rows) == 384
    for row in rows:
        found = values(example("ssp", **{key: row[key] for key in ("belt_speed", "pulley_diameter", "life")}))
        assert found["blf"] == approx(row["factor"], abs=0.00051), row  # to the printed digit


def test_shaft_ratings():
    rows = published("ssp-shaft-ratings")
    assert len(rows) == 52
    for row in rows:
        for face in (51, 57, 66, 78):
            rating = ssp.shaft_rating(row["size"], row["block_centers_minus_face_in"] * INCH, face * INCH)
            assert rating / LBF == approx(row[f"face_{face}_lbf"])


def test_between_rows_the_reciprocal_is_interpolated_and_past_them_nothing_is_rated():
    assert ssp.shaft_rating(15, 5 * INCH, 40 * INCH) / LBF == approx(2 / (1 / 14_800 + 1 / 12_300))
    assert ssp.shaft_rating(15, 4 * INCH, 54 * INCH) / LBF == approx(2 / (1 / 14_800 + 1 / 13_100))
    assert ssp.shaft_rating(15, 40 * INCH, 51 * INCH) is None
    assert ssp.shaft_rating(15, 4 * INCH, 79 * INCH) is None


def test_worked_example():
    found = values(example("ssp"))
    assert [found[key] for key in ("resultant", "piw", "shaft_rating")] == approx([24_000, 250, 26_100])
    assert (found["blf"], found["c_min"]) == approx((2.730, 65_509), rel=2e-4)
    assert (found["size"], found["duty"], found["block"]) == (20, "XHD", "F517")
