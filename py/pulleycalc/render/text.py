"""A result as plain text, for the command line."""

from collections.abc import Sequence

from pulleycalc.quantities.notation import percent, show_cell
from pulleycalc.quantities.units import System
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.checks import Verdict
from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.guesses import Assumption
from pulleycalc.worksheet.result import Part, Result


def columns(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def _section(title: str, lines: list[str]) -> list[str]:
    return ["", title, *lines] if lines else []


def verdict_lines(verdict: Verdict, assumptions: Sequence[Assumption]) -> list[str]:
    return [f"Verdict: {verdict}", *(f"  Assumed ({each.key}): {each.text}" for each in assumptions)]


def _part_line(part: Part) -> str:
    number = "" if part.part_number in part.description else f" ({part.part_number})"
    return f"  {part.quantity} × {part.description}{number}"


def result_text(result: Result, pulleys: Sequence[str] = ()) -> str:
    system = result.units
    outputs = [(key, result.shown(key)) for key in result.output_values()]
    checks = [
        (
            "pass" if check.ok else "FAIL",
            check.label,
            ("{1}, minimum {0}" if check.is_minimum else "{0}, limit {1}").format(*check.figures(system)),
            percent(check.utilisation),
        )
        for check in result.checks
    ]
    working = []
    for step in result.steps:
        parts = step.to_dict(system)
        sides = [step.value.symbol, parts["formula"], parts["substituted"], show_cell(step.value, system)]
        working += [f"  {step.label} [{step.source}]", f"    {' = '.join(dict.fromkeys(sides))}"]
    lines = [result.summary, *verdict_lines(result.verdict, result.assumptions)]
    lines += [f"  {result.unchecked}"] if result.unchecked else []
    lines += [f"  Read ({key}): {text}" for key, text in result.read_as.items()]
    lines += dict.fromkeys(f"  Chosen ({each.key}): {each.text}" for each in result.choices)
    lines += _section("To order" if result.ok else "To order instead", [_part_line(each) for each in result.parts])
    lines += [*_section("Outputs", columns(outputs)), *pulleys, *_section("Checks", columns(checks))]
    for table in result.tables:
        rows = [[show_cell(cell, system) for cell in row] for row in table.rows]
        lines += _section(table.title, columns([table.columns, *rows]))
    lines += _section("Estimates", [f"  {each.key}: {each.text}" for each in result.estimates])
    lines += _section("Notes", [f"  {note}" for note in result.cautions + result.notes + result.caveats])
    lines += _section("Working", working)
    return "\n".join(lines)


def describe_field(field: Field, system: System) -> tuple[str, str, str, str]:
    """Its key, meaning, unit or choices, and when it is needed."""
    takes = ", ".join(key for key, _ in field.choices) or field.dimension.unit(system).label
    need = "required" if field.required else "optional"
    if field.default:
        need = f"default {field.default}"
    if field.default[-1:].isdigit() and field.dimension.unit("us") != field.dimension.unit("si"):
        need += f" {field.dimension.unit('us').label}"
    if field.required and field.unless:
        need += f" without {' or '.join(field.unless)}"
    if field.when:
        need += f", if {field.when[0]} is {' or '.join(each or 'blank' for each in field.when[1])}"
    if field.row:
        need += ", and so on for each section"
    return field.key, field.label, takes, "inferred" if field.kind == "way" else need


def describe(calculator: Calculator, system: System) -> str:
    outputs = [
        (each.key, each.label, each.dimension.unit(system).label if each.dimension else "")
        for each in calculator.outputs.values()
    ]
    inputs = columns([describe_field(field, system) for field in calculator.listed_fields])
    of_pulleys = columns([describe_field(field, system) for field in calculator.row_fields])
    sections = {"Inputs": inputs, "Each pulley’s inputs, as in p2.wrap": of_pulleys, "Outputs": columns(outputs)}
    return "\n".join([calculator.purpose, *(line for each in sections.items() for line in _section(*each))])
