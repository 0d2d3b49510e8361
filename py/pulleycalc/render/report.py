"""The report that an engineer signs, and the request for quote, as HTML for printing."""

from collections.abc import Sequence

from pulleycalc import catalog
from pulleycalc.conveyor import schedule
from pulleycalc.conveyor.design import Member
from pulleycalc.conveyor.result import ConveyorResult
from pulleycalc.jobs.project import Outcome, Project
from pulleycalc.jobs.quote import engineering_data, ordering_entries
from pulleycalc.pulley.sketch import draw_pulley
from pulleycalc.quantities.units import System
from pulleycalc.version import __version__
from pulleycalc.worksheet.result import Result

from . import html
from .markup import NOTHING, Html, join, markup
from .svg import figure_html
from .widgets import bullets, pairs, table

_SCHEDULE = {
    "resultant": "Load",
    "diameter": "Diameter",
    "face": "Face",
    "duty": "Duty",
    "lagging": "Lagging",
    "shaft": "Shaft",
    "bearing_centers": "Bearings",
    "hub": "Hub",
    "part_number": "Bushing",
    "verdict": "Verdict",
}
_QUOTE_COLUMNS = 6


def _entries(entries: Sequence[schedule.Entry], system: System, blanks: bool = False) -> Html:
    return pairs((each.label, each.text(system)) for each in entries if blanks or each.text(system))


def _notes(text: str) -> Html:
    return pairs([("Notes", text)], "remarks") if text else NOTHING


def _section(index: int, title: str, content: Html) -> Html:
    """The first shares the title block's sheet. Each of the others starts a new one."""
    return markup('<section class="stack {}"><h2>{}</h2>{}</section>', "sheet" if index else "", title, content)


def _title_block(title: str, job: Project, date: str, people: Sequence[str], signed: bool) -> Html:
    details = [(key.capitalize(), job.details.get(key, "")) for key in people]
    details += [("Date", date), ("Made with", f"pulleycalc {__version__}"), ("Catalog", catalog.version())]
    if signed:
        details += [("Checked by", ""), ("Signature and date", "")]
    notes = _notes(job.details.get("notes", ""))
    return markup('<div class="title-block stack"><h1>{}: {}</h1>{}{}</div>', title, job.name, pairs(details), notes)


def schedule_table(design: ConveyorResult) -> Html:
    rows = []
    for each in design.members:
        text = {entry.key: entry.text(design.units) for entry in schedule.pulley_entries(each)}
        text["verdict"] = design.verdict_for(each)
        rows.append([each.label, *(text[key] or "–" for key in _SCHEDULE)])
    return markup('<div class="figures">{}</div>', table("Pulley schedule", ["Pulley", *_SCHEDULE.values()], rows))


def _working(result: Result) -> Html:
    steps = html.steps(result.steps, result.units) if result.steps else NOTHING
    return markup('<h4>{}</h4><p class="soft">{}</p>{}', result.title, result.summary, steps)


def _pulley(design: ConveyorResult, member: Member) -> Html:
    each, figure = member.pulley, draw_pulley(member.pulley)
    checks = [check for result in each.results.values() for check in result.checks]
    entries = [entry for entry in schedule.part_entries(each) if entry.key not in ("role", "verdict", "fault")]
    return markup(
        '<section class="sheet stack"><h3>{label}</h3>{verdict}{figure}{entries}<h4>Checks</h4>{checks}</section>',
        label=member.label,
        verdict=html.answer(design.verdict_for(member), each.fault or "Every check passes."),
        figure=figure_html(figure) if figure else NOTHING,
        entries=_entries(entries, design.units),
        checks=html.checks(checks, design.units),
    )


def _conveyor_working(design: ConveyorResult) -> Html:
    """Pulleys that are alike in every way are written out once."""
    parts = [html.steps(design.steps, design.units)]
    seen: dict[int, str] = {}
    for member in design.members:
        parts.append(markup("<h3>Working for {}</h3>", member.label))
        if id(member.pulley) in seen:
            parts.append(markup('<p class="soft">As for {}.</p>', seen[id(member.pulley)]))
        else:
            parts += map(_working, member.pulley.results.values())
            seen[id(member.pulley)] = member.label
    return markup('<section class="sheet stack"><h3>Working</h3>{}</section>', join(parts))


def _conveyor(design: ConveyorResult, working: bool) -> Html:
    parts = [result for member in design.members for result in member.pulley.results.values()]
    return join(
        [
            html.answer_of(design),
            schedule_table(design),
            markup("<h3>Inputs</h3>"),
            html.inputs(design.inputs, design.units),
            html.body(design),
            html.sources(step for result in (design, *parts) for step in result.steps),
            join(_pulley(design, member) for member in design.members),
            _conveyor_working(design) if working else NOTHING,
        ]
    )


def _calculation(result: Result, working: bool) -> Html:
    parts = [html.answer_of(result), html.inputs(result.inputs, result.units), html.body(result)]
    if working and result.steps:
        parts.append(markup("<h3>Working</h3>{}", html.steps(result.steps, result.units)))
    return join(parts) + html.sources(result.steps)


def _item(outcome: Outcome, working: bool) -> Html:
    if isinstance(outcome.result, ConveyorResult) and outcome.result.members:
        body = _conveyor(outcome.result, working)
    elif outcome.result:
        body = _calculation(outcome.result, working)
    else:
        body = html.answer("ask", outcome.summary)
    drift = bullets([outcome.drift], "cautions") if outcome.drift else NOTHING
    return drift + _notes(outcome.item.notes) + body


def report(job: Project, outcomes: Sequence[Outcome], date: str, working: bool) -> Html:
    parts = [_title_block("Pulley design report", job, date, ("company", "engineer"), signed=True)]
    for index, outcome in enumerate(outcomes):
        parts.append(_section(index, outcome.item.name, _item(outcome, working)))
    return markup('<article class="report card">{}</article>', join(parts))


def _ordering(design: ConveyorResult) -> Html:
    tables = []
    for start in range(0, len(design.members), _QUOTE_COLUMNS):
        group = design.members[start : start + _QUOTE_COLUMNS]
        lines = zip(*(ordering_entries(each, design.verdict_for(each)) for each in group), strict=True)
        rows = [[line[0].label, *(entry.text(design.units) for entry in line)] for line in lines]
        tables.append(table("Pulleys and shafts", ["Pulley", *(each.label for each in group)], rows))
    return markup('<div class="figures stack">{}</div>', join(tables))


def quote(job: Project, designs: Sequence[tuple[str, ConveyorResult]], date: str) -> Html:
    parts = [_title_block("Request for quote", job, date, ("company", "contact", "address", "phone"), signed=False)]
    for index, (name, design) in enumerate(designs):
        notes = [
            "Blank cells are for the maker or the drive’s supplier. Extensions are from the bearing’s centre.",
            "Shaft length allows one diameter past the centre of each plain bearing: confirm it with the bearing.",
            *design.cautions,
        ]
        content = [
            NOTHING if design.verdict == "pass" else html.answer(design.verdict, design.summary),
            html.assumptions(design.assumptions),
            _entries(engineering_data(design), design.units, blanks=True),
            _ordering(design),
            bullets(notes, "notes"),
        ]
        parts.append(_section(index, name, join(content)))
    return markup('<article class="report quote card">{}</article>', join(parts))
