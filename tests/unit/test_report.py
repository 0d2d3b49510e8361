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
