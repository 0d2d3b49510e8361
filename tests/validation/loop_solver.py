"""An independent solver of a belt loop, in SI. It imports nothing from pulleycalc.

The belt is a ring of short elements, each in balance between the tensions at its ends:

    T[i+1] − T[i] = f·l·g·(qR + (qB + qG)·cos δ) + (qB + qG)·g·h + a·l·(qR + qB + qG)

A pulley is an element of no length, across which the tension falls by its share of the drives' pull. The tensions, that
pull, the acceleration and any unexplained drag are the unknowns of one linear system, so nothing is walked or summed.
"""

import itertools
from dataclasses import dataclass

import numpy as np

G = 9.80665
LOW_FRICTION = 0.012
CELLS = 4  # elements in each section, on each side, before the pulleys cut them


@dataclass
class Wheel:
    place: float  # along the return side: 0 at the head, 1 at the tail
    wrap: float
    power: float = 0.0  # of its motor
    k: float = 0.0


@dataclass
class Conveyor:
    sections: list  # (length, lift), from the tail
    wheels: list  # in the order that the belt meets them
    takeup: int
    screw: bool
    speed: float
    load: float  # kg/m, as are the next three
    belt: float
    carrying_idlers: float
    return_idlers: float
    spacing: float
    return_spacing: float
    sag: float
    f: float
    coefficient: float
    extra: float
    efficiency: float
    start_factor: float
    drive_mass: float
    brim_load: float = 0.0  # kg/m, on a belt that is as full as it can be
    brake: float = 0.0  # N at the belt


@dataclass
class State:
    """The tensions are for a take-up at zero: its own tension, or for a screw the mean."""

    kind: str
    loaded: tuple
    f: float
    tensions: np.ndarray
    pull: float
    acceleration: float


class Ring:
    """Element i runs from node i to the next. Node 0 is where the belt leaves the tail."""

    def __init__(self, conveyor):
        self.conveyor = c = conveyor
        lengths, lifts = np.array(c.sections, float).T
        ends, heights = np.append(0, lengths.cumsum()), np.append(0, lifts.cumsum())
        self.span = span = ends[-1]
        up = np.interp(np.linspace(0, len(lengths), CELLS * len(lengths) + 1), np.arange(len(ends)), ends)
        marks = [(s, -1) for s in [*up, *(2 * span - up[:-1])]]
        marks += [(span * (1 + wheel.place), number) for number, wheel in enumerate(c.wheels)]
        rows, at = [], 0.0
        for s, wheel in sorted(marks):
            if s > at + 1e-9:
                rows.append((at, s, -1))
                at = s
            if wheel >= 0:
                rows.append((at, at, wheel))
        self.start, self.end, wheels = np.array(rows).T
        self.size = len(rows)
        self.length = self.end - self.start
        self.wheel_at = [int(np.flatnonzero(wheels == number)[0]) for number in range(len(c.wheels))]

        def from_tail(s):
            return span - np.abs(span - s)

        middle = (self.start + self.end) / 2
        self.rise = np.interp(from_tail(self.end), ends, heights) - np.interp(from_tail(self.start), ends, heights)
        self.flat = np.sqrt(np.maximum(self.length**2 - self.rise**2, 0))
        self.top = (middle < span) & (self.length > 0)
        self.section = np.clip(np.searchsorted(ends, from_tail(middle)) - 1, 0, len(lengths) - 1)
        self.idlers = np.where(self.top, c.carrying_idlers, c.return_idlers)
        self.along_top = self.top * self.length / span
        self.power = sum(wheel.power for wheel in c.wheels)
        self.share = np.zeros(self.size)
        self.share[self.wheel_at] = [wheel.power / self.power for wheel in c.wheels]

    def hanging(self, loaded):
        """The belt and its load, in kg/m, by element. `loaded` is each section's share of the load, or rows of such."""
        return self.conveyor.belt + self.conveyor.load * np.array(loaded)[..., self.section] * self.top

    def friction(self, loaded, f):
        """With the secondary and extra resistance, which are spread along the carrying side."""
        c = self.conveyor
        main = f * G * (self.idlers * self.length + self.hanging(loaded) * self.flat)
        others = (c.coefficient - 1) * main.sum(axis=-1, keepdims=True) + (c.extra if f else 0)
        return main + others * self.along_top

    def masses(self, loaded):
        return (self.hanging(loaded) + self.idlers) * self.length

    def _matrix(self):
        """Columns: the tensions, the pull, the acceleration, the drag. The last two rows are left to the case."""
        n = self.size
        matrix = np.zeros((n + 3, n + 3))
        matrix[:n, :n] = np.roll(np.eye(n), 1, axis=1) - np.eye(n)
        matrix[:n, n], matrix[:n, n + 2] = self.share, -self.along_top
        if self.conveyor.screw:
            matrix[n, :n] = (self.length + np.roll(self.length, 1)) / (4 * self.span)
        else:
            matrix[n, (self.wheel_at[self.conveyor.takeup] + 1) % n] = 1
        return matrix

    def _forces(self, loaded, f):
        forces = self.friction(loaded, f) + self.hanging(loaded) * G * self.rise
        return np.concatenate([forces, np.zeros((*forces.shape[:-1], 3))], axis=-1)

    def solve(self, kind, loaded, f, effort=0.0):
        """`effort` is the motors' pull at full power, or theirs or the brake's while the speed changes."""
        n, matrix, forces = self.size, self._matrix(), self._forces(loaded, f)
        matrix[:n, n + 1] = -self.masses(loaded)
        forces[n + 1] = effort
        if kind in ("starting", "stopping"):
            matrix[n + 1, [n, n + 1]] = 1, self.conveyor.drive_mass
            matrix[n + 2, n + 2] = 1
        elif kind == "full power":
            matrix[n + 1, n] = matrix[n + 2, n + 1] = 1
        else:
            matrix[n + 1, n + 1] = matrix[n + 2, n + 2] = 1
        found = np.linalg.solve(matrix, forces)
        return State(kind, tuple(loaded), f, found[:n], found[n], found[n + 1])

    def every_loading(self, f):
        """Steady running, with each section loaded or empty in every combination."""
        n, matrix = self.size, self._matrix()
        matrix[n + 1, n + 1] = matrix[n + 2, n + 2] = 1
        loadings = list(itertools.product((False, True), repeat=len(self.conveyor.sections)))
        found = np.linalg.solve(matrix, self._forces(loadings, f).T).T
        return [State("running", each, f, row[:n], row[n], 0.0) for each, row in zip(loadings, found, strict=True)]

    def slowest_stop(self, overload=1.0):
        """The least deceleration under the brake, of every loading. Where the belt falls, its friction may be low."""
        c = self.conveyor
        f = min(c.f, LOW_FRICTION) if any(lift < 0 for _, lift in c.sections) else c.f
        loadings = itertools.product((0, overload), repeat=len(c.sections))
        return min(-self.solve("stopping", loaded, f, -c.brake).acceleration for loaded in loadings)

    def design_cases(self):
        """Empty, full and the two extremes, which are found by trying them all; then full power, starts and stops."""
        c, count = self.conveyor, len(self.conveyor.sections)
        usual = self.every_loading(c.f)
        empty, full, hardest = usual[0], usual[-1], max(usual, key=lambda state: state.pull)
        running = [empty, full, hardest]
        declines = [lift < 0 for _, lift in c.sections]
        if any(declines):
            low = min(c.f, LOW_FRICTION)
            least = min(self.every_loading(low), key=lambda state: state.pull)
            running.append(least if any(least.loaded) else self.solve("running", declines, low))
        driving, braking = self.power * c.efficiency / c.speed, self.power / c.efficiency / c.speed
        cases = [*running, self.solve("full power", (hardest if any(hardest.loaded) else full).loaded, c.f, driving)]
        for state in running:
            cases.append(self.solve("starting", state.loaded, state.f, c.start_factor * driving))
            cases.append(self.solve("stopping", state.loaded, state.f, -c.brake))
        if any(declines):
            brim = self.solve("running", np.multiply(running[-1].loaded, c.brim_load / c.load), low)
            if brim.pull < running[-1].pull:
                cases.append(self.solve("full power", brim.loaded, low, max(brim.pull, -braking)))
                cases.append(self.solve("stopping", brim.loaded, low, -c.brake))
        if c.screw:
            cases.append(self.solve("at rest", [False] * count, 0.0))
        return cases

    def strands(self, state, wheel):
        node = self.wheel_at[wheel]
        return state.tensions[[node, (node + 1) % self.size]]

    def resultant(self, state, wheel, setting):
        """The two strands, added as vectors."""
        arriving, leaving = self.strands(state, wheel) + setting
        return abs(arriving - leaving * np.exp(1j * self.conveyor.wheels[wheel].wrap))

    def setting_for_grip(self, state):
        return max(
            wheel.k * abs(np.diff(self.strands(state, number))[0]) - self.strands(state, number).min()
            for number, wheel in enumerate(self.conveyor.wheels)
            if wheel.power
        )

    def setting_for_sag(self, state):
        c = self.conveyor
        usual_load = np.minimum(state.loaded, 1)  # an overload may sag further
        least = np.where(self.top, c.spacing, c.return_spacing) * self.hanging(usual_load) * G / (8 * c.sag)
        return (least - np.minimum(state.tensions, np.roll(state.tensions, -1))).max()
