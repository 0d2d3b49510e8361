"""A design as forms that can be typed in: its own, and one for each of a conveyor's pulleys."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property

from pulleycalc import calculators
from pulleycalc.jobs.design import Design, Options
from pulleycalc.quantities.reading import Marks
from pulleycalc.quantities.units import System
from pulleycalc.worksheet.guesses import Origin
from pulleycalc.worksheet.handoffs import origin_lists
from pulleycalc.worksheet.inputs import read_origins

from .entries import Entries

_LAID_OUT = {"role", "wrap"}  # what a layout gives its pulleys


class Forms:
    """Like its entries, it never changes. `design` is what is kept of it."""

    def __init__(
        self, kind: str, main: Entries, pulleys: Iterable[Entries] = (), options: Options | None = None
    ) -> None:
        self.kind = kind
        self.main = main
        self.pulleys = tuple(each.with_prefix(f"p{number}.") for number, each in enumerate(pulleys, 1))
        self.options = options
        self.every = (main, *self.pulleys)

    @classmethod
    def of(cls, design: Design, marks: Marks) -> "Forms":
        """`marks` is how the user reads 5,500."""
        calculator = calculators.find(design.kind)
        marks = "ask" if design.marks == "ask" else marks
        blank = [Entries(calculator.fields, design.units, marks)]
        for number in range(1, len(design.pulleys) + 1):
            blank.append(Entries(calculator.row_fields, design.units, marks, prefix=f"p{number}."))
        if design.typed:
            main, *pulleys = (form.with_typed(typed) for form, typed in zip(blank, design.typed, strict=True))
        else:
            origins = read_origins(design.inputs)
            main, *pulleys = (
                form.loaded(texts, design.marks).marked(origins, design.carried).with_aside(design.aside)
                for form, texts in zip(blank, (design.inputs, *design.pulleys), strict=True)
            )
        return cls(design.kind, main, pulleys, design.options)

    @cached_property
    def design(self) -> Design:
        return Design(
            self.kind,
            self.main.system,
            {**self.main.values(), **origin_lists(self.origins)},
            tuple(each.values() for each in self.pulleys),
            "ask" if any(each.in_doubt() for each in self.every) else "point",
            {name: text for each in self.every for name, text in each.aside().items()},
            tuple(self.main.carried()),
            self.options,
            tuple(each.typed for each in self.every),
        )

    @cached_property
    def origins(self) -> dict[str, Origin]:
        """Where each value came from that the user did not type."""
        return {name: origin for each in self.every for name, origin in each.origins().items()}

    def values(self) -> dict[str, str]:
        """The texts that count, named as on the page."""
        return {each.prefix + key: text for each in self.every for key, text in each.values().items()}

    @cached_property
    def is_example(self) -> bool:
        """Nothing here is the user's own yet."""
        if not self.main.from_example() or self.main.own_values():
            return False
        if self.kind != "conveyor":
            return True
        from pulleycalc.calculators.conveyor_form import LAYOUT_PULLEYS

        usual = LAYOUT_PULLEYS.get(self.main.chosen("layout"), [])
        pairs = zip(self.pulleys, usual, strict=True)
        return len(usual) == len(self.pulleys) and all(form.own_values().items() <= own.items() for form, own in pairs)

    @property
    def has_own_values(self) -> bool:
        """Whether there is anything here that would be missed."""
        own = bool(self.main.own_values().keys() - {"layout"}) or any(
            each.own_values().keys() - _LAID_OUT for each in self.pulleys
        )
        return own or bool(self.options or self.design.aside)

    def inputs(self, as_marked: bool = False) -> dict[str, object]:
        """What is calculated. Once the user types, whatever is left of the example counts as an assumption."""
        design = self.design
        own = self.main.values() if self.is_example and not as_marked else design.inputs
        return {**own, "pulleys": design.pulleys} if self.kind == "conveyor" else dict(own)

    def index_of(self, name: str) -> int:
        """Which form has a field: 0 for the design's own, or else its pulley's number."""
        return max(index for index, each in enumerate(self.every) if name.startswith(each.prefix))

    def with_main(self, main: Entries) -> "Forms":
        return Forms(self.kind, main, self.pulleys, self.options)

    def with_pulleys(self, pulleys: Sequence[Entries]) -> "Forms":
        return Forms(self.kind, self.main, pulleys, self.options)

    def with_options(self, options: Options | None) -> "Forms":
        return Forms(self.kind, self.main, self.pulleys, options)

    def each(self, edit: Callable[[Entries], Entries]) -> "Forms":
        """The same edit made to every form."""
        return Forms(self.kind, edit(self.main), map(edit, self.pulleys), self.options)

    def with_texts(self, texts: Mapping[str, str]) -> "Forms":
        """As if these were typed. They are named as on the page."""
        forms = list(self.every)
        for name, text in texts.items():
            index = self.index_of(name)
            forms[index] = forms[index].with_text(name.removeprefix(forms[index].prefix), text)
        return Forms(self.kind, forms[0], forms[1:], self.options)

    def in_units(self, system: System) -> "Forms":
        """Both options are switched, since the units on show can decide between inch and metric stock."""
        switched = self.each(lambda form: form.in_units(system))
        if self.options is None:
            return switched
        other = Forms.of(self.options.other, self.main.marks).in_units(system)
        return switched.with_options(self.options._replace(other=other.design))

    def numbers_from(self, earlier: "Forms") -> dict[int, int]:
        """The number that each of the earlier forms' pulleys now has. One that was removed has none."""
        tests: list[Callable[[Entries, Entries], bool]] = [
            lambda old, new: old.typed is new.typed,
            lambda old, new: old.shown("role") == new.shown("role"),
            lambda old, new: old.prefix == new.prefix and len(self.pulleys) == len(earlier.pulleys),
        ]
        numbers: dict[int, int] = {}
        for is_same in tests:
            for was, old in enumerate(earlier.pulleys, 1):
                free = (now for now in range(1, len(self.every)) if now not in numbers.values())
                if was not in numbers and (now := next((each for each in free if is_same(old, self.every[each])), 0)):
                    numbers[was] = now
        return numbers
