"""The drive's calculators in a batch, a job and an embed."""

import pytest

from pulleycalc import calculate
from pulleycalc.calculators import find
from pulleycalc.files import batch
from pulleycalc.render.route import route
from tests.support import Tab

DRIVES = {
    "belt-length": {"power": "15", "rpm": "1760", "driven_rpm": "700"},
    "drive-train": {"power": "20", "pulley_diameter": "18", "belt_speed": "300"},
}
each_drive = pytest.mark.parametrize("name, inputs", DRIVES.items())


def rows_of(name, text):
    run = batch.Batch(find(name), text.encode(), "us")
    run.advance(run.total)
    return [dict(zip(run.rows[0], row, strict=True)) for row in run.rows[1:]]


def test_a_plant_s_list_of_v_belt_drives():
    sheet = "Tag,Motor HP,Motor RPM,Small sheave,Large sheave,Belt,No. of belts,Service factor\n"
    rows = rows_of(
        "belt-length", sheet + "F-1,50,1160,3-5V-1250,3-5V-2120,5V1000,3,1.3\nF-2,50,1160,12.5,21.2,5V1000,2,1.3"
    )
    assert [row["status"] for row in rows] == ["pass", "fail"]  # Mott's example 7-2 needs three


def test_a_list_of_conveyors_gets_its_reducers():
    sheet = "Conveyor,Motor HP,Motor RPM,Pulley diameter (in),Belt speed (fpm)\nC-1,20,1750,18,300\nC-2,5,1750,12,400"
    first, second = rows_of("drive-train", sheet)
    assert "25:1" in first["message"] and "9:1" in second["message"]  # of 27.5 and 13.7 in all


@each_drive
def test_it_is_saved_to_a_job_and_its_report_has_the_parts(name, inputs):
    tab = Tab(route(name, inputs))
    tab.press("choose_job")
    later = tab.reloaded()
    later.go(later.browser.route.rpartition("/")[0] + "/report")
    text = later.text.replace("\xa0", " ")
    assert all(part.description in text for part in calculate(name, inputs).parts)


@each_drive
def test_an_embed_tells_its_host_the_parts(name, inputs):
    event = Tab(route(name, inputs), framed=True).browser.posts[-1][1]
    assert {"sheave", "v-belt"} <= {part["kind"] for part in event["parts"]} and event["spec"]
