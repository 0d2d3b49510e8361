"""How much more tension a pulley can bear. An over-tightened take-up is how tail shafts break."""

from collections.abc import Sequence
from typing import NamedTuple

from pulleycalc.methods import drive
from pulleycalc.quantities.units import FORCE, NUMBER, Quantity, same
from pulleycalc.worksheet.result import Check, Result
from pulleycalc.worksheet.sources import Source

from .brief import Brief, Pulley
from .tensions import Load

_CHECKS = Source("This pulley’s checks")


class Margin(NamedTuple):
    tension: Quantity  # added to both strands
    pulley: Pulley
    check: Check  # the first to reach its limit
    working: Result


def find_margin(brief: Brief, pulley: Pulley, load: Load, growing: Sequence[Check], width: Check) -> Margin:
    """No check grows faster than the resultant does, so this errs low. Bearing life is left out."""
    s = brief.blank_sheet("Tension to spare")
    worst = max(growing, key=lambda check: round(check.utilisation, 9))
    t1, t2 = Quantity(load.t1, FORCE, "T1"), Quantity(load.t2, FORCE, "T2")
    used = s.look_up("u", f"{worst.label}, as a share of its limit", worst.utilisation, NUMBER, _CHECKS)
    by_load = s.step(drive.spare_tension, t1, t2, pulley.wrap, s.step(drive.capacity, load.resultant, used))
    used = s.look_up("u", f"{width.label}, as a share of its limit", width.utilisation, NUMBER, _CHECKS)
    by_width = s.step(drive.spare_on_tight_side, t1, used)
    spare, check = (by_load, worst) if by_load < by_width else (by_width, width)
    spare = Quantity(0 if same(check.utilisation, 1) else spare, FORCE)
    s.answer(f"Pulley {pulley.index + 1} ({pulley.name}) has {s.show(spare)} to spare: the smaller of these two.")
    return Margin(spare, pulley, check, s.result)
