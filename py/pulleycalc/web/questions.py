"""A result's questions, each with the box that answers it."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from pulleycalc.quantities.notation import in_sentence, show_cell
from pulleycalc.render.markup import NOTHING, Html, join, markup, prose
from pulleycalc.render.widgets import button
from pulleycalc.worksheet.fields import YesNo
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


def _accept(question: Assumption, forms: Forms) -> Html:
    """The button that enters the assumed value, which it names."""
    taken, entries = question.taken, forms.every[forms.index_of(question.key)]
    field = entries.by_key.get(question.key.removeprefix(entries.prefix))
    if taken is None or field is None:
        return NOTHING
    shown = dict(field.choices).get(taken, taken) if isinstance(taken, str) else show_cell(taken, entries.system)
    words = shown if isinstance(field, YesNo) else f"Use {in_sentence(shown.partition(': ')[0])}"
    return button(words, "take", question.key, label=f"{words}: {field.label}")


def _question(question: Assumption, reply: Html, is_open: bool, element_id: str) -> Html:
    return markup(
        '<li id="{}" class="{}"><p class="assumed">{}</p><div class="reply">{}</div></li>',
        element_id,
        "" if is_open else "answered",
        prose(question.text),
        reply,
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
        accept = _accept(each, forms) if names and each in asked else NOTHING
        items.append(_question(each, boxes + accept, each in asked, f"question-{each.key if names else place}"))
        shown.update(names)
    return markup('<ul id="questions" class="assumptions" aria-label="Questions">{}</ul>', join(items))
