"""What `belt-length` gives and checks with no power: the drive's sizes and speeds, and its stock belt."""

from pulleycalc.calculators.v_belts import _sheaves
from pulleycalc.calculators.v_belts._belts import PulleyKey
from pulleycalc.calculators.v_belts._layout import as_sold
from pulleycalc.calculators.v_belts._sheaves import Diameters, shifted
from pulleycalc.calculators.v_belts._stock_belts import Layout, StockBelt, nearest_stock_belt, stock_range
from pulleycalc.drive.belts.check import a_belt, check_least_sheave, check_rim_speed, check_wrap
from pulleycalc.drive.belts.spec import SPEED_TOLERANCE
from pulleycalc.methods import belt_sections, drive, v_belt
from pulleycalc.methods.belt_sections import Section
from pulleycalc.quantities.notation import rounded
from pulleycalc.quantities.units import INCH, LENGTH, PERCENT, SPEED, Quantity, same
from pulleycalc.worksheet.checks import Check
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.result import Result
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.working import Working

from .form import Find, In, Out
from .laid_drive import Laid, lay_out_typed
from .service import is_speed_up


def check_made(s: Sheet, check_id: str) -> Check | None:
    """The check with this id, if it was made."""
    return next((check for check in s.checks if check.id == check_id), None)


def _check_speeds(inputs: Inputs, s: Sheet, large: Quantity, small: Quantity, rim: float) -> None:
    """Give the speeds, from the pitch diameters, and check the driven one and that of the small pulley's rim."""
    rpm = inputs[In.RPM]
    driver, driven = (large, small) if is_speed_up(inputs) else (small, large)
    driven_rpm = s.step(v_belt.driven_speed, rpm, driver, driven)
    s.output({Out.DRIVEN_RPM: driven_rpm, Out.BELT_SPEED: s.step(drive.belt_speed, driver, rpm)})
    allowed = inputs[In.MAX_RIM_SPEED]
    check_rim_speed(s, rim, max(rpm, driven_rpm), allowed)
    if inputs.given(In.MAX_RIM_SPEED) is None:
        milder = {"With ductile iron": Quantity(v_belt.DUCTILE_IRON_RIM_SPEED, SPEED)}
        text = "We assumed cast iron sheaves."
        s.estimate(In.MAX_RIM_SPEED, text, allowed, v_belt.DRIVE_FACTORS, milder=milder)
    if wanted := inputs.get(In.DRIVEN_RPM):
        way = "fast" if driven_rpm > wanted else "slow"
        fault = f"The driven shaft turns {{demand}} too {way}. It turns at {s.show(driven_rpm)}, not {s.show(wanted)}."
        s.check("driven-speed", "Speed error", abs(driven_rpm / wanted - 1), SPEED_TOLERANCE, PERCENT, fault=fault)


def _caution_poor_wrap(s: Sheet, layout: Layout, arc: Quantity) -> None:
    """The catalogs' equation for the length reads short on such a drive."""
    short = v_belt.exact_length(layout.centers, layout.large, layout.small) - layout.length
    more = s.show(rounded(short, LENGTH, s.units, up=True, figures=1))
    s.caution(
        f"The belt wraps only {s.show(arc)} of the small sheave, so it may slip. At least 120° is recommended. "
        f"You may need a belt up to {more} longer."
    )


def give_sizes_and_speeds(inputs: Inputs, s: Sheet, laid: Laid) -> None:
    """Give the drive's sizes and wrap. With a speed, give and check its speeds."""
    layout, wheel, sheave = laid.layout, laid.large.lines, laid.small.lines
    large = laid.large.typed or as_sold(s, PulleyKey.LARGE, layout.large, wheel)
    small = laid.small.typed or as_sold(s, PulleyKey.SMALL, layout.small, sheave)
    arc = s.step(v_belt.arc, layout.large, layout.small, layout.centers)
    s.output({Out.BELT_LENGTH: layout.length, Out.CENTERS: layout.centers, Out.ARC: arc})
    s.output({Out.LARGE: large, Out.SMALL: small})
    if arc < v_belt.POOR_ARC:
        _caution_poor_wrap(s, layout, arc)
    if inputs.get(In.FLAT):
        s.note("The flat pulley must have no crown. It can carry less power than a sheave: see V-flat drive.")
    large_pitch = shifted(s, layout.large, wheel.pitch, "D_p", "Large sheave pitch diameter")
    small_pitch = shifted(s, layout.small, sheave.pitch, "d_p", "Small sheave pitch diameter")
    if inputs.get(In.RPM):
        _check_speeds(inputs, s, large_pitch, small_pitch, layout.small + sheave.outside)


def check_section(s: Sheet, section: Section, laid: Laid) -> None:
    """Check the small sheave and the wrap, which takes a section."""
    small, lines = laid.layout.small, laid.small.lines
    check_least_sheave(s, section, small + lines.pitch, small + lines.outside, small + lines.typed)
    check_wrap(s, s.result.number(Out.ARC.key))


def stock_belt(s: Sheet, section: Section, laid: Laid) -> StockBelt | None:
    """Give the nearest stock belt, or say that there is none."""
    layout = laid.layout
    stock = nearest_stock_belt(s, section, layout)
    if stock:
        s.output({Out.STOCK_BELT: stock.name, Out.STOCK_CENTERS: stock.centers})
    elif s.ok:
        missing = f"No stock belt is close to {s.show(layout.length)} long. They run from {stock_range(section)}."
        if laid.belt:
            s.caution(f"{missing} Ask the manufacturer.")
        else:
            s.no_answer(f"{missing} Change the centers or the section.")
    return stock


def length_line(section: Section | None) -> str:
    """Where a belt of this section is measured."""
    if section is None:
        return "pitch"
    return "outside" if section.measured_outside else "datum"


def _say_how_length_was_read(s: Sheet, section: Section, length: float) -> None:
    said = f"The belt length was read as the {length_line(section)} length."
    inches = round(length / INCH)
    if section.family == "classical" and same(length, inches * INCH):
        s.caution(f"{said} If you meant the longer {section.name}{inches} belt, type {section.name}{inches}.")
    else:
        s.note(said)


def _estimate_diameters(inputs: Inputs, s: Sheet, section: Section, laid: Laid, stock: StockBelt | None) -> None:
    """Sheaves are sold by either diameter. Which was meant is a question if it changes the verdict or a part."""
    meant = _sheaves.usual_diameters(section)
    other = Diameters.DATUM if meant is Diameters.OUTSIDE else Diameters.OUTSIDE
    taken = f"We assumed {meant} diameters."
    others = {f"If they are {other} diameters": other}
    s.estimate(In.DIAMETERS, taken, meant, belt_sections.CATALOGS, adverse=others, milder=others)
    # A trial finds only a change of verdict, so the parts are compared here.
    aside = Working(Result("", "", s.units, {}), is_trial=True)
    try:
        layout = lay_out_typed(inputs, aside, laid.belt, section, other).layout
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


def say_how_it_was_read(inputs: Inputs, s: Sheet, section: Section, laid: Laid, stock: StockBelt | None) -> None:
    """The other diameter or length is a different belt, so each box says which one it holds."""
    if laid.belt and laid.belt.number is None:
        _say_how_length_was_read(s, section, laid.belt.length)
    pulleys = (In.SMALL, laid.small), (In.LARGE, laid.large)
    measured = [(field, pulley) for field, pulley in pulleys if pulley.typed and not pulley.number]
    if measured and inputs.get(In.DIAMETERS) is None:
        _estimate_diameters(inputs, s, section, laid, stock)
    for field, pulley in measured:
        s.read_as(field, f"Read as {pulley.lines.name} diameter.")
