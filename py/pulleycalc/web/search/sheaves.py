"""A V-belt drive's sizes in a query: `6 in and 14 in sheaves 30 centers`."""

import re

from pulleycalc.calculators._pulley.line.facts import Line
from pulleycalc.calculators._pulley.line.pieces import TIMES, Piece
from pulleycalc.calculators._pulley.line.vocabulary import TERMS
from pulleycalc.quantities.reading import ReadError, read
from pulleycalc.quantities.units import LENGTH, System

_SHEAVES = ("sheave", "sheaves", "shiv", "v pulley", "v belt pulley", "motor pulley")
_PASSED_OVER = ("a", "an", "the", "dia", "diameter", "od", "small", "large", "motor", "driver", "driven", "drive", ":")
# The query is matched as one letter to a word: a length, a sheave, centers, "and", or a dot for anything else.
_TWO_SHEAVES = re.compile("(L)&(L)S|(L)S&?(L)S|S(L)&S?(L)|S(L)S(L)")
_CENTERS = re.compile("(L)C|C(L)")
_LARGEST_IN_INCHES = 60  # a larger sheave with no unit is in millimeters
_SMALLEST_IN_MILLIMETERS = 40


def _letter(piece: Piece) -> str:
    if piece.number:
        return "L" if piece.unit in ("", "in", "mm", "cm", "ft", "m") else "."
    if piece.text in _SHEAVES:
        return "S"
    term = TERMS.get(tuple(piece.text.split()))
    if piece.text == "center" or (term and term.names == ("centers",)):
        return "C"
    return "&" if piece.text in ("and", "to", ",", TIMES) else "."


def _figures_in(found: re.Match[str], pieces: list[Piece]) -> list[Piece]:
    return [pieces[found.start(group)] for group, letter in enumerate(found.groups(), 1) if letter]


def _shared_unit(sheaves: list[Piece], centers: list[Piece], system: System) -> str:
    """For a figure that has none: that of the others, or else the one that makes the sheaves believable."""
    if typed := [piece.unit for piece in sheaves + centers if piece.unit in ("in", "mm", "cm")]:
        return typed[0]
    smaller = min(read(piece.number, LENGTH, "si").value for piece in sheaves) * 1000
    return "mm" if smaller >= (_SMALLEST_IN_MILLIMETERS if system == "si" else _LARGEST_IN_INCHES) else "in"


def drive_sizes(line: Line, system: System) -> dict[str, tuple[Piece, str]]:
    """The small and large sheave and any centers, each with its unit. Nothing unless there are two sheaves."""
    pieces = [piece for piece in line.pieces if piece.text not in _PASSED_OVER]
    letters = "".join(map(_letter, pieces))
    pair = _TWO_SHEAVES.search(letters)
    if pair is None:
        return {}
    apart = _CENTERS.search(letters[: pair.start()] + "." * len(pair[0]) + letters[pair.end() :])
    sheaves, centers = _figures_in(pair, pieces), _figures_in(apart, pieces) if apart else []
    try:
        unit = _shared_unit(sheaves, centers, system)
        sheaves.sort(key=lambda piece: read(f"{piece.number} {piece.unit or unit}", LENGTH, system).value)
    except ReadError:
        return {}
    sizes = zip(("small_sheave", "large_sheave", "centers"), sheaves + centers, strict=False)
    return {kind: (piece, piece.unit or unit) for kind, piece in sizes}
