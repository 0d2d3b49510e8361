"""Ranks the pages for a query, by its words and by how many of its figures each can take."""

import re
from collections import Counter
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.calculators import Listing
from pulleycalc.quantities.reading import tidy
from pulleycalc.quantities.units import System

from .figures import Figures, figures, system_of
from .filling import TAKES, filled, suggests, taken
from .synonyms import SYNONYMS
from .words import IDLE, corrected, words

_MOST_HITS = 6
_LEAST_SHARE = 0.4  # of the best score: below it, a hit is noise
# Points for a word, by where it is found, and for a figure that a form takes.
_SYNONYM, _TITLE, _KEYWORD, _PURPOSE, _FIGURE = 10, 6, 4, 2, 12


class Hit(NamedTuple):
    name: str
    values: dict[str, str]
    said: list[str]  # the values, in words


class Found(NamedTuple):
    hits: list[Hit]
    system: System  # of the hits' values
    figures: Figures
    read_as: str  # the query, with any typo mended


@cache
def _phrases() -> dict[tuple[str, ...], list[str]]:
    return {words(phrase): pages.split() for phrases, pages in SYNONYMS.items() for phrase in phrases.split("|")}


@cache
def _weights(name: str, listing: Listing) -> dict[str, int]:
    places = ((listing.purpose, _PURPOSE), (listing.keywords, _KEYWORD), (f"{name} {listing.title}", _TITLE))
    return {word: weight for text, weight in places for word in words(text) if word not in IDLE}


@cache
def _trade_words() -> frozenset[str]:
    names = " ".join(f"{row.text('material')} {row.text('names')}" for row in catalog.rows("materials"))
    return frozenset(words(names)).union(IDLE, *_phrases())


def _mended(query: str, pages: Mapping[str, Listing]) -> str:
    known = _trade_words().union(*(_weights(name, listing) for name, listing in pages.items()))

    def mend(match: re.Match[str]) -> str:
        [word] = words(match[0])
        meant = corrected(word, known)
        return match[0] if meant == word else meant

    return re.sub(r"\b[a-z]+\b", mend, query)


def _synonyms(asked: tuple[str, ...]) -> tuple[list[tuple[float, list[str]]], list[str]]:
    """The longest phrases that the query holds, each as its points and pages; and the words that are in none."""
    matched: list[tuple[float, list[str]]] = []
    rest, start = [], 0
    while start < len(asked):
        end = next((end for end in range(len(asked), start, -1) if asked[start:end] in _phrases()), 0)
        if end:
            matched.append((_SYNONYM * (end - start), _phrases()[asked[start:end]]))
        elif asked[start] not in IDLE:
            rest.append(asked[start])
        start = end or start + 1
    if rest and rest[-1] == asked[-1] and len(rest[-1]) > 2:  # it may be half typed
        begun = (pages for phrase, pages in _phrases().items() if len(phrase) == 1 and phrase[0].startswith(rest[-1]))
        if pages := next(begun, None):
            matched.append((_SYNONYM / 2, pages))
    return matched, rest


def _word_points(word: str, weights: Mapping[str, int]) -> float:
    begun = (weight / 2 for each, weight in weights.items() if each.startswith(word) and word.isalpha())
    return weights.get(word) or max(begun, default=0)


def search(query: str, pages: Mapping[str, Listing], system: System) -> Found:
    read_as = _mended(tidy(query).lower(), pages)
    found, text = figures(read_as, system)
    asked = words(text)
    matched, rest = _synonyms(asked)
    scores: dict[str, float] = dict.fromkeys([*TAKES, *pages], 0)  # in this order, which settles ties
    presets: dict[str, dict[str, str]] = {}
    for points, targets in matched:
        for place, target in enumerate(targets):
            name, _, preset = target.partition("?")
            scores[name] = scores.get(name, 0) + points * (1 - place / 8)
            if preset:
                presets.setdefault(name, dict([preset.split("=")]))
    for name, listing in pages.items():
        scores[name] += sum(_word_points(word, _weights(name, listing)) for word in rest)
        if Counter(asked) in (Counter(words(name)), Counter(words(listing.title))) and not found:
            scores[name] += _TITLE * len(asked)
        if scores[name] or suggests(name, found):
            scores[name] += _FIGURE * taken(name, found)

    ranked = sorted((name for name in scores if name in pages and scores[name]), key=lambda name: -scores[name])
    system, hits = system_of(found, system), []
    for name in ranked[:_MOST_HITS]:
        if scores[name] >= _LEAST_SHARE * scores[ranked[0]]:
            values, said = filled(name, found, system)
            hits.append(Hit(name, presets.get(name, {}) | values, said))
    return Found(hits, system, found, read_as)
