"""The form for a bearing's life."""

import re

from pulleycalc.calculators.shared import PULLEYS
from pulleycalc.pulley.bearing import BearingDuty, rate_bearing
from pulleycalc.quantities.units import FORCE, HOUR, RPM, TIME
from pulleycalc.worksheet.fields import Field, choice
from pulleycalc.worksheet.result import Output
from pulleycalc.worksheet.sheet import Calculator, Sheet

# Deep groove ball and spherical roller numbers. One ending in 00 is far more often a round force.
_BEARING_NUMBER = re.compile(r"(?:6[0-4]|2[23][0-3])(?!00)[0-4][0-9]")

FIELDS = (
    Field("load", "Load on the bearing", FORCE, "P", required=True),
    Field("rpm", "Speed", RPM, "n", required=True),
    Field(
        "rating",
        "Dynamic rating C",
        FORCE,
        "C",
        required=True,
        unless=("target_life",),
        hint="From the bearing’s maker",
    ),
    Field("target_life", "Life wanted", TIME, "L_h", low=HOUR, hint="Gives the rating needed"),
    choice("kind", "Bearing", {"ball": "Ball", "roller": "Roller"}, required=True),
)
OUTPUTS = (Output("life", "Life, L10", TIME), Output("rating_needed", "Rating needed", FORCE))


def solve(s: Sheet) -> None:
    bearing = rate_bearing(BearingDuty(s["load"], s["rpm"], s.word("kind"), s.get("rating"), s.get("target_life")), s)
    s.output(life=bearing.life, rating_needed=bearing.rating_needed)
    entered = str(s.entered.get("rating")).strip().removesuffix(".0")
    if _BEARING_NUMBER.fullmatch(entered):
        force = f"{entered} {FORCE.unit(s.units).label}"
        s.assume("rating", f"{entered} is read as a rating of {force}, not as a bearing’s number.", force)


CALCULATOR = Calculator(
    "bearing-life",
    "Bearing life",
    purpose="A bearing’s L10 life, or the rating needed for the life you want.",
    task=PULLEYS,
    keywords="l10 b10 hours dynamic capacity pillow block",
    fields=FIELDS,
    outputs=OUTPUTS,
    example={"load": "4729", "rating": "26000", "rpm": "61", "kind": "roller", "target_life": "60000"},
    solve=solve,
)
