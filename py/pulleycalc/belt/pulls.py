"""What resists the belt in steady running, section by section, for one way of loading it."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from pulleycalc.methods import resistance
from pulleycalc.methods.resistance import G
from pulleycalc.quantities.units import FLOW, FOOT, FORCE, LINEAR_FORCE, LINEAR_MASS, NUMBER, SPEED, Quantity
from pulleycalc.worksheet.sources import CEMA, ISO
from pulleycalc.worksheet.working import Scratch

from .duty import Bed, Method, ProfileSection, Run

USUAL_F = Quantity(0.02, NUMBER, "f")
USUAL_BED_FRICTION = {Bed.SLIDER: Quantity(0.35, NUMBER, "μ"), Bed.ROLLERS: Quantity(0.04, NUMBER, "μ")}
LOWEST_KY = Quantity(0.016, NUMBER, "Ky")
_NO_LOAD = Quantity(0, LINEAR_MASS, "q_G")
_UNIT_LOAD = Quantity(1, LINEAR_MASS, "q_G")
_WHOLE = Quantity(1, NUMBER, "C1")
_PULLEY_DRAG = "Pulleys and accessories"


class Resistance(NamedTuple):
    name: str
    force: float
    fields: str  # the inputs that it comes from


class LoadCase(NamedTuple):
    """One way of loading the belt."""

    name: str
    loaded: tuple[bool, ...]  # by section
    low_friction: bool = False
    stopped: bool = False

    @property
    def counts_drag(self) -> bool:
        """Whether cold, cleaners and estimates count. They come and go, so they must never hold a load back."""
        return not (self.low_friction or self.stopped)


class Pull(NamedTuple):
    loading: LoadCase
    te: float
    lifting: float
    loads: list[Quantity]  # by section, as are the next two
    carrying: list[float]  # friction on the carrying side
    returning: list[float]
    spread: float  # the resistances that belong to no section. They are spread along the carrying side
    parts: list[Resistance]


def load_pulls(run: Run, low_friction: bool) -> tuple[float, ...]:
    """What each kg/m of load adds to the pull in each section: its lift, its friction, and what grows with that."""
    friction = run.friction._replace(extra_resistance=None)
    return _load_pulls(run._replace(friction=friction, usual_extras=None, brim_load=0.0), low_friction)


@lru_cache(maxsize=16)  # most of a belt's estimates do not bear on it
def _load_pulls(run: Run, low_friction: bool) -> tuple[float, ...]:
    count = len(run.sections)
    work = Scratch()
    loading = LoadCase("", (True,) * count, low_friction)
    full, empty = (_friction(run, loading, [load] * count, work)[0] for load in (_UNIT_LOAD, _NO_LOAD))
    by_iso = run.friction.bed is Bed.IDLERS and run.friction.method is Method.ISO
    factor = length_coefficient(run, work) if by_iso else 1.0
    return tuple(
        factor * (loaded - bare) + resistance.lifting(_UNIT_LOAD, section.lift, G)
        for section, loaded, bare in zip(run.sections, full, empty, strict=True)
    )


def load_cases(run: Run) -> list[LoadCase]:
    """Full, empty, and the two extremes: loaded only where that adds to the pull, and only where it takes from it."""
    declines = tuple(section.lift < 0 for section in run.sections)
    full = (True,) * len(declines)
    empty = (False,) * len(declines)
    found = [LoadCase("loaded", full), LoadCase("empty", empty)]
    if declines == empty:
        return found
    # On a slight decline, friction still outweighs the fall.
    resisting = tuple(pull > 0 for pull in load_pulls(run, low_friction=False))
    if resisting not in (full, empty):
        found.append(LoadCase("inclines loaded", resisting))
    driving = tuple(pull < 0 for pull in load_pulls(run, low_friction=True))
    if driving == empty:
        driving = declines
    return [*found, LoadCase("loaded, low friction" if driving == full else "declines loaded", driving, True)]


def length_coefficient(run: Run, work: Scratch) -> float:
    """ISO’s C: as given, from its table, or by our own rule below the table."""
    if run.friction.coefficient:
        return run.friction.coefficient
    length = Quantity(run.length, run.sections[0].length.dimension, "L")
    if listed := resistance.length_coefficient(length):
        return work.look_up("C", "Length coefficient", listed, NUMBER, ISO)
    return work.step(resistance.short_coefficient, resistance.SHORT_ALLOWANCE, length)


def _named(label: str, run: Run, index: int) -> str:
    return f"{label}, section {index + 1}" if len(run.sections) > 1 else ""


def _iso(
    run: Run, loading: LoadCase, loads: list[Quantity], work: Scratch
) -> tuple[list[float], list[float], list[Resistance]]:
    f = run.friction.friction_factor or USUAL_F
    if loading.low_friction:
        f = min(f, resistance.ISO_LOW_FRICTION)
    coefficient = length_coefficient(run, work)
    carrying = []
    returning = []
    for index, (length, lift) in enumerate(run.sections):
        slope = work.step(resistance.slope, lift, length, label=_named("Incline", run, index))
        terms = (f, length, G, run.carrying, run.returning, run.belt, loads[index], slope)
        both = work.step(resistance.iso_main, *terms, label=_named("Main resistance", run, index))
        returning.append(work.step(resistance.iso_return, f, length, G, run.returning, run.belt, slope))
        carrying.append(both - returning[-1])
        if run.kt > 1 and loading.counts_drag:
            empty = Quantity(resistance.iso_main(*terms[:-2], 0, slope), FORCE, "F_0")
            cold = work.step(resistance.iso_cold, Quantity(run.kt, NUMBER, "Kt"), empty)
            on_the_return = (run.kt - 1) * returning[-1]
            carrying[-1] += cold - on_the_return
            returning[-1] += on_the_return
    main = Quantity(sum(carrying) + sum(returning), FORCE, "F_H")
    parts = [
        Resistance("Idlers and flexing", main, "length belt_weight friction_factor carrying_idlers return_idlers"),
        Resistance(_PULLEY_DRAG, work.step(resistance.iso_secondary, coefficient, main), "coefficient"),
    ]
    return carrying, returning, parts


def _cema(
    run: Run, loading: LoadCase, loads: list[Quantity], work: Scratch
) -> tuple[list[float], list[float], list[Resistance]]:
    kt = Quantity(run.kt if loading.counts_drag else 1, NUMBER, "Kt")
    share = resistance.CEMA_REDUCTION if loading.low_friction else _WHOLE
    ky = run.friction.ky or (Quantity(run.ky, NUMBER, "Ky") if loading.counts_drag else LOWEST_KY)
    ai = Quantity(0 if loading.low_friction else run.ai, FORCE, "Ai")
    idlers = []
    flexing = []
    returning = []
    for index, (length, _) in enumerate(run.sections):
        kx = work.step(resistance.cema_kx, run.belt, loads[index], G, ai, run.spacing)
        idlers.append(work.step(resistance.cema_idlers, length, kt, kx, label=_named("Idlers", run, index)))
        flexing.append(work.step(resistance.cema_flexing, share, length, ky, kt, run.belt, loads[index], G))
        returning.append(work.step(resistance.cema_return, share, length, kt, run.belt, G))
    parts = [
        Resistance("Idlers", Quantity(sum(idlers), FORCE, "T_x"), "length ai kt idler_spacing"),
        Resistance("Flexing, carrying side", Quantity(sum(flexing), FORCE, "T_yc"), "ky"),
        Resistance("Flexing, return side", Quantity(sum(returning), FORCE, "T_yr"), "belt_weight"),
    ]
    return [first + second for first, second in zip(idlers, flexing, strict=True)], returning, parts


def _bed(
    run: Run, loading: LoadCase, loads: list[Quantity], work: Scratch
) -> tuple[list[float], list[float], list[Resistance]]:
    bed = run.friction.bed
    mu = run.friction.bed_friction or USUAL_BED_FRICTION[bed]
    if loading.low_friction:
        mu = Quantity(mu * resistance.CEMA_REDUCTION, NUMBER, "μ")
    carrying = []
    returning = []
    for index, (length, _) in enumerate(run.sections):
        if bed is Bed.SLIDER:
            carrying.append(work.step(resistance.slider_bed, mu, length, G, run.belt, loads[index]))
            returning.append(0.0)
        else:
            turning = Quantity(run.carrying + run.returning, LINEAR_MASS, "q_R")
            both = work.step(resistance.roller_bed, mu, length, G, run.belt, turning, loads[index])
            returning.append(mu * length * G * (run.belt + run.returning))
            carrying.append(both - returning[-1])
    parts = [
        Resistance("Bed friction", Quantity(sum(carrying) + sum(returning), FORCE, "F_H"), "bed bed_friction unit_load")
    ]
    return carrying, returning, parts


def _lifting(sections: tuple[ProfileSection, ...], loading: LoadCase, load: Quantity, work: Scratch) -> float:
    lift = sum(section.lift for section, loaded in zip(sections, loading.loaded, strict=True) if loaded)
    return work.step(resistance.lifting, load, Quantity(lift, sections[0].lift.dimension, "H"), G)


def _friction(
    run: Run, loading: LoadCase, loads: list[Quantity], work: Scratch
) -> tuple[list[float], list[float], list[Resistance]]:
    """By section on the carrying side and on the return side, and all the resistances by kind."""
    if run.friction.bed is not Bed.IDLERS:
        return _bed(run, loading, loads, work)
    return (_iso if run.friction.method is Method.ISO else _cema)(run, loading, loads, work)


def _feed_and_skirts(run: Run, loading: LoadCase, by_cema: bool, work: Scratch) -> Iterator[Resistance]:
    friction = run.friction
    loaded = any(loading.loaded)
    if by_cema and loaded:  # in ISO's method, C stands for the feed
        capacity = Quantity(run.load * run.speed, FLOW, "Q")
        feed = friction.feed_speed or Quantity(0, SPEED, "v_0")
        speeding = work.step(resistance.cema_acceleration, capacity, run.speed, feed)
        yield Resistance("Accelerating the load", speeding, "feed_speed")
    if friction.skirt_length:
        drag = (run.skirt_pressure if loaded else 0.0) + resistance.SKIRT_EDGE / FOOT
        drag = work.look_up("w_sb", "Skirt drag, Cs·hs² + 6 lbf/ft", drag, LINEAR_FORCE, CEMA)
        share = resistance.CEMA_REDUCTION if loading.low_friction else _WHOLE
        skirts = work.step(resistance.cema_skirts, share, friction.skirt_length, drag)
        yield Resistance("Skirtboards", skirts, "skirt_length skirt_depth")


def _accessories(run: Run, loading: LoadCase, work: Scratch) -> Iterator[Resistance]:
    """The resistances that belong to no section. Stopped, nothing is being fed, and skirts wear."""
    friction = run.friction
    by_cema = friction.bed is Bed.IDLERS and friction.method is Method.CEMA
    if not loading.stopped:
        yield from _feed_and_skirts(run, loading, by_cema, work)
    if friction.extra_resistance and not by_cema:
        yield Resistance("Other resistance", friction.extra_resistance, "extra_resistance")
    elif friction.extra_resistance and not loading.stopped:
        share = resistance.CEMA_REDUCTION if loading.low_friction else _WHOLE
        extra = work.step(resistance.reduced, share, friction.extra_resistance)
        yield Resistance(_PULLEY_DRAG, extra, "extra_resistance")
    if not loading.counts_drag:
        return
    if run.width and (friction.cleaners or friction.plows):
        count = Quantity((friction.cleaners or 0) + (friction.plows or 0), NUMBER, "n")
        drag = work.step(resistance.blades, count, resistance.CLEANER_DRAG, run.width)
        yield Resistance("Cleaners and plows", drag, "cleaners plows")
    if run.usual_extras:
        yield Resistance(_PULLEY_DRAG, run.usual_extras, "extra_resistance belt_width")


def find_pull(run: Run, loading: LoadCase, work: Scratch) -> Pull:
    """The effective tension in one load case, and each resistance that makes it up."""
    loads = [run.load if loaded else _NO_LOAD for loaded in loading.loaded]
    carrying, returning, parts = _friction(run, loading, loads, work)
    parts += _accessories(run, loading, work)
    spread = sum(part.force for part in parts) - sum(carrying) - sum(returning)
    lifting = _lifting(run.sections, loading, run.load, work)
    parts.append(Resistance("Lowering the load" if lifting < 0 else "Lifting the load", lifting, "lift capacity"))
    first, *others = (part.force for part in parts)
    te = work.step(resistance.total, first, *others, label=f"Effective tension, {loading.name}")
    return Pull(loading, te, lifting, loads, carrying, returning, spread, parts)


@lru_cache(maxsize=16)  # selecting asks for the same few belts many times
def pulls_of(run: Run) -> tuple[Pull, ...]:
    """The pull in each load case, the loaded one first. Callers share them, and must not change them."""
    return tuple(find_pull(run, loading, Scratch()) for loading in load_cases(run))


def allowed_sag(run: Run) -> float:
    """As a share of the idlers' spacing: as given, or else the method's."""
    return run.friction.sag or (0.02 if run.friction.method is Method.ISO else 0.03)


def sag_tension(run: Run, load: Quantity, spacing: Quantity, work: Scratch) -> float:
    """The least tension between idlers. A bed holds the belt up, and needs none."""
    method = run.friction.method
    if run.friction.bed is not Bed.IDLERS:
        return 0.0
    sag = allowed_sag(run)
    label = f"Factor for {sag * 100:g} % sag"
    source = ISO if method is Method.ISO else CEMA
    factor = work.look_up("k_0", label, resistance.sag_factor(sag, method), NUMBER, source)
    return work.step(resistance.sag_tension, factor, spacing, run.belt, load, G)
