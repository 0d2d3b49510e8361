"""Every form in Chromium, against real Pyodide."""

import io

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from pulleycalc import calculate, names
from pulleycalc.calculators import find
from pulleycalc.render.route import route
from pulleycalc.site.packages import Package, npm_files
from tests.e2e.driving import READ_OUTPUTS, assert_agrees, enter, field, go, output, reveal, started, unfold

AXE = Package(
    "axe-core", "4.14.1", "FHfa+lmNjQZfJz1q8wKqIDwC6DExcHt/pkjNQb09a3NPjCKg2rhu5qb2S4r76ASyFNNtuFooJpZe37OgudVGtQ=="
)
CONVEYOR = "layout=dual&belt_width=36&belt_speed=300&power=50&p7.shaft=2"
OTHER_PAGES = [
    "",
    "conveyor?material=sand&capacity=90&s1.length=90&s1.lift=9&s2.length=50&s2.lift=0",
    f"conveyor/report?{CONVEYOR}",
    f"conveyor/quote?{CONVEYOR}",
    "jobs",
    "catalog",
]
OTHER_PAGES += [
    "catalog?q=XT30",
    "pulley?role=tail&takeup=screw&belt_width=36&belt_speed=350&power=25&shaft=2",
    "pulley/quote?role=drive&takeup=gravity&belt_width=36&belt_speed=350&power=25&quote.p1.price=x",
    "pulley/drawing",
    "catalog/lagging-resistance",
    "batch",
    "shaft?load=x",
    "shaft?load=9e6&face=38&bearing_centers=48",
    "nowhere",
]


@pytest.mark.parametrize("name", names())
def test_a_form_filled_in_by_hand_gets_what_cpython_gets(page, name):
    calculator = find(name)
    go(page, route(name, {"units": "us"}))
    page.get_by_role("button", name="Clear", exact=True).click()
    expect(page.locator("[data-output]")).to_have_count(0)
    # One figure differs from the worked example, so that the ready-made page cannot pass for an answer.
    inputs = dict(calculator.example)
    for key in [key for key, text in inputs.items() if text.isdigit()][:1]:
        inputs[key] = f"{int(inputs[key]) * 1.03:.2f}"
    result = calculate(name, inputs)
    for each, value in result.inputs:
        if each.kind == "way":
            enter(page, each.key, value)
    for key, text in inputs.items():
        enter(page, key, text)
    expect(page.locator(".answer[aria-busy]")).to_have_count(0)
    assert_agrees(page.evaluate(f"() => {{ {READ_OUTPUTS} }}"), result)
    expect(page.locator(".answer p")).to_have_text(result.summary)
    page.get_by_role("button", name="SI", exact=True).click()
    explicit = {each.key: value for each, value in result.inputs if each.key in inputs}
    assert_agrees(page.evaluate(f"() => {{ {READ_OUTPUTS} }}"), calculate(name, explicit, "si"))


def test_typing_keeps_the_focus_lights_the_drawing_and_updates_the_link(page):
    go(page, "#/shaft?load=9458&face=38&bearing_centers=48&units=us")
    field(page, "bearing_centers").clear()
    page.keyboard.type("4 ft 6 in")
    expect(field(page, "bearing_centers")).to_have_value("4 ft 6 in")
    expect(page.locator("text.lit")).to_have_text("54 in")
    page.wait_for_url("**bearing_centers=4%20ft%206%20in*")


def test_the_working_is_current_whenever_it_is_opened_or_printed(page):
    go(page, "#/shaft?load=9458&face=38&bearing_centers=48")
    typed_then_printed = """() => {
      const box = document.querySelector("[name=load]");
      box.value = "1234";
      box.dispatchEvent(new Event("input", { bubbles: true }));
      dispatchEvent(new Event("beforeprint"));
      return working.textContent;
    }"""
    assert "1,234" in page.evaluate(typed_then_printed)
    for load in ("2345", "3456"):  # with the fold open, then closed
        field(page, "load").fill(load)
        page.locator("#working summary").click()
        expect(page.locator("#working")).to_contain_text(f"{int(load):,}")


def test_folded_fields_keep_their_values_as_pulleys_move_and_units_change(page):
    go(page, "#/conveyor?layout=screw&belt_width=36&belt_speed=300&power=20")
    page.locator("#pulley-2 h2 button").click()
    enter(page, "p2.wall", "1/2")
    enter(page, "power", "25")
    page.get_by_role("button", name="Move up").click()
    expect(field(page, "p1.wall")).to_have_value("1/2")
    page.get_by_role("button", name="SI", exact=True).click()
    expect(field(page, "p1.wall")).to_have_value("12.7")
    for number, wall in ((2, ""), (1, "12.7")):
        page.locator(f"#pulley-{number} h2 button").click()
        expect(field(page, f"p{number}.wall")).to_have_value(wall)
    expect(page.locator("[data-keep]")).to_have_count(0)


def test_fields_that_take_a_slash_or_a_minus_offer_those_keys(page):
    go(page, "#/belt-pull?units=us")
    assert [field(page, key).get_attribute("data-keys") for key in ("lift", "length")] == ["minus", ""]
    go(page, "#/shaft?units=us")
    assert field(page, "diameter").get_attribute("data-keys") == "fraction"


def test_a_decimal_comma_browser_asks(profile, server):
    page = started(profile(locale="de-DE", service_workers="block"), server.site + "#/shaft?units=us")
    field(page, "load").fill("9.458")
    expect(page.locator("#note-load")).to_contain_text("Did you mean 9458 or 9,4580?")
    field(page, "load").fill("9458,5")
    expect(output(page, "diameter")).to_have_text("3 15/16 in")


def test_the_printed_sheet_has_inputs_and_working_and_no_controls(page):
    go(page, "#/shaft?load=9458&face=38&bearing_centers=48&units=us")
    text = " ".join(" ".join(each.extract_text() for each in PdfReader(io.BytesIO(page.pdf())).pages).split())
    for wanted in (
        "Use a 3 15/16 in shaft",
        "Bearing centers",
        "Moment of inertia",
        "PCI, Conveyor Pulley Selection",
    ):
        assert wanted in text
    assert "Copy link" not in text and "Show an example" not in text


def faults(page):
    """What axe finds, controls under 44 px, and whatever makes the page scroll sideways."""
    if page.evaluate("typeof axe") == "undefined":
        page.evaluate(npm_files(AXE)["axe.min.js"].decode())
    return page.evaluate("""async () => {
      for (const fold of document.querySelectorAll("details")) fold.open = true;
      const rules = { "target-size": { enabled: true } };
      const { violations } = await axe.run({ preload: false, iframes: false, rules });
      const controls = [...document.querySelectorAll("#app :is(button, input, select, summary, a)")];
      const small = controls.filter((each) => each.offsetHeight && each.offsetHeight < 44).map((e) => e.outerHTML);
      const wide = document.documentElement.scrollWidth > innerWidth ? ["scrolls sideways"] : [];
      return [...violations.map((each) => `${each.id}: ${each.nodes[0].html}`), ...small, ...wide];
    }""")


LOOKS = [(320, "dark"), (1280, "light")]


@pytest.mark.parametrize("path", [*names(), *OTHER_PAGES])
def test_accessibility(page, path):
    for width, scheme in LOOKS:
        page.set_viewport_size({"width": width, "height": 800})
        page.emulate_media(color_scheme=scheme)
        go(page, f"#/{path}")
        assert faults(page) == []
        switch = page.get_by_role("switch", name="Engineering")
        if switch.count():  # the other depth
            switch.click()
            assert faults(page) == []


def test_accessibility_of_a_job_and_an_open_pulley(page):
    go(page, f"#/conveyor?{CONVEYOR}")
    page.get_by_role("button", name="Save to a job").click()
    page.locator("#pulley-2 h2 button").click()
    reveal(page, "p2.plate_theory")
    page.locator("[data-do=working][data-argument=shaft]").click()
    item = page.url.partition("#")[2]
    for route_to_open in (None, item.rpartition("/")[0], "/jobs", "/embed"):
        if route_to_open:
            go(page, f"#{route_to_open}")
        for width, scheme in LOOKS:
            page.set_viewport_size({"width": width, "height": 800})
            page.emulate_media(color_scheme=scheme)
            assert faults(page) == []


def test_the_answer_stays_in_view_on_a_phone(page):
    page.set_viewport_size({"width": 390, "height": 700})
    go(page, "#/shaft?units=us")
    enter(page, "slope_limit", "0.001")
    expect(page.locator(".answer")).to_be_in_viewport(ratio=1)


def test_the_accessibility_check_can_fail(page):
    go(page, "#/jobs")
    page.evaluate("main.append(document.createElement('button'))")
    assert [fault.partition(":")[0] for fault in faults(page)] == ["button-name"]


def test_typing_goes_on_as_an_assumption_comes_and_goes_and_is_answered_in_place(page):
    go(page, "#/shaft?load=9458&face=38&bearing_centers=48&torque=60000&units=us")
    field(page, "load").clear()
    page.keyboard.type("12000")
    expect(field(page, "load")).to_have_value("12000")
    expect(page.locator(".answer")).to_have_class("answer provisional")
    field(page, "answer.steel").select_option("4140")
    expect(field(page, "steel")).to_have_value("4140")


@pytest.mark.parametrize("width, height", [(390, 844), (820, 1180), (1280, 800)])
def test_a_tap_on_a_conveyor_s_answer_shows_its_whole_schedule(page, width, height):
    page.set_viewport_size({"width": width, "height": height})
    go(page, "#/conveyor?material=gravel&capacity=400&length=80&lift=10&units=si")
    expect(page.locator("#answer")).to_be_in_viewport(ratio=1)
    page.get_by_role("button", name="Go to the result").click()
    for part in ("#answer", "#pulley-1", "#pulley-6"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    unfold(page, "#chosen")
    page.locator(".picked button", has_text="Counterweight").click()
    expect(field(page, "counterweight")).to_be_focused()


def test_a_hand_off_that_is_tapped_right_after_a_key_carries_that_key(page):
    go(page, "#/pulley?role=tail&tension=1500&belt_width=36&belt_speed=300")
    page.evaluate(
        """() => {
          const box = document.querySelector("[name=tension]");
          box.value = "1700";
          box.dispatchEvent(new Event("input", { bubbles: true }));
          document.querySelector("#handoffs a").click();
        }"""
    )
    expect(field(page, "t1")).to_have_value("1700")


# Types a key, and reports the answer before it, at once after it, and after the pause.
KEY_AND_PAUSE = """async ([name, text]) => {
  const answer = document.querySelector(".answer"), box = document.querySelector(`[name=${name}]`);
  const look = () => [answer.className, document.querySelector("#inputs").getBoundingClientRect().top + scrollY];
  const before = look();
  box.value = text;
  box.dispatchEvent(new Event("input", { bubbles: true }));
  const between = look();
  await new Promise((done) => setTimeout(done, 600));
  return [before, between, look()];
}"""


def test_between_keys_the_answer_is_neutral_and_the_form_stays_where_it_is(profile, server):
    address = f"{server.site}#/overhung?known=pull&belt_pull=500&pulley_weight=19&bearing_span=12&offset=5"
    page = started(profile(viewport={"width": 390, "height": 844}), address + "&bearing_limit=300&question=offset")
    before, between, after = page.evaluate(KEY_AND_PAUSE, ["belt_pull", "510"])
    assert [before[0], between[0], after[0]] == ["answer fail", "answer checking", "answer fail"]
    assert between[1] == pytest.approx(before[1], abs=1) == after[1]
