"""What the overhung load calculator asks and gives."""

from collections.abc import Mapping
from dataclasses import replace
from enum import StrEnum

from pulleycalc.calculators.v_belts import _belts
from pulleycalc.calculators.v_belts._belts import PulleyKey
from pulleycalc.methods import chain_numbers
from pulleycalc.quantities.reading import Marks
from pulleycalc.quantities.units import ANGLE, DEGREE, FORCE, LENGTH, NUMBER, POWER, RPM, SPEED, TORQUE, System
from pulleycalc.worksheet.fields import Field, Number, NumberOrPart, choice, declared, way
from pulleycalc.worksheet.inputs import Prepared
from pulleycalc.worksheet.result import Output
from pulleycalc.worksheet.trade_words import choice_named
from pulleycalc.worksheet.values import is_blank


class Start(StrEnum):
    CHAIN = "chain"
    PITCH = "pitch"
    BELT = "belt"
    PULL = "pull"


class Given(StrEnum):
    POWER = "power"
    TORQUE = "torque"


class Bearings(StrEnum):
    UNKNOWN = "unknown"
    KNOWN = "known"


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


DRIVES = {
    Drive.V_BELT: "V-belt",
    Drive.CHAIN: "Chain",
    Drive.GEAR: "Gear",
    Drive.TIMING_BELT: "Timing belt",
    Drive.FLAT_BELT: "Flat belt",
}
_ON_SHAFT = {OnShaft.SMALL: "Small pulley", OnShaft.LARGE: "Large pulley"}
_MOUNTINGS = {Mounting.OVERHUNG: "Overhung", Mounting.BETWEEN: "Between the bearings"}
_STARTS = {Start.CHAIN: "Sprocket", Start.PITCH: "One pulley", Start.BELT: "Two pulleys", Start.PULL: "Belt pull"}
_START = way("known", "Start from", _STARTS)
_FROM_CHAIN = _START.is_(Start.CHAIN)
_FROM_BELT = _START.is_(Start.BELT)
_FROM_POWER = _START.is_(Start.CHAIN, Start.PITCH, Start.BELT)
_BELT = "Belt and centers"
_PLACE = "Weight and position"
_BEARINGS = "Bearing loads"
_FACTOR = "Load factor and tension"


class In:
    START = _START
    GIVEN = replace(
        way("load_from", "Load from", {Given.POWER: "Power and speed", Given.TORQUE: "Torque"}), when=_FROM_POWER
    )
    POWER = Number("power", "Power", POWER, "P", required=True, when=GIVEN.is_(Given.POWER))
    RPM = Number(
        "rpm",
        "Shaft speed",
        RPM,
        "n",
        required=True,
        when=GIVEN.is_(Given.POWER),
        hint="The shaft you are checking",
        former_label="Pulley speed",
    )
    TORQUE = Number(
        "torque", "Torque", TORQUE, "T", required=True, when=GIVEN.is_(Given.TORQUE), hint="The shaft you are checking"
    )
    CHAIN = NumberOrPart(
        "chain",
        "Chain number",
        required=True,
        when=_FROM_CHAIN,
        hint="Like 80, 60-2 or 16B",
        part_name=chain_numbers.usual_name,
    )
    TEETH = Number(
        "teeth", "Sprocket teeth", symbol="N", required=True, low=6, high=200, is_count=True, when=_FROM_CHAIN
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
        choice(
            "on_shaft", "On this shaft", _ON_SHAFT, OnShaft.SMALL, hint="Enter this shaft’s own speed", when=_FROM_BELT
        ),
        former_label="This shaft carries the",
    )
    DRIVE = choice("drive", "Drive", DRIVES, Drive.V_BELT, when=START.is_(Start.PITCH, Start.BELT))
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
    RATED = Number("rated_load", "Rated load", FORCE, hint="The catalog’s overhung load, to check it")
    BELT = replace(_belts.BELT_LENGTH, required=False, when=_FROM_BELT, group=_BELT)
    CENTERS = replace(_belts.CENTER_DISTANCE, required=False, when=_FROM_BELT, group=_BELT)
    EXTENSION = Number(
        "shaft_extension", "Shaft extension", LENGTH, "l", fractions=True, group=_PLACE, hint="Shoulder to shaft end"
    )
    POSITION = Number(
        "load_position",
        "Load position",
        LENGTH,
        "x",
        zero=True,
        fractions=True,
        group=_PLACE,
        hint="Shoulder to the center of the chain or belts",
    )
    WEIGHT = Number(
        "pulley_weight",
        "Weight",
        FORCE,
        "G",
        zero=True,
        group=_PLACE,
        hint="Of the sheave or sprocket",
        former_label="Pulley weight",
    )
    BEARINGS = replace(
        way("bearings", "Bearing positions", {Bearings.UNKNOWN: "Not known", Bearings.KNOWN: "Known"}), group=_BEARINGS
    )
    SPAN = Number(
        "bearing_span",
        "Bearing centers",
        LENGTH,
        "b",
        required=True,
        fractions=True,
        when=BEARINGS.is_(Bearings.KNOWN),
        group=_BEARINGS,
        former_label="Bearing span",
    )
    OFFSET = Number(
        "offset",
        "Load offset",
        LENGTH,
        "a",
        required=True,
        zero=True,
        fractions=True,
        when=SPAN.when,
        group=_BEARINGS,
        hint="Near bearing to the belt or chain",
        former_label="Belt to near bearing",
    )
    MOUNTING = replace(
        choice("mounting", "Mounting", _MOUNTINGS, Mounting.OVERHUNG, when=SPAN.when, group=_BEARINGS),
        former_label="Pulley is",
    )
    BEARING_LIMIT = Number(
        "bearing_limit",
        "Bearing limit",
        FORCE,
        when=SPAN.when,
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
    INSTALLED = Number(
        "installed_pull",
        "Installed pull",
        FORCE,
        "F_0",
        when=DRIVE.is_(Drive.V_BELT),
        group=_FACTOR,
        hint="New belts’ pull on the shaft, at rest",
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
    LOAD = Output("overhung_load", "Overhung load", FORCE, is_demand=True, is_main=True)
    MIN_TEETH = Output("min_teeth", "Minimum sprocket teeth", NUMBER, is_main=True)
    MIN_DIAMETER = Output("min_pitch_diameter", "Minimum pitch diameter", LENGTH, is_main=True)
    PULL = Output("belt_pull", "Running pull", FORCE, is_demand=True, is_main=True)
    INSTALLED = Output("installed_pull", "Pull at rest, with new belts", FORCE, is_main=True)
    TOTAL_LOAD = Output("total_load", "Pull plus weight", FORCE)
    PITCH_DIAMETER = Output("pitch_diameter", "Pitch diameter", LENGTH)
    BELT_SPEED = Output("belt_speed", "Belt or chain speed", SPEED)
    TE = Output("te", "Effective tension", FORCE)
    MULTIPLIER = Output("multiplier", "Load factor", NUMBER)
    POSITION_FACTOR = Output("position_factor", "Position factor", NUMBER)
    RATIO = Output("ratio", "Tension ratio", NUMBER)


_FORM = declared(In, Field)


def prepare(raw: Mapping[str, object], system: System, marks: Marks) -> Prepared:
    """Take what a spreadsheet may well add, and the form does not ask: a sprocket's drive, or a torque's speed."""

    def has(field: Field) -> bool:
        return not is_blank(raw.get(field.key))

    drive = raw.get(In.DRIVE.key)
    if has(In.CHAIN) and isinstance(drive, str) and choice_named(drive, In.DRIVE.choices) == Drive.CHAIN:
        raw = raw if has(In.START) and raw[In.START.key] != Start.CHAIN else {**raw, In.DRIVE.key: None}
    if has(In.TORQUE) and has(In.RPM) and not (has(In.POWER) or has(In.GIVEN)):
        raw = {**raw, In.GIVEN.key: Given.TORQUE}
    return Prepared(raw, _FORM)
