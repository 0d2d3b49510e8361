"""What the belt runs on: the lagging, its grip, and the crown."""

from pulleycalc.methods import belting, drive
from pulleycalc.methods.drive import Surface
from pulleycalc.pulley.service import Service
from pulleycalc.pulley.spec import Compound, Groove, Lagging, Shell, Style
from pulleycalc.quantities.units import FORCE, INCH, NUMBER, SIZE, Quantity, within
from pulleycalc.worksheet.sources import PPI
from pulleycalc.worksheet.working import Scratch

LEAST_GROOVED = 3 / 8 * INCH
_TOO_THIN = "The {limit} lagging is too thin to groove. The minimum is {demand}."
_SLIPS = "The belt will slip on this pulley. It needs {demand} of slack side tension, and has {limit}."


def surface_of(lagging: Lagging | None) -> Surface:
    """The surface that this lagging gives a drive."""
    if lagging is None:
        return Surface.BARE
    return Surface.CERAMIC if lagging.compound is Compound.CERAMIC else Surface.LAGGED


def may_crown(service: Service, style: Style) -> bool:
    """Whether the belt runs slack enough here for a crown. An elevator's is made to run on one."""
    tension = 0.0 if style is Style.ELEVATOR else service.load.tension
    return belting.may_crown(service.belt.steel_cord, tension / service.belt.width)


def grips(service: Service, surface: Surface) -> bool:
    """Whether the slack side is tight enough for this surface. True if grip is not checked here."""
    k = dict(service.drive_factors).get(surface, 0.0)
    return within(drive.slack_tension(k, service.load.t1 - service.load.t2), service.load.t2)


def check_surface(shell: Shell, service: Service, work: Scratch) -> None:
    """Check that the lagging can be grooved, that it grips, and that the belt may run on the face."""
    lagging, load = shell.lagging, service.load
    if lagging and lagging.groove is not Groove.PLAIN and not within(LEAST_GROOVED, lagging.thickness):
        least = work.look_up("t_g", "Minimum lagging thickness for grooves", LEAST_GROOVED, SIZE, PPI.at("lagging"))
        work.check(
            "lagging-grooves", "Lagging thickness", least, lagging.thickness, SIZE, fault=_TOO_THIN, is_minimum=True
        )
    if service.drive_factors:
        surface = surface_of(lagging)
        listed = dict(service.drive_factors)[surface]
        k = work.look_up("K", f"Drive factor for a {surface} pulley", listed, NUMBER, PPI.at("Table 1"))
        needed = work.step(drive.slack_tension, k, Quantity(load.t1 - load.t2, FORCE, "Te"))
        work.check("grip", "Tension to prevent slip", needed, load.t2, FORCE, fault=_SLIPS, is_minimum=True)
    if shell.crowned and service.belt.steel_cord:
        work.no_answer("A steel cord belt must not run on a crowned pulley.")
