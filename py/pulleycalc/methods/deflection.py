"""How a stepped pulley shaft bends: M/EI integrated exactly, one length at a time.

`x` runs from the far bearing (0) to the drive-side bearing (B). Both ends are turned down as far as `s` inside their
bearings, which is outboard of the hubs. Each closed form is the plain shaft's, plus what those two lengths add.
"""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from pulleycalc.quantities.units import FINE, NUMBER, SLOPE
from pulleycalc.worksheet.expression import cos, formula, larger, root_of_squares
from pulleycalc.worksheet.sources import MECHANICS

from . import shaft

HOUSING_SLOPE = math.radians(0.5)  # what spherical rollers at normal load, and the seals of large housings, allow
INTEGRATED = MECHANICS.at("M/EI integrated over each length")
_SAMPLES = 24


@formula("k_t", "Extra flexibility of the turndowns", NUMBER, INTEGRATED)
def extra_flexibility(diameter: float, turned: float) -> float:
    """k = (d/d_t)⁴ − 1.

    Units: m. Valid: solid round sections, d_t ≤ d. Source: mechanics.
    """
    return (diameter / turned) ** 4 - 1


@formula("θ_b", "Bearing misalignment from the belt load", SLOPE, INTEGRATED)
def belt_slope(load: float, arm: float, span: float, extra: float, s: float, modulus: float, inertia: float) -> float:
    """θ = R·(A·(B − A) + k·s²)/(4·E·I): the area of M/EI from a bearing to the middle.

    Units: N, m, Pa, m⁴; gives rad. Valid: s ≤ A < B/2, small slopes. Source: mechanics.
    """
    return load * (arm * (span - arm) + extra * s**2) / (4 * modulus * inertia)


@formula("y", "Deflection at the middle", FINE, INTEGRATED)
def middle_sag(load: float, arm: float, span: float, extra: float, s: float, modulus: float, inertia: float) -> float:
    """y = R·(A·(3·B² − 4·A²) + 8·k·s³)/(48·E·I): that area's moment about the bearing.

    Units: N, m, Pa, m⁴; gives m. Valid: s ≤ A < B/2, small slopes. Source: mechanics.
    """
    return load * (arm * (3 * span**2 - 4 * arm**2) + 8 * extra * s**3) / (48 * modulus * inertia)


@formula("θ_F", "Far bearing misalignment from the overhung load", SLOPE, INTEGRATED)
def far_slope(moment: float, span: float, extra: float, s: float, modulus: float, inertia: float) -> float:
    """θ = M·(B³ + 2·k·s²·(3·B − 2·s))/(6·E·I·B²), with M = F·c.

    Units: N·m, m, Pa, m⁴; gives rad. Valid: s < B/2, small slopes. Source: mechanics.
    """
    return moment * (span**3 + 2 * extra * s**2 * (3 * span - 2 * s)) / (6 * modulus * inertia * span**2)


@formula("θ_F", "Drive-side bearing misalignment from the overhung load", SLOPE, INTEGRATED)
def near_slope(moment: float, span: float, extra: float, s: float, modulus: float, inertia: float) -> float:
    """θ = M·(B³ + k·(B³ − (B − s)³ + s³))/(3·E·I·B²), with M = F·c.

    Units: N·m, m, Pa, m⁴; gives rad. Valid: s < B/2, small slopes. Source: mechanics.
    """
    return moment * (span**3 + extra * (span**3 - (span - s) ** 3 + s**3)) / (3 * modulus * inertia * span**2)


@formula("α_F", "Deflection from the overhung load, with turndowns", SLOPE, INTEGRATED)
def tilted(plain: float, moment: float, span: float, extra: float, s: float, modulus: float, inertia: float) -> float:
    """α = α_plain + M·k·s²·(3·B − 4·s)/(6·E·I·B²): the drive-side end gives more, which tilts the whole body.

    Units: rad, N·m, m, Pa, m⁴. Valid: between the shoulders, small slopes. Source: mechanics.
    """
    return plain + moment * extra * s**2 * (3 * span - 4 * s) / (6 * modulus * inertia * span**2)


@formula("θ", "Maximum bearing misalignment", SLOPE, MECHANICS)
def greater_slope(far: float, near: float) -> float:
    """θ = max(θ_far, θ_near).

    Units: rad. Valid: magnitudes. Source: mechanics.
    """
    return larger(far, near)


@formula("y", "Maximum deflection between the bearings", FINE, MECHANICS)
def both_sags(belt: float, lift: float, angle: float) -> float:
    """y = √(yb² + yd² − 2·yb·yd·cos φ). With the loads in line (φ = 0) the drive lifts what the belt sags.

    Units: m, rad. Valid: any angle between the loads. Source: mechanics.
    """
    return root_of_squares(belt**2 + lift**2 - 2 * belt * lift * cos(angle))


class Curve:
    """A beam's deflection in one plane, on bearings at 0 and `span`. Sag is positive.

    The moment is straight and the diameter constant from each station to the next, so each length is an exact cubic.
    """

    def __init__(
        self, stations: Sequence[float], moment: Callable[[float], float], size: Callable[[float], float], span: float
    ) -> None:
        self._lengths: list[tuple[float, float, float, float, float]] = []
        sag = slope = self._tilt = 0.0
        for start, end in pairwise(stations):
            length, rigidity = end - start, shaft.MODULUS * shaft.inertia(size((start + end) / 2))
            first, last = -moment(start) / rigidity, -moment(end) / rigidity
            self._lengths.append((start, sag, slope, first / 2, (last - first) / (6 * length)))
            sag += length * (slope + length * (2 * first + last) / 6)
            slope += length * (first + last) / 2
        # It was integrated from level. Turn it about the first bearing until it rests on the second.
        self._tilt = -self.at(span) / span

    def at(self, x: float) -> float:
        for length in reversed(self._lengths):
            if length[0] <= x:
                break
        start, sag, slope, square, cube = length
        past = x - start
        return sag + past * (slope + past * (square + past * cube)) + self._tilt * x


class SteppedShaft(NamedTuple):
    diameter: float
    span: float
    arm: float
    load: float
    turned: float  # the diameter at the bearings
    shoulder: float
    drive_end: float  # the diameter past the drive-side bearing
    force: float = 0.0
    overhang: float = 0.0
    angle: float = 0.0  # between the two loads

    def belt_moment(self, x: float) -> float:
        return shaft.moment(self.load, max(0, min(x, self.arm, self.span - x)))

    def drive_moment(self, x: float) -> float:
        """Hogging, so negative."""
        if x > self.span:
            return -self.force * (self.span + self.overhang - x)
        return -shaft.overhung_moment(self.force, self.overhang, x, self.span)

    def size(self, x: float) -> float:
        if x > self.span:
            return self.drive_end
        return self.diameter if self.shoulder < x < self.span - self.shoulder else self.turned

    @property
    def stations(self) -> list[float]:
        span = self.span
        return sorted({0, self.shoulder, self.arm, span - self.arm, span - self.shoulder, span, span + self.overhang})

    def curves(self) -> tuple[Curve, Curve]:
        """Under the belt load and under the drive load, each in its own plane."""
        stations, size, span = self.stations, self.size, self.span
        return Curve(stations, self.belt_moment, size, span), Curve(stations, self.drive_moment, size, span)


def deepest_place(belt: Curve, drive: Curve, angle: float, span: float) -> float:
    """x = where the two planes' deflections together are greatest. Every hump is narrowed down, as there may be two.

    Units: m, rad. Valid: between the bearings. Source: mechanics.
    """

    def depth(x: float) -> float:
        return both_sags(belt.at(x), -drive.at(x), angle)

    def narrowed(x: float) -> float:
        deepest, step = depth(x), span / _SAMPLES
        for _ in range(12):
            step /= 2
            deepest, x = max((deepest, x), (depth(x - step), x - step), (depth(x + step), x + step))
        return x

    places = [span * index / _SAMPLES for index in range(_SAMPLES + 1)]
    depths = [depth(x) for x in places]
    humps = [places[i] for i in range(1, _SAMPLES) if depths[i - 1] <= depths[i] >= depths[i + 1]]
    return max(map(narrowed, humps), key=depth, default=span / 2)
