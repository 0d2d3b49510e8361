"""Links within the page: `#/NAME?key=value`. They live in the fragment, so no server sees a design."""

from collections.abc import Mapping
from functools import lru_cache
from urllib.parse import parse_qsl, quote, unquote

from pulleycalc.worksheet.handoffs import link_values
from pulleycalc.worksheet.result import Handoff, Result

MAX_ROUTE = 60_000


@lru_cache(maxsize=256)
def _quoted(text: str) -> str:
    return quote(text, safe="/", errors="replace")


def route(path: str, values: Mapping[str, str] | None = None) -> str:
    query = "&".join(f"{_quoted(key)}={_quoted(text)}" for key, text in (values or {}).items() if text)
    return f"#/{path}?{query}" if query else f"#/{path}"


def handoff_route(result: Result, handoff: Handoff, own: Mapping[str, str] | None = None) -> str:
    """A link that carries a result's values, and their origins, to another calculator. `own` values fill its gaps."""
    return route(handoff.calculator, {**(own or {}), **link_values(result, handoff), "units": result.units})


def parse(fragment: str) -> tuple[list[str], dict[str, str]]:
    """The path's parts and the values."""
    path, _, query = fragment.removeprefix("#").partition("?")
    return [unquote(part) for part in path.split("/") if part], dict(parse_qsl(query, keep_blank_values=True))
