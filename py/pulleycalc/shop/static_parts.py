"""A static shaft pulley, as it is ordered."""

from typing import NamedTuple

from pulleycalc.catalog import Row
from pulleycalc.pulley.spec import PulleySpec
from pulleycalc.pulley.static_shaft import StaticShaft
from pulleycalc.pulley.static_shaft.answer import SET_SCREW, UNPICKED_BLOCKS, UNRATED_BLOCKS
from pulleycalc.quantities.notation import by, is_metric, show
from pulleycalc.quantities.units import FORCE, LENGTH, System
from pulleycalc.worksheet.checks import Verdict
from pulleycalc.worksheet.guesses import Assumption
from pulleycalc.worksheet.result import Part, PartKind, Result

from .parts import at_least, own_units, verdict_lines


def _descriptions(pulley: StaticShaft, system: System, block_number: str = "") -> tuple[str, str]:
    """The pulley's, and its blocks'."""
    duty = f"{pulley.duty}, wide" if pulley.wide else pulley.duty
    number = f" ({block_number})" if block_number else ""
    return (
        f"{by(pulley.diameter, pulley.face, system)} static shaft pulley, size {pulley.size:.0f} {duty}",
        f"{pulley.block} blocks{number} at {show(pulley.block_centers, LENGTH, system, 6)} centers",
    )


def static_line(spec: PulleySpec, static: StaticShaft) -> str:
    """The static shaft pulley that could be ordered instead of this one."""
    return ", with ".join(_descriptions(static, own_units(spec)))


class StaticOrder(NamedTuple):
    """A static shaft pulley that has been checked. Its result gives it its verdict."""

    pulley: StaticShaft
    resultant: float
    block: Row | None  # its row in the maker's table. None for a set-screw block that is still to be picked
    verdict: Verdict = "fail"
    fault: str = ""
    assumptions: tuple[Assumption, ...] = ()
    is_replacement: bool = False

    @property
    def title(self) -> str:
        return "Static shaft pulley"

    @property
    def units(self) -> System:
        """Those that its shell is sized in, whichever the page is showing."""
        return "si" if is_metric(self.pulley.diameter) else "us"

    @property
    def _set_screw_number(self) -> str:
        return self.block.text("part_number") if self.block and self.pulley.block == SET_SCREW else ""

    @property
    def parts(self) -> list[Part]:
        """The pulley, which comes with its shaft and bearings, and the blocks that take the place of pillow blocks."""
        pulley, blocks = _descriptions(self.pulley, self.units, self._set_screw_number)
        number = self._set_screw_number if self.pulley.block == SET_SCREW else self.pulley.block
        return [Part(PartKind.PULLEY, pulley), Part(PartKind.BEARING, blocks, number, 2)]

    @property
    def line(self) -> str:
        """Its order line."""
        return ", with ".join(part.description for part in self.parts)

    def remarks(self, system: System) -> list[str]:
        """Its load, and what is left to settle with the maker."""
        said = [
            f"Resultant load {at_least(self.resultant, FORCE, system)}.",
            "Tell the manufacturer what crown and lagging you want.",
        ]
        if self.pulley.block == SET_SCREW:
            said += [UNRATED_BLOCKS] if self.block else [UNRATED_BLOCKS, UNPICKED_BLOCKS]
        return said

    @property
    def copied_text(self) -> str:
        """The order line with its load, its verdict, and what was assumed."""
        verdict = verdict_lines(self.verdict, self.fault, self.assumptions)
        return "\n".join([f"{self.line}.", *self.remarks(self.units), *verdict])


class StaticResult(Result):
    """The result of `ssp`."""

    checked: StaticOrder | None = None  # the size that was given or selected, before it has a verdict

    @property
    def drawn(self) -> StaticOrder | None:
        """The pulley to order or, when nothing passes, the one that fails."""
        shown = self.to_order or self
        assert isinstance(shown, StaticResult)
        if shown.checked is None:
            return None
        return shown.checked._replace(
            verdict=shown.verdict,
            fault="" if shown.ok else shown.headline,
            assumptions=tuple(shown.assumptions),
            is_replacement=shown is not self,
        )

    def replace_with(self, replacement: Result) -> None:
        super().replace_with(replacement)
        self.outputs["order"] = replacement.outputs["order"]
