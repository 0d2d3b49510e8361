"""The abbreviations that a page uses, explained on that page. A tablet has no pointer to hover with."""

import re
from functools import lru_cache

from .markup import NOTHING, Html, join, markup

_TERMS = {
    "T1": "belt tension on the tight side of the drive",
    "T2": "belt tension on the slack side",
    "Te": "effective tension, T1 − T2: the pull that the drive supplies",
    "PIW": "pounds of tension per inch of belt width",
    "EP": "polyester and nylon fabric belt. The numbers are its breaking strength in N/mm and its plies",
    "ST": "steel cord belt. The number is its breaking strength in N/mm",
    "XPD": "PPI’s standard drum pulley",
    "MDD": "PPI’s mine duty drum pulley, with a heavier rim",
    "SSP": "static shaft pulley: its bearings are inside, and its shaft does not turn",
    "XHD": "extra heavy duty, the lighter static shaft pulley",
    "MD": "MAX duty, the heavier static shaft pulley",
    "XT": "a tapered hub and bushing made for conveyor pulleys; XT30 takes up to 3 in",
    "QD": "a quick detachable tapered hub and bushing",
    "RBL": "the light series of keyless locking assembly",
    "RBM": "the medium series of keyless locking assembly",
    "RBH": "the heavy series of keyless locking assembly",
    "UC": "a ball bearing insert for a pillow block; a dash number is its bore in sixteenths",
    "SAF": "a split pillow block housing for inch shafts",
    "SNL": "a split pillow block housing for metric shafts",
    "L10": "the life that 90 % of bearings reach",
    "BHN": "Brinell hardness number",
    "Kt": "stress concentration factor; in CEMA’s belt method, the cold factor",
    "TIR": "total indicator reading",
    "MCR": "maximum circular runout",
    "OD": "outside diameter",
    "SBR": "styrene-butadiene rubber, the usual lagging",
    "EPDM": "ethylene propylene rubber, for heat and weather",
    "MSHA": "the US Mine Safety and Health Administration",
    "CEMA": "the Conveyor Equipment Manufacturers Association",
    "NEMA": "the North American series of motor sizes",
    "IEC": "the international series of motor sizes",
    "PPI": "Precision Pulley & Idler, whose catalog gives these ratings",
    "PCI": "a pulley manufacturer, whose selection guide is a source",
}
# Two to four capitals, T1, T2, Te, L10 or Kt. It starts with the capital alone, which is far quicker to search for.
_FOUND = re.compile(r"[A-Z](?:[A-Z]{1,3}(?![A-Za-z])|(?<=T)[12e]\b|(?<=L)10|(?<=K)t\b)")


@lru_cache(maxsize=32)
def _explained(found: frozenset[str]) -> Html:
    items = join(markup("<li><b>{}</b> {}.</li>", term, text) for term, text in _TERMS.items() if term in found)
    return markup('<ul class="terms" aria-label="Abbreviations">{}</ul>', items) if items else NOTHING


def terms(*texts: str) -> Html:
    """For those in these texts, or this markup."""
    return _explained(frozenset(term for text in texts for term in _FOUND.findall(text)).intersection(_TERMS))
