"""A form, from its fields and what has been typed."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache

from pulleycalc.quantities.notation import show, typed
from pulleycalc.quantities.reading import Marks, ReadError, read
from pulleycalc.quantities.units import INCLINE, System
from pulleycalc.render.markup import esc, fold
from pulleycalc.worksheet.fields import Field, default_value, is_blank, read_incline, read_part

from .entries import Entries


def _how_read(field: Field, text: str, length: str, system: System, marks: Marks) -> str:
    """Said only where the text was converted or might have been taken another way. An incline is along `length`."""
    if field.kind != "number" or is_blank(text):
        return ""
    if name := read_part(field, text):
        return f"Read as part number {name}"
    if text.replace(".", "", 1).strip().isdigit():
        return ""
    try:
        if (angle := read_incline(field, text, marks)) is None:
            value = show(read(text, field.dimension, system, marks).value, field.dimension, system, 7)
        else:
            height = read(length, field.dimension, system, marks).value * math.sin(angle)
            value = f"{show(height, field.dimension, system)} at {show(angle, INCLINE, system)}"
    except ReadError:
        return ""
    return "Read as " + value.replace(",", "")


def _way(field: Field, name: str, chosen: str) -> str:
    options = "".join(
        f'<label><input type="radio" name="{name}" value="{key}"{" checked" * (key == chosen)}>'
        f"<span>{esc(label)}</span></label>"
        for key, label in field.choices
    )
    return f'<fieldset class="segments"><legend>{esc(field.label)}</legend><div>{options}</div></fieldset>'


def _select(field: Field, attributes: str, text: str, chosen: str) -> str:
    options = list(field.choices)
    if not field.default:
        options.insert(0, ("", "Choose…" if field.required else "Automatic"))
    if text and not chosen:  # a link named something else: keep it in view beside its message
        options.insert(0, (chosen := text[:40], text[:40]))
    listed = "".join(
        f'<option value="{esc(key)}"{" selected" * (key == chosen)}>{esc(label)}</option>' for key, label in options
    )
    return f"<select {attributes}>{listed}</select>"


def _box(field: Field, attributes: str, text: str, system: System) -> str:
    if field.kind == "text":
        return f'<input {attributes} value="{esc(text)}" autocomplete="off">'
    unit = field.dimension.unit(system).label
    # A tablet's number pad may have no slash, minus sign or space.
    keyboard = field.signed or field.part_name or field.kind != "number" or (field.fractions and unit.startswith("in"))
    default = (
        typed(value, field.dimension, system, 4)
        if field.default and isinstance(value := default_value(field), float)
        else ""
    )
    return (
        f'<input {attributes} value="{esc(text)}" placeholder="{default}" '
        f'inputmode="{"text" if keyboard else "decimal"}" '
        f'autocomplete="off" autocorrect="off" autocapitalize="off" spellcheck="false">'
    )


@lru_cache(maxsize=200)
def _field(
    field: Field, name: str, text: str, chosen: str, length: str, problem: str, system: System, marks: Marks
) -> str:
    message = problem or _how_read(field, text, length, system, marks) or field.hint
    state = "" if not problem else "problem" if text else "missing"
    note = f'<p id="note-{name}" class="note">{esc(message)}</p>'
    if field.kind == "way":
        return f'<div id="field-{name}" class="field wide {state}">{_way(field, name, chosen)}{note}</div>'
    unit = "" if field.choices else field.dimension.unit(system).label
    attributes = f'id="in-{name}" name="{name}" aria-describedby="unit-{name} note-{name}"'
    attributes += ' aria-invalid="true"' * bool(problem)
    control = _select(field, attributes, text, chosen) if field.choices else _box(field, attributes, text, system)
    wide = field.kind in ("text", "readings") or any(len(label) > 14 for _, label in field.choices)
    return (
        f'<div id="field-{name}" class="field {"wide" * wide} {state}"><label for="in-{name}">'
        f"{esc(field.label)}</label>"
        f'<div class="entry">{control}<span id="unit-{name}" class="unit">{unit}</span></div>{note}</div>'
    )


def _group(entries: Entries, fields: Sequence[Field], problems: Mapping[str, str]) -> str:
    marks = entries.marks
    boxes = (
        _field(
            field,
            entries.prefix + field.key,
            entries.shown(field.key),
            entries.chosen(field.key) if field.choices else "",
            entries.shown(field.slope_of),
            problems.get(field.key, ""),
            entries.system,
            marks,
        )
        for field in fields
    )
    return f'<div class="fields">{"".join(boxes)}</div>'


def form(entries: Entries, problems: Mapping[str, str]) -> str:
    """The common fields, then each other group in a fold that opens if it holds a value or a problem."""
    groups: dict[str, list[Field]] = {"": []}
    for field in entries.fields:
        if entries.applies(field) or field.key in problems:
            groups.setdefault(field.group, []).append(field)
    html = _group(entries, groups.pop(""), problems)
    for title, fields in groups.items():
        used = sum(entries.shown(field.key) not in ("", field.default) for field in fields)
        html += fold(
            f"fold-{entries.prefix}{fields[0].key}",
            f"{title} ({used} set)" if used else title,
            _group(entries, fields, problems),
            start_open=bool(used),
            reveal=any(field.key in problems for field in fields),
        )
    return html


def complaint(entries: Entries, problems: Mapping[str, str]) -> str:
    """The problems in one short paragraph, each naming its field."""
    labels = {key: entries.by_key[key].label if key in entries.by_key else f"“{key[:40]}”" for key in problems}
    missing = [labels[key] for key, problem in problems.items() if problem in ("Enter a value.", "Choose one.")]
    others = [f"{labels[key]}: {problem}" for key, problem in problems.items() if labels[key] not in missing]
    more = [f"And {len(others) - 2} more."] if len(others) > 2 else []
    return " ".join(others[:2] + more + ([f"Still needed: {'; '.join(missing)}."] if missing else []))
