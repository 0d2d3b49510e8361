"""The conveyor page's schedule: a line for each pulley, which opens where it is."""

from collections.abc import Sequence

from pulleycalc.conveyor.design import Member
from pulleycalc.conveyor.result import ConveyorResult
from pulleycalc.pulley.report import Pulley
from pulleycalc.quantities.notation import by, show, trade_size
from pulleycalc.quantities.units import FORCE
from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, markup, prose
from pulleycalc.render.route import handoff_route
from pulleycalc.render.widgets import actions, button, link
from pulleycalc.shop.order import ROLE_NAMES
from pulleycalc.web.entries import Entries

from .pulley_parts import parts

_NAMES = {role.value: name for role, name in ROLE_NAMES.items()}
SIZES = ("diameter", "duty", "shaft", "hub")


def spares_button(result: ConveyorResult | None) -> Html:
    design = result.design if result else None
    if design is None:
        return NOTHING
    kinds = design.kinds
    if design.duty.standardize:
        return button("Size each pulley separately again", "standardise", "no", "quiet")
    if (fewest := design.fewest_kinds) < kinds:
        return button(f"Cut spare pulleys from {kinds} sizes to {fewest}", "standardise", "yes", "quiet")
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


def _link_to_its_page(result: ConveyorResult, member: Member) -> Html:
    from pulleycalc.calculators._pulley.links import as_one_pulley

    handoff = as_one_pulley(result, member)
    return actions(link(f"{handoff.label} →", handoff_route(result, handoff), "button"))


def opened(
    index: int, entries: Entries, result: ConveyorResult | None, editor_html: Html, topic: str, offered: Sequence[str]
) -> Html:
    body = NOTHING
    if result and result.members:
        member = result.members[index]
        if not member.pulley.ok:
            has_given_sizes = any(entries.shown(key) for key in SIZES)
            mend = button("Select sizes that pass", "select", index) if has_given_sizes else NOTHING
            fault = prose(member.pulley.fault)
            body = markup('<div class="line"><p class="state fail">{}</p>{}</div>', fault, actions(mend))
        body += parts(member.pulley, result.entries_of(member), result, topic, offered)
        if "pulley" in offered:
            body += _link_to_its_page(result, member)
    return markup('<div class="stack" id="parts-{}">{}</div>{}', index, body, editor_html)


def _cells(number: int, pulley: Pulley) -> Html:
    system, spec = pulley.units, pulley.spec
    return markup(
        '<span class="rim" data-output="p{0}.rim">{1}</span>'
        '<span class="shaft">shaft <span data-output="p{0}.shaft">{2}</span></span>'
        '<span class="hub" data-output="p{0}.hub">{3}</span>'
        '<small class="load"><span data-output="p{0}.load">{4}</span>, {5}</small>',
        number,
        by(spec.shell.diameter, spec.shell.face, system) if spec else "No size fits",
        trade_size(spec.shaft.diameter, system) if spec else "No size fits",
        spec.hubs.name if spec else "",
        show(pulley.resultant, FORCE, system),
        pulley.service.load.case,
    )


def line(index: int, entries: Entries, result: ConveyorResult | None, inside: Html) -> Html:
    name = entries.shown("name").strip()[:80] or _NAMES.get(entries.chosen("role"), "Pulley")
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
