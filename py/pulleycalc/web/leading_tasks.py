"""The four tasks that the home page leads with, each with a sketch."""

from collections.abc import Collection
from typing import NamedTuple

from pulleycalc.render.markup import Html, join, markup
from pulleycalc.render.route import route


class _Task(NamedTuple):
    title: str
    about: str
    calculator: str  # it is shown only where this is offered
    href: str
    sketch: Html


_TASKS = (
    _Task(
        "One pulley",
        "Check the old one. Order its replacement.",
        "pulley",
        route("pulley"),
        markup(
            '<path class="steel" d="M6 21h108v6H6z"/><path class="body" d="M30 7h60v34H30z"/>'
            '<path class="body" d="M13 15h9v18h-9zM98 15h9v18h-9z"/><path class="belt" d="M30 7h60M30 41h60"/>'
            '<path class="axis" d="M0 24h120"/>'
        ),
    ),
    _Task(
        "Conveyor",
        "Belt, motor, take-up and every pulley.",
        "conveyor",
        route("conveyor"),
        markup(
            '<circle class="body" cx="12" cy="37" r="7"/><circle class="body" cx="106" cy="13" r="9"/>'
            '<path class="steel" d="M34 24l7-8 8 4zM56 18l8-9 9 4z"/>'
            '<path class="belt" d="M10.1 30.3L103.6 4.3a9 9 0 0 1 4.5 17.4L13.6 43.8a7 7 0 0 1-3.5-13.5z"/>'
        ),
    ),
    _Task(
        "V-belt drive",
        "The belt to buy, centers and speeds.",
        "belt-length",
        route("belt-length"),
        markup(
            '<circle class="body" cx="18" cy="24" r="10"/><circle class="body" cx="92" cy="24" r="21"/>'
            '<path class="belt" d="M16.5 14.1L88.9 3.2a21 21 0 1 1 0 41.6L16.5 33.9a10 10 0 0 1 0-19.8z"/>'
            '<path class="axis" d="M2 24h116M18 18v12M92 18v12"/>'
        ),
    ),
    _Task(
        "Field check",
        "Judge what a dial or straightedge reads.",
        "runout",
        route("", {"q": "field check"}),
        markup(
            '<circle class="body" cx="28" cy="24" r="21"/><circle class="steel" cx="28" cy="24" r="4"/>'
            '<path d="M49 24h27M104 24h10"/><circle class="body" cx="90" cy="24" r="14"/>'
            '<path d="M90 10v4M90 34v4M76 24h4M100 24h4"/><path class="belt" d="M90 24l6-7"/>'
        ),
    ),
)


def leading_tasks(offered: Collection[str]) -> Html:
    items = join(
        markup(
            '<li><a href="{}"><svg viewBox="0 0 120 48" aria-hidden="true">{}</svg>'
            "<strong>{}</strong> <span>{}</span></a></li>",
            task.href,
            task.sketch,
            task.title,
            task.about,
        )
        for task in _TASKS
        if task.calculator in offered
    )
    return markup('<ul class="leading" aria-label="Tasks">{}</ul>', items)
