"""What each box and button among a quote's lines does to its job."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from pulleycalc.quantities.reading import Marks, ReadError

from .prices import INCLUDED, Pricing, read_price
from .project import Project
from .quote import Assembly, Line, Place

_NAME = re.compile(r"(?P<place>item[0-9]+\.p[0-9]+)(?:\.(?P<kind>pulley|bushing|shaft|bearing))?(?:\.(?P<box>[a-z]+))?")


def _find(assemblies: Sequence[Assembly], name: str) -> tuple[Assembly, Place, str, str] | None:
    """From a name such as `item2.p3.shaft.price`. None if another tab has taken its pulley away."""
    found = _NAME.fullmatch(name)
    for assembly in assemblies:
        for place in assembly.places:
            if found and place.name == found["place"]:
                return assembly, place, found["kind"] or "", found["box"] or ""
    return None


def _only(kind: str, edit: Callable[[Line], Pricing]) -> Callable[[Line], Pricing]:
    """An edit of one part's line, or of them all if no kind is named."""
    return lambda line: edit(line) if kind in ("", line.part.kind) else line.pricing


def _with_currency(project: Project, price: str, marks: Marks) -> Project:
    """A quote that has no currency takes the one that is typed with a price."""
    try:
        typed = read_price(price, marks)[1]
    except ReadError:
        return project
    is_wanted = typed and not project.quote.get("currency", "").strip()
    return project._replace(quote={**project.quote, "currency": typed}) if is_wanted else project


def with_typed(project: Project, assemblies: Sequence[Assembly], name: str, text: str, marks: Marks) -> Project:
    if not (found := _find(assemblies, name)):
        return project
    assembly, place, kind, box = found
    if box == "quantity":
        item = project.items[place.at]
        return project.with_item(place.at, replace(item, design=item.design.with_quantity(place.number, text)))
    if box == "pick":
        return assembly.edited(project, _only(kind, lambda line: line.pricing._replace(is_omitted=not text)))
    if box == "note":
        return assembly.edited(project, _only("pulley", lambda line: line.pricing._replace(note=text)))
    currency = project.quote.get("currency", "")
    priced = assembly.edited(project, _only(kind, lambda line: line.priced_at(text, marks, currency)))
    return _with_currency(priced, text, marks)


def with_price_kept(project: Project, assemblies: Sequence[Assembly], name: str) -> Project:
    """The line's price now stands for the part as it is."""
    found = _find(assemblies, name)
    return found[0].edited(project, _only(found[2], Line.confirmed)) if found else project


def with_rest_included(project: Project, assemblies: Sequence[Assembly], name: str) -> Project:
    def include(line: Line) -> Pricing:
        return line.priced_at(INCLUDED, "point", "") if line.pricing.awaits_price else line.pricing

    found = _find(assemblies, name)
    return found[0].edited(project, include) if found else project


def without_quote(project: Project) -> Project:
    """The designs keep their quantities."""
    return Project(
        project.details, tuple(replace(item, lines={}, other_lines={}, is_quoted=True) for item in project.items)
    )
