import json
import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from pulleycalc import InputError, calculate, names
from pulleycalc.calculators import find
from pulleycalc.calculators.conveyor_form import CONVEYOR_FIELDS, EXAMPLE, LAYOUT_PULLEYS
from pulleycalc.calculators.pulley_fields import PULLEY_FIELDS
from pulleycalc.files import batch
from pulleycalc.jobs import project
from pulleycalc.jobs.design import Design
from pulleycalc.jobs.digest import digest
from pulleycalc.jobs.quote import assemblies, left_out
from pulleycalc.render import html, quote, report
from pulleycalc.render.route import route
from pulleycalc.render.text import result_text
from tests.strategies import TEXTS, changes, starts
from tests.support import MOTOR_CONVEYOR, TESTS, Tab, example, loaded_conveyor


@pytest.mark.parametrize("name", names())
@given(data=st.data(), units=st.sampled_from(["us", "si"]))
def test_any_text_gives_a_finite_result_or_an_input_error(name, data, units):
    inputs = data.draw(starts(name)) | data.draw(changes(find(name).fields))
    try:
        result = calculate(name, inputs, units)
    except InputError as error:
        assert all(key == "pulleys" or find(name).field_named(key) for key in error.problems)
    else:
        json.dumps(result.to_dict(), allow_nan=False)
        shown = (
            html.body(result)
            + html.steps(result.steps, units)
            + html.handoffs(result, names(), lambda _: {})
            + result_text(result)
        )
        assert result.summary and not re.search(r"\b(nan|inf|None)\b(?![ ’][a-z])", shown)


@pytest.mark.parametrize("name", names())
@given(data=st.data(), scale=st.floats(0.6, 1.6))
def test_both_unit_systems_agree(name, data, scale):
    calculator = find(name)
    start = data.draw(starts(name))
    read = {field.key: value for field, value in calculate(name, start).inputs if field.key in start}
    scaled = data.draw(st.sampled_from(sorted(read)))
    # These choices follow the units unless they are made.
    fixed = {key: value for key, value in (("stock", "inch"), ("motors", "nema")) if key in calculator.by_key}

    def run(units):
        def bare(key, value):
            if isinstance(value, tuple):
                return [bare(key, each) for each in value]
            return (
                value
                if isinstance(value, str)
                else value.dimension.unit(units).from_si(value * (scale if key == scaled else 1))
            )

        try:
            result = calculate(name, {key: bare(key, value) for key, value in read.items()} | fixed, units)
        except InputError as error:
            return dict.fromkeys(error.problems, "refused")
        # A replacement pulley takes its advice, which is rounded in the reader's units.
        advised = ("spare_tension", "bearing_life") if name == "pulley" and not result.ok else ()
        outputs = {
            key: v if isinstance(v, str) else float(v) for key, v in result.outputs.items() if key not in advised
        }
        return {"ok": str(result.ok), **outputs}

    assert run("us") == {
        key: v if isinstance(v, str) else approx(v, rel=1e-7, abs=1e-11) for key, v in run("si").items()
    }


@pytest.mark.parametrize(
    "name, key, most, size",
    [
        ("shaft", "load", 2e5, "diameter"),
        ("shaft", "torque", 2e6, "diameter"),
        ("ssp", "tension", 1e5, "size"),
        ("pulley-diameter", "tension", 4e4, "diameter"),
        ("king-shaft", "load", 2e5, "diameter"),
        ("keyless", "torque", 3e5, "torque_rating"),
        ("bushing", "shaft_diameter", 12, "hub_diameter"),
        ("end-disc", "load", 1e5, "min_thickness"),
        ("tube", "load", 5e4, "min_wall"),
        ("bearing-life", "load", 1e5, "rating_needed"),
        ("belt-pull", "capacity", 9e3, "motor"),
    ],
)
@given(shares=st.lists(st.floats(0.05, 1), min_size=2, max_size=2))
def test_more_load_never_picks_a_smaller_part(name, key, most, size, shares):
    light, heavy = (example(name, **{key: most * share}).outputs.get(size, math.inf) for share in sorted(shares))
    assert light <= heavy * (1 + 1e-9)


LOADED = loaded_conveyor(belt_width="48")


@given(
    data=st.data(),
    start=st.sampled_from([EXAMPLE, LOADED, MOTOR_CONVEYOR]),
    layout=st.sampled_from(list(LAYOUT_PULLEYS)),
)
def test_any_conveyor_gives_a_report_or_an_input_error(data, start, layout):
    pulleys = [dict(each) for each in LAYOUT_PULLEYS[layout]]
    data.draw(st.sampled_from(pulleys)).update(data.draw(changes(PULLEY_FIELDS, texts=False)))
    inputs = start | {"layout": layout} | data.draw(changes(CONVEYOR_FIELDS, texts=False))
    item = project.Item(Design("conveyor", "us", inputs, tuple(pulleys)))
    job, outcome = project.Project({}, (item,)), item.compute()
    assert outcome.summary in html_text(report.report(job, [report.written(outcome, True)], ""))
    if outcome.result and outcome.result.design:
        kept = digest(item.design)
        quoted = assemblies(job, [kept])
        assert sum(len(each.places) for each in quoted) + len(left_out(item, kept)) == len(pulleys)
        assert quote.quote({}, quoted, [(item, kept)], "point", "", quote.makers_data(quoted, [(item, kept)]))
        json.dumps(kept.figures, allow_nan=False)


def html_text(markup):
    return (
        re.sub("<[^>]*>", "", markup)
        .replace("&quot;", '"')
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&")
    )


@given(powers=st.lists(st.floats(1, 150), min_size=2, max_size=2), layout=st.sampled_from(list(LAYOUT_PULLEYS)))
def test_a_larger_motor_never_picks_a_smaller_pulley_or_shaft(powers, layout):
    conveyor = MOTOR_CONVEYOR | {"layout": layout, "bearing_centers": 54}
    light, heavy = (calculate("conveyor", conveyor | {"power": power}).design for power in sorted(powers))
    for before, after in zip(light.pulleys, heavy.pulleys, strict=True):
        assert before.spec.shell.diameter <= after.spec.shell.diameter
        assert before.spec.shaft.diameter <= after.spec.shaft.diameter


@given(name=st.sampled_from(names()), data=st.data(), comma=st.booleans())
def test_switching_units_and_back_restores_what_was_typed(name, data, comma):
    typed = {key: str(text) for key, text in data.draw(starts(name)).items()} | data.draw(changes(find(name).fields))
    tab = Tab(route(name, typed), comma=comma)
    before = tab.browser.html.partition("<main")[2]
    tab.press("units", "si")
    tab.press("units", "us")
    assert tab.browser.html.partition("<main")[2] == before


@given(name=st.sampled_from([each for each in names() if each != "drum"]), data=st.data(), comma=st.booleans())
def test_any_text_that_is_typed_gives_the_same_result_after_a_reload(name, data, comma):
    tab = Tab(route(name, {key: str(text) for key, text in data.draw(starts(name)).items()}), comma=comma)
    for key, text in data.draw(changes(find(name).fields)).items():
        tab.app.handle("input", key, str(text))
    later = tab.reloaded(comma=comma)
    before, after = (each.app.page.result and each.app.page.result.output_values() for each in (tab, later))
    assert before == after and "These figures replace" not in later.text


@given(
    path=st.sampled_from(["", "shaft", "conveyor", "conveyor/report", "job/x", "catalog", "batch", "embed"]),
    rest=st.text(),
)
def test_any_link_opens_a_page(path, rest):
    assert "<h1>" in Tab(f"#/{path}{rest}").browser.html


@given(
    content=st.one_of(
        st.binary(), st.text('0123456789,;."\n\t x').map(lambda t: f"load,face,bearing_centers\n{t}".encode())
    )
)
def test_any_file_gives_a_row_for_each_or_an_input_error(content):
    try:
        run = batch.Batch(find("shaft"), content, "us")
    except InputError as error:
        assert error.problems["file"]
    else:
        run.advance(run.total)
        assert len(run.rows) == run.total + 1 and len(set(map(len, run.rows))) == 1


JSON = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | TEXTS,
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(TEXTS, inner, max_size=2),
)


@given(data=st.data(), value=JSON, version=st.sampled_from([1, 2, 3]))
def test_any_damage_to_a_job_file_opens_or_is_refused(data, value, version):
    job = node = json.loads((TESTS / f"files/version-{version}.pulleycalc.json").read_text())
    while True:
        key = data.draw(st.sampled_from(list(node) if isinstance(node, dict) else range(len(node))))
        if not (isinstance(node[key], dict | list) and node[key]) or data.draw(st.integers(0, 4)) == 0:
            break
        node = node[key]
    node[key] = value
    tab = Tab("#/jobs")
    tab.choose_file("job.json", json.dumps(job).encode())
    assert ("was not imported" in tab.text) != ("Saved on this device" in tab.text)
    if tab.browser.storage:
        job = tab.browser.route
        for page in ("quote", "1"):
            tab.go(f"{job}/{page}")
