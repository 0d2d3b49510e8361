"""A conveyor's sections, as rows under a drawing of the profile."""

from collections.abc import Mapping
from functools import lru_cache

from pulleycalc.calculators.belt_form import SECTIONS
from pulleycalc.drawings.profile import draw_profile
from pulleycalc.jobs.design import Typed
from pulleycalc.quantities.notation import remember_words
from pulleycalc.quantities.reading import Marks
from pulleycalc.quantities.units import Quantity, System
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.svg import figure_html
from pulleycalc.render.widgets import actions, button
from pulleycalc.worksheet.fields import Field, InputError
from pulleycalc.worksheet.inputs import read_inputs

from .entries import Entries
from .form import boxes

_KEYS = tuple(field.key for field in SECTIONS.fields)
Row = list[Typed]


@lru_cache(maxsize=SECTIONS.most)
def _fields(number: int) -> tuple[Field, ...]:
    return tuple(SECTIONS.at(number - 1, field) for field in SECTIONS.fields)


def _befores(count: int) -> list[str]:
    """What stands before each row's keys. A form's one length and lift are a section too."""
    return [SECTIONS.prefix(index) for index in range(count)] or [""]


def _rows(entries: Entries) -> list[Row]:
    blank = Typed("", entries.system)
    return [[entries.typed.get(before + key, blank) for key in _KEYS] for before in _befores(entries.rows)]


def _with_rows(entries: Entries, rows: list[Row]) -> Entries:
    typed = dict(entries.without([before + key for before in _befores(entries.rows) for key in _KEYS]).typed)
    for before, row in zip(_befores(len(rows) if len(rows) > 1 else 0), rows, strict=False):
        typed |= {before + key: entry for key, entry in zip(_KEYS, row, strict=True)}
    return entries.with_typed(typed)


def with_another_section(entries: Entries) -> Entries:
    """The form with a blank section at the head."""
    return _with_rows(entries, [*_rows(entries), [Typed("", entries.system)] * len(_KEYS)])


def without_section(entries: Entries, number: int) -> Entries:
    """The form without a section, numbered from 1, and with the gap closed."""
    rows = _rows(entries)
    return _with_rows(entries, rows[: number - 1] + rows[number:])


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
    rows = join(
        markup(
            '<div class="row" id="section-{}">{}{}</div>',
            number,
            boxes(entries, _fields(number), problems),
            button("✕", "remove_section", number, "quiet", f"Remove section {number}"),
        )
        for number in range(1, count + 1)
    )
    add = button("Add a section" if count else "Add another slope", "add_section", style="quiet")
    if count >= SECTIONS.most:
        add = markup('<p class="note">There can be at most {} sections.</p>', SECTIONS.most)
    return markup('<div id="sections"><div id="profile">{}</div>{}{}</div>', _profile(entries), rows, actions(add))
