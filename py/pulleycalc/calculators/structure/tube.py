"""The bending stress in a drum pulley's tube."""

from dataclasses import replace

from pulleycalc.calculators.shared import HUB_CENTERS, LOAD, STRUCTURE
from pulleycalc.drawings.elevation import Elevation
from pulleycalc.methods import rim, tube
from pulleycalc.pulley.plates import next_plate, point_the_way
from pulleycalc.quantities.notation import percent
from pulleycalc.quantities.units import FORCE, LENGTH, STRESS, within
from pulleycalc.worksheet.fields import Field, yes_no
from pulleycalc.worksheet.figure import Figure
from pulleycalc.worksheet.result import Check, Output
from pulleycalc.worksheet.sheet import Calculator, Sheet

FIELDS = (
    Field("pulley_diameter", "Tube outside diameter", LENGTH, "D", required=True, fractions=True),
    Field("wall", "Wall", LENGTH, "t", required=True, fractions=True, hint="Steel only, at its thinnest"),
    LOAD,
    HUB_CENTERS,
    yes_no("v_groove", "V-groove"),
    replace(
        LOAD,
        key="shaft_rating",
        label="Shaft’s rated load",
        symbol="W_max",
        required=False,
        hint="PCI checks at this load",
    ),
)
OUTPUTS = (
    Output("stress", "Tube stress", STRESS),
    Output("rated_stress", "At the shaft’s rated load", STRESS),
    Output("limit", "Stress allowed", STRESS),
    Output("min_wall", "Thinnest wall", LENGTH),
)


def _draw(s: Sheet, inside: float) -> Figure:
    figure = Figure(270, "In section, to scale. The whole load is taken at the middle: the worst case.")
    span, outside = s["hub_centers"], s["pulley_diameter"]
    side = Elevation(figure, 140, -0.06 * span, 1.06 * span, outside, 170)
    side.cylinder(0, span, outside, "part", "wall pulley_diameter v_groove")
    side.cylinder(0.015 * span, 0.985 * span, inside, "blank")
    middle, top = side.x(span / 2), side.edge(-outside)
    figure.arrow((middle, top - 34), (middle, top), field="load")
    figure.text(middle + 8, top - 22, s.show(s["load"], FORCE), "start strong", "load")
    figure.span((middle - 60, top), (middle - 60, side.edge(outside)), "pulley_diameter")
    figure.text(middle - 52, 144, f"Ø {s.show(outside)}, wall {s.show(s['wall'])}", "start", "pulley_diameter wall")
    side.dimension(0, span, 256, f"hubs {s.show(span)}", "hub_centers", outside)
    return figure


def _check_stress(s: Sheet, inside: float, limit: float) -> Check:
    outside, load = s["pulley_diameter"], s["load"]
    stress = s.step(tube.stress, outside, inside, load, s["hub_centers"])
    s.output(stress=stress, limit=limit)
    if within(outside, s["hub_centers"]):
        return s.check("Tube stress", stress, limit, STRESS)
    # Bending vanishes as the hubs close up, so it alone would pass any load on a short tube.
    return s.check("Tube shear", s.step(tube.shear, outside, inside, load), limit, STRESS)


def _stress_wall(s: Sheet, limit: float) -> float | None:
    """None if even a solid bar fails."""
    outside, load = s["pulley_diameter"], s["load"]
    span = max(s["hub_centers"], outside)  # shear is the bending stress of a tube as long as its diameter
    if tube.stress(outside, 0, load, span) >= limit * 0.999999:
        return None
    return s.step(tube.stress_wall, outside, load, span, limit)


def _compare_with_shaft(s: Sheet, inside: float, limit: float) -> None:
    terms = (s["pulley_diameter"], inside, s["shaft_rating"], s["hub_centers"])
    rated = s.step(tube.stress, *terms, symbol="σ_max", label="At the shaft’s rated load")
    s.output(rated_stress=rated)
    if not within(rated, limit):
        s.caution(f"At the shaft’s rated load the tube reaches {s.show(rated)}: it is the weaker of the two.")


def solve(s: Sheet) -> None:
    s.require_above("pulley_diameter", 2 * s["wall"], "twice the wall")
    outside, grooved = s["pulley_diameter"], s.yes("v_groove")
    inside = s.step(rim.inside_diameter, outside, s["wall"])
    limit = s.look_up("σ_lim", "Stress allowed", tube.LIMITS["grooved" if grooved else "plain"], STRESS, tube.BEAM)
    check = _check_stress(s, inside, limit)
    for_stress, for_shape = _stress_wall(s, limit), s.step(tube.round_wall, outside, tube.THINNEST)
    s.check("Wall needed to stay round", for_shape, s["wall"], LENGTH)
    if s.get("shaft_rating"):
        _compare_with_shaft(s, inside, limit)
    if "v_groove" not in s.given and s.result.ok and not within(check.demand, tube.LIMITS["grooved"]):
        s.assume("v_groove", "The tube is taken to have no V-groove. With one it fails.", "no")
    s.note("This checks the tube as a beam. Denting by trapped material, and wear, need more wall.")
    s.answer(
        f"The tube passes, at {s.show(check.demand, STRESS)}: {percent(check.utilisation)} of its limit.", "The tube"
    )
    if for_stress is not None:
        least = max(for_stress, for_shape)
        s.output(min_wall=least)
        wall = next_plate(s, least)
        s.advise(f"Use a wall of at least {s.show(wall)}{' under the groove' if grooved else ''}.", wall=wall)
    point_the_way(s, "No wall is enough: use a larger pulley.")
    s.result.drawings.append(lambda: _draw(s, inside))


CALCULATOR = Calculator(
    "tube",
    "Tube stress",
    purpose="Check a drum’s wall in bending, with or without a V-groove.",
    task=STRUCTURE,
    keywords="shell rim wall thickness pipe",
    fields=FIELDS,
    outputs=OUTPUTS,
    example={"pulley_diameter": "8", "wall": "1/4", "load": "1998", "hub_centers": "40.5"},
    solve=solve,
)
