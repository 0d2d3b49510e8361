"""Select a live pulley shaft from stock, or check a given one."""

import math
from dataclasses import replace

from ..drawings.shaft import ShaftView, draw_shaft
from ..fields import Field, choice, way
from ..methods import shaft
from ..notation import percent, with_article
from ..result import Cell, Output, Table
from ..sheet import Calculator, Scratch, Sheet
from ..sources import B105, PPI
from ..units import ANGLE, FORCE, LENGTH, MM, NUMBER, PSI, SIZE, SLOPE, STRESS, TORQUE, Quantity, same, within
from ._shaft_checks import Duty, Trial, check_turndown
from ._shared import FACE, HUB_CENTERS, PULLEYS, STOCK, WRAP, optional, stock_series

_LOAD, _TENSIONS = ("known", ("load",)), ("known", ("tensions",))
_HUBS, _TORQUE, _TURNDOWN, _DRIVE = "Hubs and weight", "Torque and steel", "Turndown", "Overhung drive load"
_METRIC = PPI.at("stock sizes", "Metric stock sizes are common bearing bores, not a maker’s list.")
_LIMITS = {"standard": "Standard (Table 5)", "conservative": "Conservative (Table 6)"}
_KEYWAYS = {"none": "None", "profiled": "Profiled", "sled": "Sled runner"}
_DIRECTION = Field("load_angle", "Belt load’s direction", ANGLE, "ψ", signed=True, group=_HUBS)

FIELDS = (
    way("known", "Start from", {"load": "Resultant load", "tensions": "Belt tensions"}),
    Field("load", "Resultant load", FORCE, "R", required=True, when=_LOAD),
    Field("t1", "Tight side T1", FORCE, "T1", required=True, when=_TENSIONS),
    Field("t2", "Slack side T2", FORCE, "T2", required=True, when=_TENSIONS),
    replace(WRAP, when=_TENSIONS),
    FACE,
    Field("bearing_centers", "Bearing centres", LENGTH, "B", required=True, fractions=True),
    Field("diameter", "Shaft to check", LENGTH, "d", low=5 * MM, fractions=True, hint="Leave blank to select one"),
    optional(HUB_CENTERS, "Estimated if blank", _HUBS),
    Field("pulley_weight", "Pulley weight", FORCE, "W", zero=True, group=_HUBS),
    replace(_DIRECTION, hint="From straight down. The worst, if blank"),
    Field("torque", "Torque", TORQUE, "T", zero=True, group=_TORQUE, hint="Adds the fatigue check"),
    choice("steel", "Steel", {name: name for name in ("1018", "1045", "4140")}, "1045", group=_TORQUE),
    choice("keyway", "Keyway", _KEYWAYS, group=_TORQUE, hint="Profiled, if there is torque"),
    choice("hardness", "Hardness", {"soft": "Under 200 BHN", "hard": "Over 200 BHN"}, "soft", group=_TORQUE),
    Field("start_factor", "Start factor", symbol="f_s", low=1, high=5, group=_TORQUE, hint="Starting ÷ running load"),
    Field(
        "turndown", "Turned down to", LENGTH, "d_t", low=5 * MM, fractions=True, group=_TURNDOWN, hint="Bearing bore"
    ),
    Field("shoulder", "Bearing to shoulder", LENGTH, "s", group=_TURNDOWN, hint="To the pulley’s edge, if blank"),
    Field("fillet", "Fillet radius", LENGTH, "r", default="1/8", low=0.1 * MM, fractions=True, group=_TURNDOWN),
    Field("kt", "Stress concentration", symbol="Kt", low=1, high=10, group=_TURNDOWN, hint="From the fillet, if blank"),
    Field("overhung_load", "Drive load", FORCE, "F_d", zero=True, group=_DRIVE, hint="Chain pull or reducer"),
    Field("overhang", "Beyond the bearing", LENGTH, "c", group=_DRIVE),
    replace(
        _DIRECTION,
        key="overhung_angle",
        label="Its direction",
        group=_DRIVE,
        hint="From straight down, in the belt load’s sense. The worst, if blank",
    ),
    choice("limits", "Limits", _LIMITS, "standard", group="Limits"),
    choice("style", "Pulley style", {"drum": "Drum", "wing": "Wing"}, "drum", group="Limits"),
    Field("stress_limit", "Own stress limit", STRESS, "σ_lim", high=60000 * PSI, group="Limits"),
    Field("slope_limit", "Own slope limit", SLOPE, "α_lim", high=0.02, group="Limits"),
    Field("start_allowance", "Starting overload allowed", symbol="k_s", default="1.5", low=1, high=3, group="Limits"),
    STOCK,
    Field("min_diameter", "Smallest shaft wanted", LENGTH, fractions=True, group="Limits"),
)
OUTPUTS = (
    Output("diameter", "Shaft", SIZE),
    Output("load", "Load", FORCE),
    Output("rating", "Rating, in bending", FORCE),
    Output("stress", "Stress", STRESS),
    Output("slope", "Slope at the hub", SLOPE),
    Output("governs", "Governed by"),
    Output("moment", "Bending moment", TORQUE),
    Output("hub_centers", "Hub centres", LENGTH),
    Output("near_bearing", "Drive-side bearing", FORCE),
    Output("far_bearing", "Far bearing", FORCE),
    Output("stress_diameter", "Least for stress", LENGTH),
    Output("slope_diameter", "Least for slope", LENGTH),
    Output("fatigue_diameter", "Least for fatigue", LENGTH),
    Output("turndown_stress", "Turndown stress", STRESS),
    Output("kt", "Its concentration Kt", NUMBER),
)


def _refuse_impossible(s: Sheet) -> None:
    s.require_above("bearing_centers", s["face"], "the face width")
    if s.get("hub_centers"):
        s.require_at_most("hub_centers", s["face"], "the face width")
    if s.get("overhung_load") and not s.get("overhang"):
        s.refuse("overhang", "Enter how far beyond the bearing the drive load acts.")
    if s.get("overhang") and s.get("overhung_load") is None:
        s.refuse("overhung_load", "Enter the drive load, or clear its distance.")
    if s.get("turndown") and s.get("diameter"):
        s.require_at_most("turndown", s["diameter"], "the shaft")


def _search(s: Sheet, duty: Duty) -> tuple[list[float], Trial | None]:
    """The stock sizes that are allowed, and the smallest that passes."""
    floor = max(s.get("turndown") or 0, s.get("min_diameter") or 0)
    sizes = [size for size in shaft.stock_sizes(stock_series(s)) if within(floor, size)]
    trials = (duty.assess(Scratch(), size) for size in sizes)
    return sizes, next((trial for trial in trials if trial and trial.ok), None)


def _nothing_fits(s: Sheet, duty: Duty, sizes: list[float]) -> str:
    last = next((trial for size in reversed(sizes) if (trial := duty.assess(Scratch(), size))), None)
    if last:
        check = last.governing[1]
        reason = f"at {s.size(last.diameter)}, {check.label.lower()} is {percent(check.utilisation)} of its limit"
    else:
        reason = "none can be rated"
    if not sizes or (last and last.diameter == sizes[-1]):
        advice = "Move the bearings closer or lower the load, or enter hub centres and a larger shaft to check."
    elif shaft.hub_inset(next(size for size in sizes if not last or size > last.diameter)) is None:
        advice = "Above 10 in the hubs’ place is not known: enter the hub centres."
    else:
        advice = "A larger one leaves no room between the hubs: widen the face, or enter the hub centres."
    return f"No stock shaft fits: {reason}. {advice}"


def _neighbours(s: Sheet, duty: Duty, sizes: list[float], trial: Trial) -> Table:
    others = [size for size in sizes if not same(size, trial.diameter)]
    near = [size for size in others if size < trial.diameter][-1:] + [size for size in others if size > trial.diameter][
        :1
    ]
    trials = sorted([trial, *(each for size in near if (each := duty.assess(Scratch(), size)))])
    rows: list[tuple[Cell, ...]] = []
    for each in trials:
        check = each.governing[1]
        verdict = f"{'Passes' if each.ok else 'Fails'}: {check.label.lower()} {percent(check.utilisation)}"
        rows.append((s.size(each.diameter), Quantity(each.rating, FORCE), verdict))
    return Table("The sizes either side", ("Shaft", "Rating", "Verdict"), rows, trials.index(trial))


def _report(s: Sheet, duty: Duty, trial: Trial) -> None:
    d = Quantity(trial.diameter, LENGTH, "d")
    near, far = duty.reactions(s)
    s.output(diameter=d, rating=trial.rating, stress=trial.stress, slope=trial.slope, moment=trial.moment)
    s.output(hub_centers=duty.span - 2 * trial.arm, near_bearing=near, far_bearing=far)
    s.output(stress_diameter=s.step(shaft.diameter_for_stress, d, trial.stress, duty.stress_limit))
    s.output(slope_diameter=s.step(shaft.diameter_for_slope, d, trial.slope, duty.slope_limit))
    if duty.fatigue:
        base, strength, keyway = duty.steel
        least = shaft.least_fatigue_diameter(trial.moment, duty.torque, keyway, base, strength)
        s.output(fatigue_diameter=s.look_up("d_f", "Diameter that fatigue alone needs, iterated", least, LENGTH, B105))
    if s.get("torque") is None:
        s.note("Bending only. For a drive shaft, enter the torque.")
    if duty.force and duty.angle is None:
        s.note("The drive load’s direction is not given, so each figure takes the worst one.")


def solve(s: Sheet) -> None:
    _refuse_impossible(s)
    duty = Duty(s)
    s.output(load=duty.load)
    sizes, best = _search(s, duty)
    given = s.get("diameter")
    if given:
        diameter = given
    elif best:
        source = _METRIC if stock_series(s) == "metric" else PPI.at("step 8")
        diameter = s.look_up("d", "Smallest stock size that passes", best.diameter, SIZE, source)
    else:
        return s.no_answer(_nothing_fits(s, duty, sizes))
    trial = duty.assess(s, diameter)
    if trial is None:
        beyond = shaft.hub_inset(diameter) is None
        cause = "Above 10 in the hubs’ place is not known" if beyond else "Hubs this big would meet in so narrow a face"
        s.refuse("hub_centers", f"{cause}. Enter the hub centres.")
    _report(s, duty, trial)
    s.result.tables.append(_neighbours(s, duty, sizes, trial))
    turned = s.get("turndown") if not same(s.get("turndown") or diameter, diameter) else None
    whole = trial._replace(checks=trial.checks + check_turndown(s, duty, trial)) if turned else trial
    kind, check = whole.governing
    s.output(governs=kind)
    if kind == "slope":
        s.note("A stronger steel will not help: all steels bend alike. Only a larger shaft or closer bearings will.")

    name = s.size(diameter) + " shaft" + (f", turned to {s.size(turned)}" if turned else "")
    subject = f"The {name}{',' * bool(turned)}"
    usage = f"{check.label} governs, at {percent(check.utilisation)} of its limit."
    if whole.ok:
        s.answer(f"{subject} passes. {usage}" if given else f"Use {with_article(name)}. {usage}")
    else:
        remedy = f" Use {s.size(best.diameter)}." if best else " No stock size passes: move the bearings closer."
        s.answer("", subject)
        s.result.headline += "" if trial.ok else remedy
    s.send("bushing", "Choose the bushing", shaft_diameter=Quantity(diameter, LENGTH))
    reaction = max(s.result.number("near_bearing"), s.result.number("far_bearing"))
    s.send("bearing-life", "Bearing life", load=reaction)
    shoulder = s.get("shoulder") or (duty.span - duty.face) / 2
    drive = (duty.force, duty.overhang, duty.between(math.pi))
    view = ShaftView(diameter, duty.face, duty.span, trial.arm, duty.load, turned or diameter, shoulder, *drive)
    s.result.drawings.append(lambda: draw_shaft(s.units, view))


CALCULATOR = Calculator(
    "shaft",
    "Shaft",
    purpose="Select a stock pulley shaft, or check the one you have.",
    task=PULLEYS,
    keywords="diameter stress slope deflection fatigue turndown keyway axle cema",
    fields=FIELDS,
    outputs=OUTPUTS,
    example={"load": "9458", "face": "38", "bearing_centers": "48"},
    solve=solve,
)
