"""Which calculators a query's figures can fill, and under which keys."""

from contextlib import suppress

from pulleycalc import calculators
from pulleycalc.quantities.reading import ReadError, read
from pulleycalc.quantities.units import RPM, System, same

from .figures import Figure, Figures

_SHEAVES = "small_sheave:small_diameter large_sheave:large_diameter"
_SHEAVE_NUMBERS = "small_sheave_number:small_diameter large_sheave_number:large_diameter"
_MOST_BELT_RATIO = 8
_LOAD = "material capacity length lift belt_width belt_speed belt"
# The kinds of figure that each takes, as `kind` or `kind:key`. One in brackets goes along, but does not suggest the
# calculator by itself. Among calculators that take as many figures, the earlier wins.
TAKES = {
    "bushing": "part:part_number shaft:shaft_diameter",
    "bearing-life": "bearing (rpm) (force:load)",
    "variable-speed": "variable_belt:belt_length (rpm) (power)",
    "belt-length": f"{_SHEAVES} {_SHEAVE_NUMBERS} v_belt:belt_length variable_belt:belt_length rpm motor_rpm:rpm "
    "driven_rpm (power) (centers:center_distance)",
    "drive-tension": "power belt_speed wrap (diameter:pulley_diameter)",
    "conveyor": f"{_LOAD} power",
    "pulley": "diameter face shaft belt_width belt_speed power belt (wrap) (centers:bearing_centers)",
    "drive-train": "ratio:reducer_ratio (power) (belt_speed) (diameter:pulley_diameter) (rpm:motor_rpm) motor_rpm "
    "driven_rpm:pulley_rpm (shaft)",
    "belt-capacity": "material capacity belt_width (belt_speed)",
    "belt-pull": _LOAD,
    "shaft": "shaft:diameter force:load (torque) (face) (diameter:pulley_diameter) (centers:bearing_centers) (rpm)",
    "shaft-tolerance": "shaft:diameter",
    "keyless": "shaft:shaft_diameter (torque) (diameter:pulley_diameter)",
    "overhung": f"{_SHEAVES} chain teeth torque (power) rpm v_belt:belt_length (centers:center_distance)",
    "crown": "(face) (diameter)",
    "ssp": "(belt_width) (face) (diameter:pulley_diameter) (belt_speed) (wrap)",
    "v-flat": f"{_SHEAVES} (power:needed_power) (centers:center_distance)",
    "pulley-diameter": "(belt_width) (wrap) (diameter) (face)",
    "drum": "(diameter:pulley_diameter) (face) (shaft:shaft_diameter) (wall) (disc_thickness) (belt_width) (wrap)",
    "tube": "(diameter:pulley_diameter) (wall) (force:load)",
    "balance": "(diameter:pulley_diameter) (belt_speed) (rpm)",
    "end-disc": "(shaft:shaft_diameter) (disc_thickness:thickness) (force:load)",
    "king-shaft": "(shaft:diameter) (force:load)",
}


def _keys(name: str, found: Figures) -> dict[str, str]:
    """The input that each figure goes to, by its kind."""
    entries = (entry.strip("()").partition(":") for entry in TAKES.get(name, "").split())
    return {kind: key or kind for kind, _, key in entries if kind in found}


def taken(name: str, found: Figures) -> int:
    return len(_keys(name, found))


def takes_the_part(name: str, found: Figures) -> bool:
    """Whether it has a field for a part that the query names by its number."""
    return not _keys(name, found).keys().isdisjoint(("part", "bearing", "v_belt", "variable_belt"))


def left_over(name: str, found: Figures) -> list[str]:
    """The figures that this calculator has no field for."""
    return [str(figure) for kind, figure in found.items() if kind not in _keys(name, found)]


def needs_a_reducer(found: Figures) -> bool:
    """Whether two speeds are too far apart for V-belts alone."""
    if "driven_rpm" not in found:
        return False
    with suppress(ReadError):
        motor, driven = (read(found[kind].text, RPM, "us").value for kind in ("motor_rpm", "driven_rpm"))
        return motor > _MOST_BELT_RATIO * driven
    return False


def suggests(name: str, found: Figures) -> bool:
    return any(entry.partition(":")[0] in found for entry in TAKES.get(name, "").split())


def _typed(name: str, key: str, figure: Figure, system: System) -> str:
    """Without its unit, where the field shows the same one."""
    dimension = calculators.find(name).by_key[key].dimension
    if figure.unit:
        with suppress(ReadError):
            if same(read(figure.text, dimension, system).value, read(str(figure), dimension, system).value):
                return figure.text
    return str(figure)


def filled(name: str, found: Figures, system: System) -> tuple[dict[str, str], list[str]]:
    """The inputs for a link, and each in words."""
    keys = _keys(name, found)
    if "part" in keys and "shaft" in keys:  # `XT30 2 7/16` asks about that bore in that hub
        hub = found["part"].row
        found, keys = found | {"part": Figure(hub)}, keys | {"part": "hub"}
    values = {key: _typed(name, key, found[kind], system) for kind, key in keys.items()}
    said = [f"{calculators.find(name).by_key[key].label}: {found[kind]}" for kind, key in keys.items()]
    if "part_number" in values:
        values["known"] = "part"
    if name == "belt-length" and "belt_length" in values:
        values["find"] = "centers"
    return values, said
