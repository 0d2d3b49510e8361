"""Rate the drive in `belt-length` on the belt that will be bought, count its belts, and list its parts."""

from typing import NamedTuple

from pulleycalc.calculators.v_belts._belts import MOST_BELTS
from pulleycalc.calculators.v_belts._stock_belts import StockBelt
from pulleycalc.drive.belts.check import Rated, check_power, doubt_own_rating, rate
from pulleycalc.drive.belts.parts import as_sold, belt_part, sheave_words
from pulleycalc.drive.belts.spec import BeltService, VBelts
from pulleycalc.methods import sheaves, v_belt
from pulleycalc.methods.belt_sections import Section
from pulleycalc.quantities.units import LENGTH, NUMBER, Quantity, same, within
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.result import Part, PartKind
from pulleycalc.worksheet.sheet import Sheet

from .form import In, Out
from .geometry import check_made, length_line
from .laid_drive import Laid, Pulley
from .service import is_speed_up

_FEWEST_RIBS = 2
_SAME_SHEAVE = 0.002  # of its diameter


class Powered(NamedTuple):
    """A drive that has been rated. `belts` has the number that it runs with."""

    belts: VBelts
    service: BeltService
    rated: Rated


def _as_bought(inputs: Inputs, s: Sheet, section: Section, laid: Laid, stock: StockBelt | None) -> VBelts | None:
    """The drive with the belt that was given, or else with the stock belt at its own centers."""
    large, small, centers, length, _ = laid.layout
    if laid.belt:
        number = str(laid.belt.number or (stock.name if stock and same(stock.length, length) else ""))
    elif stock:
        number = stock.name
        length = Quantity(stock.length, LENGTH, "L_s")
        free = s.step(
            v_belt.free_length, length, large, small, label=f"Length of the {number}, less half of each sheave"
        )
        centers = s.step(v_belt.center_distance, free, large, small, symbol="C_s", label=f"Centers with the {number}")
    else:
        return None
    return VBelts(section, small, large, length, centers, 1, number, is_speed_up(inputs))


def _flat_factor(s: Sheet, laid: Laid, centers: Quantity) -> Quantity:
    """As `v-flat` finds it: from the flat pulley's outside diameter and the sheave's pitch diameter."""
    pitch = Quantity(laid.pitch_diameters[1], LENGTH, "d_p")
    flat = Quantity(laid.layout.large + laid.large.lines.typed, LENGTH, "D")
    ratio = s.step(v_belt.ratio, flat, pitch, centers)
    return s.look_up("f", "V-flat factor", v_belt.v_flat_factor(max(ratio, 0)), NUMBER, v_belt.V_FLAT)


def check_grooves(s: Sheet, laid: Laid, count: int) -> None:
    """Check the belts against the grooves of the sheaves that were typed by their numbers."""
    numbers = [pulley.number for pulley in (laid.small, laid.large) if pulley.number]
    if fewest := min(numbers, key=lambda number: number.grooves, default=None):
        fault = f"The {fewest.name} sheave has too few grooves. You entered {{demand}} belts, and it takes {{limit}}."
        s.check("grooves", "Sheave grooves", count, fewest.grooves, NUMBER, fault=fault, is_minimum=True)


def _count(inputs: Inputs, s: Sheet, laid: Laid, needed: int) -> int:
    """The belts to run: the user's, or one for each groove of their sheaves, or as many as are needed."""
    if given := inputs.get(In.BELTS):
        if given > MOST_BELTS and not inputs[In.CONFIRMED]:
            question = f"No stock sheave has {given:.0f} grooves. Has the manufacturer approved so many belts?"
            s.ask(In.CONFIRMED, question, "yes")
        return round(given)
    if grooves := [pulley.number.grooves for pulley in (laid.small, laid.large) if pulley.number]:
        return min(grooves)
    count = max(needed, _FEWEST_RIBS) if inputs.get(In.BANDED) else needed
    if count > MOST_BELTS:
        fault = "The drive needs too many belts. It needs {demand}, and stock sheaves have at most {limit} grooves."
        s.check("belt-count", "Number of belts", count, MOST_BELTS, NUMBER, "Use larger sheaves or belts.", fault)
    return count


def _grooves(s: Sheet, belts: VBelts, which: str, diameter: float, is_sought: bool) -> int:
    """The grooves to order on one sheave. It says so if that sheave is not stocked."""
    section, count = belts.section, belts.belts
    stock = sheaves.stock(section.row.text("section"))
    if stock is None or count > MOST_BELTS:
        return count
    sheave = f"The {as_sold(section, diameter)} {which.lower()} sheave"
    if not any(abs(size / diameter - 1) < _SAME_SHEAVE for size in stock.diameters):
        closest = as_sold(section, min(stock.diameters, key=lambda size: abs(size - diameter)))
        say = s.caution if is_sought else s.note  # one that was typed is most likely on the machine already
        say(f"{sheave} is not a size that we list as stock. The closest is {closest}.")
    grooves = stock.grooves_for(count, diameter)
    if grooves is None:
        s.caution(f"{sheave} is not stocked with {count} grooves. A new one must be made to order.")
    return grooves or count


def _sheave_part(s: Sheet, belts: VBelts, which: str, pulley: Pulley, diameter: float) -> tuple[Part, int]:
    """A sheave to order, and its grooves."""
    grooves = pulley.number.grooves if pulley.number else _grooves(s, belts, which, diameter, not pulley.typed)
    words = f"{which} sheave, {sheave_words(belts.section, diameter, grooves)}"
    return Part(PartKind.SHEAVE, words, pulley.number.name if pulley.number else ""), grooves


def _belt_part(inputs: Inputs, belts: VBelts) -> Part:
    section = belts.section
    name = belts.number or f"{as_sold(section, belts.length)} {length_line(section)} length {section.name}"
    if inputs.get(In.BANDED):
        return Part(PartKind.V_BELT, f"{name} banded V-belt, {belts.belts} ribs", belts.number)
    return belt_part(belts._replace(number=name))._replace(part_number=belts.number)


def _list_parts(inputs: Inputs, s: Sheet, laid: Laid, belts: VBelts) -> None:
    small, large = ("Driven", "Motor") if belts.is_speed_up else ("Motor", "Driven")
    listed = [_sheave_part(s, belts, small, laid.small, belts.small)]
    if not inputs.get(In.FLAT):
        listed.insert(0 if belts.is_speed_up else 1, _sheave_part(s, belts, large, laid.large, belts.large))
    s.result.own_parts = [*(part for part, _ in listed), _belt_part(inputs, belts)]
    if (fewest := min(grooves for _, grooves in listed)) > belts.belts:
        s.caution(f"The sheaves have {fewest} grooves. Put the belts in those that are nearest the bearings.")


def _estimate_motor(inputs: Inputs, s: Sheet) -> None:
    """NEMA's minimum is for a motor's own bearings, and we were told only a speed."""
    check = check_made(s, "motor-sheave")
    if check and not inputs.typed(In.MIN_MOTOR_SHEAVE):
        milder = {"On an engine or a countershaft": Quantity(0, LENGTH)}
        text = "We assumed that the driving sheave is on a NEMA motor."
        s.estimate(In.MIN_MOTOR_SHEAVE, text, Quantity(check.demand, LENGTH), sheaves.NEMA, milder=milder)


def rate_drive(inputs: Inputs, s: Sheet, laid: Laid, stock: StockBelt | None, service: BeltService) -> Powered | None:
    """Rate and check the drive. None if it cannot be rated, in which case it has failed already."""
    assert laid.section
    belts = _as_bought(inputs, s, laid.section, laid, stock)
    if belts is None:
        return None
    arc = s.result.number(Out.ARC.key)
    if not laid.belt:
        label = f"Belt wrap with the {belts.number} (π is 180°)"
        arc = s.step(v_belt.arc, belts.large, belts.small, belts.centers, symbol="θ_s", label=label)
    if not within(v_belt.LEAST_ARC, arc):
        return None
    rated = rate(belts, service, arc, s, _flat_factor(s, laid, belts.centers) if inputs.get(In.FLAT) else None)
    if rated is None:
        return None
    belts = belts._replace(belts=_count(inputs, s, laid, rated.belts))
    s.output({Out.BELTS: rated.belts, Out.BELT_RATING: rated.rating})
    s.output({Out.SERVICE_FACTOR: service.service_factor, Out.DESIGN_POWER: rated.design_power})
    check_power(belts, service, rated, s)
    if not inputs.get(In.CONFIRMED):
        doubt_own_rating(belts, service, rated, s, In.CONFIRMED)
    check_grooves(s, laid, belts.belts)
    _estimate_motor(inputs, s)
    _list_parts(inputs, s, laid, belts)
    s.decide({In.BELTS: Quantity(belts.belts, NUMBER)})
    if inputs.get(In.FLAT) and service.own_rating:
        s.read_as(In.BELT_RATING, "Read as the rating on two sheaves. We apply the V-flat factor.")
    return Powered(belts, service, rated)
