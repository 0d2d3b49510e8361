"""Brings a quote from format version 2 to version 3. docs/job-file.md says what becomes of each edit."""

import re
from contextlib import suppress
from dataclasses import replace

from pulleycalc.quantities.reading import ReadError
from pulleycalc.shop.parts import order_line
from pulleycalc.worksheet.result import PartKind

from . import old_prices
from .digest import Digests
from .fingerprint import fingerprint, ordered_figures
from .prices import INCLUDED, Pricing, read_price
from .project import OLD_QUOTE_DETAILS, Item, Project
from .quote import Place

_CHECKSUM = re.compile("[0-9a-f]{8}")  # release 0.2.0's, of the order line
_WITH_A_PULLEY = (PartKind.BUSHING, PartKind.SHAFT, PartKind.BEARING)


def _restamp(place: Place, checksum: str, has_record: bool) -> tuple[str, str]:
    """The fingerprint that a price from release 0.2.0 gets, and the doubt about it."""
    today = fingerprint(ordered_figures(place.pulley.spec))
    try:
        old = old_prices.priced_pulley(place.item, place.number, checksum)
    except old_prices.CannotTellError:
        return today, "unknown"
    if old is None:
        return ("stale", "") if has_record else (today, "unknown")
    return today, "" if fingerprint(old) == today else "changed"


def _lines(item: Item, places: list[Place], has_record: bool) -> dict[str, Pricing]:
    """A price was for the pulley with its bushings, shaft and bearings, so those are included in it."""
    lines = {}
    for pulley in dict.fromkeys(key.partition(".")[0] for key in item.old_quote if "." in key):
        omit, price, note, priced, doubt = (
            item.old_quote.get(f"{pulley}.{key}", "") for key in ("omit", "price", "note", "priced", "price_doubt")
        )
        place = next((each for each in places if f"p{each.number}" == pulley), None)
        if place and _CHECKSUM.fullmatch(priced):
            priced, doubt = _restamp(place, priced, has_record)
        whole = Pricing(bool(omit), note=note, priced=priced, doubt=doubt).with_price(price, "point")
        lines[f"{pulley}.{PartKind.PULLEY}"] = whole
        for kind in _WITH_A_PULLEY:
            lines[f"{pulley}.{kind}"] = Pricing(bool(omit), text=INCLUDED if price.strip() else "", priced=priced)
    return {key: each for key, each in lines.items() if each != Pricing()}


def _with_line_quantity(project: Project, places: list[Place], text: str) -> Project:
    """A typed quantity was the whole line's. It is shared out among the designs, and any with none is left off."""
    total = int(text) if re.fullmatch("[0-9]{1,4}", text) else 0
    if total == sum(place.quantity or 0 for place in places):
        return project
    for order, place in enumerate(places):
        item = project.items[place.at]
        share = total // len(places) + (order < total % len(places))
        lines = dict(item.lines)
        if not total:  # it was never read as a quantity, so it stays in view as a note
            own = lines.get(place.key(PartKind.PULLEY), Pricing())
            lines[place.key(PartKind.PULLEY)] = own._replace(note=f"{own.note} Quantity: {text}".strip())
        elif share:
            item = replace(item, design=item.design.with_quantity(place.number, str(share)))
        else:
            for key in map(place.key, (PartKind.PULLEY, *_WITH_A_PULLEY)):
                lines[key] = lines.get(key, Pricing())._replace(is_omitted=True)
        project = project.with_item(place.at, replace(item, lines=lines))
    return project


def _with_quantities(project: Project, places: list[Place]) -> Project:
    """Version 2 kept a line's quantity with each of the pulleys that shared the line."""
    lines: dict[tuple[str, ...], list[Place]] = {}
    for place in places:
        edits = place.item.old_quote
        if text := edits.get(f"p{place.number}.quantity", "").strip():
            price = edits.get(f"p{place.number}.price", "")
            lines.setdefault((text, order_line(place.pulley.spec), price, edits.get("omit", "")), []).append(place)
    for (text, *_), shared in lines.items():
        project = _with_line_quantity(project, shared, text)
    return project


def _unquoted_quantities(item: Item, places: list[Place]) -> Item:
    """A pulley that cannot be quoted today shares no line, so its quantity is its own."""
    count = len(item.design.pulleys) if item.kind == "conveyor" else 1
    for number in set(range(1, count + 1)) - {place.number for place in places}:
        if text := item.old_quote.get(f"p{number}.quantity"):
            item = replace(item, design=item.design.with_quantity(number, text))
    return item


def _typed_currency(project: Project) -> str:
    for item in project.items:
        for key, text in item.old_quote.items():
            with suppress(ReadError):
                if key.endswith(".price") and (currency := read_price(text, "point")[1]):
                    return currency
    return ""


def migrated(project: Project, digests: Digests, has_record: bool = True) -> Project:
    """The job with its quote in today's form. A link has no record of its own: its item's results are today's."""
    quote = {key: project.details[key] for key in OLD_QUOTE_DETAILS if project.details.get(key)}
    if currency := quote.get("currency") or _typed_currency(project):
        quote["currency"] = currency
    details = {key: text for key, text in project.details.items() if key not in OLD_QUOTE_DETAILS}
    items, every_place = [], []
    for index, item in enumerate(project.items):
        if item.old_quote:
            places = [Place(index, item, order) for order in digests.of(item).orders]
            every_place += places
            lines, is_quoted = _lines(item, places, has_record), not item.old_quote.get("omit")
            item = replace(_unquoted_quantities(item, places), lines=lines, is_quoted=is_quoted, old_quote={})
        items.append(item)
    return _with_quantities(Project(details, tuple(items), quote | dict(project.quote)), every_place)
