"""What a whole line says: its words in their context, less whatever is denied or contradicted."""

from typing import NamedTuple

from pulleycalc.methods import hubs
from pulleycalc.quantities.reading import tidy
from pulleycalc.quantities.units import System

from . import vocabulary as words
from .pieces import TIMES, UNKNOWN, Piece, pieces_of
from .sizes import Sizes
from .vocabulary import KIND_OF_UNIT, OTHER, TERMS, Hold, Term

LONGEST_LINE = 400  # characters. The rest is not read
_LAGGING = {"lagging", "groove", "surface"}
_NOTHING = Piece(0, 0, "")


class Line(NamedTuple):
    facts: dict[str, str]  # by kind, which is mostly a key of the pulley's form
    pieces: list[Piece]
    text: str  # tidied, which is what the pieces are cut from
    typed: str

    def special(self) -> tuple[str, ...]:
        """Each requirement that no field takes, in the customer's words, with the part that it is about."""
        spans: list[list[int]] = []
        for piece in self.pieces:
            follows = bool(spans) and self.text[spans[-1][1] : piece.start] in (" ", "-")
            if piece.term.is_special:
                spans.append([piece.start, piece.end])
            elif follows and words.PART_WORDS.fullmatch(piece.text):
                spans[-1][1] = piece.end
        return tuple(dict.fromkeys(self.text[start:end] for start, end in spans))

    def unread(self, used: dict[str, str], but_special: bool = False) -> tuple[str, ...]:
        """Each word that gave none of the facts that were used, as it was typed."""
        spans: list[list[int]] = []
        for index, piece in enumerate(self.pieces):
            if piece.text == TIMES:
                is_read = any(_is_read(each, used) for each in self.pieces[max(index - 1, 0) : index + 2 : 2])
            else:
                is_read = piece.is_mark or _is_read(piece, used)
            if is_read or (but_special and piece.term.is_special):
                continue
            if spans and self.text[spans[-1][1] : piece.start] in ("", "-", "/", "."):
                spans[-1][1] = piece.end
            else:
                spans.append([piece.start, piece.end])
        found = [self.text[start:end] for start, end in spans]
        if found and not self.typed.isascii():
            as_typed = {tidy(word): word for word in self.typed[: 2 * LONGEST_LINE].split()}
            found = [as_typed.get(word, word) for word in found]
        rest = self.text[LONGEST_LINE:].strip()
        return (*found, f"{rest[:20]}…") if rest else tuple(found)


def _is_read(piece: Piece, used: dict[str, str]) -> bool:
    if piece.facts:
        return all(kind in used for kind in piece.facts) and (bool(piece.number) or piece.term.is_read)
    if piece.term.hold is Hold.FIRM:
        return any(kind in used for kind in piece.term.names)
    return piece.term.is_read


def _become(piece: Piece, term: Term) -> None:
    piece.term, piece.facts = term, dict(term.facts)


def _set_aside(piece: Piece) -> None:
    piece.term, piece.facts, piece.is_spent = UNKNOWN, {}, True


def _is_lagging(piece: Piece) -> bool:
    return piece.term.names == ("lagging",)


def _is_shaft(piece: Piece) -> bool:
    return piece.term.names == ("shaft",)


def _is_thin(piece: Piece) -> bool:
    """Too small for a pulley or its shaft, and so a thickness."""
    is_millimeters = piece.unit == "mm" and piece.number.isdigit() and len(piece.number) < 3
    return piece.number in ("1/4", "3/8", "1/2", "5/8", "3/4") or (is_millimeters and int(piece.number) <= 25)


def _meaning_of_dia(near: list[Piece]) -> Term:
    """`near` is the three pieces before it, itself, and the three after."""
    third, second, before, _, after, beyond, last = near
    if _is_thin(before) or (not before.number and not after.number and (_is_lagging(after) or _is_lagging(before))):
        return words.DIAMOND if near[3].text.endswith("dia") else UNKNOWN
    if before.number and second.term is words.SHAFT and not third.number:  # shaft 4 dia
        return words.UNSAID
    if not before.number and after.number and (_is_shaft(before) or (_is_shaft(beyond) and not last.number)):
        return words.UNSAID  # Ø100 shaft
    is_of_shaft = after.text == TIMES and last.term.names == ("shaft_length",)  # 4 dia x 60 long shaft
    return words.SHAFT if is_of_shaft else words.DIA


def _meaning_of_long(before: list[Piece]) -> Term:
    """It is the length of whatever was last named."""
    if before and before[-1].unit in ("ft", "m"):
        return words.LONG
    for piece in reversed(before):
        if piece.text.startswith(("shaft", "shft", "axle")) or piece.text.endswith("shaft"):
            return TERMS["shaft", "length"]
        if piece.term is words.DIA or piece.term.is_pulley:
            return TERMS["face",] if piece.term is words.DIA else UNKNOWN
    return words.LONG


def _settle_meanings(pieces: list[Piece]) -> None:
    """Words that mean different things in different company."""
    padded = [_NOTHING] * 3 + pieces + [_NOTHING] * 3
    is_pulley = any(piece.term.is_pulley or piece.term is words.DIA or piece.text == TIMES for piece in pieces)
    has_diameter = any(piece.term is words.DIA for piece in pieces)
    for index, piece in enumerate(pieces):
        before, after = padded[index + 2], padded[index + 4]
        if piece.term is words.DIA:
            _become(piece, _meaning_of_dia(padded[index : index + 7]))
        elif piece.term is words.LONG:
            _become(piece, _meaning_of_long(pieces[:index]))
        elif piece.term is words.WIDE and (not is_pulley or "belt_width" in padded[index + 1].term.names):
            _become(piece, TERMS["belt", "width"])
        elif has_diameter and "crown" in piece.facts and piece.text.endswith("face"):  # 16 dia 32 crown face
            _become(piece, Term(piece.term.facts, ("face",), Hold.LOOSE))
        elif piece.term is words.PLAIN and (_is_lagging(before) or _is_lagging(after) or _is_thin(before)):
            _become(piece, Term({"groove": "plain"}, ("lagging",), Hold.LOOSE))


def _denied(pieces: list[Piece], index: int) -> list[Piece]:
    """What this "no" is about: what follows it, or else what it follows, as in "lagging: none"."""
    before, after = pieces[max(index - 2, 0) : index], pieces[index + 1 :]
    after = [piece for piece in after if piece.text not in words.ARTICLES]
    is_last = not after or after[0].is_mark or pieces[index].text in words.DENIALS_AFTER
    if before and (is_last or before[-1].text in (":", "=")):
        return [piece for piece in before if not piece.is_mark][-1:]
    denied = after[:1]
    for piece, following in zip(after[1:], [*after[2:], _NOTHING], strict=False):
        last = denied[-1]
        is_one_phrase = (_is_lagging(piece) and (_is_lagging(last) or _is_thin(last))) or last.term is words.OR
        if not (is_one_phrase or (piece.term is words.OR and following.text)):
            break
        denied.append(piece)
    return denied


def _opposite(piece: Piece) -> Term | None:
    """A pulley with no crown is flat, and one with no lagging is bare. One that is not a wing could be anything."""
    if piece.term is words.LAGGED:
        return TERMS["bare",]
    if piece.facts == {"crown": "crown"}:
        return TERMS["flat",]
    word = piece.text.removesuffix("s")
    return Term({f"with_{word}": "no"}) if word in ("shaft", "bushing", "bearing") else None


def _apply_denials(pieces: list[Piece]) -> None:
    """A denial with no one meaning leaves its words unread."""
    for index, word in enumerate(pieces):
        if word.term is not words.NOT:
            continue
        denied = [piece for piece in _denied(pieces, index) if piece.term is not words.OR]
        is_plain = all(map(_opposite, denied))
        for piece in denied:
            if is_plain and (opposite := _opposite(piece)):
                _become(piece, opposite)
            else:
                _set_aside(piece)
        if not (denied and is_plain):
            _set_aside(word)


def _is_about_something_else(pieces: list[Piece]) -> bool:
    """A V-belt, a sheave or a bearing has sizes too. What a line names first is what it is about."""
    if any(piece.term is words.NEVER_A_PULLEY for piece in pieces):
        return True
    for piece in pieces:
        if piece.term is words.OTHER_PART:
            return not any(each.text.startswith("pul") or "style" in each.facts for each in pieces)
        if piece.term.is_pulley or piece.facts.keys() & {"crown", "groove", "hub", "duty"}:
            break
    return False


def _agreed(pieces: list[Piece]) -> dict[str, str]:
    """The facts that nothing else in the line contradicts."""
    said: dict[str, set[str]] = {}
    for piece in pieces:
        for kind, text in piece.facts.items():
            said.setdefault(kind, set()).add(text)
    if said.get("role") == {"head", "drive"}:
        said["role"] = {"drive"}
    if "ceramic" in said.get("surface", ()):  # which is set in rubber
        said["surface"] = {"ceramic"}
    facts = {kind: texts.pop() for kind, texts in said.items() if len(texts) == 1 and kind != OTHER}
    clashing: set[str] = set()
    if "0" in said.get("lagging", ()) and said.keys() & {"groove", "surface"}:
        clashing |= _LAGGING
    if (
        "hub" in facts
        and facts.setdefault("connection", system := hubs.system_of(facts["hub"].upper()).value) != system
    ):
        clashing |= {"hub", "connection"}
    if "with_shaft" in facts and "shaft_length" in facts:
        clashing |= {"with_shaft", "shaft_length"}
    if words.DRIVEN in facts and facts.get("role") == "drive":
        clashing |= {words.DRIVEN, "role"}
    return {kind: text for kind, text in facts.items() if kind not in clashing}


def read_line(typed: str, system: System) -> Line:
    """All that a line says, also what a pulley's form has no field for. `system` settles a size in doubt."""
    text = tidy(typed[: 2 * LONGEST_LINE])
    pieces = pieces_of(text[:LONGEST_LINE])
    _settle_meanings(pieces)
    _apply_denials(pieces)
    if _is_about_something_else(pieces):
        for piece in pieces:
            is_kept = piece.unit in KIND_OF_UNIT or "bearing" in piece.facts or "belt" in piece.facts
            if not is_kept and (piece.number or piece.facts or piece.term.names):
                _set_aside(piece)
    Sizes(pieces, system).place()
    return Line(_agreed(pieces), pieces, text, typed)
