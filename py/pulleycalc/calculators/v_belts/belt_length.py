"""A V-belt drive: its length, centers, either diameter or all of them. With a power, its belts and their tension."""

from collections.abc import Mapping
from dataclasses import replace

from pulleycalc.calculators.shared import V_BELTS
from pulleycalc.drawings.two_pulleys import TOP_ROW, Rim, draw_belt_section, draw_two_pulleys
from pulleycalc.quantities.notation import show_cell
from pulleycalc.quantities.reading import Marks
from pulleycalc.quantities.units import Quantity, System
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Missing
from pulleycalc.worksheet.guesses import with_changes
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.picture import Picture, Sketch
from pulleycalc.worksheet.result import Part, PartKind, Result
from pulleycalc.worksheet.sheet import Sheet

from . import _belts, _sheaves
from ._sheaves import Diameters
from ._v_drive import geometry, new_drive, remedies
from ._v_drive.answer import answer, send
from ._v_drive.form import Driver, Find, In, Out, prepare
from ._v_drive.laid_drive import Laid, lay_out_typed, read_section
from ._v_drive.rating import check_grooves, rate_drive
from ._v_drive.service import read_service
from ._v_drive.tensioning import set_tension

_FOR_A_RATING = (In.MACHINE, In.HOURS, In.MOTOR_TYPE, In.SERVICE_FACTOR, In.BELT_RATING, In.MIN_MOTOR_SHEAVE)


def _design(inputs: Inputs, s: Sheet) -> None:
    """Choose a stock drive, and check it as if it had been typed."""
    service = read_service(inputs, s)
    belts = new_drive.design_drive(inputs, s, service)
    if belts is None:
        return
    driver = Driver.LARGE if belts.is_speed_up else Driver.SMALL
    inputs = replace(inputs, values={**inputs.values, In.DRIVER.key: driver})
    laid = new_drive.laid_out(s, belts)
    geometry.give_sizes_and_speeds(inputs, s, laid)
    geometry.check_section(s, belts.section, laid)
    s.output({Out.STOCK_BELT: belts.number, Out.STOCK_CENTERS: laid.layout.centers})
    powered = rate_drive(inputs, s, laid, None, service)
    answer(inputs, s, laid, None, powered, set_tension(s, powered, is_banded=False) if powered else "")
    send(inputs, s, laid, powered)


def _leave_unrated(inputs: Inputs, s: Sheet, laid: Laid) -> None:
    """With no power, say what is left undone."""
    if laid.section:
        s.note("Enter the motor power to find how many belts you need, and how tight to set them.")
    if count := inputs.get(In.BELTS):
        check_grooves(s, laid, round(count))
    for field in _FOR_A_RATING:
        if inputs.typed(field):
            s.read_as(field, "Not used without the motor power.")


def _require_for_speed_and_power(inputs: Inputs, s: Sheet, laid: Laid) -> None:
    if inputs.typed(In.POWER) and laid.section is None:
        if laid.belt and laid.belt.number:
            s.refuse(In.POWER, "We cannot rate a variable speed belt. Clear the power.")
        s.refuse(In.SECTION, Missing.CHOICE)
    if inputs.typed(In.POWER, In.DRIVEN_RPM) and not inputs.typed(In.RPM):
        s.refuse(In.RPM, Missing.VALUE)


def solve(inputs: Inputs, s: Sheet) -> None:
    """Find the one size that was left out, or the whole drive. With a section check it, and with a power rate it."""
    if inputs[In.FIND] is Find.DRIVE:
        return _design(inputs, s)
    typed = inputs.get(In.BELT)
    belt = _belts.read_belt(s, typed) if typed else None
    section = read_section(inputs, s, belt)
    laid = lay_out_typed(inputs, s, belt, section, inputs.get(In.DIAMETERS) or _sheaves.usual_diameters(section))
    _require_for_speed_and_power(inputs, s, laid)
    if inputs[In.FLAT] and section and not section.runs_on_flat(inputs[In.BANDED]):
        return _belts.fail_on_flat(s, section)

    geometry.give_sizes_and_speeds(inputs, s, laid)
    stock = None
    if section:
        geometry.check_section(s, section, laid)
        stock = geometry.stock_belt(s, section, laid)
        geometry.say_how_it_was_read(inputs, s, section, laid, stock)
    else:
        s.output({Out.TOLERANCE: _belts.length_tolerance(s, laid.layout.length)})
        if belt is None or belt.number is None:
            s.note("To get the belt number, choose the belt section or enter the belt’s top width.")

    service = read_service(inputs, s) if inputs.typed(In.POWER) else None
    powered = rate_drive(inputs, s, laid, stock, service) if service else None
    if service is None:
        _leave_unrated(inputs, s, laid)
    elif powered and not inputs.typed(In.BELTS):
        s.choose(In.BELTS, In.BELTS.label, str(powered.belts.belts))
    remedies.propose(inputs, s, laid, service)
    answer(inputs, s, laid, stock, powered, set_tension(s, powered, inputs[In.BANDED]) if powered else "")
    send(inputs, s, laid, powered)
    s.result.for_quote = [Part(PartKind.V_BELT, f"{stock.name} V-belt", stock.name)] if stock else []


class _BeltCalculator(Calculator):
    """It orders parts only if it has a power, so only then is a failure's advice worked out in full."""

    def run(self, raw: Mapping[str, object], system: System, marks: Marks = "point", settle: bool = True) -> Result:
        result = super().run(raw, system, marks, settle)
        if result.advice and In.POWER.key in result.origins:
            result.replace_with(self.run(with_changes(raw, result.advice.inputs), system, marks))
        return result


def _belt_name(result: Result) -> str:
    """The belt as it was typed, or else the stock belt, or else its length."""
    typed = dict(result.inputs).get(In.BELT)
    if isinstance(typed, Quantity | str):
        return show_cell(typed, result.units)
    return result.shown(Out.STOCK_BELT.key) or result.shown(Out.BELT_LENGTH.key)


def _draw(sketch: Sketch) -> None:
    """The dimensions go to the sheaves' flanges or to the belt's line, as the diameters were meant."""
    result = sketch.result
    assumed = [each.usual for each in result.estimated if each.key == In.DIAMETERS.key] if result else []
    meant = sketch.chosen(In.DIAMETERS) or next(iter(assumed), Diameters.DATUM if result else Diameters.OUTSIDE)
    sheave: Rim = "pitch" if meant == Diameters.DATUM else "outside"
    rims: tuple[Rim, Rim] = sheave, "flat" if result and dict(result.inputs).get(In.FLAT) == "yes" else sheave
    sizes = (In.SMALL, Out.SMALL), (In.LARGE, Out.LARGE), (In.CENTERS, Out.CENTERS)
    strand = draw_two_pulleys(sketch, *sizes, rims, top=38)
    if In.TOP_WIDTH.key in sketch.letters:
        draw_belt_section(sketch, In.TOP_WIDTH)
    name = _belt_name(result) if result else ""
    if In.BELT.key in sketch.letters:
        sketch.callout(In.BELT, (240, TOP_ROW), strand, text=name)
    elif name:
        sketch.text(270, TOP_ROW + 6, f"{name} belt", "middle value", pitch=9.6)


CALCULATOR = _BeltCalculator(
    "belt-length",
    "V-belt drive",
    purpose="Which V-belts and sheaves to buy, how many belts, and how tight.",
    task=V_BELTS,
    keywords=(
        "length center centre distance pitch datum pulley top width "
        "arc contact wrap stock v-belt number size rpm ratio classical narrow wedge cogged "
        "design sheave horsepower rating service factor tension deflection gauge frequency"
    ),
    fields=In,
    outputs=Out,
    example={
        "large_diameter": "11",
        "small_diameter": "6",
        "center_distance": "24",
        "section": "b",
        "diameters": "outside",
        "rpm": "1750",
    },
    example_si={
        "large_diameter": "315",
        "small_diameter": "160",
        "center_distance": "800",
        "section": "spb",
        "diameters": "outside",
        "rpm": "1450",
    },
    solve=solve,
    prepare=prepare,
    picture=Picture(
        _draw,
        lettered=(In.SMALL, In.LARGE, In.CENTERS, In.BELT, In.TOP_WIDTH),
        shows="A V-belt on two sheaves, and the belt cut across",
    ),
)
