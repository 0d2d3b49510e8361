from itertools import groupby, pairwise

import pytest

from pulleycalc import catalog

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
    "motors-iec": "power",
    "motors-nema": "power",
    "piw-ratings": "diameter xpd_0_55 xpd_60_65 xpd_70_100 xpd_105_210 xpd_215_240 mdd",
    "qd-hubs": "max_bore outside_diameter",
    "shaft-sizes-inch": "diameter",
    "shaft-sizes-metric": "diameter",
    "shaft-tolerances": "diameter",
    "shoulder-factors": "ratio",
    "ssp-shafts": "size",
    "ssp-sizes": "size bore",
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
