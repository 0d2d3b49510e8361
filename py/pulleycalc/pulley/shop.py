"""A shop drawing of one pulley and its shaft, on one sheet, at the largest standard scale that fits."""

from typing import Literal, NamedTuple

from pulleycalc.drawings.drafting.lettering import one_line
from pulleycalc.drawings.drafting.pen import Pen
from pulleycalc.drawings.drafting.shapes import ShopDrawing, per_paper_mm
from pulleycalc.quantities.units import System

from .assembly import Pulley
from .order import order_line
from .shaft_plan import plan_shaft
from .shop_sheet import end_view, frame, lengths, wording
from .shop_sheet.callouts import Shelves, list_callouts
from .shop_sheet.section import draw_section
from .shop_sheet.subject import Subject
from .shop_sheet.view import View

__all__ = ["ShopDrawing", "TitleBlock", "shop_drawing"]

SCALES: dict[System, tuple[float, ...]] = {
    "us": (1, 2, 3, 4, 6, 8, 10, 12, 16, 20, 24, 32, 40, 48, 64, 96),
    "si": (1, 2, 2.5, 4, 5, 10, 15, 20, 25, 30, 40, 50, 75, 100),
}
_VERDICTS = {"pass": "Passes", "provisional": "Provisional: passes as assumed", "fail": "FAILS: see the calculation"}
_BESIDE = 15.0  # on paper at each end of the shaft, for a figure with no room between its lines
_CAPTIONS = 6.0


class TitleBlock(NamedTuple):
    title: str
    customer: str = ""
    job: str = ""
    date: str = ""
    verdict: str = ""  # pass, provisional or fail, or words to show as they are
    assumptions: tuple[str, ...] = ()


class _Layout(NamedTuple):
    main: View
    end: View
    shelves: Shelves


def _fit(subject: Subject, shelves: Shelves, view: View, bottom: float) -> _Layout | None:
    """The views at this one's scale, centered in the room above `bottom`. None if they do not fit."""
    plan, radius = subject.plan, view.size(subject.above)
    left = max(_BESIDE + view.size(plan.bearing_centers / 2 + plan.far_end.extension), shelves.reach[-1])
    apart = view.size(plan.bearing_centers / 2 + plan.drive_end.extension) + _BESIDE + max(radius, 10)
    right = max(apart + max(radius + end_view.DIMENSIONS_WIDTH, 16), shelves.reach[1])
    under = view.size(subject.below) + lengths.height(view, subject) + _CAPTIONS
    spare_width = frame.RIGHT - frame.LEFT - left - right
    spare_height = frame.TOP - bottom - under - radius - shelves.height - 1
    if spare_width < 0 or spare_height < 0:
        return None
    main = view._replace(x=frame.LEFT + left + spare_width / 3, y=bottom + under + spare_height / 2)
    return _Layout(main, main._replace(x=main.x + apart + spare_width / 3), shelves)


def _lay_out(subject: Subject, bottom: float) -> _Layout:
    callouts, scales = list_callouts(subject), list(SCALES[subject.system])
    while True:
        view = View(0, 0, scales.pop(0))
        for outward in (True, False):
            if layout := _fit(subject, Shelves(callouts, view, outward), view, bottom):
                return layout
        scales = scales or [view.scale * 2]  # only for sizes that were typed in the wrong unit


def shop_drawing(pulley: Pulley, block: TitleBlock, system: System) -> ShopDrawing | None:
    """None if the pulley has no rim or no shaft."""
    plan = plan_shaft(pulley)
    if not (plan and pulley.rim):
        return None
    subject = Subject(pulley, pulley.rim, plan, system)
    notes = frame.set_notes(pulley.fault, wording.notes(subject), block.assumptions)
    main, end, shelves = _lay_out(subject, frame.band_height(notes))
    unit: Literal["in", "mm"] = "in" if system == "us" else "mm"
    pen = Pen(per_paper_mm(unit, main.scale))

    draw_section(pen, main, subject)
    end_view.draw_end_view(pen, end, subject)
    lengths.draw_lengths(pen, main, subject)
    shelves.draw(pen, main, subject)
    y = main.at(0, -subject.below)[1] - lengths.height(main, subject) - _CAPTIONS + 2
    pen.text((main.x, y), "SECTION ON AXIS", 2.8, "middle", bold=True)
    pen.text((end.x, y), "END VIEW", 2.8, "middle", bold=True)

    # Whatever the caller says, a pulley that fails is never shown as passing.
    verdict = _VERDICTS.get(block.verdict, block.verdict) if pulley.ok else "FAILS: DO NOT BUILD"
    frame.draw_frame(pen, notes)
    frame.draw_parts(pen, wording.parts(subject))
    cells = {"TITLE": block.title, "CUSTOMER": block.customer, "JOB": block.job, "DATE": block.date}
    cells |= {"STATUS": "FOR APPROVAL", "CALCULATION": verdict}
    cells |= {"SCALE": f"1:{main.scale:g}", "UNITS": unit, "PROJECTION": "Third angle"}
    frame.draw_title_block(pen, cells)
    description = one_line(f"Shop drawing, for approval: {order_line(pulley)}. {verdict}")
    return ShopDrawing(one_line(block.title)[:200], description, unit, main.scale, tuple(pen.shapes))
