"""A conveyor or calculation that is open from a job, and so is saved as it is typed."""

from collections.abc import Mapping
from dataclasses import replace

from pulleycalc.jobs.design import Design
from pulleycalc.jobs.prices import Pricing
from pulleycalc.jobs.project import MAX_ITEMS, Item, Project
from pulleycalc.jobs.quote import OTHER
from pulleycalc.jobs.record import Record, figures_of
from pulleycalc.render.markup import NOTHING, Html, markup
from pulleycalc.render.widgets import actions, button, link, text_box
from pulleycalc.worksheet.fields import MAX_TEXT
from pulleycalc.worksheet.result import Result

from .page import Visit
from .store import Job


def add_item(visit: Visit, job: Job, project: Project, item: Item) -> bool:
    """Make the job this project with one more item, and open that. Returns False if the job is full."""
    if len(project.items) >= MAX_ITEMS:
        visit.tell(f"A job can hold at most {MAX_ITEMS} items. Start a new job.")
        return False
    job.change(project.with_item(len(project.items), item))
    visit.destination = job.route(len(project.items) + 1)
    return True


class SavedItem:
    def __init__(self, job: Job, index: int) -> None:
        self.job = job
        self.index = index
        self._kind = self.item.kind
        self._count = len(job.project.items)

    @property
    def item(self) -> Item:
        return self.job.project.items[self.index]

    def is_still_there(self) -> bool:
        """False once the job has lost an item, since this one may then have moved."""
        count, self._count = self._count, len(self.job.project.items)
        return self._count >= max(count, self.index + 1) and self.item.kind == self._kind

    def route(self) -> str:
        return self.job.route(self.index + 1)

    def _with(self, item: Item) -> Project:
        return self.job.project.with_item(self.index, item)

    def change(self, design: Design, numbers: Mapping[int, int], is_other_option: bool) -> None:
        """`numbers` has each pulley's new number, which its prices follow. Its results are recorded later."""
        item = self.item
        renamed = {f"p{was}": f"p{now}" for was, now in numbers.items()} if design.kind == "conveyor" else {"p1": "p1"}
        renamed[OTHER] = OTHER
        apart = ((*key.partition(".")[::2], pricing) for key, pricing in item.lines.items())
        lines: Mapping[str, Pricing] = {f"{renamed[was]}.{part}": each for was, part, each in apart if was in renamed}
        others = item.other_lines if item.design.options else item.lines
        if is_other_option:  # each keeps its own prices. One that has none starts from the other's
            lines, others = others or lines, item.lines
        others = others if design.options else {}
        self.job.change(self._with(replace(item, design=design, lines=lines, other_lines=others, recorded=Record())))

    def record(self, result: Result | None) -> None:
        self.job.put(self._with(self.item.with_results(result)))

    def accept(self, result: Result | None) -> None:
        self.job.change(self._with(self.item.with_results(result)))

    def describe(self, key: str, text: str) -> None:
        item = replace(self.item, name=text) if key == "name" else replace(self.item, notes=text)
        self.job.change(self._with(item))

    def _drift(self, result: Result | None) -> Html:
        recorded = self.item.recorded
        drift = recorded.results and recorded.drift(figures_of(result), result.headline if result else "")
        if not drift:
            return NOTHING
        accept = actions(button("Accept the new results", "accept"))
        return markup('<div class="line"><ul class="cautions"><li>{}</li></ul>{}</div>', drift, accept)

    def heading(self, title: str, result: Result | None) -> Html:
        item, job = self.item, self.job
        return markup(
            '<div class="saved stack"><div class="line">{back}{status}</div>'
            '<div class="heading"><h1>{name}</h1>{kind}</div>'
            '<div class="details screen">{name_box}{notes_box}</div><p class="printed">{notes}</p>{drift}</div>',
            back=link(f"← {job.project.name}", job.route(), "screen"),
            status=job.status_html(),
            name=item.own_name or title,
            kind=markup("<p>{}</p>", title) if item.own_name else NOTHING,
            name_box=text_box("item.name", "Name on the quote", item.name, MAX_TEXT, blank=item.usual_name),
            notes_box=text_box("item.notes", "Notes for the report", item.notes, lines=1),
            notes=item.notes,
            drift=self._drift(result),
        )
