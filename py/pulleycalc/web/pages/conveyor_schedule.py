"""The conveyor page's schedule: a line for each pulley, which opens where it is."""

from collections.abc import Sequence

from pulleycalc.calculators.pulley_form import as_one_pulley
from pulleycalc.conveyor.result import ConveyorResult
from pulleycalc.pulley.assembly import Pulley
from pulleycalc.pulley.duty import ROLES
from pulleycalc.quantities.notation import by, show, trade_size
from pulleycalc.quantities.units import FORCE
from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, markup, prose
from pulleycalc.render.route import route_to
from pulleycalc.render.widgets import actions, button, link
from pulleycalc.web.entries import Entries

from .pulley_parts import parts

SIZES = ("diameter", "duty", "shaft", "hub")


def spares_button(result: ConveyorResult | None) -> Html:
    design = result.design if result else None
    if design and design.duty.standardize:
        return button(f"{design.kinds} kinds of spare: size each on its own", "standardise", "no", "quiet")
    if design and design.fewest_kinds < design.kinds:
        offer = f"{design.kinds} kinds of spare: standardize on {design.fewest_kinds}"
        return button(offer, "standardise", "yes", "quiet")
    return NOTHING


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


def opened(
    index: int,
    entries: Entries,
    pulley: Pulley | None,
    belt: str,
    editor_html: Html,
    topic: str,
    offered: Sequence[str],
) -> Html:
    body = NOTHING
    if pulley and not pulley.ok:
        has_given_sizes = any(entries.shown(key) for key in SIZES)
        mend = button("Select sizes that pass", "select", index) if has_given_sizes else NOTHING
        body = markup('<div class="line"><p class="state fail">{}</p>{}</div>', prose(pulley.fault), actions(mend))
    if pulley:
        body += parts(pulley, topic, offered)
    if pulley and "pulley" in offered:
        address = route_to("pulley", as_one_pulley(pulley, belt), pulley.units)
        body += actions(link("Its order line, drawing and quote →", address, "button"))
    return markup('<div class="stack" id="parts-{}">{}</div>{}', index, body, editor_html)


def _cells(number: int, pulley: Pulley) -> Html:
    system, rim, shaft = pulley.units, pulley.rim, pulley.shaft
    return markup(
        '<span class="rim" data-output="p{0}.rim">{1}</span>'
        '<span class="shaft">shaft <span data-output="p{0}.shaft">{2}</span></span>'
        '<span class="hub" data-output="p{0}.hub">{3}</span>'
        '<small class="load"><span data-output="p{0}.load">{4}</span>, {5}</small>',
        number,
        by(rim.diameter, rim.face, system) if rim else "No fit",
        trade_size(shaft.diameter, system) if shaft else "No fit",
        pulley.hub_name,
        show(pulley.resultant, FORCE, system),
        pulley.load.case,
    )


def line(index: int, entries: Entries, result: ConveyorResult | None, inside: Html) -> Html:
    name = entries.shown("name").strip()[:80] or ROLES.get(entries.chosen("role"), "Pulley").partition(",")[0]
    state = cells = NOTHING
    if result and result.members:
        member = result.members[index]
        state, cells = html.state(result.verdict_for(member)), _cells(index + 1, member.pulley)
    return markup(
        '<section class="pulley" id="pulley-{number}"><h2><button type="button" data-do="edit" '
        'data-argument="{index}" aria-expanded="{expanded}"><strong>{number}. {name}</strong>{cells}{state}</button>'
        "</h2>{inside}</section>",
        number=index + 1,
        index=index,
        expanded="true" if inside else "false",
        name=name,
        cells=cells,
        state=state,
        inside=inside,
    )
