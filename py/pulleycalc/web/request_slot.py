"""The visitor's one request for a quote. Every tab and embed of the site shares it."""

import time
import zlib
from collections.abc import Callable, Mapping

from pulleycalc.files import job_file
from pulleycalc.jobs.design import Design
from pulleycalc.jobs.digest import Digests
from pulleycalc.jobs.project import Project
from pulleycalc.jobs.request import REQUEST, WHO, place_of, request_item, with_item
from pulleycalc.worksheet.fields import InputError

from .browser import Browser
from .history import History
from .stored_keys import REQUEST_KEY, SENT, WAITING_KEY

OUTCOME = "outcome"  # its key in the request's heading: what came of the last try to send it


def _new_number() -> str:
    """The day, and four letters and digits that another visitor is unlikely to have: `R270102-7F3A`."""
    return time.strftime("R%y%m%d-") + f"{zlib.crc32(str(time.time_ns()).encode()) % 0x10000:04X}"


def emptied(request: Project) -> Project:
    """A new request from the same person."""
    return Project(quote={key: text for key, text in request.quote.items() if key in WHO})


class RequestSlot:
    def __init__(
        self, browser: Browser, history: History, digests: Digests, tell: Callable[[str], None], firm: str
    ) -> None:
        self._key, self._state_key = REQUEST_KEY + firm, WAITING_KEY + firm
        self._browser = browser
        self._history = history
        self._digests = digests
        self._tell = tell
        self._seen = ""
        self._value = Project()
        self.is_kept = True  # False while the browser refuses to store it
        self.on_its_way = ""  # the receipt of the last try
        self.being_changed: Design | None = None  # the design that was last opened from it

    @property
    def value(self) -> Project:
        """What is stored now, whichever tab wrote it."""
        text = self._browser.read(self._key)
        if text != self._seen:
            self._seen = text
            self._history.forget(self)
            try:
                self._value = job_file.parse(text)
            except InputError:
                self._value = Project()
        return self._value

    @property
    def state(self) -> str:
        request = self.value
        return SENT if request.quote.get(OUTCOME) == SENT else str(len(request.items) or "")

    def put(self, value: Project) -> None:
        is_blank = not (value.items or any(value.quote.get(key) for key in WHO))
        text = "" if is_blank else job_file.to_json(value)
        self._value, self.is_kept = value, not self._browser.write(self._key, text)
        if self.is_kept:
            self._seen = text
            self._browser.write(self._state_key, self.state)

    def change(self, request: Project) -> None:
        """What was sent before is no longer what is here."""
        heading = {key: text for key, text in request.quote.items() if key != OUTCOME}
        self._history.change(self, request._replace(quote=heading))

    def record(self, outcome: str) -> None:
        request = self.value
        self.put(request._replace(quote={**request.quote, OUTCOME: outcome}))

    def on_answer(self, receipt: str, outcome: str) -> None:
        """An answer is for the request as it was sent. One that has been changed since has no outcome."""
        if receipt == self.on_its_way and OUTCOME in self.value.quote:
            self.record(outcome)
        elif receipt == self.on_its_way and outcome == SENT:
            self._tell("Your request was sent as it was before your last change. Send it again to update it.")

    def earlier_version(self, design: Design) -> int | None:
        """The place of the design that this one may be a correction of: the one opened, or its kind's last."""
        request = self.value
        if self.state == SENT or place_of(request, design) is not None:
            return None
        alike = [at for at, item in enumerate(request.items) if item.kind == design.kind]
        opened = [at for at in alike if request.items[at].design == self.being_changed]
        return (opened or alike)[-1] if alike else None

    def add(self, design: Design, name: str, in_stock: Mapping[int, str], is_correction: bool) -> None:
        """Raises InputError if the request is full."""
        request = emptied(self.value) if self.state == SENT else self.value
        if not request.items:
            request = request._replace(quote={**request.quote, REQUEST: _new_number()})
        in_place_of = self.earlier_version(design) if is_correction else None
        added = with_item(request, request_item(design, name, self._digests, in_stock), in_place_of)
        self.being_changed = None
        if added != self.value:
            self.change(added)
