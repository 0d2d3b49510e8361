"""Name a belt's section from its top width, when the printing has worn off."""

from pulleycalc.drive.belts.check import a_belt
from pulleycalc.methods.belt_sections import Section, sections
from pulleycalc.methods.belt_widths import BeltSize, belt_sizes, sizes_near
from pulleycalc.quantities.notation import is_metric, listing
from pulleycalc.quantities.units import INCH, LENGTH, within
from pulleycalc.worksheet.fields import Number
from pulleycalc.worksheet.working import Working

from ._belts import SECTION

TOP_WIDTH = Number("top_width", "Belt top width", LENGTH, fractions=True, hint="If you don’t know the section")

_SEEN_ON_A_TAPE = INCH / 16


def _how_to_tell(s: Working, taken: BeltSize, others: list[BeltSize]) -> str:
    """Say what was assumed, and how each belt of the same width differs from it."""
    own = taken.thickness or 0
    said = [f"Read as {a_belt(taken.section)} belt, which is {s.size(own)} thick."]
    alike = [each for each in others if not within(_SEEN_ON_A_TAPE, abs((each.thickness or 0) - own))]
    if unlike := [f"{a_belt(each.section)} is {s.size(each.thickness or 0)}" for each in others if each not in alike]:
        said.append(f"A{listing(unlike)[1:]}.")
    if alike:
        said.append(f"Only the printed number tells it from {listing([a_belt(each.section) for each in alike], 'or')}.")
    return " ".join(said)


def _closest_widths(s: Working, width: float) -> str:
    """The standard widths on either side of one that is no section's."""
    widths = sorted(size.width for size in belt_sizes().values() if not is_metric(size.width))
    closest = [each for each in widths if each < width][-1:] + [each for each in widths if each > width][:1]
    return f"The closest {'are' if len(closest) > 1 else 'is'} {listing([s.size(each) for each in closest])}."


def section_by_width(s: Working, width: float | None, named: Section | None) -> Section | None:
    """The section that was named, if the width agrees with it, or else the one that the width points to."""
    if width is None:
        return named
    near = sizes_near(width, is_metric(width))
    if named:
        size = belt_sizes()[named.row.text("section")]
        if size not in near:
            problem = f"{named.name} belts are {s.size(size.width)} wide, not {s.size(width)}."
            s.refuse(TOP_WIDTH, f"{problem} Clear the width, or change the belt.")
        return named
    if not near:
        problem = f"No standard V-belt is {s.size(width)} wide. {_closest_widths(s, width)}"
        s.refuse(TOP_WIDTH, f"{problem} Measure across the top of one belt.")
    taken, *others = near
    if others:
        s.read_as(TOP_WIDTH, _how_to_tell(s, taken, others))
        rivals = listing([a_belt(each.section) for each in others], "or")
        question = f"Is it {a_belt(taken.section)} belt? At that width it could also be {rivals}."
        s.ask(SECTION, question, taken.section.lower())
    else:
        s.read_as(TOP_WIDTH, f"Read as {a_belt(taken.section)} belt, {s.size(taken.width)} wide.")
    return sections()[taken.section]
