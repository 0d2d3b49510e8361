"""Work that is in no job. Each calculator has a draft and a quote, which are stored as their links."""

import json
import time
from typing import TYPE_CHECKING, NamedTuple

from pulleycalc.jobs.design import Design
from pulleycalc.render.route import parse

from .browser import Browser
from .history import History

if TYPE_CHECKING:
    from pulleycalc.jobs.project import Project

_DRAFT, _EARLIER = "draft:", "earlier:"  # static/app/stand-in.js reads the first
MOST_EARLIER = 20  # designs, and as many quotes


class Draft(NamedTuple):
    link: str
    is_typed: bool = True  # False while it is only a link that was opened
    back: str = ""  # the link that its page was left at, if it has been changed from another page since
    # What the link was written from. They are not stored, since the link gives them again.
    design: Design | None = None
    project: "Project | None" = None


def _parse(text: str) -> Draft | None:
    try:
        data = json.loads(text or "null")
    except ValueError:
        return None
    if not (isinstance(data, dict) and str(data.get("link")).startswith("#/")):
        return None
    return Draft(data["link"], bool(data.get("typed")), str(data.get("back", "")))


def _is_quote(link: str) -> bool:
    return link.partition("?")[0].endswith("/quote")


class DraftSlot:
    """Two tabs may hold different drafts of one calculator. The last that is written sets the other aside."""

    def __init__(self, drafts: "Drafts", key: str) -> None:
        self._drafts, self._key = drafts, key
        self._seen = drafts.read(key)
        self.value = _parse(self._seen)
        self._last_edit: Draft | None = None

    def edit(self, history: History, value: Draft) -> None:
        """The same work goes on, so a copy of it that was set aside is now out of date."""
        is_undisturbed = self.value is self._last_edit and self._drafts.read(self._key) == self._seen
        if self.value and not is_undisturbed:
            self._drafts.drop_earlier(self.value.link)
        self._last_edit = value
        history.change(self, value)

    def follow_same_quote(self) -> bool:
        """Take another tab's edit of the quote that this one has, and say if there was one."""
        text = self._drafts.read(self._key)
        numbers = [draft and parse(draft.link)[1].get("quote.reference") for draft in (self.value, _parse(text))]
        if text == self._seen or not numbers[0] or numbers[0] != numbers[1]:
            return False
        self._seen, self.value = text, _parse(text)
        return True

    def catch_up(self) -> None:
        if (text := self._drafts.read(self._key)) != self._seen:
            self._drafts.set_aside(self.value)
            self._seen, self.value = text, _parse(text)

    def put(self, value: Draft | None) -> None:
        if (text := self._drafts.read(self._key)) != self._seen:
            self._drafts.set_aside(_parse(text))
        self.value = value
        latest = json.dumps({"link": value.link, "typed": value.is_typed, "back": value.back}) if value else ""
        self._seen = text if self._drafts.write(self._key, latest) else latest  # if it is refused, the address has it


class Drafts:
    """An embed keeps them in memory alone: embeds share one store, and each must start from its own attributes."""

    def __init__(self, browser: Browser, framed: bool) -> None:
        self._browser = browser
        self._in_memory: dict[str, str] | None = {} if framed else None
        self._slots: dict[str, DraftSlot] = {}

    def read(self, key: str) -> str:
        return self._browser.read(key) if self._in_memory is None else self._in_memory.get(key, "")

    def write(self, key: str, text: str) -> str:
        """Returns why it was refused, or nothing."""
        if self._in_memory is None:
            return self._browser.write(key, text)
        self._in_memory[key] = text
        return ""

    def slot(self, key: str) -> DraftSlot:
        if key not in self._slots:
            self._slots[key] = DraftSlot(self, key)
        return self._slots[key]

    def afresh(self, key: str) -> DraftSlot:
        """The slot with what is stored now, whichever tab wrote it."""
        slot = self.slot(key)
        slot.catch_up()
        return slot

    def of(self, path: str) -> DraftSlot:
        """The draft that a route such as `shaft` or `pulley/quote` opens on."""
        return self.slot(_DRAFT + path)

    def _listed(self, prefix: str) -> dict[str, str]:
        keys = self._browser.stored().split("\n") if self._in_memory is None else self._in_memory
        drafts = {key: _parse(self.read(key)) for key in sorted(keys, reverse=True) if key.startswith(prefix)}
        return {key: draft.link for key, draft in drafts.items() if draft and draft.is_typed}

    def loose(self) -> dict[str, str]:
        """The link of all that was typed and is in no job, by its key. Those that were set aside come last."""
        current = self._listed(_DRAFT)
        return current | {key: link for key, link in self._listed(_EARLIER).items() if link not in current.values()}

    def follow(self, key: str, history: History) -> bool:
        """Another tab has written a key. Returns whether a draft here has changed."""
        has_changed = key in self._slots and self._slots[key].follow_same_quote()
        if has_changed:
            history.forget(self._slots[key])
        return has_changed

    def drop_earlier(self, link: str) -> None:
        for key, kept in self._listed(_EARLIER).items():
            if kept == link:
                self.write(key, "")

    def set_aside(self, draft: Draft | None) -> bool:
        """Keep a draft that is about to be replaced, if anything was typed in it. Returns whether it is kept."""
        if not (draft and draft.is_typed):
            return False
        earlier = self._listed(_EARLIER)
        if draft.link in earlier.values():
            return True
        alike = [key for key, link in earlier.items() if _is_quote(link) == _is_quote(draft.link)]
        for key in alike[MOST_EARLIER - 1 :]:
            self.write(key, "")
        stamp = time.time_ns() // 10**6
        while f"{_EARLIER}{stamp:011x}" in earlier:
            stamp += 1
        return not self.write(f"{_EARLIER}{stamp:011x}", json.dumps({"link": draft.link, "typed": True}))
