"""A batch's whole state, and the slot that keeps it on the device. Its results are worked out again from that."""

import binascii
import json
from collections.abc import Mapping
from typing import NamedTuple

from pulleycalc import calculators
from pulleycalc.jobs.design import Texts
from pulleycalc.quantities.units import System
from pulleycalc.web.drafts import Drafts

_KEY = "batch"
MOST_KEPT = 10**6  # bytes. A larger file would take the room that jobs need


class Source(NamedTuple):
    """A file or pasted cells, and what its user has said about it. `mapped` and `fixed` are kept by calculator."""

    calculator: str
    units: System
    name: str = ""  # empty for pasted cells
    content: bytes = b""
    sheet: str = ""
    encoding: str = ""
    mapped: Mapping[str, Texts] = {}
    fixed: Mapping[str, Texts] = {}

    @property
    def pasted(self) -> str:
        return "" if self.name else self.content.decode(errors="replace")

    @property
    def is_blank(self) -> bool:
        return not (self.name or self.content.strip())

    @property
    def own_mapped(self) -> Texts:
        return self.mapped.get(self.calculator, {})

    @property
    def own_fixed(self) -> Texts:
        return self.fixed.get(self.calculator, {})

    def with_fixed(self, fixed: Texts) -> "Source":
        return self._replace(fixed={**self.fixed, self.calculator: fixed})


def _parse(text: str) -> Source | None:
    try:
        data = json.loads(text)
        source = Source(**data | {"content": binascii.a2b_base64(data["content"])})
    except (ValueError, TypeError, KeyError):
        return None
    return source if source.calculator in calculators.directory() else None


class SourceSlot:
    def __init__(self, drafts: Drafts, blank: Source) -> None:
        self._drafts = drafts
        self.value = _parse(drafts.read(_KEY)) or blank
        self.is_kept = True

    def put(self, value: Source) -> None:
        self.value, text = value, ""
        is_small = len(value.content) <= MOST_KEPT
        if is_small and not value.is_blank:
            text = json.dumps(value._asdict() | {"content": binascii.b2a_base64(value.content).decode()})
        self.is_kept = not self._drafts.write(_KEY, text) and is_small
        if not self.is_kept:
            self._drafts.write(_KEY, "")  # or an older batch would come back in its place
