"""A quote's lines for all that is not a pulley: a drive, a belt, idlers, or the one part that a calculator names."""

import zlib
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from pulleycalc import calculators
from pulleycalc.quantities.reading import ReadError
from pulleycalc.shop.parts import as_assumed
from pulleycalc.worksheet.checks import Verdict
from pulleycalc.worksheet.result import Part

from .digest import Digest
from .prices import Pricing
from .project import Item, Project
from .quote import OTHER, Assembly, Line, customer_name, keyed, read_count

_TITLES = {"pulley": "Reducer and drive", "conveyor": "Belt, drive and other parts"}


def _line(key: str, part: Part, pricing: Pricing, is_usual: bool) -> Line:
    """Such a part is known only by its words. If a release rewords it, its price is asked about, and is not lost."""
    try:
        count: int | None = read_count(pricing.quantity) if pricing.quantity.strip() else part.quantity
    except ReadError:
        count = None
    is_on = pricing.is_added or (is_usual and not pricing.is_omitted)
    words = "".join(filter(str.isalnum, part.description + part.part_number))  # the same with either decimal mark
    checksum = f"d-{zlib.crc32(words.encode()):08x}"
    return Line(key, part._replace(quantity=1), count, pricing._replace(is_omitted=not is_on), (checksum, checksum))


class OtherParts(NamedTuple):
    """Those of one item."""

    at: int  # its index in the job
    item: Item
    digest: Digest
    lines: list[Line]

    @property
    def names(self) -> list[str]:
        """What the names of its boxes start with."""
        return [f"item{self.at + 1}.{OTHER}"]

    @property
    def title(self) -> str:
        kind = self.item.kind
        return _TITLES.get(kind) or (customer_name(self.item) if self.item.own_name else calculators.find(kind).title)

    @property
    def used_at(self) -> str:
        return customer_name(self.item) if self.item.kind in _TITLES else ""

    @property
    def verdict(self) -> Verdict:
        if self.digest.replaced:
            return "provisional" if self.digest.replacement_assumes else "pass"
        return self.digest.verdict

    @property
    def remarks(self) -> list[str]:
        """What must travel with these parts."""
        digest = self.digest
        assumed = digest.replacement_assumes if digest.replaced else digest.assumptions
        return [*filter(None, [digest.replaced]), *(as_assumed(each.for_customer or each.text) for each in assumed)]

    @property
    def picked(self) -> list[Line]:
        return [line for line in self.lines if not line.pricing.is_omitted]

    def needed(self, line: Line) -> int:
        """How many the design takes."""
        return keyed(self.digest.other_parts)[line.key].quantity

    def edited(self, project: Project, edit: Callable[[Line], Pricing]) -> Project:
        """The job with each of these lines' pricing as `edit` gives it."""
        item = project.items[self.at]
        lines = dict(item.lines)
        for line in self.lines:
            key = f"{OTHER}.{line.key}"
            pricing = edit(line._replace(pricing=lines.get(key, line.pricing)))
            lines[key] = pricing._replace(is_added=not pricing.is_omitted)
        return project.with_item(self.at, replace(item, lines=lines))


Group = Assembly | OtherParts  # lines that share a heading


def other_parts(project: Project, digests: Sequence[Digest | None]) -> list[OtherParts]:
    """Beside pulleys they are left off until they are checked, so that a quote of pulleys stays as it was written."""
    quoted = [
        (at, item, digest) for at, (item, digest) in enumerate(zip(project.items, digests, strict=True)) if digest
    ]
    is_usual = not any(digest.orders or digest.unbuilt for _, _, digest in quoted)
    groups = []
    for at, item, digest in quoted:
        lines = [
            _line(key, part, item.lines.get(f"{OTHER}.{key}", Pricing()), is_usual)
            for key, part in keyed(digest.other_parts).items()
        ]
        if lines and item.is_quoted:
            groups.append(OtherParts(at, item, digest, lines))
    return groups
