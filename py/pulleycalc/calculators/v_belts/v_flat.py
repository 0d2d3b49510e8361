"""The rating of a V-belt that runs on a flat pulley."""

from dataclasses import replace

from pulleycalc.calculators.shared import V_BELTS
from pulleycalc.calculators.v_belts import _belts
from pulleycalc.drawings.two_pulleys import draw_two_pulleys
from pulleycalc.methods import v_belt
from pulleycalc.quantities.units import ANGLE, LENGTH, NUMBER, POWER, within
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Number
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.picture import Picture
from pulleycalc.worksheet.result import Output
from pulleycalc.worksheet.sheet import Sheet


class In:
    """The form, in order."""

    LARGE = Number(
        "large_diameter", "Flat pulley", LENGTH, "D", required=True, fractions=True, hint="The larger diameter"
    )
    SMALL = Number(
        "small_diameter",
        "Sheave",
        LENGTH,
        "d",
        required=True,
        fractions=True,
        hint="Pitch diameter",
        former_label="V pulley",
    )
    CENTERS = _belts.CENTER_DISTANCE
    RATED_POWER = Number("rated_power", "V-to-V rating", POWER, "P_V", required=True)
    NEEDED_POWER = Number("needed_power", "Power to transmit", POWER, hint="To check it against the rating")
    SECTION = replace(_belts.SECTION, group="Belt", hint="Blank for a variable speed belt")
    BANDED = replace(_belts.BANDED, group="Belt")


class Out:
    """The figures that it gives, in order."""

    POWER = Output("power", "V-flat rating", POWER)
    FACTOR = Output("factor", "Correction factor", NUMBER)
    RATIO = Output("ratio", "(D − d)/C", NUMBER)
    ARC = Output("arc", "Arc of contact", ANGLE)


def _check_power(s: Sheet, needed: float, power: float, factor: float) -> None:
    """Check the power to transmit, and propose the rating that would carry it."""
    fix = "Use a larger flat pulley, shorter centers or a bigger drive." if factor < 1 else "Use a bigger drive."
    s.check("power", "Power to transmit", needed, power, POWER, fix)
    rating = s.round_up(needed / factor, POWER)
    s.propose(f"Use a drive rated {s.show(rating)}, V to V.", {In.RATED_POWER: rating})


def solve(inputs: Inputs, s: Sheet) -> None:
    """Derate the drive for its flat pulley, and check its sheave and its power if they are given."""
    large = inputs[In.LARGE]
    small = inputs[In.SMALL]
    centers = inputs[In.CENTERS]
    section = _belts.section_named(inputs.get(In.SECTION))
    s.refuse_if_above(In.SMALL, small, large, "the flat pulley")
    _belts.require_apart(s, centers, large, small)
    if section and not section.runs_on_flat(inputs[In.BANDED]):
        return _belts.fail_on_flat(s, section)

    ratio = s.step(v_belt.ratio, large, small, centers)
    arc = s.step(v_belt.arc, large, small, centers)
    s.output({Out.RATIO: ratio, Out.ARC: arc})
    if not within(v_belt.LEAST_ARC, arc):
        return s.no_answer(f"Makers rate no drive with only {s.show(arc)} of contact. Lengthen the centers.")
    factor = s.look_up("f", "Correction factor", v_belt.v_flat_factor(max(ratio, 0)), NUMBER, v_belt.V_FLAT)
    power = s.step(v_belt.factored_power, factor, inputs[In.RATED_POWER])
    s.output({Out.FACTOR: factor, Out.POWER: power})

    if section:
        _belts.check_least_sheave(s, section, small, small + section.groove_offset)
    if needed := inputs.get(In.NEEDED_POWER):
        _check_power(s, needed, power, factor)

    if arc < v_belt.POOR_ARC:
        s.caution("With under 120° of contact the belt grips poorly. The V-to-V rating must already allow for that.")
    s.note("The flat pulley must not be crowned, and must be wide enough for the belt to move sideways.")
    if section is None:
        s.note("Single narrow belts (3V, 5V, 8V and SP) must not run on a flat pulley.")
    s.answer(f"On the flat pulley the drive is rated {s.show(power)}: {s.show(factor)} of its V-to-V rating.")


CALCULATOR = Calculator(
    "v-flat",
    "V-flat drive",
    purpose="Derate a V-belt drive whose large pulley is flat.",
    task=V_BELTS,
    keywords="correction factor arc of contact sheave",
    fields=In,
    outputs=Out,
    example={"large_diameter": "14", "small_diameter": "10.2", "center_distance": "17.9", "rated_power": "10"},
    example_si={"large_diameter": "355", "small_diameter": "250", "center_distance": "450", "rated_power": "7.5"},
    solve=solve,
    picture=Picture(
        lambda sketch: draw_two_pulleys(sketch, In.SMALL, In.LARGE, In.CENTERS),
        lettered=(In.LARGE, In.SMALL, In.CENTERS),
        shows="A V-belt on a sheave and a flat pulley",
    ),
)
