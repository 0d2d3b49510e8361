"""A static shaft pulley's shop drawing. It fixes what must fit the conveyor, and leaves the inside to the maker."""

from pulleycalc.drawings.drafting.pen import Pen
from pulleycalc.drawings.drafting.shapes import Layer, ShopDrawing
from pulleycalc.pulley.static_shaft import StaticShaft
from pulleycalc.pulley.static_shaft.answer import NEVER_DRIVES
from pulleycalc.quantities.notation import trade_size
from pulleycalc.quantities.units import INCH, System

from .sheet import frame
from .sheet.figures import OUR_TOLERANCE, OURS, Figures
from .sheet.frame import Frame, TitleBlock
from .sheet.lengths import ROW
from .sheet.shelves import Callout, Shelves
from .sheet.view import SIDES, View, scales
from .static_parts import StaticOrder

_BESIDE = 18.0  # on paper, at each side of a view
_UNDER = 2 * ROW + 9  # two rows of lengths, and the captions


def _block_width(pulley: StaticShaft) -> float:
    """Nominal, and never so wide that it is drawn inside the pulley."""
    return min(pulley.end_diameter, 0.8 * (pulley.block_centers - pulley.face))


def _block_radius(pulley: StaticShaft) -> float:
    return 0.9 * pulley.end_diameter


def _tip(pulley: StaticShaft) -> float:
    return (pulley.block_centers + _block_width(pulley)) / 2 + INCH / 2


def _radius(pulley: StaticShaft) -> float:
    """Of all that is drawn."""
    return max(pulley.diameter / 2, pulley.bore, _block_radius(pulley))


def _draw_end(pen: Pen, view: View, pulley: StaticShaft, side: int) -> None:
    """One bearing inside the pulley, the shaft's end, and its block."""
    edge = side * pulley.face / 2
    inner = edge - side * min(0.6 * pulley.bore, pulley.face / 4)
    center = side * pulley.block_centers / 2
    half = _block_width(pulley) / 2
    end = pulley.end_diameter / 2
    pen.line(Layer.SHAFT, *view.block(edge, side * _tip(pulley), -end, end), closed=True)
    for up in SIDES:
        race = view.block(inner, edge, up * pulley.bore / 2, up * 0.9 * pulley.bore)
        pen.line(Layer.BEARINGS, *race, race[0], race[2], race[3], race[1])
        disc = view.block(
            0.3 * inner + 0.7 * edge, 0.7 * inner + 0.3 * edge, up * 0.9 * pulley.bore, up * _inside(pulley)
        )
        pen.cut(Layer.PULLEY, disc, 135)
        pen.cut(Layer.BEARINGS, view.block(center - half, center + half, up * end, up * _block_radius(pulley)), 45)
    pen.line(Layer.CENTERS, view.at(center, _block_radius(pulley)), view.at(center, -_block_radius(pulley)))


def _inside(pulley: StaticShaft) -> float:
    """The rim's nominal inside radius."""
    return 0.48 * pulley.diameter


def _draw_section(pen: Pen, view: View, pulley: StaticShaft, figures: Figures) -> None:
    half = pulley.face / 2
    pen.line(Layer.SHAFT, *view.block(-half, half, -pulley.bore / 2, pulley.bore / 2), closed=True)
    for side in SIDES:
        pen.cut(Layer.PULLEY, view.block(-half, half, side * _inside(pulley), side * pulley.diameter / 2), 45)
        pen.line(Layer.PULLEY, view.at(side * half, -_inside(pulley)), view.at(side * half, _inside(pulley)))
        _draw_end(pen, view, pulley, side)
    reach = view.size(_tip(pulley)) + 3
    pen.line(Layer.CENTERS, (view.x - reach, view.y), (view.x + reach, view.y))
    row = view.at(0, -_radius(pulley))[1] - 1
    for name, length, drop in (
        ("face", pulley.face, pulley.diameter / 2),
        ("block centers", pulley.block_centers, _block_radius(pulley)),
    ):
        row -= ROW
        ends = view.at(-length / 2, -drop), view.at(length / 2, -drop)
        pen.across(name, *ends, row, figures.size(length), name.upper(), aside=view.x - reach)


def _draw_end_view(pen: Pen, view: View, pulley: StaticShaft, figures: Figures) -> None:
    center = view.at(0, 0)
    radius = pulley.diameter / 2
    for layer, size in (
        (Layer.PULLEY, radius),
        (Layer.PULLEY, _inside(pulley)),
        (Layer.BEARINGS, 0.9 * pulley.bore),
        (Layer.SHAFT, pulley.end_diameter / 2),
    ):
        pen.circle(layer, center, view.size(size))
    reach = view.size(_radius(pulley)) + 1.5
    pen.line(Layer.CENTERS, (view.x - reach, view.y), (view.x + reach, view.y))
    pen.line(Layer.CENTERS, (view.x, view.y - reach), (view.x, view.y + reach))
    ends = view.at(0, -radius), view.at(0, radius)
    pen.upright("diameter", *ends, view.x + reach + 4.5, view.y - reach, f"Ø{figures.size(pulley.diameter)}", "")


def _callouts(pulley: StaticShaft, figures: Figures) -> list[Callout]:
    shaft = f"SIZE {pulley.size:.0f} {'WIDE ' if pulley.wide else ''}SHAFT, WHICH DOES NOT TURN"
    return [
        Callout(-pulley.block_centers / 2, _block_radius(pulley), f"{pulley.block.upper()} BLOCK"),
        Callout(-0.3 * pulley.face, pulley.diameter / 2, f"{pulley.duty} RIM, BY MFR"),
        Callout(0.1 * pulley.face, pulley.bore / 2, shaft),
        Callout(
            _tip(pulley) - INCH / 4, pulley.end_diameter / 2, f"{figures.diameter(pulley.end_diameter)} ENDS", "ends"
        ),
    ]


def _notes(order: StaticOrder, figures: Figures) -> list[str]:
    notes = [*order.remarks(figures.system), NEVER_DRIVES]
    notes.append(f"Pulley diameter and face ±{'1/8' if figures.system == 'us' else '3'}{OURS}.")
    if block := order.block:
        span = f"{figures.size(block['e_min'])} to {figures.size(block['e_max'])}"
        notes.append(f"Each block takes {trade_size(block['bolt'], 'us')} bolts, at {span} centers along its base.")
    return [
        *notes,
        "The rim, discs, bearings, blocks and the shaft’s length are the manufacturer’s, and are drawn nominally.",
    ]


def _fit(pulley: StaticShaft, shelves: Shelves, view: View, bottom: float) -> tuple[View, View] | None:
    """The two views at this one's scale, in the room above `bottom`. None if they do not fit."""
    radius = view.size(_radius(pulley))
    left = max(_BESIDE + view.size(_tip(pulley)), shelves.reach[-1])
    apart = view.size(_tip(pulley)) + _BESIDE + radius
    spare_width = frame.RIGHT - frame.LEFT - left - max(apart + radius + _BESIDE, shelves.reach[1])
    spare_height = frame.TOP - bottom - _UNDER - 2 * radius - shelves.height - 1
    if spare_width < 0 or spare_height < 0:
        return None
    main = view._replace(x=frame.LEFT + left + spare_width / 3, y=bottom + _UNDER + radius + spare_height / 2)
    return main, main._replace(x=main.x + apart + spare_width / 3)


def static_drawing(order: StaticOrder, block: TitleBlock, system: System) -> ShopDrawing:
    """The order's drawing, which carries its verdict and what it assumes."""
    pulley = order.pulley
    figures = Figures(system)
    notes = frame.set_notes(order.fault, OUR_TOLERANCE, _notes(order, figures), order.assumptions)
    border = Frame(block, order.verdict, notes, order.parts, system)
    callouts = _callouts(pulley, figures)
    views = (View(0, 0, scale) for scale in scales(system))
    tried = (_fit(pulley, Shelves(callouts, view, True), view, border.height) for view in views)
    main, end = next(filter(None, tried))
    pen = border.pen(main.scale)
    _draw_section(pen, main, pulley, figures)
    _draw_end_view(pen, end, pulley, figures)
    Shelves(callouts, main, True).draw(pen, main, _radius(pulley))
    y = main.at(0, -_radius(pulley))[1] - _UNDER + 2
    pen.text((main.x, y), "SECTION ON AXIS", 2.8, "middle", bold=True)
    pen.text((end.x, y), "END VIEW", 2.8, "middle", bold=True)
    return border.finish(pen, main.scale, order.line)
