"""The four tasks and the six calculators that the home page leads with, each with a sketch."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from pulleycalc.calculators import Listing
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
        "Replace a pulley",
        "Measure the old one. Get a parts list.",
        "pulley",
        route("pulley"),
        markup(
            '<path class="steel" d="M6 21h108v6H6z"/><path class="body" d="M30 7h60v34H30z"/>'
            '<path class="body" d="M13 15h9v18h-9zM98 15h9v18h-9z"/><path class="belt" d="M30 7h60M30 41h60"/>'
            '<path class="axis" d="M0 24h120"/>'
        ),
    ),
    _Task(
        "Size a conveyor",
        "Pick the belt, motor and every pulley.",
        "conveyor",
        route("conveyor"),
        markup(
            '<circle class="body" cx="12" cy="37" r="7"/><circle class="body" cx="106" cy="13" r="9"/>'
            '<path class="steel" d="M34 24l7-8 8 4zM56 18l8-9 9 4z"/>'
            '<path class="belt" d="M10.1 30.3L103.6 4.3a9 9 0 0 1 4.5 17.4L13.6 43.8a7 7 0 0 1-3.5-13.5z"/>'
        ),
    ),
    _Task(
        "Find a V-belt",
        "Which belt, how many and how tight.",
        "belt-length",
        route("belt-length"),
        markup(
            '<circle class="body" cx="18" cy="24" r="10"/><circle class="body" cx="92" cy="24" r="21"/>'
            '<path class="belt" d="M16.5 14.1L88.9 3.2a21 21 0 1 1 0 41.6L16.5 33.9a10 10 0 0 1 0-19.8z"/>'
            '<path class="axis" d="M2 24h116M18 18v12M92 18v12"/>'
        ),
    ),
    _Task(
        "Inspect a pulley",
        "Check runout, crown, balance and fit.",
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


# What each is for in a few words, and its sketch.
FIRST_CALCULATORS = {
    "drive-tension": (
        "Belt tensions from the motor",
        markup(
            '<circle class="body" cx="32" cy="24" r="13"/><circle class="steel" cx="32" cy="24" r="3"/>'
            '<path class="belt" d="M4 11h28a13 13 0 0 1 0 26H13M9 6l-5 5 5 5M17 33l-4 4 4 4"/>'
        ),
    ),
    "shaft": (
        "Size one, or check yours",
        markup(
            '<path class="steel" d="M2 25h44v7H2z"/><path class="body" d="M8 32l5 9H3zM40 32l5 9H35z"/>'
            '<path class="belt" d="M17 7v14m-4-4 4 4 4-4M31 7v14m-4-4 4 4 4-4"/>'
        ),
    ),
    "ssp": (
        "Bearings inside the pulley",
        markup(
            '<path class="body" d="M11 9h26v28H11z"/>'
            '<path class="steel" d="M2 20h44v6H2zM2 17h5v24H2zM41 17h5v24h-5z"/>'
            '<path class="belt" d="M14 16.5h5M29 16.5h5M14 29.5h5M29 29.5h5"/>'
        ),
    ),
    "v-flat": (
        "V-belts on a flat pulley",
        markup(
            '<path class="body" d="M3 26h42v11H3z"/><path class="belt" d="M6 13h14l-3 11H9zM28 13h14l-3 11h-8z"/>'
            '<path class="axis" d="M1 42h46"/>'
        ),
    ),
    "overhung": (
        "Side load on a shaft",
        markup(
            '<path class="steel" d="M2 15h43v6H2z"/><path class="body" d="M7 21l5 9H2zM22 21l5 9H17zM35 5h8v26h-8z"/>'
            '<path class="belt" d="M39 33v11m-4-4 4 4 4-4"/>'
        ),
    ),
    "crown": (
        "Measure it with a straightedge",
        markup(
            '<path class="steel" d="M1 24h46v5H1z"/><path class="body" d="M7 17l17-5 17 5v19l-17 5-17-5z"/>'
            '<path class="belt" d="M4 10.5h40"/>'
        ),
    ),
}


def first_calculators(pages: Mapping[str, Listing]) -> Html:
    items = join(
        markup(
            '<li><a href="{}"><svg viewBox="0 0 48 48" aria-hidden="true">{}</svg>'
            "<strong>{}</strong> <span>{}</span></a></li>",
            route(name),
            sketch,
            pages[name].title,
            about,
        )
        for name, (about, sketch) in FIRST_CALCULATORS.items()
        if name in pages
    )
    return markup('<ul class="first" aria-label="Calculators">{}</ul>', items)
