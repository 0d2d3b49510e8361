"""A live shaft's bent shape and its moment diagram."""

import cmath
from typing import NamedTuple

from pulleycalc.methods import shaft
from pulleycalc.methods.deflection import SteppedShaft
from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import ANGLE, FINE, TORQUE, System
from pulleycalc.worksheet.figure import Figure

from .elevation import Elevation


class ShaftView(NamedTuple):
    beam: SteppedShaft
    deflection: float
    place: float  # of that deflection
    bearing_slope: float
    steeper_at_drive: bool


def _draw_bend(side: Elevation, system: System, view: ShaftView, stations: list[float]) -> None:
    """In the plane in which the shaft is deepest, so that the curve reaches the figure on it."""
    figure, beam, axis = side.figure, view.beam, 52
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
    figure.text(x, axis - 30, f"misalignment {show(view.bearing_slope, ANGLE, system, 2)}")


def _moment(beam: SteppedShaft, x: float) -> float:
    return shaft.both_moments(beam.belt_moment(x), -beam.drive_moment(x), beam.angle)


def draw_shaft(system: System, view: ShaftView) -> Figure:
    beam = view.beam
    caption = "How the shaft bends, exaggerated, and its bending moment."
    figure = Figure(182, f"{caption} The belt load is drawn downward." if beam.force else caption)
    end = beam.span + beam.overhang
    side = Elevation(figure, 0, -beam.turned, end + beam.turned, beam.diameter, 96)
    stations = sorted({*beam.stations, view.place, *(end * index / 48 for index in range(48))})
    _draw_bend(side, system, view, stations)

    moments = [_moment(beam, x) for x in stations]
    peak = max(moments)
    outline = [(side.x(x), 174 - 48 * moment / peak) for x, moment in zip(stations, moments, strict=True)]
    figure.area(outline, "shade", "load t1 t2 overhung_load")
    figure.text(side.x(beam.span / 2), 119, f"maximum moment {show(peak, TORQUE, system)}")
    return figure
