"""The fields that stand in the way of a description, such as the sizes of the last pulley that was looked up."""

from collections.abc import Mapping

from pulleycalc.quantities.reading import Marks
from pulleycalc.quantities.units import System
from pulleycalc.worksheet.guesses import Origin
from pulleycalc.worksheet.inputs import read_origins
from pulleycalc.worksheet.values import is_blank

from .form import FIELDS, In
from .from_line import prepare


def overriding(raw: Mapping[str, object], system: System, marks: Marks) -> list[str]:
    """The keys of the typed fields that are at odds with the line, so that it is not read as it would be alone."""
    key, origins = In.DESCRIPTION.key, read_origins(raw)
    line = {key: raw.get(key)}
    alone = prepare(line, system, marks).read_as
    typed = (field.key for field in FIELDS if not is_blank(raw.get(field.key)))
    own = [each for each in typed if each != key and origins.get(each) is not Origin.EXAMPLE]
    if prepare(raw, system, marks).read_as == alone:
        return []
    return [each for each in own if prepare({**line, each: raw[each]}, system, marks).read_as != alone]
