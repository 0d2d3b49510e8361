"""The rule for the end that a shaft-mount reducer goes on, and what that end adds to its bearing's load."""

from pulleycalc.drive.train.on_pulley import hung_on_shaft, reducer_bores
from pulleycalc.methods import shaft
from pulleycalc.pulley.fixed import Fixed
from pulleycalc.pulley.loads import PulleyLoads
from pulleycalc.pulley.service import Service
from pulleycalc.pulley.shaft.check import KEYED_END_SHARE, strength_of
from pulleycalc.quantities.units import SIZE, Quantity, within
from pulleycalc.worksheet.working import Scratch

_END_USE = 0.85  # of its limit. A larger shaft does nothing for the end, so it needs a margin of its own
_HARD_START = 2.0  # is allowed for, where the start has not been worked out
_HALF_A_KEY = 1.25  # diameters of the end


def drive_load(service: Service, loads: PulleyLoads, seat: float, end: float) -> tuple[float, float]:
    """The force beyond the bearing, and about how far out it acts. Zero for a coupled drive."""
    if loads.drive:
        pull, weight, _ = hung_on_shaft(loads.drive, loads.torque, end, Scratch())
        overhang = loads.drive.overhang or seat + _HALF_A_KEY * end
    elif service.overhung:
        overhang, pull, weight, _ = service.overhung
    else:
        return 0.0, 0.0
    return (pull or 0) + (weight or 0), overhang


def stepped_end(service: Service, loads: PulleyLoads, fixed: Fixed, seat: float) -> Quantity | None:
    """The smallest reducer bore that is strong enough, since the next size of reducer costs far more than a step.

    None if the end is not ours to choose, or is best left at the seat's size.
    """
    given = fixed.shaft
    if not (loads.drive and loads.drive.bore) or given.coupling.diameter or given.exists:
        return None
    allowed = _END_USE * KEYED_END_SHARE * strength_of(given.steel, seat).yield_strength / shaft.SAFETY_FACTOR
    start = service.load.start_factor if service.load.start_load_factor else max(service.load.start_factor, _HARD_START)
    for bore in reducer_bores(fixed.is_metric):
        if within(seat, bore):
            break
        if within(loads.drive.bore, bore):
            force, overhang = drive_load(service, loads, seat, bore)
            if shaft.starting_stress(start, force * overhang, loads.torque, bore) <= allowed:
                return Quantity(bore, SIZE)
    return None
