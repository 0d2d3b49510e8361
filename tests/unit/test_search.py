"""The home page's tasks, and its search."""

import re

import pytest

from pulleycalc import calculators
from pulleycalc.render.route import parse, route
from pulleycalc.web.pages.home import HomePage
from pulleycalc.web.search.filling import TAKES
from pulleycalc.web.search.synonyms import SYNONYMS
from tests.support import Tab


def links(tab, style):
    listed = tab.browser.html.partition(f'class="{style}"')[2]
    return [href.replace("&amp;", "&") for href in re.findall('href="([^"]*)"', re.split("</[ou]l>", listed)[0])]


def searched(query, **settings):
    tab = Tab(**settings)
    tab.type("search", query)
    return tab


def first(query, **settings):
    [name], values = parse(links(searched(query, **settings), "hits")[0])
    return name, values


def test_four_tasks_lead_and_every_calculator_is_linked():
    tab = Tab()
    assert links(tab, "leading") == ["#/pulley", "#/conveyor", "#/belt-length", "#/?q=field%20check"]
    assert [name for name in calculators.names() if f'href="#/{name}"' not in tab.browser.html] == []
    checks = {route(name) for name, each in calculators.directory().items() if each.task == "Measure and inspect"}
    assert set(links(Tab("#/?q=field%20check"), "hits")) == checks


@pytest.mark.parametrize(
    "name, queries",
    [
        ("pulley", "head pulley|head|weight|Head Pulleys|hed pulley|pully"),
        ("conveyor", "counterweight|take up|take-up|takeup|counterwieght|conveyer|barley|splice"),
        ("belt-pull", "hp|idler|what size motor|backstop"),
        ("shaft", "gearbox|shaft|sahft|sha"),
        ("bushing", "taper lock|keyway"),
        ("bearing-life", "pillow block|baering|6205"),
        ("belt-length", "sheave|6 in sheave|sheeve|v-belt|centre distance"),
        ("belt-capacity", "tph|tons per hour"),
        ("lagging", "3/8 lagging"),
        ("batch", "excel"),
    ],
)
def test_the_trade_s_words(name, queries):
    assert [query for query in queries.split("|") if first(query) != (name, {})] == []


@pytest.mark.parametrize("name", calculators.names())
def test_a_calculator_s_title_finds_it_first(name):
    assert first(calculators.directory()[name].title)[0] == name


@pytest.mark.parametrize(
    "query, link",
    [
        ("B60", "belt-length?belt_length=B60&find=centers&units=us"),
        ("5vx 1000", "belt-length?belt_length=5VX1000&find=centers&units=us"),
        ("3226V723", "variable-speed?belt_length=3226V723&units=us"),
        ("XT30", "bushing?part_number=XT30&known=part&units=us"),
        ("X250207", "bushing?part_number=X250207&known=part&units=us"),
        ("XPD1226PXT30", "bushing?part_number=XPD1226PXT30&known=part&units=us"),
        ("2 7/16 bore xt30", "bushing?hub=XT30&shaft_diameter=2 7/16&units=us"),
        ("UC208-24", "bearing-life?bearing=UC208-24&units=us"),
        ("22220 60 rpm 5000 lb", "bearing-life?bearing=22220&rpm=60&load=5000&units=us"),
        ("EP500/3", "conveyor?belt=EP500/3&units=us"),
        ("gravle", "conveyor?material=Bank run gravel&units=us"),
        ("16x32", "pulley?diameter=16&face=32&units=us"),
        ('tail pulley 16" × 32"', "pulley?role=tail&diameter=16&face=32&units=us"),
        ("16 x 32 2 7/16 shaft", "pulley?diameter=16&face=32&shaft=2 7/16&units=us"),
        ("400x950", "pulley?diameter=400&face=950&units=si"),
        ("keyway 2-15/16", "bushing?shaft_diameter=2-15/16&units=us"),
        ("2⁷⁄₁₆ shaft", "shaft?diameter=2 7/16&units=us"),
        ("50 hp", "drive-tension?power=50&units=us"),
        ("50hp 1.5 m/s", "drive-tension?power=50&belt_speed=1.5 m/s&units=us"),
        ("50 hp 300 fpm 36 in belt", "conveyor?power=50&belt_speed=300&belt_width=36&units=us"),
        ("conveyor length 200 lift 30", "conveyor?length=200&lift=30&units=us"),
        ("200 ft belt", "conveyor?length=200&units=us"),
        ("broken shaft", "failure?symptom=shaft&units=us"),
        ("belt slipping", "failure?symptom=slip&units=us"),
    ],
)
def test_it_opens_the_calculator_filled_in(query, link):
    [name], values = parse(link)
    assert first(query) == (name, values)
    for href in links(searched(query), "hits"):
        assert getattr(Tab(href).app.page, "name", "") == parse(href)[0][0]


def test_a_comma_that_could_be_a_decimal_is_left_in_doubt():
    assert first("1,500 kW", comma=True)[1]["decimal"] == "ask"


def test_the_tables_name_only_pages_and_inputs_that_exist():
    for target in " ".join(SYNONYMS.values()).split():
        [name], values = parse(target)
        assert name in Tab().app.page.pages
        assert all(text in dict(calculators.find(name).by_key[key].choices) for key, text in values.items())
    for name, entries in TAKES.items():
        keys = {entry.strip("()").rpartition(":")[2] for entry in entries.split()}
        assert keys <= set(calculators.find(name).by_key)


def test_a_keyway_is_answered_in_the_results_and_rows_follow():
    text = searched("keyway 2-15/16").text
    assert text.index("with a 3/4 in key") < text.index("In the catalog") < text.index("XT30 2 13/16")
    assert "1 catalog row" in searched("22220").text


def test_no_match_offers_the_tasks():
    tab = searched("pizza")
    assert "Nothing matches “pizza”" in tab.text and len(links(tab, "leading")) == 4
    tab.press("open_first")
    assert "Nothing matches" in tab.text


def test_the_address_keeps_the_query_and_enter_opens_the_first():
    tab = searched("16x32")
    address = tab.app.page.route()
    assert address == "#/?q=16x32"
    tab.press("open_first")
    assert tab.field("face") == "32"
    tab.go(address)
    assert tab.field("search") == "16x32" and links(tab, "hits")
    tab.type("search", "")
    assert tab.app.page.route() == "#/"


def test_only_what_the_site_offers_is_found():
    app = Tab(framed=True, calculators="drive-tension,shaft").app
    html = HomePage(app.visit, app.page, "50 hp gearbox gravel").html()
    assert set(re.findall('href="#/([a-z-]+)', html)) == {"drive-tension", "shaft"}


@pytest.mark.parametrize(
    "query",
    [
        "9" * 80,
        "1 " * 40,
        "0x0",
        "keyway 1/0",
        "keyway 0",
        "§ § 2 in",
        "²x³",
        "İß ǆ",
        "\ud800",
        "B0",
        "EP0/0",
        "-",
        "x",
    ],
)
def test_any_text_is_safe(query):
    tab = searched(query)
    tab.press("open_first")
    assert "does not open" not in tab.text
