"""A request's designs on screen, with a checkbox for each part."""

from pulleycalc.jobs.other_parts import Group, OtherParts
from pulleycalc.jobs.quote import Assembly, Line
from pulleycalc.jobs.request import Asked

from .markup import NOTHING, Html, join, markup, prose
from .quote_lines import count_box, described, quantity_box
from .widgets import actions, bullets, button, check_box


def _line(group: Group, line: Line) -> Html:
    is_picked = not line.pricing.is_omitted
    count = markup('<p class="count">{}</p>', line.quantity or "?")
    if isinstance(group, OtherParts):
        count = count_box(group, line)
    tick = check_box(f"{group.names[0]}.{line.key}.pick", prose(described(line.part)), is_picked)
    return markup("<li>{}{}</li>", tick, count if is_picked else NOTHING)


def _group(group: Group, has_fellows: bool, design: str) -> Html:
    """One that is not picked is only its heading, to be checked."""
    [name, *_] = group.names
    title = "The pulley" if group.title == design else group.title
    heading = check_box(f"{name}.pick", title, bool(group.picked)) if has_fellows else NOTHING
    boxes = NOTHING
    if isinstance(group, Assembly):
        places = group.places
        boxes = join(
            quantity_box(each, f"Quantity, {each.pulley.label}" if places[1:] else "Quantity") for each in places
        )
    lines = join(_line(group, line) for line in group.lines)
    content = markup('<div class="counts">{}</div><ul>{}</ul>', boxes, lines)
    return markup(
        '<div id="group-{}" class="group">{}{}</div>',
        name,
        heading,
        content if group.picked or not heading else NOTHING,
    )


def design_html(index: int, asked: Asked) -> Html:
    title, groups = asked.item.title, asked.groups
    cautions = []
    if any(each.from_example for each in asked.digest.assumptions):
        cautions.append("Some of its figures are still the example’s. Press Change, and enter your own.")
    if not asked.is_wanted:
        cautions.append("None of its parts is checked, so it will not be sent.")
    answer = NOTHING
    if not groups:
        answer = markup('<p>{}</p><p class="soft">Say in the notes what you need quoted.</p>', asked.digest.summary)
    return markup(
        '<section class="card asked screen"><div class="line"><h2>{}</h2>{}</div>{}{}'
        "<form novalidate>{}</form></section>",
        title,
        actions(
            button("Change", "change", index, "quiet", f"Change {title}"),
            button("Remove", "remove", index, "quiet", f"Remove {title}"),
        ),
        bullets(cautions, "cautions"),
        answer,
        join(_group(group, len(groups) > 1, title) for group in groups),
    )
