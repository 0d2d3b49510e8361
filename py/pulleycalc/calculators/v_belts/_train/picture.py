"""The lettered picture of a drive train."""

from pulleycalc.calculators.drive_fields import KINDS
from pulleycalc.drawings.drive_train import DriveSizes, Look, draw_drive
from pulleycalc.drive.train.spec import DriveKind
from pulleycalc.methods import chain, reducers, sheave_numbers
from pulleycalc.quantities.notation import digits
from pulleycalc.quantities.units import HP, INCH
from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.picture import Picture, Sketch

from .form import In, Out

_TOP_ROW, _BOTTOM_ROW = 15, 165
_USUAL = {
    DriveKind.SHAFT_MOUNT: (6 * INCH, 10 * INCH, 25 * INCH),
    DriveKind.CHAIN: (7 * INCH, 13 * INCH, 32 * INCH),
    DriveKind.DIRECT: (0.0, 0.0, 0.0),
}


def _kind(sketch: Sketch) -> DriveKind:
    found = sketch.result.outputs.get(Out.DRIVE.key) if sketch.result else None
    return sketch.chosen(In.DRIVE) or next((kind for kind in KINDS if kind == found), DriveKind.SHAFT_MOUNT)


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
    kind = _kind(sketch)
    power = sketch.size(In.POWER) or 10 * HP
    torque = sketch.result.outputs.get(Out.REDUCER_TORQUE.key) if sketch.result else None
    bore = reducers.usual_bore(torque) if isinstance(torque, float) else 2.4 * INCH
    bore = max(bore, sketch.size(In.SHAFT) or 0.0)
    return DriveSizes(kind, power, bore, sketch.size(In.PULLEY_DIAMETER) or 7 * bore, *_wheels(sketch, kind))


def _looks(sketch: Sketch) -> dict[str, Look]:
    return {
        "motor": Look(sketch.style("part", "motor-load"), "power motor_rpm motor_load"),
        "reducer": Look(sketch.style("part", "reducer-torque"), "reducer_ratio rated_torque"),
        "driver": Look(sketch.style("body", "motor-sheave", "least-sheave", "rim-speed"), "driver_sheave driver_teeth"),
        "driven": Look(sketch.style("body", "reducer-sheave", "rim-speed"), "driven_sheave driven_teeth"),
        "loop": Look(
            sketch.style("belt", "belt-power", "chain-power", "v-belt-speed", "flexing", "least-arc"),
            "v_belt belts chain center_distance",
        ),
        "pulley": Look("body", "pulley_diameter pulley_rpm"),
    }


def _draw(sketch: Sketch) -> None:
    sizes = _sizes(sketch)
    edges = draw_drive(sketch, sizes, 36, 144, _looks(sketch))
    # The figures have fixed places, so that none can cover another at any scale.
    has_chain = sizes.kind == DriveKind.CHAIN
    ends = (In.DRIVER_TEETH, In.DRIVEN_TEETH) if has_chain else (In.DRIVER_SHEAVE, In.DRIVEN_SHEAVE)
    for field, part, x in zip(ends, ("driver", "driven"), (50, 195), strict=True):
        teeth = sketch.size(field) if has_chain else None
        if teeth:
            sketch.line(((x + 50, _TOP_ROW + 11), edges[part][0]), "dim", field.key)
            sketch.text(x + 50, _TOP_ROW + 6, f"{round(teeth)} teeth", "middle value", field.key)
        elif part in edges and not has_chain:
            sketch.callout(field, (x, _TOP_ROW), edges[part][0])
    sketch.callout(In.BELT_SPEED, (345, _TOP_ROW), edges["belt"][0])
    sketch.callout(In.POWER, (50, _BOTTOM_ROW), edges["motor"][1])
    ratio = sketch.size(In.REDUCER_RATIO)
    text = f"{digits(ratio, 5, sketch.units)}:1" if ratio else ""
    sketch.callout(In.REDUCER_RATIO, (215, _BOTTOM_ROW), edges["reducer"][1], text=text)
    sketch.callout(In.PULLEY_DIAMETER, (365, _BOTTOM_ROW), edges["pulley"][1])


PICTURE = Picture(
    _draw,
    lettered=(In.POWER, In.PULLEY_DIAMETER, In.BELT_SPEED, In.REDUCER_RATIO, In.DRIVER_SHEAVE, In.DRIVEN_SHEAVE),
    shows="A motor that drives a conveyor pulley through a reducer",
)
