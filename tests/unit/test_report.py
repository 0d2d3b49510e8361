"""The report holds what a checker needs to repeat the calculation."""

import html
import re

import pytest

from pulleycalc import calculate, calculators, names
from pulleycalc.files import job_file
from pulleycalc.jobs.design import Design
from pulleycalc.jobs.project import Item
from pulleycalc.quantities.units import Quantity
from pulleycalc.render.report import written
from pulleycalc.render.route import route
from pulleycalc.render.values_used import Basis, values_used
from pulleycalc.web.links import read_design
from tests.support import Tab, job_of

INCLINE = {"layout": "gravity", "material": "gravel", "capacity": "450", "length": "260", "lift": "33"}
OLD = {
    "role": "drive",
    "takeup": "automatic",
    "belt_width": "36",
    "belt_speed": "300",
    "power": "40",
    "diameter": "16",
    "shaft": "1 7/16",
}


def body(name, inputs, units="us"):
    return str(written(Item(read_design(name, inputs, units)).compute(), False).body)


def printed_values(markup):
    """What a checker reads off the sheet, under the keys of the fields that it goes in."""
    found = re.findall(r'data-input="([^"]*)">([^<]*)<', markup)
    return {key: html.unescape(text) for keys, text in found for key in keys.split()}


def sizes(result):
    """A rim is on the order only once it has been typed in."""
    return [(part.quantity, re.sub(", [^,]* rim", "", part.description)) for part in result.own_parts]


def assert_repeats(name, markup, first):
    """The defaults are in the form already, so the checker leaves them, and finds them on the second report."""
    printed = printed_values(markup)
    defaults = {key for key, each in values_used(first).items() if each.basis is Basis.DEFAULT}
    again = calculate(name, {key: text for key, text in printed.items() if key not in defaults}, first.units)
    assert {key: values_used(again)[key].text for key in defaults}.items() <= printed.items()
    assert again.ok == first.ok
    assert sizes(again) == sizes(first)
    ours = {check.id: check.utilisation for check in again.checks}
    for check in first.checks:
        assert ours[check.id] == pytest.approx(check.utilisation, abs=0.005), check.id
    for key in first.outputs.keys() & again.outputs.keys():
        if isinstance(first.outputs[key], Quantity):
            assert again.outputs[key] == pytest.approx(first.outputs[key], rel=0.02), key  # a size is rounded up
    for theirs, own in zip(first.pulley_values(), again.pulley_values(), strict=True):
        assert own["resultant"]["value"] == pytest.approx(theirs["resultant"]["value"], rel=0.005)


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("name", names())
def test_its_values_typed_back_give_the_same_answer(name, units):
    inputs = calculators.find(name).example_in(units)
    assert_repeats(name, body(name, inputs, units), calculate(name, inputs, units))


@pytest.mark.parametrize(
    "inputs",
    [
        {"material": "limestone", "capacity": "600", "length": "600", "lift": "-90", "starter": "vfd"},
        {"layout": "screw", "belt_width": "36", "belt_speed": "350", "power": "25", "p2.shaft": "3 7/16"},
    ],
)
def test_so_do_those_of_other_conveyors(inputs):
    assert_repeats("conveyor", body("conveyor", inputs), calculate("conveyor", inputs))


def test_each_value_says_where_it_came_from():
    used = values_used(calculate("conveyor", INCLINE | {"example": "lift", "p2.shaft": "2 7/16"}))
    bases = {key: used[key].basis for key in ("capacity", "lift", "belt_width", "efficiency", "life", "p2.shaft")}
    assert list(bases.values()) == ["Given", "Example", "Chosen", "Estimated", "Default", "Given"]
    assert used["p2.shaft"].text == "2 7/16 in" and used["p3.shaft"].basis is Basis.CHOSEN


def bases(inputs):
    return {key: each.basis for key, each in values_used(calculate("conveyor", inputs)).items()}


def test_what_the_layout_supplies_is_not_the_users():
    laid_out = bases(INCLINE | {"p2.wrap": "35"})
    assert laid_out["p1.wrap"] == laid_out["p1.role"] == laid_out["p6.role"] == "Layout"
    assert laid_out["p2.wrap"] == bases(INCLINE | {"p1.wrap": "200"})["p1.wrap"] == "Given"
    assert bases(INCLINE | {"layout": None})["layout"] == "Chosen"
    assert "given" not in Tab("#/conveyor/report").text.lower().partition("values used")[2].partition("estimates")[0]


def test_a_pulley_that_was_added_to_the_layout_is_the_users():
    roles = {"p1.role": "drive", "p2.role": "snub", "p3.role": "tail"}
    added = bases(INCLINE | {"layout": "screw"} | roles)
    assert [added[key] for key in roles] == ["Layout", "Given", "Layout"]
    listed = bases(INCLINE | {"layout": None} | roles)
    assert [listed[key] for key in roles] == ["Given"] * 3


MOTOR = {"role": "drive", "takeup": "automatic", "belt_width": "36", "belt_speed": "300", "power": "40"}


@pytest.mark.parametrize(
    "name, inputs, key, other, needing",
    [
        ("conveyor", INCLINE, "primary_share", "70", {"layout": "dual"}),
        ("conveyor", INCLINE | {"method": "cema"}, "friction_factor", None, {"method": "iso"}),
        ("conveyor", INCLINE, "p1.disc_yield", "20000", {"p1.disc_thickness": "1"}),
        ("conveyor", INCLINE, "confirmed", "yes", {"capacity": "2500", "length": "3000", "lift": "200"}),
        ("pulley", MOTOR, "plate_theory", "no", {"disc_thickness": "1"}),
        ("pulley", MOTOR | {"drive": "direct"}, "fillet", "1/4", {"turndown": "3 7/16"}),
        ("pulley", MOTOR, "min_diameter", None, {"min_diameter": "16"}),
        ("pulley", {"diameter": "16", "face": "38", "shaft": "2 15/16"}, "life", "1000", MOTOR),
    ],
)
def test_a_value_is_listed_only_where_it_is_used(name, inputs, key, other, needing):
    result = calculate(name, inputs)
    assert key not in values_used(result) and key in values_used(calculate(name, inputs | needing))
    changed = calculate(name, inputs | {key: other})
    assert (changed.outputs, changed.checks, changed.own_parts) == (result.outputs, result.checks, result.own_parts)


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("changes", [{}, {"method": "cema"}, {"lift": "-33"}, {"length": "30", "lift": "0"}])
def test_a_figure_is_rounded_as_it_is_in_its_sentence(changes, units):
    result = calculate("conveyor", calculators.find("conveyor").example_in(units) | changes, units)
    used = values_used(result)
    said = [each for each in (*result.estimated, *result.choices) if "." not in each.key and each.key in used]
    figures = [each for each in said if re.match("[0-9.]*[1-9]", used[each.key].text)]
    assert "splice_length" in {each.key for each in figures}
    assert [each.text for each in figures if used[each.key].text not in each.text] == []


def test_the_two_starting_figures_say_what_they_multiply():
    used = values_used(calculate("pulley", MOTOR))
    assert "× full load" in used["start_factor"].label and "× stress limit" in used["start_allowance"].label


def test_the_answer_does_not_pass_pulleys_that_are_provisional():
    result = calculate("conveyor", INCLINE | {"example": "lift"})
    assert {result.verdict_for(member) for member in result.members} == {"provisional"}
    assert "6 pulleys" in result.summary and "pass" not in result.summary


def test_a_report_is_titled_by_its_job_and_never_by_its_calculator():
    tab = Tab("#/pulley/report")
    assert "<h1>Pulley design report</h1>" in tab.browser.html
    tab.type("name", "Quarry")
    assert "Pulley design report: Quarry" in tab.text


def test_a_conveyor_has_its_density_and_efficiency():
    text = re.sub("<[^>]*>", "", body("conveyor", INCLINE))
    assert re.search(r"density[^.]* [0-9.]+\slb/ft³", text) and re.search(r"efficiency[^.]*90\s%", text)


def test_a_failing_conveyor_is_apart_from_the_one_to_order():
    inputs = INCLINE | {"p1.shaft": "1 7/16"}
    _, old, new = re.split("<h2[^>]*>", body("conveyor", inputs))
    assert old.startswith("As entered") and new.startswith("With the changes") and "To order" not in old
    assert_repeats("conveyor", new, calculate("conveyor", inputs).replacement)


def test_the_old_pulley_and_its_replacement_each_have_a_heading_and_can_each_be_repeated():
    result = calculate("pulley", OLD)
    _, old, new = re.split("<h2[^>]*>", body("pulley", OLD))
    assert old.startswith("As entered") and new.startswith("Replacement")
    assert "To order" not in old and "To order" in new and "✕" in old and "✕" not in new
    shaft = printed_values(new)["shaft"]
    assert printed_values(old)["shaft"] == "1 7/16 in" != shaft and shaft not in re.sub("<[^>]*>", "", old)
    assert re.search(r'<h4>Chosen (?:(?!</dl>).)*data-input="shaft"', new)
    assert not calculate("pulley", printed_values(old)).ok
    assert_repeats("pulley", new, result.replacement)


def test_what_was_not_checked_comes_before_the_answer():
    outcome = Item(Design("pulley", "us", {"diameter": "16", "face": "32", "shaft": "2 15/16"})).compute()
    assert re.match('<div class="finding[^>]*><strong[^>]*>⚠ Load not checked', written(outcome, False).body)


@pytest.mark.parametrize("name", [name for name in names() if calculators.find(name).picture])
def test_it_has_the_calculators_picture_without_its_letters(name):
    markup = body(name, calculators.find(name).example)
    assert calculators.find(name).picture.shows in html.unescape(markup) and "data-letter" not in markup


def test_a_revision_is_kept_in_the_link():
    tab = Tab(route("conveyor/report", INCLINE))
    tab.type("revision", "B")
    again = tab.reloaded()
    assert "Revision B" in again.text and 'data-running="Rev. B · ' in again.browser.html and "450 ton/h" in again.text


def test_a_revision_is_kept_in_the_job_and_its_file_stays_in_the_first_version():
    tab, job = job_of("#/shaft?load=9000&face=38&bearing_centers=48")
    tab.follow("Report")
    tab.type("revision", "C")
    assert tab.reloaded(job).field("revision") == "C"
    text = job_file.to_json(tab.app.page.project)
    assert '"version": 1' in text and job_file.parse(text.encode()).details["revision"] == "C"
