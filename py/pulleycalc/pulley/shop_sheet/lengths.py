"""The lengths, in rows under the main view."""

from pulleycalc.drawings.drafting.pen import Pen
from pulleycalc.drawings.drafting.shapes import Point
from pulleycalc.quantities.units import within

from .subject import Subject
from .view import View

_ROW = 5.2
_WIDEST_FIGURE = 13.0


def _rows(view: View, subject: Subject) -> int:
    """Hub centers share a row with the keyseats, unless their figure may have to go beside the shaft too."""
    return 5 if view.size(subject.plan.hub_centers) < _WIDEST_FIGURE else 4


def height(view: View, subject: Subject) -> float:
    return _rows(view, subject) * _ROW + 2


def draw_lengths(pen: Pen, view: View, subject: Subject) -> None:
    plan, given, face, figure = subject.plan, subject.given, subject.rim.face, subject.figure
    rows = [view.at(0, -subject.below)[1] - 1 - _ROW * row for row in range(1, _rows(view, subject) + 1)]
    keyseats_row, (hubs_row, face_row, bearings_row, shaft_row) = rows[0], rows[-4:]
    bearing = plan.bearing_centers / 2

    def about_middle(length: float, drop: float) -> tuple[Point, Point]:
        return view.at(-length / 2, -drop), view.at(length / 2, -drop)

    hubs = about_middle(plan.hub_centers, subject.hub.diameter / 2)
    text = figure(plan.hub_centers, given.hub_centers)
    far_tip = view.at(-bearing - plan.far_end.extension, 0)[0]
    pen.across("hub centers", *hubs, hubs_row, text, "HUB CENTERS", aside=far_tip)
    pen.across("face", *about_middle(face, subject.outside / 2), face_row, figure(face), "FACE")
    bearings = about_middle(plan.bearing_centers, subject.center_height)
    centers = figure(plan.bearing_centers, subject.centers_given)
    pen.across("bearing centers", *bearings, bearings_row, centers, "BEARING CENTERS")

    tips = []
    for side, name, end, extension, key_length in (
        (-1, "far", plan.far_end, given.backstop_extension, given.backstop_key_length),
        (1, "drive", plan.drive_end, given.coupling_extension, given.coupling_key_length),
    ):
        reach = bearing + end.extension
        tip, center = view.at(side * reach, -end.diameter / 2), bearings[side > 0]
        tips.append(tip)
        left, right = sorted((tip, center))
        pen.across(f"{name} extension", left, right, bearings_row, figure(end.extension, extension), aside=tip[0])
        if end.keyseat:
            left, right = sorted((tip, view.at(side * (reach - end.keyseat.length), -end.keyseat.width / 2)))
            text, past_bearing = figure(end.keyseat.length, key_length), end.keyseat.length > end.extension
            pen.across(f"{name} keyseat", left, right, keyseats_row, text, aside=tip[0], crossed=past_bearing)
        if plan.turndown and subject.shoulder > 0:
            left, right = sorted((center, view.at(side * (bearing - subject.shoulder), -plan.diameter / 2)))
            text, under_rim = figure(subject.shoulder, given.shoulder), not within(subject.shoulder, bearing - face / 2)
            pen.across(f"{name} shoulder", left, right, face_row, text, aside=tip[0], crossed=under_rim)
    known = subject.centers_given and given.coupling_extension and given.backstop_extension
    pen.across("shaft length", tips[0], tips[1], shaft_row, figure(plan.length, known), "SHAFT")
