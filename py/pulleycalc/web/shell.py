"""The frame around every page: masthead, unit switch, notice and footer."""

import re
from functools import cache
from urllib.parse import quote

from pulleycalc.calculators import directory
from pulleycalc.jobs.company import Company
from pulleycalc.render.markup import NOTHING, Html, attribute, join, markup
from pulleycalc.render.route import route
from pulleycalc.render.widgets import (
    button,
    link,
)
from pulleycalc.version import __version__

from .page import Host, Visit
from .stored_keys import SENT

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


def brand(host: Host, home: str = "#/", up: str = "") -> Html:
    """`up` leads from the page to the site's folder."""
    if host.logo:
        style = "logo own" if host.company.logo else "logo"
        logo = markup('<img class="{}" src="{}" alt="" referrerpolicy="no-referrer">', style, up + host.logo)
    else:
        logo = NOTHING if host.name else MARK
    return markup(
        '<a class="brand" href="{}">{}<span{}>{}</span></a>',
        home,
        logo,
        attribute("class", "own" if host.company.name else ""),
        host.company.short_name or host.name or "pulleycalc",
    )


@cache
def _letterhead(company: Company) -> Html:
    whole_name = company.name if company.short_name else ""
    said = " · ".join(filter(None, [whole_name, *company.contacts, company.website.partition("://")[2].rstrip("/")]))
    return markup('<p class="printed letterhead">{}</p>', said) if said else NOTHING


@cache
def small_print(company: Company) -> Html:
    """A company's name and how to reach it, and what is true of every site."""
    aid = markup("<p>pulleycalc {}. This is a design aid. Confirm ratings with the manufacturer.</p>", __version__)
    if not company.name:
        return aid
    dialed = re.sub(r"[^0-9+]", "", re.split("[A-Za-z]", company.phone)[0])
    links = {
        company.phone: f"tel:{dialed}",
        company.email: f"mailto:{quote(company.email, safe='@')}",
        company.website.partition("://")[2].rstrip("/"): company.website,
    }
    ways = join(markup('<a href="{}" target="_top">{}</a>', href, text) for text, href in links.items() if text)
    place = ", ".join(company.address.splitlines())
    return (
        markup('<address class="screen"><span><strong>{}</strong> {}</span> {}</address>', company.name, place, ways)
        + aid
    )


def _request_bar(visit: Visit) -> Html:
    state = visit.request_state
    said = "See the request that you sent →" if state == SENT else f"Your quote request ({state}) →"
    return link(said, "#/request") if state else NOTHING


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


def frame(visit: Visit, page: Html, shows_request: bool = False) -> Html:
    links = []
    if not visit.host.framed:
        links = [link("Methods", METHODS), link("Embed it", "#/embed"), link("Workbench", "workbench.html")]
    if not visit.host.calculators:
        links.insert(0, link("Catalog", "#/catalog", "if-narrow"))
    links.append(_LICENSES)
    request = NOTHING
    if visit.host.takes_requests:  # the box is always there, or its coming would take the focus from a field
        request = markup('<div id="waiting" class="screen">{}</div>', NOTHING if shows_request else _request_bar(visit))
    return markup(
        '<header class="masthead">{brand}{navigation}{history}{units}{letterhead}</header>{request}'
        '<main id="main" tabindex="-1"><div id="notice" role="alert">{notice}</div>{page}</main>'
        "<footer>{small_print}<p>{links}</p></footer>",
        brand=brand(visit.host),
        letterhead=_letterhead(visit.company),
        request=request,
        navigation=_navigation(visit),
        history=_history(bool(visit.history.done), bool(visit.history.undone)),
        units=_units(visit.units),
        notice=_notice(visit),
        page=page,
        small_print=small_print(visit.company),
        links=join(links),
    )
