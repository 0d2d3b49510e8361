"""The rules for the shaft's size. Each size brings its own hubs, bearings and centers, so all are tried together."""

from collections.abc import Iterator
from itertools import dropwhile
from typing import NamedTuple

from pulleycalc.methods import hubs
from pulleycalc.methods.shaft import bending_stress, inertia, moment, overhung_moment, slope
from pulleycalc.pulley.check import MountedShaft, NewWork, ShaftCase, check_mounted
from pulleycalc.pulley.fixed import Fixed
from pulleycalc.pulley.loads import ALL_BARS, PulleyLoads, adverse_weight, hub_load, on_hubs, overhung_on, pulley_loads
from pulleycalc.pulley.service import Margin, Service
from pulleycalc.pulley.shaft.check import FROM_BELT_LOAD, Governs, moment_arm, strength_of
from pulleycalc.pulley.shaft.describe import refuse_unrated
from pulleycalc.pulley.shaft.duty import HubSeats, ShaftDuty
from pulleycalc.pulley.shaft.loading import shaft_loads
from pulleycalc.pulley.shaft.select import thinnest
from pulleycalc.pulley.spec import Hubs, HubSystem, PulleySpec, Shell, Style
from pulleycalc.pulley.topics import Topic, refusals_of
from pulleycalc.quantities.units import NOISE, Quantity, same, within
from pulleycalc.worksheet.checks import Check
from pulleycalc.worksheet.working import Scratch

from . import bearings as bearing_rules
from .drive_end import drive_load, stepped_end
from .hubs import choose_hubs, heaviest_series, hub_fits, needs_plates, series_needed, with_plates
from .layout import Layout

_LOOK_AHEAD = 5  # sizes past one that passes between its hubs. What still fails then is not the shaft's size
_BY_SIZE = (*FROM_BELT_LOAD, Governs.DRIVE_END, Governs.HUB_KEY)
_SURELY = 1.000001  # a short cut is taken only this far from a limit, so that rounding cannot tell it from the check
_ROUNDED_PULL = 1.01  # the same where a drive's pull is rounded up


class Selected(NamedTuple):
    spec: PulleySpec
    mounted: MountedShaft | None = None  # its check under the usual loads, if the search made it


class _Case(NamedTuple):
    service: Service
    loads: PulleyLoads
    on_hubs: float


class _Seat(NamedTuple):
    """What follows from the shaft's size in its bearings."""

    on_bearing: bearing_rules.BearingService
    drive_ends: tuple[Quantity | None, ...]  # to try, the best first. None leaves it as it is


class _Tried(NamedTuple):
    spec: PulleySpec
    mounted: MountedShaft
    ok: bool

    @property
    def shaft(self) -> ShaftCase:
        return self.mounted.shaft


def _case(service: Service, loads: PulleyLoads) -> _Case:
    return _Case(service, loads, on_hubs(service, loads.resultant, loads.weight))


def _adverse_case(shell: Shell, usual: _Case, margin: Margin) -> _Case:
    """Of the estimates that bear on the shaft, the heaviest stands for all: every check grows with the hubs' load."""
    service, loads, _ = usual
    changed = [service._replace(load=margin.load)] if margin.load else []
    changed += [service._replace(wrap=margin.wrap)] if margin.wrap else []
    cases = [_case(each, pulley_loads(shell, each, Scratch())) for each in changed]
    if heavier := adverse_weight(service, loads):
        cases.append(_case(service, loads._replace(weight=heavier)))
    return max(cases, key=lambda case: case.on_hubs, default=usual)


def _start_factors(case: _Case) -> tuple[float, float]:
    return case.service.load.start_factor, case.service.load.peak_factor


def _use(shaft: ShaftCase) -> float:
    """The greatest share of a limit that a larger shaft would lower. Keys and fits are sized to what they need."""
    return max(check.utilisation for about, check in shaft.checked.checks if about in _BY_SIZE)


def _deciding(mounted: MountedShaft) -> list[Check]:
    """The checks of a shaft and its bearings, but for the end keys'."""
    end_keys = [check for about, check in mounted.shaft.checked.checks if about is Governs.END_KEY]
    return [check for work in mounted.works.values() for check in work.checks if check not in end_keys]


def _fails_at_the_end(tried: _Tried) -> bool:
    return any(about is Governs.DRIVE_END and not check.ok for about, check in tried.shaft.checked.checks)


class ShaftSearch:
    """The search for the shaft of one shell."""

    def __init__(
        self, shell: Shell, service: Service, fixed: Fixed, margin: Margin, work: Scratch, new_work: NewWork
    ) -> None:
        self.shell = shell
        self.fixed = fixed
        self.work = work
        self.new_work = new_work
        self.margin = margin
        self.usual = self.adverse = _case(service, loads := pulley_loads(shell, service, Scratch()))
        # With these given, as they are in every trial of an estimate, there is nothing to leave a margin in.
        is_settled = fixed.shaft.diameter and fixed.bearings.number and fixed.hubs.name
        if not is_settled or needs_plates(shell, fixed):
            self.adverse = _adverse_case(shell, self.usual, margin)
        closest = fixed.bearings.centers or bearing_rules.natural_centers(shell.face, 0, fixed.is_metric)
        seats = HubSeats(shell.face, shell.style, centers=fixed.hubs.centers)
        stock = ALL_BARS[fixed.is_metric]
        # The belt's load alone. A drive is taken to pull the worst way, so it can only add to that.
        self.bare = ShaftDuty(hub_load(service, loads), seats, closest, stock, limits=service.limits)
        with refusals_of(Topic.SHAFT):
            self.bare_loads = shaft_loads(self.bare, Scratch(work.units))
        self._seated: dict[float, _Seat] = {}

    def _seat(self, seat: float) -> _Seat:
        if seat not in self._seated:
            service, loads, _ = self.usual
            stepped = stepped_end(service, loads, self.fixed, seat)
            end = stepped or self.fixed.shaft.coupling.diameter or seat
            on_bearing = []
            for case in (self.usual, self.adverse):
                force, overhang = drive_load(case.service, case.loads, seat, end)
                on_bearing.append(case.on_hubs / 2 + force * (1 + overhang / self.bare.bearing_centers))
            usual, adverse = on_bearing
            asked = bearing_rules.BearingService(
                usual, adverse, loads.rpm, service.life, self.shell.face, self.fixed.bearings.housing
            )
            self._seated[seat] = _Seat(asked, (stepped, None) if stepped else (None,))
        return self._seated[seat]

    def _sizes(self) -> Iterator[float]:
        """The stock sizes that could pass, with the size of any bearing that is to be kept."""
        fixed = self.fixed
        sizes = self.bare.stock.sizes()
        floor = max(thinnest(self.bare, self.bare_loads), fixed.at_least.shaft)
        bores = (
            [fixed.shaft.seat] if fixed.shaft.seat else bearing_rules.bores_of(fixed.bearings.number, fixed.is_metric)
        )
        if bores:
            floor = max(floor, bores[0])
            if not any(same(bores[0], size) for size in sizes):
                sizes = sorted([*sizes, bores[0]])
        above = (size for size in sizes if within(floor, size))
        # A step that was given may be refused on any size.
        tries_all = bores or fixed.shaft.shoulder or fixed.shaft.fillet or fixed.hubs.centers
        return above if tries_all else dropwhile(self._is_too_thin, above)

    def _arm(self, diameter: float, chosen: Hubs, span: Quantity) -> float | None:
        hub = "" if chosen.system is HubSystem.KEYLESS else chosen.name
        seats = HubSeats(self.shell.face, self.shell.style, chosen.system, hub, self.fixed.hubs.centers)
        return moment_arm(ShaftDuty(self.bare.load, seats, span, self.bare.stock), diameter, Scratch())

    def _is_too_thin(self, diameter: float) -> bool:
        """Whether it fails in bending even at the closest centers. That is far quicker to find than the whole check."""
        loads, span = self.bare_loads, self.bare.bearing_centers
        chosen = choose_hubs(self.fixed, diameter, self.usual.service.is_drive)
        arm = self._arm(diameter, chosen, span)
        if arm is None or chosen.system is HubSystem.KEYLESS:
            return False
        modulus = strength_of(self.fixed.shaft.steel, diameter).modulus
        stress = bending_stress(moment(loads.load, arm), diameter)
        tilt = slope(loads.load, arm, span, modulus, inertia(diameter))
        return max(stress / loads.stress_limit, tilt / loads.slope_limit) > _SURELY

    def _seats(self, diameter: float) -> Iterator[float]:
        """The sizes in the bearings to try for this shaft, the best first."""
        given, is_ours = self.fixed.bearings, not self.fixed.shaft.diameter
        if self.fixed.shaft.seat:
            yield self.fixed.shaft.seat
        elif given.number:
            bores = [
                bore for bore in bearing_rules.bores_of(given.number, self.fixed.is_metric) if within(bore, diameter)
            ]
            yield bores[-1] if bores and is_ours else diameter
        elif given.rating or bearing_rules.has_usable_unit(self._seat(diameter).on_bearing, self.fixed, diameter):
            yield diameter
        else:
            yield from self._seats_with_no_unit(diameter, is_ours)

    def _seats_with_no_unit(self, diameter: float, is_ours: bool) -> Iterator[float]:
        """A turndown or a larger shaft is better than bearings by rating. An old shaft is not turned down for room."""
        on_bearing = self._seat(diameter).on_bearing
        is_too_wide = bearing_rules.has_lasting_unit(on_bearing, diameter)
        smaller = bearing_rules.next_seat_down(on_bearing, self.fixed, diameter)
        if smaller and (is_ours or not is_too_wide):
            yield smaller
        listed = bearing_rules.lasting_seats(on_bearing, self.fixed.is_metric) if is_ours else []
        if is_too_wide or not (listed and listed[-1] > diameter):
            yield diameter

    def _assemble(self, diameter: float, seat: float, drive_end: Quantity | None) -> PulleySpec | None:
        """The whole pulley on this shaft. None if its hubs have no place, or its step is too steep to rate."""
        service, loads, _ = self.usual
        bearings = bearing_rules.choose_bearings(self._seat(seat).on_bearing, self.fixed, seat)
        chosen = choose_hubs(self.fixed, diameter, service.is_drive)
        arm = self._arm(diameter, chosen, bearings.centers)
        if arm is None or not within(diameter, 6 * seat):
            return None
        centers = 0.0 if self.shell.style is Style.ELEVATOR else bearings.centers - 2 * arm
        fixed = self.fixed
        if drive_end:
            fixed = fixed._replace(
                shaft=fixed.shaft._replace(coupling=fixed.shaft.coupling._replace(diameter=drive_end))
            )
        layout = Layout(fixed, diameter, seat, bearings)
        overhang = service.overhung.distance if service.overhung else (loads.drive and loads.drive.overhang) or 0.0
        shaft = layout.shaft(
            service.is_drive, self.shell.face, chosen, loads.torque * service.load.start_factor, overhang
        )
        placed = Hubs(chosen.system, chosen.name, centers, chosen.outside_diameter)
        return PulleySpec(self.fixed.is_metric, service.is_drive, self.shell, placed, shaft, bearings)

    def _try(self, spec: PulleySpec, case: _Case) -> _Tried:
        """Check what the shaft's size bears on. A key that was given too short is mended by a longer one."""
        new_work = self.new_work if case is self.usual else lambda _: Scratch(self.work.units)
        mounted = check_mounted(spec, case.service, case.loads, new_work)
        ok = not mounted.works[Topic.BEARING].unmet and all(check.ok for check in _deciding(mounted))
        if spec.hubs.system is HubSystem.KEYLESS and spec.hubs.name:
            needed = series_needed(spec, case.service, mounted.shaft)
            ok = ok and bool(needed) and _rank(needed) <= _rank(self.fixed.hubs.name or needed)
        return _Tried(spec, mounted, ok)

    def _drive_overstresses(self, spec: PulleySpec) -> bool:
        """Whether the drive that we order overstresses it at a hub. That is quicker to find than the whole check."""
        service, loads, _ = self.usual
        overhung = overhung_on(spec.shaft.drive_end, service, loads, Scratch()) if loads.drive else None
        if overhung is None or not spec.hubs.centers:
            return False
        span = spec.bearings.centers
        arm = (span - spec.hubs.centers) / 2
        force = (overhung.pull or 0) + (overhung.reducer_weight or 0)
        both = moment(self.bare_loads.load, arm) + overhung_moment(force, overhung.distance, span - arm, span)
        return bending_stress(both, spec.shaft.diameter) > _SURELY * self.bare_loads.stress_limit

    def _on(self, diameter: float) -> _Tried | None:
        """The pulley on a shaft of this size: on the first seat that passes, or else on the last."""
        tried = None
        for seat in self._seats(diameter):
            for drive_end in self._seat(seat).drive_ends:
                spec = self._assemble(diameter, seat, drive_end)
                if spec is None or self._drive_overstresses(spec):
                    break
                tried = self._try(spec, self.usual)
                if tried.ok:
                    return tried
                if not _fails_at_the_end(tried):
                    break
        return tried

    def _least(self, sizes: Iterator[float]) -> _Tried | None:
        """The smallest that passes. If no size mends it, the smallest that is sound between its hubs."""
        fallback, ahead = None, 0
        for size in sizes:
            tried = self._on(size)
            if tried and tried.ok:
                return tried
            ahead += bool(fallback and tried)
            if ahead >= _LOOK_AHEAD:
                break
            if tried and fallback is None and tried.shaft.checked.body_ok:
                fallback = tried
        return fallback

    def _has_room_for_adverse(self, tried: _Tried) -> bool:
        """Whether the adverse case is sure to pass untried. No check grows faster than the load or the torque does."""
        usual, adverse = self.usual, self.adverse
        if usual.service.overhung or tried.spec.hubs.system is HubSystem.KEYLESS:
            return False
        if _start_factors(adverse) != _start_factors(usual):
            return False
        slack = _ROUNDED_PULL if usual.loads.drive else _SURELY
        most = slack * max(check.utilisation for check in _deciding(tried.mounted))
        return most * adverse.on_hubs <= usual.on_hubs and most * adverse.loads.torque <= usual.loads.torque

    def _with_margin(self, least: _Tried, larger: Iterator[float]) -> _Tried:
        """One stock size more, if the least is worked too hard, or an estimate's adverse value would fail it."""
        if not least.ok or self.fixed.at_least.shaft:
            return least
        has_spare = _use(least.shaft) <= self.margin.shaft_use + NOISE
        if has_spare and self._has_room_for_adverse(least):
            return least
        adverse = self._try(least.spec, self.adverse) if has_spare else None
        if adverse and adverse.ok:
            return least
        size = next(larger, None)
        tried = self._on(size) if size else None
        if not (tried and tried.ok):
            return least
        if adverse and adverse.shaft.checked.ok and same(tried.spec.shaft.seat, least.spec.shaft.seat):
            return least  # it is the bearings that are short of margin, and they would be the same
        crowds_the_rim = self.fixed.shell.diameter and not hub_fits(tried.spec)
        return least if crowds_the_rim else tried

    def _finish(self, spec: PulleySpec, mounted: MountedShaft | None = None) -> Selected:
        """Add what follows from the shaft's loads: the plate's thickness, and a locking assembly's series."""
        is_keyless = spec.hubs.system is HubSystem.KEYLESS and spec.hubs.name and not self.fixed.hubs.name
        if not (is_keyless or needs_plates(spec.shell, self.fixed)):
            return Selected(spec, mounted)
        adverse = self._try(spec, self.adverse).shaft
        spec = with_plates(spec, self.adverse.service, self.fixed, adverse)
        if is_keyless:
            series = series_needed(spec, self.adverse.service, adverse) or heaviest_series(spec.shaft.diameter)
            spec = spec._replace(
                hubs=spec.hubs._replace(name=max(series, self.fixed.at_least.series or series, key=_rank))
            )
        return Selected(spec)

    def _as_given(self, diameter: float) -> PulleySpec:
        """The pulley on a shaft that was given. It is turned down only if it then passes."""
        ways = [(seat, drive_end) for seat in self._seats(diameter) for drive_end in self._seat(seat).drive_ends]
        specs = list(filter(None, (self._assemble(diameter, *each) for each in ways)))
        if not specs:
            with refusals_of(Topic.SHAFT):
                refuse_unrated(self.bare, diameter, self.work)
        return next((spec for spec in specs[:-1] if self._try(spec, self.usual).ok), specs[-1])

    def pulley(self) -> Selected | None:
        """The pulley on the shaft that was given, or on the one that is selected. None if no shaft will do."""
        if given := self.fixed.shaft.diameter:
            return self._finish(self._as_given(given))
        sizes = self._sizes()
        least = self._least(sizes)
        if least is None:
            return None
        for _ in range(self.margin.shaft_sizes):
            before, least = least, self._with_margin(least, sizes)
            if least is before:
                break
        return self._finish(least.spec, least.mounted)


def _rank(series: str) -> int:
    return hubs.SERIES.index(series.lower())
