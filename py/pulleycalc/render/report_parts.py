"""The pieces of one result in a report. Nothing in them folds or can be tapped."""

from collections.abc import Iterable, Sequence

from pulleycalc import calculators
from pulleycalc.quantities.notation import percent, sentences
from pulleycalc.quantities.units import System
from pulleycalc.worksheet.checks import Check
from pulleycalc.worksheet.guesses import Assumption
from pulleycalc.worksheet.picture import Sketch
from pulleycalc.worksheet.result import Part, Result

from .markup import NOTHING, Html, join, markup, prose
from .svg import figure_html
from .widgets import bullets, html_table

VERDICTS = {"pass": "✓ Passes", "provisional": "? Provisional", "fail": "✕ Fails", "answer": "Answer"}
_FITS_A_CELL = 30  # characters


def finding(verdict: str, text: str, unchecked: str = "") -> Html:
    """The verdict and its sentences, under a warning of whatever was not checked."""
    warning = markup('<strong class="not-checked">⚠ {}</strong>', unchecked) if unchecked else NOTHING
    first, *rest = sentences(text)
    return markup(
        '<div class="finding is-{}">{}<b>{}</b><p><strong>{}</strong>{}</p></div>',
        verdict,
        warning,
        VERDICTS[verdict],
        prose(first),
        prose("".join(f" {each}" for each in rest)),
    )


def questions(listed: Sequence[Assumption]) -> Html:
    """The example's values are listed with the other values, so one line stands for them all."""
    texts = [each.text for each in listed if not each.from_example]
    if len(texts) < len(listed):
        texts.append("Some values are from the example, not from your equipment. They are listed under Values used.")
    return markup("<h3>To confirm</h3>{}", bullets(texts, "cautions")) if texts else NOTHING


def picture(result: Result) -> Html:
    """The calculator's own, without the letters that tie it to its form."""
    declared = calculators.find(result.calculator).picture
    if declared is None:
        return NOTHING
    sketch = Sketch({}, {field.key: value for field, value in result.inputs}, result, result.units)
    declared.draw(sketch)
    sketch.caption = declared.shows + ("." if sketch.is_to_scale else ", not to scale.")
    return figure_html(sketch)


def drawings(result: Result) -> Html:
    drawn = join(figure_html(draw()) for draw in result.drawings)
    return markup('<div class="drawn">{}</div>', drawn) if drawn else NOTHING


def cells(entries: Iterable[tuple[str, str]]) -> Html:
    items = join(
        markup('<div class="{}"><dt>{}</dt><dd>{}</dd></div>', "long" if len(text) > _FITS_A_CELL else "", label, text)
        for label, text in entries
        if text
    )
    return markup('<dl class="cells">{}</dl>', items) if items else NOTHING


def outputs(result: Result) -> Html:
    """The line to order is left to the parts list."""
    keys = (key for key in result.output_values() if not (key == "order" and result.own_parts))
    listed = cells((result.declared[key].label, result.shown(key)) for key in keys)
    return markup("<h3>Results</h3>{}", listed) if listed else NOTHING


def _part(part: Part) -> Html:
    number = NOTHING if part.part_number in part.description else markup(" <strong>{}</strong>", part.part_number)
    place = markup(" <small>For {}</small>", part.used_at) if part.used_at else NOTHING
    return markup("<li><b>({})</b> <span>{}{}{}</span></li>", part.quantity, prose(part.description), number, place)


def to_order(parts: Sequence[Part]) -> Html:
    return markup('<h3>To order</h3><ul class="ordered">{}</ul>', join(map(_part, parts))) if parts else NOTHING


def _check(check: Check, system: System) -> list[Html]:
    demand, limit = check.figures(system)
    used = percent(check.utilisation)
    return [
        prose(check.label),
        prose(limit if check.is_minimum else demand),
        prose(f"min. {demand}" if check.is_minimum else limit),
        prose(f"✓ {used}") if check.ok else markup('<strong class="fails">✕ {}, fails</strong>', used),
    ]


def checks(listed: Sequence[Check], system: System, title: str = "Checks") -> Html:
    if not listed:
        return NOTHING
    return html_table(title, ("Check", "Value", "Limit", "Percent used"), (_check(each, system) for each in listed))
