"""Stock lists for tests."""

from pulleycalc.calculators import find
from pulleycalc.files.stock_list.reader import StockReader
from pulleycalc.stock.search import Search

DRIVE = {"role": "drive", "takeup": "automatic", "belt_width": "36", "belt_speed": "300", "power": "40"}
TAIL = {"role": "tail", "tension": "2000", "belt_width": "30", "belt_speed": "300"}
BY_SIZE = {"diameter": "16", "face": "32", "shaft": "2 15/16"}


def stock_csv(*descriptions):
    """Their part numbers are P1, P2 and so on, and each costs $100 more than the last."""
    rows = (f'P{number},"{text}",{100 * number},5' for number, text in enumerate(descriptions, 1))
    return "\n".join(["part_number,description,price,quantity", *rows]).encode()


def read_stock(content):
    return StockReader(content if isinstance(content, bytes) else content.encode()).inventory()


def offers(inventory, inputs, name="pulley", units="us"):
    calculator = find(name)
    return Search(inventory, calculator, inputs, "point", calculator.run(inputs, units)).finish()


def offered(inputs, *descriptions):
    """The part number that a pulley is offered from a list of these, or None."""
    found = offers(read_stock(stock_csv(*descriptions)), inputs)
    return found[0].item.part_number if found else None
