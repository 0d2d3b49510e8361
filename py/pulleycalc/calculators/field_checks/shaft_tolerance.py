"""The form for a shaft's tolerance."""

from pulleycalc.calculators.shared import FIELD_CHECKS
from pulleycalc.pulley.tolerance import ToleranceDuty, find_tolerance
from pulleycalc.quantities.units import FINE
from pulleycalc.worksheet.fields import Field, choice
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


def solve(s: Sheet) -> None:
    found = find_tolerance(ToleranceDuty(s["diameter"], s.get("turndown"), s.chosen("finish"), s.get("measured")), s)
    s.output(max_diameter=found.largest, min_diameter=found.smallest, upper=found.upper, lower=found.lower)
    s.output(turndown_diameter=found.turndown_diameter, turndown_min=found.turndown_min)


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
