"""Which stock pulley is offered, and how the page shows it."""

import pytest

from pulleycalc import calculate
from tests.stock_lists import BY_SIZE, DRIVE, TAIL, offered, offers, read_stock, stock_csv
from tests.support import Tab

CONVEYOR = {"layout": "gravity", "belt_width": "30", "belt_speed": "300", "power": "15"}


def test_the_cheapest_that_passes_is_offered():
    # 4,200 lbf on 30 in is 140 PIW. PPI's Table 3 rates a 12 in XPD at 125, and a 16 at 195. An XT15 takes 1 1/2 in.
    heavy = TAIL | {"tension": "4200", "min_diameter": "10"}
    assert offered(heavy, "12x32 CF XT40", "16x32 CF XT15", "18x32 CF XT40", "16x32 CF XT40") == "P3"


def test_one_that_may_be_too_small_for_the_belt_is_offered_last_and_with_its_question():
    assert offered(TAIL, "8x32 CF XT30", "14x32 CF XT30") == "P2"
    assert offered(TAIL | {"min_diameter": "8"}, "8x32 CF XT30", "14x32 CF XT30") == "P1"
    [offer] = offers(read_stock(stock_csv("8x32 CF XT30")), TAIL)
    assert "too small for this belt" in offer.questions[0]


@pytest.mark.parametrize(
    "entered, unfit",
    [
        ({}, "16x26 CF XT30"),
        ({}, "16x44 CF XT30"),
        ({}, "16x32 CF wing XT30"),
        ({}, "16x32 CF XT30 1/2 ceramic"),
        ({"diameter": "16"}, "18x32 CF XT30"),
        ({"face": "32"}, "16x34 CF XT30"),
        ({"crown": "crown"}, "16x32 FF XT30"),
        ({"crown": "crown"}, "16x32 drum XT30"),
        ({"lagging": "0"}, "16x32 CF XT30 3/8 plain lagging"),
        ({"hub": "xt30"}, "16x32 CF XT35"),
        ({"connection": "xt"}, "16x32 CF QD E"),
        ({"shaft": "2 15/16"}, "16x32 CF XT25"),
        ({"shaft": "2 15/16"}, "16x32 CF XT30 2-11/16 bore"),
        ({"circumference": "50.25"}, "14x32 CF XT30"),
        ({"description": "16x32 crowned drum"}, "14x32 CF XT30"),
    ],
)
def test_a_cheaper_one_that_does_not_fit_is_passed_over(entered, unfit):
    assert offered(TAIL | entered, unfit, "16x32 CF XT30") == "P2"


@pytest.mark.parametrize(
    "entered",
    [{"duty": "mdd"}, {"v_groove": "yes"}, {"wall": "1/2"}, {"description": "MSHA lagging"}, {"lagging": "1/2"}],
)
def test_a_requirement_that_the_list_does_not_meet_leaves_no_offer(entered):
    assert offered(TAIL | entered, "16x32 CF XT30", "16x32 CF XT30 3/8 plain lagging") is None


def test_a_drive_keeps_its_lagging_and_its_reducer():
    inventory = read_stock(stock_csv("18x38 CF XT50", "18x38 CF XT50 3/8 HB 3-15/16 bore", "18x38 CF XT50 3/8 HB"))
    [offer] = offers(inventory, DRIVE)
    # The 3 15/16 in shaft would do for a coupled drive, but not under the reducer that is being ordered.
    assert calculate("pulley", DRIVE | {"shaft": "3 15/16"}).ok
    assert offer.item.part_number == "P3" and offer.is_in_parts_list and not offer.questions


def test_the_old_pulleys_rating_does_not_pass_a_stock_one():
    # 3,300 lbf on 30 in is 110 PIW, and Table 3 rates a 10 in pulley at 105.
    old = TAIL | {"diameter": "10", "tension": "3300", "rim_rating": "400"}
    assert calculate("pulley", old).ok and offered(old, "10x32 CF XT35") is None


def test_a_failed_pulley_is_offered_its_replacement_and_never_itself():
    old = TAIL | {"diameter": "14", "face": "32", "shaft": "1 15/16", "hub": "xt20", "bearing_centers": "42"}
    [offer] = offers(read_stock(stock_csv("14x32 CF XT20", "14x32 CF XT35")), old)
    assert not calculate("pulley", old).ok and offer.item.part_number == "P2"
    assert calculate("pulley", old | offer.changes).ok
    assert "for the replacement" in offer.remarks[0] and calculate("pulley", old).advice.text in offer.remarks[0]


def test_an_offer_names_the_other_parts_that_it_changes():
    incline = {"material": "limestone", "capacity": "800", "length": "500", "lift": "60", "belt_width": "42"}
    inventory = read_stock(stock_csv("36X44 FF MINE DUTY XT70 1/2 DIAMOND"))
    offer, *_ = offers(inventory, incline | {"layout": "gravity"}, "conveyor")
    assert any("changes the reducer" in each and "backstop" in each for each in offer.remarks)


def test_a_standardized_conveyors_offers_keep_their_shafts_when_all_are_taken():
    inputs = {"material": "gravel", "capacity": "500", "length": "300", "lift": "30", "belt_width": "36"}
    inputs |= {"layout": "gravity", "standardise": "yes"}
    found = offers(read_stock(stock_csv("12X38 CF XT40", "14X38 CF XT35", "16X38 CF XT40")), inputs, "conveyor")
    orders = calculate(
        "conveyor", inputs | {key: value for each in found for key, value in each.changes.items()}
    ).orders
    assert found and all(orders[each.checked.number - 1].spec.shaft == each.checked.spec.shaft for each in found)


def test_a_size_that_the_form_would_snap_is_not_offered_as_another():
    [offer] = offers(read_stock(stock_csv("16.5x32 CF XT30", "18x32 CF XT30")), TAIL)
    assert offer.checked.spec.shell.diameter == pytest.approx(offer.item.pulley.diameter)


def test_enough_on_hand_comes_before_price():
    inventory = read_stock("sku,description,price,qty\nA,16x32 CF XT30,100,1\nB,16x32 FF XT30,200,3")
    numbers = [offers(inventory, BY_SIZE | {"quantity": count})[0] for count in ("1", "2", "4")]
    assert [(each.item.part_number, each.is_short) for each in numbers] == [("A", False), ("B", False), ("A", True)]


def test_a_conveyors_offers_pass_together_and_share_what_is_on_hand():
    inventory = read_stock(
        "sku,description,price,qty\nA,14x32 CF XT30,1,3\nB,16x32 CF XT30,2,9\nC,16x32 XT35 3/8 HB,3,1"
    )
    found = offers(inventory, CONVEYOR, "conveyor")
    assert [each.item.part_number for each in found] == ["C", "A", "A", "A", "B", "B"]
    assert calculate("conveyor", CONVEYOR | {key: value for each in found for key, value in each.changes.items()}).ok


def stocked(route, *descriptions, **settings):
    tab = Tab("#/stock", **settings)
    tab.choose_file("stock.csv", stock_csv(*descriptions))
    tab.go(route)
    tab.finish()
    return tab


TAIL_ROUTE = "#/pulley?role=tail&tension=2000&belt_width=30&belt_speed=300"


def test_the_page_shows_it_beside_the_made_to_order_one_and_can_take_it():
    tab = stocked(TAIL_ROUTE, "18x32 CF XT35")
    assert "In stock: P1 ✓ Passes" in tab.text and "100.00 each · 5 on hand" in tab.text and "14 × 32 in" in tab.text
    assert "Or have this one made:" in tab.text
    tab.press("use_stock", 0)
    tab.finish()
    assert "This is the pulley in the parts list." in tab.text and "14 × 32" not in tab.text
    assert tab.verdict_words == "✓ Passes"


def test_no_offer_stays_while_a_figure_is_typed():
    tab = stocked(TAIL_ROUTE, "14x32 CF XT30")
    tab.type("tension", "9000", pause=False)
    assert "P1" not in tab.text
    tab.app.handle("pause")
    tab.finish()
    assert "No pulley in stock fits and passes." in tab.text


def test_with_no_load_it_is_not_called_a_pass():
    tab = stocked("#/pulley?diameter=16&face=32&shaft=2.9375", "16x32 CF XT30")
    assert "P1 It fits. Load not checked." in tab.text and "Passes" not in tab.text


def test_the_list_is_kept_and_a_bad_file_does_not_replace_it():
    tab = stocked("#/stock", "14x32 CF XT30", "drum pulley <b>")
    assert "Row 3 (P2, drum pulley &lt;b&gt;)" in tab.browser.html
    tab.choose_file("notes.csv", b"hello")
    assert "“notes.csv” was not opened. No column of part numbers" in tab.text
    later = tab.reloaded(TAIL_ROUTE)
    later.finish()
    assert "In stock: P1" in later.text
    tab.press("forget")
    assert "In stock" not in tab.reloaded(TAIL_ROUTE).text
    tab.press("undo")
    assert "1 pulley is in stock." in tab.reloaded("#/stock").text


def test_a_list_that_cannot_be_stored_is_still_used_and_says_so():
    tab = Tab("#/stock")
    tab.browser.refusal = "full"
    tab.choose_file("stock.csv", stock_csv("14x32 CF XT30"))
    assert "will not store the list" in tab.text
    tab.go(TAIL_ROUTE)
    tab.finish()
    assert "In stock: P1" in tab.text


def test_a_stock_number_typed_as_a_description_fills_in_its_pulley():
    tab = stocked("#/pulley?description=p1&shaft=2.4375", "14x32 CF HD wing XT25")
    assert "Fill in stock pulley P1" in tab.text
    tab.press("enter", "description=14 × 32 in heavy duty wing pulley, crowned, no lagging, XT25 hubs")
    tab.finish()
    assert "This is the pulley in the parts list." in tab.text and "not understand" not in tab.text
