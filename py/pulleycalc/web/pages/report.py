"""The report or the request for quote, ready to print."""

import time
from collections.abc import Mapping

from pulleycalc.jobs.project import Project
from pulleycalc.jobs.quote import quote_data
from pulleycalc.render import report
from pulleycalc.render.markup import Html
from pulleycalc.render.project_text import conveyors
from pulleycalc.render.widgets import (
    actions,
    bullets,
    button,
    link,
)
from pulleycalc.web.page import Page, Visit


class ReportPage(Page):
    def __init__(self, visit: Visit, job: Project, kind: str, back: str) -> None:
        super().__init__(visit)
        self.job, self.kind, self.back = job, kind, back
        self.title = f"{job.name}, {'report' if kind == 'report' else 'request for quote'}"
        self.outcomes = [item.compute() for item in job.items]
        self.designs = conveyors(self.outcomes)
        self.working = True
        if kind == "quote":
            visit.post("quote", self._event)

    def _event(self) -> Mapping[str, object]:
        conveyors = [{"name": name, **quote_data(design)} for name, design in self.designs]
        return {"job": dict(self.job.details), "conveyors": conveyors}

    def html(self) -> Html:
        date = time.strftime("%Y-%m-%d")
        buttons = [link("← Back", self.back, "button"), button("Print", "print", style="primary")]
        if self.kind == "report":
            toggle = button("Leave out the working" if self.working else "Include the working", "working")
            return actions(*buttons, toggle) + report.report(self.job, self.outcomes, date, self.working)
        quoted = [design for _, design in self.designs]
        broken = (each for each in self.outcomes if each.item.kind == "conveyor" and each.result not in quoted)
        left_out = bullets((f"{each.item.name} is left out. {each.summary}" for each in broken), "cautions")
        return actions(*buttons) + left_out + report.quote(self.job, self.designs, date)

    def on_units(self) -> None:
        self.visit.tell("A report keeps the units of each design. Go back, and switch them there.")

    def do_working(self, _: str) -> None:
        self.working = not self.working
