"""V-belt ratings and tensions against manufacturers' tables and worked examples."""

import pytest
from pytest import approx

from pulleycalc.methods import drive, reducers, sheaves, v_belt, v_belt_rating, v_belt_tension
from pulleycalc.methods.belt_sections import sections
from pulleycalc.methods.reducers import RunTime, Shock
from pulleycalc.quantities.units import DEGREE, HP, INCH, MM

KW = 1000
METRIC_HP = HP / 1.0139  # Gates' table is labeled hp, but reads as metric horsepower


def ratings(section, diameter, rpm, ratio=2):
    fit = v_belt_rating.fit(section)
    speed = drive.belt_speed(diameter, rpm / 60)
    constants = fit.pull, fit.bending, fit.flinging, fit.fatigue, v_belt_rating.TABLE_SPEED
    factor = v_belt_rating.add_on_factor(fit.add_on, ratio)
    return (
        v_belt_rating.basic_rating(speed, diameter, *constants),
        v_belt_rating.ratio_add_on(factor, fit.bending, speed, diameter),
    )


@pytest.mark.parametrize(
    "section, millimeters, rpm, published, by_hand",
    [
        ("A", 100, 1750, 2.90, 2.859),
        ("B", 180, 1750, 9.45, 9.317),
        ("C", 280, 1160, 18.4, 18.153),
        ("D", 400, 870, 35.2, 34.711),
    ],
)
def test_classical_belts_against_gates(section, millimeters, rpm, published, by_hand):
    basic, _ = ratings(section, millimeters * MM, rpm)
    assert basic == approx(published * METRIC_HP, rel=0.005)
    assert basic == approx(by_hand * HP, rel=0.001)


@pytest.mark.parametrize(
    "section, millimeters, rpm, published, under, by_hand",
    [
        ("A", 100, 1450, 2.11, 0.15, 1.862),
        ("B", 180, 1450, 6.75, 0.11, 6.160),
        ("C", 280, 950, 12.69, 0.10, 11.841),
        ("D", 400, 950, 28.15, 0.06, 27.138),
    ],
)
def test_classical_belts_are_a_little_under_optibelt(section, millimeters, rpm, published, under, by_hand):
    basic, _ = ratings(section, millimeters * MM, rpm)
    assert (1 - under) * published <= basic / KW <= published
    assert basic == approx(by_hand * KW, rel=0.001)


def test_narrow_belts_against_gates_and_mott():
    assert ratings("3V", 3.35 * INCH, 1750, 2.39) == approx((2.80 * HP, 0.36 * HP), abs=0.01 * HP)  # table B9
    assert ratings("8V", 19 * INCH, 870)[0] == approx(68.7 * HP, rel=0.015)  # Mott's figure 7-16
    assert ratings("8V", 19 * INCH, 870)[0] == approx(68.55 * HP, rel=0.001)
    assert sum(ratings("3VX", 6 * INCH, 1750, 3.17)) == approx((7.68 + 0.25) * HP, rel=0.01)  # table B10
    assert ratings("3VX", 6 * INCH, 1750, 3.17) == approx((7.646 * HP, 0.294 * HP), rel=0.001)


def test_the_ratings_in_whole_examples():
    basic, added = ratings("5V", 12.5 * INCH, 1160, 21.2 / 12.5)  # Mott's example 7-2
    assert basic == approx(26.4 * HP, rel=0.005) and added == approx(1.15 * HP, abs=0.01 * HP)
    assert sum(ratings("SPB", 0.28, 1485, 500 / 280)) == approx(21.86 * KW, abs=20)  # Optibelt, pages 78 to 81
    assert sum(ratings("SPC", 0.4, 1775)) == approx(51.84 * KW, abs=20)


@pytest.mark.parametrize(
    "section, length, published, tolerance",
    [("5V", 100 * INCH, 0.96, 0.01), ("SPB", 4, 1.02, 0.005), ("SPC", 6.3, 1.02, 0.005)],
)
def test_length_factors(section, length, published, tolerance):
    fit = v_belt_rating.fit(section)
    assert v_belt_rating.length_factor(fit.length_slope, length, fit.length) == approx(published, abs=tolerance)


@pytest.mark.parametrize(
    "section, millimeters, rpm, basic, added",
    [
        ("AX", 100, 1450, 2.56, 0.37),
        ("BX", 140, 1450, 5.53, 0.57),
        ("CX", 250, 950, 12.34, 0.70),
        ("SPZ", 100, 1450, 2.49, 0.23),
        ("SPA", 160, 1450, 6.92, 0.54),
        ("SPB", 250, 1450, 17.50, 1.20),
        ("SPC", 400, 950, 35.05, 2.13),
        ("XPZ", 100, 1450, 3.15, 0.20),
        ("XPA", 160, 1450, 8.76, 0.48),
        ("XPB", 200, 1450, 16.61, 1.03),
        ("XPC", 315, 950, 29.02, 1.16),
    ],
)
def test_cells_of_optibelt_s_tables(section, millimeters, rpm, basic, added):
    assert ratings(section, millimeters * MM, rpm) == approx((basic * KW, added * KW), abs=10)


@pytest.mark.parametrize("degrees, published", [(180, 1), (151, 0.93), (120, 0.82), (99, 0.73), (83, 0.65)])
def test_gates_arc_factors(degrees, published):
    assert v_belt_rating.arc_factor(degrees * DEGREE) == approx(published, abs=0.006)


@pytest.mark.parametrize("ratio, factor", [(1, 0), (1.014, 0), (1.015, 0.0092), (1.484, 0.0736), (1.485, 0.0828)])
def test_the_ratio_is_rounded_before_its_add_on_is_read(ratio, factor):
    assert v_belt_rating.add_on_factor("classical", ratio) == factor


@pytest.mark.parametrize("tension, frequency, load", [(1505, 14.4, 23_988), (1158, 12.7, 18_452)])
def test_optibelt_s_printout(tension, frequency, load):
    arc = v_belt.arc(0.8, 0.4, 2.1984)
    span = v_belt_tension.span(2.1984, arc)
    assert arc / DEGREE == approx(169.6, abs=0.05) and span == approx(2.1893, abs=0.1 * MM)
    assert v_belt_tension.frequency(1, tension, v_belt_rating.fit("SPC").mass, span) == approx(frequency, abs=0.05)
    assert v_belt_tension.shaft_load(8, 1, tension, arc) == approx(load, rel=0.001)


def test_optibelt_s_fan_shaft_load():
    assert v_belt_tension.shaft_load(8, 1, 593, v_belt.arc(0.5, 0.28, 1.3835)) == approx(9452, rel=0.001)


@pytest.mark.parametrize("section, length, travel", [("SPB", 4, (20, 45)), ("SPC", 6.3, (35, 70))])
def test_optibelt_s_travel(section, length, travel):
    assert v_belt_tension.travel(sections()[section], length) == approx([each * MM for each in travel])


@pytest.mark.parametrize(
    "section, hp, rpm, inches, is_listed",
    [
        ("3V", 5, 1750, 3.0, True),  # bestorq.com
        ("5V", 30, 1750, 5.2, True),
        ("5V", 100, 1750, 8.6, True),
        ("B", 100, 1780, 10, True),
        ("B", 10.06, 1750, 3.8, True),  # 7.5 kW
        ("B", 11, 1750, 4.4, True),
        ("B", 20, 1160, 5.4, True),
        ("5V", 20, 1450, 4.4, False),  # the torque of 24 hp at 1750
        ("5V", 15, 870, 5.2, False),  # that of 20 hp at 1160
        ("C", 150, 1750, 11.5, True),
        ("8V", 400, 1750, 13.2, True),
    ],
)
def test_the_motor_s_minimum_sheave(section, hp, rpm, inches, is_listed):
    assert sheaves.least_on_motor(hp * HP, rpm / 60, sections()[section]) == (approx(inches * INCH), is_listed)


@pytest.mark.parametrize("rpm, inches", [(1200, 20.7), (1750, 14.2), (3600, 6.9)])  # malloyelectric.com
def test_the_largest_gray_iron_sheave(rpm, inches):
    under, over = (drive.belt_speed((inches + by) * INCH, rpm / 60) for by in (-0.05, 0.05))
    assert under < v_belt.CAST_IRON_RIM_SPEED < over


def test_service_classes():
    table = [[reducers.service_class(shock, hours) for hours in RunTime] for shock in Shock]
    assert table == [["I", "I", "II"], ["I", "II", "III"], ["II", "III", None]]
