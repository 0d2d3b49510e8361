"""The one shape of a calculator's page: a short answer, questions answered in place, and two depths of form."""

import re

import pytest

from pulleycalc import calculate
from pulleycalc.calculators import find, names
from pulleycalc.web.answer import lead_and_rest
from tests.support import Tab

SHAFT = "#/shaft?load=9458&face=38&bearing_centers=48"
SCREW = "#/pulley?role=tail&takeup=screw&belt_width=36&belt_speed=350&power=25&shaft=2 15/16&bearing_centers=48"


def seen(tab):
    """The text, without what only a screen reader is told."""
    return re.sub(r"\s+", " ", re.sub(r'<span class="spoken">[^<]*|<[^>]*>', " ", tab.browser.html))


def state(tab):
    return re.search(r'id="answer" class="answer ([^"]*)"', tab.browser.html)[1]


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("name", names())
def test_an_example_s_answer_fits_the_bar_and_is_called_an_example_only_there_and_on_the_form(name, units):
    tab = Tab(f"#/{name}?units={units}")
    tab.finish()
    assert len(lead_and_rest(tab.app.page.result.summary)[0]) <= 80
    on_screen = seen(tab).replace("(example)", "")  # which is only in the inputs for printing
    assert len(re.findall(r"\b[Ee]xample\b", re.split(r"Notes and sources", on_screen)[0])) == 2


@pytest.mark.parametrize("name", names())
def test_each_output_is_on_the_page_once_and_few_fields_are_in_the_open(name):
    tab = Tab(f"#/{name}")
    tab.finish()
    shown = re.findall(r'data-output="([^".]*)"', tab.browser.html)
    assert sorted(shown) == sorted(tab.app.page.result.output_values())
    assert re.split("<details|</form>", tab.browser.html)[0].count('id="field-') <= (12 if name == "drum" else 11)


@pytest.mark.parametrize("name", names())
def test_no_required_field_is_hidden(name):
    calculator = find(name)
    hidden = [field for field in (*calculator.fields, *calculator.row_fields) if field.engineering and field.required]
    assert all(field.when and calculator.by_key[field.when[0]].engineering for field in hidden)


def test_a_sentence_too_long_for_the_bar_is_also_given_whole():
    assert lead_and_rest("Use a 2.5 in shaft. It passes. " + "X" * 70 + ".") == (
        "Use a 2.5 in shaft. It passes.",
        "X" * 70 + ".",
    )
    long = "The shaft " + "really " * 20 + "bends. Use another."
    assert lead_and_rest(long)[1] == long


def test_engineering_fields_wait_behind_a_switch_that_is_remembered():
    tab = Tab("#/pulley")
    assert 'name="plate_theory"' not in tab.browser.html and 'name="radial_stress"' not in tab.browser.html
    tab.press("engineering")
    again = tab.reloaded()
    assert 'name="plate_theory"' in again.browser.html and 'aria-checked="true"' in again.browser.html
    again.press("engineering")
    assert 'name="plate_theory"' not in again.reloaded().browser.html


def test_a_hidden_field_that_has_a_value_is_shown_and_stays_while_it_is_retyped():
    tab = Tab(f"{SCREW}&radial_stress=500")
    assert tab.field("radial_stress") == "500" and 'name="plate_theory"' not in tab.browser.html
    tab.type("radial_stress", "")
    assert tab.field("radial_stress") == "" and not tab.app.visit.is_engineering


def test_a_link_to_a_hidden_field_brings_it_out():
    tab = Tab("#/pulley")
    tab.app.handle("do", "go_to", "radial_stress")
    assert tab.field("radial_stress") == "" and tab.browser.focused == '[name="radial_stress"]'


def test_a_question_is_answered_in_place_and_its_box_outlasts_the_first_key():
    tab = Tab(SCREW)
    key = tab.app.page.result.assumptions[0].key
    for text in ("9", "9x", "9", "90", "900"):
        tab.type(f"answer.{key}", text)
        assert tab.field(f"answer.{key}") == tab.field(key) == text
    assert f"{key}=900" in tab.browser.route and 'class="answered"' in tab.browser.html
    assert key not in [each.key for each in tab.app.page.result.assumptions]
    tab.type("belt_speed", "300")
    assert f"answer.{key}" not in tab.browser.html


def test_a_question_with_choices_is_answered_by_one():
    tab = Tab(f"{SHAFT.replace('9458', '12000')}&torque=60000")
    assert state(tab) == "provisional"
    tab.app.handle("input", "answer.steel", "4140")
    assert "steel=4140" in tab.browser.route


@pytest.mark.parametrize("name, text, theirs", [("face", "60", "bearing centers"), ("bearing_centers", "30", "face")])
def test_a_figure_that_clashes_with_the_example_s_is_no_error(name, text, theirs):
    tab = Tab("#/shaft")
    tab.type(name, text)
    assert state(tab) == "ask unfinished" and f"Now enter your own {theirs}" in tab.text
    assert "aria-invalid" not in tab.browser.html and " problem" not in tab.browser.html
    assert tab.field(name) == text


def test_a_mistake_of_the_user_s_own_is_still_one_beside_the_example():
    tab = Tab("#/shaft")
    tab.type("face", "wide")
    assert state(tab) == "ask" and "“wide” is not a number" in tab.text


def test_a_number_that_could_be_read_two_ways_gets_a_button_for_each():
    tab = Tab(SHAFT, comma=True)
    tab.type("load", "1.200")
    assert "Did you mean 1200 or 1,2?" in tab.text and 'data-argument="load=1,2"' in tab.browser.html
    tab.press("enter", "load=1200")
    assert tab.field("load") == "1200" and tab.app.page.result


def test_the_governing_check_is_in_the_open_and_the_others_are_folded():
    link = {"load": "9458", "face": "38", "bearing_centers": "48", "diameter": "3 7/16"}
    html = Tab(f"{SHAFT}&diameter=3 7/16").browser.html
    in_the_open = html.partition('id="result"')[2].partition("<details")[0]
    failing = [check.label for check in calculate("shaft", link).checks if not check.ok]
    assert failing and all(f"<span>{label}</span>" in in_the_open for label in failing[:3])
    assert '<li class="pass">' not in in_the_open


def test_a_figure_follows_the_reader_s_decimal_mark():
    link = "#/v-flat?large_diameter=14&small_diameter=10.2&center_distance=17.9&rated_power=10"
    assert (Tab(link).output("power"), Tab(link, comma=True).output("power")) == ("8.12 hp", "8,12 hp")


def test_tape_measurements_typed_over_the_pulley_s_example_give_an_order_with_no_load():
    tab = Tab("#/pulley")
    tab.type("diameter", "16.5")
    assert state(tab) == "ask unfinished" and "Still needed: face width and shaft (bore)." in tab.text
    tab.type("face", "32")
    tab.type("shaft", "2.92")
    assert "Order a 16 × 32 in drum pulley with a 2 15/16 in bore." in tab.text and "Load not checked" in tab.text
    assert "power" not in tab.browser.route and "example" not in tab.browser.route


def test_a_load_typed_over_the_pulley_s_example_keeps_the_rest_of_it_marked():
    tab = Tab("#/pulley")
    tab.type("power", "25")
    assert "Partly the example" in tab.text and tab.app.page.result.verdict == "provisional"


def test_a_line_shows_how_it_was_read_while_a_size_is_still_needed():
    tab = Tab("#/pulley?description=16x32 wing")
    assert "Read as 16 in diameter, 32 in face" in tab.text and "Still needed: shaft (bore)." in tab.text
    assert re.search('name="face"[^>]*placeholder="32"', tab.browser.html)
    assert '<option value="" selected>Wing</option>' in tab.browser.html


def test_a_checkbox_leaves_a_part_off_the_order_and_puts_it_back():
    tab = Tab("#/pulley?diameter=16&face=32&shaft=2 15/16")
    tab.app.handle("input", "part.shaft", "")
    assert "with_shaft=no" in tab.browser.route and 'data-kind="shaft" class="left-out"' in tab.browser.html
    tab.press("copy_order")
    assert "1045" not in tab.browser.shared
    tab.app.handle("input", "part.shaft", "yes")
    tab.press("copy_order")
    assert "with_shaft" not in tab.browser.route and "1045" in tab.browser.shared


def test_a_screw_s_question_takes_the_sag_that_it_asks_for():
    tab = Tab(SCREW)
    tab.type("answer.measured_sag", "1 1/2")
    assert state(tab) != "pass" and tab.field("answer.measured_sag") == "1 1/2"
    tab.type("answer.sag_span", "10")
    assert "measured_sag=1" in tab.browser.route and "sag_span=10" in tab.browser.route
    assert "takeup_tension" not in [each.key for each in tab.app.page.result.assumptions]


def test_a_fraction_that_has_lost_its_space_gets_a_button_for_each_size():
    tab = Tab(SHAFT)
    tab.type("diameter", "315/16")
    assert re.findall('data-argument="diameter=([^"]*)"', tab.browser.html) == ["3 15/16", "31 5/16"]
    tab.press("enter", "diameter=3 15/16")
    assert state(tab) == "pass"


def test_an_optional_choice_of_the_example_s_gives_way_to_a_measurement():
    tab = Tab("#/belt-length")
    tab.type("top_width", "1/2")
    assert "Read as an A belt" in tab.text and "section=b" not in tab.browser.route


def test_sizes_left_from_the_last_pulley_can_give_way_to_a_new_line_and_come_back():
    tab = Tab("#/pulley?diameter=12&face=26&shaft=2 15/16&lagging=1/2")
    tab.type("description", "16x32 CF drum 2-15/16 bore")
    assert "12 × 26" in tab.text and "Use the line instead" in tab.text
    tab.press("use_line")
    assert "16 × 32" in tab.text and "12 × 26" not in tab.text and "Use the line instead" not in tab.text
    assert [tab.field(key) for key in ("diameter", "shaft", "lagging")] == ["", "2 15/16", "1/2"]
    tab.press("undo")
    assert (tab.field("diameter"), tab.field("face")) == ("12", "26")


def test_a_given_shaft_length_does_not_pass_off_its_two_ends_as_measured():
    sizes = "diameter=16&face=32&shaft=2 15/16&bearing_centers=42"
    drawn = Tab(f"#/pulley/drawing?{sizes}&shaft_length=60").text
    assert drawn.count("9*") == 2 and "60 SHAFT" in drawn and "centered on its shaft" in drawn  # (60 − 42) / 2
    assert "centered on its shaft" not in Tab(f"#/pulley/drawing?{sizes}").text


def test_a_metric_pulley_drawn_in_inches_says_how_to_get_millimeters():
    route = "#/pulley/drawing?description=500x950 mm drum 80 mm bore"
    assert "has metric sizes. Choose SI" in Tab(route).text and "Choose SI" not in Tab(f"{route}&units=si").text


def test_what_to_order_stands_apart_from_what_is_wrong_beside_its_button():
    tab = Tab(f"{SHAFT}&diameter=2 7/16")
    assert re.search(r'<div class="line"><p aria-hidden="true"><b>Use a (?:(?!</div>).)*>Apply<', tab.browser.html)


@pytest.mark.parametrize(
    "line, key, text", [("XT30", "connection", "qd"), ("QD", "hub", "xt30"), ("herringbone", "lagging", "0")]
)
def test_using_the_line_also_clears_another_field_that_overrules_it(line, key, text):
    tab = Tab(f"#/pulley?description=16x32 {line} 2-15/16 bore&{key}={text}")
    tab.press("use_line")
    assert f"{key}=" not in tab.browser.route and "overrides" not in tab.text
