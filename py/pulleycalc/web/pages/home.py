"""The front page: a search box, the four usual tasks, a worked example that is live, and the other tools by task."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from pulleycalc.calculators import TASKS, Listing, directory
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.route import route
from pulleycalc.render.widgets import link, tiles
from pulleycalc.web.leading_tasks import leading_tasks
from pulleycalc.web.page import Page, Visit
from pulleycalc.web.shell import METHODS

from .calculator import CalculatorPage

if TYPE_CHECKING:
    from pulleycalc.web.search.results import Results

_LONGEST_QUERY = 80
_LEADING = ("pulley", "conveyor")  # which are not listed again
_MORE = "More"
_OTHERS = {
    "jobs": Listing("Jobs", "Saved conveyors and calculations.", _MORE, "project import export file open"),
    "catalog": Listing("Catalog", "Every table, with its source.", _MORE, "tables data"),
    "batch": Listing("Batch", "Run any calculator over a spreadsheet.", _MORE, "rows many list"),
    "embed": Listing("Embed", "Put a calculator on your own site.", _MORE, "iframe snippet distributor"),
}


def _by_task(pages: Mapping[str, Listing]) -> Html:
    groups = []
    for task in (*TASKS, _MORE):
        listed = [(name, each.title, each.purpose) for name, each in pages.items() if each.task == task]
        if others := [entry for entry in listed if entry[0] not in _LEADING]:
            groups.append(markup("<section><h2>{}</h2>{}</section>", task, tiles(others)))
    return markup('<div class="tasks">{}</div>', join(groups))


class HomePage(Page):
    title = "Conveyor pulley and belt drive calculators"

    def __init__(self, visit: Visit, example: Page, query: str = "") -> None:
        super().__init__(visit)
        assert isinstance(example, CalculatorPage)
        self.example = example
        self.query = query[:_LONGEST_QUERY]
        self.searched = bool(query)
        self.typed_in = False
        offered = visit.offered
        self.pages = {name: each for name, each in directory().items() if name in offered} | _OTHERS

    def _results(self) -> "Results | None":
        from pulleycalc.web.search.results import results  # it stays off the start-up path

        return results(self.query, self.pages, self.visit)

    def _content(self) -> tuple[str, Html]:
        """What the search found, in words, and all that is under its box."""
        leading = leading_tasks(self.visit.offered)
        if not self.query.strip():
            methods = markup("<p>{}</p>", link("How each one works, with an example", METHODS, "button"))
            listed = _by_task(self.pages) + (NOTHING if self.visit.host.framed else methods)
            return "", leading + self.example.html(2) + listed
        if found := self._results():
            return found.status, found.html
        return f"Nothing matches “{self.query.strip()}”. Start from a task:", leading + _by_task(self.pages)

    def html(self) -> Html:
        status, content = self._content()
        # Enter presses a form's submit button, so it needs no script of its own.
        return markup(
            '<div class="welcome"><h1>Pulley calculators that show their work</h1>'
            '<form class="search" role="search"><label for="search">Find a tool, a part or a size</label>'
            '<input id="search" type="search" name="search" value="{}" placeholder="tail pulley, 16x32, B60, gravel" '
            'maxlength="{}" autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go">'
            '<button data-do="open_first" data-argument="">Go</button></form>'
            '<p class="found" role="status">{}</p></div>{}',
            self.query,
            _LONGEST_QUERY,
            status,
            content,
        )

    def route(self) -> str:
        if self.query.strip():
            return route("", {"q": self.query})
        if self.typed_in and self.example.draft.value:
            return self.example.route()
        return route("") if self.searched or self.typed_in else ""

    def place(self) -> str:
        return route("")

    def on_open(self) -> None:
        self.example.on_open()

    def refresh(self) -> None:
        self.example.refresh()

    def on_input(self, name: str, text: str) -> None:
        if name == "search":
            self.query, self.searched = text[:_LONGEST_QUERY], True
        else:
            self.typed_in = True
            self.example.on_input(name, text)

    def _open_first(self) -> None:
        if self.query.strip() and (found := self._results()):
            self.visit.destination = found.first
        else:
            self.visit.focus = "#search"

    def on_action(self, name: str, argument: str) -> None:
        """Every other button is the example's."""
        if name == "open_first":
            self._open_first()
            return
        if name != "print":
            self.typed_in = True
        self.example.on_action(name, argument)

    def settle(self) -> None:
        self.example.settle()

    def on_units(self) -> None:
        self.example.on_units()
