"""The picture of a drive pulley from its end, with the belt's two strands and their resultant."""

import math
from typing import NamedTuple

from pulleycalc.methods import drive
from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import DEGREE, FORCE
from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.figure import Point, arc, polar
from pulleycalc.worksheet.picture import Sketch

_CENTER = (292.0, 88.0)
_RADIUS = 48  # over the lagging
_BELT = _RADIUS + 2
_SNUB = 13
_LEFT = 8
_MOST_DRAWN = 262 * DEGREE  # with more, the snub pulley would hit the upper strand
_TOP = math.pi / 2


class Strands(NamedTuple):
    tight: float
    slack: float
    slack_symbol: str  # T3, ahead of a second drive


def _draw_return(sketch: Sketch, wrap: float) -> tuple[list[Point], float]:
    """The slack strand, and the height of its label. Past 180° a snub pulley turns it level again."""
    leave = _TOP - wrap
    start = polar(_CENTER, _BELT, leave)
    heading = leave - math.pi / 2
    if wrap < 179.5 * DEGREE:
        drop = max(math.sin(wrap), 0.01)
        reach = min((150 - start[1]) / drop, 280 if wrap > _TOP else 110)
        return [start, polar(start, reach, heading)], 168
    if wrap < 180.5 * DEGREE:
        return [start, (_LEFT, start[1])], start[1] + 22
    snub = polar(polar(start, 22, heading), _SNUB + 2, leave)
    sketch.circle(snub, _SNUB, "body", "wrap")
    sketch.circle(snub, 3, "steel")
    level = snub[1] - _SNUB - 2
    return [start, *arc(snub, _SNUB + 2, 3 * _TOP - wrap, _TOP), (_LEFT, level)], level + 22


def _draw_load(sketch: Sketch, strands: Strands, wrap: float, slack_label: float) -> None:
    """The resultant, with its figure if there is room between the strands."""
    tip = polar(_CENTER, 92, math.pi + drive.resultant_turn(strands.tight, strands.slack, wrap))
    sketch.arrow(_CENTER, tip, "pull", "power effective_tension")
    if _CENTER[1] - _BELT + 14 < tip[1] < slack_label - 32:
        load = show(drive.resultant(strands.tight, strands.slack, wrap), FORCE, sketch.units)
        sketch.text(min(tip[0], 220) - 6, tip[1] + 5, f"Load {load}", "end value", pitch=9.6)


def draw_drive_pulley(
    sketch: Sketch, speed: Field, wrap: Field, diameter: Field, is_lagged: bool, strands: Strands | None
) -> None:
    """A head pulley, with a level belt arriving on top."""
    [angle] = sketch.sizes((wrap, 210 * DEGREE))
    drawn = min(angle, _MOST_DRAWN)
    x, y = _CENTER
    sketch.across(diameter, x - _RADIUS, x + _RADIUS, 164, y)
    if is_lagged:
        sketch.circle(_CENTER, _RADIUS, "part", f"surface {diameter.key}")
    sketch.circle(_CENTER, _RADIUS - 7 * is_lagged, "body", "surface pulley_weight")
    sketch.circle(_CENTER, 9, "steel")
    slack, slack_label = _draw_return(sketch, drawn)
    sketch.line(((_LEFT, y - _BELT), (x, y - _BELT)), "belt", speed.key)
    sketch.line(slack, sketch.style("belt", "grip", "return-span"), "t2 t2_margin takeup measured_sag return_span")
    sketch.line(arc(_CENTER, _BELT, _TOP, _TOP - drawn), sketch.style("belt", "grip"), wrap.key)

    around = arc(_CENTER, _BELT + 9, _TOP, _TOP - drawn)
    sketch.line(around, "dim", wrap.key)
    for end in (_TOP, _TOP - drawn):
        sketch.line((polar(_CENTER, _BELT, end), polar(_CENTER, _BELT + 14, end)), "dim", wrap.key)
    sketch.callout(wrap, (396, 76), polar(_CENTER, _BELT + 9, max(_TOP - drawn / 2, 0.1)))
    sketch.arrow((246, 15), (290, 15), "dim", speed.key)
    sketch.letter(speed, (310, 15))

    tight, behind = "Tight side T1", "Slack side T2"
    if strands:
        tight = f"T1 {show(strands.tight, FORCE, sketch.units)}"
        behind = f"{strands.slack_symbol} {show(strands.slack, FORCE, sketch.units)}"
        _draw_load(sketch, strands, angle, slack_label)
    weight = "value" if strands else ""
    sketch.text(_LEFT, y - _BELT - 10, tight, f"start {weight}", pitch=9.6)
    slack_x, anchor = (_LEFT, "start") if slack[-1][0] == _LEFT else (x - _RADIUS - 10, "end")
    sketch.text(slack_x, slack_label, behind, f"{anchor} {weight}", "t2", 9.6)
