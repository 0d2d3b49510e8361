"""Every table in data/, to browse and search."""

from pulleycalc import catalog
from pulleycalc.render.markup import Html, markup
from pulleycalc.render.route import route
from pulleycalc.render.widgets import link, search_box, tiles
from pulleycalc.web.catalog_tables import matching_tables, table_html
from pulleycalc.web.page import Page, Visit
from pulleycalc.worksheet.fields import InputError


class CatalogPage(Page):
    title = "Catalog"

    def __init__(self, visit: Visit, name: str, query: str) -> None:
        super().__init__(visit)
        self.name, self.query = name, query[:80]

    def route(self) -> str:
        return route(f"catalog/{self.name}".rstrip("/"), {"q": self.query})

    def _content(self) -> Html:
        if self.query.strip():
            count, tables = matching_tables(self.query, self.visit.units)
            return markup('<p role="status">Rows found: {}.</p>{}', count, tables)
        if self.name:
            back = link("← All tables", "#/catalog")
            return markup('<div class="line">{}</div>{}', back, table_html(self.name, self.visit.units))
        titled = sorted((catalog.table(name).title, name, catalog.table(name).source) for name in catalog.names())
        listed = tiles((f"catalog/{name}", title, source) for title, name, source in titled)
        return markup('{}<p class="soft">Catalog version {}.</p>', listed, catalog.version())

    def html(self) -> Html:
        box = search_box(self.query, "Find a row", "XT30, 2 7/16, 100 mm, neoprene")
        return markup('<div class="welcome"><h1>Catalog</h1>{}</div>{}', box, self._content())

    def on_input(self, name: str, text: str) -> None:
        self.query = text[:80]


def open_page(visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    if path and path[0] not in catalog.names():
        raise InputError({"catalog": "It has no such table."})
    return CatalogPage(visit, path[0] if path else "", values.get("q", ""))
