"""A form, from its fields and what has been typed."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import lru_cache

from pulleycalc.quantities.notation import show, typed
from pulleycalc.quantities.reading import Marks, ReadError, read
from pulleycalc.quantities.units import INCLINE, Quantity, System
from pulleycalc.render.markup import NOTHING, Html, attribute, flag, join, markup
from pulleycalc.render.widgets import (
    fold,
)
from pulleycalc.worksheet.fields import Field, Missing
from pulleycalc.worksheet.guesses import Origin
from pulleycalc.worksheet.unlikely import question
from pulleycalc.worksheet.values import default_value, is_blank, read_incline, read_part, read_value

from .entries import Entries
from .folds import Folds

_ORIGINS = {Origin.CHOSEN: "Chosen", Origin.ESTIMATE: "Estimate", Origin.QUESTION: "Guess", Origin.EXAMPLE: "Example"}


def _how_read(field: Field, text: str, length: str, system: System, marks: Marks) -> str:
    """Said only where the text was converted or might have been taken another way. An incline is along `length`."""
    if field.kind != "number" or is_blank(text):
        return ""
    if name := read_part(field, text):
        return f"Read as {name}" if name.isalpha() else f"Read as part number {name}"
    if text.replace(".", "", 1).strip().removeprefix("-").isdigit():
        return ""
    try:
        if (angle := read_incline(field, text, marks)) is None:
            value = show(read(text, field.dimension, system, marks).value, field.dimension, system, 7)
        else:
            height = read(length, field.dimension, system, marks).value * math.sin(angle)
            value = f"{show(height, field.dimension, system)} at {show(angle, INCLINE, system)}"
    except ReadError:
        return ""
    return "Read as " + value.replace(",", "").replace("\u202f", "")


def _doubt(field: Field, text: str, system: System, marks: Marks) -> str:
    """Asked at the field too, since an unlikely value often makes some other field the one that is refused."""
    with suppress(ReadError):
        value = read_value(field, text, system, marks) if field.kind == "number" and not is_blank(text) else None
        if isinstance(value, Quantity):
            return question(field.key, value, system)
    return ""


def _way(field: Field, name: str, chosen: str) -> Html:
    options = join(
        markup(
            '<label><input type="radio" name="{}" value="{}"{}><span>{}</span></label>',
            name,
            key,
            flag("checked", key == chosen),
            label,
        )
        for key, label in field.choices
    )
    style = "many" if len(field.choices) > 4 else ""
    return markup(
        '<fieldset class="segments {}"><legend>{}</legend><div>{}</div></fieldset>', style, field.label, options
    )


def _select(field: Field, name: str, text: str, chosen: str, invalid: str) -> Html:
    options = list(field.choices)
    if not field.default:
        options.insert(0, ("", "Choose…" if field.required else "Automatic"))
    if text and not chosen:  # a link named something else: keep it in view beside its message
        chosen = text[:40]
        options.insert(0, (chosen, chosen))
    return markup(
        '<select id="in-{name}" name="{name}" aria-describedby="unit-{name} note-{name}"{invalid}>{options}</select>',
        name=name,
        invalid=attribute("aria-invalid", invalid),
        options=join(
            markup('<option value="{}"{}>{}</option>', key, flag("selected", key == chosen), label)
            for key, label in options
        ),
    )


def _text_box(name: str, text: str, invalid: str) -> Html:
    return markup(
        '<input id="in-{name}" name="{name}" aria-describedby="unit-{name} note-{name}"{invalid} value="{text}" '
        'enterkeyhint="next" autocomplete="off">',
        name=name,
        invalid=attribute("aria-invalid", invalid),
        text=text,
    )


def _needs_keyboard(field: Field, system: System) -> bool:
    """A tablet's number pad may have no slash, minus sign or space."""
    if field.signed or field.part_name or field.kind != "number":
        return True
    return field.fractions and field.dimension.unit(system).label.startswith("in")


def _box(field: Field, name: str, text: str, invalid: str, system: System) -> Html:
    default = default_value(field) if field.default else None
    return markup(
        '<input id="in-{name}" name="{name}" aria-describedby="unit-{name} note-{name}"{invalid} value="{text}" '
        'placeholder="{default}" inputmode="{mode}" enterkeyhint="next" '
        'autocomplete="off" autocorrect="off" autocapitalize="off" spellcheck="false">',
        name=name,
        invalid=attribute("aria-invalid", invalid),
        text=text,
        default=typed(default, field.dimension, system, 4) if isinstance(default, float) else "",
        mode="text" if _needs_keyboard(field, system) else "decimal",
    )


@lru_cache(maxsize=400)
def _field(
    field: Field,
    name: str,
    text: str,
    chosen: str,
    length: str,
    problem: str,
    picked: str,
    origin: Origin | None,
    is_carried: bool,
    system: System,
    marks: Marks,
) -> Html:
    hint = f"Chosen: {picked}" if picked and not text else field.hint
    doubt = "" if problem else _doubt(field, text, system, marks)
    message = problem or doubt or _how_read(field, text, length, system, marks) or hint
    if origin and text and not (problem or doubt):
        message = f"{_ORIGINS[origin]}. {field.hint}" if field.hint and origin is Origin.EXAMPLE else _ORIGINS[origin]
    if is_carried and not (problem or doubt):
        message = "Carried over from your last design here"
    note = markup('<p id="note-{}" class="note">{}</p>', name, message)
    state = invalid = ""
    if problem:
        state = "problem" if text else "missing"
        invalid = "true"
    elif doubt:
        state = "doubt"
    elif origin or is_carried:
        state = "example" if origin is Origin.EXAMPLE else "carried"
    if field.kind == "way" or field.segments:
        return markup(
            '<div id="field-{}" class="field wide {}">{}{}</div>', name, state, _way(field, name, chosen), note
        )
    if field.choices:
        control = _select(field, name, text, chosen, invalid)
    elif field.kind == "text":
        control = _text_box(name, text, invalid)
    else:
        control = _box(field, name, text, invalid, system)
    wide = field.kind in ("text", "readings") or any(len(label) > 14 for _, label in field.choices)
    return markup(
        '<div id="field-{name}" class="field {width} {state}"><label for="in-{name}">{label}</label>'
        '<div class="entry">{control}<span id="unit-{name}" class="unit">{unit}</span></div>{note}</div>',
        name=name,
        width="wide" if wide else "",
        state=state,
        label=field.label,
        control=control,
        unit="" if field.choices else field.dimension.unit(system).label,
        note=note,
    )


def _each_field(
    entries: Entries, fields: Sequence[Field], problems: Mapping[str, str], picked: Mapping[str, str]
) -> list[Html]:
    drawn, marks = [], entries.marks
    for field in fields:
        key = field.key
        text, chosen, length = "", field.default if field.choices else "", ""
        origin, is_carried = None, False
        if key in entries.typed:  # most are not
            text, length = entries.shown(key), entries.shown(field.slope_of)
            _, _, origin, is_carried = entries.typed[key]
            chosen = entries.chosen(key) if field.choices else ""
        name, problem, ours = entries.prefix + key, problems.get(key, ""), picked.get(key, "")
        drawn.append(
            _field(field, name, text, chosen, length, problem, ours, origin, is_carried, entries.system, marks)
        )
    return drawn


def _together(drawn: Sequence[Html]) -> Html:
    return markup('<div class="fields">{}</div>', join(drawn))


def boxes(
    entries: Entries, fields: Sequence[Field], problems: Mapping[str, str], picked: Mapping[str, str] = {}
) -> Html:
    return _together(_each_field(entries, fields, problems, picked))


@lru_cache(maxsize=32)
def _group(element_id: str, title: str, used: int, drawn: tuple[Html, ...], reveal: bool) -> Html:
    title = f"{title} ({used} set)" if used else title
    return fold(element_id, title, _together(drawn), start_open=bool(used), reveal=reveal)


def form(
    entries: Entries, problems: Mapping[str, str], folds: Folds, rows: Html = NOTHING, picked: Mapping[str, str] = {}
) -> Html:
    """The common fields and any `rows`, then each other group in a fold that opens if it holds a value or a problem.

    `picked` has what the program chose for the blanks.
    """
    groups: dict[str, list[Field]] = {"": []}
    in_rows = {field.key.partition(".")[2] for field in entries.fields if field.row == 1} if entries.rows else set()
    for field in entries.fields:
        if field.row or (field.key in in_rows and not entries.shown(field.key)):
            continue
        if field.when is None or entries.applies(field) or field.key in problems:
            groups.setdefault(field.group, []).append(field)
    parts = [boxes(entries, groups.pop(""), problems, picked), rows]
    for title, fields in groups.items():
        element_id = f"fold-{entries.prefix}{fields[0].key}"
        used = sum(
            entries.shown(field.key) not in ("", field.default) for field in fields if field.key in entries.typed
        )
        reveal = bool(problems) and any(field.key in problems for field in fields)
        folded = _group(element_id, title, used, tuple(_each_field(entries, fields, problems, picked)), reveal)
        parts.append(folds.unless_unchanged(element_id, folded))
    return join(parts)


def complaint(entries: Entries, problems: Mapping[str, str]) -> str:
    """The problems in one short paragraph, each naming its field."""
    missing, wrong = [], []
    for key, problem in problems.items():
        label = entries.by_key[key].label if key in entries.by_key else f"“{key[:40]}”"
        if isinstance(problem, Missing):
            missing.append(label)
        else:
            wrong.append(f"{label}: {problem}")
    sentences = wrong[:2]
    if len(wrong) > 2:
        sentences.append(f"And {len(wrong) - 2} more.")
    if missing:
        sentences.append(f"Still needed: {'; '.join(missing)}.")
    return " ".join(sentences)
