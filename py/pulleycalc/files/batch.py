"""Any calculator over the rows of a CSV file."""

from pulleycalc.quantities.reading import Marks, ReadError
from pulleycalc.quantities.units import Dimension, System
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.result import Result
from pulleycalc.worksheet.sheet import Calculator

from .batch_cells import cell_text, marks_of
from .batch_table import Column, read_table
from .csv import COMMA, Dialect

Row = list[str | float]


def _heading(key: str, dimension: Dimension | None, system: System) -> str:
    unit = dimension.unit(system).label.replace("°", "deg").replace("·", "-") if dimension else ""
    return f"{key} ({unit})" if unit else key


def template(calculator: Calculator, system: System) -> list[Row]:
    """Every input as a column, and the worked example as a row."""
    fields = [field for field in calculator.fields if field.kind != "way" and not field.row]
    values = {field.key: value for field, value in calculator.run(calculator.example, "us").inputs}
    example: Row = []
    for field in fields:
        value = values[field.key] if field.key in calculator.example else ""
        unit = field.dimension.unit(system)
        if isinstance(value, tuple):
            example.append(" ".join(f"{unit.from_si(each):.4f}" for each in value))
        else:
            example.append(value if isinstance(value, str) else float(f"{unit.from_si(value):.7g}"))
    return [["name", *(_heading(field.key, field.dimension, system) for field in fields)], ["example", *example]]


def _pad(row: Row, width: int) -> None:
    row += [""] * (width - len(row))


def _dialect(delimiter: str, marks: Marks) -> Dialect:
    """How to write results back to the spreadsheet that saved this file."""
    if marks == "comma" or (marks == "ask" and delimiter == ";"):
        return COMMA
    return Dialect(";" if delimiter == ";" else ",")


def _echoed(column: Column, calculator: Calculator) -> str:
    """An input's heading, kept apart from an output of the same name."""
    clashes = column.field is not None and column.field.key in calculator.outputs
    if clashes and not column.heading.startswith("input "):
        return f"input {column.heading}"
    return column.heading


class Batch:
    """Works through a file a few rows at a time. Raises InputError if the file as a whole cannot be read."""

    def __init__(self, calculator: Calculator, content: bytes, system: System) -> None:
        self.calculator, self.system = calculator, system
        self.table = table = read_table(content, calculator, system)
        self.marks = marks_of(table)
        self.dialect = _dialect(table.delimiter, self.marks)
        self.total, self.done, self.failed, self.provisional = len(table.rows), 0, 0, 0
        self.problems: list[tuple[int, str]] = []
        carried = [f"“{column.heading}”" for column in table.columns if column.heading and not column.field]
        self.remarks = [f"Not inputs, so only carried along: {', '.join(carried)}."] if carried else []
        echoed = [_echoed(column, calculator) for column in table.columns]
        results = [_heading(each.key, each.dimension, system) for each in calculator.outputs.values()]
        verdict = "overall verdict" if "verdict" in calculator.outputs else "verdict"
        self.rows: list[Row] = [[*echoed, "status", "message", *results, "warnings", verdict, "assumptions"]]

    def _run(self, cells: list[str]) -> Result:
        columns = self.table.columns
        if "".join(cells[len(columns) :]).strip():
            raise InputError({"row": "It has more cells than the header. A comma in a number needs quotation marks."})
        inputs, problems = {}, {}
        for cell, column in zip(cells, columns, strict=False):
            if not column.field or not cell:
                continue
            if "\n" in cell and self.table.delimiter in cell:
                raise InputError({"row": "A quotation mark is never closed, and has swallowed the rows after it."})
            try:
                inputs[column.field.key] = cell_text(cell, column)
            except ReadError as error:
                problems[column.field.key] = str(error)
        if problems:
            raise InputError(problems)
        return self.calculator.run(inputs, self.system, self.marks)

    def _result_cells(self, result: Result) -> Row:
        values = result.output_values()
        outputs = [values[key]["value"] if key in values else "" for key in self.calculator.outputs]
        warnings = " ".join(result.cautions + result.caveats)
        assumptions = " ".join(f"{each.key}: {each.text}" for each in result.assumptions)
        return ["pass" if result.ok else "fail", result.summary, *outputs, warnings, result.verdict, assumptions]

    def advance(self, count: int) -> None:
        for number, cells in self.table.rows[self.done : self.done + count]:
            row: Row = [cell.strip() for cell in cells[: len(self.table.columns)]]
            _pad(row, len(self.table.columns))
            try:
                result = self._run(cells)
            except InputError as error:
                problem = str(error).replace("\n", " ")
                self.problems.append((number, problem))
                row += ["error", problem]
                _pad(row, len(self.rows[0]))
            else:
                if not result.ok:
                    self.failed += 1
                if result.verdict == "provisional":
                    self.provisional += 1
                row += self._result_cells(result)
            self.rows.append(row)
            self.done += 1

    def summary(self) -> str:
        passed = self.done - self.failed - len(self.problems)
        provisional = f", {self.provisional:,} of them provisionally" if self.provisional else ""
        return (
            f"Rows: {self.done:,}. Pass: {passed:,}{provisional}. Fail a check: {self.failed:,}. "
            f"Bad input: {len(self.problems):,}."
        )
