"""The report, ready to print."""

import time
from collections.abc import Callable, Sequence
from functools import partial

from pulleycalc.jobs.project import Item, Project
from pulleycalc.render import report
from pulleycalc.render.markup import NOTHING, Html
from pulleycalc.render.widgets import actions, button, link
from pulleycalc.web.page import Visit
from pulleycalc.web.store import Job

from .sliced import SlicedPage


class ReportPage(SlicedPage):
    def __init__(self, visit: Visit, source: Job | Project, back: str) -> None:
        super().__init__(visit)
        self.source, self.back = source, back
        self.job = source if isinstance(source, Job) else None
        self.title = f"{self.project.name}, report"
        self.has_working = False
        self._written: dict[Item, report.Written] = {}

    @property
    def project(self) -> Project:
        return self.source.project if isinstance(self.source, Job) else self.source

    def _write(self, item: Item) -> None:
        self._written[item] = report.written(item.compute(), self.has_working)

    def work_left(self) -> Sequence[Callable[[], object]]:
        return [partial(self._write, item) for item in self.project.items if item not in self._written]

    def html(self) -> Html:
        toggle = button("Leave out the working" if self.has_working else "Add the working, as an appendix", "working")
        buttons = actions(link("← Back", self.back, "button"), button("Print", "print", style="primary"), toggle)
        sheets = NOTHING
        if not self.left:
            written = [self._written[item] for item in self.project.items]
            sheets = report.report(self.project, written, time.strftime("%Y-%m-%d"))
        return buttons + self.progress() + sheets

    def on_units(self) -> None:
        self.visit.tell("A report keeps the units of each design. Go back, and switch them there.")

    def do_working(self, _: str) -> None:
        self.has_working, self._written = not self.has_working, {}
