"""Stock offers as a result's outputs, for the command line and for a batch."""

from collections.abc import Sequence

from pulleycalc.quantities.units import NUMBER, Quantity
from pulleycalc.worksheet.result import Output, Result

from .offer import Offer

IN_STOCK = Output("in_stock", "In stock")
STOCK_PULLEY = Output("stock_pulley", "Stock pulley")
STOCK_PRICE = Output("stock_price", "Stock price, each", NUMBER)
STOCK_QUANTITY = Output("stock_quantity", "Quantity in stock", NUMBER)
STOCK_OUTPUTS = {each.key: each for each in (IN_STOCK, STOCK_PULLEY, STOCK_PRICE, STOCK_QUANTITY)}


def _in_words(offer: Offer) -> str:
    provisional = ["It passes only provisionally.", *offer.questions] if offer.questions else []
    return " ".join([f"{offer.item.pulley.description}.", *offer.remarks, *provisional])


def _in_a_conveyor(offer: Offer) -> str:
    number, _, price, quantity = offer.item
    figures = [f"{price / 100:.2f} each" if price else "", f"{quantity} in stock" if quantity else ""]
    return f"{offer.checked.label}: {', '.join(filter(None, [number, *figures]))}. {_in_words(offer)}"


def add_offers(result: Result, offers: Sequence[Offer]) -> None:
    """A conveyor's `in_stock` has a part number for each pulley that has one, in their order."""
    result.declared = {**result.declared, **STOCK_OUTPUTS}
    if not offers:
        return
    result.outputs[IN_STOCK.key] = ", ".join(offer.item.part_number for offer in offers)
    if offers[0].checked.number:
        result.outputs[STOCK_PULLEY.key] = " ".join(map(_in_a_conveyor, offers))
        return
    [offer] = offers
    result.outputs[STOCK_PULLEY.key] = _in_words(offer)
    if offer.item.price:
        result.outputs[STOCK_PRICE.key] = Quantity(offer.item.price / 100, NUMBER)
    if offer.item.quantity:
        result.outputs[STOCK_QUANTITY.key] = Quantity(offer.item.quantity, NUMBER)
