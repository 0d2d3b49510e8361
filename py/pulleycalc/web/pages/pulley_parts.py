"""A pulley's parts as tiles, each of which opens its own working."""

from collections.abc import Sequence
from functools import lru_cache

from pulleycalc.calculators.pulley_fields import Own
from pulleycalc.pulley.report import Pulley
from pulleycalc.pulley.topics import Topic
from pulleycalc.render import html
from pulleycalc.render.markup import NOTHING, Html, join, markup, prose
from pulleycalc.render.route import handoff_route
from pulleycalc.render.widgets import actions, link
from pulleycalc.shop.schedule import Entry, headlines
from pulleycalc.worksheet.result import Result


def picked(entries: list[Entry], result: Result) -> dict[str, str]:
    """What stands in for each blank of a pulley's form."""
    texts = {entry.key: entry.text(result.units) for entry in entries}
    crown = dict(Own.CROWN.choices).get(texts[Own.CROWN.key], "").lower()
    return texts | {Own.WEIGHT.key: texts["weight"], Own.CROWN.key: crown}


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


def _working(pulley: Pulley, topic: Topic, whole: Result, offered: Sequence[str]) -> Html:
    from pulleycalc.calculators._pulley.links import part_handoff

    part, handoff = pulley.all_results()[topic], part_handoff(pulley, topic)
    opener = NOTHING
    if handoff and handoff.calculator in offered:
        opener = actions(link(f"{handoff.label} →", handoff_route(whole, handoff), "button"))
    # A part is only as sure as the whole, so it has no verdict of its own to show.
    said = markup('<p class="{}">{}</p>', "" if part.ok else "state fail", prose(part.headline))
    body = html.body(part, is_part=True) + html.steps(part.steps, part.units)
    return markup('<div class="opened stack">{}{}{}</div>', said, body, opener)


def parts(pulley: Pulley, entries: list[Entry], whole: Result, topic: str, offered: Sequence[str]) -> Html:
    """A tile for each part. The working of the one named by `topic` opens right under it."""
    tiles = []
    for name, lines in headlines(pulley, entries, whole.units).items():
        tiles.append(_tile(name.value, lines, name == topic, name in pulley.results and not pulley.results[name].ok))
        if name == topic:
            tiles.append(_working(pulley, name, whole, offered))
    return markup('<div class="readouts parts">{}</div>', join(tiles))
