"""A conveyor's one parts list: on the page, in the report, and as a file."""

import csv
import io

import openpyxl
import pytest

from pulleycalc import calculate, cli
from pulleycalc.calculators import find
from pulleycalc.render.route import route
from tests.support import Tab

INCLINE = {"material": "gravel", "capacity": "450", "length": "260", "lift": "33"}
DECLINE = INCLINE | {"lift": "-33"}
ALWAYS = {"belt", "idler", "motor", "pulley", "shaft", "bushing", "bearing", "take-up", "reducer"}


def download(inputs, kind):
    tab = Tab(route("conveyor", inputs))
    tab.press("parts", kind)
    return tab.browser.downloads[-1]


def rows_of(content):
    text = content.decode("utf-8-sig") if isinstance(content, bytes) else content.removeprefix("\ufeff")
    return list(csv.DictReader(io.StringIO(text)))


@pytest.mark.parametrize("inputs, more", [(INCLINE, {"backstop", "sheave", "v-belt"}), (DECLINE, {"brake"})])
def test_it_has_everything_to_buy_with_quantities(inputs, more):
    result = calculate("conveyor", inputs)
    counts = {kind: sum(part.quantity for part in result.parts if part.kind == kind) for kind in ALWAYS}
    assert {part.kind for part in result.parts} == ALWAYS | more
    assert [counts[kind] for kind in ("pulley", "shaft", "bushing", "bearing")] == [6, 6, 12, 12]
    assert counts["idler"] == 260 / 4 + 260 / 10
    assert len({part.description for part in result.parts}) == len(result.parts)


@pytest.mark.parametrize("page", ["conveyor", "conveyor/report"])
def test_it_is_on_the_page_and_in_the_report(page):
    text = " ".join(Tab(route(page, INCLINE)).text.split())
    for part in calculate("conveyor", INCLINE).parts:
        assert " ".join(part.description.split()) in text


def test_the_two_files_hold_the_same_list():
    expected = [(part.quantity, part.description) for part in calculate("conveyor", INCLINE).parts]
    name, content = download(INCLINE, "csv")
    assert name.endswith(".csv")
    assert [(int(row["Quantity"]), row["Description"]) for row in rows_of(content)] == expected
    name, content = download(INCLINE, "xlsx")
    sheet = openpyxl.load_workbook(io.BytesIO(content)).active
    assert name.endswith(".xlsx") and [row[1:3] for row in sheet.iter_rows(2, values_only=True)] == expected


def test_each_row_says_what_it_rests_on():
    rows = rows_of(download(INCLINE | {"lump_size": "10"}, "csv")[1])
    assert all(row["Verdict"] == "provisional" and "lumps" in row["Assumed"].lower() for row in rows)
    rows = rows_of(download(INCLINE | {"motor": "5"}, "csv")[1])
    assert all("follows the advice" in row["Assumed"] for row in rows)


def test_the_command_line_writes_it(tmp_path, capsys):
    command = ["calc", "conveyor", *(f"{key}={value}" for key, value in INCLINE.items()), "--parts"]
    assert cli.main([*command, str(tmp_path / "parts.csv")]) == 0
    assert {row["Kind"] for row in rows_of((tmp_path / "parts.csv").read_bytes())} == ALWAYS | {
        "backstop",
        "sheave",
        "v-belt",
    }
    assert cli.main([*command, str(tmp_path / "parts.xlsx")]) == 0
    assert openpyxl.load_workbook(tmp_path / "parts.xlsx").active["C1"].value == "Description"
    assert cli.main([*command, str(tmp_path / "parts.pdf")]) == 2
    assert "--parts" in capsys.readouterr().err


@pytest.mark.parametrize("given", [{}, {"motor": "10", "p6.shaft": "2"}, {"p6.shaft": "2"}, {"lift": "-33"}])
def test_a_keystroke_leaves_the_list_to_the_pause_but_not_the_answer(given):
    inputs = {"layout": "gravity"} | INCLINE | given
    draft, whole = find("conveyor").draft(inputs, "us", "point"), find("conveyor").run(inputs, "us", settle=False)
    assert draft.is_pending and whole.own_parts and not draft.own_parts
    for name in ("summary", "outputs"):
        assert getattr(draft, name) == getattr(whole, name)
    # The V-belts wait too. They are selected to pass.
    waiting = whole.side_checks - draft.side_checks
    assert draft.checks == [check for check in whole.checks if check.id not in waiting]
    assert draft.choices == whole.choices
