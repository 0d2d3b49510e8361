"""Whether a query describes a pulley or names a tool. Crown, shaft and lagging can do either."""

from collections.abc import Collection, Mapping

from pulleycalc.calculators import Listing
from pulleycalc.calculators._pulley.line.facts import Line
from pulleycalc.calculators._pulley.line.pieces import Piece
from pulleycalc.calculators._pulley.line.vocabulary import TERMS

from .words import IDLE, words

_FEATURES = ({"crown"}, {"style"}, {"duty"}, {"lagging", "groove", "surface"}, {"hub", "connection"})
_SIZES = {"diameter", "face", "shaft", "belt_width", "power"}
_GENERAL = ("pulley", "conveyor", "drum", "hub")  # these words are in many queries for other tools
_NAMES_A_TOOL = ("shaft", "lagging", "conveyor", "bushing")  # even where the word also says what a figure is


def _features(line: Line) -> int:
    return sum(bool(line.facts.keys() & feature) for feature in _FEATURES)


def is_a_pulley(line: Line) -> bool:
    """Whether it reads as an order: `16x32`, `4 in tail pulley` or `crowned wing, lagged`."""
    kinds = line.facts.keys()
    features = _features(line)
    says_pulley = any(piece.term.is_pulley and piece.text != "drive" for piece in line.pieces)
    if kinds & {"diameter", "finished_diameter", "circumference"} and ("face" in kinds or says_pulley or features):
        return True
    if says_pulley and kinds & {"role", "style"} and kinds & _SIZES:
        return True
    return features >= 3 or (says_pulley and features >= 2) or {"role", "style"} <= kinds


def _is_read(piece: Piece, line: Line) -> bool:
    """Whether it says something of the pulley, or what a figure is."""
    is_a_label = piece.term.is_read and any(kind in line.facts for kind in piece.term.names)
    return is_a_label or bool(piece.facts.keys() & line.facts.keys())


def other_words(line: Line, unread: list[str], is_pulley: bool) -> str:
    """The words that may suggest a tool. In `32 in face`, face only says what the figure is."""
    left = set(words(" ".join(unread)))
    kept = []
    for piece in line.pieces:
        if not piece.term.is_read or piece.number:
            kept += [word for word in words(piece.text) if word in left and not piece.number]
        elif not (is_pulley or piece.facts.keys() & {"hub", "bearing", "belt"}):
            is_a_label = not piece.facts and _is_read(piece, line)
            kept += [word for word in words(piece.text) if not is_a_label or word in _NAMES_A_TOOL]
    return " ".join(kept)


def _is_only_a_feature(pieces: list[Piece], line: Line) -> bool:
    """In `16x32 crown` the word describes the pulley. In `crown 16x32` or `shaft for a 16x32` it asks for a tool."""
    terms = [TERMS.get(tuple(piece.text.split())) for piece in pieces]
    if not all(term and term.is_read for term in terms):
        return False
    at = line.pieces.index(pieces[0])
    if pieces[-1].is_spent or pieces[-1].term.is_pulley:
        return True
    if at:
        return (line.pieces[at - 1].text, pieces[0].text) != ("pulley", "shaft")
    is_asked = any(piece.text in ("for", "of", "on") for piece in line.pieces[1:2])
    return not is_asked and _features(line) > 1


def named_tool(line: Line, is_pulley: bool, pages: Mapping[str, Listing], phrases: Collection[tuple[str, ...]]) -> str:
    """The page whose name or title is in the query, the longest first. One inside a phrase is not: `broken shaft`."""
    spoken = [(word, piece) for piece in line.pieces if not piece.number for word in words(piece.text)]
    spoken = [(word, piece) for word, piece in spoken if word not in IDLE]
    asked = tuple(word for word, _ in spoken)
    names = {tuple(word for word in words(each.title) if word not in IDLE): name for name, each in pages.items()}
    names |= {words(name): name for name in pages}
    hidden: set[int] = set()  # words that are part of a longer phrase
    for count in range(min(len(asked), 5), 0, -1):
        for start in range(len(asked) - count + 1):
            span, name = range(start, start + count), names.get(asked[start : start + count], "")
            if name and name not in _GENERAL and hidden.isdisjoint(span):
                if not (is_pulley and _is_only_a_feature([spoken[at][1] for at in span], line)):
                    return name
            elif count > 1 and asked[start : start + count] in phrases:
                hidden.update(span)
    return ""
