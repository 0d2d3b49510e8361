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
SENDING, UNCONFIRMED = "sending", "unconfirmed"


def _new_number() -> str:
    """The day, and four letters and digits that another visitor is unlikely to have: `R270102-7F3A`."""
    return time.strftime("R%y%m%d-") + f"{zlib.crc32(str(time.time_ns()).encode()) % 0x10000:04X}"


def emptied(request: Project) -> Project:
    """A new request from the same person."""
    return Project(quote={key: text for key, text in request.quote.items() if key in WHO})


def _unsent(request: Project) -> Project:
    return request._replace(quote={key: text for key, text in request.quote.items() if key != OUTCOME})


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
        self._tries: dict[str, str] = {}  # by receipt, the request as it was sent
        self._awaited = ""  # the receipt of the last try, until it has an outcome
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
        self._history.change(self, _unsent(request))

    def record(self, outcome: str) -> None:
        request = self.value
        self.put(request._replace(quote={**request.quote, OUTCOME: outcome}))

    @property
    def outcome(self) -> str:
        """A page that was closed while it was sending never heard the answer."""
        outcome = self.value.quote.get(OUTCOME, "")
        return UNCONFIRMED if outcome == SENDING and not self._awaited else outcome

    def begin_sending(self) -> str:
        """Returns a receipt, which the browser gives back with the outcome."""
        self._awaited = f"{time.time_ns():x}-{len(self._tries)}"
        self._tries[self._awaited] = job_file.to_json(_unsent(self.value))
        self.record(SENDING)
        return self._awaited

    def on_answer(self, receipt: str, outcome: str) -> None:
        """An answer is for the request as it was sent, and says nothing of one that has been changed since."""
        was_awaited = receipt == self._awaited
        self._awaited = "" if was_awaited else self._awaited
        is_unchanged = self._tries.get(receipt) == job_file.to_json(_unsent(self.value))
        if is_unchanged and self.state != SENT and (was_awaited or outcome == SENT):
            self.record(outcome)
        elif receipt in self._tries and outcome == SENT and not is_unchanged:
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
