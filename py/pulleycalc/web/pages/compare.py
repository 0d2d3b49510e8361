"""Two of a job's items side by side."""

from dataclasses import replace

from pulleycalc.jobs.quote import WITH_PULLEYS
from pulleycalc.render.comparison import comparison
from pulleycalc.render.markup import NOTHING, Html, markup
from pulleycalc.render.route import route
from pulleycalc.render.widgets import actions, bullets, button, link
from pulleycalc.web.entries import Entries
from pulleycalc.web.form import form
from pulleycalc.web.page import Page, Visit
from pulleycalc.web.store import Job
from pulleycalc.worksheet.fields import InputError, choice


class ComparePage(Page):
    title = "Compare"
    job: Job

    def __init__(self, visit: Visit, job: Job, values: dict[str, str]) -> None:
        super().__init__(visit)
        self.job = job
        self.numbers = {key: values[key] for key in "ab" if key in values}
        if len(job.project.items) < 2:
            raise InputError({"job": "A job needs two items to compare. Duplicate one, then change the copy."})

    def refresh(self) -> None:
        if len(self.job.project.items) < 2 and not self.visit.destination:
            self.visit.destination = self.job.route()

    def _entries(self) -> Entries:
        names = {str(number): f"{number}. {item.title}" for number, item in enumerate(self.job.project.items, 1)}
        fields = (choice("a", "Option A", names, str(len(names) - 1)), choice("b", "Option B", names, str(len(names))))
        return Entries(fields, self.visit.units, "point").loaded(
            {key: each for key, each in self.numbers.items() if each in names}
        )

    def _indexes(self) -> list[int]:
        return [int(self._entries().chosen(key)) - 1 for key in "ab"]

    def route(self) -> str:
        return route(self.job.route("compare").removeprefix("#/"), self.numbers)

    def _picking(self) -> Html:
        """Both stay in the job, whichever is quoted."""
        first, second = (self.job.project.items[index] for index in self._indexes())
        if first is second or not {first.kind, second.kind} <= set(WITH_PULLEYS):
            return NOTHING
        quoted = [letter for letter, item in zip("AB", (first, second), strict=True) if item.is_quoted]
        said = ("Neither is on the quote.", f"Only {''.join(quoted)} is on the quote.", "Both are on the quote.")
        buttons = (button(f"Quote only {each}", "pick", at) for at, each in enumerate("AB") if quoted != [each])
        return markup('<div class="line screen"><p role="status">{}</p>{}</div>', said[len(quoted)], actions(*buttons))

    def html(self) -> Html:
        items = [self.job.project.items[index] for index in self._indexes()]
        first, second = (item.compute() for item in items)
        if first.result and second.result:
            body = comparison((f"A: {items[0].title}", first.result), (f"B: {items[1].title}", second.result))
        else:
            body = bullets(
                (f"{each.item.title}: {each.summary}" for each in (first, second) if not each.result), "cautions"
            )
        return markup(
            '{}<h1>{}: two options</h1><section class="card" aria-label="Comparison">'
            "<form novalidate>{}</form>{}{}</section>",
            actions(link("← Back", self.job.route(), "button"), button("Print", "print")),
            self.job.project.name,
            form(self._entries(), {}, self.visit.folds),
            self._picking(),
            body,
        )

    def on_input(self, name: str, text: str) -> None:
        self.numbers = {**self.numbers, name: text}

    def do_pick(self, picked: str) -> None:
        project = self.job.project
        for at, index in enumerate(self._indexes()):
            project = project.with_item(index, replace(project.items[index], is_quoted=at == int(picked)))
        self.job.change(project)
