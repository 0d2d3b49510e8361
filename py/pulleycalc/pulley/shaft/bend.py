"""What a shaft does to its bearings, and how far it sags."""

import math
from typing import NamedTuple

from pulleycalc.methods import bearings, deflection, drive, shaft
from pulleycalc.methods.deflection import INTEGRATED, SteppedShaft
from pulleycalc.quantities.units import FINE, INERTIA, LENGTH, NUMBER, STRESS, TORQUE, Quantity
from pulleycalc.worksheet.working import Scratch

from .check import CheckedShaft
from .duty import ShaftDuty
from .loading import ShaftLoads

Bar = tuple[float, float, float, float, float]  # span, extra flexibility, shoulder, modulus and inertia


class AtBearings(NamedTuple):
    near: float  # the load on the drive-side bearing
    far: float
    slope: float  # the greater of the two
    steeper_at_drive: bool
    bar: Bar

    @property
    def load(self) -> float:
        return max(self.near, self.far)


class Sag(NamedTuple):
    beam: SteppedShaft
    depth: float  # the greatest between the bearings
    place: float  # from the far bearing


def _reactions(span: float, loads: ShaftLoads, work: Scratch) -> tuple[float, float]:
    half = work.step(shaft.half, loads.load, label="Belt load on each bearing")
    if not loads.overhung:
        return half, half
    lever = (loads.overhung, loads.overhang, span)
    push = work.step(bearings.overhung_near, *lever, symbol="R_F", label="Overhung load on the drive-side bearing")
    near = work.step(
        drive.vector_sum, half, push, loads.between(0.0), symbol="R_near", label="Load on the drive-side bearing"
    )
    lift = work.step(bearings.far, *lever, symbol="R_F", label="Overhung load on the far bearing")
    return near, work.step(shaft.far_reaction, half, lift, loads.between(math.pi))


def _bar(duty: ShaftDuty, checked: CheckedShaft, work: Scratch) -> Bar:
    extra: float = Quantity(0, NUMBER, "k_t")
    shoulder = Quantity(0, LENGTH, "s")
    if turndown := duty.turndown_on(checked.diameter):
        sizes = (Quantity(checked.diameter, LENGTH, "d"), Quantity(turndown.diameter, LENGTH, "d_t"))
        extra = work.step(deflection.extra_flexibility, *sizes)
        shoulder = Quantity(min(turndown.shoulder, checked.arm), LENGTH, "s")
    modulus = Quantity(checked.strength.modulus, STRESS, "E")
    return duty.bearing_centers, extra, shoulder, modulus, Quantity(shaft.inertia(checked.diameter), INERTIA, "I")


def at_bearings(duty: ShaftDuty, loads: ShaftLoads, checked: CheckedShaft, work: Scratch) -> AtBearings:
    """Work out the load on each bearing, and the shaft's slope in them."""
    near, far = _reactions(duty.bearing_centers, loads, work)
    bar = _bar(duty, checked, work)
    belt_slope = work.step(deflection.belt_slope, loads.load, checked.arm, *bar)
    if not loads.overhung:
        return AtBearings(near, far, belt_slope, False, bar)
    moment = Quantity(loads.overhung * loads.overhang, TORQUE, "M_B")
    angle = loads.between(math.pi)  # pulling against the belt, the drive adds to both slopes
    slopes = []
    for index, name, formula in (("far", "far", deflection.far_slope), ("near", "drive-side", deflection.near_slope)):
        terms = (belt_slope, work.step(formula, moment, *bar), angle)
        label = f"Misalignment at the {name} bearing"
        slopes.append(work.step(shaft.both_slopes, *terms, symbol=f"θ_{index}", label=label))
    slope = work.step(deflection.greater_slope, slopes[0], slopes[1])
    return AtBearings(near, far, slope, slopes[1] > slopes[0], bar)


def find_sag(duty: ShaftDuty, loads: ShaftLoads, checked: CheckedShaft, bar: Bar, work: Scratch) -> Sag:
    """Work out the greatest sag. It decides nothing, and with a drive load it takes a search."""
    seat = duty.seat_on(checked.diameter)
    beam = SteppedShaft(
        diameter=checked.diameter,
        span=duty.bearing_centers,
        arm=checked.arm,
        load=loads.load,
        turned=seat,
        shoulder=bar[2],
        drive_end=min(duty.coupling.diameter or seat, seat),
        force=loads.overhung,
        overhang=loads.overhang,
        angle=loads.between(math.pi),
    )
    if not beam.force:
        return Sag(beam, work.step(deflection.middle_sag, beam.load, beam.arm, *bar), beam.span / 2)
    belt, pull = beam.curves()
    softer = shaft.MODULUS / checked.strength.modulus  # the curves are for carbon steel
    x = deflection.deepest_place(belt, pull, beam.angle, beam.span)
    work.look_up("x", "Far bearing to the point of maximum deflection", x, LENGTH, INTEGRATED)
    sag = work.look_up("y_b", "Deflection there from the belt load", softer * belt.at(x), FINE, INTEGRATED)
    lift = work.look_up("y_F", "Lift there from the overhung load", -softer * pull.at(x), FINE, INTEGRATED)
    return Sag(beam, work.step(deflection.both_sags, sag, lift, beam.angle), x)
