"""What each box and button among a quote's lines does to its job."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from pulleycalc.quantities.reading import Marks, ReadError

from .other_parts import Group
from .prices import INCLUDED, Pricing, read_price
from .project import Project
from .quote import Assembly, Line

_NAME = re.compile(
    r"(?P<group>item[0-9]+\.(?:p[0-9]+|x))(?:\.(?P<key>pulley|bushing|shaft|bearing|[a-z-]+[0-9]+))?(?:\.(?P<box>[a-z]+))?"
)


def _find(groups: Sequence[Group], name: str) -> tuple[Group, str, str, str] | None:
    """From a name such as `item2.p3.shaft.price`. None if another tab has taken its part away."""
    found = _NAME.fullmatch(name)
    for group in groups:
        if found and found["group"] in group.names:
            return group, found["group"], found["key"] or "", found["box"] or ""
    return None


def _only(key: str, edit: Callable[[Line], Pricing]) -> Callable[[Line], Pricing]:
    """An edit of one part's line, or of them all if none is named."""
    return lambda line: edit(line) if key in ("", line.key) else line.pricing


def _with_currency(project: Project, price: str, marks: Marks) -> Project:
    """A quote that has no currency takes the one that is typed with a price."""
    try:
        typed = read_price(price, marks)[1]
    except ReadError:
        return project
    is_wanted = typed and not project.quote.get("currency", "").strip()
    return project._replace(quote={**project.quote, "currency": typed}) if is_wanted else project


def with_typed(project: Project, groups: Sequence[Group], name: str, text: str, marks: Marks) -> Project:
    if not (found := _find(groups, name)):
        return project
    group, start, key, box = found
    if box == "quantity" and isinstance(group, Assembly):
        place = group.places[group.names.index(start)]
        item = project.items[place.at]
        return project.with_item(place.at, replace(item, design=item.design.with_quantity(place.number, text)))
    if box == "quantity":
        return group.edited(project, _only(key, lambda line: line.pricing._replace(quantity=text)))
    if box == "pick":
        return group.edited(project, _only(key, lambda line: line.pricing._replace(is_omitted=not text)))
    if box == "note":
        return group.edited(project, _only("pulley", lambda line: line.pricing._replace(note=text)))
    currency = project.quote.get("currency", "")
    priced = group.edited(project, _only(key, lambda line: line.priced_at(text, marks, currency)))
    return _with_currency(priced, text, marks)


def with_price_kept(project: Project, groups: Sequence[Group], name: str) -> Project:
    """The line's price now stands for the part as it is."""
    found = _find(groups, name)
    return found[0].edited(project, _only(found[2], Line.confirmed)) if found else project


def with_rest_included(project: Project, groups: Sequence[Group], name: str) -> Project:
    def include(line: Line) -> Pricing:
        return line.priced_at(INCLUDED, "point", "") if line.pricing.awaits_price else line.pricing

    found = _find(groups, name)
    return found[0].edited(project, include) if found else project


def without_quote(project: Project) -> Project:
    """The designs keep their quantities."""
    return Project(
        project.details, tuple(replace(item, lines={}, other_lines={}, is_quoted=True) for item in project.items)
    )
