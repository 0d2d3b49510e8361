"""The rules for the shaft's size. Each size brings its own hubs, bearings and centers, so all are tried together."""

from collections.abc import Iterator
from typing import NamedTuple

from pulleycalc.methods import drive, hubs
from pulleycalc.pulley.check import ShaftCase, check_bearings_of, check_shaft_of
from pulleycalc.pulley.fixed import Fixed
from pulleycalc.pulley.loads import PulleyLoads, adverse_weight, hub_load, pulley_loads
from pulleycalc.pulley.service import Margin, Service
from pulleycalc.pulley.shaft.check import FROM_BELT_LOAD, Governs, moment_arm
from pulleycalc.pulley.shaft.describe import refuse_unrated
from pulleycalc.pulley.shaft.duty import BarStock, HubSeats, ShaftDuty
from pulleycalc.pulley.shaft.loading import shaft_loads
from pulleycalc.pulley.shaft.select import thinnest
from pulleycalc.pulley.spec import HubSystem, PulleySpec, Shell, Style
from pulleycalc.pulley.topics import Topic, refusals_of
from pulleycalc.quantities.units import NOISE, same, within
from pulleycalc.worksheet.working import Scratch

from . import bearings as bearing_rules
from .hubs import choose_hubs, heaviest_series, hub_fits, needs_plates, series_needed, with_plates
from .layout import Layout

_LOOK_AHEAD = 5  # sizes past one that passes between its hubs. What still fails then is not the shaft's size
_BY_SIZE = (*FROM_BELT_LOAD, Governs.DRIVE_END, Governs.HUB_KEY)


class _Case(NamedTuple):
    service: Service
    loads: PulleyLoads


class _Tried(NamedTuple):
    spec: PulleySpec
    shaft: ShaftCase
    ok: bool


def _adverse_cases(shell: Shell, usual: _Case, margin: Margin) -> list[_Case]:
    """One for each estimate that bears on the shaft."""
    service = usual.service
    changed = [service._replace(load=margin.load)] if margin.load else []
    changed += [service._replace(wrap=margin.wrap)] if margin.wrap else []
    if heavier := adverse_weight(*usual):
        changed.append(service._replace(maker=service.maker._replace(weight=heavier)))
    return [_Case(each, pulley_loads(shell, each, Scratch())) for each in changed]


def _on_hubs(case: _Case) -> float:
    return drive.vector_sum(case.loads.resultant, case.loads.weight, hub_load(*case).angle or 0)


def _use(shaft: ShaftCase) -> float:
    """The greatest share of a limit that a larger shaft would lower. Keys and fits are sized to what they need."""
    return max(check.utilisation for about, check in shaft.checked.checks if about in _BY_SIZE)


class ShaftSearch:
    """The search for the shaft of one shell."""

    def __init__(self, shell: Shell, service: Service, fixed: Fixed, margin: Margin, work: Scratch) -> None:
        self.shell = shell
        self.fixed = fixed
        self.work = work
        self.most_use = margin.shaft_use
        self.usual = _Case(service, pulley_loads(shell, service, Scratch()))
        # Every check grows with the load at the hubs, so the heaviest case stands for them all.
        self.adverse = max(_adverse_cases(shell, self.usual, margin), key=_on_hubs, default=self.usual)
        closest = fixed.bearings.centers or bearing_rules.natural_centers(shell.face, 0, fixed.is_metric)
        seats = HubSeats(shell.face, shell.style, centers=fixed.hubs.centers)
        stock = BarStock(fixed.is_metric, engineered=True)
        self.bare = ShaftDuty(
            hub_load(*self.usual), seats, closest, stock, limits=service.limits, overhung=service.overhung
        )
        with refusals_of(Topic.SHAFT):
            self.bare_loads = shaft_loads(self.bare, Scratch(work.units))
        from_drive = self.bare_loads.overhung * (1 + self.bare_loads.overhang / closest)
        loads = (_on_hubs(case) / 2 + from_drive for case in (self.usual, self.adverse))
        self.on_bearing = bearing_rules.BearingService(
            next(loads), next(loads), self.usual.loads.rpm, service.life, shell.face, fixed.bearings.housing
        )

    def _sizes(self) -> list[float]:
        """The stock sizes that could pass, with the size of any bearing that is to be kept."""
        fixed = self.fixed
        bores = (
            [fixed.shaft.seat] if fixed.shaft.seat else bearing_rules.bores_of(fixed.bearings.number, fixed.is_metric)
        )
        floor = max(thinnest(self.bare, self.bare_loads), fixed.at_least.shaft, *bores[:1])
        stock = self.bare.stock.sizes()
        kept = [bore for bore in bores[:1] if not any(same(bore, size) for size in stock)]
        return [size for size in sorted(stock + kept) if within(floor, size)]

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
        elif given.rating or bearing_rules.has_usable_unit(self.on_bearing, self.fixed, diameter):
            yield diameter
        else:
            yield from self._seats_with_no_unit(diameter, is_ours)

    def _seats_with_no_unit(self, diameter: float, is_ours: bool) -> Iterator[float]:
        """A turndown or a larger shaft is better than bearings by rating. An old shaft is not turned down for room."""
        is_too_wide = bearing_rules.has_lasting_unit(self.on_bearing, diameter)
        smaller = bearing_rules.next_seat_down(self.on_bearing, self.fixed, diameter)
        if smaller and (is_ours or not is_too_wide):
            yield smaller
        listed = bearing_rules.lasting_seats(self.on_bearing, self.fixed.is_metric)
        if is_too_wide or not (is_ours and listed and listed[-1] > diameter):
            yield diameter

    def _assemble(self, diameter: float, seat: float) -> PulleySpec | None:
        """The whole pulley on this shaft. None if its hubs have no place, or its step is too steep to rate."""
        service, loads = self.usual
        bearings = bearing_rules.choose_bearings(self.on_bearing, self.fixed, seat)
        chosen = choose_hubs(self.fixed, diameter, service.is_drive)
        seats = self.bare.seats._replace(hub="" if chosen.system is HubSystem.KEYLESS else chosen.name)
        arm = moment_arm(self.bare._replace(seats=seats, bearing_centers=bearings.centers), diameter, Scratch())
        if arm is None or not within(diameter, 6 * seat):
            return None
        centers = 0.0 if self.shell.style is Style.ELEVATOR else bearings.centers - 2 * arm
        layout = Layout(self.fixed, diameter, seat, bearings)
        shaft = layout.shaft(service, self.shell.face, loads.torque * service.load.start_factor, chosen)
        return PulleySpec(
            self.fixed.is_metric, service.is_drive, self.shell, chosen._replace(centers=centers), shaft, bearings
        )

    def _try(self, spec: PulleySpec, case: _Case) -> _Tried:
        """Check what the shaft's size bears on. A key that was given too short is mended by a longer one."""
        work, on_bearings = Scratch(self.work.units), Scratch()
        shaft = check_shaft_of(spec, *case, work)
        check_bearings_of(spec, case.service, case.loads.rpm, shaft, on_bearings)
        short_keys = [check for about, check in shaft.checked.checks if about is Governs.END_KEY]
        ok = on_bearings.ok and all(check.ok or check in short_keys for check in work.checks)
        if spec.hubs.system is HubSystem.KEYLESS and spec.hubs.name:
            needed = series_needed(spec, case.service, shaft)
            ok = ok and bool(needed) and _rank(needed) <= _rank(self.fixed.hubs.name or needed)
        return _Tried(spec, shaft, ok)

    def _on(self, diameter: float) -> _Tried | None:
        """The pulley on a shaft of this size: on the first seat that passes, or else on the last."""
        tried = None
        for seat in self._seats(diameter):
            if spec := self._assemble(diameter, seat):
                tried = self._try(spec, self.usual)
                if tried.ok:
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

    def _with_margin(self, least: _Tried, larger: Iterator[float]) -> _Tried:
        """One stock size more, if the least is worked too hard, or an estimate's adverse value would fail it."""
        if not least.ok or self.fixed.at_least.shaft:
            return least
        adverse = self._try(least.spec, self.adverse)
        has_spare = _use(least.shaft) <= self.most_use + NOISE
        size = None if adverse.ok and has_spare else next(larger, None)
        tried = self._on(size) if size else None
        if not (tried and tried.ok):
            return least
        if has_spare and adverse.shaft.checked.ok and same(tried.spec.shaft.seat, least.spec.shaft.seat):
            return least  # it is the bearings that are short of margin, and they would be the same
        crowds_the_rim = self.fixed.shell.diameter and not hub_fits(tried.spec)
        return least if crowds_the_rim else tried

    def _finish(self, spec: PulleySpec) -> PulleySpec:
        """Add what follows from the shaft's loads: the plate's thickness, and a locking assembly's series."""
        is_keyless = spec.hubs.system is HubSystem.KEYLESS and spec.hubs.name and not self.fixed.hubs.name
        if not (is_keyless or needs_plates(spec, self.fixed)):
            return spec
        adverse = self._try(spec, self.adverse).shaft
        spec = with_plates(spec, self.adverse.service, self.fixed, adverse)
        if is_keyless:
            series = series_needed(spec, self.adverse.service, adverse) or heaviest_series(spec.shaft.diameter)
            spec = spec._replace(
                hubs=spec.hubs._replace(name=max(series, self.fixed.at_least.series or series, key=_rank))
            )
        return spec

    def _as_given(self, diameter: float) -> PulleySpec:
        """The pulley on a shaft that was given. It is turned down only if it then passes."""
        seats = list(self._seats(diameter))
        specs = list(filter(None, (self._assemble(diameter, seat) for seat in seats)))
        if not specs:
            with refusals_of(Topic.SHAFT):
                refuse_unrated(self.bare, diameter, self.work)
        return next((spec for spec in specs[:-1] if self._try(spec, self.usual).ok), specs[-1])

    def pulley(self) -> PulleySpec | None:
        """The pulley on the shaft that was given, or on the one that is selected. None if no shaft will do."""
        if given := self.fixed.shaft.diameter:
            return self._finish(self._as_given(given))
        sizes = iter(self._sizes())
        least = self._least(sizes)
        return self._finish(self._with_margin(least, sizes).spec) if least else None


def _rank(series: str) -> int:
    return hubs.SERIES.index(series.lower())
