"""The pages that need no JavaScript, what crawlers are told, and the way there from the home page."""

import posixpath
import re
from xml.etree import ElementTree

import pytest

from pulleycalc import names
from pulleycalc.site.build import build, site_files
from pulleycalc.site.sitemap import for_crawlers, read_address
from pulleycalc.worksheet.fields import InputError
from tests.e2e.driving import started
from tests.e2e.test_forms import LOOKS, faults


def test_each_calculator_has_a_page_of_its_own_whose_links_lead_somewhere(files):
    pages = [files[f"calculators/{name}.html"].decode() for name in [*names(), "index"]]
    for pattern in ("<title>(.*?)<", 'name="description" content="(.*?)"'):
        assert len({re.search(pattern, page)[1] for page in pages}) == len(pages)
    for name, page in zip(names(), pages, strict=False):
        assert f'href="../#/{name}"' in page and "data-example" in page and "<h2>Method</h2><h3>" in page
    for page in pages:
        assert "<script" not in page and "<button" not in page
        for href in re.findall('href="(?!https:|#)([^"#]*)', page):
            assert posixpath.normpath(f"calculators/{href}") in {*files, "."}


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
    page.get_by_role("link", name="How each one works").click()
    page.locator('a[href="shaft.html"]').click()
    assert page.title().startswith("Shaft") and "example" in page.locator(".answer").inner_text().lower()
    assert page.locator("figure svg").first.is_visible() and page.locator("#method p").first.is_visible()
    assert page.locator("math.powers").first.is_visible() and not page.locator("math.radicals").first.is_visible()
    page.get_by_role("link", name="Open the calculator").first.click()
    assert page.url == f"{server.site}#/shaft"


@pytest.mark.parametrize("name", ["index", "shaft", "pulley", "conveyor", "lagging"])
def test_accessibility(profile, server, name):
    page = profile().new_page()
    page.goto(f"{server.site}calculators/{name}.html")
    for width, scheme in LOOKS:
        page.set_viewport_size({"width": width, "height": 800})
        page.emulate_media(color_scheme=scheme)
        assert faults(page) == []


def test_offline_a_static_page_opens_its_calculator(profile, server):
    page = started(profile(), server.site)
    page.wait_for_selector("html[data-offline=ready]", state="attached", timeout=120_000)
    server.stop()
    page.get_by_role("link", name="Methods", exact=True).click()
    page.locator('a[href="crown.html"]').click()
    page.get_by_role("heading", name="Crown", level=1).wait_for()
    assert page.url.startswith(f"{server.site}#/crown")


def test_on_a_phone_the_tasks_are_in_view_and_back_returns_to_a_search(profile, server):
    page = started(profile(viewport={"width": 360, "height": 640}, service_workers="block"), server.site)
    tasks = page.locator(".leading").bounding_box()
    assert tasks["y"] + tasks["height"] <= 640 and faults(page) == []
    page.get_by_role("searchbox").press_sequentially("keyway 2-15/16")
    page.locator(".at-once", has_text="3/4 in key").wait_for()
    assert faults(page) == []
    page.keyboard.press("Enter")
    page.get_by_role("heading", name="Hub and bushing", level=1).wait_for()
    page.go_back()
    page.reload()
    page.locator(".at-once", has_text="3/4 in key").wait_for()
