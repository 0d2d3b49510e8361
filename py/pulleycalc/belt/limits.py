"""The conveyors that cannot be judged: too full for any material, or too steep for a plain belt."""

from pulleycalc.methods import resistance
from pulleycalc.quantities.notation import digits
from pulleycalc.quantities.units import DEGREE, DENSITY, within
from pulleycalc.worksheet.working import Working

from .duty import BeltDuty, BeltKey, Run

_DENSEST = 3200  # kg/m³, the heaviest iron ore
_WIDEST = 3.2  # m


def overload(run: Run, s: Working) -> str:
    """Why no material could make up this load, if none could. It is for a material that is not known."""
    density = run.load / resistance.fullest_section(run.width or _WIDEST)
    if density > _DENSEST:
        belt = "The belt cannot" if run.width else "No belt can"
        return f"{belt} carry {s.show(run.load)}, even of iron ore. Use a wider or faster belt, or lower the capacity."
    if run.width and density > _DENSEST / 4:  # more than coal or grain
        least = s.round_up(density, DENSITY)
        text = f"What is the bulk density? Anything lighter than {s.show(least)} overfills the belt."
        s.ask(BeltKey.DENSITY, text)
    return ""


def too_steep(duty: BeltDuty) -> str:
    """Why no plain belt conveys on this slope, if none does."""
    slope = max(abs(resistance.slope(section.lift, section.length)) for section in duty.sections)
    if not within(slope, 30 * DEGREE):
        return (
            f"An incline of {digits(slope / DEGREE, 3)}° is too steep for a smooth belt. Cleated and pocket belts "
            "are not rated here. Lengthen the conveyor, or lower the lift."
        )
    return ""
