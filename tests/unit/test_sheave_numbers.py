"""Sheaves that are typed by their catalog numbers."""

import pytest

from pulleycalc.methods.sheave_numbers import parse, usual_name
from pulleycalc.quantities.units import INCH, MM


@pytest.mark.parametrize(
    ("text", "grooves", "section", "diameter"),
    [
        ("6-5V-925-R", 6, "5V", 9.25 * INCH),
        ("3-C-110-Q", 3, "C", 11 * INCH),
        ("2B124", 2, "B", 12.4 * INCH),
        ("2b124sk", 2, "B", 12.4 * INCH),
        ("3/5V9.25", 3, "5V", 9.25 * INCH),
        ("35V925", 3, "5V", 9.25 * INCH),
        ("10 8V 2120 M", 10, "8V", 21.2 * INCH),
        ("SPB 250-3", 3, "SPB", 250 * MM),
        ("SPZ 90/02", 2, "SPZ", 90 * MM),
        ("3SPB250", 3, "SPB", 250 * MM),
    ],
)
def test_a_number_gives_its_grooves_section_and_diameter(text, grooves, section, diameter):
    number = parse(text)
    assert (number.grooves, number.section, number.diameter) == (grooves, section, pytest.approx(diameter))
    assert parse(usual_name(text)) == number


@pytest.mark.parametrize("text", ["", "12.4", "12 in", "2 3/8", "B60", "5V925", "SPB2500", "2B00", "0B124", "1e10"])
def test_a_length_or_a_belt_is_no_sheave(text):
    assert parse(text) is None
    assert usual_name(text) is None
