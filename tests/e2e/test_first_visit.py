"""What a browser brings by itself: its region, its Back button, a reload and a turn of the tablet."""

import pytest
from playwright.sync_api import expect

from tests.e2e.driving import field, output, started
from tools.harness import wait_until_ready

PHONE = {"viewport": {"width": 390, "height": 800}, "service_workers": "block"}


@pytest.mark.parametrize(
    "locale, tension",
    [("de-DE", "31,9 kN"), ("es-CL", "31,9 kN"), ("en-AU", "31.9 kN"), ("es-US", "7,590 lbf")],
)
def test_the_units_are_the_regions(profile, server, locale, tension):
    page = started(profile(locale=locale, service_workers="block"), server.site + "#/drive-tension")
    assert output(page, "t1").text_content() == tension


def top_of(locator):
    return locator.bounding_box()["y"]


def test_back_reload_and_rotation_keep_the_place(profile, server):
    page = started(profile(**PHONE), server.site + "#/drive-tension")
    field(page, "power").fill("40")
    onward = page.locator('a[href^="#/shaft?"]').first
    onward.scroll_into_view_if_needed()
    page.wait_for_function("() => history.state?.top > 300")
    place = page.evaluate("scrollY")
    onward.click()
    expect(page.locator("#tool-shaft")).to_be_visible()
    assert page.evaluate("scrollY") == 0
    page.go_back()
    expect(field(page, "power")).to_have_value("40")
    page.wait_for_function("place => Math.abs(scrollY - place) < 3", arg=place)
    page.reload()
    wait_until_ready(page)
    page.wait_for_function("place => Math.abs(scrollY - place) < 3", arg=place)

    field(page, "wrap").evaluate("box => { box.focus(); box.scrollIntoView({ block: 'center' }); }")
    page.wait_for_function("() => Math.abs(history.state.top - scrollY) < 1")
    page.set_viewport_size({"width": 800, "height": 390})
    expect(field(page, "wrap")).to_be_in_viewport()


def test_a_tap_selects_what_a_field_holds(profile, server):
    page = started(profile(has_touch=True, **PHONE), server.site + "#/pulley-diameter")
    field(page, "belt_width").tap()
    page.keyboard.type("30")
    expect(field(page, "belt_width")).to_have_value("30")
    expect(page.locator(".answer")).to_contain_text("Partly the example")


def test_a_link_shows_the_start_that_its_figures_imply(profile, server):
    page = started(profile(**PHONE), server.site + "#/pulley?role=tail&belt_width=36&belt_speed=350&power=25")
    expect(page.get_by_role("radio", name="The motor")).to_be_checked()


def test_a_link_shows_the_choices_that_it_leaves_to_their_defaults(profile, server):
    page = started(profile(**PHONE), server.site + "#/conveyor?material=coal&capacity=600&length=600&lift=20")
    expect(field(page, "layout")).to_have_value("gravity")
    assert page.evaluate("[...document.querySelectorAll('select')].every((each) => each.selectedIndex >= 0)")
