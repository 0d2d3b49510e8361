"""A drive, from the figures that a millwright has."""

from playwright.sync_api import expect

from tests.e2e.driving import field, reveal, started, unfold, wait_until_kept

PHONE = {"viewport": {"width": 390, "height": 760}, "has_touch": True}


def test_a_power_and_two_speeds_give_belts_sheaves_and_a_gauge_force_on_a_phone_offline(profile, server):
    first = started(profile(**PHONE), server.site)
    wait_until_kept(first)
    server.stop()
    first.close()
    page = started(first.context, server.site)
    page.get_by_role("link", name="Find a V-belt").tap()
    for name, text in (("power", "15"), ("rpm", "1760"), ("driven_rpm", "700")):
        field(page, name).clear()
        field(page, name).press_sequentially(text)
    expect(page.locator(".answer.pass")).to_contain_text("belts on")
    expect(page.locator(".outcome")).to_contain_text("the gauge force is")
    expect(page.locator('.parts-table [data-kind="sheave"]')).to_have_count(2)
    assert page.evaluate("document.documentElement.scrollWidth") == 390

    row = page.locator("tr", has=page.locator('[data-do="take_row"]')).nth(2)
    belt = row.locator("th, td").first.inner_text().split()[-1]
    row.locator("button").tap()
    expect(page.locator('.parts-table [data-kind="v-belt"]')).to_contain_text(belt)
    expect(page.locator(".answer.fail")).to_have_count(0)


def test_a_pulley_s_drive_follows_its_motor_and_opens_on_its_own_page(profile, server):
    page = started(
        profile(**PHONE), server.site + "#/pulley?role=drive&takeup=gravity&belt_width=36&belt_speed=300&power=5"
    )
    unfold(page, "#drive-parts")
    reveal(page, "power").press("End")
    page.keyboard.type("0")
    expect(page.locator("#drive-parts")).to_contain_text("50 hp motor")
    belts = page.locator('#drive-parts [data-kind="v-belt"]').inner_text()
    page.get_by_role("link", name="Open the drive").tap()
    expect(page.locator("#tool-drive-train [data-kind='v-belt']")).to_have_text(belts, use_inner_text=True)
