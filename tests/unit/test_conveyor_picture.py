"""The conveyor's picture: its profile, with each pulley in its place."""

import itertools
import math

import pytest
from pytest import approx

from pulleycalc.calculators import find
from pulleycalc.render.route import route
from pulleycalc.web.picture import sketch_of
from pulleycalc.worksheet.figure import WIDTH
from pulleycalc.worksheet.picture import HEIGHT
from tests.support import Tab

GRAVEL = {"material": "gravel", "capacity": "450", "layout": "gravity"}
INCLINE = GRAVEL | {"length": "260", "lift": "33"}
HILLS = GRAVEL | {"s1.length": "300", "s1.lift": "0", "s2.length": "400", "s2.lift": "80"}
HILLS |= {"s3.length": "300", "s3.lift": "-40"}
ROLES = ("head", "snub", "drive", "drive", "bend", "take-up", "bend", "bend", "bend", "snub", "snub", "tail")
TWELVE = {f"p{number}.role": role for number, role in enumerate(ROLES, 1)}
FROM_MOTOR = {"known": "motor", "power": "15", "belt_width": "30", "belt_speed": "300"}


def page_of(inputs, name="conveyor"):
    return Tab(route(name, inputs)).app.page


def drawn(inputs, name="conveyor"):
    page = page_of(inputs, name)
    return sketch_of(page.calculator.picture, page.forms.main, page.result)


def pulleys(sketch):
    """Each one's circle, by its number."""
    circles = [shape for shape in sketch.shapes if shape.kind == "circle" and ".role" in shape.field]
    return {int(shape.field[1:].partition(".")[0]): shape for shape in circles}


def failing(sketch):
    return [shape for shape in sketch.shapes if "failing" in shape.style]


@pytest.mark.parametrize("lift", [33, 0, -20])
def test_the_slope_is_to_scale(lift):
    sketch = drawn(INCLINE | {"lift": str(lift)})
    (head_x, head_y), (tail_x, tail_y) = (pulleys(sketch)[number].points[0] for number in (1, 6))
    assert sketch.is_to_scale and math.atan2(tail_y - head_y, head_x - tail_x) == approx(math.asin(lift / 260))


@pytest.mark.parametrize(
    "inputs, count",
    [
        (FROM_MOTOR, 2),
        (INCLINE | {"layout": "centre", "length": "120"}, 5),
        (INCLINE | {"lift": "-60"}, 6),
        (HILLS, 6),
        (HILLS | TWELVE, 12),
        (INCLINE | TWELVE | {"lift": "75"}, 12),
    ],
)
def test_every_pulley_is_numbered_in_order_and_clear_of_the_others(inputs, count):
    sketch = drawn(inputs)
    found = pulleys(sketch)
    assert sorted(found, key=lambda number: -found[number].points[0][0]) == list(range(1, count + 1))
    assert {str(number) for number in found} <= {shape.text for shape in sketch.shapes}
    for one, other in itertools.combinations(found.values(), 2):
        assert math.dist(one.points[0], other.points[0]) >= one.size + other.size
    assert all(0 <= x <= WIDTH and 0 <= y <= HEIGHT for shape in sketch.shapes for x, y in shape.points)


def test_a_center_drive_is_halfway():
    head, drive, tail = (pulleys(drawn(INCLINE | {"layout": "centre"}))[number].points[0][0] for number in (1, 3, 5))
    assert (head - drive) / (head - tail) == approx(0.5, abs=0.1)


def test_only_what_fails_is_marked():
    assert failing(drawn(INCLINE)) == []
    thin = drawn(INCLINE | {"p3.shaft": "1.25"})
    assert failing(thin) == [pulleys(thin)[3]]
    assert [shape.field.split()[0] for shape in failing(drawn(INCLINE | {"belt": "EP100/2"}))] == ["belt"]


def test_a_draft_is_drawn_as_its_result_is():
    page = page_of(HILLS | {"p3.shaft": "1.25"})
    draft = find("conveyor").draft(page.forms.inputs(), "us", "point")
    first, second = (sketch_of(page.calculator.picture, page.forms.main, each) for each in (draft, page.result))
    assert first.shapes == second.shapes


def test_sections_are_drawn_as_they_are_typed():
    texts = [shape.text for shape in drawn(HILLS | {"s2.lift": "30 deg", "s3.lift": ""}).shapes]
    assert "700 ft in 2 sections" in texts and "200 ft" in texts  # 400 ft × sin 30°


@pytest.mark.parametrize("place, expected", [("0", 1), ("50", 0.5), ("100", 0)])
def test_belt_pull_s_drive_is_in_its_place(place, expected):
    sketch = drawn(
        {"material": "coal", "capacity": "900", "length": "600", "lift": "30", "drive_place": place}, "belt-pull"
    )
    circles = [shape for shape in sketch.shapes if shape.kind == "circle" and shape.size > 10]
    xs = [shape.points[0][0] for shape in circles]
    [drive] = [shape.points[0][0] for shape in circles if "motor" in shape.field]
    assert (drive - min(xs)) / (max(xs) - min(xs)) == approx(expected, abs=0.1)
