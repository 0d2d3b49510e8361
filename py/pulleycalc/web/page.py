"""What every page has: the visit that it belongs to, and the events that it may answer."""

import json
from collections.abc import Callable, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from pulleycalc import calculators
from pulleycalc.jobs.company import Company
from pulleycalc.quantities.reading import Marks
from pulleycalc.quantities.units import System
from pulleycalc.render.markup import Html

from .browser import Browser
from .drafts import Drafts
from .folds import Folds
from .history import History
from .stored_keys import STOCK_MARK, WAITING_KEY

if TYPE_CHECKING:
    from pulleycalc.jobs.digest import Digests

    from .request_slot import RequestSlot
    from .shelf import Shelf
    from .store import Job, Store


LOGO_SCHEMES = ("https://", "http://", "data:image/")
ENGINEERING_KEY = "engineering"
NOTICE_BUTTON = "#notice button"


class Host(NamedTuple):
    """Whose site this is: the company that it was built for, or else the site that embeds it."""

    framed: bool = False
    name: str = ""
    logo: str = ""
    calculators: tuple[str, ...] = ()  # all of them, if empty
    email: str = ""  # for requests
    company: Company = Company()
    stock_file: str = ""  # the site's own stock list, if it has one

    @property
    def firm(self) -> str:
        """For the end of a stored key, since several firms may embed one site and must not share a request."""
        return f":{self.name}" if self.name and not self.company.name else ""

    @property
    def takes_requests(self) -> bool:
        return self.framed or bool(self.company.name)


class Notice(NamedTuple):
    text: str
    offer: str = ""  # "undo" or "redo". A notice that offers one goes at the next step, since it is about the last


class Visit:
    def __init__(self, browser: Browser, host: Host, marks: Marks, units: System) -> None:
        self.browser = browser
        self.host = host
        self.marks = marks
        self.units = units
        self.folds = Folds(browser)
        self.history = History()
        self.drafts = Drafts(browser, host.framed)
        self.notice: Notice | None = None
        self.destination = ""  # a route to open once this event is over
        self.focus = ""  # a selector to focus once the page is drawn
        self.typing = False  # keys are arriving, so remedies and questions wait for a pause
        self.working_can_wait = False  # and so does the working, since it is folded away
        self.needs_drawing = True  # a key or a slice of work that changes little can leave the page as it is
        self.is_engineering = bool(browser.read(ENGINEERING_KEY))  # forms show the fields that only a designer knows
        self.company = host.company
        self._posted = ""

    def switch_engineering(self) -> None:
        self.is_engineering = not self.is_engineering
        self.browser.write(ENGINEERING_KEY, "on" if self.is_engineering else "")

    @property
    def offered(self) -> list[str]:
        return list(self.host.calculators) or calculators.names()

    @cached_property
    def digests(self) -> "Digests":
        from pulleycalc.jobs.digest import Digests  # jobs stay off the start-up path

        return Digests()

    @cached_property
    def store(self) -> "Store":
        from .store import Store

        return Store(self.browser, self.history, self.digests, self.tell, self.host.framed)

    @cached_property
    def request(self) -> "RequestSlot":
        from .request_slot import RequestSlot

        return RequestSlot(self.browser, self.history, self.digests, self.tell, self.host.firm)

    @property
    def request_state(self) -> str:
        """How many designs the request has, or that it was sent. It does not load the request's code."""
        return self.request.state if "request" in vars(self) else self.browser.read(WAITING_KEY + self.host.firm)

    @cached_property
    def shelf(self) -> "Shelf":
        from .shelf import Shelf

        return Shelf(self.browser, self.host.stock_file)

    @property
    def has_stock(self) -> bool:
        """It does not load the shelf's code. That arrives with the site's own list, after the first answer."""
        if "shelf" in vars(self):
            return self.shelf.in_use is not None
        return bool(self.browser.read(STOCK_MARK) or (self.host.stock_file and Path(self.host.stock_file).is_file()))

    @property
    def store_in_use(self) -> "Store | None":
        """No job is open before the store is first used, so this does not load it."""
        return self.store if "store" in vars(self) else None

    def tell(self, text: str) -> None:
        self.notice = Notice(text)

    def tell_done(self, text: str) -> None:
        """Say what this event has changed, and offer to undo it."""
        self.notice = Notice(text, "undo")
        self.focus = NOTICE_BUTTON

    def post(self, kind: str, detail: Callable[[], Mapping[str, object]]) -> None:
        """Send data to the embedding site, if there is one. The same result is not sent twice running."""
        if not self.host.framed:
            return
        text = json.dumps(detail())
        if kind == "result" and text == self._posted:
            return
        self._posted = text
        self.browser.post(kind, text)


class Page:
    """A view of what some slots hold. It keeps nothing that the user typed, and changes it only through the history.

    A button with `data-do="x"` calls the page's `do_x` with its argument.
    """

    title = ""
    job: "Job | None" = None  # the one that it shows
    shows_request = False

    def __init__(self, visit: Visit) -> None:
        self.visit: Visit = visit

    def html(self) -> Html:
        raise NotImplementedError

    def route(self) -> str:
        """The route that restores the page as it now is. Empty to leave the address alone."""
        return ""

    def place(self) -> str:
        """The route that opens the page on whatever is then kept. Empty for the one that it was opened by."""
        return self.route()

    def reopens(self, fragment: str, path: list[str], values: Mapping[str, str]) -> bool:
        """Whether a route to this page, which was left earlier, asks for nothing that it does not have."""
        return False

    def on_open(self) -> None:
        """The page is about to be shown, for the first time or again."""
        self.refresh()

    def refresh(self) -> None:
        """Catch up with the slots, which an undo or another tab may have changed."""

    def on_action(self, name: str, argument: str) -> None:
        """A button has been pressed."""
        action = getattr(self, f"do_{name}", None)
        if action is None:
            raise ValueError(f"{type(self).__name__} has no action {name!r}")
        action(argument)

    def on_input(self, name: str, text: str) -> None:
        """A field has changed."""

    def settle(self) -> None:
        """Finish whatever was put off while keys were arriving."""

    def on_units(self) -> None:
        """The visit's units have changed."""

    def on_file(self, name: str, content: bytes) -> None:
        """A file has been chosen."""

    def on_tick(self) -> None:
        """The browser has caught up, after `Browser.later`."""

    def on_print(self) -> None:
        """The page is about to be printed."""

    def do_print(self, _: str) -> None:
        self.on_print()
        self.visit.browser.print()
