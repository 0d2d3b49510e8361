"""Jobs on this device. A job that cannot be stored stays in memory and says so; nothing is ever overwritten unseen."""

import os
import time
from collections.abc import Callable
from typing import Protocol

from pulleycalc.files import job_file
from pulleycalc.jobs import project
from pulleycalc.jobs.project import Item, Project
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.widgets import (
    actions,
    bullets,
    button,
)
from pulleycalc.worksheet.fields import InputError

from .browser import Browser
from .file_names import file_name

_PREFIX = "job:"
CAPACITY = 5 * 2**20  # characters in localStorage, for a whole origin. It words a refusal; the browser decides.
_ROOM = "A browser keeps about 5 MB for a site, for all its jobs together."
# Each is a cause, and what can be done about it besides exporting.
_TROUBLES = {
    "full": ("this site’s storage is full", f"{_ROOM} Export and delete other jobs to make room."),
    "large": ("it is too large for this site’s storage", f"{_ROOM} Delete items or shorten notes to make it fit."),
    "denied": ("this browser does not allow storage here", ""),
}
_IN_A_FRAME = "Inside another site’s page, a browser may forget jobs as soon as it closes. Export a job to keep it."
_SEVEN_DAYS = "This browser deletes a site’s jobs after seven days without a visit. Export a job to keep it."


class Tell(Protocol):
    """Shows the user a notice."""

    def __call__(self, text: str, undo: Callable[[], None] | None = None) -> None: ...


def _new_key() -> str:
    """Keys sort by age."""
    return f"{time.time_ns() // 10**6:011x}{os.urandom(2).hex()}"


class Job:
    def __init__(self, store: "Store", key: str, content: Project, seen: str = "") -> None:
        self.store = store
        self.key = key
        self.project = content
        self.seen = seen  # the stored text as this tab last read or wrote it
        self.latest = seen  # the text as this tab last tried to write it
        self.delivered = ""  # the text of the last export that reached the user
        self.trouble = ""

    @property
    def exported(self) -> bool:
        """Whether the user has a file of the job as it is now."""
        return self.delivered == self.latest

    def route(self, *parts: object) -> str:
        return "/".join(["#/job", self.key, *map(str, parts)])

    def is_stored_as(self, key: str) -> bool:
        return key == _PREFIX + self.key

    def save(self) -> None:
        store = self.store
        if store.browser.read(_PREFIX + self.key) not in (self.seen, ""):
            store.open.pop(self.key, None)
            self.key, self.seen = _new_key(), ""
            self.project.details["name"] = f"{self.project.name} (copy)"
            store.tell("Another tab changed this job at the same time. Both are kept: this one is now a copy.")
        store.open[self.key] = self
        self.latest = job_file.to_json(self.project)
        # A refused write leaves what was stored as it was.
        self.trouble = store.browser.write(_PREFIX + self.key, self.latest)
        if self.trouble == "full" and len(self.latest) > CAPACITY:
            self.trouble = "large"
        if not self.trouble:
            if not self.seen and not store.framed:
                store.browser.persist()
            self.seen = self.latest
        store.guard()

    def export(self) -> None:
        text = job_file.to_json(self.project, indent=2)
        text = text if len(text) <= job_file.MAX_BYTES else job_file.to_json(self.project)
        name = file_name(self.project.name, ".pulleycalc.json")
        self.store.browser.download(name, "application/json", text, self.store.expect_delivery(self))

    @property
    def status_offers_export(self) -> bool:
        return bool(self.trouble or self.store.caution())

    def status_html(self) -> Html:
        if not self.status_offers_export:
            return markup('<p class="state screen">✓ Saved on this device</p>')
        if self.trouble:
            state = markup('<p class="state fail">Not saved: {}.</p>', _TROUBLES[self.trouble][0])
        else:
            saved = "Kept for now." if self.store.framed else "Saved on this device."
            state = markup('<p class="state provisional">{} {}</p>', saved, self.store.caution())
        return markup('<div class="line screen">{}{}</div>', state, actions(button("Export to a file", "export")))

    def warning_html(self) -> Html:
        """For a job that the store has refused."""
        name, (cause, remedy) = self.project.name, _TROUBLES[self.trouble]
        if self.exported:
            said = f"“{name}” is exported, but not saved here: {cause}. {remedy}"
            export = button("Export it again", "export_job", self.key)
        else:
            loss = "Its latest changes last" if self.seen else "It lasts"
            said = f"“{name}” is not saved: {cause}. {loss} only while this page is open, so export it. {remedy}"
            export = button("Export it now", "export_job", self.key, style="primary")
        return markup('<div class="line">{}{}</div>', bullets([said.strip()], "cautions"), actions(export))


class Store:
    def __init__(self, browser: Browser, tell: Tell, framed: bool = False) -> None:
        self.browser = browser
        self.tell = tell
        self.framed = framed
        self.open: dict[str, Job] = {}
        self._on_its_way: dict[str, tuple[Job, str]] = {}  # by receipt, a job and its text when it was exported

    def unsaved(self) -> list[Job]:
        return [job for job in self.open.values() if job.trouble]

    def guard(self) -> None:
        self.browser.guard(any(not job.exported for job in self.unsaved()))

    def caution(self) -> str:
        """Why even a stored job may not last here, or nothing."""
        if self.framed:
            return _IN_A_FRAME
        return _SEVEN_DAYS if self.browser.forgets() else ""

    def warnings_html(self) -> Html:
        unsaved = self.unsaved()
        return join(job.warning_html() for job in unsaved) if unsaved else NOTHING

    def expect_delivery(self, job: Job) -> str:
        """A receipt for an export. A share sheet can be canceled, or stay open while the job changes."""
        receipt = _new_key()
        self._on_its_way = {key: each for key, each in self._on_its_way.items() if each[0] is not job}
        self._on_its_way[receipt] = job, job.latest
        return receipt

    def on_delivered(self, receipt: str) -> None:
        if receipt in self._on_its_way:
            job, text = self._on_its_way.pop(receipt)
            job.delivered = text
            self.guard()

    def export(self, key: str) -> None:
        if isinstance(job := self.listing().get(key), Job):
            job.export()

    def rescue(self, text: str) -> None:
        self.browser.download("unreadable-job.json", "application/json", text)

    def text(self, key: str) -> str:
        return self.browser.read(_PREFIX + key)

    def get(self, key: str) -> Job:
        """Raises InputError if there is no such job, or it cannot be read."""
        text, job = self.text(key), self.open.get(key)
        if job and (job.trouble or text == job.seen):
            return job
        if not text:
            raise InputError({"job": "It is not on this device. Import its file from the Jobs page."})
        self.open[key] = Job(self, key, job_file.parse(text), text)
        return self.open[key]

    def listing(self) -> dict[str, Job | str]:
        """Every job, newest first, or the reason why it cannot be opened."""
        stored = {key.removeprefix(_PREFIX) for key in self.browser.stored().split("\n") if key.startswith(_PREFIX)}
        unsaved = {job.key for job in self.unsaved()}
        found: dict[str, Job | str] = {}
        for key in sorted(stored | unsaved, reverse=True):
            try:
                found[key] = self.get(key)
            except InputError as error:
                found[key] = " ".join(error.problems.values())
        return found

    def jobs(self) -> list[Job]:
        return [job for job in self.listing().values() if isinstance(job, Job)]

    def create(self, content: Project) -> Job:
        job = Job(self, _new_key(), content)
        job.save()
        return job

    def add_item(self, key: str, item: Item) -> str:
        """Put an item in a job, or in a new one. Returns the route to it there, or nothing if the job is full."""
        jobs = {job.key: job for job in self.jobs()}
        job = jobs.get(key) or self.create(Project({"name": f"Job {len(jobs) + 1}"}))
        if len(job.project.items) >= project.MAX_ITEMS:
            self.tell(f"A job can hold at most {project.MAX_ITEMS} items. Start another.")
            return ""
        job.project.items.append(item)
        job.save()
        return job.route(len(job.project.items))

    def delete(self, key: str) -> None:
        text, job = self.text(key), self.open.pop(key, None)
        if job and not job.trouble and job.seen != text:
            job = None  # another tab has replaced it, and it is that text which an undo must bring back
        self.browser.write(_PREFIX + key, "")
        for waiting in self.unsaved():
            if self.text(waiting.key) in (waiting.seen, ""):
                waiting.save()  # there may be room now
        self.guard()
        said = f"“{job.project.name}” is deleted." if job else "The job is deleted."
        self.tell(said, lambda: self._restore(key, text, job))

    def _restore(self, key: str, text: str, job: Job | None) -> None:
        # The stored text goes back first, because it may fit where the job's unsaved changes do not.
        taken = self.text(key) not in (text, "")  # another tab has saved the job again
        refusal = "" if taken else self.browser.write(_PREFIX + key, text)
        if job:
            if refusal:
                job.seen = ""
            job.save()
        elif refusal := refusal or (self.browser.write(_PREFIX + _new_key(), text) if taken else ""):
            self.rescue(text)
            said = f"The job could not be put back: {_TROUBLES[refusal][0]}. It is offered as a file instead."
            self.tell(said, lambda: self._restore(key, text, job))
