"""Where a conveyor's belt and pulleys go in its picture. The pulleys are enlarged, and spread out to be seen."""

import math
from collections.abc import Sequence
from enum import Enum
from itertools import accumulate, pairwise
from typing import NamedTuple

from pulleycalc.worksheet.figure import Point, polar

RADIUS = 11  # of a pulley, which holds its number
_WIDEST, _NARROWEST = 336, 250  # from the tail to the head
_FLATTEST = 24  # a long conveyor's hills are stretched to this height, or nobody would see them
_BOTTOM = 177
_HANGS = 42  # from the middle of the belt's loop down to a hanging pulley's center
_WEIGHT = 15  # more, under a hanging pulley
_ARROW = 7  # under any other, in case it drives


class Mount(Enum):
    """How the belt meets a pulley on its return side."""

    SNUB = "snub"  # it pushes the belt up
    BEND = "bend"  # the belt runs over it
    HANGING = "hanging"  # in a loop of belt, as a gravity take-up is


class Loop(NamedTuple):
    corners: list[Point]  # of the profile, from the tail's center to the head's
    centers: list[Point]  # of the pulleys on the return side, from the head
    radius: float
    belt: tuple[Point, ...]
    is_to_scale: bool


Wheel = tuple[Point, float]  # a center, and a radius that is negative where the belt runs counterclockwise
Returning = Sequence[tuple[float, Mount]]  # each pulley's place, from 0 at the head to 1 at the tail


def _between(points: Sequence[Point], x: float) -> float:
    """The height of a line through these points, which run from left to right."""
    for (x1, y1), (x2, y2) in pairwise(points):
        if x <= x2 and x2 > x1:
            return y1 + (y2 - y1) * (x - x1) / (x2 - x1)
    return points[-1][1]


def _gaps(returning: Returning) -> list[float]:
    """From the head to the tail, the room that each pulley needs from the next. A hanging loop has upright sides."""
    hangs = [False, *(mount is Mount.HANGING for _, mount in returning), False]
    return [2 * RADIUS + (1.5 if first or second else 8) for first, second in pairwise(hangs)]


def _spread(wanted: Sequence[float], gaps: Sequence[float], width: float) -> list[float]:
    """Each pulley's distance from the tail, as near to the one that is wanted as its neighbors allow."""
    found, ahead = [], width
    for x, gap in zip(wanted, gaps, strict=False):
        found.append(ahead := min(x, ahead - gap))
    behind = 0.0
    for index in reversed(range(len(found))):
        found[index] = behind = max(found[index], behind + gaps[index + 1])
    return found


def _drop(mount: Mount, radius: float) -> float:
    return {Mount.SNUB: 1.45 * radius, Mount.BEND: 2 * radius, Mount.HANGING: _HANGS}[mount]


def _heading(start: Wheel, end: Wheel) -> float:
    """The direction of the straight run from one wheel to the next."""
    (first, r1), (second, r2) = start, end
    lean = max(-1, min(1, (r2 - r1) / (math.dist(first, second) or 1)))
    return math.atan2(first[1] - second[1], second[0] - first[0]) + math.asin(lean)


def _around(wheels: Sequence[Wheel]) -> tuple[Point, ...]:
    """The belt's path, clockwise around these wheels. One with no radius is a corner."""
    headings = [_heading(*pair) for pair in pairwise([*wheels, wheels[0]])]
    path = []
    for index, (center, radius) in enumerate(wheels):
        sense = math.copysign(1, radius)
        start = headings[index - 1] + sense * math.pi / 2
        turn = (sense * (headings[index - 1] - headings[index]) + 1.4) % math.tau - 1.4
        steps = math.ceil(2 * turn) if radius and turn > 0 else 0
        path.append(polar(center, abs(radius), start))
        path += [polar(center, abs(radius), start - sense * turn * step / steps) for step in range(1, steps + 1)]
    return (*path, path[0])


def _wheels(corners: list[Point], centers: list[Point], returning: Returning, radius: float) -> list[Wheel]:
    """From the tail, up the carrying side, around the head and back. The return side follows the profile."""
    tail, *middle, head = corners
    middle = [(x, y) for x, y in middle if tail[0] + radius < x < head[0] - radius]
    under: list[Wheel] = [
        (center, radius if mount is Mount.HANGING else -radius)
        for center, (_, mount) in zip(centers, returning, strict=True)
    ]
    under += [((x, y + radius), 0) for x, y in middle if all(abs(x - at) > 1.6 * radius for at, _ in centers)]
    under.sort(key=lambda wheel: -wheel[0][0])
    return [(tail, radius), *(((x, y - radius), 0) for x, y in middle), (head, radius), *under]


def lay_out(sections: Sequence[tuple[float, float]], returning: Returning, left: float, top: float) -> Loop:
    """Each section is a length along the belt and a lift, from the tail. The profile's highest point is at `top`."""
    along = [0.0, *accumulate(length for length, _ in sections)]
    level = [0.0, *accumulate(math.sqrt(length**2 - lift**2) for length, lift in sections)]
    heights = [0.0, *accumulate(lift for _, lift in sections)]
    # As shares of the level length, downward from the highest point.
    profile = [(x / level[-1], (max(heights) - y) / level[-1]) for x, y in zip(level, heights, strict=True)]
    fall = max(y for _, y in profile)
    gaps = _gaps(returning)
    width = min(max((_BOTTOM - RADIUS - top) / (fall or 1e-9), _NARROWEST, sum(gaps)), _WIDEST)
    squeeze = min(1, width / sum(gaps))
    radius = RADIUS * squeeze
    across = [(distance / along[-1], x) for distance, (x, _) in zip(along, profile, strict=True)]
    wanted = [width * _between(across, 1 - place) for place, _ in returning]
    xs = _spread(wanted, [gap * squeeze for gap in gaps], width)
    hung = [(_between(profile, x / width), mount) for x, (_, mount) in zip(xs, returning, strict=True)]

    # Heights are to scale unless they would be too small to see, or would push something off the sheet.
    scale = max(width, min(_FLATTEST / (fall or 1), 50 * width)) if sections[1:] and fall else width
    below = [(y, _drop(mount, radius) + RADIUS + (_WEIGHT if mount is Mount.HANGING else _ARROW)) for y, mount in hung]
    below.append((fall, RADIUS + _WEIGHT))
    scale = min([scale, *((_BOTTOM - top - depth) / y for y, depth in below if y > 0)])
    top += (_BOTTOM - top - max(y * scale + depth for y, depth in below)) / 2
    left += (_WIDEST - width) / 2
    corners = [(left + x * width, top + y * scale) for x, y in profile]
    centers = [(left + x, top + y * scale + _drop(mount, radius)) for x, (y, mount) in zip(xs, hung, strict=True)]
    belt = _around(_wheels(corners, centers, returning, radius))
    return Loop(corners, centers, radius, belt, abs(scale - width) < 0.1 * width)
