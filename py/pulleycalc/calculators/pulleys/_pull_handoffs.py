"""What belt-pull sends on: its worst case, and all that was typed."""

from pulleycalc.belt.load_fields import LOAD_FIELDS
from pulleycalc.belt.resistances import Pull
from pulleycalc.methods import drive
from pulleycalc.quantities.notation import rounded
from pulleycalc.quantities.units import FORCE, LENGTH, PERCENT, TORQUE, Quantity, same
from pulleycalc.worksheet.result import Cell
from pulleycalc.worksheet.sheet import Sheet

_SHARED = ("belt_speed", "belt_width", "surface", "takeup", "efficiency", "t2_margin", "k", "friction", "motor")
_RENAMED = {"leaving_tension": "t2", "wrap": "p1.wrap", "drive_place": "p1.place", "pulley_diameter": "p1.diameter"}


def _strands(s: Sheet, case: Pull) -> tuple[Quantity, Quantity]:
    """The tight and the slack side at the drive."""
    leaving = s.result.number("leaving_tension")
    slack, tight = sorted((leaving, Quantity(leaving + case.te, FORCE)))
    return tight, slack


def send_shaft(s: Sheet, pulls: list[Pull]) -> None:
    """The greatest load goes with the greatest torque, though on a decline they come from different cases."""
    worst = max(pulls, key=lambda each: drive.resultant(*_strands(s, each), s["wrap"]))
    t1, t2 = _strands(s, worst)
    label = f"Size the drive shaft ({worst.case.name})"
    diameter = s.get("pulley_diameter")
    if diameter:
        turning = {"pulley_diameter": diameter, "rpm": s.result.number("rpm"), "torque": s.result.number("torque")}
    else:
        # The shaft could not work the torque out: the strands of an empty belt differ by very little.
        generous = rounded(drive.generous_diameter(t1), LENGTH, s.units, up=True, figures=2)
        turning = {"torque": Quantity(drive.torque(max(abs(each.te) for each in pulls), generous), TORQUE)}
        label += f", with the torque of a pulley up to {s.show(generous)}"
    s.send("shaft", label, t1=t1, t2=t2, wrap=s["wrap"], **turning)


def _pulleys_for_return_drive(s: Sheet) -> dict[str, Cell]:
    """The layouts are driven at the head. Any other drive needs a head pulley too, on its tight side."""
    roles = ["drive"]
    if s.word("takeup") == "automatic":
        roles += ["snub", "bend", "take-up", "bend"]
    if not same(s["drive_place"], 1):
        roles.append("tail")
    roles.append("head")
    pulleys: dict[str, Cell] = {f"p{number}.role": role for number, role in enumerate(roles, 1)}
    head = f"p{len(roles)}"
    return pulleys | {"p1.wrap": s["wrap"], f"{head}.side": "tight", f"{head}.place": Quantity(0, PERCENT)}


def send_conveyor(s: Sheet) -> None:
    carried = s.typed(*(field.key for field in LOAD_FIELDS), *_SHARED)
    carried |= {_RENAMED[key]: value for key, value in s.typed(*_RENAMED).items()}
    if s.word("motors") != "auto":  # a conveyor's motor sizes follow its units
        carried.setdefault("motor", s.result.number("motor"))
    if s["drive_place"]:
        carried |= _pulleys_for_return_drive(s)
    layout = "screw" if s.word("takeup") == "manual" else "gravity"
    s.send("conveyor", "Design its pulleys", known="load", layout=layout, **carried)
