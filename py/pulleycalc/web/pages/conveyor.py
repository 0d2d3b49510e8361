"""A conveyor: its inputs, and the adding, moving and editing of its pulleys."""

import re
from collections.abc import Mapping, Sequence
from typing import Self

from pulleycalc.conveyor import MAX_PULLEYS
from pulleycalc.conveyor.brief import prefix
from pulleycalc.conveyor.design import Design
from pulleycalc.conveyor.inputs import CONVEYOR_FIELDS, EXAMPLE, LAYOUT_PULLEYS, LAYOUTS, PULLEY_FIELDS
from pulleycalc.conveyor.schedule import design_data
from pulleycalc.jobs.project import Item, Project
from pulleycalc.quantities.reading import Marks, tidy
from pulleycalc.quantities.units import System
from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.project_text import schedule_rows
from pulleycalc.render.widgets import (
    actions,
    bullets,
    button,
    link,
)
from pulleycalc.web.downloads import download_csv
from pulleycalc.web.entries import Entries
from pulleycalc.web.form import complaint, form
from pulleycalc.web.page import Page, Visit
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.trade_words import choice_named

from . import conveyor_cards as cards
from .report import ReportPage
from .tool import ToolPage, link_marks

_PULLEY_KEY = re.compile(r"p([1-9][0-9]{0,8})\.(.*)")


class ConveyorPage(ToolPage):
    name = "conveyor"
    title = "Conveyor"
    purpose = "Select and check every pulley. Override anything, and it is rechecked."

    def __init__(
        self,
        visit: Visit,
        inputs: Mapping[str, str],
        pulleys: Sequence[Mapping[str, str]],
        system: System,
        marks: Marks,
    ) -> None:
        super().__init__(visit)
        self.entries = Entries(CONVEYOR_FIELDS, visit.units, visit.marks)
        self.entries.load(inputs, system, marks)
        self.pulleys = [self._pulley(each, marks) for each in pulleys]
        self.editing: Entries | None = None
        self.opened: tuple[Entries, str] | None = None  # the figure whose working is showing
        self.design: Design | None = None
        self.problems: dict[str, str] = {}
        self.recalculate()

    @classmethod
    def from_link(cls, visit: Visit, values: dict[str, str]) -> Self:
        marks = link_marks(values)
        if not values:
            return cls(visit, EXAMPLE, LAYOUT_PULLEYS[EXAMPLE["layout"]], "us", marks)
        inputs, numbered = {}, dict[int, dict[str, str]]()
        for key, text in values.items():
            if found := _PULLEY_KEY.fullmatch(key):
                numbered.setdefault(int(found[1]), {})[found[2]] = text
            else:
                inputs[key] = text
        if len(numbered) > MAX_PULLEYS:
            raise InputError({"pulleys": f"A conveyor can have at most {MAX_PULLEYS} pulleys."})
        pulleys = [numbered[number] for number in sorted(numbered)]
        if not any("role" in each for each in pulleys):  # the link only adjusts its layout's pulleys
            usual = LAYOUT_PULLEYS[choice_named(tidy(inputs.get("layout", "")), tuple(LAYOUTS.items())) or "screw"]
            pulleys = [each | numbered.pop(number, {}) for number, each in enumerate(usual, 1)]
            pulleys += numbered.values()  # any beyond the layout's own
        page = cls(visit, inputs, pulleys, visit.units, marks)
        page.touched = True
        visit.focus = "[aria-invalid]" if page.problems else ""
        return page

    @classmethod
    def from_item(cls, visit: Visit, item: Item) -> Self:
        return cls(visit, item.inputs, item.pulleys, item.units, item.marks)

    def _pulley(self, texts: Mapping[str, str], marks: Marks = "point") -> Entries:
        entries = Entries(PULLEY_FIELDS, self.visit.units, self.visit.marks)
        entries.load(texts, marks=marks)
        return entries

    def forms(self) -> list[Entries]:
        return [self.entries, *self.pulleys]

    def item(self) -> Item:
        item = Item(
            "conveyor", self.title, self.visit.units, self.entries.values(), [each.values() for each in self.pulleys]
        )
        item.marks = "ask" if self.in_doubt() else "point"
        item.record(self.design)
        return item

    def recalculate(self) -> None:
        for index, each in enumerate(self.pulleys):
            each.prefix = prefix(index)
        try:
            pulleys = [each.values() for each in self.pulleys]
            self.design = Design(self.entries.values(), pulleys, self.visit.units, self.entries.marks)
            self.problems = {}
        except InputError as error:
            self.design, self.problems = None, error.problems

    def outcome(self) -> Design | None:
        return self.design

    def _problems_of(self, entries: Entries) -> dict[str, str]:
        own = {
            key.removeprefix(entries.prefix): text
            for key, text in self.problems.items()
            if key.startswith(entries.prefix)
        }
        return own if entries.prefix else {key: text for key, text in own.items() if not _PULLEY_KEY.fullmatch(key)}

    def _answer(self) -> Html:
        if self.design:
            headline = html.answer(self.design.verdict, self.design.summary, html.advice_button(self.design.advice))
            return headline + html.assumptions(self.design.assumptions, live=True)
        shared = self._problems_of(self.entries)
        of_the_list = shared.pop("pulleys", "")
        of_pulleys = []
        for number, each in enumerate(self.pulleys, 1):
            if own := self._problems_of(each):
                of_pulleys.append(f"Pulley {number}. {complaint(each, own)}")
        sentences = [of_the_list, complaint(self.entries, shared), *of_pulleys[:2]]
        return html.ask(" ".join(filter(None, sentences)), self.drop_button())

    def _event(self) -> Mapping[str, object]:
        return self.event(design_data(self.design) if self.design else None, self.problems)

    def _route_to(self, document: str) -> str:
        if self.saved:
            return self.saved.job.route(document)
        return self.link().replace("conveyor", f"conveyor/{document}", 1)

    def _handing_over(self) -> list[Html]:
        if self.design is None:
            return []
        return [
            link("Report", self._route_to("report"), "button primary"),
            link("Request for quote", self._route_to("quote"), "button"),
            button("Schedule as CSV", "schedule"),
        ]

    def _opened_in(self, entries: Entries) -> str:
        return self.opened[1] if self.opened and self.opened[0] is entries else ""

    def _card(self, index: int, entries: Entries) -> Html:
        problems = self._problems_of(entries)
        editor = NOTHING
        if entries is self.editing or problems:
            editor = cards.editor(index, form(entries, problems, self.visit.folds), len(self.pulleys))
        return cards.card(index, entries, self.design, editor, self._opened_in(entries), self.visit.offered)

    def html(self) -> Html:
        self.visit.post("result", self._event)
        if self.design:
            overview = cards.overview(self.design, self._opened_in(self.entries), self.visit.offered)
        else:
            overview = markup('<p class="waiting">The pulleys are selected once every field is right.</p>')
        return markup(
            '<article class="tool" id="tool-conveyor">{heading}{answer}'
            '<form aria-label="Conveyor" novalidate>{form}</form>'
            '<section class="result" aria-label="Pulleys"><div class="backing" id="overview">{overview}</div>'
            '<div id="keeping" class="stack">{handing_over}{keeping}</div>{cards}{add}{notes}</section></article>',
            heading=self.heading(),
            answer=self._answer(),
            form=form(self.entries, self._problems_of(self.entries), self.visit.folds),
            overview=overview,
            handing_over=actions(*self._handing_over()),
            keeping=self.keeping(),
            cards=join(self._card(index, each) for index, each in enumerate(self.pulleys)),
            add=actions(button("Add a pulley", "add")),
            notes=bullets(self.design.notes, "notes") if self.design else NOTHING,
        )

    def on_input(self, name: str, text: str) -> None:
        super().on_input(name, text)
        found = _PULLEY_KEY.fullmatch(name)
        if found and int(found[1]) <= len(self.pulleys):
            self.editing = self.pulleys[int(found[1]) - 1]
            self.editing.set(found[2], text)
        elif name == "layout" and text in LAYOUT_PULLEYS:
            self._lay_out(text)
        elif name in self.entries.by_key:
            self.entries.set(name, text)
        else:
            return
        self.changed()

    def _replace(self, start: int, end: int, pulleys: list[Entries], said: str) -> None:
        """Put other pulleys in the place of some, and offer to put those back."""
        gone, layout = self.pulleys[start:end], self.entries.shown("layout")
        self.pulleys[start:end] = pulleys

        def undo() -> None:
            self.pulleys = [each for each in self.pulleys if each not in pulleys]
            self.pulleys[start:start] = gone
            self.entries.set("layout", layout)
            self.on_units()
            self.changed()

        if said:
            self.visit.tell(said, undo)

    def _lay_out(self, layout: str) -> None:
        edited = [each.values() for each in self.pulleys] != LAYOUT_PULLEYS.get(self.entries.chosen("layout"))
        pulleys = [self._pulley(each) for each in LAYOUT_PULLEYS[layout]]
        # An earlier undo would put a pulley of the old layout among these, unless this step is undone first.
        said = "The layout’s pulleys have replaced yours." if edited or self.visit.notice else ""
        self._replace(0, len(self.pulleys), pulleys, said)
        self.entries.set("layout", layout)

    def do_go_to(self, name: str) -> None:
        super().do_go_to(name)
        if (form := self.form_for(name)[0]) is not self.entries:
            self.editing = form

    def do_edit(self, index: str) -> None:
        chosen = self.pulleys[int(index)]
        self.editing = None if self.editing is chosen else chosen

    def do_working(self, argument: str) -> None:
        index, _, topic = argument.partition(" ")
        asked = (self.entries if index == "belt" else self.pulleys[int(index)], topic)
        self.opened = None if self.opened == asked else asked

    def do_add(self, _: str) -> None:
        if len(self.pulleys) >= MAX_PULLEYS:
            return self.visit.tell(f"A conveyor can have at most {MAX_PULLEYS} pulleys.")
        place = len(self.pulleys)
        if place > 1:
            place -= 1  # the tail stays last
        self.editing = self._pulley({"role": "bend"})
        self.pulleys.insert(place, self.editing)
        self.changed()
        self.visit.focus = f'[name="{prefix(place)}role"]'

    def do_remove(self, index: str) -> None:
        self._replace(int(index), int(index) + 1, [], f"Pulley {int(index) + 1} is removed.")
        self.changed()
        self.visit.focus = "[data-do=undo]"

    def do_move(self, argument: str) -> None:
        index, place = map(int, argument.split())
        self.pulleys.insert(place, self.pulleys.pop(index))
        self.changed()
        self.visit.focus = f'[data-do=edit][data-argument="{place}"]'

    def do_select(self, index: str) -> None:
        """Drop the sizes that were being checked, so that ones which pass are selected."""
        place = int(index)
        kept = {key: text for key, text in self.pulleys[place].values().items() if key not in cards.SIZES}
        self._replace(place, place + 1, [self._pulley(kept)], f"The sizes of pulley {place + 1} are selected afresh.")
        self.changed()
        self.visit.focus = f'[data-do=edit][data-argument="{place}"]'

    def do_standardise(self, answer: str) -> None:
        self.on_input("standardise", answer)

    def do_schedule(self, _: str) -> None:
        if self.design:
            name = self.saved.item.name if self.saved else self.title
            download_csv(self.visit, "pulley-schedule.csv", schedule_rows([(name, self.design)]))


def open_page(visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    page = ConveyorPage.from_link(visit, values)
    if path and path[0] in ("report", "quote"):
        return ReportPage(visit, Project({"name": page.title}, [page.item()]), path[0], page.link())
    return page
