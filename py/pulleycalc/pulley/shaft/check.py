"""Everything that is checked on a live shaft of one size. The search and the shown working both come through here."""

import math
from enum import StrEnum
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.methods import deflection, drive, housings, hubs, shaft, steels
from pulleycalc.methods.steels import Strength
from pulleycalc.pulley.spec import HubSystem, Steel, Style, Turndown
from pulleycalc.quantities.units import LENGTH, NUMBER, SIZE, SLOPE, STRESS, TORQUE, Dimension, Quantity, within
from pulleycalc.worksheet.checks import Check
from pulleycalc.worksheet.sources import B105, GEOMETRY, Source
from pulleycalc.worksheet.working import Scratch

from .duty import Keyway, ShaftDuty
from .keys import RUNNING, Keys, NamedEnd, keyed_ends
from .loading import ShaftLoads

STARTING = Source("Assumed", "", "The overload allowed when starting is our estimate. Confirm it.")
KEYED_END_SHARE = 0.75  # of the stress that a plain shaft may take
_KEYED_END = Source("Assumed", "", "A keyed end is allowed 75 % of the stress of a plain end, which is usual practice.")
_LEAST_PULLEY = 1.5  # in shaft diameters: no hub of any kind is slimmer
_STEEPEST_STEP = 6  # the last ratio of diameters in the chart of stress concentration

SAFETY_FACTOR = " (safety factor)"  # ends the label of a fatigue check, whose figures have no unit
# The figures that follow the first sentence of a fault.
_STRESS = "The stress is {demand}, and the limit is {limit}."
_DEFLECTION = "The deflection at the hubs is {demand}, and the limit is {limit}."
_SAFETY = "The safety factor is {limit}, and the minimum is {demand}."


class _Words(NamedTuple):
    """A check's id, its label, and what is wrong if it fails."""

    id: str
    label: str
    fault: str
    is_minimum: bool = True  # of a fit. False where the shaft is what is too big


_TURNDOWN_FATIGUE = _Words("turndown-fatigue", "Turndown fatigue", "The turndown can break from fatigue.")
_TURNDOWN_YIELD = _Words("turndown-yield", "Peak turndown stress when starting", "The turndown can bend when starting.")
_ONE_HUB_ROOM = _Words(
    "shaft-hub-room",
    "Face width for the hub",
    "The face is too narrow for the hub. It is {limit}, and the hub is {demand}.",
)
_HUB_ROOM = _Words(
    "shaft-hub-room",
    "Hub centers",
    "The two hubs run into each other. Their centers are {limit} apart, and the minimum is {demand}.",
)
_HUB_BORE = _Words(
    "shaft-hub-bore",
    "Shaft size in the hub",
    "The {demand} shaft is too big for the hub. Its maximum bore is {limit}.",
    is_minimum=False,
)
_PULLEY_ROOM = _Words(
    "shaft-pulley-room",
    "Pulley diameter for the shaft",
    "The {limit} pulley is too small for this shaft. The minimum is {demand}.",
)
_END_FIT = _Words(
    "end-fit",
    "Shaft end size through the bearing",
    "The {demand} shaft end will not pass through the {limit} bearing.",
    is_minimum=False,
)


class Governs(StrEnum):
    """What a check is about. These words are the `governs` output."""

    STRESS = "stress"
    SLOPE = "slope"
    FATIGUE = "fatigue"
    TURNDOWN = "turndown"
    DRIVE_END = "drive end"
    HUB_KEY = "hub key"
    END_KEY = "end key"
    FIT = "fit"

    @property
    def words(self) -> str:
        """As a reader sees it. Programs rely on `slope`, but the trade and the check both call it deflection."""
        return "deflection" if self is Governs.SLOPE else self.value


# What the diameter between the hubs settles, and what grows with the belt's load.
BODY = (Governs.STRESS, Governs.SLOPE, Governs.FATIGUE, Governs.HUB_KEY)
FROM_BELT_LOAD = (Governs.STRESS, Governs.SLOPE, Governs.FATIGUE, Governs.TURNDOWN)


class CheckedShaft(NamedTuple):
    diameter: float
    arm: float  # from a bearing to its hub
    moment: float
    stress: float
    slope: float
    rating: float  # the belt load that bending allows, the turndown's included
    strength: Strength
    keyway_factor: float | None  # None if fatigue is not checked between the hubs
    turndown_stress: float | None
    kt: float | None
    checks: tuple[tuple[Governs, Check], ...]

    @property
    def ok(self) -> bool:
        return all(check.ok for _, check in self.checks)

    @property
    def body_ok(self) -> bool:
        return all(check.ok for about, check in self.checks if about in BODY)

    @property
    def governing(self) -> tuple[Governs, Check]:
        return max(self.checks, key=lambda each: round(each[1].utilisation, 9))


def strength_of(steel: Steel, diameter: float) -> Strength:
    """The strengths of a bar of this steel and size."""
    if steel.tensile_strength and steel.yield_strength:
        return steels.own(steel.tensile_strength, steel.yield_strength)
    return steels.listed(steel.grade, diameter)


def moment_arm(duty: ShaftDuty, diameter: float, work: Scratch) -> float | None:
    """From a bearing to its hub. None if the shaft is beyond the tables, or too big for the face."""
    seats, span = duty.seats, duty.bearing_centers
    if seats.style is Style.ELEVATOR:
        return work.look_up("A", "Moment arm, bearing to the center hub", span / 2, LENGTH, GEOMETRY)
    if seats.centers:
        return work.step(shaft.arm_from_hubs, span, seats.centers)
    inset, source = shaft.hub_inset(diameter), shaft.INSET
    if inset is None and duty.stock.engineered:
        inset, source = 0.625 * diameter, shaft.LARGE_INSET
    if inset is None:
        return None
    if seats.hub:
        inset = hubs.inset_with(seats.hub, diameter, inset)
    if within(seats.face, 2 * inset):
        return None
    inset = work.look_up("N", "Pulley edge to hub center", inset, LENGTH, source)
    return work.step(shaft.arm_from_face, inset, span, seats.face)


class _Checker:
    """One size of shaft on its way through the checks."""

    def __init__(self, duty: ShaftDuty, loads: ShaftLoads, work: Scratch, diameter: float, arm: float) -> None:
        self.duty = duty
        self.loads = loads
        self.work = work
        self.d = Quantity(diameter, LENGTH, "d")
        self.name = f"The {work.size(diameter)} shaft"
        self.arm = arm
        self.span = duty.bearing_centers
        self.turndown = duty.turndown_on(diameter)
        self.strength = strength_of(duty.steel, diameter)
        self.checks: list[tuple[Governs, Check]] = []

    def moment_at(self, belt: float, x: float, name: str, index: str) -> float:
        """The moment from both loads, at `x` from the far bearing."""
        loads = self.loads
        at = Quantity(x, LENGTH, f"x_{index}")
        label = f"Moment from the overhung load, {name}"
        hogging = self.work.step(shaft.overhung_moment, loads.overhung, loads.overhang, at, self.span, label=label)
        angle = loads.between(math.pi)
        return self.work.step(shaft.both_moments, belt, hogging, angle, symbol=f"M_{index}", label=f"Moment {name}")

    def with_drive(self, moment: float, slope: float, inertia: float) -> tuple[float, float]:
        """The greatest moment and hub slope, in both planes."""
        work, span, loads = self.work, self.span, self.loads
        modulus = Quantity(self.strength.modulus, STRESS, "E")
        label = "Moment at the drive-side bearing"
        end = work.step(shaft.overhung_moment, loads.overhung, loads.overhang, span, span, symbol="M_B", label=label)
        moments, slopes = [end], []
        step = None
        if self.turndown:
            softer = work.step(deflection.extra_flexibility, self.d, Quantity(self.turndown.diameter, LENGTH, "d_t"))
            step = (softer, Quantity(min(self.turndown.shoulder, self.arm), LENGTH, "s"))
        for index, name, x, sense in (("1", "far hub", self.arm, 1), ("2", "drive-side hub", span - self.arm, -1)):
            moments.append(self.moment_at(moment, x, f"at the {name}", index))
            rise = work.step(shaft.overhung_slope, end, Quantity(x, LENGTH, f"x_{index}"), span, modulus, inertia)
            if step:
                rise = work.step(deflection.tilted, rise, end, span, *step, modulus, inertia)
            belt = Quantity(sense * slope, SLOPE, "α")
            angle = loads.between(math.pi if belt * rise > 0 else 0.0)
            label = f"Deflection at the {name}"
            slopes.append(work.step(shaft.both_slopes, belt, rise, angle, symbol=f"α_{index}", label=label))
        return work.step(shaft.greatest_moment, *moments), work.step(shaft.greatest_slope, *slopes)

    def check_bending(self) -> tuple[float, float, float, float]:
        """Check the stress and the slope between the hubs. Returns the moment, stress, slope and rating."""
        work, loads = self.work, self.loads
        modulus = Quantity(self.strength.modulus, STRESS, "E")
        one_hub = self.duty.seats.style is Style.ELEVATOR  # the belt does not tilt a hub in the middle
        moment = work.step(shaft.moment, loads.load, self.arm)
        stress = work.step(shaft.bending_stress, moment, self.d)
        inertia = work.step(shaft.inertia, self.d)
        slope = work.step(shaft.slope, loads.load, self.arm, self.span, modulus, inertia)
        if one_hub:
            rating = work.step(drive.capacity, loads.load, Quantity(stress / loads.stress_limit, NUMBER, "u"))
        else:
            rating = work.step(shaft.rating, loads.load, loads.stress_limit, stress, loads.slope_limit, slope)
        if loads.overhung:
            moment, slope = self.with_drive(moment, slope, inertia)
            stress = work.step(shaft.bending_stress, moment, self.d, symbol="σ_max", label="Maximum bending stress")
        fault = f"{self.name} is overstressed. {_STRESS}"
        check = work.check("shaft-stress", "Shaft bending stress", stress, loads.stress_limit, STRESS, fault=fault)
        self.checks.append((Governs.STRESS, check))
        if loads.overhung or not one_hub:
            fault = f"{self.name} bends too much. {_DEFLECTION}"
            check = work.check("shaft-deflection", "Shaft deflection", slope, loads.slope_limit, SLOPE, fault=fault)
            self.checks.append((Governs.SLOPE, check))
        return moment, stress, slope, rating

    def look_up_strength(self) -> None:
        work, steel = self.work, self.strength
        fatigue_limit = work.look_up(
            "Sf_0", f"Fatigue limit of {steel.name}", steel.fatigue_limit, STRESS, steel.source
        )
        yields = work.look_up("Sy", f"Yield strength of {steel.name}", steel.yield_strength, STRESS, steel.source)
        self.strength = Strength(steel.name, fatigue_limit, yields, *steel[3:])

    def hub_keyway(self) -> Keyway | None:
        """The keyway at the hubs. None if the stress limit alone covers fatigue there."""
        duty, loads = self.duty, self.loads
        keyed = loads.torque and duty.seats.system is not HubSystem.KEYLESS
        keyway = duty.keys.keyway or (Keyway.PROFILED if keyed else Keyway.NONE)
        covered = self.strength.covered_by_stress_limit and not duty.steel.tensile_strength
        usual = covered and within(loads.stress_limit, shaft.STANDARD_STRESS)
        return None if usual and keyway is Keyway.NONE and not loads.torque else keyway

    def keyway_factor(self, keyway: Keyway) -> float:
        hardness = "hard" if self.strength.hard or self.duty.steel.is_hard else "soft"
        listed = catalog.row("keyway-factors", "keyway", keyway)[hardness]
        return self.work.look_up("kf", f"Keyway factor ({keyway})", listed, NUMBER, B105)

    def check_fatigue(self, about: Governs, words: _Words, d: float, moment: float, keyway: float = 1.0) -> None:
        work, factor = self.work, shaft.SAFETY_FACTOR
        limit = work.step(shaft.fatigue_limit, d, shaft.ONE_INCH, keyway, self.strength.fatigue_limit)
        needed = work.step(
            shaft.fatigue_diameter, factor, moment, limit, self.loads.torque, self.strength.yield_strength
        )
        reached = work.step(shaft.safety_reached, factor, d, needed)
        fault = f"{words.fault} {_SAFETY}"
        check = work.check(words.id, words.label + SAFETY_FACTOR, factor, reached, NUMBER, fault=fault, is_minimum=True)
        self.checks.append((about, check))

    def check_yield(self, about: Governs, words: _Words, d: float, moment: float, share: float = 1.0) -> None:
        start_factor = self.duty.load.start_factor or RUNNING
        peak = self.work.step(shaft.starting_stress, start_factor, moment, self.loads.torque, d)
        allowed = share * self.strength.yield_strength / shaft.SAFETY_FACTOR
        check = self.work.check(words.id, words.label, peak, allowed, STRESS, fault=f"{words.fault} {_STRESS}")
        self.checks.append((about, check))

    def start_factor(self, of_torque: float) -> float:
        """How many times harder a start bends the shaft. A drive pulls as the torque does, whatever the belt does."""
        duty, loads = self.duty, self.loads
        of_belt = duty.load.start_load_factor or of_torque
        if not (loads.overhung and duty.overhung):
            return of_belt
        if within(of_torque, of_belt) or loads.angle is not None:  # loads at a known angle may relieve each other
            return max(of_torque, of_belt)
        starting = of_torque * (duty.overhung.pull or 0) + of_belt * (duty.overhung.reducer_weight or 0)
        scaled = loads._replace(overhung=starting / of_belt)
        other = _Checker(duty, scaled, Scratch(self.work.units), self.d, self.arm)
        other.check_bending()
        rise = max(check.utilisation for _, check in other.checks) / max(check.utilisation for _, check in self.checks)
        label = "Starting ÷ running, for the belt and the drive together"
        return self.work.look_up("f_b", label, of_belt * rise, NUMBER, STARTING)

    def check_starting(self, factor: float, moment: float) -> None:
        allowance = self.duty.limits.start_allowance
        if not within(factor, allowance):  # within it, a start is no nearer its limit than steady running is
            about, running = max(self.checks, key=lambda each: each[1].utilisation)
            allowed = self.work.look_up("k_s", "Overload allowed when starting", allowance, NUMBER, STARTING)
            label = f"{running.label} when starting"
            fault = f"{self.name} is overloaded when starting. {_DEFLECTION if about is Governs.SLOPE else _STRESS}"
            sizes = (running.demand * factor, running.limit * allowed, running.dimension)
            self.checks.append((about, self.work.check("shaft-starting", label, *sizes, fault=fault)))
        words = _Words(
            "shaft-yield", "Peak shaft stress when starting", f"{self.name} can bend or twist when starting."
        )
        self.check_yield(Governs.STRESS, words, self.d, moment)

    def concentration(self, larger: float, smaller: float, fillet: float) -> float:
        """Kt at a step. One that is steeper than the chart goes is taken at its last curve."""
        factor = shaft.shoulder_factor(min(larger, _STEEPEST_STEP * smaller), smaller, fillet)
        assert factor
        return self.work.look_up("Kt", "Stress concentration at the fillet", factor, NUMBER, shaft.FILLET)

    def check_turndown(self, turndown: Turndown) -> tuple[float, float, float]:
        """Check the bearing seats' shoulders. Returns their Kt, their stress, and the belt load that they can carry."""
        loads, work = self.loads, self.work
        turned = Quantity(turndown.diameter, LENGTH, "d_t")
        factor = self.duty.limits.kt or self.concentration(self.d, turned, turndown.fillet)
        shoulder = work.look_up("s", "Bearing to shoulder", min(turndown.shoulder, self.arm), LENGTH, GEOMETRY)
        moment = work.step(shaft.moment, loads.load, shoulder, symbol="M_s", label="Moment at the shoulders")
        rating = loads.load * loads.stress_limit / shaft.bending_stress(factor * moment, turned)
        if loads.overhung:
            far = self.moment_at(moment, shoulder, "at the far shoulder", "3")
            near = self.moment_at(moment, self.span - shoulder, "at the drive-side shoulder", "4")
            moment = work.step(shaft.greatest_moment, far, near, symbol="M_s")
        moment = work.step(shaft.concentrated, factor, moment)
        if loads.overhung:
            moment = work.step(shaft.greatest_moment, moment, Quantity(loads.overhung * loads.overhang, TORQUE, "M_B"))
        stress = work.step(shaft.bending_stress, moment, turned, symbol="σ_t", label="Stress in the turndown")
        fault = f"The {work.size(turned)} turndown is overstressed. {_STRESS}"
        check = work.check("turndown-stress", "Turndown stress", stress, loads.stress_limit, STRESS, fault=fault)
        self.checks.append((Governs.TURNDOWN, check))
        if check.ok or self.hub_keyway():  # with no torque, a seat that fails on stress fails here for the same reason
            self.check_fatigue(Governs.TURNDOWN, _TURNDOWN_FATIGUE, turned, moment)
        if self.duty.load.start_factor:
            self.check_yield(Governs.TURNDOWN, _TURNDOWN_YIELD, turned, moment)
        return factor, stress, rating

    def moment_on_end(self, force: float, place: float | None, name: str) -> float:
        """The drive load's moment at a place on its end. None is at the edge of the narrowest housing."""
        seat = self.duty.seat_on(self.d)
        place = (housings.width(seat) or seat) / 2 if place is None else place
        lever = Quantity(max(self.loads.overhang - place, 0), LENGTH, "x")
        return self.work.step(shaft.end_moment, force, lever, label=f"Moment at the {name}")

    def check_end(self, named: NamedEnd, force: float) -> None:
        """Check a keyed end, which carries the whole torque: in torsion, and at its step and keyseat in fatigue."""
        work, end, name = self.work, named.end, f"{named.word} end"
        label = name.capitalize()
        seat = self.duty.seat_on(self.d)
        about = Governs.TURNDOWN if self.turndown and not end.diameter else Governs.DRIVE_END
        share = work.look_up("k_k", "Stress factor for a keyed end", KEYED_END_SHARE, NUMBER, _KEYED_END)
        at_bearing = Quantity(force * self.loads.overhang, TORQUE, "M_B")
        fault = f"The {work.size(named.diameter)} {name} is too small for the {'load on it' if force else 'torque'}."
        words = _Words(f"{named.name}-torsion", f"{label} torsion", fault)
        self.check_yield(about, words, named.diameter, at_bearing, share)
        if not force:  # nothing bends it back and forth, and the check in torsion is the stricter
            return
        if not within(seat, named.diameter):
            factor = self.concentration(seat, named.diameter, end.fillet)
            moment = work.step(shaft.concentrated, factor, self.moment_on_end(force, end.step_at, f"{name} step"))
            words = _Words(f"{named.name}-step-fatigue", f"{label} step fatigue", f"The {name} can break at the step.")
            self.check_fatigue(about, words, named.diameter, moment)
        moment = self.moment_on_end(force, end.keyseat_at, f"{name} keyway")
        factor = self.keyway_factor(Keyway.SLED if self.duty.keys.keyway is Keyway.SLED else Keyway.PROFILED)
        fault = f"The {name} can break at the keyway."
        words = _Words(f"{named.name}-keyseat-fatigue", f"{label} keyway fatigue", fault)
        self.check_fatigue(about, words, named.diameter, moment, factor)

    def check_drive(self) -> None:
        """Check the keyed ends, and then every key."""
        ends = keyed_ends(self.duty, self.d)
        for named, force in zip(ends, (self.loads.overhung, 0.0), strict=False):
            self.check_end(named, force)
        keys = Keys(self.duty, self.loads.torque, self.strength.yield_strength, self.work)
        self.checks += [(Governs.HUB_KEY, check) for check in keys.check_hubs(self.d)]
        self.checks += [(Governs.END_KEY, check) for named in ends for check in keys.check_end(named)]

    def must_fit(self, words: _Words, size: float, room: float, dimension: Dimension) -> None:
        if not within(size, room):
            check = self.work.check(words.id, words.label, size, room, dimension, "", words.fault, words.is_minimum)
            self.checks.append((Governs.FIT, check))

    def check_fit(self) -> None:
        """Check that the parts go together. These are shown only when they fail."""
        seats, length = self.duty.seats, hubs.bushing_length(self.d)
        if seats.style is Style.ELEVATOR:
            self.must_fit(_ONE_HUB_ROOM, length, seats.face, LENGTH)
        else:
            self.must_fit(_HUB_ROOM, length, self.span - 2 * self.arm, LENGTH)
        if seats.hub:
            self.must_fit(_HUB_BORE, self.d, hubs.named(seats.hub)["max_bore"], SIZE)
        if seats.pulley_diameter:
            least = self.d * _LEAST_PULLEY
            self.must_fit(_PULLEY_ROOM, least, seats.pulley_diameter, LENGTH)
        backstop = self.duty.backstop
        if end := max(self.duty.coupling.diameter or 0, (backstop.diameter or 0) if backstop else 0):
            self.must_fit(_END_FIT, end, self.duty.seat_on(self.d), SIZE)


def check_shaft(duty: ShaftDuty, loads: ShaftLoads, diameter: float, work: Scratch) -> CheckedShaft | None:
    """Check a shaft of this size. None if it cannot be rated: its hubs have no place, or its step is too steep."""
    arm = moment_arm(duty, diameter, work)
    too_steep = not (duty.limits.kt or within(diameter, _STEEPEST_STEP * duty.seat_on(diameter)))
    if arm is None or too_steep:
        return None
    each = _Checker(duty, loads, work, diameter, arm)
    moment, stress, slope, rating = each.check_bending()
    keyway = each.hub_keyway()
    keyway_factor = turndown_stress = kt = None
    if keyway or duty.load.start_factor or each.turndown:
        each.look_up_strength()
    if duty.load.start_factor:
        each.check_starting(each.start_factor(duty.load.start_factor), moment)
    if keyway:
        keyway_factor = each.keyway_factor(keyway)
        words = _Words("shaft-fatigue", "Shaft fatigue", f"{each.name} can break from fatigue.")
        each.check_fatigue(Governs.FATIGUE, words, each.d, moment, keyway_factor)
    if each.turndown:
        kt, turndown_stress, turndown_rating = each.check_turndown(each.turndown)
        rating = min(rating, turndown_rating)
    if loads.torque:
        each.check_drive()
    each.check_fit()
    figures = (moment, stress, slope, rating, each.strength, keyway_factor, turndown_stress, kt)
    return CheckedShaft(diameter, arm, *figures, tuple(each.checks))
