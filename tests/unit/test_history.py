"""One history, and drafts that outlast the page."""

import re

import pytest

from pulleycalc import names
from pulleycalc.web.drafts import MOST_EARLIER
from pulleycalc.web.pages.calculator import CalculatorPage
from tests.support import Tab, job_of

SHAFT = "#/shaft?load=9458&face=38&bearing_centers=48"
CONVEYOR = "#/conveyor?material=gravel&capacity=400&length=80&lift=10"


@pytest.mark.parametrize("action, diameter", [("apply", "3 15/16"), ("clear", "")])
def test_undo_takes_back_the_later_typing_first_and_redo_brings_it_all_back(action, diameter):
    tab = Tab(f"{SHAFT}&diameter=2")
    tab.press(action)
    assert 'data-argument="notice"' in tab.browser.html
    tab.type("face", "44")
    assert 'data-argument="notice"' not in tab.browser.html  # the bar was about the step before
    tab.press("undo")
    assert tab.field("diameter") == diameter and tab.field("face") != "44"
    tab.press("undo")
    assert tab.field("diameter") == "2"
    tab.press("redo")
    tab.press("redo", "")
    assert (tab.field("diameter"), tab.field("face")) == (diameter, "44")


def test_the_keys_of_one_entry_are_one_step_even_with_pauses_between_them():
    tab = Tab(SHAFT)
    for text in ("5", "50", "500", "5000", "6"):
        tab.type("load", text)
    for expected in ("5000", "9458"):
        tab.press("undo")
        assert tab.field("load") == expected


def test_undo_goes_to_the_page_and_the_units_of_its_step():
    tab = Tab(SHAFT)
    tab.type("load", "5000")
    tab.go("#/catalog")
    tab.press("units", "si")
    tab.press("undo")
    assert tab.field("load") == "9458" and "load=9458&" in tab.browser.route


def test_undoing_the_first_edit_gives_the_example_and_its_plain_address():
    tab = Tab("#/shaft")
    tab.type("load", "5000")
    tab.press("undo")
    assert tab.browser.route == "#/shaft" and "This is an example" in tab.reloaded().text


def test_saving_to_a_job_can_be_undone_and_redone():
    tab, _ = job_of(SHAFT)
    tab.press("undo")
    assert tab.browser.route.startswith("#/shaft") and "job:" not in tab.browser.stored()
    tab.press("redo")
    assert tab.reloaded().field("load") == "9458" and "Saved on this device" in tab.text


def test_no_undo_overwrites_what_another_tab_has_saved_even_unheard():
    tab, job = job_of(SHAFT)
    tab.go(f"{job}/1")
    tab.type("load", "5000")
    tab.reloaded().type("face", "44")
    for _ in range(3):
        tab.press("undo")
    assert [tab.reloaded(f"{job}/1").field(key) for key in ("load", "face")] == ["5000", "44"]


@pytest.mark.parametrize("name", [name for name in names() if name != "failure"])  # which has only choices
def test_every_calculator_opens_as_it_was_left_after_a_restart(name):
    tab = Tab(f"#/{name}")
    key = re.search(r'<input id="in-([^"]*)"', tab.browser.html)[1]
    tab.type(key, "17")
    tab.finish()
    assert tab.reloaded(f"#/{name}").text == tab.text


def test_what_a_choice_hides_is_still_there_after_a_reload_and_in_a_job():
    tab = Tab("#/pulley?role=tail&tension=1800&belt_width=30&belt_speed=300")
    tab.type("known", "motor")
    linked = Tab(tab.browser.route)
    tab.press("choose_job")
    for each in (linked, tab.reloaded()):
        each.type("known", "tension")
        assert each.field("tension") == "1800"


@pytest.mark.parametrize("steps", [[("add_section", "")], [("edit", 0), ("remove", 0), ("edit", 0), ("remove", 0)]])
def test_a_blank_section_and_a_conveyor_with_no_pulleys_are_in_the_link(steps):
    tab = Tab(CONVEYOR)
    for step in steps:
        tab.press(*step)
    assert re.findall('name="([^"]*)"', Tab(tab.browser.route).browser.html) == re.findall(
        'name="([^"]*)"', tab.browser.html
    )
    assert re.findall('id="pulley-', Tab(tab.browser.route).browser.html) == re.findall('id="pulley-', tab.browser.html)


def test_a_link_that_replaces_a_draft_says_so_and_the_draft_is_kept():
    tab = Tab("#/shaft")
    tab.type("load", "5123")
    later = tab.reloaded(SHAFT)
    assert "These figures replace" in later.text and "5123 lbf" in later.reloaded("#/jobs").text
    later.press("undo", "notice")
    assert later.field("load") == "5123"


def test_two_tabs_keep_their_own_drafts_of_one_calculator():
    first = Tab("#/shaft")
    second = first.reloaded()
    first.type("load", "5123")
    second.type("load", "6123")
    first.app.handle("storage", "draft:shaft")
    listed = first.reloaded("#/jobs")
    assert first.field("load") == "5123" and "5123 lbf" in listed.text and "6123 lbf" in listed.text
    listed.press("forget", "draft:shaft")
    assert "6123 lbf" not in listed.text
    listed.press("undo")
    assert "6123 lbf" in listed.text


def test_replaced_designs_are_limited_and_never_push_out_a_quote():
    tab = Tab("#/pulley/quote")
    tab.type("company", "Acme Sand")
    tab.press("clear")
    for count in range(MOST_EARLIER + 3):
        tab.go("#/crown?face=32")
        tab.type("face", str(40 + count))
    tab.go("#/jobs")
    assert tab.browser.html.count('data-do="forget"') == MOST_EARLIER + 2 and "Acme Sand" in tab.text


@pytest.mark.parametrize("text", ["{", "[]", '{"link": 3}', '{"link": "#/shaft?units=x"}'])
def test_a_damaged_draft_gives_the_example(text):
    assert Tab("#/shaft", {"draft:shaft": text, "batch": text}).field("load") == "9458"
    assert "Choose an Excel" in Tab("#/batch", {"batch": text}).text


def test_an_embed_starts_from_its_own_attributes_and_stores_no_draft():
    tab = Tab("#/shaft")
    tab.type("load", "5123")
    before = dict(tab.browser.storage)
    framed = tab.reloaded("#/shaft", framed=True)
    assert framed.field("load") == "9458"
    framed.type("load", "6123")
    assert tab.browser.storage == before


def arrive_from_tension(tab):
    tab.go("#/drive-tension")
    tab.follow("Size the drive shaft")


def test_what_is_carried_over_is_marked_and_clear_forgets_it():
    tab = Tab("#/shaft")
    tab.type("steel", "4140")
    tab.type("bearing_centers", "61")
    arrive_from_tension(tab)
    for each in (tab, Tab(tab.browser.route)):
        assert each.field("bearing_centers") == "61" and each.text.count("This is from your last design here.") == 2
    tab.type("bearing_centers", "62")
    assert tab.text.count("This is from your last design here.") == 1
    tab.press("clear")
    arrive_from_tension(tab)
    assert tab.field("bearing_centers") == "" and "4140" not in tab.browser.route


def test_what_is_carried_over_is_converted():
    tab = Tab("#/shaft")
    tab.type("bearing_centers", "50")
    tab.go("#/drive-tension")
    tab.press("units", "si")
    tab.follow("Size the drive shaft")
    assert tab.field("bearing_centers") == "1270"


@pytest.mark.parametrize("units", ["us", "si"])
def test_belt_pull_s_own_example_goes_on_to_a_design(units):
    tab = Tab(f"#/belt-pull?units={units}")
    tab.follow("Size the pulleys")
    assert "Still needed" not in tab.text and "pulleys, with" in tab.text


def test_the_printed_inputs_mark_the_example_s_values():
    tab = Tab("#/shaft")
    tab.type("load", "5000")
    assert "38 in (example)" in tab.text and "lbf (example)" not in tab.text


def test_the_embed_page_is_kept_and_undone():
    tab = Tab("#/embed")
    tab.type("name", "Acme")
    tab.press("clear")
    tab.press("undo")
    assert tab.reloaded("#/embed").field("name") == "Acme"


@pytest.mark.parametrize("route", ["", "#/shfat?units=us", "#/", "#/shaft"])
def test_an_embed_of_a_misspelled_calculator_shows_only_a_message(route):
    tab = Tab(route, framed=True, calculators="shfat")
    assert "does not open" in tab.text and "<form" not in tab.browser.html and "Jobs" not in tab.text


def test_a_draft_that_meets_a_fault_does_not_lock_its_calculator():
    tab = Tab("#/shaft")
    tab.type("load", "5123")
    # By hand, since this file also runs in the browser, without pytest's fixtures.
    usual, CalculatorPage.run = CalculatorPage.run, lambda *_, **__: 1 / 0
    try:
        with pytest.raises(ZeroDivisionError):
            tab.reloaded("#/shaft")
    finally:
        CalculatorPage.run = usual
    assert tab.reloaded("#/shaft").field("load") == "9458" and "5123 lbf" in tab.reloaded("#/jobs").text
