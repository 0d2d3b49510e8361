"""The visitor's one request for a quote. Every tab and embed of the site shares it."""

import time
import zlib
from collections.abc import Callable, Mapping

from pulleycalc.files import job_file
from pulleycalc.jobs.design import Design
from pulleycalc.jobs.digest import Digests
from pulleycalc.jobs.project import Project
from pulleycalc.jobs.request import REQUEST, WHO, with_design
from pulleycalc.worksheet.fields import InputError

from .browser import Browser
from .history import History
from .stored_keys import REQUEST_KEY, WAITING_KEY

OUTCOME = "outcome"  # its key in the request's heading: what came of the last try to send it
SENT = "sent"


def _new_number() -> str:
    """The day, and four letters and digits that another visitor is unlikely to have: `R270102-7F3A`."""
    return time.strftime("R%y%m%d-") + f"{zlib.crc32(str(time.time_ns()).encode()) % 0x10000:04X}"


def emptied(request: Project) -> Project:
    """A new request from the same person."""
    return Project(quote={key: text for key, text in request.quote.items() if key in WHO})


class RequestSlot:
    def __init__(self, browser: Browser, history: History, digests: Digests, tell: Callable[[str], None]) -> None:
        self._browser = browser
        self._history = history
        self._digests = digests
        self._tell = tell
        self._seen = ""
        self._value = Project()
        self.is_kept = True  # False while the browser refuses to store it
        self.on_its_way = ""  # the receipt of the last try

    @property
    def value(self) -> Project:
        """What is stored now, whichever tab wrote it."""
        text = self._browser.read(REQUEST_KEY)
        if text != self._seen:
            self._seen = text
            self._history.forget(self)
            try:
                self._value = job_file.parse(text)
            except InputError:
                self._value = Project()
        return self._value

    @property
    def designs_waiting(self) -> int:
        request = self.value
        return 0 if request.quote.get(OUTCOME) == SENT else len(request.items)

    def put(self, value: Project) -> None:
        is_blank = not (value.items or any(value.quote.get(key) for key in WHO))
        text = "" if is_blank else job_file.to_json(value)
        self._value, self.is_kept = value, not self._browser.write(REQUEST_KEY, text)
        if self.is_kept:
            self._seen = text
            self._browser.write(WAITING_KEY, str(self.designs_waiting or ""))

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

    def add(self, design: Design, name: str, in_stock: Mapping[int, str]) -> None:
        """Raises InputError if the request is full."""
        request = emptied(self.value) if self.value.quote.get(OUTCOME) == SENT else self.value
        if not request.items:
            request = request._replace(quote={**request.quote, REQUEST: _new_number()})
        added = with_design(request, design, name, self._digests, in_stock)
        if added != self.value:
            self.change(added)
