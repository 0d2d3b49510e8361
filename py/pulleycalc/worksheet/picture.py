"""The lettered picture that a form opens on: what to measure, and then the thing itself to scale."""

import math
from collections.abc import Callable, Mapping, Sequence
from string import ascii_uppercase
from typing import NamedTuple, TypeVar, cast

from pulleycalc.quantities.notation import show, trade_size
from pulleycalc.quantities.units import SIZE, Quantity, System

from .fields import Choice, Field, Value
from .figure import WIDTH, Figure, Point, Shape
from .result import Output, Result

Option = TypeVar("Option", bound=str)

HEIGHT = 180  # of every picture, so that the form under it never moves
LETTER_RADIUS = 13
_LETTER_WIDTH = 9.6  # of a phone's lettering, which is the largest
Sized = Field | tuple[Field, Output]  # a field, with the output that gives its size when it is left blank


class Sketch(Figure):
    """A picture in the making. It knows what was typed and, if there is a result, what was chosen and what fails."""

    def __init__(
        self, letters: Mapping[str, str], typed: Mapping[str, Value], result: Result | None, units: System
    ) -> None:
        super().__init__(HEIGHT, "")
        self.letters = letters
        self.result = result
        self.units = units
        self.is_to_scale = True
        self._values: dict[str, Value] = {**result.decided, **typed} if result else dict(typed)

    # What is known

    def size(self, sized: Sized) -> float | None:
        """A field's value in SI: as it was typed, or else as it was chosen or worked out."""
        field, output = sized if isinstance(sized, tuple) else (sized, None)
        value = self._values.get(field.key)
        if not isinstance(value, Quantity) and output and self.result:
            value = self.result.outputs.get(output.key)
        if not isinstance(value, Quantity):
            return None
        self._values[field.key] = value
        return value

    def know(self, field: Field, value: float) -> None:
        """Give a field a size that only the result has, for `size` and for its label."""
        self._values.setdefault(field.key, Quantity(value, field.dimension))

    def sizes(self, *wanted: tuple[Sized, float]) -> list[float]:
        """Several sizes, each given with a usual one. Unless all are known, the usual ones are drawn, not to scale."""
        known = [self.size(sized) for sized, _ in wanted]
        if all(known) and self.is_to_scale:
            return [size for size in known if size]
        self.is_to_scale = False
        return [usual for _, usual in wanted]

    def chosen(self, field: Choice[Option]) -> Option | None:
        value = self._values.get(field.key) or field.default
        return cast(Option | None, next((option for option, _ in field.choices if option == value), None))

    def style(self, usual: str, *check_ids: str) -> str:
        """A part's style, which marks it if one of its checks fails."""
        checks = self.result.checks if self.result else []
        return f"{usual} failing" if any(check.id in check_ids and not check.ok for check in checks) else usual

    # Lettering

    def _figure_of(self, field: Field) -> str:
        value = self._values.get(field.key)
        if not isinstance(value, Quantity):
            return ""
        in_fractions = field.fractions and not field.part_name  # sheaves and belts are sold by decimal sizes
        if value.dimension is SIZE or (in_fractions and self.units == "us" and field.dimension.noun == "length"):
            size = trade_size(value, self.units)
            if value.dimension is SIZE or "/" in size:
                return size
        return show(value, field.dimension, self.units)

    def letter(self, field: Field, at: Point, side: str = "right", text: str | None = None) -> None:
        """A field's letter, with its figure to the `side`: right, left, above or below. `text` replaces the figure."""
        edge = LETTER_RADIUS + 1
        x, y = min(max(at[0], edge), WIDTH - edge), min(max(at[1], edge), HEIGHT - edge)
        if field.key in self.letters:
            self.shapes.append(Shape("letter", ((x, y),), "letter", field.key, self.letters[field.key]))
        text = self._figure_of(field) if text is None else text
        if text:
            gap = LETTER_RADIUS + 4
            places = {"right": (gap, 6, "start"), "left": (-gap, 6, "end"), "above": (0, -gap - 1, "middle")}
            right, down, anchor = places.get(side, (0, gap + 13, "middle"))
            self.text(x + right, y + down, text, f"{anchor} value", field.key, _LETTER_WIDTH)

    def across(self, field: Field, left: float, right: float, y: float, origin: float | None = None) -> None:
        """A level dimension, with witness lines from the height `origin`."""
        if origin is not None:
            for x in (left, right):
                self.line(((x, origin), (x, y + math.copysign(5, y - origin))), "witness", field.key)
        width = _LETTER_WIDTH * len(self._figure_of(field))
        if right - left < width + 2 * LETTER_RADIUS + 24:
            self.span((left, y), (right, y), field.key)
            return self.letter(field, (right + LETTER_RADIUS + 4, y))
        start = (left + right - width) / 2
        for inner, end in ((start, left), (start + width + LETTER_RADIUS, right)):
            self.line(((inner, y), (end, y)), "dim", field.key)
            self._head((inner, y), (end, y), 7, "dim", field.key)
        self.letter(field, (start, y))

    def upright(self, field: Field, top: float, bottom: float, x: float, origin: float | None = None) -> None:
        """An upright dimension, with witness lines from `origin`. Its figure is on the side away from them."""
        if origin is not None:
            for y in (top, bottom):
                self.line(((origin, y), (x + math.copysign(5, x - origin), y)), "witness", field.key)
        self.span((x, top), (x, bottom), field.key)
        outward = 1 if origin is None or x > origin else -1
        if abs(bottom - top) < 2 * LETTER_RADIUS + 16:
            x += outward * (LETTER_RADIUS + 5)
        self.letter(field, (x, (top + bottom) / 2), "right" if outward > 0 else "left")

    def callout(self, field: Field, at: Point, tip: Point, side: str = "right", text: str | None = None) -> None:
        """A letter with an arrow to the thing."""
        self.line((at, tip), "dim", field.key)
        self._head(at, tip, 7, "dim", field.key)
        self.letter(field, at, side, text)


class Picture(NamedTuple):
    """How a calculator's picture is drawn, and the fields that it letters."""

    draw: Callable[[Sketch], None]
    lettered: Sequence[Field]
    shows: str  # for someone who cannot see it, such as "A pulley on its shaft, from the side"

    def letters(self, on_form: Sequence[str]) -> dict[str, str]:
        """Each lettered field's letter, by key. They run from A in the order of the keys that are on the form."""
        keys = {field.key for field in self.lettered}
        return dict(zip((key for key in on_form if key in keys), ascii_uppercase, strict=False))
