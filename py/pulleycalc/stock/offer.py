"""A stock pulley that has passed, and what its buyer must be told."""

from typing import NamedTuple

from pulleycalc.pulley.spec import DutyClass
from pulleycalc.quantities.notation import digits, listing, trade_size, with_article
from pulleycalc.quantities.units import same
from pulleycalc.shop.order import Order
from pulleycalc.shop.parts import order_line, own_units
from pulleycalc.worksheet.result import PartKind

from .fit import Changes
from .inventory import StockItem

_PART_NAMES = {PartKind.SHEAVE: "sheaves", PartKind.V_BELT: "V-belts", PartKind.SPROCKET: "sprockets"}


class Offer(NamedTuple):
    item: StockItem
    checked: Order  # the stock pulley in the design, with the shaft and bearings that it takes
    made_to_order: Order
    changes: Changes  # the inputs that put it in the design
    is_short: bool = False  # the design needs more than are on hand
    advice: str = ""  # what was changed in a design that failed. The offer rests on that too
    also_changed: tuple[PartKind, ...] = ()  # the design's other parts that differ with this pulley

    @property
    def is_in_parts_list(self) -> bool:
        """Whether it is the very pulley that the design orders."""
        return order_line(self.checked.spec) == order_line(self.made_to_order.spec)

    def _differences(self) -> list[str]:
        stock, made = self.checked.spec, self.made_to_order.spec
        said = []
        if not same(stock.shaft.diameter, made.shaft.diameter):
            sizes = [trade_size(each.shaft.diameter, own_units(each)) for each in (stock, made)]
            said.append(f"It takes {with_article(sizes[0])} shaft instead of {sizes[1]}.")
        elif stock.hubs.name != made.hubs.name:
            said.append(f"It takes {stock.hubs.name} bushings instead of {made.hubs.name or 'keyless ones'}.")
        if not same(stock.bearings.centers, made.bearings.centers):
            said.append(f"Its bearings go at {trade_size(stock.bearings.centers, own_units(stock))} centers.")
        if self.also_changed:
            said.append(f"It also changes the {listing([_PART_NAMES.get(kind, kind) for kind in self.also_changed])}.")
        elif stock.drives and not same(stock.shell.diameter, made.shell.diameter):
            said.append("At this diameter it needs a different drive ratio for the same belt speed.")
        return said

    def _not_stated(self) -> list[str]:
        pulley = self.item.pulley
        unknown = {
            "crown": pulley.is_crowned is None,
            "lagging thickness": pulley.lagging is None,
            "grooves": pulley.is_lagged and pulley.groove is None and not pulley.is_ceramic,
        }
        said = []
        if names := [name for name, is_unknown in unknown.items() if is_unknown]:
            said.append(f"The stock list does not give its {listing(names, 'or')}.")
        is_rated = self.checked.is_load_checked and self.checked.spec.shell.duty is DutyClass.STANDARD
        if pulley.duty is None and is_rated:
            said.append("We assumed that it is standard duty.")
        return said

    @property
    def questions(self) -> list[str]:
        """What is open about it, and not about the made-to-order pulley."""
        asked = {each.key for each in self.made_to_order.assumptions}
        return [each.text for each in self.checked.assumptions if each.key not in asked]

    @property
    def remarks(self) -> list[str]:
        """How it differs from the made-to-order pulley, and what the list leaves open."""
        short = [f"Only {digits(self.item.quantity or 0)} in stock, which is not enough."] if self.is_short else []
        advised = (
            [f"It is for the replacement, and not for the design as entered. {self.advice}"] if self.advice else []
        )
        return [*short, *advised, *self._differences(), *self._not_stated()]
