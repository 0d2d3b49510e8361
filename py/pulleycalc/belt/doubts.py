"""What belt-pull takes for a blank, where that matters, and the conveyors that it cannot judge."""

import math

from pulleycalc.methods import resistance
from pulleycalc.quantities.notation import digits
from pulleycalc.quantities.units import (
    ANGLE,
    DEGREE,
    DISTANCE,
    FOOT,
    FORCE,
    LENGTH,
    LINEAR_MASS,
    NUMBER,
    PERCENT,
    POUND,
    Quantity,
    within,
)
from pulleycalc.worksheet.result import Cell
from pulleycalc.worksheet.sheet import Scratch, Sheet

from .grip import assume_screw_setting, unrated_drive
from .load_fields import MOST_COEFFICIENT
from .resistances import USUAL_WIDTH, Pull, length_coefficient, usual_accessories

_DENSEST = 3200  # kg/m³, the heaviest iron ore
_WIDEST = 3.2  # m
_POOR_GRIP: dict[str, Cell] = {"wrap": Quantity(math.pi, ANGLE), "surface": "bare", "takeup": "manual"}


def _assume_if_it_matters(s: Sheet, key: str, adverse: Quantity, text: str, taken: Quantity) -> None:
    """For a blank with a usual value: it matters if the adverse one needs a larger motor, or fails."""
    other = s.retry(**{key: adverse}) if s.result.ok and key not in s.given else None
    if other and not (other.ok and within(other.number("motor"), s.result.number("motor"))):
        s.assume(key, f"{text} {'needs a larger motor' if other.ok else 'fails'}.", taken)


def _assume_coefficient(s: Sheet, loaded: Pull) -> None:
    taken = Quantity(length_coefficient(s, Scratch()), NUMBER)
    _, main, _ = loaded.parts[0]
    itemized = min(1 + resistance.itemized_secondary(s["capacity"], s["belt_speed"]) / main, MOST_COEFFICIENT)
    if resistance.length_coefficient(s["length"]) is None:
        feed = f": feeding this load may need {digits(itemized, 2)}" if itemized > 1.1 * taken else ""
        s.assume("coefficient", f"C is taken as {digits(taken, 3)}, below the table’s 10 m (33 ft){feed}.", taken)
        return
    if itemized > taken:
        text = f"C is taken as the table’s {digits(taken, 3)}: at {digits(itemized, 3)}, for feeding this load, it"
        _assume_if_it_matters(s, "coefficient", Quantity(itemized, NUMBER), text, taken)
    if not within(80, s["length"]):
        s.caution("Under 80 m (262 ft) the length coefficient is only indicative.")


def _assume_iso(s: Sheet, loaded: Pull) -> None:
    for side in ("carrying", "return"):
        if s.get(f"{side}_idlers") is None:
            s.assume(f"{side}_idlers", f"The {side} idlers’ masses are missing, and count as zero.")
    if not s.get("coefficient"):
        _assume_coefficient(s, loaded)
    text = "The friction factor f is taken as 0.020: at 0.025, as in dirt or cold, it"
    _assume_if_it_matters(s, "friction_factor", Quantity(0.025, NUMBER), text, s["friction_factor"])
    cleaner = Quantity(resistance.CLEANER_DRAG * (s.get("belt_width") or USUAL_WIDTH), FORCE)
    text = f"No cleaners, plows or skirts are counted: with one cleaner, {s.show(s.round_up(cleaner, FORCE))}, it"
    _assume_if_it_matters(s, "extra_resistance", cleaner, text, Quantity(0, FORCE))


def _assume_cema(s: Sheet) -> None:
    if s.get("extra_resistance") is None:
        estimate = Quantity(usual_accessories(s, Scratch()), FORCE)
        width = s.get("belt_width") or USUAL_WIDTH
        text = (
            f"Pulleys and accessories are taken as {s.show(s.round_up(estimate, FORCE))}: "
            f"a tail, a snub and one cleaner {s.show(s.round_up(width, LENGTH))} wide."
        )
        # On a decline an entered figure also holds the load back, so it is not the same as the estimate.
        s.assume("extra_resistance", text, estimate if s["lift"] >= 0 else None)
    if s.get("skirt_length") is None and (s.get("skirt_depth") or s.get("skirt_factor")):
        s.assume("skirt_length", "The skirtboards have no length, and are not counted.", Quantity(0, DISTANCE))
    _assume_if_it_matters(s, "kt", Quantity(1.5, NUMBER), "No frost is allowed for: with Kt at 1.5 it", s["kt"])
    if s["lift"] < 0:
        text = "The load is taken as fed from rest, which holds the belt back: fed at the belt’s speed, it"
        _assume_if_it_matters(s, "feed_speed", s["belt_speed"], text, s["feed_speed"])
    if not s.get("ky"):
        s.caution("Ky is not given, so the worst of its range is used. CEMA’s tables give a closer one.")


def _assume_grip(s: Sheet) -> None:
    """The blanks are tried together, because each alone may still leave sag to govern."""
    blank = {key: poor for key, poor in _POOR_GRIP.items() if key not in s.given}
    if s.get("friction") and s.word("takeup") == "automatic":  # only a screw keeps to the surface's K
        blank.pop("surface", None)
    if s.get("k") or not blank:
        return
    other = s.retry(**blank)  # None if a screw take-up has no K at this wrap
    if other and within(other.number("t2_slip"), _slack_side_held(s)):
        return
    texts = {
        "wrap": "The wrap is taken as 210°, with a snub: less needs more tension.",
        "surface": "The drive pulley is taken as lagged: a bare one needs more tension.",
        "takeup": "A gravity take-up is taken: a screw needs more tension.",
    }
    for key in blank:
        s.assume(key, texts[key], s.word(key) if key != "wrap" else s["wrap"])


def _slack_side_held(s: Sheet) -> float:
    """The T2 that a poorer grip must stay within if it is to change nothing."""
    if s.get("leaving_tension"):
        return s.result.number("t2")
    return max(s.result.number("t2_slip"), s.result.number("t2_sag"))


def assume_blanks(s: Sheet, loaded: Pull) -> None:
    """Call it once the verdict is known."""
    if s.word("method") == "iso":
        _assume_iso(s, loaded)
    else:
        _assume_cema(s)
    if s.result.number("te") > 0:  # when the load drives the belt, the losses help the motor
        text = "The drive’s efficiency is taken as 90 %: at 85 % it"
        _assume_if_it_matters(s, "efficiency", Quantity(0.85, PERCENT), text, s["efficiency"])
    _assume_grip(s)
    assume_screw_setting(s, "leaving_tension", s.result.number("leaving_tension"))
    if s.get("leaving_tension"):
        text = "The drive is taken at the head: at the tail it"
        _assume_if_it_matters(s, "drive_place", Quantity(1, PERCENT), text, s["drive_place"])


def _overload(s: Sheet) -> str:
    """The material is not known, so only a load that none could make up is refused."""
    width = s.get("belt_width")
    load = Quantity(resistance.load_mass(s["capacity"], s["belt_speed"]), LINEAR_MASS)
    density = load / resistance.fullest_section(width or _WIDEST)
    if density > _DENSEST:
        belt = "The belt cannot" if width else "No belt can"
        return f"{belt} carry {s.show(load)}, even of iron ore. Use a wider or faster belt, or lower the capacity."
    if width and density > _DENSEST / 4:  # more than coal or grain
        least = f"{density * FOOT**3 / POUND:,.0f} lb/ft³" if s.units == "us" else f"{round(density, -1):,.0f} kg/m³"
        s.caution(f"The load fits this belt, deeply troughed and full, only if the material weighs over {least}.")
    return ""


def unrated(s: Sheet) -> str:
    """Every reason why the conveyor cannot be passed, whatever its motor and tension."""
    reasons = [unrated_drive(s), _overload(s)]
    slope = abs(resistance.slope(s["lift"], s["length"]))
    if not within(slope, 30 * DEGREE):
        reasons.append(
            f"No plain belt conveys on a slope of {digits(slope / DEGREE, 3)}°, and cleated or pocket belts are not "
            "rated. Lengthen the conveyor, or lower the lift."
        )
    elif not within(slope, 20 * DEGREE):
        s.caution("Over 20° of slope, most materials slide on a plain belt.")
    return " ".join(reason for reason in reasons if reason)
