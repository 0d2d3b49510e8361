"""The jobs on this device."""

from pulleycalc import calculators
from pulleycalc.files import job_file
from pulleycalc.jobs.project import Project
from pulleycalc.quantities.notation import with_unit
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.route import parse
from pulleycalc.render.widgets import (
    actions,
    bullets,
    button,
    file_button,
    link,
)
from pulleycalc.web.drafts import MOST_EARLIER
from pulleycalc.web.entries import Entries
from pulleycalc.web.page import Page, Visit
from pulleycalc.web.store import Job
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.values import read_part


def _row(key: str, job: Job | str) -> Html:
    if isinstance(job, str):
        title = markup("<p><strong>This job cannot be opened.</strong> {} It has not been changed.</p>", job)
        buttons = actions(button("Download it", "rescue", key), button("Delete", "delete", key))
    else:
        name, count = job.content.name, len(job.content.items)
        items = "1 item" if count == 1 else f"{count} items"
        state = markup('<span class="state fail">not saved: export it</span>') if job.trouble else NOTHING
        title = markup('<p>{} <span class="soft">{}</span> {}</p>', link(name, job.route()), items, state)
        buttons = actions(
            button("Export", "export", key, label=f"Export {name}"),
            button("Delete", "delete", key, label=f"Delete {name}"),
        )
    return markup('<div class="line entry-row">{}{}</div>', title, buttons)


def _entry(entries: Entries, key: str) -> str:
    """`Face width: 38 in`."""
    field, text = entries.by_key[key], entries.shown(key)
    if field.choices:
        text = dict(field.choices).get(entries.chosen(key), text).partition(":")[0]
    elif text[-1:].isdigit() and field.kind != "text" and not read_part(field, text):
        text = with_unit(text, field.dimension.unit(entries.system).label)
    return f"{field.label} {text}" if field.label.endswith("?") else f"{field.label}: {text}"


def _described(address: str) -> tuple[str, str]:
    """A title for some work that is in no job, and enough of its inputs to know it by."""
    (name, *document), values = parse(address)
    if name not in calculators.directory():
        return name, ""
    calculator = calculators.find(name)
    entries = Entries(calculator.fields, "si" if values.get("units") == "si" else "us", "point").loaded(values)
    keys = [key for key in entries.own_values() if key in entries.by_key]
    inputs = " · ".join(_entry(entries, key)[:60] for key in keys[:5])
    if not document:
        return calculator.title, inputs
    customer = f" for {values['quote.company']}" if values.get("quote.company") else ""
    return f"Quote {values.get('quote.reference', '')}{customer}", f"{calculator.title}: {inputs}"


def _loose_row(key: str, address: str) -> Html:
    title, inputs = _described(address)
    return markup(
        '<div class="line entry-row"><div>{}<p class="note">{}</p></div>{}</div>',
        link(title, address),
        inputs,
        actions(button("Delete", "forget", key, label=f"Delete {title}")),
    )


class JobsPage(Page):
    title = "Jobs"

    def _loose(self) -> Html:
        rows = join(_loose_row(key, address) for key, address in self.visit.drafts.loose().items())
        if not rows:
            return NOTHING
        return markup(
            '<section class="card"><h2>Not in a job</h2>'
            '<p class="soft">Your last entries in each calculator are saved here, '
            "along with up to {0} earlier designs and {0} earlier quotes.</p>{1}</section>",
            MOST_EARLIER,
            rows,
        )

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
            '<div class="heading"><h1>Jobs</h1><p>Jobs are saved on this device only. '
            'Export a job to back it up or send it.</p></div>{}<section class="card" aria-label="Jobs">{}{}</section>'
            "{}",
            bullets([caution], "cautions") if caution else NOTHING,
            start,
            rows or empty,
            self._loose(),
        )

    def on_file(self, name: str, content: bytes) -> None:
        try:
            self.visit.destination = self.visit.store.create(job_file.parse(content)).route()
        except InputError as error:
            self.visit.tell(f"“{name}” was not imported. {' '.join(error.problems.values())} Your jobs are unchanged.")

    def do_new(self, _: str) -> None:
        store = self.visit.store
        self.visit.destination = store.create(Project({"name": store.new_name()})).route()

    def do_export(self, key: str) -> None:
        self.visit.store.export(key)

    def do_rescue(self, key: str) -> None:
        self.visit.store.rescue(self.visit.store.text(key))

    def do_delete(self, key: str) -> None:
        self.visit.tell_done(self.visit.store.delete(key))

    def do_forget(self, key: str) -> None:
        if link_kept := self.visit.drafts.loose().get(key):
            self.visit.history.change(self.visit.drafts.afresh(key), None)
            self.visit.tell_done(f"“{_described(link_kept)[0]}” is deleted.")


def open_page(visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    return JobsPage(visit)
