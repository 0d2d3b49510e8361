"""Reading a stock list as a distributor's system exports it."""

import pytest

from pulleycalc import InputError
from pulleycalc.stock.inventory import inventory_from
from tests.stock_lists import read_stock, stock_csv

LAGGED = "16 × 32 in standard duty drum pulley, crowned, 3/8 in herringbone lagging, XT30 hubs"
COLUMNS = "part_number,diameter,face,style,hub,crown,lagging,duty\n"


def only(content):
    inventory = read_stock(content)
    assert not inventory.unread, inventory.unread
    [item] = inventory.items
    return item


@pytest.mark.parametrize(
    "text, read",
    [
        ("PULLEY DRUM 16X32 CF HD XT30 3/8 HBG", LAGGED),
        ("PPI 16 x 32 XPD crown face drum, XT30 hubs, 3/8 in herringbone lagging", LAGGED),
        ("WING PULLEY 14X38 CF QD SF", "14 × 38 in wing pulley, crowned, no lagging, SF hubs"),
        ("18X38 FF XT35 PLAIN", "18 × 38 in drum pulley, flat face, no lagging, XT35 hubs"),
        ("Drum 500x1150 XT40 10 mm diamond", "500 × 1150 mm drum pulley, 10 mm diamond lagging, XT40 hubs"),
        ("16x32 drum XT30 2-15/16 bore lagged", "16 × 32 in drum pulley, rubber lagging, XT30 hubs, 2 15/16 in bore"),
    ],
)
def test_sizes_in_a_description(text, read):
    assert only(stock_csv(text)).pulley.description.replace("1,150", "1150").replace("\u202f", "") == read


@pytest.mark.parametrize(
    "row",
    [
        "A,16,32,drum,XT30,crown,3/8 herringbone,xpd",
        "A,16.0,32.00,Drum,xt 30,Yes,0.375 HBG,Standard",
        'A,16 in,"32""",DRUM,XT30,CF,3/8 in herringbone,Heavy duty',
        "A,406.4,812.8,drum,XT30,Y,3/8 herringbone,HD",
    ],
)
def test_sizes_in_columns(row):
    assert only(COLUMNS + row).pulley.description == LAGGED


@pytest.mark.parametrize("cell, inches", [("0", 0), ("none", 0), ("", 0), ("bare", 0), ("0.5", 0.5), ("12.7", 0.5)])
def test_a_lagging_column(cell, inches):
    assert only(f"{COLUMNS}A,16,32,drum,XT30,flat,{cell},mdd").pulley.lagging == pytest.approx(inches * 0.0254)


@pytest.mark.parametrize("hub", ["SF", "QD SF", "E", "2517", "TL 2517", "XT-30"])
def test_a_hub_column(hub):
    assert only(f"{COLUMNS}A,16,32,drum,{hub},flat,,").pulley.hub == hub.split()[-1].lower().replace("-", "")


@pytest.mark.parametrize(
    "text",
    [
        "XT30 BUSHING 2-15/16",
        "BUSHING FOR 16x32 DRUM PULLEY XT30",
        "LAGGING KIT FOR 16X32 PULLEY",
        "V-BELT B72",
        "SHEAVE 2B5.4 SDS",
        "IDLER 5 X 36 35 DEG",
        "55 GAL DRUM",
        "WING NUT 1/2",
        "PLATE 16 X 32",
        "TIMING PULLEY 24 TOOTH",
    ],
)
def test_other_goods_are_only_counted(text):
    inventory = read_stock(stock_csv(text))
    assert (inventory.items, inventory.unread, inventory.other_goods) == ((), (), 1)


@pytest.mark.parametrize(
    "text, cause",
    [
        ("DRUM PULLEY 16X32 CF", "the hub size"),
        ("DRUM PULLEY XT30", "the diameter or face"),
        ("DRUM PULLEY 16X32 CF K30", "“K30”"),
        ("DRUM PULLEY 16X32 CF XT30 DAMAGED", "“DAMAGED”"),
        ("DRUM PULLEY 16X32 CF XT30 STAINLESS", "“STAINLESS”"),
        ("DRUM WING PULLEY 16X32 XT30", "“DRUM”"),
        ("SHAFT 16X32 DRUM PULLEY XT30", "“shaft”"),
        ("DRUM PULLEY 16X32 XT30 V-GROOVE", "V-groove"),
    ],
)
def test_a_row_that_is_not_understood_is_listed_and_not_offered(text, cause):
    inventory = read_stock(stock_csv("V-BELT B72", text))
    [row] = inventory.unread
    assert not inventory.items and (row.number, row.text) == (3, f"P2, {text}") and cause in row.cause


@pytest.mark.parametrize(
    "row, cause",
    [
        ("A,16x32 wing XT30,16,32,drum,XT30,", "style column disagree"),
        ("A,18x32 drum XT30,16,32,drum,XT30,", "diameter column disagree"),
        ("A,,16,32,drum,XT30,8-Mar", "its lagging, “8-Mar”"),
        ("A,,big,32,drum,XT30,", "its diameter, “big”"),
        (",,16,32,drum,XT30,", "no part number"),
    ],
)
def test_columns_that_are_not_understood(row, cause):
    [unread] = read_stock(f"SKU,Description,Dia,Face,Style,Hub,Lagging\n{row}").unread
    assert cause in unread.cause


def test_an_export_with_a_title_branches_and_a_cost_column():
    inventory = read_stock(
        "Inventory valuation;;;;\nAs of 2 January;;;;\n\nItem;Item No.;Description;Cost;List Price;Qty On Hand\n"
        "1;007;DRUM 16X32 CF XT30;400,00;1.250,50 €;2\n2;007;DRUM 16X32 CF XT30;400,00;1.250,50 €;1\n"
        "3;008;DRUM 14X32 CF XT30;300,00;CALL;4\n4;009;DRUM 12X32 CF XT30;200,00;900,00 €;1\n"
        "5;010;DRUM 10X32 CF XT25;100,00;500,00 €;0\n6;011;DRUM 8X32 CF XT25;100,00;400,00 €;-2\n"
    )
    found = [(item.part_number, item.price, item.quantity) for item in inventory.items]
    assert found == [("009", 90000, 1), ("007", 125050, 3), ("008", None, 4)]
    assert (inventory.currency, inventory.sold_out) == ("€", 2) and "“List Price”" in " ".join(inventory.remarks)


def test_a_cost_is_never_a_price():
    assert only("Part #,Description,Unit Cost\nA,16x32 drum XT30,400").price is None


@pytest.mark.parametrize(
    "price, hundredths",
    [
        ('"$1,250.00"', 125000),
        ("1250.5000", 125050),
        ("0.00", None),
        ("500/EA", 50000),
        ("#N/A", None),
        ("4.12E+02", 41200),
    ],
)
def test_prices(price, hundredths):
    assert only(f"sku,description,price\nA,16x32 drum XT30,{price}").price == hundredths


def test_one_number_for_two_pulleys_is_offered_for_neither():
    inventory = read_stock("sku,description\nA,16x32 drum XT30\nA,18x32 drum XT30")
    assert not inventory.items and [row.number for row in inventory.unread] == [2, 3]


@pytest.mark.parametrize(
    "content, cause",
    [
        (b"", "empty"),
        (b"description,price\n16x32 drum,5", "No column of part numbers"),
        (b"sku,price\nA,5", "No column of sizes"),
        (b"sku,description\n", "no rows"),
        (b"sku,description\n" + b"A,belt\n" * 50_001, "50,000 rows"),
        (b"x" * 10_000_001, "10 MB"),
    ],
    ids=range(6),
)
def test_a_file_that_cannot_be_used_says_why(content, cause):
    with pytest.raises(InputError, match=cause):
        read_stock(content)


def test_it_is_kept_whole():
    inventory = read_stock(stock_csv("16x32 CF MDD XT30 1/2 diamond", "wing 500x1150 SF", "drum pulley"))
    kept = inventory_from(inventory.to_json())
    assert [(*item[::2], item.pulley.description) for item in kept.items] == [
        (*item[::2], item.pulley.description) for item in inventory.items
    ]
    assert kept.unread == inventory.unread and inventory_from("{") is None and inventory_from("[1]") is None


def test_the_public_copy_has_only_what_is_asked_for():
    inventory = read_stock("sku,description,price,qty\nA,16x32 drum XT30,987.65,4321\nB,SECRET pulley,1,1")
    assert not any(text in inventory.for_the_public(False, False).to_json() for text in ("98765", "4321", "SECRET"))
    assert inventory.for_the_public(True, False).items[0][2:] == (98765, None)
    assert inventory.for_the_public(False, True).items[0][2:] == (None, 4321)


@pytest.mark.parametrize(
    "content",
    [
        "Item,Category,Description\nA,Wing Pulleys,16X32 CF XT30",
        "Item,Description\nDRUM PULLEYS,\nWING PULLEYS,\n16 INCH,\nA,16X32 CF XT30",
        "Acme WING PULLEY stock\nItem,Description\nA,16X32 CF XT30",
    ],
)
def test_a_category_a_banner_or_a_title_can_say_that_it_is_a_wing(content):
    assert only(content).pulley.style == "wing"
    assert only(content.replace("Wing P", "Drum & Wing P").replace("WING PULLEY", "PULLEY")).pulley.style == "drum"


@pytest.mark.parametrize("cell", ["Stainless", "3/8 rubber", "Damaged", "Cracked hub - do not sell", "Wing"])
def test_another_column_can_keep_a_pulley_from_being_offered(cell):
    inventory = read_stock(f"Item,Description,Notes\nA,DRUM 16X32 CF XT30,{cell}")
    assert not inventory.items and inventory.unread[0].cause == f"Its “Notes” column says “{cell}”."
    assert "not used: “Notes”" in inventory.remarks[-1]


@pytest.mark.parametrize("heading", ["Avail. Qty", "OH Qty", "Free Stock", "SOH", "Unrestricted", "Whse 1 On Hand"])
def test_a_sold_out_pulley_is_not_offered_under_any_usual_heading(heading):
    rows = "".join(f"\n{name},16X32 CF XT30,{price},9,{count}" for name, price, count in ("A10", "B2-", "C3 ", "D44"))
    inventory = read_stock(f"No.,Description,Base Price,Qty On Order,{heading}{rows}")
    assert [item.part_number for item in inventory.items] == ["D", "C"]


@pytest.mark.parametrize(
    "text",
    [
        "16X32 CF CHEVRON PULLEY XT30",
        "DRUM PULLEY 16X32 CF XT30 WITH SHAFT AND BEARINGS",
        "DRUM PULLEY 16X32 CF XT30 W/ SHAFT",
        "16 DIA DRUM PULLEY CF XT30 FOR 30 IN BELT",
        "16X32 CF DRUM XT30 LD",
        "",
    ],
)
def test_what_may_be_a_pulley_is_never_dropped_without_a_word(text):
    assert len(read_stock(stock_csv(text)).unread) == 1


@pytest.mark.parametrize(
    "text",
    ["XPD1632PXT30", "CONV PLY 16DX32F CF MXT30 L/BUSH EA", "IDLER PULLEY 16X32 PAINTED XT30 BUSHED 3/8 60 DURO HB"],
)
def test_a_stock_lists_own_spellings(text):
    pulley = only(stock_csv(text)).pulley
    assert pulley.description.startswith("16 × 32 in") and pulley.hub == "xt30"


@pytest.mark.parametrize("mark", ".,")
def test_three_decimals_are_read_only_where_another_price_settles_the_mark(mark):
    rows = f"sku;description;price\nA;16x32 drum XT30;412{mark}500"
    assert [item.price for item in read_stock(f"{rows}\nB;18x32 drum XT30;1250{mark}000").items] == [41250, 125000]
    assert "its price" in read_stock(rows.replace(",", ".")).unread[0].cause
