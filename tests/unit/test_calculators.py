"""What holds for every calculator."""

import pytest

from pulleycalc import calculate, names
from pulleycalc.calculators import find
from pulleycalc.render import html
from pulleycalc.render.text import result_text
from tests.cases import VARIED


@pytest.mark.parametrize("name, inputs", [*((name, find(name).example) for name in names()), *VARIED])
def test_every_result_can_be_shown_and_sent_on(name, inputs):
    result = calculate(name, inputs)
    assert result.summary.endswith(".") and result.summary in result_text(result)
    assert result.unmet or find(name).picture or "<svg" in html.body(result)
    for handoff in (each for each in result.handoffs if each.calculator != "conveyor"):
        assert handoff.values.keys() <= find(handoff.calculator).by_key.keys()
