"""The drive that we order with a pulley, and what it hangs on that pulley's shaft."""

import math
from functools import cache
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.methods import reducers
from pulleycalc.quantities.notation import rounded
from pulleycalc.quantities.units import FORCE, GRAVITY, INCH, LENGTH, MASS, MM, NOISE, POWER, Quantity, System, within
from pulleycalc.worksheet.working import Scratch

from .select import select_train, usual_bore, usual_kind
from .spec import DriveKind, FixedTrain, TrainService


@cache
def reducer_bores(is_metric: bool) -> tuple[float, ...]:
    """The shaft sizes that shaft-mount reducers are bored for."""
    table, key = ("shaft-sizes-metric", "diameter") if is_metric else ("shaft-mount-sizes", "bore")
    return tuple(row[key] for row in catalog.rows(table))


class PulleyDrive(NamedTuple):
    """Until `turning_at` is called, its service has no pulley speed and its kind may not be settled."""

    service: TrainService
    fixed: FixedTrain
    has_kind: bool  # it is settled. If not, the pulley's speed decides it
    # What the user has entered. A pull counts only if it is more than ours.
    pull: Quantity | None = None
    weight: Quantity | None = None
    overhang: Quantity | None = None
    arm: Quantity | None = None
    sprocket: float | None = None  # the pitch diameter of the one on the pulley's shaft
    bore: float | None = None  # that its torque is likely to call for, if the reducer hangs on the shaft
    is_braked: bool = False  # a brake must not hold through V-belts

    def with_motor(self, power: float, is_braked: bool = False) -> "PulleyDrive":
        """The drive for a motor of this power."""
        return self._replace(service=self.service._replace(power=Quantity(power, POWER, "P")), is_braked=is_braked)

    def turning_at(self, rpm: Quantity) -> "PulleyDrive":
        """The drive for a pulley that turns at this speed."""
        service = self.service._replace(pulley_rpm=rpm)
        fixed = self.fixed
        if not self.has_kind:
            fixed = fixed._replace(kind=DriveKind.DIRECT if self.is_braked else usual_kind(service))
        train = select_train(service, fixed, Scratch()) if fixed.kind is DriveKind.CHAIN else None
        sprocket = train.chain.driven_diameter if train and train.chain else None
        bore = None
        # Where we choose a gear unit, it hangs on the shaft too. That is usual, and such a shaft also suits a coupling.
        has_arm = fixed.kind is DriveKind.DIRECT and (self.arm or not self.has_kind)
        if fixed.kind is DriveKind.SHAFT_MOUNT or has_arm:
            least = usual_bore(service, rpm)
            bore = next((each for each in reducer_bores(service.is_metric) if within(least, each)), least)
        return self._replace(service=service, fixed=fixed, sprocket=sprocket, bore=bore)


class Hung(NamedTuple):
    """What a drive puts on the shaft, beyond its bearing."""

    pull: Quantity | None = None
    weight: Quantity | None = None
    arm: float = 0.0  # from the shaft to the torque arm


def _our_weight(drive: PulleyDrive, bore: float, work: Scratch) -> Quantity:
    """It goes on the order as a limit, so it is a round figure."""
    system: System = "si" if drive.service.is_metric else "us"
    mass = rounded(reducers.hung_weight(bore, drive.service.power) / GRAVITY, MASS, system, up=True, figures=2)
    label = "Weight of the reducer, with its motor, sheaves and guard"
    return Quantity(work.look_up("W_r", label, mass * GRAVITY, FORCE, reducers.OUR_ESTIMATE), FORCE, "W_r")


def _our_arm(drive: PulleyDrive, bore: float, work: Scratch) -> Quantity:
    step = 10 * MM if drive.service.is_metric else INCH / 2
    arm = math.floor(reducers.usual_arm(bore) / step + NOISE) * step
    return Quantity(work.look_up("r", "Shaft to torque arm", arm, LENGTH, reducers.OUR_ESTIMATE), LENGTH, "r")


def _pull(drive: PulleyDrive, ours: float) -> Quantity:
    """Ours is rounded up as the order has it, so that the shaft is checked for just what is written."""
    pull = rounded(ours, FORCE, "si" if drive.service.is_metric else "us", up=True)
    return Quantity(max(pull, drive.pull or 0), FORCE, "F_d")


def hung_on_shaft(drive: PulleyDrive, torque: float, drive_end: float, work: Scratch) -> Hung:
    """The load on a drive end of this diameter. A coupled drive has none, but for any that the user entered."""
    if drive.sprocket:
        sprocket = Quantity(drive.sprocket, LENGTH, "d_s")
        return Hung(_pull(drive, work.step(reducers.chain_pull, torque, sprocket)), drive.weight)
    if drive.bore is None:
        return Hung(drive.pull, drive.weight)
    bore = max(drive_end, drive.bore)
    weight = _our_weight(drive, bore, work) if drive.weight is None else drive.weight
    arm = drive.arm or _our_arm(drive, bore, work)
    return Hung(_pull(drive, work.step(reducers.arm_pull, torque, arm)), weight, arm)
