"""One job: its details, its items, and what can be handed over."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache, partial

from pulleycalc import calculators
from pulleycalc.jobs.digest import Digest
from pulleycalc.jobs.project import DETAILS, MAX_ITEMS, Item
from pulleycalc.jobs.quote import WITH_PULLEYS, quantity_of
from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.project_text import schedules
from pulleycalc.render.widgets import actions, bullets, button, fold, link, text_box
from pulleycalc.web.downloads import download_csv
from pulleycalc.web.file_names import file_name
from pulleycalc.web.forms import Forms
from pulleycalc.web.links import example_design
from pulleycalc.web.page import Page, Visit
from pulleycalc.web.saved_item import SavedItem, add_item
from pulleycalc.web.store import Job
from pulleycalc.worksheet.fields import MAX_TEXT, InputError

from .compare import ComparePage
from .pulley import PulleyPage
from .quote import QuotePage
from .report import ReportPage
from .sliced import SlicedPage
from .ssp import StaticShaftPage
from .tools import page_class

_LABELS = {"name": "Job name", "company": "Customer"}


def _remarks(item: Item, digest: Digest) -> list[str]:
    design, remarks = item.design, [item.recorded.drift(digest.figures, digest.headline)]
    if not all(quantity_of(design, order.number or 1) for order in digest.orders):
        remarks.append("A quantity is not a valid number. Open this item to fix it.")
    return list(filter(None, remarks))


@lru_cache(maxsize=2 * MAX_ITEMS)  # so that coming back to a long job writes only the rows that have changed
def _row(index: int, item: Item, digest: Digest | None, route: str) -> Html:
    name, options = item.title, item.design.options
    return markup(
        '<div class="entry-row"><div class="line"><p>{link} {state}</p>{buttons}</div>'
        "<p>{summary}</p>{options}{assumed}{remarks}</div>",
        link=link(name, route),
        state=html.state(digest.verdict) if digest else NOTHING,
        buttons=actions(
            button("Duplicate", "duplicate", index, label=f"Duplicate {name}"),
            button("Delete", "delete", index, label=f"Delete {name}"),
        ),
        summary=digest.summary if digest else "Calculating…",
        options=markup('<p class="soft">This has two options. {} is picked.</p>', options.title(options.picked))
        if options
        else "",
        assumed=html.assumptions(digest.assumptions) if digest else NOTHING,
        remarks=bullets(_remarks(item, digest), "cautions") if digest else NOTHING,
    )


class JobPage(SlicedPage):
    job: Job

    def __init__(self, visit: Visit, job: Job) -> None:
        super().__init__(visit)
        self.job = job

    def route(self) -> str:
        return self.job.route()

    def work_left(self) -> Sequence[Callable[[], object]]:
        digests = self.visit.digests
        return [partial(digests.of, item) for item in self.job.project.items if not digests.known(item)]

    def refresh(self) -> None:
        self.title = self.job.project.name
        if self.visit.typing:
            self.visit.needs_drawing = False  # only the heading changes, and a long job is slow to draw
        else:
            super().refresh()

    def _rows(self) -> Html:
        kept = markup('<div id="items" data-keep></div>')
        known, items = self.visit.digests.known, self.job.project.items
        rows = (_row(index, item, known(item), self.job.route(index + 1)) for index, item in enumerate(items))
        return self.visit.folds.unless_unchanged(
            "items", markup('<div id="items" class="stack">{}</div>', join(rows)), kept
        )

    def _handing_over(self) -> Html:
        buttons, kinds = [], [item.kind for item in self.job.project.items]
        if kinds:
            buttons.append(link("Report", self.job.route("report"), "button primary"))
        digests = filter(None, map(self.visit.digests.known, self.job.project.items))
        if any(kind in WITH_PULLEYS for kind in kinds) or any(digest.other_parts for digest in digests):
            buttons.append(link("Quote", self.job.route("quote"), "button"))
        if kinds[1:]:
            buttons.append(link("Compare two", self.job.route("compare"), "button"))
        if "conveyor" in kinds:
            buttons.append(button("Schedule as CSV", "schedule"))
        if not self.job.status_offers_export:
            buttons.append(button("Export to a file", "export"))
        return actions(*buttons)

    def html(self) -> Html:
        job, details = self.job, self.job.project.details
        boxes = (
            text_box(key, _LABELS.get(key, key.capitalize()), details.get(key, ""), MAX_TEXT) for key in DETAILS[:-1]
        )
        others = (
            button(each.title, "add", name)
            for name, each in calculators.directory().items()
            if name not in WITH_PULLEYS
        )
        return markup(
            '<div class="line">{back}{status}</div><h1>{name}</h1>{handing_over}'
            '<section class="card"><div class="line"><h2>In this job</h2>{add}</div>'
            "{progress}{rows}{others}</section>"
            '<section class="card"><h2>Job details</h2><div class="details">{boxes}</div>{notes}</section>',
            back=link("← Jobs", "#/jobs"),
            status=job.status_html(),
            name=job.project.name,
            handing_over=self._handing_over(),
            add=actions(button("Add a pulley", "add", "pulley"), button("Add a conveyor", "add", "conveyor")),
            progress=self.progress(),
            rows=self._rows(),
            others=fold("others", "Add a calculation", actions(*others)),
            boxes=join(boxes),
            notes=text_box("notes", "Notes for the report (not on the quote)", details.get("notes", ""), lines=2),
        )

    def on_input(self, name: str, text: str) -> None:
        if name in DETAILS:
            self.job.change(self.job.project.with_detail(name, text))

    def do_add(self, kind: str) -> None:
        item = Item(Forms.of(example_design(kind, self.visit.units), self.visit.marks).design)
        add_item(self.visit, self.job, self.job.project, item.with_results(item.compute().result))

    def do_duplicate(self, index: str) -> None:
        item = self.job.project.items[int(index)]
        add_item(
            self.visit, self.job, self.job.project, replace(item, name=item.own_name and f"{item.own_name} (copy)")
        )

    def do_delete(self, index: str) -> None:
        project = self.job.project
        if int(index) < len(project.items):
            self.job.change(project.without_item(int(index)))
            self.visit.tell_done(f"“{project.items[int(index)].title}” is deleted.")

    def do_export(self, _: str) -> None:
        self.job.export()

    def do_schedule(self, _: str) -> None:
        outcomes = [item.compute() for item in self.job.project.items if item.kind == "conveyor"]
        if left_out := [each.item.title for each in outcomes if not each.result]:
            self.visit.tell(f"These are missing inputs, and are not in the schedule: {', '.join(left_out)}.")
        download_csv(self.visit, file_name(self.job.project.name, "-schedule.csv"), schedules(outcomes))


def open_page(visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    job = visit.store.get(path[0] if path else "")
    if len(path) == 1:
        return JobPage(visit, job)
    if path[1] == "report":
        return ReportPage(visit, job, job.route())
    if path[1] == "quote":
        return QuotePage(visit, job)
    if path[1] == "compare":
        return ComparePage(visit, job, values)
    if path[1] not in map(str, range(1, len(job.project.items) + 1)):
        raise InputError({"job": "This job has no item with that number."})
    saved = SavedItem(job, int(path[1]) - 1)
    page = page_class(saved.item.kind)(visit, saved.item.kind, saved)
    return page.drawing_page() if path[2:] == ["drawing"] and isinstance(page, PulleyPage | StaticShaftPage) else page
