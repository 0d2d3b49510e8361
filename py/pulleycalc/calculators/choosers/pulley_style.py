"""Choose a pulley's style and hub connection, by its position and duty."""

import math

from pulleycalc import catalog
from pulleycalc.calculators.shared import CHOOSERS
from pulleycalc.catalog import Row
from pulleycalc.drawings.cut_drum import dimension_diameter
from pulleycalc.quantities.units import INCH, LENGTH, TORQUE, Quantity, within
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.figure import polar
from pulleycalc.worksheet.guesses import Cell
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.picture import Picture, Sketch
from pulleycalc.worksheet.result import Table
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.sources import PCI

from . import _build
from ._style_form import Connection, Duty, In, Machine, Out, Position, Style

_BY_DUTY = {
    Duty.LIGHT: (Connection.KEYED, Connection.BUSHING, Connection.INTERNAL),
    Duty.MEDIUM: (Connection.BUSHING, Connection.KEYLESS, Connection.DEAD_SHAFT),
    Duty.HEAVY: (Connection.KEYLESS, Connection.BUSHING, Connection.DEAD_SHAFT, Connection.FLAT_INTEGRAL),
    Duty.SEVERE: (Connection.CONTOURED_INTEGRAL, Connection.FLAT_INTEGRAL, Connection.DEAD_SHAFT, Connection.KEYLESS),
}
_AS_ORDERED = {
    Connection.KEYED: "keyed hubs and set screws",
    Connection.BUSHING: "weld-on hubs and tapered bushings",
    Connection.KEYLESS: "keyless locking assemblies",
    Connection.INTERNAL: "internal bearings",
    Connection.DEAD_SHAFT: "a static (dead) shaft",
    Connection.FLAT_INTEGRAL: "flat end discs and integral hubs",
    Connection.CONTOURED_INTEGRAL: "contoured end discs and integral hubs",
    Connection.REMOVABLE_STUB: "removable stub shafts",
    Connection.FIXED_STUB: "fixed stub shafts",
    Connection.SHRINK: "shrink fit hubs",
    Connection.PRESS: "keyed, press fit hubs",
    Connection.WELDED: "the shaft welded in",
}
_NOT_FOR_DRIVES = (Connection.INTERNAL, Connection.DEAD_SHAFT)
_STUBS = (Connection.REMOVABLE_STUB, Connection.FIXED_STUB)
_PLAIN_HUBS = (Connection.PRESS, Connection.SHRINK, Connection.WELDED)


def _style(inputs: Inputs) -> tuple[Style, str]:
    """The style, and why."""
    if inputs[In.POSITION] is Position.DRIVE:
        return Style.DRUM, "A drive needs full contact with the belt to grip it."
    if not inputs[In.SPILLAGE]:
        return Style.DRUM, "With no material to shed, a drum is easier on the belt."
    if inputs[In.STEEL_CORD]:
        return Style.DRUM, "Wings would bend the steel cords too sharply, so keep material out with a plow."
    if inputs[In.MACHINE] is Machine.ELEVATOR and inputs[In.POSITION] is Position.HEAD:
        return Style.DRUM, "An elevator’s head pulley carries the whole belt and its buckets."
    if (
        inputs[In.MACHINE] is not Machine.BELT
        or inputs[In.SMOOTH]
        or inputs[In.POSITION] in (Position.HEAD, Position.BEND)
    ):
        return Style.ANGLED_WING, "It sheds material, and still supports the belt all the way around."
    return Style.WING, "It sheds material that a drum would grind into the belt."


def _connections(inputs: Inputs, s: Sheet) -> list[Connection]:
    """The connections that suit, best first."""
    if fixing := inputs.get(In.FIXING):
        if inputs[In.CRAMPED]:
            s.refuse(
                In.FIXING, "This hub type needs pillow blocks, and you said there is no room. Change one of the two."
            )
        return [fixing]
    keys = list(_BY_DUTY[inputs[In.DUTY]])
    if inputs[In.STEEL_CORD] and inputs[In.DUTY] is not Duty.SEVERE:
        keys = [Connection.KEYLESS, Connection.CONTOURED_INTEGRAL, Connection.FLAT_INTEGRAL, Connection.DEAD_SHAFT]
    elif inputs[In.MACHINE] is Machine.ELEVATOR and Connection.BUSHING in keys:
        keys.sort(key=lambda key: key is not Connection.BUSHING)  # the single disc pulley's standard hub
    face = inputs.get(In.FACE)
    diameter = inputs.get(In.DIAMETER)
    if face and diameter:
        longest = s.look_up("F_s", "Minimum face width for stub shafts", 72 * INCH, LENGTH, PCI.at("step 4"))
        if within(longest, face) and within(diameter, 12 * INCH):
            keys = [*_STUBS, *keys]
    if inputs[In.CRAMPED]:
        keys = (
            [Connection.INTERNAL, Connection.DEAD_SHAFT] if inputs[In.DUTY] is Duty.LIGHT else [Connection.DEAD_SHAFT]
        )
    if inputs[In.POSITION] is Position.DRIVE:
        return [key for key in keys if key not in _NOT_FOR_DRIVES]
    return keys


def _row(key: Connection) -> Row:
    return catalog.row("plain-hubs" if key in _PLAIN_HUBS else "hub-connections", "key", key)


def _picture(sketch: Sketch) -> None:
    """The style that was chosen, from the side and from the end. It is a drum until there is an answer."""
    style = Style(sketch.result.shown(Out.STYLE.key)) if sketch.result else Style.DRUM
    diameter, face = sketch.sizes((In.DIAMETER, 16), (In.FACE, 32))
    scale = min(200 / face, 104 / diameter)
    radius, half, axis = max(diameter * scale / 2, 4), max(face * scale / 2, 4), 74.0
    left, middle, right, center = 130 - half, 130.0, 130 + half, (318.0, axis)
    sketch.box(left - 20, axis - radius / 7, right + 20, axis + radius / 7, "steel")
    sketch.box(left, axis - radius, right, axis + radius, "body", "position duty")
    sketch.circle(center, radius, "body" if style is Style.DRUM else "faint", "position duty")
    if style is not Style.DRUM:
        sweep = 0.3 * radius if style is Style.ANGLED_WING else 0.0
        for level in (-1, -0.55, 0, 0.55, 1):
            y = axis + level * radius
            peak = y if abs(level) == 1 else y - sweep
            sketch.line(((left, y), (middle, peak), (right, y)), "belt", "spillage smooth")
        for index in range(10):
            angle = index * math.pi / 5
            bar = (polar(center, radius, angle + turn) for turn in (0, -0.1, 0.1))
            sketch.line((center, *bar), "belt", "spillage smooth")
    sketch.circle(center, radius / 3, "part", "fixing large_hub")
    sketch.circle(center, radius / 7, "steel")
    if sketch.result:
        sketch.text(center[0], 150, style.capitalize(), "middle strong")
    dimension_diameter(sketch, In.DIAMETER, radius, 428, center[0], axis)
    sketch.across(In.FACE, left, right, 166, axis + radius)


def _send_to_size(inputs: Inputs, s: Sheet, connection: Connection) -> None:
    diameter = inputs.get(In.DIAMETER)
    drive = inputs[In.POSITION] is Position.DRIVE
    if connection is Connection.BUSHING:
        s.send("bushing", "Size the bushing", pulley_diameter=diameter, keyed="yes" if drive else None)
    elif connection is Connection.KEYLESS:
        s.send(
            "keyless",
            "Size the locking assembly",
            pulley_diameter=diameter,
            torque=None if drive else Quantity(0, TORQUE),
        )
    elif connection is Connection.DEAD_SHAFT:
        s.send("ssp", "Size the static shaft pulley", pulley_diameter=diameter, face=inputs.get(In.FACE))
    elif connection in _STUBS:
        s.send("tube", "Check the rim", pulley_diameter=diameter)


def _remark(inputs: Inputs, s: Sheet, style: Style, connection: Connection) -> None:
    if inputs.get(In.FIXING) in (Connection.PRESS, Connection.SHRINK):
        s.caution("This fit needs close tolerances and has no published rating. Have the manufacturer size it.")
    s.note("The ranking is based on PCI’s selection guide. Duty names vary by manufacturer.")
    if connection is Connection.BUSHING:
        s.note("XT bushings were designed for pulleys with two hubs. QD and Taper-Lock bushings were not.")
    if style is Style.ANGLED_WING:
        s.note("A spiral pulley does the same job and is still sold, but PCI considers it outdated.")
    if style is not Style.DRUM and (inputs[In.DUTY] is Duty.SEVERE or inputs[In.POSITION] is Position.HEAD):
        s.caution("A wing pulley takes less tension than a drum. Check its rating, or use a drum with a belt plow.")
    if connection in _STUBS:
        s.caution("With stub shafts, the rim carries all the bending, so it must be checked.")


def solve(inputs: Inputs, s: Sheet) -> None:
    """Choose the style, then the hub connection, and say how such a pulley is built."""
    style, reason = _style(inputs)
    s.output({Out.STYLE: style})
    connections = _connections(inputs, s)
    if not connections:
        return s.no_answer("A drive pulley needs outside bearings. Make room for them, or drive a different pulley.")
    rows = [_row(each) for each in connections]
    table: list[tuple[Cell, ...]] = [tuple(map(row.text, ("connection", "advantage", "drawback"))) for row in rows]
    title = "Your hub type" if inputs.get(In.FIXING) else "Hub types, best first"
    s.result.tables.append(Table(title, ("Hub type", "Pros", "Cons"), table, 0))
    best = connections[0]
    name = rows[0].text("connection")
    s.output({Out.CONNECTION: name})
    pulley_class = _build.describe(inputs, s, style, best)
    _remark(inputs, s, style, best)
    article = "an" if style is Style.ANGLED_WING else "a"
    classed = f" The PPI class is “{pulley_class}”." if pulley_class else ""
    if best is Connection.WELDED and inputs[In.DUTY] is not Duty.LIGHT:
        instead = "A welded shaft is only for light duty, since the weld can crack. Use bushings or locking assemblies."
        s.answer(f"Use {article} {style} pulley, but do not weld in the shaft. {instead}{classed}")
    else:
        s.answer(f"Use {article} {style} pulley. {reason} Order it with {_AS_ORDERED[best]}.{classed}")
    _send_to_size(inputs, s, best)


CALCULATOR = Calculator(
    "pulley-style",
    "Style and hub connection",
    purpose="Choose a drum or a wing, its duty class, and how it mounts on the shaft.",
    task=CHOOSERS,
    keywords="spiral angled self-cleaning keyed stub dead shaft class mine elevator stainless press shrink diaphragm",
    fields=In,
    outputs=Out,
    example={"position": "tail", "duty": "medium", "spillage": "yes"},
    solve=solve,
    picture=Picture(_picture, lettered=(In.DIAMETER, In.FACE), shows="The pulley from the side and from the end"),
)
