"""What release 0.1.0 offered still works. These figures are that release's own, so they prove no formula right."""

import inspect
import json
import subprocess
import sys

import pytest
from pytest import approx

import pulleycalc
from pulleycalc import calculate
from pulleycalc.calculators import find
from pulleycalc.calculators.conveyor_form import CONVEYOR_FIELDS, PULLEY_FIELDS
from pulleycalc.files import batch
from pulleycalc.files.batch_headings import Headings
from pulleycalc.quantities.reading import read
from pulleycalc.render.route import route
from pulleycalc.worksheet.fields import read_choice
from tests.compatibility.corrections import CORRECTED, CORRECTED_CONVEYORS, RETIRED_LABELS
from tests.support import TESTS, Tab, values

# Recorded from commit 9fe0225. Never regenerate it: a value that was wrong goes in corrections.py.
RELEASE = json.loads((TESTS / "compatibility/release-0.1.0.json").read_text("utf-8"))


def fields_of(name):
    fields = {"conveyor": CONVEYOR_FIELDS, "conveyor pulley": PULLEY_FIELDS}.get(name) or find(name).fields
    return {field.key: field for field in fields}


def labels(dimension):
    return [dimension.unit(system).label for system in ("us", "si")] if dimension else []


def differences(then, now):
    def agrees(key, value):
        return key in now and now[key] == (value if isinstance(value, str | bool) else approx(value, rel=1e-7))

    return {key for key, value in then.items() if not agrees(key, value)}


def last_event(link):
    return Tab(link, framed=True).browser.posts[-1][1]


def test_public_names_and_their_arguments():
    for name, arguments in RELEASE["public"].items():
        assert name in pulleycalc.__all__
        if arguments:
            assert list(inspect.signature(getattr(pulleycalc, name)).parameters)[: len(arguments)] == arguments
    assert RELEASE["outputs"].keys() <= set(pulleycalc.names())


def test_the_shape_of_a_result():
    result, then = calculate("shaft", find("shaft").example), RELEASE["result"]
    data = result.to_dict()
    assert [name for name in then["attributes"] if not hasattr(result, name)] == []
    assert set(then["keys"]) <= data.keys()
    for part in ("checks", "steps", "tables"):
        assert set(then[part]) <= data[part][0].keys()


@pytest.mark.parametrize("name", RELEASE["inputs"])
def test_inputs_keep_their_keys_units_choices_and_defaults(name):
    fields = fields_of(name)
    for key, then in RELEASE["inputs"][name].items():
        field = fields[key]
        assert labels(field.dimension) == then.get("units", ["", ""]), key
        assert field.default == then.get("default", field.default), key
        for choice, label in then.get("choices", {}).items():
            assert read_choice(field, choice) == read_choice(field, label) == choice


@pytest.mark.parametrize("name", RELEASE["outputs"])
def test_outputs_keep_their_keys_and_units(name):
    for key, units in RELEASE["outputs"][name].items():
        assert labels(find(name).outputs[key].dimension) == units


@pytest.mark.parametrize("place", RELEASE["spellings"])
def test_every_spelling_of_a_unit(place):
    name, key = place.split()
    for spelling, value in RELEASE["spellings"][place].items():
        assert read(f"2 {spelling}", find(name).by_key[key].dimension, "us").value == approx(value), spelling


@pytest.mark.parametrize("number", range(len(RELEASE["cases"])))
def test_calls_and_links_give_the_same_values(number):
    case = RELEASE["cases"][number]
    result = calculate(case["name"], case["inputs"], case["units"])
    changed = differences({"ok": case["ok"], **case["outputs"]}, {"ok": result.ok, **values(result)})
    assert changed == set(CORRECTED.get(f"{case['name']} {number}", "").split())
    texts = {key: str(value) for key, value in case["inputs"].items()}
    assert last_event(route(case["name"], texts | {"units": case["units"]}))["outputs"] == result.output_values()


@pytest.mark.parametrize("number", range(len(RELEASE["conveyors"])))
def test_conveyor_links_give_the_same_values(number):
    def flat(conveyor, value_of):
        figures = {"ok": conveyor["ok"]} | {key: value_of(each) for key, each in conveyor["outputs"].items()}
        for place, pulley in enumerate(conveyor["pulleys"], 1):
            figures |= {f"p{place}.{key}": value_of(each) for key, each in pulley.items()}
        return figures

    then = RELEASE["conveyors"][number]
    changed = differences(flat(then, lambda each: each), flat(last_event(then["link"]), lambda each: each["value"]))
    assert {key.rpartition(".")[2] for key in changed} == set(CORRECTED_CONVEYORS[number].split())


def test_routes():
    assert [link for link in RELEASE["routes"] if "This link does not open" in Tab(link).text] == []


def test_embed_events():
    then, link = RELEASE["events"], RELEASE["conveyors"][1]["link"]
    quote = last_event(link.replace("conveyor", "conveyor/quote"))
    [quoted] = quote["conveyors"]
    now = {"result": last_event("#/shaft"), "bad input": last_event("#/shaft?load=x"), "conveyor": last_event(link)}
    now |= {"quote": quote, "quoted conveyor": quoted, "quoted data": quoted["conveyor"]}
    now["quoted pulley"] = quoted["pulleys"][0]
    assert {name: set(keys) - now[name].keys() for name, keys in then.items()} == {name: set() for name in then}


def test_the_embed_s_attributes_and_event_names():
    script = (TESTS.parent / "static/embed.js").read_text("utf-8")
    assert [name for names in RELEASE["embed"].values() for name in names if f'"{name}"' not in script] == []


@pytest.mark.parametrize("command", RELEASE["flags"])
def test_flags(command):
    run = [sys.executable, "-m", "pulleycalc", command, "--help"]
    usage = subprocess.run(run, cwd=TESTS.parent / "py", capture_output=True, check=True).stdout.decode()
    assert [flag for flag in RELEASE["flags"][command] if flag not in usage] == []


@pytest.mark.parametrize("name", RELEASE["batch"])
def test_batch_files_run_and_keep_their_columns(name):
    then = RELEASE["batch"][name]
    run = batch.Batch(find(name), then["template"].encode(), "us")
    run.advance(run.total)
    row = dict(zip(*run.rows, strict=True))
    assert set(then["columns"]) <= row.keys() and row["status"] == "pass"


@pytest.mark.parametrize("name", RELEASE["outputs"])
def test_a_batch_heading_may_still_be_the_released_label(name):
    headings = Headings(find(name), "us")
    inputs = RELEASE["inputs"][name]
    for key, then in inputs.items():
        shared = sum(other["label"] == then["label"] for other in inputs.values()) > 1
        if find(name).by_key[key].kind != "way" and not shared and f"{name} {key}" not in RETIRED_LABELS:
            # bearing-life's `bearing` has the heading that was its kind's, and takes the same words.
            assert headings.column(then["label"]).field.key == (
                "bearing" if f"{name} {key}" == "bearing-life kind" else key
            )
