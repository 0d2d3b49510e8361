"""A visitor's request for a quote. It is a job with no prices: its designs, their checked parts, and who asks."""

import zlib
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from pulleycalc.drawings.drafting.lettering import one_line
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.result import PartKind

from .company import is_email
from .design import Design
from .digest import Digest, Digests
from .fingerprint import part_fingerprint
from .other_parts import Group, other_parts
from .prices import Pricing
from .project import Item, Project
from .quote import OTHER, assemblies, keyed
from .record import Record

MOST_DESIGNS = 30
MOST_NOTES = 2000  # characters
REQUEST = "request"  # the key of its number, in its quote's heading
WHO = {"contact": "Your name", "company": "Company", "email": "Email", "phone": "Phone"}


def who(request: Project) -> dict[str, str]:
    """With nothing that could start another line of a message, or another of its headers."""
    return {key: one_line(request.quote.get(key, "")) for key in WHO}


class Asked(NamedTuple):
    """One design of a request, with the lines of its parts."""

    item: Item
    digest: Digest
    groups: list[Group]

    @property
    def is_wanted(self) -> bool:
        """A design with every part unchecked is not sent. One that names no part is sent for its answer."""
        return not self.groups or any(group.picked for group in self.groups)


def asked_in(request: Project, digests: Digests) -> list[Asked]:
    """Its designs stay apart, even where they order the same pulley."""
    found = []
    for at, item in enumerate(request.items):
        alone = [digests.of(item) if index == at else None for index in range(len(request.items))]
        found.append(Asked(item, digests.of(item), [*assemblies(request, alone), *other_parts(request, alone)]))
    return found


def place_of(request: Project, design: Design) -> int | None:
    """Where the request has this design already, in whatever quantity."""
    same = design.one_of_each().calculation
    return next((at for at, item in enumerate(request.items) if item.design.one_of_each().calculation == same), None)


def request_item(design: Design, name: str, digests: Digests, in_stock: Mapping[int, str]) -> Item:
    """`in_stock` has a part number by a pulley's number.

    Nothing goes with the design that is not on show: not its other option, nor a value that a choice has hidden.
    """
    item = Item(Design(design.kind, design.units, design.inputs, design.pulleys, design.marks), name)
    digest = digests.of(item)
    is_wanted = design.kind != "pulley"  # someone who is replacing a pulley may not want its drive
    lines = {f"{OTHER}.{key}": Pricing(is_added=True) for key in keyed(digest.other_parts) if is_wanted}
    for order in digest.orders:
        if number := in_stock.get(order.number or 1):
            pricing = Pricing(stock=number, stock_for=part_fingerprint(order.spec, PartKind.PULLEY))
            lines[f"p{order.number or 1}.{PartKind.PULLEY}"] = pricing
    sizes = {key: figure for key, figure in digest.figures.items() if key in ("diameter", "face", "belt_width")}
    return replace(item, lines=lines, recorded=Record(sizes))  # which give it its title


def with_item(request: Project, item: Item, in_place_of: int | None) -> Project:
    """One that it has already keeps its checks, and its quantity unless another is given. Raises InputError if full."""
    at = place_of(request, item.design)
    if at is not None and in_place_of is None:
        has_quantity = item.design != item.design.one_of_each()
        return request.with_item(at, replace(request.items[at], design=item.design)) if has_quantity else request
    if in_place_of is not None:
        return request.with_item(in_place_of, item)
    if len(request.items) >= MOST_DESIGNS:
        raise InputError({"request": f"A request can hold {MOST_DESIGNS} designs. Send this one, then start another."})
    return request.with_item(len(request.items), item)


def problems(request: Project, asked: Sequence[Asked]) -> dict[str, str]:
    """What keeps it from being sent, by the name of the box."""
    given, found = who(request), {}
    for each in asked:
        for group in each.groups:
            if any(line.quantity is None for line in group.picked):
                found["parts"] = f"Check the quantity for {each.item.title}."
    if not any(each.is_wanted for each in asked):
        found["parts"] = "Check at least one part."
    if not given["contact"]:
        found["contact"] = "Enter your name."
    if given["email"] and not is_email(given["email"]):
        found["email"] = "That is not a whole email address. It should look like name@example.com."
    if given["phone"] and sum(map(str.isdigit, given["phone"])) < 7:
        found["phone"] = "Enter the whole phone number, with its area code."
    if not (given["email"] or given["phone"]):
        found["email"] = "Enter your email or your phone number."
    return found


def parts_checksum(asked: Sequence[Asked]) -> str:
    """So that whoever opens it with another release can be told if that orders other parts."""
    lines = (line for each in asked for group in each.groups for line in group.picked)
    return f"{zlib.crc32(' '.join(f'{line.fingerprints[0]} {line.quantity}' for line in lines).encode()):08x}"
