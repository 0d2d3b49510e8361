"""A pulley from one line, as a customer says it: `16x32 CF drum XT30 2-15/16 bore 3/8 herringbone`."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from pulleycalc.calculators.pulley_fields import Crown
from pulleycalc.quantities.notation import listing
from pulleycalc.quantities.units import System

from .line.facts import Line, read_line
from .line.vocabulary import DRIVEN


class Description(NamedTuple):
    texts: dict[str, str]  # by the key of a field of `pulley`: a figure with its unit, or a choice's key
    how_read: str  # in sentences. It is empty if nothing was read
    unread: tuple[str, ...]  # each word that was not understood, as it was typed
    special: tuple[str, ...] = ()  # each requirement that no field takes, such as MSHA, as it was typed

    @property
    def not_understood(self) -> str:
        """A sentence that names the words, if there are any."""
        return f"We did not understand {quoted(self.unread, 'or')}." if self.unread else ""

    @property
    def also_specified(self) -> str:
        """A sentence for the order, if there are special requirements."""
        return f"Also specified: {quoted(self.special, 'and')}." if self.special else ""


def quoted(words: Iterable[str], joiner: str) -> str:
    return listing([f"“{word}”" for word in words], joiner)


_CONNECTIONS = {"xt": "XT hubs", "qd": "QD hubs", "taper-lock": "Taper-Lock hubs", "keyless": "keyless hubs"}
_CONNECTIONS |= {series: f"{series.upper()} keyless hubs" for series in ("rbl", "rbm", "rbh")}
# Each fact that the pulley's form takes, in the order of the sentence: its wording, or that of each choice.
_WORDING: tuple[tuple[str, str | dict[str, str]], ...] = (
    ("quantity", "quantity {}"),
    ("diameter", "{} diameter"),
    ("finished_diameter", "{} over the lagging"),
    ("circumference", "{} circumference"),
    ("face", "{} face"),
    ("crown", {Crown.CROWNED: "crowned", Crown.FLAT: "flat face"}),
    ("duty", {"xpd": "standard duty", "mdd": "mine duty", "engineered": "engineered class"}),
    ("style", {"drum": "drum", "wing": "wing", "elevator": "elevator"}),
    ("role", "{} pulley"),
    (DRIVEN, "not driven"),
    ("hub", "{} hubs"),
    ("connection", _CONNECTIONS),
    ("shaft", "{} bore"),
    ("shaft_length", "{} shaft length"),
    ("steel", "{} shaft steel"),
    ("turndown", "turned down to {}"),
    ("lagging", "{}"),
    ("surface", ""),
    ("groove", ""),
    ("rotation", {"cw": "clockwise", "ccw": "counterclockwise"}),
    ("v_groove", "V-groove"),
    ("wall", "{} rim wall"),
    ("disc_thickness", "{} end discs"),
    ("hub_centers", "{} hub centers"),
    ("bearing", "{} bearings"),
    ("bearing_centers", "{} bearing centers"),
    ("with_shaft", "no shaft"),
    ("with_bushing", "no bushings"),
    ("with_bearing", "no bearings"),
    ("belt_width", "{} belt"),
    ("belt", "{} belt"),
    ("belt_speed", "{}"),
    ("power", "{}"),
    ("wrap", "{} wrap"),
    ("takeup", {"manual": "screw take-up", "automatic": "gravity take-up"}),
    ("length", "{} conveyor length"),
    ("lift", "{} lift"),
)
_KINDS = {kind for kind, _ in _WORDING}
_LAGGING = ("lagging", "surface", "groove")


def _lagging(facts: dict[str, str]) -> str:
    thickness, surface, groove = (facts.get(kind, "") for kind in _LAGGING)
    if thickness == "0":
        return "no lagging"
    words = [word for word in (thickness, groove, "ceramic" if surface == "ceramic" else "") if word]
    return " ".join([*words, "lagging"]) if words else "lagged" if surface else ""


def _in_words(facts: dict[str, str]) -> list[str]:
    """Each of a pulley's facts as it would be said: `16 in diameter`."""
    said = facts | {"lagging": _lagging(facts)} | {kind: facts.get(kind, "").upper() for kind in ("hub", "steel")}
    if "hub" in facts:
        said["connection"] = ""
    phrases = []
    for kind, wording in _WORDING:
        if wording and (text := said.get(kind)):
            text = re.sub(r"(?<=\.[0-9]{3})0\b", "", text)  # the zero that keeps 2.938 from being thousands
            phrases.append(wording.format(text) if isinstance(wording, str) else wording[text])
    return phrases


def _texts(facts: dict[str, str]) -> dict[str, str]:
    """The facts as inputs, less those that other inputs imply."""
    texts = {kind: text for kind, text in facts.items() if kind != DRIVEN}
    if texts.get("role") == "head" and DRIVEN not in facts:
        del texts["role"]  # the form's "head" is not driven, and most head pulleys are
    if texts.get("surface") == "lagged" and texts.keys() & {"lagging", "groove"}:
        del texts["surface"]
    if "hub" in texts:
        del texts["connection"]
    return texts


def describe(line: Line) -> Description:
    """What a line that has been read says about a pulley."""
    facts = {kind: text for kind, text in line.facts.items() if kind in _KINDS}
    if facts.get("role") == "head" and "power" in facts and DRIVEN not in facts:
        facts["role"] = "drive"
    phrases = _in_words(facts)
    how_read = f"Read as {', '.join(phrases)}." if phrases else ""
    found = Description(_texts(facts), how_read, line.unread(facts, but_special=True), line.special())
    return found._replace(how_read=f"{how_read} {found.also_specified}".strip())


def read_description(text: str, system: System) -> Description:
    """Reads a line from an order or a stock list, or a PPI pulley number. It never raises, and never guesses.

    >>> read_description("16x32 CF drum, MSHA, blue", "us")[1:3]
    ('Read as 16 in diameter, 32 in face, crowned, drum. Also specified: “MSHA”.', ('blue',))
    """
    return describe(read_line(text, system))
