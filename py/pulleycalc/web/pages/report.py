"""The report, ready to print."""

import time

from pulleycalc.jobs.project import Project
from pulleycalc.render.markup import Html
from pulleycalc.render.report import report
from pulleycalc.render.widgets import actions, button, link
from pulleycalc.web.page import Page, Visit


class ReportPage(Page):
    def __init__(self, visit: Visit, job: Project, back: str) -> None:
        super().__init__(visit)
        self.job, self.back = job, back
        self.title = f"{job.name}, report"
        self.outcomes = [item.compute() for item in job.items]
        self.working = False

    def html(self) -> Html:
        toggle = button("Leave out the working" if self.working else "Add the working, as an appendix", "working")
        buttons = actions(link("← Back", self.back, "button"), button("Print", "print", style="primary"), toggle)
        return buttons + report(self.job, self.outcomes, time.strftime("%Y-%m-%d"), self.working)

    def on_units(self) -> None:
        self.visit.tell("A report keeps the units of each design. Go back, and switch them there.")

    def do_working(self, _: str) -> None:
        self.working = not self.working
