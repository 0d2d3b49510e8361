"""The conveyor page's HTML: the overview, and a card for each pulley."""

from collections.abc import Sequence
from functools import lru_cache

from pulleycalc.conveyor.design import Design
from pulleycalc.conveyor.drawings import draw_layout
from pulleycalc.conveyor.inputs import ROLES
from pulleycalc.conveyor.schedule import conveyor_entries, headlines
from pulleycalc.conveyor.selection import Selection
from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, join, markup, prose
from pulleycalc.render.svg import figure_html
from pulleycalc.render.widgets import actions, bullets, button
from pulleycalc.web.entries import Entries
from pulleycalc.worksheet.result import Result

SIZES = ("diameter", "duty", "shaft", "hub")


def _spares(design: Design) -> Html:
    if design.brief.yes("standardise"):
        offer = button("Size each on its own", "standardise", "no")
    elif design.fewest_kinds < design.kinds:
        offer = button(f"Standardise on {design.fewest_kinds}", "standardise", "yes")
    else:
        return NOTHING
    return markup(
        '<div class="line screen"><p>These {} pulleys are of {} {}, to keep as spares.</p>{}</div>',
        len(design.pulleys),
        design.kinds,
        "kinds" if design.kinds > 1 else "kind",
        actions(offer),
    )


@lru_cache(maxsize=256)
def _tile(argument: str, key: str, lines: tuple[str, str, str], is_open: bool, failed: bool = False) -> Html:
    """A figure that opens its working when it is tapped."""
    label, figure, detail = lines
    return markup(
        '<button type="button" class="{}" data-do="working" data-argument="{}" aria-expanded="{}">'
        '<small>{}</small><span data-output="{}">{}</span><small>{}</small></button>',
        "fail" if failed else "",
        argument,
        "true" if is_open else "false",
        f"✕ {label}" if failed else label,
        key,
        prose(figure),
        prose(detail),
    )


def overview(design: Design, opened: str, offered: Sequence[str]) -> Html:
    tiles = []
    for entry in conveyor_entries(design):
        if entry.value is not None:
            lines = (entry.label, entry.text(design.units), "")
            tiles.append(_tile(f"belt {entry.key}", entry.key, lines, entry.key == opened))
    return markup(
        '<div class="printed">{inputs}</div>{layout}<div class="readouts">{tiles}</div>{working}'
        "<p>{basis} {margin}</p>{cautions}{spares}",
        inputs=html.inputs(design.brief.result.inputs, design.units),
        layout=figure_html(draw_layout(design)),
        tiles=join(tiles),
        working=_working(design.working_for(opened), offered) if opened else NOTHING,
        basis=design.basis,
        margin=prose(design.margin_text),
        cautions=bullets(design.cautions, "cautions"),
        spares=_spares(design),
    )


def _working(result: Result, offered: Sequence[str]) -> Html:
    parts = [
        html.answer_of(result),
        html.body(result, is_part=True),
        html.steps(result.steps, result.units),
        html.handoffs(result, offered),
    ]
    return markup('<div class="opened stack">{}</div>', join(parts))


def _figures(index: int, chosen: Selection, opened: str) -> Html:
    tiles = (
        _tile(f"{index} {topic}", f"p{index + 1}.{topic}", lines, topic == opened, chosen.fails(topic))
        for topic, lines in headlines(chosen, chosen.brief.units).items()
    )
    return markup('<div class="readouts">{}</div>', join(tiles))


def editor(index: int, fields: Html, count: int) -> Html:
    buttons = []
    if index > 0:
        buttons.append(button("Move up", "move", f"{index} {index - 1}"))
    if index < count - 1:
        buttons.append(button("Move down", "move", f"{index} {index + 1}"))
    buttons.append(button("Remove", "remove", index))
    return markup(
        '<form id="editor-{}" aria-label="Pulley {}" novalidate>{}{}</form>',
        index,
        index + 1,
        fields,
        actions(*buttons),
    )


def _fault(index: int, entries: Entries, chosen: Selection) -> Html:
    if chosen.ok:
        return NOTHING
    has_given_sizes = any(entries.shown(key) for key in SIZES)
    mend = button("Select sizes that pass", "select", index) if has_given_sizes else NOTHING
    return markup('<div class="line"><p class="state fail">{}</p>{}</div>', prose(chosen.fault), actions(mend))


def card(
    index: int, entries: Entries, design: Design | None, editor_html: Html, opened: str, offered: Sequence[str]
) -> Html:
    name = entries.shown("name").strip()[:80] or ROLES.get(entries.chosen("role"), "Pulley").partition(",")[0]
    state = body = NOTHING
    if design:
        chosen = design.pulleys[index]
        state = html.state(design.verdict_for(chosen))
        body = _fault(index, entries, chosen) + _figures(index, chosen, opened)
        if opened in chosen.results:
            body += _working(chosen.results[opened], offered)
    verb = "Done" if editor_html else "Edit"
    return markup(
        '<section class="pulley" id="pulley-{number}"><div class="line"><h2>{number}. {name} {state}</h2>{edit}</div>'
        '{editor}<div class="stack">{body}</div></section>',
        number=index + 1,
        name=name,
        state=state,
        edit=actions(button(verb, "edit", index, label=f"{verb}, pulley {index + 1}")),
        editor=editor_html,
        body=body,
    )
