"""Offline use and updates, by really stopping the server and swapping the build."""

import io
import json
import shutil

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from pulleycalc import names
from pulleycalc.site import build
from pulleycalc.site.archives import under
from tests.e2e.driving import SUB_PATH, field, go, output, started, wait_until_kept
from tools.harness import wait_until_ready

# Asks for an update, and tells how its install ended.
UPDATE = """async () => {
  const registration = await navigator.serviceWorker.getRegistration();
  await registration.update();
  const worker = registration.installing ?? registration.waiting;
  while (worker?.state === "installing") await new Promise((done) => setTimeout(done, 50));
  return worker?.state ?? "redundant";
}"""


@pytest.fixture(scope="module")
def next_build(tmp_path_factory):
    """A real second build, whose style sheet sets --build."""
    static = shutil.copytree(build.STATIC, tmp_path_factory.mktemp("next") / "static")
    with (static / "app/page.css").open("a") as sheet:
        sheet.write(":root { --build: next; }")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(build, "STATIC", static)
        return under(SUB_PATH, build.site_files())


def installed(profile, server, **options):
    page = started(profile(**options), server.site + "#/shaft")
    wait_until_kept(page)
    return page


def is_next(page):
    return page.evaluate("getComputedStyle(document.documentElement).getPropertyValue('--build')") == "next"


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
    assert "All 6 pulleys pass" in " ".join(PdfReader(io.BytesIO(page.pdf())).pages[0].extract_text().split())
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
    assert not [path for path in server.requests if "runtime-" in path or path.endswith(".pack")]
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


def run_example(page, index, expected):
    editor = page.locator("py-editor").nth(index)
    editor.locator(".py-editor-run-button").click()
    expect(editor.locator(".py-editor-output")).to_contain_text(expected, timeout=120_000)


def test_the_workbench_runs_its_examples_and_then_works_offline_even_after_an_update(profile, server, next_build):
    home = installed(profile, server)
    assert not [path for path in server.requests if "workbench-" in path]
    strangers = []
    home.context.on("request", lambda request: server.url in request.url or strangers.append(request.url))
    page = home.context.new_page()
    page.goto(server.site + "workbench.html")
    run_example(page, 0, "48 in  3 15/16 in")
    wait_until_kept(page)
    server.files = next_build
    assert home.evaluate(UPDATE) == "installed"
    with home.expect_event("load"):
        home.get_by_role("button", name="Update now").click()
    server.stop()
    page.reload()
    for index, expected in enumerate(["48 in  3 15/16 in", "ceramic  240°", "3 7/16"]):
        run_example(page, index, expected)
    assert is_next(page) and strangers == []
