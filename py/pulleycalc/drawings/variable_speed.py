"""A variable speed drive: its picture, the two ends of its range, and what it delivers between them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from pulleycalc.methods import v_belt
from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import LENGTH, POWER, RPM, TORQUE, System
from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.figure import WIDTH, Figure, polar
from pulleycalc.worksheet.picture import Sized, Sketch

from .plot import Plot
from .two_pulleys import TOP_ROW, belt_loop, draw_hub, place_pulleys


class Travel(NamedTuple):
    """The fields of one pulley's pitch diameters. A pulley of one size has no smallest."""

    smallest: Field | None
    largest: Field


def draw_variable_drive(sketch: Sketch, driver: Travel, driven: Travel, centers: Sized) -> None:
    """The driver is on the left, with the belt as it rides for low speed."""
    wheels = place_pulleys(sketch, (driver.largest, 9), (driven.largest, 10), (centers, 15), top=34)
    style = sketch.style("body", "flange-room", "least-sheave", "reversed-speed")
    for travel, wheel in zip((driver, driven), wheels, strict=True):
        sketch.circle(wheel.center, wheel.radius, style, travel.largest.key)
    inner = []
    for (smallest, largest), wheel, side in zip((driver, driven), wheels, (-1, 1), strict=True):
        radius = wheel.radius
        if smallest:
            small, large = sketch.sizes((smallest, 2), (largest, 5))
            radius *= small / large
            sketch.circle(wheel.center, radius, "dashed", smallest.key)
            tip = polar(wheel.center, radius, math.pi / 2 - side * 0.3)
            sketch.callout(smallest, (WIDTH / 2 + side * 90, TOP_ROW), tip, "left" if side < 0 else "right")
        draw_hub(sketch, wheel._replace(radius=min(wheel.radius, 2 * radius)))
        inner.append(radius)
    left, right = wheels
    is_unmet = bool(sketch.result and sketch.result.unmet)  # the belt does not fit
    loop = belt_loop(left.center, right.center, inner[0], right.radius)
    sketch.line(loop, "belt failing" if is_unmet else "belt", "belt_length")


def draw_ends(system: System, ends: Sequence[tuple[float, float, float]], speeds: Sequence[float]) -> Figure:
    """Each end is the driver's diameter, the driven's, and the center distance."""
    figure = Figure(200, "Where the belt rides at each end of the speed range, with the driver on the left.")
    reach = max(centers + (driver + driven) / 2 for driver, driven, centers in ends)
    scale = min(215 / reach, 115 / max(max(end[:2]) for end in ends))
    fields = (("driver_min", "driven_max"), ("driver_max", "driven_min"))
    for index, ((driver, driven, centers), speed, names) in enumerate(zip(ends, speeds, fields, strict=True)):
        limit = "Lowest" if index == 0 else "Highest"
        middle = WIDTH * (0.25 + index / 2)
        start = middle - (centers + (driven - driver) / 2) * scale / 2
        left, right = (start, 88.0), (start + centers * scale, 88.0)
        figure.circle(left, driver * scale / 2, "body", names[0])
        figure.circle(right, driven * scale / 2, "body", names[1])
        figure.line(belt_loop(left, right, driver * scale / 2, driven * scale / 2), "belt", "belt_length")
        if ends[0][2] != ends[1][2]:  # fixed centers are in the picture
            figure.dimension(left[0], right[0], 172, show(centers, LENGTH, system), "center_distance", 88)
        figure.text(middle, 16, f"{limit}: {show(speed, RPM, system)}", "middle strong", "rpm")
        figure.text(middle, 194, f"{show(driver, LENGTH, system)} drives {show(driven, LENGTH, system)}")
    return figure


def draw_output(system: System, power: float, base: float, low: float, high: float) -> Figure:
    figure = Figure(340, "Power and torque at the driven shaft, over the speed range.")
    speeds = sorted({min(max(base, low), high), *(low + (high - low) * index / 24 for index in range(25))})
    powers = [(speed, v_belt.available_power(power, speed, base)) for speed in speeds]
    torques = [(speed, v_belt.torque(each, speed)) for speed, each in powers]
    for name, dimension, points, top in (("power", POWER, powers, 26), ("torque", TORQUE, torques, 196)):
        highest = max(y for _, y in points) * 1.1
        plot = Plot(figure, system, ("driven speed", RPM, high), (name, dimension, highest), top, top + 104)
        plot.curve(points, "power drive")
    return figure
