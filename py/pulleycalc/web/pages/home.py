"""The front page: a search box, the four usual tasks, the six first calculators, and the rest in groups."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from pulleycalc.calculators import TASKS, Listing, directory, shared
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.route import route
from pulleycalc.web.leading_tasks import FIRST_CALCULATORS, first_calculators, leading_tasks
from pulleycalc.web.page import Page, Visit

if TYPE_CHECKING:
    from pulleycalc.web.search.results import Results

_LONGEST_QUERY = 160
_SHOWN_ABOVE = ("pulley", "conveyor", *FIRST_CALCULATORS)
_DRUM_PARTS = ("tube", "end-disc", "hub", "king-shaft")  # each checks one part of what `drum` solves whole
_MORE = "More"
_HEADINGS = {
    shared.PULLEYS: "Sizing",
    shared.STRUCTURE: "Pulley strength",
    shared.V_BELTS: "V-belt drives",
    shared.FIELD_CHECKS: "Field checks",
    shared.CHOOSERS: "Advice",
}
_OTHERS = {
    "jobs": Listing("Jobs", "Your saved conveyors and calculations.", _MORE, "project import export file open"),
    "catalog": Listing("Catalog", "Hub, bearing, belt and material tables, with sources.", _MORE, "tables data"),
    "batch": Listing("Batch", "Run any calculator on every row of a spreadsheet.", _MORE, "rows many list"),
    "stock": Listing("Your stock", "Offer pulleys from your own stock list.", _MORE, "inventory shelf warehouse"),
    "embed": Listing("Embed", "Put a calculator on your own website.", _MORE, "iframe snippet distributor"),
}


def _entry(name: str, pages: Mapping[str, Listing]) -> Html:
    parts = join(_entry(part, pages) for part in _DRUM_PARTS if part in pages) if name == "drum" else NOTHING
    return markup(
        '<li><a href="{}">{}</a>{}</li>', route(name), pages[name].title, parts and markup("<ul>{}</ul>", parts)
    )


def _by_task(pages: Mapping[str, Listing]) -> Html:
    elsewhere = (*_SHOWN_ABOVE, *(_DRUM_PARTS if "drum" in pages else ()))
    groups = []
    for task in (*TASKS, _MORE):
        if names := [name for name, each in pages.items() if each.task == task and name not in elsewhere]:
            entries = join(_entry(name, pages) for name in names)
            groups.append(markup("<section><h2>{}</h2><ul>{}</ul></section>", _HEADINGS.get(task, task), entries))
    return markup('<div class="tasks">{}</div>', join(groups))


class HomePage(Page):
    title = "Conveyor pulley and belt drive calculators"

    def __init__(self, visit: Visit, query: str | None = None) -> None:
        """`query` is None for an address with no `q`. An empty one is the masthead's Search link."""
        super().__init__(visit)
        self.query = (query or "")[:_LONGEST_QUERY]
        self.searched = query is not None
        offered = visit.offered
        self.pages = {name: each for name, each in directory().items() if name in offered} | _OTHERS

    def _results(self) -> "Results | None":
        from pulleycalc.web.search.results import results  # it stays off the start-up path

        return results(self.query, self.pages, self.visit)

    def _content(self) -> tuple[str | Html, Html]:
        """What the search found, in words, and all that is under its box."""
        query = self.query.strip()
        if query and (found := self._results()):
            return found.status, found.html
        everything = leading_tasks(self.pages) + first_calculators(self.pages) + _by_task(self.pages)
        return query and f"Nothing matches “{query}”. Try other words, or pick from the list below.", everything

    def html(self) -> Html:
        status, content = self._content()
        # Enter presses a form's submit button, so it needs no script of its own.
        return markup(
            '<div class="welcome home"><h1>Conveyor pulley calculators</h1>'
            '<form class="search" role="search">'
            '<label for="search">Describe a pulley, or search by name or part</label>'
            '<input id="search" type="search" name="search" value="{}" placeholder="16x32 crowned drum XT30" '
            'maxlength="{}" autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go">'
            '<button class="primary" data-do="open_first" data-argument="">Go</button></form>'
            '<p class="found" role="status">{}</p></div>{}',
            self.query,
            _LONGEST_QUERY,
            status,
            content,
        )

    def route(self) -> str:
        if self.query.strip():
            return route("", {"q": self.query})
        return route("") if self.searched else ""

    def place(self) -> str:
        return route("")

    def on_open(self) -> None:
        if self.searched and not self.query:
            self.visit.focus = "#search"

    def on_input(self, name: str, text: str) -> None:
        if name == "search":
            self.query, self.searched = text[:_LONGEST_QUERY], True

    def do_open_first(self, _: str) -> None:
        if self.query.strip() and (found := self._results()):
            self.visit.destination = found.first
        else:
            self.visit.focus = "#search"
