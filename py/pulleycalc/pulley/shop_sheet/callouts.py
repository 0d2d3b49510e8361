"""What is written above the main view, each text on a shelf at the top of its own line."""

from typing import NamedTuple

from pulleycalc.drawings.drafting.lettering import width
from pulleycalc.drawings.drafting.pen import LETTERING, Pen
from pulleycalc.quantities.units import same

from .section import fillet_run, step_at
from .subject import ASSUMED, Subject
from .view import View

_ROW = 4.2


class Callout(NamedTuple):
    x: float
    y: float
    text: str
    name: str = ""  # of the diameter that it measures, which is twice `y`


def _of_shell(subject: Subject) -> list[Callout]:
    pulley, given, face, figure = subject.pulley, subject.given, subject.rim.face, subject.figure

    def on_face(share: float, radius: float, text: str) -> Callout:
        return Callout(share * face, radius - subject.taper * abs(share), text)

    profile = "FLAT FACE"
    if subject.taper:
        profile = f"CROWN {figure(subject.taper)} ON Ø: ENDS Ø{figure(subject.rim.diameter - subject.taper)}"
    wall = f"RIM {figure(given.wall)}" if given.wall else f"RIM BY MAKER{ASSUMED}"
    if subject.is_wing:
        wall = f"WINGS BY MAKER{ASSUMED}"
    found = [on_face(-0.12, subject.rim.diameter / 2, f"{wall}, {profile}")]
    if pulley.lagging:
        found.append(on_face(0.1, subject.outside / 2, f"{figure(pulley.lagging)} {pulley.groove.upper()} LAGGING"))
    return found


def _of_shaft(subject: Subject) -> list[Callout]:
    plan, given, tolerance = subject.plan, subject.given, subject.pulley.tolerance
    bearing, band = plan.bearing_centers / 2, ""
    if tolerance.upper is not None and tolerance.lower is not None:
        band = f" {subject.limit(tolerance.upper, '+')}/{subject.limit(tolerance.lower, '+')}"
    found = [
        Callout(-0.27 * plan.hub_centers, plan.diameter / 2, f"SHAFT {subject.diameter(plan.diameter)}{band}", "shaft")
    ]
    if plan.turndown:
        fillet = bearing - subject.shoulder + fillet_run(subject) / 2
        found.append(Callout(fillet, subject.seat / 2, f"FILLETS R{subject.figure(subject.fillet, given.fillet)}"))
        clear = (plan.housing_width / 2 + step_at(subject, plan.far_end) - bearing) / 2
        if same(plan.far_end.diameter, subject.seat):
            clear = (plan.housing_width / 2 + plan.far_end.extension) / 2
        text = f"{subject.diameter(subject.seat)} BOTH ENDS"
        found.append(Callout(-bearing - min(clear, plan.far_end.extension), subject.seat / 2, text, "turndown"))
    if seated := plan.hub_keyseat:
        text = f"2 KEYSEATS {subject.keyseat(seated)} × {subject.figure(seated.length, known=False)}"
        found.append(Callout(plan.hub_centers / 2 - seated.length / 3, seated.width / 2, text))
    for side, name, end, known in (
        (-1, "backstop", plan.far_end, given.backstop_diameter),
        (1, "drive", plan.drive_end, given.coupling_diameter),
    ):
        tip = bearing + end.extension
        free = tip - step_at(subject, end)
        if end.keyseat or end.assumed or known:
            text = f"{subject.diameter(end.diameter, known)} {name.upper()} END"
            if not same(end.diameter, subject.seat):
                text += f", {subject.figure(free, known=False)} LONG"
            found.append(Callout(side * (tip - 0.7 * free), end.diameter / 2, text, f"{name} end"))
        if end.keyseat:
            x = side * (tip - 0.2 * min(free, end.keyseat.length))
            found.append(Callout(x, end.keyseat.width / 2, f"KEYSEAT {subject.keyseat(end.keyseat)}"))
    return found


def list_callouts(subject: Subject) -> list[Callout]:
    pulley, plan = subject.pulley, subject.plan
    hub = f"{pulley.hub_name} HUB".strip()
    if not subject.is_wing:
        thickness = subject.given.disc_thickness
        hub += f", DISC {subject.figure(thickness)}" if thickness else f", DISC BY MAKER{ASSUMED}"
    housing = -plan.bearing_centers / 2 + plan.housing_width / 4
    return [
        *_of_shell(subject),
        *_of_shaft(subject),
        Callout(-(plan.hub_centers - subject.hub.insert_length) / 2, subject.hub.diameter / 2, hub),
        Callout(housing, subject.housing_radius, f"{pulley.bearing_name} BEARING".strip()),
    ]


class Shelves:
    """Each text is put above every line that it would cross, so that no line runs through one.

    Texts run to the right. If `outward`, those of the left half run to the left, which is lower but wider.
    """

    def __init__(self, callouts: list[Callout], view: View, outward: bool) -> None:
        self.rows: list[tuple[Callout, int, int]] = []
        self.reach = {-1: 0.0, 1: 0.0}  # on paper, to each side of the view's origin
        for side in (-1, 1):
            own = [each for each in callouts if side == (-1 if outward and each.x < 0 else 1)]
            for callout in sorted(own, reverse=side > 0):
                end = side * view.size(callout.x) + width(callout.text, LETTERING) + 3
                crossed = [row for other, way, row in self.rows if way == side and side * view.size(other.x) < end]
                self.rows.append((callout, side, max(crossed, default=-1) + 1))
                self.reach[side] = max(self.reach[side], end)
        self.height = 4 + _ROW * (1 + max(row for _, _, row in self.rows))

    def draw(self, pen: Pen, view: View, subject: Subject) -> None:
        for callout, side, row in self.rows:
            tip, y = view.at(callout.x, callout.y), view.at(0, subject.above)[1] + 4 + _ROW * row
            if callout.name:
                pen.caliper(callout.name, view.at(callout.x, -callout.y), tip, y, callout.text, side)
            else:
                pen.leader(tip, y, callout.text, side)
