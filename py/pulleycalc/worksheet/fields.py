"""What a calculator asks, and the one place where answers are read and refused."""

import math
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from numbers import Real
from typing import NamedTuple

from pulleycalc.quantities.notation import in_sentence, listing, show
from pulleycalc.quantities.reading import Marks, ReadError, decimal_marks, find_unit, read, tidy
from pulleycalc.quantities.units import INCLINE, NUMBER, PERCENT, SYSTEMS, Dimension, Quantity, System, Unit, within

from .doubts import doubts
from .trade_words import choice_named
from .unlikely import question

Value = Quantity | str | tuple[Quantity, ...]
When = tuple[str, tuple[str, ...]]

MAX_TEXT = 200
MAX_READINGS = 72
EXAMPLE_KEY = "example"  # not a field: it lists the keys whose values are still the worked example's


class Missing(StrEnum):
    """The kinds of problem that mean "not given yet" rather than "wrong". Each is also its own message."""

    VALUE = "Enter a value."
    CHOICE = "Choose one."

    def __repr__(self) -> str:
        return repr(self.value)  # so that it prints like any other of an error's problems


class InputError(ValueError):
    """Bad input. `problems` maps the key of every bad field to the cause."""

    def __init__(self, problems: Mapping[str, str]) -> None:
        super().__init__(dict(problems))
        self.problems = dict(problems)

    def __str__(self) -> str:
        return "\n".join(f"{key}: {problem}" for key, problem in self.problems.items())


@dataclass(frozen=True, eq=False, repr=False)
class Field:
    key: str
    label: str
    dimension: Dimension = NUMBER
    symbol: str = ""
    kind: str = "number"  # number, readings, text, choice or way
    required: bool = False
    default: str = ""
    hint: str = ""
    group: str = ""  # the folded section it is in; empty for the common fields
    when: When | None = None  # it applies only while another field has one of these choices
    unless: tuple[str, ...] = ()  # it is not required if one of these is given
    choices: tuple[tuple[str, str], ...] = ()
    low: float | None = None  # SI; by default the value must be above zero
    high: float | None = None
    zero: bool = False
    signed: bool = False
    fractions: bool = False  # usually typed as an inch fraction, so it needs a keyboard with a slash
    # Recognizes a part's number typed in place of a quantity, such as a belt's. The value is then its usual name.
    part_name: Callable[[str], str | None] | None = None
    former_label: str = ""  # which a spreadsheet may still have as its heading
    segments: bool = False  # its choices are all on show, one tap each
    row: int = 0  # its number from 1, if it is in one of a form's repeated rows
    slope_of: str = ""  # the key of a length. This height may then be typed as an angle or a grade along it


def choice(
    key: str,
    label: str,
    choices: Mapping[str, str],
    default: str = "",
    *,
    required: bool = False,
    hint: str = "",
    group: str = "",
    when: When | None = None,
    unless: tuple[str, ...] = (),
) -> Field:
    options = tuple(choices.items())
    return Field(key, label, NUMBER, "", "choice", required, default, hint, group, when, unless, options)


def yes_no(key: str, label: str, default: str = "no", *, hint: str = "", group: str = "") -> Field:
    return choice(key, label, {"no": "No", "yes": "Yes"}, default, hint=hint, group=group)


def way(key: str, label: str, choices: Mapping[str, str]) -> Field:
    """A choice between sets of inputs. Left out, it is inferred from which of them are given."""
    return Field(key, label, kind="way", choices=tuple(choices.items()))


def is_blank(raw: object) -> bool:
    return raw is None or (isinstance(raw, str) and not tidy(raw))


def read_system(units: object) -> System:
    for system in SYSTEMS:
        if isinstance(units, str) and units.strip().lower() == system:
            return system
    raise InputError({"units": "Choose us or si."})


def read_part(field: Field, raw: object) -> str | None:
    """The usual name of the part whose number was typed in place of a quantity, if one was."""
    return field.part_name(tidy(raw[:MAX_TEXT])) if field.part_name and isinstance(raw, str) else None


def read_incline(field: Field, raw: object, marks: Marks) -> float | None:
    """The angle of a height that was typed as an angle or a grade. None if it was typed as anything else."""
    if not field.slope_of or not isinstance(raw, str):
        return None
    try:
        value, unit, *_ = read(raw, INCLINE, "us", marks)
    except ReadError:
        return None
    if unit not in INCLINE.units:  # which leaves 8' as feet
        return None
    angle = math.atan(value) if unit == PERCENT.unit("si") else value
    if within(math.pi / 2, abs(angle)):
        raise ReadError("An incline must be less than 90° from level. Downhill is negative.")
    return angle


def unit_for(field: Field, text: str, system: System) -> Unit:
    """A unit that this field can be given in, as a column's heading names it."""
    if field.slope_of:
        with suppress(ReadError):
            if (unit := find_unit(text, INCLINE, system)) in INCLINE.units:
                return unit
    return find_unit(text, field.dimension, system)


def marks_among(entries: Iterable[tuple[Field, object]], marks: Marks) -> Marks:
    """Beside a decimal comma, such as 120,75, neither 3.200 nor 3,200 can be taken on trust."""
    if marks == "point":
        for field, raw in entries:
            is_number = not field.choices and field.kind != "text"
            if isinstance(raw, str) and "," in raw and is_number and "," in decimal_marks(tidy(raw[:MAX_TEXT])):
                return "ask"
    return marks


def split_readings(text: str) -> list[str]:
    """The numbers of a list. A unit after the last belongs to all that have none."""
    items = [item.strip() for item in re.split(r"(?:[,;]? |;)(?=[-+.,]?[0-9])", tidy(text).rstrip(",;"))]
    unit = re.search(r"[^-+0-9.,/ ][^0-9]*$", items[-1])
    return [f"{item} {unit[0]}" if unit and item[-1:].isdigit() else item for item in items]


def _in_range(field: Field, value: float, system: System) -> Quantity:
    dimension = field.dimension
    if not math.isfinite(value):
        raise ReadError("Enter a finite number.")
    high = dimension.most if field.high is None else field.high
    low = field.low if field.low is not None else -high if field.signed else 0 if field.zero else dimension.least
    if abs(value) < dimension.least and low <= 0:
        value = 0.0
    if not within(low, value):
        if value <= 0 <= low and not dimension.unit(system).offset:
            raise ReadError("Must be more than zero." if low else "Cannot be negative.")
        raise ReadError(f"Must be at least {show(low, dimension, system)}.")
    if not within(value, high):
        raise ReadError(f"Must be at most {show(high, dimension, system)}.")
    return Quantity(value, dimension, field.symbol)


def _number(field: Field, raw: object, system: System, marks: Marks) -> Quantity:
    if isinstance(raw, Quantity):
        if raw.dimension.noun != field.dimension.noun:
            raise ReadError(f"This is a {raw.dimension.noun}, not a {field.dimension.noun}.")
        return _in_range(field, raw, system)
    if isinstance(raw, str):
        return _in_range(field, read(raw, field.dimension, system, marks).value, system)
    if isinstance(raw, Real) and not isinstance(raw, bool):
        try:
            return _in_range(field, field.dimension.unit(system).to_si(float(raw)), system)
        except OverflowError:
            raise ReadError("Enter a finite number.") from None
    raise ReadError("Enter a number, or text such as “1 15/16 in”.")


def _described(key: str, label: str) -> str:
    """A choice's key, with its label if that is in other words: manual (screw)."""
    name = label.partition(":")[0]
    return key if key in name.lower() else f"{key} ({in_sentence(name)})"


def read_choice(field: Field, raw: object) -> str:
    unknown = ""
    if isinstance(raw, str | Real) and not (isinstance(raw, int) and abs(raw) > 1e9):
        word = tidy(str(raw)[:MAX_TEXT])
        if key := choice_named(word, field.choices):
            return key
        unknown = f"“{word[:40]}” is not one of the choices. "
    raise ReadError(f"{unknown}Choose {listing([_described(*each) for each in field.choices], 'or')}.")


def read_value(field: Field, raw: object, system: System, marks: Marks = "point") -> Value:
    if field.choices:
        return read_choice(field, raw)
    if field.kind == "text":
        if not isinstance(raw, str) or len(raw) > MAX_TEXT:
            raise ReadError(f"Enter text of at most {MAX_TEXT} characters.")
        return raw.strip()
    if name := read_part(field, raw):
        return name
    if (angle := read_incline(field, raw, marks)) is not None:
        return Quantity(angle, INCLINE)  # read_inputs makes a height of it, once it has the length
    if field.kind == "readings":
        items = split_readings(raw[: MAX_READINGS * 100]) if isinstance(raw, str) else raw
        if not isinstance(items, list | tuple) or not 2 <= len(items) <= MAX_READINGS:
            raise ReadError(f"Enter 2 to {MAX_READINGS} readings, with spaces between them.")
        return tuple(_number(field, item, system, marks) for item in items)
    return _number(field, raw, system, marks)


@cache
def default_value(field: Field) -> Value:
    return read_value(field, field.default, "us")


def infer_way(field: Field, fields: Sequence[Field], raw: Mapping[str, object]) -> str:
    """The first way that uses every input given."""
    given = [(f.key, f.when[1]) for f in fields if f.when and f.when[0] == field.key and not is_blank(raw.get(f.key))]
    for key, _ in field.choices:
        if all(key in ways for _, ways in given):
            return key
    clashes = {
        key: f"Give this or {listing(rivals, 'or')}, not both."
        for key, ways in given
        if (rivals := [other for other, others in given if not set(ways) & set(others)])
    }
    raise InputError(clashes or {field.key: "One of the inputs is the answer to the others: leave it out."})


class Assumption(NamedTuple):
    """Something that the user did not give, and that could make a pass unsafe or an answer low."""

    key: str  # the input that would settle it
    text: str  # what was taken
    taken: Quantity | str | None = None  # entering this accepts it
    from_example: bool = False


class Inputs(NamedTuple):
    values: dict[str, Value]  # with defaults filled in
    given: frozenset[str]
    unused: list[Field]  # given, but with no part in the choices made
    doubts: tuple[Assumption, ...] = ()  # texts that could have been read another way


def _height(field: Field, angle: float, length: Value | None, system: System) -> Quantity:
    if not isinstance(length, Quantity):
        raise ReadError(f"An angle or a grade needs the {field.slope_of} too.")
    return _in_range(field, length * math.sin(angle), system)


def input_text(field: Field, value: Value, system: System) -> str:
    if isinstance(value, str):
        return dict(field.choices).get(value, value)
    if isinstance(value, tuple):
        return "; ".join(show(each, field.dimension, system, 6) for each in value)
    return show(value, field.dimension, system, 6)


def _doubts(
    fields: Sequence[Field], raw: Mapping[str, object], values: Mapping[str, Value], system: System, marks: Marks
) -> tuple[Assumption, ...]:
    readings = {}
    for field in fields:
        text = raw.get(field.key)
        if isinstance(text, str) and isinstance(values.get(field.key), Quantity):
            with suppress(ReadError):  # a blank or an incline says nothing of its author's units
                readings[field.key] = read(text, field.dimension, system, marks)
    labels = {field.key: field.label for field in fields if field.key in readings}
    found = [Assumption(key, f"{labels[key]} {text}", taken) for key, text, taken in doubts(readings, system)]
    untouched = str(raw.get(EXAMPLE_KEY) or "").split()
    for field in fields:
        value = values.get(field.key)
        if isinstance(value, Quantity) and (asked := question(field.key, value, system)):
            found.append(Assumption(field.key, f"{field.label}: {asked}"))
        elif field.key in untouched and value is not None and field.kind != "way":
            text = f"{field.label} is still the example’s: {input_text(field, value, system)}."
            found.append(Assumption(field.key, text, from_example=True))
    return tuple(found)


def read_inputs(fields: Sequence[Field], raw: Mapping[str, object], system: System, marks: Marks = "point") -> Inputs:
    """Every field's value, or an InputError that names all the bad ones."""
    values: dict[str, Value] = {}
    problems: dict[str, str] = {}
    given, unused = set(), []
    typed = [field for field in fields if field.key in raw]
    marks = marks_among(((field, raw[field.key]) for field in typed), marks)
    for field in fields:
        key = field.key
        applies = field.when is None or values.get(field.when[0]) in field.when[1]
        entry = raw.get(key)
        if entry is not None and not is_blank(entry):
            given.add(key)
            try:
                value = read_value(field, entry, system, marks)
            except ReadError as error:
                problems[key] = str(error)
                continue
            if applies:
                values[key] = value
            else:
                unused.append(field)
        elif not applies:
            continue
        elif field.default:
            values[key] = default_value(field)
        elif field.kind == "way":
            try:
                values[key] = infer_way(field, fields, raw)
            except InputError as error:
                problems |= error.problems
        elif field.required and all(is_blank(raw.get(other)) for other in field.unless):
            problems[key] = Missing.CHOICE if field.choices else Missing.VALUE
    for field in typed:
        angle = values.get(field.key) if field.slope_of else None
        if isinstance(angle, Quantity) and angle.dimension is INCLINE and field.slope_of not in problems:
            try:
                values[field.key] = _height(field, angle, values.get(field.slope_of), system)
            except ReadError as error:
                problems[field.key] = str(error)
    if len(raw) > len(given):
        known = {field.key for field in fields}
        for key in [key for key in raw if key not in known and key != EXAMPLE_KEY][:20]:
            problems[str(key)[:MAX_TEXT]] = _unknown(str(key)[:MAX_TEXT], known)
    if problems:
        raise InputError(problems)
    return Inputs(values, frozenset(given), unused, _doubts(typed, raw, values, system, marks))


def nearest(word: str, known: Sequence[str] | set[str], cutoff: float = 0.7) -> str | None:
    import difflib  # only a mistake needs it, so it stays off the start-up path

    return next(iter(difflib.get_close_matches(word.lower(), sorted(known), 1, cutoff)), None)


def _unknown(key: str, known: set[str]) -> str:
    if (row := re.fullmatch(r"([a-z])[0-9]+(\..+)", key)) and f"{row[1]}1{row[2]}" in known:
        count = sum(bool(re.fullmatch(rf"{row[1]}[0-9]+{re.escape(row[2])}", each)) for each in known)
        return f"There can be at most {count} rows, numbered from 1."
    close = nearest(key, known)
    return "There is no such input." + (f" Did you mean {close}?" if close else "")
