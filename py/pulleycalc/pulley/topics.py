"""The parts of a pulley as its page shows them: each has its own working, and may open in its own calculator."""

from collections.abc import Mapping
from enum import StrEnum
from typing import NamedTuple

from pulleycalc.worksheet.fields import InputError, Key


class PulleyKey(Key):
    """The pulley's inputs that its own checks name."""

    DIAMETER = "diameter"
    FACE = "face"
    CROWN = "crown"
    LAGGING = "lagging"
    SHAFT = "shaft"
    TURNDOWN = "turndown"
    BEARING = "bearing"
    RATING = "rating"
    BEARING_CENTERS = "bearing_centers"
    HUB_CENTERS = "hub_centers"
    CONFIRMED = "confirmed"


class Topic(StrEnum):
    LOAD = "load"
    RIM = "rim"
    SHAFT = "shaft"
    HUB = "hub"
    KEYLESS = "keyless"
    DISC = "disc"
    BEARING = "bearing"
    TUBE = "tube"
    TOLERANCE = "tolerance"
    STATIC = "static"
    SPARE = "margin"


class Heading(NamedTuple):
    title: str
    calculator: str = ""
    keys: Mapping[str, str] = {}  # the pulley's name for an input, where the part's own calculator has another

    def key(self, key: str) -> str:
        return self.keys.get(key, key)

    def __enter__(self) -> None:
        """For `refusals_of`. A `contextmanager` would take five times as long, at every size that is tried."""

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        if isinstance(error, InputError):
            raise InputError({self.key(key): problem for key, problem in error.problems.items()}) from None


_INSIDE = {"pulley_diameter": "diameter", "disc_diameter": "diameter", "shaft_diameter": "shaft"}
_DISC = {"thickness": "disc_thickness", "yield_strength": "disc_yield"}
HEADINGS = {
    Topic.LOAD: Heading("Resultant load"),
    Topic.RIM: Heading("Diameter and face", "pulley-diameter", {"belt_width": "face"}),
    Topic.SHAFT: Heading("Shaft", "shaft", {"diameter": "shaft"}),
    Topic.HUB: Heading("Hub and bushing", "bushing", _INSIDE),
    Topic.KEYLESS: Heading("Keyless assembly", "keyless", _INSIDE | {"series": "connection"}),
    Topic.DISC: Heading("End disc", "end-disc", _INSIDE | _DISC),
    Topic.BEARING: Heading("Bearing life", "bearing-life", {"target_life": "life"}),
    Topic.TUBE: Heading("Tube stress", "tube", _INSIDE),
    Topic.TOLERANCE: Heading("Shaft tolerance", "shaft-tolerance", {"diameter": "shaft"}),
    Topic.STATIC: Heading("Static shaft pulley", "ssp", {"block_centers": "bearing_centers"}),
    Topic.SPARE: Heading("Extra tension allowed"),
}


def refusals_of(topic: Topic) -> Heading:
    """In a `with` block, put a part's refusals to the pulley's own inputs."""
    return HEADINGS[topic]
