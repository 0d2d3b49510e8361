"""Any calculator over the rows of a CSV file."""

from pulleycalc.quantities.reading import ReadError
from pulleycalc.quantities.units import Dimension, System
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.result import Result
from pulleycalc.worksheet.sheet import Calculator

from .batch_cells import cell_text, marks_of
from .batch_table import read_table
from .csv import Dialect

Row = list[str | float]


def _heading(key: str, dimension: Dimension | None, system: System) -> str:
    unit = dimension.unit(system).label.replace("°", "deg").replace("·", "-") if dimension else ""
    return f"{key} ({unit})" if unit else key


def template(calculator: Calculator, system: System) -> list[Row]:
    """Every input as a column, and the worked example as a row."""
    fields = [field for field in calculator.fields if field.kind != "way"]
    values = {field.key: value for field, value in calculator.run(calculator.example, "us").inputs}
    example: Row = []
    for field in fields:
        value, unit = values[field.key] if field.key in calculator.example else "", field.dimension.unit(system)
        if isinstance(value, tuple):
            example.append(" ".join(f"{unit.from_si(each):.4f}" for each in value))
        else:
            example.append(value if isinstance(value, str) else float(f"{unit.from_si(value):.7g}"))
    return [["name", *(_heading(field.key, field.dimension, system) for field in fields)], ["example", *example]]


class Batch:
    """Works through a file a few rows at a time. Raises InputError if the file as a whole cannot be read."""

    def __init__(self, calculator: Calculator, content: bytes, system: System) -> None:
        self.calculator, self.system = calculator, system
        self.table = table = read_table(content, calculator, system)
        self.marks = marks_of(table)
        comma = self.marks == "comma" or (self.marks == "ask" and table.delimiter == ";")
        self.dialect = Dialect(";" if comma or table.delimiter == ";" else ",", "," if comma else ".")
        self.total, self.done, self.failed, self.provisional = len(table.rows), 0, 0, 0
        self.problems: list[tuple[int, str]] = []
        carried = [f"“{column.heading}”" for column in table.columns if column.heading and not column.field]
        self.remarks = [f"Not inputs, so only carried along: {', '.join(carried)}."] if carried else []
        echoed = [
            f"input {heading}"
            if field and field.key in calculator.outputs and not heading.startswith("input ")
            else heading
            for heading, field, _ in table.columns
        ]
        results = [_heading(each.key, each.dimension, system) for each in calculator.outputs.values()]
        verdict = "overall verdict" if "verdict" in calculator.outputs else "verdict"
        self.rows: list[Row] = [[*echoed, "status", "message", *results, "warnings", verdict, "assumptions"]]

    def _run(self, cells: list[str]) -> Result:
        columns = self.table.columns
        if "".join(cells[len(columns) :]).strip():
            raise InputError({"row": "It has more cells than the header. A comma in a number needs quotation marks."})
        if any(
            "\n" in cell and self.table.delimiter in cell
            for cell, column in zip(cells, columns, strict=False)
            if column.field
        ):
            raise InputError({"row": "A quotation mark is never closed, and has swallowed the rows after it."})
        inputs, problems = {}, {}
        for cell, column in zip(cells, columns, strict=False):
            if column.field and cell:
                try:
                    inputs[column.field.key] = cell_text(cell, column)
                except ReadError as error:
                    problems[column.field.key] = str(error)
        if problems:
            raise InputError(problems)
        return self.calculator.run(inputs, self.system, self.marks)

    def advance(self, count: int) -> None:
        width, keys = len(self.table.columns), self.calculator.outputs
        for number, cells in self.table.rows[self.done : self.done + count]:
            row: Row = [*map(str.strip, cells[:width]), *[""] * (width - len(cells))]
            try:
                result = self._run(cells)
            except InputError as error:
                self.problems.append((number, str(error).replace("\n", " ")))
                row += ["error", self.problems[-1][1], *[""] * (len(keys) + 3)]
            else:
                values = result.output_values()
                self.failed += not result.ok
                self.provisional += result.verdict == "provisional"
                row += ["pass" if result.ok else "fail", result.summary]
                row += [
                    *(values[key]["value"] if key in values else "" for key in keys),
                    " ".join(result.cautions + result.caveats),
                    result.verdict,
                    " ".join(f"{each.key}: {each.text}" for each in result.assumptions),
                ]
            self.rows.append(row)
            self.done += 1

    def summary(self) -> str:
        passed = self.done - self.failed - len(self.problems)
        provisional = f", {self.provisional:,} of them provisionally" if self.provisional else ""
        return (
            f"Rows: {self.done:,}. Pass: {passed:,}{provisional}. Fail a check: {self.failed:,}. "
            f"Bad input: {len(self.problems):,}."
        )
