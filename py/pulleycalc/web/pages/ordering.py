"""The buttons that go with a design's parts: to request a quote, or to write one."""

from pulleycalc.render.markup import NOTHING, Html
from pulleycalc.render.widgets import actions, button, link
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.result import Result

from .options import OptionsPage


class OrderingPage(OptionsPage):
    def request_button(self, result: Result | None) -> Html:
        """If the request has a design that this one may correct, the visitor says whether it does."""
        if not (result and result.can_be_ordered and self.visit.host.takes_requests):
            return NOTHING
        visit = self.visit
        at = visit.request.earlier_version(self.forms.design) if visit.request_state else None
        if at is None:
            return button("Request a quote", "request", style="primary request")
        earlier = visit.request.value.items[at]
        add, update = ("Add to the request", ""), (f"Update “{earlier.title}” in the request", "update")
        first, second = (update, add) if earlier.design == visit.request.being_changed else (add, update)
        return button(first[0], "request", first[1], "primary request") + button(
            second[0], "request", second[1], "request"
        )

    @property
    def main_style(self) -> str:
        """Where a quote can be requested, that is the main thing to do with an order."""
        return "" if self.visit.host.takes_requests else "primary"

    def order_buttons(self, *others: Html) -> Html:
        """The request comes first, and Quote follows the first of the others."""
        quote = NOTHING if self.visit.company.name else link("Quote", self.document_route("quote"), "button")
        return actions(self.request_button(self.result), *others[:1], quote, *others[1:])

    def desk_button(self) -> Html:
        """On a company's site, writing a quote is for its sales desk, so that is among the last buttons."""
        is_offered = self.visit.company.name and not self.visit.host.framed and self.result and self.result.parts
        return link("Write a quote", self.document_route("quote"), "button") if is_offered else NOTHING

    def stock_numbers(self) -> dict[int, str]:
        """Those of the pulleys in the parts list that are in stock, by their numbers in the design."""
        return {}

    def do_request(self, how: str) -> None:
        result = self.outcome()
        if not (result and result.can_be_ordered):
            return
        try:
            self.visit.request.add(
                self.forms.design, self.saved.item.own_name if self.saved else "", self.stock_numbers(), how == "update"
            )
        except InputError as error:
            self.visit.tell(" ".join(error.problems.values()))
        self.visit.destination = "#/request"
