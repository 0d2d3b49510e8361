"""Every value that a result rests on, with where it came from. Typed back into the form, they give the same result."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from enum import StrEnum
from typing import NamedTuple

from pulleycalc import calculators
from pulleycalc.calculators import belt_form
from pulleycalc.calculators.conveyor_form import LAYOUT_PULLEYS, In
from pulleycalc.calculators.pulley_fields import Shared
from pulleycalc.conveyor.design import Member
from pulleycalc.conveyor.result import ConveyorResult, members_of
from pulleycalc.quantities.notation import fraction, show, trade_size
from pulleycalc.quantities.units import INCH, LENGTHS, SIZE, Quantity, System, same
from pulleycalc.worksheet.fields import Field, Value
from pulleycalc.worksheet.guesses import Origin
from pulleycalc.worksheet.result import Result
from pulleycalc.worksheet.values import input_text

from .markup import NOTHING, Html, join, markup, prose
from .unused_values import unused_keys
from .widgets import bullets, html_table


class Basis(StrEnum):
    GIVEN = "Given"
    EXAMPLE = "Example"
    LAYOUT = "Layout"  # what the layout gives its pulleys
    CHOSEN = "Chosen"
    ESTIMATED = "Estimated"
    DEFAULT = "Default"


_MEANINGS = {
    Basis.GIVEN: "by the user",
    Basis.EXAMPLE: "values, not from this job",
    Basis.CHOSEN: "by pulleycalc",
    Basis.ESTIMATED: "by pulleycalc",
    Basis.DEFAULT: "values",
}
_OF_AN_ENTRY = {
    None: Basis.GIVEN,
    Origin.EXAMPLE: Basis.EXAMPLE,
    Origin.CHOSEN: Basis.CHOSEN,
    Origin.ESTIMATE: Basis.ESTIMATED,
    Origin.QUESTION: Basis.ESTIMATED,
}
_FITS_A_CELL = 30  # characters
# On paper there are no hints, and these two bare figures are often the same.
_MULTIPLIES = {belt_form.START_FACTOR.key: " (× full load)", Shared.START_ALLOWANCE.key: " (× stress limit)"}


class Used(NamedTuple):
    label: str
    text: str
    basis: Basis


def value_text(field: Field, value: Value, system: System, figures: int = 6) -> str:
    """As it would be typed: a shaft is 1 7/16 in, and not 1.4375 in. An exact length keeps all its figures."""
    if not isinstance(value, Quantity):
        return input_text(field, value, system)
    dimension = field.dimension
    if dimension not in LENGTHS:
        return show(value, dimension, system, figures)
    is_in_inches = dimension.unit(system).factor == INCH
    if dimension is SIZE and value > 0:
        return trade_size(value, system)
    if field.fractions and is_in_inches and fraction(value / INCH):
        return show(value, SIZE, system)
    number = dimension.unit(system).from_si(value)
    return show(value, dimension, system, 6 if same(number, float(f"{number:.6g}")) else figures)


def entered_values(result: Result) -> dict[str, Value]:
    """The form as it was read, with its defaults. A conveyor's has each pulley's row."""
    if isinstance(result, ConveyorResult) and result.read:
        return result.read.values
    return {field.key: value for field, value in result.inputs}


def _laid_out(result: Result) -> Iterator[str]:
    """The keys of the pulleys' entries that are still as their layout filled them in."""
    if not (isinstance(result, ConveyorResult) and result.read and result.members):
        return
    raw, members, usual = result.read.raw, result.members, LAYOUT_PULLEYS[result.read[In.LAYOUT]]
    if In.LAYOUT.key not in result.origins and len(members) != len(usual):
        return  # the user has listed them
    # A pulley may have been added or removed, so the two lists are compared from each end.
    for pairs in (zip(members, usual, strict=False), zip(reversed(members), reversed(usual), strict=False)):
        for member, texts in pairs:
            if member.position.role != texts["role"]:
                break
            yield from (member.prefix + key for key, text in texts.items() if raw.get(member.prefix + key) == text)


def _found(result: Result) -> dict[str, tuple[Value, Basis]]:
    """Each source overrides those before it."""
    read = entered_values(result)
    found: dict[str, tuple[Value, Basis]] = {}
    for member in members_of(result):
        found[f"{member.prefix}wrap"] = member.pulley.service.wrap, Basis.DEFAULT
    found |= {key: (value, Basis.DEFAULT) for key, value in read.items()}
    found |= {each.key: (each.text, Basis.CHOSEN) for each in result.choices if len(each.text) <= _FITS_A_CELL}
    found |= {key: (value, Basis.CHOSEN) for key, value in result.decided.items() if value != read.get(key)}
    found |= {each.key: (each.usual, Basis.ESTIMATED) for each in result.estimated if each.usual is not None}
    if any(key.endswith(".pulley_weight") for key in found):  # a conveyor has one estimate for them all
        for member in members_of(result):
            if member.pulley.checked:
                found[f"{member.prefix}pulley_weight"] = member.pulley.checked.loads.weight, Basis.ESTIMATED
    for key in unused_keys(result):
        found.pop(key, None)
    found |= {key: (read[key], _OF_AN_ENTRY[origin]) for key, origin in result.origins.items() if key in read}
    return found | {key: (read[key], Basis.LAYOUT) for key in _laid_out(result)}


def values_used(result: Result) -> dict[str, Used]:
    """By input key, in the form's order."""
    calculator, found = calculators.find(result.calculator), _found(result)
    labels = {each.key: each.label for each in result.choices}
    rows = (member.prefix + field.key for member in members_of(result) for field in calculator.row_fields)
    used = {}
    for key in dict.fromkeys([*calculator.by_key, *rows, *found]):
        field = calculator.field_named(key) if key in found else None
        if field and field.kind != "way":
            value, basis = found[key]
            figures = 6 if key in result.origins else 0  # ours are rounded as they are in every sentence
            used[key] = Used(
                field.label + _MULTIPLIES.get(key, ""), value_text(field, value, result.units, figures), basis
            )
        elif key in found and key in labels:
            used[key] = Used(labels[key], str(found[key][0]), Basis.CHOSEN)
    return used


def _group(basis: Basis, used: Mapping[str, Used]) -> Html:
    cells = [_cell(each.label, key, each.text) for key, each in used.items() if each.basis is basis]
    return _cells(basis, _MEANINGS[basis], cells)


def _row(cells: Mapping[str, Used | None]) -> list[Html]:
    """One input of every pulley. A value that came from elsewhere than the others says so."""
    there = [each for each in cells.values() if each]
    usual = Counter(each.basis for each in there).most_common(1)[0][0]
    row = [prose(there[0].label)]
    for key, each in cells.items():
        if each is None:
            row.append(prose("–"))
        else:
            own = NOTHING if each.basis is usual else markup(" <small>({})</small>", each.basis.lower())
            row.append(markup('<span data-input="{}">{}</span>{}', key, each.text, own))
    return [*row, prose(usual)]


def _cell(label: str, keys: str, text: str, basis: Basis | None = None) -> Html:
    own = markup(" <small>({})</small>", basis.lower()) if basis else NOTHING
    return markup('<div><dt>{}{}</dt><dd data-input="{}">{}</dd></div>', label, own, keys, text)


def _cells(title: str, meaning: str, cells: Sequence[Html]) -> Html:
    if not cells:
        return NOTHING
    return markup(
        '<div class="origin"><h4>{} <span>{}</span></h4><dl class="cells">{}</dl></div>', title, meaning, join(cells)
    )


def _of_pulleys(members: Sequence[Member], used: Mapping[str, Used]) -> Html:
    """A column to each pulley. Below it are what only one of them has, and what is the same default in them all."""
    rows, alike = [], []
    alone: dict[str, list[Html]] = {member.label: [] for member in members}
    for field in calculators.find("conveyor").row_fields:
        cells = {member.prefix + field.key: used.get(member.prefix + field.key) for member in members}
        there = [(member, each) for member, each in zip(members, cells.values(), strict=True) if each]
        first, *others = cells.values()
        if first and first.basis is Basis.DEFAULT and all(each == first for each in others):
            alike.append(_cell(first.label, " ".join(cells), first.text))
        elif len(there) == 1 and others[1:]:
            member, each = there[0]
            basis = None if each.basis is Basis.CHOSEN else each.basis
            alone[member.label].append(_cell(each.label, member.prefix + field.key, each.text, basis))
        elif there:
            rows.append(_row(cells))
    columns = ["Input", *(member.label for member in members), "Source"]
    return join(
        [
            html_table("Values for each pulley", columns, rows),
            *(_cells(label, "chosen, unless it says otherwise", own) for label, own in alone.items()),
            _cells("Default", "values for every pulley", alike),
        ]
    )


def _remarks(result: Result, used: Mapping[str, Used]) -> list[str]:
    """How an entry was read, and the choices that take a sentence."""
    said = [f"{used[key].label}: {text}" if key in used else text for key, text in result.read_as.items()]
    said += [f"{each.label}: {each.text}" for each in result.choices if len(each.text) > _FITS_A_CELL]
    return [text.removesuffix(".") + "." for text in dict.fromkeys(said)]


def values_html(result: Result) -> Html:
    used, members = values_used(result), members_of(result)
    prefixes = tuple(member.prefix for member in members)
    own = {key: each for key, each in used.items() if not key.startswith(prefixes)}
    return markup(
        "<h3>Values used</h3>{}{}{}",
        join(_group(basis, own) for basis in _MEANINGS),
        _of_pulleys(members, used) if members else NOTHING,
        bullets(_remarks(result, used), "notes"),
    )
