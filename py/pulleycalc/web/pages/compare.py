"""Two of a job's items side by side."""

from pulleycalc.render.comparison import comparison
from pulleycalc.render.markup import Html, markup
from pulleycalc.render.route import route
from pulleycalc.render.widgets import actions, bullets, button, link
from pulleycalc.web.entries import Entries
from pulleycalc.web.form import form
from pulleycalc.web.page import Page, Visit
from pulleycalc.web.store import Job
from pulleycalc.worksheet.fields import InputError, choice


class ComparePage(Page):
    title = "Compare"

    def __init__(self, visit: Visit, job: Job, values: dict[str, str]) -> None:
        super().__init__(visit)
        self.job = job
        names = {str(number): f"{number}. {item.name}" for number, item in enumerate(job.project.items, 1)}
        if len(names) < 2:
            raise InputError({"job": "It needs two items to compare. Duplicate one, and change the copy."})
        fields = (choice("a", "Option A", names, str(len(names) - 1)), choice("b", "Option B", names, str(len(names))))
        self.entries = Entries(fields, visit.units, "point")
        self.entries.load({key: values[key] for key in "ab" if values.get(key) in names})

    def route(self) -> str:
        return route(self.job.route("compare").removeprefix("#/"), self.entries.values())

    def html(self) -> Html:
        items = [self.job.project.items[int(self.entries.chosen(key)) - 1] for key in "ab"]
        first, second = (item.compute() for item in items)
        if first.result and second.result:
            body = comparison((f"A: {items[0].name}", first.result), (f"B: {items[1].name}", second.result))
        else:
            body = bullets(
                (f"{each.item.name}: {each.summary}" for each in (first, second) if not each.result), "cautions"
            )
        return markup(
            '{}<h1>{}: two options</h1><section class="card" aria-label="Comparison">'
            "<form novalidate>{}</form>{}</section>",
            actions(link("← Back", self.job.route(), "button"), button("Print", "print")),
            self.job.project.name,
            form(self.entries, {}, self.visit.folds),
            body,
        )

    def on_input(self, name: str, text: str) -> None:
        self.entries.set(name, text)
