"""The pulley as it is drawn: its specification, and nominal sizes for what that leaves to the maker."""

import math
from typing import NamedTuple

from pulleycalc.methods import crown, hubs
from pulleycalc.pulley.spec import EndName, Groove, Housing, HubSystem, PulleySpec, ShaftEnd, Style, Turndown
from pulleycalc.quantities.units import INCH, MM, System
from pulleycalc.shop.order import Order

from .figures import Figures

_NOMINAL_PLATE = INCH / 4
_HOUSING_FEET = {Housing.PILLOW_BLOCK: 1.15, Housing.TAKEUP: 1.0, Housing.FLANGE: 1.45}  # times its radius


class Hub(NamedTuple):
    diameter: float
    length: float
    insert_diameter: float  # of the bushing, or the locking assembly
    insert_length: float
    flange_diameter: float = 0.0
    flange: float = 0.0
    bolt_circle: float = 0.0
    bolts: int = 0
    bolt_diameter: float = 0.0


class Side(NamedTuple):
    """One end of the shaft."""

    sign: int  # −1 on the left
    name: str
    prefix: EndName  # of its inputs' keys
    end: ShaftEnd


def _hub(spec: PulleySpec) -> Hub:
    """A bushing's sizes are listed. A locking assembly is drawn in usual proportions."""
    shaft = spec.shaft.diameter
    outside = spec.hubs.outside_diameter
    if spec.hubs.system is HubSystem.KEYLESS or not spec.hubs.name:
        length = hubs.bushing_length(shaft)
        return Hub(outside, length, min(1.35 * shaft, outside), length, 0, 0, 1.175 * shaft, 12, 0.08 * shaft)
    row = hubs.named(spec.hubs.name)
    bolts = (row["bolt_circle"], round(row["bolts"]), row["bolt_diameter"])
    if spec.hubs.system is HubSystem.TAPER_LOCK:  # it has no flange
        return Hub(outside, row["length"], row["flange_diameter"], row["length"], 0, 0, *bolts)
    barrel = (max(row["max_bore"], shaft) + row["bolt_circle"]) / 2
    length = min(row["hub_length"], row["length"] - row["flange"])
    return Hub(outside, length, barrel, row["length"], row["flange_diameter"], row["flange"], *bolts)


def fillet_run(step: Turndown, larger: float) -> float:
    """A fillet's length along the shaft. One that is larger than its step is cut short by the shoulder."""
    rise = max(min((larger - step.diameter) / 2, step.fillet), 0)
    return math.sqrt(max(step.fillet**2 - (step.fillet - rise) ** 2, 0))


def _guessed_ends(order: Order) -> set[str]:
    """The ends of a shaft whose overall length was given are what is left over, so they can be guesses too."""
    if order.has_equal_ends or (order.has_length and "bearing_centers" in order.estimated):
        return {"coupling_extension", "backstop_extension"}
    return set()


class Subject:
    def __init__(self, order: Order, system: System) -> None:
        spec = order.spec
        self.order = order
        self.spec = spec
        self.shell = spec.shell
        self.shaft = spec.shaft
        self.system = system
        self.figures = Figures(system, order.estimated | _guessed_ends(order))
        self.bearing_at = spec.bearings.centers / 2  # from the middle
        self.sides = (
            Side(-1, "far", EndName.BACKSTOP, spec.shaft.far_end),
            Side(1, "drive", EndName.COUPLING, spec.shaft.drive_end),
        )
        self.is_wing = spec.shell.style is Style.WING
        self.outside = spec.shell.finished_diameter
        self.taper = crown.taper(crown.STANDARD, spec.shell.face / 2) if spec.shell.crowned else 0.0
        self.hub = _hub(spec)
        # Unless they are given, these are only drawn, and never written as figures that a shop could build to.
        self.wall = spec.shell.wall or max(_NOMINAL_PLATE, spec.shell.diameter / 60)
        self.disc = spec.shell.disc or min(max(_NOMINAL_PLATE, spec.shaft.diameter / 5), self.hub.length)
        self.housing_radius = 0.95 * spec.shaft.seat + 8 * MM
        self.housing_foot = _HOUSING_FEET[spec.bearings.housing] * self.housing_radius

    @property
    def hub_sides(self) -> tuple[int, ...]:
        """The way that each hub's bushing faces."""
        return (-1, 1) if self.spec.hub_count == 2 else (1,)

    @property
    def is_handed(self) -> bool:
        """Whether its lagging must be laid for one direction of rotation."""
        lagging = self.shell.lagging
        return lagging is not None and lagging.groove in (Groove.HERRINGBONE, Groove.CHEVRON)

    @property
    def above(self) -> float:
        """How far it reaches above the shaft's axis."""
        housing = self.housing_foot if self.spec.bearings.housing is Housing.FLANGE else self.housing_radius
        return max(self.outside / 2, self.hub.diameter / 2, housing, self.shaft.diameter / 2)

    @property
    def below(self) -> float:
        """How far it reaches below the shaft's axis."""
        return max(self.above, self.housing_foot)
