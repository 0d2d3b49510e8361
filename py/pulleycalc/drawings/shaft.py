"""A live shaft, its bent shape and its moment diagram."""

import math
from typing import NamedTuple

from pulleycalc.methods import shaft
from pulleycalc.quantities.notation import show, trade_size
from pulleycalc.quantities.units import FORCE, LENGTH, TORQUE, System
from pulleycalc.worksheet.figure import Figure

from .elevation import Elevation


class ShaftView(NamedTuple):
    diameter: float
    face: float
    span: float
    arm: float
    load: float
    turned: float
    shoulder: float
    force: float = 0.0
    overhang: float = 0.0
    angle: float = 0.0

    def moment(self, x: float) -> float:
        belt = shaft.moment(self.load, max(0, min(x, self.arm, self.span - x)))
        if x > self.span:
            return self.force * (self.span + self.overhang - x)
        return shaft.both_moments(belt, shaft.overhung_moment(self.force, self.overhang, x, self.span), self.angle)

    def sag(self, x: float) -> float:
        """In the plane of the belt load."""
        drive = shaft.overhung_sag(x, self.force * math.cos(self.angle), self.overhang, self.span)
        return (
            (shaft.belt_sag(x, self.load, self.arm, self.span) + drive) / shaft.MODULUS / shaft.inertia(self.diameter)
        )


def draw_shaft(system: System, view: ShaftView) -> Figure:
    figure = Figure(352, "The shaft is to scale. Its bend is exaggerated, and the pulley’s diameter is nominal.")
    d, span, arm = view.diameter, view.span, view.arm
    end = span + (view.overhang if view.force else 0)
    side = Elevation(figure, 104, -view.turned, end + view.turned, 3.2 * d, 96)
    edge = (span - view.face) / 2
    side.cylinder(edge, span - edge, 3.2 * d, "body", "face")
    for at in (arm, span - arm):
        side.cylinder(at - d * 0.35, at + d * 0.35, 1.9 * d, "part", "hub_centers")
        top = side.edge(-1.9 * d)
        figure.arrow((side.x(at), min(top - 24, 50)), (side.x(at), top), field="load t1 t2 wrap pulley_weight")
    side.shaft(-view.turned, end + view.turned, span, d, view.turned, view.shoulder)
    side.dimension(edge, span - edge, 22, f"face {show(view.face, LENGTH, system)}", "face", 3.2 * d)
    middle = side.x(span / 2)
    figure.text(middle, 46, f"load {show(view.load, FORCE, system)}", "middle strong", "load t1 t2 wrap")
    figure.text(middle, side.edge(-d) - 5, f"Ø {trade_size(d, system)}", "middle strong", "diameter")
    side.dimension(arm, span - arm, 174, f"hubs {show(span - 2 * arm, LENGTH, system)}", "hub_centers", 1.9 * d)
    side.dimension(0, span, 200, f"bearings {show(span, LENGTH, system)}", "bearing_centers", 2 * view.turned)
    if view.force:
        tail, tip = (side.x(end), 50.0), (side.x(end), side.edge(-view.turned))
        if math.cos(view.angle) < 0:  # it pulls against the belt load
            tail, tip = tip, tail
        figure.arrow(tail, tip, field="overhung_load overhung_angle")
        figure.text(side.x(end), 44, show(view.force, FORCE, system), field="overhung_load")
        side.dimension(span, end, 200, show(view.overhang, LENGTH, system), "overhang", view.turned)

    stations = sorted({arm, span - arm, span, *(end * index / 24 for index in range(25))})
    sags = [view.sag(x) for x in stations]
    deepest = max(map(abs, sags))
    figure.line(((side.x(0), 238), (side.x(end), 238)), "axis")
    figure.line([(side.x(x), 238 + 22 * sag / deepest) for x, sag in zip(stations, sags, strict=True)], "plot")
    figure.text(middle, 230 if sags[len(sags) // 2] > 0 else 256, f"bends {show(deepest, LENGTH, system, 3)}")

    moments = [view.moment(x) for x in stations]
    peak = max(moments)
    outline = [(side.x(x), 344 - 48 * moment / peak) for x, moment in zip(stations, moments, strict=True)]
    figure.area(outline, "shade", "load t1 t2 overhung_load")
    figure.text(middle, 289, f"moment up to {show(peak, TORQUE, system)}")
    return figure
