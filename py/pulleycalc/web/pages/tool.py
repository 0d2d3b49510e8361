"""A page that shows one design, which is a job's item or its calculator's draft. Every edit goes through `change`."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Self

from pulleycalc import calculators
from pulleycalc.render.markup import NOTHING, Html, markup
from pulleycalc.render.route import parse, route
from pulleycalc.render.widgets import actions, button, link
from pulleycalc.web.drafts import Draft
from pulleycalc.web.forms import Forms
from pulleycalc.web.links import design_link, drafted, example_design, read_design
from pulleycalc.web.page import Notice, Page, Visit
from pulleycalc.worksheet.result import Result

if TYPE_CHECKING:
    from pulleycalc.web.saved_item import SavedItem


def draft_of(forms: Forms, is_typed: bool = True, back: str = "") -> Draft:
    return Draft(design_link(forms.design), is_typed, back, forms.design)


def linked_forms(visit: Visit, name: str, values: Mapping[str, str]) -> Forms:
    """What a route asks for: its own values, or else the draft, or else the example."""
    design = read_design(name, values, visit.units) if values else drafted(visit.drafts, name)
    return Forms.of(design or example_design(name, visit.units), visit.marks).in_units(visit.units)


def _take_link(visit: Visit, name: str, values: Mapping[str, str]) -> None:
    """Make a link the calculator's draft. What was typed there is set aside, and one step back."""
    slot = visit.drafts.of(name)
    draft, kept = draft_of(linked_forms(visit, name, values), is_typed=False), slot.value
    if kept is None:
        visit.history.forget(slot)
        slot.put(draft)
    elif draft.link not in (kept.link, kept.back) and parse(kept.link)[1] != {**values, "units": visit.units}:
        visit.drafts.set_aside(kept)
        visit.history.change(slot, draft)
        if kept.is_typed and not visit.host.framed:
            visit.notice = Notice("These figures replace the ones that you had here.", "undo")


class ToolPage(Page):
    result: Result | None

    def __init__(self, visit: Visit, name: str, saved: "SavedItem | None" = None) -> None:
        super().__init__(visit)
        self.calculator = calculators.find(name)
        self.name, self.title, self.purpose = name, self.calculator.title, self.calculator.purpose
        self.saved = saved
        self.job = saved.job if saved else None
        self.draft = visit.drafts.of(name)
        self.choosing = False  # the jobs that it can be saved to are listed
        self._was_edited = False
        self._owes_results = False  # to its job, once the typing pauses
        self._read()

    @classmethod
    def from_link(cls, visit: Visit, name: str, values: Mapping[str, str]) -> Self:
        if values:
            _take_link(visit, name, values)
        page = cls(visit, name)
        visit.focus = "[aria-invalid]" if page.result is None else ""
        return page

    # The state

    def _state(self) -> object:
        """Whatever the forms were read from. It is replaced whenever they change."""
        return self.saved.item.design if self.saved else self.draft.value

    def _read(self) -> None:
        visit = self.visit
        if self.saved:
            visit.units = self.saved.item.design.units
            self.forms = Forms.of(self.saved.item.design, visit.marks)
        else:
            self.forms = Forms.of(
                drafted(visit.drafts, self.name) or example_design(self.name, visit.units), visit.marks
            )
            draft = self.draft.value
            if draft and self.forms.main.system != visit.units:  # they were switched on another page
                self.forms = self._in_present_units()
                self.draft.put(draft_of(self.forms, draft.is_typed))
        self._read_from, self._owes_results = self._state(), False
        try:
            self.recalculate()
        except (ArithmeticError, AssertionError, AttributeError, LookupError, TypeError, ValueError):
            # A draft that meets a fault of ours must not lock its calculator for good.
            if not self.saved:
                visit.drafts.set_aside(self.draft.value)
                self.draft.put(None)
            raise

    def refresh(self) -> None:
        if self.visit.destination:
            return
        if self.saved and not self.saved.is_still_there():
            self.visit.destination = self.saved.job.route()
        elif self._state() is not self._read_from or self.forms.main.system != self.visit.units:
            self._read()

    def change(self, forms: Forms, said: str = "", is_other_option: bool = False) -> None:
        """Keep the new forms, and work them out. What is `said` comes with an offer to undo it."""
        if forms.design == self.forms.design:
            return
        if self.saved:
            self.saved.change(forms.design, forms.numbers_from(self.forms), is_other_option)
        else:
            self.draft.edit(self.visit.history, draft_of(forms, is_typed=forms.has_own_values))
        self.forms, self._read_from, self._owes_results = forms, self._state(), True
        self._was_edited = True
        self.work_out()
        if said:
            self.visit.tell_done(said)

    def recalculate(self) -> None:
        raise NotImplementedError

    def work_out(self) -> None:
        """Recalculate after an edit."""
        self.recalculate()
        if self.saved and self._owes_results and not self.is_pending:
            self._owes_results = False
            self.saved.record(self.result)

    @property
    def is_pending(self) -> bool:
        """The result's remedies and questions are waiting for a pause in the typing."""
        return bool(self.result and self.result.is_pending)

    def settle(self) -> None:
        if self.is_pending:
            self.work_out()

    def _in_present_units(self) -> Forms:
        """An example that is untouched gives way to the one in the other units, whose figures are round there."""
        forms, units = self.forms, self.visit.units
        is_whole = self.calculator.example_in(forms.main.system).items() <= forms.main.values().items()
        if forms.is_example and is_whole and not (self.saved or forms.options or forms.design.aside):
            return Forms.of(example_design(self.name, units), self.visit.marks)
        return forms.in_units(units)

    def on_units(self) -> None:
        if self._state() is not None and self.forms.main.system != self.visit.units:
            self.change(self._in_present_units())

    # Its addresses

    def link(self) -> str:
        return design_link(self.forms.design)

    def route(self) -> str:
        """The worked example needs no values in its link."""
        if self.saved:
            return self.saved.route()
        if self.draft.value:
            return self.draft.value.link
        return self.place() if self._was_edited else ""

    def place(self) -> str:
        return self.saved.route() if self.saved else route(self.name)

    def reopens(self, fragment: str, path: list[str], values: Mapping[str, str]) -> bool:
        draft = self.draft.value
        return not values or (draft is not None and fragment == draft.link)

    def document_route(self, document: str) -> str:
        return self.saved.job.route(document) if self.saved else design_link(self.forms.design, document)

    def drawing_route(self) -> str:
        return f"{self.saved.route()}/drawing" if self.saved else self.document_route("drawing")

    # Its heading and buttons

    def heading(self) -> Html:
        if self.saved:
            return self.saved.heading(self.title, self.result)
        return markup('<div class="heading"><h1>{}</h1><p>{}</p></div>', self.title, self.purpose)

    def keeping(self, *others: Html) -> Html:
        """The buttons that share or save the work."""
        save = NOTHING if self.saved or self.visit.host.calculators else button("Save to a job", "choose_job")
        buttons = actions(button("Copy link", "share"), save, *others)
        if not self.choosing:
            return buttons
        jobs = [button(job.content.name, "save", job.key) for job in self.visit.store.jobs()]
        new = button("A new job", "save", style="primary")
        return markup('{}<div class="choices"><p>Save to:</p>{}</div>', buttons, actions(new, *jobs))

    def batch_link(self) -> Html:
        return (
            NOTHING
            if self.visit.host.calculators
            else link("Run a spreadsheet", route(f"batch/{self.name}"), "button quiet")
        )

    def do_share(self, _: str) -> None:
        self.visit.browser.share(self.visit.browser.address() + self.link())

    def do_choose_job(self, _: str) -> None:
        if self.visit.store.jobs():
            self.choosing = not self.choosing
        else:
            self.do_save("")

    def do_save(self, key: str) -> None:
        from pulleycalc.web.loose_quotes import save_to_job  # jobs stay off the start-up path

        self.choosing = False
        save_to_job(self.visit, key, self.forms.design, self.outcome())

    def outcome(self) -> Result | None:
        """The result, once any work that is left has been done."""
        return self.result

    def do_accept(self, _: str) -> None:
        """Record today's results in place of those that were saved."""
        if self.saved:
            self.saved.accept(self.outcome())

    def do_export(self, _: str) -> None:
        if self.job:
            self.job.export()
