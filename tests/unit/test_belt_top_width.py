"""A V-belt's section, from a tape across its top."""

import pytest

from pulleycalc import calculate
from pulleycalc.methods.belt_sections import sections
from pulleycalc.methods.belt_widths import belt_sizes
from tests.support import example, problems

# On datum diameters the belt is 2 × 50 + π × 17 + 6²/200, or 153.6 in.
DRIVE = {"small_diameter": 14, "large_diameter": 20, "center_distance": 50}


def asked(result):
    return {each.key: each.taken for each in result.assumptions}


def test_every_section_has_a_width():
    assert {section.row.text("section") for section in sections().values()} == belt_sizes().keys()


@pytest.mark.parametrize(
    "width, section",
    [
        *(("3/8", "3v"), ("1/2", "a"), ("5/8", "b"), ("21/32", "b"), ("11/16", "b"), ("7/8", "c")),
        *(("10 mm", "spz"), ("13 mm", "spa"), ("16 mm", "spb"), ("17 mm", "b"), ("22 mm", "spc")),
    ],
)
def test_a_shared_width_gives_the_likeliest_section_and_asks(width, section):
    taped = calculate("belt-length", DRIVE | {"top_width": width})
    named = calculate("belt-length", DRIVE | {"top_width": width, "section": section})
    assert taped.outputs == named.outputs
    assert asked(taped)["section"] == section and "section" not in asked(named)


@pytest.mark.parametrize("width, said", [("1", "an 8V belt, 1 in wide"), ("32 mm", "a D belt, 1 1/4 in wide")])
def test_a_width_that_only_one_section_has_is_no_question(width, said):
    result = calculate("belt-length", DRIVE | {"top_width": width})
    assert result.read_as["top_width"] == f"Read as {said}." and "section" not in asked(result)


def test_it_says_how_to_tell_belts_of_one_width_apart():
    assert calculate("belt-length", DRIVE | {"top_width": "5/8"}).read_as["top_width"] == (
        "Read as a B belt, which is 13/32 in thick. A 5V is 17/32 in and an SPB is 13 mm. "
        "Only the printed number tells it from a 5L."
    )


def test_a_belt_that_could_be_a_5v_is_not_passed_on_a_flat_pulley():
    assert example("v-flat", top_width="5/8").verdict == "provisional"
    assert example("v-flat", top_width="5/8", section="bx").verdict == "pass"
    assert example("v-flat", top_width="5/8", section="5v").verdict == "fail"


@pytest.mark.parametrize("name", ["belt-length", "v-flat"])
@pytest.mark.parametrize(
    "changes, cause",
    [
        ({"top_width": "9/16"}, "The closest are 1/2 in and 5/8 in."),
        ({"top_width": "3/4"}, "The closest are 21/32 in and 7/8 in."),
        ({"top_width": 2}, "The closest is 1 1/4 in."),
        ({"top_width": "1/8"}, "The closest is 1/4 in."),
        ({"top_width": "1/2", "section": "b"}, "B belts are 21/32 in wide, not 1/2 in."),
    ],
)
def test_a_width_that_does_not_fit_is_refused(name, changes, cause):
    assert cause in problems(name, **changes)["top_width"]


def test_a_belt_s_number_outranks_its_width():
    numbered = {"center_distance": None, "belt_length": "5V1000"}
    assert "section" not in asked(example("belt-length", top_width="5/8", **numbered))
    assert "5V belts" in problems("belt-length", top_width="1/2", **numbered)["top_width"]
    variable = example("belt-length", top_width=2, center_distance=None, belt_length="3226V723")
    assert "Not used" in variable.read_as["top_width"]
