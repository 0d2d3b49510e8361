"""Which input a column's heading names, and in what unit."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from pulleycalc.quantities.reading import ReadError
from pulleycalc.quantities.units import System
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Field, InputError
from pulleycalc.worksheet.values import nearest, unit_for

from . import words

_BRACKETED = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]]")


class Column(NamedTuple):
    heading: str
    field: Field | None = None  # None for a column that is only carried along
    unit: str = ""
    question: str = ""  # why its user must say what it is
    by_trade_word: bool = False

    def unit_in(self, system: System) -> str:
        """That of its bare numbers."""
        return self.unit or (self.field.dimension.unit(system).label if self.field else "")


def narrowed(heading: str) -> str:
    """On one line, and without the full-width letters and brackets of an East Asian keyboard."""
    return " ".join(re.sub("[！-～]+", lambda wide: unicodedata.normalize("NFKC", wide[0]), heading).split())


def plain(heading: str) -> str:
    text = re.sub(r"[\W_]+", " ", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", heading).lower()).strip()
    return text.removeprefix("input ").replace("centre", "center").replace(" ", "")


def _name_and_unit(heading: str) -> tuple[str, str]:
    """`Face` and `mm` for `Face (mm)`. With no brackets, all of it is the name."""
    heading = heading.rstrip("*†: ")  # a footnote's mark
    found = _BRACKETED.fullmatch(heading)
    return (found[1], found[2].strip("-– ")) if found else (heading, "")


def _splits(heading: str) -> list[tuple[str, str]]:
    """Each way to read it as a name and then a unit, as in "Face mm" or "face_mm"."""
    heading = heading.rstrip("*†: ")
    pairs = [(heading[: gap.start()], heading[gap.end() :]) for gap in re.finditer(r"[ _,/]+", heading)]
    return [(name, unit) for name, unit in pairs if unit.lower().rstrip(".") != "min"]  # "Wrap min" is a least wrap


class Headings:
    """Matches a heading to an input: by its key or its label, or failing those by the trade's word for it."""

    def __init__(self, calculator: Calculator, system: System) -> None:
        self.calculator, self.system = calculator, system
        self.names = {plain(field.former_label): field for field in calculator.fields if field.former_label}
        self.names |= {plain(field.label): field for field in calculator.fields if field.kind != "way"}
        self.names |= {plain(field.key): field for field in calculator.fields}
        self.results = {plain(key) for key in (*calculator.outputs, "status", "message", "warnings")}
        self.by_position = {
            f"{at}.{field.key}": replace(
                field, key=f"{at}.{field.key}", label=f"{at.capitalize()} pulley: {field.label}"
            )
            for at in words.POSITIONS
            for field in calculator.row_fields
            if field.key in words.PULLEY_WORDS
        }
        self.trade = self._trade_words()
        asked = words.QUESTIONS.get(calculator.name, {})
        self.questions = {plain(name): question for names, question in asked.items() for name in names.split("|")}

    def _trade_words(self) -> dict[str, Field]:
        found = {}
        for key, field in self.by_position.items():
            position, _, part = key.partition(".")
            for word in (part, *words.PULLEY_WORDS[part].split("|")):
                found[plain(f"{position} {word}")] = found[plain(f"{position} pulley {word}")] = field
        for table in (words.WORDS, words.OWN_WORDS.get(self.calculator.name, {})):
            for key, names in table.items():
                if named := self.field(key):
                    found |= {plain(name): named for name in names.split("|")}
        return found

    def field(self, key: str) -> Field | None:
        return self.by_position.get(key) or self.calculator.field_named(key)

    def named(self, key: str, flag: str) -> Field:
        """The input that a user means by a key or a label."""
        if field := self.field(key.strip().lower()) or self.names.get(plain(key)) or self.trade.get(plain(key)):
            return field
        close = nearest(key, [*self.calculator.by_key, *self.by_position])
        hint = f" Did you mean {close}?" if close else ""
        raise InputError({flag: f"“{key}” is not an input of {self.calculator.name}.{hint}"})

    def is_unit(self, text: str, field: Field) -> bool:
        try:
            return bool(unit_for(field, text, self.system))
        except ReadError:
            return False

    def _among(self, heading: str, names: Mapping[str, Field]) -> Column | None:
        if field := names.get(plain(heading)):
            return Column(heading, field)
        name, unit = _name_and_unit(heading)
        if field := self.calculator.field_named(name.lower()) or names.get(plain(name)):
            return Column(heading, field, "" if field.choices else unit)
        for name, unit in _splits(heading):
            field = names.get(plain(name))
            if field and self.is_unit(unit, field):
                return Column(heading, field, unit)
        return None

    def _by_unit(self, heading: str) -> Column | None:
        name, bracketed = _name_and_unit(heading)
        key, unit = words.UNITS.get(plain(name), ("", ""))
        if (field := self.field(key)) and self.is_unit(unit, field):
            return Column(heading, field, bracketed if self.is_unit(bracketed, field) else unit)
        lift = self.field("lift")
        for before, unit in [(name, bracketed), *_splits(heading)]:
            if lift and plain(before) in words.SLOPES and unit and self.is_unit(unit, lift):
                return Column(heading, lift, unit)
        return None

    def column(self, heading: str) -> Column:
        heading = narrowed(heading)
        if len(heading) > 100:
            return Column(heading)
        if found := self._among(heading, self.names):
            return found
        if found := self._among(heading, self.trade) or self._by_unit(heading):
            return found._replace(by_trade_word=True)
        with_units = (name for name, unit in _splits(heading) if unit.lower() in ("in", "mm", "ft", "m"))
        for name in (_name_and_unit(heading)[0], *with_units):
            if question := self.questions.get(plain(name)):
                return Column(heading, question=f"{question}.")
        return Column(heading)

    def mapped(self, heading: str, target: str) -> Column:
        """As its user says: `lift`, `lift (deg)`, or nothing to carry it along. The heading's own unit still holds."""
        heading = narrowed(heading)
        key, unit = _name_and_unit(target.strip())
        if key.lower() in ("", "-", "ignore"):
            return Column(heading)
        field = self.named(key, "map")
        if field.choices or field.kind == "text":
            return Column(heading, field)
        name, bracketed = _name_and_unit(heading[:100])
        endings = [words.UNITS.get(plain(name), ("", name))[1], *(ending for _, ending in _splits(heading[:100]))]
        return Column(
            heading, field, unit or bracketed or next((e for e in endings if e and self.is_unit(e, field)), "")
        )

    def questioned(self, column: Column) -> Column:
        """A misspelled optional input would otherwise be ignored, and give a plausible wrong answer."""
        name = plain(_name_and_unit(column.heading[:100])[0])
        if column.field or column.question or name in self.results or name in words.NAMES or len(name) <= 3:
            return column
        if close := nearest(name, self.names.keys() - {words.DESCRIPTION}, 0.84):  # most such columns are notes
            return column._replace(question=f"is not an input. Did you mean {self.names[close].key}?")
        return column
