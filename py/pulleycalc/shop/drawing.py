"""A shop drawing of one pulley and its shaft, on one sheet, at the largest standard scale that fits."""

from typing import NamedTuple

from pulleycalc.drawings.drafting.shapes import ShopDrawing
from pulleycalc.quantities.units import System

from .order import Order
from .parts import ordered_line
from .sheet import end_view, frame, lengths, wording
from .sheet.callouts import list_callouts
from .sheet.frame import Frame, TitleBlock
from .sheet.section import draw_section
from .sheet.shelves import Shelves
from .sheet.subject import Subject
from .sheet.view import View, scales

__all__ = ["ShopDrawing", "TitleBlock", "shop_drawing"]

_BESIDE = 15.0  # on paper at each end of the shaft, for a figure with no room between its lines
_CAPTIONS = 6.0
_HALF_CAPTION = 21.0


class _Layout(NamedTuple):
    main: View
    end: View
    shelves: Shelves


def _fit(subject: Subject, shelves: Shelves, view: View, bottom: float) -> _Layout | None:
    """The views at this one's scale, centered in the room above `bottom`. None if they do not fit."""
    shaft = subject.shaft
    radius = view.size(subject.above)
    left = max(_BESIDE + view.size(subject.bearing_at + shaft.far_end.extension), shelves.reach[-1])
    apart = view.size(subject.bearing_at + shaft.drive_end.extension) + _BESIDE + max(radius, 10)
    right = max(apart + max(radius + end_view.DIMENSIONS_WIDTH, _HALF_CAPTION), shelves.reach[1])
    under = view.size(subject.below) + lengths.height(view, subject) + _CAPTIONS
    spare_width = frame.RIGHT - frame.LEFT - left - right
    spare_height = frame.TOP - bottom - under - radius - shelves.height - 1
    if spare_width < 0 or spare_height < 0:
        return None
    main = view._replace(x=frame.LEFT + left + spare_width / 3, y=bottom + under + spare_height / 2)
    return _Layout(main, main._replace(x=main.x + apart + spare_width / 3), shelves)


def _lay_out(subject: Subject, bottom: float) -> _Layout:
    callouts = list_callouts(subject)
    views = (View(0, 0, scale) for scale in scales(subject.system))
    tried = (_fit(subject, Shelves(callouts, view, out), view, bottom) for view in views for out in (True, False))
    return next(filter(None, tried))


def shop_drawing(order: Order, block: TitleBlock, system: System) -> ShopDrawing:
    """The order's drawing, which carries its verdict and what it assumes."""
    subject = Subject(order, system)
    notes = frame.set_notes(order.fault, wording.legend(subject), wording.notes(subject), order.assumptions)
    border = Frame(block, order.printed_verdict, notes, wording.parts(subject), system)
    main, end, shelves = _lay_out(subject, border.height)
    pen = border.pen(main.scale)
    draw_section(pen, main, subject)
    end_view.draw_end_view(pen, end, subject)
    lengths.draw_lengths(pen, main, subject)
    shelves.draw(pen, main, subject.above)
    y = main.at(0, -subject.below)[1] - lengths.height(main, subject) - _CAPTIONS + 2
    pen.text((main.x, y), "SECTION ON AXIS", 2.8, "middle", bold=True)
    pen.text((end.x, y), end_view.caption(subject), 2.8, "middle", bold=True)
    return border.finish(pen, main.scale, ordered_line(order))
