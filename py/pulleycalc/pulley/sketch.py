"""A whole pulley on its shaft, with its chief dimensions."""

from pulleycalc.drawings.elevation import Elevation
from pulleycalc.quantities.notation import show, trade_size
from pulleycalc.quantities.units import LENGTH
from pulleycalc.worksheet.figure import Figure

from .assembly import Pulley
from .shaft_plan import ShaftPlan


def draw_pulley(each: Pulley, plan: ShaftPlan) -> Figure:
    assert each.rim
    diameter, face, outside = each.rim.diameter, each.rim.face, each.rim.finished_diameter
    shaft, hubs, span, system = plan.diameter, plan.hub_centers, plan.bearing_centers, each.units
    turned, edge = plan.turndown.diameter if plan.turndown else shaft, (span - face) / 2
    unknown = " The drive end’s length is ours, to confirm." if plan.drive_end.assumed else ""
    lagged = f" It is {show(outside, LENGTH, system, 6)} over the lagging." if each.lagging else ""
    figure = Figure(310, f"To scale.{lagged}{unknown}")
    ends = (-plan.far_end.extension, span + plan.drive_end.extension)
    side = Elevation(figure, 124, *ends, outside, 176)
    side.cylinder(edge, span - edge, outside, "part")
    side.cylinder(edge, span - edge, diameter, "body")
    for at in ((span - hubs) / 2, (span + hubs) / 2):
        side.cylinder(
            at - shaft * 0.35, at + shaft * 0.35, each.hub.outside_diameter if each.hub else 1.9 * shaft, "part"
        )
    side.shaft(*ends, span, shaft, turned, (plan.turndown and plan.turndown.shoulder) or edge)
    middle = side.x(span / 2)
    figure.span((middle - 62, side.edge(-diameter)), (middle - 62, side.edge(diameter)))
    figure.text(middle - 56, side.edge(-shaft) - 8, f"Ø {show(diameter, LENGTH, system)}", "start")
    figure.text(middle - 56, side.edge(shaft) + 17, f"shaft Ø {trade_size(shaft, system)}", "start strong")
    if cut := each.tolerance.turndown_diameter:
        figure.text(middle - 56, side.edge(shaft) + 34, f"ends Ø {show(cut, cut.dimension, system)}", "start")
    side.dimension(edge, span - edge, 20, f"face {show(face, LENGTH, system, 6)}", "", outside)
    side.dimension((span - hubs) / 2, (span + hubs) / 2, 242, f"hubs {show(hubs, LENGTH, system, 6)}", "", 1.9 * shaft)
    side.dimension(0, span, 270, f"bearings {show(span, LENGTH, system, 6)}", "", 2 * turned)
    side.dimension(*ends, 298, f"shaft {show(plan.length, LENGTH, system, 6)}", "", turned)
    return figure
