"""Files that the page hands to its user."""

from collections.abc import Iterable, Mapping, Sequence

from pulleycalc.files.csv import BOM, COMMA, POINT, Dialect, csv_text
from pulleycalc.files.grid import Row
from pulleycalc.files.workbook_writer import MEDIA_TYPE, workbook_bytes

from .page import Visit


def download_csv(
    visit: Visit, name: str, rows: Iterable[Sequence[str | float]], dialect: Dialect | None = None
) -> None:
    """By default, as Excel expects it in the browser's language."""
    dialect = dialect or (COMMA if visit.marks == "ask" else POINT)
    visit.browser.download(name, "text/csv;charset=utf-8", BOM + csv_text(rows, dialect))


def download_workbook(visit: Visit, name: str, sheets: Mapping[str, Sequence[Row]]) -> None:
    visit.browser.download(name, MEDIA_TYPE, workbook_bytes(sheets))
