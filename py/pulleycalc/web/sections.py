"""A conveyor's sections, as rows under a drawing of the profile."""

from collections.abc import Mapping
from functools import lru_cache

from pulleycalc.calculators.belt_form import SECTIONS
from pulleycalc.drawings.profile import draw_profile
from pulleycalc.quantities.notation import remember_words
from pulleycalc.quantities.reading import Marks
from pulleycalc.quantities.units import Quantity, System
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.svg import figure_html
from pulleycalc.render.widgets import actions, button
from pulleycalc.worksheet.fields import Field, InputError
from pulleycalc.worksheet.inputs import read_inputs

from .entries import Entries, Typed
from .form import boxes

_KEYS = tuple(field.key for field in SECTIONS.fields)
Row = list[Typed]


@lru_cache(maxsize=SECTIONS.most)
def _fields(number: int) -> tuple[Field, ...]:
    return tuple(SECTIONS.at(number - 1, field) for field in SECTIONS.fields)


def _take_rows(entries: Entries) -> list[Row]:
    """Take the sections out of the form. Its one length and lift are a section too."""
    blank = Typed("", entries.system)
    befores = [SECTIONS.prefix(index) for index in range(entries.rows)] or [""]
    return [[entries.typed.pop(before + key, blank) for key in _KEYS] for before in befores]


def _put_rows(entries: Entries, rows: list[Row]) -> None:
    for index, row in enumerate(rows):
        before = SECTIONS.prefix(index) if len(rows) > 1 else ""
        entries.typed |= {before + key: typed for key, typed in zip(_KEYS, row, strict=True)}


def add_section(entries: Entries) -> None:
    """Add a blank section at the head."""
    _put_rows(entries, [*_take_rows(entries), [Typed("", entries.system)] * len(_KEYS)])


def remove_section(entries: Entries, number: int) -> None:
    """Remove a section, numbered from 1, and close the gap."""
    rows = _take_rows(entries)
    _put_rows(entries, rows[: number - 1] + rows[number:])


@lru_cache(maxsize=2 * SECTIONS.most)
def _read(
    fields: tuple[Field, ...], texts: tuple[str, ...], system: System, marks: Marks
) -> tuple[float, float] | None:
    try:
        values = read_inputs(fields, {f.key: text for f, text in zip(fields, texts, strict=True)}, system, marks).values
    except InputError:
        return None
    length, lift = (values.get(field.key) for field in fields)
    return (
        (length, lift) if isinstance(length, Quantity) and isinstance(lift, Quantity) and abs(lift) < length else None
    )


@remember_words  # only a key in a section changes it
def _drawn(system: System, sections: tuple[tuple[float, float], ...]) -> Html:
    return figure_html(draw_profile(system, sections))


def _profile(entries: Entries) -> Html:
    """As far as the first row that cannot be read, so that it grows as the rows are typed."""
    sections = []
    marks = entries.marks
    for number in range(1, entries.rows + 1):
        fields = _fields(number)
        section = _read(fields, tuple(entries.shown(field.key) for field in fields), entries.system, marks)
        if section is None:
            break
        sections.append(section)
    return _drawn(entries.system, tuple(sections)) if sections else NOTHING


def section_rows(entries: Entries, problems: Mapping[str, str]) -> Html:
    """The profile's drawing, a row for each section, and the button that adds one."""
    count = entries.rows
    marks = entries.marks
    rows = join(
        markup(
            '<div class="row" id="section-{}">{}{}</div>',
            number,
            boxes(entries, _fields(number), problems, marks),
            button("✕", "remove_section", number, "quiet", f"Remove section {number}"),
        )
        for number in range(1, count + 1)
    )
    add = button("Add a section" if count else "Add another slope", "add_section", style="quiet")
    if count >= SECTIONS.most:
        add = markup('<p class="note">There can be at most {} sections.</p>', SECTIONS.most)
    return markup('<div id="sections"><div id="profile">{}</div>{}{}</div>', _profile(entries), rows, actions(add))
