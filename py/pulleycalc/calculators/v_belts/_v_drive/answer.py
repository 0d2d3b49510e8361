"""What `belt-length` says, and what it hands on."""

from pulleycalc.calculators.v_belts._stock_belts import StockBelt
from pulleycalc.drive.belts.check import a_belt
from pulleycalc.drive.belts.parts import belts_words
from pulleycalc.quantities.units import LENGTH, Quantity
from pulleycalc.worksheet.guesses import Cell
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.sheet import Sheet

from .form import Driver, Find, In, Out
from .geometry import length_line
from .laid_drive import Laid
from .new_drive import described
from .rating import Powered
from .service import is_speed_up


def _counted(inputs: Inputs, powered: Powered) -> str:
    """`two B70 belts`."""
    belts = powered.belts
    if inputs.get(In.BANDED):
        return f"a {belts.belts}-rib banded {belts.number or belts.section.name} belt"
    return belts_words(belts)


def _what_was_sought(inputs: Inputs, s: Sheet, laid: Laid, stock: StockBelt | None, powered: Powered | None) -> str:
    shown = s.result.shown
    find = inputs[In.FIND]
    if find is Find.DRIVE and powered:
        return f"Use {described(powered.belts)}."
    if find is Find.CENTERS:
        return f"The shaft centers are {shown(Out.CENTERS.key)}."
    if find is Find.LARGE:
        pulley = "flat pulley" if inputs[In.FLAT] else "large sheave"
        return f"The {pulley}’s {laid.large.lines.name} diameter is {shown(Out.LARGE.key)}."
    if find is Find.SMALL:
        return f"The small sheave’s {laid.small.lines.name} diameter is {shown(Out.SMALL.key)}."
    if powered and s.ok:
        return f"Use {_counted(inputs, powered)}."
    if stock:
        return f"The belt is {a_belt(stock.name)}."
    return f"The belt’s {length_line(laid.section)} length is {shown(Out.BELT_LENGTH.key)}."


def _what_follows(inputs: Inputs, s: Sheet, stock: StockBelt | None, powered: Powered | None, tension: str) -> str:
    """How a drive that passes is set up, and how fast it runs."""
    shown = s.result.shown
    is_belt_sought = inputs[In.FIND] in (Find.LENGTH, Find.DRIVE)
    said = [f"Use {_counted(inputs, powered)}." if powered and not is_belt_sought else "", tension]
    if is_belt_sought and (centers := shown(Out.STOCK_CENTERS.key)):
        said.append(f"The shaft centers are {centers}." if powered else f"It fits at {centers} centers.")
    elif stock and stock.name != (powered.belts.number if powered else inputs.get(In.BELT)):
        said.append(f"The closest stock belt is {a_belt(stock.name)}, at {shown(Out.STOCK_CENTERS.key)} centers.")
    if inputs.get(In.RPM):
        large = "flat pulley" if inputs.get(In.FLAT) else "large sheave"
        driven = "driven shaft" if powered or is_speed_up(inputs) else large
        said.append(f"The {driven} turns at {shown(Out.DRIVEN_RPM.key)}.")
    if powered and not inputs.typed(In.SERVICE_FACTOR, In.MACHINE):
        said.append(f"We assumed a service factor of {shown(Out.SERVICE_FACTOR.key)}.")
    return " ".join(filter(None, said))


def answer(
    inputs: Inputs, s: Sheet, laid: Laid, stock: StockBelt | None, powered: Powered | None, tension: str = ""
) -> None:
    """Answer what was asked, even if a check fails. `tension` is the sentence on how tight to set the belts."""
    then = _what_follows(inputs, s, stock, powered, tension) if s.ok else ""
    s.answer(_what_was_sought(inputs, s, laid, stock, powered), then=then)


def _for_v_flat(inputs: Inputs, s: Sheet, laid: Laid, powered: Powered | None) -> dict[str, Cell | None]:
    """What `v-flat` needs to rate the same belts. Its speed is the small sheave's."""
    outputs = s.result.outputs
    values: dict[str, Cell | None] = {
        "rpm": outputs.get(Out.DRIVEN_RPM.key) if is_speed_up(inputs) else inputs.get(In.RPM),
        "belts": inputs.get(In.BELTS) or s.result.decided.get(In.BELTS.key),
        "needed_power": outputs.get(Out.DESIGN_POWER.key),
    }
    if powered and (own := powered.service.own_rating):
        values["rated_power"] = s.round_down(own * powered.belts.belts, own.dimension)
    if inputs.get(In.FLAT):  # it takes the outside diameter, and adds the belt itself
        values["large_diameter"] = laid.large.typed or outputs[Out.LARGE.key]
    return values


def send(inputs: Inputs, s: Sheet, laid: Laid, powered: Powered | None) -> None:
    """Hand the drive on, by its pitch diameters."""
    layout, section = laid.layout, laid.section
    large, small = (
        Quantity(size + pulley.lines.pitch, LENGTH) if pulley.lines.pitch else size
        for size, pulley in ((layout.large, laid.large), (layout.small, laid.small))
    )
    centers = powered.belts.centers if powered else layout.centers
    pulleys: dict[str, Cell | None] = {"large_diameter": large, "small_diameter": small, "center_distance": centers}
    s.send(
        "overhung",
        "Find the motor’s overhung load",
        **pulleys,
        **inputs.typed(In.BELT, In.RPM, In.POWER),
        on_shaft=Driver.LARGE if is_speed_up(inputs) else None,
        installed_pull=s.result.outputs.get(Out.NEW_SHAFT_LOAD.key),
    )
    if inputs[In.FIND] is not Find.DRIVE and (section is None or section.runs_on_flat(inputs[In.BANDED])):
        is_guess = any(each.key == In.SECTION.key for each in s.result.asked)  # so v-flat asks about it too
        pulleys |= _for_v_flat(inputs, s, laid, powered)
        name = section.name.lower() if section and not is_guess else None
        s.send("v-flat", "Rate it on a flat pulley", **pulleys, section=name, **inputs.typed(In.BANDED, In.TOP_WIDTH))
