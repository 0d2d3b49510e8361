"""What the stock list says of the stock pulleys on a quote. It is for the quote's writer, and is not printed."""

from collections import Counter
from collections.abc import Sequence

from pulleycalc.jobs import quote_edits
from pulleycalc.jobs.prices import money
from pulleycalc.jobs.project import Project
from pulleycalc.jobs.quote import Assembly, Line
from pulleycalc.quantities.notation import digits
from pulleycalc.render.markup import NOTHING, Html
from pulleycalc.render.widgets import actions, bullets, button
from pulleycalc.web.page import Visit


def _stock_lines(assemblies: Sequence[Assembly]) -> list[tuple[Assembly, Line]]:
    return [
        (each, each.lines[0]) for each in assemblies if each.lines[0].part.part_number and each.lines[0] in each.picked
    ]


def _list_price(visit: Visit, number: str) -> str:
    """As it would be typed. Empty if the list has none."""
    item, inventory = visit.shelf.find(number), visit.shelf.in_use
    return money(item.price, visit.marks, inventory.currency) if inventory and item and item.price else ""


def stock_remarks(visit: Visit, assemblies: Sequence[Assembly]) -> Html:
    lines = [line for _, line in _stock_lines(assemblies)]
    if not (lines and visit.has_stock):
        return NOTHING
    needed: Counter[str] = Counter()
    for line in lines:
        needed[line.part.part_number] += line.quantity or 0
    notes, cautions = [], []
    for number, count in needed.items():
        item = visit.shelf.find(number)
        if item is None:
            cautions.append(f"{number} is not in stock now.")
        elif item.quantity is not None and item.quantity < count:
            cautions.append(f"This quote has {count} of {number}, but the stock list has {digits(item.quantity, 6)}.")
        if price := _list_price(visit, number):
            notes.append(f"{number} is {price} in the stock list.")
    can_fill = any(line.pricing.awaits_price and _list_price(visit, line.part.part_number) for line in lines)
    fill = actions(button("Use the stock list’s prices", "stock_prices")) if can_fill else NOTHING
    return bullets(cautions, "cautions") + bullets(notes, "notes") + fill


def with_stock_prices(visit: Visit, project: Project, assemblies: Sequence[Assembly]) -> Project:
    """Only a line that has no price is given one."""
    for assembly, line in _stock_lines(assemblies):
        if line.pricing.awaits_price and (price := _list_price(visit, line.part.part_number)):
            project = quote_edits.with_typed(
                project, assemblies, f"{assembly.names[0]}.pulley.price", price, visit.marks
            )
    return project
