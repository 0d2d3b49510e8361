"""The answer on a live page: a bar of two lines that stays in view, and the rest of it, which heads the result."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from pulleycalc.quantities.notation import in_sentence, sentences
from pulleycalc.quantities.units import Quantity
from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, attribute, flag, join, markup, prose
from pulleycalc.render.widgets import actions, button
from pulleycalc.worksheet.result import Result, measure

TWO_LINES = 72  # characters, on a phone
_THREE_LINES = 96  # which is as much as the bar shows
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


def _verdict(answer: LiveAnswer, whose: str) -> str:
    """A failure names its check, since the bar may have room only for what was asked."""
    result = answer.result
    words = html.verdict_words(answer.state, whose, result.unchecked if result else "")
    if (
        result
        and answer.state == "fail"
        and not result.answer.subject
        and result.blamed
        and not (whose or result.unchecked)
    ):
        return f"{words}: {in_sentence(result.blamed[0].label)}"
    return words


def answer_bar(answer: LiveAnswer, whose: str) -> Html:
    """`whose` says if the figures are the example's. A screen reader is given the whole answer here."""
    state = answer.state
    lead = lead_and_rest(answer.text)[0]
    unseen = answer.text.removeprefix(lead)
    return markup(
        '<div id="answer" class="answer {}" role="status"{}{}><span class="verdict">{}</span><p>{}{}</p>'
        '<button type="button" data-scroll-to="result" aria-label="Go to the result"></button></div>',
        html.STYLES.get(state, state),
        flag("data-example", bool(whose)),
        attribute("aria-busy", "true" if state == "checking" else ""),
        _verdict(answer, whose),
        _with_outputs_marked(lead, answer.result),
        markup('<span class="spoken">{}</span>', unseen) if unseen else NOTHING,
    )


def _with_advice_apart(wrong: str, advice: str, offer: Html) -> Html:
    """What is wrong, then what to do in bold beside its button, then what follows from that."""
    what_to_do, *follows = sentences(advice)
    return markup(
        '{}<div class="line"><p aria-hidden="true"><b>{}</b></p>{}</div>{}',
        markup('<p aria-hidden="true">{}</p>', prose(wrong)) if wrong else NOTHING,
        prose(what_to_do),
        offer,
        markup('<p aria-hidden="true">{}</p>', prose(" ".join(follows))) if follows else NOTHING,
    )


def rest_of_answer(answer: LiveAnswer, left_over: Sequence[str]) -> Html:
    """`left_over` names the example's values that are among the user's own."""
    rest, said = lead_and_rest(answer.text)[1], NOTHING
    advice = answer.result.advice if answer.result else None
    if advice and rest.endswith(advice.text):
        said = _with_advice_apart(rest.removesuffix(advice.text).strip(), advice.text, answer.offer)
    elif rest or answer.offer:
        said = markup('<div class="line"><p aria-hidden="true">{}</p>{}</div>', prose(rest), answer.offer)
    return markup('<div id="rest-of-answer">{}{}</div>', said, _left_over(left_over))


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
