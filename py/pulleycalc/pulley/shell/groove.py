"""The groove for a belt's V-guide, and the one rule for the wall that it is cut in."""

from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.catalog import Row
from pulleycalc.methods import inspection, tube
from pulleycalc.pulley.spec import VGuide
from pulleycalc.quantities.units import LENGTH, SIZE, Quantity, within
from pulleycalc.worksheet.checks import Check
from pulleycalc.worksheet.working import Scratch

ALLOWED_FOR = "allowed-for"  # in place of a section: the wall that is given is what the groove leaves
GROOVE_CHECK = "Rim thickness at the V-groove"
_CUT_THROUGH = "The {groove} cuts right through the {limit} rim."
_TOO_THIN = "The {limit} rim is too thin for the {groove}."


class GroovedWall(NamedTuple):
    cut: float  # into the steel
    steel_left: float  # zero if it is cut through
    check: Check  # its demand is the minimum wall


def _section(row: Row) -> str:
    return row.text("section").split()[0]


def guide_sections() -> list[str]:
    """The listed guides' sections: Z, O, A and so on."""
    return [_section(row) for row in catalog.rows("v-grooves")]


def guide_row(section: str) -> Row:
    """A listed guide's sizes and its groove's, by its section in either case."""
    return next(row for row in catalog.rows("v-grooves") if _section(row) == section.upper())


def guide_named(section: str) -> VGuide:
    """A listed guide, by its section in either case."""
    return VGuide(section.upper(), guide_row(section)["depth"])


def usual_guide() -> VGuide:
    """The guide to take when none is named. A is our own guess at the commonest."""
    return guide_named("A")


def check_groove(guide: VGuide, wall: float, lagging: float, work: Scratch) -> GroovedWall:
    """Check that enough steel is left under the groove, which is cut from the face of the lagging."""
    if within(guide.depth, lagging):
        cut = 0.0
        needed = work.look_up(
            "t_min", "Minimum rim thickness, with the groove all in the lagging", tube.THINNEST, LENGTH, tube.THIN
        )
    else:
        cut = work.step(inspection.steel_cut, Quantity(guide.depth, LENGTH, "h"), Quantity(lagging, LENGTH, "t_l"))
        needed = work.step(inspection.grooved_wall, cut, inspection.UNDER_GROOVE)
    through = within(wall, cut)
    named = f"{guide.section} section groove" if guide.section else "V-groove"  # the section may be our guess
    fault = (_CUT_THROUGH if through else _TOO_THIN).replace("{groove}", named)
    check = work.check("tube-groove", GROOVE_CHECK, needed, wall, SIZE, fault=fault, is_minimum=True)
    return GroovedWall(cut, 0.0 if through else wall - cut, check)
