"""A table and drawings of a belt's cases."""

from collections.abc import Sequence

from pulleycalc.drawings.plot import draw_bars
from pulleycalc.drawings.tension import Line, draw_tension
from pulleycalc.methods import drive
from pulleycalc.quantities.units import FORCE, POWER, Quantity, System
from pulleycalc.worksheet.figure import Figure
from pulleycalc.worksheet.guesses import Cell
from pulleycalc.worksheet.result import Table

from .loop import TRANSIENT, CaseKind
from .model import BeltModel
from .pulls import Resistance


def case_table(model: BeltModel) -> Table:
    """The pull, tensions and power of each case."""
    rows: list[tuple[Cell, ...]] = []
    for case in model.tensions.cases:
        forces = [Quantity(force, FORCE) for force in (case.te, max(case.tensions), min(case.tensions))]
        power = "" if case.kind in TRANSIENT else Quantity(drive.belt_power(case.te, model.run.speed), POWER)
        rows.append((case.name.capitalize(), *forces, power))
    chosen = model.tensions.cases.index(model.tensions.main)
    return Table("Load cases", ("Case", "Te", "Max tension", "Min tension", "Belt power"), rows, chosen)


def draw_resistances(model: BeltModel, system: System) -> Figure:
    """The main case’s resistances, as bars."""
    main = model.tensions.main
    bars: dict[str, Resistance] = {}
    for name, force, fields in main.pull.parts:  # those with one name share a bar
        before = bars.get(name, Resistance(name, 0.0, ""))
        bars[name] = Resistance(name, before.force + force, f"{before.fields} {fields}".strip())
    return draw_bars(
        system,
        FORCE,
        [*bars.values(), ("Effective tension", main.te, "")],
        f"What makes up the effective tension ({main.name}).",
    )


def draw_tensions(model: BeltModel, marks: Sequence[str], system: System) -> Figure:
    """Every steady case, and the hardest start and stop. `marks` names the pulleys."""
    tensions = model.tensions
    cases = tensions.steady
    starts = [case for case in tensions.cases if case.kind is CaseKind.STARTING]
    stops = [case for case in tensions.cases if case.kind is CaseKind.STOPPING]
    if starts:
        cases.append(max(starts, key=lambda case: max(case.tensions)))
    if stops:
        cases.append(min(stops, key=lambda case: min(case.tensions)))
    lines = [Line(case.name, case.tensions, case.kind in TRANSIENT) for case in cases]
    pulleys = list(zip(marks, tensions.path.arrivals, strict=True))
    return draw_tension(system, tensions.path.distances, lines, pulleys)
