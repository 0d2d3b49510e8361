"""A change of an embed's `units` converts what is on the screen, whenever it comes."""

import pytest
from playwright.sync_api import expect

from tests.e2e import hosting
from tests.e2e.driving import field
from tests.e2e.hosting import last, restarted

host = hosting.host

VALUES = "load=42kN&face=950&bearing_centers=1270"
METRIC = f'<pulley-calc id="a" calculator="shaft" units="si" values="{VALUES}"></pulley-calc>'
TO_US = "a.setAttribute('units', 'us');"
FACE_IN_INCHES = "37.4016"
# Holds back the frame's downloads that match, until its `release` is called.
HOLD = """const held = new Promise((resolve) => { window.release = resolve; }), fetchNow = fetch;
window.fetch = async (address, ...rest) => { if (%s.test(address)) await held; return fetchNow(address, ...rest); };"""


def shown_in(page, units):
    frame = page.frame_locator("iframe")
    expect(frame.locator("html[data-packs=loaded]")).to_be_attached(timeout=90_000)
    expect(frame.locator("[data-do=units][aria-pressed=true]")).to_have_text(units.upper())
    page.wait_for_function("units => a.result?.units === units", arg=units)
    return frame


def heard_units(page):
    return page.evaluate("heard.map((each) => each.units)")


def type_centers(page):
    field(page.frame_locator("iframe"), "bearing_centers").fill("1524")


def assert_converted(page, centers):
    frame = shown_in(page, "us")
    expect(field(frame, "face")).to_have_value(FACE_IN_INCHES)
    expect(field(frame, "bearing_centers")).to_have_value(centers)


def test_it_does_what_the_page_s_own_switch_does(host):
    page = host(METRIC)
    frame = shown_in(page, "si")
    type_centers(page)
    frame.get_by_role("button", name="US", exact=True).click()
    by_switch = last(page, "each.units === 'us'")
    frame.get_by_role("button", name="SI", exact=True).click()
    shown_in(page, "si")
    page.evaluate(f"heard.length = 0; {TO_US}")
    assert_converted(page, "60")
    assert page.evaluate("heard") == [by_switch]
    page.evaluate("a.setAttribute('units', 'SI')")
    expect(field(frame, "face")).to_have_value("950")


@pytest.mark.parametrize("restart", ["a.setAttribute('name', 'Acme');", "document.body.append(a);"])
def test_together_with_a_restart(host, restart):
    page = host(METRIC)
    frame = shown_in(page, "si")
    type_centers(page)
    last(page, "each.inputs.bearing_centers === '1524'")
    restarted(page, f"heard.length = 0; {TO_US}{restart}")
    assert_converted(page, "60")
    assert heard_units(page) == ["us"]

    frame.get_by_role("button", name="SI", exact=True).click()  # which the next restart must not undo
    shown_in(page, "si")
    restarted(page, "document.body.append(a)")
    expect(field(shown_in(page, "si"), "bearing_centers")).to_have_value("1524")


@pytest.mark.parametrize("held, engine", [(r"/\/core-/", "loading"), (r"/\/more-/", "ready")], ids=["python", "rest"])
def test_while_it_loads_with_typing_in_the_units_on_show(host, held, engine):
    page = host(METRIC, HOLD % held)
    frame = page.frame_locator("iframe")
    expect(frame.locator(f"html[data-engine={engine}]")).to_be_attached(timeout=90_000)
    expect(field(frame, "face")).to_have_value("950")
    page.evaluate(f"{TO_US} a.setAttribute('theme', 'dark')")
    expect(frame.locator("html")).to_have_attribute("data-theme", "dark")  # so the frame has the message
    type_centers(page)
    expect(frame.locator(f"html[data-engine={engine}]:not([data-packs])")).to_be_attached()
    frame.locator("html").evaluate("() => release()")
    assert_converted(page, "60")


def test_before_the_frame_has_answered(host):
    change_at_once = f"""new MutationObserver(() => {{ {TO_US} }}).observe(a.shadowRoot, {{ childList: true }});
    a.hidden = false;"""
    page = host(METRIC.replace(" id", " hidden id"))
    page.evaluate(change_at_once)
    assert_converted(page, "50")
    assert heard_units(page) == ["us"]


def test_before_it_has_come_into_view(host):
    page = host(METRIC.replace(" id", " hidden id"))
    page.evaluate(f"{TO_US} a.hidden = false")
    assert_converted(page, "50")
    assert heard_units(page) == ["us"]


@pytest.mark.parametrize("offered", ["", 'calculators="shaft,crown"'], ids=["restarting", "running"])
def test_bare_numbers_keep_their_units_until_values_is_set_again(host, offered):
    page = host(f'<pulley-calc id="a" calculator="shaft" {offered} units="si" values="face=950"></pulley-calc>')
    shown_in(page, "si")
    page.evaluate(TO_US)
    frame = shown_in(page, "us")
    page.evaluate("a.setAttribute('calculator', 'crown')")
    last(page, "each.calculator === 'crown'")
    expect(field(frame, "face")).to_have_value(FACE_IN_INCHES)
    page.evaluate("a.setAttribute('values', 'face=40')")
    expect(field(frame, "face")).to_have_value("40")
    page.evaluate("a.setAttribute('values', 'face=900'); a.setAttribute('units', 'si')")
    expect(field(shown_in(page, "si"), "face")).to_have_value("900")
    page.evaluate("a.setAttribute('values', 'face=40&units=us')")
    last(page, "each.inputs.face === '1016'")
    assert heard_units(page) == ["si", "us", "us", "us", "si", "si"]


def test_an_element_that_a_script_makes_takes_its_attributes_together(host):
    page = host("")
    page.evaluate("""() => {
      const made = document.body.appendChild(document.createElement("pulley-calc"));
      const attributes = { id: "a", calculator: "shaft", values: "face=950", units: "si" };
      for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
    }""")
    expect(field(shown_in(page, "si"), "face")).to_have_value("950")


def test_misspelled_units_can_be_put_right(host):
    page = host(METRIC.replace('"si"', '"metric"'))
    expect(page.frame_locator("iframe").locator("#main")).to_contain_text("Choose us or si", timeout=90_000)
    page.evaluate("a.setAttribute('units', 'si')")
    expect(field(shown_in(page, "si"), "face")).to_have_value("950")


def test_an_untouched_example_keeps_the_new_units_through_a_restart(host):
    page = host('<pulley-calc id="a" calculator="shaft"></pulley-calc>')
    shown_in(page, "us")
    page.evaluate("a.setAttribute('units', 'si')")
    shown_in(page, "si")
    restarted(page, "document.body.append(a)")
    shown_in(page, "si")
    assert heard_units(page) == ["us", "si"]
