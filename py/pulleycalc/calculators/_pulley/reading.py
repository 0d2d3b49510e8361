"""From a pulley's inputs to what is fixed about it."""

from pulleycalc.calculators.pulley_fields import (
    BACKSTOP,
    COUPLING,
    SHAFT_LENGTH,
    Connection,
    Crown,
    Own,
    Rotation,
    Shared,
)
from pulleycalc.calculators.shaft_fields import read_steel
from pulleycalc.methods import bearing_units, hubs
from pulleycalc.methods.drive import Surface
from pulleycalc.pulley.fixed import Fixed, FixedBearings, FixedEnd, FixedHubs, FixedLagging, FixedShaft, FixedShell
from pulleycalc.pulley.service import MakersFigures
from pulleycalc.pulley.shell.groove import guide_named, usual_guide
from pulleycalc.pulley.spec import Groove, HubSystem, Role, Rolling, Steel, Style
from pulleycalc.quantities.units import within
from pulleycalc.worksheet.guesses import Origin
from pulleycalc.worksheet.inputs import Inputs
from pulleycalc.worksheet.working import Scratch, Working

NO_WING_DRIVE = "Do not use a wing as a drive pulley."
_SERIES = (Connection.RBL, Connection.RBM, Connection.RBH)


def _hubs_of(connection: Connection) -> FixedHubs:
    if connection in _SERIES:
        return FixedHubs(usual_system=HubSystem.KEYLESS, name=connection.upper())
    return FixedHubs(usual_system=HubSystem(connection))


def read_standards(inputs: Inputs, is_metric: bool, surface: Surface | None, work: Scratch) -> Fixed:
    """What is fixed about a pulley that says nothing of its own."""
    shell = FixedShell(lagging=FixedLagging(surface))
    return Fixed(is_metric, shell, shaft=FixedShaft(steel=read_steel(inputs, work)))


def with_conveyor_s_parts(standard: Fixed, inputs: Inputs) -> Fixed:
    """The standard with the kinds of hub and bearing that a conveyor asks for."""
    return standard._replace(
        hubs=_hubs_of(inputs[Shared.CONNECTION]), bearings=FixedBearings(rolling=inputs[Shared.ROLLING])
    )


def is_wing_drive(own: Inputs) -> bool:
    """Whether a wing was given as the drive. It cannot grip the belt, so a drum takes its place."""
    return own[Own.STYLE] is Style.WING and own.get(Own.ROLE) is Role.DRIVE


def style_of(own: Inputs) -> Style:
    """The style that is checked and ordered."""
    return Style.DRUM if is_wing_drive(own) else own[Own.STYLE]


def _shell(own: Inputs, surface: Surface | None, s: Working) -> FixedShell:
    style, thickness, groove = style_of(own), own.get(Own.LAGGING), own.get(Own.GROOVE)
    lagging = FixedLagging(surface, thickness, groove)
    if lagging.is_none and groove not in (None, Groove.PLAIN):
        s.refuse(Own.GROOVE, "A bare pulley has no lagging to groove. Clear the grooves, or add lagging.")
    guide = None
    if section := own.get(Own.GUIDE):
        guide = guide_named(section)
    elif own[Own.V_GROOVE]:
        guide = usual_guide()
    if guide and style is not Style.DRUM:
        s.refuse(Own.GUIDE if section else Own.V_GROOVE, "Only a drum can have a V-groove.")
    crown = own.get(Own.CROWN)
    return FixedShell(
        style=style,
        duty=own.get(Own.DUTY),
        diameter=own.get(Own.DIAMETER),
        face=own.get(Own.FACE),
        crowned=None if crown is None else crown is Crown.CROWNED,
        lagging=lagging,
        guide=guide,
        wall=own.get(Own.WALL),
        disc=own.get(Own.DISC),
    )


def _hubs(own: Inputs, usual: FixedHubs) -> FixedHubs:
    found = usual
    if name := (own.get(Own.HUB) or "").upper():
        found = FixedHubs(hubs.system_of(name), name=name)
    elif connection := own.get(Own.CONNECTION):
        found = _hubs_of(connection)
        found = found._replace(system=found.usual_system)
    return FixedHubs(found.system, found.usual_system, found.name, own.get(Own.HUB_CENTERS), own.get(Own.HUB_DIAMETER))


def _shaft(own: Inputs, steel: Steel, s: Working) -> FixedShaft:
    diameter, seat = own.get(Own.SHAFT), own.get(Own.TURNDOWN)
    if diameter and seat and not within(seat, diameter):
        s.refuse(Own.TURNDOWN, f"The {s.size(seat)} turndown is bigger than the {s.size(diameter)} shaft.")
    if length := own.get(SHAFT_LENGTH):
        for field, name in ((Own.FACE, "face"), (Own.BEARING_CENTERS, "bearing centers")):
            if (span := own.get(field)) and within(length, span):
                s.refuse(SHAFT_LENGTH, f"The {s.size(length)} shaft is too short for the {s.size(span)} {name}.")
    backstop = FixedEnd(*map(own.get, BACKSTOP))
    return FixedShaft(
        diameter=diameter,
        steel=steel,
        seat=seat,
        shoulder=own.get(Own.SHOULDER),
        fillet=own.given(Own.FILLET),
        coupling=FixedEnd(*map(own.get, COUPLING)),
        backstop=backstop if any(backstop) else None,
        exists=bool(diameter) and own.origins.get(Own.SHAFT.key) is not Origin.CHOSEN,
        length=length,
    )


def _bearings(own: Inputs, usual: FixedBearings, s: Working) -> FixedBearings:
    number, rolling = own.get(Own.BEARING) or "", usual.rolling
    units = bearing_units.named(number)
    housing = units[0].housing if units else bearing_units.housing_in(number) if number else None
    if number and not units:
        rolling = next((kind for kind in Rolling if kind in number.lower()), None)
        if not (rolling or housing):
            problem = "is not a listed bearing. Try UCP208-24, 22220, Type E, ball, roller, take-up or flange."
            s.refuse(Own.BEARING, f"“{number[:40]}” {problem}")
        number = ""
    return FixedBearings(number, rolling, housing or usual.housing, own.get(Own.RATING), own.get(Own.BEARING_CENTERS))


def read_fixed(own: Inputs, standard: Fixed, s: Working) -> Fixed:
    """What a pulley's own inputs fix, over the standard."""
    return Fixed(
        is_metric=standard.is_metric,
        shell=_shell(own, standard.shell.lagging.surface, s),
        hubs=_hubs(own, standard.hubs),
        shaft=_shaft(own, standard.shaft.steel, s),
        bearings=_bearings(own, standard.bearings, s),
    )


def read_rotation(own: Inputs) -> bool | None:
    """Whether it turns clockwise, seen from the drive end. None if that was not said."""
    rotation = own.get(Own.ROTATION)
    return None if rotation is None else rotation is Rotation.CLOCKWISE


def read_makers_figures(own: Inputs, all_confirmed: bool = False) -> MakersFigures:
    """What the pulley's manufacturer has said of it."""
    return MakersFigures(
        weight=own.get(Own.WEIGHT),
        rim_rating=own.get(Own.RIM_RATING),
        weld_range=own.get(Own.WELD_RANGE),
        radial_stress=own.given(Own.RADIAL_STRESS),
        disc_yield=own.given(Own.DISC_YIELD),
        plate_theory=own.given(Own.PLATE_THEORY),
        confirmed=own[Own.CONFIRMED] or all_confirmed,
    )
