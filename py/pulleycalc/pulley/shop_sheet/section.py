"""The main view: the pulley cut along its axis, on its shaft and in its bearings. The drive end is on the right."""

import math

from pulleycalc.drawings.drafting.pen import Pen
from pulleycalc.drawings.drafting.shapes import Layer, Point
from pulleycalc.pulley.shaft_plan import End
from pulleycalc.pulley.turndown import round_up_to
from pulleycalc.quantities.units import INCH, MM, same

from .subject import Subject
from .view import View

SIDES = (-1, 1)


def step_at(subject: Subject, end: End) -> float:
    """How far from the middle an end changes to its own diameter: just clear of the housing."""
    plan = subject.plan
    step = 5 * MM if subject.pulley.duty.standards.metric else INCH / 4
    return plan.bearing_centers / 2 + min(round_up_to(plan.housing_width / 2 + step, step), 0.9 * end.extension)


def fillet_run(subject: Subject) -> float:
    """Along the shaft. A fillet larger than its step is cut short by the shoulder."""
    rise = min((subject.plan.diameter - subject.seat) / 2, subject.fillet)
    return math.sqrt(max(subject.fillet**2 - (subject.fillet - rise) ** 2, 0))


def _block(view: View, left: float, right: float, inner: float, outer: float) -> list[Point]:
    return [view.at(left, inner), view.at(right, inner), view.at(right, outer), view.at(left, outer)]


def _shell(pen: Pen, view: View, subject: Subject) -> None:
    half, lagging = subject.rim.face / 2, subject.pulley.lagging
    middle = subject.rim.diameter / 2
    edge = middle - subject.taper / 2

    def band(up: int, inner: float, outer: float) -> list[Point]:
        surface = ((-half, edge), (0, middle), (half, edge))
        top = [view.at(x, up * (y + outer)) for x, y in surface]
        return top + [view.at(x, up * (y + inner)) for x, y in reversed(surface)]

    for up in SIDES:
        pen.cut(Layer.PULLEY, band(up, -subject.wall, 0), 45)
        if lagging:
            pen.cut(Layer.LAGGING, band(up, 0, lagging), None)
        if subject.is_wing:  # a wing's plate is deepest at the middle, to shed material to each side
            root, hub = subject.hub.diameter / 2, subject.plan.hub_centers / 2
            waist = max(root, (root + middle) / 2)
            pen.line(Layer.PULLEY, view.at(-hub, up * root), view.at(0, up * waist), view.at(hub, up * root))
    for side in SIDES:
        for up in SIDES:  # the shaft hides the rest of the far edge
            pen.line(
                Layer.PULLEY, view.at(side * half, up * edge), view.at(side * half, up * subject.plan.diameter / 2)
            )


def _hub(pen: Pen, view: View, subject: Subject, side: int, up: int) -> None:
    hub, center, bore = subject.hub, subject.plan.hub_centers / 2, subject.plan.diameter / 2

    def cut(left: float, right: float, inner: float, outer: float, angle: float) -> None:
        if outer > inner:
            pen.cut(Layer.PULLEY, _block(view, side * left, side * right, up * inner, up * outer), angle)

    inboard, outboard = center - hub.insert_length / 2, center + hub.insert_length / 2
    cut(inboard, outboard - hub.flange, bore, hub.insert_diameter / 2, 135)
    cut(outboard - hub.flange, outboard, bore, hub.flange_diameter / 2, 135)
    cut(inboard, inboard + hub.length, hub.insert_diameter / 2, hub.diameter / 2, 45)
    if not subject.is_wing:
        disc = inboard + hub.length / 2
        under_rim = subject.rim.diameter / 2 - subject.taper * disc / subject.rim.face - subject.wall
        cut(disc - subject.disc / 2, disc + subject.disc / 2, hub.diameter / 2, under_rim, 135)


def _fillet(pen: Pen, view: View, subject: Subject, side: int, up: int, tangent: float) -> None:
    radius = subject.fillet
    sweep = math.degrees(math.asin(min(fillet_run(subject) / radius, 1)))
    foot = -90 * up
    start, end = sorted((foot, foot - side * up * sweep))
    pen.arc(Layer.SHAFT, view.at(side * tangent, up * (subject.seat / 2 + radius)), view.size(radius), start, end)


def _half_shaft(pen: Pen, view: View, subject: Subject, side: int, end: End) -> None:
    plan, seat = subject.plan, subject.seat
    tip = plan.bearing_centers / 2 + end.extension

    def length(start: float, stop: float, diameter: float) -> None:
        for up in SIDES:
            pen.line(Layer.SHAFT, view.at(side * start, up * diameter / 2), view.at(side * stop, up * diameter / 2))

    def face(x: float, diameter: float) -> None:
        pen.line(Layer.SHAFT, view.at(side * x, -diameter / 2), view.at(side * x, diameter / 2))

    reached = 0.0
    if plan.turndown:
        shoulder = plan.bearing_centers / 2 - subject.shoulder
        length(0, shoulder, plan.diameter)
        face(shoulder, plan.diameter)
        reached = shoulder + fillet_run(subject)
        for up in SIDES:
            _fillet(pen, view, subject, side, up, reached)
    if not same(end.diameter, seat):
        step = step_at(subject, end)
        length(reached, step, seat)
        face(step, max(seat, end.diameter))
        reached = step
    length(reached, tip, end.diameter)
    face(tip, end.diameter)
    if end.keyseat:
        inner = side * (tip - end.keyseat.length)
        _keyseat(pen, view, min(inner, side * tip), max(inner, side * tip), end.keyseat.width, open_side=side)
    if seated := plan.hub_keyseat:
        center = side * plan.hub_centers / 2
        _keyseat(pen, view, center - seated.length / 2, center + seated.length / 2, seated.width)


def _keyseat(pen: Pen, view: View, left: float, right: float, width: float, open_side: int = 0) -> None:
    """Seen from above, as an end mill leaves it."""
    radius = width / 2
    ends = {-1: left, 1: right}
    for side in SIDES:
        if side != open_side:
            ends[side] -= side * radius
            pen.arc(Layer.KEYSEATS, view.at(ends[side], 0), view.size(radius), -90 * side, 90 * side)
    for up in SIDES:
        pen.line(Layer.KEYSEATS, view.at(ends[-1], up * radius), view.at(ends[1], up * radius))


def _bearing(pen: Pen, view: View, subject: Subject, side: int) -> None:
    """The housing's width is the catalog's. Its height is nominal. A crossed box is the usual sign for a bearing."""
    center, half = side * subject.plan.bearing_centers / 2, subject.plan.housing_width / 2
    seat, top = subject.seat / 2, subject.housing_radius
    for up, reach in ((1, top), (-1, subject.center_height)):
        pen.line(Layer.BEARINGS, *_block(view, center - half, center + half, up * seat, up * reach), closed=True)
        race = _block(view, center - half / 2, center + half / 2, up * seat, up * (seat + 0.65 * (top - seat)))
        pen.line(Layer.BEARINGS, *race, race[0], race[2], race[3], race[1])
    pen.line(Layer.BEARINGS, view.at(center - half, -top), view.at(center + half, -top))
    x, high = view.at(center, top)
    pen.line(Layer.CENTERS, (x, high + 1), view.at(center, -subject.center_height))


def draw_section(pen: Pen, view: View, subject: Subject) -> None:
    plan = subject.plan
    _shell(pen, view, subject)
    for side, end in zip(SIDES, (plan.far_end, plan.drive_end), strict=True):
        for up in SIDES:
            _hub(pen, view, subject, side, up)
        _half_shaft(pen, view, subject, side, end)
        _bearing(pen, view, subject, side)
    left = view.at(-plan.bearing_centers / 2 - plan.far_end.extension, 0)[0]
    pen.line(Layer.CENTERS, (left - 3, view.y), (left + view.size(plan.length) + 3, view.y))
