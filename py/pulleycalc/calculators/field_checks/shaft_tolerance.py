"""The size to expect of stock shafting, and the size to cut a turndown."""

from pulleycalc import catalog
from pulleycalc.calculators.shared import FIELD_CHECKS
from pulleycalc.methods import inspection
from pulleycalc.methods.tables import first_from
from pulleycalc.quantities.notation import is_metric
from pulleycalc.quantities.units import FINE, INCH, Quantity, within
from pulleycalc.worksheet.fields import Field, choice
from pulleycalc.worksheet.figure import Figure
from pulleycalc.worksheet.result import Output
from pulleycalc.worksheet.sheet import Calculator, Sheet

FIELDS = (
    Field("diameter", "Nominal diameter", FINE, "d", required=True, low=0.005, fractions=True),
    Field("turndown", "Turned for a bore of", FINE, "d_b", low=0.005, fractions=True, hint="The bearing’s"),
    choice("finish", "Shafting", {"cold": "Cold drawn 1018 or 1045", "ground": "Turned, ground and polished"}, "cold"),
    Field("measured", "Measured diameter", FINE, hint="To check the stock"),
)
OUTPUTS = (
    Output("max_diameter", "Largest", FINE),
    Output("min_diameter", "Smallest", FINE),
    Output("upper", "Upper deviation", FINE),
    Output("lower", "Lower deviation", FINE),
    Output("turndown_diameter", "Cut the turndown to", FINE),
    Output("turndown_min", "But not under", FINE),
)


def _deviations(s: Sheet, diameter: float, finish: str, what: str) -> tuple[Quantity, Quantity] | None:
    row = first_from(catalog.rows("shaft-tolerances"), "diameter", diameter)
    if row is None:
        return None
    return (
        s.look_up("e_u", f"Upper deviation of {what}", row[f"{finish}_upper"], FINE, inspection.SHAFTING),
        s.look_up("e_l", f"Lower deviation of {what}", row[f"{finish}_lower"], FINE, inspection.SHAFTING),
    )


def _draw(s: Sheet, largest: float, smallest: float) -> Figure:
    figure = Figure(150, "The band of sizes, greatly enlarged.")
    nominal, measured = s["diameter"], s.get("measured")
    low, high = min(smallest, measured or smallest), max(nominal, measured or nominal)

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


def _check(s: Sheet, largest: float, smallest: float, band: str) -> None:
    measured = s["measured"]
    if abs(measured - s["diameter"]) > INCH / 32:
        fix = "This one is another size altogether: check the nominal diameter."
    elif measured > largest:
        fix = "This one is oversize: polish it down."
    else:
        fix = "This one is undersize: replace it."
    offset = abs(measured - (largest + smallest) / 2)
    s.check("Distance from the middle of the band", offset, (largest - smallest) / 2, FINE, f"{band} {fix}")
    if "finish" not in s.given and s.fails_with(finish="ground"):
        s.assume("finish", "The bar is taken as cold drawn. As ground and polished shafting it fails.", "cold")


def solve(s: Sheet) -> None:
    nominal, cut = s["diameter"], ""
    if bore := s.get("turndown"):
        s.require_at_most("turndown", nominal, "the shaft")
        s.output(turndown_diameter=(turned := s.step(inspection.turndown, bore, inspection.UNDERCUT)))
        cut = f" Cut the turndown to {s.show(turned)}."
        if ground := _deviations(s, bore, "ground", "bearing quality shafting"):
            s.output(turndown_min=s.step(inspection.plus, bore, ground[1], symbol="d_t,min", label="Smallest turndown"))
            s.note("No band is published for a turndown; its lower limit here is that of bearing quality shafting.")
    found = _deviations(s, nominal, s.word("finish"), "the stock")
    if found is None:
        return s.no_answer(f"Not rated: the stock tolerances stop at 8 in. Ask the supplier.{cut}")
    upper, lower = found
    largest = s.step(inspection.plus, nominal, upper, symbol="d_max", label="Largest diameter")
    smallest = s.step(inspection.plus, nominal, lower, symbol="d_min", label="Smallest diameter")
    s.output(upper=upper, lower=lower, max_diameter=largest, min_diameter=smallest)
    band = f"Stock of this size measures {s.show(smallest)} to {s.show(largest)}."
    if s.get("measured"):
        _check(s, largest, smallest, band)
        band = f"The shaft is in tolerance. {band}"
    if bore and not within(turned, smallest):
        cut = " That leaves nothing to turn down for this bearing: use ground shafting as it is, or a larger bar."
    if is_metric(nominal):
        s.note("These bands are for inch bar. Metric bar is sold to ISO bands, such as h9, which may be closer.")
    s.answer(band + cut, "The shaft")
    s.result.drawings.append(lambda: _draw(s, largest, smallest))


CALCULATOR = Calculator(
    "shaft-tolerance",
    "Shaft tolerance",
    purpose="What stock shafting should measure, and the size to cut a turndown.",
    task=FIELD_CHECKS,
    keywords="turndown tgp cold drawn fit micrometer",
    fields=FIELDS,
    outputs=OUTPUTS,
    example={"diameter": "2 3/16", "turndown": "1 15/16"},
    solve=solve,
)
