"""The page of a calculator whose pulleys may be in stock. The list is searched at the pause, a slice at a time."""

import time
from typing import TYPE_CHECKING

from pulleycalc.render.markup import NOTHING, Html, markup

from .calculator import CalculatorPage

if TYPE_CHECKING:
    from pulleycalc.stock.search import Search

_SLICE = 0.008  # seconds, since a key that comes meanwhile has to wait


class StockedPage(CalculatorPage):
    _search: "Search | None" = None

    def _current_search(self) -> "Search | None":
        """For the result and the list as they are now. None if either is missing."""
        inventory = self.visit.shelf.in_use if self.visit.has_stock else None
        if not (inventory and self.result) or self.is_pending:
            return None
        if not (self._search and self._search.result is self.result and self._search.inventory is inventory):
            from pulleycalc.stock.search import Search  # most sites have no stock

            self._search = Search(inventory, self.calculator, self.forms.inputs(), self.forms.main.marks, self.result)
            self._advance(self._search)
        return self._search

    def _advance(self, search: "Search") -> None:
        until = time.monotonic() + _SLICE
        while not search.is_done and time.monotonic() < until:
            search.advance()

    def checking_stock(self) -> Html:
        return markup('<p class="soft">Checking the stock…</p>')

    def stock_html(self) -> Html:
        """No offer stays on show while keys are arriving, since it may not pass with the new figure."""
        if not self.visit.has_stock:
            return NOTHING
        content = self.checking_stock()
        search = None if self.visit.typing else self._current_search()
        if search and search.is_done:
            from pulleycalc.web.stock_offers import offers_html

            content = offers_html(search, self.visit.company.currency, self.visit.marks)
        elif search:
            self.visit.browser.later()
        elif not self.visit.typing:
            content = NOTHING
        is_waiting = self.visit.typing or bool(search and not search.is_done)
        return markup('<div id="stock" class="{}">{}</div>', "is-waiting" if is_waiting else "", content)

    def on_tick(self) -> None:
        search = None if self.visit.typing else self._current_search()
        if search and not search.is_done:
            self._advance(search)
        self.visit.needs_drawing = bool(search and search.is_done)
        if search and not search.is_done:
            self.visit.browser.later()

    def on_print(self) -> None:
        if search := self._current_search():
            search.finish()

    def stock_numbers(self) -> dict[int, str]:
        search = self._current_search()
        offers = search.finish() if search else []
        return {each.checked.number or 1: each.item.part_number for each in offers if each.is_in_parts_list}

    def do_use_stock(self, number: str) -> None:
        search = self._current_search()
        for offer in search.finish() if search else []:
            if offer.checked.number == int(number):
                self.fill_in(offer.changes, f"The sizes of {offer.item.part_number} are now in the form.")
