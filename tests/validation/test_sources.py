"""The sources' smaller rules, each against the figure or the choice that its source gives."""

import math

import pytest
from pytest import approx

from pulleycalc import catalog
from tests.support import example, problems, values


def said(result):
    return " ".join([result.summary, *result.cautions, *result.notes])


def sent(result, calculator):
    return [each.values for each in result.handoffs if each.calculator == calculator]


DRUM = {"position": "drive", "spillage": None}


@pytest.mark.parametrize(
    "changes, name",
    [  # PPI, pages 3 to 5
        (DRUM, "Heavy duty drum"),
        (DRUM | {"loaded_starts": "yes"}, "Mine duty drum"),
        (DRUM | {"steel_cord": "yes"}, "Engineered class drum"),
        (DRUM | {"face": 80, "diameter": 10}, "EZ Mount drum"),
        (DRUM | {"machine": "elevator", "duty": "heavy"}, "Single disc elevator pulley"),
        ({}, "Heavy duty wing"),
        ({"abrasive": "yes"}, "Mine duty wing"),
        ({"abrasive": "yes", "duty": "heavy"}, "Quarry Max duty wing"),
        ({"smooth": "yes"}, "Herringbone wing"),
        ({"machine": "grain"}, "Grain herringbone wing"),
        ({"machine": "elevator"}, "Boot herringbone wing"),
        ({"duty": "light"}, None),
        ({"surroundings": "no-metal"}, None),
    ],
)
def test_pulley_classes(changes, name):
    assert values(example("pulley-style", **changes)).get("pulley_class") == name


def test_the_catalog_calls_every_spiral_outdated():
    spirals = [row for row in catalog.rows("pulley-classes") if "Spiral" in row.text("name")]
    assert len(spirals) == 2 and all("outdated" in row.text("use") for row in spirals)


@pytest.mark.parametrize(
    "surroundings, material",  # PCI, step 7
    [
        ("ordinary", "Mild steel"),
        ("corrosive", "Stainless steel"),
        ("sanitary", "Stainless steel"),
        ("lightweight", "Aluminum"),
        ("no-metal", "Plastic"),
    ],
)
def test_materials(surroundings, material):
    result = example("pulley-style", surroundings=surroundings)
    assert values(result)["material"] == material
    assert ("weaker than steel" in said(result)) == ("steel" not in material)


@pytest.mark.parametrize(
    "changes, figure",  # King, §3.3.2 and 3.3.3
    [
        ({"fixing": "shrink"}, "1a"),
        ({"fixing": "keyless"}, "1b"),
        ({"fixing": "keyless", "duty": "heavy", "large_hub": "yes"}, "1b"),
        ({"fixing": "keyless", "duty": "heavy"}, "1c"),
        ({"fixing": "shrink", "duty": "heavy"}, "1d"),
    ],
)
def test_king_s_constructions(changes, figure):
    expected = catalog.row("end-constructions", "figure", figure).text("construction")
    assert values(example("pulley-style", **DRUM, **changes))["construction"] == expected


def test_press_fit_and_weld_in_hubs():
    assert values(example("pulley-style", fixing="press"))["connection"] == "Press fit with a key"
    assert "light duty" in said(example("pulley-style", fixing="welded"))
    assert "fixing" in problems("pulley-style", fixing="welded", cramped="yes")


def test_the_shell_s_warnings():
    assert "thicker rim" in said(example("pulley-style", **DRUM, impact="yes"))
    assert "bending, so it must be checked" in said(example("pulley-style", **DRUM, face=72, diameter=12))
    discs = said(example("pulley-style", **DRUM, center_discs="yes"))
    assert "do not raise the load rating" in discs and "several thin ones" in discs


def test_replaceable_lagging():
    assert values(example("lagging", relagged="drum"))["replaceable"] == "EZ Lag or Craft-Lag"
    wing = values(example("lagging", relagged="wing", position="idle"))
    assert (wing["replaceable"], wing["groove"]) == ("Fas-Lag", "plain")
    assert "relagged" in problems("lagging", relagged="wing")


@pytest.mark.parametrize(
    "need, profile",  # PCI, step 6; PPI, crown styles
    [("life", "Flat"), ("stock", "Single"), ("both", "Trapezoidal"), ("tracking", "Radial"), ("narrow", "High")],
)
def test_the_choice_of_profile(need, profile):
    result = example("crown", need=need)
    assert values(result)["suggested"].startswith(profile) and "to order" in result.summary


def test_a_radial_crown_s_arc_passes_through_both_edges():
    found = values(example("crown", profile="radial", face=24, gap=1 / 16, diameter=12))
    assert math.hypot(12, found["radius"] - 1 / 16) == approx(found["radius"], abs=1e-6)
    assert (found["taper_per_foot"], found["edge_diameter"]) == approx((1 / 8, 11.875))


def test_a_keyed_hub_s_bore():
    # PCI: +0.003/+0.005 in, on cold drawn bar of +0/−0.004.
    found = values(example("shaft-tolerance", diameter=2, keyed_hub="yes"))
    keys = ("bore_min", "bore_max", "clearance_min", "clearance_max")
    assert [found[key] for key in keys] == approx([2.003, 2.005, 0.003, 0.009])
    passes = [example("shaft-tolerance", diameter=2, measured_bore=bore).ok for bore in (2.002, 2.003, 2.005, 2.006)]
    assert passes == [False, True, True, False]


def test_shafting_above_6_in_is_hot_rolled_or_forged():
    assert ["forged" in said(example("shaft-tolerance", diameter=size)) for size in (6, 6.5, 9)] == [False, True, True]


@pytest.mark.parametrize(
    "old, number, bolt",  # PPI SSP, set-screw mounting blocks
    [
        ("scm-207", "SOPB121207300", 3 / 4),
        ("scm-215", "SOPB141207308", 7 / 8),
        ("e-207", "SOPB103207212", 5 / 8),
        ("e-215", "SOPB121207302", 3 / 4),
        ("saf-207", "SOPB103207304", 5 / 8),
        ("saf-215", "SOPB122207312", 3 / 4),
    ],
)
def test_size_15_s_blocks(old, number, bolt):
    found = values(example("ssp", tension=2000, replaces=old))
    assert (found["size"], found["block_number"], found["block_bolt"]) == (15, number, approx(bolt))


@pytest.mark.parametrize("sag, error", [(2, 0.002), (5, 0.01), (10, 0.03)])
def test_the_return_span_against_a_true_catenary(sag, error):
    # y = c·(cosh(x/c) − 1), whose tension at a support is w·(c + h).
    span, weight, drop = 100, 10, sag
    low, high = 10, 1e5
    for _ in range(60):
        c = (low + high) / 2
        low, high = (c, high) if c * (math.cosh(span / 2 / c) - 1) > drop else (low, c)
    found = values(example("drive-tension", return_span=span, belt_weight=weight, return_sag=sag))
    assert found["catenary"] == approx(weight * (c + drop), rel=error)
    assert found["t2"] == approx(max(found["catenary"], 2090))


def test_a_set_t2_must_hold_up_the_return_span():
    result = example("drive-tension", return_span=60, belt_weight=10, t2=2500)
    assert [check.label for check in result.checks if not check.ok] == ["Return belt sag"]
    assert "belt_weight" in problems("drive-tension", return_span=60)


def test_product_on_a_pulley_bears_on_its_shaft():
    result = example("drive-tension", wrap=180, product_load=400, pulley_weight=600)
    assert values(result)["shaft_load"] == approx(math.hypot(11_000, 1000))  # a level pull, and weight straight down
    drive, tail = sent(result, "shaft")
    assert drive["pulley_weight"] / tail["pulley_weight"] == approx(1000 / 400)
    assert values(example("ssp", product_load=400))["resultant"] == approx(24_400)


def test_the_first_disc_has_a_third_of_the_fatigue_stress():
    # King, eq. 8, on the sizes of his Fig. 2b. A range of 40 MPa is a stress of ±20.
    result = example("hub", bore="200 mm", hub_diameter="400 mm", load="100 kN")
    assert 100e3 / (2 * 0.4 * result.outputs["first_thickness"]) == approx(20e6 / 3)
    assert sent(result, "end-disc")[0]["thickness"] >= result.outputs["first_thickness"]


def test_a_hub_need_only_seat_its_assembly():
    assert values(example("hub", assembly_width=2))["min_width"] == approx(2)
    assert [example("hub", assembly_width=2, hub_width=width).ok for width in (1.9, 2)] == [False, True]


def test_centers_set_at_the_highest_speed():
    # The source's 409 and 5151 pulleys: 8.75 × 1,800/3.79 is 4,155 rpm, and the lowest speed rises from 444.
    found = values(example("variable-speed", set_at="high"))
    assert found["max_speed"] == approx(4155, abs=1) and found["min_speed"] > 445
    centers = found["center_distance"]
    assert 2 * centers + math.pi / 2 * (8.75 + 3.79) + (8.75 - 3.79) ** 2 / (4 * centers) == approx(42.1)
    assert "set_at" in problems("variable-speed", set_at="high", center_distance=10.29)


def test_the_tension_ratio_of_5_is_for_180_degrees():
    assert values(example("overhung"))["multiplier"] == approx(1.5, abs=0.001)  # the source's example, on 179.96°
    assert values(example("overhung", arc=90))["ratio"] == approx(math.sqrt(5))
    short = {"belt_length": None, "small_diameter": 6, "large_diameter": 26, "center_distance": 20}  # 120°
    assert values(example("overhung", **short))["ratio"] == approx(5 ** (2 / 3))
    assert values(example("overhung", **short, tension_ratio=5))["multiplier"] == approx(1.5)


ELEVATOR = {"style": "elevator", "bearing_centers": 24, "load": 3000, "diameter": "2 15/16"}


@pytest.mark.parametrize(
    "hub, face, inset",  # PPI, single disc elevator pulleys. It prints no 12 in face
    [(None, 13, 5), ("xt50", 8, 1.75), ("ms", 16, 5.375), (None, 12, 4.5), (None, 18, None), ("xt60", 13, None)],
)
def test_an_elevator_pulley_s_bushing_inset(hub, face, inset):
    assert values(example("shaft", **ELEVATOR, hub=hub, face=face)).get("bushing_inset") == approx(inset)


def test_a_single_disc_loads_its_shaft_at_the_middle():
    found, d = values(example("shaft", **ELEVATOR, face=13)), 2.9375
    assert found["moment"] == approx(3000 * 24 / 4)
    assert found["rating"] == approx(8000 * math.pi * d**3 / 32 * 4 / 24)
    assert found["deflection"] == approx(3000 * 24**3 / (48 * 29e6 * math.pi * d**4 / 64))
    assert "hub_centers" in problems("shaft", **ELEVATOR, face=13, hub_centers=3)


def test_a_single_hub_s_key_takes_the_whole_torque():
    def shear(style):
        checks = example("shaft", **ELEVATOR | {"style": style}, face=13, torque=10_000).checks
        return next(check.demand for check in checks if check.label == "Hub key shear")

    assert shear("elevator") == approx(2 * shear("drum"))
