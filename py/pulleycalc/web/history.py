"""One history for the whole visit. Whatever an event changes is one step, which can be undone and redone."""

from typing import Any, NamedTuple, Protocol, TypeVar

from pulleycalc.quantities.units import System

MOST_STEPS = 200
State = TypeVar("State")


class Slot(Protocol[State]):
    """Holds one state, which never changes in place, and writes each new one to the device."""

    @property
    def value(self) -> State: ...

    def put(self, value: State) -> None: ...


class Place(NamedTuple):
    """Where the user is: a route that opens a page on whatever its slots hold."""

    route: str
    units: System


class Step(NamedTuple):
    others: dict[Slot[Any], Any]  # what each slot held on the far side of this step
    start: Place
    end: Place


class History:
    def __init__(self) -> None:
        self.done: list[Step] = []
        self.undone: list[Step] = []
        self._changed: dict[Slot[Any], Any] = {}  # by the present event

    def change(self, slot: Slot[State], value: State) -> None:
        """What the user does goes through here. What merely follows from it, such as a result, is `put` directly."""
        self._changed.setdefault(slot, slot.value)
        slot.put(value)

    def end_event(self, start: Place, end: Place, continues: bool = False) -> bool:
        """Make a step of what has changed, and say if anything has. One that `continues` the last step joins it."""
        changed, self._changed = self._changed, {}
        if not changed:
            return False
        if continues and self.done:
            last = self.done.pop()
            changed, start = changed | last.others, last.start
        self.done = [*self.done[1 - MOST_STEPS :], Step(changed, start, end)]
        self.undone = []
        return True

    def _cross(self, source: list[Step], target: list[Step]) -> Step:
        step = source.pop()
        target.append(step._replace(others={slot: slot.value for slot in step.others}))
        for slot, value in step.others.items():
            slot.put(value)
        return step

    def undo(self) -> Place | None:
        """Returns where the user then was, or None if there is nothing to undo."""
        return self._cross(self.done, self.undone).start if self.done else None

    def redo(self) -> Place | None:
        return self._cross(self.undone, self.done).end if self.undone else None

    def forget(self, slot: Slot[Any]) -> None:
        """Another tab has changed a slot, so the history now starts after the last step that would overwrite it."""
        if slot in self._changed:
            self._changed, self.done, self.undone = {}, [], []
        for steps in (self.done, self.undone):
            del steps[: max((count for count, step in enumerate(steps, 1) if slot in step.others), default=0)]
