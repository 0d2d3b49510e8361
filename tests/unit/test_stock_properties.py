"""The search against trying every row by hand, and the command line."""

import csv
import io
import json

import openpyxl
from hypothesis import given, settings
from hypothesis import strategies as st

from pulleycalc import InputError, calculate
from pulleycalc.cli import main
from tests.stock_lists import offers, read_stock, stock_csv
from tests.support import TESTS
from tests.workbooks import saved

SAMPLE = str(TESTS.parent / "samples/stock.csv")
ROWS = st.lists(
    st.tuples(
        st.sampled_from([8, 10, 12, 14, 16]),
        st.sampled_from(["xt20", "xt25", "xt30", "xt35", "xt40", "sf", "e"]),
        st.sampled_from(["xpd", "mdd"]),
        st.sampled_from(["0", "3/8"]),
    ),
    min_size=1,
    max_size=8,
)


def tail(tension):
    sizes = {"belt_width": "30 in", "belt_speed": "300 ft/min", "bearing_centers": "42 in"}
    sizes |= {"min_diameter": "10 in"}
    return {"role": "tail", "tension": f"{tension} lbf", **sizes}


def first_that_passes(rows, inputs):
    """Or else the first that passes provisionally."""
    passing = []
    for number, (diameter, hub, duty, lagging) in enumerate(rows, 1):
        sizes = {"diameter": diameter, "face": 32, "hub": hub, "duty": duty, "lagging": lagging, "crown": "flat"}
        result = calculate("pulley", inputs | sizes)
        if result.ok and "engineered" not in result.parts[0].description:
            passing.append((result.verdict != "pass", number))
    return f"P{min(passing)[1]}" if passing else None


@settings(max_examples=25)
@given(ROWS, st.integers(800, 5000), st.sampled_from(["us", "si"]))
def test_the_offer_is_the_cheapest_row_that_passes_when_it_is_typed_in(rows, tension, units):
    lines = [
        f"{size}x32 FF {hub} hubs {duty} {'bare' if lagging == '0' else '3/8 lagging'}"
        for size, hub, duty, lagging in rows
    ]
    found = offers(read_stock(stock_csv(*lines)), tail(tension), units=units)
    assert (found[0].item.part_number if found else None) == first_that_passes(rows, tail(tension))


@given(
    st.lists(
        st.text(st.sampled_from(list('0123456789x/.,-$"e; \n')) | st.characters(), max_size=12), min_size=9, max_size=9
    )
)
def test_any_cells_give_a_list_or_an_input_error(cells):
    text = io.StringIO()
    header = ["sku", "description", "diameter", "face", "hub", "lagging", "crown", "price", "qty"]
    good = ["A", "", "16", "32", "XT30", "3/8", "CF", "5", "1"]
    rows = [[*good[:at], cell, *good[at + 1 :]] for at, cell in enumerate(cells)]
    csv.writer(text).writerows([header, *rows, cells])
    try:
        inventory = read_stock(text.getvalue().encode(errors="replace"))
    except InputError:
        return
    assert all(0.04 < item.pulley.diameter < 2.6 for item in inventory.items)


def test_calc_names_the_part_and_lists_what_it_did_not_understand(capsys):
    assert main(["calc", "pulley", "diameter=16", "face=32", "shaft=2.9375", "--inventory", SAMPLE, "--json"]) == 0
    said = capsys.readouterr()
    outputs = json.loads(said.out)["outputs"]
    assert [outputs[key]["value"] for key in ("in_stock", "stock_price", "stock_quantity")] == ["SAMPLE-1632", 655, 4]
    assert "Row 19 (SAMPLE-1626X" in said.err
    main(["calc", "pulley", "diameter=30", "face=32", "shaft=2.9375", "--inventory", SAMPLE, "--json"])
    assert "in_stock" not in json.loads(capsys.readouterr().out)["outputs"]


def test_a_missing_list_is_named(capsys):
    assert main(["calc", "pulley", "diameter=16", "face=32", "shaft=2", "--inventory", "nowhere.csv"]) == 2
    assert "inventory: nowhere.csv" in capsys.readouterr().err


def test_a_batch_takes_a_workbook_and_keeps_a_part_number_as_text(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Stock")
    header = ["Part No.", "Diameter", "Face", "Hub", "Lagging", "Price", "On Hand"]
    for row in (["Pulleys"], header, [None, "in", "in"], ["=1+1", 16, 32, "XT30", 0.375, 1250.125, 2.0]):
        sheet.append(row)
    sheet["A4"].data_type = "s"
    (tmp_path / "stock.xlsx").write_bytes(saved(book))
    (tmp_path / "in.csv").write_text("diameter,face,shaft\n16,32,2.9375\n18,32,2.9375\n")
    names = [str(tmp_path / name) for name in ("in.csv", "stock.xlsx", "out.xlsx")]
    assert main(["batch", "pulley", names[0], "--inventory", names[1], "--output", names[2]]) == 0
    columns = {column[0].value: column[1:] for column in openpyxl.load_workbook(names[2])["Results"].columns}
    assert [(cell.value, cell.data_type) for cell in columns["in_stock"]] == [("=1+1", "s"), (None, "n")]
    assert abs(columns["stock_price"][0].value - 1250.125) < 0.006
