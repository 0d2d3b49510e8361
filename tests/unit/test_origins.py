"""A value knows where it came from, and that travels with it."""

import html
import re

import pytest

from pulleycalc import calculate
from pulleycalc.calculators import names
from pulleycalc.quantities.units import FORCE, INCH, LBF, LENGTH, SIZE, Quantity
from pulleycalc.render.route import parse
from pulleycalc.worksheet.fields import Key, Number
from pulleycalc.worksheet.guesses import Origin
from pulleycalc.worksheet.handoffs import link_values
from pulleycalc.worksheet.inputs import read_origins
from pulleycalc.worksheet.result import Handoff, Result
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.sources import Source
from tests.support import Tab

DRIVE = "#/drive-tension?power=15&belt_speed=300&wrap=210&surface=lagged&takeup="
MARKED = "#/shaft?load=4000&face=32&bearing_centers=42&diameter=3.4375&question=load&estimate=face&chosen=diameter"
ORIGINS = {"load": "question", "face": "estimate", "diameter": "chosen"}


class Sent(Key):
    SHAFT = "shaft"
    WEIGHT = "weight"


def link_named(tab, label):
    return html.unescape(re.search(rf'href="([^"]*)">{label}', tab.browser.html)[1])


def follow(tab, label):
    tab.go(link_named(tab, label))


def a_sheet(origin=None):
    """One with a typed face, a chosen shaft, an estimated weight and a load that was worked out."""
    s = Sheet(Result("first", "First", "us", {}))
    face, shaft, weight = Quantity(32 * INCH, LENGTH), Quantity(3 * INCH, SIZE), Quantity(200 * LBF, FORCE)
    s.result.inputs, s.result.origins = [(Number("face", "Face", LENGTH), face)], {"face": origin}
    s.decide({Sent.SHAFT: shaft})
    s.estimate(Sent.WEIGHT, "It weighs 200 lbf.", weight, Source("A guess"))
    s.send("next", "Next", width=face, bore=shaft, weight=weight, load=Quantity(1000 * LBF, FORCE))
    return s


def sent(s):
    return read_origins(link_values(s.result, s.result.handoffs[0]))


@pytest.mark.parametrize("origin", [None, *Origin])
def test_a_typed_value_keeps_its_own_origin_under_another_key(origin):
    assert sent(a_sheet(origin)).get("width") == origin


def test_a_choice_goes_as_chosen_an_estimate_as_one_and_a_sure_figure_unmarked():
    assert sent(a_sheet()) == {"bore": "chosen", "weight": "estimate"}


def test_a_question_goes_with_its_estimate_and_all_that_was_worked_out():
    s = a_sheet()
    s.ask(Sent.WEIGHT, "At twice the weight it fails.")
    assert sent(s) == {"bore": "chosen", "weight": "question", "load": "question"}


def test_a_figure_is_not_sent_as_sure_before_the_trials():
    s = a_sheet()
    s.result.is_pending = True
    assert sent(s)["load"] == "question"


def test_a_hand_offs_maker_has_the_last_word():
    s = a_sheet()
    s.ask(Sent.WEIGHT, "At twice the weight it fails.")
    values = s.result.handoffs[0].values
    s.result.handoffs = [Handoff("next", "Next", values, {"load": None, "width": Origin.CHOSEN})]
    assert sent(s) == {"width": "chosen", "bore": "chosen", "weight": "question"}


@pytest.mark.parametrize("takeup, is_guess", [("manual", True), ("automatic", False)])
def test_a_screws_tension_is_still_a_guess_at_the_tail_shaft(takeup, is_guess):
    tab = Tab(DRIVE + takeup)
    follow(tab, "Size the tail shaft")
    tab.type("face", "32")
    tab.type("bearing_centers", "42")
    asked = {each.key for each in tab.app.page.result.assumptions}
    assert ({"t1", "t2"} <= asked) == is_guess and (tab.note("t1") == "This is a guess.") == is_guess
    assert not (is_guess and 'class="answer pass"' in tab.browser.html)


def test_tensions_from_the_users_own_power_are_not_called_the_examples():
    tab = Tab("#/drive-tension")
    tab.type("power", "15")
    follow(tab, "Size the drive shaft")
    assert tab.app.page.forms.origins == {"t1": "question", "t2": "question", "wrap": "example"}


@pytest.mark.parametrize("name", names())
def test_all_that_an_untouched_example_sends_is_the_examples(name):
    tab = Tab(f"#/{name}")
    assert tab.verdict_words.startswith("Example")
    for address in re.findall(r'href="(#/[^"]*)">[^<]* →<', tab.browser.html):
        values = parse(html.unescape(address))[1]
        assert set(values.get("example", "").split()) == values.keys() - {"example", "units"}


def test_each_origin_is_named_at_its_field_until_it_is_typed_in_or_accepted():
    tab = Tab(MARKED)
    assert [tab.note(key) for key in ORIGINS] == ["This is a guess.", "We estimated this.", "We chose this."]
    tab.type("face", "32")
    tab.press("take", "load")
    assert tab.app.page.forms.origins == {"diameter": "chosen"} and tab.field("load") == "4000"
    tab.press("undo")
    assert tab.app.page.forms.origins == {"load": "question", "diameter": "chosen"}


def test_origins_last_through_units_links_drafts_and_jobs():
    tab = Tab(MARKED)
    tab.press("units", "si")
    assert Tab(tab.browser.route).app.page.forms.origins == ORIGINS
    tab.go("#/crown")
    tab.go("#/shaft")
    assert tab.app.page.forms.origins == ORIGINS
    tab.press("choose_job")
    reopened = Tab(tab.browser.route, tab.browser.storage).app.page
    assert reopened.saved and reopened.forms.origins == ORIGINS
    assert reopened.saved.item.compute().result.verdict == "provisional"


def test_origins_go_into_an_embed_and_come_out_in_its_events():
    tab = Tab("#/embed")
    tab.type("values", MARKED)
    assert "question=load" in tab.text and "has no input" not in tab.text
    event = Tab(MARKED, framed=True).browser.posts[-1][1]
    assert (event["origins"], event["verdict"], event["example"]) == (ORIGINS, "provisional", False)


def test_a_conveyors_pulley_keeps_its_origins():
    tab = Tab("#/conveyor?layout=gravity&belt_width=36&belt_speed=300&power=20&p1.diameter=24&chosen=p1.diameter")
    tab.press("edit", 0)
    assert tab.note("p1.diameter") == "We chose this."
    tab.press("choose_job")
    assert Tab(tab.browser.route, tab.browser.storage).app.page.forms.origins == {"p1.diameter": "chosen"}


def test_the_command_line_reads_them_too():
    assert "load" in [each.key for each in calculate("shaft", parse(MARKED)[1]).assumptions]
