"""The blanks of a pulley's form, filled from its description. A field that was typed wins over the line."""

from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from typing import TYPE_CHECKING

from pulleycalc.calculators.pulley_fields import Own
from pulleycalc.methods import hubs
from pulleycalc.methods.drive import Surface
from pulleycalc.pulley.spec import Role
from pulleycalc.quantities.notation import in_sentence, listing
from pulleycalc.quantities.reading import Marks, ReadError
from pulleycalc.quantities.units import System, same
from pulleycalc.worksheet.fields import MAX_TEXT, Field, Value
from pulleycalc.worksheet.guesses import Assumption, Origin, with_changes
from pulleycalc.worksheet.inputs import Prepared, read_origins
from pulleycalc.worksheet.values import is_blank, read_value

from .form import FIELDS, In
from .needs import form_for

if TYPE_CHECKING:
    from .description import Description

_BY_KEY = {field.key: field for field in FIELDS}
_ONLY_ON_A_DRIVE = "Ceramic lagging is only for a drive pulley, so this one has rubber."
_NOT_COVERED = "The sizes and checks do not allow for that, so the manufacturer must confirm it."


@lru_cache(maxsize=32)  # every trial reads the same line
def _read(line: str, system: System) -> "Description":
    from .description import read_description  # most forms have no line, so the page starts without its reader

    return read_description(line, system)


class _Typed:
    """What the user typed beside the line. The example's values are not the user's."""

    def __init__(self, raw: Mapping[str, object], system: System, marks: Marks) -> None:
        origins = read_origins(raw)
        self.texts = {key: text for key, text in raw.items() if origins.get(key) is not Origin.EXAMPLE}
        self.system = system
        self.marks = marks

    def has(self, field: Field) -> bool:
        return not is_blank(self.texts.get(field.key))

    def value(self, field: Field, text: object = None) -> Value | None:
        """The field's value, or that of this text in it. None if it is blank or cannot be read."""
        if text or self.has(field):
            with suppress(ReadError):
                return read_value(field, text or self.texts[field.key], self.system, self.marks)
        return None

    def overruling(self, field: Field, text: str) -> Field | None:
        """The typed field that is at odds with the line's text: its own, or one that goes with it."""
        if self.has(field):
            mine, line = self.value(field), self.value(field, text)
            agrees = same(mine, line) if isinstance(mine, float) and isinstance(line, float) else mine == line
            return None if agrees else field
        if field is In.HUB:
            agrees = self.value(Own.CONNECTION) in (None, hubs.system_of(text.upper()).value)
            return None if agrees else Own.CONNECTION
        if field.key == Own.CONNECTION.key and isinstance(hub := self.value(In.HUB), str):
            return None if hubs.system_of(hub.upper()).value == text else In.HUB
        is_bare = self.has(In.LAGGING) and not self.value(In.LAGGING)
        needs_lagging = field.key in (Own.GROOVE.key, In.SURFACE.key) and text != Surface.BARE
        return In.LAGGING if is_bare and needs_lagging else None


def _own_surface(texts: dict[str, str], typed: _Typed) -> list[str]:
    """The form's surface is the drive's, and a line's is its own pulley's. Returns what could not be kept."""
    surface = texts.get(In.SURFACE.key)
    if surface in (Surface.LAGGED, Surface.CERAMIC) and not typed.has(In.LAGGING):
        is_metric = texts.get(In.DIAMETER.key, "").endswith("mm")
        texts.setdefault(In.LAGGING.key, "10 mm" if is_metric else "3/8 in")
    role = typed.value(In.ROLE) or texts.get(In.ROLE.key)
    if role == Role.DRIVE or (role is None and surface == Surface.CERAMIC):
        return []
    texts.pop(In.SURFACE.key, None)
    return [_ONLY_ON_A_DRIVE] if surface == Surface.CERAMIC else []


def prepare(raw: Mapping[str, object], system: System, marks: Marks) -> Prepared:
    """Fill the blanks from the line, say how it was read, and put what no field takes on the order."""
    key, line = In.DESCRIPTION.key, raw.get(In.DESCRIPTION.key)
    if not isinstance(line, str) or is_blank(line) or len(line) > MAX_TEXT:
        return Prepared(raw, form_for(raw))
    found = _read(line, system)
    in_line = found.texts
    typed = _Typed(raw, system, marks)
    overruled = {name: by for name, text in in_line.items() if (by := typed.overruling(_BY_KEY[name], text))}
    texts = {name: text for name, text in in_line.items() if name not in overruled and not typed.has(_BY_KEY[name])}
    doubts = _own_surface(texts, typed)
    if found.unread:
        doubts.insert(0, found.not_understood)
    said = [found.how_read, *doubts]
    if overruled:
        labels = listing([in_sentence(_BY_KEY[name].label) for name in overruled])
        said.append(f"What you entered below overrides the line’s {labels}.")
    # This is printed on the drawing and the order, so it gives no instruction for the screen.
    left_open = " ".join([found.also_specified, _NOT_COVERED, *doubts] if found.special else doubts)
    asked = (Assumption(key, left_open, for_customer=f"The order was “{line}”. {left_open}"),) if left_open else ()
    filled = with_changes(raw, texts)
    return Prepared(
        filled,
        form_for(filled),
        dict.fromkeys(texts, key),
        read_as={key: " ".join(filter(None, said))},
        doubts=asked,
        mistakes={key: left_open} if doubts else {},  # a special requirement alone is nothing to correct
        overriding=tuple(field.key for field in overruled.values()),
    )
