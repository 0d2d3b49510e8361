"""The lettered picture of a drive train."""

from pulleycalc.drawings.drive_train import DriveSizes, Edges, Look, draw_drive
from pulleycalc.drive.train.parts import ratio_words
from pulleycalc.drive.train.spec import DriveKind
from pulleycalc.methods import chain, reducers, sheave_numbers
from pulleycalc.quantities.notation import show
from pulleycalc.quantities.units import HP, INCH, LENGTH
from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.figure import WIDTH, Point
from pulleycalc.worksheet.picture import Picture, Sketch

from .form import In, Out

_TOP_ROW, _BOTTOM_ROW = 15, 165
_FIGURE = 120  # the width of a letter with its figure
_APART = 46  # two letters, for a finger to tell them apart
_USUAL = {
    DriveKind.SHAFT_MOUNT: (6 * INCH, 10 * INCH, 25 * INCH),
    DriveKind.CHAIN: (7 * INCH, 13 * INCH, 32 * INCH),
    DriveKind.DIRECT: (0.0, 0.0, 0.0),
}


def _sheave(sketch: Sketch, field: Field) -> float | None:
    typed = next((value for each, value in sketch.result.inputs if each is field), None) if sketch.result else None
    number = sheave_numbers.parse(typed) if isinstance(typed, str) else None
    return number.diameter if number else sketch.size(field)


def _wheels(sketch: Sketch, kind: DriveKind) -> tuple[float, float, float]:
    """The driver, the driven wheel and their centers. Centers that are not known are drawn in proportion."""
    driver, driven = _sheave(sketch, In.DRIVER_SHEAVE), _sheave(sketch, In.DRIVEN_SHEAVE)
    if kind is DriveKind.CHAIN:
        pitch = chain.pitch(int(sketch.chosen(In.CHAIN) or 80))
        teeth = sketch.size(In.DRIVER_TEETH), sketch.size(In.DRIVEN_TEETH)
        driver, driven = (chain.pitch_diameter(pitch, each) if each else None for each in teeth)
    if kind is DriveKind.DIRECT or not (driver and driven):
        return _USUAL[kind]
    worked_out = sketch.result.outputs.get(Out.CENTERS.key) if sketch.result else None
    centers = worked_out if isinstance(worked_out, float) else sketch.size(In.CENTERS)
    return driver, driven, max(centers or 1.7 * (driver + driven), (driver + driven) / 2)


def _sizes(sketch: Sketch) -> DriveSizes:
    kind = sketch.chosen(In.DRIVE) or DriveKind.SHAFT_MOUNT
    power = sketch.size(In.POWER) or 10 * HP
    torque = sketch.result.outputs.get(Out.REDUCER_TORQUE.key) if sketch.result else None
    bore = reducers.usual_bore(torque) if isinstance(torque, float) else 2.4 * INCH
    bore = max(bore, sketch.size(In.SHAFT) or 0.0)
    return DriveSizes(kind, power, bore, sketch.size(In.PULLEY_DIAMETER) or 7 * bore, *_wheels(sketch, kind))


def _looks(sketch: Sketch) -> dict[str, Look]:
    return {
        "motor": Look(sketch.style("steel", "motor-load"), "power motor_rpm motor_load"),
        "reducer": Look(sketch.style("steel", "reducer-torque"), "reducer_ratio rated_torque"),
        "driver": Look(sketch.style("body", "motor-sheave", "least-sheave", "rim-speed"), "driver_sheave driver_teeth"),
        "driven": Look(sketch.style("body", "reducer-sheave", "rim-speed"), "driven_sheave driven_teeth"),
        "loop": Look(
            sketch.style("belt", "belt-power", "chain-power", "v-belt-speed", "flexing", "least-arc"),
            "v_belt belts chain center_distance",
        ),
        "pulley": Look("body", "pulley_diameter pulley_rpm"),
    }


def _places(tips: list[Point]) -> list[float]:
    """Where three letters stand in a row, near what they point at. Two have their figures to the left."""
    last = min(max(tips[2][0] + 20, 2 * _FIGURE + _APART), WIDTH - _FIGURE - 10)
    middle = min(max(tips[1][0] - 20, 2 * _FIGURE), last - _APART)
    return [min(max(tips[0][0], _FIGURE), middle - _FIGURE), middle, last]


def _label_the_top(sketch: Sketch, kind: str, edges: Edges) -> None:
    parts = ("motor", "reducer", "belt") if kind == DriveKind.DIRECT else ("driver", "driven", "belt")
    tips = [edges[part][0] for part in parts]
    places = _places(tips)
    ends = (In.DRIVER_TEETH, In.DRIVEN_TEETH) if kind == DriveKind.CHAIN else (In.DRIVER_SHEAVE, In.DRIVEN_SHEAVE)
    for field, x, tip in zip(ends, places, tips, strict=False):
        size = _sheave(sketch, field)
        if kind == DriveKind.SHAFT_MOUNT:
            sketch.callout(field, (x, _TOP_ROW), tip, "left", show(size, LENGTH, sketch.units) if size else "")
        elif kind == DriveKind.CHAIN and size:
            sketch.line(((x - 20, _TOP_ROW + 11), tip), "dim", field.key)
            sketch.text(x - 20, _TOP_ROW + 6, f"{round(size)} teeth", "middle value", field.key)
    sketch.size((In.BELT_SPEED, Out.BELT_SPEED))
    sketch.callout(In.BELT_SPEED, (places[2], _TOP_ROW), (max(places[2], edges["pulley"][0][0]), tips[2][1]))


def _draw(sketch: Sketch) -> None:
    sizes = _sizes(sketch)
    edges = draw_drive(sketch, sizes, 38, 142, _looks(sketch))
    _label_the_top(sketch, sizes.kind, edges)
    tips = [edges[part][1] for part in ("motor", "reducer", "pulley")]
    motor, reducer, pulley = ((x, _BOTTOM_ROW) for x in _places(tips))
    ratio = sketch.size(In.REDUCER_RATIO)
    sketch.callout(In.POWER, motor, tips[0], "left")
    sketch.callout(In.REDUCER_RATIO, reducer, tips[1], "left", ratio_words(ratio) if ratio else "")
    sketch.callout(In.PULLEY_DIAMETER, pulley, tips[2])


PICTURE = Picture(
    _draw,
    lettered=(In.POWER, In.PULLEY_DIAMETER, In.BELT_SPEED, In.REDUCER_RATIO, In.DRIVER_SHEAVE, In.DRIVEN_SHEAVE),
    shows="A motor that drives a conveyor pulley through a reducer",
)
