"""The jobs on this device."""

from pulleycalc.files import job_file
from pulleycalc.jobs import project
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.widgets import (
    actions,
    bullets,
    button,
    file_button,
    link,
)
from pulleycalc.web.page import Page, Visit
from pulleycalc.web.store import Job
from pulleycalc.worksheet.fields import InputError


def _row(key: str, job: Job | str) -> Html:
    if isinstance(job, str):
        title = markup("<p><strong>A job that cannot be opened.</strong> {} It is left as it is.</p>", job)
        buttons = actions(button("Download it", "rescue", key), button("Delete", "delete", key))
    else:
        name, count = job.project.name, len(job.project.items)
        items = "1 item" if count == 1 else f"{count} items"
        state = markup('<span class="state fail">not saved: export it</span>') if job.trouble else NOTHING
        title = markup('<p>{} <span class="soft">{}</span> {}</p>', link(name, job.route()), items, state)
        buttons = actions(
            button("Export", "export", key, label=f"Export {name}"),
            button("Delete", "delete", key, label=f"Delete {name}"),
        )
    return markup('<div class="line entry-row">{}{}</div>', title, buttons)


class JobsPage(Page):
    title = "Jobs"

    def html(self) -> Html:
        rows = join(_row(key, job) for key, job in self.visit.store.listing().items())
        start = actions(
            button("New job", "new", style="primary"),
            file_button("Import a job file", "job", ".json,application/json", job_file.MAX_BYTES),
        )
        empty = markup(
            '<p class="waiting">No jobs yet. Start one here, or press “Save to a job” in any calculator.</p>'
        )
        caution = self.visit.store.caution()
        return markup(
            '<div class="heading"><h1>Jobs</h1><p>They are kept on this device only. '
            'Export one to keep it or pass it on.</p></div>{}<section class="card" aria-label="Jobs">{}{}</section>',
            bullets([caution], "cautions") if caution else NOTHING,
            start,
            rows or empty,
        )

    def on_file(self, name: str, content: bytes) -> None:
        try:
            self.visit.destination = self.visit.store.create(job_file.parse(content)).route()
        except InputError as error:
            self.visit.tell(f"“{name}” was not imported. {' '.join(error.problems.values())} Your jobs are unchanged.")

    def do_new(self, _: str) -> None:
        store = self.visit.store
        self.visit.destination = store.create(project.Project({"name": f"Job {len(store.jobs()) + 1}"})).route()

    def do_export(self, key: str) -> None:
        self.visit.store.export(key)

    def do_rescue(self, key: str) -> None:
        self.visit.store.rescue(self.visit.store.text(key))

    def do_delete(self, key: str) -> None:
        self.visit.store.delete(key)
        self.visit.focus = "[data-do=undo]"


def open_page(visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    return JobsPage(visit)
