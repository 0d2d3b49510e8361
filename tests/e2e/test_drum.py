"""The drum's page, whose answer is worked out between keystrokes."""

from playwright.sync_api import expect

from tests.e2e.driving import READ_OUTPUTS, assert_agrees, field, go, output
from tests.support import example

# It reads the page in the same task as the keystroke, so no slice of the solve has run yet.
TYPE = """(text) => {
  const input = document.querySelector('[name="wall"]');
  input.value = text;
  input.dispatchEvent(new Event("input", { bubbles: true }));
  return [document.querySelector(".answer p").textContent, document.querySelectorAll("[data-output]").length];
}"""


def test_typing_never_waits_for_the_solve_and_never_shows_a_stale_answer(page):
    go(page, "#/drum")
    expect(output(page, "disc_hub_range")).to_be_visible()
    field(page, "wall").focus()
    assert page.evaluate(TYPE, "0.4") == ["Calculating…", 0]
    assert "The maximum is" in page.evaluate(TYPE, "4")[0]
    field(page, "wall").fill("")
    page.keyboard.type("0.4375", delay=40)
    expect(output(page, "disc_hub_range")).to_be_visible()
    expect(field(page, "wall")).to_be_focused()
    expect(field(page, "wall")).to_have_value("0.4375")
    assert_agrees(page.evaluate(f"() => {{ {READ_OUTPUTS} }}"), example("drum", wall="0.4375"))
