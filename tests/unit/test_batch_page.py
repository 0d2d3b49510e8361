"""A batch outlasts its page, and a file from a stopped run says what it lacks."""

import pytest

from pulleycalc.web.pages.batch_source import MOST_KEPT
from tests.support import Tab

ROWS = "load,face\n9458,38\n4000,32\n2000,26\n"
DONE = "Rows: 3. Pass: 3."


def batch(pasted=False):
    tab = Tab("#/batch/shaft")
    if pasted:
        tab.type("pasted", ROWS)
    else:
        tab.choose_file("list.csv", ROWS.encode())
    tab.type("add", "bearing_centers")
    tab.type("all-bearing_centers", "48")
    tab.finish()
    return tab


@pytest.mark.parametrize("pasted", [False, True])
def test_it_is_there_after_another_page_and_after_a_restart(pasted):
    tab = batch(pasted)
    for route in ("#/crown", "#/batch/shaft", "#/batch/crown", "#/batch/shaft"):
        tab.go(route)
        tab.finish()
    later = tab.reloaded("#/batch")
    later.finish()
    assert DONE in tab.text and DONE in later.text and later.field("all-bearing_centers") == "48"


def test_coming_back_does_not_run_it_again_or_read_it_in_other_units():
    tab = batch()
    tab.go("#/crown")
    tab.press("units", "si")
    tab.go("#/batch/shaft")
    assert DONE in tab.text and "are in US units" in tab.text and not tab.browser.ticking


def test_clearing_it_is_undone_and_redone():
    tab = batch()
    tab.press("clear")
    assert "batch" not in tab.browser.storage
    tab.press("undo")
    tab.finish()
    assert DONE in tab.text and "batch" in tab.browser.storage
    tab.press("redo")
    assert "list.csv" not in tab.text


def test_a_file_too_large_to_keep_says_so_and_no_older_one_comes_back():
    tab = batch()
    tab.choose_file("big.csv", (ROWS + "\n" * 50 + " " * MOST_KEPT).encode())
    assert "kept only until the page is closed" in tab.text and "list.csv" not in tab.reloaded().text


def test_a_stopped_run_downloads_every_row_and_marks_those_that_were_not_run():
    tab = batch()
    tab.type("all-bearing_centers", "50")
    tab.app.page.run.advance(1)
    tab.press("stop")
    tab.press("results")
    name, text = tab.browser.downloads[0]
    assert name == "list-unfinished-results.csv"
    assert [line.split(",")[3] for line in text.splitlines()] == ["status", "pass", "not run", "not run"]
    assert [row[3] for row in tab.app.page.run.sheets()["Results"][2:]] == ["not run"] * 2
    assert "last 2 rows are not counted" in tab.app.page.run.spare_rows()[-1][2]


def test_switching_units_says_that_the_rows_are_read_anew():
    tab = batch()
    tab.press("units", "si")
    assert "now read in SI units" in tab.text and tab.field("all-bearing_centers") == "48 in"
    tab.press("undo", "notice")
    tab.finish()
    assert DONE in tab.text and "are in US units" in tab.text
