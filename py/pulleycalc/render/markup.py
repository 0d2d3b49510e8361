"""`Html`, the type of all markup. A plain `str` is text, and is escaped wherever it meets markup.

    markup('<p class="{}">{}</p>', style, text)

A template is always a literal, and nothing else calls `Html(...)`: tests/unit/test_markup.py holds the code to both.
This is MarkupSafe's idea. Its `format` is written in Python, and is too slow for a redraw at every keystroke.
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import LiteralString

_UNITS = "lbf·in|ft/min|m/s|in|mm|ft|h|k?N|lbf|psi|MPa|kW|hp|rpm"
_SIZE = re.compile(r"(?:[0-9]{1,3} [0-9]{1,2}/)?[0-9][0-9,./\u202f]{0,15} (?:(?:" + _UNITS + r")\b|%)")


class Html(str):
    """Markup that is safe to show. Only `+` keeps the type: an f-string or a method of `str` gives text again."""

    __slots__ = ()

    def __add__(self, other: str) -> "Html":
        return join((self, escape(other)))

    def __radd__(self, other: str) -> "Html":
        return join((escape(other), self))


NOTHING = Html()
_NEEDS_NO_ESCAPING = (Html, int, float)


def _escaped(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")


def escape(text: str) -> Html:
    """Text as markup. What is markup already stays as it is."""
    return text if type(text) is Html else Html(_escaped(text))


def markup(template: LiteralString, /, *values: str | float, **named: str | float) -> Html:
    """Fill a template as `str.format` does. Text is escaped; `Html` and numbers go in as they are."""
    # This runs hundreds of times a keystroke, so it calls as little as it can.
    safe = []
    for value in values:
        safe.append(value if isinstance(value, _NEEDS_NO_ESCAPING) else _escaped(value))
    if not named:
        return Html(template.format(*safe))
    for name, value in named.items():
        if not isinstance(value, _NEEDS_NO_ESCAPING):
            named[name] = _escaped(value)
    return Html(template.format(*safe, **named))


def join(parts: Iterable[Html]) -> Html:
    return Html("".join([part if type(part) is Html else _escaped(part) for part in parts]))


def attribute(name: str, value: str) -> Html:
    """` name="value"`, or nothing if the value is empty. The name must be the program's own, never a user's."""
    return Html(f' {name}="{_escaped(value)}"') if value else NOTHING


def flag(name: LiteralString, present: bool) -> Html:
    """An attribute that has no value, such as `checked`."""
    return Html(f" {name}") if present else NOTHING


@lru_cache(maxsize=256)
def prose(text: str) -> Html:
    """Text in which no size can break across lines: `3` ending one line and `15/16 in` starting the next misleads."""
    return Html(_SIZE.sub(r'<span class="whole">\g<0></span>', _escaped(text)))
