"""Every calculator's picture: there for an empty form, tied to its fields, legible, and marked where it fails."""

import itertools
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pulleycalc.calculators import find, names
from pulleycalc.quantities.units import LENGTHS
from pulleycalc.render.route import route
from pulleycalc.web.picture import sketch_of
from pulleycalc.worksheet.figure import WIDTH
from pulleycalc.worksheet.picture import HEIGHT, LETTER_RADIUS
from tests.cases import VARIED
from tests.strategies import changes, starts
from tests.support import Tab

PICTURED = [name for name in names() if find(name).picture]
CASES = [(name, inputs) for name, inputs in VARIED if name in PICTURED and "pulleys" not in inputs and name != "drum"]


def drawn(tab):
    page = tab.app.page
    return sketch_of(page.calculator.picture, page.forms.main, page.result)


def opened(name, inputs):
    return Tab(route(name, {key: str(text) for key, text in inputs.items()}))


def letters(sketch):
    return [shape for shape in sketch.shapes if shape.kind == "letter"]


def room_of(shape):
    """Left, top, right and bottom, in a phone's usual font."""
    (x, y), width = shape.points[0], 8.3 * len(shape.text)
    if shape.kind == "letter":
        return x - LETTER_RADIUS + 2, y - LETTER_RADIUS + 2, x + LETTER_RADIUS - 2, y + LETTER_RADIUS - 2
    left = x - width / 2 if "middle" in shape.style else x - width if "end" in shape.style else x
    return left, y - 11, left + width, y


def illegible(sketch):
    labels = [(shape.text, room_of(shape)) for shape in sketch.shapes if shape.text]
    cut = [
        text for text, (left, top, right, bottom) in labels if min(left, top) < 0 or right > WIDTH or bottom > HEIGHT
    ]
    return cut + [
        (first, second)
        for (first, a), (second, b) in itertools.combinations(labels, 2)
        if a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]
    ]


@pytest.mark.parametrize("name", names())
def test_a_calculator_that_asks_for_a_dimension_has_a_picture(name):
    calculator = find(name)
    assert calculator.picture or not any(field.dimension in LENGTHS for field in calculator.fields if not field.group)


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("name", PICTURED)
def test_each_letter_is_on_its_field_with_the_example_and_with_nothing(name, units):
    tab = Tab(f"#/{name}?units={units}")
    for is_empty in (False, True):
        sketch = drawn(tab)
        assert letters(sketch) and not illegible(sketch)
        for shape in letters(sketch):
            assert f'for="in-{shape.field}" data-lettered="{shape.text}"' in tab.browser.html
        assert tab.browser.html.count("data-lettered") == len(letters(sketch))
        for one, other in itertools.combinations(letters(sketch), 2):
            assert math.dist(one.points[0], other.points[0]) >= 44, (one.text, other.text)
        if not is_empty:
            tab.press("clear")


@pytest.mark.parametrize("name, inputs", CASES)
def test_it_is_legible_in_every_case_and_red_only_for_a_failure(name, inputs):
    tab = opened(name, inputs)
    sketch = drawn(tab)
    assert not illegible(sketch)
    assert not (tab.app.page.result.ok and any("failing" in shape.style for shape in sketch.shapes))


@pytest.mark.parametrize(
    "link, field",
    [
        ("shaft?load=9458&face=38&bearing_centers=48&diameter=2", "diameter"),
        ("pulley?role=tail&tension=3000&belt_width=36&belt_speed=300&shaft=1 7/16", "shaft"),
        ("v-flat?large_diameter=14&small_diameter=4&center_distance=20&rated_power=5&section=b", "small_diameter"),
    ],
)
def test_the_part_that_fails_is_the_one_that_is_marked(link, field):
    marked = [shape for shape in drawn(Tab(f"#/{link}")).shapes if "failing" in shape.style]
    assert any(field in shape.field.split() for shape in marked)


def test_it_is_to_scale():
    sketch = drawn(Tab("#/v-flat?large_diameter=18&small_diameter=6&center_distance=30&rated_power=5"))

    def spanned(key):
        ends = [point for shape in sketch.shapes if shape[2:4] == ("dim", key) for point in shape.points]
        return max(math.dist(*pair) for pair in itertools.combinations(ends, 2))

    assert spanned("large_diameter") / spanned("small_diameter") == pytest.approx(3)
    assert spanned("center_distance") / spanned("small_diameter") == pytest.approx(5)


@pytest.mark.parametrize("name", [name for name in PICTURED if name != "drum"])
@given(data=st.data())
def test_whatever_is_typed_it_is_drawn(name, data):
    inputs = data.draw(starts(name)) | data.draw(changes(find(name).fields))
    sketch = drawn(opened(name, {key: text for key, text in inputs.items() if key != "pulleys"}))
    assert sketch.shapes and all(math.isfinite(x + y) for shape in sketch.shapes for x, y in shape.points)
