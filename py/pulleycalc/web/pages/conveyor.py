"""A conveyor: its inputs, and the adding, moving and opening of its pulleys."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Self

from pulleycalc.calculators.conveyor_form import LAYOUT_PULLEYS, PULLEYS
from pulleycalc.calculators.design.conveyor import CALCULATOR
from pulleycalc.calculators.pulley_fields import PULLEY_FIELDS
from pulleycalc.conveyor import MAX_PULLEYS
from pulleycalc.conveyor.result import ConveyorResult
from pulleycalc.quantities.reading import Marks
from pulleycalc.quantities.units import System
from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.widgets import actions, button, link
from pulleycalc.web.entries import Entries, Typed, as_example
from pulleycalc.web.form import complaint, form
from pulleycalc.web.page import Page, Visit
from pulleycalc.worksheet.guesses import Origin
from pulleycalc.worksheet.inputs import read_origins
from pulleycalc.worksheet.result import Result

from . import conveyor_schedule as schedule
from .calculator import CalculatorPage
from .pulley_parts import picked
from .tool import link_marks

if TYPE_CHECKING:
    from pulleycalc.jobs.project import Item


class ConveyorPage(CalculatorPage):
    result: ConveyorResult | None

    def __init__(
        self,
        visit: Visit,
        inputs: Mapping[str, str],
        pulleys: Sequence[Mapping[str, str]],
        system: System,
        marks: Marks,
    ) -> None:
        super().__init__(visit, "conveyor")
        self.entries.load(inputs, system, marks)
        self.pulleys = [self._pulley(each, marks) for each in pulleys]
        for index, each in enumerate(self.pulleys):
            each.prefix = PULLEYS.prefix(index)
            each.mark(read_origins(inputs))
        self.editing: Entries | None = None  # the pulley that is open
        self._opened = NOTHING  # as it was last drawn
        self.topic = ""  # its part whose working is showing
        self.recalculate()

    @classmethod
    def from_link(cls, visit: Visit, name: str, values: dict[str, str]) -> Self:
        marks = link_marks(values)
        if not values:
            return cls(visit, *PULLEYS.split(as_example(CALCULATOR.example_in(visit.units))), visit.units, marks)
        page = cls(visit, *PULLEYS.split(values, visit.units), visit.units, marks)
        page.touched = True
        visit.focus = "[aria-invalid]" if page.problems else ""
        return page

    @classmethod
    def from_item(cls, visit: Visit, item: "Item") -> Self:
        return cls(visit, item.inputs, item.pulleys, item.units, item.marks)

    def _pulley(self, texts: Mapping[str, str], marks: Marks = "point") -> Entries:
        entries = Entries(PULLEY_FIELDS, self.visit.units, self.visit.marks)
        entries.load(texts, marks=marks)
        return entries

    def forms(self) -> list[Entries]:
        return [self.entries, *self.pulleys]

    @property
    def is_example(self) -> bool:
        usual = LAYOUT_PULLEYS.get(self.entries.chosen("layout"), [])
        pairs = zip(self.pulleys, usual, strict=True)
        return (
            super().is_example
            and len(usual) == len(self.pulleys)
            and all(each.own_values().items() <= laid_out.items() for each, laid_out in pairs)
        )

    def drop_example(self) -> None:
        """The layout stays, as our choice, since its pulleys do."""
        if self.entries.origin("layout") is Origin.EXAMPLE:
            self.entries.mark({"layout": Origin.CHOSEN})
        for each in self.pulleys:
            each.mark({each.prefix + "role": None})
        super().drop_example()

    def item(self) -> "Item":
        item = super().item()
        item.pulleys = [each.values() for each in self.pulleys]
        return item

    def recalculate(self) -> None:
        for index, each in enumerate(self.pulleys):
            each.prefix = PULLEYS.prefix(index)
        picked = self.entries.picked
        super().recalculate()
        if self.result and self._is_drafting:  # or a long fold is sent again for one placeholder in it
            self.entries.picked = picked

    @property
    def _is_drafting(self) -> bool:
        """Whether all that a draft leaves out is on the page already, and can stay as it is until the pause."""
        return (
            self.visit.working_can_wait and self.editing is None and not self.kept and self.visit.browser.holds("notes")
        )

    def run(self, inputs: Mapping[str, str], settle: bool = True) -> ConveyorResult:
        pulleys = [each.values() for each in self.pulleys]
        asked = ({**inputs, PULLEYS.key: pulleys}, self.visit.units, self.entries.marks)
        result = CALCULATOR.draft(*asked) if self._is_drafting and not settle else CALCULATOR.run(*asked, settle)
        assert isinstance(result, ConveyorResult)
        return result

    def other_words(self) -> str:
        specs = [member.pulley.spec for member in self.result.members] if self.result else []
        return " ".join(spec.hubs.name for spec in specs if spec) + self._opened

    def _problems_of(self, entries: Entries) -> dict[str, str]:
        own = {
            key.removeprefix(entries.prefix): text
            for key, text in self.problems.items()
            if key.startswith(entries.prefix)
        }
        return own if entries.prefix else {key: text for key, text in own.items() if not PULLEYS.locate(key)}

    def complaint(self) -> str:
        shared = self._problems_of(self.entries)
        of_the_list = shared.pop("pulleys", "")
        of_pulleys = []
        for number, each in enumerate(self.pulleys, 1):
            if own := self._problems_of(each):
                of_pulleys.append(f"Pulley {number}. {complaint(each, own)}")
        sentences = [of_the_list, complaint(self.entries, shared), *of_pulleys[:2]]
        return " ".join(filter(None, sentences))

    def _handing_over(self) -> list[Html]:
        if not (self.result and self.result.members):
            return []
        return [
            link("Report", self.document_route("report"), "button primary"),
            link("Quote", self.document_route("quote"), "button"),
            button("Schedule as CSV", "schedule"),
        ]

    def body(self, result: Result) -> Html:
        """With a form for each pulley, the calculation leaves a keystroke no time for drawings and long lists."""
        downloads = actions(
            button("Parts list for Excel", "parts", "xlsx"), button("Parts list as CSV", "parts", "csv")
        )
        return html.body(result, slow=self.at_the_pause, downloads=downloads)

    def _line(self, index: int, entries: Entries) -> Html:
        problems, opened = self._problems_of(entries), NOTHING
        result = self.result
        if entries is self.editing or problems:
            entries.picked = (
                picked(result.entries_of(result.members[index]), result) if result and result.members else {}
            )
            editor = schedule.editor(index, form(entries, problems, self.visit.folds), len(self.pulleys))
            opened = schedule.opened(index, entries, result, editor, self.topic, self.visit.offered)
            self._opened = opened
        return schedule.line(index, entries, self.result, opened)

    def html(self, level: int = 1) -> Html:
        self._opened = NOTHING
        waiting = markup('<p class="waiting">The pulleys are selected once every field is right.</p>')
        return markup(
            '<article class="tool led" id="tool-conveyor">{heading}{answer}'
            '<section id="schedule" class="card" aria-label="Pulleys"><div id="pulleys">{lines}</div>{add}'
            '<div id="picked">{picked}</div></section>{form}'
            '<section class="result" aria-label="Result"><div id="keeping" class="stack">{handing_over}{keeping}</div>'
            '<div class="backing" id="overview">{backing}</div></section></article>',
            heading=self.heading(level),
            answer=self.answer(),
            picked=self.choices(self.result) if self.result else NOTHING,
            lines=join(self._line(index, each) for index, each in enumerate(self.pulleys)),
            add=actions(button("Add a pulley", "add", style="quiet"), schedule.spares_button(self.result)),
            form=self.form_html(self._problems_of(self.entries)),
            handing_over=actions(*self._handing_over()),
            keeping=self.keeping(*self.other_buttons()),
            backing=self.backing(self.result) if self.result else waiting,
        )

    def on_input(self, name: str, text: str) -> None:
        found = PULLEYS.locate(name)
        if found and found[0] <= len(self.pulleys):
            self.editing = self.pulleys[found[0] - 1]
            self.editing.set(found[1], text)
            self.changed()
        elif name == "layout" and text in LAYOUT_PULLEYS:
            self._lay_out(text)
            self.changed()
        else:
            super().on_input(name, text)

    def start_over(self, texts: Mapping[str, str], said: str) -> None:
        before = self.pulleys, self.entries.typed

        def undo() -> None:
            self.pulleys, self.entries.typed = before
            self.on_units()
            self.changed()

        inputs, pulleys = PULLEYS.split(texts or {"layout": self.entries.chosen("layout")})
        self.entries.load(inputs)
        self.pulleys = [self._pulley(each) for each in pulleys]
        self.changed()
        self.visit.tell(said, undo)

    def _replace(self, start: int, end: int, pulleys: list[Entries], said: str) -> None:
        """Put other pulleys in the place of some, and offer to put those back."""
        gone, layout = self.pulleys[start:end], self.entries.typed.get("layout", Typed("", "us"))
        self.pulleys[start:end] = pulleys

        def undo() -> None:
            self.pulleys = [each for each in self.pulleys if each not in pulleys]
            self.pulleys[start:start] = gone
            self.entries.typed["layout"] = layout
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
        self.editing, self.topic = None if self.editing is chosen else chosen, ""

    def do_working(self, topic: str) -> None:
        self.topic = "" if topic == self.topic else topic

    def do_add(self, _: str) -> None:
        if len(self.pulleys) >= MAX_PULLEYS:
            return self.visit.tell(f"A conveyor can have at most {MAX_PULLEYS} pulleys.")
        place = len(self.pulleys)
        if place > 1:
            place -= 1  # the tail stays last
        self.editing = self._pulley({"role": "bend"})
        self.pulleys.insert(place, self.editing)
        self.changed()
        self.visit.focus = f'[name="{PULLEYS.prefix(place)}role"]'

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
        self.editing = self._pulley({})
        self.editing.typed = {key: each for key, each in self.pulleys[place].typed.items() if key not in schedule.SIZES}
        self._replace(place, place + 1, [self.editing], f"New sizes are selected for pulley {place + 1}.")
        self.changed()
        self.visit.focus = f'[data-do=edit][data-argument="{place}"]'

    def do_standardise(self, answer: str) -> None:
        self.on_input("standardise", answer)

    def do_schedule(self, _: str) -> None:
        from pulleycalc.render.project_text import schedule_rows  # jobs and files stay off the start-up path
        from pulleycalc.web.downloads import download_csv

        if self.result:
            name = self.saved.item.name if self.saved else self.title
            download_csv(self.visit, "pulley-schedule.csv", schedule_rows([(name, self.result)]))

    def do_parts(self, kind: str) -> None:
        from pulleycalc.render.project_text import parts_rows
        from pulleycalc.web.downloads import download_csv, download_workbook

        if not (self.result and self.result.parts):
            return
        rows = parts_rows(self.result)
        if kind == "xlsx":
            download_workbook(self.visit, "parts-list.xlsx", {"Parts": rows})
        else:
            download_csv(self.visit, "parts-list.csv", rows)


PAGE = ConveyorPage


def open_page(visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    if not path:
        return ConveyorPage.from_link(visit, "conveyor", values)
    from .documents import open_document  # the quote and its drawings stay off the start-up path

    return open_document(ConveyorPage, "conveyor", visit, path, values)
