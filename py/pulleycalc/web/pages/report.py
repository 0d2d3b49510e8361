"""The report, ready to print."""

import time
from collections.abc import Callable, Sequence
from functools import partial

from pulleycalc import calculators
from pulleycalc.jobs.project import Item, Project
from pulleycalc.render import report
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.route import route
from pulleycalc.render.widgets import actions, button, link, text_box
from pulleycalc.web.links import link_values, prefixed
from pulleycalc.web.page import Visit
from pulleycalc.web.store import Job
from pulleycalc.worksheet.fields import MAX_TEXT

from .sliced import SlicedPage

ON_LINK = "report."  # before the keys of the title block, in the link of a report that is in no job
_TITLE_BLOCK = {"name": "Job", "company": "Customer", "engineer": "Engineer", "revision": "Revision"}


class ReportPage(SlicedPage):
    def __init__(self, visit: Visit, source: Job | Project, back: str) -> None:
        super().__init__(visit)
        self.source, self.back = source, back
        self.job = source if isinstance(source, Job) else None
        self.title = f"{self._named().name}, report"
        self._is_edited = False
        self.has_working = False
        self._written: dict[Item, report.Written] = {}

    @property
    def project(self) -> Project:
        return self.source.project if isinstance(self.source, Job) else self.source

    def _named(self) -> Project:
        """Until it is given a name, a report that is in no job goes by its calculator's."""
        project = self.project
        if self.job or project.details.get("name", "").strip():
            return project
        return project.with_detail("name", calculators.find(project.items[0].kind).title)

    def route(self) -> str:
        if self.job or not self._is_edited:
            return ""
        design = self.project.items[0].design
        values = link_values(design) | prefixed(ON_LINK, self.project.details) | {"units": design.units}
        return route(f"{design.kind}/report", values)

    def on_input(self, name: str, text: str) -> None:
        if name not in _TITLE_BLOCK:
            return
        project = self.project.with_detail(name, text[:MAX_TEXT])
        if self.job:
            self.job.change(project)
        else:
            self.source, self._is_edited = project, True
        self.visit.needs_drawing = not (self.job and self.visit.typing)  # a long job is slow to draw

    def _title_boxes(self) -> Html:
        details = self.project.details
        boxes = join(text_box(key, label, details.get(key, ""), MAX_TEXT) for key, label in _TITLE_BLOCK.items())
        return markup('<form class="title-boxes screen" aria-label="Title block" novalidate>{}</form>', boxes)

    def _write(self, item: Item) -> None:
        self._written[item] = report.written(item.compute(), self.has_working)

    def work_left(self) -> Sequence[Callable[[], object]]:
        return [partial(self._write, item) for item in self.project.items if item not in self._written]

    def html(self) -> Html:
        toggle = button("Hide the math" if self.has_working else "Show the math", "working")
        buttons = actions(link("← Back", self.back, "button"), button("Print", "print", style="primary"), toggle)
        sheets = NOTHING
        if not self.left:
            written = [self._written[item] for item in self.project.items]
            named = self._named()
            sheets = report.report(named, written, time.strftime("%Y-%m-%d"), is_named=named is self.project)
        return buttons + self._title_boxes() + self.progress() + sheets

    def on_units(self) -> None:
        self.visit.tell("A report uses each design’s own units. Go back to the design to switch them.")

    def do_working(self, _: str) -> None:
        self.has_working, self._written = not self.has_working, {}
