"""The shop drawing: what it says, that it can be read, and that CAD measures what was calculated."""

import io
import itertools
import json
import math
import re
from functools import partial
from xml.etree import ElementTree

import ezdxf
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from pulleycalc import calculate
from pulleycalc.cli import main
from pulleycalc.drawings.drafting import lettering
from pulleycalc.drawings.drafting.shapes import SHEET_HEIGHT, SHEET_WIDTH, Arc, Circle, Line, Text
from pulleycalc.files.dxf import dxf_text
from pulleycalc.quantities.units import INCH, MM
from pulleycalc.render.shop import shop_html, shop_svg
from pulleycalc.shop.drawing import TitleBlock, shop_drawing
from pulleycalc.shop.sheet.view import SCALES
from pulleycalc.web.pages.drawing import DrawingPage
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.guesses import Assumption
from tests.support import Tab
from tests.unit.test_orders import ELEVATOR, KEYED_END, ORDER, VARIANTS, changed

USUAL = {"belt_width": "30", "belt_speed": "300", "power": "20"}
STEPPED = USUAL | {
    "p1.shaft": "4 15/16",
    "p1.turndown": "3 15/16",
    "p1.fillet": "1/2",
    "p1.shoulder": "4",
    "p1.bearing_centers": "44",
    "p1.coupling_diameter": "3 7/16",
    "p1.backstop_diameter": "2 15/16",
    "p1.crown": "crown",
}
SMALLEST = {"belt_width": "12", "belt_speed": "100", "power": "0.5"}
LARGEST = {"belt_width": "2400 mm", "belt_speed": "5 m/s", "power": "2500 kW", "layout": "gravity", "stock": "metric"}
BLOCK = TitleBlock("Head pulley", "Acme", "Quarry", "2026-01-02")
UNITS = {"us": INCH, "si": MM}


def pulley_of(inputs, index=0):
    return calculate("conveyor", inputs).orders[index]


def words(drawing):
    return " ".join(mark.text for mark in drawing.marks if isinstance(mark, Text))


def read(text):
    document = ezdxf.read(io.StringIO(text))
    audit = document.audit()
    assert not audit.errors and not audit.fixes
    return document


def number(label):
    """The size that a label starts with."""
    total = 0.0
    for part in label.removeprefix("SHAFT ").lstrip("Ø").replace("*", "").split()[:2]:
        top, _, bottom = part.partition("/")
        if top.replace(".", "").isdigit():
            total += float(top) / float(bottom or 1)
    return total


def box(text, paper):
    (x, y), size = (each / paper for each in text.at), text.size / paper
    length = lettering.width(text.text, size, text.bold)
    back = {"start": 0, "middle": length / 2, "end": length}[text.align]
    up, down = lettering.CAPITAL * size, lettering.DESCENDER * size
    if text.upward:
        return x - up, y - back, x + down, y - back + length
    return x - back, y - down, x - back + length, y + up


def meet(first, second):
    return first[0] < second[2] and second[0] < first[2] and first[1] < second[3] and second[1] < first[3]


def assert_legible(drawing):
    paper = drawing.paper
    texts = [(mark.text, box(mark, paper)) for mark in drawing.marks if isinstance(mark, Text)]
    lines = []
    for mark in drawing.marks:
        if isinstance(mark, Line):
            points = [(x / paper, y / paper) for x, y in mark.points + mark.points[:1] * mark.closed]
            for (x1, y1), (x2, y2) in itertools.pairwise(points):
                lines.append((min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)))
        elif isinstance(mark, Circle):
            (x, y), radius = mark.center, mark.radius
            lines.append(tuple(each / paper for each in (x - radius, y - radius, x + radius, y + radius)))
    for left, bottom, right, top in lines + [place for _, place in texts]:
        assert left > 0.49 and bottom > 0.49 and right < SHEET_WIDTH - 0.49 and top < SHEET_HEIGHT - 0.49
    for (first, here), (second, there) in itertools.combinations(texts, 2):
        assert not meet(here, there), (first, second)
    for text, place in texts:
        assert not any(meet(place, line) for line in lines), text


@pytest.mark.parametrize("system", UNITS)
@pytest.mark.parametrize("inputs", [USUAL, STEPPED, SMALLEST, LARGEST])
@pytest.mark.parametrize("index", [0, -1])
def test_cad_measures_what_was_calculated(inputs, index, system):
    pulley = pulley_of(inputs, index)
    spec, unit, drawing = pulley.spec, UNITS[system], shop_drawing(pulley, BLOCK, system)
    assert_legible(drawing)
    assert drawing.scale in SCALES[system] and f"1:{drawing.scale:g}" in words(drawing)
    sizes = {
        "diameter": spec.shell.diameter,
        "over lagging": spec.shell.lagging and spec.shell.finished_diameter,
        "face": spec.shell.face,
        "hub centers": spec.hubs.centers,
        "bearing centers": spec.bearings.centers,
        "shaft": spec.shaft.diameter,
        "shaft length": spec.shaft_length,
        "turndown": spec.shaft.turndown and spec.shaft.turndown.diameter,
    }
    for name, end in (("drive", spec.shaft.drive_end), ("far", spec.shaft.far_end)):
        sizes |= {f"{name} extension": end.extension, f"{name} keyseat": end.keyseat and end.keyseat.length}
    document = read(dxf_text(drawing))
    space = document.modelspace()
    assert document.units == {"us": 1, "si": 4}[system]
    entities = dict(zip(drawing.dimensions, space.query("DIMENSION"), strict=True))
    for name, size in sizes.items():
        if size:
            assert entities[name].get_measurement() == pytest.approx(size / unit), name
    loose = [each.dxf.text for each in space.query("TEXT")]
    for name, entity in entities.items():
        label = drawing.dimensions[name].label.text.replace("−", "-").replace("†", "#")
        assert number(label) == pytest.approx(entity.get_measurement(), abs=0.0006 if unit == INCH else 0.006)
        in_block = [each.dxf.text for each in entity.get_geometry_block().query("TEXT")]
        assert in_block == [entity.dxf.text] == [label] or (entity.dxf.text == " " and label in loose)

    ends = [point for line in space.query('LINE[layer=="SHAFT"]') for point in (line.dxf.start, line.dxf.end)]
    assert max(p.x for p in ends) - min(p.x for p in ends) == pytest.approx(spec.shaft_length / unit)
    assert max(p.y for p in ends) - min(p.y for p in ends) == pytest.approx(spec.shaft.diameter / unit)
    corners = [point for each in space.query('LWPOLYLINE[layer=="PULLEY"]') for point in each.vertices()]
    assert max(y for _, y in corners) - min(y for _, y in corners) == pytest.approx(spec.shell.diameter / unit)
    assert max(x for x, _ in corners) - min(x for x, _ in corners) >= spec.shell.face / unit - 1e-6
    circles = space.query('CIRCLE[layer=="PULLEY"]')
    assert 2 * max(each.dxf.radius for each in circles) == pytest.approx(spec.shell.diameter / unit)


def test_a_stepped_shafts_outline_has_no_gaps():
    drawing = shop_drawing(pulley_of(STEPPED), BLOCK, "us")
    shaft = [mark for mark in drawing.marks if mark.layer == "SHAFT"]
    corners = [point for mark in shaft if isinstance(mark, Line) for point in mark.points]
    fillets = [mark for mark in shaft if isinstance(mark, Arc) and mark.radius == pytest.approx(0.5)]
    assert len(fillets) == 8  # above and below, at each shoulder and each keyed end
    for (_, (x, y), radius, *angles), end in itertools.product(fillets, (0, 1)):
        angle = math.radians(angles[end])
        point = x + radius * math.cos(angle), y + radius * math.sin(angle)
        assert min(math.dist(point, corner) for corner in corners) < 1e-6


@given(
    width=st.sampled_from([12, 18, 24, 36, 48, 60, 72, 96, 120]),
    power=st.sampled_from([0.25, 2, 10, 40, 150, 500, 1500, 4000]),
    stock=st.sampled_from(["inch", "metric"]),
    system=st.sampled_from(["us", "si"]),
    extras=st.fixed_dictionaries(
        {},
        optional={
            "connection": st.sampled_from(["qd", "keyless"]),
            "p1.diameter": st.sampled_from(["6", "24", "72"]),
            "p1.crown": st.just("crown"),
            "p1.lagging": st.sampled_from(["0", "12 mm"]),
            "p1.wall": st.just("1/2"),
            "p1.backstop_extension": st.sampled_from(["9", "30"]),
            "p2.style": st.just("wing"),
        },
    ),
    turned=st.booleans(),
    text=st.text(max_size=30) | st.sampled_from(["W" * 500, "word " * 200, "輸送機" * 50]),
    count=st.sampled_from([0, 3, 40]),
)
def test_no_text_meets_another_or_a_line(width, power, stock, system, extras, turned, text, count):
    inputs = {"belt_width": width, "belt_speed": 150 + 7 * width, "power": power, "stock": stock} | extras
    try:
        orders = calculate("conveyor", inputs).drawn
        assume(orders)
        if turned:
            shaft = orders[0].spec.shaft.diameter / INCH
            steps = {"p1.shaft": shaft, "p1.turndown": round(13 * shaft) / 16, "p1.coupling_diameter": 0.7 * shaft}
            orders = calculate("conveyor", inputs | steps).drawn
    except InputError:
        assume(False)
    for order in orders:
        doubtful = order._replace(assumptions=(Assumption("belt", text),) * count)
        assert_legible(shop_drawing(doubtful, TitleBlock(text, text, text, text, supplier=text), system))


@pytest.mark.parametrize(
    ("estimated", "marked"),
    [
        (set(), set()),
        ({"takeup_tension"}, set()),
        ({"bearing_centers"}, {"bearing centers", "shaft length"}),
        ({"coupling_extension"}, {"drive extension", "shaft length"}),
        ({"shoulder", "hub_centers"}, {"drive shoulder", "far shoulder", "hub centers"}),
    ],
)
def test_only_an_estimate_is_marked(estimated, marked):
    drawing = shop_drawing(pulley_of(STEPPED)._replace(estimated=frozenset(estimated), is_clockwise=True), BLOCK, "us")
    assert {name for name, each in drawing.dimensions.items() if "*" in each.label.text} == marked
    assert ("*" in words(drawing)) == bool(marked)


def test_what_the_sheet_says():
    pulley = pulley_of(STEPPED)
    said = words(shop_drawing(pulley, BLOCK, "us"))
    for expected in (
        "FOR APPROVAL",
        "* Assumed",
        "Acme",
        "Quarry",
        "We assumed that the belt is",
        "22222 BEARING",
        "XT50 HUB",
    ):
        assert expected in said
    for expected in (
        "Ø4 15/16 +0/−0.0060",
        "Ø3 15/16 −0.0010/−0.0045†",
        "R1/2",
        "KEYSEAT 7/8 W × 7/16 DEEP",
        "CROWN 0.167",
    ):
        assert expected in said
    assert "Ø125.41 (4 15/16 in)" in words(shop_drawing(pulley, BLOCK, "si"))
    assert "Ø3.9370 (100 mm)" in words(shop_drawing(pulley_of(USUAL | {"p1.shaft": "100 mm"}), BLOCK, "us"))
    assert "(HDW) wing pulley" in words(shop_drawing(pulley_of(USUAL | {"p2.style": "wing"}, 1), BLOCK, "us"))
    keyless = words(shop_drawing(pulley_of(USUAL | {"connection": "keyless"}), BLOCK, "us"))
    assert "keyless locking assemblies" in keyless and "2 KEYSEATS" not in keyless


def test_a_failing_pulley_says_so():
    said = words(shop_drawing(pulley_of(USUAL | {"p1.shaft": "1 7/16"}), BLOCK, "us"))
    assert "FAILS: DO NOT BUILD" in said and "The 1 7/16 in shaft" in said and "Passes" not in said


def test_assumptions_with_no_room_are_counted():
    said = words(shop_drawing(pulley_of(USUAL)._replace(assumptions=(Assumption("belt", "Doubt."),) * 40), BLOCK, "us"))
    assert f"And {40 - said.count('Doubt.')} more" in said


@pytest.mark.parametrize("field", ["title", "customer", "job", "date", "supplier", "assumptions"])
def test_a_users_text_stays_text(field):
    def drawn(text):
        if field == "assumptions":
            return shop_drawing(pulley_of(USUAL)._replace(assumptions=(Assumption("belt", text),)), BLOCK, "us")
        return shop_drawing(pulley_of(USUAL), BLOCK._replace(**{field: text}), "us")

    drawing = drawn('"><zz>&\0\ud800')
    tree = ElementTree.fromstring(shop_svg(drawing).encode())
    assert '"><zz>&' in tree.itertext() and "<zz" not in shop_html(drawing) and "style" not in shop_html(drawing)
    for typed, written in (
        ("a\n0\r\nEOF", "a 0 EOF"),
        ("5%%d 5%", "5%%%%%%d 5%"),
        (r"\P^J", r"\U+005CP^ J"),
        ("Müller 輸送", "Müller 輸送"),
    ):
        assert written in [each.dxf.text for each in read(dxf_text(drawn(typed))).modelspace().query("TEXT")]


def test_the_page_downloads_in_the_readers_units():
    tab = Tab()
    page = DrawingPage(tab.app.visit, partial(shop_drawing, pulley_of(USUAL), BLOCK), "#/pulley")
    assert 'class="shop"' in page.html()
    tab.app.visit.units = "si"
    page.on_units()
    page.on_action("svg", "")
    page.on_action("dxf", "")
    svg, dxf = tab.browser.downloads
    assert svg[0] == "Head-pulley.svg" and 'width="256mm"' in svg[-1]
    assert dxf[0] == "Head-pulley.dxf" and read(dxf[-1]).units == 4


def test_the_command_draws_the_pulley_to_order(tmp_path, capsys):
    inputs = ["role=tail", "belt_width=36", "belt_speed=350", "power=25", "takeup=screw", "shaft=1 15/16"]
    dxf, svg = tmp_path / "a.dxf", tmp_path / "a.svg"
    assert main(["calc", "pulley", *inputs, "--json", "--dxf", str(dxf), "--svg", str(svg)]) == 1
    assert json.loads(capsys.readouterr().out)["ok"] is False
    assert read(dxf.read_text("utf-8")).modelspace().query("DIMENSION")
    assert "Tail pulley, replacement" in svg.read_text("utf-8") and "FAILS" not in svg.read_text("utf-8")


def test_the_command_draws_each_different_pulley_of_a_conveyor(tmp_path):
    inputs, file = USUAL | {"layout": "gravity"}, tmp_path / "a.dxf"
    assert main(["calc", "conveyor", *(f"{key}={text}" for key, text in inputs.items()), "--dxf", str(file)]) == 0
    texts = read(file.read_text("utf-8")).modelspace().query("TEXT")
    members = calculate("conveyor", inputs).members
    assert 1 < sum(each.dxf.text == "FOR APPROVAL" for each in texts) < len(members)
    assert all(any(member.label in each.dxf.text for each in texts) for member in members)


@pytest.mark.parametrize(
    ("arguments", "why"),
    [
        ("shaft load=9458 face=38 bearing_centers=48 --dxf", "Only pulley, conveyor and ssp"),
        ("conveyor belt_width=30 belt_speed=300 power=20 --svg", "use --dxf"),
        ("conveyor belt_width=12 belt_speed=10 power=5000 --dxf", "no pulley to draw"),
    ],
)
def test_the_command_says_why_there_is_no_drawing(arguments, why, tmp_path, capsys):
    assert main(["calc", *arguments.split(), str(tmp_path / "a")]) == 2
    assert why in capsys.readouterr().err and not list(tmp_path.iterdir())


@pytest.mark.parametrize("system", UNITS)
@pytest.mark.parametrize("spec", VARIANTS.values(), ids=range(len(VARIANTS)))
def test_every_kind_of_pulley_can_be_read(spec, system):
    drawing = shop_drawing(ORDER._replace(spec=spec), BLOCK, system)
    assert_legible(drawing)
    assert "…" not in words(drawing)


def test_a_reduced_end_has_its_limits_fillet_step_and_finish():
    drawing = shop_drawing(ORDER._replace(spec=changed(shaft={"drive_end": KEYED_END})), BLOCK, "us")
    # PCI cuts a turndown 0.001 in under, and ground shafting of this size may be 0.0025 in under.
    assert "Ø2 7/16 −0.0010/−0.0025† DRIVE END, FILLET R1/4" in words(drawing) and "63 µin Ra" in words(drawing)
    assert drawing.dimensions["drive step"].label.text == "3 1/4"


def test_a_metric_sheet_has_iso_limits_and_no_fourth_decimal():
    sizes = {"stock": "metric", "p1.shaft": "120 mm", "p1.turndown": "100 mm", "p1.coupling_diameter": "80 mm"}
    said = words(shop_drawing(pulley_of(USUAL | sizes), BLOCK, "si"))
    for expected in ("Ø120 h9 +0/−0.087†", "Ø100 h7 +0/−0.035†", "Ø80 h7 +0/−0.030†", "1.6 µm Ra"):  # ISO 286-2
        assert expected in said
    for sheet in (said, words(shop_drawing(pulley_of(STEPPED), BLOCK, "si"))):
        assert "inch bar" not in sheet and not re.search(r"\.[0-9]{4}", sheet)


@pytest.mark.parametrize(("is_clockwise", "caption"), [(None, "CW*"), (True, "CW"), (False, "CCW")])
def test_lagging_that_has_a_hand_shows_the_rotation(is_clockwise, caption):
    drawing = shop_drawing(pulley_of(USUAL)._replace(is_clockwise=is_clockwise), BLOCK, "us")
    assert f"TURNS {caption} " in words(drawing) and "HERRINGBONE RUBBER LAGGING" in words(drawing)
    assert "TURNS" not in words(shop_drawing(ORDER, BLOCK, "us"))


def test_an_elevator_pulley_has_one_hub_and_no_hub_centers():
    drawing = shop_drawing(ORDER._replace(spec=ELEVATOR), BLOCK, "us")
    assert "hub centers" not in drawing.dimensions and "one XT30 hub in the middle" in drawing.description


def test_the_sheet_says_what_was_allowed_for_and_what_was_not_checked():
    drive = pulley_of(USUAL | {"p1.drive": "direct"})._replace(unchecked=("The bearings’ life was not checked.",))
    said = words(shop_drawing(drive, BLOCK, "us"))
    assert "coupled, with no reducer" in said and "life was not checked" in said
    chained = pulley_of(USUAL | {"p1.overhung_load": "400", "p1.overhang": "8"})
    assert "an overhung load of 400 lbf, 8 in outside" in words(shop_drawing(chained, BLOCK, "us"))


def test_a_note_never_breaks_inside_a_size():
    text = "It allows for a weight of 240 lbf, 6 3/4 in outside the bearing center."
    for room in range(30, 140):
        assert any("6 3/4 in" in line for line in lettering.wrap(text, room, 3, 9))
