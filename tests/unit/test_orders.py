"""What is ordered is the specification that was checked, and it carries that one verdict."""

import pytest

from pulleycalc import calculate
from pulleycalc.jobs.design import Design
from pulleycalc.jobs.digest import Digest
from pulleycalc.jobs.project import Item, Project
from pulleycalc.jobs.quote import assemblies
from pulleycalc.pulley.spec import (
    Bearings,
    Compound,
    DutyClass,
    Groove,
    Housing,
    Hubs,
    HubSystem,
    Keyseat,
    Lagging,
    PulleySpec,
    Role,
    Rolling,
    Shaft,
    ShaftEnd,
    Shell,
    Steel,
    Style,
    Turndown,
    VGuide,
)
from pulleycalc.quantities.units import DEGREE, INCH, LBF, PSI
from pulleycalc.render.quote_lines import lines_html
from pulleycalc.shop.order import Order, RatedDuty
from pulleycalc.shop.parts import copied_text, order_line, parts_of
from pulleycalc.worksheet.guesses import Assumption
from tests.support import quote_event

BORE = 2.9375 * INCH
PLAIN_END = ShaftEnd(BORE, 3 * INCH)
TAIL = PulleySpec(
    False,
    False,
    Shell(Style.DRUM, DutyClass.STANDARD, 16 * INCH, 38 * INCH, True),
    Hubs(HubSystem.XT, "XT30", 34.5 * INCH, 5.875 * INCH),
    Shaft(BORE, Steel(), None, PLAIN_END, PLAIN_END, None),
    Bearings("22217", Rolling.ROLLER, Housing.PILLOW_BLOCK, 60_000 * LBF, 5 * INCH, 48 * INCH),
)
ORDER = Order(TAIL, Role.TAIL, "Tail pulley", RatedDuty(180 * DEGREE, 2000 * LBF, 2000 * LBF, 4000 * LBF), "pass")
KEYED_END = ShaftEnd(
    2.4375 * INCH,
    10 * INCH,
    Turndown(2.4375 * INCH, 3.25 * INCH, 0.25 * INCH),
    6 * INCH,
    Keyseat(0.625 * INCH, 0.3125 * INCH, 6 * INCH),
)


def changed(spec=TAIL, **parts):
    return spec._replace(**{name: getattr(spec, name)._replace(**changes) for name, changes in parts.items()})


ELEVATOR = changed(shell={"style": Style.ELEVATOR, "face": 12 * INCH}, hubs={"centers": 0})
VARIANTS = {
    "1/2 in ceramic lagging,": changed(shell={"lagging": Lagging(INCH / 2, Compound.CERAMIC, Groove.PLAIN)}),
    "3/8 in chevron lagging (SBR": changed(shell={"lagging": Lagging(0.375 * INCH, Compound.RUBBER, Groove.CHEVRON)}),
    "3/8 in rim, 3/4 in end discs": changed(shell={"wall": 0.375 * INCH, "disc": 0.75 * INCH}),
    "V-groove for guide section B": changed(shell={"guide": VGuide("B", INCH / 2)}),
    "heavy duty (HDW) wing pulley": changed(shell={"style": Style.WING}),
    "mine duty (MDW) wing pulley": changed(shell={"style": Style.WING, "duty": DutyClass.MINE}),
    "6 × 38 in light duty (tube) drum": changed(shell={"diameter": 6 * INCH, "duty": DutyClass.TUBE}),
    "one XT30 hub in the middle; XT30 bushing (X300215": ELEVATOR,
    "two 3020 Taper-Lock bushings (2 15/16 in bore)": changed(hubs={"system": HubSystem.TAPER_LOCK, "name": "3020"}),
    "two RBM keyless locking assemblies": changed(hubs={"system": HubSystem.KEYLESS, "name": "RBM"}),
    "304 stainless shaft": changed(shaft={"steel": Steel("304")}),
    "4140 shaft, over 200 BHN": changed(shaft={"steel": Steel("4140", True)}),
    "90,000 psi tensile and 60,000 psi yield": changed(shaft={"steel": Steel("", False, 9e4 * PSI, 6e4 * PSI)}),
    "turned to 2 15/16 in with 1/2 in fillets and shoulders 3 1/2 in inside": changed(
        shaft={"diameter": 3.4375 * INCH, "turndown": Turndown(BORE, 3.5 * INCH, INCH / 2)}
    ),
    "drive end 2 7/16 in × 10 in with a 6 in keyseat, stepped 3 1/4 in outside the bearing center with a 1/4 in": (
        changed(shaft={"drive_end": KEYED_END})
    ),
    "UC215-47 ball bearing take-up units (UCT215-47, 2 15/16 in bore)": changed(
        bearings={"number": "UC215-47", "rolling": Rolling.BALL, "housing": Housing.TAKEUP, "order_number": "UCT215-47"}
    ),
    "Type E roller bearing flange units (2 15/16 in bore)": changed(
        bearings={"number": "Type E", "rating": None, "housing": Housing.FLANGE}
    ),
    "two roller bearings rated at least 60,000 lbf": changed(bearings={"number": ""}),
}


def test_the_order_line():
    assert order_line(TAIL) == (
        "16 × 38 in standard duty (XPD) drum pulley, crowned, no lagging, XT30 hubs at 34 1/2 in centers; "
        "two XT30 bushings (X300215, 2 15/16 in bore); 2 15/16 in × 54 in 1045 shaft; two 22217 K roller bearings "
        "on adapter sleeves in SAF housings, one floating (2 15/16 in bore) at 48 in centers"
    )


@pytest.mark.parametrize("words", VARIANTS)
def test_the_order_names_what_was_checked(words):
    assert words in order_line(VARIANTS[words])


def test_the_parts_are_counted_and_no_number_is_made_up():
    def listed(spec):
        return [(part.kind, part.part_number, part.quantity) for part in parts_of(spec, 3)]

    assert listed(TAIL) == [("pulley", "", 3), ("bushing", "X300215", 6), ("shaft", "", 3), ("bearing", "22217 K", 6)]
    assert listed(ELEVATOR)[1] == ("bushing", "X300215", 3)
    others = changed(hubs={"system": HubSystem.TAPER_LOCK, "name": "3020"}, bearings={"number": "Type E"})
    assert [number for _, number, _ in listed(others)] == ["", "", "", ""]


def test_a_copied_order_keeps_its_verdict_and_its_guesses():
    doubtful = ORDER._replace(
        verdict="provisional",
        assumptions=(Assumption("takeup_tension", "The screw is taken at 2,000 lbf."),),
        estimated=frozenset({"bearing_centers", "takeup_tension"}),
        unchecked=("The bearings’ life was not checked.",),
    )
    text = copied_text(doubtful)
    for words in (order_line(TAIL), "Provisional", "Assumed: The screw", "the bearing centers", "life was not checked"):
        assert words in text
    assert "passes every check" in copied_text(ORDER) and "passes every check" not in text


def test_a_failed_pulley_orders_its_replacement():
    inputs = {"role": "tail", "belt_width": 36, "belt_speed": 350, "tension": 3000, "shaft": "1 7/16", "quantity": 2}
    result = calculate("pulley", inputs)
    [order] = result.orders
    assert order.is_replacement and order.verdict != "fail" and not order.fault and result.drawn == [order]
    assert order.spec.shaft.diameter > 1.5 * INCH and result.own_orders[0].verdict == "fail"
    assert result.parts == parts_of(order.spec, 2) and result.outputs["order"] == order_line(order.spec)


def test_a_provisional_conveyors_quote_event_never_says_pass():
    [quoted] = quote_event("#/conveyor?belt_width=36&belt_speed=300&power=25&layout=screw")["conveyors"]
    assert quoted["verdict"] == "provisional"
    assert [pulley["verdict"]["value"] for pulley in quoted["pulleys"]] == ["provisional"] * 2


def test_a_take_up_unit_is_ordered_by_its_own_number():
    inputs = {"role": "tail", "belt_width": 24, "belt_speed": 200, "tension": 300, "bearing": "UCT210-31"}
    result = calculate("pulley", inputs)
    assert result.parts[-1].part_number == "UCT210-31" and "pillow block" not in result.outputs["order"]


def test_a_quote_line_says_what_is_left_open():
    job = Project({}, (Item(Design("pulley", "us", {})),))
    doubtful = ORDER._replace(estimated=frozenset({"bearing_centers"}), unchecked=("Their life was not checked.",))
    said = lines_html(assemblies(job, [Digest("pass", "", orders=[ORDER, doubtful])]), "point", "")
    assert "We estimated the bearing centers. Confirm before ordering" in said and "Their life was not checked." in said
