"""The parts of a result as HTML."""

from collections.abc import Iterable, Mapping, Sequence

from pulleycalc.quantities.notation import percent, show, show_cell
from pulleycalc.quantities.units import System
from pulleycalc.worksheet.fields import Assumption, Field, Value
from pulleycalc.worksheet.result import Advice, Cell, Check, Result, Step, Verdict
from pulleycalc.worksheet.sources import BIBLIOGRAPHY

from .markup import actions, bullets, button, esc, link, pairs, prose, table
from .mathml import equation
from .route import route_to
from .svg import bar, figure_html
from .text import input_text

_VERDICTS = {
    "pass": "✓ Passes",
    "provisional": "? Provisional",
    "fail": "✕ Fails",
    "none": "✕ No fit",
    "answer": "Answer",
    "ask": "! Check the input",
}
_STYLES = {"answer": "plain"}


def answer(state: str, sentence: str, html: str = "") -> str:
    return (
        f'<div class="answer {_STYLES.get(state, state)}" role="status"><span class="verdict">{_VERDICTS[state]}</span>'
        f"<p>{prose(sentence)}</p>{html}</div>"
    )


def state(verdict: Verdict) -> str:
    """A verdict in a word or two, for a line of a list."""
    return f'<span class="state {_STYLES.get(verdict, verdict)}">{_VERDICTS[verdict].lower()}</span>'


def assumptions(listed: Sequence[Assumption], live: bool = False) -> str:
    """What was taken, to go right under the answer. On a `live` page each leads to its field, or can be accepted."""
    items = ""
    for each in listed:
        text = f'<span class="assumed">{prose(each.text)}</span>'
        if live and each.key != "pulleys":
            text = f'<button type="button" data-do="go_to" data-argument="{esc(each.key)}">{text}</button>'
            if each.taken is not None:
                text += button("Accept", "take", each.key, label=f"Accept: {each.text}")
        items += f"<li>{text}</li>"
    # A live page keeps the list even when it is empty: one that came and went would cost the form its focus.
    return f'<ul class="assumptions" aria-label="Assumptions">{items}</ul>' if items or live else ""


def ask(complaint: str, html: str = "") -> str:
    """In the answer's place, while the input is bad."""
    return answer("ask", complaint, html) + assumptions([], live=True)


def advice_button(advice: Advice | None) -> str:
    return button("Apply", "apply", label="Apply the advice") if advice else ""


def answer_of(result: Result, live: bool = False) -> str:
    state = "none" if result.unmet else result.verdict
    apply = advice_button(result.advice) if live else ""
    return answer(state, result.summary, apply) + assumptions(result.assumptions, live)


def readouts(result: Result) -> str:
    items = ""
    for key, measure in result.output_values().items():
        shown = result.shown(key)
        items += (
            f'<div class="{"wide" * (len(shown) > 24)}"><dt>{esc(result.declared[key].label)}</dt>'
            f'<dd data-output="{key}" data-value="{esc(str(measure["value"]))}">{esc(shown)}</dd></div>'
        )
    return f'<dl class="readouts">{items}</dl>' if items else ""


def checks(listed: Sequence[Check], system: System) -> str:
    items = "".join(
        f'<li class="{"pass" if check.ok else "fail"}"><span>{esc(check.label)}</span>'
        f"<strong>{'✓' if check.ok else '✕ fails at'} {percent(check.utilisation)}</strong>{bar(check.utilisation)}"
        f"<small>{show(check.demand, check.dimension, system)} against {show(check.limit, check.dimension, system)}"
        "</small></li>"
        for check in listed
    )
    return f'<ul class="checks" aria-label="Checks">{items}</ul>' if items else ""


def tables(result: Result) -> str:
    return "".join(
        table(each.title, each.columns, ([show_cell(c, result.units) for c in row] for row in each.rows), each.chosen)
        for each in result.tables
    )


def drawings(result: Result) -> str:
    return "".join(figure_html(draw()) for draw in result.drawings)


def steps(listed: Sequence[Step], system: System) -> str:
    items = "".join(
        f'<li><p>{esc(step.label)} <cite>{esc(str(step.source))}</cite></p><div class="equation">'
        f"{equation(step, system)}</div></li>"
        for step in listed
    )
    return f'<div class="scroll" tabindex="0" role="group" aria-label="Steps"><ol class="steps">{items}</ol></div>'


def sources(listed: Iterable[Step]) -> str:
    cited = {step.source.document for step in listed}
    return bullets((title for document, title in BIBLIOGRAPHY.items() if document in cited), "sources")


def inputs(listed: Iterable[tuple[Field, Value]], system: System) -> str:
    return pairs((field.label, input_text(field, value, system)) for field, value in listed if field.kind != "way")


def handoffs(result: Result, offered: Sequence[str], remembered: Mapping[str, Mapping[str, Cell]] | None = None) -> str:
    """`remembered` gives, by calculator, inputs to fill in where the hand-off itself has none."""
    links = []
    for each in result.handoffs:
        if each.calculator in offered:
            values = {**(remembered or {}).get(each.calculator, {}), **each.values}
            links.append(link(f"{each.label} →", route_to(each.calculator, values, result.units), "button"))
    return actions(*links) if links else ""


def body(result: Result) -> str:
    """Everything between the answer and the working."""
    return (
        bullets(result.cautions, "cautions")
        + drawings(result)
        + checks(result.checks, result.units)
        + readouts(result)
        + tables(result)
        + bullets(result.notes + result.caveats, "notes")
    )
