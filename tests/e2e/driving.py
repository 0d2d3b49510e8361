"""Helpers for tests in a real browser."""

from playwright.sync_api import Locator, expect

from tests.support import values
from tools.harness import wait_until_ready

SUB_PATH = "some/where"
SIX = ["drive-tension", "shaft", "ssp", "v-flat", "overhung", "crown"]
READ_OUTPUTS = (
    "return Object.fromEntries([...document.querySelectorAll('[data-value]')].map((e) => [e.dataset.output, "
    "e.dataset.value]))"
)
expect.set_options(timeout=30_000)


def started(context, url):
    page = context.new_page()
    page.goto(url)
    wait_until_ready(page)
    return page


def wait_until_kept(page):
    page.wait_for_selector("html[data-offline=ready]", state="attached", timeout=120_000)


def go(page, route):
    """Open a route in one step, so that the address bar's late write of the last route cannot come between."""
    page.evaluate("route => { history.replaceState(null, '', route); dispatchEvent(new Event('hashchange')); }", route)


def field(page, name):
    return page.locator(f'[name="{name}"]')


def output(page, key):
    return page.locator(f'[data-output="{key}"]')


def unfold(page, selector):
    fold = page.locator(selector)
    if fold.get_attribute("open") is None:
        fold.locator("> summary").click()


def open_parts_list(page):
    """A conveyor's, which has the buttons for its files."""
    unfold(page, "#parts")


def reveal(page, name, press=Locator.click):
    """Bring a field into view as a user would: by the Engineering switch, then by its fold."""
    control, switch = field(page, name), page.get_by_role("switch", name="Engineering", checked=False)
    expect(control.or_(switch).first).to_be_attached()
    if not control.count():
        press(switch)
        expect(control.first).to_be_attached()
    if not control.first.is_visible():
        press(page.locator("details", has=control).locator("summary"))
    return control


def enter(page, name, text):
    control = reveal(page, name)
    if control.first.get_attribute("type") == "radio":
        return page.locator(f'[name="{name}"][value="{text}"]').check()
    if control.evaluate("element => element.tagName") == "SELECT":
        control.select_option(text)
    else:
        control.fill(text)


def assert_agrees(shown, result):
    """The page's unrounded outputs are those that CPython gets."""
    expected = values(result)
    assert shown.keys() == expected.keys()
    for key, value in expected.items():
        assert shown[key] == value if isinstance(value, str) else abs(float(shown[key]) - value) <= 1e-9 * abs(value), (
            key
        )
