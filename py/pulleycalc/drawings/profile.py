"""A conveyor of one slope, from the side."""

import math

from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import DISTANCE, FORCE, System
from pulleycalc.worksheet.figure import Figure, arc


def draw_profile(system: System, length: float, lift: float, tensions: tuple[float, float, float]) -> Figure:
    """The tensions are at the tail, arriving at the drive, and leaving it."""
    slope = math.asin(lift / length)
    scale = min(330 / length, 130 / max(abs(lift), 1e-9))
    rise, run = lift * scale, length * math.cos(slope) * scale
    figure = Figure(abs(rise) + 104, "The slope is to scale. The belt runs to the right.")
    tail = (220 - run / 2, 46 + max(rise, 0))
    head = (tail[0] + run, tail[1] - rise)
    top = slope + math.pi / 2
    loop = arc(tail, 11, top, top + math.pi) + arc(head, 11, top - math.pi, top)
    for center in (tail, head):
        figure.circle(center, 9, "body")
    figure.line([*loop, loop[0]], "belt", "length belt_weight")
    if lift:
        figure.line((tail, (head[0] + 30, tail[1])), "witness")
        figure.span((head[0] + 24, tail[1]), (head[0] + 24, head[1]), "lift")
        figure.text(head[0] + 30, (tail[1] + head[1]) / 2 + 4, show(lift, DISTANCE, system), "start", "lift")
    at_tail, arriving, leaving = (show(each, FORCE, system) for each in tensions)
    bottom = max(tail[1], head[1]) + 34
    figure.text(tail[0] - 20, bottom, f"tail {at_tail}", "start strong")
    figure.text(head[0] + 40, 20, f"to the drive {arriving}", "end strong")
    figure.text(head[0] + 40, bottom, f"from the drive {leaving}", "end strong")
    figure.text(tail[0] - 20, 20, f"{show(length, DISTANCE, system)} long", "start", "length")
    return figure
