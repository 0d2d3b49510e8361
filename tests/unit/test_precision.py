"""Figures are rounded as the trade would say them. Each expected one is worked by hand."""

import pytest

from pulleycalc.quantities.notation import percent, sentences, show, written_for
from pulleycalc.quantities.units import FORCE, INCH, LBF, LENGTH, MM, PERCENT, SECONDS, TAPER
from pulleycalc.worksheet.checks import Check


@pytest.mark.parametrize(
    "value, dimension, system, text",
    [
        (9 / 13, PERCENT, "us", "69 %"),  # 69.231
        (0.125, PERCENT, "us", "12.5 %"),  # as it was typed
        (3.0172, SECONDS, "us", "3 s"),
        (5.52 * INCH, LENGTH, "si", "140 mm"),  # 140.208
        (112.5 * MM, LENGTH, "si", "112.5 mm"),  # as it was typed
        (1 / 96, TAPER, "us", "1/8 in/ft"),
        (0.1 / 12, TAPER, "us", "0.1 in/ft"),  # 3.2 thirty-seconds is no fraction
        (2770 * LBF, FORCE, "si", "12.3 kN"),  # 12,321.6 N
        (2000 * LBF, FORCE, "si", "8896 N"),  # 8,896.4
        (10_000, FORCE, "si", "10 kN"),
        (12_321.6, FORCE, "us", "2,770 lbf"),
    ],
)
def test_a_figure_has_the_digits_that_the_trade_would_say(value, dimension, system, text):
    assert show(value, dimension, system) == text


def test_a_reader_of_decimal_commas_gets_them():
    with written_for(has_decimal_comma=True):
        assert (show(2770 * LBF, FORCE, "si"), show(112.5 * MM, LENGTH, "si")) == ("12,3 kN", "112,5 mm")
        assert percent(1.0012) == "100,2 %"
    assert show(2770 * LBF, FORCE, "si") == "12.3 kN"


def test_a_failure_never_shows_two_figures_that_look_alike():
    failing, passing = Check("load", "Load", 12_342, 12_321, FORCE), Check("load", "Load", 12_321, 12_342, FORCE)
    assert passing.figures("si") == ("12.3 kN", "12.3 kN")
    assert failing.figures("si") == ("12\u202f342 N", "12\u202f321 N")
    assert percent(failing.utilisation) == "100.2 %"  # 100.17, rounded up


@pytest.mark.parametrize(
    "parts",
    [
        ["The 4 in sheave is too small.", "The minimum is 5.4 in."],
        ["How tight is it?", "4,400 lbf is assumed."],
        ["Use approx. half of it."],
    ],
)
def test_a_paragraph_is_cut_only_where_a_sentence_ends(parts):
    assert sentences(" ".join(parts)) == parts
