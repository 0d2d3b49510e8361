"""A plant's own list of conveyors: its headings, its verdicts and its spares."""

import pytest

from pulleycalc import InputError, calculate
from pulleycalc.calculators import find
from pulleycalc.files import batch
from pulleycalc.files.batch.headings import Headings
from pulleycalc.files.batch.survey import worst_first
from pulleycalc.files.csv import csv_text
from tests.support import Tab

SURVEY = """Quarry conveyors
Area\tConveyor\tMotor HP\tWidth (in)\tFPM\tConveyor Length (ft)\tLift\tTPH\tTake-up\tTail shaft
Pit\tC-1\t30\t30\t300\t200\t20\t300\tgravity\t
Pit\tC-2\t30\t30\t300\t200\t20\t300\tgravity\t
Pit\tC-3\t30\t30\t300\t200\t20\t\tscrew\t1 15/16
Pit\tC-4\t30\t30\t300\t200\t20\t\tscrew\t1 3/16
Pit\tC-5\t30\t30\t300\t200\t20\t\tscrew\tbig
"""


def done(text, name="conveyor", **fixed):
    run = batch.Batch(find(name), text.encode(), "us", fixed)
    run.advance(run.total)
    return run


def typed(tab, name, text):
    tab.type(name, text)
    while tab.browser.ticking:
        tab.browser.ticking = False
        tab.app.handle("tick")


@pytest.mark.parametrize(
    "name, heading, key, unit",
    [
        ("pulley", "Motor HP", "power", "HP"),
        ("pulley", "motor_hp", "power", "hp"),
        ("pulley", "Angle of Wrap**", "wrap", ""),
        ("pulley", "Shaft dia. (mm)", "shaft", "mm"),
        ("conveyor", "HP", "power", "hp"),
        ("conveyor", "kW", "power", "kW"),
        ("conveyor", "FPM", "belt_speed", "ft/min"),
        ("conveyor", "Width (mm)*", "belt_width", "mm"),
        ("conveyor", "Conveyor Length (ft)", "length", "ft"),
        ("conveyor", "Angle of Wrap**", "drive.wrap", ""),
        ("conveyor", "Incline (deg)", "lift", "deg"),
        ("conveyor", "Tail shaft", "tail.shaft", ""),
    ],
)
def test_headings_as_plants_write_them(name, heading, key, unit):
    column = Headings(find(name), "us").column(heading)
    assert (column.field.key, column.unit) == (key, unit)


@pytest.mark.parametrize("heading", ["Belt length (ft)", "Height", "Incline", "Shaft"])
def test_a_heading_with_two_meanings_is_asked_about(heading):
    with pytest.raises(InputError, match=r"could be|which pulley"):
        done(f"HP,Width,FPM,{heading}\n30,30,300,3")


def test_a_survey_has_the_form_s_answers_worst_first():
    run = done(SURVEY)
    assert [each.name for each in worst_first(run.findings)] == ["C-4", "C-3", "C-5", "C-1", "C-2"]
    given = {"power": 30, "belt_width": 30, "belt_speed": 300, "length": 200, "lift": 20, "p2.shaft": "1 3/16"}
    assert run.findings[3].message == calculate("conveyor", given | {"layout": "screw"}).summary
    assert run.findings[4].message.startswith("tail.shaft:") and "cell J7" in run.findings[4].message
    assert csv_text(run.rows, run.dialect).startswith("Area\tConveyor\t")


def test_identical_pulleys_are_counted():
    one, two = (done("\n".join(SURVEY.splitlines()[:end])).spares.commonest_first() for end in (3, 4))
    assert sum(each.count for each in one) == 6  # a gravity take-up brings its own pulleys
    assert [(each.line, 2 * each.count) for each in one] == [(each.line, each.count) for each in two]


def test_a_position_is_that_row_s_own_pulley():
    run = done("HP,Width,FPM,Take-up,Tail shaft,Snub shaft\n30,30,300,gravity,1,\n30,30,300,screw,,3\n")
    assert run.findings[0].message.startswith("Pulley 6 (Tail)") and "no snub pulley" in run.findings[1].message


def test_a_value_for_all_rows_fills_only_blanks_and_is_in_the_results():
    run = done("load,face\n9458,38\n9458,\n", "shaft", face="40", bearing_centers="4 ft")
    assert run.rows[0][2] == "bearing_centers (in)" and run.rows[1][2] == "4 ft"
    faces = (calculate("shaft", {"load": 9458, "face": face, "bearing_centers": 48}) for face in (38, 40))
    assert [each.message for each in run.findings] == [each.summary for each in faces]
    with pytest.raises(InputError, match="for all rows"):
        done("load,face\n9458,38\n", "shaft", bearing_centers="wide")


def test_pasted_cells_are_mapped_set_cleared_and_restored():
    tab = Tab("#/batch/conveyor")
    typed(tab, "pasted", "Tag\tHP\tWidth\tRun\tIncline\nC-9\t30\t30\t60\t5\n")
    assert "Column “Incline” could be" in tab.text
    for name, text in [("column-4", "lift"), ("unit-4", "°"), ("column-3", "length"), ("unit-3", "m")]:
        typed(tab, name, text)
    assert "Bad input: 1" in tab.text
    typed(tab, "add", "belt_speed")
    typed(tab, "all-belt_speed", "300")
    given = {"power": 30, "belt_width": 30, "belt_speed": 300, "length": "60 m", "lift": "5 deg"}
    assert tab.app.page.run.findings[0].message == calculate("conveyor", given).summary
    assert 'class="answer provisional"' in tab.browser.html and "C-9" in tab.text
    tab.press("clear")
    assert "C-9" not in tab.text
    tab.press("undo")
    assert tab.field("all-belt_speed") == "300" and "C-9" in tab.text


def test_a_guessed_encoding_is_said():
    run = batch.Batch(find("shaft"), b"name,load,face,bearing_centers\nT\xeate,9458,38,48", "us")
    assert "“Tête”" in run.remarks[0] and "encoding" in run.remarks[0]


def test_dashes_totals_and_full_width_letters():
    header = "Name,Material,TPH,Length（m）,Lift (m),Tail shaft\n"
    run = done(header + ",,-,-,-,-\nA,ｃｏａｌ,300,60,5,-\nB,coal,300,60,5-,\nTotal,,600,120,10,\n")
    expected = calculate("conveyor", {"material": "coal", "capacity": 300, "length": "60 m", "lift": "5 m"})
    assert [each.name for each in run.findings] == ["A", "B"] and run.findings[0].message == expected.summary
    assert "cell E4" in run.findings[1].message and "totals: 2, 5" in run.remarks[0]


LINES = (
    'Item description,Qty\n16x32 CF drum XT30 2-15/16 bore,2\n"PULLEY,WING,14X38,XT25,2-7/16 BORE,BLUE",1\nA cat,1\n'
)
LOADS = "Role,Take-up,Belt width,FPM,HP", "drive,automatic,36,300,40"


def test_a_column_of_lines_is_read_and_says_how():
    run = done(LINES, "pulley")
    assert run.findings[0].verdict == "answer" and "Load not checked: 2." in run.summary()
    assert run.rows[0][-1] == "read as" and run.rows[1][-1].startswith("Read as 16 in diameter, 32 in face, crowned")
    assert "“BLUE”" in run.rows[2][-1] and "“cat”" in run.rows[3][-1] and run.findings[2].verdict == "error"
    assert done(csv_text(run.rows), "pulley").findings == run.findings
    tab = Tab("#/batch/pulley")
    typed(tab, "pasted", LINES)
    assert "Read as 14 in diameter, 38 in face, wing" in tab.text


@pytest.mark.parametrize(
    "headings, cells",
    [
        ("Description", "Crusher feed tail end"),
        ("Description,Item,Size,Descriptions", "Wing conveyor no. 3,7,Large,Old"),
        ("Description,Diameter", "Was a 16x32 wing,24"),
    ],
)
def test_a_description_that_is_only_a_note_changes_nothing(headings, cells):
    run = done(f"{headings},{LOADS[0]}\n{cells},{LOADS[1]}\n", "pulley")
    given = {"role": "drive", "takeup": "automatic", "belt_width": 36, "belt_speed": 300, "power": 40}
    expected = calculate("pulley", given | ({"diameter": 24} if "Diameter" in headings else {}))
    assert run.findings[0][1:4] == (cells.partition(",")[0], expected.verdict, expected.summary)
    assert run.rows[0][-1] == "chosen" and "copied as a note" in run.remarks[0]


def test_a_description_beside_the_load_gives_the_sizes():
    run = done(f"Description,{LOADS[0]}\n24x38 drum,{LOADS[1]}\n", "pulley")
    assert run.findings[0].how_read == "Read as 24 in diameter, 38 in face, drum."


SIZE = "16x32 CF drum XT30 2-15/16 bore 3/8 herringbone"


@pytest.mark.parametrize("rest", [",,,,", " blue,,,,", ",drive,10,,"], ids=["plain", "unread word", "part of a load"])
def test_a_pulley_with_no_load_never_reads_as_a_pass(rest):
    run = done(f"description,role,power,belt_speed,takeup\n{SIZE}{rest}\n", "pulley")
    row = dict(zip(*run.rows, strict=True))
    assert (row["status"], row["verdict"]) == ("load not checked", "answer")
    assert run.summary() == "Rows: 1. Pass: 0. Fail a check: 0. Bad input: 0. Load not checked: 1."
    assert run.spare_rows()[1][1] == "load not checked"


def test_a_pulley_with_no_load_still_fails_if_its_parts_do_not_fit():
    run = done("diameter,face,shaft,hub\n16,32,3 15/16,XT25\n", "pulley")
    assert dict(zip(*run.rows, strict=True))["status"] == "fail" and "Fail a check: 1." in run.summary()


def test_a_spare_that_passes_in_one_place_is_not_a_pass_where_it_was_not_checked():
    header = "name,description,role,power,belt_speed,takeup,belt_width"
    run = done(f"{header}\nA,{SIZE},drive,10,300,gravity,30\nB,{SIZE},,,,,\n", "pulley")
    assert [(each.name, each.verdict) for each in worst_first(run.findings)] == [("B", "answer"), ("A", "pass")]
    [(count, verdict, _, places, _)] = run.spare_rows()[1:]
    assert (count, verdict, places) == (2, "load not checked", "A; B")


def test_a_spare_lists_only_the_parts_that_are_ordered():
    run = done(f"description,with_shaft\n{SIZE},yes\n{SIZE},no\n", "pulley")
    assert ["1045 shaft" in spare.line for spare in run.spares.commonest_first()] == [True, False]
