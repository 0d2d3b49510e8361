"""The clearance groove for a belt's V-guide."""

from enum import StrEnum
from typing import NamedTuple

from pulleycalc.calculators.shared import FIELD_CHECKS
from pulleycalc.methods import inspection
from pulleycalc.pulley.shell.groove import ALLOWED_FOR, check_groove, guide_row, guide_sections
from pulleycalc.pulley.shell.plates import next_plate, takes_metric_plate
from pulleycalc.pulley.spec import VGuide
from pulleycalc.quantities.notation import rounded
from pulleycalc.quantities.units import FINE, LENGTH, Quantity, within
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Number, choice, way
from pulleycalc.worksheet.figure import Point
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.picture import Picture, Sketch
from pulleycalc.worksheet.result import Output
from pulleycalc.worksheet.sheet import Sheet

_SECTIONS = {section.lower(): guide_row(section).text("section") for section in guide_sections()}
_SURFACE = 66.0  # in the picture, the height at which the belt meets the pulley


class Known(StrEnum):
    SECTION = "section"
    GUIDE = "guide"


class In:
    KNOWN = way("known", "Start from", {Known.SECTION: "A standard guide", Known.GUIDE: "A measured guide"})
    SECTION = choice("section", "Guide section", _SECTIONS, required=True, when=KNOWN.is_(Known.SECTION))
    GUIDE_TOP = Number(
        "guide_top",
        "Top width",
        LENGTH,
        "g_t",
        former_label="Width at the belt",
        required=True,
        fractions=True,
        when=KNOWN.is_(Known.GUIDE),
    )
    GUIDE_BOTTOM = Number(
        "guide_bottom",
        "Bottom width",
        LENGTH,
        "g_b",
        former_label="Width at the tip",
        required=True,
        fractions=True,
        when=KNOWN.is_(Known.GUIDE),
    )
    GUIDE_HEIGHT = Number(
        "guide_height",
        "Guide height",
        LENGTH,
        "g_h",
        former_label="Height",
        required=True,
        fractions=True,
        when=KNOWN.is_(Known.GUIDE),
    )
    WALL = Number(
        "wall",
        "Rim thickness",
        LENGTH,
        "t",
        fractions=True,
        hint="Steel only, without the lagging",
        former_label="Steel wall",
    )
    LAGGING = Number(
        "lagging",
        "Lagging",
        LENGTH,
        "t_l",
        default="0",
        zero=True,
        fractions=True,
        hint="Thickness",
        former_label="Lagging thickness",
    )


class Out:
    TOP = Output("top", "Groove top width", LENGTH)
    BOTTOM = Output("bottom", "Groove bottom width", LENGTH)
    DEPTH = Output("depth", "Groove depth", LENGTH)
    CLEARANCE = Output("clearance", "Clearance on each side", LENGTH, is_main=True)
    STEEL_LEFT = Output("steel_left", "Steel left under the groove", LENGTH, is_main=True)
    MIN_WALL = Output("min_wall", "Minimum rim thickness", LENGTH, is_main=True)


class Trapezoid(NamedTuple):
    """A guide, or its groove, in section."""

    top: float
    bottom: float
    depth: float

    def outline(self, x: float, scale: float) -> list[Point]:
        """Its corners, down the left side and up the right, hanging from the picture's surface at `x`."""
        corners = ((-self.top, 0.0), (-self.bottom, self.depth), (self.bottom, self.depth), (self.top, 0.0))
        return [(x + across * scale / 2, _SURFACE + down * scale) for across, down in corners]


def _draw_guide(sketch: Sketch, corners: list[Point]) -> None:
    (left, _), (tip_left, tip), (tip_right, _), (right, _) = corners
    sketch.box(16, _SURFACE - 10, 144, _SURFACE, "rubber")
    sketch.area(corners, "part", "section")
    for field, start, end, y, origin, row in (
        (In.GUIDE_TOP, left, right, _SURFACE - 20, _SURFACE - 10, 20),
        (In.GUIDE_BOTTOM, tip_left, tip_right, 142, tip, 164),
    ):
        for x in (start, end):
            sketch.line(((x, origin), (x, y)), "witness", field.key)
        sketch.span((start, y), (end, y), field.key)
        sketch.letter(field, (32, row))
    sketch.line(((tip_right, tip), (144, tip)), "witness", In.GUIDE_HEIGHT.key)
    sketch.span((138, _SURFACE), (138, tip), In.GUIDE_HEIGHT.key)
    if In.GUIDE_HEIGHT.key in sketch.letters:
        sketch.letter(In.GUIDE_HEIGHT, (184, _SURFACE + 14), "below")
    else:
        sketch.letter(In.GUIDE_HEIGHT, (126, (_SURFACE + tip) / 2))


def _draw_groove(sketch: Sketch, corners: list[Point], lagging: float, wall: float) -> None:
    """The two thicknesses are in the picture's own units."""
    (left, _), (floor_left, floor), (floor_right, _), (right, _) = corners
    steel = _SURFACE + lagging
    sketch.box(244, steel, 380, steel + wall, sketch.style("steel", "tube-groove"), In.WALL.key)
    if lagging:
        sketch.box(244, _SURFACE, 380, steel, "rubber", In.LAGGING.key)
    sketch.area(corners, "blank")
    sketch.callout(In.WALL, (430, 118), (380, steel + wall / 2), "below")
    sketch.callout(In.LAGGING, (430, 48), (380, _SURFACE + lagging / 2), "above", None if lagging else "None")
    shown = sketch.result.shown if sketch.result else None
    sketch.text(304, 20, f"{shown(Out.DEPTH.key)} deep" if shown else "Groove", "middle strong")
    if shown:
        sketch.dimension(left, right, _SURFACE - 14, shown(Out.TOP.key), origin=_SURFACE)
        sketch.dimension(floor_left, floor_right, 172, shown(Out.BOTTOM.key), origin=floor)


def _picture(sketch: Sketch) -> None:
    """The guide on its belt, and beside it the groove in the pulley. A wall that is not given is drawn thick enough."""
    if section := sketch.chosen(In.SECTION):
        row = guide_row(section)
        for field in (In.GUIDE_TOP, In.GUIDE_BOTTOM, In.GUIDE_HEIGHT):
            sketch.know(field, row[field.key])
    guide = Trapezoid(*sketch.sizes((In.GUIDE_TOP, 0.5), (In.GUIDE_BOTTOM, 0.27), (In.GUIDE_HEIGHT, 0.31)))
    groove, lagging, wall = Trapezoid(0.75, 0.5, 0.375), 0.12, 0.45
    if sketch.is_to_scale and sketch.result:
        groove = Trapezoid(*(sketch.result.number(each.key) for each in (Out.TOP, Out.BOTTOM, Out.DEPTH)))
        lagging = sketch.size(In.LAGGING) or 0.0
        wall = sketch.size(In.WALL) or max(1.4 * groove.depth - lagging, 0.4 * groove.depth)
    scale = min(108 / groove.top, 68 / max(groove.depth, lagging + wall))
    _draw_guide(sketch, guide.outline(80, scale))
    _draw_groove(sketch, groove.outline(312, scale), lagging * scale, wall * scale)


def _listed(section: str, s: Sheet) -> tuple[Trapezoid, Trapezoid]:
    """A standard guide and its groove."""
    row = guide_row(section)
    groove = Trapezoid(
        s.look_up("w_t", "Groove top width", row["top"], FINE, inspection.GROOVES),
        s.look_up("w_b", "Groove bottom width", row["bottom"], FINE, inspection.GROOVES),
        s.look_up("h", "Groove depth", row["depth"], FINE, inspection.GROOVES),
    )
    return Trapezoid(row["guide_top"], row["guide_bottom"], row["guide_height"]), groove


def _measured(inputs: Inputs, s: Sheet) -> tuple[Trapezoid, Trapezoid]:
    """The user's own guide and its groove."""
    guide = Trapezoid(inputs[In.GUIDE_TOP], inputs[In.GUIDE_BOTTOM], inputs[In.GUIDE_HEIGHT])
    if not within(guide.bottom, guide.top):
        s.refuse(In.GUIDE_BOTTOM, f"The bottom of the guide cannot be wider than its {s.size(guide.top)} top.")
    groove = Trapezoid(
        s.step(inspection.groove_size, guide.top, inspection.GROOVE_WIDER, symbol="w_t", label="Groove top width"),
        s.step(
            inspection.groove_size, guide.bottom, inspection.GROOVE_WIDER, symbol="w_b", label="Groove bottom width"
        ),
        s.step(inspection.groove_size, guide.depth, inspection.GROOVE_DEEPER, symbol="h", label="Groove depth"),
    )
    return guide, groove


def _check_wall(guide: VGuide, wall: Quantity, lagging: float, s: Sheet) -> None:
    grooved = check_groove(guide, wall, lagging, s)
    s.output({Out.STEEL_LEFT: grooved.steel_left, Out.MIN_WALL: grooved.check.demand})
    if not grooved.check.ok:
        plate = next_plate(grooved.check.demand, takes_metric_plate(wall, s.units))
        s.propose(f"Use a rim at least {s.size(plate)} thick.", {In.WALL: plate})
    if grooved.steel_left:
        left = rounded(grooved.steel_left, LENGTH, s.units, up=False, figures=4)  # four figures keep a sixteenth exact
        s.send("tube", "Check the grooved rim", v_groove="yes", guide=ALLOWED_FOR, wall=left)


def solve(inputs: Inputs, s: Sheet) -> None:
    """Size the groove, and check the wall that it is cut in."""
    section = inputs.get(In.SECTION)
    wall = inputs.get(In.WALL)
    lagging = inputs[In.LAGGING]
    guide, groove = _listed(section, s) if section else _measured(inputs, s)
    s.output({Out.TOP: groove.top, Out.BOTTOM: groove.bottom, Out.DEPTH: groove.depth})
    s.output({Out.CLEARANCE: s.step(inspection.side_clearance, groove.top, guide.top)})
    if wall:
        _check_wall(VGuide((section or "").upper(), groove.depth), wall, lagging, s)
    else:
        lagged = inputs.typed(In.LAGGING) if section else {}
        s.send("tube", "Check the grooved rim", v_groove="yes", guide=section, **lagged)
    s.note(
        "The groove is only clearance for the guide. It does not track or drive the belt. "
        "A belt with a guide may need a larger pulley."
    )
    top, bottom, depth = (s.show(each, LENGTH) for each in groove)
    if s.ok:
        s.answer(f"Cut the groove {top} wide and {depth} deep. Make it {bottom} wide at the bottom.")
    else:  # the sizes are still what was asked for, but nobody should cut this rim
        s.answer(f"Do not groove this rim. The guide needs a groove {top} wide and {depth} deep.")


CALCULATOR = Calculator(
    "v-groove",
    "V-groove",
    purpose="The pulley groove for a belt’s V-guide, and the rim thickness it needs.",
    task=FIELD_CHECKS,
    keywords="guide tracking section clearance",
    fields=In,
    outputs=Out,
    example={"section": "a"},
    solve=solve,
    picture=Picture(
        _picture,
        lettered=(In.GUIDE_TOP, In.GUIDE_BOTTOM, In.GUIDE_HEIGHT, In.WALL, In.LAGGING),
        shows="A belt’s V-guide and the groove in the pulley, both in cross section",
    ),
)
