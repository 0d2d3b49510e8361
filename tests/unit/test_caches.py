"""What is remembered between keystrokes must never change an answer."""

from pulleycalc import calculate
from pulleycalc.quantities.notation import written_for
from pulleycalc.quantities.units import FORCE, LBF
from pulleycalc.render import html
from pulleycalc.worksheet.checks import Check

CONVEYOR = {"layout": "gravity", "material": "gravel", "capacity": "450", "length": "260", "lift": "30"}


def test_each_kind_of_reader_has_its_own_words():
    check = Check("load", "Load", 1250 * LBF, 2500 * LBF, FORCE)
    assert "1,250 lbf; the limit is 2,500 lbf" in html.checks([check], "us")
    with written_for(has_decimal_comma=True):
        assert "1250 lbf; the limit is 2500 lbf" in html.checks([check], "us")
    assert "1,250 lbf; the limit is 2,500 lbf" in html.checks([check], "us")


def test_a_belt_that_was_just_walked_still_takes_its_own_counterweight():
    for pounds in (6000, 9000, 6000):
        result = calculate("conveyor", CONVEYOR | {"counterweight": str(pounds)})
        assert round(result.outputs["takeup_tension"] / LBF) == pounds / 2  # it hangs on two strands


def test_a_parts_list_is_not_changed_by_the_one_before_it():
    inputs = {"role": "drive", "takeup": "automatic", "belt_width": "36", "belt_speed": "300", "power": "40"}
    calculate("pulley", inputs).own_parts.clear()
    for count in (1, 3):
        parts = calculate("pulley", inputs | {"quantity": str(count)}).parts
        assert [part.quantity for part in parts[:4]] == [count, 2 * count, count, 2 * count] and len(parts) == 8


def test_a_closed_sheet_still_draws_and_proposes():
    given = {"p1.connection": "rbl", "p1.disc_thickness": "1/4", "p1.wall": "1/8", "p6.hub": "xt15", "p6.shaft": "3"}
    members = calculate("conveyor", CONVEYOR | given).members
    parts = [part for member in members for part in member.pulley.results.values()]
    assert [draw() for part in parts for draw in part.drawings]
    assert [remedy for part in parts for remedy in part.remedies()]
