"""An end disc's share of the shaft's moment, and its fatigue stress (King)."""

import math
from collections.abc import Callable

from pulleycalc.calculators.shared import HUB_CENTERS, LOAD, MOMENT_ARM, SHAFT_DIAMETER, STRUCTURE
from pulleycalc.drawings.plot import Plot
from pulleycalc.methods import king, shaft, tube
from pulleycalc.pulley.plates import check_room_for_disc, next_plate, point_the_way
from pulleycalc.quantities.notation import percent
from pulleycalc.quantities.units import LENGTH, PERCENT, STRESS, TORQUE, Quantity, within
from pulleycalc.worksheet.fields import Field, yes_no
from pulleycalc.worksheet.figure import Figure
from pulleycalc.worksheet.result import Cell, Check, Output, Table
from pulleycalc.worksheet.sheet import Calculator, Scratch, Sheet
from pulleycalc.worksheet.sources import KING

_MORE = "Allowed range and options"
ALLOWED_RANGE = Field(
    "allowed_range",
    "Stress range allowed",
    STRESS,
    "Δf_lim",
    group=_MORE,
    hint="40 MPa, if blank. 35 for a fillet weld",
)
# Thin plate theory holds between these ratios of the disc's width, from hub to rim, to its thickness.
_STOCKIEST, _SLIMMEST = 4, 100
# Adverse values that are still ordinary: thick S235 plate, and a locking assembly's pressure on its hub.
_LOW_YIELD, _HUB_PRESSURE = 215e6, 125e6

FIELDS = (
    LOAD,
    MOMENT_ARM,
    HUB_CENTERS,
    SHAFT_DIAMETER,
    Field("hub_diameter", "Hub outside diameter", LENGTH, "D_h", required=True, fractions=True),
    Field("disc_diameter", "Disc diameter", LENGTH, "D_d", required=True, fractions=True, hint="Inside the rim"),
    Field("thickness", "Disc thickness", LENGTH, "t", required=True, fractions=True, hint="At the hub"),
    ALLOWED_RANGE,
    Field("radial_stress", "Steady radial stress", STRESS, "f_r", default="0", zero=True, group=_MORE),
    Field(
        "yield_strength", "Yield strength", STRESS, "f_y", default="250 MPa", group=_MORE, hint="Of the disc’s steel"
    ),
    yes_no("plate_theory", "Trust plate theory", "yes", hint="For a very thick or very thin disc", group=_MORE),
    yes_no("shorten", "Use L − 200 mm", hint="As the paper does. It lowers the stress", group=_MORE),
)
OUTPUTS = (
    Output("stress_range", "Stress range", STRESS),
    Output("min_thickness", "Least safe thickness", LENGTH),
    Output("disc_moment", "Moment in the disc", TORQUE),
    Output("shaft_moment", "Moment in the shaft", TORQUE),
    Output("disc_share", "The disc’s share", PERCENT),
    Output("direct_stress", "Direct stress", STRESS),
    Output("bending_stress", "Bending stress", STRESS),
    Output("max_stress", "Greatest stress", STRESS),
    Output("min_stress", "Least stress", STRESS),
    Output("rim_thickness", "At the rim, if tapered", LENGTH),
)


def _plot(s: Sheet, stress: Callable[[float], float], limit: float, least: float | None, hump: float) -> Figure:
    figure = Figure(272, "Stress need not fall as the disc thickens: a stiffer disc takes more of the moment.")
    thickness = s["thickness"]
    widest = 1.5 * max(thickness, least or 0, min(hump, 6 * thickness))
    highest = max(limit, stress(thickness), stress(min(hump, widest))) * 1.25
    plot = Plot(figure, s.units, ("thickness", LENGTH, widest), ("stress range", STRESS, highest))
    plot.curve([(t, stress(t)) for t in (plot.width * (index / 70) ** 1.5 for index in range(1, 71))], "load")
    plot.level(limit, f"allowed {s.show(limit, STRESS)}", "allowed_range")
    if least:
        plot.mark(least, stress(least), f"least {s.show(least, LENGTH)}", left=True, below=True)
    plot.mark(thickness, stress(thickness), "this disc", "thickness", below=thickness >= (least or 0))
    return figure


def _section(s: Sheet) -> Figure:
    figure = Figure(190, "Half the disc in section, to scale, with its tapered profile shaded.")
    bore, hub, disc, thickness = (s[key] for key in ("shaft_diameter", "hub_diameter", "disc_diameter", "thickness"))
    scale = min(820 / disc, 50 / thickness)
    x_shaft, x_hub, x_rim = (24 + diameter / 2 * scale for diameter in (bore, hub, disc))
    half = max(thickness * scale / 2, 0.8)
    figure.box(24, 14, x_shaft, 116, "steel", "shaft_diameter")
    figure.box(x_shaft, 65 - half - 16, x_hub, 65 + half + 16, "part", "hub_diameter")
    figure.box(x_hub, 65 - half, x_rim, 65 + half, "body", "thickness disc_diameter")
    diameters = [hub + (disc - hub) * index / 12 for index in range(13)]
    edge = [(24 + each / 2 * scale, king.tapered(half, hub, each)) for each in diameters]
    figure.area([(x, 65 - y) for x, y in edge] + [(x, 65 + y) for x, y in reversed(edge)], "shade")
    figure.box(x_rim, 14, x_rim + 7, 116, "steel", "disc_diameter")
    figure.line(((24, 4), (24, 184)), "axis")
    figure.text((x_hub + x_rim) / 2, 57 - half, f"{s.show(thickness)} thick", field="thickness")
    figure.dimension(24, x_hub, 146, f"hub Ø {s.show(hub)}", "hub_diameter", 120)
    figure.dimension(24, x_rim, 176, f"disc Ø {s.show(disc)}", "disc_diameter", 120)
    return figure


def _least_thickness(s: Sheet, swing: Callable[[float], float], balanced: float, allowed: float) -> float | None:
    """None if the steady stress alone reaches yield. The peak is that stress and half the range."""
    limit = min(allowed, 2 * (s["yield_strength"] - s["radial_stress"]))
    if limit <= 0:
        return None
    least = king.least_thickness(swing, balanced, limit)
    return s.look_up("t_min", "Least thickness from which every thicker disc passes", least, LENGTH, KING)


def _beyond_plate_theory(s: Sheet) -> str:
    """Why the theory does not hold for this disc. Empty if it does."""
    slenderness = (s["disc_diameter"] - s["hub_diameter"]) / 2 / s["thickness"]
    if not within(_STOCKIEST, slenderness):
        return "so thick for its width that shear matters"
    if not within(slenderness, _SLIMMEST) or not within(tube.THINNEST, s["thickness"]):
        return "so thin that it may buckle"
    return ""


def _assume_defaults(s: Sheet, stress_range: float, peak: float) -> None:
    """For a disc that passes, each default that the pass depends on."""
    if "allowed_range" not in s.given and not within(stress_range, king.CLASS_F2):
        s.assume(
            "allowed_range",
            f"The hub weld is taken as class F, good for {s.show(king.CLASS_F)}. A class F2 fillet fails.",
            king.CLASS_F,
        )
    if "yield_strength" not in s.given and not within(peak, _LOW_YIELD):
        strength = s["yield_strength"]
        s.assume("yield_strength", f"The disc’s steel is taken to yield at {s.show(strength)}.", strength)
    if "radial_stress" not in s.given and not within(peak + _HUB_PRESSURE, s["yield_strength"]):
        s.assume("radial_stress", "The hub is taken to put no steady stress in the disc.", s["radial_stress"])
    if "plate_theory" not in s.given and (doubt := _beyond_plate_theory(s)):
        s.assume("plate_theory", f"Plate theory is taken to hold, though the disc is {doubt}.", "yes")


def _conclude(s: Sheet, check: Check, shaft_stress: float) -> None:
    doubt = _beyond_plate_theory(s)
    if not within(shaft_stress, s["yield_strength"]):
        s.no_answer(f"Not rated: the shaft itself is at {s.show(shaft_stress, STRESS)}. Use a larger shaft.")
    elif doubt and not s.yes("plate_theory"):
        s.no_answer(f"Not rated: the disc is {doubt}. Have it analyzed by finite elements.")
    else:
        used = f"{s.show(check.demand, STRESS)}, {percent(check.utilisation)} of that allowed"
        s.answer(f"The disc passes: its stress range is {used}.", "The disc")
        if not within(shaft_stress, shaft.LIMITS["standard"][0]):
            s.caution(f"The shaft is at {s.show(shaft_stress, STRESS)} beside the hub, over CEMA’s limit: check it.")


def _profile(s: Sheet) -> Table:
    hub, disc = s["hub_diameter"], s["disc_diameter"]
    diameters = [hub + (disc - hub) * index / 4 for index in range(5)]
    rows: list[tuple[Cell, ...]] = [
        (Quantity(each, LENGTH), Quantity(king.tapered(s["thickness"], hub, each), LENGTH)) for each in diameters
    ]
    return Table("Tapered profile", ("At diameter", "Thickness"), rows)


def solve(s: Sheet) -> None:
    s.require_above("hub_diameter", s["shaft_diameter"], "the shaft")
    s.require_above("disc_diameter", s["hub_diameter"] * 1.01, "the hub and 1 % over")
    load, hub, disc, thickness, span = (
        s[k] for k in ("load", "hub_diameter", "disc_diameter", "thickness", "hub_centers")
    )
    if s.yes("shorten"):
        s.require_above("hub_centers", king.SPAN_DEDUCTION, "the length taken off")
        span = s.step(king.shortened, span, king.SPAN_DEDUCTION)
    moment = s.step(king.moment, load, s["moment_arm"])
    k6 = s.step(king.shaft_stiffness, s["shaft_diameter"], span)
    ratio = s.step(king.hub_ratio, hub, disc)
    shape = s.step(king.shape, ratio)
    k5, k8 = s.step(king.flexibility, ratio, shape), s.step(king.stress_factor, shape, ratio)

    def stresses(work: Scratch, t: float) -> tuple[float, float, float]:
        taken = work.step(king.disc_moment, moment, work.step(king.disc_stiffness, t, k5), k6)
        return taken, work.step(king.bending_stress, taken, k8, disc, t), work.step(king.direct_stress, load, hub, t)

    scratch = Scratch()

    def swing(t: float) -> float:
        return king.stress_range(*stresses(scratch, t)[1:])

    taken, bending, direct = stresses(s, thickness)
    s.output(disc_moment=taken, shaft_moment=moment - taken, disc_share=taken / moment)
    s.output(bending_stress=bending, direct_stress=direct)
    peak = s.step(king.greatest_stress, s["radial_stress"], bending, direct)
    s.output(max_stress=peak, min_stress=s.step(king.least_stress, s["radial_stress"], bending, direct))
    stress = s.step(king.stress_range, bending, direct)
    limit = s.get("allowed_range") or s.look_up(
        "Δf_lim", "Range allowed at a welded hub", king.CLASS_F, STRESS, king.WELD
    )
    balanced = math.cbrt(k5 * k6)
    least = _least_thickness(s, swing, balanced, limit)
    s.output(stress_range=stress, min_thickness=least, rim_thickness=s.step(king.tapered, thickness, hub, disc))

    check = s.check("Disc stress range", stress, limit, STRESS)
    s.check("Disc peak stress", peak, s["yield_strength"], STRESS)
    check_room_for_disc(s, hub, "Use a larger pulley or a smaller hub.")
    if not within(thickness, s["hub_centers"]):
        s.check("Room between the discs", thickness, s["hub_centers"], LENGTH, "The two discs overlap.")
    if s.result.ok and least and thickness < least * 0.999999:
        s.caution(f"This disc passes by being flexible. Some thicker ones fail, up to {s.show(least, LENGTH)}.")
    _conclude(s, check, s.step(king.shaft_stress, moment, s["shaft_diameter"], label="Shaft stress beside the hub"))
    if s.result.ok:
        _assume_defaults(s, stress, peak)
    elif least is None:
        point_the_way(s, "No thickness is enough: lower the steady radial stress, or use a stronger steel.")
    else:
        plate = next_plate(s, least)
        if s.advise(f"Use a disc {s.show(plate)} thick.", thickness=plate):
            taken = max(taken, stresses(scratch, plate)[0])  # a thicker disc bends the locking assembly more
        elif not within(least, thickness):
            point_the_way(s, "The stress needs a thicker disc, or a stiffer shaft.")

    s.result.tables.append(_profile(s))
    s.note("The stresses are for a flat disc, at the hub. The rim weld and the shell are not checked.")
    s.result.drawings += [lambda: _plot(s, swing, limit, least, 0.794 * balanced), lambda: _section(s)]
    s.send("keyless", "Keyless assembly", moment=Quantity(taken, TORQUE), **s.typed("shaft_diameter", "hub_diameter"))


CALCULATOR = Calculator(
    "end-disc",
    "End disc",
    purpose="An end disc’s fatigue stress, and the least thickness that is safe.",
    task=STRUCTURE,
    keywords="king diaphragm plate weld crack thickness",
    fields=FIELDS,
    outputs=OUTPUTS,
    example={
        "load": "9458",
        "moment_arm": "7.75",
        "hub_centers": "32.5",
        "shaft_diameter": "4 15/16",
        "hub_diameter": "10.25",
        "disc_diameter": "35",
        "thickness": "1.5",
    },
    solve=solve,
)
