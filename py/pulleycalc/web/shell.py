"""The frame around every page: masthead, unit switch, notice and footer."""

from functools import cache

from pulleycalc.calculators import directory
from pulleycalc.render.markup import NOTHING, Html, join, markup
from pulleycalc.render.route import route
from pulleycalc.render.widgets import (
    button,
    link,
)
from pulleycalc.version import __version__

from .page import Visit

METHODS = "calculators/index.html"  # the list of the pages that need no JavaScript
MARK = markup(
    '<svg class="mark" viewBox="0 0 40 28" aria-hidden="true"><circle cx="26" cy="14" r="7"/>'
    '<path d="M2 2.5h24a11.5 11.5 0 0 1 0 23H10"/></svg>'
)

_SEARCH = markup(
    '<a class="to-search" href="#/?q=" aria-label="Search"><svg viewBox="0 0 24 24" aria-hidden="true">'
    '<circle cx="10" cy="10" r="6.5"/><path d="m15 15 6 6"/></svg><span class="if-wide">Search</span></a>'
)

# In a new tab, since an embed or an installed app has no Back button to return by.
_LICENSES = markup('<a href="NOTICES.txt" target="_blank" rel="noopener">Licenses</a>')


def _brand(visit: Visit) -> Html:
    host = visit.host
    if host.logo:
        logo = markup('<img class="logo" src="{}" alt="" referrerpolicy="no-referrer">', host.logo)
    else:
        logo = NOTHING if host.name else MARK
    return markup('<a class="brand" href="#/">{}<span>{}</span></a>', logo, host.name or "pulleycalc")


def _navigation(visit: Visit) -> Html:
    chosen = visit.host.calculators
    if len(chosen) == 1:
        return NOTHING
    if chosen:
        links = [link(directory()[name].title, route(name)) for name in chosen]
    else:
        links = [_SEARCH, link("Jobs", "#/jobs"), link("Catalog", "#/catalog", "if-wide")]
    return markup('<nav aria-label="Sections" class="{}">{}</nav>', "offered" if chosen else "", join(links))


def _switch(system: str, pressed: bool) -> Html:
    return markup(
        '<button type="button" data-do="units" data-argument="{}" aria-pressed="{}">{}</button>',
        system,
        "true" if pressed else "false",
        system.upper(),
    )


@cache
def _units(units: str) -> Html:
    switches = join(_switch(system, system == units) for system in ("us", "si"))
    return markup('<div class="units" role="group" aria-label="Units">{}</div>', switches)


def _notice(visit: Visit) -> Html:
    if visit.notice is None:
        return NOTHING
    text, offer = visit.notice
    is_open = {"undo": visit.history.done, "redo": visit.history.undone}.get(offer)
    offered = button(offer.capitalize(), offer, "notice", "primary") if is_open else NOTHING
    return markup("<p>{}</p>{}{}", text, offered, button("✕", "dismiss", style="quiet", label="Dismiss"))


@cache
def _history(can_undo: bool, can_redo: bool) -> Html:
    """A button that is disabled loses the focus, so these only say that they are."""
    buttons = join(
        markup(
            '<button type="button" data-do="{0}" data-argument="" aria-label="{1}" title="{1}" aria-disabled="{2}">'
            '<svg viewBox="0 0 24 24" aria-hidden="true"><path d="M9 4 4 9l5 5M4 9h10a5.5 5.5 0 0 1 0 11h-4"/></svg>'
            "</button>",
            action,
            f"{action.capitalize()} the last change",
            "false" if is_open else "true",
        )
        for action, is_open in (("undo", can_undo), ("redo", can_redo))
    )
    return markup('<div class="history">{}</div>', buttons)


def frame(visit: Visit, page: Html) -> Html:
    links = []
    if not visit.host.framed:
        links = [link("Methods", METHODS), link("Embed it", "#/embed"), link("Workbench", "workbench.html")]
    if not visit.host.calculators:
        links.insert(0, link("Catalog", "#/catalog", "if-narrow"))
    links.append(_LICENSES)
    return markup(
        '<header class="masthead">{brand}{navigation}{history}{units}</header>'
        '<main id="main" tabindex="-1"><div id="notice" role="alert">{notice}</div>{page}</main>'
        "<footer><p>pulleycalc {version}. This is a design aid. Confirm ratings with the manufacturer.</p>"
        "<p>{links}</p></footer>",
        brand=_brand(visit),
        navigation=_navigation(visit),
        history=_history(bool(visit.history.done), bool(visit.history.undone)),
        units=_units(visit.units),
        notice=_notice(visit),
        page=page,
        version=__version__,
        links=join(links),
    )
