"""A pulley from a tape measure: by its size alone, from worn sizes, with a shaft's length, and from one line."""

import math

import pytest
from hypothesis import given, note
from hypothesis import strategies as st
from pytest import approx

from pulleycalc import InputError, calculate
from pulleycalc.calculators import find
from pulleycalc.files import batch
from pulleycalc.quantities.units import INCH, MM
from pulleycalc.render.shop import shop_svg
from pulleycalc.shop.drawing import TitleBlock, shop_drawing
from pulleycalc.shop.parts import copied_text
from tests.support import Tab

SIZE = {"diameter": "16", "face": "32", "shaft": "2 15/16"}
LOAD = {"role": "tail", "tension": "1500", "belt_speed": "300", "bearing_centers": "42"}
LINK = "diameter=16&face=32&shaft=2.9375"
LINE = "16x32 CF drum XT30 2-15/16 bore 3/8 herringbone"


def pulley(base=SIZE, units="us", **changes):
    return calculate("pulley", {**base, **changes}, units)


def problems(base=SIZE, **changes):
    with pytest.raises(InputError) as caught:
        pulley(base, **changes)
    return caught.value.problems


def drawing(result):
    return shop_svg(shop_drawing(result.orders[0], TitleBlock("Pulley"), "us"))


def check(result, name):
    return next(each for each in result.checks if each.id == name)


# By its size


def test_three_sizes_give_an_order_that_claims_no_check():
    result = pulley()
    assert (result.verdict, result.unchecked, result.checks) == ("answer", "Load not checked", [])
    assert result.summary == (
        "Order a 16 × 32 in drum pulley with a 2 15/16 in bore. To check the load, add the motor or the belt tension."
    )
    assert [part.kind for part in result.parts] == ["pulley", "bushing", "shaft", "bearing"]
    assert result.outputs["hub"] == "XT30"  # the first whose bore reaches 3 in
    assert {each.key for each in result.choices} == {
        "role", "crown", "lagging", "duty", "hub", "bearing", "bearing_centers"
    }  # fmt: skip
    assert not {"t1", "resultant", "rpm", "bearing_life"} & result.outputs.keys()


def test_an_empty_form_asks_for_the_sizes_and_a_load_for_the_rest_of_it():
    assert problems({}).keys() == {"diameter", "face", "shaft"}
    assert problems({"power": "40"}).keys() == {"role", "belt_width", "belt_speed", "takeup"}


@pytest.mark.parametrize("more", [{}, {"power": "40"}, {"description": "blue"}])
def test_no_paper_implies_that_a_load_was_checked(more):
    result, link = pulley(**more), LINK + "".join(f"&{key}={text}" for key, text in more.items())
    quote = Tab(f"#/pulley/quote?{link}")
    quote.finish()
    for paper in (copied_text(result.orders[0]), drawing(result), quote.text):
        assert "Load not checked" in paper
        assert "passes" not in paper.lower() and "Belt load" not in paper
    report = Tab(f"#/pulley/report?{link}")
    report.finish()
    assert "Load not checked" in report.text


@pytest.mark.parametrize(
    "changes, failed, advice",
    [
        ({"hub": "xt25"}, "hub-max-bore", "Use XT30 hubs."),
        ({"bearing_centers": "33"}, "bearing-room", "Move the bearings out to 38 in centers."),
        ({"lagging": "1/4", "groove": "diamond"}, "lagging-grooves", "Use 3/8 in lagging."),
        ({"diameter": "6"}, "hub-rim-room", None),
        ({"face": "4"}, "shaft-hub-room", None),
        ({"coupling_diameter": "3.5"}, "end-fit", None),
    ],
)
def test_parts_that_do_not_go_together_fail(changes, failed, advice):
    result = pulley(**changes)
    assert result.verdict == "fail" and failed in [each.id for each in result.checks]
    assert (result.advice and result.advice.text) == advice
    assert bool(result.parts) == bool(advice)


def test_a_bearing_of_another_bore_and_a_wider_belt_are_not_ordered():
    assert pulley(bearing="UCP208-24").parts == []
    assert problems(belt_width="36") == {"face": "The 36 in belt is wider than the 32 in face."}


def test_half_a_load_is_neither_a_block_nor_ignored():
    speed, motor = pulley(belt_speed="300"), pulley(power="40")
    assert speed.verdict == "answer" and any("belt speed is not used" in text for text in speed.cautions)
    assert "add the position, motor power and take-up" in speed.summary
    assert motor.verdict == "provisional" and motor.assumptions[0].key == "role"
    assert speed.parts == motor.parts == pulley().parts


def test_a_whole_load_turns_it_into_the_check():
    result = pulley(**LOAD)
    assert (result.verdict, result.unchecked) == ("pass", "")
    assert result.parts == pulley(role="tail", bearing_centers="42").parts
    assert pulley(SIZE | LOAD, tension="5000").verdict == "fail"


@pytest.mark.parametrize(
    "changes, drives",
    [
        ({}, False),
        ({"groove": "herringbone"}, True),
        ({"coupling_extension": "10"}, True),
        ({"groove": "herringbone", "role": "tail"}, False),
    ],
)
def test_with_no_position_it_says_whether_the_shaft_is_keyed(changes, drives):
    result = pulley(**changes)
    assert result.built.drives == drives
    assert any("set the position" in text for text in result.cautions) == ("role" not in changes)


def test_with_no_load_no_locking_assembly_is_picked():
    assert "chosen by the manufacturer" in pulley(connection="keyless").parts[1].description


# Measurements


@pytest.mark.parametrize(
    "taped, diameter, lagging, said",
    [
        ({"diameter": "16.5"}, 16, 3 / 8, "a 16 in pulley with worn 3/8 in lagging"),
        ({"diameter": "16.75"}, 16, 3 / 8, "a 16 in pulley with 3/8 in lagging"),
        ({"diameter": "16.5", "lagging": "1/2"}, 16, 1 / 2, "worn 1/2 in lagging"),
        ({"diameter": "15 3/4"}, 16, 0, "a 16 in pulley. For the metric size, enter 400 mm."),
        ({"diameter": "16 1/4", "lagging": "0"}, 16, 0, "a 16 in pulley."),
        ({"diameter": "", "circumference": "57", "lagging": "0"}, 18, 0, "an 18 in pulley."),  # 18π is 56.55
        ({"diameter": "", "circumference": "52.5"}, 16, 3 / 8, "a 16 in pulley with 3/8 in lagging"),
        ({"diameter": "12.75", "finished_diameter": "13.5"}, 12.75, 3 / 8, "a 12 3/4 in pulley with 3/8 in lagging"),
        ({"diameter": "15.9"}, 16, 0, "a 16 in pulley."),
        ({"diameter": "", "circumference": "50 1/4"}, 16, 0, "a 16 in pulley."),  # 16π is 50.27
        ({"diameter": "", "circumference": f"{17 * math.pi:.2f}"}, 16, 1 / 2, "with 1/2 in lagging"),
        ({"diameter": "", "finished_diameter": "18"}, 16, 1, "with 1 in lagging"),
        ({"diameter": "", "finished_diameter": "27"}, 26.25, 3 / 8, "not a stock size"),
        ({"finished_diameter": "17"}, 16, 1 / 2, "with 1/2 in lagging"),
        ({"circumference": "70"}, 16, 0, "Not used"),
        ({"diameter": "12.75"}, 12.75, 0, "pipe size"),
        ({"diameter": "15.75", "stock": "metric"}, 400 / 25.4, 0, "a 400 mm pulley."),
        ({"diameter": "415 mm"}, 400 / 25.4, 10 / 25.4, "a 400 mm pulley with worn 10 mm lagging"),
    ],
)
def test_a_taped_pulley_is_read_as_stock(taped, diameter, lagging, said):
    result = pulley(**taped)
    shell = result.built.shell
    assert shell.diameter == approx(diameter * INCH)
    assert shell.finished_diameter == approx((diameter + 2 * lagging) * INCH)
    assert said in " ".join(result.read_as.values())


@pytest.mark.parametrize(
    "typed",
    [
        {"diameter": "400 mm"},
        {"diameter": "406 mm"},
        {"diameter": "15.748"},
        {"diameter": "15.75", "shaft": "75 mm"},
        {"face": "813 mm"},
        {"face": "35"},
        {"face": "32.1", "belt_width": "30.1"},
        {"diameter": "16.5", "duty": "engineered"},
        {"shaft": "75 mm"},
        {"shaft": "2 7/8"},
        {"shaft": "3"},
        {"shaft": "2.85"},
    ],
)
def test_a_stock_size_or_one_near_none_is_left_alone(typed):
    assert pulley(**typed).read_as == {}


@pytest.mark.parametrize("load", [{}, LOAD])
@pytest.mark.parametrize(
    "taped, diameter, likely",
    [
        ({"diameter": "17"}, 17, "a 16 in pulley with 1/2 in lagging"),
        ({"diameter": "17", "lagging": "1/2"}, 17, "a 16 in pulley with 1/2 in lagging"),
        ({"diameter": "12 3/4", "lagging": "3/8"}, 12.75, "a 12 in pulley with 3/8 in lagging"),
        ({"diameter": "16.5", "lagging": "0"}, 16.5, "a 16 in pulley with 3/8 in lagging"),
        ({"diameter": "16.5", "style": "wing"}, 16.5, "a 16 in pulley with 3/8 in lagging"),
        ({"diameter": "", "circumference": "52.5", "lagging": "0"}, 16 + 11 / 16, "a 16 in pulley with 3/8 in lagging"),
        ({"diameter": "28"}, 28, "The nearest stock diameter is 30 in."),
    ],
)
def test_a_diameter_that_may_be_meant_is_kept_and_its_stock_size_is_named(taped, diameter, likely, load):
    result = pulley(**taped, **load)
    assert result.built.shell.diameter == approx(diameter * INCH)
    assert likely in " ".join(result.read_as.values())
    if not load:
        assert likely in " ".join(result.cautions)
        assert result.summary.startswith("Order a special") == (diameter != 12.75)


@pytest.mark.parametrize("load", [{}, LOAD])
def test_a_taped_face_is_read_as_stock(load):
    result = pulley(face="31 7/8", **load)
    assert result.parts == pulley(**load).parts and result.read_as == {"face": "Read as a 32 in face."}


def test_a_face_or_a_shaft_that_is_not_stock_is_told_with_the_nearest():
    assert pulley(role="tail").cautions == []
    assert "The nearest stock face is 32 in." in pulley(role="tail", face="33").cautions[0]
    assert "The nearest is 2 15/16 in." in pulley(role="tail", shaft="2 7/8").cautions[0]


@pytest.mark.parametrize("load", [{}, LOAD])
@pytest.mark.parametrize(
    "key, reading", [("circumference", "57"), ("circumference", "44"), ("finished_diameter", "20")]
)
def test_two_measurements_that_disagree_are_asked_about(key, reading, load):
    result = pulley(**{key: reading}, **load)
    question = result.assumptions[0]
    assert (result.verdict, question.key) == ("provisional", key)
    assert f"{reading} in" in question.text and "the diameter is 16 in" in question.text


def test_two_measurements_that_agree_are_not():
    assert pulley(circumference="50 1/4", lagging="3/8").verdict == "answer"  # taped where the lagging is gone


@pytest.mark.parametrize("belt, face", [("30", 32 * INCH), ("48", 51 * INCH), ("800 mm", 950 * MM)])
def test_the_belt_s_width_gives_the_face(belt, face):
    result = pulley(face="", belt_width=belt, role="tail")
    assert result.outputs["face"] == approx(face) and "face" in [each.key for each in result.choices]
    assert "We used the usual" in result.summary and (result.verdict, result.cautions) == ("answer", [])


def test_an_odd_size_is_ordered_with_a_caution():
    assert any("not a stock shaft size" in text for text in pulley(shaft="2.85").cautions)
    assert any("not a stock pulley diameter" in text for text in pulley(diameter="17").cautions)


@pytest.mark.parametrize("taped, size", [("2.92", 2.9375 * INCH), ("2.94", 2.9375 * INCH), ("79.6 mm", 80 * MM)])
def test_a_calipered_shaft_is_ordered_as_stock(taped, size):
    result = pulley(shaft=taped)
    assert result.outputs["shaft"] == approx(size) and "shaft" in result.read_as


def test_a_worn_shaft_is_checked_as_it_measures():
    worn, new = pulley(SIZE | LOAD, shaft="2.92"), pulley(SIZE | LOAD)
    assert check(worn, "shaft-stress").demand == approx(check(new, "shaft-stress").demand * (2.9375 / 2.92) ** 3)
    assert worn.parts == new.parts and worn.spec["shaft"] == new.spec["shaft"]
    assert worn.decided["shaft"] == approx(2.92 * INCH)  # which is what the estimates are tried on


def test_a_shaft_that_fails_only_for_its_wear_is_replaced_by_a_new_one():
    used = max(check(pulley(**LOAD), name).utilisation for name in ("shaft-stress", "shaft-deflection"))
    nearly = SIZE | LOAD | {"tension": f"{1500 / used * 0.99:.0f}"}
    worn = pulley(nearly, shaft="2.91", with_shaft="no")
    assert pulley(nearly).ok and not worn.ok
    assert worn.advice.text == "Use a new 2 15/16 in shaft in place of the worn one."
    assert "The replacement needs a new shaft, which you have left off the order." in worn.cautions


# The shaft's length, and the pulley alone


@pytest.mark.parametrize("load", [{"bearing_centers": "42"}, LOAD])
def test_an_idler_s_shaft_length_is_shared_between_its_ends(load):
    result = pulley(**load, shaft_length="50")
    shaft = result.built.shaft
    assert (shaft.far_end.extension, shaft.drive_end.extension) == approx((4 * INCH, 4 * INCH))
    assert "× 50 in" in result.parts[2].description and result.spec["shaft_length"] == "50"
    assert "SHAFT 50<" in drawing(result) or "50 SHAFT<" in drawing(result)


def test_a_drive_s_extra_length_goes_to_its_drive_end_unless_that_is_given():
    drive = SIZE | {"role": "drive", "bearing_centers": "42", "shaft_length": "58"}
    assert pulley(drive).built.shaft.drive_end.extension == approx(13 * INCH)  # the far end keeps its 3 in
    assert pulley(drive, coupling_extension="11").built.shaft.far_end.extension == approx(5 * INCH)
    assert "add up to 63 in" in problems(drive, coupling_extension="11", backstop_extension="10")["shaft_length"]


@pytest.mark.parametrize("load", [{"bearing_centers": "42"}, LOAD])
def test_a_shaft_must_reach_through_its_bearings(load):
    result = pulley(**load, shaft_length="43")
    assert not check(result, "shaft-length").ok and result.outputs["shaft_length"] > 46 * INCH
    assert "shaft_length" in problems(**load, shaft_length="41")


def test_a_short_shaft_brings_estimated_centers_in():
    result = pulley(shaft_length="44")
    assert result.ok and result.outputs["bearing_centers"] == approx(39 * INCH)  # less one 5 in housing


def test_a_long_shaft_raises_a_question_about_its_centers():
    result = pulley(SIZE | LOAD, bearing_centers="", shaft_length="60")
    assert [each.key for each in result.assumptions] == ["bearing_centers"]


@pytest.mark.parametrize("load", [{}, LOAD, LOAD | {"tension": "4000"}])
def test_the_pulley_alone(load):
    result = pulley(**load, with_shaft="no", with_bearing="no")
    assert [part.kind for part in result.parts] == ["pulley", "bushing"]
    assert [part.kind for part in result.left_out] == ["shaft", "bearing"]
    copied = copied_text(result.orders[0])
    assert "1045" not in copied + result.outputs["order"] and "Not supplied: shaft and bearings." in copied
    assert drawing(result).count("NOT SUPPLIED") == 2


def test_a_part_that_is_left_out_is_not_quoted():
    tab = Tab(f"#/pulley/quote?{LINK}&with_bearing=no", framed=True)
    [line] = tab.browser.posts[-1][1]["lines"]
    assert [part["kind"] for part in line["parts"]] == ["pulley", "bushing", "shaft"]
    assert line["load_checked"] is False and "Not supplied: bearings." in tab.text


# One line


def test_a_line_gives_what_its_fields_would():
    result = pulley({"description": LINE})
    assert result.verdict == "answer" and result.read_as["description"].startswith("Read as 16 in diameter")
    assert result.parts == pulley(crown="crown", hub="xt30", lagging="3/8", groove="herringbone").parts


def test_an_unread_word_is_named_and_makes_it_provisional():
    result = pulley({"description": f"{LINE} blue"})
    assert result.verdict == "provisional" and "“blue”" in result.read_as["description"]
    assert "“blue”" in problems({"description": "16x32 blue"})["description"]


def test_a_typed_field_wins_over_the_line():
    result = pulley({"description": LINE}, face="38", lagging="0", shaft="2.9375")
    assert result.outputs["face"] == approx(38 * INCH) and result.built.shell.lagging is None
    assert "overrides the line’s face width, lagging and lagging grooves." in result.read_as["description"]


def test_a_load_in_the_line_counts_as_typed():
    load = {"role": "drive", "belt_speed": "300", "takeup": "automatic"}
    by_line, by_field = (
        pulley({"description": f"{LINE} 40 hp"}, **load),
        pulley({"description": LINE}, **load, power=40),
    )
    assert by_line.checks == by_field.checks and by_line.checks and by_line.parts == by_field.parts


def test_a_line_s_lagging_is_its_own_pulley_s():
    assert pulley({"description": "16x32 lagged drum 2-15/16 bore"}).built.shell.lagging
    tail = pulley({"description": "16x32 ceramic lagged tail pulley 2-15/16 bore"})
    assert tail.verdict == "provisional" and "rubber" in tail.read_as["description"]


def test_a_line_in_a_batch_column():
    run = batch.Batch(find("pulley"), f"description\n{LINE}\n".encode(), "us")
    run.advance(run.total)
    assert "Order a 16 × 32 in drum pulley" in " ".join(map(str, run.rows[1]))


# Properties

INCH_SIZES = {
    "diameter": ("6", "12", "12.4", "12.75", "15.75", "16", "16.5", "17", "24", "29.9", "72"),
    "face": ("8", "26", "31 7/8", "32", "51"),
    "shaft": ("1 7/16", "1.93", "2.5", "2.6", "2.92", "3 15/16", "7", "12"),
}
METRIC_SIZES = {"diameter": ("250", "410", "630"), "face": ("600", "1150"), "shaft": ("50", "79.5", "125")}
EXTRAS = {
    "style": ("drum", "wing", "elevator"),
    "crown": ("crown", "flat"),
    "lagging": ("0", "1/4 in", "1/2 in", "12 mm"),
    "groove": ("plain", "herringbone", "diamond"),
    "hub": ("xt25", "xt40", "sf", "3020"),
    "connection": ("qd", "keyless", "rbm"),
    "role": ("drive", "tail", "snub"),
    "duty": ("xpd", "mdd", "engineered"),
    "bearing": ("Type E", "take-up", "ball", "22217"),
    "bearing_centers": ("37 in", "60 in", "1500 mm"),
    "shaft_length": ("36 in", "52 in", "70 in", "1900 mm"),
    "turndown": ("1 15/16 in", "2 7/16 in"),
    "coupling_extension": ("4 in", "12 in"),
    "backstop_diameter": ("1 7/16 in",),
    "circumference": ("52 in", "1300 mm"),
    "with_shaft": ("no",),
    "belt_speed": ("300 ft/min",),
}
LOADS = (
    {"role": "tail", "tension": "1200 lbf", "belt_speed": "300 ft/min"},
    {"role": "drive", "power": "10 hp", "takeup": "automatic", "belt_speed": "300 ft/min"},
)


@st.composite
def taped(draw, loads=({},)):
    sizes, unit = draw(st.sampled_from([(INCH_SIZES, "in"), (METRIC_SIZES, "mm")]))
    inputs = {key: f"{draw(st.sampled_from(texts))} {unit}" for key, texts in sizes.items()}
    for key in draw(st.sets(st.sampled_from(sorted(EXTRAS)), max_size=4)):
        inputs[key] = draw(st.sampled_from(EXTRAS[key]))
    return inputs | draw(st.sampled_from(loads))


def outcome(inputs, units):
    try:
        return calculate("pulley", inputs, units)
    except InputError:
        return None


@given(taped())
def test_both_unit_systems_order_the_same_parts(inputs):
    us, si = outcome(inputs, "us"), outcome(inputs, "si")
    assert (us and (us.verdict, us.parts)) == (si and (si.verdict, si.parts))
    assert us is None or (us.verdict != "pass" and us.unchecked)


@given(taped(({}, {}, *LOADS)), st.sampled_from(["us", "si"]))
def test_the_spec_gives_the_same_parts_and_they_can_be_drawn(inputs, units):
    result = outcome(inputs, units)
    if result and result.parts:
        note(result.spec)
        again = calculate("pulley", inputs | result.spec, units)
        assert again.ok and again.parts == result.parts
        assert not (again.unchecked and again.choices)
        assert drawing(result)


WORDS = st.sampled_from([*LINE.split(), "wing", "head", "tail", "ceramic", "0x0", "400x950", "mm", "40 hp", "keyless"])
ANY_TEXT = st.text(max_size=30) | st.lists(WORDS, max_size=9).map(" ".join) | st.floats().map(str)


@given(taped(), st.sampled_from(["description", "circumference", "finished_diameter", "shaft_length", *SIZE]), ANY_TEXT)
def test_any_text_gives_a_result_or_names_the_field(inputs, key, text):
    for each in (inputs | {key: text}, {"description": text}):
        if result := outcome(each, "us"):
            assert result.to_dict()["summary"]
