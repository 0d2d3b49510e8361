"""An example is plainly one, and never decides the verdict on a user's own figures."""

import re

import pytest

from pulleycalc import calculate
from pulleycalc.calculators import find, names
from pulleycalc.quantities.units import Quantity
from pulleycalc.worksheet.fields import Missing
from pulleycalc.worksheet.inputs import read_inputs
from tests.support import Tab

WITH_FIGURES = [name for name in names() if find(name).example_in("si") != find(name).example]


def a_number_of(name):
    return next(key for key, text in find(name).example.items() if text[0] in "-0123456789")


def verdict(tab):
    tab.finish()
    return tab.app.page.result.verdict


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("name", names())
def test_each_example_passes_and_is_named_as_one(name, units):
    tab = Tab(f"#/{name}?units={units}")
    assert verdict(tab) != "fail"
    assert tab.verdict_words == ("Example" if verdict(tab) == "answer" else "Example · ✓ Passes")
    assert "This is an example. Type over it." in tab.text


@pytest.mark.parametrize("name", WITH_FIGURES)
def test_an_example_is_typed_in_its_own_units_and_the_metric_one_is_round(name):
    for units in ("us", "si"):
        texts = find(name).example_in(units)
        values = read_inputs(find(name).fields, texts, units).values
        for key in [key for key in texts if isinstance(values.get(key), Quantity)]:
            assert not any(letter.isalpha() for letter in texts[key]), (key, "names a unit")
            assert units == "us" or len(texts[key].replace(".", "").strip("-0")) <= 3, key


@pytest.mark.parametrize("name", [name for name in WITH_FIGURES if len(find(name).example) > 1])
def test_one_figure_of_ones_own_makes_the_rest_assumptions(name):
    tab, key = Tab(f"#/{name}"), a_number_of(name)
    tab.type(key, find(name).example[key])
    assert verdict(tab) == "provisional" and "still the example’s" in tab.text
    assert tab.verdict_words == "Partly the example · ? Provisional"
    assert key not in [each.key for each in tab.app.page.result.assumptions if each.from_example]
    assert verdict(Tab(tab.browser.route)) == "provisional"  # its link says so too


def test_the_examples_take_up_does_not_pass_a_millwrights_pulley():
    tab = Tab("#/pulley")
    tab.type("power", "20")
    assert "takeup" in [each.key for each in tab.app.page.result.assumptions]
    tab.press("drop_example")
    assert tab.app.page.result is None and tab.field("power") == "20" and tab.field("belt_width") == ""
    tab.press("undo")
    tab.press("keep_example")
    assert "still the example’s" not in tab.text and "example=" not in tab.browser.route


def test_a_hand_off_and_a_saved_job_keep_what_is_the_examples():
    tab = Tab("#/drive-tension")
    tab.type("power", "40")
    assert "example=" in tab.browser.html.partition('href="#/shaft?')[2].partition('"')[0]
    assert set(tab.app.page.forms.design.inputs["example"].split()) == {"belt_speed", "wrap", "surface", "takeup"}


def test_the_other_units_have_an_example_of_their_own_until_something_is_typed():
    tab = Tab("#/shaft")
    tab.press("units", "si")
    assert tab.field("face") == "950"
    tab.type("face", "1000")
    tab.press("units", "us")
    assert tab.field("face").startswith("39.37")


@pytest.mark.parametrize("name", names())
def test_clear_empties_the_form_and_undo_fills_it_again(name):
    tab = Tab(f"#/{name}")
    before = tab.app.page.forms.design.inputs
    tab.press("clear")
    assert not tab.app.page.forms.main.from_example()
    tab.press("undo")
    assert tab.app.page.forms.design.inputs == before


@pytest.mark.parametrize(
    "route, field",
    [
        ("#/embed", "name"),
        ("#/pulley/quote?role=drive&takeup=automatic&belt_width=36&belt_speed=300&power=20", "company"),
    ],
)
def test_the_other_forms_clear_too(route, field):
    tab = Tab(route)
    tab.type(field, "Acme")
    tab.press("clear")
    assert tab.field(field) == ""
    tab.press("undo")
    assert tab.field(field) == "Acme"


def test_an_unlikely_value_is_questioned():
    tab = Tab("#/pulley-diameter")
    tab.type("belt_width", "3630")
    assert "3,630 in is unusually large" in tab.text
    slow = calculate("drive-tension", find("drive-tension").example | {"belt_speed": "2"})
    assert slow.verdict == "provisional" and "2 ft/min is unusually small" in slow.assumptions[0].text
    assert not calculate("drive-tension", find("drive-tension").example | {"belt_speed": "20"}).assumptions


def answer_box(tab):
    """The text from the start of the answer to the questions under it."""
    box = tab.browser.html.partition('<div id="answer"')[2].partition('<ul id="questions"')[0]
    assert 'id="rest-of-answer"' in box
    return re.sub(r"<[^>]*>", "", box.partition(">")[2])


@pytest.mark.parametrize("name", [name for name in WITH_FIGURES if len(find(name).example) > 1])
def test_the_answer_itself_names_each_value_that_is_still_the_examples(name):
    tab, key = Tab(f"#/{name}"), a_number_of(name)
    tab.type(key, find(name).example[key])
    tab.finish()
    said = answer_box(tab).lower()
    others = [find(name).by_key[each] for each in find(name).example if each != key]
    assert "partly the example" in said
    assert [each.key for each in others if each.kind != "way" and each.label.lower() not in said] == []
    tab.press("drop_example")
    tab.finish()
    assert "example" not in answer_box(tab).lower() and tab.field(key) == find(name).example[key]


def test_a_level_conveyor_is_told_of_the_examples_lift():
    tab = Tab("#/conveyor")
    tab.type("capacity", "200")
    tab.type("length", "100")
    assert "lift 33 ft" in answer_box(tab)
    tab.press("drop_example")
    assert tab.field("lift") == "" and tab.app.page.forms.origins == {"layout": "chosen"}


def test_a_clash_says_which_values_are_the_examples():
    tab = Tab("#/shaft")
    tab.type("face", "60")
    assert tab.app.page.result is None and "bearing centers 48 in" in answer_box(tab)
    assert "Now enter your own bearing centers." in answer_box(tab) and tab.note("bearing_centers") == "Enter your own."


@pytest.mark.parametrize(
    "name, choices", [("overhung", {"known": "belt", "drive": "chain"}), ("variable-speed", {"drive": "adjustable"})]
)
def test_a_choice_is_never_refused_for_a_value_of_the_examples(name, choices):
    tab = Tab(f"#/{name}")
    for key, option in choices.items():
        tab.type(key, option)
    assert set(tab.app.page.problems.values()) <= {Missing.VALUE} and "Partly the example" in tab.verdict_words


@pytest.mark.parametrize("name", names())
def test_an_untouched_embed_says_that_it_is_an_example_and_never_a_pass(name):
    [(_, event)] = Tab(f"#/{name}", framed=True).browser.posts
    assert (event["example"], event["ok"], event["verdict"]) == (True, True, "provisional")
    assert "still the example’s" in event["assumptions"][0]["text"]


def test_an_undo_gives_the_example_back_as_an_example():
    tab = Tab("#/conveyor")
    tab.type("layout", "dual")
    tab.press("edit", 0)
    tab.press("remove", 0)
    tab.press("undo")
    assert "layout" not in tab.app.page.forms.origins
    tab = Tab("#/conveyor")
    tab.press("edit", 1)
    tab.press("remove", 1)
    tab.press("undo")
    assert tab.app.page.forms.is_example


def test_a_static_shaft_is_not_sized_on_the_examples_centers_unseen():
    tab = Tab("#/ssp")
    for key, text in {"tension": "2000", "wrap": "180", "belt_width": "24"}.items():
        tab.type(key, text)
    assert verdict(tab) == "provisional" and f"block centers {find('ssp').example['block_centers']} in" in answer_box(
        tab
    )


def test_the_examples_idlers_are_not_called_missing():
    tab = Tab("#/belt-pull")
    tab.type("capacity", "300")
    assert "carrying idler weight" in answer_box(tab) and "missing" not in answer_box(tab)
