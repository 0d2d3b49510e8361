"""The rating of a V-belt that runs on a flat pulley."""

from dataclasses import replace

from pulleycalc.calculators.shared import V_BELTS
from pulleycalc.calculators.v_belts import _belts
from pulleycalc.calculators.v_belts._top_width import TOP_WIDTH, section_by_width
from pulleycalc.drawings.two_pulleys import draw_belt_section, draw_two_pulleys
from pulleycalc.drive.belts.check import check_least_sheave
from pulleycalc.methods import v_belt
from pulleycalc.quantities.notation import percent
from pulleycalc.quantities.units import ANGLE, LENGTH, NUMBER, POWER, within
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Number
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.picture import Picture, Sketch
from pulleycalc.worksheet.result import Output
from pulleycalc.worksheet.sheet import Sheet


class In:
    """The form, in order."""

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
    LARGE = Number("large_diameter", "Flat pulley", LENGTH, "D", required=True, fractions=True, hint="Outside diameter")
    CENTERS = _belts.CENTER_DISTANCE
    RATED_POWER = Number(
        "rated_power",
        "Catalog rating",
        POWER,
        "P_V",
        required=True,
        hint="With two grooved sheaves",
        former_label="V-to-V rating",
    )
    NEEDED_POWER = Number(
        "needed_power", "Power needed", POWER, hint="With service factor", former_label="Power to transmit"
    )
    SECTION = replace(_belts.SECTION, hint="Blank if variable speed")
    TOP_WIDTH = TOP_WIDTH
    BANDED = _belts.BANDED


class Out:
    """The figures that it gives, in order."""

    POWER = Output("power", "Rating on the flat pulley", POWER, is_main=True)
    FACTOR = Output("factor", "V-flat factor", NUMBER, is_main=True)
    RATIO = Output("ratio", "Diameter difference ÷ centers", NUMBER)
    ARC = Output("arc", "Belt wrap", ANGLE, is_main=True)


def _check_power(s: Sheet, needed: float, power: float, factor: float) -> None:
    """Check the power to transmit, and propose the rating that would carry it."""
    fix = "" if s.ok else "Add belts."  # with a small sheave too, the remedy below is not enough
    s.check(
        "power",
        "Power rating",
        needed,
        power,
        POWER,
        fix,
        "The drive is too small for the {demand} that you need.",
        is_minimum=True,
    )
    rating = s.round_up(needed / factor, POWER)
    s.propose(f"Use a drive with a catalog rating of {s.show(rating)}.", {In.RATED_POWER: rating})


def solve(inputs: Inputs, s: Sheet) -> None:
    """Derate the drive for its flat pulley, and check its sheave and its power if they are given."""
    large = inputs[In.LARGE]
    small = inputs[In.SMALL]
    centers = inputs[In.CENTERS]
    section = section_by_width(s, inputs.get(In.TOP_WIDTH), _belts.section_named(inputs.get(In.SECTION)))
    if not within(small, large):
        s.refuse(In.SMALL, f"The {s.show(small)} sheave is larger than the {s.show(large)} flat pulley. Check both.")
    _belts.require_apart(s, centers, large, small)
    if section and not section.runs_on_flat(inputs[In.BANDED]):
        return _belts.fail_on_flat(s, section)

    ratio = s.step(v_belt.ratio, large, small, centers)
    arc = s.step(v_belt.arc, large, small, centers)
    s.output({Out.RATIO: ratio, Out.ARC: arc})
    if not within(v_belt.LEAST_ARC, arc):
        return s.no_answer(
            f"The belt wraps only {s.show(arc)} of the sheave, too little to rate. Lengthen the centers."
        )
    factor = s.look_up("f", "V-flat factor", v_belt.v_flat_factor(max(ratio, 0)), NUMBER, v_belt.V_FLAT)
    power = s.step(v_belt.factored_power, factor, inputs[In.RATED_POWER])
    s.output({Out.FACTOR: factor, Out.POWER: power})

    if section:
        check_least_sheave(s, section, small, small + section.groove_offset, small)
    if needed := inputs.get(In.NEEDED_POWER):
        _check_power(s, needed, power, factor)

    if arc < v_belt.POOR_ARC:
        s.caution(
            f"The belt wraps only {s.show(arc)} of the sheave, so it may slip. At least 120° is recommended. "
            "Make sure that the catalog rating allows for this wrap."
        )
    s.note("The flat pulley must have no crown, and enough face for the belt to move sideways.")
    if section is None:
        s.note("Do not run a single 3V, 5V, 8V or SP belt on a flat pulley.")
    only = "only " if needed and not within(needed, power) else ""
    sentence = f"On the flat pulley, the drive is rated {only}{s.show(power)}."
    s.answer(sentence, then=f"That is {percent(factor)} of its catalog rating." if s.ok else "")


def _draw(sketch: Sketch) -> None:
    draw_two_pulleys(sketch, In.SMALL, In.LARGE, In.CENTERS, ("pitch", "flat"), top=28)
    draw_belt_section(sketch, In.TOP_WIDTH)


CALCULATOR = Calculator(
    "v-flat",
    "V-flat drive",
    purpose="How much power a V-belt carries when the large pulley is flat.",
    task=V_BELTS,
    keywords="correction factor arc of contact sheave derate v-to-v",
    fields=In,
    outputs=Out,
    example={"large_diameter": "14", "small_diameter": "10.2", "center_distance": "17.9", "rated_power": "10"},
    example_si={"large_diameter": "355", "small_diameter": "250", "center_distance": "450", "rated_power": "7.5"},
    solve=solve,
    picture=Picture(
        _draw,
        lettered=(In.SMALL, In.LARGE, In.CENTERS, In.TOP_WIDTH),
        shows="A V-belt on a sheave and a flat pulley",
    ),
)
