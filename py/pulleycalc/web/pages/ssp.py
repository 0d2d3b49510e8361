"""A static shaft pulley: a calculator's usual page, with its order to copy and its shop drawing."""

import time
from functools import partial

from pulleycalc.render.markup import Html, markup
from pulleycalc.render.widgets import button, link
from pulleycalc.shop.static_parts import StaticOrder, StaticResult
from pulleycalc.web import outcome
from pulleycalc.web.page import Page, Visit
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.result import Result

from .calculator import CalculatorPage


class StaticShaftPage(CalculatorPage):
    result: StaticResult | None

    @property
    def order(self) -> StaticOrder | None:
        """None unless a pulley passes."""
        return self.result.drawn if self.result and self.result.to_order else None

    def to_order(self, result: Result) -> Html:
        if self.order is None:
            return super().to_order(result)
        buttons = self.order_buttons(
            button("Copy the order", "copy_order", style=self.main_style),
            link("Drawing", self.drawing_route(), "button"),
        )
        return markup('<div id="order">{}{}</div>', outcome.parts_table(result), buttons)

    def drawing_page(self) -> Page:
        from pulleycalc.jobs.quote_heading import title_block
        from pulleycalc.shop.static_drawing import static_drawing

        from .drawing import DrawingPage

        if self.order is None:
            raise InputError({"drawing": "No pulley passes with these inputs, so there is nothing to draw."})
        details = self.saved.job.project.details if self.saved else {}
        name = self.saved.item.own_name if self.saved else ""
        block = title_block(name or self.order.title, details, time.strftime("%Y-%m-%d"), self.visit.company)
        return DrawingPage(self.visit, partial(static_drawing, self.order, block), self.route() or self.place())

    def do_copy_order(self, _: str) -> None:
        if self.order:
            self.visit.browser.share(self.order.copied_text)


PAGE = StaticShaftPage


def open_page(visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    if path == ["quote"]:
        from .documents import open_document

        return open_document("ssp", visit, path, values)
    page = StaticShaftPage.from_link(visit, "ssp", values)
    return page.drawing_page() if path == ["drawing"] else page
