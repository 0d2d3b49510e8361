"""The stock list that this browser offers from: one that was opened here, or else the site's own."""

from pathlib import Path

from pulleycalc.stock.inventory import Inventory, StockItem, inventory_from

from .browser import Browser
from .stored_keys import STOCK_KEY, STOCK_MARK


class Shelf:
    """Its `value` is the list that was opened here."""

    def __init__(self, browser: Browser, site_file: str) -> None:
        self._browser = browser
        self._site_file = site_file
        self._of_the_site: Inventory | None = None
        self._value: Inventory | None = None
        self._seen = ""
        self._by_number: tuple[Inventory | None, dict[str, StockItem]] = None, {}
        self.is_kept = True  # False while the browser refuses to store it

    @property
    def value(self) -> Inventory | None:
        """The list is long, so it is read again only when its mark says that another tab has changed it."""
        if (mark := self._browser.read(STOCK_MARK)) != self._seen:
            self._seen, self._value = mark, inventory_from(self._browser.read(STOCK_KEY))
        return self._value

    def put(self, value: Inventory | None) -> None:
        """If a new list cannot be stored, the old one still goes, or it would come back at the next visit."""
        text = value.to_json() if value else ""
        self._value, self.is_kept = value, not self._browser.write(STOCK_KEY, text)
        if not self.is_kept:
            self._browser.write(STOCK_KEY, "")
        self._browser.write(STOCK_MARK, f"{hash(text):x}" if text and self.is_kept else "")
        self._seen = self._browser.read(STOCK_MARK)

    @property
    def of_the_site(self) -> Inventory | None:
        """None until its file has arrived, which is after the first answer."""
        if self._of_the_site is None and self._site_file and Path(self._site_file).is_file():
            self._of_the_site = inventory_from(Path(self._site_file).read_text("utf-8"))
        return self._of_the_site

    @property
    def in_use(self) -> Inventory | None:
        return self.value or self.of_the_site

    def find(self, part_number: str) -> StockItem | None:
        inventory = self.in_use
        if self._by_number[0] is not inventory:
            items = inventory.items if inventory else ()
            self._by_number = inventory, {item.part_number.lower(): item for item in items}
        return self._by_number[1].get(part_number.strip().lower())
