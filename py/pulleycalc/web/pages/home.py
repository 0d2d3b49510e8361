"""The front page: a search box, the main tools, a worked example that is live, and the other tools by task."""

from collections.abc import Iterable

from pulleycalc.calculators import TASKS, Listing, directory
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.widgets import (
    search_box,
    tiles,
)
from pulleycalc.web.page import Page, Visit

from .calculator import CalculatorPage

MAIN = ("pulley", "conveyor", "drive-tension", "shaft", "ssp", "v-flat", "crown")
_OTHERS = {
    "jobs": Listing("Jobs", "Saved conveyors and calculations.", "", "project import export file open"),
    "catalog": Listing("Catalog", "Every table, with its source.", "", "tables data"),
    "batch": Listing("Batch", "Run any calculator over a CSV file.", "", "spreadsheet excel"),
    "embed": Listing("Embed", "Put a calculator on your own site.", "", "iframe snippet distributor"),
}


def _tiles(listings: Iterable[tuple[str, Listing]], style: str = "") -> Html:
    return tiles(((name, each.title, each.purpose) for name, each in listings), style)


class HomePage(Page):
    title = "Conveyor pulley and belt drive calculators"

    def __init__(self, visit: Visit, example: Page) -> None:
        super().__init__(visit)
        assert isinstance(example, CalculatorPage)
        self.example = example
        self.query = ""
        self.typed_in = False

    def _found(self) -> Html:
        from .catalog import matching_tables

        words = self.query.lower().split()
        tools = []
        for name, each in {**directory(), **_OTHERS}.items():
            described = f"{name} {each.title} {each.purpose} {each.keywords}".lower()
            if all(word in described for word in words):
                tools.append((name, each))
        count, rows = matching_tables(self.query, self.visit.units)
        listed = _tiles(tools) if tools else NOTHING
        return markup(
            '<p role="status">Tools found: {}. Catalog rows found: {}.</p>{}{}', len(tools), count, listed, rows
        )

    def _directory(self) -> Html:
        listed = directory()
        main = [(name, listed[name]) for name in MAIN]
        groups = []
        for task in TASKS:
            tools = [(name, each) for name, each in listed.items() if each.task == task and name not in MAIN]
            groups.append(markup("<section><h2>{}</h2>{}</section>", task, _tiles(tools)))
        groups.append(markup("<section><h2>More</h2>{}</section>", _tiles(_OTHERS.items())))
        return markup('{}{}<div class="tasks">{}</div>', _tiles(main, "main"), self.example.html(2), join(groups))

    def html(self) -> Html:
        box = search_box(self.query, "Find a tool or a catalog row", "shaft, runout, XT30, 2 7/16")
        content = self._found() if self.query.strip() else self._directory()
        return markup(
            '<div class="welcome"><h1>Pulley calculators that show their working</h1>{}</div>{}', box, content
        )

    def route(self) -> str:
        return self.example.route() if self.typed_in else ""

    def on_input(self, name: str, text: str) -> None:
        if name == "search":
            self.query = text[:80]
        else:
            self.typed_in = True
            self.example.on_input(name, text)

    def on_action(self, name: str, argument: str) -> None:
        """Only the example has buttons."""
        if name != "print":
            self.typed_in = True
        self.example.on_action(name, argument)

    def on_units(self) -> None:
        self.example.on_units()
