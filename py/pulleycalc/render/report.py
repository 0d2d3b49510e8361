"""The report that an engineer signs, and the request for quote, as HTML for printing."""

from collections.abc import Sequence

from pulleycalc import catalog
from pulleycalc.conveyor import schedule
from pulleycalc.conveyor.design import Design
from pulleycalc.conveyor.drawings import draw_layout, draw_pulley
from pulleycalc.conveyor.inputs import PULLEY_FIELDS
from pulleycalc.conveyor.selection import Selection
from pulleycalc.jobs.project import Outcome, Project
from pulleycalc.jobs.quote import engineering_data, ordering_entries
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


def schedule_table(design: Design) -> Html:
    rows = []
    for each in design.pulleys:
        text = {entry.key: entry.text(design.units) for entry in schedule.pulley_entries(each)}
        text["verdict"] = design.verdict_for(each)
        rows.append([each.pulley.label, *(text[key] or "–" for key in _SCHEDULE)])
    return markup('<div class="figures">{}</div>', table("Pulley schedule", ["Pulley", *_SCHEDULE.values()], rows))


def _working(result: Result) -> Html:
    steps = html.steps(result.steps, result.units) if result.steps else NOTHING
    return markup('<h4>{}</h4><p class="soft">{}</p>{}', result.title, result.summary, steps)


def _checked(each: Selection) -> list[Result]:
    """A pulley's results, less the static shaft, which is only offered as an alternative."""
    return [result for topic, result in each.results.items() if topic != "static"]


def _pulley(design: Design, each: Selection) -> Html:
    system, figure = each.brief.units, draw_pulley(each)
    given = [(field, each.pulley.values[field.key]) for field in PULLEY_FIELDS if field.key in each.pulley.given]
    checks = [check for result in _checked(each) for check in result.checks]
    return markup(
        '<section class="sheet stack"><h3>{label}</h3>{verdict}{assumptions}{figure}{entries}'
        "<h4>Checks</h4>{checks}<h4>As entered</h4>{given}</section>",
        label=each.pulley.label,
        verdict=html.answer(design.verdict_for(each), each.fault or "Every check passes."),
        assumptions=html.assumptions(design.assumptions_of(each)),
        figure=figure_html(figure) if figure else NOTHING,
        entries=_entries(schedule.pulley_entries(each)[3:-1], system),
        checks=html.checks(checks, system),
        given=html.inputs(given, system),
    )


def _conveyor_working(design: Design) -> Html:
    """A result that two pulleys share is written out once."""
    parts = [_working(design.belt.result)]
    seen: dict[int, str] = {}
    for each in design.pulleys:
        parts.append(markup("<h3>Working for {}</h3>", each.pulley.label))
        for result in _checked(each):
            if id(result) in seen:
                parts.append(markup('<p class="soft">{}: as for {}.</p>', result.title, seen[id(result)]))
            else:
                parts.append(_working(result))
                seen[id(result)] = each.pulley.label
    return markup('<section class="sheet stack"><h3>Working</h3>{}</section>', join(parts))


def _conveyor(design: Design, working: bool) -> Html:
    system, belt = design.units, design.belt.result
    steps = [step for result in design.results() for step in result.steps]
    return join(
        [
            html.answer(design.verdict, design.summary),
            html.assumptions(design.assumptions),
            bullets(design.cautions, "cautions"),
            markup("<h3>Inputs</h3>"),
            html.inputs(design.brief.result.inputs, system),
            markup("<h3>Layout</h3>"),
            figure_html(draw_layout(design)),
            _entries(schedule.conveyor_entries(design), system),
            markup("<p>{} {}</p>", design.basis, design.margin_text),
            schedule_table(design),
            html.checks(belt.checks, system),
            html.tables(belt),
            markup("<h3>Notes and sources</h3>"),
            bullets(design.notes, "notes"),
            html.sources(steps),
            join(_pulley(design, each) for each in design.pulleys),
            _conveyor_working(design) if working else NOTHING,
        ]
    )


def _calculation(result: Result, working: bool) -> Html:
    parts = [html.answer_of(result), html.inputs(result.inputs, result.units), html.body(result)]
    if working and result.steps:
        parts.append(markup("<h3>Working</h3>{}", html.steps(result.steps, result.units)))
    return join(parts) + html.sources(result.steps)


def _item(outcome: Outcome, working: bool) -> Html:
    if isinstance(outcome.result, Design):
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


def _ordering(design: Design) -> Html:
    tables = []
    for start in range(0, len(design.pulleys), _QUOTE_COLUMNS):
        group = design.pulleys[start : start + _QUOTE_COLUMNS]
        lines = zip(*(ordering_entries(each, design.verdict_for(each)) for each in group), strict=True)
        rows = [[line[0].label, *(entry.text(design.units) for entry in line)] for line in lines]
        tables.append(table("Pulleys and shafts", ["Pulley", *(each.pulley.label for each in group)], rows))
    return markup('<div class="figures stack">{}</div>', join(tables))


def quote(job: Project, designs: Sequence[tuple[str, Design]], date: str) -> Html:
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
