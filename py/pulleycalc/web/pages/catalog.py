"""Every table in data/, to browse and search."""

from pulleycalc import catalog
from pulleycalc.render.markup import Html, markup
from pulleycalc.render.route import route
from pulleycalc.render.widgets import link, search_box, tiles
from pulleycalc.web.catalog_tables import table_html, tables_html
from pulleycalc.web.page import Page, Visit
from pulleycalc.web.search.rows import matching_rows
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
            matches = matching_rows(self.query)
            count = sum(map(len, matches.values()))
            status = f"{count} rows match." if count != 1 else "1 row matches."
            if not count:
                status = f"Nothing matches “{self.query.strip()}”. Try a part number, a size or a material."
            return markup('<p role="status">{}</p>{}', status, tables_html(matches, self.visit.units))
        if self.name:
            back = link("← All tables", "#/catalog")
            return markup('<div class="line">{}</div>{}', back, table_html(self.name, self.visit.units))
        titled = sorted((catalog.table(name).title, name) for name in catalog.names())
        listed = tiles((f"catalog/{name}", title, "") for title, name in titled)
        return markup('{}<p class="soft">Catalog version {}.</p>', listed, catalog.version())

    def html(self) -> Html:
        box = search_box(self.query, "Search by part, size or material", "XT30, 2 7/16 shaft, neoprene")
        return markup('<div class="welcome"><h1>Catalog</h1>{}</div>{}', box, self._content())

    def on_input(self, name: str, text: str) -> None:
        self.query = text[:80]


def open_page(visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    if path and path[0] not in catalog.names():
        raise InputError({"catalog": "The catalog has no table by that name."})
    return CatalogPage(visit, path[0] if path else "", values.get("q", ""))
