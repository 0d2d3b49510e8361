"""A drive's figures in a query, which the pulley's reader would take for something else: `1750 to 600 rpm`, `25:1`."""

import re

from pulleycalc.methods import chain, chain_numbers, sheave_numbers

from .figures import Figure, Figures

_NUMBER = r"(?<![0-9a-z.,/-])([0-9]{1,6}(?:[.,][0-9]{1,3})?)"
_TWO_SPEEDS = (
    re.compile(rf"{_NUMBER} ?(?:rpm )?(?:down |up )?(?:to|/|->) ?{_NUMBER.partition(')')[2]} ?rpm\b", re.IGNORECASE),
    re.compile(rf"{_NUMBER} ?rpm(?: (?:motor|in|input|driver))?,? (?:and )?{_NUMBER} ?rpm\b", re.IGNORECASE),
)
_RATIO = re.compile(rf"{_NUMBER} ?(?::| to ) ?1(?![0-9.,/-]| [0-9])", re.IGNORECASE)
_CHAIN = re.compile(r"(?:#|\bno\.? ?|\brc ?)([0-9]{2,3})\b|\b([0-9]{2,3}b?)(?= (?:roller )?chain)", re.IGNORECASE)
_TEETH = re.compile(r"\b([0-9]{1,3})[ -]?(t|teeth|tooth)\b(?!/)", re.IGNORECASE)
_TORQUE = re.compile(rf"{_NUMBER} ?((?:in|ft)[ ·-]?lbf?s?|lbf?[ ·-]?(?:in|ft)|n[ ·-]?m)\b", re.IGNORECASE)
_OF_A_CHAIN = re.compile(r"chain|sprocket|teeth|tooth|overhung|ohl|[0-9] ?t\b", re.IGNORECASE)


def _torque_unit(typed: str) -> str:
    return "N·m" if "m" in typed.lower() else "lbf·ft" if "ft" in typed.lower() else "lbf·in"


def _sheaves(query: str) -> tuple[Figures, list[str]]:
    """Sheaves by their numbers, and the words that they were. One alone is taken for the motor's."""
    numbers = [(number, word) for word in query.split() if (number := sheave_numbers.parse(word))][:2]
    numbers.sort(key=lambda each: each[0].diameter)
    kinds = zip(("small_sheave_number", "large_sheave_number"), numbers, strict=False)
    return {kind: Figure(number.name) for kind, (number, _) in kinds}, [word for _, word in numbers]


def drive_figures(query: str) -> tuple[Figures, str]:
    """Those figures, and the query without them."""
    found, taken = _sheaves(query)
    if speeds := next(filter(None, (pattern.search(query) for pattern in _TWO_SPEEDS)), None):
        found |= {"motor_rpm": Figure(speeds[1], "rpm"), "driven_rpm": Figure(speeds[2], "rpm")}
        taken.append(speeds[0])
    elif ratio := _RATIO.search(query):
        found["ratio"] = Figure(ratio[1])
        taken.append(ratio[0])
    if torque := _TORQUE.search(query):
        found["torque"] = Figure(torque[1], _torque_unit(torque[2]))
        taken.append(torque[0])
    number = _CHAIN.search(query) if _OF_A_CHAIN.search(query) else None
    name = (number[1] or number[2]) if number else ""
    if number and (chain_numbers.usual_name(name) or (name.isdigit() and int(name) in (25, 41, *chain.numbers()))):
        found["chain"] = Figure(name.upper())
        taken.append(number[0])
    teeth = _TEETH.search(query)
    if teeth and ("chain" in found or len(teeth[2]) > 1):  # with no chain, 15 t is tons
        found["teeth"] = Figure(teeth[1])
        taken.append(teeth[0])
    for words in taken:
        query = query.replace(words, " ", 1)
    return found, " ".join(query.split())
