"""A pulley's shop drawing, to print or download."""

from pulleycalc.files.dxf import dxf_text
from pulleycalc.pulley.assembly import Pulley
from pulleycalc.pulley.shop import TitleBlock, shop_drawing
from pulleycalc.render.markup import Html, markup
from pulleycalc.render.shop import shop_html, shop_svg
from pulleycalc.render.widgets import actions, button, link
from pulleycalc.web.file_names import file_name
from pulleycalc.web.page import Page, Visit


class DrawingPage(Page):
    def __init__(self, visit: Visit, pulley: Pulley, block: TitleBlock, back: str) -> None:
        super().__init__(visit)
        self.pulley, self.block, self.back = pulley, block, back
        self.title = f"{block.title}, shop drawing"
        self.drawing = shop_drawing(pulley, block, visit.units)

    def html(self) -> Html:
        heading, back = markup('<h1 class="screen">Shop drawing</h1>'), link("← Back", self.back, "button")
        if self.drawing is None:
            return heading + actions(back) + markup("<p>There is nothing to draw. {}</p>", self.pulley.fault)
        downloads = button("Download SVG", "svg"), button("Download DXF", "dxf")
        page = heading + actions(back, button("Print", "print", style="primary"), *downloads)
        if not self.pulley.ok:  # on a phone, the title block is out of sight
            page += markup('<p class="screen"><strong>This pulley fails.</strong> {}</p>', self.pulley.fault)
        return page + shop_html(self.drawing)

    def on_units(self) -> None:
        self.drawing = shop_drawing(self.pulley, self.block, self.visit.units)

    def do_svg(self, _: str) -> None:
        if self.drawing:
            self.visit.browser.download(file_name(self.block.title, ".svg"), "image/svg+xml", shop_svg(self.drawing))

    def do_dxf(self, _: str) -> None:
        if self.drawing:
            self.visit.browser.download(file_name(self.block.title, ".dxf"), "image/vnd.dxf", dxf_text(self.drawing))
