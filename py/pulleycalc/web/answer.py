"""The answer on a live page: a bar of two lines that stays in view, and the rest of it, which heads the result."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from pulleycalc.quantities.notation import sentences
from pulleycalc.quantities.units import Quantity
from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, attribute, flag, join, markup, prose
from pulleycalc.render.widgets import actions, button
from pulleycalc.worksheet.result import Result, measure

TWO_LINES = 78  # characters, on a phone
_THREE_LINES = 115  # which is as much as the bar shows
_FIGURE = re.compile(r"−?(?:[0-9]+ (?=[0-9]+/))?[0-9][0-9,./\u202f]* [^ ,.:;]+")  # with its unit


class LiveAnswer(NamedTuple):
    state: str
    text: str
    offer: Html = NOTHING  # a button that acts on it
    result: Result | None = None


def lead_and_rest(text: str) -> tuple[str, str]:
    """The whole sentences that fit the bar, and the others. A first one that the bar must cut is in both."""
    lead, *rest = sentences(text)
    if len(lead) > _THREE_LINES:
        return lead, text
    while rest and len(lead) + len(rest[0]) < TWO_LINES:
        lead += " " + rest.pop(0)
    return lead, " ".join(rest)


def figures_in(lead: str, result: Result) -> dict[str, re.Match[str]]:
    """The main outputs that the bar already gives, by key, and where. The result does not show those again."""
    shown = {key: result.shown(key) for key, output in result.declared.items() if output.is_main}
    found = {}
    for key, text in shown.items():
        is_plain = isinstance(result.outputs.get(key), Quantity) and " " in text and [*shown.values()].count(text) == 1
        if is_plain and text in lead:
            for place in _FIGURE.finditer(lead):
                if place[0] == text:
                    found[key] = place
                    break
    return found


def _with_outputs_marked(lead: str, result: Result | None) -> Html:
    parts, done = [], 0
    found = figures_in(lead, result) if result else {}
    for key, place in sorted(found.items(), key=lambda each: each[1].start()):
        assert result
        value = str(measure(result.outputs[key], result.units)["value"])
        figure = markup('<b data-output="{}" data-value="{}">{}</b>', key, value, place[0])
        parts += [prose(lead[done : place.start()]), figure]
        done = place.end()
    return join([*parts, prose(lead[done:])])


def answer_bar(answer: LiveAnswer, whose: str) -> Html:
    """`whose` says if the figures are the example's. A tap on the bar goes to the result."""
    state, result = answer.state, answer.result
    return markup(
        '<div id="answer" class="answer pinned {}"{}>'
        '<div role="status"{}><span class="verdict">{}</span><p>{}</p></div>'
        '<button type="button" data-scroll-to="result" aria-label="Go to the result"></button></div>',
        html.STYLES.get(state, state),
        flag("data-example", bool(whose)),
        attribute("aria-busy", "true" if state == "checking" else ""),
        html.verdict_words(state, whose, result.unchecked if result else ""),
        _with_outputs_marked(lead_and_rest(answer.text)[0], result),
    )


def rest_of_answer(answer: LiveAnswer, left_over: Sequence[str]) -> Html:
    """`left_over` names the example's values that are among the user's own."""
    rest = lead_and_rest(answer.text)[1]
    said = markup('<div class="line"><p>{}</p>{}</div>', prose(rest), answer.offer) if rest or answer.offer else NOTHING
    return markup('<div id="rest-of-answer" aria-live="polite">{}{}</div>', said, _left_over(left_over))


def _left_over(named: Sequence[str]) -> Html:
    if not named:
        return NOTHING
    return markup(
        '<div class="line left-over"><p>{} still the example’s: {}.</p>{}</div>',
        "These are" if named[1:] else "This is",
        prose("; ".join(named)),
        actions(
            button("Keep", "keep_example", label="Keep the example’s values"),
            button("Clear", "drop_example", label="Clear the example’s values"),
        ),
    )
