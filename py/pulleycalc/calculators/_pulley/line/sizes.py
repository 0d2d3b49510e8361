"""Decides which field each figure goes in. One that the words and the trade's custom do not place stays unread."""

import re
from functools import lru_cache
from itertools import pairwise

from pulleycalc import catalog
from pulleycalc.quantities.notation import padded, with_unit
from pulleycalc.quantities.reading import ReadError, read
from pulleycalc.quantities.units import INCH, LENGTH, NUMBER, System

from .pieces import TIMES, UNKNOWN, Piece
from .vocabulary import BELIEVABLE, EACH, FILLER, HUB_WORDS, KIND_OF_UNIT, OR, OTHER, SYSTEMS, UNSAID, Hold

_THREE_PLACES = re.compile(r"([1-9][0-9]{0,2})[.,]([0-9]{3})")
_SHORTEST_FACE = 0.2  # of the diameter
_SHORTEST_SHAFT = 6  # diameters
_WRITTEN_TO = 0.003 * INCH  # an order may give 1.94 for 1 15/16


@lru_cache(maxsize=1024)
def _readings(number: str) -> tuple[tuple[float, str], ...]:
    """Each value that it may have, and a spelling that means only that. 1,200 and 2.938 have two."""
    if found := _THREE_PLACES.fullmatch(number):
        decimal, thousands = ".".join(found.groups()), "".join(found.groups())
        return (float(decimal), padded(decimal)), (float(thousands), thousands)
    if "/" in number:
        number = re.sub("[ .-]+", " ", number)
    try:
        return ((read(number, NUMBER, "us").value, number),)
    except ReadError:
        return ()


@lru_cache(maxsize=4096)
def _in_unit(kind: str, number: str, unit: str) -> tuple[float, str] | None:
    """Its value and its text, if it is believable as that."""
    low, high = BELIEVABLE[kind].get(unit, (1, 0))
    fitting = [(value, text) for value, text in _readings(number) if low <= value <= high]
    if not fitting or (kind == "quantity" and not number.isdigit()) or ("/" in number and SYSTEMS.get(unit) == "si"):
        return None
    if kind == "diameter" and number.endswith("/16"):  # which is how shafts are sized, and no pulley
        return None
    value, text = fitting[0] if len(fitting) == 1 else (fitting[0][0], number)  # the form knows its reader's mark
    return value, with_unit(text, "" if unit == EACH else unit)


def _length(kind: str, text: str) -> float:
    """A size that has been placed, in meters."""
    number, _, unit = text.rpartition(" ")
    found = _in_unit(kind, number, unit)
    return found[0] * read(f"1 {unit}", LENGTH, "us").value if found else 0


def _stock_shaft(text: str) -> float | None:
    """The stock shaft that has this size, if one does."""
    size, table = _length("shaft", text), "shaft-sizes-inch" if text.endswith("in") else "shaft-sizes-metric"
    return next((row["diameter"] for row in catalog.rows(table) if abs(row["diameter"] - size) <= _WRITTEN_TO), None)


def _is_free(piece: Piece) -> bool:
    return bool(piece.number) and not (piece.facts or piece.is_spent)


def _wants_figure(piece: Piece) -> bool:
    return bool(piece.term.names) and not piece.is_spent


class Sizes:
    """Places the figures of one line, by writing each one's `facts`."""

    def __init__(self, pieces: list[Piece], system: System) -> None:
        self.pieces, self.system = pieces, system
        # A figure with no unit is in that of the line's other sizes, if they agree.
        self.systems = {SYSTEMS[piece.unit] for piece in pieces if piece.unit in ("in", "mm", "cm")}

    def _at(self, index: int) -> Piece:
        return self.pieces[index] if 0 <= index < len(self.pieces) else Piece(0, 0, "")

    def _has(self, kind: str) -> bool:
        return any(kind in piece.facts for piece in self.pieces)

    def _units(self, kind: str, figure: Piece) -> list[str]:
        """Those that it may be in, the likelier first."""
        if figure.unit:
            return [figure.unit]
        usual = list(BELIEVABLE[kind])[:2]
        if len(self.systems) == 1 and len(usual) == 2 and "/" not in figure.number:
            return [unit for unit in usual if SYSTEMS.get(unit) in self.systems]
        return usual if self.system == "us" else usual[::-1]

    def read_as(self, kinds: tuple[str, ...], figure: Piece) -> dict[str, str]:
        """The figure as the first of these kinds that is believable, or nothing."""
        for kind in kinds:
            if kind == OTHER:
                return {OTHER: figure.text}
            for unit in self._units(kind, figure):
                if found := _in_unit(kind, figure.number, unit):
                    return {kind: found[1]}
        return {}

    def _set_aside_ranges(self) -> None:
        """In "16 or 18 in" and "16-18 in", neither is the size."""
        for index, first in enumerate(self.pieces):
            following = self._at(index + 1)
            second = self._at(index + 2) if following.term is OR else following
            if first.number and second.number and (following.term is OR or second.follows_hyphen):
                low, high = _readings(first.number), _readings(second.number)
                if low and high and 0.5 * low[0][0] < high[0][0] <= 2 * low[0][0]:
                    first.is_spent = second.is_spent = True

    def _by_unit(self) -> None:
        """40 hp."""
        for piece in self.pieces:
            if piece.unit in KIND_OF_UNIT and _is_free(piece):
                piece.facts = self.read_as((KIND_OF_UNIT[piece.unit],), piece)
                piece.is_spent = not piece.facts
            elif piece.unit == "durometer":  # we order 60
                piece.is_spent, piece.term = True, FILLER if piece.number == "60" else UNKNOWN

    def _as_pair(self, kinds: tuple[str, str], first: Piece, second: Piece, ratio: float) -> list[dict[str, str]]:
        """Two figures that share a unit, if both are believable in it and the second is `ratio` times the first."""
        typed = second.unit or first.unit
        usual = ["in", "mm"] if self.system == "us" else ["mm", "in"]
        for unit in [typed] if typed else usual:
            one = _in_unit(kinds[0], first.number, first.unit or unit)
            two = _in_unit(kinds[1], second.number, unit)
            if one and two and ((first.unit or unit) != unit or two[0] >= ratio * one[0]):
                return [{kinds[0]: one[1]}, {kinds[1]: two[1]}]
        return []

    def _owner(self, index: int, step: int) -> Piece | None:
        """The word at this side of a pair, if it names a size and has no figure of its own beyond."""
        word, beyond = self._at(index), self._at(index + step)
        if word.term.hold < Hold.USUAL or (beyond.number and self.read_as(word.term.names, beyond)):
            return None
        return word

    def _pair(self, index: int) -> list[dict[str, str]]:
        """What the figures at each side of this x are: diameter by face, or a shaft's diameter by its length."""
        first, second = self._at(index - 1), self._at(index + 1)
        before, after = self._owner(index - 2, -1), self._owner(index + 2, 1)
        owners = {word.term.names[0] for word in (before, after) if word}
        is_shaft = owners & {"shaft", "shaft_length"}
        if is_shaft and (shaft := self._as_pair(("shaft", "shaft_length"), first, second, _SHORTEST_SHAFT)):
            return shaft
        is_reversed = (before and "face" in before.term.names) or (after and "diameter" in after.term.names)
        if is_reversed or owners - {"diameter", "face", "shaft", "quantity", "length"}:
            return []
        return self._as_pair(("diameter", "face"), first, second, _SHORTEST_FACE)

    def _by_pairs(self) -> None:
        """16x32."""
        crosses = [index for index, piece in enumerate(self.pieces) if piece.text == TIMES]
        pairs = {at: self._pair(at) for at in crosses if _is_free(self._at(at - 1)) and _is_free(self._at(at + 1))}
        for at, facts in pairs.items():
            first, second = self._at(at - 1), self._at(at + 1)
            # 13 x 8 x 1200 is a V-belt's section and its length.
            is_a_belt = at + 2 in pairs and len(first.number) < 3 and re.fullmatch("[0-9]{3,}", self._at(at + 3).number)
            if facts and not (is_a_belt or pairs.get(at - 2) or pairs.get(at + 2)):
                first.facts, second.facts = facts
                self.systems.add(SYSTEMS[next(iter(second.facts.values())).rpartition(" ")[2]])
        for at in pairs:
            first, second = self._at(at - 1), self._at(at + 1)
            is_named = self._owner(at - 2, -1) and self._owner(at + 2, 1)
            if not (first.facts or second.facts or is_named):  # "36 x 120 belt" gives no 120 in belt
                first.is_spent = second.is_spent = True

    def _can_join(self, left: Piece, right: Piece) -> bool:
        if _is_free(left) and _wants_figure(right):
            return not right.has_colon and bool(self.read_as(right.term.names, left))
        return _wants_figure(left) and _is_free(right) and bool(self.read_as(left.term.names, right))

    def _join(self, one: Piece, other: Piece) -> None:
        figure, word = (one, other) if one.number else (other, one)
        figure.facts, word.is_spent = self.read_as(word.term.names, figure), True

    def _settle(self, chain: list[Piece]) -> None:
        """Words and figures alternate in a chain. If one is left over, it must be the word that can do without."""
        if len(chain) % 2 and chain[-1].unit and self._noun_after(self.pieces.index(chain[-1])):
            chain = chain[:-1]  # 36 in belt 18 in drive pulley
        if len(chain) % 2 and chain[-1].text == "belt" and chain[-2].unit:
            chain = chain[1:]  # pulley diameter 36 in belt
        if len(chain) % 2:
            first, last = chain[0].term.hold, chain[-1].term.hold
            if chain[0].number or (first == last and chain[0].term.names != chain[-1].term.names):
                for piece in chain:
                    piece.is_spent = bool(piece.number)
                return
            chain = chain[1:] if first < last else chain[:-1]
        for one, other in zip(chain[::2], chain[1::2], strict=True):
            self._join(one, other)

    def _by_words(self) -> None:
        """16 dia 32 face, or dia 16 face 32."""
        pieces = [piece for piece in self.pieces if piece.term is not UNSAID and piece.text not in (":", "=")]
        chains = [pieces[:1]]
        for left, right in pairwise(pieces):
            if self._can_join(left, right):
                chains[-1].append(right)
            else:
                chains.append([right])
        for chain in chains:
            if len(chain) > 1:
                self._settle(chain)

    def _by_place(self, index: int) -> dict[str, str]:
        """A figure that no word beside it has claimed."""
        figure, before, after = self._at(index), self._at(index - 1), self._at(index + 1)
        earlier = self._at(index - 2) if before.text in (",", TIMES) else before
        if before.text == "," and _wants_figure(earlier) and after.text in (",", ""):  # LAGGING, 3/8
            earlier.is_spent = True
            return self.read_as(earlier.term.names, figure)
        if self._is_a_bushing_s_bore(index):
            return self.read_as(("shaft",), figure)
        if before.text == TIMES:
            named = {*earlier.term.names[:1], *earlier.facts}
            if "diameter" in named and self._has("diameter"):  # 16 dia x 32
                return self.read_as(("face",), figure)
            if "shaft" in named and earlier.term.names:  # 2 15/16 shaft x 54
                return self.read_as(("shaft_length",), figure)
        is_count = (before.text, after.text) == ("(", ")") or (index == 0 and self._is_plural(index))
        return self.read_as(("quantity",), figure) if is_count and not figure.unit else {}

    def _is_a_bushing_s_bore(self, index: int) -> bool:
        """XT30 x 2 15/16, as bushings are ordered. A whole number of inches is more likely the pulley's."""
        figure, before = self._at(index), self._at(index - 1)
        hub = self._at(index - 2) if before.text in (TIMES, ",", *HUB_WORDS) else before
        is_a_bore = before.text == TIMES or figure.unit == "mm" or not figure.number.isdigit()
        if figure.number.endswith("/16") and "hub" in self._at(index + 1).facts:
            return True
        return "hub" in hub.facts and is_a_bore and not (figure.unit == "mm" and self._noun_after(index))

    def _is_plural(self, index: int) -> bool:
        words = self.pieces[index + 1 : index + 4]
        return any(word.text.endswith(("pulleys", "drums")) for word in words) and not words[0].is_mark

    def _noun_after(self, index: int) -> bool:
        """Whether only words that describe a pulley stand between this figure and the pulley."""
        for piece in self.pieces[index + 1 :]:
            if piece.term.is_pulley:
                return True
            if piece.text != "," and (piece.term is UNKNOWN or piece.term.hold > Hold.LOOSE):
                break
        return False

    def _noun_before(self, index: int) -> bool:
        before, after = self._at(index - 1), self._at(index + 1)
        noun = self._at(index - 2) if before.text in (",", ":") else before
        return noun.term.is_pulley and (after.term is not UNKNOWN or not after.text.isalpha())

    def _by_noun(self) -> None:
        """A pulley goes by its diameter: 16 in crowned head pulley."""
        if self._has("diameter"):
            return
        sized = [
            piece
            for index, piece in enumerate(self.pieces)
            if _is_free(piece) and piece.unit and self.read_as(("diameter",), piece)
            if self._noun_after(index) or self._noun_before(index)
        ]
        if len(sized) == 1:
            sized[0].facts = self.read_as(("diameter",), sized[0])

    def _is_a_bore(self, index: int, face: int, diameter: float) -> bool:
        """Whether a figure that nothing names is a stock shaft for this pulley, and is unlikely to be anything else."""
        figure, before, after = self._at(index), self._at(index - 1), self._at(index + 1)
        size = self.read_as(("shaft",), figure).get("shaft")
        shaft = _stock_shaft(size) if size else None
        if not (size and shaft and shaft <= diameter / 2):
            return False
        is_third = all(piece.is_mark for piece in self.pieces[face + 1 : index])
        is_named = [piece.term is UNKNOWN and piece.text.isalpha() and not piece.is_mark for piece in (before, after)]
        if size.endswith("in") and round(16 * shaft / INCH) % 2:  # only shafts come in odd sixteenths
            return is_third or not any(is_named)
        may_be_a_count = size.endswith("in") and figure.number.isdigit() and not (figure.unit or before.text == TIMES)
        return is_third and not (may_be_a_count or any(is_named) or after.term.is_special)

    def _by_stock(self) -> None:
        """Diameter, face and bore are the trade's order: 12 x 26 1-15/16."""
        diameter = next((piece.facts["diameter"] for piece in self.pieces if "diameter" in piece.facts), None)
        face = next((index for index, piece in enumerate(self.pieces) if "face" in piece.facts), None)
        if diameter is None or face is None or self._has("shaft"):
            return
        bores = [
            piece
            for index, piece in enumerate(self.pieces)
            if index > face and _is_free(piece) and self._is_a_bore(index, face, _length("diameter", diameter))
        ]
        if len(bores) == 1:
            bores[0].facts = self.read_as(("shaft",), bores[0])

    def place(self) -> None:
        self._set_aside_ranges()
        self._by_unit()
        self._by_pairs()
        self._by_words()
        for index, piece in enumerate(self.pieces):
            if _is_free(piece):
                piece.facts = self._by_place(index)
        self._by_noun()
        self._by_stock()


def as_a_shaft(figure: Piece, system: System) -> str:
    """A figure with its unit, if it is believable as a shaft's diameter."""
    return Sizes([figure], system).read_as(("shaft",), figure).get("shaft", "")
