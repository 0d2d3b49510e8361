"""A conveyor: its inputs, and the adding, moving and opening of its pulleys."""

from collections.abc import Mapping

from pulleycalc.calculators.conveyor_form import LAYOUT_PULLEYS, PULLEYS
from pulleycalc.calculators.design.conveyor import CALCULATOR
from pulleycalc.calculators.pulley_fields import PULLEY_FIELDS
from pulleycalc.conveyor import MAX_PULLEYS
from pulleycalc.conveyor.result import ConveyorResult
from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.widgets import actions, button, fold, link
from pulleycalc.web import outcome
from pulleycalc.web.entries import Entries
from pulleycalc.web.form import FormRemarks, complaint, form
from pulleycalc.web.forms import Forms
from pulleycalc.web.links import read_design
from pulleycalc.web.page import Page, Visit
from pulleycalc.worksheet.guesses import Origin
from pulleycalc.worksheet.result import Result

from . import conveyor_schedule as schedule
from .pulley_parts import picked
from .stocked import StockedPage


class ConveyorPage(StockedPage):
    result: ConveyorResult | None
    editing: int | None = None  # the index of the pulley that is open
    topic = ""  # its part whose working is showing
    _opened = NOTHING  # that pulley, as it was last drawn

    def _pulley(self, texts: Mapping[str, str]) -> Entries:
        return Entries(PULLEY_FIELDS, self.visit.units, self.visit.marks).loaded(texts)

    def without_example(self, forms: Forms) -> Forms:
        """The layout stays, as our choice, since its pulleys do."""
        kept: dict[str, Origin | None] = {f"{each.prefix}role": None for each in forms.pulleys}
        if forms.main.origin("layout") is Origin.EXAMPLE:
            kept["layout"] = Origin.CHOSEN
        return super().without_example(forms.each(lambda form: form.marked(kept)))

    def blank(self) -> Forms:
        layout = {"layout": self.forms.main.chosen("layout")}
        return Forms.of(read_design(self.name, layout, self.visit.units), self.visit.marks)

    def recalculate(self) -> None:
        before = self.picked
        super().recalculate()
        if self.result and self._is_drafting:  # or a long fold is sent again for one placeholder in it
            self.picked = before

    @property
    def _is_drafting(self) -> bool:
        """Whether all that a draft leaves out is on the page already, and can stay as it is until the pause."""
        is_plain = self.editing is None and self.forms.options is None
        return self.visit.working_can_wait and is_plain and self.visit.browser.holds("details")

    def run(self, inputs: Mapping[str, object], settle: bool = True) -> ConveyorResult:
        asked = (inputs, self.visit.units, self.forms.main.marks)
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
        shared = self._problems_of(self.forms.main)
        of_the_list = shared.pop("pulleys", "")
        of_pulleys = []
        for number, each in enumerate(self.forms.pulleys, 1):
            if own := self._problems_of(each):
                of_pulleys.append(f"Pulley {number}. {complaint(each, own)}")
        sentences = [of_the_list, complaint(self.forms.main, shared), *of_pulleys[:2]]
        return " ".join(filter(None, sentences))

    def form_problems(self) -> Mapping[str, str]:
        own = self._problems_of(self.forms.main)
        return {key: problem for key, problem in super().form_problems().items() if key in own}

    def _parts_list(self, result: Result) -> Html:
        if not result.parts:
            return NOTHING
        files = actions(button("Parts list for Excel", "parts", "xlsx"), button("Parts list as CSV", "parts", "csv"))
        # The pulleys above are those of the conveyor as it was entered.
        title = "Parts list after the changes" if result.replacement else "Parts list"
        return outcome.folded("parts", title, outcome.parts_table(result) + files, len(result.parts))

    def to_order(self, result: Result) -> Html:
        """With a form for each pulley, the calculation leaves a keystroke no time for drawings and long lists."""
        assert isinstance(result, ConveyorResult)
        documents = self.order_buttons(
            link("Report", self.document_route("report"), f"button {self.main_style}"),
            button("Schedule as CSV", "schedule"),
        )
        parts = self.at_the_pause("to-order", lambda: self._parts_list(result))
        return self.stock_html() + markup('<div id="order">{}{}</div>', parts, documents if result.members else NOTHING)

    def checking_stock(self) -> Html:
        """The same fold as the offers', so that it stays open or closed."""
        return fold("in-stock", "Checking the stock…", NOTHING)

    def details(self, result: Result) -> tuple[Html, Html]:
        return NOTHING, self.at_the_pause("details", lambda: html.drawings(result) + html.tables(result))

    def _line(self, index: int, entries: Entries) -> Html:
        problems, opened = self._problems_of(entries), NOTHING
        result = self.result
        if index == self.editing or problems:
            ours = picked(result.entries_of(result.members[index]), result) if result and result.members else {}
            fields = form(entries, problems, self.visit.folds, FormRemarks(ours), self.depth)
            editor = schedule.editor(index, fields, len(self.forms.pulleys))
            opened = schedule.opened(index, entries, result, editor, self.topic, self.visit.offered)
            self._opened = opened
        return schedule.line(index, entries, self.result, opened)

    def above_backing(self) -> Html:
        self._opened = NOTHING
        return markup(
            '<section id="schedule" aria-label="Pulleys"><div id="pulleys">{}</div>{}</section>',
            join(self._line(index, each) for index, each in enumerate(self.forms.pulleys)),
            actions(button("Add a pulley", "add", style="quiet"), schedule.spares_button(self.result)),
        )

    def enter(self, name: str, text: str) -> None:
        found = PULLEYS.locate(name)
        if found and found[0] <= len(self.forms.pulleys):
            self.editing = found[0] - 1
            self.change(self.forms.with_texts({name: text}))
        elif name == "layout" and text in LAYOUT_PULLEYS:
            self._lay_out(text)
        else:
            super().enter(name, text)

    def _lay_out(self, layout: str) -> None:
        forms = self.forms
        is_edited = [each.values() for each in forms.pulleys] != LAYOUT_PULLEYS.get(forms.main.chosen("layout"))
        forms = forms.with_pulleys([self._pulley(each) for each in LAYOUT_PULLEYS[layout]])
        self.editing = None
        self.change(
            forms.with_texts({"layout": layout}), "The layout’s pulleys have replaced yours." if is_edited else ""
        )

    def do_go_to(self, name: str) -> None:
        super().do_go_to(name)
        if number := self.forms.index_of(name):
            self.editing = number - 1

    def do_edit(self, index: str) -> None:
        self.editing, self.topic = None if self.editing == int(index) else int(index), ""

    def do_working(self, topic: str) -> None:
        self.topic = "" if topic == self.topic else topic

    def do_add(self, _: str) -> None:
        pulleys = list(self.forms.pulleys)
        if len(pulleys) >= MAX_PULLEYS:
            return self.visit.tell(f"A conveyor can have at most {MAX_PULLEYS} pulleys.")
        self.editing = len(pulleys) - 1 if len(pulleys) > 1 else len(pulleys)  # the tail stays last
        pulleys.insert(self.editing, self._pulley({"role": "bend"}))
        self.change(self.forms.with_pulleys(pulleys))
        self.visit.focus = f'[name="{PULLEYS.prefix(self.editing)}role"]'

    def do_remove(self, index: str) -> None:
        others = [each for at, each in enumerate(self.forms.pulleys) if at != int(index)]
        self.editing = None
        self.change(self.forms.with_pulleys(others), f"Pulley {int(index) + 1} is removed.")

    def do_move(self, argument: str) -> None:
        index, self.editing = map(int, argument.split())
        pulleys = list(self.forms.pulleys)
        pulleys.insert(self.editing, pulleys.pop(index))
        self.change(self.forms.with_pulleys(pulleys))
        self.visit.focus = f'[data-do=edit][data-argument="{self.editing}"]'

    def do_select(self, index: str) -> None:
        """Drop the sizes that were being checked, so that ones which pass are selected."""
        self.editing = int(index)
        pulleys = list(self.forms.pulleys)
        pulleys[self.editing] = pulleys[self.editing].without(schedule.SIZES)
        self.change(self.forms.with_pulleys(pulleys), f"New sizes are selected for pulley {self.editing + 1}.")
        self.visit.focus = f'[data-do=edit][data-argument="{self.editing}"]'

    def do_standardise(self, answer: str) -> None:
        self.on_input("standardise", answer)

    def do_schedule(self, _: str) -> None:
        from pulleycalc.render.project_text import schedule_rows  # jobs and files stay off the start-up path
        from pulleycalc.web.downloads import download_csv

        if self.result:
            name = self.saved.item.title if self.saved else self.title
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
    if path[:1] not in (["report"], ["quote"]):
        return ConveyorPage.from_link(visit, "conveyor", values)
    from .documents import open_document  # the quote and its drawings stay off the start-up path

    return open_document("conveyor", visit, path, values)
