"""Routes each event from the browser to the page that is open, and redraws it."""

import importlib
import json
from collections.abc import Callable
from typing import Any, assert_never

from pulleycalc import calculators
from pulleycalc.jobs.company import Company, is_email
from pulleycalc.quantities.notation import digits, written_for
from pulleycalc.render import route as routes
from pulleycalc.render.markup import NOTHING, Html, flag, markup
from pulleycalc.render.widgets import (
    link,
)
from pulleycalc.web.pages.calculator import CalculatorPage
from pulleycalc.web.pages.home import HomePage
from pulleycalc.web.pages.tools import OWN_PAGES
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.values import read_system

from .browser import UNATTENDED, Browser, Event
from .history import Place
from .last_key import LastKey
from .page import LOGO_SCHEMES, NOTICE_BUTTON, Host, Notice, Page, Visit
from .shell import frame
from .stored_keys import STOCK_MARK, WAITING_KEY

UNITS_KEY = "units"
# The first part of a route names the module of pages/ whose `open_page` answers it. Each is imported when first used.
_SECTIONS = (*OWN_PAGES, "jobs", "job", "catalog", "batch", "embed", "request", "stock")


def _path(route: str) -> str:
    return route.partition("?")[0]


class NotFound(Page):
    title = "Not found"

    def __init__(self, visit: Visit, reason: str) -> None:
        super().__init__(visit)
        self.reason = reason

    def html(self) -> Html:
        has_tools = self.visit.offered[0] in calculators.directory()
        tools = link("All tools", "#/", "button") if has_tools else NOTHING
        return markup("<h1>This link does not open</h1><p>{}</p><p>{}</p>", self.reason, tools)


def _host(settings: dict[str, Any]) -> Host:
    """So that no link can dress the site in another firm's name, only a frame of a plain site takes one."""
    company = Company(**settings.get("company", {}))
    host = Host(False, company.name, company.logo, (), company.email, company, settings.get("stockFile", ""))
    if not settings.get("framed"):
        return host
    known = calculators.names()
    named = str(settings.get("calculators", "")).replace(",", " ").split()
    # With no name that is right, the first stays, to be refused. No name at all would mean the whole site.
    host = host._replace(framed=True, calculators=tuple(name for name in named if name in known) or tuple(named[:1]))
    if company.name:
        return host
    name, logo, email = (str(settings.get(key, "")) for key in ("name", "logo", "email"))
    logo = logo if logo.startswith(LOGO_SCHEMES) else ""
    return host._replace(name=name[:80], logo=logo, email=email if is_email(email) else "")


class App:
    def __init__(self, browser: Browser, settings: str = "{}") -> None:
        chosen = json.loads(settings)
        units = "si" if (browser.read(UNITS_KEY) or chosen.get("units")) == "si" else "us"
        self.visit = Visit(browser, _host(chosen), "ask" if chosen.get("comma") else "point", read_system(units))
        self._has_decimal_comma = bool(chosen.get("comma"))
        self.page: Page = NotFound(self.visit, "")
        self._opened_by = ""
        self._left: dict[str, Page] = {}  # so that coming back to a tool finds the same pulley open, and its results
        self._last_key = LastKey()

    def start(self, fragment: str, early: str = "[]") -> None:
        """Open the first page, with whatever was typed into its ready-made copy while Python loaded."""
        with written_for(self._has_decimal_comma):
            self._open(fragment)
            self.visit.history.end_event(self._place(), self._place())
            typed = json.loads(early)
            for name, text in typed:
                self.page.on_input(name, text)
            self.visit.history.end_event(self._place(), self._place())
            self.visit.focus = ""
            self._write_jobs()
            self._draw(fresh=False, locate=bool(typed))

    def _dispatch(self, event: Event, name: str, value: Any) -> None:
        match event:
            case Event.ROUTE:
                self.visit.notice = None
                self._open(name)
            case Event.INPUT | Event.TYPING | Event.WATCHING:
                self.page.on_input(name, value)
            case Event.PAUSE:
                pass  # like any event but a key, it settles the page and writes the working
            case Event.DO:
                self._act(name, value)
            case Event.FILE:
                self.page.on_file(name, value if isinstance(value, bytes) else value.to_bytes())
            case Event.STORAGE:
                self._follow_other_tabs(name)
            case Event.PRINT:
                self.page.on_print()
            case Event.TICK:
                self.page.on_tick()
            case Event.DELIVERED | Event.ANSWERED:
                self._take_receipt(event, name, value)
            case _:
                assert_never(event)

    def _take_receipt(self, event: Event, receipt: str, outcome: str) -> None:
        if event is Event.DELIVERED:
            self.visit.store.on_delivered(receipt)
        else:
            self.visit.request.on_answer(receipt, outcome)

    def _act(self, name: str, argument: str) -> None:
        """The frame's own buttons are answered here, and all others by the page."""
        action = getattr(self, f"do_{name}", None)
        if action:
            action(argument)
        else:
            self.page.on_action(name, argument)

    def handle(self, kind: str, name: str = "", value: Any = "") -> None:
        """Answer an event, and redraw. An unknown event or action is a bug, and raises ValueError."""
        with written_for(self._has_decimal_comma):
            try:
                self._handle(Event(kind), name, value)
            except Exception:
                self._write_jobs()  # what was typed is kept, even if it cannot be calculated
                raise

    def _place(self) -> Place:
        return Place(self.page.place() or self._opened_by, self.visit.units)

    def _handle(self, event: Event, name: str, value: Any) -> None:
        visit = self.visit
        if event not in UNATTENDED:
            visit.typing = event in (Event.TYPING, Event.WATCHING)
            visit.working_can_wait = event is Event.TYPING
        visit.needs_drawing = True
        if event in (Event.ROUTE, Event.DO, Event.FILE, Event.PRINT):  # these act on the result, or leave it
            self.page.settle()
        start, notice, page = self._place(), visit.notice, self.page
        self._dispatch(event, name, value)
        self.page.refresh()
        destination, visit.destination = visit.destination, ""
        if destination:
            visit.browser.locate(destination, _path(destination) != _path(start.route))
            self._open(destination)
        if not visit.typing:
            self.page.settle()
        self._write_jobs()
        # Undoing a link that replaced a draft stays on that link's page.
        end = self._place()
        start = start._replace(route=end.route) if event is Event.ROUTE else start
        is_step = visit.history.end_event(start, end, self._last_key.goes_on(event, name, value))
        self._last_key = self._last_key.after(event, name, value, is_step)
        if is_step and notice and notice.offer and visit.notice is notice:
            visit.notice = None
        if visit.needs_drawing:
            self._draw(fresh=event is Event.ROUTE or self.page is not page, locate=event is not Event.ROUTE)

    def _write_jobs(self) -> None:
        if store := self.visit.store_in_use:
            store.write_changes(self.visit.typing)

    def _shows_stored(self, key: str) -> bool:
        """Whether the page may look different once another tab has written this key."""
        is_on_every_page = key in (WAITING_KEY + self.visit.host.firm, STOCK_MARK, "")
        return is_on_every_page or _path(self.page.place() or self._opened_by) in ("#/jobs", "#/request")

    def _follow_other_tabs(self, key: str) -> None:
        visit = self.visit
        has_followed = visit.store_in_use and visit.store.follow(key, self.page.job)
        if has_followed or visit.drafts.follow(key, visit.history):
            self._last_key = LastKey()
        elif not self._shows_stored(key):
            visit.needs_drawing = False

    def do_units(self, units: str) -> None:
        self.visit.units = read_system(units)
        self.visit.browser.write(UNITS_KEY, units)
        self.page.on_units()

    def _travel(self, cross: Callable[[], Place | None], notice: Notice) -> None:
        """Undo or redo a step, and show the page that it was made on."""
        visit, here, before = self.visit, self._place(), self.visit.notice
        if visit.store_in_use and visit.store.catch_up(self.page.job):
            return  # the step may be gone, and the user is told why
        place = cross()
        if place is None:
            return
        if place.units != visit.units:
            visit.units = place.units
            visit.browser.write(UNITS_KEY, place.units)
        if place.route != here.route:
            visit.destination = place.route
        if visit.notice is before:  # else the step has had something to tell
            visit.notice = notice

    def do_undo(self, from_notice: str) -> None:
        self._travel(self.visit.history.undo, Notice("The last change is undone.", "redo"))
        self.visit.focus = NOTICE_BUTTON if from_notice else ""

    def do_redo(self, from_notice: str) -> None:
        self._travel(self.visit.history.redo, Notice("The change is made again.", "undo"))
        self.visit.focus = NOTICE_BUTTON if from_notice else ""

    def do_export_job(self, key: str) -> None:
        self.visit.store.export(key)

    def do_save_job(self, key: str) -> None:
        self.visit.store.save_again(key)

    def do_drop_job(self, key: str) -> None:
        if self.page.job and self.page.job.key == key:
            self.visit.destination = "#/jobs"
        self.visit.tell_done(self.visit.store.delete(key))

    def do_dismiss(self, _: str) -> None:
        self.visit.notice = None

    def _open(self, fragment: str) -> None:
        visit = self.visit
        try:
            if len(fragment) > routes.MAX_ROUTE:
                raise InputError({"link": f"It is longer than the limit of {digits(routes.MAX_ROUTE)} characters."})
            path, values = routes.parse(fragment)
            path = path or list(visit.host.calculators[:1])
            # A link's numbers must mean the same to everyone, whatever units its reader last chose.
            if "units" in values or (values and path and path[0] in visit.offered):
                visit.units = read_system(values.pop("units", "us"))
            self.page = self._page(fragment, path, values)
            self.page.on_open()
        except InputError as error:
            self.page = NotFound(visit, str(error).removeprefix("link: "))
        self._opened_by = fragment or "#/"

    def _page(self, fragment: str, path: list[str], values: dict[str, str]) -> Page:
        visit = self.visit
        if not path:
            return HomePage(visit, values.get("q"))
        name, key = path[0], "/".join(path)
        if name not in _SECTIONS and name not in calculators.names():
            raise InputError({"link": calculators.not_found(name)})
        if name not in visit.offered and (name in OWN_PAGES or name not in _SECTIONS):
            raise InputError({name: "This site does not offer that calculator."})
        if name == "batch":
            key = name
        if key in self._left and self._left[key].reopens(fragment, path[1:], values):
            return self._left[key]
        if name in _SECTIONS:
            page: Page = importlib.import_module(f"{__package__}.pages.{name}").open_page(visit, path[1:], values)
        elif path[1:] == ["quote"]:
            page = importlib.import_module(f"{__package__}.pages.documents").open_document(
                name, visit, path[1:], values
            )
        else:
            page = CalculatorPage.from_link(visit, name, values)
        if key in (*visit.offered, "batch"):
            self._left[key] = page
        return page

    def _draw(self, fresh: bool, locate: bool) -> None:
        visit, browser = self.visit, self.visit.browser
        visit.folds.begin(fresh)
        # On every page, since iOS closes one without asking. The box is always there, because putting it in
        # would make the browser rebuild what follows, and take the focus from the field that is being typed in.
        page = self.page.html()
        warnings = visit.store.warnings_html() if visit.store_in_use else NOTHING
        content = markup(
            '<div id="unsaved" class="stack screen" role="alert"{}>{}</div>{}',
            flag("hidden", not warnings),
            warnings,
            page,
        )
        browser.show(
            frame(visit, content, self.page.shows_request),
            f"{self.page.title} · {visit.host.name or 'pulleycalc'}",
            fresh,
        )
        visit.folds.finish()
        route = self.page.route() if locate or fresh else ""
        if route:
            browser.locate(route, False)
        if visit.focus:
            browser.focus(visit.focus)
            visit.focus = ""
