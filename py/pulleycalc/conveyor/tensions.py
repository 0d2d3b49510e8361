"""The belt's tension at each pulley, from the motor or from the load."""

from typing import NamedTuple

from pulleycalc.belt.load_fields import LOAD_FIELDS
from pulleycalc.methods import drive, resistance
from pulleycalc.quantities.units import FORCE, NUMBER, Quantity
from pulleycalc.worksheet.result import Result
from pulleycalc.worksheet.sheet import Sheet
from pulleycalc.worksheet.sources import PPI, Source

from .brief import Brief, Pulley

_ENTERED = Source("As entered")
_CASES = Source("Belt pull, the worst case")


class Load(NamedTuple):
    """The two strands at a pulley, the pull that it transmits, and how they were found."""

    t1: Quantity
    t2: Quantity
    te: Quantity | None
    resultant: Quantity
    working: Result


class Belt(NamedTuple):
    result: Result  # of drive-tension or belt-pull
    slack: Quantity  # just behind the last drive
    pulls: list[tuple[float, float]]  # each drive's greatest and least Te


def _shares(brief: Brief) -> list[float]:
    return [1.0] if len(brief.drives) == 1 else [brief["primary_share"], 1 - brief["primary_share"]]


def _drive_tension(brief: Brief, total: Quantity, order: list[int], **more: object) -> Result:
    """Run drive-tension with a power or a tension shared among the drives, the tightest first."""
    keys = ("effective_tension", "secondary_tension") if total.dimension is FORCE else ("power", "secondary_power")
    inputs: dict[str, object] = {**brief.pick("belt_speed", "surface", "friction", "k"), "takeup": brief.takeup, **more}
    for index, key, wrap in zip(order, keys, ("wrap", "secondary_wrap"), strict=False):
        inputs |= {key: Quantity(total * _shares(brief)[index], total.dimension), wrap: brief.drives[index].wrap}
    if len(order) == 2 and brief.get("k"):
        inputs["secondary_k"] = brief["k"]
    return brief.run("drive-tension", inputs)


def _from_motor(brief: Brief) -> Belt:
    order = list(range(len(brief.drives)))
    result = _drive_tension(brief, brief["power"], order, **brief.pick("t2_margin", "t2", "efficiency"))
    return Belt(result, result.number("t2"), [(result.number("te") * share,) * 2 for share in _shares(brief)])


def _from_load(brief: Brief) -> Belt:
    inputs: dict[str, object] = {"takeup": brief.takeup, "full_power": "yes", "leaving_tension": brief.get("t2")}
    # Only what was typed, so that belt-pull can tell which of its defaults it is assuming.
    inputs |= brief.typed("belt_speed", "belt_width", "motor", "efficiency", "t2_margin")
    inputs |= brief.typed(*(field.key for field in LOAD_FIELDS))
    inputs |= {"drive_place": brief.drives[-1].get("place") or 0, "wrap": brief.drives[0].wrap}
    inputs |= brief.pick("surface")
    if len(brief.drives) == 1:
        inputs |= brief.pick("friction", "k")
    else:
        # Two drives grip as one with this K. On a decline they may also work in the opposite order.
        orders = [[0, 1], [1, 0]] if brief["lift"] < 0 else [[0, 1]]
        unit = Quantity(1000, FORCE)
        inputs["k"] = max(_drive_tension(brief, unit, order).number("t2") / unit for order in orders)
    result = brief.run("belt-pull", inputs)
    pulls = [(result.number("max_te") * share, result.number("min_te") * share) for share in _shares(brief)]
    return Belt(result, result.number("leaving_tension"), pulls)


def find_belt(brief: Brief) -> Belt:
    return _from_motor(brief) if brief.word("known") == "motor" else _from_load(brief)


def _behind(s: Sheet, belt: Belt, drives_ahead: int, case: int, source: Source) -> Quantity:
    """The tension with so many drives still to pass. `case` is 0 for their greatest Te, and 1 for their least."""
    tension = s.look_up("T2", "Tension behind the drive", belt.slack, FORCE, source)
    for pulls in belt.pulls[::-1][:drives_ahead]:
        te = s.look_up("Te", "Effective tension of a drive", pulls[case], FORCE, source)
        tension = s.step(drive.tight_tension, tension, te, label="Tension ahead of that drive")
    return tension


def _at_drive(brief: Brief, belt: Belt, s: Sheet, pulley: Pulley, source: Source) -> Load:
    position = brief.drives.index(pulley)
    after = len(brief.drives) - position - 1

    def resultant(case: int) -> float:
        leaving = belt.slack + sum(pulls[case] for pulls in belt.pulls[position + 1 :])
        return drive.resultant(leaving + belt.pulls[position][case], leaving, pulley.wrap)

    case = max((0, 1), key=resultant)
    leaving = _behind(s, belt, after, case, source)
    te = s.look_up("Te", "Effective tension of this drive", belt.pulls[position][case], FORCE, source)
    arriving = s.step(drive.tight_tension, leaving, te, label="Tension arriving")
    if arriving <= 0 or leaving <= 0:
        brief.refuse("t2", "Too low: the load would take all the tension out of the belt.")
    t2, t1 = sorted((leaving, arriving))
    torque_pull = Quantity(max(map(abs, belt.pulls[position])), FORCE, "Te")
    return Load(t1, t2, torque_pull, s.step(drive.resultant, t1, t2, pulley.wrap), s.result)


def _place(brief: Brief, pulley: Pulley) -> float:
    """Its share of the way along the return run: as given, else at the tail or beside the pulley before."""
    if (place := pulley.get("place")) is not None:
        return place
    if pulley.role == "tail":
        return 1.0
    return _place(brief, brief.pulleys[pulley.index - 1]) if pulley.index and not pulley.is_drive else 0.0


def _at_idler(brief: Brief, belt: Belt, s: Sheet, pulley: Pulley, source: Source) -> Load:
    if own := pulley.get("tension"):
        tension = s.look_up("T", "This pulley’s own tension", own, FORCE, _ENTERED)
    else:
        by_order = sum(each.index > pulley.index for each in brief.drives)
        ahead = {"tight": len(brief.drives), "slack": 0}.get(pulley.word("side"), by_order)
        tension = _behind(s, belt, ahead, 0, source)
        share = _place(brief, pulley) - _place(brief, brief.drives[-1])
        if brief.word("known") == "load" and share:
            # Going back against the belt, friction only lowers the tension, so the worst case has none.
            friction = Quantity(belt.result.number("return_friction") if share > 0 else 0, FORCE, "F_U")
            lift = Quantity(belt.result.number("belt_lift"), FORCE, "F_B")
            tension = s.step(resistance.along_return, tension, Quantity(share, NUMBER, "x"), friction, lift)
        if tension <= 0:
            brief.refuse("t2", f"Too low: the belt would hang slack at pulley {pulley.index + 1}.")
    return Load(tension, tension, None, s.step(drive.resultant, tension, tension, pulley.wrap), s.result)


def load_at(brief: Brief, belt: Belt, pulley: Pulley) -> Load:
    source = PPI.at("steps 1 to 3") if brief.word("known") == "motor" else _CASES
    s = brief.blank_sheet("Belt load")
    load = (_at_drive if pulley.is_drive else _at_idler)(brief, belt, s, pulley, source)
    s.answer(f"The belt loads it with {s.show(load.resultant)}, over {s.show(pulley.wrap)} of wrap.")
    return load
