"""A query's words, in the one spelling that the search compares."""

import difflib
import re
from collections.abc import Collection

_IDLE = "a an and at by calc calculate calculator do for how i in is it keep my need of on or the to what which with x"
IDLE = frozenset(_IDLE.split())
_SPELLINGS = {"centre": "center", "disk": "disc", "metre": "meter", "catalogue": "catalog", "conveyer": "conveyor"}
_SHORTEST_TYPO = 4  # a shorter word is one letter away from too many others


def words(text: str) -> tuple[str, ...]:
    singular = (re.sub("(?<=[a-z][^s])s$", "", word) for word in re.findall(r"[^\W_]+", text.lower()))
    return tuple(_SPELLINGS.get(word, word) for word in singular)


def corrected(word: str, known: Collection[str]) -> str:
    """The known word that this is a slip for, or else the word itself. One that is half typed is left alone."""
    if len(word) < _SHORTEST_TYPO or not word.isalpha() or any(each.startswith(word) for each in known):
        return word
    alike = [each for each in known if each[0] == word[0] and abs(len(each) - len(word)) <= 2]
    swapped = [each for each in alike if sorted(each) == sorted(word)]
    close = difflib.get_close_matches(word, swapped, 1, 0.7) or difflib.get_close_matches(word, alike, 1, 0.8)
    return close[0] if close else word
