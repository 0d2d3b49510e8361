"""The loads that a pulley, sprocket or gear puts on its shaft's two bearings."""

from dataclasses import replace
from enum import StrEnum

from pulleycalc import catalog
from pulleycalc.calculators.shared import V_BELTS
from pulleycalc.drawings.overhung import Forces, draw_end_view, draw_shaft
from pulleycalc.methods import bearings, drive, v_belt
from pulleycalc.quantities.notation import rounded
from pulleycalc.quantities.units import ANGLE, DEGREE, FORCE, LENGTH, NUMBER, POWER, RPM, SPEED, Quantity, within
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Missing, Number, choice, way
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.picture import Picture, Sketch
from pulleycalc.worksheet.result import Output
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.sources import GEOMETRY, VARIABLE

from . import _belts
from ._belts import Belt, PulleyKey
from ._layout import Known
from ._pulley_on_shaft import Pulleys, find_pulleys


class Start(StrEnum):
    BELT = "belt"
    PITCH = "pitch"
    PULL = "pull"


class Drive(StrEnum):
    V_BELT = "v-belt"
    CHAIN = "chain"
    GEAR = "gear"
    TIMING_BELT = "timing-belt"
    FLAT_BELT = "flat-belt"


class OnShaft(StrEnum):
    SMALL = "small"
    LARGE = "large"


class Mounting(StrEnum):
    OVERHUNG = "overhung"
    BETWEEN = "between"


_DRIVES = {
    Drive.V_BELT: "V-belt",
    Drive.CHAIN: "Chain",
    Drive.GEAR: "Gear",
    Drive.TIMING_BELT: "Timing belt",
    Drive.FLAT_BELT: "Flat belt",
}
_ON_SHAFT = {OnShaft.SMALL: "Small pulley", OnShaft.LARGE: "Large pulley"}
_MOUNTINGS = {Mounting.OVERHUNG: "Overhung", Mounting.BETWEEN: "Between the bearings"}
_START = way("known", "Start from", {Start.BELT: "Two pulleys", Start.PITCH: "One pulley", Start.PULL: "Belt pull"})
_FROM_BELT = _START.is_(Start.BELT)
_FROM_POWER = _START.is_(Start.BELT, Start.PITCH)
_BELT = "Belt and centers"
_BEARINGS = "Mounting and bearing limit"
_FACTOR = "Load factor"
_TIGHT_RATIO = Quantity(7 / 3, NUMBER)  # a load factor of 2.5, the highest that V-belt manufacturers use
_STRAIGHT = Quantity(180 * DEGREE, ANGLE)
_SHORT_ARC = 150 * DEGREE  # that of an ordinary 3 to 1 drive


class In:
    START = _START
    POWER = Number("power", "Power", POWER, "P", required=True, when=_FROM_POWER)
    RPM = Number(
        "rpm",
        "Shaft speed",
        RPM,
        "n",
        required=True,
        when=_FROM_POWER,
        hint="The shaft you are checking",
        former_label="Pulley speed",
    )
    SMALL = Number(
        "small_diameter",
        "Small pulley",
        LENGTH,
        "d",
        required=True,
        unless=(PulleyKey.LARGE.value, _belts.BELT_LENGTH.key, _belts.CENTER_DISTANCE.key),
        when=_FROM_BELT,
        fractions=True,
        hint="Pitch diameter",
    )
    LARGE = Number(
        "large_diameter", "Large pulley", LENGTH, "D", when=_FROM_BELT, fractions=True, hint="Pitch diameter"
    )
    PITCH_DIAMETER = Number(
        "pitch_diameter",
        "Pitch diameter",
        LENGTH,
        "d_m",
        required=True,
        when=START.is_(Start.PITCH),
        hint="Of the sheave, sprocket or gear",
    )
    ON_SHAFT = replace(
        choice("on_shaft", "On this shaft", _ON_SHAFT, OnShaft.SMALL, when=_FROM_BELT),
        former_label="This shaft carries the",
    )
    DRIVE = choice("drive", "Drive", _DRIVES, Drive.V_BELT, when=_FROM_POWER)
    PULL = Number(
        "belt_pull",
        "Belt pull",
        FORCE,
        "F",
        required=True,
        when=START.is_(Start.PULL),
        hint="Tight side plus slack side",
        former_label="Belt pull, T1 + T2",
    )
    SPAN = Number(
        "bearing_span", "Bearing centers", LENGTH, "b", required=True, fractions=True, former_label="Bearing span"
    )
    OFFSET = Number(
        "offset",
        "Load offset",
        LENGTH,
        "a",
        required=True,
        zero=True,
        fractions=True,
        hint="Near bearing to the belt or chain",
        former_label="Belt to near bearing",
    )
    WEIGHT = Number(
        "pulley_weight",
        "Weight",
        FORCE,
        "G",
        required=True,
        zero=True,
        hint="Sheave or sprocket. 0 to leave it out",
        former_label="Pulley weight",
    )
    BELT = replace(_belts.BELT_LENGTH, required=False, when=_FROM_BELT, group=_BELT)
    CENTERS = replace(_belts.CENTER_DISTANCE, required=False, when=_FROM_BELT, group=_BELT)
    MOUNTING = replace(
        choice("mounting", "Mounting", _MOUNTINGS, Mounting.OVERHUNG, group=_BEARINGS), former_label="Pulley is"
    )
    BEARING_LIMIT = Number(
        "bearing_limit",
        "Bearing limit",
        FORCE,
        group=_BEARINGS,
        hint="The load allowed on one bearing",
        former_label="Load allowed on a bearing",
    )
    LOAD_FACTOR = Number(
        "load_factor",
        "Load factor",
        symbol="m",
        low=1,
        high=10,
        when=_FROM_POWER,
        group=_FACTOR,
        hint="Overhung load factor, from the reducer’s catalog",
    )
    ARC = Number(
        "arc",
        "Belt wrap",
        ANGLE,
        "θ",
        low=30 * DEGREE,
        high=180 * DEGREE,
        when=DRIVE.is_(Drive.V_BELT),
        group=_FACTOR,
        hint="On the small pulley",
        former_label="Arc of contact",
    )
    TENSION_RATIO = Number(
        "tension_ratio",
        "Tension ratio",
        symbol="r",
        default="5",
        low=1.01,
        high=50,
        when=DRIVE.is_(Drive.V_BELT),
        group=_FACTOR,
        hint="Tight side ÷ slack side. Use 5 for 180° of wrap",
        former_label="Tension ratio T1/T2",
        engineering=True,
    )


class Out:
    NEAR = Output("near_bearing", "Near bearing load", FORCE, is_main=True)
    FAR = Output("far_bearing", "Far bearing load", FORCE, is_main=True)
    PULL = Output("belt_pull", "Belt or chain pull", FORCE, is_demand=True, is_main=True)
    TOTAL_LOAD = Output("total_load", "Overhung load: pull plus weight", FORCE, is_main=True)
    PITCH_DIAMETER = Output("pitch_diameter", "Pitch diameter", LENGTH)
    BELT_SPEED = Output("belt_speed", "Belt speed", SPEED)
    TE = Output("te", "Effective tension", FORCE)
    MULTIPLIER = Output("multiplier", "Load factor", NUMBER)
    RATIO = Output("ratio", "Tension ratio", NUMBER)


def _belt(inputs: Inputs, s: Sheet) -> Belt | None:
    """The belt or chain. Gears have none, and a V-belt's number says nothing of any other drive."""
    typed = inputs.get(In.BELT)
    kind = inputs[In.DRIVE]
    if typed is None:
        return None
    if kind is Drive.GEAR or (isinstance(typed, str) and kind is not Drive.V_BELT):
        unused = f"The V-belt {typed}" if isinstance(typed, str) else "The belt length"
        s.caution(f"{unused} was not used, because this is a {_DRIVES[kind].lower()} drive.")
        return None
    return _belts.read_pitch_belt(s, typed)


def _pulleys(inputs: Inputs, s: Sheet) -> tuple[Quantity, Pulleys]:
    """The pitch diameter on this shaft, and what is known of the whole drive."""
    if diameter := inputs.get(In.PITCH_DIAMETER):
        return diameter, Pulleys(None, None, None)
    if not inputs.typed(In.SMALL, In.LARGE):  # then it takes both of these to estimate them
        for needed in (In.BELT, In.CENTERS):
            if not inputs.typed(needed):
                s.refuse(needed, Missing.VALUE)
    centers = None if inputs[In.DRIVE] is Drive.GEAR else inputs.get(In.CENTERS)  # gears are meant to touch
    pulleys = find_pulleys(s, Known(inputs.get(In.LARGE), inputs.get(In.SMALL), centers, _belt(inputs, s)))
    field, diameter = (In.LARGE, pulleys.large) if inputs[In.ON_SHAFT] is OnShaft.LARGE else (In.SMALL, pulleys.small)
    if diameter is None:
        s.refuse(field, "Enter the diameter of the pulley on the shaft.")
    return diameter, pulleys


def _arc(s: Sheet, pulleys: Pulleys) -> Quantity | None:
    """The arc of contact on the small pulley. None if the drive is not known well enough to give it."""
    large, small, centers = pulleys
    if large and small and centers:
        arc = v_belt.arc(max(large, small), min(large, small), centers)
        return s.look_up("θ", "Belt wrap on the small pulley", arc, ANGLE, GEOMETRY)
    short = Quantity(v_belt.arc(large, small, large + small) if large and small else _SHORT_ARC, ANGLE)
    text = "We assumed that the belt wraps 180° of the small pulley."
    s.estimate(In.ARC, text, _STRAIGHT, VARIABLE, adverse={f"At {s.show(short)}": short})
    return None


def _tension_ratio(inputs: Inputs, s: Sheet, pulleys: Pulleys) -> Quantity:
    """T1/T2. The usual ratio is for 180° of contact: on less, the belt must be tighter to carry the same power."""
    if own := inputs.given(In.TENSION_RATIO):
        return own
    ratio = inputs[In.TENSION_RATIO]
    if arc := inputs.get(In.ARC) or _arc(s, pulleys):
        ratio = s.step(v_belt.tension_ratio_at, ratio, arc)
    # Drives are sized for a belt that is tensioned properly. An overtight one matters only to a bearing at its limit.
    adverse = {"If it is overtightened": _TIGHT_RATIO} if inputs.get(In.BEARING_LIMIT) else None
    s.estimate(
        In.TENSION_RATIO,
        f"We assumed a properly tensioned belt, with a tension ratio of {s.show(ratio)}.",
        ratio,
        VARIABLE,
        adverse,
    )
    return ratio


def _listed_factor(s: Sheet, kind: Drive) -> Quantity:
    """The reducer manufacturers' load factor for a drive that is not a V-belt."""
    row = catalog.row("overhung-load-factors", "drive", kind)
    factor = s.look_up(
        "m", f"Load factor for a {_DRIVES[kind].lower()} drive", row["factor"], NUMBER, v_belt.LOAD_FACTORS
    )
    adverse = {f"At {s.show(row['highest'])}": row["highest"]} if row["highest"] > factor else None
    s.estimate(In.LOAD_FACTOR, f"We assumed a load factor of {s.show(factor)}.", factor, v_belt.LOAD_FACTORS, adverse)
    if kind is Drive.CHAIN:
        s.note("This load factor is for 20 teeth or more. Enter 1.3 for 13 to 19 teeth, or 1.4 for fewer.")
    return factor


def _load_factor(inputs: Inputs, s: Sheet, pulleys: Pulleys) -> Quantity:
    """The pull on the shaft over the effective tension."""
    if own := inputs.get(In.LOAD_FACTOR):
        if inputs.given(In.TENSION_RATIO):
            s.refuse(In.LOAD_FACTOR, "Enter the load factor or the tension ratio, not both.")
        return own
    if inputs[In.DRIVE] is not Drive.V_BELT:
        return _listed_factor(s, inputs[In.DRIVE])
    ratio = _tension_ratio(inputs, s, pulleys)
    s.output({Out.RATIO: ratio})
    factor = s.step(v_belt.pull_multiplier, ratio)
    s.note(f"The load factor is {s.show(factor)}. Manufacturers use 1.5 to 2.5 for V-belts.")
    return factor


def _pull_from_power(inputs: Inputs, s: Sheet) -> Quantity:
    diameter, pulleys = _pulleys(inputs, s)
    speed = s.step(drive.belt_speed, diameter, inputs[In.RPM])
    te = s.step(drive.effective_tension, inputs[In.POWER], 1, speed)
    factor = _load_factor(inputs, s, pulleys)
    s.output({Out.PITCH_DIAMETER: diameter, Out.BELT_SPEED: speed, Out.TE: te, Out.MULTIPLIER: factor})
    if inputs[In.DRIVE] is Drive.V_BELT:
        if warning := _belts.too_fast(s, speed):
            s.caution(warning)
        return s.step(v_belt.belt_pull, factor, te)
    return s.step(v_belt.belt_pull, factor, te, label="Pull on the shaft")


def _check_bearings(inputs: Inputs, s: Sheet, near: float, far: float, limit: float) -> None:
    worst = max(near, far)
    which = (
        f"The {'near' if near >= far else 'far'} bearing is" if within(min(near, far), limit) else "Both bearings are"
    )
    fault = f"{which} over the {{limit}} limit."
    s.check("bearing-load", "Bearing load", worst, limit, FORCE, fault=fault)
    s.point_the_way("Use larger pulleys or bearings, or move the pulley.")
    is_guessed = inputs[In.START] is Start.BELT and not (inputs.get(In.SMALL) or inputs.get(In.LARGE))
    if not is_guessed:  # a load from guessed pulleys is too low to buy bearings by
        enough = rounded(worst, FORCE, s.units, up=True, figures=2)  # a rating to buy, and not the load said again
        s.propose(f"Use bearings rated for at least {s.show(enough)}.", {In.BEARING_LIMIT: enough})


def _draw(sketch: Sketch) -> None:
    result = sketch.result
    forces = Forces(*(result.number(each.key) for each in (Out.FAR, Out.NEAR, Out.TOTAL_LOAD))) if result else None
    has_two = In.SMALL.key in sketch.letters
    has_one = In.PITCH_DIAMETER.key in sketch.letters
    draw_shaft(sketch, In.SPAN, In.OFFSET, sketch.chosen(In.MOUNTING) is Mounting.OVERHUNG, forces, has_two or has_one)
    is_larger = sketch.chosen(In.ON_SHAFT) is OnShaft.LARGE
    has_belt = sketch.chosen(In.DRIVE) is not Drive.GEAR
    if has_two:
        own, other = (In.LARGE, In.SMALL) if is_larger else (In.SMALL, In.LARGE)
        draw_end_view(sketch, own, other, is_larger, has_belt)
    elif has_one:
        draw_end_view(sketch, In.PITCH_DIAMETER, None, is_larger, has_belt)


def solve(inputs: Inputs, s: Sheet) -> None:
    """Find the pull on the shaft, and share it between the two bearings."""
    overhung = inputs[In.MOUNTING] is Mounting.OVERHUNG
    span = inputs[In.SPAN]
    offset = inputs[In.OFFSET]
    if not (overhung or within(offset, span)):
        s.refuse(In.OFFSET, f"At {s.show(offset)}, the pulley is outside the {s.show(span)} bearing centers.")
    pull = inputs.get(In.PULL) or _pull_from_power(inputs, s)
    load = s.step(v_belt.total_load, pull, inputs[In.WEIGHT])
    near = s.step(bearings.overhung_near if overhung else bearings.between_near, load, offset, span)
    far = s.step(bearings.far, load, offset, span)
    s.output({Out.PULL: pull, Out.TOTAL_LOAD: load, Out.NEAR: near, Out.FAR: far})
    worst = max(near, far)
    if limit := inputs.get(In.BEARING_LIMIT):
        _check_bearings(inputs, s, near, far, limit)
    sense = "The far bearing is loaded in the opposite direction." if overhung and far and s.ok else ""
    s.answer(f"The near bearing carries {s.show(near)}, and the far one {s.show(far)}.", then=sense)
    s.send("bearing-life", "Find the bearing life", load=worst, rpm=inputs.get(In.RPM))


CALCULATOR = Calculator(
    "overhung",
    "Overhung load",
    purpose="The load that a sheave, sprocket or gear puts on a shaft and its bearings.",
    task=V_BELTS,
    keywords="bearing reaction belt pull ohl sheave chain sprocket gear pinion reducer gearbox load factor",
    fields=In,
    outputs=Out,
    example={
        "power": "10",
        "rpm": "1750",
        "small_diameter": "7.6",
        "belt_length": "3226V723",
        "center_distance": "24.2",
        "pulley_weight": "19",
        "bearing_span": "12",
        "offset": "5",
    },
    example_si={
        "power": "7.5",
        "rpm": "1450",
        "small_diameter": "180",
        "large_diameter": "200",
        "center_distance": "600",
        "pulley_weight": "80",
        "bearing_span": "300",
        "offset": "125",
    },
    solve=solve,
    picture=Picture(
        _draw,
        lettered=(In.SMALL, In.LARGE, In.PITCH_DIAMETER, In.SPAN, In.OFFSET),
        shows="A pulley on a shaft in two bearings, and the drive from the end",
    ),
)
