"""Which inputs a pulley needs: its three sizes, or else its whole load."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from pulleycalc.pulley.spec import Role
from pulleycalc.worksheet.fields import Field
from pulleycalc.worksheet.values import is_blank

from .form import FIELDS, In

LOADS = (In.POWER, In.TENSION, In.T1, In.T2)
_DIAMETERS = (In.DIAMETER, In.CIRCUMFERENCE, In.OVER_LAGGING)
_FACES = (In.FACE, In.BELT_WIDTH)
_OF_A_LOAD = frozenset(field.key for field in (*LOADS, In.BELT_SPEED, In.TAKEUP))


def _by_size(field: Field) -> Field:
    if field.when == In.ROLE.is_(Role.DRIVE):  # with no position given, a drive's input says that it is one
        return replace(field, when=(In.ROLE.key, (Role.DRIVE, "")))
    if field is In.DIAMETER:
        return replace(field, required=True, unless=tuple(each.key for each in _DIAMETERS[1:]))
    if field is In.FACE:
        return replace(field, required=True, unless=(In.BELT_WIDTH.key,))
    return replace(field, required=field is In.SHAFT) if field.required or field is In.SHAFT else field


_BY_SIZE = tuple(map(_by_size, FIELDS))
_REQUIRED = tuple(field for field in FIELDS if field.required)


def _has_sizes(given: Collection[str]) -> bool:
    return In.SHAFT.key in given and all(any(field.key in given for field in ways) for ways in (_DIAMETERS, _FACES))


def form_for(raw: Mapping[str, object]) -> tuple[Field, ...]:
    """With its three sizes nothing more is required. Short of them, someone who has begun on a load is asked for it."""
    given = {key for key, text in raw.items() if not is_blank(text)}
    return FIELDS if given & _OF_A_LOAD and not _has_sizes(given) else _BY_SIZE


def missing_for_load(values: Mapping[str, object]) -> list[Field]:
    """What has still to be entered before the load can be checked."""
    return [
        field
        for field in _REQUIRED
        if field.key not in values
        and (field.when is None or values.get(field.when[0]) in field.when[1])
        and not any(key in values for key in field.unless)
    ]
