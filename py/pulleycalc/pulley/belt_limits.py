"""What a belt asks of one of its pulleys: a least diameter, and perhaps a flat face."""

from pulleycalc.methods import belting
from pulleycalc.methods.belting import Belt
from pulleycalc.quantities.units import DEGREE, LENGTH, Quantity, within

from .duty import Floor, PulleyDuty


def _group(duty: PulleyDuty, greatest: float) -> str:
    """The pulley's column in a belt's table of least diameters."""
    if duty.role in ("drive", "head") or duty.load.tension > 0.6 * greatest:
        return "A"
    return "C" if within(duty.wrap, 30 * DEGREE) else "B"


def under_belt(duty: PulleyDuty, belt: Belt | None, greatest: float) -> PulleyDuty:
    """`greatest` is the belt's greatest tension anywhere. A minimum diameter that the duty already has is kept."""
    if belt is None:
        return duty._replace(may_crown=False)
    width, tension, group = duty.belt_width, duty.load.tension, _group(duty, greatest)
    duty = duty._replace(steel_cord=belt.steel_cord, may_crown=belting.may_crown(belt, width, tension, greatest))
    if duty.min_diameter:
        return duty
    least = Quantity(belting.least_diameter(belt, width, tension, group), LENGTH, "D_min")
    # Designers read a metric belt's table at its greatest tension, and leave the slack pulleys to the table's groups.
    usual = 0.0 if belt.kind == "PIW" else belting.least_diameter(belt, width, greatest, group)
    return duty._replace(min_diameter=least, floor=Floor(usual))
