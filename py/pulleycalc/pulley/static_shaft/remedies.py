"""What to change when a static shaft pulley fails."""

from collections.abc import Iterator
from itertools import product

from pulleycalc.methods import rim
from pulleycalc.quantities.notation import is_metric, rounded, show, with_article
from pulleycalc.quantities.units import INCH, LENGTH, Quantity, System, within
from pulleycalc.worksheet.fields import Named
from pulleycalc.worksheet.guesses import Cell, Remedy, remedy
from pulleycalc.worksheet.wording import Wording

from .checks import StaticDuty, StaticKey, smallest_that_passes

_USUAL_OVERHANGS = (7 * INCH, 9 * INCH, 13 * INCH)


def remedies(duty: StaticDuty, s: Wording) -> Iterator[Remedy]:
    """Another size, else other block centers, a larger pulley, or both."""
    larger = [Quantity(size, LENGTH) for size in rim.diameters() if not within(size, duty.pulley_diameter)][:5]
    own: System = "si" if is_metric(duty.face) else "us"  # so that the display's units decide nothing
    spans = [rounded(duty.face + overhang, LENGTH, own, up=True) for overhang in _USUAL_OVERHANGS]
    for diameter, span in product([duty.pulley_diameter, *larger], [duty.block_centers, *spans]):
        found = smallest_that_passes(duty._replace(pulley_diameter=diameter, block_centers=span))
        if found is None:
            continue
        said = f"Use size {found.size.name}"
        changes: dict[Named, Cell] = {StaticKey.SIZE: found.size.name} if duty.size else {}
        if diameter is not duty.pulley_diameter:
            said += f" in {with_article(s.show(diameter))} pulley"
            changes[StaticKey.PULLEY_DIAMETER] = diameter
        if span is not duty.block_centers:
            said += f", with the blocks on {show(span, LENGTH, own)} centers"
            changes[StaticKey.BLOCK_CENTERS] = span
        yield remedy(f"{said}.", changes)
