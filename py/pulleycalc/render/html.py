"""The parts of a result as HTML."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache

from pulleycalc.quantities.notation import listing, percent, remember_words, show, show_cell
from pulleycalc.quantities.units import System
from pulleycalc.worksheet.checks import Check, Verdict
from pulleycalc.worksheet.fields import Field, Value
from pulleycalc.worksheet.guesses import Assumption, Chosen, Estimate, Origin, Remedy
from pulleycalc.worksheet.result import Handoff, Part, Result, Step
from pulleycalc.worksheet.sources import BIBLIOGRAPHY
from pulleycalc.worksheet.values import input_text

from .markup import NOTHING, Html, attribute, flag, join, markup, prose
from .mathml import equation
from .route import handoff_route
from .svg import bar, figure_html
from .widgets import actions, bullets, button, fold, link, pairs, table

_VERDICTS = {
    "pass": "✓ Passes",
    "provisional": "? Provisional",
    "fail": "✕ Fails",
    "none": "✕ No fit",
    "answer": "Answer",
    "ask": "! Check the input",
    "checking": "Checking…",
}
_STYLES = {"answer": "plain"}
_FITS_A_CELL = 24  # characters


def answer(
    state: str, sentence: str, offer: Html = NOTHING, is_example: bool = False, left_over: Sequence[str] = ()
) -> Html:
    """The box that holds the answer. `left_over` names the example's values that are among the user's own."""
    whose = "Example · " if is_example else "Part example · " if left_over else ""
    return markup(
        '<div class="answer {}" role="status"{}{}><span class="verdict">{}</span><p>{}</p>{}{}</div>',
        _STYLES.get(state, state),
        flag("data-example", bool(whose)),
        attribute("aria-busy", "true" if state == "checking" else ""),
        whose + _VERDICTS[state],
        prose(sentence),
        offer,
        _left_over(left_over),
    )


def _left_over(named: Sequence[str]) -> Html:
    if not named:
        return NOTHING
    return markup(
        '<div class="left-over"><span>{} still the example’s: {}.</span>{}{}</div>',
        "These are" if named[1:] else "This is",
        prose("; ".join(named)),
        button("Keep", "keep_example", label="Keep the example’s values"),
        button("Clear", "drop_example", label="Clear the example’s values"),
    )


def state(verdict: Verdict) -> Html:
    """A verdict in a word or two, for a line of a list."""
    return markup('<span class="state {}">{}</span>', _STYLES.get(verdict, verdict), _VERDICTS[verdict].lower())


def _assumption(assumed: Assumption, live: bool) -> Html:
    content = markup('<span class="assumed">{}</span>', prose(assumed.text))
    if live and assumed.key != "pulleys":
        content = markup('<button type="button" data-do="go_to" data-argument="{}">{}</button>', assumed.key, content)
        if assumed.taken is not None:
            content += button("Accept", "take", assumed.key, label=f"Accept: {assumed.text}")
    return markup("<li>{}</li>", content)


def assumptions(listed: Sequence[Assumption], live: bool = False) -> Html:
    """The questions, to go right under the answer. On a `live` page each leads to its field, or can be accepted."""
    # A live page keeps the list even when it is empty: one that came and went would cost the form its focus.
    if not listed and not live:
        return NOTHING
    # A live answer names the example's values itself.
    items = join(_assumption(each, live) for each in listed if not (live and each.from_example))
    return markup('<ul class="assumptions" aria-label="Questions">{}</ul>', items)


def _estimate(estimate: Estimate, live: bool) -> Html:
    text = prose(estimate.text)
    if live:
        text = markup('<button type="button" data-do="go_to" data-argument="{}">{}</button>', estimate.key, text)
    return markup("<li>{}</li>", text)


def _said_once(listed: Sequence[Estimate]) -> list[Estimate]:
    """Pulleys that have the same estimate share a line, under all their names."""
    alike: dict[str, list[Estimate]] = {}
    for each in listed:
        alike.setdefault(each.text.rpartition(": ")[2], []).append(each)
    lines = []
    for said, (first, *others) in alike.items():
        names = listing([each.text.rpartition(": ")[0] for each in (first, *others)])
        lines.append(first._replace(text=f"{names}: {said}") if others else first)
    return lines


def estimates(listed: Sequence[Estimate], live: bool = False) -> Html:
    """The estimates that change no decision. On a `live` page they are folded, and each leads to its field."""
    if not listed:
        return NOTHING
    listed = _said_once(listed)
    items = markup('<ul class="estimates notes">{}</ul>', join(_estimate(each, live) for each in listed))
    title = f"What we estimated ({len(listed)})"
    return fold("estimates", title, items, style="unfolds") if live else markup("<h3>{}</h3>{}", title, items)


def guesses(result: Result) -> Html:
    """What was chosen and estimated, for a sheet that cannot be tapped."""
    chosen = {each.key: (each.label, each.text) for each in result.choices}.values()
    figures = pairs(each for each in chosen if len(each[1]) <= _FITS_A_CELL)
    sentences = bullets((f"{label}: {text}." for label, text in chosen if len(text) > _FITS_A_CELL), "notes")
    heading = markup("<h3>What we chose</h3>{}{}", figures, sentences) if chosen else NOTHING
    return heading + estimates(result.estimates)


@lru_cache(maxsize=64)  # most keystrokes change few parts
def _part(part: Part) -> Html:
    number = NOTHING if part.part_number in part.description else markup(" <strong>{}</strong>", part.part_number)
    return markup(
        '<li data-kind="{}"><span>{} ×</span><span>{}{}{}</span></li>',
        part.kind,
        part.quantity,
        prose(part.description),
        number,
        markup(" <small>For {}</small>", part.used_at) if part.used_at else NOTHING,
    )


def parts_list(parts: Sequence[Part]) -> Html:
    """What to buy, a line to each part. It has no heading of its own."""
    return markup('<ul class="parts-list" aria-label="Parts">{}</ul>', join(map(_part, parts))) if parts else NOTHING


def to_order(result: Result, buttons: Html = NOTHING) -> Html:
    """A result's parts list under its heading, if it has one."""
    if not result.parts:
        return NOTHING
    title = "To order" if result.ok else "To order instead"
    return markup('<div class="to-order"><p>{}</p>{}{}</div>', title, parts_list(result.parts), buttons)


def choices(listed: Sequence[Chosen]) -> Html:
    """What was chosen for the user. A tap goes to the field that overrides it."""
    once = {each.key: each for each in listed}
    items = join(
        markup(
            '<button type="button" data-do="go_to" data-argument="{}"><small>{}</small><span>{}</span></button>',
            key,
            label,
            text,
        )
        for key, label, text in once.values()
    )
    if not listed:
        return NOTHING
    return markup(
        '<div class="picked"><p>Chosen for you. Tap to change.</p><div class="readouts">{}</div></div>', items
    )


def ask(complaint: str, offer: Html = NOTHING, left_over: Sequence[str] = ()) -> Html:
    """In the answer's place, while the input is bad."""
    return answer("ask", complaint, offer, left_over=left_over) + assumptions([], live=True)


def advice_button(advice: Remedy | None) -> Html:
    return button("Apply", "apply", label="Apply the advice") if advice else NOTHING


def headline(result: Result, live: bool = False, left_over: Sequence[str] = ()) -> Html:
    """The verdict and its sentence. There is no verdict while the trials are still to be made."""
    state = "checking" if result.is_pending else "none" if result.unmet else result.verdict
    apply = advice_button(result.advice) if live else NOTHING
    return answer(state, result.summary, apply, result.is_example, left_over)


def answer_of(result: Result, live: bool = False, left_over: Sequence[str] = ()) -> Html:
    """The answer, and its questions under it."""
    if result.is_pending:  # the browser keeps the last questions, grayed, so that the page does not jump
        return headline(result, live, left_over) + markup('<ul class="assumptions" data-keep></ul>')
    return headline(result, live, left_over) + assumptions(result.assumptions, live)


@lru_cache(maxsize=128, typed=True)
def _readout(marker: str, key: str, label: str, value: str, shown: str) -> Html:
    style = "wide" if len(shown) > _FITS_A_CELL else ""
    return markup(
        '<div class="{}"><dt>{}</dt><dd{} data-value="{}">{}</dd></div>',
        style,
        label,
        attribute(marker, key),
        value,
        shown,
    )


def readouts(result: Result, is_part: bool = False) -> Html:
    """The outputs. Those of a part of a larger design are marked apart from the page's own."""
    marker = "data-part" if is_part else "data-output"
    items = join(
        _readout(marker, key, result.declared[key].label, str(measure["value"]), result.shown(key))
        for key, measure in result.output_values().items()
    )
    return markup('<dl class="readouts">{}</dl>', items) if items else NOTHING


@remember_words
def _check(check: Check, system: System) -> Html:
    style, mark = ("pass", "✓") if check.ok else ("fail", "✕ fails at")
    return markup(
        '<li class="{}"><span>{}</span><strong>{} {}</strong>{}<small>{} against {}</small></li>',
        style,
        check.label,
        mark,
        percent(check.utilisation),
        bar(check.utilisation),
        show(check.demand, check.dimension, system),
        show(check.limit, check.dimension, system),
    )


def checks(listed: Sequence[Check], system: System) -> Html:
    items = join(_check(check, system) for check in listed)
    return markup('<ul class="checks" aria-label="Checks">{}</ul>', items) if items else NOTHING


def tables(result: Result) -> Html:
    parts = []
    for each in result.tables:
        rows = ([show_cell(cell, result.units) for cell in row] for row in each.rows)
        parts.append(table(each.title, each.columns, rows, each.chosen))
    return join(parts)


def drawings(result: Result) -> Html:
    return join(figure_html(draw()) for draw in result.drawings)


def _step(step: Step, system: System) -> Html:
    return markup(
        '<li><p>{} <cite>{}</cite></p><div class="equation">{}</div></li>',
        step.label,
        str(step.source),
        equation(step, system),
    )


def steps(listed: Sequence[Step], system: System) -> Html:
    items = join(_step(step, system) for step in listed)
    return markup(
        '<div class="scroll" tabindex="0" role="group" aria-label="Steps"><ol class="steps">{}</ol></div>', items
    )


def sources(listed: Iterable[Step]) -> Html:
    cited = {step.source.document for step in listed}
    return bullets((title for document, title in BIBLIOGRAPHY.items() if document in cited), "sources")


def inputs(listed: Iterable[tuple[Field, Value]], system: System, origins: Mapping[str, Origin | None] = {}) -> Html:
    """For print, where italics would not say that a value is only the example's."""
    return pairs(
        (
            field.label,
            input_text(field, value, system) + (" (example)" if origins.get(field.key) is Origin.EXAMPLE else ""),
        )
        for field, value in listed
        if field.kind != "way"
    )


def handoffs(result: Result, offered: Sequence[str], carried: Callable[[Handoff], Mapping[str, str]]) -> Html:
    """A link for each hand-off. `carried` gives the user's own inputs to fill in where the hand-off itself has none."""
    links = [
        link(f"{each.label} →", handoff_route(result, each, carried(each)), "button")
        for each in result.handoffs
        if each.calculator in offered
    ]
    return actions(*links) if links else NOTHING


def caveats(listed: Sequence[str]) -> Html:
    """A long list is folded on screen, where nobody would read it."""
    if len(listed) <= 5:
        return bullets(listed, "notes")
    title = f"† {len(listed)} figures are second-hand, fitted or our own"
    return fold("caveats", title, bullets(listed, "notes"), style="unfolds")


Deferring = Callable[[str, Callable[[], Html]], Html]  # from a section's id and its writer, what to show for it


def body(
    result: Result, is_part: bool = False, slow: Deferring = lambda _, write: write(), downloads: Html = NOTHING
) -> Html:
    """Everything between the answer and the working. The sections that take longest go through `slow`."""
    return join(
        [
            slow("cautions", lambda: bullets(result.cautions, "cautions")),
            slow("to-order", lambda: to_order(result, downloads)),
            slow("drawings", lambda: drawings(result)),
            checks(result.checks, result.units),
            readouts(result, is_part),
            slow("tables", lambda: tables(result)),
            slow("notes", lambda: bullets(result.notes, "notes")),
            slow("second-hand", lambda: caveats(result.caveats)),
        ]
    )
