"""A drum's stress ranges along its section, and one place's stress around the pulley."""

import math
from collections.abc import Sequence

from pulleycalc.methods.ring.stress import Cycle, LoadedDrum, Station
from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import ANGLE, STRESS, System
from pulleycalc.worksheet.figure import Figure, Point, arc, polar

# The section is a diagram: at true scale a slender drum's disc would leave no room for its graph.
_CENTER, _DISC = 14.0, 372.0  # across the sheet
_RIM, _BORE, _HUB, _SHAFT, _AXIS = 128.0, 136.0, 256.0, 276.0, 296.0  # down it
_TALLEST = 96.0  # the greatest range


class _Section:
    def __init__(self, figure: Figure, drum: LoadedDrum) -> None:
        self.figure, self.drum, self.shape = figure, drum, drum.model.shape
        every = drum.inboard + drum.overhang + drum.disc + drum.hoop
        self.scale = _TALLEST / (drum.worst(every).range or 1)
        half = self.shape.hub_centers / 2
        self.along = (_DISC - _CENTER) / half
        self.beyond = min(self.along, 62 / (self.shape.face / 2 - half))  # a long overhang is shortened

    def x(self, place: float) -> float:
        past = place - self.shape.hub_centers / 2
        return _DISC + past * (self.beyond if past > 0 else self.along)

    def half_thickness(self, thickness: float) -> float:
        return 6 * thickness / max(self.shape.disc_thickness, self.shape.disc_rim_thickness)

    def foot(self, station: Station) -> Point:
        """Where a station is, on the steel's surface."""
        if not station.ring.in_disc:
            return self.x(station.place), _RIM
        hub = self.shape.hub_diameter / 2
        share = (station.place - hub) / (self.shape.bore_radius - hub)
        return _DISC - self.half_thickness(station.ring.thickness(station.share)), _HUB + (_BORE - _HUB) * share

    def tip(self, station: Station) -> Point:
        (x, y), height = self.foot(station), self.drum.cycle(station).range * self.scale
        return (x - height, y) if station.ring.in_disc else (x, y - height)

    def graph(self, stations: Sequence[Station]) -> None:
        if stations:
            self.figure.area([self.foot(stations[0]), *map(self.tip, stations), self.foot(stations[-1])], "shade")

    def steel(self) -> None:
        figure, shape = self.figure, self.shape
        at_hub, at_rim = self.half_thickness(shape.disc_thickness), self.half_thickness(shape.disc_rim_thickness)
        figure.box(_CENTER, _SHAFT, 472, _AXIS, "steel", "shaft_diameter")
        figure.box(_DISC - 22, _HUB, _DISC + 22, _SHAFT, "part", "hub_diameter hub_centers")
        figure.box(446, _SHAFT - 14, 468, _SHAFT, "body", "bearing_centers")
        disc = ((_DISC - at_hub, _HUB), (_DISC - at_rim, _BORE), (_DISC + at_rim, _BORE), (_DISC + at_hub, _HUB))
        figure.area(disc, "steel", "disc_thickness disc_rim_thickness")
        end = max(self.x(shape.face / 2), _DISC + at_rim)
        figure.box(_CENTER, _RIM, end, _BORE, "steel", "wall pulley_diameter face")
        figure.line(((_CENTER, _RIM), (self.x(shape.belt_width / 2), _RIM)), "belt", "belt_width t1 t2 wrap")
        figure.line(((_CENTER, _RIM), (_CENTER, _AXIS + 6)), "axis")
        figure.line(((4, _AXIS), (478, _AXIS)), "axis")


def _crop_top(figure: Figure) -> None:
    """The rim's graph seldom needs all the room that it is given."""
    spare = min(y for shape in figure.shapes for _, y in shape.points) - 18
    figure.shapes = [shape._replace(points=tuple((x, y - spare) for x, y in shape.points)) for shape in figure.shapes]
    figure.height -= spare


def draw_section(system: System, drum: LoadedDrum, worst: Cycle) -> Figure:
    caption = "Stress range along the rim and end disc (shaded), and around the rim (dashed). Not to scale."
    figure = Figure(306, caption)
    section = _Section(figure, drum)
    for stations in (drum.inboard, drum.overhang, drum.disc):
        section.graph(stations)
    figure.line(map(section.tip, drum.hoop), "plot dashed brief")
    section.steel()

    def top(stations: Sequence[Station]) -> float:
        return section.tip(drum.worst(stations).station)[1] - 13

    def beside(stations: Sequence[Station]) -> float:
        return section.tip(drum.worst(stations).station)[0] - 14

    # Each label clears the graph near it, and not only its own point.
    center_top, joint_top = top(drum.inboard[:5] + drum.hoop[:5]), top(drum.inboard[2:] + drum.overhang)
    for name, cycle, x, y, anchor in (
        ("Center", drum.rim_center, _CENTER - 4, center_top, "start"),
        ("Rim at disc", drum.rim_joint, _DISC, joint_top, "middle"),
        ("Disc at rim", drum.disc_rim, beside(drum.disc[-5:]), _BORE + 19, "end"),
        ("Disc at hub", drum.disc_hub, beside(drum.disc[:4]), _HUB + 3, "end"),
    ):
        label = f"{name} {show(cycle.range, STRESS, system)}"
        if cycle is worst:
            figure.circle(section.tip(cycle.station), 8, "force")
            figure.text(x, y, f"{label} (worst)", f"{anchor} strong", "allowed_range")
        else:
            figure.text(x, y, label, anchor)
        figure.circle(section.tip(cycle.station), 3.5, "part")
    _crop_top(figure)
    return figure


def draw_turn(system: System, drum: LoadedDrum, cycle: Cycle, place: str) -> Figure:
    figure = Figure(270, f"The stress around the pulley, {place}. Tension is outside the circle, compression inside.")
    center, radius, belt = (142.0, 135.0), 66.0, 116.0
    stresses, half_wrap = cycle.stresses, drum.load.wrap / 2
    scale = 36 / (max(map(abs, stresses)) or 1)
    angles = [2 * math.pi * index / len(stresses) for index in range(len(stresses))]
    curve = [polar(center, radius + stress * scale, angle) for stress, angle in zip(stresses, angles, strict=True)]
    figure.circle(center, radius, "body", "pulley_diameter")
    figure.circle(center, 7, "steel", "shaft_diameter")
    figure.line([*curve, curve[0]], "plot")
    figure.line(arc(center, belt, -half_wrap, half_wrap), "belt", "wrap")
    # Under a short or a nearly full wrap the two ends are close, so their names are moved apart.
    named_at = min(max(half_wrap + 0.13, 0.2), math.pi - 0.1)
    for name, side in (("T1", 1), ("T2", -1)):
        x, y = polar(center, belt + (0 if half_wrap < 2.8 else 14), side * named_at)
        figure.text(x, y + 5, name, "middle strong", name.lower())
    for mark, name, stress, y in (("1", "Maximum", max(stresses), 62), ("2", "Minimum", min(stresses), 178)):
        index = stresses.index(stress)
        turned = angles[index] if angles[index] <= math.pi else angles[index] - 2 * math.pi
        figure.circle(curve[index], 10, "blank")
        figure.text(curve[index][0], curve[index][1] + 5, mark, "middle strong")
        figure.text(286, y, f"{mark}: {name} {show(stress, STRESS, system)}", "start")
        figure.text(286, y + 19, f"{show(abs(turned), ANGLE, system)} from wrap center", "start")
    figure.text(286, 130, f"Range {show(cycle.range, STRESS, system)}", "start strong", "allowed_range")
    return figure
