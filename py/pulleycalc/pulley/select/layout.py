"""The rules that lay a shaft out from end to end: its shoulders, its keyseats and its extensions."""

from pulleycalc.methods import housings, hubs, keys
from pulleycalc.pulley.fixed import Fixed, FixedEnd
from pulleycalc.pulley.shaft.check import strength_of
from pulleycalc.pulley.shaft.duty import USUAL_FILLET
from pulleycalc.pulley.spec import Bearings, Hubs, HubSystem, Keyseat, Shaft, ShaftEnd, Turndown
from pulleycalc.quantities.units import LENGTH, MM, SIZE, Quantity, same, within

from .grid import grid_of, round_up_to

_USUAL_KEY = 2.5  # diameters long, which suits a shaft-mounted reducer as well as a coupling
_LONG_KEY = 400 * MM  # past this, 1.5 diameters
_LONGEST_KEY = 6  # diameters. An end that needs more has already failed in torsion


class Layout:
    """One shaft in its bearings. Places are measured from a bearing's center."""

    def __init__(self, fixed: Fixed, diameter: float, seat: float, bearings: Bearings) -> None:
        self.given = fixed.shaft
        self.grid = grid_of(fixed.is_metric)
        self.diameter = diameter
        self.seat = seat
        self.bearings = bearings
        self.housing = bearings.width / 2

    @property
    def fillet(self) -> float:
        """One radius serves every step. Ours is a sweeping one, unless the step exists or its place was given."""
        given = self.given
        is_there = given.exists and (given.seat or same(self.seat, self.diameter))
        sweeping = round_up_to(self.seat / 10, self.grid.length)
        return given.fillet or (USUAL_FILLET if is_there or given.shoulder else sweeping)

    def turndown(self, face: float) -> Turndown | None:
        """Our own shoulder is just clear of the housing. One that exists is taken at the pulley's edge."""
        if same(self.seat, self.diameter):
            return None
        shoulder = round_up_to(self.housing + housings.CLEARANCE + self.fillet, self.grid.length)
        edge = (self.bearings.centers - face) / 2
        if self.given.exists and self.given.seat:
            shoulder = max(edge, self.housing + self.fillet)
        elif not within(shoulder, edge):  # in a tight frame it goes as near the housing as its fillet allows
            shoulder = round_up_to(self.housing + self.fillet, self.grid.length / 2)
        return Turndown(self.seat, self.given.shoulder or shoulder, self.fillet)

    def plain_end(self) -> ShaftEnd:
        return ShaftEnd(self.seat, round_up_to(self.housing + self.grid.spare, self.grid.length))

    def _usual_key(self, diameter: float, torque: float) -> float:
        length = max(min(_USUAL_KEY * diameter, _LONG_KEY), 1.5 * diameter)
        if section := keys.on_end(diameter):
            shear = keys.shear_allowed(keys.USUAL_YIELD, keys.SAFETY_FACTOR)
            shaft_yield = strength_of(self.given.steel, self.diameter).yield_strength
            crushing = keys.crushing_allowed(keys.SAFETY_FACTOR, keys.USUAL_YIELD, shaft_yield)
            needed = keys.least_length(torque, diameter, section.width, shear, section.height, crushing)
            length = max(length, min(needed, _LONGEST_KEY * diameter))
        return round_up_to(length, self.grid.length)

    def keyed_end(self, given: FixedEnd, torque: float, overhang: float = 0.0) -> ShaftEnd:
        """An end for a coupling or a backstop. A drive load that is `overhang` out sits at the middle of its key."""
        grid = self.grid.length
        diameter = given.diameter or self.seat
        step = None
        nearest = self.housing  # that the keyseat can come
        if not within(self.seat, diameter):
            step = Turndown(diameter, round_up_to(self.housing + housings.CLEARANCE, grid), self.fillet)
            nearest = step.shoulder + step.fillet
        clear = round_up_to(max(self.housing + 2 * self.grid.spare, nearest), grid)
        length = given.key_length or self._usual_key(diameter, torque)
        if given.extension and not given.key_length:
            room = given.extension - (clear if given.extension - clear >= diameter else round_up_to(nearest, grid))
            length = max(min(length, room), diameter / 2)
        extension = given.extension or round_up_to(max(clear + length, overhang + length / 2), grid)
        key = hubs.shaft_key(diameter)
        keyseat = Keyseat(key["key_width"], key["shaft_depth"], length) if key else None
        return ShaftEnd(diameter, extension, step, length, keyseat)

    def hub_keyseat(self, chosen: Hubs) -> Keyseat | None:
        """It is a key's width longer than the bushing, for its rounded ends."""
        key = hubs.shaft_key(hubs.nominal_bore(self.diameter))
        found = (
            None if chosen.system is HubSystem.KEYLESS else keys.in_bushing(chosen.system, chosen.name, self.diameter)
        )
        if not (key and found):
            return None
        section, bushing = found
        return Keyseat(section.width, key["shaft_depth"], round_up_to(bushing + section.width, self.grid.length))

    def _ends_to_length(
        self, drive_end: ShaftEnd, far_end: ShaftEnd, length: float, torque: float
    ) -> tuple[ShaftEnd, ShaftEnd]:
        """Share out what a given length leaves beyond the bearings: equally, or else to the drive end."""
        given, beyond = self.given, length - self.bearings.centers
        if drive_end.key_length is None:
            return (ShaftEnd(self.seat, beyond / 2),) * 2
        if not given.coupling.extension:
            shortest = self.housing + 2 * self.grid.spare + (given.coupling.key_length or drive_end.diameter)
            extension = Quantity(max(beyond - far_end.extension, shortest), LENGTH)
            drive_end = self.keyed_end(given.coupling._replace(extension=extension), torque)
        rest = Quantity(beyond - drive_end.extension, LENGTH)
        if given.backstop is None:
            return drive_end, ShaftEnd(self.seat, rest)
        if not given.backstop.extension:
            far_end = self.keyed_end(given.backstop._replace(extension=rest), torque)
        return drive_end, far_end

    def shaft(self, drives: bool, face: float, chosen: Hubs, torque: float = 0.0, overhang: float = 0.0) -> Shaft:
        """The whole shaft. `torque` is that of a start."""
        given = self.given
        drive_end = far_end = self.plain_end()
        keyseat = None
        if drives:
            drive_end = self.keyed_end(given.coupling, torque, overhang)
            keyseat = self.hub_keyseat(chosen)
            if given.backstop is not None:
                far_end = self.keyed_end(given.backstop, torque)
        if given.length:
            drive_end, far_end = self._ends_to_length(drive_end, far_end, given.length, torque)
        return Shaft(Quantity(self.diameter, SIZE, "d"), given.steel, self.turndown(face), drive_end, far_end, keyseat)
