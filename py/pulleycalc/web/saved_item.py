"""A conveyor or calculation that is open from a job, and so is saved as it is typed."""

from pulleycalc.jobs.project import Item
from pulleycalc.render.markup import actions, button, esc, link, text_box
from pulleycalc.worksheet.fields import MAX_TEXT, InputError

from .store import Job


def follow_other_tab(job: Job) -> Job | None:
    """The job as another tab has left it, or None if this tab's is still the one to show."""
    visit = job.store.visit
    try:
        latest = job.store.get(job.key)
    except InputError:
        visit.tell("Another tab deleted or replaced this job. Change anything here, and it is saved again.")
        return None
    if latest is job:
        return None
    visit.tell("Another tab changed this job. This is its latest state.")
    return latest


class SavedItem:
    def __init__(self, job: Job, item: Item, drift: str) -> None:
        self.job = job
        self.item = item
        self.drift = drift

    def _number(self) -> int:
        return next(number for number, each in enumerate(self.job.project.items, 1) if each is self.item)

    def route(self) -> str:
        return self.job.route(self._number())

    def update(self, latest: Item) -> None:
        latest.name, latest.notes = self.item.name, self.item.notes
        self.job.project.items[self._number() - 1] = self.item = latest
        self.drift = ""
        self.job.save()

    def describe(self, key: str, text: str) -> None:
        if key in ("name", "notes"):
            setattr(self.item, key, text)
            self.job.save()

    def follow(self, key: str) -> None:
        if self.job.is_stored_as(key) and (latest := follow_other_tab(self.job)):
            number = self._number()
            still_there = [each.kind for each in latest.project.items[number - 1 : number]] == [self.item.kind]
            alike = still_there and len(latest.project.items) >= len(self.job.project.items)
            self.job.store.visit.destination = latest.route(number) if alike else latest.route()

    def heading(self, title: str) -> str:
        item, job = self.item, self.job
        back = link(f"← {job.project.name}", job.route(), "screen")
        boxes = text_box("item.name", "Name", item.name, MAX_TEXT) + text_box(
            "item.notes", "Notes", item.notes, lines=1
        )
        drift = ""
        if self.drift:
            accept = actions(button("Keep today’s results", "accept"))
            drift = f'<div class="line"><ul class="cautions"><li>{esc(self.drift)}</li></ul>{accept}</div>'
        kind = f"<p>{esc(title)}</p>" if title != item.name else ""
        return (
            f'<div class="saved stack"><div class="line">{back}{job.status_html()}</div>'
            f'<div class="heading"><h1>{esc(item.name.strip() or title)}</h1>{kind}</div>'
            f'<div class="details screen">{boxes}</div><p class="printed">{esc(item.notes)}</p>{drift}</div>'
        )
