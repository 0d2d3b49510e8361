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
from .markup import bullets, esc, pairs, table
from .svg import figure_html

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


def _entries(entries: Sequence[schedule.Entry], system: System, blanks: bool = False) -> str:
    return pairs((each.label, each.text(system)) for each in entries if blanks or each.text(system))


def _title_block(title: str, job: Project, date: str, people: Sequence[str], signed: bool) -> str:
    details = [(key.capitalize(), job.details.get(key, "")) for key in people]
    details += [("Date", date), ("Made with", f"pulleycalc {__version__}"), ("Catalog", catalog.version())]
    details += [("Checked by", ""), ("Signature and date", "")] if signed else []
    notes = pairs([("Notes", job.details["notes"])], "remarks") if job.details.get("notes") else ""
    return f'<div class="title-block stack"><h1>{esc(title)}: {esc(job.name)}</h1>{pairs(details)}{notes}</div>'


def schedule_table(design: Design) -> str:
    rows = []
    for each in design.pulleys:
        text = {entry.key: entry.text(design.units) for entry in schedule.pulley_entries(each)}
        text["verdict"] = design.verdict_for(each)
        rows.append([each.pulley.label, *(text[key] or "–" for key in _SCHEDULE)])
    return f'<div class="figures">{table("Pulley schedule", ["Pulley", *_SCHEDULE.values()], rows)}</div>'


def _working(result: Result) -> str:
    steps = html.steps(result.steps, result.units) if result.steps else ""
    return f'<h4>{esc(result.title)}</h4><p class="soft">{esc(result.summary)}</p>{steps}'


def _pulley(design: Design, each: Selection) -> str:
    system, figure = each.brief.units, draw_pulley(each)
    given = [(field, each.pulley.values[field.key]) for field in PULLEY_FIELDS if field.key in each.pulley.given]
    checks = [check for topic, result in each.results.items() if topic != "static" for check in result.checks]
    verdict = html.answer(design.verdict_for(each), each.fault or "Every check passes.")
    verdict += html.assumptions(design.assumptions_of(each))
    return (
        f'<section class="sheet stack"><h3>{esc(each.pulley.label)}</h3>'
        f"{verdict}{figure_html(figure) if figure else ''}"
        f"{_entries(schedule.pulley_entries(each)[3:-1], system)}<h4>Checks</h4>{html.checks(checks, system)}"
        f"<h4>As entered</h4>{html.inputs(given, system)}</section>"
    )


def _conveyor_working(design: Design) -> str:
    """A result that two pulleys share is written out once."""
    parts = [f'<section class="sheet stack"><h3>Working</h3>{_working(design.belt.result)}']
    seen: dict[int, str] = {}
    for each in design.pulleys:
        parts.append(f"<h3>Working for {esc(each.pulley.label)}</h3>")
        for topic, result in each.results.items():
            if id(result) in seen and topic != "static":
                parts.append(f'<p class="soft">{esc(result.title)}: as for {esc(seen[id(result)])}.</p>')
            elif topic != "static":
                parts.append(_working(result))
                seen[id(result)] = each.pulley.label
    return "".join(parts) + "</section>"


def _conveyor(design: Design, working: bool) -> str:
    system, belt = design.units, design.belt.result
    steps = [step for result in design.results() for step in result.steps]
    return (
        html.answer(design.verdict, design.summary)
        + html.assumptions(design.assumptions)
        + bullets(design.cautions, "cautions")
        + f"<h3>Inputs</h3>{html.inputs(design.brief.result.inputs, system)}"
        + f"<h3>Layout</h3>{figure_html(draw_layout(design))}{_entries(schedule.conveyor_entries(design), system)}"
        + f"<p>{design.basis} {esc(design.margin_text)}</p>{schedule_table(design)}"
        + f"{html.checks(belt.checks, system)}{html.tables(belt)}"
        + f"<h3>Notes and sources</h3>{bullets(design.notes, 'notes')}{html.sources(steps)}"
        + "".join(_pulley(design, each) for each in design.pulleys)
        + (_conveyor_working(design) if working else "")
    )


def _calculation(result: Result, working: bool) -> str:
    steps = f"<h3>Working</h3>{html.steps(result.steps, result.units)}" if working and result.steps else ""
    return (
        html.answer_of(result)
        + html.inputs(result.inputs, result.units)
        + html.body(result)
        + steps
        + html.sources(result.steps)
    )


def report(job: Project, outcomes: Sequence[Outcome], date: str, working: bool) -> str:
    parts = [_title_block("Pulley design report", job, date, ("company", "engineer"), signed=True)]
    for index, (item, result, _) in enumerate(outcomes):
        if isinstance(result, Design):
            body = _conveyor(result, working)
        else:
            body = _calculation(result, working) if result else html.answer("ask", outcomes[index].summary)
        remarks = bullets(filter(None, [outcomes[index].drift]), "cautions")
        remarks += pairs([("Notes", item.notes)], "remarks") if item.notes else ""
        parts.append(
            f'<section class="stack {"sheet" * (index > 0)}"><h2>{esc(item.name)}</h2>{remarks}{body}</section>'
        )
    return f'<article class="report card">{"".join(parts)}</article>'


def _ordering(design: Design) -> str:
    tables = []
    for start in range(0, len(design.pulleys), _QUOTE_COLUMNS):
        group = design.pulleys[start : start + _QUOTE_COLUMNS]
        lines = zip(*(ordering_entries(each, design.verdict_for(each)) for each in group), strict=True)
        rows = [[line[0].label, *(entry.text(design.units) for entry in line)] for line in lines]
        tables.append(table("Pulleys and shafts", ["Pulley", *(each.pulley.label for each in group)], rows))
    return f'<div class="figures stack">{"".join(tables)}</div>'


def quote(job: Project, designs: Sequence[tuple[str, Design]], date: str) -> str:
    parts = [_title_block("Request for quote", job, date, ("company", "contact", "address", "phone"), signed=False)]
    for index, (name, design) in enumerate(designs):
        verdict = "" if design.verdict == "pass" else html.answer(design.verdict, design.summary)
        notes = [
            "Blank cells are for the maker or the drive’s supplier. Extensions are from the bearing’s centre.",
            "Shaft length allows one diameter past the centre of each plain bearing: confirm it with the bearing.",
            *design.cautions,
        ]
        parts.append(
            f'<section class="stack {"sheet" * (index > 0)}"><h2>{esc(name)}</h2>{verdict}'
            f"{html.assumptions(design.assumptions)}"
            f"{_entries(engineering_data(design), design.units, True)}"
            f"{_ordering(design)}{bullets(notes, 'notes')}</section>"
        )
    return f'<article class="report quote card">{"".join(parts)}</article>'
