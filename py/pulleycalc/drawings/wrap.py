"""A pulley from its end, with the belt's two strands and their resultant."""

import math

from pulleycalc.methods import drive
from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import ANGLE, FORCE, Quantity, System
from pulleycalc.worksheet.figure import Figure, arc, polar


def draw_wrap(system: System, t1: Quantity, t2: Quantity, wrap: float, incline: float = 0.0) -> Figure:
    figure = Figure(262, "Angles and forces are to scale. The belt arrives on top, as at a head pulley.")
    center, radius = (290.0, 122.0), 62.0
    resultant = drive.resultant(t1, t2, wrap)
    scale = 118 / max(t1, t2, resultant)
    arrive = math.pi / 2 + incline
    leave = arrive - wrap
    figure.circle(center, radius - 3, "body", "pulley_diameter surface pulley_weight")
    figure.circle(center, 9, "steel")
    figure.line(arc(center, radius, arrive, leave), "belt", "wrap")
    figure.line(arc(center, radius + 13, arrive, leave), "dim", "wrap")
    x, y = polar(center, radius + 20, arrive - wrap / 2)
    figure.text(x, y + 4, f"wrap {show(wrap, ANGLE, system)}", "start", "wrap")
    strands = (
        (t1, arrive, arrive + math.pi / 2, "power effective_tension belt_speed incline tension", -12),
        (t2, leave, leave - math.pi / 2, "t2 t2_margin takeup k friction", 24),
    )
    for tension, angle, heading, field, lift in strands:
        start = polar(center, radius, angle)
        tip = polar(start, max(tension * scale, 10), heading)
        figure.line((start, polar(start, 125, heading)), "belt faint")
        figure.arrow(start, tip, "pull", field)
        x, y = polar(start, 84, heading)
        figure.text(x, min(max(y + lift, 14), 256), f"{tension.symbol} {show(tension, FORCE, system)}", field=field)
    tip = polar(center, max(resultant * scale, 10), math.pi + incline + drive.resultant_turn(t1, t2, wrap))
    figure.arrow(center, tip)
    figure.text(min(tip[0], 226) - 6, min(tip[1] + 2, 256), f"R {show(resultant, FORCE, system)}", "end strong")
    return figure
