"""One line, as a customer says it."""

import time

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pulleycalc import calculators
from pulleycalc.calculators._pulley.description import read_description
from pulleycalc.calculators._pulley.line.vocabulary import TERMS, UNITS
from pulleycalc.quantities.reading import read
from pulleycalc.render.route import route
from pulleycalc.shop.parts import copied_text
from tests.support import Tab

SIZE = "diameter=16 in; face=32 in"
# Each is a line, its inputs, and the words that are not read.
ORDERS = [
    (
        "16x32 CF drum XT30 2-15/16 bore 3/8 herringbone",
        f"{SIZE}; crown=crown; style=drum; hub=xt30; shaft=2 15/16 in; lagging=3/8 in; groove=herringbone",
        "",
    ),
    ("16” crowned herringbone head pulley", "diameter=16 in; crown=crown; groove=herringbone", ""),
    ('4" wing tail pulley', "diameter=4 in; style=wing; role=tail", ""),
    ("drive pulley 500 mm diamond 12 mm", "role=drive; diameter=500 mm; groove=diamond; lagging=12 mm", ""),
    (
        "PULLEY,DRUM,HD,18X38,FF,QD-J,1/2 DIA LAG",  # the catalog has a JS hub, and no J
        "style=drum; duty=xpd; diameter=18 in; face=38 in; crown=flat; connection=qd; lagging=1/2 in; groove=diamond",
        "J",
    ),
    ("400 x 950 mm", "diameter=400 mm; face=950 mm", ""),
    ("400x950", "diameter=400 mm; face=950 mm", ""),
    ("XPD1226PXT30", "duty=xpd; style=drum; diameter=12 in; face=26 in; hub=xt30", ""),
    ("X250207", "hub=xt25; shaft=2 7/16 in", ""),
    ("12x26 wing QSF0207", "diameter=12 in; face=26 in; style=wing; hub=sf; shaft=2 7/16 in", ""),
    ("16x32 3/8 herringbone", f"{SIZE}; lagging=3/8 in; groove=herringbone", ""),
    ("16X32 1/2 DIA LAG", f"{SIZE}; lagging=1/2 in; groove=diamond", ""),
    ("16 x 32 1/2 drum", "diameter=16 in; face=32 1/2 in; style=drum", ""),
    ("16X32-CF-XT30-2-15/16", f"{SIZE}; crown=crown; hub=xt30; shaft=2 15/16 in", ""),
    ("16x32CF XT30x2-7/16", f"{SIZE}; crown=crown; hub=xt30; shaft=2 7/16 in", ""),
    ('16" dia x 32" face, 2 7/16" shaft x 54" long', f"{SIZE}; shaft=2 7/16 in; shaft_length=54 in", ""),
    ("dia 16 face 32 bore 2.4375", f"{SIZE}; shaft=2.4375 in", ""),
    ("Diameter: 16 in; Face: 32 in; Lagging: none; Crown: no", f"{SIZE}; lagging=0; crown=flat", ""),
    (
        "Ø500 x 1150, Ø100 shaft, 10 mm ceramic",
        "diameter=500 mm; face=1150 mm; shaft=100 mm; lagging=10 mm; surface=ceramic",
        "",
    ),
    ("630 x 1,400 mm 1,6 m/s 55 kW", "diameter=630 mm; face=1400 mm; belt_speed=1,6 m/s; power=55 kW", ""),
    ("630 x 1.400", "diameter=630 mm; face=1400 mm", ""),
    ("323,9 x 750 mm tail drum", "diameter=323,9 mm; face=750 mm; role=tail; style=drum", ""),
    ("16x32 2.938 bore", f"{SIZE}; shaft=2.9380 in", ""),
    ("qty 2 16x32 wing, XT25 hubs, 1-15/16 bore", f"quantity=2; {SIZE}; style=wing; hub=xt25; shaft=1 15/16 in", ""),
    ("2 tail pulleys 16 x 32", f"quantity=2; role=tail; {SIZE}", ""),
    (
        "(4) 16x32 MDD flat face keyless",
        f"quantity=4; {SIZE}; duty=mdd; style=drum; crown=flat; connection=keyless",
        "",
    ),
    ("16x32 bend pulley 3 ea", f"{SIZE}; role=bend; quantity=3", ""),
    (
        "24 X 51 MINE DUTY WING PULLEY W/ XT40 X 3-15/16 BUSHINGS",
        "diameter=24 in; face=51 in; duty=mdd; style=wing; hub=xt40; shaft=3 15/16 in",
        "",
    ),
    (
        "head pulley 40 hp 350 fpm 200 wrap 36 in belt",
        "role=drive; power=40 hp; belt_speed=350 ft/min; wrap=200°; belt_width=36 in",
        "",
    ),
    ("non-drive head pulley 16x32", f"role=head; {SIZE}", ""),
    ("head drive 16x32", f"role=drive; {SIZE}", ""),
    ("shaft 2-15/16 x 60", "shaft=2 15/16 in; shaft_length=60 in", ""),
    ("16x32 drum shaft 4 dia x 60 long 1045", f"{SIZE}; style=drum; shaft=4 in; shaft_length=60 in; steel=1045", ""),
    ("16x32x2-15/16 bore", f"{SIZE}; shaft=2 15/16 in", ""),
    ("16 x 32 2 7/16 shaft", f"{SIZE}; shaft=2 7/16 in", ""),
    (
        "16x32 TL2517 1 7/16 bore 1/4 plain lagging",
        f"{SIZE}; hub=2517; shaft=1 7/16 in; lagging=1/4 in; groove=plain",
        "",
    ),
    ("PULLEY, WING, 16 IN DIA, 32 IN FACE, QD SF, BORE, 2-7/16", f"style=wing; {SIZE}; hub=sf; shaft=2 7/16 in", ""),
    ('16 x 32 1/2" SBR 60 duro herringbone lagging cw', f"{SIZE}; lagging=1/2 in; groove=herringbone; rotation=cw", ""),
    ("16 dia 32 crown face", f"{SIZE}; crown=crown", ""),
    ("16 in flat face pulley", "diameter=16 in; crown=flat", ""),
    ("2⁷⁄₁₆ bore 16″×32″ ⅜ diamond", f"shaft=2 7/16 in; {SIZE}; lagging=3/8 in; groove=diamond", ""),
    ("16D x 32F", SIZE, ""),
    ("32 face x 16 dia", SIZE, ""),
    ("pulley 16 dia 32 wide", SIZE, ""),
    ("tail pulley for 36 in conveyor", "role=tail; belt_width=36 in", ""),
    (
        "16x32 lagged UCP211-35 48 bearing centers",
        f"{SIZE}; surface=lagged; bearing=UCP211-35; bearing_centers=48 in",
        "",
    ),
    ("500x1150 bore 90 lagging 12", "diameter=500 mm; face=1150 mm; shaft=90 mm; lagging=12 mm", ""),
    ('36" belt 18" drive pulley', "belt_width=36 in; diameter=18 in; role=drive", ""),
    ("16x32 CR w/ 1-15/16 XT20 bushings", f"{SIZE}; crown=crown; shaft=1 15/16 in; hub=xt20", ""),
    ("16x32/2-15/16 bore", f"{SIZE}; shaft=2 15/16 in", ""),
    ("16x32 - 3/8 herringbone", f"{SIZE}; lagging=3/8 in; groove=herringbone", ""),
    ("16.75 over lagging 32 face", "finished_diameter=16.75 in; face=32 in", ""),
    ("50 1/4 in circumference, 32 in face", "circumference=50 1/4 in; face=32 in", ""),
    ("16x32 less shaft or bushings", f"{SIZE}; with_shaft=no; with_bushing=no", ""),
    ("16x32 pulley only", f"{SIZE}; with_shaft=no; with_bearing=no", ""),
    ("16x32 with shaft and bearings", SIZE, ""),
    ("16x32 un-lagged, crown not needed", f"{SIZE}; lagging=0; crown=flat", ""),
    ("16x32 lagging 3/8 no groove", f"{SIZE}; lagging=3/8 in; groove=plain", ""),
    ("16x32,2.4375 bore", f"{SIZE}; shaft=2.4375 in", ""),
    ("16x32 no lagging", f"{SIZE}; lagging=0", ""),
    ("16x32 not crowned", f"{SIZE}; crown=flat", ""),
    ("16x32 crown no lagging", f"{SIZE}; crown=crown; lagging=0", ""),
    ("16x32 w/o crown or lagging", f"{SIZE}; crown=flat; lagging=0", ""),
    ("16x32 non-lagged", f"{SIZE}; lagging=0", ""),
    ("16x32 lagging not required", f"{SIZE}; lagging=0", ""),
    ("12 x 26 1-15/16", "diameter=12 in; face=26 in; shaft=1 15/16 in", ""),
    ("16x32x2-15/16", f"{SIZE}; shaft=2 15/16 in", ""),
    ("16x32 CF wing 2.4375", f"{SIZE}; crown=crown; style=wing; shaft=2.4375 in", ""),
    ("16 dia 32 face 2 7/16", f"{SIZE}; shaft=2 7/16 in", ""),
    ('36x63 6"', "diameter=36 in; face=63 in; shaft=6 in", ""),
    ("500x1150x90", "diameter=500 mm; face=1150 mm; shaft=90 mm", ""),
    ("630 x 1.400 110", "diameter=630 mm; face=1400 mm; shaft=110 mm", ""),
    ("16x32 2-7/16 304 stainless shaft", f"{SIZE}; shaft=2 7/16 in; steel=304", ""),
]
NEVER_GUESSED = [
    ("17 x 1473 Li", "", "17|x|1473|Li"),
    ("22 x 100 Li", "", "22|x|100|Li"),
    ("13x8x1200", "", "13x8x1200"),
    ("13x1200", "", "13x1200"),
    ("B60", "", "B60"),
    ("6 in v-belt pulley", "", "6 in|v-belt pulley"),
    ("SHEAVE 2B 6.4 OD SDS", "", "SHEAVE|2B|6.4|OD|SDS"),
    ("BEARING 2-7/16 BORE", "", "BEARING|2-7/16|BORE"),
    ("IDLER 5 X 36", "", "IDLER|5|X|36"),
    ("36 x 120 belt", "", "36|x|120"),
    ("16x32 crowned flat", SIZE, "crowned|flat"),
    ("16x32 drum or wing", SIZE, "drum|wing"),
    ("16x32 or 18x32", "", "16x32|18x32"),
    ("16x32 18 dia", "face=32 in", "16|18|dia"),
    ("16 or 18 in drum", "style=drum", "16|18 in"),
    ("16-18 in drum", "style=drum", "16-18 in"),
    ("16x32 not wing", SIZE, "not|wing"),
    ("16x32 not flat", SIZE, "not|flat"),
    ("16x32 without herringbone lagging", SIZE, "without|herringbone|lagging"),
    ("16x32 bare, 3/8 herringbone", SIZE, "bare|3/8|herringbone"),
    ("16x32 XT30 QD", SIZE, "XT30|QD"),
    ("16x32 XT33", SIZE, "XT33"),
    ("16x32 2-15/16 2-7/16", SIZE, "2-15/16|2-7/16"),
    ("16x32 2-5/8", SIZE, "2-5/8"),
    ("16x32 6", SIZE, "6"),
    ("24x51 8 in flanges", "diameter=24 in; face=51 in", "8 in|flanges"),
    ("16x32 CF 1-15/16 stubs", f"{SIZE}; crown=crown", "1-15/16|stubs"),
    ("16x32 drum 2-7/16 bearings", f"{SIZE}; style=drum", "2-7/16|bearings"),
    ("6x32 4-7/16", "diameter=6 in; face=32 in", "4-7/16"),
    ("16x32 not stainless", SIZE, "not|stainless"),
    ("A-48 belt", "", "A-48"),
    ("16x32 48", SIZE, "48"),
    ("16x32 60 bore", SIZE, "60|bore"),
    ("16x32, 3/4 x 3/8 keyway", SIZE, "3/4|x|3/8|keyway"),
    ("16x32, 5/8 keyway", SIZE, "5/8|keyway"),
    ("CV-101 tail 16x32", f"role=tail; {SIZE}", "CV-101"),
    ("16x32 1750 rpm", SIZE, "1750 rpm"),
    ("16x32 Größe 9”", SIZE, "Größe|9”"),
    ("3-7/16 in tail pulley", "role=tail", "3-7/16 in"),
    ("", "", ""),
]


@pytest.mark.parametrize("line, inputs, unread", ORDERS + NEVER_GUESSED)
def test_a_line_is_read(line, inputs, unread):
    found = read_description(line, "us")
    assert found.texts == dict(each.split("=") for each in inputs.split("; ") if each)
    assert "|".join(found.unread) == unread
    assert read_description(line.swapcase(), "us").texts == found.texts


@pytest.mark.parametrize(
    "line, inputs, special",
    [
        ("16x32 1/2 neoprene", f"{SIZE}; lagging=1/2 in", "neoprene"),
        ("extra heavy duty spiral wing 16x32", f"style=wing; {SIZE}", "extra heavy duty|spiral wing"),
        ("16x32 3/8 MSHA lagging, double ext", f"{SIZE}; lagging=3/8 in", "MSHA lagging|double ext"),
        ("16x32 2-7/16 stainless steel shaft", f"{SIZE}; shaft=2 7/16 in", "stainless steel shaft"),
        ("16x32 316L SS", SIZE, "316L SS"),
    ],
)
def test_a_requirement_with_no_field_is_kept_in_the_customer_s_words(line, inputs, special):
    found = read_description(line, "us")
    assert found.texts == dict(each.split("=") for each in inputs.split("; "))
    assert ("|".join(found.special), found.unread) == (special, ())


@pytest.mark.parametrize("load", ["", " tail 36 in belt 300 fpm 40 hp gravity take-up"])
def test_a_requirement_goes_on_the_order_and_no_instruction_does(load):
    link = route("pulley", {"description": f"18x38 3-7/16{load}, MSHA, blue"})
    [order] = Tab(link).app.page.result.orders
    papers = [Tab(link.replace("?", f"/{paper}?")).text for paper in ("quote", "drawing")]
    for text in (copied_text(order), *papers):
        assert "Also specified: “MSHA”." in text and "“blue”" in text and "Correct the line" not in text


def test_a_requirement_is_no_mistake_while_the_form_is_incomplete():
    tab = Tab("#/pulley?description=16x32 stainless")
    assert "description" not in tab.app.page.problems and "Also specified: “stainless”." in tab.text


def test_it_says_how_the_line_was_read():
    assert read_description(ORDERS[0][0], "us").how_read == (
        "Read as 16 in diameter, 32 in face, crowned, drum, XT30 hubs, 2 15/16 in bore, 3/8 in herringbone lagging."
    )
    assert read_description("pizza", "us").how_read == ""


def test_the_reader_s_units_settle_only_a_size_that_could_be_either():
    assert read_description("16x32", "si").texts["face"] == "32 in"
    assert [read_description("bore 16", system).texts["shaft"] for system in ("us", "si")] == ["16 in", "16 mm"]


@given(
    st.permutations(["16x32", "CF", "drum", "XT30", "2-15/16 bore", "3/8 herringbone"]),
    st.sampled_from([*",; /-", " - "]),
)
def test_order_and_punctuation_do_not_matter(parts, mark):
    assert read_description(mark.join(parts), "us") == read_description(ORDERS[0][0], "us")


_WORDS = [" ".join(words) for words in TERMS] + [*UNITS, "XT30", "XPD1226PXT30", "QD E", "UC208", "EP500/3"]
_FIGURES = ["0", "2", "16", "32", "500", "1,200", "3/8", "2-15/16", "1/0", "9/4", "1.5", "x", ",", ":", "(", ")"]
_LINES = st.lists(st.sampled_from(_WORDS) | st.sampled_from(_FIGURES), max_size=12).map(" ".join)


@given(_LINES | st.text(), st.sampled_from(["us", "si"]))
def test_any_text_gives_inputs_that_the_form_can_read(line, system):
    fields = calculators.find("pulley").by_key
    for key, text in read_description(line, system).texts.items():
        if fields[key].choices:
            assert text in dict(fields[key].choices)
        elif key not in ("bearing", "belt"):
            assert read(text, fields[key].dimension, system).value >= 0


@pytest.mark.parametrize("part", ["1", "1 ", "1,", "1.", "x", "1x", "no ", "16 dia ", "a", "4 in ", "²", "\ud800"])
def test_a_long_text_is_quick(part):
    start = time.process_time()
    read_description(part * 100_000, "us")
    assert time.process_time() - start < 0.5
