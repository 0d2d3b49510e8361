from itertools import groupby, pairwise

import pytest

from pulleycalc import catalog
from pulleycalc.web.search.rows import matching_rows

# Columns that must rise from row to row, and those that must never fall.
RISING = {
    "ball-bearings": "bore rating static_rating",
    "bearing-room": "diameter room",
    "roller-bearings": "bore outside_diameter inch_shaft",
    "balance-grades": "velocity",
    "belt-speeds": "width score_1 score_2 score_4 score_6 score_8",
    "belt-weights": "width light medium heavy",
    "center-rolls": "width length",
    "fabric-plies": "strength thickness",
    "center-roll-shares": "surcharge_angle trough_20 trough_30 trough_45",
    "cold-factors": "temperature",
    "idler-spacings": "width",
    "lump-factors": "lump",
    "splice-steps": "strength step",
    "idler-masses": "width carrying return",
    "incline-factors": "incline",
    "least-pulleys": "row a_over a_100",
    "piw-belts": "rating",
    "steel-cord-belts": "strength",
    "transitions": "trough_angle fabric_high fabric_middle fabric_low steel_high steel_middle steel_low",
    "belt-tolerances": "min_length tolerance",
    "hub-insets": "diameter inset",
    "k-factors": "wrap",
    "keyless-ratings": "metric_size inch_size rbl rbm rbh",
    "length-coefficients": "length",
    "metric-keys": "max_bore key_width",
    "motor-sheaves": "power",
    "motors-iec": "power",
    "motors-nema": "power",
    "piw-ratings": "diameter xpd_0_55 xpd_60_65 xpd_70_100 xpd_105_210 xpd_215_240 mdd",
    "qd-hubs": "max_bore outside_diameter",
    "shaft-mount-sizes": "bore",
    "shaft-sizes-inch": "diameter",
    "shaft-sizes-metric": "diameter",
    "shaft-tolerances": "diameter",
    "shoulder-factors": "ratio",
    "ssp-shafts": "size",
    "ssp-sizes": "size bore",
    "v-belt-travel": "length take_up",
    "v-flat-factors": "ratio factor",
    "xt-hubs": "max_bore outside_diameter length",
}
NEVER_FALLING = {"ssp-sizes": "dynamic_rating xhd md", "xt-hubs": "bolt_torque", "qd-hubs": "bolt_torque"}


def column(name, key):
    return [row[key] for row in catalog.rows(name) if row.get(key) is not None]


@pytest.mark.parametrize("name", catalog.names())
def test_shape(name):
    table = catalog.table(name)
    assert table.title and table.source and len(catalog.rows(name)) > 1
    assert len({each.key for each in table.columns}) == len(table.columns)
    for each, cells in zip(table.columns, zip(*table.printed, strict=True), strict=True):
        kinds = {isinstance(cell, str) for cell in cells if cell is not None}
        assert len(kinds) == 1, each
        assert not (each.unit and True in kinds), each


@pytest.mark.parametrize("name", RISING)
def test_order(name):
    for key in RISING[name].split():
        assert len(column(name, key)) > 1
        assert all(a < b for a, b in pairwise(column(name, key))), key
    for key in NEVER_FALLING.get(name, "").split():
        assert column(name, key) == sorted(column(name, key)), key


def test_blocks_are_in_order_of_rating():
    assert column("ssp-blocks", "rating") == sorted(column("ssp-blocks", "rating"))


@pytest.mark.parametrize("system", ["xt", "qd"])
def test_each_hub_s_bores_run_on_in_sixteenths(system):
    groups = {hub: list(rows) for hub, rows in groupby(catalog.rows(f"{system}-keyways"), lambda row: row.text("hub"))}
    assert list(groups) == [row.text("hub") for row in catalog.rows(f"{system}-hubs")]
    for hub, rows in groups.items():
        assert all(round((b["min_bore"] - a["max_bore"]) / 0.0254 * 16, 6) == 1 for a, b in pairwise(rows)), hub
        assert rows[-1]["max_bore"] >= catalog.row(f"{system}-hubs", "hub", hub)["max_bore"]
        for row in (row for row in rows if row.get("key_width")):
            assert row["key_height"] == pytest.approx(row["shaft_depth"] + row["bushing_depth"]), hub


def test_ssp_ratings_fall_with_overhang_and_with_face():
    for _, group in groupby(catalog.rows("ssp-shaft-ratings"), lambda row: row["size"]):
        grid = [[row[f"face_{face}"] for face in (51, 57, 66, 78)] for row in group]
        assert all(list(line) == sorted(line, reverse=True) for line in (*grid, *zip(*grid, strict=True)))


def found(query):
    """The first cell of each row that a search finds, by table."""
    return {name: [catalog.table(name).printed[at][0] for at in rows] for name, rows in matching_rows(query).items()}


@pytest.mark.parametrize(
    "query, tables",
    [
        ("sand", "materials service-factors"),
        ("B60", "v-belt-ratings v-belt-sections-inch v-belt-stock v-belt-widths"),
        ("ssp", "ssp-blocks ssp-set-screw-blocks ssp-shaft-ratings ssp-shafts ssp-sizes"),
        ("bolt torque", "qd-hubs xt-hubs"),
        ("xt30 bolt torque", "xt-hubs"),
        ("UCP208-24", "ball-bearings"),
        ("wrap 200", "k-factors"),
        ("pin", ""),
        ("-", ""),
    ],
)
def test_a_search_matches_whole_words_and_part_numbers(query, tables):
    assert sorted(found(query)) == tables.split()


def test_a_search_finds_a_size_in_the_column_that_it_names():
    assert found("size 20")["ssp-sizes"] == [20]
    shafts = found("3 15/16 shaft")
    assert shafts["shaft-sizes-inch"] == [3.9375] and "XT40" in shafts["xt-keyways"] and "metric-keys" not in shafts
    assert found("B60")["v-belt-sections-inch"] == ["B"] and found("40 hp")["motors-nema"] == [40]


def test_a_word_that_is_half_typed_matches_the_start_of_one():
    assert "Neoprene" in found("neop")["lagging-resistance"] and not found("prene")
