"""One pulley: its answer and order line, then its form and its parts."""

import time
from functools import partial

from pulleycalc.calculators._pulley.form import In
from pulleycalc.calculators.pulley_fields import Own
from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, markup, prose
from pulleycalc.render.widgets import actions, bullets, button, link
from pulleycalc.shop.parts import copied_text
from pulleycalc.shop.pulley_result import PulleyResult
from pulleycalc.shop.schedule import Entry, part_entries
from pulleycalc.web.page import Page, Visit
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.result import Result

from .calculator import CalculatorPage
from .pulley_parts import parts, picked

_AROUND_IT = {field.key for field in (In.WRAP, In.DRIVE_WRAP, In.TAKEUP_TENSION, In.BELT, Own.OVERHUNG_LOAD)}


class PulleyPage(CalculatorPage):
    result: PulleyResult | None
    figures: list[Entry]  # of the pulley as it was given
    topic = ""  # the part whose working is showing

    def recalculate(self) -> None:
        super().recalculate()
        if self.result and self.result.pulley:
            self.figures = part_entries(self.result.pulley)
            self.picked = {**self.picked, **picked(self.figures, self.result)}

    def _order(self) -> Html:
        result = self.result
        if result and result.is_pending and not result.ok:
            return markup('<p class="soft">Looking for a pulley that passes…</p>')
        if not (result and result.parts):
            return markup('<p class="soft">The order line appears once a pulley is found that passes.</p>')
        buttons = actions(
            button("Copy", "copy_order", style="primary"),
            link("Quote", self.document_route("quote"), "button"),
            link("Drawing", self.drawing_route(), "button"),
            link("Report", self.document_route("report"), "button"),
        )
        static = NOTHING
        if line := result.shown("static_shaft"):
            static = markup('<p class="static"><strong>Or instead:</strong> {}.</p>', prose(line))
        return markup(
            '<h2>{}</h2><div id="order-line">{}</div>{}{}',
            "To order" if result.ok else "To order instead",
            html.parts_list(result.parts),
            buttons,
            static,
        )

    def choices(self, result: Result) -> Html:
        """Those that the pulley rests on but its parts list does not show, such as a snub or a counterweight."""
        ordered = result.to_order or result
        return html.choices(
            [each for each in ordered.choices if each.key in _AROUND_IT and each.key not in result.origins]
        )

    def body(self, result: Result) -> Html:
        """The tiles are for the pulley as it was given, and the sketch and figures for the one to order."""
        assert isinstance(result, PulleyResult) and result.pulley
        return markup(
            '{cautions}{choices}<h2>{title}</h2><div class="screen">{parts}</div>'
            "{checks}{ordered}{sketch}{figures}{notes}{caveats}",
            cautions=bullets(result.cautions, "cautions"),
            choices=self.choices(result),
            title="Its parts and checks" if result.ok else "The pulley as you gave it",
            parts=parts(result.pulley, self.figures, result, self.topic, self.visit.offered),
            checks=html.checks(result.checks, result.units),
            ordered=markup("<h2>The one to order</h2>") if result.replacement else NOTHING,
            sketch=html.drawings(result),
            figures=html.readouts(result),
            notes=bullets(result.notes, "notes"),
            caveats=html.caveats(result.caveats),
        )

    def html(self, level: int = 1) -> Html:
        waiting = markup('<p class="waiting">The drawing, checks and working appear once every field is right.</p>')
        return markup(
            '<article class="tool led" id="tool-pulley">{heading}{answer}'
            '<section id="order" class="card" aria-label="To order">{order}</section>{form}'
            '<section class="result" aria-label="Result">{options}<div class="backing">{backing}</div>{keeping}'
            "</section></article>",
            heading=self.heading(level),
            answer=self.answer(),
            order=self._order(),
            form=self.form_html(self.problems),
            options=self.options_html(),
            backing=self.backing(self.result) if self.result else waiting,
            keeping=self.keeping(*self.other_buttons()),
        )

    def drawing_page(self) -> Page:
        from pulleycalc.jobs.quote_heading import title_block
        from pulleycalc.shop.drawing import shop_drawing

        from .drawing import DrawingPage

        if not (self.result and self.result.orders):
            raise InputError({"drawing": "No pulley passes with these inputs, so there is nothing to draw."})
        [order] = self.result.orders
        details = self.saved.job.project.details if self.saved else {}
        title = (self.saved and self.saved.item.own_name) or order.title
        block = title_block(title, details, time.strftime("%Y-%m-%d"))
        return DrawingPage(self.visit, partial(shop_drawing, order, block), self.route() or self.place(), order.fault)

    def do_working(self, topic: str) -> None:
        self.topic = "" if topic == self.topic else topic

    def do_copy_order(self, _: str) -> None:
        for order in self.result.orders if self.result else []:
            self.visit.browser.share(copied_text(order))


PAGE = PulleyPage


def open_page(visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    if path[:1] in (["report"], ["quote"]):
        from .documents import open_document

        return open_document("pulley", visit, path, values)
    page = PulleyPage.from_link(visit, "pulley", values)
    return page.drawing_page() if path == ["drawing"] else page
