"""What is already settled about a pulley. Selection fills in all that is None or empty, and changes nothing else."""

from typing import NamedTuple

from pulleycalc.methods.drive import Surface
from pulleycalc.quantities.units import Quantity

from .spec import DutyClass, Groove, Housing, HubSystem, Rolling, Steel, Style, VGuide


class FixedLagging(NamedTuple):
    surface: Surface | None = None  # of a drive
    thickness: Quantity | None = None  # zero for none
    groove: Groove | None = None

    @property
    def is_none(self) -> bool:
        return self.thickness is not None and not self.thickness


class FixedShell(NamedTuple):
    style: Style = Style.DRUM
    duty: DutyClass | None = None
    diameter: Quantity | None = None
    face: Quantity | None = None
    crowned: bool | None = None
    lagging: FixedLagging = FixedLagging()
    guide: VGuide | None = None
    # A blank wall or disc is left to the maker, unless it is to be sized.
    wall: Quantity | None = None
    disc: Quantity | None = None
    size_wall: bool = False
    size_disc: bool = False


class FixedHubs(NamedTuple):
    system: HubSystem | None = None
    usual_system: HubSystem = HubSystem.XT  # taken if a bushing of it fits the shaft
    name: str = ""  # a bushing, or a locking assembly's series
    centers: Quantity | None = None
    outside_diameter: Quantity | None = None


class FixedEnd(NamedTuple):
    diameter: Quantity | None = None
    extension: Quantity | None = None
    key_length: Quantity | None = None


class FixedShaft(NamedTuple):
    diameter: Quantity | None = None
    steel: Steel = Steel()
    seat: Quantity | None = None  # its size in the bearings
    shoulder: Quantity | None = None
    fillet: Quantity | None = None
    coupling: FixedEnd = FixedEnd()
    backstop: FixedEnd | None = None  # None if it has no backstop
    exists: bool = False  # so its blank shoulders and fillets are guesses, and not ours to choose
    length: Quantity | None = None  # overall
    worn_to: Quantity | None = None  # what it measures, if that is under `diameter`. Its strength is checked at this


class FixedBearings(NamedTuple):
    number: str = ""
    rolling: Rolling | None = None  # a preference. If None, ball on a small shaft and roller on a large one
    housing: Housing = Housing.PILLOW_BLOCK
    rating: Quantity | None = None
    centers: Quantity | None = None


class AtLeast(NamedTuple):
    """The least sizes that a pulley may be given, to match its fellows."""

    diameter: float = 0.0
    shaft: float = 0.0
    duty: DutyClass | None = None
    series: str = ""


class Fixed(NamedTuple):
    is_metric: bool  # the stock to choose from
    shell: FixedShell = FixedShell()
    hubs: FixedHubs = FixedHubs()
    shaft: FixedShaft = FixedShaft()
    bearings: FixedBearings = FixedBearings()
    at_least: AtLeast = AtLeast()
