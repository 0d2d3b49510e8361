"""What `belt-length` asks, and what it gives."""

from collections.abc import Mapping
from dataclasses import replace
from enum import StrEnum

from pulleycalc.calculators.shared import CONFIRMED, STOCK, AnyField
from pulleycalc.calculators.v_belts import _belts, _service
from pulleycalc.calculators.v_belts._belts import PulleyKey
from pulleycalc.calculators.v_belts._sheaves import Diameters
from pulleycalc.calculators.v_belts._top_width import TOP_WIDTH
from pulleycalc.drive.belts.spec import VBeltKey
from pulleycalc.methods import sheave_numbers
from pulleycalc.quantities.reading import Marks
from pulleycalc.quantities.units import ANGLE, FORCE, FREQUENCY, LENGTH, NUMBER, POWER, RPM, SPEED, System
from pulleycalc.worksheet.fields import Field, Number, NumberOrPart, choice, declared, yes_no
from pulleycalc.worksheet.fresh_way import FreshWay
from pulleycalc.worksheet.inputs import Prepared
from pulleycalc.worksheet.result import Output
from pulleycalc.worksheet.trade_words import choice_named


class Find(StrEnum):
    LENGTH = "length"
    CENTERS = "centers"
    LARGE = "large"
    SMALL = "small"
    DRIVE = "drive"


class Driver(StrEnum):
    SMALL = "small"
    LARGE = "large"


_FINDS = {
    Find.LENGTH: "Belt",
    Find.CENTERS: "Centers",
    Find.LARGE: "Large sheave",
    Find.SMALL: "Small sheave",
    Find.DRIVE: "Whole drive, from power and speeds",
}
_FIND: FreshWay[Find] = FreshWay(
    "find",
    "Find",
    kind="way",
    choices=tuple(_FINDS.items()),
    fresh=Find.DRIVE,
    led_by=("power", "driven_rpm"),
    ruled_out_by=(PulleyKey.SMALL, PulleyKey.LARGE, _belts.BELT_LENGTH.key),
)
_ON_OWN_SHEAVES = _FIND.is_(Find.LENGTH, Find.CENTERS, Find.LARGE, Find.SMALL)
_DIAMETERS = {
    Diameters.DATUM: "Datum or pitch",
    Diameters.OUTSIDE: "Outside",
    Diameters.OUTSIDE_AB: "Outside, A/B combination groove",
    Diameters.OUTSIDE_DIN: "Outside, DIN groove",
}
_DRIVERS = {Driver.SMALL: "Small sheave", Driver.LARGE: "Large sheave"}
_SERVICE = "Service factor"
_BELTS = "Belts and motor"
_MORE = "Flat pulley and rim speed"


def _unless_sought(field: AnyField, *sought: Find) -> AnyField:
    return replace(field, required=True, when=_FIND.is_(*(each for each in Find if each not in sought)))


def _diameter(key: PulleyKey, size: str, symbol: str) -> NumberOrPart:
    return NumberOrPart(
        key.value,
        f"{size} sheave",
        LENGTH,
        symbol,
        fractions=True,
        hint="Diameter, or its number: 2B124",
        part_name=sheave_numbers.usual_name,
        former_label=f"{size} pulley",
    )


class In:
    FIND = _FIND
    SMALL = _unless_sought(_diameter(PulleyKey.SMALL, "Small", "d"), Find.SMALL, Find.DRIVE)
    LARGE = _unless_sought(_diameter(PulleyKey.LARGE, "Large", "D"), Find.LARGE, Find.DRIVE)
    DIAMETERS = choice(
        "diameters", "Diameters are", _DIAMETERS, hint="Measured with a tape? Choose Outside.", when=_ON_OWN_SHEAVES
    )
    BELT = _unless_sought(_belts.BELT_LENGTH, Find.LENGTH, Find.DRIVE)
    CENTERS = _unless_sought(_belts.CENTER_DISTANCE, Find.CENTERS)
    POWER = Number("power", "Motor power", POWER, "P", hint="For count and tension")
    RPM = Number("rpm", "Motor speed", RPM, "n_1", hint="Motor or drive shaft", former_label="Small pulley speed")
    DRIVEN_RPM = Number("driven_rpm", "Driven speed", RPM.dimension, "n_w", hint="The speed that you want")
    SECTION = _belts.SECTION
    TOP_WIDTH = replace(TOP_WIDTH, when=_ON_OWN_SHEAVES)

    MACHINE = replace(_service.MACHINE, group=_SERVICE)
    HOURS = replace(_service.HOURS, group=_SERVICE)
    MOTOR_TYPE = replace(_service.MOTOR_TYPE, group=_SERVICE)
    SERVICE_FACTOR = Number(
        "service_factor", "Service factor", symbol="SF", low=1, high=5, group=_SERVICE, hint="Overrides those above"
    )

    BELTS = replace(_belts.BELTS, hint="Leave blank to find it", when=_ON_OWN_SHEAVES, group=_BELTS)
    BELT_RATING = Number(
        VBeltKey.BELT_RATING.value,
        "Rating per belt",
        POWER.dimension,
        "P_c",
        hint="The manufacturer’s, already corrected for this drive’s ratio, wrap and length",
        when=_ON_OWN_SHEAVES,
        group=_BELTS,
    )
    BANDED = replace(_belts.BANDED, when=_ON_OWN_SHEAVES, group=_BELTS)
    DRIVER = choice(
        "driver", "Motor is on", _DRIVERS, hint="Usually the small sheave", when=_ON_OWN_SHEAVES, group=_BELTS
    )
    MIN_MOTOR_SHEAVE = Number(
        VBeltKey.MOTOR_SHEAVE.value,
        "Minimum motor sheave",
        LENGTH,
        "d_m",
        zero=True,
        hint="Overrides NEMA’s. Enter 0 for an engine or a countershaft",
        group=_BELTS,
    )
    STOCK = replace(STOCK, group=_BELTS)
    CONFIRMED = replace(CONFIRMED, when=_ON_OWN_SHEAVES, group=_BELTS)

    FLAT = replace(
        yes_no("flat", "Large pulley is flat", hint="Enter its outside diameter", group=_MORE), when=_ON_OWN_SHEAVES
    )
    FLAT_ADDITION = Number(
        "flat_addition",
        "Belt allowance",
        LENGTH,
        "k_f",
        zero=True,
        when=("flat", ("yes",)),
        group=_MORE,
        hint="Added to the flat pulley’s diameter",
        former_label="Belt adds to the flat pulley",
        engineering=True,
    )
    MAX_RIM_SPEED = Number(
        "max_rim_speed",
        "Rim speed limit",
        SPEED,
        default="6500 ft/min",
        group=_MORE,
        hint="This is for cast iron. Add 23 % for ductile iron, or 53 % for steel",
        former_label="Rim speed allowed",
        engineering=True,
    )


class Out:
    BELT_LENGTH = Output("belt_length", "Calculated belt length", LENGTH, is_main=True)
    CENTERS = Output("center_distance", "Shaft centers", LENGTH)
    LARGE = Output("large_diameter", "Large sheave", LENGTH)
    SMALL = Output("small_diameter", "Small sheave", LENGTH)
    STOCK_BELT = Output("stock_belt", "Stock belt", is_main=True)
    STOCK_CENTERS = Output("stock_centers", "Centers with the stock belt", LENGTH, is_main=True)
    DRIVEN_RPM = Output("driven_rpm", "Driven speed", RPM, is_main=True)
    BELT_SPEED = Output("belt_speed", "Belt speed", SPEED)
    ARC = Output("arc", "Belt wrap", ANGLE, is_main=True)
    TOLERANCE = Output("tolerance", "Belt length tolerance, ±", LENGTH)
    BELTS = Output("belts", "Belts needed", NUMBER)
    BELT_RATING = Output("belt_rating", "Rating per belt", POWER)
    SERVICE_FACTOR = Output("service_factor", "Service factor", NUMBER)
    DESIGN_POWER = Output("design_power", "Design power", POWER)
    SPAN = Output("span", "Belt span", LENGTH)
    DEFLECTION = Output("deflection", "Deflection", LENGTH)
    STRAND_TENSION = Output("strand_tension", "Strand tension, minimum", FORCE)
    DEFLECTION_FORCE = Output("deflection_force", "Gauge force, minimum", FORCE)
    NEW_DEFLECTION_FORCE = Output("new_deflection_force", "Gauge force, maximum for new belts", FORCE)
    FREQUENCY = Output("frequency", "Frequency, minimum", FREQUENCY)
    NEW_FREQUENCY = Output("new_frequency", "Frequency, maximum for new belts", FREQUENCY.dimension)
    SHAFT_LOAD = Output("shaft_load", "Shaft load, minimum", FORCE)
    NEW_SHAFT_LOAD = Output("new_shaft_load", "Shaft load, maximum for new belts", FORCE)
    INSTALL_TRAVEL = Output("install_travel", "Travel in, to put belts on", LENGTH)
    TAKEUP_TRAVEL = Output("takeup_travel", "Travel out, for take-up", LENGTH)


_FORM = declared(In, Field)
_NEEDED_FOR_A_DRIVE: dict[Field, bool] = {In.POWER: True, In.RPM: True, In.DRIVEN_RPM: True, In.CENTERS: False}
_DRIVE_FORM = tuple(
    replace(field, required=_NEEDED_FOR_A_DRIVE[field]) if field in _NEEDED_FOR_A_DRIVE else field for field in _FORM
)


def prepare(raw: Mapping[str, object], _: System, __: Marks) -> Prepared:
    """A whole drive needs the power and both speeds, which are optional in the other ways, and needs no centers."""
    raw = {**raw, **_FIND.implied_by(raw)}
    find = raw.get(_FIND.key)
    is_drive = isinstance(find, str) and choice_named(find, _FIND.choices) == Find.DRIVE
    return Prepared(raw, _DRIVE_FORM if is_drive else _FORM)
