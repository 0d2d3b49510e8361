"""A live shaft, its bent shape and its moment diagram."""

import cmath
import math
from typing import NamedTuple

from pulleycalc.methods import shaft
from pulleycalc.methods.deflection import SteppedShaft
from pulleycalc.quantities.notation import show, trade_size
from pulleycalc.quantities.units import ANGLE, FINE, FORCE, LENGTH, TORQUE, System
from pulleycalc.worksheet.figure import Figure

from .elevation import Elevation


class ShaftView(NamedTuple):
    beam: SteppedShaft
    face: float
    deflection: float
    place: float  # of that deflection
    bearing_slope: float
    steeper_at_drive: bool


def _draw_bend(side: Elevation, system: System, view: ShaftView, stations: list[float]) -> None:
    """In the plane in which the shaft is deepest, so that the curve reaches the figure on it."""
    figure, beam, axis = side.figure, view.beam, 262
    belt, drive = beam.curves()

    def moved(x: float) -> complex:
        return belt.at(x) + cmath.rect(drive.at(x), beam.angle)

    deepest = moved(view.place)
    plane = cmath.rect(1 if deepest.real >= 0 else -1, -cmath.phase(deepest))
    sags = {x: (moved(x) * plane).real for x in stations}
    scale = 22 / max(map(abs, sags.values()))
    figure.line(((side.x(0), axis), (side.x(stations[-1]), axis)), "axis")
    figure.line([(side.x(x), axis + scale * sag) for x, sag in sags.items()], "plot")
    for x in (0, beam.span):
        figure.area(((side.x(x), axis), (side.x(x) - 5, axis + 9), (side.x(x) + 5, axis + 9)), "part")

    x = side.x(view.place)
    figure.circle((x, axis + scale * sags[view.place]), 2.5, "part")
    figure.line(((x, axis + scale * sags[view.place]), (x, axis + 28)), "dim")
    figure.text(x, axis + 41, f"deflection {show(view.deflection, FINE, system, 3)}")
    x = side.x(beam.span if view.steeper_at_drive else 0)
    figure.line(((x, axis), (x, axis - 26)), "dim")
    figure.text(x, axis - 30, f"bearing slope {show(view.bearing_slope, ANGLE, system, 2)}")


def _moment(beam: SteppedShaft, x: float) -> float:
    return shaft.both_moments(beam.belt_moment(x), -beam.drive_moment(x), beam.angle)


def draw_shaft(system: System, view: ShaftView) -> Figure:
    beam = view.beam
    caption = "The shaft is to scale. Its bend is exaggerated, and the pulley’s diameter is nominal."
    figure = Figure(
        392, f"{caption} The belt load is drawn downward, whatever its direction." if beam.force else caption
    )
    d, span, arm = beam.diameter, beam.span, beam.arm
    end = span + beam.overhang
    side = Elevation(figure, 104, -beam.turned, end + beam.turned, 3.2 * d, 96)
    edge = (span - view.face) / 2
    side.cylinder(edge, span - edge, 3.2 * d, "body", "face")
    for at in (arm, span - arm):
        side.cylinder(at - d * 0.35, at + d * 0.35, 1.9 * d, "part", "hub_centers")
        top = side.edge(-1.9 * d)
        figure.arrow((side.x(at), min(top - 24, 50)), (side.x(at), top), field="load t1 t2 wrap pulley_weight")
    if beam.force and beam.drive_end < beam.turned:
        side.cylinder(span, end + beam.turned, beam.drive_end, "steel", "coupling_diameter")
        side.shaft(-beam.turned, span + beam.turned * 0.6, span, d, beam.turned, beam.shoulder)
    else:
        side.shaft(-beam.turned, end + beam.turned, span, d, beam.turned, beam.shoulder)
    side.dimension(edge, span - edge, 22, f"face {show(view.face, LENGTH, system)}", "face", 3.2 * d)
    middle = side.x(span / 2)
    figure.text(middle, 46, f"load {show(beam.load, FORCE, system)}", "middle strong", "load t1 t2 wrap")
    clear_of_hubs = middle if span > 2 * arm else side.x(span / 4)
    figure.text(clear_of_hubs, side.edge(-d) - 5, f"Ø {trade_size(d, system)}", "middle strong", "diameter")
    if span > 2 * arm:  # a single disc pulley has one hub
        side.dimension(arm, span - arm, 174, f"hubs {show(span - 2 * arm, LENGTH, system)}", "hub_centers", 1.9 * d)
    side.dimension(0, span, 200, f"bearings {show(span, LENGTH, system)}", "bearing_centers", 2 * beam.turned)
    if beam.force:
        tail, tip = (side.x(end), 50.0), (side.x(end), side.edge(-beam.drive_end))
        if math.cos(beam.angle) < 0:  # it pulls against the belt load
            tail, tip = tip, tail
        figure.arrow(tail, tip, field="overhung_load overhung_angle reducer_weight")
        figure.text(side.x(end), 44, show(beam.force, FORCE, system), field="overhung_load reducer_weight")
        side.dimension(span, end, 200, show(beam.overhang, LENGTH, system), "overhang", beam.turned)

    stations = sorted({*beam.stations, view.place, *(end * index / 48 for index in range(48))})
    _draw_bend(side, system, view, stations)

    moments = [_moment(beam, x) for x in stations]
    peak = max(moments)
    outline = [(side.x(x), 384 - 48 * moment / peak) for x, moment in zip(stations, moments, strict=True)]
    figure.area(outline, "shade", "load t1 t2 overhung_load")
    figure.text(middle, 329, f"moment up to {show(peak, TORQUE, system)}")
    return figure
