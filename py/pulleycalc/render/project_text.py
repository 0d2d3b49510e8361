"""A computed job as text, data and CSV rows."""

from collections.abc import Sequence
from typing import Any

from pulleycalc import catalog
from pulleycalc.conveyor.design import Design
from pulleycalc.conveyor.schedule import Entry, design_data, headlines, pulley_entries
from pulleycalc.conveyor.selection import Selection
from pulleycalc.jobs.project import Outcome, Project
from pulleycalc.quantities.units import Quantity, System
from pulleycalc.version import __version__
from pulleycalc.worksheet.result import Result, measure, verdict_of

from .text import columns, result_text, verdict_lines


def _assumed(design: Design, each: Selection) -> Entry:
    return Entry("assumptions", "Assumptions", " ".join(taken.text for taken in design.assumptions_of(each)))


def _csv_cell(entry: Entry, system: System) -> str | float:
    if entry.value is None:
        return ""
    value = measure(entry.value, system)["value"]
    return value if isinstance(value, str) else float(f"{value:.7g}")


def schedule_rows(designs: Sequence[tuple[str, Design]]) -> list[list[str | float]]:
    """One row a pulley, all in the first conveyor's units. Sizes are decimals, which no spreadsheet takes for dates."""
    headings: dict[str, str] = {}
    rows: list[list[str | float]] = []
    for name, design in designs:
        system = designs[0][1].units
        for each in design.pulleys:
            entries = [*pulley_entries(each), _assumed(design, each)]
            rows.append([name, each.pulley.index + 1, *(_csv_cell(entry, system) for entry in entries)])
            for entry in entries:
                headings.setdefault(entry.key, entry.label)
                # Any one pulley may leave a column blank, so its unit comes from whichever has a figure there.
                unit = entry.value.dimension.unit(system).label if isinstance(entry.value, Quantity) else ""
                if unit:
                    headings[entry.key] = f"{entry.label} ({unit})"
    return [["Conveyor", "Number", *headings.values()], *rows]


def schedules(outcomes: Sequence[Outcome]) -> list[list[str | float]]:
    return schedule_rows([(each.item.name, each.result) for each in outcomes if isinstance(each.result, Design)])


def _design_text(design: Design) -> list[str]:
    lines = [design.summary, *verdict_lines(design.verdict, design.assumptions)]
    lines += filter(None, [design.basis, design.margin_text])
    for each in design.pulleys:
        verdict = "passes" if each.ok else f"FAILS. {each.fault}"
        lines += ["", f"{each.pulley.label}: {verdict}", *columns(list(headlines(each, design.units).values()))]
    return [*lines, "", "Notes", *(f"  {text}" for text in design.cautions + design.notes)]


def as_text(job: Project, outcomes: Sequence[Outcome]) -> str:
    lines = [job.name, f"pulleycalc {__version__}, catalog {catalog.version()}"]
    for outcome in outcomes:
        lines += ["", f"== {outcome.item.name} ==", *filter(None, [outcome.item.notes, outcome.drift])]
        if isinstance(outcome.result, Design):
            lines += _design_text(outcome.result)
        else:
            lines.append(result_text(outcome.result) if outcome.result else outcome.summary)
    return "\n".join(lines)


def as_dict(job: Project, outcomes: Sequence[Outcome]) -> dict[str, Any]:
    items = []
    for outcome in outcomes:
        item, result = outcome.item, outcome.result
        data: dict[str, Any] = {"ok": False, "verdict": "fail", "assumptions": []}
        if result:
            data = result.to_dict() if isinstance(result, Result) else design_data(result)
        items.append({"name": item.name, **data, "problems": outcome.problems, "changes": item.changes(result)})
    ok = all(each.ok for each in outcomes)
    verdict = verdict_of(ok, any(item["assumptions"] for item in items), bool(items))
    return {"name": job.name, "ok": ok, "verdict": verdict, "catalog": catalog.version(), "items": items}
