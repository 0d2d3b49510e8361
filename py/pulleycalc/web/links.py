"""A design as a link, and back. A link holds all of it, so a draft is stored as its link too."""

from collections.abc import Mapping
from typing import Any

from pulleycalc import calculators
from pulleycalc.jobs.design import Design, Options
from pulleycalc.quantities.units import System
from pulleycalc.render.route import parse, route
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.guesses import MARKS
from pulleycalc.worksheet.values import read_system

from .drafts import Drafts
from .entries import as_example

_ASIDE, _OPTION, _OTHER = "aside.", "option.", "other."


def prefixed(prefix: str, values: Mapping[str, str]) -> dict[str, str]:
    return {prefix + key: text for key, text in values.items()}


def take_prefixed(prefix: str, values: dict[str, str]) -> dict[str, str]:
    """Take the keys that start so out of a link's values."""
    return {key.removeprefix(prefix): values.pop(key) for key in list(values) if key.startswith(prefix)}


def is_input(key: str) -> bool:
    """Whether a link's key should name one of its calculator's inputs."""
    return key not in (*MARKS, "carried", "decimal", "pulleys") and not key.startswith((_ASIDE, _OPTION, _OTHER))


def link_values(design: Design) -> dict[str, str]:
    values = {key: text for key, text in design.inputs.items() if key not in MARKS}
    for number, pulley in enumerate(design.pulleys, 1):
        values |= prefixed(f"p{number}.", pulley)
    if design.kind == "conveyor" and not (design.pulleys and all("role" in each for each in design.pulleys)):
        values["pulleys"] = str(len(design.pulleys))  # or the layout's own would come back
    values |= {key: text for key, text in design.inputs.items() if key in MARKS}
    values |= {"carried": " ".join(design.carried), **prefixed(_ASIDE, design.aside)}
    values["decimal"] = "ask" if design.marks == "ask" else ""
    if options := design.options:
        values |= prefixed(_OPTION, {**dict(zip("ab", options.names, strict=True)), "picked": "ab"[options.picked]})
        values |= prefixed(_OTHER, link_values(options.other))
    return values


def design_link(design: Design, document: str = "") -> str:
    """The route that opens a design, or its report, quote or drawing."""
    return route(f"{design.kind}/{document}".rstrip("/"), link_values(design) | {"units": design.units})


def read_design(kind: str, given: Mapping[str, str], units: System) -> Design:
    """The reverse of `link_values`. Raises InputError if it has too many pulleys."""
    values = dict(given)
    named, other = take_prefixed(_OPTION, values), take_prefixed(_OTHER, values)
    options = None
    if named:
        take_prefixed(_OPTION, other)  # an option has no options of its own
        names = named.get("a", ""), named.get("b", "")
        options = Options(names, int(named.get("picked") == "b"), read_design(kind, other, units))
    aside, carried = take_prefixed(_ASIDE, values), tuple(values.pop("carried", "").split())
    is_in_doubt = values.pop("decimal", "") == "ask"
    inputs, pulleys = _apart(values, units) if kind == "conveyor" else (values, [])
    return Design(kind, units, inputs, tuple(pulleys), "ask" if is_in_doubt else "point", aside, carried, options)


def _apart(values: dict[str, str], units: System) -> tuple[dict[str, str], list[dict[str, str]]]:
    """A conveyor's own inputs, and each pulley's."""
    from pulleycalc.calculators.conveyor_form import PULLEYS

    count = values.get("pulleys", "")
    if not (count.isascii() and count.isdigit() and len(count) < 3):
        return PULLEYS.split(values, units)
    listed: Mapping[str, Any] = {**values, "pulleys": [{}] * int(count)}
    return PULLEYS.split(listed, units)


def example_design(kind: str, units: System) -> Design:
    return read_design(kind, as_example(calculators.find(kind).example_in(units)), units)


def linked_design(kind: str, link: str) -> Design | None:
    """The design in a link that was stored. None if that is damaged."""
    values = parse(link)[1]
    try:
        units = read_system(values.pop("units", "us"))
        return read_design(kind, values, units)
    except InputError:
        return None


def drafted(drafts: Drafts, kind: str) -> Design | None:
    """The design that a calculator was left with. None if it has shown nothing but its example."""
    draft = drafts.of(kind).value
    return draft and (draft.design or linked_design(kind, draft.link))
