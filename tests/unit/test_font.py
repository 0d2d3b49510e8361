"""The math font, and the way that roots are written without it."""

from xml.etree import ElementTree

from fontTools.ttLib import TTFont

from pulleycalc.quantities.units import SYSTEMS
from pulleycalc.render.mathml import equation
from tests.validation.test_units import STEPS, evaluate, from_mathml, results
from tools import font


def written(step, units):
    return ElementTree.fromstring(f"<p>{equation(step, units)}</p>")


def test_the_font_has_every_character_of_the_working():
    used = set()
    for text in {equation(step, units) for result in results() for step in result.steps for units in SYSTEMS}:
        for node in ElementTree.fromstring(f"<p>{text}</p>").iter():
            used.update(node.text or "")
            if node.tag == "mi" and len(node.text) == 1 and node.text.isalpha():
                used.add(font.italic(node.text))
    assert {"𝜎", "−", "°"} <= used
    missing = used - set(map(chr, TTFont(font.FONT).getBestCmap()))
    assert missing == set(), "Add these in tools/font.py, and run python3 py/dev.py font"


def test_radicals_and_brackets_stretch_to_any_height():
    shipped = TTFont(font.FONT)
    variants = shipped["MATH"].table.MathVariants
    tall = dict(zip(variants.VertGlyphCoverage.glyphs, variants.VertGlyphConstruction, strict=True))
    assert all(tall[shipped.getBestCmap()[ord(sign)]].GlyphAssembly for sign in "√()|")


def test_the_font_is_small_and_is_what_the_tool_makes():
    assert font.FONT.read_bytes() == font.made(), "Run python3 py/dev.py font"
    assert font.FONT.stat().st_size < 30_000


def test_every_root_is_also_written_as_a_power_of_the_same_value():
    rooted = [each for step in STEPS if (each := written(step, "si")).findall(".//mroot") + each.findall(".//msqrt")]
    assert rooted
    for each in rooted:
        assert [math.get("class") for math in each] == ["radicals", "radicals", "powers", "powers", None]
        assert not {"mroot", "msqrt"} & {node.tag for math in each[2:] for node in math.iter()}
        radical, power = (evaluate(from_mathml(each[index]).removeprefix("=")).to_base_units() for index in (1, 3))
        assert abs(power.magnitude - radical.magnitude) <= 1e-9 * abs(radical.magnitude)
