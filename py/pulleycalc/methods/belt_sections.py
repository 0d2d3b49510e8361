"""V-belt sections: where their lengths are measured, and the sheaves that they need."""

from functools import cache
from typing import Literal, NamedTuple, cast

from pulleycalc import catalog
from pulleycalc.catalog import Row
from pulleycalc.quantities.units import LENGTH
from pulleycalc.worksheet.expression import formula, pi
from pulleycalc.worksheet.sources import GEOMETRY, Source

Family = Literal["classical", "light duty", "narrow", "metric"]

CATALOGS = Source("V-belt catalogs")
LEAST_SHEAVE = CATALOGS.at("minimum sheaves")
LEAST_SHEAVE_ONE_MAKER = CATALOGS.at("minimum sheaves", "The minimum sheave diameter is from one manufacturer.")
LEAST_SHEAVE_METRIC = CATALOGS.at(
    "minimum sheaves", "The metric minimum sheave diameter is from notes on a textbook. US catalogs call for more."
)
OTHER_GROOVES = CATALOGS.at("grooves", "The datum diameter in this groove is from one manufacturer.")
FLAT = CATALOGS.at("V-flat drives", "The belt allowance on a flat pulley is Optibelt’s, read from a poor copy.")


class Section(NamedTuple):
    name: str  # as on the belt: A, BX, 4L, 5VX, SPA, XPB
    row: Row

    @property
    def family(self) -> Family:
        """Classical, light duty, narrow or metric."""
        return cast(Family, self.row.text("family"))

    @property
    def cogged(self) -> bool:
        return self.name == self.row.text("cogged")

    @property
    def wedge(self) -> bool:
        """Too tall for its width to stand alone on a flat pulley."""
        return self.family in ("narrow", "metric")

    def runs_on_flat(self, banded: bool) -> bool:
        """Whether it may run on a flat pulley. A wedge belt may only if it is banded."""
        return banded or not self.wedge

    @property
    def measured_outside(self) -> bool:
        """Whether its length goes with the sheaves' outside diameters. Otherwise it goes with their datum diameters."""
        return self.family == "narrow" or self.row.get("outside") is None

    @property
    def groove_offset(self) -> float:
        """A standard sheave's outside diameter less its datum diameter. Zero for 2L and 3L, which have no datum."""
        return self.row.get("outside") or 0.0

    @property
    def least_is_outside(self) -> bool:
        """Whether `least_sheave` is an outside diameter, and not a datum diameter."""
        return self.family in ("light duty", "narrow")

    @property
    def usual_least_sheave(self) -> float:
        """The smallest sheave in the belt's own catalogs. A cogged belt may have a smaller one of its own."""
        if self.cogged:
            return self.row.get("least_cogged") or self.row["least"]
        return self.row["least"]

    @property
    def least_sheave(self) -> float:
        """The smallest sheave that the belt may run on. A classical belt's is the lesser of the inch and the metric."""
        return min(self.usual_least_sheave, self.row.get("least_metric") or self.usual_least_sheave)

    @property
    def least_source(self) -> Source:
        """Where `usual_least_sheave` comes from."""
        confirmed = self.family == "narrow" or (self.family == "classical" and not self.cogged)
        return LEAST_SHEAVE if confirmed else LEAST_SHEAVE_ONE_MAKER


@cache
def sections() -> dict[str, Section]:
    """Sections = the inch and metric tables' rows by name, each followed by its cogged form.

    Units: m. Valid: classical, light duty, narrow and metric belts. Source: V-belt catalogs.
    """
    found = {}
    for row in catalog.rows("v-belt-sections-inch") + catalog.rows("v-belt-sections-metric"):
        for name in filter(None, (row.text("section"), row.text("cogged"))):
            found[name] = Section(name, row)
    return found


@formula("d", "Diameter", LENGTH, GEOMETRY)
def outward(diameter: float, offset: float) -> float:
    """d' = d + k: the diameter of a line further out on the same pulley.

    Units: m; k is on the diameter. Valid: k ≥ 0. Source: geometry.
    """
    return diameter + offset


@formula("d", "Diameter", LENGTH, GEOMETRY)
def inward(diameter: float, offset: float) -> float:
    """d' = d − k: the diameter of a line deeper in the groove.

    Units: m; k is on the diameter. Valid: 0 ≤ k < d. Source: geometry.
    """
    return diameter - offset


@formula("L", "Belt pitch length", LENGTH, GEOMETRY)
def pitch_length(outside_length: float, offset: float) -> float:
    """L' = L − π·k: a belt's length on a line that is k less in diameter.

    Units: m. Valid: any open drive. Source: geometry.
    """
    return outside_length - pi * offset
