"""A pulley's parts as tiles, each of which opens its own working."""

from collections.abc import Sequence
from functools import lru_cache

from pulleycalc.conveyor.schedule import headlines, part_entries
from pulleycalc.pulley.assembly import Pulley
from pulleycalc.render import html
from pulleycalc.render.markup import Html, join, markup, prose
from pulleycalc.worksheet.result import Result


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
