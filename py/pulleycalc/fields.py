"""What a calculator asks, and the one place where answers are read and refused."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from numbers import Real
from typing import NamedTuple

from .notation import listing, show
from .reading import Marks, ReadError, Reading, read, tidy
from .units import INCH, NUMBER, SYSTEMS, Dimension, Quantity, System, within

Value = Quantity | str | tuple[Quantity, ...]
When = tuple[str, tuple[str, ...]]

MAX_TEXT = 200
MAX_READINGS = 72
_BELT_NUMBER = re.compile(r"[0-9]{3,4}[ -]?V[ -]?([0-9]{3,4})", re.IGNORECASE)
_NUMBER_FORMAT = re.compile(r"[.,]00?$|(?<=[0-9])[., ](?=[0-9]{3})")
_SYNONYMS = {"true": "yes", "false": "no"}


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


def read_text(field: Field, text: str, system: System, marks: Marks) -> Reading:
    """One typed number, before its range is checked."""
    if field.kind == "belt" and (belt := _BELT_NUMBER.fullmatch(tidy(text))):
        return Reading(int(belt[1]) / 10 * INCH, field.dimension.unit("us")._replace(label="belt number"))
    return read(text, field.dimension, system, marks)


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
        return _in_range(field, read_text(field, raw, system, marks).value, system)
    if isinstance(raw, Real) and not isinstance(raw, bool):
        try:
            return _in_range(field, field.dimension.unit(system).to_si(float(raw)), system)
        except OverflowError:
            raise ReadError("Enter a finite number.") from None
    raise ReadError("Enter a number, or text such as “1 15/16 in”.")


def read_choice(field: Field, raw: object) -> str:
    if isinstance(raw, str | Real) and not (isinstance(raw, int) and abs(raw) > 1e9):
        word = tidy(str(raw)[:MAX_TEXT]).lower()
        # A spreadsheet formats a steel's name, 1045, as it does any other number.
        spellings = (_SYNONYMS.get(word, word), word.replace(",", "."), _NUMBER_FORMAT.sub("", word))
        for key, label in field.choices:
            if key in spellings or word == label.lower():
                return key
    raise ReadError(f"Choose {listing([key for key, _ in field.choices], 'or')}.")


def read_value(field: Field, raw: object, system: System, marks: Marks = "point") -> Value:
    if field.choices:
        return read_choice(field, raw)
    if field.kind == "text":
        if not isinstance(raw, str) or len(raw) > MAX_TEXT:
            raise ReadError(f"Enter text of at most {MAX_TEXT} characters.")
        return raw.strip()
    if field.part_name and isinstance(raw, str) and (name := field.part_name(tidy(raw[:MAX_TEXT]))):
        return name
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


class Inputs(NamedTuple):
    values: dict[str, Value]  # with defaults filled in
    given: frozenset[str]
    unused: list[Field]  # given, but with no part in the choices made
    doubts: tuple[Assumption, ...] = ()  # texts that could have been read another way


def read_inputs(fields: Sequence[Field], raw: Mapping[str, object], system: System, marks: Marks = "point") -> Inputs:
    """Every field's value, or an InputError that names all the bad ones."""
    values: dict[str, Value] = {}
    problems: dict[str, str] = {}
    given, unused = set(), []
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
            problems[key] = "Choose one." if field.choices else "Enter a value."
    if len(raw) > len(given):
        known = {field.key for field in fields}
        for key in [key for key in raw if key not in known][:20]:
            problems[str(key)[:MAX_TEXT]] = _unknown(str(key)[:MAX_TEXT], known)
    if problems:
        raise InputError(problems)
    return Inputs(values, frozenset(given), unused)


def nearest(word: str, known: Sequence[str] | set[str], cutoff: float = 0.7) -> str | None:
    import difflib  # only a mistake needs it, so it stays off the start-up path

    return next(iter(difflib.get_close_matches(word.lower(), sorted(known), 1, cutoff)), None)


def _unknown(key: str, known: set[str]) -> str:
    close = nearest(key, known)
    return "There is no such input." + (f" Did you mean {close}?" if close else "")
