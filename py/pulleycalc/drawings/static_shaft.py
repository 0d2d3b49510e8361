"""A static shaft pulley in its blocks."""

from typing import NamedTuple

from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import LENGTH, SIZE, System
from pulleycalc.worksheet.figure import Figure

from .elevation import Elevation


class StaticView(NamedTuple):
    size: str
    block_centers: float
    face: float
    belt_width: float
    diameter: float
    bore: float


def draw_static_shaft(system: System, view: StaticView) -> Figure:
    figure = Figure(290, "To scale. The shaft stands still in its blocks, and the bearings turn inside the pulley.")
    size, span, face, width, diameter, bore = view
    side = Elevation(figure, 132, -bore, span + bore, diameter, 160)
    edge, belt = (span - face) / 2, (span - width) / 2
    side.cylinder(edge, span - edge, diameter, "body", "face pulley_diameter")
    for at in (edge, span - edge - bore * 0.8):
        side.cylinder(at, at + bore * 0.8, min(bore * 2, diameter), "part", "life belt_speed")
    side.shaft(-bore, span + bore, span, bore, bore, 0)
    top, middle = side.edge(-diameter), side.x(span / 2)
    figure.line(((side.x(belt), top - 2), (side.x(span - belt), top - 2)), "belt", "belt_width tension")
    side.dimension(belt, span - belt, 28, f"belt {show(width, LENGTH, system)}", "belt_width", diameter)
    figure.span((middle - 70, top), (middle - 70, side.edge(diameter)), "pulley_diameter")
    figure.text(middle - 62, side.edge(-bore) - 8, f"Ø {show(diameter, LENGTH, system)}", "start", "pulley_diameter")
    figure.text(middle - 62, side.edge(bore) + 17, f"SSP {size}, shaft {show(bore, SIZE, system)}", "start strong")
    side.dimension(edge, span - edge, 244, f"face {show(face, LENGTH, system)}", "face", diameter)
    side.dimension(0, span, 274, f"blocks {show(span, LENGTH, system)}", "block_centers", 2 * bore)
    return figure
