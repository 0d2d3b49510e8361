"""A form, from its fields and what has been typed."""

from collections.abc import Collection, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from pulleycalc.quantities.notation import in_sentence, listing
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.widgets import fold
from pulleycalc.worksheet.fields import Field, Missing

from .entries import Entries
from .field import Remarks, field_html
from .folds import Folds

_NO_REMARKS = Remarks()


class FormRemarks(NamedTuple):
    """What the calculation has to say about a form's fields, each by its key. See `Remarks`."""

    picked: Mapping[str, str] = {}
    read_as: Mapping[str, str] = {}
    letters: Mapping[str, str] = {}
    in_the_way: Collection[str] = ()
    offers: Mapping[str, Html] = {}

    def by_key(self, problems: Mapping[str, str]) -> dict[str, Remarks]:
        picked, read_as, letters, in_the_way, offers = self
        return {
            key: Remarks(
                problems.get(key, ""),
                picked.get(key, ""),
                read_as.get(key, ""),
                letters.get(key, ""),
                key in in_the_way,
                offers.get(key, NOTHING),
            )
            for key in {*problems, *picked, *read_as, *letters, *in_the_way, *offers}
        }


class Depth(NamedTuple):
    """Which fields are on show."""

    is_engineering: bool
    asked_for: Collection[str] = ()  # engineering fields that a link has led to, named as on the page
    elsewhere: Collection[str] = ()  # the keys of those that the page shows outside its form


_NONE = FormRemarks()
_EVERY_FIELD = Depth(is_engineering=True)


def _each_field(entries: Entries, fields: Sequence[Field], remarks: Mapping[str, Remarks]) -> tuple[Html, ...]:
    return tuple([field_html(entries, field, remarks.get(field.key, _NO_REMARKS)) for field in fields])


def _together(drawn: Sequence[Html]) -> Html:
    return markup('<div class="fields">{}</div>', join(drawn))


def boxes(entries: Entries, fields: Sequence[Field], problems: Mapping[str, str]) -> Html:
    return _together(_each_field(entries, fields, _NONE.by_key(problems)))


@lru_cache(maxsize=32)
def _fold(
    element_id: str, title: str, used: int, parts: tuple[tuple[str, tuple[Html, ...]], ...], reveal: bool
) -> Html:
    content = join(
        (markup('<p class="subhead">{}</p>', heading) if heading else NOTHING) + _together(drawn)
        for heading, drawn in parts
    )
    return fold(element_id, f"{title} ({used} set)" if used else title, content, start_open=bool(used), reveal=reveal)


def _groups(entries: Entries, problems: Mapping[str, str], depth: Depth) -> dict[str, list[Field]]:
    """The fields on show, under their folds' titles. One that has a value or a problem is never hidden."""
    groups: dict[str, list[Field]] = {"": []}
    in_rows = {field.key.partition(".")[2] for field in entries.fields if field.row == 1} if entries.rows else set()
    for field in entries.fields:
        key = field.key
        if field.row or (key in in_rows and not entries.shown(key)):
            continue
        is_wanted = not field.engineering or depth.is_engineering or key in entries.typed
        is_wanted = (is_wanted or entries.prefix + key in depth.asked_for) and key not in depth.elsewhere
        if key in problems or (is_wanted and (field.when is None or entries.applies(field))):
            groups.setdefault(field.group, []).append(field)
    return groups


@lru_cache(maxsize=8)
def _fold_keys(fields: tuple[Field, ...]) -> dict[str, str]:
    """Each fold is known by its first field, even while that is hidden, so that it stays open as others come and go."""
    return {field.group.partition(": ")[0]: field.key for field in reversed(fields)}


def form(
    entries: Entries,
    problems: Mapping[str, str],
    folds: Folds,
    remarks: FormRemarks = _NONE,
    depth: Depth = _EVERY_FIELD,
    rows: Html = NOTHING,
) -> Html:
    """The common fields and any `rows`, then each other group in a fold that opens if it holds a value or a problem."""
    by_key = remarks.by_key(problems)
    groups = _groups(entries, problems, depth)
    parts = [_together(_each_field(entries, groups.pop(""), by_key)), rows]
    in_folds: dict[str, dict[str, list[Field]]] = {}
    for group, fields in groups.items():
        title, _, heading = group.partition(": ")
        in_folds.setdefault(title, {})[heading] = fields
    fold_keys = _fold_keys(tuple(entries.fields))
    for title, by_heading in in_folds.items():
        element_id = f"fold-{entries.prefix}{fold_keys[title]}"
        fields = [field for each in by_heading.values() for field in each]
        typed = (field for field in fields if field.key in entries.typed and field.kind != "way")
        used = sum(entries.shown(field.key) not in ("", field.default) for field in typed)
        reveal = bool(problems) and any(field.key in problems for field in fields)
        drawn = tuple((heading, _each_field(entries, each, by_key)) for heading, each in by_heading.items())
        parts.append(folds.unless_unchanged(element_id, _fold(element_id, title, used, drawn, reveal)))
    return join(parts)


@lru_cache(maxsize=2)
def engineering_switch(is_on: bool) -> Html:
    return markup(
        '<button type="button" class="switch" role="switch" aria-checked="{}" data-do="engineering" data-argument="">'
        "Engineering</button>",
        "true" if is_on else "false",
    )


def complaint(entries: Entries, problems: Mapping[str, str]) -> str:
    """The problems in one short paragraph, each naming its field."""
    missing, wrong = [], []
    for key, problem in problems.items():
        label = entries.by_key[key].label if key in entries.by_key else f"“{key[:40]}”"
        if isinstance(problem, Missing):
            missing.append(in_sentence(label))
        else:
            wrong.append(f"{label}: {problem}")
    sentences = wrong[:2]
    if len(wrong) > 2:
        sentences.append(f"{len(wrong) - 2} more fields need fixing." if wrong[3:] else "One more field needs fixing.")
    if missing:
        sentences.append(f"Still needed: {listing(missing)}.")
    return " ".join(sentences)
