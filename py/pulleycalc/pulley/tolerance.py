"""The size to expect of stock shafting, the size to cut a turndown, and the bore of a keyed hub."""

from enum import StrEnum
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.methods import inspection
from pulleycalc.methods.tables import first_from
from pulleycalc.quantities.notation import is_metric, with_article
from pulleycalc.quantities.units import FINE, INCH, Quantity, within
from pulleycalc.worksheet import fields
from pulleycalc.worksheet.figure import Figure
from pulleycalc.worksheet.working import Working


class Key(fields.Key):
    TURNDOWN = "turndown"


class Shafting(StrEnum):
    COLD = "cold"
    GROUND = "ground"


class ToleranceDuty(NamedTuple):
    diameter: Quantity
    turndown: Quantity | None = None
    finish: Shafting = Shafting.COLD
    measured: Quantity | None = None
    keyed_hub: bool = False
    measured_bore: Quantity | None = None


class Tolerance(NamedTuple):
    """The band is None past the table's last row."""

    turndown_diameter: Quantity | None
    turndown_min: Quantity | None
    upper: Quantity | None = None
    lower: Quantity | None = None
    largest: Quantity | None = None
    smallest: Quantity | None = None
    bore: tuple[Quantity, Quantity] | None = None  # of a keyed hub: least and most
    clearance: tuple[Quantity, Quantity] | None = None


def _deviations(s: Working, diameter: float, finish: Shafting, what: str) -> tuple[Quantity, Quantity] | None:
    row = first_from(catalog.rows("shaft-tolerances"), "diameter", diameter)
    if row is None:
        return None
    return (
        s.look_up("e_u", f"Upper tolerance for {what}", row[f"{finish}_upper"], FINE, inspection.SHAFTING),
        s.look_up("e_l", f"Lower tolerance for {what}", row[f"{finish}_lower"], FINE, inspection.SHAFTING),
    )


def _draw(duty: ToleranceDuty, s: Working, largest: float, smallest: float) -> Figure:
    figure = Figure(150, "The tolerance range, greatly enlarged.")
    nominal = duty.diameter
    measured = duty.measured
    low = min(smallest, measured or smallest)
    high = max(nominal, measured or nominal)

    def x(size: float) -> float:
        return 70 + 340 * (size - low) / (high - low)

    figure.box(x(smallest), 56, x(largest), 90, "shade", "finish")
    figure.line(((30, 90), (450, 90)))
    figure.line(((x(nominal), 26), (x(nominal), 96)), "axis", "diameter")
    figure.text(x(nominal), 18, f"nominal {s.size(nominal)}", field="diameter")
    figure.text(
        x(smallest), 50, s.show(smallest, FINE), "start strong" if x(largest) - x(smallest) > 170 else "end strong"
    )
    figure.text(x(largest) - 4, 78, s.show(largest, FINE), "end strong")
    if measured:
        figure.arrow((x(measured), 124), (x(measured), 91), field="measured")
        figure.text(x(measured), 140, f"measured {s.show(measured)}", field="measured")
    return figure


def _check(duty: ToleranceDuty, s: Working, measured: float, largest: float, smallest: float) -> None:
    if abs(measured - duty.diameter) > INCH / 32:
        wrong, fix = f"This is not {with_article(s.size(duty.diameter))} shaft.", "Check the nominal size."
    elif measured > largest:
        wrong, fix = f"The shaft is {s.show(measured - largest, FINE)} oversize.", "Polish the shaft down."
    else:
        wrong, fix = f"The shaft is {s.show(smallest - measured, FINE)} undersize.", "Replace the shaft."
    fault = f"{wrong} It should measure {s.show(smallest, FINE)} to {s.show(largest, FINE)}."
    offset = abs(measured - (largest + smallest) / 2)
    s.check("shaft-size", "Shaft size error, from mid-tolerance", offset, (largest - smallest) / 2, FINE, fix, fault)


def _keyed_bore(duty: ToleranceDuty, s: Working, nominal: Quantity) -> tuple[Quantity, Quantity]:
    low, high = inspection.BORE_OVER
    least = s.step(inspection.keyed_bore, nominal, low, symbol="D_min", label="Minimum bore of a keyed hub")
    most = s.step(inspection.keyed_bore, nominal, high, symbol="D_max", label="Maximum bore of a keyed hub")
    s.note("Do not order a tighter bore. Welding pulls the two hubs out of line, and the shaft must pass through both.")
    if bore := duty.measured_bore:
        is_loose = bore > most
        wrong = f"{s.show(bore - most, FINE)} oversize" if is_loose else f"{s.show(least - bore, FINE)} undersize"
        fault = f"The hub bore is {wrong}. It should measure {s.show(least)} to {s.show(most)}."
        fix = "Replace the hub." if is_loose else "Bore the hub out."
        offset = abs(bore - (least + most) / 2)
        s.check("keyed-bore", "Hub bore error, from mid-tolerance", offset, (most - least) / 2, FINE, fix, fault)
    return least, most


def _turndown(seat: float, nominal: float, s: Working) -> tuple[Quantity, Quantity | None]:
    """The size to cut it to, and the least."""
    bore = Quantity(seat, FINE, "d_b")
    if not within(bore, nominal):
        s.refuse(Key.TURNDOWN, f"The {s.size(bore)} bearing bore is bigger than the {s.size(nominal)} shaft.")
    turned = s.step(inspection.turndown, bore, inspection.UNDERCUT)
    ground = _deviations(s, bore, Shafting.GROUND, "bearing quality shafting")
    if ground is None:
        return turned, None
    s.note("The low limit for the turndown is taken from bearing quality shafting, since none is published.")
    return turned, s.step(inspection.plus, bore, ground[1], symbol="d_t,min", label="Minimum turndown")


def find_tolerance(duty: ToleranceDuty, s: Working) -> Tolerance:
    """Find the bands of the stock, a turndown and a keyed hub, and check what was measured against them."""
    nominal = Quantity(duty.diameter, FINE, "d")
    turned, least_turned = _turndown(duty.turndown, nominal, s) if duty.turndown else (None, None)
    cut = f" Cut the turndown to {s.show(turned)}." if turned else ""
    hub = _keyed_bore(duty, s, nominal) if duty.keyed_hub or duty.measured_bore else None
    bored = f" A keyed hub should be bored {s.show(hub[0])} to {s.show(hub[1])}." if hub else ""
    clearance = None
    found = _deviations(s, nominal, duty.finish, "the stock")
    if found is None:
        s.no_answer(f"No stock tolerance is listed over 8 in. Ask the supplier.{cut}{bored}")
        return Tolerance(turned, least_turned, bore=hub)
    upper, lower = found
    largest = s.step(inspection.plus, nominal, upper, symbol="d_max", label="Maximum diameter")
    smallest = s.step(inspection.plus, nominal, lower, symbol="d_min", label="Minimum diameter")
    band = f"should measure {s.show(smallest)} to {s.show(largest)}."
    if duty.measured:
        _check(duty, s, duty.measured, largest, smallest)
    opening = "The shaft is in tolerance. It" if duty.measured else f"The {s.size(nominal)} shaft"
    if turned and not within(turned, smallest):
        cut = " There is nothing to turn down for this bearing. Use ground shafting as is, or a larger bar."
    if hub:
        clearance = (
            s.step(inspection.bore_clearance, hub[0], largest, symbol="c_min", label="Minimum clearance in the hub"),
            s.step(inspection.bore_clearance, hub[1], smallest, symbol="c_max", label="Maximum clearance in the hub"),
        )
    if is_metric(nominal):
        s.note("These tolerances are for inch bar. Metric bar is sold to ISO grades, such as h9, which may be tighter.")
    s.answer(f"{opening} {band}{cut}{bored}", "The fit" if duty.measured_bore else "The shaft")
    s.draw(lambda: _draw(duty, s, largest, smallest))
    return Tolerance(turned, least_turned, upper, lower, largest, smallest, hub, clearance)
