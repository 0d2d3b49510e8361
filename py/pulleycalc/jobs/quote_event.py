"""A quote as the data that an embedding site is sent. docs/embedding.md lists the keys."""

from collections.abc import Sequence
from typing import Any

from pulleycalc.shop.order import Order, Unbuilt
from pulleycalc.shop.parts import order_line
from pulleycalc.shop.schedule import as_data
from pulleycalc.worksheet.result import assumption_data, measure

from .design import Texts
from .digest import Digest
from .ordering import ordering_entries
from .other_parts import Group
from .project import Item
from .quote import Assembly, Line, customer_name, quantity_of
from .quote_heading import HEADINGS


def _conveyor(item: Item, digest: Digest) -> dict[str, Any]:
    system = item.design.units
    listed: list[Order | Unbuilt] = [*digest.orders, *digest.unbuilt]
    pulleys = []
    for each in sorted(listed, key=lambda each: each.number):
        entries = ordering_entries(each._replace(quantity=quantity_of(item.design, each.number) or 0))
        pulleys.append({"name": measure(each.title, system), **as_data(entries, system)})
    return {
        "name": customer_name(item),
        "units": system,
        "ok": digest.verdict != "fail",
        "verdict": digest.verdict,
        "assumptions": assumption_data(digest.assumptions),
        "conveyor": as_data(list(digest.engineering), system),
        "pulleys": pulleys,
    }


def _price(line: Line) -> float | None:
    return None if line.amount is None else (line.pricing.price or 0) / 100


def _part(line: Line) -> dict[str, Any]:
    return line.part.to_dict() | {"quantity": line.quantity, "price": _price(line)}


def _assembly(assembly: Assembly) -> dict[str, Any]:
    """Its `price` is for one pulley with those of its parts that are picked and priced."""
    worst, picked = assembly.worst.pulley, assembly.picked
    prices = [price * line.part.quantity for line in picked if (price := _price(line)) is not None]
    return {
        "order": order_line(worst.spec, [line.part.kind for line in picked]),
        "used_at": [place.title for place in assembly.places],
        "quantity": assembly.quantity,
        "price": round(sum(prices), 2) if prices else None,
        "note": assembly.note,
        "verdict": worst.printed_verdict,
        "load_checked": worst.is_load_checked,
        "assumptions": assumption_data(worst.assumptions),
        "parts": [_part(line) for line in picked],
    }


def quote_event(
    details: Texts, heading: Texts, groups: Sequence[Group], quoted: Sequence[tuple[Item, Digest]]
) -> dict[str, Any]:
    """`details` are the job's. Its private notes are not sent: `notes` has the quote's terms."""
    job = {**details, **{key: heading.get(key, "") for key in HEADINGS}, "notes": heading.get("terms", "")}
    return {
        "job": {key: text for key, text in job.items() if text},
        "conveyors": [_conveyor(item, digest) for item, digest in quoted if digest.engineering],
        "lines": [_assembly(each) for each in groups if isinstance(each, Assembly) and each.picked],
        "other_parts": [_part(line) for each in groups if not isinstance(each, Assembly) for line in each.picked],
    }
