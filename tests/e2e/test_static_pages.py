"""Each calculator's own address, what crawlers are told, and the way there from the home page."""

import posixpath
import re
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from pulleycalc import names
from pulleycalc.site.build import build, site_files
from pulleycalc.site.serve import gzipped
from pulleycalc.site.sitemap import for_crawlers, read_address
from pulleycalc.site.titles import SEARCHED_AS
from pulleycalc.worksheet.fields import InputError
from tests.e2e.driving import SUB_PATH, field, output, started, wait_until_kept
from tests.e2e.test_forms import LOOKS, faults
from tests.e2e.updating import is_next, take_update
from tools.harness import wait_until_ready

TENSION = "calculators/drive-tension.html"


def test_each_calculator_has_a_page_of_its_own_whose_links_lead_somewhere(files):
    pages = [files[f"calculators/{name}.html"].decode() for name in [*names(), "index"]]
    for pattern in ("<title>(.*?)<", 'name="description" content="(.*?)"'):
        assert len({re.search(pattern, page)[1] for page in pages}) == len(pages)
    assert sorted(SEARCHED_AS) == names()
    for name, page in zip(names(), pages, strict=False):
        assert f'id="tool-{name}"' in page and "<form" in page and '<div class="method stack"><h3>' in page
    assert "<script" not in pages[-1]
    for page in pages:
        assert "interactive-widget=resizes-content" in page
        folder = "." if '<base href="../">' in page else "calculators"
        for href in re.findall('(?<!<base) href="(?!https:|#)([^"#]*)', page):
            assert posixpath.normpath(f"{folder}/{href}") in {*files, "."}


def test_the_largest_page_is_readable_within_100_kb(profile, server, files):
    largest = max((f"calculators/{name}.html" for name in names()), key=lambda path: len(gzipped(files[path])))
    server.held = (".wasm.bin",)
    page = profile(service_workers="block").new_page()
    page.goto(server.site + largest)
    asked = {path.removeprefix(f"/{SUB_PATH}/") for path in server.requests} & files.keys()
    readable = [path for path in asked if not path.endswith(".bin") and "runtime-" not in path]
    assert largest in readable and sum(len(gzipped(files[path])) for path in readable) < 100e3


def test_no_address_no_sitemap(files):
    assert not {"sitemap.xml", "robots.txt"} & set(files) and b"canonical" not in files["index.html"]


def test_an_address_adds_a_sitemap_and_canonical_links():
    files, address = site_files("https://Example.com/a&b"), "https://example.com/a%26b/"
    listed = [each[0].text for each in ElementTree.fromstring(files["sitemap.xml"])]
    assert len(listed) == len(names()) + 2 and "robots.txt" not in files
    for url in listed:
        assert f'rel="canonical" href="{url}"'.encode() in files[url.removeprefix(address) or "index.html"]
    at_root = for_crawlers(read_address("https://example.com"), [])
    assert b"Sitemap: https://example.com/sitemap.xml" in at_root["robots.txt"]


@pytest.mark.parametrize("address", ["example.com", "ftp://example.com", "https://", "https://example.com/#/shaft"])
def test_a_bad_address_is_refused(address, tmp_path):
    with pytest.raises(InputError, match="whole address"):
        build(tmp_path, address)
    assert not list(tmp_path.iterdir())


def test_with_javascript_off(profile, server):
    page = profile(java_script_enabled=False).new_page()
    page.goto(server.site)
    page.locator("noscript a").click()
    page.locator('a[href="shaft.html"]').click()
    assert page.title().startswith("Conveyor pulley shaft calculator")
    assert field(page, "face").is_visible() and page.locator("figure svg").first.is_visible()
    assert page.locator(".answer").first.is_visible() and not page.locator("#method p").first.is_visible()
    page.locator("#method summary").press("Enter")
    assert page.locator("#method p").first.is_visible()
    page.locator("#working > summary").press("Enter")
    assert page.locator("math.powers").first.is_visible() and not page.locator("math.radicals").first.is_visible()


def tags(page):
    return page.locator("meta[name=description]").count(), page.locator("#method").is_visible()


def test_a_calculator_is_live_at_its_own_address_and_other_pages_leave_it(profile, server):
    page = started(profile(service_workers="block"), server.site + TENSION)
    title = page.title()
    assert page.url == server.site + TENSION and title.startswith("Conveyor belt tension calculator")
    field(page, "power").fill("100")
    page.wait_for_url(f"{server.site}{TENSION}#/drive-tension?*power=100*")
    page.reload()
    wait_until_ready(page)
    expect(output(page, "te")).to_have_text("11,000 lbf")
    assert page.title() == title and tags(page) == (1, True)

    page.evaluate("window.isSameDocument = true")
    page.locator('a[href^="#/shaft?"]').first.click()
    expect(page.locator("#tool-shaft")).to_be_visible()
    assert page.url.startswith(f"{server.site}#/shaft?") and page.title() != title and tags(page) == (0, False)
    page.go_back()
    expect(field(page, "power")).to_have_value("100")
    assert page.url.startswith(server.site + TENSION) and page.title() == title and tags(page) == (1, True)
    page.go_forward()
    expect(page.locator("#tool-shaft")).to_be_visible()
    page.locator(".brand").click()
    expect(page.get_by_role("searchbox")).to_be_visible()
    assert page.evaluate("window.isSameDocument") and tags(page) == (0, False)
    for path in ("NOTICES.txt", "workbench.html"):
        assert page.locator(f'a[href="{path}"]').first.evaluate("link => link.href") == server.site + path


def test_values_in_its_fragment_and_a_link_copied_from_it(profile, server):
    values = "power=100&belt_speed=300"  # Te = 33,000 × 100 ÷ 300
    page = started(profile(service_workers="block"), f"{server.site}{TENSION}#{values}")
    expect(field(page, "power")).to_have_value("100")
    page.locator("[data-do=share]").click()
    assert page.locator("#shared").input_value().startswith(f"{server.site}#/drive-tension?")
    page.keyboard.press("Escape")
    page.goto(f"{server.site}{TENSION}#/crown")
    expect(page.locator("#tool-crown")).to_be_visible()
    assert tags(page) == (0, False)
    page.go_back()
    expect(field(page, "power")).to_have_value("100")
    assert tags(page) == (1, True)


@pytest.mark.parametrize("locale", ["en-US", "de-DE"])
def test_typing_before_any_script_is_kept_in_the_units_that_were_on_show(profile, server, locale):
    server.held = ("/main.js",)
    page = profile(locale=locale, service_workers="block").new_page()
    page.goto(server.site + TENSION, wait_until="commit")
    field(page, "power").fill("100")
    expect(page.locator(".answer").first).to_be_hidden()
    server.released.set()
    wait_until_ready(page)
    expect(output(page, "te")).to_have_text(re.compile("11.000 lbf"))
    expect(page.locator(".answer").first).to_be_visible()


def test_typing_before_python_outlasts_a_reload(profile, server):
    server.held = (".wasm.bin",)
    page = profile(service_workers="block").new_page()
    page.goto(server.site + TENSION)
    field(page, "power").fill("100")
    page.reload()
    expect(field(page, "power")).to_have_value("100")
    expect(output(page, "te")).to_be_hidden()
    server.released.set()
    expect(output(page, "te")).to_have_text("11,000 lbf")
    profile.errors.clear()  # the abandoned start may log its own


@pytest.mark.parametrize("name", ["index", "shaft", "pulley", "conveyor", "lagging"])
def test_accessibility(profile, server, name):
    page = profile(service_workers="block").new_page()
    page.goto(f"{server.site}calculators/{name}.html")
    if name != "index":
        wait_until_ready(page)
        page.locator("#method summary").press("Enter")
    for width, scheme in LOOKS:
        page.set_viewport_size({"width": width, "height": 800})
        page.emulate_media(color_scheme=scheme)
        assert faults(page) == []


def test_its_own_address_works_offline_and_takes_an_update(profile, server, next_build):
    page = started(profile(), server.site + TENSION)
    wait_until_kept(page)
    field(page, "power").fill("100")
    server.files = next_build
    take_update(page)
    wait_until_kept(page)
    assert is_next(page)
    expect(output(page, "te")).to_have_text("11,000 lbf")
    assert page.url.startswith(server.site + TENSION)

    server.stop()
    page.goto(f"{server.site}calculators/")
    page.locator('a[href="crown.html"]').click()
    wait_until_ready(page)
    assert page.url == f"{server.site}calculators/crown.html" and page.locator("#tool-crown").is_visible()


def test_on_a_phone_the_tasks_are_in_view_and_back_returns_to_a_search(profile, server):
    page = started(profile(viewport={"width": 360, "height": 640}, service_workers="block"), server.site)
    tasks = page.locator(".leading").first.bounding_box()
    assert tasks["y"] + tasks["height"] <= 640 and faults(page) == []
    page.get_by_role("searchbox").press_sequentially("keyway 2-15/16")
    page.locator(".at-once", has_text="3/4 in key").wait_for()
    assert faults(page) == []
    page.keyboard.press("Enter")
    page.get_by_role("heading", name="Hub and bushing", level=1).wait_for()
    page.go_back()
    page.reload()
    page.locator(".at-once", has_text="3/4 in key").wait_for()
