"""A stock list as it is kept: only its pulleys, the cheapest first, and the rows that were not understood."""

import json
from typing import NamedTuple

from pulleycalc.methods import hubs
from pulleycalc.pulley.spec import DutyClass, Groove, HubSystem, Style
from pulleycalc.quantities.notation import by, digits, is_metric, trade_size
from pulleycalc.quantities.units import System

KEYLESS_SERIES = ("rbl", "rbm", "rbh")
_VERSION = 1
_DUTIES = {DutyClass.STANDARD: "standard duty ", DutyClass.MINE: "mine duty ", DutyClass.ENGINEERED: "engineered "}


class StockPulley(NamedTuple):
    """What a row says of a pulley. Sizes are in meters, and None is what it does not say."""

    diameter: float
    face: float
    style: Style
    hub: str  # `xt30`, `sf`, `2517`, or a keyless series
    is_crowned: bool | None = None
    duty: DutyClass | None = None
    lagging: float | None = 0.0  # zero for bare
    is_ceramic: bool = False
    groove: Groove | None = None
    bore: float | None = None  # if it comes with its bushings
    wall: float | None = None
    disc: float | None = None

    @property
    def is_lagged(self) -> bool:
        return self.lagging != 0

    @property
    def hub_system(self) -> HubSystem:
        return HubSystem.KEYLESS if self.hub in KEYLESS_SERIES else hubs.system_of(self.hub.upper())

    @property
    def description(self) -> str:
        """Only what the list says: `16 × 32 in drum pulley, crowned, no lagging, XT30 hubs`."""
        system: System = "si" if is_metric(self.diameter) else "us"
        duty = _DUTIES[self.duty] if self.duty else ""
        if self.duty is DutyClass.STANDARD and self.style is Style.WING:
            duty = "heavy duty "  # as a parts list calls it
        words = [f"{by(self.diameter, self.face, system)} {duty}{self.style} pulley"]
        if self.is_crowned is not None:
            words.append("crowned" if self.is_crowned else "flat face")
        thickness = trade_size(self.lagging, system) if self.lagging else ""
        kind = " ".join(filter(None, (thickness, self.groove, "ceramic" if self.is_ceramic else "")))
        words.append(f"{kind or 'rubber'} lagging" if self.is_lagged else "no lagging")
        words.append(f"{self.hub.upper()} hubs")
        sizes = {"bore": self.bore, "rim": self.wall, "end discs": self.disc}
        words += [f"{trade_size(size, system)} {name}" for name, size in sizes.items() if size]
        return ", ".join(words)


class StockItem(NamedTuple):
    part_number: str
    pulley: StockPulley
    price: int | None = None  # each, in hundredths
    quantity: int | None = None


class UnreadRow(NamedTuple):
    number: int  # in the spreadsheet
    text: str
    cause: str

    @property
    def sentence(self) -> str:
        return f"Row {self.number} ({self.text}): {self.cause}"


def _counted(count: int, one: str, several: str) -> str:
    return f"1 {one}" if count == 1 else f"{digits(count, 6)} {several}"


class Inventory(NamedTuple):
    items: tuple[StockItem, ...]  # those in stock, the cheapest first. Those with no price are last
    currency: str = ""
    sold_out: int = 0
    other_goods: int = 0
    unread: tuple[UnreadRow, ...] = ()
    remarks: tuple[str, ...] = ()  # on how the file was read
    name: str = ""  # the file's
    date: str = ""  # when it was read

    @property
    def summary(self) -> str:
        """What became of every row."""
        said = [f"{_counted(len(self.items), 'pulley is', 'pulleys are')} in stock."]
        if self.sold_out:
            said.append(f"{_counted(self.sold_out, 'is', 'are')} sold out.")
        if self.other_goods:
            said.append(f"{_counted(self.other_goods, 'row is', 'rows are')} not for conveyor pulleys.")
        if self.unread:
            said.append(
                f"{_counted(len(self.unread), 'row was', 'rows were')} not understood, and will not be offered."
            )
        return " ".join(said)

    def for_the_public(self, with_prices: bool, with_quantities: bool) -> "Inventory":
        """The pulleys alone. They keep their order, so the cheapest is still the one that is offered."""
        items = tuple(
            StockItem(number, pulley, price if with_prices else None, quantity if with_quantities else None)
            for number, pulley, price, quantity in self.items
        )
        return Inventory(items, self.currency if with_prices else "", date=self.date)

    def to_json(self) -> str:
        """A pulley that has several part numbers is written once."""
        places = {pulley: place for place, pulley in enumerate(dict.fromkeys(item.pulley for item in self.items))}
        pulleys = [[round(each, 8) if isinstance(each, float) else each for each in pulley] for pulley in places]
        items = [(number, places[pulley], price, quantity) for number, pulley, price, quantity in self.items]
        data = self._asdict() | {"version": _VERSION, "pulleys": pulleys, "items": items}
        return json.dumps(data, separators=(",", ":"))


def inventory_from(text: str) -> Inventory | None:
    """The reverse of `to_json`. None if the text is damaged, or is from a later release."""
    try:
        data = json.loads(text)
        if data.pop("version") != _VERSION:
            return None
        pulleys = [
            each._replace(
                style=Style(each.style),
                duty=each.duty and DutyClass(each.duty),
                groove=each.groove and Groove(each.groove),
            )
            for each in map(StockPulley._make, data.pop("pulleys"))
        ]
        items = tuple(StockItem(number, pulleys[place], *rest) for number, place, *rest in data.pop("items"))
        unread = tuple(map(UnreadRow._make, data.pop("unread")))
        return Inventory(items, unread=unread, remarks=tuple(data.pop("remarks")), **data)
    except (AttributeError, LookupError, TypeError, ValueError):
        return None
