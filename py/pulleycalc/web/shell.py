"""The frame around every page: masthead, unit switch, notice and footer."""

from pulleycalc.calculators import directory
from pulleycalc.render.markup import button, esc, link
from pulleycalc.render.route import route
from pulleycalc.version import __version__

from .page import Visit

_MARK = (
    '<svg class="mark" viewBox="0 0 40 28" aria-hidden="true"><circle cx="26" cy="14" r="7"/>'
    '<path d="M2 2.5h24a11.5 11.5 0 0 1 0 23H10"/></svg>'
)


def title_of(name: str) -> str:
    return "Conveyor" if name == "conveyor" else directory()[name].title


def _brand(visit: Visit) -> str:
    host = visit.host
    logo = f'<img class="logo" src="{esc(host.logo)}" alt="" referrerpolicy="no-referrer">' if host.logo else ""
    return (
        f'<a class="brand" href="#/">{logo or _MARK * (not host.name)}<span>{esc(host.name or "pulleycalc")}</span></a>'
    )


def _navigation(visit: Visit) -> str:
    if chosen := visit.host.calculators:
        links = [link(title_of(name), route(name)) for name in chosen] if len(chosen) > 1 else []
    else:
        links = [link("Tools", "#/"), link("Jobs", "#/jobs"), link("Catalog", "#/catalog")]
    return f'<nav aria-label="Sections">{"".join(links)}</nav>' if links else ""


def _units(visit: Visit) -> str:
    switches = "".join(
        f'<button type="button" data-do="units" data-argument="{system}" '
        f'aria-pressed="{str(system == visit.units).lower()}">{system.upper()}</button>'
        for system in ("us", "si")
    )
    return f'<div class="units" role="group" aria-label="Units">{switches}</div>'


def _notice(visit: Visit) -> str:
    if visit.notice is None:
        return ""
    undo = button("Undo", "undo", style="primary") if visit.notice.undo else ""
    return f"<p>{esc(visit.notice.text)}</p>{undo}{button('Dismiss', 'dismiss')}"


def frame(visit: Visit, html: str) -> str:
    more = "" if visit.host.framed else link("Embed it", "#/embed") + link("Workbench", "workbench.html")
    return (
        f'<header class="masthead">{_brand(visit)}{_navigation(visit)}{_units(visit)}</header>'
        f'<main id="main" tabindex="-1"><div id="notice" role="alert">{_notice(visit)}</div>{html}</main>'
        f"<footer><p>pulleycalc {__version__}. An aid to design, not a certificate: confirm ratings with the maker.</p>"
        f"<p>{more}{link('Licences', 'NOTICES.txt')}</p></footer>"
    )
