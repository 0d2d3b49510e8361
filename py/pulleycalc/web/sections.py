"""A conveyor's sections, as rows of its form."""

from collections.abc import Mapping
from functools import lru_cache

from pulleycalc.calculators.belt_form import SECTIONS
from pulleycalc.jobs.design import Typed
from pulleycalc.render.markup import Html, join, markup
from pulleycalc.render.widgets import actions, button
from pulleycalc.worksheet.fields import Field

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


def section_rows(entries: Entries, problems: Mapping[str, str]) -> Html:
    """A row for each section, and the button that adds one."""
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
    return markup('<div id="sections">{}{}</div>', rows, actions(add))
