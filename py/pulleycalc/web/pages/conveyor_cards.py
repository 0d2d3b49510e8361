"""The conveyor page's HTML: the overview, and a card for each pulley."""

from collections.abc import Mapping, Sequence

from pulleycalc.conveyor.design import Design
from pulleycalc.conveyor.drawings import draw_layout
from pulleycalc.conveyor.inputs import ROLES
from pulleycalc.conveyor.schedule import conveyor_entries, headlines
from pulleycalc.conveyor.selection import Selection
from pulleycalc.render import html
from pulleycalc.render.markup import actions, bullets, button, esc, prose
from pulleycalc.render.svg import figure_html
from pulleycalc.web.entries import Entries
from pulleycalc.web.form import form
from pulleycalc.worksheet.result import Result

SIZES = ("diameter", "duty", "shaft", "hub")


def _spares(design: Design) -> str:
    count = f"These {len(design.pulleys)} pulleys are of {design.kinds} kind{'s' * (design.kinds > 1)}"
    if design.brief.yes("standardise"):
        offer = button("Size each on its own", "standardise", "no")
    elif design.fewest_kinds < design.kinds:
        offer = button(f"Standardise on {design.fewest_kinds}", "standardise", "yes")
    else:
        return ""
    return f'<div class="line screen"><p>{count}, to keep as spares.</p>{actions(offer)}</div>'


def _tile(argument: str, key: str, lines: tuple[str, str, str], is_open: bool, failed: bool = False) -> str:
    """A figure that opens its working when it is tapped."""
    label, figure, detail = lines
    return (
        f'<button type="button" class="{"fail" * failed}" data-do="working" data-argument="{argument}" '
        f'aria-expanded="{str(is_open).lower()}"><small>{"✕ " * failed}{label}</small>'
        f'<span data-output="{key}">{prose(figure)}</span><small>{prose(detail)}</small></button>'
    )


def overview(design: Design, opened: str, offered: Sequence[str]) -> str:
    entries = [entry for entry in conveyor_entries(design) if entry.value is not None]
    tiles = (_tile(f"belt {e.key}", e.key, (e.label, e.text(design.units), ""), e.key == opened) for e in entries)
    return (
        f'<div class="printed">{html.inputs(design.brief.result.inputs, design.units)}</div>'
        f'{figure_html(draw_layout(design))}<div class="readouts">{"".join(tiles)}</div>'
        f"{_working(design.working_for(opened), offered) if opened else ''}"
        f"<p>{design.basis} {prose(design.margin_text)}</p>{bullets(design.cautions, 'cautions')}{_spares(design)}"
    )


def _working(result: Result, offered: Sequence[str]) -> str:
    return (
        f'<div class="opened stack">{html.answer_of(result)}{html.body(result).replace("data-output", "data-part")}'
        f"{html.steps(result.steps, result.units)}{html.handoffs(result, offered)}</div>"
    )


def _figures(index: int, chosen: Selection, opened: str) -> str:
    tiles = (
        _tile(f"{index} {topic}", f"p{index + 1}.{topic}", lines, topic == opened, chosen.fails(topic))
        for topic, lines in headlines(chosen, chosen.brief.units).items()
    )
    return f'<div class="readouts">{"".join(tiles)}</div>'


def editor(index: int, entries: Entries, problems: Mapping[str, str], count: int) -> str:
    moves = [
        button(text, "move", f"{index} {place}")
        for text, place in (("Move up", index - 1), ("Move down", index + 1))
        if 0 <= place < count
    ]
    return (
        f'<form id="editor-{index}" aria-label="Pulley {index + 1}" novalidate>{form(entries, problems)}'
        f"{actions(*moves, button('Remove', 'remove', index))}</form>"
    )


def card(
    index: int, entries: Entries, design: Design | None, editor_html: str, opened: str, offered: Sequence[str]
) -> str:
    name = entries.shown("name").strip()[:80] or ROLES.get(entries.chosen("role"), "Pulley").partition(",")[0]
    state = body = ""
    if design:
        chosen = design.pulleys[index]
        state = html.state(design.verdict_for(chosen))
        if not chosen.ok:
            mend = button("Select sizes that pass", "select", index) if any(map(entries.shown, SIZES)) else ""
            body = f'<div class="line"><p class="state fail">{prose(chosen.fault)}</p>{actions(mend)}</div>'
        body += _figures(index, chosen, opened)
        body += _working(chosen.results[opened], offered) if opened in chosen.results else ""
    verb = "Done" if editor_html else "Edit"
    edit = button(verb, "edit", index, label=f"{verb}, pulley {index + 1}")
    return (
        f'<section class="pulley" id="pulley-{index + 1}"><div class="line"><h2>{index + 1}. {esc(name)} {state}</h2>'
        f'{actions(edit)}</div>{editor_html}<div class="stack">{body}</div></section>'
    )
