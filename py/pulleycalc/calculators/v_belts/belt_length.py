"""An open belt's length, center distance or either diameter from the other three, and the stock belt to buy."""

from dataclasses import replace
from enum import StrEnum
from typing import NamedTuple

from pulleycalc.calculators.shared import V_BELTS, AnyField
from pulleycalc.drawings.two_pulleys import TOP_ROW, Rim, draw_belt_section, draw_two_pulleys
from pulleycalc.drive.belts.check import a_belt, check_least_sheave, check_rim_speed, check_wrap
from pulleycalc.methods import belt_sections, drive, v_belt
from pulleycalc.methods.belt_sections import Section
from pulleycalc.quantities.notation import rounded, show, show_cell
from pulleycalc.quantities.units import ANGLE, INCH, LENGTH, RPM, SPEED, Quantity, System, same
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import InputError, Number, choice, way, yes_no
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.picture import Picture, Sketch
from pulleycalc.worksheet.result import Output, Result
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.working import Working

from . import _belts, _sheaves
from ._belts import Belt, PulleyKey
from ._layout import Known, as_sold, lay_out
from ._sheaves import Diameters, Lines, shifted
from ._stock_belts import Layout, StockBelt, nearest_stock_belt, stock_range
from ._top_width import TOP_WIDTH, section_by_width


class Find(StrEnum):
    LENGTH = "length"
    CENTERS = "centers"
    LARGE = "large"
    SMALL = "small"


_FIND = way(
    "find",
    "Find",
    {Find.LENGTH: "Belt", Find.CENTERS: "Centers", Find.LARGE: "Large sheave", Find.SMALL: "Small sheave"},
)
_DIAMETERS = {
    Diameters.DATUM: "Datum or pitch",
    Diameters.OUTSIDE: "Outside",
    Diameters.OUTSIDE_AB: "Outside, A/B combination groove",
    Diameters.OUTSIDE_DIN: "Outside, DIN groove",
}
_MORE = "Flat pulley and rim speed"
_IF_FLAT = ("flat", ("yes",))


def _unless_sought(field: AnyField, sought: Find) -> AnyField:
    return replace(field, required=True, when=_FIND.is_(*(each for each in Find if each is not sought)))


def _diameter(key: PulleyKey, size: str, symbol: str) -> Number:
    label = f"{size} sheave"
    return Number(key.value, label, LENGTH, symbol, fractions=True, hint="Diameter", former_label=f"{size} pulley")


class In:
    FIND = _FIND
    SMALL = _unless_sought(_diameter(PulleyKey.SMALL, "Small", "d"), Find.SMALL)
    LARGE = _unless_sought(_diameter(PulleyKey.LARGE, "Large", "D"), Find.LARGE)
    DIAMETERS = choice("diameters", "Diameters are", _DIAMETERS, hint="Measured with a tape? Choose Outside.")
    CENTERS = _unless_sought(_belts.CENTER_DISTANCE, Find.CENTERS)
    BELT = _unless_sought(_belts.BELT_LENGTH, Find.LENGTH)
    RPM = Number("rpm", "Small sheave speed", RPM, "n_1", hint="Usually the motor’s", former_label="Small pulley speed")
    SECTION = _belts.SECTION
    TOP_WIDTH = TOP_WIDTH
    FLAT = yes_no("flat", "Large pulley is flat", hint="Enter its outside diameter", group=_MORE)
    BANDED = replace(_belts.BANDED, when=_IF_FLAT, group=_MORE)
    FLAT_ADDITION = Number(
        "flat_addition",
        "Belt allowance",
        LENGTH,
        "k_f",
        zero=True,
        when=_IF_FLAT,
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
    DRIVEN_RPM = Output("driven_rpm", "Large sheave speed", RPM, is_main=True)
    BELT_SPEED = Output("belt_speed", "Belt speed", SPEED)
    ARC = Output("arc", "Belt wrap", ANGLE, is_main=True)
    TOLERANCE = Output("tolerance", "Belt length tolerance, ±", LENGTH)


class _Drive(NamedTuple):
    """A drive that has been laid out."""

    layout: Layout
    wheel: Lines  # the large pulley's
    sheave: Lines  # the small pulley's


def _section(inputs: Inputs, s: Sheet, belt: Belt | None) -> Section | None:
    """The section that the belt's number names, or else the one that was chosen, or that its width points to."""
    chosen = _belts.section_named(inputs.get(In.SECTION))
    width = inputs.get(In.TOP_WIDTH)
    if belt is None or belt.number is None:
        return section_by_width(s, width, chosen)
    if chosen and chosen.name != belt.number.prefix:
        s.refuse(
            In.SECTION, f"The {belt.number} is not {a_belt(chosen.name)} belt. Clear the section, or change the belt."
        )
    if belt.section:
        return section_by_width(s, width, belt.section)
    if width:
        s.read_as(In.TOP_WIDTH, "Not used for a variable speed belt.")
    return None


def _lay_out(inputs: Inputs, s: Working, belt: Belt | None, section: Section | None, meant: Diameters) -> _Drive:
    sheave = _sheaves.grooved(s, section, meant)
    wheel = _sheaves.flat(s, section, sheave, inputs.get(In.FLAT_ADDITION)) if inputs[In.FLAT] else sheave
    known = Known(inputs.get(In.LARGE), inputs.get(In.SMALL), inputs.get(In.CENTERS), belt)
    return _Drive(lay_out(s, known, wheel, sheave), wheel, sheave)


def _speeds(inputs: Inputs, s: Sheet, large: Quantity, small: Quantity, rim: float) -> None:
    """Give the speeds, from the pitch diameters, and check that of the small pulley's rim."""
    rpm = inputs[In.RPM]
    s.output({Out.DRIVEN_RPM: s.step(v_belt.driven_speed, rpm, small, large)})
    s.output({Out.BELT_SPEED: s.step(drive.belt_speed, small, rpm)})
    allowed = inputs[In.MAX_RIM_SPEED]
    check_rim_speed(s, rim, rpm, allowed)
    if inputs.given(In.MAX_RIM_SPEED) is None:
        milder = {"With ductile iron": Quantity(v_belt.DUCTILE_IRON_RIM_SPEED, SPEED)}
        text = "We assumed cast iron sheaves."
        s.estimate(In.MAX_RIM_SPEED, text, allowed, v_belt.DRIVE_FACTORS, milder=milder)


def _check_section(s: Sheet, section: Section, laid: _Drive, arc: float) -> None:
    small = laid.layout.small
    check_least_sheave(s, section, small + laid.sheave.pitch, small + laid.sheave.outside, small + laid.sheave.typed)
    check_wrap(s, arc)
    s.note("Not checked: how many belts the power needs. See the belt manufacturer’s ratings.")


def _caution_poor_wrap(s: Sheet, layout: Layout, arc: Quantity) -> None:
    """The catalogs' equation for the length reads short on such a drive."""
    short = v_belt.exact_length(layout.centers, layout.large, layout.small) - layout.length
    more = s.show(rounded(short, LENGTH, s.units, up=True, figures=1))
    s.caution(
        f"The belt wraps only {s.show(arc)} of the small sheave, so it may slip. At least 120° is recommended. "
        f"You may need a belt up to {more} longer."
    )


def _stock_belt(s: Sheet, section: Section, belt: Belt | None, layout: Layout) -> StockBelt | None:
    """Give the nearest stock belt, or say that there is none."""
    stock = nearest_stock_belt(s, section, layout)
    if stock:
        s.output({Out.STOCK_BELT: stock.name, Out.STOCK_CENTERS: stock.centers})
    elif s.ok:
        missing = f"No stock belt is close to {s.show(layout.length)} long. They run from {stock_range(section)}."
        if belt:
            s.caution(f"{missing} Ask the manufacturer.")
        else:
            s.no_answer(f"{missing} Change the centers or the section.")
    return stock


def _propose(inputs: Inputs, s: Sheet, section: Section, belt: Belt | None, sheave: Lines) -> None:
    """Propose a cogged belt, and then a small sheave that any catalog allows."""
    _belts.propose_cogged(s, section, belt.number if belt else None, inputs.given(In.SECTION) is not None)
    small = inputs.get(In.SMALL)
    least = section.usual_least_sheave - (sheave.outside if section.least_is_outside else sheave.pitch) + sheave.typed
    sold_in: System = "si" if section.family == "metric" else "us"
    size = rounded(least, LENGTH, sold_in, up=True, figures=4)
    if small and size > small:
        diameter = f"{show(size, LENGTH, sold_in)} {sheave.name} diameter"
        text = f"Use a small sheave of {diameter}, which changes the ratio and the belt."
        # A metric size has no exact figure in inches, and the one that goes in the field must pass too.
        s.propose(text, {In.SMALL: rounded(size, LENGTH, s.units, up=True, figures=5)})


def _length_line(section: Section | None) -> str:
    """Where a belt of this section is measured."""
    if section is None:
        return "pitch"
    return "outside" if section.measured_outside else "datum"


def _say_how_length_was_read(s: Sheet, section: Section, length: float) -> None:
    said = f"The belt length was read as the {_length_line(section)} length."
    inches = round(length / INCH)
    if section.family == "classical" and same(length, inches * INCH):
        s.caution(f"{said} If you meant the longer {section.name}{inches} belt, type {section.name}{inches}.")
    else:
        s.note(said)


def _estimate_diameters(inputs: Inputs, s: Sheet, section: Section, belt: Belt | None, stock: StockBelt | None) -> None:
    """Sheaves are sold by either diameter. Which was meant is a question if it changes the verdict or a part."""
    meant = _sheaves.usual_diameters(section)
    other = Diameters.DATUM if meant is Diameters.OUTSIDE else Diameters.OUTSIDE
    taken = f"We assumed {meant} diameters."
    others = {f"If they are {other} diameters": other}
    s.estimate(In.DIAMETERS, taken, meant, belt_sections.CATALOGS, adverse=others, milder=others)
    # A trial finds only a change of verdict, so the parts are compared here.
    aside = Working(Result("", "", s.units, {}), is_trial=True)
    try:
        layout = _lay_out(inputs, aside, belt, section, other).layout
    except InputError:
        return
    other_stock = nearest_stock_belt(aside, section, layout)
    if stock and other_stock and other_stock.name != stock.name:
        s.ask(
            In.DIAMETERS, f"{taken} If they are {other} diameters, the belt would be {a_belt(other_stock.name)}.", meant
        )
    elif inputs[In.FIND] in (Find.LARGE, Find.SMALL):
        s.ask(In.DIAMETERS, f"{taken} If they are {other} diameters, the sheave would be a different size.", meant)
    elif inputs[In.FIND] is Find.CENTERS:
        s.note(f"If you entered {other} diameters, the centers would be {s.show(layout.centers)}.")


def _judge(inputs: Inputs, s: Sheet, section: Section, belt: Belt | None, laid: _Drive, arc: float) -> StockBelt | None:
    """Do all that takes a section: its checks, its remedies, and the stock belt, which is returned."""
    _check_section(s, section, laid, arc)
    stock = _stock_belt(s, section, belt, laid.layout)
    _propose(inputs, s, section, belt, laid.sheave)
    if belt and belt.number is None:
        _say_how_length_was_read(s, section, belt.length)
    if inputs.get(In.DIAMETERS) is None:
        _estimate_diameters(inputs, s, section, belt, stock)
    # The other diameter is a different belt, so each box says which one it holds.
    for field, lines in ((In.SMALL, laid.sheave), (In.LARGE, laid.wheel)):
        if inputs.typed(field):
            s.read_as(field, f"Read as {lines.name} diameter.")
    return stock


def _what_was_sought(inputs: Inputs, s: Sheet, section: Section | None, laid: _Drive, stock: StockBelt | None) -> str:
    shown = s.result.shown
    find = inputs[In.FIND]
    if find is Find.CENTERS:
        return f"The shaft centers are {shown(Out.CENTERS.key)}."
    if find is Find.LARGE:
        pulley = "flat pulley" if inputs[In.FLAT] else "large sheave"
        return f"The {pulley}’s {laid.wheel.name} diameter is {shown(Out.LARGE.key)}."
    if find is Find.SMALL:
        return f"The small sheave’s {laid.sheave.name} diameter is {shown(Out.SMALL.key)}."
    if stock:
        return f"The belt is {a_belt(stock.name)}."
    return f"The belt’s {_length_line(section)} length is {shown(Out.BELT_LENGTH.key)}."


def _what_follows(inputs: Inputs, s: Sheet, stock: StockBelt | None) -> str:
    """How a drive that passes is set up, and how fast it runs."""
    shown = s.result.shown
    said = []
    if stock and inputs[In.FIND] is Find.LENGTH:
        said.append(f"It fits at {shown(Out.STOCK_CENTERS.key)} centers.")
    elif stock and stock.name != inputs.get(In.BELT):
        said.append(f"The closest stock belt is {a_belt(stock.name)}, at {shown(Out.STOCK_CENTERS.key)} centers.")
    if inputs.get(In.RPM):
        said.append(f"The {'flat pulley' if inputs[In.FLAT] else 'large sheave'} turns at {shown(Out.DRIVEN_RPM.key)}.")
    return " ".join(said)


def _send(inputs: Inputs, s: Sheet, section: Section | None, layout: Layout, large: Quantity, small: Quantity) -> None:
    """Hand the drive on. `large` and `small` are pitch diameters."""
    pulleys = {"large_diameter": large, "small_diameter": small, "center_distance": layout.centers}
    s.send("overhung", "Find the bearing loads", **pulleys, **inputs.typed(In.BELT, In.RPM))
    if section is None or section.runs_on_flat(bool(inputs.get(In.BANDED))):
        is_guess = inputs.typed(In.TOP_WIDTH) and not inputs.typed(In.SECTION, In.BELT)  # so v-flat asks about it too
        name = section.name.lower() if section and not is_guess else None
        s.send("v-flat", "Rate it on a flat pulley", **pulleys, section=name, **inputs.typed(In.BANDED, In.TOP_WIDTH))


def solve(inputs: Inputs, s: Sheet) -> None:
    """Find the one size of the drive that was left out. With a section, check the drive and name the belt to buy."""
    typed = inputs.get(In.BELT)
    belt = _belts.read_belt(s, typed) if typed else None
    section = _section(inputs, s, belt)
    laid = _lay_out(inputs, s, belt, section, inputs.get(In.DIAMETERS) or _sheaves.usual_diameters(section))
    layout, wheel, sheave = laid
    if inputs[In.FLAT] and section and not section.runs_on_flat(inputs[In.BANDED]):
        return _belts.fail_on_flat(s, section)

    large = inputs.get(In.LARGE) or as_sold(s, PulleyKey.LARGE, layout.large, wheel)
    small = inputs.get(In.SMALL) or as_sold(s, PulleyKey.SMALL, layout.small, sheave)
    arc = s.step(v_belt.arc, layout.large, layout.small, layout.centers)
    s.output({Out.BELT_LENGTH: layout.length, Out.CENTERS: layout.centers, Out.ARC: arc})
    s.output({Out.LARGE: large, Out.SMALL: small})
    if arc < v_belt.POOR_ARC:
        _caution_poor_wrap(s, layout, arc)
    if inputs[In.FLAT]:
        s.note("The flat pulley must have no crown. It can carry less power than a sheave: see V-flat drive.")
    large_pitch = shifted(s, layout.large, wheel.pitch, "D_p", "Large sheave pitch diameter")
    small_pitch = shifted(s, layout.small, sheave.pitch, "d_p", "Small sheave pitch diameter")
    if inputs.get(In.RPM):
        _speeds(inputs, s, large_pitch, small_pitch, layout.small + sheave.outside)

    stock = None
    if section:
        stock = _judge(inputs, s, section, belt, laid, arc)
    else:
        s.output({Out.TOLERANCE: _belts.length_tolerance(s, layout.length)})
        if belt is None or belt.number is None:
            s.note("To get the belt number, choose the belt section or enter the belt’s top width.")
    s.answer(_what_was_sought(inputs, s, section, laid, stock), then=_what_follows(inputs, s, stock) if s.ok else "")
    _send(inputs, s, section, layout, large_pitch, small_pitch)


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
    draw_belt_section(sketch, In.TOP_WIDTH)
    name = _belt_name(result) if result else ""
    if In.BELT.key in sketch.letters:
        sketch.callout(In.BELT, (240, TOP_ROW), strand, text=name)
    elif name:
        sketch.text(270, TOP_ROW + 6, f"{name} belt", "middle value", pitch=9.6)


CALCULATOR = Calculator(
    "belt-length",
    "V-belt length",
    purpose="Which V-belt to buy, or the centers or sheave size for a belt that you have.",
    task=V_BELTS,
    keywords=(
        "center centre distance pitch datum pulley top width "
        "arc contact wrap stock v-belt number size rpm ratio classical narrow wedge cogged"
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
    picture=Picture(
        _draw,
        lettered=(In.SMALL, In.LARGE, In.CENTERS, In.BELT, In.TOP_WIDTH),
        shows="A V-belt on two sheaves, and the belt cut across",
    ),
)
