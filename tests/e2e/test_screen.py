"""What is on a phone's screen, and what a finger can do there."""

import pytest
from playwright.sync_api import expect

from pulleycalc.calculators import find, names
from tests.e2e import hosting
from tests.e2e.driving import field, go, output, started

host = hosting.host
PHONE = {"width": 390, "height": 760}
# Half of what each was in the layout before this one.
LONGEST = {"pulley": 2224, "conveyor": 2637}
# Each box in turn takes the focus. Gives those that the answer covers, or that leave it out of view or too tall.
EACH_BOX = """async () => {
  const faults = [];
  for (const fold of document.querySelectorAll("form details")) fold.open = true;
  for (const box of document.querySelectorAll("form input[enterkeyhint]")) {
    box.focus();
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    const own = box.getBoundingClientRect(), bar = answer.getBoundingClientRect();
    const foot = keys.hidden ? innerHeight : keys.getBoundingClientRect().top;
    const isClear = own.bottom <= bar.top + 1 || own.top >= bar.bottom - 1;
    if (!isClear || bar.top < -1 || bar.bottom > foot + 1 || bar.height > 760 / 6) faults.push(box.name);
  }
  return faults;
}"""


@pytest.fixture
def phone(page):
    page.set_viewport_size(PHONE)
    return page


@pytest.mark.parametrize("name", names())
def test_the_first_screen_has_the_picture_a_field_and_the_answer(phone, name):
    go(phone, f"#/{name}?units=us")
    expect(phone.locator(".answer[aria-busy]")).to_have_count(0)
    first = phone.locator("#inputs .entry > *").first
    for part in (first, phone.locator("#answer"), *([phone.locator("#picture")] if find(name).picture else [])):
        expect(part).to_be_in_viewport(ratio=0.99)
    typed = phone.locator("#inputs input[enterkeyhint]:visible").first
    box, bar = (typed if typed.count() else first).bounding_box(), phone.locator("#answer").bounding_box()
    assert box["y"] + box["height"] <= bar["y"] or not find(name).picture
    assert bar["height"] <= PHONE["height"] / 6
    assert phone.locator(".masthead").bounding_box()["height"] < 60
    assert phone.evaluate("document.documentElement.scrollHeight") <= LONGEST.get(name, 4000)


@pytest.mark.parametrize("height", [760, 400], ids=["whole", "above a keyboard"])
@pytest.mark.parametrize("link", ["pulley?role=tail&tension=9000&belt_width=36&belt_speed=300&shaft=2", "conveyor"])
def test_the_answer_stays_in_view_and_off_the_box_that_is_typed_in(phone, link, height):
    phone.set_viewport_size(PHONE | {"height": height})
    go(phone, f"#/{link}")
    if link == "conveyor":
        phone.locator("#pulley-2 h2 button").click()
    assert phone.evaluate(EACH_BOX) == []


def test_a_letter_leads_to_its_field_and_lights_up(phone):
    go(phone, "#/shaft?load=9458&face=38&bearing_centers=48")
    letter = phone.locator('[data-letter="bearing_centers"]')
    assert min(letter.bounding_box()[side] for side in ("width", "height")) >= 44
    letter.click()
    expect(field(phone, "bearing_centers")).to_be_focused()
    expect(phone.locator(".letter.lit")).to_have_attribute("data-letter", "bearing_centers")


def test_a_tap_on_the_answer_goes_to_the_result(phone):
    go(phone, "#/pulley?role=tail&tension=1500&belt_width=36&belt_speed=300")
    expect(phone.locator("#order")).not_to_be_in_viewport()
    phone.locator("#answer").click()
    for part in ("#answer", "#order"):
        expect(phone.locator(part)).to_be_in_viewport(ratio=0.99)


def test_a_fraction_and_a_minus_are_typed_without_leaving_the_number_pad(phone):
    go(phone, "#/shaft?load=1000&face=38&bearing_centers=48")
    box = field(phone, "diameter")
    expect(box).to_have_attribute("inputmode", "decimal")
    box.click()
    for digits, key in (("2", "Space"), ("15", "/16")):
        phone.keyboard.type(digits)
        phone.get_by_role("button", name=key, exact=True).click()
    expect(box).to_have_value("2 15/16")
    expect(box).to_be_focused()
    expect(output(phone, "diameter")).to_have_text("2 15/16 in")
    phone.get_by_role("button", name="ABC").click()
    phone.keyboard.type(" in")
    expect(box).to_have_value("2 15/16 in")
    expect(box).to_have_attribute("inputmode", "text")
    go(phone, "#/belt-pull?units=us")
    field(phone, "lift").fill("")
    phone.get_by_role("button", name="−", exact=True).click()
    phone.keyboard.type("8")
    expect(field(phone, "lift")).to_have_value("-8")


def test_a_question_s_box_keeps_the_focus_once_it_is_answered(phone):
    go(phone, "#/pulley?role=tail&takeup=screw&belt_width=36&belt_speed=350&power=25&shaft=2 15/16&bearing_centers=48")
    box = phone.locator("#questions input[enterkeyhint]").first
    name = box.get_attribute("name")
    box.click()
    phone.keyboard.type("900", delay=600)  # with a pause after each key
    expect(field(phone, name)).to_be_focused()
    expect(field(phone, name.removeprefix("answer."))).to_have_value("900")


def test_the_answer_stands_above_a_keyboard_that_covers_the_window(profile, server):
    """As Safari's does: only the visual viewport shrinks."""
    page = started(profile(viewport=PHONE, service_workers="block"), server.site + "#/pulley")
    field(page, "diameter").focus()
    page.evaluate("""() => {
      Object.defineProperty(visualViewport, "height", { value: 440 });
      visualViewport.dispatchEvent(new Event("resize"));
    }""")
    page.wait_for_function("() => answer.getBoundingClientRect().bottom <= keys.getBoundingClientRect().top + 1")
    assert page.evaluate("keys.getBoundingClientRect().bottom") == pytest.approx(440, abs=1)


def test_in_an_embed_the_answer_follows_the_host_s_scrolling_and_its_keyboard(host):
    page = host("<h1>Our firm</h1><pulley-calc id='a' calculator='pulley'></pulley-calc>")
    page.set_viewport_size(PHONE)
    frame = page.frame_locator("#a iframe")
    expect(frame.locator("html[data-engine=ready]")).to_be_attached(timeout=90_000)
    bar = frame.locator("#answer")
    for name in ("diameter", "power", "diameter"):
        field(frame, name).click()
        expect(bar).to_be_in_viewport(ratio=0.97)
    page.evaluate("""() => {
      Object.defineProperty(visualViewport, "height", { value: 440 });
      visualViewport.dispatchEvent(new Event("resize"));
    }""")
    for _ in range(50):
        box = bar.bounding_box()
        if box["y"] + box["height"] <= 440:
            break
        page.wait_for_timeout(100)
    assert 0 <= box["y"] < box["y"] + box["height"] <= 440


def test_the_extra_keys_leave_a_notice_s_undo_in_reach(phone):
    go(phone, "#/shaft?load=9458&face=38&bearing_centers=48")
    phone.get_by_role("button", name="Clear").click()
    expect(phone.locator("#keys")).to_be_visible()
    phone.locator("#notice").get_by_role("button", name="Undo").click(timeout=3000)
    expect(field(phone, "load")).to_have_value("9458")
