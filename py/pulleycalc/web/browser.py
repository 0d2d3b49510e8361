"""What Python needs from the browser, and hears from it. The JavaScript in static/app is the other side."""

from enum import StrEnum
from typing import Protocol

from pulleycalc.render.markup import Html


class Event(StrEnum):
    """What the browser tells Python. The values are the words that the JavaScript sends."""

    ROUTE = "route"  # the address has changed
    INPUT = "input"  # a field has changed
    TYPING = "typing"  # the same, by a key: what is slow can wait for a pause
    WATCHING = "watching"  # a key again, but the working is in view and cannot wait
    PAUSE = "pause"  # the typing has stopped
    DO = "do"  # a button has been pressed
    FILE = "file"  # a file has been chosen
    STORAGE = "storage"  # another tab has changed the store, or cleared it if no key is named
    PRINT = "print"  # the browser is about to print
    TICK = "tick"  # the browser has caught up, after `Browser.later`
    DELIVERED = "delivered"  # a file has reached the user, after `Browser.download`
    ANSWERED = "answered"  # a request for a quote has an outcome


UNATTENDED = (Event.STORAGE, Event.TICK, Event.DELIVERED, Event.ANSWERED)  # the user may be typing meanwhile


class Browser(Protocol):
    def show(self, html: Html, title: str, fresh: bool) -> None:
        """Make the page look like `html`. Unless it is a `fresh` page, focus and open folds are kept."""

    def holds(self, element_id: str) -> bool:
        """Whether an element with this id is on the page."""

    def locate(self, route: str, push: bool) -> None:
        """Put a route in the address bar, without opening it."""

    def address(self) -> str:
        """The site's own URL, ending in a slash."""

    def focus(self, selector: str) -> None: ...

    def share(self, text: str) -> None:
        """Copy text, or show it for copying where that is not allowed."""

    def download(self, name: str, media_type: str, content: str | bytes, receipt: str = "") -> None:
        """Hand the user a file. A `receipt` comes back in a `delivered` event, unless that fails or is canceled."""

    def print(self) -> None: ...

    def post(self, kind: str, json: str) -> None:
        """Tell the site that embeds this page."""

    def post_form(self, address: str, form: str, receipt: str) -> None:
        """Send a request to a form address. As with the next two, the `receipt` comes back in an `answered` event."""

    def ask_host(self, json: str, receipt: str) -> None:
        """Give a request to the site that embeds this page."""

    def share_with_app(self, title: str, text: str, receipt: str) -> None:
        """Open the device's share sheet."""

    def can_share(self) -> bool: ...

    def later(self) -> None:
        """Send a `tick` event once the browser has caught up."""

    def when_idle(self) -> None:
        """Send a `tick` event once no box is being typed in, for a slice of work that would hold up a key."""

    def guard(self, unsaved: bool) -> None:
        """Ask before the tab closes while there is unsaved work."""

    def read(self, key: str) -> str:
        """A stored text, or an empty one."""

    def write(self, key: str, text: str) -> str:
        """Store a text; an empty one removes it. Returns "full", "denied", or nothing if it worked."""

    def stored(self) -> str:
        """Every stored key, one to a line."""

    def persist(self) -> None:
        """Ask the browser not to clear the store when the device is short of space."""

    def forgets(self) -> bool:
        """Whether the browser clears the store after seven days without a visit, as Safari does a tab's."""
