"""The shaft calculator's picture."""

from pulleycalc.drawings.pulley_on_shaft import Layout, SideView, Styles
from pulleycalc.pulley.spec import Style
from pulleycalc.worksheet.picture import Picture, Sketch

from ._shaft_form import In, Out

# The checks that mark each part.
_SHAFT = ("shaft-stress", "shaft-deflection", "shaft-fatigue", "shaft-starting", "shaft-yield", "shaft-pulley-room")
_SEATS = ("turndown-stress", "turndown-fatigue", "turndown-yield")
_HUBS = ("hub-key-shear", "hub-key-crushing", "shaft-hub-room", "shaft-hub-bore")
_END = ("torsion", "step-fatigue", "keyseat-fatigue", "key-shear", "key-crushing")
_DRIVE_END = ("end-fit", *(f"coupling-{check}" for check in _END))
_BACKSTOP_END = tuple(f"backstop-{check}" for check in _END)


def _layout(sketch: Sketch) -> Layout:
    span, face, diameter = sketch.sizes((In.BEARING_CENTERS, 48), (In.FACE, 36), ((In.DIAMETER, Out.DIAMETER), 3.4))
    has_one_hub = sketch.chosen(In.STYLE) is Style.ELEVATOR
    if not sketch.is_to_scale:
        return Layout(span, face, 0 if has_one_hub else 31, diameter)
    seat = sketch.size(In.TURNDOWN) or diameter
    return Layout(
        span,
        face,
        hub_centers=sketch.size((In.HUB_CENTERS, Out.HUB_CENTERS)) or 0,
        diameter=diameter,
        seat=seat if seat < diameter else 0,
        shoulder=sketch.size(In.SHOULDER) or (span - face) / 2,
        drive_end=sketch.size(In.COUPLING_DIAMETER) or 0,
        overhang=sketch.size(In.OVERHANG) or 0,
    )


def _draw(sketch: Sketch) -> None:
    layout = _layout(sketch)
    styles = Styles(
        shaft=sketch.style("steel", *_SHAFT),
        seats=sketch.style("steel", *_SEATS),
        drive_end=sketch.style("steel", *_DRIVE_END),
        far_end=sketch.style("steel", *_BACKSTOP_END),
        hubs=sketch.style("part", *_HUBS),
    )
    sketch.size((In.LOAD, Out.LOAD))  # so that a load which comes from the tensions is shown too
    view = SideView(sketch, layout)
    view.draw(styles, In.DIAMETER, In.LOAD)
    view.above(In.FACE, layout.face)
    view.below(In.BEARING_CENTERS, *view.ends(layout.span))


PICTURE = Picture(
    _draw,
    lettered=(In.LOAD, In.FACE, In.BEARING_CENTERS, In.DIAMETER),
    shows="A pulley on its shaft and bearings, from the side",
)
