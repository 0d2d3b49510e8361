"""Texts that were read one way, and that their author may have meant another."""

from collections.abc import Iterator, Mapping

from pulleycalc.quantities.reading import Reading, naming_ton
from pulleycalc.quantities.units import System


def _ton_in_doubt(key: str, readings: Mapping[str, Reading], system: System) -> bool:
    """Whether the other inputs, or failing them the units in force, point to the other ton."""
    unit = readings[key].unit
    if unit is None or not unit.ton:
        return False
    written = {other.unit.system for name, other in readings.items() if name != key and other.unit}
    written.discard(None)
    if not written:
        return system != unit.system
    return written != {unit.system}


def doubts(readings: Mapping[str, Reading], system: System) -> Iterator[tuple[str, str, str]]:
    """The key of each, how it was read, and a text that can only be read that way."""
    for key, reading in readings.items():
        number, unit = reading.number, reading.unit
        if unit and _ton_in_doubt(key, readings, system):
            short, metric = (f"{number} {naming_ton(unit, each)}" for each in ("us", "si"))
            if unit.system == "us":
                yield key, f"{number} was read as short tons of 2000 lb. For metric tons, type “{metric}”.", short
            else:
                yield key, f"{number} was read as metric tons of 1000 kg. For short tons, type “{short}”.", metric
        elif reading.metric_fraction:
            yield key, f"{number} was read as millimeters. For inches, type “{number} in”.", f"{number} mm"
