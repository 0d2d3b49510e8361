"""The loads on a shaft and its limits, which are the same whatever its size."""

import math
from typing import NamedTuple

from pulleycalc.methods import drive, shaft
from pulleycalc.pulley.spec import HubSystem, Style
from pulleycalc.quantities.units import ANGLE, FORCE, SLOPE, STRESS, TORQUE, Quantity, within
from pulleycalc.worksheet.sources import GEOMETRY, KING, PPI
from pulleycalc.worksheet.working import Scratch

from .duty import HubLoad, LimitsTable, Overhung, ShaftDuty, ShaftKey, Strands

_TABLES = {LimitsTable.STANDARD: PPI.at("Table 5"), LimitsTable.CONSERVATIVE: PPI.at("Table 6")}
_WING = PPI.at("Table 6", "The 6000 psi limit for a wing pulley’s shaft is from a secondary source.")


class ShaftLoads(NamedTuple):
    load: float  # at the hubs
    torque: Quantity
    overhung: float  # the drive load and the reducer's weight together
    overhang: float
    angle: float | None  # between those two loads, if it is known
    stress_limit: float
    slope_limit: float

    def between(self, worst: float) -> float:
        """The angle between the two loads; if it is not known, the worst one for the figure in hand."""
        return Quantity(worst, ANGLE, "φ") if self.angle is None else self.angle


def _refuse_impossible(duty: ShaftDuty, work: Scratch) -> None:
    seats = duty.seats
    if within(duty.bearing_centers, seats.face):
        face = work.show(seats.face)
        work.refuse(ShaftKey.BEARING_CENTERS, f"The bearing centers must be more than the {face} face width.")
    if seats.centers and seats.style is Style.ELEVATOR:
        work.refuse(ShaftKey.HUB_CENTERS, "A single disc pulley has one hub. Clear this, or choose another style.")
    if seats.centers and not within(seats.centers, seats.face):
        face = work.show(seats.face)
        work.refuse(ShaftKey.HUB_CENTERS, f"The hub centers cannot be more than the {face} face width.")
    if duty.overhung and duty.overhung.angle is not None and duty.load.angle is None:
        work.refuse(ShaftKey.LOAD_ANGLE, "You entered an overhung angle. Enter the load angle too.")


def _overhung(overhung: Overhung | None, work: Scratch) -> tuple[float, float | None]:
    """The load beyond the bearing, and its direction from straight down if that is known."""
    if overhung is None:
        return 0.0, None
    _, pull, weight, direction = overhung
    if not weight:
        return pull or 0.0, direction
    if not pull:
        return weight, 0.0
    both = work.step(shaft.with_reducer, pull, weight, Quantity(direction or 0, ANGLE, "ψ"))
    if direction is None:
        return both, None
    label = "Direction of their total, from straight down"
    return both, work.step(drive.direction_with_weight, pull, weight, direction, symbol="ψ_o", label=label)


def _load(on_hubs: HubLoad, overhung_angle: float | None, work: Scratch) -> tuple[float, float | None]:
    """The load at the hubs, and the drive load's angle to it if that is known."""
    strands, weight = on_hubs.belt, on_hubs.weight
    belt = work.step(drive.resultant, *strands) if isinstance(strands, Strands) else strands
    load: float = belt
    direction: float | None = on_hubs.angle
    if weight:
        load = work.step(drive.vector_sum, belt, weight, Quantity(direction or 0, ANGLE, "ψ"))
        if within(load, belt * 1e-6):
            problem = "This weight cancels the belt load. Clear it, and enter it as the resultant load instead."
            work.refuse(ShaftKey.PULLEY_WEIGHT, problem)
        if direction is not None and overhung_angle is not None:
            direction = work.step(drive.direction_with_weight, belt, weight, direction)
    if direction is None or overhung_angle is None:
        return load, None
    return load, work.look_up("φ", "Angle between the two loads", abs(overhung_angle - direction), ANGLE, GEOMETRY)


def torque_of_tensions(duty: ShaftDuty, work: Scratch) -> float | None:
    """The torque that the two tensions put on the pulley. None unless they differ, and its diameter is known."""
    strands, diameter = duty.load.belt, duty.seats.pulley_diameter
    if not (isinstance(strands, Strands) and diameter) or math.isclose(strands.t1, strands.t2):
        return None
    return work.step(drive.torque, Quantity(abs(strands.t1 - strands.t2), FORCE, "Te"), diameter)


def _limits(duty: ShaftDuty, work: Scratch) -> tuple[float, float]:
    limits = duty.limits
    stress, slope = shaft.LIMITS[limits.table]
    table = _TABLES[limits.table]
    if duty.seats.style is Style.WING and (limits.stress or stress) > shaft.WING_STRESS:
        stress = work.look_up("σ_lim", "Stress limit for a wing pulley", shaft.WING_STRESS, STRESS, _WING)
    else:
        stress = limits.stress or work.look_up("σ_lim", "Stress limit", stress, STRESS, table)
    if limits.slope:
        return stress, limits.slope
    if duty.seats.system is HubSystem.KEYLESS:
        label = "Deflection limit for a locking assembly"
        return stress, work.look_up("α_lim", label, shaft.KEYLESS_SLOPE, SLOPE, KING)
    return stress, work.look_up("α_lim", "Deflection limit", slope, SLOPE, table)


def shaft_loads(duty: ShaftDuty, work: Scratch) -> ShaftLoads:
    """Work out the loads and limits. Refuses a frame that cannot be built."""
    _refuse_impossible(duty, work)
    overhung, direction = _overhung(duty.overhung, work)
    load, angle = _load(duty.load, direction, work)
    torque = torque_of_tensions(duty, work) if duty.load.torque is None else duty.load.torque
    overhang = duty.overhung.distance if duty.overhung and overhung else 0.0
    return ShaftLoads(load, Quantity(torque or 0, TORQUE, "T"), overhung, overhang, angle, *_limits(duty, work))
