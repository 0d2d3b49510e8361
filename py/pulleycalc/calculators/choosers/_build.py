"""How the chosen pulley is built: its class, material, ends and shell."""

from pulleycalc import catalog
from pulleycalc.worksheet.guesses import Cell
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.result import Table
from pulleycalc.worksheet.sheet import Sheet

from ._style_form import Connection, Duty, In, Machine, Out, Style, Surroundings

_MATERIALS = {
    Surroundings.ORDINARY: "mild",
    Surroundings.CORROSIVE: "stainless",
    Surroundings.SANITARY: "stainless",
    Surroundings.LIGHTWEIGHT: "aluminum",
    Surroundings.NO_METAL: "plastic",
}


def _is_heavy(inputs: Inputs) -> bool:
    return inputs[In.DUTY] in (Duty.HEAVY, Duty.SEVERE) or inputs[In.STEEL_CORD]


def _drum_class(inputs: Inputs, connection: Connection) -> str:
    if inputs[In.DUTY] is Duty.SEVERE or inputs[In.STEEL_CORD]:
        return "engineered-drum"
    if inputs[In.MACHINE] is Machine.ELEVATOR and connection is Connection.BUSHING:
        return "elevator"
    if connection is Connection.REMOVABLE_STUB:
        return "stub-drum"
    if _is_heavy(inputs) or inputs[In.LOADED_STARTS] or inputs[In.IMPACT]:
        return "mine-drum"
    return "heavy-drum"


def _wing_class(inputs: Inputs, style: Style) -> str:
    if inputs[In.MACHINE] is Machine.ELEVATOR:
        return "boot-wing"
    if inputs[In.MACHINE] is Machine.GRAIN:
        return "grain-wing"
    if style is Style.ANGLED_WING:
        return "herringbone-wing"
    rough = inputs[In.ABRASIVE] or inputs[In.IMPACT]
    if inputs[In.DUTY] is Duty.SEVERE or (_is_heavy(inputs) and rough):
        return "quarry-wing"
    if _is_heavy(inputs) or rough or inputs[In.LOADED_STARTS]:
        return "mine-wing"
    return "heavy-wing"


def _class(inputs: Inputs, s: Sheet, style: Style, connection: Connection) -> tuple[Cell, ...] | None:
    key = _drum_class(inputs, connection) if style is Style.DRUM else _wing_class(inputs, style)
    if _MATERIALS[inputs[In.SURROUNDINGS]] in ("aluminum", "plastic"):
        return None  # every class is of steel
    if inputs[In.DUTY] is Duty.LIGHT and key in ("heavy-drum", "heavy-wing"):
        return None  # the classes are for bulk material, and the lightest is more than packages need
    row = catalog.row("pulley-classes", "key", key)
    s.output({Out.PULLEY_CLASS: row.text("name")})
    return "PPI pulley class", row.text("name"), row.text("use")


def _material(inputs: Inputs, s: Sheet) -> tuple[Cell, ...]:
    key = _MATERIALS[inputs[In.SURROUNDINGS]]
    row = catalog.row("pulley-materials", "key", key)
    s.output({Out.MATERIAL: row.text("material")})
    if key in ("aluminum", "plastic"):
        s.caution(
            f"{row.text('material')} is much weaker than steel, and is rarely right for a belt conveyor. "
            "Every rating here is for steel, so ask the manufacturer."
        )
    if inputs[In.SURROUNDINGS] is Surroundings.SANITARY:
        s.note("Also order a finer surface finish, for easier cleaning. The FDA and 3-A set the standards for food.")
    return "Material", row.text("material"), row.text("use")


def _ends(inputs: Inputs, s: Sheet, connection: Connection) -> tuple[Cell, ...] | None:
    """The ends' construction. King covers locking assemblies and shrink fits; a press fit is like the second."""
    if connection not in (Connection.KEYLESS, Connection.SHRINK, Connection.PRESS):
        return None
    if inputs[In.LARGE_HUB]:
        key = "plate"
        s.caution("A hub this large puts its hoop stress into the rim weld. Keep the hub pressure low.")
    elif connection is Connection.KEYLESS:
        key = "profiled" if _is_heavy(inputs) else "plate"
    else:
        key = "forged" if _is_heavy(inputs) else "welded-hub"
    row = catalog.row("end-constructions", "key", key)
    s.output({Out.CONSTRUCTION: row.text("construction")})
    return "End construction", row.text("construction"), row.text("use")


def _mind_the_shell(inputs: Inputs, s: Sheet) -> None:
    if inputs[In.IMPACT] or inputs[In.SPILLAGE]:
        s.caution(
            "A lump that hits the rim, or is trapped under the belt, can cave it in. The tube stress check does not "
            "cover that. Give the manufacturer the lump size, and ask for a thicker rim."
        )
    if not inputs[In.CENTER_DISCS]:
        return
    s.caution(
        "Center discs do not raise the load rating. For that, use a larger shaft or a thicker rim. In a small pulley, "
        "they are welded through holes in the rim, which weakens it (PCI)."
    )
    s.note(
        "Center discs keep a thin rim round, even out its wear and hold it together if it breaks (King). "
        "Use several thin ones, not one thick one. Keep the welds light or stress relieve them, and lag the pulley."
    )


def describe(inputs: Inputs, s: Sheet, style: Style, connection: Connection) -> str:
    """Tabulate how the pulley is built. Returns the name of its class, or nothing if it has none."""
    classed = _class(inputs, s, style, connection)
    rows = [classed, _material(inputs, s)]
    if style is Style.DRUM:
        rows.append(_ends(inputs, s, connection))
        _mind_the_shell(inputs, s)
    elif inputs[In.ABRASIVE] or inputs[In.IMPACT]:
        s.note("Order abrasion-resistant or hard-faced contact bars on the wings.")
    s.result.tables.append(Table("How it is built", ("Part", "Choice", "Best for"), [row for row in rows if row]))
    return str(classed[1]) if classed else ""
