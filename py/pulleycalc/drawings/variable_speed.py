"""A variable speed drive at the two ends of its range, and what it delivers between them."""

from collections.abc import Sequence

from pulleycalc.methods import v_belt
from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import LENGTH, POWER, RPM, TORQUE, System
from pulleycalc.worksheet.figure import WIDTH, Figure

from .belt_drive import belt_loop
from .plot import Plot


def draw_ends(system: System, ends: Sequence[tuple[float, float, float]], speeds: Sequence[float]) -> Figure:
    """Each end is the driver's diameter, the driven's, and the center distance."""
    figure = Figure(200, "Pitch circles to scale, with the driver on the left.")
    reach = max(centers + (driver + driven) / 2 for driver, driven, centers in ends)
    scale = min(215 / reach, 115 / max(max(end[:2]) for end in ends))
    fields = (("driver_min", "driven_max"), ("driver_max", "driven_min"))
    for index, ((driver, driven, centers), speed, names) in enumerate(zip(ends, speeds, fields, strict=True)):
        limit = "lowest" if index == 0 else "highest"
        middle = WIDTH * (0.25 + index / 2)
        start = middle - (centers + (driven - driver) / 2) * scale / 2
        left, right = (start, 88.0), (start + centers * scale, 88.0)
        figure.circle(left, driver * scale / 2, "body", names[0])
        figure.circle(right, driven * scale / 2, "body", names[1])
        figure.line(belt_loop(left, right, driver * scale / 2, driven * scale / 2), "belt", "belt_length")
        figure.dimension(left[0], right[0], 172, show(centers, LENGTH, system), "center_distance", 88)
        figure.text(middle, 16, f"{limit}: {show(speed, RPM, system)}", "middle strong", "rpm")
        figure.text(middle, 194, f"Ø {show(driver, LENGTH, system)} to Ø {show(driven, LENGTH, system)}")
    return figure


def draw_output(system: System, power: float, base: float, low: float, high: float) -> Figure:
    figure = Figure(340, "What the driven shaft can deliver over the range.")
    speeds = sorted({min(max(base, low), high), *(low + (high - low) * index / 24 for index in range(25))})
    powers = [(speed, v_belt.available_power(power, speed, base)) for speed in speeds]
    torques = [(speed, v_belt.torque(each, speed)) for speed, each in powers]
    for name, dimension, points, top in (("power", POWER, powers, 26), ("torque", TORQUE, torques, 196)):
        highest = max(y for _, y in points) * 1.1
        plot = Plot(figure, system, ("driven speed", RPM, high), (name, dimension, highest), top, top + 104)
        plot.curve(points, "power drive")
    return figure
