"""The drum's page. Its solve is too long for a keystroke, so it is done in slices between them."""

import time
from collections.abc import Iterator

from pulleycalc.calculators.structure.drum import slow_pieces
from pulleycalc.web.answer import LiveAnswer
from pulleycalc.web.page import Page, Visit
from pulleycalc.worksheet.fields import InputError
from pulleycalc.worksheet.inputs import read_inputs
from pulleycalc.worksheet.result import Result
from pulleycalc.worksheet.working import Working

from .calculator import CalculatorPage

_SLICE = 0.012  # seconds. With the piece that overruns it and the redraw, a key waits for about one frame


class DrumPage(CalculatorPage):
    _pieces: Iterator[None] | None = None  # the work that is left, while there is any
    _tick_due = False

    def _work_left(self) -> Iterator[None] | None:
        """None if the answer can be given at once, because it is known already or the input is bad."""
        units = self.visit.units
        try:
            inputs = read_inputs(self.calculator.fields, self.forms.inputs(), units, self.forms.main.marks)
            pieces = slow_pieces(inputs, Working(Result(self.name, self.title, units, {})))
        except InputError:
            return None
        for _ in pieces:  # it pauses before its first piece, so this costs nothing
            return pieces
        return None

    def _ask_for_tick(self) -> None:
        if not self._tick_due:  # else each keystroke would add a chain of ticks, to queue ahead of the next
            self._tick_due = True
            self.visit.browser.later()

    def _finish(self) -> None:
        if self._pieces is not None:
            super().work_out()

    def recalculate(self) -> None:
        self._pieces = None
        super().recalculate()

    def work_out(self) -> None:
        self._pieces = self._work_left()
        if self._pieces is None:
            super().work_out()
        else:
            self.result, self.problems, self.in_the_way = None, {}, []
            self._ask_for_tick()

    def on_tick(self) -> None:
        self._tick_due = False
        if self._pieces is None:
            return
        until = time.monotonic() + _SLICE
        for _ in self._pieces:
            if time.monotonic() >= until:
                self._ask_for_tick()
                return
        self._finish()

    def on_open(self) -> None:
        self._tick_due = False  # it may have gone to another page
        super().on_open()
        self._finish()

    def outcome(self) -> Result | None:
        self._finish()
        return self.result

    def on_print(self) -> None:
        self._finish()

    def answer(self) -> LiveAnswer:
        return super().answer() if self._pieces is None else LiveAnswer("checking", "Calculating…")


PAGE = DrumPage


def open_page(visit: Visit, path: list[str], values: dict[str, str]) -> Page:
    return DrumPage.from_link(visit, "drum", values)
