"""The lengths, in rows under the main view."""

from pulleycalc.drawings.drafting.pen import Pen
from pulleycalc.drawings.drafting.shapes import Point

from .subject import Subject
from .view import View

_ROW = 5.2
HEIGHT = 4 * _ROW + 2


def draw_lengths(pen: Pen, view: View, subject: Subject) -> None:
    plan, given, face, figure = subject.plan, subject.given, subject.rim.face, subject.figure
    rows = [view.at(0, -subject.below)[1] - 1 - _ROW * row for row in (1, 2, 3, 4)]
    bearing = plan.bearing_centers / 2

    def about_middle(length: float, drop: float) -> tuple[Point, Point]:
        return view.at(-length / 2, -drop), view.at(length / 2, -drop)

    hubs = about_middle(plan.hub_centers, subject.hub.diameter / 2)
    pen.across("hub centers", *hubs, rows[0], figure(plan.hub_centers, given.hub_centers), "HUB CENTERS")
    pen.across("face", *about_middle(face, subject.outside / 2), rows[1], figure(face), "FACE")
    bearings = about_middle(plan.bearing_centers, subject.center_height)
    centers = figure(plan.bearing_centers, subject.centers_given)
    pen.across("bearing centers", *bearings, rows[2], centers, "BEARING CENTERS")

    tips = []
    for side, name, end, extension, key_length in (
        (-1, "far", plan.far_end, given.backstop_extension, given.backstop_key_length),
        (1, "drive", plan.drive_end, given.coupling_extension, given.coupling_key_length),
    ):
        reach = bearing + end.extension
        tip, center = view.at(side * reach, -end.diameter / 2), bearings[side > 0]
        tips.append(tip)
        left, right = sorted((tip, center))
        pen.across(f"{name} extension", left, right, rows[2], figure(end.extension, extension), aside=tip[0])
        if end.keyseat:
            left, right = sorted((tip, view.at(side * (reach - end.keyseat.length), -end.keyseat.width / 2)))
            pen.across(f"{name} keyseat", left, right, rows[0], figure(end.keyseat.length, key_length), aside=tip[0])
        if plan.turndown and subject.shoulder > 0:
            left, right = sorted((center, view.at(side * (bearing - subject.shoulder), -plan.diameter / 2)))
            pen.across(f"{name} shoulder", left, right, rows[1], figure(subject.shoulder, given.shoulder), aside=tip[0])
    known = subject.centers_given and given.coupling_extension and given.backstop_extension
    pen.across("shaft length", tips[0], tips[1], rows[3], figure(plan.length, known), "SHAFT")
