"""Rank lagging compounds for the conditions, and choose the groove pattern."""

from dataclasses import replace
from enum import StrEnum
from typing import NamedTuple

from pulleycalc import catalog
from pulleycalc.calculators.shared import CHOOSERS
from pulleycalc.catalog import Row
from pulleycalc.pulley.spec import Groove
from pulleycalc.quantities.notation import in_sentence, listing
from pulleycalc.quantities.units import SIZE, TEMPERATURE, within
from pulleycalc.worksheet.calculator import Calculator
from pulleycalc.worksheet.fields import Number, YesNo, choice, yes_no
from pulleycalc.worksheet.figure import Figure
from pulleycalc.worksheet.guesses import Cell
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.result import Output, Table
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.sources import PPI

_SOURCE = PPI.at("lagging", "PPI prints no key to its lagging grades. We assumed that A is best, and D worst.")
_GRADES = ("A", "B+", "B", "C+", "C", "D+", "D")
_GRADE_WORDS = {"A": "excellent", "B": "good", "C": "fair", "D": "poor"}


class Exposure(NamedTuple):
    """Something that attacks rubber."""

    label: str
    columns: tuple[str, ...]  # of the resistance table
    ordinary: bool = False  # outdoor service, which the standard compound is sold for


class Position(StrEnum):
    DRIVE = "drive"
    REVERSING = "reversing"
    IDLE = "idle"


class Relagged(StrEnum):
    SHOP = "shop"
    DRUM = "drum"
    WING = "wing"


def _exposed_to(key: str, label: str, *columns: str, ordinary: bool = False) -> tuple[YesNo, Exposure]:
    return yes_no(key, label, group="Oil, chemicals and weather"), Exposure(label, columns or (key,), ordinary)


_WATER = Exposure("Water", ("water",), ordinary=True)
_OIL_FIELD, _OIL = _exposed_to("oil", "Oil or fuel")
_EXPOSURES = dict(
    [
        (_OIL_FIELD, _OIL),
        _exposed_to("fats", "Animal or vegetable oils"),
        _exposed_to("alcohols", "Alcohols"),
        _exposed_to("alkalies", "Alkalis"),
        _exposed_to("acids", "Acids"),
        _exposed_to("solvents", "Oxygenated solvents"),
        _exposed_to("ozone", "Ozone"),
        _exposed_to("weather", "Sun and weather", "weathering", "sunlight", ordinary=True),
    ]
)
_POSITIONS = {Position.DRIVE: "Drive", Position.REVERSING: "Drive that reverses", Position.IDLE: "Not a drive"}
_GROOVES = {Position.DRIVE: "HBG", Position.REVERSING: "DIA", Position.IDLE: "CIR"}
_RELAGGED = {Relagged.SHOP: "In the shop", Relagged.DRUM: "In place, on a drum", Relagged.WING: "In place, on a wing"}
_RULES = "Food, mine and grain rules"
_FREEZING = 273.15
_STANDARD = "SBR"
_CERAMIC_BASES = ("SBR", "Neoprene")  # the compounds that PPI sets tiles in


class In:
    POSITION = choice("position", "Pulley", _POSITIONS, required=True)
    COLDEST = Number(
        "coldest",
        "Coldest",
        TEMPERATURE,
        hint="Temperature at the pulley",
        required=True,
        signed=True,
        low=TEMPERATURE.least,
    )
    HOTTEST = Number("hottest", "Hottest", TEMPERATURE, required=True, signed=True, low=TEMPERATURE.least)
    WET = yes_no("wet", "Wet")
    SLIPS = replace(
        yes_no("slips", "Belt slips", hint="Even with rubber lagging"),
        when=POSITION.is_(Position.DRIVE, Position.REVERSING),
        former_label="Belt slips on rubber",
    )
    ABRASIVE = yes_no("abrasive", "Abrasive material")
    FOOD = yes_no("food", "Food contact", group=_RULES)
    MSHA = yes_no("msha", "MSHA approval", hint="For mines", group=_RULES)
    STATIC = yes_no("static", "Static risk", hint="Grain or other explosive dust", group=_RULES)
    EXPOSURES = tuple(_EXPOSURES)
    RELAGGED = replace(
        choice(
            "relagged",
            "Where it is relagged",
            _RELAGGED,
            Relagged.SHOP,
            hint="In place, if the pulley is hard to remove",
        ),
        group="Relagging",
        former_label="Relagged",
    )


class Out:
    COMPOUND = Output("compound", "Compound", is_main=True)
    DUROMETER = Output("durometer", "Durometer, Shore A", is_main=True)
    GROOVE = Output("groove", "Groove pattern", is_main=True)
    THICKNESS = Output("thickness", "Minimum thickness", SIZE, is_main=True)
    RANKING = Output("ranking", "Suitable compounds, best first")
    CERAMIC = Output("ceramic", "Backing for ceramic tiles")
    REPLACEABLE = Output("replaceable", "PPI’s replaceable lagging", is_main=True)


class Candidate(NamedTuple):
    """A compound, as it stands up to the conditions."""

    row: Row
    faults: list[str]  # why it does not suit
    grades: dict[Exposure, int]

    @property
    def name(self) -> str:
        """The compound's name."""
        return self.row.text("compound")

    @property
    def why_not(self) -> str:
        """Its faults. Too hot and too cold count as two, and are said as one."""
        return listing(list(dict.fromkeys(self.faults)))

    @property
    def fair_with(self) -> list[str]:
        """The chemicals for which its grade is under B."""
        fair = [exposure for exposure, place in self.grades.items() if place > _GRADES.index("B")]
        return [exposure.label.lower() for exposure in fair if not exposure.ordinary]


def _grades(inputs: Inputs, compound: Row) -> dict[Exposure, int]:
    """For each exposure, the place of the compound's worst grade: 0 is best."""
    met = [exposure for field, exposure in _EXPOSURES.items() if inputs[field]]
    if inputs[In.WET]:
        met.append(_WATER)
    grades = {}
    for exposure in met:
        grades[exposure] = max(_GRADES.index(compound.text(column)) for column in exposure.columns)
    return grades


def _rated_only(limits: Row, s: Sheet) -> str:
    return f"rated only from {s.show(limits['min_temperature'])} to {s.show(limits['max_temperature'])}"


def _spoken(name: str) -> str:
    """A compound's name inside a sentence. Hypalon is a trade name."""
    return name if name == "Hypalon" else in_sentence(name).replace("natural", "natural rubber")


def _assess(inputs: Inputs, s: Sheet, compound: Row) -> Candidate:
    name = compound.text("compound")
    remarks = compound.text("remarks")
    grades = _grades(inputs, compound)
    limits = catalog.row("lagging-properties", "compound", name)
    faults = []
    if not within(limits["min_temperature"], inputs[In.COLDEST]):
        faults.append(_rated_only(limits, s))
    if not within(inputs[In.HOTTEST], limits["max_temperature"]):
        faults.append(_rated_only(limits, s))
    if inputs[In.FOOD] and "FDA" not in name:
        faults.append("not food grade")
    if inputs[In.MSHA] and "MSHA" not in remarks:
        faults.append("not MSHA approved")
    if inputs[In.STATIC] and "Grain" not in remarks:
        faults.append("not sold as static conductive")
    for exposure, place in grades.items():
        if _GRADES[place].startswith("D"):
            faults.append(f"poor with {exposure.label.lower()}")
    return Candidate(compound, faults, grades)


def _rank(each: Candidate) -> tuple[int, ...]:
    """Lowest is best. The standard compound leads wherever it will do, and a tie keeps the catalog's order."""
    standard_will_do = each.name == _STANDARD and not each.faults and not each.fair_with
    sold_for_it = _OIL in each.grades and "Oil" in each.row.text("remarks")
    places = each.grades.values()
    return len(each.faults), not standard_will_do, max(places, default=0), sum(places), not sold_for_it


def _table(ranked: list[Candidate]) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for each in ranked:
        graded = ", ".join(
            f"{_GRADE_WORDS[_GRADES[place][0]]} with {exposure.label.lower()} ({_GRADES[place]})"
            for exposure, place in each.grades.items()
        )
        why = each.why_not if each.faults else graded or each.row.text("remarks")
        rows.append((each.name, "No" if each.faults else "Yes", why[:1].upper() + why[1:]))
    title = "Why no compound is suitable" if ranked[0].faults else "Compounds, best first"
    return Table(title, ("Compound", "Suitable", "Why"), rows, None if ranked[0].faults else 0)


def _headline(inputs: Inputs, name: str, grooves: str, thickness: str, base: str | None) -> str:
    """The lagging to use. `base` is the best compound that suits and takes ceramic, which is for slip and wear."""
    slips_or_wears = inputs.get(In.SLIPS) or inputs[In.ABRASIVE]
    thick = f" Make it at least {thickness} thick." if thickness else ""
    rubber = f"{name} lagging with {grooves} grooves.{thick}"
    better = "Ceramic grips and wears better"
    if inputs[In.RELAGGED] is not Relagged.SHOP:
        kind = f"Use replaceable {inputs[In.RELAGGED]} lagging in {name}. Order it with {grooves} grooves.{thick}"
        wants_ceramic = inputs[In.RELAGGED] is Relagged.DRUM and base and slips_or_wears
        return f"{kind} {better}, so ask if it can be installed in place." if wants_ceramic else kind
    if slips_or_wears:
        if base == name:
            return f"Use ceramic lagging, with the tiles set in {base}. If you stay with rubber, use {rubber}"
        if base:
            return f"Use {rubber} {better}, but it is set in {base}, which holds up less well here."
        return f"Use {rubber} {better}, but is not listed in a suitable compound."
    if base and inputs[In.WET] and inputs[In.POSITION] is not Position.IDLE:
        return f"Use {rubber} If the belt slips when wet, use ceramic tiles set in {base}."
    return f"Use {rubber}"


def _groove(inputs: Inputs) -> Row | None:
    if inputs[In.RELAGGED] is Relagged.WING:
        return None
    wet_or_icy = inputs[In.WET] or not within(_FREEZING, inputs[In.COLDEST])
    if inputs[In.POSITION] is Position.IDLE and not wet_or_icy:
        return None
    return catalog.row("lagging-grooves", "code", _GROOVES[inputs[In.POSITION]])


def _draw(code: str, label: str) -> Figure:
    figure = Figure(190, "The lagging pattern. Not to scale.")
    figure.box(20, 92, 460, 112, "steel")
    figure.box(60, 32, 420, 172, "body", "position")
    if code == "CIR":
        for x in range(80, 420, 20):
            figure.line(((x, 32), (x, 172)), "thin", "wet")
    elif code == "HBG":
        for y in range(32, 133, 20):
            figure.line(((60, y + 40), (240, y), (420, y + 40)), "thin", "position")
    elif code == "DIA":
        for y in range(32, 172, 28):
            for side in (0, 1):
                zigzag = [(60 + 30 * step, y + 28 * ((step + side) % 2)) for step in range(13)]
                figure.line(zigzag, "thin", "position")
    figure.text(240, 20, label, "middle strong")
    return figure


def _caution(inputs: Inputs, s: Sheet, best: Candidate) -> None:
    if inputs[In.RELAGGED] is not Relagged.SHOP:
        s.caution("Ask the manufacturer if replaceable lagging comes in this compound and groove pattern.")
    if best.fair_with:
        s.caution(f"{best.name} is only fair with {listing(best.fair_with)}. Ask the manufacturer.")
    if inputs[In.STATIC]:
        s.caution("Specify static conductive on the order. The compound is not conductive unless you ask.")
    if inputs[In.MSHA]:
        s.caution("For MSHA approval, the lagging must be 45 or 60 durometer, and stamped.")


def solve(inputs: Inputs, s: Sheet) -> None:
    """Rank the compounds for the conditions, and give the best one's grooves and thickness."""
    coldest, hottest = inputs[In.COLDEST], inputs[In.HOTTEST]
    if not within(coldest, hottest):
        s.refuse(In.COLDEST, f"The coldest, {s.show(coldest)}, is above the hottest, {s.show(hottest)}.")
    if inputs[In.RELAGGED] is Relagged.WING and inputs[In.POSITION] is not Position.IDLE:
        s.refuse(In.RELAGGED, "A drive pulley must be a drum, not a wing.")
    ranked = [_assess(inputs, s, row) for row in catalog.rows("lagging-resistance")]
    ranked.sort(key=_rank)
    best = ranked[0]
    name = best.name
    s.result.tables.append(_table(ranked))
    if best.faults:
        closest = f"{name} comes closest, but it is {best.why_not}"
        return s.no_answer(f"No listed compound is suitable. {closest}. Ask the manufacturer.")
    limits = catalog.row("lagging-properties", "compound", name)
    s.look_up("T_min", f"Minimum temperature for {name}", limits["min_temperature"], TEMPERATURE, _SOURCE)
    s.look_up("T_max", f"Maximum temperature for {name}", limits["max_temperature"], TEMPERATURE, _SOURCE)
    groove = _groove(inputs)
    pattern: str = Groove.PLAIN.value
    thickness = None
    if groove:
        pattern = groove.text("pattern").lower()
        thickness = s.look_up("t", "Minimum thickness for grooves", groove["thickness"], SIZE, PPI.at("grooves"))
    durometers = best.row.text("durometers")
    suitable = [each.name for each in ranked if not each.faults]
    base = next((each for each in suitable if each in _CERAMIC_BASES), None)
    s.output({Out.COMPOUND: name, Out.DUROMETER: "60" if "60" in durometers else durometers})
    s.output({Out.GROOVE: pattern, Out.THICKNESS: thickness, Out.RANKING: ", ".join(suitable), Out.CERAMIC: base})
    if inputs[In.RELAGGED] is not Relagged.SHOP:
        s.output({Out.REPLACEABLE: catalog.row("lagging-kinds", "key", inputs[In.RELAGGED]).text("names")})
    _caution(inputs, s, best)
    thick = s.show(thickness) if thickness else ""
    s.answer(_headline(inputs, _spoken(name), pattern if groove else "no", thick, base and _spoken(base)))
    s.draw(lambda: _draw(groove.text("code") if groove else "", f"{name}, {pattern}"))


CALCULATOR = Calculator(
    "lagging",
    "Lagging",
    purpose="Choose the lagging compound and groove pattern for your conditions.",
    task=CHOOSERS,
    keywords="rubber ceramic sbr neoprene nitrile epdm herringbone diamond food msha static temperature replaceable",
    fields=In,
    outputs=Out,
    example={"position": "drive", "coldest": "14", "hottest": "122", "oil": "yes"},
    example_si={"position": "drive", "coldest": "-10", "hottest": "50", "oil": "yes"},
    solve=solve,
)
