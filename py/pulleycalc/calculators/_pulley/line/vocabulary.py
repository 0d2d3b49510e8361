"""The words and units of orders and stock lists, and the sizes that are believable. Add a new abbreviation here."""

import re
from enum import IntEnum
from typing import NamedTuple

from pulleycalc.pulley.spec import Style
from pulleycalc.quantities.units import System


class Hold(IntEnum):
    """How much a word needs a figure. One that stands between two words goes to the word that needs it more."""

    NONE = 0
    LOOSE = 1  # "herringbone" says something without one
    USUAL = 2  # so may "shaft"
    FIRM = 3  # "bore" does not


class Term(NamedTuple):
    facts: dict[str, str]  # what it says by itself
    names: tuple[str, ...] = ()  # what a figure beside it may be: the first of these that is believable
    hold: Hold = Hold.NONE
    is_pulley: bool = False  # "16 in" before it is a diameter
    is_read: bool = True  # False for a word that we know, and have no field for
    is_special: bool = False  # such a word that is a requirement, and so goes on the order as it was typed


def _says(**facts: str) -> Term:
    return Term(facts)


def _pulley(**facts: str) -> Term:
    return Term(facts, is_pulley=True)


def _lagging(**facts: str) -> Term:
    return Term(facts, ("lagging",), Hold.LOOSE)


def _names(*kinds: str, hold: Hold = Hold.FIRM) -> Term:
    return Term({}, kinds, hold)


OTHER = "other"  # the size of something that is not a field, such as a keyway. It must not be taken for one that is
DRIVEN = "driven"  # a fact that is no input: it says which kind of head pulley is meant
ARTICLES = ("a", "an", "any", "the")
HUB_WORDS = ("hub", "hubs")
FILLER = Term({})
UNSAID = Term({})  # which may stand between a word and its figure
NOT = Term({})
OR = Term({})
LAGGED = _lagging(surface="lagged")
DIAMOND = _lagging(groove="diamond")
DIA = _names("diameter")  # or diamond, in "1/2 DIA LAG"
SHAFT = _names("shaft", hold=Hold.USUAL)
WIDE = _names("face")
LONG = _names("length")
PLAIN = Term({}, is_read=False)  # lagging with no grooves, or a rim with no lagging
SPECIAL = Term({}, is_read=False, is_special=True)
# What a special requirement may be about. It is quoted with it: "stainless shaft".
PART_WORDS = re.compile(r"(?:steel|shaft|hub|bushing|bearing|lagging|rubber|rim|shell|pulley|drum|wing|end disc)s?")
# A line with one of these is about something else, unless it names a conveyor pulley too.
OTHER_PART = Term({}, (OTHER,), Hold.USUAL, is_read=False)
NEVER_A_PULLEY = Term({}, is_read=False)

DENIALS_AFTER = ("none", "n/a", "not required", "not needed", "not included", "removed", "by others")  # their subject

_TERMS = {
    "pulley|pulleys|pully|pullies|pul|conveyor pulley|conveyor pulleys|roller": _pulley(),
    "drum|drums|drm": _pulley(style=Style.DRUM.value),
    "wing|wings|winged|wng|self cleaning": _pulley(style=Style.WING.value),
    "elevator|single disc|single disc elevator|sde": _pulley(style=Style.ELEVATOR.value),
    "hdd": _pulley(style=Style.DRUM.value, duty="xpd"),
    "mdd": _pulley(style=Style.DRUM.value, duty="mdd"),
    "hdw": _pulley(style=Style.WING.value, duty="xpd"),
    "mdw": _pulley(style=Style.WING.value, duty="mdd"),
    # Makers call their ordinary class heavy duty.
    "xpd|hd|heavy duty|hvy duty|standard duty|std duty|cema duty": _says(duty="xpd"),
    "md|mine duty|mine": _says(duty="mdd"),
    "engineered|engineered class": _says(duty="engineered"),
    "drive|driving": _pulley(role="drive"),
    "head|discharge": _pulley(role="head"),
    "non drive|non driven|not driven|undriven|non driving": _says(driven="no"),
    "tail": _pulley(role="tail"),
    "snub|snubber": _pulley(role="snub"),
    "bend": _pulley(role="bend"),
    "take up|takeup|tu": _says(role="take-up"),
    "screw take up|screw takeup|manual take up|manual takeup": _says(takeup="manual"),
    "gravity take up|gravity takeup|hydraulic take up|gtu": _says(takeup="automatic"),
    "gravity take up pulley|gravity takeup pulley|gtu pulley": _pulley(takeup="automatic", role="take-up"),
    "crown|crowned|crwn|crn|cr|cf|crown face|crown faced|crowned face|center crown|face crowned": _says(crown="crown"),
    "flat|ff|flat face|flat faced|straight|straight face|straight faced|uncrowned|face flat": _says(crown="flat"),
    "lagging|lagged|lag|lagg|lgd|rubber|sbr|vulcanized|vulcanised|vulc": LAGGED,
    "ceramic|cer": _lagging(surface="ceramic"),
    "herringbone|herring bone|hbg|hb|hbone|h bone|herr": _lagging(groove="herringbone"),
    "chevron|che|chev": _lagging(groove="chevron"),
    "diamond|dmd|dg": DIAMOND,
    "circumferential|cir": _lagging(groove="circumferential"),
    "no groove|no grooves|ungrooved": _says(groove="plain"),
    "plain|smooth|pln": PLAIN,
    "bare|unlagged|bare steel|plain steel": _says(lagging="0"),
    "neoprene|nitrile|buna|epdm|urethane|polyurethane|natural rubber|slide lag|roughtop|rough top|msha|weld on"
    "|msha approved|fras|fire resistant|flame resistant|fire retardant|flame retardant|oil resistant|mor|scof"
    "|heat resistant|high temp|high temperature|static conductive|anti static|antistatic|fda|food grade"
    "|cold bond|cold bonded": SPECIAL._replace(names=("lagging",), hold=Hold.LOOSE),
    "v groove|v grooved|v guide|v guided|vee groove": _says(v_groove="yes"),
    "cw|clockwise": _says(rotation="cw"),
    "ccw|counterclockwise|counter clockwise|anticlockwise": _says(rotation="ccw"),
    "xt": _says(connection="xt"),
    "qd|q d": _says(connection="qd"),
    "tl|taper lock|taperlock|taper loc": _says(connection="taper-lock"),
    "keyless|locking assembly|locking assemblies|keyless locking assembly": _says(connection="keyless"),
    "rbl": _says(connection="rbl"),
    "rbm": _says(connection="rbm"),
    "rbh": _says(connection="rbh"),
    "dia|diam|diameter|od|o d|outside diameter|ø|⌀|∅|φ": DIA,
    "over lagging|over the lagging|od over lagging|dia over lagging|diameter over lagging|finished diameter"
    "|finished dia|finished od|lagged od|lagged diameter": _names("finished_diameter"),
    "circumference|circ|around": _names("circumference"),
    "pulley only": _pulley(with_shaft="no", with_bearing="no"),
    "face|fw|face width|wide face|face length|shell length": _names("face"),
    "wide|width": WIDE,
    "long|lg|length|oal|overall|overall length|long overall": LONG,
    "shaft|shafts|shft|axle": SHAFT,
    "bore|bores|bored|bored to|bore size|bore dia|bore diameter|dia bore|diameter bore|shaft size|shaft dia"
    "|shaft diameter|shaft od|dia shaft|diameter shaft": _names("shaft"),
    "shaft length|long shaft|lg shaft|shaft oal|oal shaft|shaft overall length": _names("shaft_length"),
    "bushing|bushings|bush|bushes|bshg": _names("shaft", hold=Hold.LOOSE),
    "bearing centers|bearing center|bearing centres|brg centers|brg ctrs|brg ctr|bc|b c": _names("bearing_centers"),
    "centers|centres|ctrs|cc|c c|center distance|centre distance": _names("centers"),
    "hub centers|hub centres": _names("hub_centers"),
    "wall|rim|wall thickness|rim thickness|shell thickness": _names("wall"),
    "end disc|end discs|end disk|end disks|disc|discs": _names("disc_thickness"),
    "turned down to|turned to|turndown|turndowns|turn down|journal|journals": _names("turndown"),
    "belt": _names("belt_width", "belt_length", hold=Hold.USUAL),
    "conveyor|belt conveyor": _names("belt_width", "length", hold=Hold.LOOSE),
    "belt width|bw|wide belt|wide conveyor": _names("belt_width"),
    "conveyor length|long conveyor": _names("length"),
    "lift|rise|high|height|tall|of lift|of rise|vertical lift|vertical rise": _names("lift"),
    "speed|belt speed": _names("belt_speed"),
    "motor|power": _names("power", hold=Hold.USUAL),
    "wrap|belt wrap|wrap angle|of wrap": _names("wrap"),
    "qty|quantity|qnty": _names("quantity"),
    "key|keyway|keyways|keyseat|kwy|extension|ext|lump|lumps|incline|gap|id|pitch|pd"
    "|hub od|hub diameter|item|line|po|tag": Term({}, (OTHER,), Hold.FIRM, is_read=False),
    "sheave|sheaves|sprocket|sprockets|v belt|v belts|vbelt|idler|idlers|bearing|bearings|brg|brgs|pillow block"
    "|pillow blocks|take up bearing|take up bearings|take up frame|coupling|gear|reducer|pipe|plate|bolt|bolts|hose"
    "|sheet|belting": OTHER_PART,
    "li|la|lw|ld|lp|timing|v pulley|v belt pulley|v belt drive|motor pulley": NEVER_A_PULLEY,
    "used|spare|v flat|flat belt": Term({}, is_read=False),
    "stainless|ss|s s|aluminum|galvanized|galv|zinc plated|nickel plated|painted|unpainted|epoxy|epoxy paint|primed"
    "|powder coated|spiral|spiral wrap|spiral wrapped|magnetic|non magnetic|extra heavy duty|xhd|quarry duty"
    "|static shaft|dead shaft|edge crown|end crown|high crown|trap crown|trapezoidal crown|shaft mount|shaft mounted"
    "|double ext|dbl ext|double extension|double extended|double ended|single ext|single extension|keyed|keyseated"
    "|keyed both ends|keyed one end|full keyway|full length keyway|tgp|balanced|dynamically balanced"
    "|statically balanced|machined|machined face|stress relieved|seal welded|turbine|set screw|set screws": SPECIAL,
    "herringbone wing|chevron wing": SPECIAL._replace(facts={"style": "wing"}, is_pulley=True),
    "idler pulley": Term({}, is_pulley=True, is_read=False),
    "no|not|non|un|without|w/o|less|minus|instead of|except": NOT,
    "|".join(DENIALS_AFTER): NOT,
    "or|nor|to": OR,
    "thick|thk|of|is|size": UNSAID,
    "a|an|and|the|for|on|at|with|w/|c/w|has|it|i|we|need|needs|please|new|replacement|complete|assembly|assy"
    "|with bearings|w/ bearings|and bearings"
    "|steel|hub|hubs|groove|grooves|grooved|pattern|duty|style|type|rotation|yes": FILLER,
}
TERMS = {tuple(phrase.split()): term for phrases, term in _TERMS.items() for phrase in phrases.split("|")}
MOST_WORDS = max(map(len, TERMS))

EACH = "each"  # the unit of a count
# How each unit may be written. A speed comes before a length, which starts with the same letters.
UNITS = {
    "hp": r"hp|h\.p\.?|horse ?power",
    "kW": "kw",
    "ft/min": "fpm|ft/min|feet per minute",
    "m/s": "m/s(?:ec)?|mps",
    "m/min": "m/min|mpm",
    "tph": "tph|tons? per hour|tons?/hr?",
    "stph": "stph",
    "t/h": "t/h|mtph|tonnes? per hour",
    "rpm": "rpm",
    "lbf": "lbf|lbs?|pounds?",
    "kN": "kn",
    "°": "°|degrees?|deg",
    EACH: "each|ea|pcs?|pieces?|off",
    "durometer": "durometer|duro|shore a|shore",
    "in": 'inches|inch|in|"',
    "mm": "mm|millimet(?:er|re)s?",
    "cm": "cm",
    "ft": "ft|feet|foot|'",
    "m": "met(?:er|re)s?|m",
}
SYSTEMS: dict[str, System] = {
    **dict.fromkeys(("hp", "ft/min", "stph", "lbf", "in", "ft"), "us"),
    **dict.fromkeys(("kW", "m/s", "m/min", "t/h", "kN", "mm", "cm", "m"), "si"),
}
# Units that say by themselves what their figure is.
KIND_OF_UNIT = {
    **dict.fromkeys(("hp", "kW"), "power"),
    **dict.fromkeys(("ft/min", "m/s", "m/min"), "belt_speed"),
    **dict.fromkeys(("tph", "stph", "t/h"), "capacity"),
    **dict.fromkeys(("lbf", "kN"), "force"),
    "rpm": "rpm",
    EACH: "quantity",
}

Range = tuple[float, float]


def _in(unit: str, low: float, high: float) -> dict[str, Range]:
    return {unit: (low, high)}


def _lengths(inches: Range, millimeters: Range) -> dict[str, Range]:
    low, high = millimeters
    return {"in": inches, "mm": millimeters, "cm": (low / 10, high / 10)}


def _spans(inches: Range, millimeters: Range) -> dict[str, Range]:
    low, high = millimeters
    return _lengths(inches, millimeters) | {"ft": (inches[0] / 12, inches[1] / 12), "m": (low / 1000, high / 1000)}


_ANY = (0.001, 1e7)
_DISTANCES: dict[str, Range] = {"ft": (6, 1e5), "m": (2, 3e4)}
# What is believable for each kind, by unit. A figure with no unit may be in either of the first two.
BELIEVABLE: dict[str, dict[str, Range]] = {
    "diameter": _lengths((2, 96), (50, 2500)) | _in("m", 0.1, 2.5),
    "finished_diameter": _lengths((2, 100), (50, 2550)),
    "circumference": _lengths((6, 310), (150, 8000)),
    "face": _spans((4, 144), (100, 3600)),
    "shaft": _lengths((0.6, 20), (15, 500)),
    "turndown": _lengths((0.6, 20), (15, 500)),
    "shaft_length": _spans((10, 240), (250, 6000)),
    "bearing_centers": _spans((6, 200), (150, 5000)),
    "hub_centers": _lengths((3, 144), (75, 3600)),
    "centers": _spans((3, 240), (75, 6000)),
    "belt_width": _lengths((4, 120), (100, 3200)) | {"ft": (1, 6), "m": (0.3, 3.2)},
    "lagging": _lengths((0.1, 1.25), (3, 32)),
    "wall": _lengths((0.1, 2), (2.5, 50)),
    "disc_thickness": _lengths((0.1, 4), (3, 100)),
    "length": _DISTANCES,
    "belt_length": _DISTANCES,
    "lift": {"ft": (0.1, 5000), "m": (0.1, 1500)},
    "wrap": {"°": (1, 359)},
    "power": _in("hp", 0.05, 20_000) | _in("kW", 0.05, 15_000),
    "belt_speed": {"ft/min": (5, 3000), "m/s": (0.02, 15), "m/min": (1, 900)},
    "capacity": dict.fromkeys(("tph", "stph", "t/h"), _ANY),
    "force": dict.fromkeys(("lbf", "kN"), _ANY),
    "rpm": {"rpm": _ANY},
    "quantity": _in(EACH, 1, 9999),
}
