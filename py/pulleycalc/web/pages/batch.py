"""Run a calculator over a CSV file, a slice at a time so that the page stays alive."""

import time
from collections.abc import Sequence

from pulleycalc import calculators
from pulleycalc.files import batch
from pulleycalc.files.batch_table import MAX_BYTES, MAX_ROWS
from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.route import route
from pulleycalc.render.widgets import (
    actions,
    bullets,
    button,
    file_button,
    table,
)
from pulleycalc.web.downloads import download_csv
from pulleycalc.web.entries import Entries
from pulleycalc.web.file_names import file_name
from pulleycalc.web.form import form
from pulleycalc.web.page import Page, Visit
from pulleycalc.worksheet.fields import InputError, choice

_SLICE = 0.04  # seconds
_PREVIEW = 20


def _preview(title: str, columns: tuple[str, ...], rows: Sequence[Sequence[str]], total: int) -> Html:
    return table(f"{title}, the first {_PREVIEW}" if total > _PREVIEW else title, columns, rows)


class BatchPage(Page):
    title = "Batch"

    def __init__(self, visit: Visit, name: str) -> None:
        super().__init__(visit)
        self.calculator = calculators.find(name)
        titles = {key: each.title for key, each in calculators.directory().items()}
        self.entries = Entries([choice("calculator", "Calculator", titles, name)], visit.units, visit.marks)
        self.file: tuple[str, bytes] | None = None
        self.run: batch.Batch | None = None
        self.problem = ""
        self.running = False

    def route(self) -> str:
        return route(f"batch/{self.calculator.name}")

    def _progress(self, run: batch.Batch) -> Html:
        return markup(
            '<div class="line"><p>Row {done:,} of {total:,}</p>'
            '<progress max="{total}" value="{done}" aria-label="Rows done"></progress>{stop}</div>',
            done=run.done,
            total=run.total,
            stop=button("Stop", "stop"),
        )

    def _answer(self, run: batch.Batch) -> Html:
        if run.done < run.total:
            return html.answer("ask", f"{run.summary()} Stopped before the last {run.total - run.done:,}.")
        if run.problems:
            return html.answer("ask", run.summary())
        return html.answer("fail" if run.failed else "pass", run.summary())

    def _outcome(self, run: batch.Batch) -> Html:
        parts = [
            self._answer(run),
            actions(button("Download the results", "results", style="primary")),
            bullets(run.remarks, "notes"),
        ]
        if run.problems:
            bad = [(str(number), problem) for number, problem in run.problems[:_PREVIEW]]
            parts.append(_preview("Rows with bad input", ("Row", "Problem"), bad, len(run.problems)))
        status = len(run.table.columns)  # the first column after the file's own
        rows = []
        for (number, _), row in zip(run.table.rows, run.rows[1 : _PREVIEW + 1], strict=False):
            rows.append((str(number), str(row[status]), str(row[status + 1])))
        parts.append(_preview("Results", ("Row", "Status", "Answer"), rows, run.done))
        return join(parts)

    def _state(self) -> Html:
        if self.run:
            return self._progress(self.run) if self.running else self._outcome(self.run)
        return html.answer("ask", self.problem) if self.problem else NOTHING

    def html(self) -> Html:
        advice = (
            "One row is one calculation. "
            f"A bare number is in {self.visit.units.upper()} units, unless its heading names one, "
            f"as in “Face (mm)”. Up to {MAX_ROWS:,} rows and {MAX_BYTES // 10**6} MB. The file stays on this device."
        )
        start = actions(
            button("Download a template", "template"),
            file_button("Choose a CSV file", "csv", ".csv,.txt,.tsv,text/csv", MAX_BYTES),
        )
        return markup(
            '<div class="heading"><h1>Batch</h1><p>Run a calculator over a CSV file.</p></div>'
            '<section class="card" aria-label="File">{form}<p class="soft">{advice}</p>{start}{name}{state}</section>',
            form=form(self.entries, {}, self.visit.folds),
            advice=advice,
            start=start,
            name=markup("<h2>{}</h2>", self.file[0]) if self.file else NOTHING,
            state=self._state(),
        )

    def _start(self) -> None:
        self.run, self.problem = None, ""
        if self.file:
            try:
                self.run = batch.Batch(self.calculator, self.file[1], self.visit.units)
            except InputError as error:
                self.problem = " ".join(error.problems.values())
        self.running = self.run is not None
        self.visit.browser.later()

    def on_input(self, name: str, text: str) -> None:
        self.entries.set(name, text)
        self.calculator = calculators.find(self.entries.chosen("calculator"))
        self._start()

    def on_file(self, name: str, content: bytes) -> None:
        self.file = name, content
        self._start()

    def on_units(self) -> None:
        if self.run and self.run.system != self.visit.units:
            self._start()

    def on_tick(self) -> None:
        if self.run and self.running:
            until = time.monotonic() + _SLICE
            while self.run.done < self.run.total and time.monotonic() < until:
                self.run.advance(1)
            self.running = self.run.done < self.run.total
            if self.running:
                self.visit.browser.later()

    def do_stop(self, _: str) -> None:
        self.running = False

    def do_template(self, _: str) -> None:
        download_csv(
            self.visit, f"{self.calculator.name}-template.csv", batch.template(self.calculator, self.visit.units)
        )

    def do_results(self, _: str) -> None:
        if self.run and self.file:
            download_csv(
                self.visit, file_name(self.file[0].rpartition(".")[0], "-results.csv"), self.run.rows, self.run.dialect
            )


def open_page(visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    return BatchPage(visit, path[0] if path else "shaft")
