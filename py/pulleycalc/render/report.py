"""The report that an engineer signs, as HTML for printing."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.conveyor.design import Member
from pulleycalc.conveyor.result import ConveyorResult, members_of
from pulleycalc.jobs.project import Outcome, Project, run
from pulleycalc.pulley.report import Pulley
from pulleycalc.quantities.notation import by, percent
from pulleycalc.shop.parts import order_line
from pulleycalc.shop.sketch import draw_pulley
from pulleycalc.version import __version__
from pulleycalc.worksheet.result import Result

from . import html
from .markup import NOTHING, Html, join, markup, prose
from .options import differences
from .svg import figure_html
from .terms import terms
from .widgets import bullets, pairs, table

_SCHEDULE = {
    "resultant": "Load",
    "size": "Diameter × face",
    "duty": "Duty",
    "shaft": "Shaft",
    "hub": "Hub",
    "bearing": "Bearing",
    "bearing_centers": "Centers",
    "verdict": "Verdict",
}
_OF_A_PULLEY = ("case", "wrap", "t1", "t2", "peak_resultant", "weight", "rpm", "torque", "spare_tension")


def _notes(text: str) -> Html:
    return pairs([("Notes", text)], "remarks") if text else NOTHING


def _title_block(job: Project, date: str) -> Html:
    details = [("Customer", job.details.get("company", "")), ("Engineer", job.details.get("engineer", ""))]
    details += [("Date", date), ("Made with", f"pulleycalc {__version__}"), ("Catalog", catalog.version())]
    details += [("Checked by", ""), ("Signature and date", "")]
    return markup(
        '<div class="title-block stack"><h1>Pulley design report: {}</h1>{}{}</div>',
        job.name,
        pairs(details),
        _notes(job.details.get("notes", "")),
    )


def schedule_table(design: ConveyorResult) -> Html:
    rows = []
    for each in design.members:
        shell = each.pulley.spec.shell if each.pulley.spec else None
        text = {entry.key: entry.text(design.units) for entry in design.entries_of(each)}
        text["size"] = by(shell.diameter, shell.face, design.units) if shell else ""
        rows.append([each.label, *(text[key] or "–" for key in _SCHEDULE)])
    return markup('<div class="figures">{}</div>', table("Pulley schedule", ["Pulley", *_SCHEDULE.values()], rows))


def _severity(pulley: Pulley) -> float:
    return max(result.severity for result in pulley.results.values())


def _alike(members: Iterable[Member]) -> list[list[Member]]:
    """Identical pulleys that pass are written out once, for the hardest worked of them, which comes first."""
    groups: dict[str, list[Member]] = {}
    for member in members:
        spec = member.pulley.spec
        groups.setdefault(order_line(spec) if spec and member.pulley.ok else member.label, []).append(member)
    return [sorted(group, key=lambda member: -round(_severity(member.pulley), 9)) for group in groups.values()]


def _pulley(design: ConveyorResult, group: Sequence[Member]) -> Html:
    member, each = group[0], group[0].pulley
    spec = each.spec
    figures = [
        (entry.label, entry.text(design.units)) for entry in design.entries_of(member) if entry.key in _OF_A_PULLEY
    ]
    used = [(check.label, f"{'✓' if check.ok else '✕'} {percent(check.utilisation)}") for check in each.checks]
    return markup(
        '<section class="reported"><h3>{labels} {state}</h3>{order}{fault}'
        '<div class="two">{figure}<div>{whose}{figures}</div></div>{used}</section>',
        labels=", ".join(other.label for other in sorted(group, key=lambda other: other.number)),
        state=html.state(design.verdict_for(member)),
        # What passes is on the parts list. What fails is not, and so is described here.
        order=markup("<p>{}</p>", prose(order_line(spec))) if spec and not design.ok else NOTHING,
        fault=markup('<p class="state fail">{}</p>', each.fault) if each.fault else NOTHING,
        figure=figure_html(draw_pulley(spec, design.units)) if spec else NOTHING,
        whose=markup('<p class="soft">For the hardest worked, {}:</p>', member.label) if group[1:] else NOTHING,
        figures=pairs((label, text) for label, text in figures if text),
        used=pairs(used, "pairs used"),
    )


def _parts(result: Result) -> list[Result]:
    return [part for member in members_of(result) for part in member.pulley.results.values()]


def _conveyor(design: ConveyorResult) -> Html:
    return markup(
        '{answer}{schedule}{cautions}{parts}{guesses}<section class="stack"><h3>Inputs</h3>{inputs}'
        "<h3>The belt</h3>{figures}{checks}"
        '<div class="two">{drawings}</div>{tables}</section>{pulleys}<h3>Notes and sources</h3>'
        '<div class="small">{notes}{sources}</div>',
        answer=html.answer_of(design),
        schedule=schedule_table(design),
        cautions=bullets(design.cautions, "cautions"),
        inputs=html.inputs(design.inputs, design.units, design.origins),
        parts=html.to_order(design),
        guesses=html.guesses(design),
        figures=html.readouts(design),
        checks=html.checks(design.checks, design.units),
        drawings=html.drawings(design),
        tables=html.tables(design),
        pulleys=join(_pulley(design, group) for group in _alike(design.members)),
        notes=bullets(design.notes + design.caveats, "notes"),
        sources=html.sources(step for result in (design, *_parts(design)) for step in result.steps),
    )


def _item(outcome: Outcome) -> Html:
    result = outcome.result
    if isinstance(result, ConveyorResult) and result.members:
        body = _conveyor(result)
    elif result:
        inputs = html.inputs(result.inputs, result.units, result.origins)
        body = html.answer_of(result) + inputs + html.guesses(result) + html.body(result) + html.sources(result.steps)
    else:
        body = html.answer("ask", outcome.summary)
    drift = bullets([outcome.drift], "cautions") if outcome.drift else NOTHING
    return drift + _notes(outcome.item.notes) + body


def _working(name: str, result: Result) -> Html:
    """Pulleys that are alike in every way are written out once."""
    parts = [markup("<h3>{}</h3>{}", name, html.steps(result.steps, result.units))]
    seen: dict[int, str] = {}
    for member in members_of(result):
        parts.append(markup("<h3>{}: {}</h3>", name, member.label))
        if id(member.pulley) in seen:
            parts.append(markup('<p class="soft">As for {}.</p>', seen[id(member.pulley)]))
            continue
        seen[id(member.pulley)] = member.label
        for part in member.pulley.results.values():
            steps = html.steps(part.steps, part.units) if part.steps else NOTHING
            parts.append(markup('<h4>{}</h4><p class="soft">{}</p>{}', part.title, part.summary, steps))
    return join(parts)


class Written(NamedTuple):
    """One item's part of a report, so that its result need not be kept."""

    title: str
    body: Html
    working: Html


def written(outcome: Outcome, has_working: bool) -> Written:
    result, design = outcome.result, outcome.item.design
    title = outcome.item.own_name or outcome.item.with_results(result).title
    body = _item(outcome)
    if options := design.options:
        compared = differences(options, result, run(options.other)[0])
        picked = options.title(options.picked)
        body += markup("<h3>The two options</h3><p>All that is above is for {}.</p>{}", picked, compared)
    return Written(title, body, _working(title, result) if has_working and result and result.steps else NOTHING)


def report(job: Project, items: Sequence[Written], date: str) -> Html:
    parts = [_title_block(job, date)]
    for index, item in enumerate(items):
        # The first shares the title block's sheet. Each of the others starts a new one.
        style = "sheet" if index else ""
        parts.append(markup('<section class="stack {}"><h2>{}</h2>{}</section>', style, item.title, item.body))
    parts.append(terms(*parts))
    if steps := join(item.working for item in items):
        parts.append(markup('<section class="sheet stack"><h2>Appendix: the working</h2>{}</section>', steps))
    return markup('<article class="report card" data-running="{}">{}</article>', job.name, join(parts))
