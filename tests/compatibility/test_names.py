"""The names that each release offered still work: functions, keys, choices, flags, routes, events and columns."""

import inspect

import pytest
from pytest import approx

import pulleycalc
from pulleycalc import calculate, cli
from pulleycalc.calculators import find
from pulleycalc.files import batch
from pulleycalc.files.batch.headings import Headings
from pulleycalc.quantities.reading import read
from pulleycalc.worksheet.values import read_choice
from tests.compatibility.releases import RELEASES, assert_only_corrections_differ, each
from tests.support import TESTS, Tab

CONVEYOR = RELEASES["0.1.0"]["conveyors"][1]["link"]
PULLEY = "#/pulley?role=drive&takeup=automatic&belt_width=36&belt_speed=300&power=40"
each_release = pytest.mark.parametrize("release", RELEASES.values(), ids=RELEASES)


def field_of(name, key):
    field = find("conveyor").field_named(f"p1.{key}") if name == "conveyor pulley" else find(name).field_named(key)
    assert field, f"{name} has lost its input {key}"
    return field


def labels(dimension):
    return [dimension.unit(system).label for system in ("us", "si")] if dimension else []


def last_event(link):
    return Tab(link, framed=True).browser.posts[-1][1]


@each_release
def test_public_names_and_their_arguments(release):
    for name, arguments in release["public"].items():
        assert name in pulleycalc.__all__
        if arguments:
            assert list(inspect.signature(getattr(pulleycalc, name)).parameters)[: len(arguments)] == arguments
    assert release["outputs"].keys() <= set(pulleycalc.names())


@each_release
def test_the_shape_of_a_result(release):
    screw_drive = {"role": "drive", "takeup": "manual", "face": 38, "belt_speed": 300, "power": 40}
    results = [calculate("shaft", find("shaft").example), calculate("pulley", screw_drive)]
    then = release["result"]
    for result in results:
        assert [name for name in then["attributes"] if not hasattr(result, name)] == []
        assert set(then["keys"]) <= result.to_dict().keys()
    for part in then.keys() - {"attributes", "keys"}:
        rows = [row for result in results for row in result.to_dict()[part]]
        assert rows and all(set(then[part]) <= row.keys() for row in rows), part


@each("inputs")
def test_inputs_keep_their_keys_units_choices_and_defaults(version, name, then):
    for key, was in then.items():
        field = field_of(name, key)
        assert labels(field.dimension) == was.get("units", ["", ""]), key
        for choice, label in was.get("choices", {}).items():
            assert read_choice(field, choice) == read_choice(field, label) == choice
    defaults = {key: was["default"] for key, was in then.items() if "default" in was}
    now = {key: field_of(name, key).default for key in defaults}
    assert_only_corrections_differ(version, f"{name} defaults", defaults, now)


@each("last rows")
def test_repeated_inputs_have_as_many_rows(version, name, then):
    assert [key for key in then if find(name).field_named(key) is None] == []


@each("outputs")
def test_outputs_keep_their_keys_and_units(version, name, then):
    assert {key: labels(find(name).outputs[key].dimension) for key in then} == then


@each("spellings")
def test_every_spelling_of_a_unit(version, name, then):
    dimension = field_of(*name.split()).dimension
    for spelling, value in then.items():
        assert read(f"2 {spelling}", dimension, "us").value == approx(value), spelling


@each_release
def test_routes(release):
    assert [link for link in release["routes"] if "This link does not open" in Tab(link).text] == []


@each_release
def test_embed_events(release):
    quote = last_event(CONVEYOR.replace("?", "/quote?"))
    pulley_quote = last_event(PULLEY.replace("?", "/quote?"))
    [quoted] = quote["conveyors"]
    now = {
        "result": last_event("#/shaft"),
        "bad input": last_event("#/shaft?load=x"),
        "conveyor": last_event(CONVEYOR),
        "quote": quote,
        "quoted conveyor": quoted,
        "quoted data": quoted["conveyor"],
        "quoted pulley": quoted["pulleys"][0],
        "quoted line": quote["lines"][0],
        "pulley": last_event(PULLEY),
        "pulley's quote": pulley_quote,
        "pulley's line": pulley_quote["lines"][0],
    }
    assert [(name, key) for name, keys in release["events"].items() for key in keys if key not in now[name]] == []


@each_release
def test_the_embed_s_attributes_and_event_names(release):
    script = (TESTS.parent / "static/embed.js").read_text("utf-8")
    assert [name for names in release["embed"].values() for name in names if f'"{name}"' not in script] == []


@each("flags")
def test_flags(version, name, then, capsys):
    with pytest.raises(SystemExit):
        cli.main([*name.split(), "--help"])
    usage = capsys.readouterr().out.split()
    assert [flag for flag in then if flag not in usage] == []


@each("batch")
def test_batch_files_run_and_keep_their_columns(version, name, then):
    run = batch.Batch(find(name), then["template"].encode(), "us")
    run.advance(run.total)
    row = dict(zip(*run.rows, strict=True))
    assert [column for column in then["columns"] if column not in row] == []
    assert row["status"] == "pass"


@each("outputs")
def test_a_batch_heading_may_still_be_the_released_label(version, name, then):
    headings, inputs = Headings(find(name), "us"), RELEASES[version]["inputs"][name]
    every_label = [was["label"] for was in inputs.values()]
    read_as = {}
    for key, was in inputs.items():
        is_shared = every_label.count(was["label"]) > 1 or was["label"].lower() in inputs.keys() - {key}
        if field_of(name, key).kind != "way" and not is_shared:
            field = headings.column(was["label"]).field
            read_as[key] = field.key if field else "no input"
    assert_only_corrections_differ(version, f"{name} headings", {key: key for key in read_as}, read_as)
