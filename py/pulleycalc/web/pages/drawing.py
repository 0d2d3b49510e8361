"""A pulley's shop drawing, to print or download."""

from collections.abc import Callable

from pulleycalc.drawings.drafting.shapes import ShopDrawing
from pulleycalc.files.dxf import dxf_text
from pulleycalc.quantities.units import System
from pulleycalc.render.markup import Html, markup
from pulleycalc.render.shop import shop_html, shop_svg
from pulleycalc.render.widgets import actions, button, link
from pulleycalc.web.file_names import file_name
from pulleycalc.web.page import Page, Visit


class DrawingPage(Page):
    """`draw` gives the sheet in either units.

    `fault` is why the pulley fails, if it does. `stock` is the units that it is sold in.
    """

    def __init__(
        self,
        visit: Visit,
        draw: Callable[[System], ShopDrawing],
        back: str,
        fault: str = "",
        stock: System | None = None,
    ) -> None:
        super().__init__(visit)
        self.stock = stock
        self.draw = draw
        self.back = back
        self.fault = fault
        self.drawing = draw(visit.units)
        self.title = f"{self.drawing.title}, shop drawing"

    def html(self) -> Html:
        downloads = button("Download SVG", "svg"), button("Download DXF", "dxf")
        page = markup('<h1 class="screen">Shop drawing</h1>')
        page += actions(link("← Back", self.back, "button"), button("Print", "print", style="primary"), *downloads)
        if self.fault:  # on a phone, the title block is out of sight
            page += markup('<p class="screen"><strong>This pulley fails.</strong> {}</p>', self.fault)
        if self.stock not in (None, self.visit.units):
            sizes, switch = ("metric", "SI") if self.stock == "si" else ("inch", "US")
            page += markup(
                '<p class="screen">This pulley has {} sizes. Choose {} to draw it in those.</p>', sizes, switch
            )
        return page + shop_html(self.drawing)

    def on_units(self) -> None:
        self.drawing = self.draw(self.visit.units)

    def do_svg(self, _: str) -> None:
        self.visit.browser.download(file_name(self.drawing.title, ".svg"), "image/svg+xml", shop_svg(self.drawing))

    def do_dxf(self, _: str) -> None:
        self.visit.browser.download(file_name(self.drawing.title, ".dxf"), "image/vnd.dxf", dxf_text(self.drawing))
