"""The shop drawings that a calculator's result has."""

from pulleycalc.conveyor.design import Member
from pulleycalc.conveyor.result import ConveyorResult
from pulleycalc.pulley.duty import ROLES
from pulleycalc.pulley.order import order_line
from pulleycalc.pulley.result import PulleyResult
from pulleycalc.pulley.shaft_plan import plan_shaft
from pulleycalc.pulley.shop import ShopDrawing, TitleBlock, shop_drawing
from pulleycalc.worksheet.result import Result


def _of_pulley(result: PulleyResult, date: str) -> list[ShopDrawing | None]:
    """The one to order. If none passes, the one that was given, whose drawing says that it fails."""
    shown = result.to_order or result
    if shown.checked is None:
        return []
    title = f"{ROLES[shown.checked.duty.role]} pulley{'' if shown is result else ', replacement'}"
    block = TitleBlock(title, date=date, verdict=shown.verdict, assumptions=tuple(a.text for a in shown.assumptions))
    return [shop_drawing(shown.checked, block, result.units)]


def _of_conveyor(result: ConveyorResult, date: str) -> list[ShopDrawing | None]:
    alike: dict[object, list[Member]] = {}
    for member in result.members:
        pulley = member.pulley
        alike.setdefault((order_line(pulley), plan_shaft(pulley), pulley.fault), []).append(member)
    drawings = []
    for members in alike.values():
        assumed = dict.fromkeys(each.text for member in members for each in result.assumptions_of(member))
        # A sheet gives the loads of its pulley, so one that stands for several gives the heaviest.
        heaviest = max(members, key=lambda member: member.pulley.resultant)
        verdict = "provisional" if assumed else "pass"
        if not result.belt_ok:
            verdict = "The pulley passes, but its belt FAILS"
        title = ", ".join(member.label for member in members)
        block = TitleBlock(title, date=date, verdict=verdict, assumptions=tuple(assumed))
        drawings.append(shop_drawing(heaviest.pulley, block, result.units))
    return drawings


def drawings_of(result: Result, date: str) -> list[ShopDrawing | None]:
    """One for each different pulley, or None for one that has no rim or no shaft."""
    if isinstance(result, PulleyResult):
        return _of_pulley(result, date)
    return _of_conveyor(result, date) if isinstance(result, ConveyorResult) else []
