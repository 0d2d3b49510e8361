"""Bearing centers, where they are not given: as close as the pulley's own bearing housings allow."""

import math

from pulleycalc.quantities.units import INCH, LENGTH, MM, Quantity, System

from .assembly import Pulley
from .duty import PulleyDuty

_CLEARANCE = INCH  # between the pulley's edge and each housing, for the belt to wander and for a guard


def natural_centers(duty: PulleyDuty, widest_face: float, units: System) -> Quantity:
    """Wider centers need a larger shaft, whose housing needs wider centers, so go round until they hold."""
    standards = duty.standards
    step = 50 * MM if standards.metric else 2 * INCH
    centers, face, room = 0.0, max(widest_face, duty.belt_width + 2 * INCH), 6 * INCH
    while (wanted := math.ceil(round((face + room) / step, 6)) * step) > centers:
        centers = wanted
        trial = Pulley(duty._replace(bearing_centers=Quantity(centers, LENGTH, "B")), units, whole=False)
        face = max(face, trial.face or 0)
        if trial.mount:
            room = max(room, trial.mount.width + 2 * _CLEARANCE)
    return Quantity(centers, LENGTH, "B")
