"""A belt's cross-section against published tables and a polygon, and the limits that its material sets."""

import math
from itertools import pairwise

import pytest
from pytest import approx

from pulleycalc import InputError, calculate, catalog
from pulleycalc.methods import capacity, materials
from pulleycalc.quantities.units import DEGREE

GRAVEL = {"material": "gravel", "belt_width": 800, "belt_speed": 2, "trough_angle": 35}


def result(**inputs):
    return calculate("belt-capacity", inputs, "si")


def water(width, roll, trough, surcharge, method="iso", speed=1, **more):
    """At 1,000 kg/m³, so that t/h are m³/h."""
    shape = {"center_roll": roll, "trough_angle": trough, "surcharge_angle": surcharge, "method": method}
    return result(density=1000, belt_width=width, belt_speed=speed, **shape, **more)


def hourly(answer):
    return answer.outputs["capacity"] * 3.6


def failed(answer):
    return {check.label for check in answer.checks if not check.ok}


@pytest.mark.parametrize(
    "width, roll, trough, surcharge, area, tolerance",
    [
        # Universidad de Salamanca course notes
        (650, None, 0, 15, 0.01278, 1e-5),
        (650, 0, 30, 15, 0.04057, 1e-5),
        (650, 250, 45, 15, 0.04444, 1e-5),
        (400, 160, 30, 15, 0.012185, 1e-5),
        # The conveyance library's test
        (1200, 436, 45, 20, 0.180, 5e-4),
    ],
)
def test_iso_areas(width, roll, trough, surcharge, area, tolerance):
    assert water(width, roll, trough, surcharge).outputs["area"] == approx(area, abs=tolerance)


def test_salamanca_s_belt_is_just_full_at_its_published_speed():
    shape = {"belt_width": 400, "trough_angle": 30, "surcharge_angle": 15, "density": 1500, "capacity": 100}
    assert result(**shape, belt_speed=1.52).outputs["fill"] == approx(1, abs=1e-3)
    assert failed(result(**shape, belt_speed=1.51)) == {"Belt capacity"}


@pytest.mark.parametrize(
    "width, roll, flows",
    [
        (500, 200, (39, 72, 85, 90, 97)),
        (800, 315, (108, 207, 243, 257, 276)),
        (1200, 465, (256, 493, 580, 614, 658)),
        (2000, 740, (739, 1443, 1699, 1795, 1920)),
    ],
)
def test_altbelt_s_din_volume_flows(width, roll, flows):
    """The table's β is 15°, which is two thirds of a surcharge angle of 22.5°."""
    got = [hourly(water(width, roll, trough, 22.5, "din")) for trough in (0, 20, 30, 35, 45)]
    assert got == approx(flows, abs=0.6)


@pytest.mark.parametrize("width, flow", [(650, 176.4), (800, 278.2)])
def test_rulmeca_s_table_is_a_triangle_at_the_whole_surcharge_angle(width, flow):
    assert hourly(water(width, None, 30, 30, "din")) == approx(flow, rel=0.006)  # β = 20°
    assert all(hourly(water(width, None, 30, 20, method)) < 0.86 * flow for method in capacity.HEAPS)


def test_meka_s_cema_capacity():
    assert hourly(water(1000, None, 35, 20, "cema", speed=2)) == approx(795, rel=0.002)


@pytest.mark.parametrize(
    "width, roll, trough, surcharge, area",
    [
        (1.2, 0.465, 30, 25, 0.169),  # Sandvik HA 200, Table 4
        (1.0, 0, 0, 10, 0.0210),  # IS 11592, Table 8
        (1.0, 0, 0, 20, 0.0427),
        (1.0, 0, 0, 30, 0.0653),
    ],
)
def test_an_arc_on_iso_s_loaded_width(width, roll, trough, surcharge, area):
    loaded = capacity.loaded_width(width, capacity.edge_distance(width, cema=False))
    top = capacity.top_width(loaded, roll, trough * DEGREE)
    got = capacity.circular_heap(top, surcharge * DEGREE) + capacity.trough_area(loaded, roll, top, trough * DEGREE)
    assert got == approx(area, rel=0.006)


def shoelace(points):
    return abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in pairwise([*points, points[0]]))) / 2


def outline(width, roll, trough, surcharge, method, steps=1000):
    """Walk along the belt to the load's edge, and then over the heap by its slope alone. In meters and radians."""
    by_iso = 0.9 * width - 0.05 if width <= 2 else width - 0.25
    loaded = 0.89 * width - 1.8 * 0.0254 if method == "cema" else by_iso
    wing = (loaded - roll) / 2
    half, y = roll / 2 + wing * math.cos(trough), wing * math.sin(trough)
    points = [(-half, y), (-roll / 2, 0), (roll / 2, 0), (half, y)]
    for step in range(steps):
        place = 1 - (2 * step + 1) / steps  # from 1 at the right edge to −1 at the left
        slope = {
            "iso": place * math.tan(surcharge),
            "din": math.copysign(math.tan(2 * surcharge / 3), place),
            "cema": math.tan(math.asin(place * math.sin(surcharge))),
        }[method]
        x, y = points[-1]
        points.append((x - 2 * half / steps, y + slope * 2 * half / steps))
    return points


@pytest.mark.parametrize("method", ["iso", "din", "cema"])
@pytest.mark.parametrize("width, roll", [(400, 160), (650, 0), (1200, 465), (1200, 800), (2400, 900)])
def test_the_area_is_a_polygon_s(method, width, roll):
    for trough, surcharge in ((0, 20), (20, 5), (35, 25), (45, 10), (60, 35)):
        polygon = outline(width / 1000, roll / 1000, math.radians(trough), math.radians(surcharge), method)
        assert water(width, roll, trough, surcharge, method).outputs["area"] == approx(shoelace(polygon), rel=1e-5)


@pytest.mark.parametrize("incline, factor", [(2, 1), (10, 0.95), (-10, 0.95), (18, 0.85), (20, 0.81), (30, 0.56)])
def test_is_11592_s_incline_factors(incline, factor):
    assert hourly(water(800, 315, 35, 30, incline=incline)) == approx(factor * hourly(water(800, 315, 35, 30)))


def test_a_flat_belt_keeps_only_the_heap_that_stands_on_its_slope():
    cos2 = [math.cos(math.radians(angle)) ** 2 for angle in (15, 20)]
    left = math.sqrt((cos2[0] - cos2[1]) / (1 - cos2[1]))
    assert hourly(water(800, None, 0, 20, incline=15)) == approx(left * hourly(water(800, None, 0, 20)))
    runs_off = result(material="wet concrete", capacity=60, trough_angle=0, incline=10)
    assert runs_off.verdict == "fail" and "use troughing idlers" in runs_off.summary


@pytest.mark.parametrize(
    "text, name, density, surcharge, steepest",
    [
        ("gravel", "Bank run gravel", 1500, 20, 18),
        ("Pea Gravel", "Washed gravel", 1400, 20, 12),
        ("coal", "Mine run bituminous coal", 720, 25, 18),
        ("ROM coal", "Mine run bituminous coal", 720, 25, 18),
        ("Limestone, crushed", "Crushed limestone", 1360, 25, 18),
        ("dry sand", "Dry sand", 1440, 25, 16),
        ("sand", "Sand", 1440, 25, 18),
        ("wet sand", "Damp sand", 1750, 30, 20),
        ("iron ore", "Iron ore", 1600, 25, 18),
        ("clinker", "Cement clinker", 1200, 20, 18),
        ("maize", "Corn", 720, 10, 10),
        ("wood chip", "Wood chips", 160, 30, 25),
        ("fly-ash", "Fly ash", 640, 30, 20),
    ],
)
def test_materials_by_their_usual_names(text, name, density, surcharge, steepest):
    found = materials.find(text)
    assert found.name == name
    assert (found.lightest, found.surcharge_angle, found.steepest) == approx(
        (density, surcharge * DEGREE, steepest * DEGREE)
    )


def test_no_name_is_shared_by_two_materials():
    for row in catalog.rows("materials"):
        for name in filter(None, (row.text("material"), *row.text("names").split(";"))):
            assert materials.find(name).name == row.text("material")


@pytest.mark.parametrize("text, meant", [("gravle", "bank run gravel"), ("iron ore balls", "iron ore")])
def test_an_unknown_material_is_asked_about_and_not_guessed(text, meant):
    with pytest.raises(InputError) as caught:
        result(material=text, capacity=100)
    assert f"Did you mean {meant}" in caught.value.problems["material"]


@pytest.mark.parametrize(
    "passing, failing, label",
    [
        ({"capacity": 740}, {"capacity": 750}, "Belt capacity"),  # 0.0691 m² × 2 m/s × 1.5 t/m³ is 746 t/h
        ({"incline": 18}, {"incline": 18.1}, "Incline"),
        ({"incline": -14}, {"incline": -14.1}, "Incline"),
        ({"incline": 16, "belt_speed": 4}, {"incline": 16.1, "belt_speed": 4}, "Incline"),
        ({"incline": 20, "max_incline": 20}, {"incline": 16.1, "max_incline": 16}, "Incline"),
        ({"lump_size": 266, "lump_share": 10}, {"lump_size": 267}, "Lump size"),  # a third of the width
        ({"lump_size": 160}, {"lump_size": 161, "lump_share": 100}, "Lump size"),  # all lumps: a fifth
        (
            {"lump_size": 133, "surcharge_angle": 30, "lump_share": 10},
            {"lump_size": 134, "surcharge_angle": 30},
            "Lump size",
        ),
    ],
)
def test_each_limit_fails_alone_and_its_advice_mends_it(passing, failing, label):
    assert result(**GRAVEL | {"capacity": 300} | passing).verdict == "pass"
    inputs = GRAVEL | {"capacity": 300} | failing
    answer = result(**inputs)
    assert answer.verdict == "fail" and failed(answer) == {label}
    assert result(**inputs | answer.to_dict()["advice"]).ok


@pytest.mark.parametrize(
    "changes, reason",
    [({"incline": 31}, "too steep"), ({"incline": -31}, "too steep"), ({"belt_width": 250}, "too narrow to rate")],
)
def test_past_the_tables_nothing_is_rated(changes, reason):
    answer = result(**GRAVEL | changes)
    assert answer.verdict == "fail" and reason in answer.summary and not answer.outputs


@pytest.mark.parametrize("material", ["gravel", "coal", "wheat", "iron ore"])
@pytest.mark.parametrize("units", ["si", "us"])
def test_a_chosen_belt_keeps_is_11592_s_reserve_and_draws_no_caution(material, units):
    for tonnage in (5, 60, 150, 400, 1000, 3000):
        answer = calculate("belt-capacity", {"material": material, "capacity": tonnage, "incline": 8}, units)
        assert answer.verdict == "pass" and not answer.cautions
        assert answer.outputs["fill"] <= (0.75 if answer.outputs["belt_width"] < 0.62 else 0.9)


def test_it_says_when_the_lumps_set_the_width():
    answer = result(material="gravel", capacity=100, lump_size=300)
    assert answer.outputs["belt_width"] == approx(1) and "The lumps set the width" in answer.notes[0]


@pytest.mark.parametrize("word", ["DIN", "DIN 22101"])
def test_din_is_its_own_method_for_capacity_and_iso_s_for_the_pull(word):
    assert water(800, 315, 35, 20, word).outputs == water(800, 315, 35, 20, "din").outputs
    pull = {"material": "gravel", "capacity": 400, "length": 80, "lift": 10}
    by_word, by_key = (calculate("belt-pull", pull | {"method": method}, "si") for method in (word, "iso"))
    assert by_word.outputs == by_key.outputs
