"""A stock list that is opened on this device, and what became of its rows."""

import time

from pulleycalc.files.grid import MAX_BYTES, NeedsSheets
from pulleycalc.files.stock_list.reader import MAX_STOCK_ROWS, StockReader
from pulleycalc.jobs.prices import money
from pulleycalc.quantities.notation import digits
from pulleycalc.render.markup import NOTHING, Html, markup
from pulleycalc.render.route import route
from pulleycalc.render.widgets import actions, bullets, button, file_button, fold, link, table
from pulleycalc.stock.inventory import Inventory, StockItem
from pulleycalc.web.downloads import download_csv
from pulleycalc.web.page import Page, Visit
from pulleycalc.worksheet.fields import InputError

_SLICE = 0.1  # seconds
_MOST_SHOWN = 100  # rows of each table
_ACCEPTED = ".xlsx,.xlsm,.xls,.csv,.txt,.tsv,text/csv"


class StockPage(Page):
    title = "Your stock"
    _reader: StockReader | None = None
    _name = ""
    _problem = ""

    def route(self) -> str:
        return route("stock")

    def _row(self, item: StockItem, currency: str) -> list[str]:
        price = money(item.price, self.visit.marks, currency) if item.price else "–"
        return [item.part_number, item.pulley.description, price, digits(item.quantity, 6) if item.quantity else "–"]

    def _tables(self, inventory: Inventory) -> Html:
        content = NOTHING
        if unread := inventory.unread:
            shown = [row.sentence for row in unread[:_MOST_SHOWN]]
            more = [f"The file has the other {digits(len(unread) - _MOST_SHOWN, 6)}."] if unread[_MOST_SHOWN:] else []
            listed = bullets(shown + more, "notes") + actions(button("Save these rows as CSV", "unread"))
            content += fold("unread", f"Not understood ({digits(len(unread), 6)})", listed, start_open=True)
        if items := inventory.items:
            rows = (self._row(item, inventory.currency) for item in items[:_MOST_SHOWN])
            title = f"The {_MOST_SHOWN} cheapest" if items[_MOST_SHOWN:] else "Cheapest first"
            read = table(title, ["Part number", "Read as", "Price", "On hand"], rows)
            content += fold("stock-read", "How the pulleys were read", read)
        return content

    def _opened(self) -> Html:
        shelf, reader = self.visit.shelf, self._reader
        if reader:
            return markup(
                '<p class="line"><span>Reading {}. Stay on this page.</span>'
                '<progress max="{}" value="{}" aria-label="Rows read"></progress></p>',
                self._name,
                reader.total,
                reader.done,
            )
        inventory = shelf.value
        if inventory is None:
            return markup("<p>This site’s own stock list is in use.</p>") if shelf.of_the_site else NOTHING
        cautions = [] if shelf.is_kept else ["This browser will not store the list. Open it again at your next visit."]
        return markup(
            '<section class="card" aria-label="Stock list"><h2>{}</h2><p id="stock-summary" role="status">{}</p>'
            "{}{}{}<div>{}</div></section>",
            inventory.name or "Stock list",
            inventory.summary,
            bullets(cautions, "cautions"),
            bullets([f"It was opened on {inventory.date}.", *inventory.remarks], "notes"),
            actions(link("Find a pulley", route("pulley"), "button"), button("Remove the list", "forget")),
            self._tables(inventory),
        )

    def html(self) -> Html:
        return markup(
            '<div class="heading"><h1>Your stock</h1><p>Open your stock list, and each pulley answer shows the '
            'cheapest one that fits and passes.</p></div><section class="card" aria-label="File">{}'
            '<div role="alert">{}</div>'
            '<p class="soft">It needs a part number column, and a description or the sizes. Price and quantity are '
            "optional. The limit is {} rows and {} MB. The file stays on this device.</p></section>{}",
            actions(file_button("Choose an Excel or CSV file", "stock", _ACCEPTED, MAX_BYTES)),
            bullets([self._problem] if self._problem else [], "cautions"),
            digits(MAX_STOCK_ROWS),
            MAX_BYTES // 10**6,
            self._opened(),
        )

    def _refuse(self, cause: str) -> None:
        kept = " Your last list is still in use." if self.visit.shelf.value else ""
        self._reader, self._problem = None, f"“{self._name}” was not opened. {cause}{kept}"

    def on_file(self, name: str, content: bytes) -> None:
        self._name, self._problem = name, ""
        try:
            self._reader = StockReader(content, name)
        except NeedsSheets:
            raise  # the browser fetches what is missing, and sends the event again
        except InputError as error:
            self._refuse(" ".join(error.problems.values()))
        self.on_tick()

    def on_tick(self) -> None:
        reader, until = self._reader, time.monotonic() + _SLICE
        if reader is None:
            return
        while reader.done < reader.total and time.monotonic() < until:
            reader.advance(50)
        if reader.done < reader.total:
            return self.visit.browser.later()
        self._reader = None
        try:
            self.visit.history.change(self.visit.shelf, reader.inventory())
        except InputError as error:
            self._refuse(" ".join(error.problems.values()))

    def do_forget(self, _: str) -> None:
        self.visit.history.change(self.visit.shelf, None)
        self.visit.tell_done("The stock list is removed from this device.")

    def do_unread(self, _: str) -> None:
        if inventory := self.visit.shelf.value:
            download_csv(self.visit, "not-understood.csv", [("Row", "Part", "Why"), *inventory.unread])


def open_page(visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    return StockPage(visit)
