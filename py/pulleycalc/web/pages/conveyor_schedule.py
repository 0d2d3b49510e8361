"""The conveyor page's schedule: a line for each pulley, which opens where it is."""

from collections.abc import Sequence
from functools import lru_cache

from pulleycalc.calculators.design.conveyor import CALCULATOR
from pulleycalc.conveyor.result import ConveyorResult
from pulleycalc.conveyor.schedule import headlines, part_entries
from pulleycalc.pulley.assembly import Pulley
from pulleycalc.pulley.duty import ROLES
from pulleycalc.quantities.notation import by, in_sentence, listing, show, trade_size
from pulleycalc.quantities.units import FORCE
from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, flag, join, markup, prose
from pulleycalc.render.widgets import actions, button
from pulleycalc.web.entries import Entries
from pulleycalc.worksheet.result import Result

SIZES = ("diameter", "duty", "shaft", "hub")


def assumed(result: ConveyorResult | None) -> Html:
    """A conveyor has many assumptions. They are named in one line that unfolds, so that the schedule stays in view."""
    listed = result.assumptions if result else []
    fields = filter(None, (CALCULATOR.field_named(each.key) for each in listed))
    names = list(dict.fromkeys(in_sentence(field.label) for field in fields))
    return markup(
        '<details id="assumed" class="assumed-fold"{}><summary><span class="assumed">{}.</span></summary>{}</details>',
        flag("hidden", not listed),
        listing(names) if names else "",
        html.assumptions(listed, live=True),
    )


def spares_button(result: ConveyorResult | None) -> Html:
    design = result.design if result else None
    if design and design.duty.standardize:
        return button(f"{design.kinds} kinds of spare: size each on its own", "standardise", "no", "quiet")
    if design and design.fewest_kinds < design.kinds:
        offer = f"{design.kinds} kinds of spare: standardize on {design.fewest_kinds}"
        return button(offer, "standardise", "yes", "quiet")
    return NOTHING


def picked(pulley: Pulley) -> dict[str, str]:
    """What stands in for each blank of a pulley's form."""
    texts = {entry.key: entry.text(pulley.units) for entry in part_entries(pulley)}
    return texts | {"pulley_weight": texts["weight"]}


@lru_cache(maxsize=64)
def _tile(topic: str, lines: tuple[str, str, str], is_open: bool, failed: bool) -> Html:
    """A figure that opens its working when it is tapped."""
    label, figure, detail = lines
    return markup(
        '<button type="button" class="{0}" data-do="working" data-argument="{1}" aria-expanded="{2}">'
        '<small>{3}</small><span data-part="{1}">{4}</span><small>{5}</small></button>',
        "fail" if failed else "",
        topic,
        "true" if is_open else "false",
        f"✕ {label}" if failed else label,
        prose(figure),
        prose(detail),
    )


def _working(result: Result, offered: Sequence[str]) -> Html:
    parts = [
        html.answer_of(result),
        html.body(result, is_part=True),
        html.steps(result.steps, result.units),
        html.handoffs(result, offered),
    ]
    return markup('<div class="opened stack">{}</div>', join(parts))


def parts(pulley: Pulley, topic: str, offered: Sequence[str]) -> Html:
    """A tile for each part. The working of the one named by `topic` opens right under it."""
    results, tiles = pulley.all_results(), []
    for name, lines in headlines(pulley, pulley.units).items():
        tiles.append(_tile(name, lines, name == topic, name in pulley.results and not results[name].ok))
        if name == topic:
            tiles.append(_working(results[name], offered))
    return markup('<div class="readouts parts">{}</div>', join(tiles))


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
    index: int, entries: Entries, pulley: Pulley | None, editor_html: Html, topic: str, offered: Sequence[str]
) -> Html:
    body = NOTHING
    if pulley and not pulley.ok:
        has_given_sizes = any(entries.shown(key) for key in SIZES)
        mend = button("Select sizes that pass", "select", index) if has_given_sizes else NOTHING
        body = markup('<div class="line"><p class="state fail">{}</p>{}</div>', prose(pulley.fault), actions(mend))
    if pulley:
        body += parts(pulley, topic, offered)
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
