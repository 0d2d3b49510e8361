"""What the shaft calculator was not told, and the inputs that do not agree with each other."""

import math

from pulleycalc.calculators.shaft_estimates import estimate_drive_pull, estimate_steel, estimate_steps
from pulleycalc.calculators.shaft_fields import OVERHUNG_LOAD
from pulleycalc.methods import housings, rim
from pulleycalc.pulley.shaft.check import CheckedShaft
from pulleycalc.pulley.shaft.describe import unjudged
from pulleycalc.pulley.shaft.duty import ShaftDuty, Strands
from pulleycalc.pulley.shaft.loading import ShaftLoads, torque_of_tensions
from pulleycalc.quantities.notation import with_article
from pulleycalc.quantities.units import FORCE, INCH, LENGTH, TORQUE, Quantity, same, within
from pulleycalc.worksheet.guesses import SURE_DOUBT
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.sources import USUAL
from pulleycalc.worksheet.working import Scratch, Working

from ._shaft_form import In

_AGREES = 0.9  # of the tensions' own torque: they may be rounded, or the diameter may be over the lagging


def _ask_about_room(duty: ShaftDuty, diameter: float, s: Working) -> None:
    seat = duty.seat_on(diameter)
    needed = duty.seats.face + housings.least_room(seat)
    if not within(needed, duty.bearing_centers):
        centers = s.show(s.round_up(needed, LENGTH))
        text = f"The bearings may not clear the pulley. With {with_article(s.size(seat))} shaft, pillow blocks need"
        s.ask(In.BEARING_CENTERS, f"{text} centers of about {centers}.")
    turndown = duty.turndown_on(diameter)
    half = (housings.width(seat) or 0) / 2
    if turndown and not within(half, turndown.shoulder) and within(needed, duty.bearing_centers):
        text = f"The shoulder may hit the bearing. A typical housing reaches {s.show(half, LENGTH)} from its center."
        s.ask(In.SHOULDER, text)


def _ask_about_torque(duty: ShaftDuty, loads: ShaftLoads, diameter: float, s: Working) -> None:
    """Two different tensions are a torque, so one that is left out or is far smaller contradicts them."""
    strands, given = duty.load.belt, duty.load.torque
    if not isinstance(strands, Strands) or same(strands.t1, strands.t2):
        return
    if given is None and not loads.torque:
        return s.ask(In.TORQUE, "T1 and T2 differ, so this is a drive pulley. Enter the torque or pulley diameter.")
    implied = torque_of_tensions(duty, Scratch())
    on = "this pulley"
    if implied is None and given:
        implied, on = abs(strands.t1 - strands.t2) * diameter, "even the smallest pulley that fits this shaft"
    if given is not None and implied and given < _AGREES * implied:
        text = f"The torque is {s.show(given)}, but T1 and T2 give {s.show(implied, TORQUE)} on {on}."
        s.ask(In.TORQUE, f"{text} Check the units.", weight=SURE_DOUBT)


def _estimate_weight(duty: ShaftDuty, loads: ShaftLoads, diameter: float, s: Working) -> None:
    """A resultant is taken to include the pulley's weight, unless the shaft alone weighs more."""
    if duty.load.weight is not None:
        return
    what = "pulley"
    weight = rim.drum_weight(duty.seats.pulley_diameter or 16 * INCH, duty.seats.face)
    if not isinstance(duty.load.belt, Strands):
        what = "shaft"
        weight = rim.STEEL_WEIGHT * math.pi / 4 * diameter**2 * duty.bearing_centers
        if weight <= loads.load:
            return
    usual = s.round_up(weight, FORCE)
    text = f"The weight of the {what} is not included."
    s.estimate(In.PULLEY_WEIGHT, text, Quantity(0, FORCE), USUAL, adverse={f"At {s.show(usual)}": usual})


def declare_doubts(inputs: Inputs, duty: ShaftDuty, loads: ShaftLoads, checked: CheckedShaft, s: Working) -> None:
    """Declare each estimate, and ask about what no trial can settle."""
    _ask_about_room(duty, checked.diameter, s)
    _ask_about_torque(duty, loads, checked.diameter, s)
    if (doubts := unjudged(duty, loads, checked, s)) and not inputs[In.CONFIRMED]:
        s.ask(In.CONFIRMED, " ".join([*doubts, "Has the manufacturer approved this?"]), "yes")
    _estimate_weight(duty, loads, checked.diameter, s)
    estimate_steel(inputs, duty, checked, s)
    estimate_steps(inputs, duty, checked, s)
    if inputs.get(In.DIAMETER):
        estimate_drive_pull(inputs, duty, loads, checked, s)
    elif loads.torque and not loads.overhung:
        s.note("This shaft is for a direct-coupled drive. If a reducer, chain or V-belt hangs on it, enter that load.")
        s.decide({OVERHUNG_LOAD: Quantity(0, FORCE)})
