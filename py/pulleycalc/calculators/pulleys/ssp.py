"""The form for a static shaft pulley."""

from dataclasses import replace

from pulleycalc.calculators.shared import BELT_SPEED, BELT_WIDTH, FACE, PULLEYS, WRAP
from pulleycalc.pulley.static_shaft import StaticDuty, select_static_shaft, sizes
from pulleycalc.quantities.units import FORCE, HOUR, LENGTH, NUMBER, PIW, TIME
from pulleycalc.worksheet.fields import Field, choice
from pulleycalc.worksheet.result import Output
from pulleycalc.worksheet.sheet import Calculator, Sheet

FIELDS = (
    Field("tension", "Belt tension", FORCE, "T", required=True, hint="At this pulley"),
    replace(WRAP, hint="180° tail, 90° bend, 30° snub"),
    BELT_WIDTH,
    FACE,
    Field("block_centers", "Block centres", LENGTH, "B", required=True, fractions=True),
    Field("pulley_diameter", "Pulley diameter", LENGTH, "D", required=True),
    BELT_SPEED,
    Field("life", "Bearing life wanted", TIME, "L_h", required=True, low=HOUR),
    choice("size", "Size to check", {size: size for size in sizes()}),
)
OUTPUTS = (
    Output("size", "SSP size", NUMBER),
    Output("duty", "Duty"),
    Output("shaft", "Shaft"),
    Output("block", "Mounting block"),
    Output("resultant", "Resultant", FORCE),
    Output("shaft_rating", "Shaft rating", FORCE),
    Output("piw", "Rim load", PIW),
    Output("blf", "Bearing life factor", NUMBER),
    Output("c_min", "Bearing rating needed", FORCE),
    Output("life_reached", "Life reached", TIME),
    Output("smallest_xhd", "Smallest XHD that passes", NUMBER),
)


def solve(s: Sheet) -> None:
    duty = StaticDuty(
        tension=s["tension"],
        wrap=s["wrap"],
        belt_width=s["belt_width"],
        face=s["face"],
        block_centers=s["block_centers"],
        pulley_diameter=s["pulley_diameter"],
        belt_speed=s["belt_speed"],
        life=s["life"],
        size=s.word("size"),
    )
    need, pulley = select_static_shaft(duty, s)
    s.output(resultant=need.resultant, blf=need.life_factor, c_min=need.bearing_rating, piw=need.piw)
    if pulley:
        s.output(size=pulley.size, duty=pulley.duty, shaft="wide" if pulley.wide else "standard", block=pulley.block)
        s.output(shaft_rating=pulley.shaft_rating, life_reached=pulley.life, smallest_xhd=pulley.smallest_xhd)


CALCULATOR = Calculator(
    "ssp",
    "Static shaft pulley",
    purpose="Select a static shaft pulley and its blocks for a non-drive position.",
    task=PULLEYS,
    keywords="dead shaft xhd md block tail snub bend",
    fields=FIELDS,
    outputs=OUTPUTS,
    example={
        "tension": "12000",
        "wrap": "180",
        "belt_width": "48",
        "face": "51",
        "block_centers": "59",
        "pulley_diameter": "24",
        "belt_speed": "500",
        "life": "60000",
    },
    solve=solve,
)
