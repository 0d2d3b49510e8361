import csv
import io

import pytest

from pulleycalc import InputError, calculate, names
from pulleycalc.calculators import find
from pulleycalc.files import batch
from pulleycalc.files.csv import COMMA, csv_text


def run(content, name="shaft", units="us"):
    job = batch.Batch(find(name), content.encode() if isinstance(content, str) else content, units)
    job.advance(job.total)
    return [dict(zip(job.rows[0], row, strict=True)) for row in job.rows[1:]]


PLAIN = "name,load,face,bearing_centers\r\nTête ½,9458,38.5,48\r\n"


@pytest.mark.parametrize(
    "content",
    [
        PLAIN.encode("utf-8-sig"),
        PLAIN.encode("utf-16"),
        PLAIN.encode("utf-16-be"),
        PLAIN.encode("cp1252"),
        PLAIN.replace(",", "\t").encode("utf-16"),
        PLAIN.replace(",", ";").replace(".", ","),
        "sep=;\n" + PLAIN.replace(",", ";"),
        PLAIN.replace("\r\n", "\r"),
        "Shafts, line 2,,\n,,,\n" + PLAIN.replace("\r\n", "\n\n,,,\n"),
        'name, LOAD ,Face (mm),Bearing Centers [ft]\nTête ½,"9,458",977.9,4',
        "name,load,face,bearing_centers,steel\n,kN,(mm),ft,-\nTête ½,42.07128,977.9,4,1045.0",
        "name;Resultant load;face_mm;BearingCenters\nTête ½;9.458;977,9;48",
        'name,load kN,Face width,bearing centers\nTête ½,42.07128,"38 1/2""",4 ft',
    ],
)
def test_files_as_excel_saves_them(content):
    [row] = run(content)
    assert (row["name"], row["diameter (in)"], row["hub_centers (in)"]) == ("Tête ½", 3.9375, 33)
    assert row["load (lbf)"] == pytest.approx(9458)


def test_a_number_that_the_file_does_not_settle_is_asked_about():
    assert "Did you mean 9458 or" in run("load;face;bearing_centers\n9.458;38;48")[0]["message"]


@pytest.mark.parametrize(
    "date", ["16-Jul", "Jul-16", "1/15/2016", "15.01.2016", "2026-07-16", "16. Jul", "1/15/16", "03. Aug"]
)
def test_a_fraction_that_became_a_date_is_named(date):
    assert "is a date" in run(f"load,face,bearing_centers,diameter\n900,38,48,{date}")[0]["message"]


def test_a_bad_row_does_not_stop_the_others():
    rows = run("load,face,bearing_centers\n9458,38,48\nx,38,48\n9,458,38,48\n9458,38\n9e6,38,48\n1000,38,48")
    assert [row["status"] for row in rows] == ["pass", "error", "error", "error", "fail", "pass"]
    assert (
        "load:" in rows[1]["message"]
        and "more cells" in rows[2]["message"]
        and "bearing_centers:" in rows[3]["message"]
    )


@pytest.mark.parametrize(
    "content, cause",
    [
        ("", "No header"),
        ("load,face,bearing_centers\n", "no rows"),
        ("load,face,bearing_centers,torqe\n1,2,3,4", "Did you mean torque"),
        ("load,Load (kN),face\n1,2,3", "both load"),
        ("load (hp),face\n1,2", "unit of power"),
        (b"\xd0\xcf\x11\xe0", "old .xls"),
        (b"1" * 10_000_001, "10 MB"),
        ("load\n" + "1\n" * 100_001, "100,000 rows"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_file_that_cannot_be_read(content, cause):
    with pytest.raises(InputError, match=cause):
        run(content)


@pytest.mark.parametrize("name", names())
@pytest.mark.parametrize("units", ["us", "si"])
def test_each_template_runs_and_so_do_its_results(name, units):
    template = batch.template(find(name), units)
    for text in (csv_text(template), csv_text(template, COMMA)):
        [row] = run(text, name, units)
        assert row["status"] == "pass" and (
            units == "si" or row["message"] == calculate(name, find(name).example).summary
        )
    assert run(csv_text([list(row), list(row.values())], COMMA), name, units) == [row]


def test_text_never_becomes_a_formula_or_a_date():
    cells = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", " =1", "7/16", 'a "b", c', "-5", -5.5]
    [written] = csv.reader(io.StringIO(csv_text([cells])))
    assert written == ["'" + cell for cell in cells[:7]] + ['a "b", c', "-5", "-5.5"]


def test_each_row_has_its_verdict_and_assumptions():
    rows = run("load,face,bearing_centers,diameter\n9458,38,48,\n9458,38,39,5\n9458,38,48,2\n")
    assert [(row["status"], row["verdict"]) for row in rows] == [
        ("pass", "pass"),
        ("pass", "provisional"),
        ("fail", "fail"),
    ]
    assert [row["assumptions"].partition(":")[0] for row in rows] == ["", "bearing_centers", ""]


def test_a_batch_of_conveyors_takes_sections_and_pulleys_by_their_keys():
    text = "material,capacity,s1.length (m),s1.lift (m),s2.length (m),s2.lift (m),p6.shaft (mm)\n"
    text += "gravel,400,50,0,30,5,\ngravel,400,50,0,30,5,30\n"
    done = batch.Batch(find("conveyor"), text.encode(), "si")
    done.advance(done.total)
    good, bad = (dict(zip(done.rows[0], row, strict=True)) for row in done.rows[1:])
    assert (good["status"], bad["status"]) == ("pass", "fail") and bad["message"].startswith(
        "Pulley 6 (Tail): The 30 mm"
    )


@pytest.mark.parametrize(
    "name, keys",
    [
        ("pulley", "description diameter face shaft bearing_centers role power belt_width belt_speed takeup quantity"),
        ("conveyor", "material capacity length lift motor bearing_centers"),
        ("bushing", "hub wall hub_diameter"),
        ("keyless", "series wall hub_diameter confirmed"),
        ("lagging", "food msha static"),
        ("drum", "disc_rim_thickness allowed_range"),
        ("hub", "weld_stress"),
        ("overhung", "load_factor pulley_weight"),
        ("ssp", "size"),
        ("tube", "v_groove guide"),
    ],
)
def test_a_template_has_the_columns_that_its_form_folds_away(name, keys):
    header, _ = batch.template(find(name), "us")
    assert set(keys.split()) <= {heading.split(" (")[0] for heading in header}
