"""Inputs for the property tests."""

from hypothesis import strategies as st

from pulleycalc import InputError, calculate
from pulleycalc.calculators import find
from tests.cases import VARIED

NUMBERS = st.one_of(
    st.sampled_from([0, 1, 2, 10, 38, 90, 180, -5]), st.floats(0.01, 300), st.floats(-6, 7).map(lambda e: 10**e)
)
TEXTS = st.one_of(st.text(max_size=12), st.text("0123456789 .,/-+e'\"½°inftmkNhp%", max_size=10))


def starts(name):
    return st.sampled_from([find(name).example, *(inputs for each, inputs in VARIED if each == name)])


def changes(fields, texts=True):
    def entry(field):
        if field.choices:
            valid = st.sampled_from([key for key, _ in field.choices])
        else:
            valid = (
                st.lists(NUMBERS, min_size=2, max_size=4).map(lambda n: " ".join(map(repr, n)))
                if field.kind == "readings"
                else NUMBERS.map(repr)
            )
        return st.tuples(st.just(field.key), st.one_of(valid, valid, valid, TEXTS) if texts else valid)

    return st.lists(st.sampled_from([field for field in fields if field.row <= 2]).flatmap(entry), max_size=3).map(dict)


@st.composite
def near_cases(draw, name):
    """A known case with a few of its numbers scaled and perhaps a choice changed, in either units, and its result."""
    start, units = draw(starts(name)), draw(st.sampled_from(["us", "si"]))
    inputs = dict(start)
    for field, value in calculate(name, start).inputs:
        if field.key in start and isinstance(value, float):
            unit, scale = value.dimension.unit("us"), draw(st.sampled_from([1, 1, 1, 0.3, 0.6, 0.9, 1.2, 2, 4]))
            inputs[field.key] = f"{unit.from_si(value) * scale:.5g} {unit.label}"
    choices = [field for field in find(name).fields if field.kind == "choice"]
    inputs |= draw(changes(choices, texts=False)) if choices and draw(st.booleans()) else {}
    try:
        return inputs, calculate(name, inputs, units)
    except InputError:
        return start, calculate(name, start)
