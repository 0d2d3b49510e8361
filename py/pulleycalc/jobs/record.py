"""An item's results as they were when it was last edited, and how today's differ."""

import math
from typing import Any, NamedTuple

from pulleycalc import catalog
from pulleycalc.quantities.notation import digits, with_unit
from pulleycalc.worksheet.result import Result

Figures = dict[str, dict[str, Any]]
_NONE: Figures = {}
_NOT_RECORDED = ("name", "fault", "static_shaft", "order")
_BELT_MODELED = (
    "Each pulley is now checked at its own worst case, with its own weight, and against what the belt will bend round."
)


def figures_of(result: Result | None) -> Figures:
    """The results that a job records, by key. A pulley's keys begin with its number."""
    if result is None:
        return {}
    verdict: Figures = {"verdict": {"value": "pass" if result.ok else "fail", "unit": ""}}
    figures = verdict | {key: value for key, value in result.output_values().items() if key not in _NOT_RECORDED}
    for number, pulley in enumerate(result.pulley_values(), 1):
        figures |= {f"p{number}.{key}": value for key, value in pulley.items() if key not in _NOT_RECORDED}
        if pulley["verdict"]["value"] == "provisional":  # a job records only whether it passes
            figures[f"p{number}.verdict"] = {"value": "pass", "unit": ""}
    return figures


def _shown(figure: dict[str, Any] | None) -> str:
    if figure is None:
        return "nothing"
    value = figure["value"]
    return value if isinstance(value, str) else with_unit(digits(value, 6, "si"), figure["unit"])


def _agree(then: dict[str, Any], now: dict[str, Any] | None) -> bool:
    if then == now:
        return True
    if now is None or isinstance(then["value"], str) or isinstance(now["value"], str):
        return False
    return bool(then["unit"] == now["unit"] and math.isclose(then["value"], now["value"], rel_tol=1e-6, abs_tol=1e-9))


class Record(NamedTuple):
    results: Figures = _NONE
    catalog: str = ""
    release: str = ""

    def size(self, key: str) -> str:
        """A recorded length with its unit, or nothing."""
        figure = self.results.get(key)
        is_length = figure and figure["unit"] in ("in", "mm") and not isinstance(figure["value"], str)
        return _shown(figure) if is_length else ""

    def changes(self, now: Figures) -> list[str]:
        """How today's results differ from these."""
        changed = (key for key, then in self.results.items() if not _agree(then, now.get(key)))
        return [f"{key} was {_shown(self.results[key])}, and is now {_shown(now.get(key))}" for key in changed]

    def _new_verdict(self, now: Figures, headline: str) -> list[str]:
        """That the verdict has changed, and why."""
        verdicts = tuple(figures.get("verdict", {}).get("value") for figures in (self.results, now))
        said = []
        if verdicts == ("pass", "fail"):
            said.append(f"It passed when it was saved, and now fails. {headline}")
        elif verdicts == ("fail", "pass"):
            said.append(f"It failed when it was saved, and now passes. {headline}")
        if "p1.role" in self.results and "p1.case" not in self.results:  # saved before the belt had cases
            said.append(_BELT_MODELED)
        return said

    def drift(self, now: Figures, headline: str) -> str:
        """Today's differences in a paragraph, or nothing if there are none."""
        changes = self.changes(now)
        if not changes:
            return ""
        today = catalog.version()
        tables = "the same catalog" if self.catalog == today else f"catalog {self.catalog}, now {today}"
        more = f"; and {len(changes) - 4} more" if changes[4:] else ""
        said = (
            f"This now computes differently from when it was saved (release {self.release}, {tables}): "
            f"{'; '.join(changes[:4])}{more}."
        )
        return " ".join([*self._new_verdict(now, headline), said])
