"""Plate for rims and discs: the thicknesses that are sold, and the room that a disc needs."""

import math

from pulleycalc.methods import hubs
from pulleycalc.quantities.notation import is_metric_stock
from pulleycalc.quantities.units import INCH, LENGTH, MM, SIZE, Quantity, System
from pulleycalc.worksheet.checks import Check
from pulleycalc.worksheet.working import Scratch


def next_plate(thickness: float, metric: bool) -> Quantity:
    """A thickness that can be bought: sixteenths to 1/2 in and then eighths, or millimeters to 6 and then even ones."""
    fine, up_to = (MM, 6 * MM) if metric else (INCH / 16, INCH / 2)
    step = fine if thickness <= up_to else 2 * fine
    return Quantity(max(1, math.ceil(thickness / step - 1e-10)) * step, SIZE)


def takes_metric_plate(size: Quantity, units: System) -> bool:
    """Whether a part of this size is made of metric plate, where no stock is named. The page's units break a tie."""
    return is_metric_stock(None, [size], units)


def check_room_for_disc(work: Scratch, hub_diameter: float, disc_diameter: float, fix: str = "") -> Check:
    """Check that a ring of disc is left between the hub and the rim."""
    needed = work.step(hubs.least_rim_bore, hub_diameter, hubs.HALF_INCH)
    fault = "The hub is too big for this pulley. It needs {demand} inside the rim, and there is only {limit}."
    return work.check("disc-room", "Rim inside diameter", needed, disc_diameter, LENGTH, fix, fault, is_minimum=True)
