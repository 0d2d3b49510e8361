"""The drive that was typed into `belt-length`: its section, its sheaves by diameter or by number, and its layout."""

from typing import NamedTuple

from pulleycalc.calculators.v_belts import _belts, _sheaves
from pulleycalc.calculators.v_belts._belts import Belt
from pulleycalc.calculators.v_belts._layout import Known, lay_out
from pulleycalc.calculators.v_belts._sheaves import Diameters, Lines
from pulleycalc.calculators.v_belts._stock_belts import Layout
from pulleycalc.calculators.v_belts._top_width import section_by_width
from pulleycalc.drive.belts.check import a_belt
from pulleycalc.drive.belts.parts import as_sold
from pulleycalc.methods import sheave_numbers
from pulleycalc.methods.belt_sections import Section, sections
from pulleycalc.methods.belt_widths import sizes_near
from pulleycalc.methods.sheave_numbers import SheaveNumber
from pulleycalc.quantities.notation import is_metric
from pulleycalc.quantities.units import INCH, LENGTH, Quantity
from pulleycalc.worksheet.fields import NumberOrPart
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.working import Working

from .form import In

# The sheaves that a belt runs in, where they are not only those of its own name. A B sheave has A/B grooves.
_RUNS_IN = {"A": ("A", "B"), "4L": ("A", "B"), "5L": ("B",)}
_A_IN_A_B_GROOVE = 0.4 * INCH  # off the datum diameter


class Pulley(NamedTuple):
    lines: Lines
    typed: Quantity | None  # its diameter, as it was typed or as its number gives it. None if it is sought
    number: SheaveNumber | None = None


class Laid(NamedTuple):
    """A drive that has been laid out."""

    layout: Layout
    large: Pulley
    small: Pulley
    section: Section | None
    belt: Belt | None  # if it was given

    @property
    def pitch_diameters(self) -> tuple[float, float]:
        """The large and the small one."""
        return self.layout.large + self.large.lines.pitch, self.layout.small + self.small.lines.pitch


def _number_in(inputs: Inputs, field: NumberOrPart) -> SheaveNumber | None:
    typed = inputs.get(field)
    return sheave_numbers.parse(typed) if isinstance(typed, str) else None


def _section_of_sheaves(inputs: Inputs) -> Section | None:
    """The section that the sheaves' numbers name. In B sheaves, an A sheave or the belt's width may show it to be A."""
    named = [number.section for field in (In.SMALL, In.LARGE) if (number := _number_in(inputs, field))]
    width = inputs.get(In.TOP_WIDTH)
    is_a = "A" in named or (width and any(size.section == "A" for size in sizes_near(width, is_metric(width))))
    return sections()["A" if is_a and named[0] == "B" else named[0]] if named else None


def read_section(inputs: Inputs, s: Working, belt: Belt | None) -> Section | None:
    """The section that the belt's number names, or else the one that was chosen, or that the sheaves or width show."""
    chosen = _belts.section_named(inputs.get(In.SECTION))
    width = inputs.get(In.TOP_WIDTH)
    if belt is None or belt.number is None:
        return section_by_width(s, width, chosen or _section_of_sheaves(inputs))
    if chosen and chosen.name != belt.number.prefix:
        s.refuse(
            In.SECTION, f"The {belt.number} is not {a_belt(chosen.name)} belt. Clear the section, or change the belt."
        )
    if belt.section:
        return section_by_width(s, width, belt.section)
    if width:
        s.read_as(In.TOP_WIDTH, "Not used for a variable speed belt.")
    return None


def _numbered(s: Working, field: NumberOrPart, number: SheaveNumber, section: Section | None) -> Pulley:
    """A sheave that was typed by its number, which gives the diameter that its section is listed by."""
    plain = section.row.text("section") if section else ""
    if section is None or number.section not in _RUNS_IN.get(plain, (plain,)):
        belt = a_belt(section.name) if section else "a variable speed"
        problem = f"The {number.name} has {number.section} grooves, which do not take {belt} belt."
        s.refuse(field, f"{problem} Change the sheave or the belt.")
    is_deep = number.section == "B" and "A" in _RUNS_IN.get(plain, ())
    diameter = Quantity(number.diameter - (_A_IN_A_B_GROOVE if is_deep else 0), LENGTH, field.symbol)
    if diameter <= 0:
        s.refuse(field, f"The {number.name} is too small for the belt’s grooves. Check its number.")
    if section.measured_outside:
        lines = Lines("outside", pitch=-section.groove_offset)
    else:
        lines = Lines("datum", outside=section.row["outside_ab"] if is_deep else section.groove_offset)
    sheave = f"{'an' if number.grooves in (8, 11, 18) else 'a'} {number.grooves}-groove {number.section} sheave"
    size = f"{as_sold(section, diameter)} {lines.name} diameter"
    s.read_as(field, f"Read as {sheave}, {size}{f' with {a_belt(section.name)} belt' if is_deep else ''}.")
    return Pulley(lines, diameter, number)


def lay_out_typed(inputs: Inputs, s: Working, belt: Belt | None, section: Section | None, meant: Diameters) -> Laid:
    """Lay the drive out. `meant` is the diameter of each sheave that has no number."""

    def pulley(field: NumberOrPart, lines: Lines | None = None) -> Pulley:
        if number := _number_in(inputs, field):
            return _numbered(s, field, number, section)
        typed = inputs.get(field)
        return Pulley(lines or _sheaves.grooved(s, section, meant), typed if isinstance(typed, Quantity) else None)

    small = pulley(In.SMALL)
    if not inputs[In.FLAT]:
        large = pulley(In.LARGE, None if small.number else small.lines)
    elif _number_in(inputs, In.LARGE):
        s.refuse(In.LARGE, "That is a grooved sheave’s number. Enter the flat pulley’s outside diameter.")
    else:
        large = pulley(In.LARGE, _sheaves.flat(s, section, small.lines, inputs.get(In.FLAT_ADDITION)))
    known = Known(large.typed, small.typed, inputs.get(In.CENTERS), belt)
    return Laid(lay_out(s, known, large.lines, small.lines), large, small, section, belt)
