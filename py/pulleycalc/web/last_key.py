"""Which keys are undone together."""

from typing import Any, NamedTuple

from .browser import UNATTENDED, Event


class LastKey(NamedTuple):
    """The last key that was typed, so that the keys of one entry are undone together."""

    name: str = ""
    text: str = ""
    has_paused: bool = False

    def goes_on(self, event: Event, name: str, text: Any) -> bool:
        """After a pause, only one more letter at the end is the same entry."""
        if event not in (Event.TYPING, Event.WATCHING) or name != self.name:
            return False
        return not self.has_paused or (bool(self.text) and text[:-1] == self.text)

    def after(self, event: Event, name: str, text: Any, is_step: bool) -> "LastKey":
        if event in (Event.TYPING, Event.WATCHING) and is_step:
            return LastKey(name, text)
        if event is Event.PAUSE:
            return self._replace(has_paused=True)
        return self if event in UNATTENDED else LastKey()
