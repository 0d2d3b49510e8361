"""A static shaft pulley: why it is the size that it is, what to order, and its drawing."""

import re

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from pulleycalc import calculate
from pulleycalc.cli import main
from pulleycalc.files.dxf import dxf_text
from pulleycalc.files.result_drawings import drawings_of
from pulleycalc.pulley.static_shaft import sizes
from tests.support import Tab, example, values
from tests.unit.test_shop_drawing import assert_legible, read, words

FAR_BLOCKS = {"tension": 3000, "block_centers": 69}  # 6,000 lbf, and 18 in more than the 51 in face
INPUTS = {"tension": 12000, "wrap": 180, "belt_width": 48, "face": 51, "block_centers": 59, "pulley_diameter": 24}
INPUTS |= {"belt_speed": 500, "life": 60000}


def test_it_says_when_the_blocks_reach_sets_the_size():
    # PPI rates sizes up to 30 only to 17 in over the face. Size 15 carries 8,300 lbf at 12 in, its last row.
    result = example("ssp", **FAR_BLOCKS)
    assert values(result)["size"] == 32
    assert "block centers set this size" in result.headline and "on 63 in centers, size 15 would do" in result.headline
    assert values(example("ssp", tension=3000, block_centers=63))["size"] == 15


@pytest.mark.parametrize("system", ["us", "si"])
@given(tension=st.integers(500, 40_000), overhang=st.floats(12, 28))
def test_the_centers_that_it_names_give_the_smaller_size(system, tension, overhang):
    inputs = {"tension": f"{tension} lbf", "face": "1400 mm", "block_centers": f"{1400 + 25.4 * overhang:.0f} mm"}
    inputs = INPUTS | inputs | {"belt_width": "1200 mm", "pulley_diameter": "630 mm", "belt_speed": "2 m/s"}
    result = calculate("ssp", inputs, system)
    said = re.search("With the blocks on (.*) centers, size ([0-9]+) would do", result.headline)
    assume(said)
    assert values(calculate("ssp", inputs | {"block_centers": said[1]}, system))["size"] == int(said[2])
    assert int(said[2]) < values(result)["size"]


def test_it_says_when_the_bearings_set_the_size_and_nothing_when_the_shaft_does():
    # Twice the life needs 65,509 × 2^0.3 = 80,650 lbf, and size 20 has 69,000. Its shaft is good for 26,100.
    assert "Bearing life sets this size" in example("ssp", life=120_000).headline
    assert "sets this size" not in example("ssp").headline


def test_the_parts_and_the_order_line():
    data = example("ssp").to_dict()
    assert data["outputs"]["order"]["value"] == (
        "24 × 51 in static shaft pulley, size 20 XHD, with F517 blocks at 59 in centers"
    )
    assert [(part["kind"], part["part_number"], part["quantity"]) for part in data["parts"]] == [
        ("pulley", "", 1),
        ("bearing", "F517", 2),
    ]
    assert data["spec"] == {"size": "20"}
    assert example("ssp", tension=2000).parts[1].part_number == ""
    assert example("ssp", tension=2000, replaces="e-207").parts[1].part_number == "SOPB103207212"


@pytest.mark.parametrize("changes", [{}, {"size": "15"}, {"pulley_diameter": 8}, {"size": "44", "block_centers": 53}])
def test_its_spec_passes_and_gives_the_same_order(changes):
    result = calculate("ssp", INPUTS | changes)
    fixed = calculate("ssp", INPUTS | changes | result.spec)
    assert result.ok == (not changes) and fixed.ok
    assert fixed.parts == result.parts != [] and fixed.outputs["order"] == result.outputs["order"]


def test_nothing_is_ordered_when_nothing_passes_and_the_drawing_says_so():
    result = example("ssp", tension=400_000, size="48")
    assert not result.parts and not result.spec and "order" not in result.outputs
    assert "FAILS: DO NOT BUILD" in words(*drawings_of(result, ""))


@given(
    size=st.sampled_from(sizes()),
    face=st.sampled_from([8, 20, 51, 78]),
    overhang=st.sampled_from([1, 6, 14, 40]),
    diameter=st.sampled_from([4, 12, 24, 72]),
    system=st.sampled_from(["us", "si"]),
)
def test_its_drawing_can_be_read(size, face, overhang, diameter, system):
    lengths = {"belt_width": face, "face": face, "block_centers": face + overhang, "pulley_diameter": diameter}
    inputs = INPUTS | {key: f"{inches} in" for key, inches in lengths.items()} | {"belt_speed": "2 m/s", "size": size}
    [drawing] = drawings_of(calculate("ssp", inputs, system), "2026-01-02")
    assert_legible(drawing)


def test_cad_measures_what_was_given():
    [drawing] = drawings_of(example("ssp"), "")
    entities = read(dxf_text(drawing)).modelspace().query("DIMENSION")
    measured = {name: each.get_measurement() for name, each in zip(drawing.dimensions, entities, strict=True)}
    assert measured == pytest.approx({"face": 51, "block centers": 59, "diameter": 24, "ends": 3.5})


def test_the_command_draws_the_replacement(tmp_path):
    pairs = [f"{key}={value}" for key, value in INPUTS.items()]
    assert main(["calc", "ssp", *pairs, "size=15", "--svg", str(tmp_path / "a.svg")]) == 1
    drawn = (tmp_path / "a.svg").read_text("utf-8")
    assert "Static shaft pulley, replacement" in drawn and "size 20 XHD" in drawn and "FAILS" not in drawn


def test_the_page_copies_the_order_and_opens_the_drawing():
    tab = Tab("#/ssp?" + "&".join(f"{key}={value}" for key, value in INPUTS.items()))
    tab.press("copy_order")
    assert "size 20 XHD" in tab.browser.shared and "passes every check" in tab.browser.shared
    tab.go(re.search(r'href="([^"]*)">Drawing', tab.browser.html)[1].replace("&amp;", "&"))
    tab.press("dxf")
    assert tab.browser.downloads[0][0] == "Static-shaft-pulley.dxf"
