"""The drive factor K, and the limits of a drive."""

from typing import NamedTuple

from pulleycalc.methods import drive
from pulleycalc.methods.drive import Surface, TakeupKind
from pulleycalc.quantities.notation import rounded
from pulleycalc.quantities.units import DEGREE, FORCE, NUMBER, Quantity, within
from pulleycalc.worksheet.fields import Missing, Named
from pulleycalc.worksheet.guesses import FAR_BELOW
from pulleycalc.worksheet.sources import PPI
from pulleycalc.worksheet.working import Working, unseen

from .duty import BeltKey

_SLOWEST = 0.05  # m/s
_FASTEST = 20
_SCREW_WEIGHT = 100  # an overtight screw breaks shafts, so it comes ahead of any other question


class Grip(NamedTuple):
    """What sets a drive's K. None is an input that was left blank."""

    surface: Surface | None
    takeup: TakeupKind | None
    friction: Quantity | None = None
    k: Quantity | None = None


def _listed_k(grip: Grip, wrap: float, key: BeltKey, s: Working) -> float | None:
    """The table's K. None outside its wraps, where only a take-up that holds its tension has a formula."""
    if not grip.takeup:
        s.refuse(BeltKey.TAKEUP, Missing.CHOICE)
    if not grip.friction and not grip.surface:
        s.refuse(BeltKey.SURFACE, Missing.CHOICE)
    # With friction given and no surface, a screw take-up gets the table's worst column.
    listed = drive.table_k(wrap, grip.surface or Surface.BARE, grip.takeup)
    if listed is None and grip.takeup is TakeupKind.SCREW:
        s.refuse(key, "A screw take-up is rated only for 180° to 240° of wrap. Enter your own drive factor K.")
    return listed


def drive_factor(grip: Grip, wrap: float, s: Working, key: BeltKey = BeltKey.K, symbol: str = "K") -> float:
    """K as given, from friction, or from the table. `key` is the input for K."""
    friction = grip.friction
    if grip.k:
        if friction and key is BeltKey.K:
            s.refuse(BeltKey.FRICTION, "Enter the friction or the drive factor K, not both.")
        return grip.k
    listed = _listed_k(grip, wrap, key, s)
    if friction and not within(friction, drive.FRICTION[Surface.CERAMIC]):
        s.caution("Your friction is higher than the 0.50 of ceramic lagging. The belt may need more tension than this.")
    if friction and grip.takeup is TakeupKind.SCREW and listed is not None:
        s.caution("With a screw take-up, the drive factor K never goes below the table value, whatever the friction.")
        if drive.capstan_k(friction, wrap) <= listed:
            friction = None
    if friction or listed is None:
        source = PPI.at("Table 1, as a formula")
        mu = friction or s.look_up("μ", "Friction", drive.FRICTION[grip.surface or Surface.BARE], NUMBER, source)
        return s.step(drive.capstan_k, mu, wrap, symbol=symbol)
    return s.look_up(symbol, "Drive factor", listed, NUMBER, PPI.at("Table 1"))


def starting_factor(grip: Grip, wrap: float) -> float:
    """K while starting. A screw's K allows for the slack side going slacker, which a starting case works out itself."""
    if grip.takeup is not TakeupKind.SCREW:
        return 0.0
    return drive_factor(grip._replace(takeup=TakeupKind.GRAVITY), wrap, unseen())


def doubt_own_k(grip: Grip, wrap: float, s: Working, two_drives: bool, key: BeltKey = BeltKey.K) -> None:
    """Doubt a K or a friction that is too good. With `two_drives`, K may be for a pair of such pulleys together."""
    surface = grip.surface or Surface.CERAMIC
    if not grip.k:
        if grip.friction and FAR_BELOW * grip.friction > drive.FRICTION[surface]:
            listed_friction = f"{drive.FRICTION[surface]:.2f} of a {surface} pulley"
            s.ask(BeltKey.FRICTION, f"Your friction is far above the {listed_friction}, so the belt may slip.")
        return
    listed = drive.table_k(wrap, surface, grip.takeup or TakeupKind.GRAVITY)
    usual = listed or drive.capstan_k(drive.FRICTION[surface], wrap)
    pulleys = f"a {surface} pulley"
    if two_drives:
        usual = usual**2 / (1 + 2 * usual)  # their tension ratios multiply
        pulleys = f"even two {surface} pulleys"
    if grip.k < FAR_BELOW * usual:
        s.ask(
            key, f"Your drive factor K is far below the {usual:.2g} of {pulleys} with this wrap, so the belt may slip."
        )
    elif grip.k < 0.95 * usual:  # the table is rounded
        s.caution(f"Your drive factor K is below the {usual:.2g} of {pulleys} with this wrap, so the belt may slip.")


def ask_screw_setting(key: Named, taken: float, s: Working) -> None:
    """Ask how tight a screw take-up really is, which no trial could bound. `key` is the input for that tension."""
    text = (
        f"How tight is the screw take-up? We assumed {s.show(taken, FORCE)}, just tight enough. Many are set much "
        "tighter. Stop the empty belt, measure the sag between two return idlers, and enter the sag and the span."
    )
    s.ask(key, text, rounded(taken, FORCE, s.units, up=True, figures=8), _SCREW_WEIGHT)


def unrated_drive(speed: Quantity | None, wraps: list[Quantity], s: Working) -> str:
    """Why the drive cannot be judged, if it cannot. Either slip of the pen would make its loads far too low."""
    if speed and not within(speed, _FASTEST):
        return f"A belt speed of {s.show(speed)} is faster than any conveyor runs. Check the unit."
    if speed and speed < _SLOWEST:
        s.caution(f"A belt speed of {s.show(speed)} is slow even for a feeder. Check the unit.")
    if not within(120 * DEGREE, wraps[0]):
        s.caution("With this little wrap, the belt must be very tight. Most drives have 180° or more.")
    wrap = max(wraps)
    if not within(wrap, 300 * DEGREE):
        return f"A belt cannot wrap {s.show(wrap)} around one pulley. Enter the wrap of each drive pulley by itself."
    if not within(wrap, 250 * DEGREE):
        s.caution("More than 250° of wrap is rare. Enter the wrap of one pulley, not the total of two.")
    return ""
