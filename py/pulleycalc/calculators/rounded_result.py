"""A result whose figures are rounded as its answer rounds them, so that one thing is never shown as two numbers."""

from pulleycalc.quantities.notation import rounded, show
from pulleycalc.worksheet.result import Output, Result


class RoundedResult(Result):
    """A calculator lists the outputs that it says to three figures. Their values are not changed."""

    needs: tuple[Output, ...] = ()  # rounded up
    allowances: tuple[Output, ...] = ()  # rounded down
    readings: tuple[Output, ...] = ()  # rounded to the nearest

    def shown(self, key: str) -> str:
        output = self.declared.get(key)
        if key not in self.outputs or output not in (*self.needs, *self.allowances, *self.readings):
            return super().shown(key)
        value = self.number(key)
        if output in self.readings:
            return show(value, value.dimension, self.units, 3)
        return show(rounded(value, value.dimension, self.units, up=output in self.needs), value.dimension, self.units)
