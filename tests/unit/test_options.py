"""A comparison is two named options. Either can be kept, or both, and only the one that is picked is quoted."""

import pytest

from tests.support import Tab, job_of

SHAFT = "#/shaft?load=9458&face=38&bearing_centers=48"
PULLEY = "#/pulley?role=tail&tension=1800&belt_width=30&belt_speed=300&diameter=14&face=32"
CONVEYOR = "#/conveyor?layout=gravity&belt_width=36&belt_speed=300&power=50&bearing_centers=48&min_diameter=16"


def table(tab):
    """Differences, and what does not."""
    return tab.text.partition("Differences")[2].partition("Same in both")[::2]


def test_an_option_is_kept_and_compared_as_the_inputs_change():
    tab = Tab(SHAFT)
    tab.press("compare")
    assert "The two options are the same" in tab.text
    tab.type("load", "4000")
    differing, alike = table(tab)
    assert "3 15/16 in 2 15/16 in" in differing and "<mark>" in tab.browser.html
    assert "Face width" in alike and "Face width" not in differing


@pytest.mark.parametrize("link, key, first, second", [(PULLEY, "face", "32", "38"), (CONVEYOR, "power", "50", "75")])
def test_the_job_has_what_the_screen_shows_and_keeps_both_options(link, key, first, second):
    tab, job = job_of(link)
    tab.go(f"{job}/1")
    tab.press("compare")
    for name, text in {key: second, "option.a": "As built", "option.b": "Upgrade"}.items():
        tab.type(name, text)
    tab.press("pick", 0)
    later = tab.reloaded()
    assert tab.field(key) == later.field(key) == first and later.field("option.b") == "Upgrade"
    later.press("pick", 1)
    assert later.field(key) == second
    later.press("keep_only", 0)
    assert later.reloaded().field(key) == first and "Upgrade" not in later.reloaded().text
    later.press("undo")
    assert later.reloaded().field(key) == second


def test_a_comparison_is_in_its_link_and_is_saved_whole_and_only_the_pick_is_quoted():
    tab = Tab(PULLEY)
    tab.press("compare")
    tab.type("face", "38")
    tab.type("option.b", "Wide")
    tab = Tab(tab.browser.route)
    assert "Face width (input) 32 in 38 in" in table(tab)[0]
    tab.press("choose_job")
    item = tab.browser.route
    tab.follow("Quote")
    assert "14 × 38" in tab.text and "14 × 32" not in tab.text and "Only Option B “Wide” is quoted" in tab.text
    tab.go(item)
    tab.press("pick", 0)
    tab.follow("Quote")
    assert "14 × 32" in tab.text and "14 × 38" not in tab.text
    tab.go(item)
    tab.follow("Report")
    assert "Face width (input) 32 in 38 in" in table(tab)[0]


def test_an_option_that_fails_is_compared_as_it_was_entered():
    tab = Tab(f"{PULLEY}&shaft=1%207/16")
    tab.press("compare")
    tab.type("shaft", "3 7/16")
    rows, _, advice = table(tab)[0].partition("is compared as you entered it")
    assert "Verdict fail" in rows and "Shaft 1 7/16 in 3 7/16 in" in rows and "Hub XT15 XT35" in rows
    assert advice.startswith(". Use a")


@pytest.mark.parametrize("link", ["#/shaft", SHAFT, "#/pulley", CONVEYOR])
def test_switching_units_makes_no_difference_between_the_options(link):
    tab = Tab(link)
    tab.press("compare")
    tab.press("units", "si")
    assert "The two options are the same" in tab.text and "The two options are the same" in tab.reloaded().text


def test_the_options_stay_while_one_has_a_field_to_fix():
    tab = Tab(SHAFT)
    tab.press("compare")
    tab.press("clear")
    assert "Fix the inputs of Option B" in tab.text
    tab.press("pick", 0)
    assert tab.field("load") == "9458" and "Fix the inputs of Option B" in tab.text


def test_two_of_a_job_s_conveyors_are_compared_pulley_by_pulley_and_one_is_quoted():
    tab, job = job_of(CONVEYOR, CONVEYOR.replace("power=50", "power=75"))
    tab.follow("Compare two")
    assert "Motor power (input) 50 hp 75 hp" in table(tab)[0] and "6. Tail: shaft" in table(tab)[0]
    tab.press("pick", 1)
    tab.type("b", "1")
    assert "The two options are the same" in tab.text
    tab.go(f"{job}/quote")
    assert "item2.p1.quantity" in tab.browser.html and "item1.p1.quantity" not in tab.browser.html


def test_each_option_in_a_job_keeps_its_own_prices():
    def price(text=None):
        tab.go(f"{job}/quote")
        if text:
            tab.type("item1.p1.pulley.price", text)
        found = tab.reloaded().field("item1.p1.pulley.price"), "has changed" in tab.text
        tab.go(f"{job}/1")
        return found

    tab, job = job_of(PULLEY)
    price("1000")
    tab.press("compare")
    tab.type("diameter", "24")
    assert price() == ("1,000.00", True) and price("2000") == ("2,000.00", False)
    tab.press("pick", 0)
    assert price() == ("1,000.00", False)
    tab.press("keep_only", 1)
    assert price() == ("2,000.00", False)


def test_a_quote_with_no_job_takes_up_options_that_change_no_part():
    tab = Tab(PULLEY)
    tab.follow("Quote")
    tab.type("company", "Acme Sand")
    tab.follow("← Back")
    tab.press("compare")
    tab.type("option.a", "As built")
    tab.follow("Quote")
    assert tab.field("company") == "Acme Sand"
    tab.follow("← Back")
    assert "As built" in tab.text and "These figures replace" not in tab.text


def test_a_size_is_compared_as_a_fraction():
    tab = Tab(f"{PULLEY}&shaft=1%207/16")
    tab.press("compare")
    tab.type("shaft", "3 7/16")
    assert "(input) 1 7/16 in 3 7/16 in" in table(tab)[0] and "1.4375" not in table(tab)[0]
