"""A search's results as HTML: the pages, then the catalog's rows."""

from collections.abc import Mapping
from typing import NamedTuple

from pulleycalc import calculators
from pulleycalc.calculators import Listing
from pulleycalc.quantities.notation import listing as listed
from pulleycalc.quantities.reading import tidy
from pulleycalc.render.html import state
from pulleycalc.render.markup import NOTHING, Html, join, markup, prose
from pulleycalc.render.route import route
from pulleycalc.web.catalog_tables import tables_html
from pulleycalc.web.page import Visit
from pulleycalc.worksheet.fields import InputError

from .ranking import Found, Hit, search
from .rows import Matches, matching_rows

# Look-ups, which are quick enough for every keystroke, and the outputs that their headlines leave out.
_AT_ONCE = {"bushing": ("key_width", "shaft_depth", "bolt_torque"), "shaft-tolerance": ()}


class Results(NamedTuple):
    first: str  # the route that Enter opens
    status: Html
    html: Html


def _route(hit: Hit, found: Found, visit: Visit) -> str:
    if not hit.values:
        return route(hit.name)
    # A link's commas are thousands unless it says otherwise, and this reader's may be decimals.
    in_doubt = visit.marks == "ask" and any("," in text for text in hit.values.values())
    return route(hit.name, hit.values | {"units": found.system, "decimal": "ask" if in_doubt else ""})


def _answer(hit: Hit, found: Found, visit: Visit) -> Html:
    if hit.name not in _AT_ONCE or not hit.values:
        return NOTHING
    try:
        result = calculators.find(hit.name).run(hit.values, found.system, visit.marks)
    except InputError:
        return NOTHING  # the form will say what is wrong
    keys = [key for key in _AT_ONCE[hit.name] if result.outputs.get(key) is not None]
    more = " · ".join(f"{result.declared[key].label} {result.shown(key)}" for key in keys)
    verdict = NOTHING if result.verdict in ("answer", "pass") else state(result.verdict) + " "
    return markup('<span class="at-once">{}{}<small>{}</small></span>', verdict, prose(result.summary), prose(more))


def _chosen(hit: Hit) -> list[str]:
    """The choices that the query's words made, such as a tail pulley."""
    keys = [key for key in ("role", "symptom") if key in hit.values]
    return [dict(calculators.find(hit.name).by_key[key].choices)[hit.values[key]] for key in keys]


def _hit(hit: Hit, listing: Listing, found: Found, visit: Visit) -> Html:
    if hit.name == "pulley" and found.pulley:
        about, given = markup("<span>{}</span> ", prose(found.pulley.how_read)), NOTHING
    else:
        about = _answer(hit, found, visit) or markup('<span class="soft">{}</span> ', listing.purpose)
        given = join(markup("<span>{}</span> ", text) for text in [*_chosen(hit), *hit.said])
    return markup(
        '<li><a href="{}"><strong>{}</strong> {}<span class="given">{}</span></a></li>',
        _route(hit, found, visit),
        listing.title,
        about,
        given,
    )


def _rows(query: str, found: Found) -> tuple[str, Matches]:
    """The rows for the query as it was typed, or else for the part, material or shaft that it names."""
    named = [figure.row for figure in found.figures.values() if figure.row]
    if "v_belt" in found.figures:
        named = [found.figures["v_belt"].text]  # its row, B, is in many tables
    shaft = [f"{found.figures['shaft']} shaft"] if "shaft" in found.figures else []
    for text in dict.fromkeys([query, found.read_as, *named, *shaft]):
        if matches := matching_rows(text):
            return text, matches
    return "", {}


def _counted(count: int, thing: str) -> str:
    return f"{count} {thing}" if count == 1 else f"{count} {thing}s"


def _unread(found: Found) -> str:
    """What was typed and is not in the first form."""
    said = [f"We did not understand {listed([f'“{word}”' for word in found.unread], 'or')}."] if found.unread else []
    return " ".join([*said, f"Not used: {listed(found.unused)}."] if found.unused else said)


def results(query: str, pages: Mapping[str, Listing], visit: Visit) -> Results | None:
    found = search(query, pages, visit.units)
    row_query, matches = ("", {}) if found.pulley and found.hits else _rows(query, found)
    if not found.hits and not matches:
        return None
    counts = {"tool": len(found.hits), "catalog row": sum(map(len, matches.values()))}
    status = " and ".join(_counted(number, thing) for thing, number in counts.items() if number)
    if found.read_as != tidy(query):
        status += f" for “{found.read_as}”"
    items = join(_hit(hit, pages[hit.name], found, visit) for hit in found.hits)
    html = markup('<ol class="hits">{}</ol>', items) if items else NOTHING
    if matches:
        html += markup("<h2>In the catalog</h2>{}", tables_html(matches, visit.units))
    first = _route(found.hits[0], found, visit) if found.hits else route("catalog", {"q": row_query})
    warning = markup(' <strong class="unread">{}</strong>', _unread(found)) if _unread(found) else NOTHING
    return Results(first, markup("Found {}.{}", status, warning), html)
