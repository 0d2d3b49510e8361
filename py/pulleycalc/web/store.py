"""Jobs on this device. A job that cannot be stored stays in memory and says so; nothing is ever overwritten unseen."""

import os
import time
from collections.abc import Callable
from typing import Protocol

from pulleycalc.files import job_file
from pulleycalc.jobs import project
from pulleycalc.jobs.project import Item, Project
from pulleycalc.render.markup import Html, markup
from pulleycalc.render.widgets import (
    actions,
    button,
)
from pulleycalc.worksheet.fields import InputError

from .browser import Browser
from .file_names import file_name

_PREFIX = "job:"
_TROUBLES = {"full": "this device’s storage is full", "denied": "this browser does not allow storage here"}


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
        self.trouble = ""
        self.exported = False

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
        text = job_file.to_json(self.project)
        self.trouble, self.exported = store.browser.write(_PREFIX + self.key, text), False
        if not self.trouble:
            self.seen = text
        store.guard()

    def export(self) -> None:
        text = job_file.to_json(self.project, indent=2)
        text = text if len(text) <= job_file.MAX_BYTES else job_file.to_json(self.project)
        self.store.browser.download(file_name(self.project.name, ".pulleycalc.json"), "application/json", text)
        self.exported = True
        self.store.guard()

    def status_html(self) -> Html:
        if not self.trouble:
            return markup('<p class="state screen">✓ Saved on this device</p>')
        warning = f"Not saved: {_TROUBLES[self.trouble]}. The job lasts only while this tab is open, so export it."
        export = actions(button("Export to a file", "export", style="primary"))
        return markup('<div class="line screen"><ul class="cautions"><li>{}</li></ul>{}</div>', warning, export)


class Store:
    def __init__(self, browser: Browser, tell: Tell) -> None:
        self.browser = browser
        self.tell = tell
        self.open: dict[str, Job] = {}

    def guard(self) -> None:
        self.browser.guard(any(job.trouble and not job.exported for job in self.open.values()))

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
        unsaved = {key for key, job in self.open.items() if job.trouble}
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
        self.browser.write(_PREFIX + key, "")
        self.guard()

        def undo() -> None:
            if job:
                job.save()
            elif self.browser.write(_PREFIX + key, text):
                self.browser.download("unreadable-job.json", "application/json", text)

        self.tell(f"“{job.project.name}” is deleted." if job else "The job is deleted.", undo)
