"""A pulley's crown from a straightedge and a gap, and the gap to expect from a stated crown."""

from enum import StrEnum

from pulleycalc import catalog
from pulleycalc.calculators.rounded_result import RoundedResult
from pulleycalc.calculators.shared import FACE, FIELD_CHECKS
from pulleycalc.drawings.crown import AXIS, BOTTOM, LEFT, MIDDLE, PEAK, RIGHT, CrownedPulley
from pulleycalc.methods import crown
from pulleycalc.quantities.notation import show, with_article
from pulleycalc.quantities.units import LENGTH, METRIC_TAPER, TAPER, Quantity, within
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Number, NumberOrPart, choice, way
from pulleycalc.worksheet.guesses import Cell
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.picture import Picture, Sketch
from pulleycalc.worksheet.result import Output, Table
from pulleycalc.worksheet.sheet import Sheet


class Start(StrEnum):
    GAP = "gap"
    TAPER = "taper"


class Profile(StrEnum):
    FLAT = "flat"
    SINGLE = "single"
    TRAPEZOIDAL = "trapezoidal"
    RADIAL = "radial"


class Basis(StrEnum):
    CROWN = "crown"
    FACE = "face"


class Need(StrEnum):
    LIFE = "life"
    STOCK = "stock"
    BOTH = "both"
    TRACKING = "tracking"
    NARROW = "narrow"


_PROFILES = {
    Profile.FLAT: "Flat",
    Profile.SINGLE: "Single crown",
    Profile.TRAPEZOIDAL: "Trapezoidal or edge",
    Profile.RADIAL: "Radial",
}
_BASES = {Basis.CROWN: "Foot of crown length", Basis.FACE: "Foot of face"}
_NEEDS = {
    Need.LIFE: "Belt life (idlers do the tracking)",
    Need.STOCK: "Tracking, with a stock pulley",
    Need.BOTH: "Tracking and belt life",
    Need.TRACKING: "The best tracking",
    Need.NARROW: "Tracking on a narrow elevator pulley",
}
_FOR_NEED = {  # rows of the table of profiles
    Need.LIFE: "flat",
    Need.STOCK: "single",
    Need.BOTH: "trapezoidal",
    Need.TRACKING: "radial",
    Need.NARROW: "high",
}
# The least and the greatest taper of each crown that is ordered by name.
_NAMED = {"flat": (0.0, 0.0), "standard": (crown.STANDARD, crown.STANDARD), "high": crown.HIGH}
_OTHER_NAMES = {"straight": "flat", "none": "flat", "no": "flat", "crown": "standard", "crowned": "standard"}
_STRAIGHTEDGE = {
    Profile.FLAT: "Straightedge along the face",
    Profile.SINGLE: "Straightedge on half the face",
    Profile.TRAPEZOIDAL: "Straightedge on the flat middle",
    Profile.RADIAL: "Straightedge, equal end gaps",
}
_SIXTEENTH = 1 / 16 / 12  # in/ft


def _crown_named(text: str) -> str | None:
    """The usual name of a crown as an order gives it, such as `High crown` or `straight face`."""
    word = text.lower().removesuffix(" face").removesuffix(" crown")
    return word if word in _NAMED else _OTHER_NAMES.get(word)


class In:
    START = way("known", "Start from", {Start.GAP: "A measured gap", Start.TAPER: "A stated crown"})
    FACE = FACE
    GAP = Number(
        "gap",
        "Gap at the end",
        LENGTH,
        "g",
        required=True,
        zero=True,
        fractions=True,
        when=START.is_(Start.GAP),
        hint="Use a feeler gauge",
    )
    STATED = Number(
        "taper",
        "Stated crown",
        TAPER,
        "c",
        required=True,
        fractions=True,
        when=START.is_(Start.TAPER),
        hint="Standard is 1/8",
    )
    PROFILE = choice("profile", "Profile", _PROFILES, required=True, hint="Most stock pulleys are single crown")
    BASIS = choice("basis", "Stated per", _BASES, Basis.CROWN, when=START.is_(Start.TAPER))
    CROWN_LENGTH = Number(
        "crown_length",
        "Crown length",
        LENGTH,
        "L_c",
        required=True,
        fractions=True,
        when=PROFILE.is_(Profile.TRAPEZOIDAL),
        hint="The length of one tapered end",
        former_label="Length of one taper",
    )
    DIAMETER = Number(
        "diameter", "Diameter", LENGTH, "D", fractions=True, hint="At the center", former_label="Diameter at the center"
    )
    ORDERED = NumberOrPart(
        "ordered",
        "Crown ordered",
        TAPER,
        zero=True,
        when=START.is_(Start.GAP),
        hint="Flat, standard, high, or a taper",
        part_name=_crown_named,
    )
    NEED = choice("need", "What matters most", _NEEDS, group="Help me choose a profile")


class Out:
    RATE = Output("taper_per_foot", "Crown", TAPER, is_main=True)
    METRIC_RATE = Output("taper_metric", "Crown, in metric units", METRIC_TAPER)
    ON_DIAMETER = Output("taper_on_diameter", "Center diameter minus end diameter", LENGTH, is_main=True)
    FACE_RATE = Output("taper_per_foot_of_face", "Crown per foot of face", TAPER)
    CLASS = Output("verdict", "Crown class")
    GAP = Output("gap", "Expected gap", LENGTH)
    CENTER_DIAMETER = Output("center_diameter", "Center diameter", LENGTH)
    EDGE_DIAMETER = Output("edge_diameter", "End diameter", LENGTH, is_main=True)
    RADIUS = Output("radius", "Crown radius", LENGTH, is_main=True)
    SUGGESTED = Output("suggested", "Profile to order")


class CrownResult(RoundedResult):
    """The result of `crown`."""

    readings = (Out.GAP, Out.ON_DIAMETER, Out.RADIUS)


def _gauged(length: float, s: Sheet) -> str:
    """A gap or a taper, no finer than a feeler gauge reads it."""
    return show(length, LENGTH, s.units, 3)


def _class_of(rate: float) -> str:
    """What a conveyor drum with this taper is called."""
    under = 1 - crown.GAP_LEEWAY
    over = 1 + crown.GAP_LEEWAY
    bands = (
        (0.0, "flat"),
        (crown.STANDARD * under, "less than a standard crown"),
        (crown.STANDARD * over, "a standard crown"),
        (crown.HIGH[0] * under, "between a standard and a high crown"),
        (crown.HIGH[1] * over, "a high crown"),
    )
    return next((name for top, name in bands if within(rate, top)), "more than a high crown")


def _check_order(inputs: Inputs, s: Sheet, gap: float, length: float) -> str:
    """Check a measured gap against that of the crown that was ordered. Returns the words for the headline."""
    ordered = inputs.get(In.ORDERED)
    if ordered is None:
        return ""
    rates = _NAMED[ordered] if isinstance(ordered, str) else (ordered, ordered)
    tapers = [crown.taper(rate, length) for rate in rates]
    least, most = (each if inputs[In.PROFILE] is Profile.SINGLE else crown.edge_gap(each) for each in tapers)
    nearest = s.look_up("g_o", "Closest gap for the crown ordered", min(max(gap, least), most), LENGTH, crown.MEASURING)
    tolerance = s.look_up("Δg", "Tolerance on the gap", crown.gap_tolerance(nearest), LENGTH, crown.READING)
    gaps = _gauged(least, s) if least == most else f"{_gauged(least, s)} to {_gauged(most, s)}"
    if inputs[In.PROFILE] is Profile.FLAT:
        expected = "It was ordered with a crown."
    else:
        expected = f"The gap is {_gauged(gap, s)}, and should be {gaps}." if most else "It was ordered flat."
    fault = f"The pulley has {'less' if gap < nearest else 'more'} crown than was ordered. {expected}"
    fix = "Check the gap and the profile. If they are right, call the manufacturer."
    check = s.check("crown", "Crown error", abs(gap - nearest), tolerance, LENGTH, fix, fault)
    if not isinstance(ordered, str):
        s.note("The crown ordered is read as per foot of crown length. Some manufacturers state it per foot of face.")
    if not check.ok:
        return ""
    return " It matches the order." if most else " It was ordered flat."


def _picture(sketch: Sketch) -> None:
    """Only the crown length is in proportion to the face. Until a profile is chosen, it is a single crown."""
    profile = sketch.chosen(In.PROFILE) or Profile.SINGLE
    gap = sketch.size((In.GAP, Out.GAP))
    share = 0.0 if profile is Profile.FLAT or gap == 0 else 0.5
    if profile is Profile.TRAPEZOIDAL:
        length, face = sketch.sizes((In.CROWN_LENGTH, 1), (In.FACE, 4))
        share = length / face
    sketch.is_to_scale = False
    pulley = CrownedPulley(sketch, share, is_arc=profile is Profile.RADIAL)
    pulley.draw(sketch.style("body", "crown"))
    gap_x, gap_y = pulley.straightedge(is_on_taper=profile is Profile.SINGLE)
    sketch.text(LEFT - 6, 20, _STRAIGHTEDGE[profile], "start", "profile")
    sketch.text(406, 20, "Read gap here", "middle strong", "gap")
    if In.GAP.key in sketch.letters:
        sketch.callout(In.GAP, (406, gap_y), (gap_x + 2, gap_y), "below")
    else:
        sketch.arrow((370, gap_y), (gap_x + 2, gap_y), "dim")
        sketch.letter(In.GAP, (360, gap_y), text=sketch.result.shown(Out.GAP.key) if sketch.result else "")
        x, y = pulley.outline[2 if profile is Profile.RADIAL else 0]
        tip = (x, y) if profile is Profile.RADIAL else (x + pulley.run / 3, y + (PEAK - y) / 3)
        stated = sketch.size(In.STATED)
        sketch.callout(In.STATED, (114, AXIS - 7), tip, "below", show(stated, TAPER, "us") if stated else "")
    sketch.span((MIDDLE, PEAK), (MIDDLE, BOTTOM), In.DIAMETER.key)
    sketch.letter(In.DIAMETER, (MIDDLE, AXIS))
    underside = 2 * AXIS - pulley.edge
    if profile is Profile.TRAPEZOIDAL:
        sketch.across(In.CROWN_LENGTH, RIGHT - pulley.run, RIGHT, 141, underside)
    sketch.across(In.FACE, LEFT, RIGHT, 166, underside)


def _flat(inputs: Inputs, s: Sheet) -> str:
    """Work out a flat face. Returns the words for the headline."""
    if inputs[In.START] is Start.TAPER:
        s.refuse(In.PROFILE, "A flat face has no crown. Choose single, trapezoidal or radial.")
    gap = inputs[In.GAP]
    s.look_up("c", "A flat face has no taper", 0, TAPER, crown.MEASURING)
    s.output({Out.ON_DIAMETER: 0, Out.RATE: 0, Out.METRIC_RATE: 0, Out.CLASS: "flat"})
    judged = _check_order(inputs, s, 0, crown.single_crown_length(inputs[In.FACE]))
    if not gap:
        return f"The face is flat and straight.{judged}"
    s.caution("If the gap grows steadily toward the ends, the pulley is crowned. Choose its profile.")
    if s.checks and s.ok:  # it passes only because the profile was said to be flat
        text = "We assumed that the gap is a low spot, not a crown."
        s.estimate(In.PROFILE, text, None, crown.MEASURING, adverse={"If it is a crown": Profile.SINGLE})
    return f"The face has no crown, but it is {s.show(gap)} out of straight.{judged}"


def _from_stated(inputs: Inputs, s: Sheet, length: Quantity) -> tuple[Quantity, Quantity]:
    """The taper on diameter of a stated crown, and the gap to expect."""
    face = inputs[In.FACE]
    taper = s.step(crown.taper, inputs[In.STATED], face if inputs[In.BASIS] is Basis.FACE else length)
    gap = taper if inputs[In.PROFILE] is Profile.SINGLE else s.step(crown.edge_gap, taper)
    s.output({Out.GAP: gap})
    if inputs.given(In.BASIS) is None:
        other = _gauged(gap * face / length, s)
        text = f"We assumed that the crown is per foot of crown length. Per foot of face, the gap would be {other}."
        s.estimate(In.BASIS, text, Basis.CROWN, crown.STYLES)
    return taper, gap


def _from_gap(inputs: Inputs, s: Sheet, length: Quantity) -> tuple[Quantity, Quantity]:
    """The taper on diameter that a measured gap shows, and that gap."""
    gap = inputs[In.GAP]
    if not within(gap, length / 4):
        s.refuse(In.GAP, f"That gap is too big for a crown on this face. The most is {s.show(length / 4, LENGTH)}.")
    if inputs[In.PROFILE] is Profile.SINGLE:
        return Quantity(gap, LENGTH, "t"), gap
    return s.step(crown.taper_from_edge_gap, gap), gap


def _as_said(s: Sheet, rate: Quantity, is_measured: bool) -> str:
    """A taper as the trade says it. A measured one is named by its sixteenth, if the gauge cannot tell them apart."""
    sixteenths = round(rate / _SIXTEENTH) * _SIXTEENTH
    said = show(rate, TAPER, "us")
    if is_measured and sixteenths and within(miss := abs(rate / sixteenths - 1), crown.GAP_LEEWAY):
        said = ("" if miss < 0.01 else "about ") + show(sixteenths, TAPER, "us")
    return said if s.units == "us" else f"{s.show(rate, METRIC_TAPER)} ({said})"


def _classify(s: Sheet, face: float, taper: Quantity, rate: Quantity, is_measured: bool) -> str:
    """Class the crown by the rule for conveyor drums. Returns the words for the headline."""
    # A stated crown may have been per foot of face, so its figure says which this is.
    amount = _as_said(s, rate, is_measured) + ("" if is_measured else " of crown length")
    if not within(crown.NARROWEST, face):
        s.output({Out.CLASS: "not classed"})
        return (
            f"The crown is {_gauged(taper, s)} on the diameter, or {amount}. The conveyor pulley standard does not "
            f"apply to a face under {s.show(crown.NARROWEST, LENGTH)}. Ask the belt manufacturer."
        )
    name = _class_of(rate)
    s.output({Out.CLASS: name.removeprefix("a ")})
    s.note(
        "A standard crown tapers 1/8 in on the diameter per foot of crown length. A high crown tapers 3/16 to 1/4 in. "
        "We allow 10 % either way."
    )
    if not within(rate, crown.HIGH[1] * (1 + crown.GAP_LEEWAY)):
        s.caution("This much crown stretches the middle of the belt. Check the measurement and the profile.")
        return f"This is too much crown: {amount}."
    return f"This is {name}: {amount}." if rate else "This is flat: it has no crown."


def _crowned(inputs: Inputs, s: Sheet) -> str:
    """Work out a crowned face. Returns the words for the headline."""
    face = inputs[In.FACE]
    length = inputs.get(In.CROWN_LENGTH) or s.step(crown.single_crown_length, face)
    if not within(length, face / 2):
        most = s.show(face / 2, LENGTH)
        s.refuse(In.CROWN_LENGTH, f"On {with_article(s.show(face))} face, each taper can be at most {most} long.")
    is_stated = inputs[In.START] is Start.TAPER
    taper, gap = _from_stated(inputs, s, length) if is_stated else _from_gap(inputs, s, length)
    rate = s.step(crown.rate, taper, length)
    of_face = s.step(crown.rate, taper, face, symbol="c_F", label="Crown per foot of face")
    s.output({Out.ON_DIAMETER: taper, Out.RATE: rate, Out.METRIC_RATE: rate, Out.FACE_RATE: of_face})
    if inputs[In.PROFILE] is Profile.RADIAL and gap:
        s.output({Out.RADIUS: s.step(crown.arc_radius, length, gap)})
        s.note("A radial crown is classed by its average taper. It is twice as steep at the ends.")
    if diameter := inputs.get(In.DIAMETER):
        if within(diameter, taper):
            s.refuse(In.DIAMETER, f"The diameter must be more than the {_gauged(taper, s)} crown.")
        s.output({Out.CENTER_DIAMETER: diameter, Out.EDGE_DIAMETER: s.step(crown.edge_diameter, diameter, taper)})
    expected = f"Expect a gap of {_gauged(gap, s)}. " if is_stated else ""
    return expected + _classify(s, face, taper, rate, not is_stated) + _check_order(inputs, s, gap, length)


def _suggest(s: Sheet, need: Need) -> str:
    """Choose the profile for a need. Returns the words for the headline."""
    profiles = catalog.rows("crown-profiles")
    best = catalog.row("crown-profiles", "key", _FOR_NEED[need])
    rows: list[tuple[Cell, ...]] = [tuple(map(row.text, ("profile", "shape", "effect"))) for row in profiles]
    s.result.tables.append(Table("Crown profiles", ("Profile", "Shape", "Effect"), rows, profiles.index(best)))
    s.output({Out.SUGGESTED: best.text("profile")})
    if need is not Need.LIFE:
        s.caution("Steel cord and other stiff belts must run on flat pulleys. Ask the belt manufacturer first.")
    return f"Profile to order: {best.text('profile').lower()}."


def solve(inputs: Inputs, s: Sheet) -> None:
    """Find the crown from a gap, or the gap from a crown. Only the crown that was ordered makes it pass or fail."""
    sentence = _flat(inputs, s) if inputs[In.PROFILE] is Profile.FLAT else _crowned(inputs, s)
    need = inputs.get(In.NEED)
    s.answer(sentence, then=_suggest(s, need) if need else "")


CALCULATOR = Calculator(
    "crown",
    "Crown",
    purpose="Measure a pulley’s crown with a straightedge, or find the gap to expect.",
    task=FIELD_CHECKS,
    keywords="straight edge taper per foot profile trapezoidal radial parabolic tracking",
    fields=In,
    outputs=Out,
    example={"profile": "single", "face": "38", "gap": "0.198"},
    example_si={"profile": "single", "face": "950", "gap": "5"},
    solve=solve,
    result_type=CrownResult,
    picture=Picture(
        _picture,
        lettered=(In.FACE, In.GAP, In.STATED, In.CROWN_LENGTH, In.DIAMETER),
        shows="A crowned pulley from the side, with a straightedge on top and the gap under its right end",
    ),
)
