import csv
import io
import json
import os
import subprocess
import sys

import pytest

from pulleycalc import names
from pulleycalc.calculators import find
from pulleycalc.cli import main
from tests.support import TESTS

JOB = TESTS / "files/version-1.pulleycalc.json"
SHAFT = ("calc", "shaft", "load=9458", "face=38", "bearing_centers=4 ft")


def run(*arguments, given=b""):
    """With no installed package in reach, as in a bare checkout."""
    environment = os.environ | {"PYTHONPATH": str(TESTS.parent / "py"), "PYTHONUTF8": "1"}
    done = subprocess.run(
        [sys.executable, "-S", "-m", "pulleycalc", *map(str, arguments)],
        input=given,
        capture_output=True,
        env=environment,
    )
    assert b"Traceback" not in done.stderr
    return done.returncode, done.stdout.decode("utf-8-sig"), done.stderr.decode()


def test_calc():
    status, text, _ = run(*SHAFT)
    assert status == 0 and text.startswith("Use a 3 15/16 in shaft.") and "σ = 32 · M / (π · d^3)" in text
    status, text, _ = run(*SHAFT, "--json", "diameter=3")
    assert status == 1 and json.loads(text)["ok"] is False
    assert (
        "Use a 100 mm shaft"
        in run("calc", "shaft", "--units", "si", "load=42kN", "face=965", "bearing_centers=1220")[1]
    )


@pytest.mark.parametrize(
    "arguments, cause",
    [
        ((*SHAFT, "torque=-1"), "torque: It cannot be negative"),
        ((*SHAFT, "15/16"), "key=value"),
        ((*SHAFT, "face=40"), "Given twice"),
        (("calc", "shafts"), "Did you mean shaft"),
        (("batch", "shaft", "missing.csv"), "missing.csv"),
        (("design", __file__), "not a job file"),
        (("serve", "--port", "99999"), "--port"),
        ((), "COMMAND"),
    ],
)
def test_bad_input_exits_2(arguments, cause):
    status, text, errors = run(*arguments)
    assert (status, text) == (2, "") and cause in errors


def test_list():
    assert [line.split()[0] for line in run("list")[1].splitlines()] == names()
    assert "bearing_centers" in run("list", "shaft")[1]


def test_batch():
    status, text, _ = run("batch", "shaft", "-", given=run("batch", "shaft", "--template")[1].encode())
    assert status == 0 and next(csv.DictReader(text.splitlines()))["diameter (in)"] == "3.9375"
    status, text, errors = run(
        "batch", "shaft", "-", "--same-dialect", given=b"load;face;bearing_centers\n9458;38,5;48\nx;38;48"
    )
    assert status == 2 and ";3,9375;" in text and "row 3: load:" in errors


def test_a_written_file_keeps_its_tabs_and_standard_output_keeps_the_released_commas(tmp_path):
    given = b"load\tface\tbearing_centers\n9458\t38\t48\n"
    assert ",3.9375," in run("batch", "shaft", "-", given=given)[1]
    run("batch", "shaft", "-", "--output", str(tmp_path / "out.csv"), given=given)
    assert "\t3.9375\t" in (tmp_path / "out.csv").read_text("utf-8")


def test_design(tmp_path):
    status, text, _ = run("design", JOB)
    assert status == 1 and "There are 6 pulleys" in text and "FAIL  Take-up travel" in text  # 150 m on a screw
    rows = list(csv.DictReader(run("design", JOB, "--csv")[1].splitlines()))
    assert (rows[0]["Shaft (in)"], rows[0]["Bushing part number"], rows[5]["Name"]) == ("3.9375", "X400315", "'=Tail")
    data = json.loads(JOB.read_text())
    data["items"][0]["pulleys"][5]["shaft"] = "2 7/16"
    (tmp_path / "job.json").write_text(json.dumps(data))
    status, text, _ = run("design", tmp_path / "job.json", "--json")
    assert status == 1 and "verdict was pass, and is now fail" in json.loads(text)["items"][0]["changes"]


def test_a_provisional_pass_exits_0_and_says_what_it_took():
    status, text, _ = run("calc", "pulley-diameter", "tension=3000", "belt_width=36", "wrap=210")
    assert status == 0 and text.splitlines()[1] == "Verdict: provisional"
    assert text.splitlines()[2].startswith("  Assumed (min_diameter): ")


def test_redirected_output_keeps_its_signs_under_a_windows_code_page(monkeypatch):
    redirected = io.TextIOWrapper(io.BytesIO(), "cp1252")
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    monkeypatch.setattr(sys, "stdout", redirected)
    monkeypatch.setattr(sys, "stderr", io.StringIO())
    assert main(["calc", "drive-tension", *map("=".join, find("drive-tension").example.items())]) == 0
    assert {"−", "°"} <= set(redirected.buffer.getvalue().decode())


@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_the_exit_status_outlives_a_reader_that_leaves(tmp_path, unbuffered):
    data = json.loads(JOB.read_text())
    data["items"][0]["pulleys"][5]["shaft"] = "2 7/16"
    (failing := tmp_path / "job.json").write_text(json.dumps(data))
    (rows := tmp_path / "rows.csv").write_text("load,face,bearing_centers\nx,38,48")
    environment = os.environ | {"PYTHONPATH": str(TESTS.parent / "py"), "PYTHONUNBUFFERED": unbuffered}
    for arguments, status in [
        (SHAFT, 0),
        ((*SHAFT, "diameter=3"), 1),
        (("design", failing, "--json"), 1),
        (("design", failing, "--csv"), 1),
        (("batch", "shaft", rows), 2),
    ]:
        reader, writer = os.pipe()
        os.close(reader)  # as `2>&1 | head` does once it has its lines
        command = [sys.executable, "-m", "pulleycalc", *arguments]
        done = subprocess.run(command, stdout=writer, stderr=writer, env=environment)
        os.close(writer)
        assert done.returncode == status, arguments
