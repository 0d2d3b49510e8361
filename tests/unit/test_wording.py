"""Numbers that nobody misreads by a thousand, and abbreviations that are explained where they stand."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pulleycalc import catalog
from pulleycalc.calculators import names
from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import FINE, FORCE, LENGTH, SIZE
from tests.support import Tab

# 1,250 is 1.25 to a German, and 1.250 is 1250.
MISREADABLE = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9])")


def opened(route):
    tab = Tab(route, comma=True)
    tab.finish()
    return tab


def misreadable(tab):
    text = tab.text
    return [text[max(found.start() - 30, 0) : found.end() + 10] for found in MISREADABLE.finditer(text)]


@given(st.floats(1e-6, 1e6), st.sampled_from([FINE, FORCE, LENGTH, SIZE]), st.integers(3, 7))
def test_no_metric_figure_can_be_misread_and_each_is_still_right(value, dimension, figures):
    text = show(value, dimension, "si", figures)
    assert not MISREADABLE.search(text)
    number = float(text.partition(" ")[0].replace("\u202f", ""))
    assert number == pytest.approx(dimension.unit("si").from_si(value), rel=5e-3, abs=1e-3)


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("name", names())
def test_no_page_prints_one_for_a_reader_of_decimal_commas(name, units):
    tab = opened(f"#/{name}?units={units}")
    assert not misreadable(tab)
    if name in ("conveyor", "pulley"):
        for document in ("report", "quote", "drawing"):
            assert not misreadable(opened(tab.app.page.document_route(document)))


@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.parametrize("table", catalog.names())
def test_nor_does_the_catalog(table, units):
    tab = opened(f"#/catalog/{table}?units={units}")
    assert "<table" in tab.browser.html and not misreadable(tab)


@pytest.mark.parametrize("route", ["#/", "#/batch/conveyor", "#/jobs", "#/catalog", "#/embed"])
def test_nor_do_the_other_pages(route):
    assert not misreadable(opened(route))


def test_an_american_reader_keeps_the_commas():
    assert Tab("#/drive-tension").output("t1") == "7,590 lbf"


def test_a_first_visit_takes_the_regions_units_and_a_choice_outlasts_it():
    assert Tab("#/shaft", units="si").output("diameter") == "100 mm"
    assert Tab("#/shaft", {"units": "us"}, units="si").output("diameter") == "3 15/16 in"


@pytest.mark.parametrize(
    "name, term, meaning",
    [("pulley-diameter", "XPD", "standard drum"), ("ssp", "XHD", "extra heavy duty"), ("conveyor", "PIW", "per inch")],
)
def test_an_abbreviation_is_explained_on_its_page(name, term, meaning):
    assert re.search(rf"<b>{term}</b> [^<]*{meaning}", Tab(f"#/{name}").browser.html)
    assert f"<b>{term}</b>" not in Tab("#/belt-length").browser.html
