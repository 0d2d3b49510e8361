"""A conveyor's drive: the motor, the V-belts, chain or coupling, the reducer and the pulley."""

from collections.abc import Mapping
from typing import NamedTuple

from pulleycalc.quantities.units import HP, INCH
from pulleycalc.worksheet.figure import WIDTH, Figure, Point, polar

from .two_pulleys import belt_loop

_UP, _DOWN = 1.57, -1.57  # rad


class DriveSizes(NamedTuple):
    """In SI. The motor and the reducer are plain outlines, sized by the power and the bore."""

    kind: str  # shaft-mount, chain or direct
    power: float
    bore: float  # of the reducer
    pulley: float  # its diameter
    driver: float = 0.0  # the diameter of the motor's sheave or sprocket
    driven: float = 0.0
    centers: float = 0.0

    @property
    def motor(self) -> float:
        """About the diameter of the motor's frame: 7 in at 1 hp, and 19 at 100."""
        return float(7 * INCH * (self.power / HP) ** 0.22)


class Look(NamedTuple):
    """A part's style, and the inputs that it stands for."""

    style: str
    keys: str = ""


_LOOKS = {
    "motor": Look("steel"),
    "reducer": Look("steel"),
    "driver": Look("body"),
    "driven": Look("body"),
    "loop": Look("belt"),
    "pulley": Look("body"),
}
# For each part, a point on its upper edge and one on its lower edge, for a label to point at.
Edges = dict[str, tuple[Point, Point]]


class _View:
    """Fits a drive between two heights of a figure. Its lengths run rightward from the pulley's center."""

    def __init__(self, figure: Figure, looks: Mapping[str, Look], top: float, bottom: float) -> None:
        self.figure = figure
        self.looks = {**_LOOKS, **looks}
        self.y = (top + bottom) / 2
        self.room = bottom - top
        self.scale = self.origin = 0.0
        self.edges: Edges = {}

    def fit(self, left: float, right: float, height: float) -> None:
        self.scale = min((WIDTH - 70) / (right - left), self.room / height)
        self.origin = (WIDTH - 50 - (left + right) * self.scale) / 2

    def at(self, x: float, up: float = 0.0) -> Point:
        return self.origin + x * self.scale, self.y - up * self.scale

    def wheel(self, part: str, x: float, diameter: float) -> None:
        center, radius = self.at(x), diameter / 2 * self.scale
        self.figure.circle(center, radius, *self.looks[part])
        self.edges[part] = polar(center, radius, _UP), polar(center, radius, _DOWN)

    def block(self, part: str, left: float, right: float, height: float) -> None:
        self.figure.box(*self.at(left, height / 2), *self.at(right, -height / 2), *self.looks.get(part, Look("part")))
        self.edges[part] = self.at((left + right) / 2, height / 2), self.at((left + right) / 2, -height / 2)

    def around(self, part: str, left: tuple[float, float], right: tuple[float, float]) -> list[Point]:
        """The outline around two circles, each given by its place and its diameter."""
        points = belt_loop(self.at(left[0]), self.at(right[0]), left[1] / 2 * self.scale, right[1] / 2 * self.scale)
        x, y = ((first + second) / 2 for first, second in zip(*points[-2:], strict=True))
        self.edges[part] = (x, y), (x, 2 * self.y - y)
        return points

    def shaft(self, x: float, diameter: float) -> None:
        self.figure.circle(self.at(x), max(diameter / 2 * self.scale, 1.5), "part")

    def pulley_and_belt(self, diameter: float) -> None:
        """The conveyor's belt leaves to the right."""
        self.wheel("pulley", 0, diameter)
        for x, y in self.edges["pulley"]:
            self.figure.line(((x, y), (WIDTH - 8, y)), "thin")
        x, y = self.edges["pulley"][0]
        self.edges["belt"] = ((x + 2 * WIDTH) / 3 - 8, y), ((x + 2 * WIDTH) / 3 - 8, 2 * self.y - y)


def _shaft_mount(view: _View, sizes: DriveSizes) -> None:
    """From the end of the pulley's shaft, with the motor beside the reducer."""
    case, into = 4.4 * sizes.bore, -3 * sizes.bore
    motor = into - sizes.centers
    left = motor - max(sizes.motor, sizes.driver) / 2
    right = max(sizes.pulley / 2, case / 2, into + sizes.driven / 2)
    view.fit(left, right, max(sizes.pulley, case, sizes.driven, sizes.driver, sizes.motor))
    view.pulley_and_belt(sizes.pulley)
    view.figure.area(view.around("reducer", (into, 0.6 * case), (0, case)), *view.looks["reducer"])
    view.edges["reducer"] = view.at(0, case / 2), view.at(0, -case / 2)
    view.shaft(0, sizes.bore)
    view.wheel("motor", motor, sizes.motor)
    view.wheel("driver", motor, sizes.driver)
    view.wheel("driven", into, sizes.driven)
    view.figure.line(view.around("loop", (motor, sizes.driver), (into, sizes.driven)), *view.looks["loop"])
    view.shaft(motor, sizes.motor / 8)
    view.shaft(into, sizes.bore / 2)


def _chain(view: _View, sizes: DriveSizes) -> None:
    """From the end of the pulley's shaft, with a right-angle gearmotor."""
    case, out = max(4.4 * sizes.bore, sizes.motor), -sizes.centers
    left = out - case / 2 - 1.5 * sizes.motor
    height = max(sizes.pulley, case, sizes.driven, sizes.driver)
    view.fit(min(left, out - sizes.driver / 2), max(sizes.pulley, sizes.driven) / 2, height)
    if sizes.driven > sizes.pulley:  # it would hide the pulley, so the pulley is drawn over it
        view.wheel("driven", 0, sizes.driven)
    view.pulley_and_belt(sizes.pulley)
    view.block("motor", left, out - case / 2, 0.9 * sizes.motor)
    view.block("reducer", out - case / 2, out + case / 2, case)
    view.wheel("driver", out, sizes.driver)
    if "driven" not in view.edges:
        view.wheel("driven", 0, sizes.driven)
    style, keys = view.looks["loop"]
    view.figure.line(view.around("loop", (out, sizes.driver), (0, sizes.driven)), f"{style} dashed", keys)
    view.shaft(out, 0.8 * sizes.bore)
    view.shaft(0, sizes.bore)


def _direct(view: _View, sizes: DriveSizes) -> None:
    """From above, with the near end of the pulley."""
    bore, case = sizes.bore, max(4.4 * sizes.bore, sizes.motor)
    face = -7 * bore
    left = face - 1.2 * case - 1.5 * sizes.motor
    view.fit(left, sizes.pulley, max(sizes.pulley, case))
    view.block("shaft", face, 0, bore)
    view.block("motor", left, face - 1.2 * case, 0.9 * sizes.motor)
    view.block("reducer", face - 1.2 * case, face, case)
    view.block("coupling", face + 0.5 * bore, face + 2 * bore, 2.6 * bore)
    view.block("coupling", face + 2 * bore, face + 3.5 * bore, 2.6 * bore)
    view.block("bearing", -2.4 * bore, -bore, 3.4 * bore)
    view.block("pulley", 0, sizes.pulley, sizes.pulley)
    view.edges["belt"] = view.at(0.9 * sizes.pulley, sizes.pulley / 2), view.at(0.9 * sizes.pulley, -sizes.pulley / 2)


def draw_drive(figure: Figure, sizes: DriveSizes, top: float, bottom: float, looks: Mapping[str, Look]) -> Edges:
    """Draw a drive to scale between two heights. `looks` and the result are by the names of its parts."""
    view = _View(figure, looks, top, bottom)
    {"shaft-mount": _shaft_mount, "chain": _chain, "direct": _direct}[sizes.kind](view, sizes)
    return view.edges


def drive_figure(
    sizes: DriveSizes, *, motor: str, reducer: str, pulley: str, driver: str = "", driven: str = "", loop: str = ""
) -> Figure:
    """A drive to scale, with a label of up to 18 letters on each part. `loop` is its V-belts or its chain."""
    figure = Figure(230, "The drive, to scale. The outlines of the motor and the reducer are approximate.")
    edges = draw_drive(figure, sizes, 36, 194, {})
    below = (("motor", motor), ("loop", loop), ("reducer", reducer))
    if sizes.kind != "shaft-mount":
        below = (("motor", motor), ("reducer", reducer), ("loop", loop))
    rows = ((("driver", driver), ("driven", driven), ("pulley", pulley)), below)
    for side, (row, y, start) in enumerate(zip(rows, (16, 224), (21, 209), strict=True)):
        for x, (part, words) in zip((80, 240, 400), row, strict=True):
            if words and part in edges:
                figure.line(((x, start), edges[part][side]), "dim")
                figure.text(x, y, words)
    return figure
