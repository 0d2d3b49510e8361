"""The front page: a search box, the main tools, a worked example that is live, and the other tools by task."""

from collections.abc import Iterable

from pulleycalc.calculators import TASKS, Listing, directory
from pulleycalc.render.markup import esc, search_box, tiles
from pulleycalc.web.page import Page, Visit

from .calculator import CalculatorPage

MAIN = ("drive-tension", "shaft", "ssp", "v-flat", "overhung", "crown")
_CONVEYOR = Listing("Whole conveyor", "Every pulley of a conveyor, with a report to sign.", "", "design quote rfq job")
_OTHERS = {
    "jobs": Listing("Jobs", "Saved conveyors and calculations.", "", "project import export file open"),
    "catalog": Listing("Catalog", "Every table, with its source.", "", "tables data"),
    "batch": Listing("Batch", "Run any calculator over a CSV file.", "", "spreadsheet excel"),
    "embed": Listing("Embed", "Put a calculator on your own site.", "", "iframe snippet distributor"),
}


def _tiles(listings: Iterable[tuple[str, Listing]], style: str = "") -> str:
    return tiles(((name, each.title, each.purpose) for name, each in listings), style)


class HomePage(Page):
    title = "Conveyor pulley and belt drive calculators"

    def __init__(self, visit: Visit, example: Page) -> None:
        super().__init__(visit)
        assert isinstance(example, CalculatorPage)
        self.example = example
        self.query = ""
        self.typed_in = False

    def __getattr__(self, action: str) -> object:
        self.typed_in = True  # only the example has buttons
        return getattr(self.example, action)

    def _found(self) -> str:
        from .catalog import matching_tables

        words = self.query.lower().split()
        tools = [
            (name, each)
            for name, each in {"conveyor": _CONVEYOR, **directory(), **_OTHERS}.items()
            if all(word in f"{name} {each.title} {each.purpose} {each.keywords}".lower() for word in words)
        ]
        count, rows = matching_tables(self.query, self.visit.units)
        said = f"Tools found: {len(tools)}. Catalog rows found: {count}."
        return f'<p role="status">{said}</p>{_tiles(tools) if tools else ""}{rows}'

    def _directory(self) -> str:
        listed = directory()
        groups = (
            f"<section><h2>{esc(task)}</h2>"
            f"{_tiles((name, each) for name, each in listed.items() if each.task == task and name not in MAIN)}"
            "</section>"
            for task in TASKS
        )
        return (
            _tiles([("conveyor", _CONVEYOR), *((name, listed[name]) for name in MAIN)], "main")
            + self.example.html(2)
            + f'<div class="tasks">{"".join(groups)}<section><h2>More</h2>{_tiles(_OTHERS.items())}</section></div>'
        )

    def html(self) -> str:
        box = search_box(self.query, "Find a tool or a catalog row", "shaft, runout, XT30, 2 7/16")
        content = self._found() if self.query.strip() else self._directory()
        return f'<div class="welcome"><h1>Pulley calculators that show their working</h1>{box}</div>{content}'

    def route(self) -> str:
        return self.example.route() if self.typed_in else ""

    def on_input(self, name: str, text: str) -> None:
        if name == "search":
            self.query = text[:80]
        else:
            self.typed_in = True
            self.example.on_input(name, text)

    def on_units(self) -> None:
        self.example.on_units()
