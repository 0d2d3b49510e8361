"""What is entered in one calculator. Links, drafts and jobs all hold this, and it is never changed in place."""

from collections.abc import Hashable, Mapping
from typing import NamedTuple

from pulleycalc.quantities.reading import Marks
from pulleycalc.quantities.units import System
from pulleycalc.worksheet.guesses import Origin

Texts = Mapping[str, str]
NO_TEXTS: Texts = {}


class Typed(NamedTuple):
    """One box, as it was typed. It keeps its units, so that switching back restores it."""

    text: str
    system: System
    origin: Origin | None = None  # until the user types in it, or accepts it
    is_carried: bool = False  # the user's own, from an earlier design


class Options(NamedTuple):
    """A comparison. The design that has it is the option that is picked."""

    names: tuple[str, str]
    picked: int  # 0 for A, 1 for B
    other: "Design"

    def title(self, index: int) -> str:
        """`Option A “Mine duty”`."""
        name = self.names[index].strip()
        return f"Option {'AB'[index]}" + (f" “{name}”" if name else "")


class Design(NamedTuple):
    kind: str  # a calculator's name
    units: System
    inputs: Texts  # those that count, with their lists of origins
    pulleys: tuple[Texts, ...] = ()  # a conveyor's
    marks: Marks = "point"
    aside: Texts = NO_TEXTS  # typed, but hidden by a choice; and a last section that is still blank
    carried: tuple[str, ...] = ()  # the keys that were filled in from an earlier design
    options: Options | None = None
    typed: tuple[Mapping[str, Typed], ...] = ()  # each form's boxes as this tab has them. It is not stored

    @property
    def calculation(self) -> Hashable:
        """Designs that agree in this have the same result."""
        texts = tuple(tuple(each.items()) for each in (self.inputs, *self.pulleys))
        return self.kind, self.units, self.marks, texts

    def quantity_text(self, number: int) -> str:
        """How many of a pulley are wanted, as it was typed. They are numbered from 1."""
        return (self.pulleys[number - 1] if self.kind == "conveyor" else self.inputs).get("quantity", "")

    def with_quantity(self, number: int, text: str) -> "Design":
        """The same design, for another quantity of one pulley."""
        index = number if self.kind == "conveyor" else 0
        forms = [self.inputs, *self.pulleys]
        others = {key: each for key, each in forms[index].items() if key != "quantity"}
        forms[index] = {**forms[index], "quantity": text} if text.strip() else others
        typed = list(self.typed)
        if typed:
            typed[index] = {**typed[index], "quantity": Typed(text, self.units)}
        return self._replace(inputs=forms[0], pulleys=tuple(forms[1:]), typed=tuple(typed))

    def one_of_each(self) -> "Design":
        """The same design without its quantities, which change no size."""
        design = self
        for number in range(1, len(self.pulleys) + 1) if self.kind == "conveyor" else [1]:
            if design.quantity_text(number):
                design = design.with_quantity(number, "")
        return design
