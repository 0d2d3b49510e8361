"""A result's questions, each with the box that answers it."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from pulleycalc.render.markup import NOTHING, Html, join, markup, prose
from pulleycalc.render.widgets import button
from pulleycalc.worksheet.guesses import Assumption

from .field import Remarks, field_html
from .forms import Forms

ANSWER = "answer."  # before the name of a question's box, which is a second box for the same field
KEPT = markup('<ul id="questions" class="assumptions" data-keep></ul>')


class Answering(NamedTuple):
    """The question whose box is being typed in. Its first key settles it, but its box must stay for the rest."""

    question: Assumption
    place: int


def boxes_for(question: Assumption, forms: Forms) -> list[str]:
    """The names of the fields that answer it: what a tape can measure first, and then its own."""
    entries = forms.every[forms.index_of(question.key)]
    field = entries.by_key.get(question.key.removeprefix(entries.prefix))
    keys = (*field.measured_by, field.key) if field else ()
    return [entries.prefix + key for key in keys if key in entries.by_key]


def _box(name: str, forms: Forms, problems: Mapping[str, str]) -> Html:
    entries = forms.every[forms.index_of(name)]
    field = entries.by_key[name.removeprefix(entries.prefix)]
    if not entries.applies(field) or (entries.rows and f"s1.{name}" in entries.by_key):
        return button("Go to the form", "go_to", name)
    return field_html(entries, field, Remarks(problems.get(name, "")), ANSWER + name)


def _question(question: Assumption, box: Html, is_open: bool, element_id: str) -> Html:
    accept = NOTHING
    if is_open and question.taken is not None and box:
        accept = button("That’s right", "take", question.key, label=f"That’s right: {question.text}")
    return markup(
        '<li id="{}" class="{}"><p class="assumed">{}</p><div class="reply">{}{}</div></li>',
        element_id,
        "" if is_open else "answered",
        prose(question.text),
        box,
        accept,
    )


def questions(
    asked: Sequence[Assumption], answering: Answering | None, forms: Forms, problems: Mapping[str, str]
) -> Html:
    """The list is there even when it is empty: one that came and went would cost the form its focus."""
    listed = list(asked)
    if answering and all(each.key != answering.question.key for each in listed):
        listed.insert(answering.place, answering.question)
    items: list[Html] = []
    shown: set[str] = set()  # one box may answer two questions
    for place, each in enumerate(listed):
        names = [name for name in boxes_for(each, forms) if name not in shown]
        boxes = join(_box(name, forms, problems) for name in names)
        items.append(_question(each, boxes, each in asked, f"question-{each.key if names else place}"))
        shown.update(names)
    return markup('<ul id="questions" class="assumptions" aria-label="Questions">{}</ul>', join(items))
