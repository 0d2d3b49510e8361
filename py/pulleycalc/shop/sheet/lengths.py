"""The lengths, in rows under the main view."""

from typing import NamedTuple

from pulleycalc.drawings.drafting.pen import Pen
from pulleycalc.drawings.drafting.shapes import Point
from pulleycalc.quantities.units import within

from .subject import Side, Subject
from .view import View

ROW = 5.2
_WIDEST_FIGURE = 13.0


class _Rows(NamedTuple):
    """Each one's height on the paper."""

    keyseats: float
    hubs: float
    face: float  # and the shoulders
    steps: float
    bearings: float
    shaft: float


def _rows(view: View, subject: Subject) -> _Rows:
    """Hub centers share a row with the keyseats, and steps with the face, unless their figures could meet."""
    keyseats = view.at(0, -subject.below)[1] - 1 - ROW
    hubs = keyseats - ROW if 0 < view.size(subject.spec.hubs.centers) < _WIDEST_FIGURE else keyseats
    face = hubs - ROW
    steps = face - ROW if subject.shaft.turndown and any(side.end.step for side in subject.sides) else face
    return _Rows(keyseats, hubs, face, steps, steps - ROW, steps - 2 * ROW)


def height(view: View, subject: Subject) -> float:
    """The room that the rows take on the paper."""
    return view.at(0, -subject.below)[1] - _rows(view, subject).shaft + 1


def _draw_end(pen: Pen, view: View, subject: Subject, side: Side, rows: _Rows) -> Point:
    """Dimension one end of the shaft, and return its tip."""
    sign, name, prefix, end = side
    size = subject.figures.size
    reach = subject.bearing_at + end.extension
    tip = view.at(sign * reach, -end.diameter / 2)
    center = view.at(sign * subject.bearing_at, -subject.housing_foot)

    def across(what: str, start: Point, stop: Point, row: float, text: str, crossed: bool = False) -> None:
        left, right = sorted((start, stop))
        pen.across(f"{name} {what}", left, right, row, text, aside=tip[0], crossed=crossed)

    across("extension", tip, center, rows.bearings, size(end.extension, f"{prefix}_extension"))
    if keyseat := end.keyseat:
        inner = view.at(sign * (reach - keyseat.length), -keyseat.width / 2)
        is_crossed = not within(keyseat.length, end.extension - (end.step.shoulder if end.step else 0))
        across("keyseat", tip, inner, rows.keyseats, size(keyseat.length, f"{prefix}_key_length"), is_crossed)
    if end.step:
        step = view.at(sign * (subject.bearing_at + end.step.shoulder), -subject.shaft.seat / 2)
        across("step", center, step, rows.steps, size(end.step.shoulder))
    if turndown := subject.shaft.turndown:
        shoulder = view.at(sign * (subject.bearing_at - turndown.shoulder), -subject.shaft.diameter / 2)
        is_under_rim = not within(turndown.shoulder, subject.bearing_at - subject.shell.face / 2)
        across("shoulder", center, shoulder, rows.face, size(turndown.shoulder, "shoulder"), is_under_rim)
    return tip


def draw_lengths(pen: Pen, view: View, subject: Subject) -> None:
    """Dimension every length."""
    spec = subject.spec
    size = subject.figures.size
    rows = _rows(view, subject)

    def about_middle(key: str, length: float, drop: float, row: float, aside: float | None = None) -> None:
        name = key.replace("_", " ")
        ends = view.at(-length / 2, -drop), view.at(length / 2, -drop)
        pen.across(name, *ends, row, size(length, key), name.upper(), aside)

    far, drive = (_draw_end(pen, view, subject, side, rows) for side in subject.sides)
    if spec.hubs.centers:
        about_middle("hub_centers", spec.hubs.centers, subject.hub.diameter / 2, rows.hubs, far[0])
    about_middle("face", spec.shell.face, subject.outside / 2, rows.face)
    about_middle("bearing_centers", spec.bearings.centers, subject.housing_foot, rows.bearings)
    whole = size(spec.shaft_length, *subject.order.length_rests_on)
    pen.across("shaft length", far, drive, rows.shaft, whole, "SHAFT")
