"""The resistances of one running case, by either method."""

from typing import NamedTuple

from pulleycalc.methods import resistance
from pulleycalc.methods.resistance import G
from pulleycalc.quantities.units import FOOT, FORCE, INCH, LBF, LENGTH, LINEAR_FORCE, LINEAR_MASS, NUMBER, Quantity
from pulleycalc.worksheet.sheet import Scratch, Sheet
from pulleycalc.worksheet.sources import CEMA, ISO

from .load_fields import MOST_COEFFICIENT

Part = tuple[str, float, str]  # its name, its force, and the inputs that it comes from
_NO_LOAD = Quantity(0, LINEAR_MASS, "q_G")
USUAL_WIDTH = Quantity(36 * INCH, LENGTH, "w")


class Case(NamedTuple):
    name: str
    loaded: bool
    low_friction: bool
    stopped: bool = False


class Pull(NamedTuple):
    case: Case
    te: float
    lifting: float
    return_friction: float
    sag_tension: float
    parts: list[Part]


LOADED = Case("loaded", True, False)
EMPTY = Case("empty", False, False)
RUNAWAY = Case("loaded, low friction", True, True)
STOPPED = Case("stopped", True, False, stopped=True)


def length_coefficient(s: Sheet, work: Scratch) -> float:
    if given := s.get("coefficient"):
        return given
    if listed := resistance.length_coefficient(s["length"]):
        return work.look_up("C", "Length coefficient", listed, NUMBER, ISO)
    extended = work.step(resistance.short_coefficient, resistance.SHORT_ALLOWANCE, s["length"])
    if extended > MOST_COEFFICIENT:
        s.refuse("length", "Too short for a conveyor on idlers. Check its unit.")
    return extended


def usual_accessories(s: Sheet, work: Scratch) -> float:
    width = s.get("belt_width") or USUAL_WIDTH
    return work.step(resistance.usual_accessories, resistance.TAIL_AND_SNUB, resistance.CLEANER_DRAG, width)


def _iso(s: Sheet, work: Scratch, case: Case, load: float) -> tuple[list[Part], float]:
    length, belt = s["length"], s["belt_weight"]
    f = min(s["friction_factor"], resistance.ISO_LOW_FRICTION) if case.low_friction else s["friction_factor"]
    coefficient = length_coefficient(s, work)
    slope = work.step(resistance.slope, s["lift"], length)
    carrying, returning = (s.get(key) or 0.0 for key in ("carrying_idlers", "return_idlers"))
    main = work.step(resistance.iso_main, f, length, G, carrying, returning, belt, load, slope)
    back = work.step(resistance.iso_return, f, length, G, returning, belt, slope)
    parts: list[Part] = [
        ("Main: idlers and flexing", main, "length belt_weight friction_factor carrying_idlers return_idlers"),
        ("Secondary: pulleys and loading", work.step(resistance.iso_secondary, coefficient, main), "coefficient"),
    ]
    if extra := s.get("extra_resistance"):
        parts.append(("Special resistances", extra, "extra_resistance"))
    return parts, back


def _cema(s: Sheet, work: Scratch, case: Case, load: float) -> tuple[list[Part], float]:
    length, belt, kt = s["length"], s["belt_weight"], s["kt"]
    share = resistance.CEMA_REDUCTION if case.low_friction else Quantity(1, NUMBER, "C1")
    # With no figure given, each case takes the end of the range that is worse for it.
    worst_ky = 0.016 if case.low_friction or case.stopped else 0.035
    ky = s.get("ky") or work.look_up("Ky", "Flexing factor, assumed", worst_ky, NUMBER, CEMA)
    ai = Quantity(0, FORCE, "Ai") if case.low_friction else s["ai"]
    kx = work.step(resistance.cema_kx, belt, load, G, ai, s["idler_spacing"])
    parts: list[Part] = [
        ("Idlers", work.step(resistance.cema_idlers, length, kt, kx), "length ai kt idler_spacing"),
        ("Flexing, carrying side", work.step(resistance.cema_flexing, share, length, ky, kt, belt, load, G), "ky"),
        ("Flexing, return side", back := work.step(resistance.cema_return, share, length, kt, belt, G), "belt_weight"),
    ]
    if case.stopped:
        # Nothing is being fed, and cleaners and skirts wear, so only the idlers and the belt hold it back.
        return parts, back
    if case.loaded:
        speeding = work.step(resistance.cema_acceleration, s["capacity"], s["belt_speed"], s["feed_speed"])
        parts.append(("Speeding up the load", speeding, "feed_speed"))
    if skirts := s.get("skirt_length"):
        # Cs is per foot of skirt and square inch of depth.
        pressing = s["skirt_factor"] * (s["skirt_depth"] / INCH) ** 2 * LBF if case.loaded else 0
        drag = work.look_up(
            "w_sb", "Skirt drag, Cs·hs² + 6 lbf/ft", (pressing + resistance.SKIRT_EDGE) / FOOT, LINEAR_FORCE, CEMA
        )
        parts.append(
            ("Skirtboards", work.step(resistance.cema_skirts, share, skirts, drag), "skirt_length skirt_depth")
        )
    if extra := s.get("extra_resistance"):
        parts.append(("Pulleys and accessories", work.step(resistance.reduced, share, extra), "extra_resistance"))
    elif extra is None and not case.low_friction:  # an estimate must never be what holds the load back
        parts.append(("Pulleys and cleaner, estimated", usual_accessories(s, work), "extra_resistance belt_width"))
    return parts, back


def pull(s: Sheet, work: Scratch, case: Case) -> Pull:
    method = s.word("method")
    load = work.step(resistance.load_mass, s["capacity"], s["belt_speed"]) if case.loaded else _NO_LOAD
    parts, back = (_iso if method == "iso" else _cema)(s, work, case, load)
    lifting = work.step(resistance.lifting, load, s["lift"], G)
    parts.append(("Lowering the load" if lifting < 0 else "Lifting the load", lifting, "lift capacity"))
    te = work.step(resistance.total, *(force for _, force, _ in parts), label=f"Effective tension, {case.name}")
    sag = s.get("sag") or (0.02 if method == "iso" else 0.03)
    source = ISO if method == "iso" else CEMA
    factor = work.look_up("k_0", f"Factor for {sag * 100:g} % sag", resistance.sag_factor(sag, method), NUMBER, source)
    least = work.step(resistance.sag_tension, factor, s["idler_spacing"], s["belt_weight"], load, G)
    return Pull(case, te, lifting, back, least, parts)
