import pytest

from pulleycalc.site.archives import under
from pulleycalc.site.build import site_files
from tests.e2e.driving import SUB_PATH
from tools.harness import Server, chromium


@pytest.fixture(scope="session")
def files():
    return site_files()


@pytest.fixture(scope="session")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def server(files):
    """A server of the test's own. The site is under a sub-path, as it is on GitHub Pages."""
    with Server(under(SUB_PATH, files)) as running:
        running.site = f"{running.url}{SUB_PATH}/"
        yield running


@pytest.fixture
def profile(browser):
    """Makes fresh browser profiles. An uncaught error in any of their pages fails the test."""
    contexts, errors = [], []

    def make(**options):
        context = browser.new_context(**{"viewport": {"width": 1280, "height": 900}, "locale": "en-US"} | options)
        context.on("weberror", lambda error: errors.append(error.error.message))
        contexts.append(context)
        return context

    make.errors = errors
    yield make
    for context in contexts:
        context.close()
    assert errors == []


@pytest.fixture(scope="module")
def page(browser, files):
    """One started page, for tests that only move between routes. It must log no error and ask no other host."""
    with Server(under(SUB_PATH, files)) as running, browser.new_context(service_workers="block") as context:
        page, complaints = context.new_page(), []
        page.on("pageerror", lambda error: complaints.append(error.message))
        page.on("console", lambda message: message.type == "error" and complaints.append(message.text))
        page.on("request", lambda request: request.url.startswith(running.url) or complaints.append(request.url))
        page.goto(f"{running.url}{SUB_PATH}/")
        page.wait_for_selector("html[data-packs=loaded]", state="attached", timeout=120_000)
        yield page
        assert complaints == []
