"""Offline use and updates, by really stopping the server and swapping the build."""

import io
import json

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from pulleycalc import names
from tests.e2e.driving import SUB_PATH, field, go, output, started, wait_until_kept
from tests.e2e.updating import UPDATE, is_next
from tools.harness import wait_until_ready


def installed(profile, server, **options):
    page = started(profile(**options), server.site + "#/shaft")
    wait_until_kept(page)
    return page


def reopened(page):
    page.reload()
    wait_until_ready(page)
    return page


def test_after_one_visit_everything_works_with_the_server_gone(profile, server):
    first = installed(profile, server)
    expect(first.locator("#offline")).to_have_text("✓ Ready for offline use.", use_inner_text=True)
    server.stop()
    first.close()
    page = started(first.context, server.site + "?from=home-screen")
    for name in names():
        go(page, f"#/{name}")
        expect(page.locator(".answer:is(.pass, .provisional, .plain)")).to_be_visible()
    go(page, "#/conveyor")
    assert "There are 6 pulleys" in " ".join(PdfReader(io.BytesIO(page.pdf())).pages[0].extract_text().split())
    go(page, "#/catalog?q=XT30")
    expect(page.get_by_role("rowheader", name="XT30").first).to_be_visible()


def test_it_is_installable_and_explains_itself_on_an_ipad(profile, server):
    page = installed(profile, server, user_agent="Mozilla/5.0 (iPad; CPU OS 18_0 like Mac OS X) Safari/605.1.15")
    expect(page.locator("#ios")).to_be_visible()
    session = page.context.new_cdp_session(page)
    assert json.loads(session.send("Page.getAppManifest")["data"])["display"] == "standalone"
    assert {each["errorId"] for each in session.send("Page.getInstallabilityErrors")["installabilityErrors"]} <= {
        "in-incognito"
    }


def test_an_update_is_offered_keeps_what_is_typed_and_reuses_the_runtime(profile, server, next_build):
    page = installed(profile, server)
    others = ["another-app", f"pulleycalc:{server.url}elsewhere/:1"]
    page.evaluate("names => Promise.all(names.map((name) => caches.open(name)))", others)
    server.files = next_build
    server.requests.clear()
    assert page.evaluate(UPDATE) == "installed"
    assert not [path for path in server.requests if "runtime-" in path or path.endswith(".bin")]
    assert not is_next(reopened(page))  # offered, not forced
    field(page, "load").fill("12 345")
    with page.expect_event("load"):
        page.get_by_role("button", name="Update now").click()
    wait_until_ready(page)
    assert is_next(page)
    expect(field(page, "load")).to_have_value("12 345")
    kept = page.evaluate("caches.keys()")
    assert set(others) < set(kept) and len(kept) == 3
    server.stop()
    assert is_next(reopened(page))


@pytest.mark.parametrize("fault", ["damaged", "cut short", "missing", "mixed"])
def test_a_bad_update_leaves_the_last_good_version_working(profile, server, next_build, fault):
    page = installed(profile, server)
    old, sheet = server.files, next(path for path in next_build if path.endswith("page.css"))
    server.files = dict(next_build)
    if fault == "damaged":
        server.files[sheet] += b" "
    elif fault == "cut short":
        server.cut = ("page.css",)
    elif fault == "missing":
        del server.files[sheet]
    else:
        server.files[f"{SUB_PATH}/index.html"] = old[f"{SUB_PATH}/index.html"]
    assert page.evaluate(UPDATE) == "redundant"
    expect(page.locator("#update")).to_be_hidden()
    assert len(page.evaluate("caches.keys()")) == 1
    server.stop()
    assert not is_next(reopened(page))
    field(page, "load").fill("1000")
    expect(output(page, "load")).to_have_text("1,000 lbf")


def test_a_first_download_that_fails_does_not_claim_to_be_ready(profile, server):
    server.cut = ("icon-512.png",)
    page = started(profile(), server.site)
    expect(page.locator("#offline")).to_contain_text("Not ready for offline use")
    assert page.evaluate("caches.keys()") == []
    server.cut = ()
    wait_until_kept(reopened(page))


def assert_works_offline(page, server):
    wait_until_kept(page)
    server.stop()
    go(reopened(page), "#/variable-speed")
    expect(page.locator("#tool-variable-speed .verdict")).to_be_visible()


@pytest.mark.parametrize("harm", ["every cache", "one file", "a file’s content", "the worker too"])
def test_a_copy_that_another_app_has_harmed_is_refilled_at_the_next_visit(profile, server, harm):
    page = installed(profile, server)
    page.evaluate(
        """async (harm) => {
          const [name] = await caches.keys(), cache = await caches.open(name);
          const file = (await cache.keys()).find((each) => each.url.endsWith("NOTICES.txt"));
          if (harm === "one file") return cache.delete(file);
          if (harm.endsWith("content")) return cache.put(file, new Response("damaged"));
          if (harm === "the worker too") await (await navigator.serviceWorker.getRegistration()).unregister();
          await caches.delete(name);
        }""",
        harm,
    )
    server.cut = ("NOTICES.txt",)
    expect(reopened(page).locator("#offline")).to_contain_text("Not ready for offline use")
    server.cut = ()
    assert_works_offline(reopened(page), server)
    assert "Pyodide" in page.evaluate("fetch('NOTICES.txt').then((each) => each.text())")


def test_a_cleared_copy_is_noticed_when_the_page_comes_back_into_view(profile, server):
    page = installed(profile, server)
    server.stop()
    page.evaluate("async () => { for (const name of await caches.keys()) await caches.delete(name); }")
    page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    expect(page.locator("#offline")).to_contain_text("Not ready for offline use")


def test_a_cleared_copy_of_an_old_version_gives_way_to_the_new_one(profile, server, next_build):
    page = installed(profile, server)
    page.evaluate("async () => { for (const name of await caches.keys()) await caches.delete(name); }")
    server.files = next_build
    assert_works_offline(reopened(page), server)
    assert is_next(page)


def test_another_app_s_worker_does_not_pass_for_ours(profile, server):
    server.files |= {
        "index.html": b"<!doctype html>",
        "other.js": b"onactivate = () => clients.claim(); onfetch = () => {};",
    }
    page = profile().new_page()
    page.goto(server.url)
    page.evaluate(
        "navigator.serviceWorker.register('other.js').then(() => navigator.serviceWorker.ready).then(() => {})"
    )
    server.cut = ("icon-512.png",)
    page.goto(server.site)
    expect(page.locator("#offline")).to_contain_text("Not ready for offline use")
    server.cut = ()
    assert_works_offline(reopened(page), server)
    assert page.evaluate("navigator.serviceWorker.getRegistrations().then((all) => all.length)") == 2


def set_quota(page, server, megabytes):
    limit = {"quotaSize": megabytes * 1e6} if megabytes else {}
    session = page.context.new_cdp_session(page)
    session.send("Storage.overrideQuotaForOrigin", {"origin": server.url.rstrip("/"), **limit})


def test_a_full_device_is_named_and_the_calculators_still_work(profile, server):
    page = profile().new_page()
    set_quota(page, server, 3)
    page.goto(server.site + "#/shaft")
    expect(page.locator("#offline")).to_contain_text("storage is full")
    field(page, "load").fill("1000")
    expect(output(page, "load")).to_have_text("1,000 lbf")
    set_quota(page, server, 500)
    assert_works_offline(reopened(page), server)


def test_two_tabs_install_together_and_each_takes_the_update_in_its_own_time(profile, server, next_build):
    context = profile()
    first, second = context.new_page(), context.new_page()
    for page in (first, second):
        page.goto(server.site + "#/shaft")
    for page in (first, second):
        wait_until_kept(page)
    server.files = next_build
    assert first.evaluate(UPDATE) == "installed"
    with first.expect_event("load"):
        first.get_by_role("button", name="Update now").click()
    wait_until_kept(first)
    server.stop()
    go(second, "#/variable-speed")  # the old version's files are gone, but this tab has all that it needs
    expect(second.locator("#tool-variable-speed .verdict")).to_be_visible()
    with second.expect_event("load"):
        second.get_by_role("button", name="Update now").click()
    wait_until_ready(second)
    assert is_next(first) and is_next(second)
