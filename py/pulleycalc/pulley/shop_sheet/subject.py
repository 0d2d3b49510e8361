"""The pulley as it is drawn: every size in meters, and how the sheet writes one."""

from typing import NamedTuple

from pulleycalc.methods import crown, hubs
from pulleycalc.pulley.assembly import Pulley
from pulleycalc.pulley.bushing import Bushing
from pulleycalc.pulley.hub_fit import USUAL_WALL
from pulleycalc.pulley.rim import Rim
from pulleycalc.pulley.shaft_duty import USUAL_FILLET
from pulleycalc.pulley.shaft_plan import Keyseat, ShaftPlan
from pulleycalc.quantities.notation import fraction, is_guarded, is_metric, padded, trade_size
from pulleycalc.quantities.units import INCH, MM, System

ASSUMED, OURS = "*", "†"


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


def _hub(pulley: Pulley, shaft: float) -> Hub:
    """Only a bushing's sizes are listed. A locking assembly is drawn in usual proportions."""
    given: float | None = pulley.choices.hub_diameter
    if isinstance(pulley.hub, Bushing):
        row = hubs.named(pulley.hub.hub)
        outside = given or row["outside_diameter"]
        barrel = (max(row["max_bore"], shaft) + row["bolt_circle"]) / 2
        flange = (row["flange_diameter"], row["flange"], row["bolt_circle"], round(row["bolts"]), row["bolt_diameter"])
        return Hub(outside, min(row["hub_length"], row["length"] - row["flange"]), barrel, row["length"], *flange)
    outside = given or (pulley.hub.outside_diameter if pulley.hub else 1.75 * shaft)
    length = hubs.bushing_length(shaft)
    return Hub(outside, length, min(1.35 * shaft, outside), length, 0, 0, 1.175 * shaft, 12, 0.08 * shaft)


class Subject:
    def __init__(self, pulley: Pulley, rim: Rim, plan: ShaftPlan, system: System) -> None:
        given = pulley.choices
        self.centers_given = pulley.duty.centers_given or bool(given.bearing_centers)
        self.pulley, self.given, self.rim, self.plan, self.system = pulley, given, rim, plan, system
        self.is_wing = pulley.style == "wing"
        self.outside = rim.diameter + 2 * pulley.lagging
        self.taper = crown.taper(crown.STANDARD, rim.face / 2) if pulley.crown == "crown" else 0.0
        self.hub = _hub(pulley, plan.diameter)
        # Unless they are given, these are only drawn, and never written as figures that a shop could build to.
        self.wall = given.wall or max(USUAL_WALL, rim.diameter / 60)
        self.disc = given.disc_thickness or min(max(USUAL_WALL, plan.diameter / 5), self.hub.length)
        turned = plan.turndown
        self.seat = turned.diameter if turned else plan.diameter
        self.shoulder = (turned.shoulder or (plan.bearing_centers - rim.face) / 2) if turned else 0.0
        self.fillet = (turned.fillet or USUAL_FILLET) if turned else 0.0
        self.housing_radius = 0.95 * self.seat + 8 * MM
        self.center_height = 1.15 * self.housing_radius

    @property
    def above(self) -> float:
        """How far it reaches above the shaft's axis."""
        return max(self.outside / 2, self.hub.diameter / 2, self.housing_radius, self.plan.diameter / 2)

    @property
    def below(self) -> float:
        return max(self.above, self.center_height)

    def figure(self, length: float, known: object = True, fine: bool = False) -> str:
        """A bare size: a fraction if it is a whole number of 64ths of an inch. It is marked unless it is `known`."""
        if self.system == "us":
            text = (fraction(length / INCH) or f"{length / INCH:.{4 if fine else 3}f}").replace(",", "")
        else:
            text = f"{length / MM + 1e-9:.{4 if fine else 2}f}".rstrip("0").rstrip(".")
        if is_guarded(self.system):
            text = padded(text)
        return text if known else text + ASSUMED

    def limit(self, length: float, sign: str = "") -> str:
        """A limit of size, or with `sign="+"` a deviation."""
        number, places = (length / INCH, 4) if self.system == "us" else (length / MM, 3)
        text = padded(f"{number + 1e-9:{sign}.{places}f}")
        return text.replace("-", "−") if abs(number) > 1e-7 else f"{sign}0"

    def diameter(self, size: float, known: object = True) -> str:
        """A shaft's, with the name that it is sold under if that is in the other units."""
        foreign = is_metric(size) if self.system == "us" else not is_metric(size) and fraction(size / INCH)
        name = f" ({trade_size(size, self.system)})" if foreign else ""
        return f"Ø{self.figure(size, known, fine=True)}{name}"

    def keyseat(self, keyseat: Keyseat) -> str:
        return f"{self.figure(keyseat.width)} W × {self.figure(keyseat.depth)} DEEP"
